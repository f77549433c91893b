// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/curves.h"
#include "helpers/measures.h"
#include "helpers/reading.h"

#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <gtest/gtest.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

// Codes and values are given with spaces between.
std::string dxf(const std::string& entities, const std::string& blocks = "",
                const std::string& tables = "") {
  std::string text = "0 SECTION 2 TABLES " + tables + "0 ENDSEC 0 SECTION 2 BLOCKS " + blocks +
                     "0 ENDSEC 0 SECTION 2 ENTITIES " + entities + "0 ENDSEC 0 EOF ";
  std::replace(text.begin(), text.end(), ' ', '\n');
  return text;
}

std::string line(int x, const std::string& more = "") {
  return "0 LINE " + more + "10 0 20 0 30 0 11 " + std::to_string(x) + " 21 0 31 0 ";
}
std::string block(const std::string& name, const std::string& entities) {
  return "0 BLOCK 2 " + name + " " + entities + "0 ENDBLK ";
}
std::string edges(const std::string& text, const Read_options& options = {}) {
  return edges_in("a.dxf", text, options);
}

TEST(Dxf, FlatPolylinesLieInTheirObjectCoordinateSystem) {
  // For the direction y, the arbitrary axis algorithm gives the axes -x, z and y.
  EXPECT_EQ(edges(dxf("0 LWPOLYLINE 38 5 10 1 20 2 10 3 20 4 210 0 220 2 230 0 ")),
            "-1 5 2 - -3 5 4");
  EXPECT_EQ(edges(dxf("0 POLYLINE 30 5 230 -1 0 VERTEX 10 1 20 2 0 VERTEX 10 3 20 4 0 SEQEND ")),
            "-1 2 -5 - -3 4 -5");
  EXPECT_EQ(edges(dxf(line(1, "230 -1 "))), "0 0 0 - 1 0 0");
}

TEST(Dxf, AThicknessDrawsAnEntityOut) {
  EXPECT_EQ(edges(dxf(line(1, "39 2 "))),
            "0 0 0 - 0 0 2; 0 0 0 - 1 0 0; 0 0 2 - 1 0 2; 1 0 0 - 1 0 2");
}

TEST(Dxf, InsertionsNestScaleTurnAndRepeat) {
  const std::string blocks =
      block("A", "10 1 20 0 " + line(2)) + block("B", "0 INSERT 2 a 41 3 50 90 ");
  EXPECT_EQ(edges(dxf("0 INSERT 2 B 30 7 70 2 44 10 ", blocks)),
            "0 -3 7 - 0 3 7; 10 -3 7 - 10 3 7");
}

TEST(Dxf, WhatIsNotShownIsLeftOutAndCounted) {
  const std::string tables = "0 LAYER 2 Ice 70 1 0 LAYER 2 Dark 62 -7 ";
  const std::string text = dxf(line(1) + line(2, "8 ICE ") + line(3, "8 Dark ") + line(4, "67 1 ") +
                                   "0 INSERT 2 A 8 Ice 0 INSERT 2 A 8 Dark 0 TEXT "
                                   "0 CIRCLE 40 0 ",
                               block("A", line(5) + line(6, "8 Lit ")), tables);
  EXPECT_EQ(edges(text), "0 0 0 - 1 0 0; 0 0 0 - 6 0 0");
  EXPECT_EQ(notes_in("a.dxf", text),
            "ignored \"TEXT\" entities: 1, curves of no length: 1, entities in paper space: 1, "
            "entities on frozen layers: 2, entities on layers that are off: 2");
  EXPECT_EQ(edges(text, {{"ice"}, {}}), "0 0 0 - 2 0 0; 0 0 0 - 5 0 0");
  EXPECT_EQ(error_in("a.dxf", text, {{"fire"}, {}}),
            "it has no layer \"fire\"; it has \"0\", \"dark\", \"ice\", \"lit\"");
}

TEST(Dxf, ABlockThatIsNotDefinedGetsANote) {
  EXPECT_EQ(notes_in("a.dxf", dxf(line(1) + "0 INSERT 2 \u00e4 ")),
            "ignored insertions of the block \"\u00e4\", which is not defined: 1");
}

TEST(Dxf, PaperSpaceIsReadIfModelSpaceIsEmpty) {
  EXPECT_EQ(edges(dxf(line(4, "67 1 ") + "0 TEXT ")), "0 0 0 - 4 0 0");
  EXPECT_EQ(edges(dxf("", block("*Paper_Space0", line(5)))), "0 0 0 - 5 0 0");
}

Wire_frame read_entities(const std::string& entities) {
  return read_wire_frame(Scratch_folder().write("a.dxf", dxf(entities))).wire_frame;
}

double volume_within(const std::string& entities) {
  const Solutions solutions = from_wire_frame(read_entities(entities), lenient());
  return solutions.count() == 0 ? 0 : solutions.begin()->volume().get_d();
}

TEST(Dxf, AWidePolylineWithAThicknessIsAWall) {
  const std::string corners = "10 0 20 0 10 40 20 0 10 40 20 20 10 0 20 20 ";
  EXPECT_EQ(volume_within("0 LWPOLYLINE 70 1 43 2 39 3 " + corners), (42 * 22 - 38 * 18) * 3);
  EXPECT_EQ(volume_within("0 LWPOLYLINE 43 2 39 3 " + corners), 100 * 2 * 3);
  EXPECT_EQ(volume_within("0 POLYLINE 39 3 40 4 41 2 0 VERTEX 10 0 20 0 0 VERTEX 10 10 20 0 "), 90);
  EXPECT_NEAR(volume_within("0 LWPOLYLINE 43 2 39 3 10 -5 20 0 10 0 20 0 42 1 10 0 20 20 "),
              (5 + 10 * pi) * 2 * 3, 1);
  EXPECT_EQ(read_entities("0 LWPOLYLINE 43 2 " + corners).edges.size(), 3U);
  EXPECT_EQ(
      error_in("a.dxf",
               dxf("0 LWPOLYLINE 39 3 10 0 20 0 40 1 41 1 10 9 20 0 40 2 41 2 10 9 20 9 ")),
      "line 18: the \"LWPOLYLINE\" has a width that jumps, or cannot be mitred, at (9, 0, 0)");
}

TEST(Dxf, ASolidWithAThicknessIsAPrism) {
  EXPECT_EQ(volume_within("0 SOLID 39 3 10 0 20 0 11 4 21 0 12 0 22 2 13 4 23 2 "), 24);
  EXPECT_EQ(volume_within("0 TRACE 39 3 10 0 20 0 11 4 21 0 12 0 22 2 13 0 23 2 "), 12);
}

TEST(Dxf, AMeshIsReadUnlessItIsSmoothed) {
  const std::string rest =
      "92 4 10 0 20 0 30 0 10 6 20 0 30 0 10 0 20 6 30 0 10 0 20 0 30 6 93 16 90 3 90 0 90 2 90 1 "
      "90 3 90 0 90 1 90 3 90 3 90 1 90 2 90 3 90 3 90 2 90 0 90 3 94 0 95 0 90 0 ";
  EXPECT_EQ(volume_within("0 MESH 91 0 " + rest), 36);
  EXPECT_EQ(
      error_in("a.dxf", dxf("0 MESH 91 2 " + rest)),
      "line 18: the \"MESH\" is smoothed, which cannot be applied; set its smoothness to none");
}

TEST(Dxf, ASplineOfFitPointsFollowsItsEndTangents) {
  const Spline spline = std::get<Spline>(
      read_entities("0 SPLINE 12 0 22 -2 13 0 23 1 11 0 21 0 11 30 21 0 ").curves.at(0).shape);
  EXPECT_EQ(spline.control_points,
            (std::vector<Point>{{0, 0, 0}, {0, -10, 0}, {30, -10, 0}, {30, 0, 0}}));
}

TEST(Dxf, AnArcOfAlmostNoSweepIsNoCircle) {
  for (const char* angles : {"50 359.9999 51 0.0001 ", "50 10 51 10.00000001 "})
    EXPECT_TRUE(read_entities(std::string("0 ARC 10 0 20 0 40 1e6 ") + angles).curves.empty())
        << angles;
  EXPECT_EQ(
      std::get<Arc>(read_entities("0 ARC 10 0 20 0 40 1 50 0 51 360 ").curves.at(0).shape).sweep,
      2 * pi);
}

// The block was 10 along x when it was clipped, and has since been moved to 100.
std::string clipped(const std::string& entities, const std::string& flags = "71 1 ") {
  return dxf(
      "0 INSERT 2 A 360 D1 10 100 20 0 0 ENDSEC 0 SECTION 2 OBJECTS 0 DICTIONARY 5 D1 3 "
      "ACAD_FILTER "
      "360 D2 0 DICTIONARY 5 D2 3 SPATIAL 360 F 0 SPATIAL_FILTER 5 F 10 11 20 -9 10 13 20 9 " +
          flags +
          "40 1 40 0 40 0 40 -10 40 0 40 1 40 0 40 0 40 0 40 0 40 1 40 0 "
          "40 1 40 0 40 0 40 0 40 0 40 1 40 0 40 0 40 0 40 0 40 1 40 0 ",
      block("A", entities));
}

TEST(Dxf, AClippedInsertionShowsOnlyWhatIsWithinItsBoundary) {
  EXPECT_EQ(edges(clipped(line(8) + line(-8))), "101 0 0 - 103 0 0");
  EXPECT_EQ(edges(clipped(line(8), "71 0 ")), "100 0 0 - 108 0 0");
  EXPECT_EQ(edges(clipped("0 LINE 10 2 20 0 30 -9 11 2 21 0 31 9 ", "72 1 40 4 73 1 41 -1 ")),
            "102 0 -1 - 102 0 4");
  const Wire_frame cut =
      read_wire_frame(Scratch_folder().write("a.dxf", clipped("0 CIRCLE 10 4 20 0 40 2 ")))
          .wire_frame;
  ASSERT_EQ(cut.curves.size(), 1U);
  EXPECT_NEAR(std::get<Arc>(cut.curves[0].shape).sweep, 2 * pi / 3, 1e-9);
  EXPECT_NE(error_in("a.dxf", clipped("0 3DFACE 10 0 20 0 11 9 21 0 12 0 22 5 ")).find("clip"),
            std::string::npos);
}

TEST(Dxf, LayerNamesAreDecoded) {
  const std::string header = "0\nSECTION\n2\nHEADER\n9\n$DWGCODEPAGE\n3\nANSI_1251\n0\nENDSEC\n";
  EXPECT_EQ(
      edges(header + dxf(line(1, "8 \xE6 ") + line(2, "8 \\U+0436 ") + line(3)), {{"\u0436"}, {}}),
      "0 0 0 - 1 0 0; 0 0 0 - 2 0 0");
}

TEST(Dxf, GivesItsUnit) {
  EXPECT_EQ(read_wire_frame(FLESHOUT_TESTS "/io/samples/blocks.dxf").unit, Unit::inch);
}

TEST(Dxf, ErrorsNameTheLine) {
  EXPECT_EQ(error_in("a.dxf", dxf("0 LINE 10 0 20 0 11 1 ")),
            "line 18: the \"LINE\" has a point with only one of x and y");
  EXPECT_EQ(error_in("a.dxf", dxf("0 LINE 10 abc 20 0 11 0 21 0 ")),
            "line 20: \"abc\" is not a number");
  EXPECT_EQ(error_in("a.dxf", "\n"), "the file is empty");
  EXPECT_EQ(error_in("a.dxf", dxf("0 INSERT 2 A ", block("A", "0 INSERT 2 A "))),
            "line 16: the \"INSERT\" puts the block \"a\" within itself");
  EXPECT_EQ(error_in("a.dxf", "0\nSECTION\n2\nENTITIES\n0\nLINE\n"),
            "line 6: the file is cut short");
}

TEST(Dxf, NestingHasALimit) {
  const auto nested = [](int depth) {
    std::string blocks = block("B1", line(1));
    for (int i = 2; i <= depth; ++i)
      blocks += block("B" + std::to_string(i), "0 INSERT 2 B" + std::to_string(i - 1) + " ");
    return dxf("0 INSERT 2 B" + std::to_string(depth) + " ", blocks);
  };
  EXPECT_EQ(edges(nested(100)), "0 0 0 - 1 0 0");
  EXPECT_NE(error_in("a.dxf", nested(101)).find("nests blocks deeper than the limit of 100"),
            std::string::npos);
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
