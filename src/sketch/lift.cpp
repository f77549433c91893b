// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/lift.h"

#include "fitting/margins.h"
#include "sketch/Regularity.h"
#include "sketch/Untangler.h"
#include "sketch/realization.h"
#include "sketch/restore_curves.h"
#include "sketch/special_views.h"
#include "sketch/visibility.h"
#include "solid/Findings.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

class Lifter {
public:
  Lifter(const Sketch_graph& graph, const Drawn_faces& faces, const Depth_space* exact,
         const Depth_basis& basis, const Pictorial& pictorial, const Options& options,
         Monitor& monitor)
      : graph_(graph),
        faces_(faces),
        exact_(exact),
        basis_(basis),
        pictorial_(pictorial),
        options_(options),
        monitor_(monitor),
        bodies_(find_bodies(graph, faces)) {}

  Lift run() && {
    const Regularity regularity(graph_, faces_, basis_, pictorial_, monitor_);
    std::vector<Regularity::Shape> shapes = regularity.from_cubic_corners();
    const auto is_regular = [](const Regularity::Shape& shape) {
      return shape.score > margin::mostly_right_angled;
    };
    const bool seems_right_angled = std::any_of(shapes.begin(), shapes.end(), is_regular);
    if (!seems_right_angled || !try_shapes(shapes)) {
      if (seems_right_angled) shapes.clear();
      const std::vector<Regularity::Shape> more = regularity.from_chance(is_hopeless_ ? 0
                                                                         : is_rigid() ? 3
                                                                                      : 8);
      shapes.insert(shapes.end(), more.begin(), more.end());
      if (!try_shapes(shapes) && !try_untangled(shapes)) explain_failure();
    }
    return std::move(lift_);
  }

private:
  // All its shapes are then affine images of one another.
  bool is_rigid() const { return basis_.columns.cols() == 4; }

  bool try_shapes(std::vector<Regularity::Shape>& shapes) {
    const auto is_unusable = [](const Regularity::Shape& shape) {
      return !shape.depths.allFinite() || !std::isfinite(shape.score) ||
             shape.depths.norm() > 1 / margin::least_depth;
    };
    shapes.erase(std::remove_if(shapes.begin(), shapes.end(), is_unusable), shapes.end());
    std::stable_sort(shapes.begin(), shapes.end(),
                     [](const auto& a, const auto& b) { return a.score > b.score; });
    return std::any_of(shapes.begin(), shapes.end(),
                       [&](const auto& shape) { return !is_hopeless_ && try_shape(shape); });
  }

  bool try_untangled(const std::vector<Regularity::Shape>& shapes) {
    if (is_rigid()) return false;
    const Untangler untangler(graph_, faces_, basis_, monitor_);
    unsigned seed = 0;
    return std::any_of(shapes.begin(), shapes.end(), [&](const Regularity::Shape& shape) {
      const std::optional<Eigen::VectorXd> depths = untangler.untangle(shape.depths, ++seed);
      return depths && try_shape({*depths, 0});
    });
  }

  bool try_shape(const Regularity::Shape& shape) {
    Eigen::VectorXd depths = stacked(shape.depths);
    std::size_t wrong = 0;
    if (has_hidden_lines()) {
      const Eigen::VectorXd mirrored = stacked(-shape.depths);
      const std::size_t wrong_if_mirrored =
          count_wrong_line_types(graph_, faces_, basis_, mirrored);
      wrong = count_wrong_line_types(graph_, faces_, basis_, depths);
      if (wrong_if_mirrored < wrong) depths = mirrored;
      wrong = std::min(wrong, wrong_if_mirrored);
    }
    depths = pictorial_.turned(basis_, depths);
    Realization made = exact_ != nullptr ? realize(graph_, *exact_, basis_, depths)
                                         : realize(graph_, faces_, basis_, depths);
    if (!nearest_ || made.move < nearest_->move) nearest_ = made;
    if (made.move > graph_.points.tolerance() || !has_depth(depths)) return false;
    made.vertices = pictorial_.in_space(std::move(made.vertices));
    if (!find_solid(graph_, faces_, made, lift_, monitor_)) {
      is_hopeless_ = is_rigid() && exact_ != nullptr;
      return false;
    }
    lift_.degrees_of_freedom = static_cast<std::size_t>(basis_.columns.cols()) - 1;
    lift_.wrong_line_types = wrong;
    lift_.regularity = shape.score;
    note_false_alignment(graph_, made.vertices, lift_.diagnostics);
    if (has_curves() && !restore_curves(graph_, faces_, made.vertices, options_, lift_, monitor_))
      lift_.diagnostics.push_back(diagnostic_of(Diagnostic_kind::straightened,
                                                "no curved faces were found for the curves, so the "
                                                "solid has straight edges in their place"));
    if (wrong > 0)
      lift_.diagnostics.push_back(diagnostic_of(
          Diagnostic_kind::line_type,
          std::to_string(wrong) +
              " lines are visible in the solid but hidden in the drawing, or the reverse"));
    return true;
  }

  // Depths that are all but in one plane are no shape that anyone meant.
  bool has_depth(const Eigen::VectorXd& depths) const {
    Ring all;
    for (const Vertex v : bodies_.ids()) all.push_back(v);
    return (basis_.places_of(all) * basis_.fit_plane(all, depths) - depths).norm() >
           margin::least_depth;
  }

  bool has_curves() const {
    return std::any_of(graph_.edges.begin(), graph_.edges.end(),
                       [](const auto& edge) { return !edge.course.empty(); });
  }

  bool has_hidden_lines() const {
    return std::any_of(graph_.edges.begin(), graph_.edges.end(), [](const auto& edge) {
      return std::any_of(edge.samples.begin(), edge.samples.end(),
                         [](const auto& sample) { return sample.is_hidden; });
    });
  }

  // From depth 0 upward, with each body clear of the one before. Those with no visible line are
  // farthest.
  Eigen::VectorXd stacked(Eigen::VectorXd depths) const {
    std::set<Vertex> visible;
    for (const Sketch_graph::Edge_data& edge : graph_.edges) {
      for (const Sketch_graph::Sample& sample : edge.samples) {
        if (!sample.is_hidden) visible.insert(bodies_[edge.ends[0]]);
      }
    }
    std::map<std::pair<bool, Vertex>, std::vector<Eigen::Index>> rows;
    for (const Vertex v : bodies_.ids())
      rows[{visible.count(bodies_[v]) != 0, bodies_[v]}].push_back(row(v));
    double floor = 0;
    for (const auto& [body, own] : rows) {
      const auto [low, high] = std::minmax_element(
          own.begin(), own.end(),
          [&](Eigen::Index a, Eigen::Index b) { return depths(a) < depths(b); });
      const double shift = floor - depths(*low);
      for (const Eigen::Index i : own) depths(i) += shift;
      floor = depths(*high) + margin::between_bodies;
    }
    return depths;
  }

  void explain_failure() {
    const Point place = graph_.points.point(nearest_ ? nearest_->farthest : Vertex{});
    if (nearest_ && nearest_->move > graph_.points.tolerance()) {
      lift_.diagnostics = {diagnostic_of(Diagnostic_kind::not_flat,
                                         "the faces are not all flat unless the vertex at " +
                                             to_string(place) + " moves by more than the tolerance",
                                         {place})};
    } else if (is_rigid()) {
      lift_.diagnostics = {diagnostic_of(
          Diagnostic_kind::self_intersection,
          "at all depths that make the faces flat, the surface through " + to_string(place) +
              " crosses itself; if a face has a hole, it needs links",
          {place})};
    } else {
      lift_.is_undecided = true;
      lift_.diagnostics = {
          diagnostic_of(Diagnostic_kind::no_depths,
                        "the faces can be flat, but no depths were found at which they bound a "
                        "solid; there may be some")};
    }
  }

  const Sketch_graph& graph_;
  const Drawn_faces& faces_;
  const Depth_space* exact_;
  const Depth_basis& basis_;
  const Pictorial& pictorial_;
  const Options& options_;
  Monitor& monitor_;
  Table<Vertex, Vertex> bodies_;
  std::optional<Realization> nearest_;
  bool is_hopeless_ = false;
  Lift lift_;
};

Lift failure(Diagnostic reason, bool is_undecided) {
  Lift lift;
  lift.is_undecided = is_undecided;
  lift.diagnostics = {std::move(reason)};
  return lift;
}

Lift too_large(const std::string& what) {
  return failure(
      diagnostic_of(Diagnostic_kind::too_large, "depths are not chosen for more than " + what),
      true);
}

// Names the edge at which the faces, taken one after another, are first forced into one plane.
Lift impossible(const Sketch_graph& graph, Segment edge) {
  return failure(
      at_segment(Diagnostic_kind::impossible,
                 "no polyhedron is drawn so: if all faces are flat, the two at the edge " +
                     describe(graph.points, edge) + " lie in one plane",
                 graph.points, edge),
      false);
}

}  // namespace

Lift lift(const Sketch_graph& graph, const Drawn_faces& faces, const Pictorial& pictorial,
          const Options& options, Monitor& monitor) {
  const auto choose = [&](const Depth_space* exact, const Depth_basis& basis) {
    if (basis.columns.cols() > most_free_depths)
      return too_large(std::to_string(most_free_depths) + " degrees of freedom");
    return Lifter(graph, faces, exact, basis, pictorial, options, monitor).run();
  };
  if (graph.points.is_exact()) {
    const Depth_space space(graph, faces, monitor);
    if (const std::optional<Segment> edge = space.find_flat_edge(faces))
      return impossible(graph, *edge);
    return choose(&space, Depth_basis(graph, space));
  }
  if (graph.around.size() > most_rounded_vertices)
    return too_large(std::to_string(most_rounded_vertices) + " vertices under a tolerance");
  const Depth_basis basis(graph, faces);
  const Depth_space space(graph, faces, monitor);
  const std::optional<Segment> flat = space.find_flat_edge(faces);
  if (basis.columns.cols() <= 3) return impossible(graph, flat.value_or(graph.edges[Edge{}].ends));
  // The vertices are often exact, and only the points at which lines change their type are rounded.
  const Depth_basis own(graph, space);
  return !flat && own.spans_the_same_as(basis) ? choose(&space, own) : choose(nullptr, basis);
}

}  // namespace CGAL::Solid_reconstruction::internal
