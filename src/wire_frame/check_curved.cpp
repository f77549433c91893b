// SPDX-License-Identifier: GPL-3.0-or-later
#include "wire_frame/check_curved.h"

#include "curved/from_curves.h"
#include "curved/mesh_match.h"
#include "solid/Given_solids.h"

#include <CGAL/Solid_reconstruction/from_wire_frame.h>

namespace CGAL::Solid_reconstruction::internal {

std::optional<Verdict> check_curved(const Wire_frame& wire_frame, const Mesh& mesh,
                                    const Options& options, Monitor& monitor) {
  const bool is_curved = !wire_frame.curves.empty() || given_solids_of(wire_frame) != nullptr;
  if (!is_curved && (options.strict || !has_polylines(merge_duplicates(raw_edges_of(wire_frame)))))
    return std::nullopt;
  Options asked;
  std::tie(asked.tolerance, asked.flat_edges, asked.strict, asked.chord, asked.all_cones,
           asked.threads) = std::tie(options.tolerance, options.flat_edges, options.strict,
                                     options.chord, options.all_cones, options.threads);
  const Solutions solutions = from_wire_frame(wire_frame, asked);
  if (!is_curved && !solutions.relaxation().polylines) return std::nullopt;
  return match_mesh(solutions, mesh, monitor);
}

}  // namespace CGAL::Solid_reconstruction::internal
