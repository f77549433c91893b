// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/drawn.h"
#include "helpers/measures.h"

#include <CGAL/Solid_reconstruction/from_views.h>

#include <gtest/gtest.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

double only_volume(const Views& views) {
  const Solutions solutions = from_views(views);
  EXPECT_EQ(solutions.status(), Status::unique);
  return solutions.empty() ? 0 : solutions.begin()->volume().get_d();
}

TEST(CurvedViews, TellAHoleFromAPinByItsSilhouette) {
  const View top = view_of(Side::top, rectangle(0, 0, 20, 16) + circle({10, 8, 0}, 3));
  EXPECT_NEAR(
      only_volume({{top, view_of(Side::front, rectangle(0, 0, 20, 5), rectangle(7, 0, 13, 5))}}),
      1600 - 45 * pi, 0.3);
  EXPECT_NEAR(
      only_volume({{top, view_of(Side::front, rectangle(0, 0, 20, 5) + rectangle(7, 5, 13, 9)),
                    view_of(Side::right, rectangle(0, 0, 16, 5) + rectangle(5, 5, 11, 9))}}),
      1600 + 36 * pi, 0.3);
  EXPECT_EQ(from_views({{top, view_of(Side::front, rectangle(0, 0, 20, 5))}}).status(),
            Status::none);
}

TEST(CurvedViews, MayHaveTangentLinesOrNot) {
  const View profile = view_of(
      Side::front,
      outline_at({{0, 5, 1}, {5, 0}, {30, 0}, {30, 2}, {5, 2, -1}, {2, 5}, {2, 20}, {0, 20}}, 0));
  const Wire_frame plan = rectangle(0, 0, 30, 12) + rectangle(0, 0, 2, 12);
  EXPECT_NEAR(only_volume({{profile, view_of(Side::top, plan)}}), 12 * (80 + 4 * pi), 0.3);
  EXPECT_NEAR(only_volume({{profile, view_of(Side::top, plan + rectangle(0, 0, 5, 12))}}),
              12 * (80 + 4 * pi), 0.3);
}

TEST(CurvedViews, MayHaveABossOnTheEndOfALug) {
  Wire_frame plan = circle({20, 5, 0}, 5);
  plan.add_edge({20, 10, 0}, {0, 10, 0});
  plan.add_edge({0, 10, 0}, {0, 0, 0});
  plan.add_edge({0, 0, 0}, {20, 0, 0});
  Wire_frame front = outline_at({{0, 0}, {25, 0}, {25, 9}, {15, 9}, {15, 3}, {0, 3}}, 0);
  front.add_edge({15, 3, 0}, {20, 3, 0});
  const View left = view_of(Side::left, rectangle(-10, 0, 0, 3) + rectangle(-10, 3, 0, 9));
  EXPECT_NEAR(only_volume({{view_of(Side::top, plan), view_of(Side::front, front), left}}),
              600 + 37.5 * pi + 150 * pi, 1.5);
}

TEST(CurvedViews, HaveCountersinksAndDrillPoints) {
  const Wire_frame rims = circle({10, 8, 0}, 2) + circle({10, 8, 0}, 4);
  const Wire_frame bore = rectangle(8, 3, 12, 8) +
                          outline_at({{8, 8}, {12, 8}, {14, 10}, {6, 10}}, 0) +
                          outline_at({{8, 3}, {10, 2}, {12, 3}}, 0);
  // A curve may be drawn twice.
  const Views views{{view_of(Side::top, rectangle(0, 0, 20, 16) + rims, rims),
                     view_of(Side::front, rectangle(0, 0, 20, 10), bore)}};
  EXPECT_NEAR(only_volume(views),
              3200 - 20 * pi - frustum_volume(2, 4, 2) - frustum_volume(2, 0, 1), 0.3);
}

TEST(CurvedViews, MayBeOfABallOrARing) {
  EXPECT_NEAR(only_volume({{view_of(Side::top, circle({}, 5)), view_of(Side::front, circle({}, 5)),
                            view_of(Side::right, circle({}, 5))}}),
              500 * pi / 3, 3);
  const Wire_frame side = outline_at({{-10, -2}, {10, -2, 2}, {10, 2}, {-10, 2, 2}}, 0);
  const View front = view_of(Side::front, side, circle({10, 0, 0}, 2) + circle({-10, 0, 0}, 2));
  const Solutions rings = from_views({{view_of(Side::top, circle({}, 8) + circle({}, 12)), front}});
  ASSERT_FALSE(rings.empty());
  EXPECT_NEAR(*rings.begin()->true_volume(), 80 * pi * pi, 0.1);
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
