// SPDX-License-Identifier: GPL-3.0-or-later
#include "dual/routes.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

std::optional<Deduction> if_complete(Deduction known) {
  return known.is_complete() && known.begin() ? std::optional(std::move(known)) : std::nullopt;
}

}  // namespace

Borders_found find_borders(const Dual_graph& graph, const Near_vertices& near,
                           const Candidates& candidates, Monitor& monitor) {
  Borders_found borders(graph.planes.size());
  monitor.for_each(borders.size(), [&](std::size_t i) {
    borders[i] = find_border(graph, near, candidates, to_id<Face>(i));
  });
  return borders;
}

std::optional<Deduction> by_reconstruct(const Candidates& candidates,
                                        const Borders_found& borders) {
  Border all;
  for (const std::optional<Border>& border : borders) {
    if (!border) return std::nullopt;
    all.insert(all.end(), border->begin(), border->end());
  }
  Deduction known(candidates);
  return known.assume(all) ? if_complete(std::move(known)) : std::nullopt;
}

std::optional<Deduction> by_shared_faces(const Candidates& candidates,
                                         const Borders_found& borders) {
  Deduction known(candidates);
  for (const std::optional<Border>& border : borders) {
    if (border) known.assume(*border);  // One that contradicts the others is left unfinished.
  }
  return if_complete(std::move(known));
}

std::optional<Deduction> by_quadrilaterals(const Dual_graph& graph, const Candidates& candidates,
                                           Monitor& monitor) {
  for (const Face face : graph.planes.ids()) {
    if (graph.degree(face) > 4) return std::nullopt;
  }
  Deduction known(candidates);
  return known.probe(monitor) ? if_complete(std::move(known)) : std::nullopt;
}

}  // namespace CGAL::Solid_reconstruction::internal
