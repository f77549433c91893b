// SPDX-License-Identifier: GPL-3.0-or-later
#include "geometry/clearance.h"

#include <atomic>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// From the nearest point of the segment along `u` from the origin, to `p`.
Vector<double> step_to(const Vector<double>& p, const Vector<double>& u) {
  return p - u * std::clamp(dot(p, u) / dot(u, u), 0.0, 1.0);
}

// Any direction along which they are apart proves it, however it was rounded.
bool are_apart(const Vector<double>& u, const Vector<double>& p, const Vector<double>& q,
               double gap) {
  const auto parts = [&](const Vector<double>& way) {
    const double lead = std::min(dot(way, p), dot(way, q)) - std::max(dot(way, u), 0.0);
    return lead > 0 && lead * lead > gap * gap * dot(way, way);
  };
  const Vector<double> across = cross(u, q - p);
  return parts(dot(across, p) < 0 ? across * -1 : across) || parts(step_to(p, u)) ||
         parts(step_to(q, u)) || parts(step_to(p, p - q)) || parts(step_to(p - u, p - q));
}

bool are_clear(const Point_set& points, Segment a, Segment b, double gap) {
  if (a[1] == b[0] || a[1] == b[1]) std::swap(a[0], a[1]);
  if (a[0] == b[1]) std::swap(b[0], b[1]);
  const auto from_start = [&](Vertex v) {
    return points.approximate(v) - points.approximate(a[0]);
  };
  const Vector<double> u = from_start(a[1]);
  const Vector<double> v = from_start(b[1]);
  if (a[0] != b[0]) return are_apart(u, from_start(b[0]), v, gap);
  const auto is_long = [&](const Vector<double>& step) { return dot(step, step) > gap * gap; };
  return dot(u, v) <= 0 || (is_long(step_to(u, v)) && is_long(step_to(v, u)));
}

}  // namespace

bool are_clear(const Point_set& points, const std::vector<Segment>& segments,
               const Segment_tree& tree, double gap, Monitor& monitor) {
  std::atomic<bool> is_clear = true;
  monitor.for_each(segments.size(), [&](std::size_t position) {
    if (!is_clear.load(std::memory_order_relaxed)) return;
    const Segment a = segments[tree.at(position)];
    if (!(length(points.approximate(a[1]) - points.approximate(a[0])) > gap)) is_clear = false;
    Probe probe(points, a, gap);
    tree.search_from(position + 1, probe, [&](std::size_t other) {
      if (are_clear(points, a, segments[other], gap)) return;
      is_clear = false;
      probe.end_search();
    });
  });
  return is_clear;
}

}  // namespace CGAL::Solid_reconstruction::internal
