// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/restore_curves.h"

#include "fitting/conversions.h"
#include "fitting/fit_path.h"
#include "sketch/Curved_faces.h"
#include "sketch/Depth_basis.h"

#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

class Curved_frame {
public:
  Curved_frame(const Sketch_graph& graph, const std::vector<Point>& vertices)
      : graph_(graph), basis_(graph), frame_{vertices, {}} {
    for (const Point& vertex : vertices) places_.push_back(approximate(vertex));
  }

  // As few arcs as it takes. What is no arc of a circle stays one curve for each edge.
  void add(const Ring& face, const std::vector<Vertex>& walk) {
    for (std::size_t from = 0, to = 0; from + 1 < walk.size(); from = to) {
      const auto course_to = [&](std::size_t end) {
        return laid_into(face, graph_.course_along({walk.data() + from, walk.data() + end + 1}));
      };
      const auto slack_for = [](const Places& course) {
        return margin::drawn_curve * diagonal(box_of(course));
      };
      for (to = from + 1;
           to + 1 < walk.size() && fit_arc(course_to(to + 1), slack_for(course_to(to + 1))); ++to)
        within_arcs_.insert(walk[to]);
      if (walk[from] == walk[to]) within_arcs_.insert(walk[to]);
      const Places course = course_to(to);
      const Path path = fit_path(course, slack_for(course));
      for (const Place& place : course)
        deviation = std::max(deviation, path.foot_of(place).distance);
      if (path.is_line()) {
        frame_.edges.push_back({number(walk[from]), number(walk[to])});
      } else {
        frame_.curves.push_back(curve_of(path, margin::short_computation * size()));
      }
    }
  }

  // Silhouettes and artificial lines are left out where the curves go on across both their ends.
  Wire_frame finish() && {
    for (const Sketch_graph::Edge_data& edge : graph_.edges) {
      const auto [a, b] = edge.ends;
      if (edge.course.empty() && within_arcs_.count(a) + within_arcs_.count(b) < 2)
        frame_.edges.push_back({number(a), number(b)});
    }
    return std::move(frame_);
  }

  double size() const { return diagonal(box_of(places_)); }

  double deviation = 0;  // Of the drawn points from the curves.

private:
  // Each coordinate in space is a linear function of the place in the drawing.
  Places laid_into(const Ring& face, Places course) const {
    std::array<Eigen::Vector3d, 3> functions;
    for (std::size_t axis = 0; axis < 3; ++axis) {
      Eigen::VectorXd values = Eigen::VectorXd::Zero(basis_.places.rows());
      for (const Vertex v : face) values(row(v)) = places_[number(v)].at[axis];
      functions[axis] = basis_.fit_plane(face, values);
    }
    for (Place& place : course) {
      const Place drawn = (place - graph_.points.approximate(basis_.origin)) * (1 / basis_.size);
      for (std::size_t axis = 0; axis < 3; ++axis)
        place.at[axis] = functions[axis].dot(Eigen::Vector3d(drawn[Axis::x], drawn[Axis::y], 1));
    }
    return course;
  }

  const Sketch_graph& graph_;
  Depth_basis basis_;
  Wire_frame frame_;
  Places places_;
  std::set<Vertex> within_arcs_;
};

}  // namespace

bool restore_curves(const Sketch_graph& graph, const Drawn_faces& faces,
                    const std::vector<Point>& vertices, const Options& options, Lift& lift,
                    Monitor& monitor) {
  const Curved_faces curved(graph, faces);
  if (curved.runs.empty()) return false;
  Curved_frame frame(graph, vertices);
  for (const Curved_faces::Run& run : curved.runs) frame.add(faces[run.face][0], run.walk);
  const double deviation = std::max(lift.deviation, frame.deviation);
  Options asked;
  asked.manifold = true;
  asked.threads = 1;
  asked.flat_edges = true;
  asked.chord = options.chord;
  // The errors of two curves add up, in their centres and in their radii.
  asked.tolerance = std::max({4 * deviation, graph.points.unscaled(graph.points.tolerance()),
                              margin::least_curved_tolerance * frame.size()});
  asked.progress = [&](const Progress&) { return !monitor.should_stop(); };
  const Solutions solutions = from_wire_frame(std::move(frame).finish(), asked);
  monitor.check();
  if (solutions.empty() || solutions.relaxation().free_form) return false;
  lift.solid = *solutions.begin();
  lift.deviation = std::max(deviation, solutions.relaxation().deviation);
  lift.tolerance = *asked.tolerance;
  lift.chord = solutions.relaxation().chord;
  return true;
}

}  // namespace CGAL::Solid_reconstruction::internal
