// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the pairs of edges that cross, as `overlay()` does. All three searches put their candidates
// to the same exact test, and the time includes building the tree.

#include "comparisons.h"

#include "geometry/Simplex_tree.h"
#include "geometry/predicates.h"

#include <CGAL/AABB_segment_primitive.h>
#include <CGAL/AABB_traits.h>
#include <CGAL/AABB_tree.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/box_intersection_d.h>

namespace CGAL::Solid_reconstruction::internal::benchmark {
namespace {

struct Edges {
  Vertex add(double x, double y, double z) {
    places.push_back({{std::round(x), std::round(y), std::round(z)}});
    return to_id<Vertex>(places.size() - 1);
  }

  std::vector<Vector<double>> places;
  std::vector<Segment> segments;
};

Edges lattice(std::size_t size) {
  Edges edges;
  for (std::size_t i = 0; i < size * size * size; ++i) {
    const std::array at{i % size, i / size % size, i / size / size};
    const Vertex v = edges.add(static_cast<double>(at[0]), static_cast<double>(at[1]),
                               static_cast<double>(at[2]));
    for (std::size_t axis = 0, step = 1; axis < 3; ++axis, step *= size) {
      if (at[axis] > 0) edges.segments.push_back({to_id<Vertex>(i - step), v});
    }
  }
  return edges;
}

// A cylinder whose axis is diagonal, or a cone.
Edges faceted(int facets, bool is_cone) {
  constexpr double radius = 1e7;
  Edges edges;
  const Vertex apex = edges.add(0, 0, radius);
  std::vector<Segment> rulings;
  for (int i = 0; i < facets; ++i) {
    const double x = radius * std::cos(2 * CGAL_PI * i / facets);
    const double y = radius * std::sin(2 * CGAL_PI * i / facets);
    rulings.push_back({edges.add(x, y, 0),
                       is_cone ? apex : edges.add(x + 4 * radius, y + 4 * radius, 4 * radius)});
  }
  edges.segments = rulings;
  for (std::size_t i = 0; i < rulings.size(); ++i) {
    for (std::size_t end = 0; end < (is_cone ? 1U : 2U); ++end)
      edges.segments.push_back({rulings[i][end], rulings[(i + 1) % rulings.size()][end]});
  }
  return edges;
}

struct Pair_test {
  void operator()(std::size_t i, std::size_t j) {
    const Segment a = segments[i];
    const Segment b = segments[j];
    ++candidates;
    if (a[0] == b[0] || a[0] == b[1] || a[1] == b[0] || a[1] == b[1]) return;
    crossings += cross_properly(points, a, b) ? 1 : 0;
  }

  const Point_set& points;
  const std::vector<Segment>& segments;
  long candidates = 0, crossings = 0;
};

using Kernel_segments = std::vector<Epick::Segment_3>;

void search_our_tree(const Kernel_segments& /*segments*/, Pair_test& test) {
  Monitor monitor({}, 0);
  const Segment_tree tree(test.points, test.segments, monitor);
  for (std::size_t position = 0; position < test.segments.size(); ++position) {
    const std::size_t i = tree.at(position);
    tree.search_from(position + 1, Probe(test.points, test.segments[i]),
                     [&](std::size_t j) { test(i, j); });
  }
}

// `all_intersected_primitives()` would also test each pair twice, and those that share an end.
struct Traversal {
  using Primitive = AABB_segment_primitive<Epick, Kernel_segments::const_iterator>;

  static bool go_further() { return true; }
  template <class Node>
  bool do_intersect(const Epick::Segment_3& query, const Node& node) const {
    return do_overlap(box, node.bbox()) && CGAL::do_intersect(query, node.bbox());
  }
  void intersection(const Epick::Segment_3& /*query*/, const Primitive& primitive) const {
    const auto j = static_cast<std::size_t>(primitive.id() - segments.begin());
    if (i < j && do_overlap(box, segments[j].bbox())) test(i, j);
  }

  const Kernel_segments& segments;
  Pair_test& test;
  std::size_t i;
  Bbox_3 box;
};

void search_aabb_tree(const Kernel_segments& segments, Pair_test& test) {
  const AABB_tree<AABB_traits<Epick, Traversal::Primitive>> tree(segments.begin(), segments.end());
  for (std::size_t i = 0; i < segments.size(); ++i) {
    Traversal traversal{segments, test, i, segments[i].bbox()};
    tree.traversal(segments[i], traversal);
  }
}

void intersect_boxes(const Kernel_segments& segments, Pair_test& test) {
  using Numbered_box = Box_intersection_d::Box_with_info_d<double, 3, std::size_t>;
  std::vector<Numbered_box> boxes;
  boxes.reserve(segments.size());
  for (const Epick::Segment_3& segment : segments) boxes.emplace_back(segment.bbox(), boxes.size());
  constexpr std::ptrdiff_t cutoff = 2000;  // That of CGAL's own test for self-intersections.
  box_self_intersection_d(
      boxes.begin(), boxes.end(),
      [&](const Numbered_box& a, const Numbered_box& b) { test(a.info(), b.info()); }, cutoff);
}

void compare_on(const char* name, const Edges& edges) {
  const Point_set points = Point_set::on_grid(edges.places, 1);
  const auto point = [&](Vertex v) {
    const auto [x, y, z] = points.approximate(v).at;
    return Epick::Point_3(x, y, z);
  };
  Kernel_segments segments;
  for (const auto& [a, b] : edges.segments) segments.emplace_back(point(a), point(b));
  for (const auto& method : {std::pair{"Simplex_tree", &search_our_tree},
                             {"AABB_tree", &search_aabb_tree},
                             {"box_self_intersection_d", &intersect_boxes}}) {
    Pair_test test{points, edges.segments};
    const double time = milliseconds_of([&] {
      test.candidates = test.crossings = 0;
      method.second(segments, test);
    });
    std::printf("  %-17s %6zu edges  %-24s %8.1f ms %9ld candidates %ld crossings\n", name,
                segments.size(), method.first, time, test.candidates, test.crossings);
  }
}

}  // namespace

void compare_segment_searches() {
  compare_on("lattice", lattice(32));
  compare_on("slanted cylinder", faceted(4000, false));
  compare_on("cone", faceted(4000, true));
}

}  // namespace CGAL::Solid_reconstruction::internal::benchmark
