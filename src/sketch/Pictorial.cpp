// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/Pictorial.h"

#include "fitting/conversions.h"
#include "fitting/fit_ellipse.h"
#include "geometry/incidence.h"
#include "geometry/numbers.h"
#include "sketch/plausibility.h"
#include "support/Diagnostic_kind.h"

#include <algorithm>
#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr double cabinet_ratio = 0.5;

// The directions of the straight edges, each by the longest edge that has it.
class Drawn_axes {
public:
  explicit Drawn_axes(const Sketch_graph& graph)
      : graph_(graph), parallels_(find_parallels(graph, margin::drawn_axes)) {
    for (const Edge edge : graph.edges.ids()) {
      const Sketch_graph::Edge_data& data = graph.edges[edge];
      if (data.role != Line_role::curve) {
        ++edges_along_[parallels_[edge]];
      } else if (const std::optional<Ellipse> ellipse = as_ellipse(data.course)) {
        const double major = ellipse->major_angle();
        roundness_.emplace(edge, length(ellipse->at(major + half_turn / 2) - ellipse->centre) /
                                     length(ellipse->at(major) - ellipse->centre));
      }
    }
  }

  Place direction_of(Edge edge) const {
    const auto [a, b] = graph_.edges[edge].ends;
    return unit(graph_.points.approximate(b) - graph_.points.approximate(a));
  }

  // A vertex has lines at 60 degrees to one another, or a circle is seen as from a cube's corner.
  bool are_isometric() const {
    for (const Vertex v : graph_.around.ids()) {
      const std::vector<Edge> own = directions_at(v);
      const auto has_two_others = [&](Edge a) {
        return std::count_if(own.begin(), own.end(),
                             [&](Edge b) { return has_cosine(a, b, 0.5); }) >= 2;
      };
      if (std::any_of(own.begin(), own.end(), has_two_others)) return true;
    }
    return !roundness_.empty() &&
           std::all_of(roundness_.begin(), roundness_.end(), [](const auto& curve) {
             return std::abs(curve.second - 1 / std::sqrt(3.0)) <= margin::drawn_curve;
           });
  }

  // The third direction at the commonest kind of corner, if the other two are at a right angle; or
  // that in which a true circle is drawn out. No orthographic drawing of a right angle is so.
  std::optional<Edge> find_receding() const {
    std::map<std::vector<Edge>, std::size_t> corners;
    std::size_t most = 0;
    for (const Vertex v : graph_.around.ids()) {
      if (const std::vector<Edge> own = directions_at(v); own.size() == 3)
        most = std::max(most, ++corners[own]);
    }
    std::optional<Edge> found;
    const auto offer = [&](Edge edge) {
      if (edges_along_.at(edge) >= 3 && (!found || edges_along_.at(edge) > edges_along_.at(*found)))
        found = edge;
    };
    for (const auto& [own, count] : corners) {
      for (std::size_t i = 0; i < 3 && count == most && most > 1; ++i) {
        if (has_cosine(own[(i + 1) % 3], own[(i + 2) % 3], 0)) offer(own[i]);
      }
    }
    for (const auto& [edge, roundness] : roundness_) {
      const std::vector<Edge> own = directions_at(graph_.edges[edge].ends[0]);
      if (corners.empty() && own.size() == 1 && roundness >= 1 - margin::drawn_curve) offer(own[0]);
    }
    return found;
  }

  // That of the sides of a prism.
  std::optional<Edge> commonest() const {
    const auto found =
        std::max_element(edges_along_.begin(), edges_along_.end(),
                         [](const auto& a, const auto& b) { return a.second < b.second; });
    return found == edges_along_.end() ? std::nullopt : std::optional(found->first);
  }

private:
  std::vector<Edge> directions_at(Vertex v) const {
    std::vector<Edge> own;
    for (const Sketch_graph::Step& step : graph_.around[v]) {
      if (graph_.edges[step.edge].role != Line_role::curve) own.push_back(parallels_[step.edge]);
    }
    sort_unique(own);
    return own;
  }

  bool has_cosine(Edge a, Edge b, double cosine) const {
    return std::abs(std::abs(dot(direction_of(a), direction_of(b))) - cosine) <= margin::drawn_axes;
  }

  const Sketch_graph& graph_;
  Table<Edge, Edge> parallels_;
  std::map<Edge, std::size_t> edges_along_;
  std::map<Edge, double> roundness_;  // Of each ellipse: its short axis over its long one.
};

}  // namespace

std::optional<Ellipse> as_ellipse(const Places& places) {
  constexpr std::size_t fewest = 6;  // Any five are on a conic.
  const std::optional<Ellipse> ellipse =
      places.size() < fewest ? std::nullopt : fit_ellipse(places);
  const double slack = margin::drawn_curve * diagonal(box_of(places));
  const auto is_on_it = [&](const Place& place) {
    return length(ellipse->at(ellipse->angle_of(place)) - place) <= slack;
  };
  return ellipse && std::all_of(places.begin(), places.end(), is_on_it) ? ellipse : std::nullopt;
}

Pictorial::Pictorial(const Sketch_graph& graph, const Options& options)
    : has_true_lengths_(options.true_lengths), given_ratio_(options.oblique) {
  const Drawn_axes drawn(graph);
  std::optional<Edge> edge = drawn.find_receding();
  if (!edge && given_ratio_) edge = drawn.commonest();
  if (edge) {
    ratio_ = given_ratio_.value_or(cabinet_ratio);
    receding_edge_ = graph.edges[*edge].ends;
    receding_ = drawn.direction_of(*edge);
  }
  is_isometric_ = !is_oblique() && drawn.are_isometric();
}

double Pictorial::scale() const {
  return is_isometric_ && has_true_lengths_ ? std::sqrt(2.0 / 3) : 1;
}

Eigen::Vector2d Pictorial::unstretched(const Eigen::Vector2d& step) const {
  const Eigen::Vector2d along(receding_[Axis::x], receding_[Axis::y]);
  return step + along * (along.dot(step) * (1 / std::hypot(1, ratio_) - 1));
}

Eigen::VectorXd Pictorial::turned(const Depth_basis& basis, Eigen::VectorXd depths) const {
  if (!is_oblique()) return depths;
  const double cosine = 1 / std::hypot(1, ratio_);
  const double rise = depths(row(receding_edge_[1])) - depths(row(receding_edge_[0]));
  const Eigen::Vector2d along(receding_[Axis::x], receding_[Axis::y]);
  depths = depths * cosine + basis.places * along * std::copysign(ratio_ * cosine * cosine, rise);
  return depths.array() - depths.minCoeff();
}

std::vector<Point> Pictorial::in_space(std::vector<Point> vertices) const {
  if (is_as_drawn()) return vertices;
  Vector<Rational> slant{};
  if (is_oblique()) {
    const Vector<Rational> edge = to_vector(vertices[number(receding_edge_[1])]) -
                                  to_vector(vertices[number(receding_edge_[0])]);
    const Place meant = shear() * (edge[Axis::z] < 0 ? -1 : 1);
    // If the edge recedes as it should, it is made to do so exactly.
    if (edge[Axis::z] != 0)
      slant = {{edge[Axis::x] / edge[Axis::z], edge[Axis::y] / edge[Axis::z], 0}};
    if (length(approximate(slant) - meant) > margin::drawn_axes * ratio_)
      slant = to_vector(rounded(meant, margin::depth_digits));
  }
  const Rational front =
      std::max_element(vertices.begin(), vertices.end(), [](const Point& a, const Point& b) {
        return a.z < b.z;
      })->z;
  const Rational factor = rounded(scale(), margin::short_computation);
  for (Point& vertex : vertices)
    vertex = to_point((to_vector(vertex) + slant * Rational(front - vertex.z)) * factor);
  return vertices;
}

void Pictorial::add_notes(std::vector<Diagnostic>& notes) const {
  if (is_oblique()) {
    notes.push_back(diagnostic_of(Diagnostic_kind::oblique,
                                  given_ratio_
                                      ? "the drawing is taken as oblique, with receding edges at " +
                                            shortest_text(ratio_) + " of their length"
                                      : "the front is drawn in its true shape, so the drawing is "
                                        "oblique; receding edges are taken to be halved, as in a "
                                        "cabinet drawing, and --oblique RATIO sets another share"));
  }
  if (is_isometric_) {
    notes.push_back(diagnostic_of(
        Diagnostic_kind::isometric,
        has_true_lengths_
            ? "the drawing is isometric, and its edges are taken to have their true lengths"
            : "the drawing is isometric, and is taken for a projection, which shortens edges to "
              "82%; if they are drawn at their true lengths, the solid is 22% too large in every "
              "direction without "
              "--true-lengths"));
  } else if (has_true_lengths_) {
    notes.push_back(diagnostic_of(Diagnostic_kind::ignored,
                                  "the drawing is not isometric, so --true-lengths has no effect"));
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
