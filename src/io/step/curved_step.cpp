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

  // The shell of a cavity is written as if it were solid, and then used the other way round.
  Reference add_face(const Brep::Face_data& face) {
    const bool is_reversed = face.faces_front == brep_.shells[face.shell].is_cavity;
    std::vector<Reference> bounds;
    for (const std::vector<Dart>& loop : face.loops)
      bounds.push_back(
          file_.add((is_outer(face, loop) ? "FACE_OUTER_BOUND(''," : "FACE_BOUND('',") +
                    add_loop(loop, is_reversed) + ",.T.)"));
    if (bounds.empty()) {
      const Reference point =
          geometry_.point(face.surface->at({0, face.surface->pole(0).value_or(0)}));
      bounds.push_back(file_.add(
          "FACE_BOUND(''," +
          file_.add("VERTEX_LOOP(''," + file_.add("VERTEX_POINT(''," + point + ")") + ")") +
          ",.T.)"));
    }
    return file_.add("ADVANCED_FACE(''," + list_of(bounds) + "," +
                     geometry_.surface(*face.surface) + (is_reversed ? ",.F.)" : ",.T.)"));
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
