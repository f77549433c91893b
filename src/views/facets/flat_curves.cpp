// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/facets/flat_curves.h"

#include "decision/rules.h"
#include "solid/Findings.h"

#include <map>
#include <set>

namespace CGAL::Solid_reconstruction::internal {

void note_flat_curves(Reconstruction& result) {
  if (!result.curves || !result.relaxation.flat_edges) return;
  const Skeleton& skeleton = result.complex->skeleton;
  const Selection selection = result.decision->selection(*result.decision->first());
  std::set<std::size_t> creases;
  std::map<std::size_t, Vertex> flat;
  for (const Edge edge : skeleton.edges.ids()) {
    const std::optional<std::size_t> curve =
        result.curves->curve_at(skeleton.points, skeleton.edges[edge].ends);
    if (!curve) continue;
    const Ring_state state = ring_state(
        result.cells, edge, [&](Face face) { return is_active(result.cells, selection, face); });
    if (state.is_crease) creases.insert(*curve);
    if (!state.is_crease && state.active > 0) flat.emplace(*curve, skeleton.edges[edge].ends[0]);
  }
  Findings findings;
  for (const auto& entry : flat) {
    const std::optional<Ellipse>& arc = result.curves->shapes[entry.first];
    const auto is_of_its_cylinder = [&](std::size_t curve) {
      const std::optional<Ellipse>& other = result.curves->shapes[curve];
      if (!arc || !other) return curve == entry.first;
      return length(cross(other->centre - arc->centre, arc->normal())) +
                 std::abs(other->radius() - arc->radius()) <=
             margin::like_surfaces * arc->radius();
    };
    if (std::any_of(creases.begin(), creases.end(), is_of_its_cylinder)) continue;
    creases.insert(entry.first);  // One note for each cylinder.
    const Point place = skeleton.points.point(entry.second);
    findings.add([&] {
      return diagnostic_of(
          Diagnostic_kind::flat_curve,
          "the curve through " + to_string(place) +
              " lies flat on a face; if it is the rim of a hole, no other curve matches it",
          {place});
    });
  }
  for (Diagnostic& note : std::move(findings).take()) result.diagnostics.push_back(std::move(note));
}

}  // namespace CGAL::Solid_reconstruction::internal
