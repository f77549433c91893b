// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/Command_test.h"

namespace CGAL::Solid_reconstruction::test {
namespace {

TEST_F(Command, TakesASheetToStepAndBack) {
  EXPECT_EQ(run("views '" FLESHOUT_FIGURES "/1984/bracket.dxf' -o part.step --unit mm"), 0);
  EXPECT_TRUE(contains(out, "volume 78720, 17 faces, manifold -> part.step")) << out;
  EXPECT_TRUE(contains(errors, "third-angle layout: front, top, right")) << errors;
  ASSERT_EQ(run("views '" FLESHOUT_FIGURES "/1984/bracket.dxf' -o part.off"), 0);
  for (const std::string name : {"sheet.dxf", "sheet.svg", "views.json"}) {
    EXPECT_EQ(run("derive part.off --as views -o " + name), 0);
    EXPECT_EQ(run("check --strict " + name + " part.off"), 0) << errors;
  }
  EXPECT_EQ(run("views views.json --hull --json"), 0);
  EXPECT_EQ(report()["solids"][0]["volume"], "90624");
}

TEST_F(Command, NamesTheViewOfAFaultAndOfARepair) {
  const std::string square = "[0,0,2,0],[2,0,2,2],[2,2,0,2],[0,2,0,0]";
  folder.write(
      "v.json",
      R"({"views": [{"right": [1,0,0], "up": [0,0,1], "lines": [)" + square +
          R"(]}, {"name": "<top>", "right": [1,0,0], "up": [0,1,0], "lines": [[1,0,1,2],)" +
          square + "]}]}");
  EXPECT_EQ(run("views v.json --json --explain why.svg"), 1);
  EXPECT_EQ(report()["diagnostics"][0]["view"], 1);
  EXPECT_TRUE(contains(folder.read("why.svg"), "&lt;top&gt;"));
  EXPECT_EQ(run("views v.json --repair --strict"), 0);
  EXPECT_TRUE(contains(out, " in view ")) << out;
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
