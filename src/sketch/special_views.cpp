// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/special_views.h"

#include "fitting/conversions.h"
#include "fitting/margins.h"
#include "geometry/Box.h"
#include "geometry/incidence.h"
#include "support/Diagnostic_kind.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Also if the drawing is rounded, but was taken as exact.
bool seem_in_line(const Sketch_graph& graph, Vertex a, Vertex v, Vertex b) {
  const auto towards = [&](Vertex end) {
    return unit(graph.points.approximate(end) - graph.points.approximate(v));
  };
  return graph.are_in_line(a, v, b) ||
         length(cross(towards(a), towards(b))) <= margin::seemingly_in_line;
}

// `counts(a, v, b)` is asked about two edges from `v` that are drawn in line.
template <class Counts>
void note_edges_in_line(const Sketch_graph& graph, std::vector<Diagnostic>& notes, Counts counts) {
  for (const Vertex v : graph.around.ids()) {
    const std::vector<Sketch_graph::Step>& steps = graph.around[v];
    for (std::size_t i = 0; i < steps.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        if (!seem_in_line(graph, steps[i].to, v, steps[j].to) ||
            !counts(steps[i].to, v, steps[j].to))
          continue;
        notes.push_back(
            diagnostic_of(Diagnostic_kind::special_view,
                          "two edges are in line at " + to_string(graph.points.point(v)) +
                              "; if one lies behind the other there, or a face is seen edge-on, "
                              "draw the part from another direction"));
        return;
      }
    }
  }
}

}  // namespace

void note_alignment(const Sketch_graph& graph, std::vector<Diagnostic>& notes) {
  note_edges_in_line(graph, notes, [](Vertex, Vertex, Vertex) { return true; });
}

void note_false_alignment(const Sketch_graph& graph, const std::vector<Point>& vertices,
                          std::vector<Diagnostic>& notes) {
  note_edges_in_line(graph, notes, [&](Vertex a, Vertex v, Vertex b) {
    const auto towards = [&](Vertex end) {
      return unit(approximate(to_vector(vertices[number(end)]) - to_vector(vertices[number(v)])));
    };
    const double shorter = std::min(distance(graph.points, v, a), distance(graph.points, v, b));
    return length(cross(towards(a), towards(b))) >
           10 * margin::seemingly_in_line + 100 * graph.points.tolerance() / shorter;
  });
}

void note_hidden_parts(const Sketch_graph& frame, std::vector<Diagnostic>& notes) {
  for (const Vertex v : frame.around.ids()) {
    for (const Sketch_graph::Edge_data& edge : frame.edges) {
      const auto is_twin = [&](Vertex end) { return distance(frame.points, end, v) == 0; };
      if (edge.ends[0] == v || edge.ends[1] == v ||
          !(is_twin(edge.ends[0]) || is_twin(edge.ends[1]) || is_on(frame.points, edge.ends, v)))
        continue;
      const Point place = frame.points.point(v);
      notes.push_back(
          diagnostic_of(Diagnostic_kind::special_view,
                        "lines were taken to lie behind one another, as at " + to_string(place) +
                            ", since that gives a right-angled part; others may be drawn so too",
                        {place}));
      return;
    }
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
