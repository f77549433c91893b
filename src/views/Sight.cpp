// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/Sight.h"

#include "geometry/constructions.h"
#include "geometry/predicates.h"

#include <algorithm>
#include <cmath>

namespace CGAL::Solid_reconstruction::internal {
namespace {

Point_set turn_images(const std::vector<Point>& images) {
  std::vector<Point> turned(images.size());
  for (std::size_t i = 0; i < images.size(); ++i) {
    turned[i].x = images[i].z;
    turned[i].y = images[i].x;
    turned[i].z = images[i].y;
  }
  return Point_set(turned);
}

Vector<double> normal_of(const Point_set& points, const Triangle& t) {
  return normal(points.approximate(t[0]), points.approximate(t[1]), points.approximate(t[2]));
}

std::vector<std::size_t> find_facing(const Point_set& points, const Point_set& turned,
                                     const Vector<double>& direction,
                                     const std::vector<Triangle>& triangles) {
  std::vector<std::size_t> facing;
  for (std::size_t i = 0; i < triangles.size(); ++i) {
    const auto [a, b, c] = triangles[i];
    const double size = length(cross(points.approximate(b) - points.approximate(a), direction)) +
                        length(cross(points.approximate(c) - points.approximate(a), direction));
    const bool is_nearly_edge_on =
        !points.is_exact() &&
        std::abs(dot(normal_of(points, triangles[i]), direction)) <= 2 * points.tolerance() * size;
    if (!is_nearly_edge_on && turn(turned, Axis::x, a, b, c) != ZERO) facing.push_back(i);
  }
  return facing;
}

std::vector<Triangle> chosen(const std::vector<Triangle>& triangles,
                             const std::vector<std::size_t>& indices) {
  std::vector<Triangle> result(indices.size());
  std::transform(indices.begin(), indices.end(), result.begin(),
                 [&](std::size_t i) { return triangles[i]; });
  return result;
}

// The line of sight from a point to the viewer. If doubles hold the depths exactly, it can leave
// out the point itself, and so the many triangles of a face that lies at just that depth.
class Sight_probe {
public:
  static constexpr int cheap_leaves = Probe::cheap_leaves;

  Sight_probe(const Point_set& turned, Vertex eye, bool has_exact_depths)
      : whole_(turned, eye, turned.magnitude()), ahead_(whole_.box()) {
    if (has_exact_depths)
      ahead_.low[Axis::x] = std::nextafter(turned.approximate(eye)[Axis::x], Box::infinity);
  }

  const Box& box() const { return ahead_; }
  static bool has_vertex(Vertex /*v*/) { return false; }
  bool misses_hull(Span<const Box> boxes) const { return whole_.misses_hull(boxes); }
  void end_search() { ahead_ = Box(); }

private:
  Probe whole_;
  Box ahead_;
};

bool has_exact_depth(const Point_set& turned, Vertex v) {
  return turned.is_plain(v) || turned.fraction(v)[Axis::x] == turned.approximate(v)[Axis::x];
}

}  // namespace

Sight::Sight(const Camera& camera, const Point_set& points, const std::vector<Point>& images,
             const std::vector<Segment>& edges, const std::vector<Triangle>& triangles,
             Monitor& monitor)
    : points_(points),
      edges_(edges),
      direction_(approximate(camera.towards_viewer())),
      turned_(turn_images(images)),
      facing_(find_facing(points, turned_, direction_, triangles)),
      triangles_(chosen(triangles, facing_)),
      tree_(turned_, triangles_, monitor) {}

std::vector<Sight::Look> Sight::look_at(const Picture& picture,
                                        const std::vector<const Picture::Stroke*>& strokes,
                                        Monitor& monitor) const {
  Point_set turned = turned_;
  std::vector<Vertex> eyes;
  for (const Picture::Stroke* stroke : strokes) {
    monitor.check_sometimes(eyes.size());
    eyes.push_back(turned.add(eye_for(picture, *stroke)));
  }
  std::vector<Look> looks(strokes.size());
  monitor.for_each(looks.size(), [&](std::size_t i) {
    monitor.check();
    looks[i] = look(turned, eyes[i], *strokes[i]);
  });
  return looks;
}

std::vector<Line_type> Sight::types_of(const Picture& picture,
                                       const std::vector<Picture::Stroke>& strokes,
                                       Monitor& monitor) const {
  // Each eye is on the nearest edge, so the search meets only what is on that or before it.
  Point_set turned = turned_;
  std::vector<Vertex> eyes;
  for (const Picture::Stroke& stroke : strokes) {
    monitor.check();
    Vector<Rational> place = eye_for(picture, stroke);
    if (!stroke.edges.empty()) place.at[0] = nearest_depth(stroke, place);
    eyes.push_back(turned.add(place));
  }
  bool are_exact = true;
  for (const Vertex v : turned_.ids()) are_exact = are_exact && has_exact_depth(turned_, v);
  std::vector<Line_type> types(strokes.size(), Line_type::visible);
  monitor.for_each(types.size(), [&](std::size_t i) {
    const Vector<Rational> place = turned.exact(eyes[i]);
    Sight_probe probe(turned, eyes[i],
                      are_exact && !strokes[i].edges.empty() && has_exact_depth(turned, eyes[i]));
    tree_.search(probe, [&](std::size_t t) {
      if (!is_in_sight(t, turned, eyes[i]) ||
          (!strokes[i].edges.empty() && least_depth_on(t, place) <= place.at[0]))
        return;
      types[i] = Line_type::hidden;
      probe.end_search();
    });
  });
  return types;
}

// Behind everything.
Vector<Rational> Sight::eye_for(const Picture& picture, const Picture::Stroke& stroke) const {
  const Drawn_point middle = picture.middle(stroke);
  Vector<Rational> behind = turned_.scaled({0, middle.u, middle.v});
  behind.at[0] = -std::ceil(turned_.magnitude());
  return behind;
}

Rational Sight::depth_of_edge(std::uint32_t edge, const Vector<Rational>& place) const {
  const Vector<Rational> from = turned_.exact(edges_[edge][0]);
  const Vector<Rational> along = turned_.exact(edges_[edge][1]) - from;
  const std::size_t main = abs(along.at[1]) > abs(along.at[2]) ? 1 : 2;
  return from.at[0] + along.at[0] * (place.at[main] - from.at[main]) / along.at[main];
}

Rational Sight::nearest_depth(const Picture::Stroke& stroke, const Vector<Rational>& place) const {
  const auto range_of = [&](std::uint32_t edge) {
    Range range;
    for (const Vertex v : edges_[edge]) range.add(turned_.approximate(v)[Axis::x]);
    return range;
  };
  // Approximations are monotone, so an edge is passed over if both its ends are behind both of
  // another. Under a tolerance the place may be beyond the ends.
  double least = -Box::infinity;
  if (points_.is_exact()) {
    for (const std::uint32_t edge : stroke.edges) least = std::max(least, range_of(edge).low);
  }
  std::optional<Rational> nearest;
  for (const std::uint32_t edge : stroke.edges) {
    if (range_of(edge).high < least) continue;
    Rational depth = depth_of_edge(edge, place);
    if (!nearest || depth > *nearest) nearest = std::move(depth);
  }
  return nearest.value();
}

// Under a tolerance, an edge that is near the plane of the triangle lies on it.
Rational Sight::least_depth_on(std::size_t triangle, const Vector<Rational>& place) const {
  const auto [a, b, c] = triangles_[triangle];
  const Vector<Rational> corner = turned_.exact(a);
  const Vector<Rational> n = normal(corner, turned_.exact(b), turned_.exact(c));
  Rational depth = place.at[0] + dot(n, corner - place) / n.at[0];
  if (!points_.is_exact()) {
    const Vector<double> across = normal_of(points_, triangles_[triangle]);
    depth -= 4 * points_.unscaled(points_.tolerance()) * length(across) *
             dot(direction_, direction_) / std::abs(dot(across, direction_)) * turned_.scale();
  }
  return depth;
}

bool Sight::is_in_sight(std::size_t triangle, const Point_set& turned, Vertex eye) const {
  const auto [a, b, c] = triangles_[triangle];
  return is_within(
      turned, Axis::x,
      turn(turned, Axis::x, a, b, c) == POSITIVE ? Triangle{a, b, c} : Triangle{a, c, b}, eye);
}

Sight::Look Sight::look(const Point_set& turned, Vertex eye, const Picture::Stroke& stroke) const {
  const Vector<Rational> place = turned.exact(eye);
  std::vector<std::pair<Rational, std::uint32_t>> depths;
  depths.reserve(stroke.edges.size());
  for (const std::uint32_t edge : stroke.edges)
    depths.emplace_back(depth_of_edge(edge, place), edge);
  std::sort(depths.rbegin(), depths.rend());
  Look look;
  for (const auto& depth : depths) look.edges.push_back(depth.second);

  tree_.search(Probe(turned, eye, turned.magnitude()), [&](std::size_t t) {
    if (!is_in_sight(t, turned, eye)) return;
    const Rational least = least_depth_on(t, place);
    const auto behind = std::partition_point(depths.begin(), depths.end(),
                                             [&](const auto& edge) { return edge.first >= least; });
    look.screens.push_back({facing_[t], static_cast<std::size_t>(behind - depths.begin())});
  });
  std::sort(look.screens.begin(), look.screens.end(),
            [](const Screen& a, const Screen& b) { return a.triangle < b.triangle; });
  return look;
}

}  // namespace CGAL::Solid_reconstruction::internal
