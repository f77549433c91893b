// SPDX-License-Identifier: GPL-3.0-or-later
#include "dual/polyhedra.h"

#include "complex/input_checks.h"
#include "dual/dual_demands.h"
#include "dual/matching.h"
#include "solid/bodies.h"

#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr std::size_t usual_work = 200'000;  // In faces of solids that are validated.

// That of a manifold has its faces in the order of the facets.
Dual_graph dual_of(const Solid& solid, Monitor& monitor) {
  Findings faults;
  if (!solid.is_manifold())
    return Dual_graph(Mesh_topology(solid.mesh(Mesh_faces::triangles), faults, monitor));
  const Boundary& boundary = solid.boundary();
  const Bodies bodies(boundary);
  const auto face_of = [&](const Glued_side& side) {
    return to_id<Face>(bodies.facet_of(side.polygon, boundary));
  };
  std::vector<Face_pair> pairs;
  for (const Glued_side& side : bodies.sides) {
    if (face_of(side) < face_of(bodies.sides[side.mate]))
      pairs.push_back({face_of(side), face_of(bodies.sides[side.mate])});
  }
  Table<Face, Equation> planes;
  planes.reserve(boundary.facets.size());
  for (const Boundary::Facet& facet : boundary.facets)
    planes.add(Equation(*boundary.points, facet.plane));
  return {std::move(planes), std::move(pairs)};
}

// A solid has a face too many where one that is wanted has fallen apart.
std::vector<Face> faces_in_planes_of(const std::vector<Face>& extra, const Dual_graph& found,
                                     const Dual_graph& wanted) {
  std::set<Equation> planes;
  for (const Face face : extra) planes.insert(found.planes[face]);
  std::vector<Face> faces;
  for (const Face face : wanted.planes.ids()) {
    if (planes.count(wanted.planes[face]) != 0) faces.push_back(face);
  }
  return faces;
}

// Returns whether the solid has the dual.
bool keep_if_valid(const Dual_graph& graph, const Selection& selection, Polyhedra& found,
                   Monitor& monitor) {
  Reconstruction& result = *found.result;
  const Solid solid(
      std::make_shared<Boundary>(boundary_of(result.complex, result.cells, selection, 0)));
  const Dual_graph own = dual_of(solid, monitor);
  Matching matching = match(graph, own, monitor);
  if (matching.holds()) {
    if (result.listed.empty()) found.face_of = std::move(matching.wanted_of);
    result.listed.push_back(solid);
    return true;
  }
  if (matching.unmatched_wanted.empty())
    matching.unmatched_wanted = faces_in_planes_of(matching.unmatched_found, own, graph);
  if (found.unmatched.empty() || matching.unmatched_wanted.size() < found.unmatched.size())
    found.unmatched = std::move(matching.unmatched_wanted);
  return false;
}

void keep_valid_solids(const Dual_graph& graph, Polyhedra& found, Monitor& monitor) {
  Reconstruction& result = *found.result;
  const Problem problem = result.decision->all().split().problem;
  const std::size_t most = std::max<std::size_t>(20, usual_work / graph.planes.size());
  std::set<std::vector<bool>> seen;
  std::optional<Decision::Position> position = result.decision->first();
  for (std::size_t i = 0; position && (i < most || result.options.count_all); ++i) {
    const Selection selection = result.decision->selection(*position);
    const bool is_wrong = seen.emplace(selection.begin(), selection.end()).second &&
                          !keep_if_valid(graph, selection, found, monitor);
    const Demands learnt = is_wrong ? refute_faces(graph, result, selection) : Demands();
    result.demands.insert(result.demands.end(), learnt.begin(), learnt.end());
    position = learnt.empty() ? result.decision->next(*position, monitor)
                              : result.decision.emplace(problem, monitor).first();
  }
  result.count.is_exact = !position;
}

}  // namespace

Polyhedra find_polyhedra(const Dual_graph& graph, const Near_vertices& near,
                         const Candidates& candidates, const Deduction& known,
                         const Options& options, Monitor& monitor) {
  Raw_edges edges{Point_set(near.points), {}, ""};
  for (const Edge edge : candidates.edges.ids()) {
    if (known[edge] == Presence::absent) continue;
    edges.edges.push_back({candidates.edges[edge].ends,
                           known[edge] == Presence::present ? Role::certain : Role::optional,
                           candidates.edges[edge].arc});
  }
  const auto demand = [&](Reconstruction& result, std::vector<Pin>& /*pins*/) {
    add_demands(graph, near, candidates, known, result, monitor);
  };
  Polyhedra found{
      begin_attempt(merge_duplicates(std::move(edges)), {}, options, monitor, demand).finish(),
      {},
      {}};
  Reconstruction& result = *found.result;
  if (!result.has_solid()) return found;
  monitor.begin_stage("validation");
  result.count.is_exact = false;
  try {
    keep_valid_solids(graph, found, monitor);
  } catch (const Stopped&) {
    if (result.listed.empty()) throw;
  }
  result.decision.reset();
  return found;
}

}  // namespace CGAL::Solid_reconstruction::internal
