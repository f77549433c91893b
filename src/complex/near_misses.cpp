// SPDX-License-Identifier: GPL-3.0-or-later
#include "complex/near_misses.h"

#include "geometry/Projected_point.h"
#include "geometry/incidence.h"
#include "support/Disjoint_sets.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Whether they meet in projection elsewhere than at a vertex that both have.
bool meet(const Point_set& points, Axis dropped, Segment a, Segment b) {
  const auto order = [&](Vertex p, Vertex q) {
    return Compare_projected_xy()({&points, p, dropped}, {&points, q, dropped});
  };
  bool touch = a == b || (a[0] == b[1] && a[1] == b[0]);
  const auto separates = [&](Segment line, Segment ends) {
    Sign product = POSITIVE;
    for (const Vertex v : ends) {
      const Sign sign = turn(points, dropped, line[0], line[1], v);
      touch = touch || (sign == ZERO && v != line[0] && v != line[1] &&
                        order(line[0], v) * order(v, line[1]) != NEGATIVE);
      product = product * sign;
    }
    return product == NEGATIVE;
  };
  const bool first = separates(a, b);
  const bool second = separates(b, a);
  return touch || (first && second);
}

}  // namespace

void require_plane_graph(const Skeleton& skeleton, Axis dropped, Span<const Edge> edges,
                         const std::vector<Vertex>& isolated) {
  const Point_set& points = skeleton.points;
  std::vector<Segment> segments;
  segments.reserve(edges.size() + isolated.size());
  for (const Edge edge : edges) segments.push_back(skeleton.edges[edge].ends);
  for (const Vertex v : isolated) segments.push_back({v, v});
  Monitor on_this_thread({}, 0);
  const Segment_tree tree(points, segments, on_this_thread);
  for (std::size_t position = 0; position < segments.size(); ++position) {
    const Segment a = segments[tree.at(position)];
    // Its margin is more than the distance between two points of the plane that look like one.
    tree.search_from(position + 1, Probe(points, a).anonymous(), [&](std::size_t i) {
      if (meet(points, dropped, a, segments[i])) throw Too_close(points.point(a[0]));
    });
  }
}

void drop_repeated_faces(Face_complex& complex) {
  const auto before = [&](Face a, Face b) {
    const auto& p = complex.faces[a].border;
    const auto& q = complex.faces[b].border;
    return std::lexicographical_compare(p.begin(), p.end(), q.begin(), q.end(),
                                        [](Dart d, Dart e) { return edge_of(d) < edge_of(e); });
  };
  Lists<Edge, Face> by_first_edge(complex.skeleton.edges.size(), [&](auto add) {
    for (const Face face : complex.faces.ids()) add(edge_of(complex.faces[face].border[0]), face);
  });
  Table<Face, bool> is_repeated(complex.faces.size(), false);
  for (const Edge edge : by_first_edge.ids()) {
    const Span<Face> faces = by_first_edge.edit(edge);
    std::sort(faces.begin(), faces.end(),
              [&](Face a, Face b) { return before(a, b) || (!before(b, a) && a < b); });
    for (std::size_t i = 1; i < faces.size(); ++i)
      is_repeated[faces[i]] = !before(faces[i - 1], faces[i]);
  }
  remove_faces(complex, is_repeated);
}

bool would_divide(const Skeleton& skeleton, const Virtual_face& face,
                  const std::vector<Edge>& bridges) {
  std::vector<Vertex> vertices;
  for (const Dart dart : face.border) vertices.push_back(skeleton.source(dart));
  for (const Edge edge : bridges)
    vertices.insert(vertices.end(), skeleton.edges[edge].ends.begin(),
                    skeleton.edges[edge].ends.end());
  sort_unique(vertices);
  Disjoint_sets<std::size_t> parts(vertices.size());
  const auto joins = [&](Edge edge) {
    const auto index = [&](std::size_t end) {
      return static_cast<std::size_t>(
          std::lower_bound(vertices.begin(), vertices.end(), skeleton.edges[edge].ends[end]) -
          vertices.begin());
    };
    return parts.unite(index(0), index(1));
  };
  for (const Dart dart : face.border) joins(edge_of(dart));
  return !std::all_of(bridges.begin(), bridges.end(), joins);
}

}  // namespace CGAL::Solid_reconstruction::internal
