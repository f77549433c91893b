// SPDX-License-Identifier: GPL-3.0-or-later
#include "geometry/Probe.h"

namespace CGAL::Solid_reconstruction::internal {

// Any direction is sound, however it was rounded, because both sides are projected onto it.
bool Probe::is_separated(const Vector<double>& direction, Span<const Box> boxes) const {
  const Vector<double> size{
      {std::abs(direction.at[0]), std::abs(direction.at[1]), std::abs(direction.at[2])}};
  const double weight = size.at[0] + size.at[1] + size.at[2];
  if (weight < 1e-100) return false;  // Products could underflow.
  double low = Box::infinity;
  double high = -Box::infinity;
  for (const Vector<double>& corner : corners_) {
    low = std::min(low, dot(direction, corner));
    high = std::max(high, dot(direction, corner));
  }
  bool all_below = true;
  bool all_above = true;
  for (const Box& box : boxes) {
    const double middle = dot(direction, box.centre());
    const double reach = dot(size, box.high - box.low) * 0.5 + weight * margin_;
    all_below = all_below && middle + reach < low;
    all_above = all_above && middle - reach > high;
  }
  return all_below || all_above;
}

bool Probe::misses_hull(Span<const Box> boxes) const {
  const auto separated = [&](const Vector<double>& direction) {
    return is_separated(direction, boxes);
  };
  const Vector<double> spine = boxes[1].centre() - boxes[0].centre();
  if (boxes.size() == 3 &&
      separated(normal(boxes[0].centre(), boxes[1].centre(), boxes[2].centre())))
    return true;
  // The way from the line through the boxes to the probe, which also parts parallel lines.
  if (separated(cross(spine, cross(spine, corners_[0] - boxes[0].centre())))) return true;
  if (corners_.size() == 1) return false;

  const Vector<double> along = corners_[1] - corners_[0];
  if (corners_.size() == 2) {
    return separated(cross(along, spine)) ||
           separated(cross(along, cross(along, boxes[0].centre() - corners_[0])));
  }
  const Vector<double> across = cross(along, corners_[2] - corners_[0]);
  if (separated(across)) return true;
  for (std::size_t i = 0; i < 3; ++i) {
    const Vector<double> border = corners_[(i + 1) % 3] - corners_[i];
    if (separated(cross(border, across)) || separated(cross(border, spine))) return true;
  }
  return false;
}

}  // namespace CGAL::Solid_reconstruction::internal
