// SPDX-License-Identifier: GPL-3.0-or-later
// STEP: a solid with its true curves and surfaces.

#include "io/step/Step_geometry.h"
#include "io/step/step.h"
#include "solid/Brep.h"
#include "support/Lists.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

double precision_for(const Brep& brep) {
  double largest = 0;
  for (const Brep::Edge_data& edge : brep.edges)
    largest = std::max({largest, length(edge.path.at(0)), length(edge.path.at(0.5))});
  return std::max(largest * margin::computed_factor, margin::least_length);
}

// STEP has a hole that touches the outer loop as a loop of its own.
std::vector<std::vector<Dart>> simple_loops(const Brep& brep, const Brep::Face_data& face) {
  if (!face.surface->is_plane()) return face.loops;
  std::vector<std::vector<Dart>> loops;
  for (const std::vector<Dart>& loop : face.loops) {
    std::vector<Dart> open;
    std::map<Vertex, std::ptrdiff_t> starts;
    for (const Dart dart : loop) {
      starts[brep.source(dart)] = static_cast<std::ptrdiff_t>(open.size());
      open.push_back(dart);
      const auto start = starts.find(brep.target(dart));
      if (start == starts.end()) continue;
      loops.emplace_back(open.begin() + start->second, open.end());
      open.resize(open.size() - loops.back().size());
      for (const Dart closed : loops.back()) starts.erase(brep.source(closed));
      // Readers place a loop by its first edge, which should be clear of the other.
      if (loops.back().size() < loop.size())
        std::rotate(loops.back().begin(),
                    loops.back().begin() + static_cast<std::ptrdiff_t>(loops.back().size() / 2),
                    loops.back().end());
    }
  }
  return loops;
}

class Brep_writer {
public:
  Brep_writer(const Brep& brep, const std::u32string& name)
      : brep_(brep),
        file_(name),
        geometry_(file_, precision_for(brep)),
        faces_(brep.shells.size(), [&](auto add) {
          for (const Face face : brep.faces.ids()) add(brep.faces[face].shell, face);
        }) {}

  std::string write(Unit unit) && {
    Table<Shell_id, std::vector<Reference>> cavities(brep_.shells.size());
    for (const Shell_id shell : brep_.shells.ids()) {
      if (brep_.shells[shell].is_cavity)
        cavities[brep_.body_of(shell)].push_back(
            file_.add("ORIENTED_CLOSED_SHELL('',*," + add_shell(shell) + ",.F.)"));
    }
    std::vector<Reference> bodies;
    for (const Shell_id shell : brep_.shells.ids()) {
      if (brep_.shells[shell].is_cavity) continue;
      const Reference outer = add_shell(shell);
      bodies.push_back(file_.add(cavities[shell].empty() ? "MANIFOLD_SOLID_BREP(''," + outer + ")"
                                                         : "BREP_WITH_VOIDS(''," + outer + "," +
                                                               list_of(cavities[shell]) + ")"));
    }
    return std::move(file_).finish(
        bodies, unit, std::max(2 * widest_gap_, margin::step_accuracy / millimetres(unit)));
  }

private:
  const Reference& vertex(Vertex v) {
    Reference& known = vertices_[v];
    if (known.empty())
      known = file_.add("VERTEX_POINT(''," + geometry_.point(brep_.places[v]) + ")");
    return known;
  }

  const Reference& edge(Edge id) {
    Reference& known = edges_[id];
    if (!known.empty()) return known;
    const auto& [ends, path] = brep_.edges[id];
    widest_gap_ = std::max({widest_gap_, length(path.at(0) - brep_.places[ends[0]]),
                            length(path.at(1) - brep_.places[ends[1]])});
    const Reference& start = vertex(ends[0]);
    const Reference& end = vertex(ends[1]);
    return known = file_.add("EDGE_CURVE(''," + start + "," + end + "," + geometry_.curve(path) +
                             ",.T.)");
  }

  Reference add_loop(const std::vector<Dart>& loop, bool is_reversed) {
    std::vector<Reference> edges;
    edges.reserve(loop.size());
    for (const Dart dart : loop)
      edges.push_back(file_.add("ORIENTED_EDGE('',*,*," + edge(edge_of(dart)) +
                                (is_forward(dart) != is_reversed ? ",.T.)" : ",.F.)")));
    if (is_reversed) std::reverse(edges.begin(), edges.end());
    return file_.add("EDGE_LOOP(''," + list_of(edges) + ")");
  }

  Places border_of(const Brep::Face_data& face) const {
    Places all;
    for (const std::vector<Dart>& loop : face.loops) {
      for (const Dart dart : loop) {
        const Places own = brep_.edges[edge_of(dart)].path.places();
        all.insert(all.end(), own.begin(), own.end());
      }
    }
    return all;
  }

  // Of a flat face, the one loop that runs counterclockwise.
  bool is_outer(const Brep::Face_data& face, const std::vector<Dart>& loop) const {
    if (!face.surface->is_plane()) return false;
    double area = 0;
    for (const Dart dart : loop) {
      const Places places = brep_.edges[edge_of(dart)].path.places();
      for (std::size_t i = 1; i < places.size(); ++i)
        area += dot(normal(brep_.places[brep_.source(loop[0])], places[i - 1], places[i]),
                    face.surface->axis) *
                (is_forward(dart) ? 1 : -1);
    }
    return area > 0;
  }

  // A whole surface needs a vertex, and so does an apex that a face goes round.
  std::optional<Place> lone_vertex_of(const Brep::Face_data& face) const {
    const Surface& surface = *face.surface;
    if (face.loops.empty()) return surface.at({0, surface.pole(0).value_or(0)});
    if (surface.kind == Surface::Kind::sphere || surface.period(0) == 0 ||
        (!surface.pole(0) && !surface.pole(1)))
      return std::nullopt;
    double turn = 0;
    for (const std::vector<Dart>& loop : face.loops) {
      for (const Dart dart : loop) {
        if (surface.pole_at(brep_.places[brep_.source(dart)], 4 * brep_.slack)) return std::nullopt;
        const std::vector<Uv> trace = surface.trace(brep_.edges[edge_of(dart)].path.places(), 0);
        turn += (trace.back()[0] - trace[0][0]) * (is_forward(dart) ? 1 : -1);
      }
    }
    const std::optional<double> pole = surface.pole(turn > 0 ? 1 : 0);
    return pole && std::abs(turn) > surface.period(0) / 2 ? std::optional(surface.at({0, *pole}))
                                                          : std::nullopt;
  }

  // The shell of a cavity is written as if it were solid, and then used the other way round.
  Reference add_face(const Brep::Face_data& face) {
    const bool is_reversed = face.faces_front == brep_.shells[face.shell].is_cavity;
    std::vector<Reference> bounds;
    for (const std::vector<Dart>& loop : simple_loops(brep_, face))
      bounds.push_back(
          file_.add((is_outer(face, loop) ? "FACE_OUTER_BOUND(''," : "FACE_BOUND('',") +
                    add_loop(loop, is_reversed) + ",.T.)"));
    if (const std::optional<Place> apex = lone_vertex_of(face)) {
      const Reference point = geometry_.point(*apex);
      bounds.push_back(file_.add(
          "FACE_BOUND(''," +
          file_.add("VERTEX_LOOP(''," + file_.add("VERTEX_POINT(''," + point + ")") + ")") +
          ",.T.)"));
    }
    return file_.add("ADVANCED_FACE(''," + list_of(bounds) + "," +
                     geometry_.surface(*face.surface, border_of(face)) +
                     (is_reversed ? ",.F.)" : ",.T.)"));
  }

  Reference add_shell(Shell_id shell) {
    vertices_.clear();
    edges_.clear();
    std::vector<Reference> faces;
    for (const Face face : faces_[shell]) faces.push_back(add_face(brep_.faces[face]));
    return file_.add("CLOSED_SHELL(''," + list_of(faces) + ")");
  }

  const Brep& brep_;
  Step_file file_;
  Step_geometry geometry_;
  Lists<Shell_id, Face> faces_;
  std::map<Vertex, Reference> vertices_;  // Of the current shell.
  std::map<Edge, Reference> edges_;
  double widest_gap_ = 0;  // Between a vertex and its curve.
};

}  // namespace

std::string write_step(const Brep& brep, const std::u32string& name, Unit unit) {
  return Brep_writer(brep, name).write(unit);
}

}  // namespace CGAL::Solid_reconstruction::internal
