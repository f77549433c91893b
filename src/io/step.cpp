// SPDX-License-Identifier: GPL-3.0-or-later
// STEP (ISO 10303-21, application protocol 214): one part, whose bodies have flat faces with holes.

#include "io/step.h"

#include "geometry/Box.h"
#include "geometry/numbers.h"
#include "solid/bodies.h"

#include <algorithm>
#include <map>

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
        bodies_(boundary),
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

  Reference add_side(Corner corner, bool is_reversed) {
    const Glued_side& side = bodies_.sides[corner];
    const Corner first = std::min(corner, side.mate);
    if (edges_[first].empty()) {
      const auto [from, to] = bodies_.sides[first].ends;
      const Vertex_entities& start = vertex(from);
      const Vertex_entities& end = vertex(to);
      const Reference direction = add_direction(points_.exact(to) - points_.exact(from));
      const Reference line =
          add("LINE(''," + start.point + "," + add("VECTOR(''," + direction + ",1.)") + ")");
      edges_[first] =
          add("EDGE_CURVE(''," + start.vertex + "," + end.vertex + "," + line + ",.T.)");
    }
    return add("ORIENTED_EDGE('',*,*," + edges_[first] +
               ((corner == first) != is_reversed ? ",.T.)" : ",.F.)"));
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

  Reference add_face(const Bodies::Face_loops& face, bool is_reversed) {
    std::vector<Reference> bounds;
    for (const Polygon polygon : face) {
      std::vector<Reference> sides;
      for (std::size_t i = 0; i < bodies_.loops.loops[polygon].size(); ++i) {
        sides.push_back(
            add_side(to_id<Corner>(number(bodies_.first_corner[polygon]) + i), is_reversed));
      }
      if (is_reversed) std::reverse(sides.begin(), sides.end());
      const Reference loop = add("EDGE_LOOP(''," + list_of(sides) + ")");
      bounds.push_back(
          add((bounds.empty() ? "FACE_OUTER_BOUND(''," : "FACE_BOUND('',") + loop + ",.T.)"));
    }
    const Boundary::Facet& facet = *bodies_.loops.facets[face[0]];
    const Reference plane = add_plane(facet.plane, facet.faces_front != is_reversed);
    return add("ADVANCED_FACE(''," + list_of(bounds) + "," + plane + ",.T.)");
  }

  // The shell of a cavity is written as if it were solid, and then used the other way round.
  Reference add_shell(const Bodies::Shell& shell, bool is_cavity) {
    vertices_.clear();
    std::vector<Reference> faces;
    for (const Bodies::Face_loops& face : shell) faces.push_back(add_face(face, is_cavity));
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
        std::max({2 * boundary_.deviation, points_.unscaled(points_.magnitude() * 0x1p-48),
                  1e-7 / millimetres(unit)});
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
  Bodies bodies_;
  Table<Corner, Reference> edges_;              // At the first of two mates.
  std::map<Vertex, Vertex_entities> vertices_;  // Of the current shell.
  std::string text_;
  std::size_t count_ = 0;
};

}  // namespace

std::string write_step(const Solid& solid, const std::u32string& name, Unit unit) {
  return Step_writer(solid.boundary()).write(name, unit);
}

}  // namespace CGAL::Solid_reconstruction::internal
