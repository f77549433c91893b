// SPDX-License-Identifier: GPL-3.0-or-later
#include "complex/type_2_intersections.h"

#include "geometry/angles.h"

#include <algorithm>
#include <utility>

namespace CGAL::Solid_reconstruction::internal {
namespace {

class Crossing_finder {
public:
  explicit Crossing_finder(const Face_complex& complex)
      : complex_(complex), skeleton_(complex.skeleton) {
    std::vector<Vertex> vertices;
    for (const Virtual_face& face : complex.faces) {
      vertices = face.touches;
      for (const Dart dart : face.border) vertices.push_back(skeleton_.source(dart));
      sort_unique(vertices);
      // Any two vertices of a triangle are joined by an edge.
      if (vertices.size() == 3) vertices.clear();
      vertices_of_.add(vertices);
    }
    faces_at_ = Lists<Vertex, Face>(skeleton_.points.size(), [&](auto add) {
      for (const Face face : vertices_of_.ids()) {
        for (const Vertex v : vertices_of_[face]) add(v, face);
      }
    });
  }

  // With the faces of higher number.
  void find(Face face, std::vector<Crossing>& crossings) const {
    const Span<const Vertex> vertices = vertices_of_[face];
    if (vertices.empty()) return;
    // A crossing face has two of the vertices, so it is found without looking through the busiest.
    const Vertex busiest = *std::max_element(
        vertices.begin(), vertices.end(),
        [&](Vertex a, Vertex b) { return faces_at_[a].size() < faces_at_[b].size(); });
    using Meeting = std::pair<Face, Vertex>;
    boost::container::small_vector<Meeting, 64> meetings;
    for (const Vertex v : vertices) {
      if (v == busiest) continue;
      const Span<const Face> others = faces_at_[v];
      for (const Face* other = std::upper_bound(others.begin(), others.end(), face);
           other != others.end(); ++other) {
        meetings.emplace_back(*other, v);
      }
    }
    std::sort(meetings.begin(), meetings.end());
    for_each_run(
        meetings, [](const Meeting& a, const Meeting& b) { return a.first == b.first; },
        [&](Span<Meeting> run) {
          const Face other = run[0].first;
          Common common;
          for (const Meeting& meeting : run) common.push_back(meeting.second);
          if (std::binary_search(faces_at_[busiest].begin(), faces_at_[busiest].end(), other))
            common.push_back(busiest);
          if (common.size() >= 2) find_along({face, other}, common, crossings);
        });
  }

private:
  using Common = boost::container::small_vector<Vertex, 8>;

  void find_along(std::array<Face, 2> faces, Common& common,
                  std::vector<Crossing>& crossings) const {
    if (complex_.faces[faces[0]].plane == complex_.faces[faces[1]].plane) return;
    if (common.size() > 2) {
      const Segment line{common[0], common[1]};
      std::sort(common.begin(), common.end(), [&](Vertex a, Vertex b) {
        return compare_along(skeleton_.points, line, a, b) == SMALLER;
      });
    }
    for (std::size_t i = 1; i < common.size(); ++i) {
      Segment ends{common[i - 1], common[i]};
      if (skeleton_.are_adjacent(ends[0], ends[1])) continue;
      if (skeleton_.degree(ends[0]) > skeleton_.degree(ends[1])) std::swap(ends[0], ends[1]);
      if (leads_into(faces[0], ends) && leads_into(faces[1], ends))
        crossings.push_back({faces, ends});
    }
  }

  // Whether a segment from a vertex of the face, along none of its edges, starts within it. It does
  // if the next border edge clockwise has the face on its left.
  bool leads_into(Face id, Segment segment) const {
    const Virtual_face& face = complex_.faces[id];
    const Angle_order before(skeleton_.points, complex_.axis(face), segment[0], segment[1]);
    Dart last = none<Dart>;
    for (const Dart dart : skeleton_.darts_from[segment[0]]) {
      if (!face.has(dart) && !face.has(reverse(dart))) continue;
      if (last == none<Dart> || before(skeleton_.target(last), skeleton_.target(dart))) last = dart;
    }
    return last == none<Dart> || face.has(last);
  }

  const Face_complex& complex_;
  const Skeleton& skeleton_;
  Lists<Face, Vertex> vertices_of_;
  Lists<Vertex, Face> faces_at_;
};

}  // namespace

std::vector<Crossing> find_type_2_intersections(const Face_complex& complex, Monitor& monitor) {
  const Crossing_finder finder(complex);
  return monitor.collect<Crossing>(complex.faces.size(),
                                   [&](std::size_t face, std::vector<Crossing>& crossings) {
                                     finder.find(to_id<Face>(face), crossings);
                                   });
}

}  // namespace CGAL::Solid_reconstruction::internal
