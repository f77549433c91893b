// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/Command_test.h"

#include <algorithm>
#include <fstream>

namespace CGAL::Solid_reconstruction::test {
namespace {

TEST_F(Command, SummarisesForPeople) {
  EXPECT_EQ(run("wire ambiguous.obj -o out.off"), 0);
  EXPECT_TRUE(contains(out, "ambiguous.obj: 3 solids fit")) << out;
  EXPECT_TRUE(contains(out, "volume 416/3 (138.6666667), 16 faces, manifold -> out.off")) << out;
  EXPECT_EQ(errors, "");
}

TEST_F(Command, ReportsAsJsonAndNumbersSeveralFiles) {
  EXPECT_EQ(run("wire ambiguous.obj --json --max 2 -o out.stl"), 0);
  const nlohmann::json json = report();
  EXPECT_EQ(json["status"], "ambiguous");
  EXPECT_EQ(json["count"], "3");
  EXPECT_EQ(json["count_is_exact"], true);
  EXPECT_EQ(
      json["stages"],
      R"({"vertices": 16, "edges": 32, "virtual_faces": 24, "cutting_edges": 0, "virtual_blocks": 8})"_json);
  EXPECT_EQ(json["solids"][1],
            R"({"file": "out-2.stl", "volume": "416/3", "faces": 16, "manifold": true})"_json);
  EXPECT_EQ(folder.number_of_files(), 4);
}

TEST_F(Command, TakesPointsWithNegativeCoordinates) {
  EXPECT_EQ(run("wire --solid -2,0,0 --solid 0,-3/2,.5 ambiguous.obj --json"), 0);
  EXPECT_EQ(report()["status"], "unique");
}

TEST_F(Command, GivesCoordinatesWhereThereIsNoSolid) {
  folder.write("open.obj", std::string(cube).substr(0, std::string(cube).rfind("l 4 8")));
  EXPECT_EQ(run("wire open.obj -o out.off"), 1);
  EXPECT_TRUE(contains(errors, "open.obj: no solid: only two edges meet at (0, 2, 0)")) << errors;
  EXPECT_EQ(run("wire open.obj --json"), 1);
  EXPECT_EQ(report()["diagnostics"][0]["at"][0], "[0, 2, 0]"_json);
  EXPECT_EQ(folder.number_of_files(), 3);
}

TEST_F(Command, BadInputAndBadUsageExit2AndStillReport) {
  folder.write("bad\xFF\".obj", "v 0 0 0\nv 1e999999999 0 0\n");
  for (const char* arguments :
       {"wire bad*.obj", "wire none.obj", "wire .", "wire cube.obj --max -1",
        "wire cube.obj --solid 1,2", "wire cube.obj -o out.dwg", "wire cube.obj --time-limit x",
        "wire cube.obj --what", "wire", ""}) {
    EXPECT_EQ(run(arguments + std::string(" --json")), 2) << arguments;
    EXPECT_EQ(report()["status"], "invalid") << arguments;
    EXPECT_EQ(report()["diagnostics"][0]["kind"], "bad_input") << arguments;
  }
  EXPECT_EQ(run("wire bad*.obj"), 2);
  EXPECT_TRUE(contains(errors, ".obj: line 2: ")) << errors;
}

TEST_F(Command, NeverWritesOverItsInput) {
  std::filesystem::create_symlink("cube.obj", folder / "link.obj");
  EXPECT_EQ(run("wire cube.obj -o link.obj"), 2);
  EXPECT_EQ(folder.read("cube.obj"), cube);
  std::filesystem::copy_file(folder / "ambiguous.obj", folder / "a-2.obj");
  EXPECT_EQ(run("wire a-2.obj --max 3 -o a.obj"), 2);
  EXPECT_EQ(folder.read("a-2.obj"), folder.read("ambiguous.obj"));
}

TEST_F(Command, AFullDiskLeavesTheOldFile) {
  folder.write("out.stl", "old");
  EXPECT_EQ(run("wire ambiguous.obj -o out.stl", "ulimit -f 1 &&"), 2);
  EXPECT_EQ(folder.read("out.stl"), "old");
  EXPECT_EQ(folder.number_of_files(), 3);
}

TEST_F(Command, StoppingWithNoAnswerExits3) {
  EXPECT_EQ(run("wire cube.obj --time-limit 0 --json"), 3);
  EXPECT_EQ(report()["status"], "stopped");
  EXPECT_EQ(report()["count_is_exact"], false);
}

TEST_F(Command, DerivesAndChecks) {
  ASSERT_EQ(run("wire ambiguous.obj -o solid.ply"), 0);
  ASSERT_EQ(run("derive solid.ply --as wire -o edges.polylines.txt"), 0);
  EXPECT_TRUE(contains(out, "16 vertices and 32 edges")) << out;
  EXPECT_EQ(run("check edges.polylines.txt solid.ply"), 0);
  EXPECT_EQ(run("check cube.obj solid.ply --json"), 1);
  EXPECT_EQ(report()["status"], "none");
}

TEST_F(Command, HelpHasExamples) {
  for (const char* arguments : {"--help", "wire --help", "check --help"}) {
    EXPECT_EQ(run(arguments), 0);
    EXPECT_TRUE(contains(out, "Example")) << arguments;
  }
}

TEST_F(Command, HasEveryOptionInItsManPage) {
  std::ifstream file(FLESHOUT_TESTS "/../doc/fleshout.1");
  std::string page(std::istreambuf_iterator<char>(file), {});
  page.erase(std::remove(page.begin(), page.end(), '\\'), page.end());
  for (const std::string command :
       {"wire", "views", "sketch", "dual", "unfold", "derive", "check"}) {
    ASSERT_EQ(run(command + " --help"), 0);
    for (std::size_t at = 0; (at = out.find("--", at + 1)) != std::string::npos;) {
      const std::string option =
          out.substr(at, out.find_first_not_of("-abcdefghijklmnopqrstuvwxyz", at) - at);
      EXPECT_TRUE(contains(page, option)) << option;
    }
  }
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
