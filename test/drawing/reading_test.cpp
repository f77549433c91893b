// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/read_drawing.h"
#include "drawing/reading_of.h"
#include "helpers/Drawn_sheet.h"
#include "io/page/pages.h"
#include "io/view_formats.h"

#include <gtest/gtest.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

// The front and the side of a block of 60 by 20 by 40, with a hole off its middle.
class Reading : public testing::Test {
protected:
  using Result = Sheet_reading::Dimension::Result;
  using Kind = Sheet_reading::View::Kind;

  Reading() { sheet.box(0, 0, 60, 40).circle({20, 20}, 5).box(100, 0, 120, 40); }

  void read() {
    drawing = read_drawing({internal::page_of(internal::read_svg(sheet.svg(), {}))},
                           internal::drawing::Overrides(), {});
    reading =
        internal::reading_of(drawing, drawing.layouts.empty() ? nullptr : drawing.layouts.data());
  }

  // With two dimensions that settle the scale.
  void read_at_full_size() {
    sheet.dimension({0, 0}, {60, 0}, -22, "60").dimension({100, 0}, {120, 0}, -12, "20");
    read();
  }

  const Sheet_reading::Dimension& dimension(const std::string& text) const {
    for (const Sheet_reading::Dimension& own : reading.dimensions) {
      if (own.text == text) return own;
    }
    throw std::runtime_error("no dimension is " + text);
  }

  std::ptrdiff_t count_of(Kind kind) const {
    return std::count_if(reading.views.begin(), reading.views.end(),
                         [&](const Sheet_reading::View& view) { return view.kind == kind; });
  }

  Drawn_sheet sheet;
  internal::drawing::Drawing drawing;
  Sheet_reading reading;
};

TEST_F(Reading, TicksAndDotsEndDimensionsAsArrowsDo) {
  sheet.dimension({0, 0}, {60, 0}, -12, "30", Drawn_sheet::End::tick)
      .dimension({0, 0}, {0, 40}, 12, "20", Drawn_sheet::End::dot);
  read();
  EXPECT_EQ(reading.scale, 2);
  EXPECT_EQ(dimension("30").result, Result::agrees);
  EXPECT_EQ(dimension("20").result, Result::agrees);
}

TEST_F(Reading, EachLinkOfAChainHasItsOwnNumber) {
  sheet.dimension({0, 40}, {25, 40}, 10, "25").dimension({25, 40}, {60, 40}, 10, "35");
  read_at_full_size();
  EXPECT_NEAR(dimension("25").measured.value(), 25, 1e-3);
  EXPECT_NEAR(dimension("35").measured.value(), 35, 1e-3);
}

TEST_F(Reading, OrdinatesCountFromTheirZero) {
  for (const auto& [y, words] : {std::pair(0.0, "0"), {15, "15"}, {40, "40"}})
    sheet.thin({{61, y}, {72, y}}).text({73, y - 1.5}, words);
  read_at_full_size();
  EXPECT_NEAR(dimension("15").measured.value(), 15, 1e-3);
  EXPECT_EQ(dimension("40").result, Result::agrees);
}

TEST_F(Reading, ALeaderGivesADiameterOrARadius) {
  sheet.leader({23, 24}, {44, 52}, "Ø10 H7").leader({17, 24}, {-10, 60}, "R5");
  read_at_full_size();
  EXPECT_EQ(dimension("Ø10 H7").result, Result::agrees);
  EXPECT_NEAR(dimension("R5").measured.value(), 5, 1e-3);
}

TEST_F(Reading, AnAngleIsMeasuredBetweenItsLegs) {
  std::vector<Drawn_sheet::Spot> arc;
  for (int i = 0; i <= 12; ++i)
    arc.push_back({30 * std::cos(i * internal::half_turn / 72),
                   40 + 30 * std::sin(i * internal::half_turn / 72)});
  sheet.thin(arc)
      .thin({{0, 40}, {34.641, 60}})
      .arrowhead(arc[0], arc[1])
      .arrowhead(arc[12], arc[11])
      .text({31, 47}, "30°");
  read_at_full_size();
  EXPECT_EQ(dimension("30°").result, Result::agrees);
}

TEST_F(Reading, GroupedDigitsAreToldFromDecimalsByTheScale) {
  sheet.dimension({0, 0}, {60, 0}, -12, "1,200").dimension({100, 0}, {120, 0}, -12, "400");
  read();
  EXPECT_EQ(dimension("1,200").written, 1200);
}

TEST_F(Reading, ADimensionThatIsNotToScaleDiffers) {
  sheet.dimension({0, 0}, {0, 40}, 12, "47");
  read_at_full_size();
  EXPECT_EQ(dimension("47").result, Result::differs);
  EXPECT_NEAR(dimension("47").measured.value(), 40, 1e-3);
}

TEST_F(Reading, ANumberWithoutALineIsUnreadUnlessItIsInAFrame) {
  sheet.text({20, 48}, "17")
      .thin({{68, 44}, {86, 44}, {86, 50}, {68, 50}, {68, 44}})
      .text({70, 45.5}, "Ø0.05");
  read_at_full_size();
  EXPECT_EQ(dimension("17").result, Result::unread);
  EXPECT_EQ(reading.dimensions.size(), 3U);
}

TEST_F(Reading, NotesHaveAMeaningOrNone) {
  sheet.leader({60, 40}, {70, 55}, "1x45°").leader({0, 30}, {-40, 50}, "7 SPLINES");
  read_at_full_size();
  ASSERT_EQ(reading.notes.size(), 2U);
  EXPECT_EQ(reading.notes[0].meaning, "chamfer 1 45°");
  EXPECT_EQ(reading.notes[1].meaning, "");
}

TEST_F(Reading, ARowOfAHoleTableBelongsToTheHoleWithItsTag) {
  for (const auto& [x, heading, cell] : {std::tuple(0, "TAG", "A1"),
                                         {25, "X LOC", "20"},
                                         {50, "Y LOC", "20"},
                                         {75, "SIZE", "Ø10 ↧8"}})
    sheet.text({1.0 * x, -50}, heading).text({1.0 * x, -57}, cell);
  sheet.text({26, 25}, "A1");
  read_at_full_size();
  const internal::drawing::Callout& row = drawing.sheets[0].callouts.at(0);
  EXPECT_EQ(to_string(row.note), "diameter 10 depth 8");
  EXPECT_NEAR(row.circle.value().radius(), 5, 1e-6);
}

TEST_F(Reading, TheTitleBlockGivesNumberMaterialAndProjection) {
  sheet.text({90, -50}, "PART NO: 1001-A")
      .text({90, -60}, "MATERIAL: S235")
      .text({90, -70}, "FIRST ANGLE PROJECTION");
  read_at_full_size();
  EXPECT_EQ(reading.number, "1001-A");
  EXPECT_EQ(reading.material, "S235");
  EXPECT_EQ(reading.angle, Projection_angle::first);
}

TEST_F(Reading, AMirroredFigureIsTheOppositeFace) {
  sheet.box(150, 0, 210, 40).circle({190, 20}, 5);
  read_at_full_size();
  EXPECT_EQ(count_of(Kind::orthographic), 3);
  EXPECT_EQ(drawing.layouts.at(0).views.size(), 3U);
}

TEST_F(Reading, AnEqualFigureIsACopy) {
  sheet.box(150, 0, 210, 40).circle({170, 20}, 5);
  read_at_full_size();
  EXPECT_EQ(count_of(Kind::copy), 1);
  EXPECT_EQ(drawing.layouts.at(0).views.size(), 2U);
}

TEST_F(Reading, DetailsAndPictorialViewsAreNamedAndNotUsed) {
  sheet.box(10, 80, 50, 105)
      .dimension({10, 105}, {50, 105}, 8, "8")
      .text({12, 72}, "DETAIL B (5:1)");
  sheet
      .outline({{130, 70},
                {156, 85},
                {156, 105},
                {130, 120},
                {104, 105},
                {104, 85},
                {130, 70},
                {130, 90},
                {156, 105}})
      .outline({{130, 90}, {104, 105}});
  read_at_full_size();
  EXPECT_EQ(count_of(Kind::detail), 1);
  EXPECT_EQ(count_of(Kind::pictorial), 1);
  EXPECT_EQ(dimension("8").result, Result::agrees);
  EXPECT_EQ(drawing.layouts.at(0).views.size(), 2U);
}

TEST_F(Reading, TwoPartsAreRefusedWithTheWayToChoose) {
  sheet.box(170, 90, 215, 120)
      .box(240, 90, 253, 120)
      .dimension({170, 90}, {215, 90}, -10, "45")
      .dimension({240, 90}, {253, 90}, -10, "13");
  read_at_full_size();
  EXPECT_TRUE(drawing.layouts.empty());
  EXPECT_NE(drawing.fault.find("--strike-out"), std::string::npos);
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
