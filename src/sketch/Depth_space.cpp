// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/Depth_space.h"

#include "geometry/overlay.h"
#include "geometry/predicates.h"

#include <algorithm>
#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

void add(Depth_space::Form& sum, const Depth_space::Form& form, const Rational& factor) {
  for (const auto& [free, weight] : form) {
    if ((sum[free] += weight * factor) == 0) sum.erase(free);
  }
}

}  // namespace

Ring vertices_of(const Drawn_face& face) {
  Ring vertices;
  std::set<Vertex> seen;
  for (const Ring& ring : face) {
    std::copy_if(ring.begin(), ring.end(), std::back_inserter(vertices),
                 [&](Vertex v) { return face.size() == 1 || seen.insert(v).second; });
  }
  return vertices;
}

// The face with the most vertices reached is next, so that few free depths are made and given up.
Depth_space::Depth_space(const Sketch_graph& graph, const Drawn_faces& faces, Monitor& monitor)
    : graph_(graph), forms_(graph.around.size()) {
  std::vector<Ring> left(faces.size());
  std::transform(faces.begin(), faces.end(), left.begin(), vertices_of);
  while (!left.empty()) {
    monitor.check();
    std::vector<long> reached(left.size());
    std::transform(left.begin(), left.end(), reached.begin(), [&](const Ring& face) {
      return std::count_if(face.begin(), face.end(), [&](Vertex v) { return !forms_[v].empty(); });
    });
    const auto next =
        left.begin() + (std::max_element(reached.begin(), reached.end()) - reached.begin());
    flatten(std::move(*next));
    left.erase(next);
  }
}

Depth_space::Form Depth_space::depth_in(const Triangle& base, Vertex v) const {
  const Vector<Rational> place = graph_.points.exact(v);
  std::array<Vector<Rational>, 3> to;
  for (std::size_t i = 0; i < 3; ++i) to[i] = graph_.points.exact(base[i]) - place;
  const std::array<Rational, 3> areas{cross(to[1], to[2], Axis::z), cross(to[2], to[0], Axis::z),
                                      cross(to[0], to[1], Axis::z)};
  const Rational whole = areas[0] + areas[1] + areas[2];
  Form depth;
  for (std::size_t i = 0; i < 3; ++i) add(depth, forms_[base[i]], areas[i] / whole);
  return depth;
}

// The first three that are not in line. A simple cycle has such.
Triangle Depth_space::base_of(const Ring& vertices) const {
  return {vertices[0], vertices[1], *std::find_if(vertices.begin(), vertices.end(), [&](Vertex v) {
            return turn(graph_.points, Axis::z, vertices[0], vertices[1], v) != ZERO;
          })};
}

void Depth_space::flatten(Ring vertices) {
  std::stable_partition(vertices.begin(), vertices.end(),
                        [&](Vertex v) { return !forms_[v].empty(); });
  const Triangle base = base_of(vertices);
  for (const Vertex v : base) {
    if (forms_[v].empty()) forms_[v] = {{v, 1}};
  }
  for (const Vertex v : vertices) {
    if (std::count(base.begin(), base.end(), v) > 0) continue;
    Form depth = depth_in(base, v);
    if (forms_[v].empty()) {
      forms_[v] = std::move(depth);
    } else {
      add(depth, forms_[v], -1);
      require_zero(std::move(depth));
    }
  }
}

void Depth_space::require_zero(Form form) {
  if (form.empty()) return;
  const auto& [bound, weight] =
      *std::max_element(form.begin(), form.end(),
                        [](const auto& a, const auto& b) { return abs(a.second) < abs(b.second); });
  for (Form& other : forms_) {
    if (const auto term = other.find(bound); term != other.end())
      add(other, form, -term->second / weight);
  }
}

std::optional<Segment> Depth_space::find_flat_edge(const Drawn_faces& faces) const {
  std::map<Segment, Triangle> first_plane;
  std::optional<Segment> flat;
  for (const Drawn_face& face : faces) {
    const Triangle base = base_of(face[0]);
    for (const Ring& ring : face) {
      for_each_corner(ring, [&](Vertex, Vertex v, Vertex next) {
        const auto entry = first_plane.emplace(undirected({v, next}), base);
        if (!entry.second && !flat && std::all_of(base.begin(), base.end(), [&](Vertex corner) {
              return depth_in(entry.first->second, corner) == forms_[corner];
            }))
          flat = entry.first->first;
      });
    }
  }
  return flat;
}

}  // namespace CGAL::Solid_reconstruction::internal
