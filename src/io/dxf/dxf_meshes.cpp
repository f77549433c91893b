// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/dxf/dxf_meshes.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {

using namespace dxf_flag;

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

void read_grid(Dxf_entity& entity, Span<const Dxf_record> vertices) {
  const Dxf_record& record = *entity.record;
  if (record.has_flag(spline_fit))
    record.fail("is a mesh that is smoothed, which cannot be applied");
  for (const Dxf_record& vertex : vertices) entity.points.push_back(dxf_point(vertex, 10));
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

void read_subdivision_mesh(Dxf_entity& entity) {
  const Dxf_record& record = *entity.record;
  if (record.integer(91) > 0)
    record.fail("is smoothed, which cannot be applied; set its smoothness to none");
  auto pair = std::find_if(record.pairs.begin(), record.pairs.end(),
                           [](const Dxf_pair& candidate) { return candidate.code == 91; });
  const auto go_to = [&](int code) {
    pair = std::find_if(pair, record.pairs.end(),
                        [&](const Dxf_pair& candidate) { return candidate.code == code; });
  };
  const auto take = [&](int code) -> const Dxf_pair& {
    if (pair == record.pairs.end() || pair->code != code)
      record.fail("does not have the vertices and faces that it counts");
    return *pair++;
  };
  go_to(92);
  for (long count = take(92).integer(); count > 0; --count)
    entity.points.push_back({{take(10).number(), take(20).number(), take(30).number()}});
  for (long left = take(93).integer(); left > 0; --left) {
    Content::Polygon polygon{{}, record.line, 0};
    for (long size = take(90).integer(); size > 0; --size, --left) {
      polygon.corners.push_back(static_cast<std::size_t>(take(90).integer()));
      if (polygon.corners.back() >= entity.points.size())
        record.fail("has a vertex that does not exist");
    }
    if (polygon.corners.size() > 2) entity.polygons.push_back(std::move(polygon));
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
