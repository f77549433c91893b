// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/Findings.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {

std::string describe(const Point_set& points, Segment segment) {
  return "from " + to_string(points.point(segment[0])) + " to " +
         to_string(points.point(segment[1]));
}

std::string describe_origin(const std::string& name, std::size_t origin) {
  return origin == 0 || name.empty() ? "" : " (" + name + std::to_string(origin) + ")";
}

std::string describe(const Skeleton& skeleton, Edge edge) {
  return describe(skeleton.points, skeleton.edges[edge].ends) +
         describe_origin(skeleton.origin_name, file_line_of(skeleton.edges[edge].provenance));
}

void mark(Diagnostic& diagnostic, const Point_set& points, Segment segment) {
  const Point a = points.point(segment[0]);
  const Point b = points.point(segment[1]);
  diagnostic.edges.push_back({a, b});
  for (const Point& place : {a, b, Point((a.x + b.x) / 2, (a.y + b.y) / 2, (a.z + b.z) / 2)}) {
    if (std::find(diagnostic.at.begin(), diagnostic.at.end(), place) == diagnostic.at.end())
      diagnostic.at.push_back(place);
  }
}

Diagnostic at_segment(Diagnostic_kind kind, std::string message, const Point_set& points,
                      Segment segment) {
  Diagnostic diagnostic = diagnostic_of(kind, std::move(message));
  mark(diagnostic, points, segment);
  return diagnostic;
}

}  // namespace CGAL::Solid_reconstruction::internal
