// SPDX-License-Identifier: GPL-3.0-or-later
#include "tidy/coverage.h"

#include "fitting/margins.h"

#include <algorithm>
#include "fitting/Place.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

double distance_to(const Place& p, const std::array<Place, 2>& segment) {
  const Place along = segment[1] - segment[0];
  const double square = dot(along, along);
  return length(p - segment[0] -
                along *
                    (square == 0 ? 0 : std::clamp(dot(p - segment[0], along) / square, 0.0, 1.0)));
}

double distance_to(const Place& p, const std::array<Place, 3>& triangle) {
  const Place n = normal(triangle[0], triangle[1], triangle[2]);
  bool is_above = dot(n, n) > 0;
  double nearest = Box::infinity;
  for (std::size_t i = 0; i < 3; ++i) {
    const std::array<Place, 2> border{triangle[i], triangle[(i + 1) % 3]};
    is_above = is_above && dot(n, normal(border[0], border[1], p)) >= 0;
    nearest = std::min(nearest, distance_to(p, border));
  }
  return is_above ? std::abs(dot(n, p - triangle[0])) / length(n) : nearest;
}

}  // namespace

// What is near one simplex is convex, so bisection finds where the segment leaves it.
template <std::size_t size>
bool Cover<size>::covers(Segment segment) const {
  const Place& start = points_.approximate(segment[0]);
  const Place along = points_.approximate(segment[1]) - start;
  std::vector<std::array<Place, size>> near;
  tree_.search(Probe(points_, segment).anonymous(), [&](std::size_t s) {
    std::array<Place, size>& corners = near.emplace_back();
    for (std::size_t i = 0; i < size; ++i)
      corners[i] = points_.approximate(simplices_[s][i]) - start;
  });
  double covered = 0;
  for (std::size_t i = 0; i < near.size();) {
    const auto reaches = [&](double t) {
      return distance_to(along * t, near[i]) <= points_.tolerance();
    };
    if (!reaches(covered)) {
      ++i;
      continue;
    }
    if (reaches(1)) return true;
    for (double beyond = 1; beyond - covered > margin::bisection_end;) {
      const double middle = (covered + beyond) / 2;
      (reaches(middle) ? covered : beyond) = middle;
    }
    near[i] = near.back();
    near.pop_back();
    i = 0;
  }
  return false;
}

template class Cover<2>;
template class Cover<3>;

}  // namespace CGAL::Solid_reconstruction::internal
