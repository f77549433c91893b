// SPDX-License-Identifier: GPL-3.0-or-later
// From a mesh to its dual, and the validator.

#include <CGAL/Solid_reconstruction/check.h>

#include "dual/matching.h"
#include "solid/Mesh_topology.h"
#include "support/Diagnostic_kind.h"

namespace CGAL::Solid_reconstruction {

using namespace internal;

Derived_dual derive_dual(const Mesh& mesh) {
  Findings faults;
  Monitor monitor({}, mesh.polygons.size());
  const Dual_graph graph = Dual_graph(Mesh_topology(mesh, faults, monitor));
  Derived_dual derived{{}, std::move(faults).take()};
  derived.dual.planes.reserve(graph.planes.size());
  for (const auto& [n, offset] : graph.planes)
    derived.dual.planes.push_back({n.at[0], n.at[1], n.at[2], offset});
  for (const auto& [a, b] : graph.arcs) derived.dual.adjacent.push_back({number(a), number(b)});
  return derived;
}

std::vector<Diagnostic> check(const Dual& dual, const Mesh& mesh) {
  if (std::optional<Diagnostic> fault = find_malformed(dual)) return {*fault};
  Findings faults;
  Monitor monitor({}, mesh.polygons.size());
  const Mesh_topology topology(mesh, faults, monitor);
  if (!faults.empty()) return std::move(faults).take();
  const Matching matching = match(Dual_graph(dual), Dual_graph(topology), monitor);
  if (matching.holds()) return {};
  const std::string likeness = matching.planes_differ ? "plane" : "plane and neighbours";
  for (const Face face : matching.unmatched_wanted)
    faults.add([&] {
      return about_faces(Diagnostic_kind::missing_face,
                         "the solid lacks a face with the " + likeness + " of ", {face}, "");
    });
  for (const Face face : matching.unmatched_found) {
    faults.add([&] {
      const Triangle& corners = topology.planes[face].corners;
      const std::vector<Point> places = topology.points.points({corners.begin(), corners.end()});
      return diagnostic_of(Diagnostic_kind::extra_face,
                           "the dual lacks a face with the " + likeness + " of the one through " +
                               to_string(places[0]) + ", " + to_string(places[1]) + " and " +
                               to_string(places[2]),
                           places);
    });
  }
  if (faults.empty())
    return {diagnostic_of(Diagnostic_kind::missing_face,
                          "the faces of the solid are joined in another way")};
  return std::move(faults).take();
}

}  // namespace CGAL::Solid_reconstruction
