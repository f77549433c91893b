// SPDX-License-Identifier: GPL-3.0-or-later
// STEP: the bodies of a solid with flat faces.

#include "io/step/step.h"

#include "fitting/conversions.h"
#include "fitting/margins.h"
#include "geometry/Box.h"
#include "geometry/numbers.h"
#include "io/step/Step_file.h"
#include "solid/bodies.h"

#include <algorithm>
#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

class Step_writer {
public:
  Step_writer(const Boundary& boundary, const std::u32string& name)
      : boundary_(boundary),
        points_(*boundary.points),
        bodies_(boundary),
        edges_(bodies_.sides.size()),
        file_(name) {}

  std::string write(Unit unit) && {
    std::vector<Reference> items;
    for (const Bodies::Body& body : bodies_.bodies) items.push_back(add_body(body));
    const double accuracy = std::max({2 * boundary_.deviation,
                                      points_.unscaled(points_.magnitude() * margin::step_digits),
                                      margin::step_accuracy / millimetres(unit)});
    return std::move(file_).finish(items, unit, accuracy);
  }

private:
  struct Vertex_entities {
    Reference point, vertex;
  };

  Reference add(const std::string& entity) { return file_.add(entity); }

  Reference add_point(const Point& p) {
    return add("CARTESIAN_POINT('',(" + real(p.x) + "," + real(p.y) + "," + real(p.z) + "))");
  }

  // It is made exactly and scaled to length 1, so that nothing is lost far from the origin.
  Reference add_direction(Vector<Rational> exact) {
    const Rational size = abs(exact.at[0]) + abs(exact.at[1]) + abs(exact.at[2]);
    Vector<double> v{};
    for (const Axis axis : axes) v[axis] = nearest_double(exact[axis] / size);
    v = v * (1 / length(v));
    return add("DIRECTION('',(" + real(v.at[0]) + "," + real(v.at[1]) + "," + real(v.at[2]) + "))");
  }

  const Vertex_entities& vertex(Vertex v) {
    const auto [entry, is_new] = vertices_.try_emplace(v);
    if (is_new) {
      entry->second.point = add_point(points_.point(v));
      entry->second.vertex = add("VERTEX_POINT(''," + entry->second.point + ")");
    }
    return entry->second;
  }

  Reference add_edge(Corner side, bool is_reversed) {
    Reference& edge = edges_[std::min(side, bodies_.sides[side].mate)];
    const bool is_first_use = edge.empty();
    if (is_first_use) {
      const auto [from, to] = bodies_.sides[side].ends;
      const Vertex_entities& start = vertex(from);
      const Reference end = vertex(to).vertex;
      const Reference direction = add_direction(points_.exact(to) - points_.exact(from));
      const Reference line =
          add("LINE(''," + start.point + "," + add("VECTOR(''," + direction + ",1.)") + ")");
      edge = add("EDGE_CURVE(''," + start.vertex + "," + end + "," + line + ",.T.)");
    }
    return add("ORIENTED_EDGE('',*,*," + edge + (is_first_use != is_reversed ? ",.T.)" : ",.F.)"));
  }

  Reference add_loop(Polygon loop, bool is_reversed) {
    std::vector<Reference> edges;
    Corner side = bodies_.first_corner[loop];
    do {
      edges.push_back(add_edge(side, is_reversed));
      side = bodies_.sides[side].next;
    } while (side != bodies_.first_corner[loop]);
    if (is_reversed) std::reverse(edges.begin(), edges.end());
    return add("EDGE_LOOP(''," + list_of(edges) + ")");
  }

  Reference add_plane(const Plane& plane, bool faces_front) {
    const auto [a, b, c] = plane.corners;
    Vector<Rational> origin = points_.exact(a);
    Vector<Rational> n = normal(origin, points_.exact(b), points_.exact(c));
    if (plane.fit) {
      n = {{plane.fit->normal.at[0], plane.fit->normal.at[1], plane.fit->normal.at[2]}};
      origin = origin - n * Rational(plane.fit->height(points_.approximate(a)));
    }
    const Rational& scale = points_.scale();
    const Reference location =
        add_point({origin.at[0] / scale, origin.at[1] / scale, origin.at[2] / scale});
    const Reference axis = add_direction(n * Rational(faces_front ? 1 : -1));
    Vector<Rational> across;
    across[next(plane.axis)] = 1;
    const Reference reference = add_direction(cross(n, across));
    return add("PLANE(''," +
               add("AXIS2_PLACEMENT_3D(''," + location + "," + axis + "," + reference + ")") + ")");
  }

  Reference add_face(const Bodies::Face_loops& loops, bool is_reversed) {
    std::vector<Reference> bounds;
    for (const Polygon loop : loops)
      bounds.push_back(add((bounds.empty() ? "FACE_OUTER_BOUND(''," : "FACE_BOUND('',") +
                           add_loop(loop, is_reversed) + ",.T.)"));
    const Boundary::Facet& facet = boundary_.facets[bodies_.facet_of(loops[0], boundary_)];
    return add("ADVANCED_FACE(''," + list_of(bounds) + "," +
               add_plane(facet.plane, facet.faces_front != is_reversed) + ",.T.)");
  }

  // The shell of a cavity is written as if it were solid, and then used the other way round.
  Reference add_shell(const Bodies::Shell& shell, bool is_cavity) {
    vertices_.clear();
    std::vector<Reference> faces;
    for (const Bodies::Face_loops& facet : shell) faces.push_back(add_face(facet, is_cavity));
    const Reference closed = add("CLOSED_SHELL(''," + list_of(faces) + ")");
    return is_cavity ? add("ORIENTED_CLOSED_SHELL('',*," + closed + ",.F.)") : closed;
  }

  Reference add_body(const Bodies::Body& body) {
    const Reference outer = add_shell(body[0], false);
    std::vector<Reference> cavities;
    for (std::size_t i = 1; i < body.size(); ++i) cavities.push_back(add_shell(body[i], true));
    if (cavities.empty()) return add("MANIFOLD_SOLID_BREP(''," + outer + ")");
    return add("BREP_WITH_VOIDS(''," + outer + "," + list_of(cavities) + ")");
  }

  const Boundary& boundary_;
  const Point_set& points_;
  const Bodies bodies_;
  Table<Corner, Reference> edges_;              // At the least side of an edge.
  std::map<Vertex, Vertex_entities> vertices_;  // Of the current shell.
  Step_file file_;
};

}  // namespace

std::string write_step(const Solid& solid, const std::u32string& name, Unit unit) {
  return Step_writer(solid.boundary(), name).write(unit);
}

}  // namespace CGAL::Solid_reconstruction::internal
