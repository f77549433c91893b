// SPDX-License-Identifier: GPL-3.0-or-later
#include "geometry/Probe.h"

namespace CGAL::Solid_reconstruction::internal {

bool Probe::misses_hull(Span<const Box> boxes) const {
  const auto is_separated = [&](const Vector<double>& direction) {
    Range range;
    for (const Vector<double>& corner : corners_) range.add(dot(direction, corner));
    return separates(direction, range, boxes, margin_);
  };
  const Vector<double> start = boxes[0].centre();
  const Vector<double> spine = boxes[1].centre() - start;
  if (corners_.size() == 3) {
    const Vector<double> across = normal(corners_[0], corners_[1], corners_[2]);
    if (is_separated(across)) return true;
    for (std::size_t i = 0; i < 3; ++i) {
      const Vector<double> border = corners_[(i + 1) % 3] - corners_[i];
      if (is_separated(cross(border, across)) || is_separated(cross(border, spine))) return true;
    }
  }
  if (boxes.size() == 3 && is_separated(cross(spine, boxes[2].centre() - start))) return true;
  // The way from the line through the boxes to the probe, which also parts parallel lines.
  if (is_separated(cross(spine, cross(spine, corners_[0] - start)))) return true;
  if (corners_.size() != 2) return false;
  const Vector<double> along = corners_[1] - corners_[0];
  return is_separated(cross(along, spine)) ||
         is_separated(cross(along, cross(along, start - corners_[0])));
}

}  // namespace CGAL::Solid_reconstruction::internal
