// SPDX-License-Identifier: GPL-3.0-or-later
#include "curved/mesh_match.h"
#include "fitting/conversions.h"
#include "sketch/Pictorial.h"
#include "views/forward.h"

#include <CGAL/Solid_reconstruction/from_sketch.h>

#include <algorithm>

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

// The mesh as it is drawn: seen down the z-axis, it has the lines of the sketch.
Mesh as_drawn(Mesh mesh, const Place& shear, double scale) {
  if (mesh.points.empty()) return mesh;
  const Rational front =
      std::max_element(mesh.points.begin(), mesh.points.end(), [](const Point& a, const Point& b) {
        return a.z < b.z;
      })->z;
  const Vector<Rational> slant = to_vector(rounded(shear, margin::short_computation));
  const Rational factor = rounded(1 / scale, margin::short_computation);
  for (Point& point : mesh.points)
    point = to_point((to_vector(point) + slant * Rational(front - point.z)) * factor);
  return mesh;
}

Verdict compare_lines(const View& view, const Mesh& mesh, const Options& options) {
  Verdict verdict = compare_with_drawings({{view}}, mesh, options);
  for (Diagnostic& fault : verdict.faults) fault.view.reset();
  return verdict;
}

}  // namespace

Verdict check(const Sketch& sketch, const Mesh& mesh, const Options& options) {
  if (std::optional<Diagnostic> fault = find_malformed(sketch, options)) return {{*fault}, {}};
  Monitor monitor({}, 0);
  const Sketch_graph graph =
      graph_of(sketch, options.tolerance.value_or(0), {false, false}, monitor);
  View view{"sketch", projection_from(Side::top), {}};
  const bool is_curved =
      std::any_of(sketch.lines.begin(), sketch.lines.end(),
                  [](const Sketch::Line& line) { return line.role == Line_role::curve; });
  if (is_curved) {
    for (const Sketch_graph::Edge_data& edge : graph.edges) {
      const std::vector<Point> ends = graph.points.points({edge.ends[0], edge.ends[1]});
      view.lines.push_back({{ends[0].x, ends[0].y}, {ends[1].x, ends[1].y}});
    }
  } else {
    std::copy_if(sketch.lines.begin(), sketch.lines.end(), std::back_inserter(view.lines),
                 [](const Sketch::Line& line) { return line.role != Line_role::link; });
  }
  std::optional<Verdict> by_surfaces;
  if (is_curved) {
    const Sketch_solutions solutions = from_sketch(sketch, options);
    const auto has_curves = [](const Solid& solid) { return solid.true_volume().has_value(); };
    if (!solutions.empty() && std::all_of(solutions.begin(), solutions.end(), has_curves))
      by_surfaces = match_mesh(solutions, mesh, monitor);
    // A mesh with straight edges for the curves has fewer triangles than this.
    if (by_surfaces &&
        (by_surfaces->faults.empty() || mesh.polygons.size() > 2 * graph.edges.size()))
      return *by_surfaces;
  }
  Verdict verdict = compare_lines(view, mesh, options);
  if (verdict.faults.empty() && !options.true_lengths) return verdict;
  if (by_surfaces) return *by_surfaces;

  // The ends of rounded lines may have to be welded.
  const double size = graph.points.unscaled(graph.points.magnitude());
  const Pictorial pictorial(
      graph_of(sketch, options.tolerance.value_or(margin::seemingly_in_line * size), {false, false},
               monitor),
      options);
  if (pictorial.is_as_drawn()) return verdict;
  // The projection is irrational.
  Options lenient = options;
  if (options.strict && !options.tolerance)
    lenient.tolerance = margin::least_curved_tolerance * size;
  for (const double sign : {1.0, -1.0}) {
    Verdict own =
        compare_lines(view, as_drawn(mesh, pictorial.shear() * sign, pictorial.scale()), lenient);
    if (sign > 0 || own.faults.size() < verdict.faults.size()) verdict = std::move(own);
  }
  return verdict;
}

}  // namespace CGAL::Solid_reconstruction
