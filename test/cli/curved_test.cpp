// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/Command_test.h"

#include <CGAL/Solid_reconstruction/IO.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

constexpr const char* bent_plate = " '" FLESHOUT_FIGURES "/2001/figure-5b.dxf' ";

TEST_F(Command, ExplainsWhyAWireFrameIsAmbiguous) {
  ASSERT_EQ(run("wire ambiguous.obj --why --dot graph.dot"), 0);
  EXPECT_TRUE(contains(out, "7 blocks and 18 links; it has rings")) << out;
  EXPECT_TRUE(contains(folder.read("graph.dot"), " -- "));
  const std::size_t at = out.find("--empty ", out.find("may be solid or empty"));
  ASSERT_EQ(run("wire ambiguous.obj --json --why " + out.substr(at, out.find('\n', at) - at)), 0);
  EXPECT_EQ(report()["count"], "1");
  EXPECT_EQ(report()["structure"]["blocks"].size(), 7U);
}

TEST_F(Command, WritesWhatOpenScadRendersToTheSameVolume) {
  folder.write(
      "hollow.obj",
      std::string(cube) + "v 1 1 1\nv 1.5 1 1\nv 1 1.5 1\nv 1 1 1.5\nl 9 10 11 9 12 10\nl 11 12\n");
  for (const std::string name : {"ambiguous", "hollow"}) {
    ASSERT_EQ(run("wire " + name + ".obj -o part.scad --json"), 0);
    const double volume = Rational(report()["solids"][0]["volume"].get<std::string>()).get_d();
    ASSERT_EQ(run("wire part.off --json", "openscad -q -o part.off part.scad 2>/dev/null &&"), 0)
        << "is OpenSCAD installed?";
    Rational rendered = 0;
    const Mesh mesh = read_mesh(folder / "part.off");
    for (const Cycle& face : mesh.polygons) {
      for (std::size_t i = 2; i < face.size(); ++i) {
        const Point &a = mesh.points[face[0]], &b = mesh.points[face[i - 1]],
                    &c = mesh.points[face[i]];
        rendered += (a.x * (b.y * c.z - b.z * c.y) + a.y * (b.z * c.x - b.x * c.z) +
                     a.z * (b.x * c.y - b.y * c.x)) /
                    6;
      }
    }
    EXPECT_NEAR(rendered.get_d(), volume, 1e-4) << name;
  }
}

TEST_F(Command, UnfoldsABentPlateIntoTheFlatOne) {
  ASSERT_EQ(run("unfold '" FLESHOUT_FIGURES "/2001/figure-5a.dxf' --json"), 0) << out;
  const double area = report()["flat"]["area"];
  ASSERT_EQ(run(std::string("unfold") + bent_plate + "--json --unit mm -o flat.dxf"), 0) << out;
  EXPECT_NEAR(report()["flat"]["area"].get<double>(), area, 0.01);
  EXPECT_EQ(report()["flat"]["bends"][0]["angle"], 90);
  const auto layer = [&](const std::string& name) {
    return read_wire_frame(folder / "flat.dxf", {{name}, {}});
  };
  EXPECT_EQ(layer("HOLES").wire_frame.curves.size(), 2U);
  EXPECT_EQ(layer("HOLES").unit, Unit::millimetre);
  EXPECT_EQ(layer("BEND_UP").wire_frame.edges.size(), 1U);
  EXPECT_EQ(layer("BEND_DOWN").wire_frame.edges.size(), 1U);
  ASSERT_EQ(run(std::string("unfold") + bent_plate + "-o flat.svg"), 0);
  EXPECT_EQ(read_sketch(folder / "flat.svg").sketch.lines.size(), 4U + 2 * 64 + 2);
  EXPECT_EQ(run(std::string("unfold") + bent_plate + "-o flat.off"), 2);
  EXPECT_EQ(run("unfold ambiguous.obj -o none.dxf"), 1);
  EXPECT_FALSE(std::filesystem::exists(folder / "none.dxf"));
}

TEST_F(Command, WritesAFlatPatternForEachSheet) {
  std::string entities;
  for (const char* disc :
       {"10\n0\n20\n0\n40\n10\n", "10\n50\n20\n0\n40\n20\n", "10\n90\n20\n0\n40\n1\n"})
    entities.append("0\nCIRCLE\n").append(disc).append("39\n1\n");
  folder.write("discs.dxf", "0\nSECTION\n2\nENTITIES\n" + entities + "0\nENDSEC\n0\nEOF\n");
  ASSERT_EQ(run("unfold discs.dxf --json --unit mm --k-factor 0.65 -o flat.dxf"), 0) << out;
  ASSERT_EQ(report()["flats"].size(), 2U);
  EXPECT_EQ(report()["flat"], report()["flats"][0]);
  EXPECT_EQ(report()["flat"]["file"], "flat-1.dxf");
  EXPECT_EQ(report()["flat"]["unit"], "mm");
  EXPECT_NEAR(report()["flat"]["area"].get<double>(), 1256.637, 1e-3);
  EXPECT_EQ(read_wire_frame(folder / "flat-2.dxf", {{"OUTLINE"}, {}}).wire_frame.curves.size(), 1U);
  EXPECT_TRUE(contains(out, "left_out"));
  EXPECT_TRUE(contains(out, "DIN"));
}

TEST_F(Command, ReportsTheTrueVolumeAndItsAttempts) {
  folder.write(
      "rod.dxf",
      "0\nSECTION\n2\nENTITIES\n0\nCIRCLE\n10\n0\n20\n0\n40\n2\n39\n5\n0\nENDSEC\n0\nEOF\n");
  ASSERT_EQ(run("wire rod.dxf --json --timings -o rod.scad"), 0) << out;
  EXPECT_NEAR(report()["solids"][0]["true_volume"].get<double>(), 62.83185, 1e-4);
  EXPECT_EQ(report()["attempts"][0]["outcome"], "solved");
  EXPECT_TRUE(contains(folder.read("rod.scad"), "block_1();"));
  ASSERT_EQ(run("wire rod.dxf -o rod.off"), 0);
  EXPECT_EQ(run("check rod.dxf rod.off"), 0) << out;
}

TEST_F(Command, SendsAFlatDrawingToViews) {
  folder.write("flat.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nl 1 2 3 1\n");
  EXPECT_EQ(run("wire flat.obj"), 1);
  EXPECT_TRUE(contains(errors, "try the command views")) << errors;
}

TEST_F(Command, DoesNotTakeAPatternOfHolesForViews) {
  std::string sheet =
      R"(<svg stroke="black"><rect width="40" height="40"/><rect y="60" width="40" height="5"/>)";
  for (const std::string x : {"10", "20", "30"}) {
    for (const std::string y : {"10", "20", "30"})
      sheet.append("<circle r='3' cx='").append(x).append("' cy='").append(y).append("'/>");
    sheet += "<path stroke-dasharray='1' d='M" + x + " 60m-3 0v5m6 0v-5'/>";
  }
  folder.write("a.svg", sheet + "</svg>");
  ASSERT_EQ(run("views a.svg --json"), 0) << out;
  EXPECT_NEAR(Rational(report()["solids"][0]["volume"].get<std::string>()).get_d(),
              8000 - 405 * 3.14159, 3);
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
