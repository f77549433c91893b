// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/Picture.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// The part of an edge within the depths of a prism.
std::optional<std::array<Point, 2>> clip(Point low, Point high, const Detail_prism& prism) {
  if (high.z < low.z) std::swap(low, high);
  const Rational least = std::max(low.z, prism.least_depth.value_or(low.z));
  const Rational greatest = std::min(high.z, prism.greatest_depth.value_or(high.z));
  if (least > greatest) return std::nullopt;
  if (low.z == high.z) return std::array{low, high};
  const auto at = [&](const Rational& depth) {
    return to_point(to_vector(low) +
                    (to_vector(high) - to_vector(low)) * ((depth - low.z) / (high.z - low.z)));
  };
  return std::array{at(least), at(greatest)};
}

}  // namespace

bool is_enclosed(const std::vector<std::array<Drawn_point, 2>>& sides, const Drawn_point& point,
                 const Drawn_point& nudge, bool on_side) {
  const auto sign = [](const Rational& value, const Rational& change) {
    return sgn(value) != 0 ? sgn(value) : sgn(change);
  };
  bool is_inside = false;
  for (const auto& [a, b] : sides) {
    const int above_a = sign(point.v - a.v, nudge.v);
    const int above_b = sign(point.v - b.v, nudge.v);
    if (above_a * above_b > 0) continue;
    const int left = sign((b.u - a.u) * (point.v - a.v) - (b.v - a.v) * (point.u - a.u),
                          (b.u - a.u) * nudge.v - (b.v - a.v) * nudge.u);
    if (left == 0 && sign(point.u - a.u, nudge.u) * sign(point.u - b.u, nudge.u) <= 0)
      return on_side;
    if ((above_a >= 0) != (above_b >= 0) && (left > 0) == (above_a >= 0)) is_inside = !is_inside;
  }
  return is_inside;
}

Picture::Picture(const View& view, const std::vector<Point>& images,
                 const std::vector<Segment>& edges, double tolerance, Monitor& monitor) {
  // The segments are the lines, then the edges, then the window.
  std::vector<Point> places;
  places.reserve(2 * view.lines.size() + images.size());
  std::vector<Segment> segments;
  const auto add = [&](const Rational& u, const Rational& v) {
    Point& place = places.emplace_back();
    place.x = u;
    place.y = v;
    return to_id<Vertex>(places.size() - 1);
  };
  for (const Drawn_line& line : view.lines)
    segments.push_back({add(line.from.u, line.from.v), add(line.to.u, line.to.v)});
  std::vector<std::array<Drawn_point, 2>> window;
  if (view.detail) {
    for (const auto& [a, b] : edges) {
      const auto part = clip(images[number(a)], images[number(b)], *view.detail);
      segments.push_back(
          part ? Segment{add((*part)[0].x, (*part)[0].y), add((*part)[1].x, (*part)[1].y)}
               : Segment{});
    }
    const std::vector<Drawn_point>& corners = view.detail->window;
    for (std::size_t i = 0; i < corners.size(); ++i) {
      const auto& [a, b] =
          window.emplace_back(std::array{corners[i], corners[(i + 1) % corners.size()]});
      segments.push_back({add(a.u, a.v), add(b.u, b.v)});
    }
  } else {
    const std::size_t first = places.size();
    for (const Point& image : images) add(image.x, image.y);
    for (const auto& [a, b] : edges)
      segments.push_back({to_id<Vertex>(first + number(a)), to_id<Vertex>(first + number(b))});
  }
  points = Point_set(places);
  // An image may be off by the errors of the two views that gave its vertex.
  const double magnification = Camera(view.projection).magnification();
  points.set_tolerance(2 * tolerance * magnification);

  const std::vector<Stack> stacks = stack_segments(points, segments, monitor);
  strokes.reserve(stacks.size());
  for (const Stack& stack : stacks) {
    if (view.detail) monitor.check();
    Stroke stroke{stack.ends, {}, {}};
    bool is_on_window = false;
    for (const std::uint32_t s : stack.segments) {
      if (s >= view.lines.size() + edges.size()) {
        is_on_window = true;
      } else if (s >= view.lines.size()) {
        stroke.edges.push_back(s - static_cast<std::uint32_t>(view.lines.size()));
      } else if (!stroke.line || view.lines[s].type < view.lines[*stroke.line].type) {
        stroke.line = s;
      }
    }
    const bool is_shown =
        !view.detail || is_on_window || is_enclosed(window, middle(stroke), {}, true);
    if (is_shown && view.detail && stroke.line)
      deviation = std::max(deviation, deviation_of(stack, points, segments) / magnification);
    if (is_shown && (stroke.line || !stroke.edges.empty())) strokes.push_back(std::move(stroke));
  }
}

Drawn_point Picture::at(Vertex v) const {
  const Point point = points.point(v);
  return {point.x, point.y};
}

Drawn_point Picture::middle(const Stroke& stroke) const {
  const Drawn_point a = at(stroke.ends[0]);
  const Drawn_point b = at(stroke.ends[1]);
  return {(a.u + b.u) / 2, (a.v + b.v) / 2};
}

}  // namespace CGAL::Solid_reconstruction::internal
