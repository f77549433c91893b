// SPDX-License-Identifier: GPL-3.0-or-later
// STEP: the bodies of a solid, of planes, cylinders and cones.

#include "io/step/step.h"

#include "fitting/conversions.h"
#include "fitting/margins.h"
#include "geometry/Box.h"
#include "geometry/numbers.h"
#include "io/step/Step_file.h"
#include "solid/True_faces.h"

#include <algorithm>
#include <map>
#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

class Step_writer {
public:
  Step_writer(const Boundary& boundary, const std::u32string& name)
      : boundary_(boundary),
        points_(*boundary.points),
        solid_(boundary),
        bodies_(solid_.bodies),
        edges_(bodies_.sides.size()),
        file_(name) {}

  std::string write(Unit unit) && {
    std::vector<Reference> items;
    for (const Bodies::Body& body : bodies_.bodies) items.push_back(add_body(body));
    const double accuracy = std::max({2 * boundary_.deviation, 2 * farthest_,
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

  Reference add_placement(const Vector<double>& origin, const Vector<double>& axis,
                          const Vector<double>& across) {
    const Reference location = add_point(rounded(origin, 0));
    const Reference main = add_direction(to_vector(rounded(axis, 0)));
    return add("AXIS2_PLACEMENT_3D(''," + location + "," + main + "," +
               add_direction(to_vector(rounded(across, 0))) + ")");
  }

  // The sides at a surface that is written as facets stay straight.
  const Ellipse* true_curve_of(Corner side) const {
    return solid_.faces[solid_.face_of(side)].surface || solid_.faces[solid_.across(side)].surface
               ? solid_.ellipse_of(side)
               : nullptr;
  }

  // It runs the way that the side does.
  Reference add_curve(Corner side) {
    const Ellipse* const ellipse = true_curve_of(side);
    if (ellipse == nullptr) {
      const auto [from, to] = bodies_.sides[side].ends;
      const Reference direction = add_direction(points_.exact(to) - points_.exact(from));
      return add("LINE(''," + vertex(from).point + "," + add("VECTOR(''," + direction + ",1.)") +
                 ")");
    }
    const auto [centre, first, second] = *ellipse;
    const double sense =
        dot(ellipse->normal(), normal(centre, solid_.from(side), solid_.to(side))) > 0 ? 1 : -1;
    const double angle =
        ellipse->is_circle()
            ? 0
            : std::atan2(2 * dot(first, second), dot(first, first) - dot(second, second)) / 2;
    const Vector<double> major = ellipse->at(angle) - centre;
    const std::string data =
        "(''," + add_placement(centre, ellipse->normal() * sense, unit(major)) + "," +
        real(rounded(length(major), margin::short_computation * length(major)));
    return add(ellipse->is_circle()
                   ? "CIRCLE" + data + ")"
                   : "ELLIPSE" + data + "," +
                         real(length(ellipse->at(angle + half_turn / 2) - centre)) + ")");
  }

  // For one side, or for the pieces of an arc.
  Reference add_edge(Span<const Corner> run, bool is_reversed) {
    Corner least = none<Corner>;
    for (const Corner side : run) least = std::min({least, side, bodies_.sides[side].mate});
    const bool is_first_use = edges_[least].empty();
    if (is_first_use) {
      const Corner last = run[run.size() - 1];
      const Reference start = vertex(bodies_.sides[run[0]].ends[0]).vertex;
      const Reference end = vertex(bodies_.sides[last].ends[1]).vertex;
      edges_[least] = add("EDGE_CURVE(''," + start + "," + end + "," + add_curve(run[0]) + ",.T.)");
      if (const Ellipse* const ellipse = true_curve_of(last)) {
        for (const Vector<double>& place : {solid_.from(run[0]), solid_.to(last)})
          farthest_ = std::max(farthest_, length(ellipse->at(ellipse->angle_of(place)) - place));
      }
    }
    return add("ORIENTED_EDGE('',*,*," + edges_[least] +
               (is_first_use != is_reversed ? ",.T.)" : ",.F.)"));
  }

  Reference add_loop(std::vector<Corner> loop, bool is_reversed) {
    const auto are_one_edge = [&](Corner a, Corner b) {
      return true_curve_of(a) != nullptr && true_curve_of(a) == true_curve_of(b) &&
             solid_.across(a) == solid_.across(b);
    };
    std::rotate(loop.begin(),
                std::find_if_not(loop.begin(), loop.end(),
                                 [&](Corner side) { return are_one_edge(loop.back(), side); }),
                loop.end());
    std::vector<Reference> edges;
    for_each_run(loop, are_one_edge,
                 [&](Span<Corner> run) { edges.push_back(add_edge(run, is_reversed)); });
    if (is_reversed) std::reverse(edges.begin(), edges.end());
    return add("EDGE_LOOP(''," + list_of(edges) + ")");
  }

  Reference add_round_surface(const True_faces::Face_data& face) {
    const Round_surface& surface = *face.surface;
    const std::string data =
        "(''," +
        add_placement(surface.origin, surface.axis, unit(cross(surface.axis, face.normal))) + "," +
        real(rounded(surface.radius, margin::short_computation * surface.radius));
    return add(surface.slope == 0
                   ? "CYLINDRICAL_SURFACE" + data + ")"
                   : "CONICAL_SURFACE" + data + "," + real(std::atan(surface.slope)) + ")");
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

  Reference add_face(const True_faces::Face_data& face, bool is_reversed) {
    std::vector<Reference> bounds;
    for (const std::vector<Corner>& loop : face.loops) {
      const bool is_outer = bounds.empty() && (!face.surface || face.loops.size() == 1);
      bounds.push_back(add((is_outer ? "FACE_OUTER_BOUND(''," : "FACE_BOUND('',") +
                           add_loop(loop, is_reversed) + ",.T.)"));
    }
    const Reference surface =
        face.surface ? add_round_surface(face)
                     : add_plane(face.facet->plane, face.facet->faces_front != is_reversed);
    return add("ADVANCED_FACE(''," + list_of(bounds) + "," + surface +
               (!face.surface || face.is_convex != is_reversed ? ",.T.)" : ",.F.)"));
  }

  // The shell of a cavity is written as if it were solid, and then used the other way round.
  Reference add_shell(const Bodies::Shell& shell, bool is_cavity) {
    vertices_.clear();
    std::vector<Reference> faces;
    std::set<Face> written;
    for (const Bodies::Face_loops& facet : shell) {
      const Face face = solid_.face_at[facet[0]];
      if (written.insert(face).second) faces.push_back(add_face(solid_.faces[face], is_cavity));
    }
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
  const True_faces solid_;
  const Bodies& bodies_;
  double farthest_ = 0;                         // That a vertex is from a true curve.
  Table<Corner, Reference> edges_;              // At the least side of an edge.
  std::map<Vertex, Vertex_entities> vertices_;  // Of the current shell.
  Step_file file_;
};

}  // namespace

std::string write_step(const Solid& solid, const std::u32string& name, Unit unit) {
  return Step_writer(solid.boundary(), name).write(unit);
}

}  // namespace CGAL::Solid_reconstruction::internal
