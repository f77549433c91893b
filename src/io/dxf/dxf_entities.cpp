// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/dxf/dxf_entities.h"

#include "fitting/conversions.h"
#include "fitting/margins.h"
#include "fitting/plain_curves.h"
#include "io/dxf/dxf_curves.h"
#include "io/files.h"
#include "io/text/encoding.h"
#include "io/text/numbers.h"
#include "support/Lists.h"

#include <algorithm>
#include <charconv>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// The flags of a POLYLINE, and of its vertices.
constexpr long closed = 1, spline_fit = 4, spatial = 8, grid = 16, closed_across = 32,
               polyface = 64;
constexpr long of_frame = 16, has_position = 64, of_polyface = 128;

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
  Placement lift;
  lift.origin = system.columns[2] * thickness;
  for (std::size_t i = 0; i < count; ++i) entity.points.push_back(lift(entity.points[i]));
  for (std::size_t i = 0, curves = entity.curves.size(); i < curves; ++i)
    entity.curves.push_back(lift(entity.curves[i]));
}

// Joins the points in turn, which are in the plane z = 0 of `system` if any side bulges.
void join(Dxf_entity& entity, const std::vector<Rational>& bulges, const Placement& system = {}) {
  const std::vector<Triple>& points = entity.points;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const std::size_t j = (i + 1) % points.size();
    if (j == 0 && !entity.record->has_flag(closed)) break;
    if (abs(bulges[i]) < margin::straight_bulge || is_zero(points[j] - points[i])) {
      entity.edges.push_back({i, j});
    } else {
      entity.curves.push_back(
          {bulging_side(points[i], points[j], bulges[i], system), entity.record->line});
    }
  }
}

void finish_flat_polyline(Dxf_entity& entity, const std::vector<Rational>& bulges,
                          const Rational& elevation) {
  Placement system = system_of(*entity.record);
  system.origin = system.columns[2] * elevation;
  for (Triple& point : entity.points) point.at[2] = 0;
  join(entity, bulges, system);
  for (Triple& point : entity.points) point = system(point);
  extrude(entity, system);
}

void read_light_polyline(Dxf_entity& entity) {
  std::vector<Rational> bulges;
  for (const Dxf_pair& pair : entity.record->pairs) {
    if (pair.code == 10) {
      entity.points.push_back({{pair.number(), 0, 0}});
      bulges.emplace_back(0);
    } else if (pair.code == 20 && !entity.points.empty()) {
      entity.points.back().at[1] = pair.number();
    } else if (pair.code == 42 && !entity.points.empty()) {
      bulges.back() = pair.number();
    }
  }
  finish_flat_polyline(entity, bulges, entity.record->number(38));
}

void read_polyface(Dxf_entity& entity, Span<const Dxf_record> vertices) {
  const auto is_face = [](const Dxf_record& vertex) {
    return vertex.has_flag(of_polyface) && !vertex.has_flag(has_position);
  };
  for (const Dxf_record& vertex : vertices) {
    if (!is_face(vertex)) entity.points.push_back(dxf_point(vertex, 10));
  }
  for (const Dxf_record& face : vertices) {
    Content::Polygon polygon{{}, face.line, 0};
    for (int code = 71; is_face(face) && code <= 74 && face.integer(code) != 0; ++code) {
      const long index = face.integer(code);
      if (static_cast<std::size_t>(std::abs(index)) > entity.points.size())
        face.fail("has a vertex that does not exist");
      if (index < 0) polygon.invisible_sides |= 1U << polygon.corners.size();
      polygon.corners.push_back(static_cast<std::size_t>(std::abs(index)) - 1);
    }
    if (polygon.corners.size() == 2)
      entity.edges.push_back({polygon.corners[0], polygon.corners[1]});
    if (polygon.corners.size() > 2) entity.polygons.push_back(std::move(polygon));
  }
}

void read_grid(Dxf_entity& entity) {
  const Dxf_record& record = *entity.record;
  const auto rows = static_cast<std::size_t>(std::max(record.integer(71), 0L));
  const auto columns = static_cast<std::size_t>(std::max(record.integer(72), 0L));
  if (rows * columns != entity.points.size() || entity.points.empty())
    record.fail("does not have the vertices that its size calls for");
  const auto at = [&](std::size_t i, std::size_t j) { return i % rows * columns + j % columns; };
  for (std::size_t i = record.has_flag(closed) ? 0 : 1; i < rows; ++i) {
    for (std::size_t j = record.has_flag(closed_across) ? 0 : 1; j < columns; ++j) {
      entity.polygons.push_back({{at(i + rows - 1, j + columns - 1), at(i, j + columns - 1),
                                  at(i, j), at(i + rows - 1, j)},
                                 record.line,
                                 0});
    }
  }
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
  if (record.has_flag(spline_fit) && record.has_flag(grid)) {
    entity.left_out = {"meshes smoothed to splines", 1};
    return;
  }
  std::vector<Point> frame;
  for (const Dxf_record& vertex : vertices) {
    if (record.has_flag(spline_fit) && vertex.has_flag(of_frame))
      frame.push_back(to_point(dxf_point(vertex, 10)));
  }
  if (frame.size() > 1) return read_smoothed_polyline(entity, std::move(frame));
  std::vector<Rational> bulges;
  for (const Dxf_record& vertex : vertices) {
    entity.points.push_back(dxf_point(vertex, 10));
    bulges.push_back(vertex.number(42));
  }
  if (record.has_flag(grid)) return read_grid(entity);
  // Some exporters leave out the flag of a 3D polyline, but give its vertices heights.
  const bool has_heights =
      std::any_of(entity.points.begin(), entity.points.end(),
                  [&](const Triple& p) { return p.at[2] != entity.points[0].at[2]; });
  if (record.has_flag(spatial) || has_heights)
    return join(entity, std::vector<Rational>(bulges.size()));
  finish_flat_polyline(entity, bulges,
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
      name += to_utf8(static_cast<char16_t>(code));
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
  } else if (record.type == "INSERT") {
    read_insertion(entity);
    entity.left_out = {"\"ATTRIB\" entities", vertices.size()};
  } else if (record.type == "CIRCLE" || record.type == "ARC" || record.type == "ELLIPSE" ||
             record.type == "SPLINE") {
    entity.curves = {read_dxf_curve(record, system_of(record))};
    extrude(entity, system_of(record));
  } else {
    const bool is_acis =
        record.type == "3DSOLID" || record.type == "BODY" || record.type == "REGION";
    entity.left_out = {
        quote(record.type) + (is_acis ? " entities (export those as STEP)" : " entities"), 1};
  }
  return entity;
}

}  // namespace CGAL::Solid_reconstruction::internal
