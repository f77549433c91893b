// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <CGAL/Solid_reconstruction/Mesh.h>

#include <string>

namespace CGAL::Solid_reconstruction::internal {

inline void append(std::string& text, const Point& point) {
  text.append(to_decimal(point.x))
      .append(1, ' ')
      .append(to_decimal(point.y))
      .append(1, ' ')
      .append(to_decimal(point.z));
}

// A line for each point, then one for each polygon that begins with its size, as in OFF and PLY.
inline void append(std::string& text, const Mesh& mesh) {
  for (const Point& point : mesh.points) {
    append(text, point);
    text += '\n';
  }
  for (const Cycle& polygon : mesh.polygons) {
    text += std::to_string(polygon.size());
    for (const std::size_t i : polygon) text.append(1, ' ').append(std::to_string(i));
    text += '\n';
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
