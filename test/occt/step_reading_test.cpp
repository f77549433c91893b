// SPDX-License-Identifier: GPL-3.0-or-later
// STEP files as other programs write them.

#include "helpers/reading.h"

#include <gtest/gtest.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

// #11 and #12 are lines along x and y. The shape is to be #50.
std::string step_of(const std::string& data,
                    const std::string& header = "FILE_NAME('','',(''),(''),'','','');") {
  return "ISO-10303-21;\nHEADER;" + header + R"(ENDSEC;
DATA;
#1=CARTESIAN_POINT('it''s; /* #9',(0.,0.,0.)); /* a comment; with ' */
#2=CARTESIAN_POINT('',(1.,0.,0.));
#3=CARTESIAN_POINT('',(0.,1.,0.));
#4=AXIS2_PLACEMENT_3D('',#1,$,$);
#5=(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.));
#6=(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNIT_ASSIGNED_CONTEXT((#5)) REPRESENTATION_CONTEXT('',''));
#11=POLYLINE('',(#1,#2));
#12=POLYLINE('',(#1,#3));
)" + data +
         "\nENDSEC;\nEND-ISO-10303-21;\n";
}

std::string edges_of_step(const std::string& data) { return edges_in("a.step", step_of(data)); }

const std::string shape_of_a_line = "#50=SHAPE_REPRESENTATION('',(#4,#11),#6);";
const std::string along_x = "0 0 0 - 1 0 0";

TEST(Step, CurvesMayBeItemsOfAShapeThatHasNoProduct) {
  EXPECT_EQ(edges_of_step(shape_of_a_line), along_x);
}

TEST(Step, MayBeInAnyEncoding) {
  std::string wide = "\xFF\xFE";
  for (const char c : step_of(shape_of_a_line)) wide += {c, '\0'};
  EXPECT_EQ(edges_in("a.step", wide), along_x);
  EXPECT_EQ(edges_in("a.step", "\xEF\xBB\xBF" + step_of(shape_of_a_line)), along_x);
}

TEST(Step, FaultsInTheHeaderAndTheStylesDoNotMatter) {
  EXPECT_EQ(edges_in("a.step",
                     step_of(shape_of_a_line, "FILE_NAME('Bob's',$,(()));ENDSEC;ANCHOR;<a>=#1;")),
            along_x);
  EXPECT_EQ(
      edges_of_step(shape_of_a_line + "#60=STYLED_ITEM('',(#99),#11);#61=COLOUR_RGB('',1.,,);"),
      along_x);
}

TEST(Step, InvisibleItemsAreLeftOut) {
  const std::string both =
      "#20=GEOMETRIC_CURVE_SET('',(#11,#12));#50=SHAPE_REPRESENTATION('',(#20),#6);";
  EXPECT_EQ(edges_of_step(both + "#60=STYLED_ITEM('',(#99),#12);#61=INVISIBILITY((#60));"),
            along_x);
  EXPECT_EQ(
      notes_in("a.step",
               step_of(both +
                       "#60=PRESENTATION_LAYER_ASSIGNMENT('','',(#12));#61=INVISIBILITY((#60));")),
      "ignored invisible items: 1");
}

TEST(Step, MappedItemsAreScaledAndMirrored) {
  const std::string mapped =
      "#20=SHAPE_REPRESENTATION('',(#4,#12),#6);#21=REPRESENTATION_MAP(#4,#20);#22=DIRECTION('',(0."
      ",-1.,0.));"
      "#24=MAPPED_ITEM('',#21,#23);#50=SHAPE_REPRESENTATION('',(#24),#6);#23=CARTESIAN_"
      "TRANSFORMATION_OPERATOR_3D";
  EXPECT_EQ(edges_of_step(mapped + "('','','',$,$,#2,3.,$);"), "1 0 0 - 1 3 0");
  EXPECT_EQ(edges_of_step(mapped + "('','','',$,#22,#2,$,$);"), "1 0 0 - 1 -1 0");
}

TEST(Step, AWireFrameMayBeOfShells) {
  EXPECT_EQ(
      edges_of_step(
          "#20=VERTEX_POINT('',#1);#21=VERTEX_POINT('',#2);#22=EDGE_CURVE('',#20,#21,#11,.T.);"
          "#23=ORIENTED_EDGE('',*,*,#22,.T.);#24=ORIENTED_EDGE('',*,*,#22,.F.);#25=EDGE_LOOP('',(#"
          "23,#24));"
          "#26=WIRE_SHELL('',(#25));#27=SHELL_BASED_WIREFRAME_MODEL('',(#26));"
          "#50=SHELL_BASED_WIREFRAME_SHAPE_REPRESENTATION('',(#27),#6);"),
      along_x);
}

TEST(Step, APartThatCannotBeReadIsNotPassedOver) {
  EXPECT_EQ(
      error_in(
          "a.step",
          step_of(
              shape_of_a_line +
              "#60=TESSELLATED_SOLID('',(),$);#61=TESSELLATED_SHAPE_REPRESENTATION('',(#60),#6);")),
      "entity 60 is a TESSELLATED_SOLID, which cannot be read; export that part as STL, or with "
      "exact faces");
  EXPECT_EQ(
      error_in("a.step", step_of(shape_of_a_line + "#60=DOCUMENT_FILE('nut.stp','','',$,'',$);")),
      "entity 60 is a DOCUMENT_FILE that has a part in another file; export the assembly as one "
      "file");
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
