// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/Drawn_sheet.h"
#include "helpers/curves.h"
#include "occt/parts.h"

#include <gtest/gtest.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

// Its sheet begins empty.
class Features : public testing::Test {
protected:
  // A block of 60 by 40 from its face, and 20 thick from its side.
  void add_block() {
    sheet.box(0, 0, 60, 40).box(90, 0, 110, 40).dimension({0, 0}, {60, 0}, -12, "60");
  }

  // Open CASCADE measures the STEP file.
  Account expect_part(double volume, int faces) const {
    const Solutions solutions = from_drawing(sheet.read());
    if (solutions.empty() || !solutions.part()) {
      ADD_FAILURE() << (solutions.diagnostics().empty() ? "no features"
                                                        : solutions.diagnostics()[0].message);
      return {};
    }
    const Measures measures = read_back(*solutions.begin());
    EXPECT_TRUE(measures.is_valid);
    EXPECT_NEAR(measures.volume, volume, 1e-6 * volume);
    EXPECT_EQ(measures.faces, faces);
    return *solutions.account();
  }

  Drawn_sheet sheet;
};

TEST_F(Features, AWrittenSizeOutranksTheDrawnOne) {
  sheet.box(0, 0, 60, 40)
      .box(90, 0, 93.99, 40)
      .circle({15, 20}, 1.098)
      .leader({15, 21.098}, {15, 52}, "Ø2.2 THRU");
  sheet.dimension({0, 0}, {60, 0}, -12, "60").dimension({90, 0}, {93.99, 0}, -12, "4");
  EXPECT_EQ(expect_part((2400 - 1.21 * pi) * 4, 7).verdict, Account::Verdict::verified);
}

TEST_F(Features, LikeHolesGetTheCounterboreOfTheNote) {
  add_block();
  for (const double x : {15, 45}) sheet.circle({x, 20}, 3).circle({x, 20}, 6);
  sheet.leader({15, 26}, {15, 52}, "2x Ø6 THRU CBORE Ø12 5 DEEP");
  EXPECT_EQ(expect_part(48000 - 2 * (9 * 15 + 36 * 5) * pi, 12).holes.size(), 2U);
}

TEST_F(Features, ACountersinkIsACone) {
  add_block();
  sheet.circle({15, 20}, 3).circle({15, 20}, 6).leader({15, 26}, {15, 52}, "Ø6 THRU CSK Ø12 X 90°");
  expect_part(48000 - 9 * 17 * pi - frustum_volume(3, 6, 3), 8);
}

TEST_F(Features, HiddenLinesGiveAPocketItsDepth) {
  add_block();
  sheet.box(10, 10, 40, 30)
      .hidden({{90, 10}, {97, 10}, {97, 30}, {90, 30}})
      .text({150, -40}, "THIRD ANGLE PROJECTION");
  expect_part(48000 - 600 * 7, 11);
}

TEST_F(Features, ATurnedPartHasOneFaceForEachSideOfItsProfile) {
  sheet.outline({{0, -18}, {2, -20}, {40, -20}, {40, 20}, {2, 20}, {0, 18}, {0, -18}})
      .outline({{2, -20}, {2, 20}});
  sheet.outline({{40, -10}, {70, -10}, {70, 10}, {40, 10}})
      .dimension({0, -18}, {70, -18}, -14, "70");
  sheet.dimension({70, -10}, {70, 10}, -12, "Ø20").dimension({40, -20}, {40, 20}, -54, "Ø40");
  expect_part(frustum_volume(18, 20, 2) + (400 * 38 + 100 * 30) * pi, 6);
}

TEST_F(Features, AChamferRunsRoundAnOutline) {
  sheet.box(0, 0, 60, 40).box(2, 2, 58, 38).dimension({0, 0}, {60, 0}, -12, "60");
  sheet.outline({{0, 0}, {2, 2}})
      .outline({{60, 0}, {58, 2}})
      .outline({{60, 40}, {58, 38}})
      .outline({{0, 40}, {2, 38}});
  sheet.outline({{90, 2}, {92, 0}, {110, 0}, {110, 40}, {92, 40}, {90, 38}, {90, 2}})
      .outline({{92, 0}, {92, 40}});
  expect_part(48000 - 2 * 200 + 4 * 8.0 / 3, 10);
}

TEST_F(Features, ASolidThatDiffersIsGivenOnlyAsADraft) {
  add_block();
  sheet.outline({{4, 4}, {12, 9}});
  EXPECT_EQ(from_drawing(sheet.read()).status(), Status::none);
  Options options;
  options.repair = true;
  const Solutions draft = from_drawing(sheet.read(), options);
  ASSERT_FALSE(draft.empty());
  EXPECT_EQ(draft.account()->verdict, Account::Verdict::draft);
  EXPECT_NEAR(draft.account()->volume, 48000, 1e-6);
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
