// SPDX-License-Identifier: GPL-3.0-or-later
#include "planar/polylines.h"

#include "planar/Polygon_set.h"

#include <gtest/gtest.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

using internal::Places;
using internal::xy;

TEST(Polylines, RoundedChordsBecomeAnArc) {
  Places places;
  for (int i = 0; i <= 12; ++i)
    places.push_back(xy(std::round(200 * std::cos(i / 8.0)), std::round(200 * std::sin(i / 8.0))) *
                     0.05);
  const std::vector<internal::Path> shapes = internal::shapes_of(places, 0.05);
  ASSERT_EQ(shapes.size(), 1U);
  EXPECT_NEAR(shapes[0].ellipse().radius(), 10, 0.1);
}

TEST(Polylines, LongSidesStayStraightThoughTheirCornersAreOnACircle) {
  const std::vector<internal::Path> shapes =
      internal::shapes_of({xy(0, 0), xy(60, 3), xy(120, 3), xy(180, 0)}, 0.05);
  ASSERT_EQ(shapes.size(), 3U);
  EXPECT_TRUE(shapes[1].is_line());
}

TEST(PolygonSet, CutsAPolylineAtItsHole) {
  const internal::Polygon_set frame(
      {{xy(0, 0), xy(9, 0), xy(9, 9), xy(0, 9)}, {xy(3, 3), xy(6, 3), xy(6, 6), xy(3, 6)}},
      internal::Polygon_set::Rule::even_odd);
  EXPECT_EQ(frame.inside_of({xy(-1, 4), xy(10, 4)}).size(), 2U);
  EXPECT_EQ(frame.outside_of({xy(-1, 4), xy(10, 4)}).size(), 3U);
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
