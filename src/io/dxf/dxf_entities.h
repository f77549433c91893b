// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/Content.h"
#include "io/Placement.h"
#include "io/dxf/dxf_records.h"
#include "support/Lists.h"

#include <string>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// The flags of a POLYLINE, and of its vertices.
namespace dxf_flag {
constexpr long closed = 1, spline_fit = 4, spatial = 8, grid = 16, closed_across = 32,
               polyface = 64;
constexpr long of_frame = 16, has_position = 64, of_polyface = 128;
}  // namespace dxf_flag

// An entity of a drawing, in the coordinates of its block.
struct Dxf_entity {
  // For an INSERT: the block is repeated in rows and columns.
  struct Insertion {
    std::string block;  // In lower case.
    Placement placement;
    Triple column_step, row_step;
    std::size_t columns, rows;
  };

  const Dxf_record* record;
  std::string layer;  // In lower case.
  std::vector<Triple> points;
  std::vector<std::array<std::size_t, 2>> edges;
  std::vector<Curve> curves;
  std::vector<Content::Polygon> polygons;
  std::vector<Insertion> insertion;              // One or none.
  std::pair<std::string, std::size_t> left_out;  // What it has besides, and how many.
  std::vector<std::vector<Triple>> hatched = {};
  Span<const Dxf_record> attributes = {nullptr, nullptr};  // Of an INSERT.
};

// Reads the entity at `next` with the records that belong to it, and moves `next` past them.
Dxf_entity read_dxf_entity(const Dxf_record*& next, const Dxf_record* end);

// A name as DXF compares it: in lower case, with the escapes for Unicode resolved.
std::string dxf_name(const std::string& text);

Triple dxf_point(const Dxf_record& record, int code);

}  // namespace CGAL::Solid_reconstruction::internal
