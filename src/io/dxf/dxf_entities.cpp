// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/dxf/dxf_entities.h"

#include "fitting/conversions.h"
#include "fitting/margins.h"
#include "fitting/plain_curves.h"
#include "io/dxf/dxf_bands.h"
#include "io/dxf/dxf_curves.h"
#include "io/dxf/dxf_hatch.h"
#include "io/dxf/dxf_meshes.h"
#include "io/files.h"
#include "io/text/encoding.h"
#include "io/text/numbers.h"
#include "support/Lists.h"

#include <algorithm>
#include <charconv>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using namespace dxf_flag;

Placement system_of(const Dxf_record& record) {
  return object_system({{record.number(210), record.number(220), record.number(230, 1)}});
}

// An entity with a thickness is drawn out along its extrusion direction.
void extrude(Dxf_entity& entity, const Placement& system) {
  const Rational thickness = entity.record->number(39);
  if (thickness == 0) return;
  const std::size_t count = entity.points.size();
  for (std::size_t i = 0, edges = entity.edges.size(); i < edges; ++i)
    entity.edges.push_back({entity.edges[i][0] + count, entity.edges[i][1] + count});
  for (std::size_t i = 0; i < count; ++i) entity.edges.push_back({i, i + count});
  const Placement lift = translation(system.columns[2] * thickness);
  for (std::size_t i = 0; i < count; ++i) entity.points.push_back(lift(entity.points[i]));
  for (std::size_t i = 0, curves = entity.curves.size(); i < curves; ++i)
    entity.curves.push_back(lift(entity.curves[i]));
}

// The vertices are in the plane z = 0 of `system` if any side bulges.
void add_chain(Dxf_entity& entity, const Dxf_chain& chain, bool is_closed,
               const Placement* system) {
  const std::size_t first = entity.points.size();
  for (std::size_t i = 0; i < chain.size(); ++i) {
    const Dxf_vertex& vertex = chain[i];
    entity.points.push_back(system != nullptr ? (*system)(vertex.point) : vertex.point);
    const std::size_t j = (i + 1) % chain.size();
    if (j == 0 && !is_closed) break;
    if (system == nullptr || abs(vertex.bulge) < margin::straight_bulge ||
        is_zero(chain[j].point - vertex.point)) {
      entity.edges.push_back({first + i, first + j});
    } else {
      entity.curves.push_back(
          {bulging_side(vertex.point, chain[j].point, vertex.bulge, *system), entity.record->line});
    }
  }
}

bool has_width(const Dxf_vertex& vertex) {
  return vertex.start_width != 0 || vertex.end_width != 0;
}

// With a thickness, a width makes a wall. Without, it is the weight of the line.
void add_flat_polyline(Dxf_entity& entity, Dxf_chain chain, const Rational& elevation) {
  const Dxf_record& record = *entity.record;
  Placement system = system_of(record);
  system.origin = system.columns[2] * elevation;
  for (Dxf_vertex& vertex : chain) vertex.point.at[2] = 0;
  const bool is_wide = std::any_of(chain.begin(), chain.end(), has_width);
  if (is_wide && record.number(39) != 0) {
    for (const Dxf_chain& outline : outline_band(chain, record.has_flag(closed), record))
      add_chain(entity, outline, true, &system);
  } else {
    if (is_wide) entity.left_out = {"widths of flat polylines, whose middle lines are read", 1};
    add_chain(entity, chain, record.has_flag(closed), &system);
  }
  extrude(entity, system);
}

void read_light_polyline(Dxf_entity& entity) {
  const Rational width = entity.record->number(43);
  Dxf_chain chain;
  for (const Dxf_pair& pair : entity.record->pairs) {
    if (pair.code == 10) chain.push_back({{{pair.number(), 0, 0}}, 0, width, width});
    if (chain.empty()) continue;
    if (pair.code == 20) chain.back().point.at[1] = pair.number();
    if (pair.code == 40 && width == 0) chain.back().start_width = pair.number();
    if (pair.code == 41 && width == 0) chain.back().end_width = pair.number();
    if (pair.code == 42) chain.back().bulge = pair.number();
  }
  add_flat_polyline(entity, std::move(chain), entity.record->number(38));
}

// A SOLID or a TRACE, whose corners go in a zigzag.
void read_prism(Dxf_entity& entity) {
  const Dxf_record& record = *entity.record;
  Dxf_chain chain;
  for (const int code : {10, 11, 13, 12}) {
    if (record.find(code) == nullptr) continue;
    const Triple corner = dxf_point(record, code);
    if (chain.empty() || !is_zero(corner - chain.back().point)) chain.push_back({corner});
  }
  const Placement system = system_of(record);
  add_chain(entity, chain, true, &system);
  extrude(entity, system);
}

Rational elevation_of(const Dxf_record& polyline, const Rational& of_first_vertex) {
  const Rational own = polyline.number(30, polyline.number(38));
  return own == 0 ? of_first_vertex : own;
}

// The vertices of its frame are the control points. The others only show the curve.
void read_smoothed_polyline(Dxf_entity& entity, std::vector<Point> frame) {
  const Dxf_record& record = *entity.record;
  Placement system;
  if (!record.has_flag(spatial)) {
    system = system_of(record);
    system.origin = system.columns[2] * elevation_of(record, frame[0].z);
    for (Point& point : frame) point.z = 0;
  }
  constexpr long quadratic = 5;
  entity.curves = {
      system(Curve{uniform_spline(std::move(frame), record.integer(75) == quadratic ? 2 : 3,
                                  record.has_flag(closed)),
                   record.line})};
  extrude(entity, system);
}

void read_polyline(Dxf_entity& entity, Span<const Dxf_record> vertices) {
  const Dxf_record& record = *entity.record;
  if (record.has_flag(polyface)) return read_polyface(entity, vertices);
  if (record.has_flag(grid)) return read_grid(entity, vertices);
  std::vector<Point> frame;
  for (const Dxf_record& vertex : vertices) {
    if (record.has_flag(spline_fit) && vertex.has_flag(of_frame))
      frame.push_back(to_point(dxf_point(vertex, 10)));
  }
  Dxf_chain chain;
  for (const Dxf_record& vertex : vertices)
    chain.push_back({dxf_point(vertex, 10), vertex.number(42), vertex.number(40, record.number(40)),
                     vertex.number(41, record.number(41))});
  if (frame.size() > 1) {
    if (record.number(39) != 0 && std::any_of(chain.begin(), chain.end(), has_width))
      record.fail("is a spline with a width, which cannot be applied");
    return read_smoothed_polyline(entity, std::move(frame));
  }
  // Some exporters leave out the flag of a 3D polyline, but give its vertices heights.
  const bool has_heights = std::any_of(chain.begin(), chain.end(), [&](const Dxf_vertex& vertex) {
    return vertex.point.at[2] != chain[0].point.at[2];
  });
  if (record.has_flag(spatial) || has_heights)
    return add_chain(entity, chain, record.has_flag(closed), nullptr);
  add_flat_polyline(entity, std::move(chain),
                    elevation_of(record, vertices.empty() ? 0 : vertices[0].number(30)));
}

void read_face(Dxf_entity& entity) {
  const Dxf_record& record = *entity.record;
  for (int code = 10; code < 13; ++code) entity.points.push_back(dxf_point(record, code));
  entity.points.push_back(record.find(13) != nullptr ? dxf_point(record, 13)
                                                     : entity.points.back());
  entity.polygons.push_back({{0, 1, 2, 3}, record.line, static_cast<unsigned>(record.integer(70))});
}

void read_insertion(Dxf_entity& entity) {
  const Dxf_record& record = *entity.record;
  Placement turned = rotation(record.number(50));
  turned.origin = dxf_point(record, 10);
  turned = system_of(record).after(turned);
  Placement scaled = turned;
  for (std::size_t i = 0; i < 3; ++i)
    scaled.columns[i] = turned.columns[i] * record.number(41 + static_cast<int>(i), 1);
  const auto count = [&](int code) {
    return static_cast<std::size_t>(std::max(record.integer(code), 1L));
  };
  entity.insertion.push_back({dxf_name(record.text(2)), scaled,
                              turned.columns[0] * record.number(44),
                              turned.columns[1] * record.number(45), count(70), count(71)});
}

}  // namespace

Triple dxf_point(const Dxf_record& record, int code) {
  if ((record.find(code) == nullptr) != (record.find(code + 10) == nullptr))
    record.fail("has a point with only one of x and y");
  // The oldest files give one elevation in place of each z.
  return {
      {record.number(code), record.number(code + 10), record.number(code + 20, record.number(38))}};
}

std::string dxf_name(const std::string& text) {
  std::string name;
  for (std::size_t i = 0; i < text.size(); ++i) {
    unsigned code = 0;
    const char* digits = text.data() + std::min(i + 3, text.size());
    if (text.compare(i, 3, "\\U+") == 0 && i + 7 <= text.size() &&
        std::from_chars(digits, digits + 4, code, 16).ptr == digits + 4) {
      name += to_utf8(std::u32string(1, code));
      i += 6;
    } else {
      name += text[i];
    }
  }
  return lower_case(name);
}

Dxf_entity read_dxf_entity(const Dxf_record*& next, const Dxf_record* end) {
  const Dxf_record& record = *next++;
  const Dxf_record* const first_vertex = next;
  const bool has_vertices = record.type == "POLYLINE";
  while (next != end && next->type == (has_vertices ? "VERTEX" : "ATTRIB")) ++next;
  const Span<const Dxf_record> vertices(first_vertex, next);
  if (next != end && next->type == "SEQEND") ++next;

  Dxf_entity entity{&record, dxf_name(record.text(8, "0")), {}, {}, {}, {}, {}, {}};
  if (record.type == "LINE" || record.type == "3DLINE") {
    if (record.find(10) == nullptr || record.find(11) == nullptr) record.fail("lacks an end");
    entity.points = {dxf_point(record, 10), dxf_point(record, 11)};
    entity.edges = {{0, 1}};
    extrude(entity, system_of(record));
  } else if (record.type == "LWPOLYLINE") {
    read_light_polyline(entity);
  } else if (has_vertices) {
    read_polyline(entity, vertices);
  } else if (record.type == "3DFACE") {
    read_face(entity);
  } else if (record.type == "MESH") {
    read_subdivision_mesh(entity);
  } else if ((record.type == "SOLID" || record.type == "TRACE") && record.number(39) != 0) {
    read_prism(entity);
  } else if (record.type == "POINT" && record.number(39) != 0) {
    entity.points = {dxf_point(record, 10)};
    extrude(entity, system_of(record));
  } else if (record.type == "INSERT") {
    read_insertion(entity);
    entity.left_out = {"\"ATTRIB\" entities", vertices.size()};
    entity.attributes = vertices;
  } else if (record.type == "CIRCLE" || record.type == "ARC" || record.type == "ELLIPSE" ||
             record.type == "SPLINE" || record.type == "HELIX") {
    entity.curves = {read_dxf_curve(record, system_of(record))};
    extrude(entity, system_of(record));
  } else {
    if (record.type == "HATCH") entity.hatched = read_hatch(record, system_of(record));
    const bool is_acis =
        record.type == "3DSOLID" || record.type == "BODY" || record.type == "REGION";
    const char* const advice = is_acis                  ? " (export those as STEP)"
                               : record.type == "MLINE" ? " (explode those)"
                                                        : "";
    entity.left_out = {quote(record.type) + " entities" + advice, 1};
  }
  return entity;
}

}  // namespace CGAL::Solid_reconstruction::internal
