// SPDX-License-Identifier: GPL-3.0-or-later
// The searches in space, against trying all pairs.

#include "geometry/Plane.h"
#include "geometry/Simplex_tree.h"
#include "geometry/clearance.h"
#include "geometry/predicates.h"
#include "geometry/triangle_intersection.h"
#include "helpers/shapes.h"

#include <gtest/gtest.h>

#include <set>

namespace CGAL::Solid_reconstruction::test {
namespace {

using namespace internal;

// Few places, so that degeneracies abound, each divided so that doubles cannot hold it.
Point_set lattice(Random& random, std::size_t count, const Rational& unit) {
  Points points;
  while (points.size() < count)
    points.push_back(
        {random.between(0, 6) * unit, random.between(0, 6) * unit, random.between(0, 6) * unit});
  return Point_set(points);
}

template <std::size_t size>
std::vector<std::array<Vertex, size>> consecutive(const Point_set& points) {
  std::vector<std::array<Vertex, size>> simplices(points.size() / size);
  for (std::size_t i = 0; i < simplices.size() * size; ++i)
    simplices[i / size][i % size] = to_id<Vertex>(i);
  return simplices;
}

const std::array<Rational, 2> units{1, Rational("123456789123456789123/7")};

TEST(SimplexTree, FindsEverySegmentThatCrosses) {
  for (const Rational& unit : units) {
    Random random(3);
    const Point_set points = lattice(random, 800, unit);
    const std::vector<Segment> segments = consecutive<2>(points);
    Monitor monitor({}, 0);
    const Segment_tree tree(points, segments, monitor);
    std::size_t by_tree = 0;
    std::size_t by_pairs = 0;
    for (const Segment& a : segments) {
      tree.search(Probe(points, a), [&](std::size_t i) {
        by_tree += cross_properly(points, a, segments[i]) ? 1U : 0U;
      });
      for (const Segment& b : segments) by_pairs += cross_properly(points, a, b) ? 1U : 0U;
    }
    EXPECT_GT(by_pairs, 100U);
    EXPECT_EQ(by_tree, by_pairs);
  }
}

TEST(SimplexTree, TellsApartWhatSinglePrecisionCannot) {
  Points places{{0, 0, 0}, {1, 0, 0}};
  const Rational far("1000000000000");
  for (int i = 0; i < 500; ++i) places.insert(places.end(), {{far + i, 0, 0}, {far + i, 1, 0}});
  const Point_set points(places);
  const std::vector<Segment> segments = consecutive<2>(points);
  Monitor monitor({}, 0);
  const Segment_tree tree(points, segments, monitor);
  for (std::size_t i = 0; i < segments.size(); ++i) {
    std::vector<std::size_t> found;
    tree.search(Probe(points, segments[i]), [&](std::size_t j) { found.push_back(j); });
    EXPECT_EQ(found, std::vector{i});
  }
}

TEST(Clearance, IsDeniedExactlyWhereSegmentsMeet) {
  Random random(5);
  std::array<int, 2> seen{};
  for (int round = 0; round < 4000; ++round) {
    Points places;
    while (places.size() < 4) {
      const Point place(random.between(0, 3), random.between(0, 3), random.between(0, 1));
      if (std::count(places.begin(), places.end(), place) == 0) places.push_back(place);
    }
    const Point_set points(places);
    const Segment a{Vertex{0}, Vertex{1}};
    const Segment b{Vertex{2}, round % 3 == 0 ? Vertex{1} : Vertex{3}};
    const bool meet = cross_properly(points, a, b) || is_strictly_within(points, a, b[0]) ||
                      is_strictly_within(points, a, b[1]) || is_strictly_within(points, b, a[0]) ||
                      is_strictly_within(points, b, a[1]);
    Monitor monitor({}, 0);
    EXPECT_EQ(are_clear(points, {a, b}, Segment_tree(points, {a, b}, monitor), 1e-6, monitor),
              !meet);
    ++seen[meet ? 1 : 0];
  }
  EXPECT_GT(std::min(seen[0], seen[1]), 100);
}

TEST(SimplexTree, FindsEveryTriangleThatMeets) {
  Random random(4);
  const Point_set points = lattice(random, 900, 1);
  std::vector<Triangle> triangles = consecutive<3>(points);
  erase_where(triangles,
              [&](const Triangle& t) { return are_collinear(points, t[0], t[1], t[2]); });
  Monitor monitor({}, 0);
  const Triangle_tree tree(points, triangles, monitor);
  for (const Triangle& a : triangles) {
    std::set<std::size_t> found;
    tree.search(Probe(points, a), [&](std::size_t i) { found.insert(i); });
    for (std::size_t i = 0; i < triangles.size(); ++i) {
      ASSERT_EQ(interiors_meet(points, a, triangles[i]), interiors_meet(points, triangles[i], a));
      ASSERT_TRUE(found.count(i) == 1 || !interiors_meet(points, a, triangles[i]));
    }
  }
}

TEST(SimplexTree, LooksAtFewOfManyLongDiagonals) {
  Points ends;
  for (int i = 0; i < 4000; ++i)
    ends.insert(ends.end(), {{i, -i, 0}, {i + 50000, 50000 - i, 50000}});
  const Point_set points(ends);
  const std::vector<Segment> segments = consecutive<2>(points);
  Monitor monitor({}, 0);
  std::size_t looked_at = 0;
  Segment_tree(points, segments, monitor).search(Probe(points, segments[2000]), [&](std::size_t) {
    ++looked_at;
  });
  EXPECT_LT(looked_at, 200U);
}

TEST(Plane, HasOneFingerprintWhicheverPointsGiveIt) {
  // These are whole, large, fractional, and apart by the prime of the fingerprints.
  Point_set points({{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 0, 2}});
  const Rational prime("2305843009213693951");
  const auto on_plane = [&](const Rational& x, const Rational& y) {
    return points.add({{x, y, 1 - x - y}});
  };
  const auto print = [&](Vertex a, Vertex b, Vertex c) {
    return fingerprint(points, plane_through(points, a, b, c));
  };
  const std::uint64_t expected = print(Vertex{0}, Vertex{1}, Vertex{2});
  EXPECT_EQ(print(Vertex{1}, on_plane(-7, 3), on_plane(1e30, 5)), expected);
  EXPECT_EQ(print(Vertex{2}, on_plane(Rational(1, 3), 3), on_plane(4, Rational(2, 7))), expected);
  EXPECT_EQ(print(Vertex{2}, on_plane(prime, 0), on_plane(0, prime)), expected);
  EXPECT_NE(print(Vertex{0}, Vertex{1}, Vertex{3}), expected);
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
