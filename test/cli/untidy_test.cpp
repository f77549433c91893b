// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/Command_test.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::test {
namespace {

std::string replaced(std::string text, const std::string& from, const std::string& to) {
  return text.replace(text.find(from), from.size(), to);
}

TEST_F(Command, SaysWhichToleranceItUsed) {
  folder.write("warped.obj", replaced(cube, "v 2 2 2", "v 2 2 2.000004"));
  EXPECT_EQ(run("wire warped.obj --strict"), 1);
  EXPECT_EQ(run("wire warped.obj -o out.off"), 0);
  EXPECT_TRUE(contains(out, "; the largest deviation is 1e-06")) << out;
  EXPECT_EQ(run("wire warped.obj --tolerance 0.01 --json"), 0);
  EXPECT_EQ(report()["relaxed"], R"(["tolerance"])"_json);
  EXPECT_EQ(report()["tolerance"], 0.01);
  EXPECT_NEAR(report()["largest_deviation"].get<double>(), 1e-6, 1e-9);
  EXPECT_EQ(run("check warped.obj out.off --strict"), 1);
  EXPECT_EQ(run("check warped.obj out.off"), 0);
}

TEST_F(Command, CallsAWarpedFaceWarped) {
  folder.write("warped.obj", replaced(cube, "v 2 2 2", "v 2 2 2.08"));
  EXPECT_EQ(run("wire warped.obj"), 1);
  EXPECT_TRUE(contains(errors, "is warped: its 4 corners are up to 0.02 from one plane")) << errors;
  EXPECT_TRUE(contains(errors, "--tolerance 0.042")) << errors;
  EXPECT_EQ(run("wire warped.obj --tolerance 0.042"), 0);
}

TEST_F(Command, NamesTheToleranceThatJoinsCornersWhichMiss) {
  folder.write("gap.obj", replaced(cube, "l 4 8\n", "v 0 2 1.98\nl 4 9\n"));
  EXPECT_EQ(run("wire gap.obj"), 1);
  EXPECT_TRUE(contains(errors, "by up to 0.02 near")) << errors;
  EXPECT_TRUE(contains(errors, "--tolerance 0.021 joins them")) << errors;
  EXPECT_EQ(run("wire gap.obj --tolerance 0.021"), 0);
}

TEST_F(Command, ExplainsWithNamesInAnyScript) {
  folder.write("a.json", R"({"views": [
    {"name": "Gr\u00f6\u00dfe", "right": [1,0,0], "up": [0,0,1], "visible": [[0,0,4,0]]},
    {"name": "Gr\u00f6\u00dfer", "right": [1,0,0], "up": [0,1,0], "visible": [[5,0,9,0]]}]})");
  EXPECT_EQ(run("views a.json --explain why.svg"), 1);
  EXPECT_TRUE(contains(folder.read("why.svg"), "Gr\u00f6\u00dfe"));
  EXPECT_EQ(run("views a.json --explain why.dxf"), 1);
  EXPECT_TRUE(contains(folder.read("why.dxf"), "Gr\\U+00F6\\U+00DFe"));
}

TEST_F(Command, ListsItsRepairs) {
  folder.write("open.obj", replaced(cube, "l 4 8\n", ""));
  EXPECT_EQ(run("wire open.obj --repair --json"), 0);
  EXPECT_EQ(report()["relaxed"], R"(["repair"])"_json);
  EXPECT_EQ(report()["diagnostics"][0]["message"], "added the edge from (0, 2, 0) to (0, 2, 2)");
}

TEST_F(Command, ExplainsInEveryFormat) {
  folder.write("open.obj", replaced(cube, "l 4 8\n", ""));
  for (const std::string name : {"why.svg", "why.obj", "why.dxf"}) {
    EXPECT_EQ(run("wire open.obj --explain " + name), 1);
    EXPECT_TRUE(contains(folder.read(name), "only two edges meet at (0, 2, 2)")) << name;
  }
  EXPECT_TRUE(contains(folder.read("why.svg"), "<circle"));
  EXPECT_EQ(run("wire why.dxf --layer input --repair"), 0);
  EXPECT_EQ(run("wire open.obj --explain open.obj"), 2);
  EXPECT_EQ(run("wire cube.obj -o both.obj --explain both.obj"), 2);
}

TEST_F(Command, RefusesWhatIsPastALimitWithinLittleMemory) {
  std::string bomb = "0 SECTION 2 BLOCKS 0 BLOCK 2 B0 0 LINE 10 0 20 0 11 1 21 0 0 ENDBLK ";
  for (int i = 1; i < 9; ++i)
    bomb += "0 BLOCK 2 B" + std::to_string(i) + " 0 INSERT 2 B" + std::to_string(i - 1) +
            " 70 30 71 30 0 ENDBLK ";
  bomb += "0 ENDSEC 0 SECTION 2 ENTITIES 0 INSERT 2 B8 0 ENDSEC 0 EOF ";
  std::replace(bomb.begin(), bomb.end(), ' ', '\n');
  folder.write("bomb.dxf", bomb);
  folder.write("many.ply", "ply\nformat ascii 1.0\nelement edge 4000000000\n");
  folder.write("many.off", "OFF\n20000001 1 0\n");
  folder.write("many.polylines.txt", "999999999999 0 0 0\n");
  folder.write("many.vtk", "# vtk\n\nASCII\nDATASET POLYDATA\nPOINTS 999999999 float\n");
  folder.write("digits.csv", "0,0,0,1,1,0." + std::string(100'000, '3'));
  folder.write("exponent.obj", "v 1e-999999999 0 0\n");
  std::filesystem::resize_file(folder.write("huge.obj", ""), std::uintmax_t{3} << 30U);
  for (const char* name : {"bomb.dxf", "many.ply", "many.off", "many.polylines.txt", "many.vtk",
                           "digits.csv", "exponent.obj", "huge.obj"}) {
    EXPECT_EQ(run(std::string("wire ") + name, "ulimit -v 100000 &&"), 2) << name;
    EXPECT_TRUE(contains(errors, "limit of") || contains(errors, "1200 digits") ||
                contains(errors, "exponents"))
        << errors;
  }
}

TEST_F(Command, SaysWhatIsMissingToReadStep) {
  folder.write("part.step", "");
  EXPECT_EQ(run("wire part.step", "FLESHOUT_OCCT=./absent"), 2);
  EXPECT_TRUE(contains(errors, "fleshout-occt, which was not found")) << errors;
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
