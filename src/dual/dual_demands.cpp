// SPDX-License-Identifier: GPL-3.0-or-later
#include "dual/dual_demands.h"

#include "decision/rules.h"
#include "fitting/conversions.h"
#include "geometry/constructions.h"
#include "support/Disjoint_sets.h"

#include <map>
#include <set>

namespace CGAL::Solid_reconstruction::internal {

namespace {

// None for a face whose plane the complex does not have.
Table<Face, Plane_id> planes_of_faces(const Dual_graph& graph, const Face_complex& complex) {
  std::map<Equation, Plane_id> ids;
  for (const Plane_id id : complex.planes.ids())
    ids.emplace(Equation(complex.skeleton.points, complex.planes[id]), id);
  Table<Face, Plane_id> plane_of;
  for (const Equation& plane : graph.planes)
    plane_of.add(ids.count(plane) != 0 ? ids.at(plane) : none<Plane_id>);
  return plane_of;
}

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
        plane_of_(planes_of_faces(graph, *result.complex)),
        has_edge_(graph.arcs.size()) {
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
        result_.demands.push_back({{Term::active(face, false)}});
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
              {{Term::active(cells_.face(a), false), Term::active(cells_.face(b), false)}});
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

// The plane of a face, and those of its neighbours.
using Neighbourhood = std::pair<Plane_id, std::set<Plane_id>>;

std::set<Neighbourhood> neighbourhoods_of(const Dual_graph& graph, const Face_complex& complex) {
  const Table<Face, Plane_id> plane_of = planes_of_faces(graph, complex);
  std::set<Neighbourhood> all;
  for (const Face face : graph.planes.ids()) {
    std::set<Plane_id> neighbours;
    for (const Dual_graph::Step& step : graph.around[face]) neighbours.insert(plane_of[step.to]);
    all.emplace(plane_of[face], std::move(neighbours));
  }
  return all;
}

// A face of a solid, which may be made of several virtual ones.
struct Whole_face {
  std::set<Plane_id> neighbours;
  std::set<Face> surroundings;   // All virtual faces at its edges. Their states fix it.
  bool depends_on_side = false;  // Its neighbours would change if the material were on the other.
};

// By one of their virtual faces.
std::map<Face, Whole_face> whole_faces_of(const Cell_complex& cells, const Selection& selection) {
  const auto active_at = [&](Edge edge) {
    std::vector<Wing> wings;
    std::copy_if(cells.rings[edge].begin(), cells.rings[edge].end(), std::back_inserter(wings),
                 [&](Wing wing) { return is_active(cells, selection, cells.face(wing)); });
    return wings;
  };
  Disjoint_sets<Face> parts(cells.sides.size());
  for (const Edge edge : cells.rings.ids()) {
    const std::vector<Wing> wings = active_at(edge);
    if (wings.size() == 2 && cells.plane(wings[0]) == cells.plane(wings[1]))
      parts.unite(cells.face(wings[0]), cells.face(wings[1]));
  }
  std::map<Face, Whole_face> faces;
  for (const Edge edge : cells.rings.ids()) {
    const std::vector<Wing> wings = active_at(edge);
    for (std::size_t i = 0, n = wings.size(); i < n; ++i) {
      Whole_face& face = faces[parts.find(cells.face(wings[i]))];
      const Plane_id next = cells.plane(wings[(i + 1) % n]);
      if (next != cells.plane(wings[i])) face.neighbours.insert(next);
      if (next != cells.plane(wings[(i + n - 1) % n])) face.depends_on_side = true;
      for (const Wing wing : cells.rings[edge]) face.surroundings.insert(cells.face(wing));
    }
  }
  return faces;
}

}  // namespace

void add_demands(const Dual_graph& graph, const Near_vertices& near, const Candidates& candidates,
                 const Deduction& known, Reconstruction& result, Monitor& monitor) {
  // Where no edge has a choice of faces there is nothing to forbid.
  bool has_choice = !known.is_complete();
  for (const Edge edge : result.cells.rings.ids())
    has_choice = has_choice || result.cells.rings[edge].size() > 2;
  if (has_choice) Dual_demands(graph, near, candidates, known, result).add(monitor);
}

Demands refute_faces(const Dual_graph& graph, const Reconstruction& result,
                     const Selection& selection) {
  const std::set<Neighbourhood> wanted = neighbourhoods_of(graph, *result.complex);
  Demands refutations;
  for (const auto& [id, face] : whole_faces_of(result.cells, selection)) {
    if (face.depends_on_side ||
        wanted.count({result.complex->faces[id].plane, face.neighbours}) != 0)
      continue;
    Demand& refutation = refutations.emplace_back(Demand{{}});
    for (const Face other : face.surroundings) {
      const bool is_on_boundary = is_active(result.cells, selection, other);
      // An edge of a manifold has two faces, so there the active ones settle the rest.
      if (is_on_boundary || !result.options.manifold)
        refutation.terms.push_back(Term::active(other, !is_on_boundary));
    }
  }
  return refutations;
}

}  // namespace CGAL::Solid_reconstruction::internal
