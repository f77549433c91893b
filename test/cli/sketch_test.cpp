// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/Command_test.h"

namespace CGAL::Solid_reconstruction::test {
namespace {

TEST_F(Command, LiftsTheSketchThatItDerives) {
  ASSERT_EQ(run("sketch '" FLESHOUT_FIGURES "/2002/figure-20b.obj' -o part.off --faces faces.svg"),
            0);
  EXPECT_TRUE(contains(folder.read("faces.svg"), "<use"));
  for (const std::string name : {"a.obj", "a.dxf", "a.svg"}) {
    ASSERT_EQ(run("derive part.off --as sketch -o " + name), 0) << errors;
    ASSERT_EQ(run("sketch --json " + name), 0) << out;
    EXPECT_EQ(report()["vertices"].size(), 16U);
    EXPECT_EQ(report()["interpretations"][0]["faces"].size(), 11U);
    EXPECT_EQ(report()["diagnostics"].size(), 0U) << out;
  }
  ASSERT_EQ(run("sketch a.obj -o lifted.off"), 0);
  EXPECT_EQ(run("check a.obj lifted.off"), 0) << errors;
  EXPECT_EQ(run("check --as sketch a.svg part.off"), 1) << errors;
}

TEST_F(Command, GivesThePlaceWhereASketchFails) {
  folder.write("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nl 1 2 3 1\n");
  EXPECT_EQ(run("sketch a.obj --explain why.svg"), 1);
  EXPECT_TRUE(contains(errors, "only two edges meet at (0, 1, 0)")) << errors;
  EXPECT_EQ(run("sketch a.obj --faces a.obj"), 2);
}

TEST_F(Command, FailsIfAnyOfItsOutputsCannotBeWritten) {
  EXPECT_EQ(run("sketch '" FLESHOUT_FIGURES "/2002/figure-4a.obj' --faces missing/faces.svg"), 2);
  EXPECT_EQ(run("unfold cube.obj -o missing/flat.dxf"), 2);
  EXPECT_EQ(run("wire cube.obj --dot missing/graph.dot"), 2);
}

TEST_F(Command, ChecksASheetWhereverTheSolidIs) {
  ASSERT_EQ(run("wire ambiguous.obj -o part.off"), 0);
  ASSERT_EQ(run("derive part.off --as views -o sheet.dxf"), 0);
  EXPECT_EQ(run("check sheet.dxf part.off"), 0) << errors;
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
