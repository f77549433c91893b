// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/Drawn_sheet.h"
#include "helpers/curves.h"
#include "helpers/measures.h"

#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <gtest/gtest.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

using Verdict = Account::Verdict;

Solid solid_with(const Wire_frame& edges) { return *from_wire_frame(edges, lenient()).begin(); }

// Along z, in a block of 60 by 40 by 20.
Wire_frame bore(int x, const Rational& radius, int bottom = 0) {
  return circle({x, 20, 20}, radius) + circle({x, 20, bottom}, radius);
}
Solid block_with(const Wire_frame& holes) {
  return solid_with(box({0, 0, 0}, {60, 40, 20}) + holes);
}

// That block from its face and from its side, with a hole of diameter 10.
class Checking : public testing::Test {
protected:
  Checking() {
    sheet.box(0, 0, 60, 40)
        .box(90, 0, 110, 40)
        .circle({15, 20}, 5)
        .dimension({0, 0}, {60, 0}, -12, "60");
  }

  void add_note(const std::string& words) { sheet.leader({15, 25}, {15, 52}, words); }

  Account account_of(const Solid& solid) const { return check(sheet.read(), solid); }

  static bool has(const Account& account, const std::string& kind) {
    return std::any_of(account.differences.begin(), account.differences.end(),
                       [&](const Diagnostic& own) { return own.kind == kind; });
  }

  Drawn_sheet sheet;
};

TEST_F(Checking, ThePartIsVerifiedAndDescribed) {
  add_note("Ø10 THRU");
  const Account account = account_of(block_with(bore(15, 5)));
  EXPECT_EQ(account.verdict, Verdict::verified);
  EXPECT_NEAR(account.volume, 48000 - 500 * pi, 1e-3);
  ASSERT_EQ(account.holes.size(), 1U);
  EXPECT_NEAR(account.holes[0].diameter, 10, 1e-9);
  EXPECT_FALSE(account.holes[0].depth);
  EXPECT_EQ(account.reading.dimensions.at(0).result, Sheet_reading::Dimension::Result::agrees);
}

TEST_F(Checking, AMissingAnExtraOrAnotherHoleDiffers) {
  EXPECT_TRUE(has(account_of(block_with({})), "contradicted_line"));
  EXPECT_TRUE(has(account_of(block_with(bore(15, 5) + bore(40, 1))), "missing_line"));
  EXPECT_EQ(account_of(block_with(bore(15, Rational(11, 2)))).verdict, Verdict::draft);
}

TEST_F(Checking, TheDepthInANoteIsMeasured) {
  add_note("Ø10 7 DEEP");
  EXPECT_EQ(account_of(block_with(bore(15, 5, 13))).verdict, Verdict::verified);
  EXPECT_TRUE(has(account_of(block_with(bore(15, 5, 11))), "note"));
  EXPECT_TRUE(has(account_of(block_with(bore(15, 5))), "note"));
}

TEST_F(Checking, ADepthThatNothingGivesIsAnAssumption) {
  const Account account = account_of(block_with(bore(15, 5, 12)));
  EXPECT_EQ(account.verdict, Verdict::assumed);
  ASSERT_FALSE(account.assumptions.empty());
  EXPECT_EQ(account.assumptions[0].name, "hole1.depth");
  EXPECT_NEAR(account.assumptions[0].value, 8, 1e-9);
}

TEST_F(Checking, ATappedHoleMayHaveEitherDiameter) {
  add_note("M12 THRU");
  EXPECT_NE(account_of(block_with(bore(15, 5))).verdict, Verdict::draft);
  EXPECT_NE(account_of(block_with(bore(15, 6))).verdict, Verdict::draft);
  EXPECT_EQ(account_of(block_with(bore(15, 4))).verdict, Verdict::draft);
}

TEST_F(Checking, ADimensionIsMeasuredOnTheSolid) {
  sheet.dimension({90, 0}, {110, 0}, -12, "20");
  const Account account = account_of(solid_with(box({0, 0, -1}, {60, 40, 20}) + bore(15, 5, -1)));
  EXPECT_EQ(account.verdict, Verdict::draft);
  EXPECT_TRUE(has(account, "dimension"));
}

TEST_F(Checking, ASecondBodyDiffers) {
  EXPECT_TRUE(
      has(account_of(block_with(bore(15, 5) + box({14, 19, 2}, {16, 21, 18}))), "not_connected"));
}

TEST_F(Checking, ANoteThatIsNotUnderstoodMakesADraft) {
  add_note("Ø10 WOBBLE 3");
  EXPECT_TRUE(has(account_of(block_with(bore(15, 5))), "unread"));
}

TEST_F(Checking, SuchANoteIsLeftToTheReaderIfTheSolidHasItsSizes) {
  add_note("Ø10 WOBBLE 7 DEEP");
  EXPECT_EQ(account_of(block_with(bore(15, 5, 13))).verdict, Verdict::assumed);
  EXPECT_EQ(account_of(block_with(bore(15, 5))).verdict, Verdict::draft);
}

TEST_F(Checking, ASymbolBesideTheOutlineIsNoEdge) {
  Drawn_sheet angle;
  angle.outline({{0, 0}, {60, 0}, {60, 10}, {10, 10}, {10, 40}, {0, 40}, {0, 0}})
      .dimension({0, 0}, {60, 0}, -12, "60");
  angle.box(90, 0, 110, 40).outline({{90, 10}, {110, 10}}).outline({{36, 32}, {38, 28}, {42, 35}});
  EXPECT_NE(
      check(angle.read(), solid_with(union_of({{0, 0, 0, 60, 20, 10}, {0, 0, 10, 10, 20, 40}})))
          .verdict,
      Verdict::draft);
}

TEST_F(Checking, TheSeamOfARoundFaceIsNoEdge) {
  sheet.hidden({{90, 15}, {110, 15}}).hidden({{90, 25}, {110, 25}}).outline({{90, 20}, {110, 20}});
  EXPECT_EQ(account_of(block_with(bore(15, 5))).verdict, Verdict::verified);
  sheet.outline({{90, 32}, {110, 32}});
  EXPECT_TRUE(has(account_of(block_with(bore(15, 5))), "contradicted_line"));
}

TEST_F(Checking, LimitsAboveOneAnotherAreOneDimension) {
  sheet.dimension({90, 0}, {110, 0}, -12, "19.80").text({95, -6.5}, "20.30");
  const Account account = account_of(block_with(bore(15, 5)));
  EXPECT_NE(account.verdict, Verdict::draft);
  EXPECT_EQ(account.reading.dimensions.at(1).text, "20.30/19.80");
}

// A slab with a block on one corner, which differs from its mirror image.
TEST(Poses, ASolidMayBeTurnedButNotMirrored) {
  Drawn_sheet sheet;
  sheet.outline({{0, 0}, {60, 0}, {60, 10}, {20, 10}, {20, 30}, {0, 30}, {0, 0}});
  sheet.box(0, 60, 60, 100).outline({{0, 75}, {20, 75}, {20, 60}});
  sheet.outline({{90, 0}, {130, 0}, {130, 10}, {105, 10}, {105, 30}, {90, 30}, {90, 0}});
  sheet.outline({{90, 10}, {105, 10}})
      .dimension({0, 0}, {60, 0}, -12, "60")
      .text({150, -40}, "THIRD ANGLE PROJECTION");
  const Drawing drawing = sheet.read();
  const Wire_frame part = union_of({{0, 0, 0, 60, 40, 10}, {0, 0, 10, 20, 15, 30}});
  Random random(1);
  EXPECT_EQ(check(drawing, solid_with(part)).verdict, Verdict::verified);
  EXPECT_EQ(check(drawing, solid_with(mapped(part, random_rotation(random)))).verdict,
            Verdict::verified);
  const Map mirror = [](const Point& own) { return Point(-own.x, own.y, own.z); };
  EXPECT_EQ(check(drawing, solid_with(mapped(part, mirror))).verdict, Verdict::draft);
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
