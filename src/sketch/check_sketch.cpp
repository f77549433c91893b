// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/Sketch_graph.h"
#include "views/forward.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction {

using namespace internal;

Verdict check(const Sketch& sketch, const Mesh& mesh, const Options& options) {
  if (std::optional<Diagnostic> fault = find_malformed(sketch, options)) return {{*fault}, {}};
  View view{"sketch", projection_from(Side::top), {}};
  const auto is_curved = [](const Sketch::Line& line) { return line.role == Line_role::curve; };
  if (std::any_of(sketch.lines.begin(), sketch.lines.end(), is_curved)) {
    Monitor monitor({}, 0);
    const Sketch_graph graph =
        graph_of(sketch, options.tolerance.value_or(0), {false, false}, monitor);
    for (const Sketch_graph::Edge_data& edge : graph.edges) {
      const std::vector<Point> ends = graph.points.points({edge.ends[0], edge.ends[1]});
      view.lines.push_back({{ends[0].x, ends[0].y}, {ends[1].x, ends[1].y}});
    }
  } else {
    std::copy_if(sketch.lines.begin(), sketch.lines.end(), std::back_inserter(view.lines),
                 [](const Sketch::Line& line) { return line.role != Line_role::link; });
  }
  Verdict verdict = compare_with_drawings({{std::move(view)}}, mesh, options);
  for (Diagnostic& fault : verdict.faults) fault.view.reset();
  return verdict;
}

}  // namespace CGAL::Solid_reconstruction
