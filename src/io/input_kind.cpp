// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/json/Json_node.h"

#include <CGAL/Solid_reconstruction/IO.h>

#include <algorithm>

namespace CGAL::Solid_reconstruction {

using namespace internal;

Input_kind guess_input_kind(const std::filesystem::path& path, const Read_options& options) {
  if (has_extension(path, ".svg .pdf .dwg")) return Input_kind::views;
  if (has_extension(path, ".json")) {
    try {
      return parse_exactly(read_bytes(path)).contains("planes") ? Input_kind::dual
                                                                : Input_kind::views;
    } catch (const Format_error& error) {
      throw File_error(path.string() + ": " + error.what());
    }
  }
  if (!has_extension(path, ".dxf .obj")) return Input_kind::wire_frame;
  Wire_frame edges = read_wire_frame(path, options).wire_frame;
  std::vector<Point>& points = edges.vertices;
  for (const Curve& curve : edges.curves) {
    if (const Arc* const arc = std::get_if<Arc>(&curve.shape)) {
      for (const Point* step : {&arc->first, &arc->second})
        points.emplace_back(0, 0, arc->centre.z + step->z);
    } else {
      const std::vector<Point>& controls = std::get<Spline>(curve.shape).control_points;
      points.insert(points.end(), controls.begin(), controls.end());
    }
  }
  if (std::any_of(points.begin(), points.end(),
                  [&](const Point& point) { return point.z != points[0].z; }))
    return Input_kind::wire_frame;
  return has_extension(path, ".dxf") ? Input_kind::views : Input_kind::sketch;
}

}  // namespace CGAL::Solid_reconstruction
