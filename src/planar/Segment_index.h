// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "fitting/Box_tree.h"
#include "planar/plane.h"

namespace CGAL::Solid_reconstruction::internal {

using Line_segment = std::array<Place, 2>;

// Finding the segments that pass near a place.
class Segment_index {
public:
  Segment_index() = default;
  // Each segment may have a tolerance of its own, which adds to that of a search.
  explicit Segment_index(std::vector<Line_segment> segments, std::vector<double> tolerances = {})
      : segments_(std::move(segments)), tolerances_(std::move(tolerances)) {
    tolerances_.resize(segments_.size());
    std::vector<Box> boxes(segments_.size());
    for (std::size_t i = 0; i < boxes.size(); ++i) {
      for (const Place& end : segments_[i]) boxes[i].add(Box{end, end}.widened(tolerances_[i]));
    }
    tree_ = Box_tree(boxes);
  }

  const std::vector<Line_segment>& segments() const { return segments_; }

  // Whether `test(index)` holds for one of those within the tolerance. It is not asked again once
  // it has.
  template <class Test>
  bool has_any(const Place& place, double tolerance, Test test) const {
    bool is_found = false;
    const Box box = Box{place, place}.widened(tolerance);
    tree_.search([&](const Box& own) { return !is_found && own.overlaps(box); },
                 [&](std::size_t i) {
                   is_found = distance_to_segment(segments_[i][0], segments_[i][1], place) <=
                                  tolerance + tolerances_[i] &&
                              test(i);
                 });
    return is_found;
  }

  bool has_any(const Place& place, double tolerance) const {
    return has_any(place, tolerance, [](std::size_t) { return true; });
  }

private:
  std::vector<Line_segment> segments_;
  std::vector<double> tolerances_;
  Box_tree tree_;
};

// The middles of equal pieces of a segment, each no longer than the step.
template <class Visit>
void for_each_sample(const Line_segment& segment, double step, Visit visit) {
  const double whole = length(segment[1] - segment[0]);
  const auto count = static_cast<std::size_t>(whole / step) + 1;
  for (std::size_t i = 0; i < count; ++i)
    visit(between(segment[0], segment[1], ratio(2 * i + 1, 2 * count)), whole * ratio(1, count));
}

}  // namespace CGAL::Solid_reconstruction::internal
