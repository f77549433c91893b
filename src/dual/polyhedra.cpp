// SPDX-License-Identifier: GPL-3.0-or-later
#include "dual/polyhedra.h"

#include "complex/input_checks.h"
#include "dual/matching.h"
#include "geometry/constructions.h"
#include "geometry/conversions.h"
#include "solid/bodies.h"

#include <map>
#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr std::size_t usual_work = 200'000;  // In faces of solids that are validated.

// The engine knows nothing of the graph. These demands tell it which planes may meet where, and
// which must. They leave out which of several faces in one plane is meant.
class Dual_demands {
public:
  Dual_demands(const Dual_graph& graph, const Near_vertices& near, const Candidates& candidates,
               const Deduction& known, Reconstruction& result)
      : graph_(graph),
        near_(near),
        candidates_(candidates),
        known_(known),
        result_(result),
        cells_(result.cells),
        points_(result.complex->skeleton.points),
        has_edge_(graph.arcs.size()) {
    std::map<Equation, Plane_id> ids;
    for (const Plane_id id : result.complex->planes.ids())
      ids.emplace(Equation(points_, result.complex->planes[id]), id);
    for (const Equation& plane : graph.planes)
      plane_of_.add(ids.count(plane) != 0 ? ids.at(plane) : none<Plane_id>);
    for (const Edge edge : candidates.edges.ids()) {
      const auto [a, b] = graph.arcs[candidates.edges[edge].arc];
      if (known[edge] != Presence::absent)
        between_[std::minmax(plane_of_[a], plane_of_[b])].push_back(edge);
    }
  }

  void add(Monitor& monitor) {
    Table<Plane_id, bool> is_wanted(result_.complex->planes.size(), false);
    for (const Plane_id plane : plane_of_) {
      if (plane != none<Plane_id>) is_wanted[plane] = true;
    }
    for (const Face face : cells_.sides.ids()) {
      if (!is_wanted[result_.complex->faces[face].plane] &&
          cells_.sides[face].front != cells_.sides[face].back)
        result_.demands.push_back({{Term::active(face, false)}, 0});
    }
    for (const Edge edge : cells_.rings.ids()) {
      monitor.check_sometimes(number(edge));
      if (cells_.rings[edge].size() > 2 || cells_.roles[edge] == Role::optional) add_for(edge);
    }
    for (const Adjacency arc : graph_.arcs.ids()) {
      const Span<const Edge> line = candidates_.on_line[arc];
      const auto is_present = [&](Edge edge) { return known_[edge] == Presence::present; };
      if (is_seen_whole(arc) && std::none_of(line.begin(), line.end(), is_present))
        result_.demands.push_back(std::move(has_edge_[arc]));
    }
  }

private:
  // Else another arc may have made one of its edges certain, which is then not looked at.
  bool is_seen_whole(Adjacency arc) const {
    const auto [a, b] = graph_.arcs[arc];
    const auto line = between_.find(std::minmax(plane_of_[a], plane_of_[b]));
    return !has_edge_[arc].terms.empty() &&
           std::none_of(line->second.begin(), line->second.end(),
                        [&](Edge edge) { return known_[edge] == Presence::present; });
  }

  bool covers(Edge candidate, const Point& place) const {
    const Point& a = near_.points[number(candidates_.edges[candidate].ends[0])];
    const Point& b = near_.points[number(candidates_.edges[candidate].ends[1])];
    const Rational Point::*const along = a.x != b.x   ? &Point::x
                                         : a.y != b.y ? &Point::y
                                                      : &Point::z;
    return a.*along <= place.*along && place.*along <= b.*along;
  }

  void add_for(Edge edge) {
    const Point middle =
        to_point(middle_point(points_, cells_.ends[edge]) * Rational(1 / points_.scale()));
    for (const Wing a : cells_.rings[edge]) {
      for (const Wing b : cells_.rings[edge]) {
        if (cells_.plane(a) >= cells_.plane(b)) continue;
        bool may_meet = false;
        for (const Edge candidate : between_[{cells_.plane(a), cells_.plane(b)}]) {
          if (!covers(candidate, middle)) continue;
          may_meet = true;
          has_edge_[candidates_.edges[candidate].arc].terms.push_back(Term::crease(edge));
        }
        if (!may_meet && result_.options.manifold)
          result_.demands.push_back(
              {{Term::active(cells_.face(a), false), Term::active(cells_.face(b), false)}, 0});
      }
    }
  }

  const Dual_graph& graph_;
  const Near_vertices& near_;
  const Candidates& candidates_;
  const Deduction& known_;
  Reconstruction& result_;
  const Cell_complex& cells_;
  const Point_set& points_;
  Table<Face, Plane_id> plane_of_;
  std::map<std::pair<Plane_id, Plane_id>, std::vector<Edge>> between_;
  Table<Adjacency, Demand> has_edge_;
};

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

void keep_valid_solids(const Dual_graph& graph, Polyhedra& found, Monitor& monitor) {
  Reconstruction& result = *found.attempt;
  std::optional<Decision::Position> position = result.decision->first();
  const std::size_t most = std::max<std::size_t>(20, usual_work / graph.planes.size());
  for (std::size_t i = 0; position && (i < most || result.options.count_all); ++i) {
    const Solid solid(std::make_shared<Boundary>(
        boundary_of(result.complex, result.cells, result.decision->selection(*position), 0)));
    const Dual_graph own = dual_of(solid, monitor);
    Matching matching = match(graph, own, monitor);
    if (matching.unmatched_wanted.empty() && !matching.holds())
      matching.unmatched_wanted = faces_in_planes_of(matching.unmatched_found, own, graph);
    if (matching.holds()) {
      if (result.listed.empty()) found.face_of = std::move(matching.wanted_of);
      result.listed.push_back(solid);
    } else if (i == 0 || matching.unmatched_wanted.size() < found.unmatched.size()) {
      found.unmatched = std::move(matching.unmatched_wanted);
    }
    position = result.decision->next(*position, monitor);
  }
  result.count.is_exact = !position;
}

}  // namespace

Polyhedra find_polyhedra(const Dual_graph& graph, const Near_vertices& near,
                         const Candidates& candidates, const Deduction& known,
                         const Options& options, Monitor& monitor) {
  Raw_edges edges{
      Point_set(near.points), {}, ""};  // The origins are arcs, which mean nothing to the user.
  for (const Edge edge : candidates.edges.ids()) {
    if (known[edge] == Presence::absent) continue;
    edges.edges.push_back({candidates.edges[edge].ends,
                           known[edge] == Presence::present ? Role::certain : Role::optional,
                           number(candidates.edges[edge].arc) + 1});
  }
  const auto add_demands = [&](Reconstruction& result, std::vector<Pin>& /*pins*/) {
    // Where no edge has a choice of faces there is nothing to forbid.
    const auto ids = result.cells.rings.ids();
    bool has_choice = !known.is_complete();
    for (const Edge edge : ids) has_choice = has_choice || result.cells.rings[edge].size() > 2;
    if (has_choice) Dual_demands(graph, near, candidates, known, result).add(monitor);
  };
  Polyhedra found{
      begin_trial(merge_duplicates(std::move(edges)), {}, options, monitor, add_demands).finish(),
      {},
      {}};
  Reconstruction& result = *found.attempt;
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
