// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/visibility.h"

#include "fitting/margins.h"
#include "sketch/Curved_faces.h"

#include <algorithm>
#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// A face as it is drawn, with its curves. All is in the units of the depths.
struct Screen {
  Eigen::Vector3d plane;
  std::vector<Places> borders = {};
  Box box = {};
  std::vector<Places> strips = {};  // Of a curved face: its flat pieces, with their depths.

  double depth_on_plane(const Place& place) const {
    return plane.dot(Eigen::Vector3d(place[Axis::x], place[Axis::y], 1));
  }

  bool hides(const Place& place, double depth) const {
    if (!box.contains(place)) return false;
    for (const Places& strip : strips) {
      const Place n = normal(strip[0], strip[1], strip[3]);
      if (is_within(strip, place)) return dot(strip[0] - place, n) / n[Axis::z] > depth;
    }
    if (!strips.empty() || !(depth_on_plane(place) > depth)) return false;
    bool is_inside = false;
    for (const Places& border : borders) is_inside = is_inside != is_within(border, place);
    return is_inside;
  }
};

class Screens {
public:
  Screens(const Sketch_graph& graph, const Drawn_faces& faces, const Depth_basis& basis,
          const Eigen::VectorXd& depths)
      : graph_(graph),
        basis_(basis),
        depths_(depths),
        is_curved_(Curved_faces(graph, faces).is_curved) {
    for (const Drawn_face& face : faces) add(face);
    for (std::size_t i = 0; i < is_curved_.size(); ++i) {
      if (is_curved_[i]) add_strips(faces[i][0], screens_[i]);
    }
  }

  std::size_t count_wrong() const {
    const double margin = margin::before_face + 100 * graph_.points.tolerance() / basis_.size;
    std::size_t wrong = 0;
    for (const auto& [edge, own] : beside_) {
      const Sketch_graph::Edge_data& data = graph_.edges[edge];
      if (!data.course.empty() && is_curved_.empty()) continue;
      const auto [a, b] = data.ends;
      for (const Sketch_graph::Sample& sample : data.samples) {
        const Place place = drawn(sample.at);
        const double share =
            share_along(graph_.points.approximate(a), graph_.points.approximate(b), sample.at);
        const double depth = data.course.empty() ? between(lifted(a), lifted(b), share)[Axis::z]
                                                 : flat_face_of(edge).depth_on_plane(place);
        bool is_hidden = false;
        for (std::size_t i = 0; i < screens_.size() && !is_hidden; ++i)
          is_hidden =
              i != own.front() && i != own.back() && screens_[i].hides(place, depth + margin);
        if (is_hidden != sample.is_hidden) ++wrong;
      }
    }
    return wrong;
  }

private:
  Place drawn(const Place& scaled) const {
    return (scaled - graph_.points.approximate(basis_.origin)) * (1 / basis_.size);
  }

  Place lifted(Vertex v) const {
    return {{basis_.places(row(v), 0), basis_.places(row(v), 1), depths_(row(v))}};
  }

  const Screen& flat_face_of(Edge curve) const {
    const std::vector<std::size_t>& own = beside_.at(curve);
    return screens_[is_curved_[own.front()] ? own.back() : own.front()];
  }

  void add(const Drawn_face& face) {
    Screen screen{basis_.fit_plane(face[0], depths_)};
    for (Ring ring : face) {
      for_each_corner(ring, [&](Vertex, Vertex v, Vertex next) {
        beside_[*graph_.edge_between(v, next)].push_back(screens_.size());
      });
      ring.push_back(ring[0]);
      for (Place& place : screen.borders.emplace_back(graph_.course_along(ring)))
        screen.box.add(place = drawn(place));
    }
    screens_.push_back(std::move(screen));
  }

  // Straight lines lead from its first curve to the other side.
  void add_strips(Ring ring, Screen& screen) const {
    while (!graph_.is_curve(ring[0], ring[1]))
      std::rotate(ring.begin(), ring.begin() + 1, ring.end());
    const Screen& flat = flat_face_of(*graph_.edge_between(ring[0], ring[1]));
    const double factor =
        length(lifted(ring[2]) - lifted(ring.back())) / length(lifted(ring[1]) - lifted(ring[0]));
    const auto across = [&](const Place& place) {
      return lifted(ring.back()) + (place - lifted(ring[0])) * factor;
    };
    Places course = graph_.course_along({ring[0], ring[1]});
    for (Place& place : course) {
      place = drawn(place);
      place[Axis::z] = flat.depth_on_plane(place);
    }
    for (std::size_t i = 1; i < course.size(); ++i)
      screen.strips.push_back({course[i - 1], course[i], across(course[i]), across(course[i - 1])});
  }

  const Sketch_graph& graph_;
  const Depth_basis& basis_;
  const Eigen::VectorXd& depths_;
  std::vector<bool> is_curved_;
  std::vector<Screen> screens_;
  std::map<Edge, std::vector<std::size_t>> beside_;
};

}  // namespace

std::size_t count_wrong_line_types(const Sketch_graph& graph, const Drawn_faces& faces,
                                   const Depth_basis& basis, const Eigen::VectorXd& depths) {
  return Screens(graph, faces, basis, depths).count_wrong();
}

}  // namespace CGAL::Solid_reconstruction::internal
