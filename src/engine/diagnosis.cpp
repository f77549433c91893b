// SPDX-License-Identifier: GPL-3.0-or-later
#include "engine/diagnosis.h"

#include "decision/conflict.h"
#include "decision/rules.h"
#include "solid/Findings.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr std::size_t most_edges_named = 6;
constexpr std::size_t most_edges_marked = 300;

Diagnostic open_vertex(const Skeleton& skeleton, Vertex v) {
  const Span<const Dart> darts = skeleton.darts_from[v];
  const Point place = skeleton.points.point(v);
  Diagnostic diagnostic = diagnostic_of(Diagnostic_kind::open_vertex, "", {place});
  diagnostic.message = (darts.size() == 1 ? "only one edge ends at " : "only two edges meet at ") +
                       to_string(place) + ", where a corner needs three: the one " +
                       describe(skeleton, edge_of(darts[0]));
  if (darts.size() == 2)
    diagnostic.message += " and the one " + describe(skeleton, edge_of(darts[1]));
  for (const Dart dart : darts)
    diagnostic.edges.push_back({place, skeleton.points.point(skeleton.target(dart))});
  return diagnostic;
}

template <class Counts>
bool has_faces_enough(const Face_complex& complex, Edge edge, Span<const Face> faces,
                      Counts counts) {
  const Role role = complex.skeleton.edges[edge].role;
  return !needs_faces(role) || has_faces_for(complex, role, faces, counts);
}

Diagnostic bare_edge(const Skeleton& skeleton, Edge edge, std::size_t faces) {
  const char* const what = faces == 0   ? " lies on no flat loop of edges"
                           : faces == 1 ? " borders only one flat loop of edges, and needs two"
                                        : " is no crease: all its faces lie in one plane";
  return at_segment(Diagnostic_kind::bare_edge, "the edge " + describe(skeleton, edge) + what,
                    skeleton.points, skeleton.edges[edge].ends);
}

Diagnostic describe(const Skeleton& skeleton, const Conflict& conflict, const Options& options) {
  Diagnostic diagnostic = diagnostic_of(Diagnostic_kind::conflict, "");
  std::vector<Given_point> given;
  for (const Pin& pin : conflict.pins) {
    if (pin.point != none<Given_point>) given.push_back(pin.point);
  }
  sort_unique(given);
  std::string demands;
  const auto add = [&](const std::string& demand) {
    demands += (demands.empty() ? "" : "; ") + demand;
  };
  for (const Given_point point : given) {
    const std::size_t i = number(point);
    const bool is_solid = i < options.solid_points.size();
    diagnostic.at.push_back(is_solid ? options.solid_points[i]
                                     : options.empty_points[i - options.solid_points.size()]);
    add((is_solid ? "material all around " : "no material at ") + to_string(diagnostic.at.back()));
  }
  for (std::size_t i = 0; i < std::min(conflict.edges.size(), most_edges_marked); ++i) {
    if (i < most_edges_named) add("the edge " + describe(skeleton, conflict.edges[i]));
    mark(diagnostic, skeleton.points, skeleton.edges[conflict.edges[i]].ends);
  }
  if (conflict.edges.size() > most_edges_named)
    add(std::to_string(conflict.edges.size() - most_edges_named) + " more edges");
  if (demands.empty())
    return diagnostic_of(Diagnostic_kind::no_block,
                         "the edges enclose no space that could be material");
  const bool is_single = given.size() + conflict.edges.size() == 1;
  diagnostic.message = (is_single ? "nothing that the edges enclose has "
                                  : "nothing that the edges enclose has all of these: ") +
                       demands;
  return diagnostic;
}

Diagnostic describe(const Skeleton& skeleton, Contact_place contact) {
  const std::string lead = "solids fit, but none is manifold: the first touches itself ";
  if (contact.edge != none<Edge>) {
    return at_segment(Diagnostic_kind::not_manifold,
                      lead + "along the edge " + describe(skeleton, contact.edge), skeleton.points,
                      skeleton.edges[contact.edge].ends);
  }
  const Point place = skeleton.points.point(contact.vertex);
  return diagnostic_of(Diagnostic_kind::not_manifold, lead + "at " + to_string(place), {place});
}

// Marks a corner of two of the bodies.
Diagnostic describe_bodies(const Face_complex& complex, const Cell_complex& cells,
                           const Selection& selection, bool manifold) {
  Disjoint_sets<Block> bodies = find_bodies(cells, selection);
  std::vector<Block> seen;
  std::vector<Point> places;
  for (const Face face : cells.sides.ids()) {
    if (!is_active(cells, selection, face)) continue;
    const auto [front, back] = cells.sides[face];
    const Block body = bodies.find(selection[front] ? front : back);
    if (seen.size() == 2 || (seen.size() == 1 && seen[0] == body)) continue;
    seen.push_back(body);
    places.push_back(
        complex.skeleton.points.point(complex.skeleton.source(complex.faces[face].border[0])));
  }
  return diagnostic_of(Diagnostic_kind::not_connected,
                       std::string(manifold ? "manifold " : "") +
                           "solids fit, but none is connected: the first has one body at " +
                           to_string(places.front()) + " and another at " +
                           to_string(places.back()),
                       places);
}

// An edge that may be flat may also end within a face, so it is blamed only if it has none.
std::vector<Vertex> find_open_vertices(const Skeleton& skeleton, const Table<Edge, bool>& is_bare) {
  std::vector<Vertex> open;
  for (const Vertex v : skeleton.points.ids()) {
    const Span<const Dart> darts = skeleton.darts_from[v];
    const auto needs_a_corner = [&](Dart dart) {
      return skeleton.edges[edge_of(dart)].role == Role::certain || is_bare[edge_of(dart)];
    };
    if (darts.size() > 2 || std::none_of(darts.begin(), darts.end(), needs_a_corner)) continue;
    if (darts.size() == 1 || !skeleton.is_straight(darts[0], darts[1])) open.push_back(v);
  }
  return open;
}

Diagnostic pierced_face(const Skeleton& skeleton, Edge culprit, Edge victim) {
  Diagnostic diagnostic = at_segment(Diagnostic_kind::pierced_face,
                                     "the edge " + describe(skeleton, culprit) +
                                         " passes through a face that the edge " +
                                         describe(skeleton, victim) + " needs",
                                     skeleton.points, skeleton.edges[culprit].ends);
  mark(diagnostic, skeleton.points, skeleton.edges[victim].ends);
  return diagnostic;
}

}  // namespace

// Only the most telling kind of fault is reported, since the others mostly follow from it.
Faults find_local_faults(const Face_complex& complex, const std::vector<Piercing>& piercings) {
  const Skeleton& skeleton = complex.skeleton;
  Table<Face, Edge> pierced_by(complex.faces.size(), none<Edge>);
  for (const Piercing& piercing : piercings) {
    if (piercing.rules_out) pierced_by[piercing.face] = piercing.edge;
  }
  const auto is_whole = [&](Face face) { return pierced_by[face] == none<Edge>; };
  const Lists<Edge, Face> faces_at = faces_at_edges(complex);
  Faults faults;
  Findings bare;
  Findings pierced;
  Table<Edge, bool> is_bare(skeleton.edges.size(), false);
  Table<Edge, bool> is_blamed(skeleton.edges.size(), false);
  std::vector<Edge> culprits;
  bool may_lie_flat = false;
  for (const Edge edge : faces_at.ids()) {
    const Span<const Face> faces = faces_at[edge];
    if (has_faces_enough(complex, edge, faces, is_whole)) continue;
    ++faults.severity;
    may_lie_flat = may_lie_flat || has_faces_for(complex, Role::on_surface, faces, is_whole);
    is_bare[edge] = !has_faces_enough(complex, edge, faces, [](Face) { return true; });
    if (is_bare[edge]) {
      bare.add([&] { return bare_edge(skeleton, edge, faces.size()); });
      faults.edges.push_back(edge);
    } else if (const Edge culprit =
                   pierced_by[*std::find_if_not(faces.begin(), faces.end(), is_whole)];
               !is_blamed[culprit]) {
      is_blamed[culprit] = true;
      pierced.add([&] { return pierced_face(skeleton, culprit, edge); });
      culprits.push_back(culprit);
    }
  }
  std::copy_if(culprits.begin(), culprits.end(), std::back_inserter(faults.edges),
               [&](Edge edge) { return !is_bare[edge]; });
  faults.open_vertices = find_open_vertices(skeleton, is_bare);
  faults.flat_edges_may_mend = may_lie_flat || faults.open_vertices.size() > faults.severity;
  faults.severity = std::max(faults.severity, faults.open_vertices.size());
  Findings open;
  for (const Vertex v : faults.open_vertices) open.add([&] { return open_vertex(skeleton, v); });
  faults.diagnostics = std::move(!open.empty() ? open : !bare.empty() ? bare : pierced).take();
  return faults;
}

Faults find_forced_crossings(const Face_complex& complex, const Table<Face, bool>& is_forced,
                             const std::vector<Crossing>& crossings) {
  const Point_set& points = complex.skeleton.points;
  Faults faults;
  Findings findings;
  for (const Crossing& crossing : crossings) {
    if (!is_forced[crossing.faces[0]] || !is_forced[crossing.faces[1]]) continue;
    findings.add([&] {
      return at_segment(Diagnostic_kind::crossing_faces,
                        "two faces that are both needed cross " + describe(points, crossing.ends) +
                            ", where there is no edge",
                        points, crossing.ends);
    });
    for (const Vertex v : crossing.ends) {
      for (const Dart dart : complex.skeleton.darts_from[v]) faults.edges.push_back(edge_of(dart));
    }
  }
  faults.severity = findings.size();
  faults.diagnostics = std::move(findings).take();
  return faults;
}

// Gives up one wish after another, and blames the one without which there is a solid.
Faults explain(const Face_complex& complex, const Decision& decision, const Options& options,
               Monitor& monitor) {
  Problem problem = decision.all().split().problem;
  std::vector<Edge> suspects = decision.all().suspects();
  while (problem.connected || problem.manifold) {
    const bool was_connected = std::exchange(problem.connected, false);
    if (!was_connected) problem.manifold = false;
    Solution_space space(problem, monitor);
    if (space.find_first(monitor)) {
      const Selection selection = space.selection(space.first());
      return {
          {was_connected ? describe_bodies(complex, *problem.complex, selection, problem.manifold)
                         : describe(complex.skeleton, find_contact(*problem.complex, selection))},
          {},
          {},
          true,
          1};
    }
    suspects = space.suspects();
  }
  bool is_due_to_points = false;
  if (!problem.pins.empty()) {
    Solution_space space({problem.complex, {}, false, false, problem.demands}, monitor);
    is_due_to_points = space.find_first(monitor);
    if (!is_due_to_points) {
      problem.pins.clear();
      suspects = space.suspects();
    }
  }
  const Conflict conflict = find_conflict(problem, suspects, monitor);
  return {{describe(complex.skeleton, conflict, options)},
          {},
          conflict.edges,
          is_due_to_points,
          1,
          conflict.claims};
}

}  // namespace CGAL::Solid_reconstruction::internal
