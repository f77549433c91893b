// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/Command_test.h"

namespace CGAL::Solid_reconstruction::test {
namespace {

TEST_F(Command, ReconstructsAndChecksTheDualThatItDerives) {
  ASSERT_EQ(run("wire ambiguous.obj --max 2 -o part.off"), 0);
  ASSERT_EQ(run("derive part-2.off --as dual -o dual.json"), 0) << errors;
  EXPECT_EQ(nlohmann::json::parse(folder.read("dual.json"))["points"].size(), 16U);
  ASSERT_EQ(run("dual dual.json --json -o back.off"), 0) << out;
  EXPECT_EQ(report()["status"], "unique");
  EXPECT_EQ(report()["route"], "reconstruct");
  EXPECT_EQ(run("check dual.json part-2.off"), 0) << errors;
  EXPECT_EQ(run("check dual.json back.off"), 0) << errors;
  EXPECT_EQ(run("check dual.json part-1.off"), 1);
}

TEST_F(Command, ListsTheFeaturesOfADual) {
  ASSERT_EQ(run("dual '" FLESHOUT_FIGURES "/1990/figure-3.json' --json"), 0);
  EXPECT_EQ(report()["features"][0]["kind"], "boss");
  EXPECT_EQ(report()["features"][0]["faces"].size(), 5U);
}

TEST_F(Command, SaysWhereADualIsMalformed) {
  folder.write("a.json", R"({"planes": [[1, 0, 0, "1/3"]], "adjacent": [[0, 1.5]]})");
  EXPECT_EQ(run("dual a.json"), 2);
  EXPECT_TRUE(contains(errors, "adjacent[0]: there is no face 1.5")) << errors;
  EXPECT_EQ(run("views a.json"), 2);
  EXPECT_TRUE(contains(errors, "`fleshout dual` reads that")) << errors;
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
