// SPDX-License-Identifier: GPL-3.0-or-later
// STEP (ISO 10303-21, application protocol 214): one part, of planes, cylinders and cones.

#include "io/step.h"

#include "geometry/Box.h"
#include "geometry/conversions.h"
#include "geometry/numbers.h"
#include "solid/True_faces.h"

#include <algorithm>
#include <map>
#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Such as "#12".
using Reference = std::string;

std::string list_of(const std::vector<Reference>& references) {
  std::string text = "(";
  for (std::size_t i = 0; i < references.size(); ++i)
    text += (i == 0 ? "" : i % 8 == 0 ? ",\n  " : ",") + references[i];
  return text + ')';
}

// A real number has a point, and an upper-case exponent.
std::string real(std::string decimal) {
  const std::size_t exponent = std::min(decimal.find('e'), decimal.size());
  if (exponent < decimal.size()) decimal[exponent] = 'E';
  if (decimal.find('.') == std::string::npos) decimal.insert(exponent, ".");
  return decimal;
}
std::string real(double number) { return real(shortest_text(number)); }
// Readers keep a number in a short buffer, and have only doubles.
std::string real(const Rational& number) {
  const std::string exact = to_decimal(number);
  return exact.size() <= 24 ? real(exact) : real(nearest_double(number));
}

// Only letters, digits and a few signs are written as they are. UTF-8 is written by its code
// points.
std::string string_of(const std::u32string& text) {
  std::string result = "'";
  for (const char32_t c : text) {
    if (c < 128 &&
        (std::isalnum(static_cast<int>(c)) != 0 || c == ' ' || c == '-' || c == '_' || c == '.')) {
      result += static_cast<char>(c);
      continue;
    }
    result += c > 0xFFFF ? "\\X4\\" : "\\X2\\";
    for (int shift = c > 0xFFFF ? 28 : 12; shift >= 0; shift -= 4)
      result += "0123456789ABCDEF"[(c >> shift) & 15U];
    result += "\\X0\\";
  }
  return result + "'";
}

class Step_writer {
public:
  explicit Step_writer(const Boundary& boundary)
      : boundary_(boundary),
        points_(*boundary.points),
        solid_(boundary),
        bodies_(solid_.bodies),
        edges_(bodies_.sides.size()) {}

  std::string write(const std::u32string& name, Unit unit) && {
    const std::string title = string_of(name);
    text_ =
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('A solid reconstructed by "
        "Fleshout'),'2;1');\nFILE_NAME(" +
        title +
        ",'',(''),(''),'Fleshout','Fleshout','');\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 "
        "1 1 1 1 }'));\nENDSEC;\nDATA;\n";
    std::vector<Reference> items;
    for (const Bodies::Body& body : bodies_.bodies) items.push_back(add_body(body));
    const Reference context = add_context(unit);
    add_product(title, add("ADVANCED_BREP_SHAPE_REPRESENTATION(''," + list_of(items) + "," +
                           context + ")"));
    return std::move(text_) + "ENDSEC;\nEND-ISO-10303-21;\n";
  }

private:
  struct Vertex_entities {
    Reference point, vertex;
  };

  Reference add(const std::string& entity) {
    Reference reference = "#" + std::to_string(++count_);
    text_.append(reference).append(1, '=').append(entity).append(";\n");
    return reference;
  }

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
    const std::string data = "(''," +
                             add_placement(centre, ellipse->normal() * sense, unit(major)) + "," +
                             real(rounded(length(major), 1e-12 * length(major)));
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
        real(rounded(surface.radius, 1e-12 * surface.radius));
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

  Reference add_length_unit(Unit unit) {
    static const std::map<Unit, std::string> prefixes{
        {Unit::nanometre, ".NANO."},   {Unit::micrometre, ".MICRO."}, {Unit::millimetre, ".MILLI."},
        {Unit::centimetre, ".CENTI."}, {Unit::decimetre, ".DECI."},   {Unit::metre, "$"},
        {Unit::kilometre, ".KILO."}};
    static const std::map<Unit, std::string> names{
        {Unit::microinch, "MICROINCH"}, {Unit::mil, "MIL"},   {Unit::inch, "INCH"},
        {Unit::foot, "FOOT"},           {Unit::yard, "YARD"}, {Unit::mile, "MILE"}};
    if (prefixes.count(unit) != 0)
      return add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(" + prefixes.at(unit) + ",.METRE.))");
    const Reference size =
        add("LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(" + real(millimetres(unit)) + ")," +
            add_length_unit(Unit::millimetre) + ")");
    const Reference exponents = add("DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.)");
    return add("(CONVERSION_BASED_UNIT('" + names.at(unit) + "'," + size +
               ")LENGTH_UNIT()NAMED_UNIT(" + exponents + "))");
  }

  Reference add_context(Unit unit) {
    const std::vector<Reference> units{
        add_length_unit(unit), add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))"),
        add("(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())")};
    const double accuracy =
        std::max({2 * boundary_.deviation, 2 * farthest_,
                  points_.unscaled(points_.magnitude() * 0x1p-48), 1e-7 / millimetres(unit)});
    const Reference uncertainty =
        add("UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(" + real(accuracy) + ")," + units[0] +
            ",'distance_accuracy_value','')");
    return add("(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((" +
               uncertainty + "))GLOBAL_UNIT_ASSIGNED_CONTEXT(" + list_of(units) +
               ")REPRESENTATION_CONTEXT('','3D'))");
  }

  void add_product(const std::string& title, const Reference& shape) {
    const Reference application =
        add("APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
    add("APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000," +
        application + ")");
    const Reference product =
        add("PRODUCT(" + title + "," + title + ",'',(" +
            add("PRODUCT_CONTEXT(''," + application + ",'mechanical')") + "))");
    add("PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(" + product + "))");
    const Reference formation = add("PRODUCT_DEFINITION_FORMATION('',''," + product + ")");
    const Reference context =
        add("PRODUCT_DEFINITION_CONTEXT('part definition'," + application + ",'design')");
    const Reference definition =
        add("PRODUCT_DEFINITION('design',''," + formation + "," + context + ")");
    add("SHAPE_DEFINITION_REPRESENTATION(" +
        add("PRODUCT_DEFINITION_SHAPE('',''," + definition + ")") + "," + shape + ")");
  }

  const Boundary& boundary_;
  const Point_set& points_;
  const True_faces solid_;
  const Bodies& bodies_;
  double farthest_ = 0;                         // That a vertex is from a true curve.
  Table<Corner, Reference> edges_;              // At the least side of an edge.
  std::map<Vertex, Vertex_entities> vertices_;  // Of the current shell.
  std::string text_;
  std::size_t count_ = 0;
};

}  // namespace

std::string write_step(const Solid& solid, const std::u32string& name, Unit unit) {
  return Step_writer(solid.boundary()).write(name, unit);
}

}  // namespace CGAL::Solid_reconstruction::internal
