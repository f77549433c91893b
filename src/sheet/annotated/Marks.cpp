// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/annotated/Marks.h"

#include "sweeps/plans/Stroke.h"

namespace CGAL::Solid_reconstruction::internal::annotated {

double Mark::size() const {
  if (is_arc()) return path.sweep() * path.ellipse().radius();
  return length(path.at(0.5) - path.at(0)) + length(path.at(1) - path.at(0.5));
}

std::optional<Axis> Mark::level_axis(double reach) const {
  const Place step = chord();
  const Axis axis = std::abs(step[Axis::x]) < std::abs(step[Axis::y]) ? Axis::x : Axis::y;
  return path.is_line() && std::abs(step[axis]) <= std::min(reach, length(step) / 4)
             ? std::optional(axis)
             : std::nullopt;
}

Marks::Marks(std::vector<Mark> marks) : all_(std::move(marks)) {
  for (const Mark& mark : all_) {
    Box& box = boxes_.emplace_back(internal::box_of(mark.path.places()));
    if (!mark.path.is_conic()) continue;
    for (const sweeps::Stroke& stroke :
         sweeps::strokes_along(mark.path, Axis::z, margin::like_angles * mark.size()))
      box.add(internal::box_of({stroke.ends()[0], stroke.ends()[1]}));
  }
  tree_ = Box_tree(boxes_);
}

double distance_to(const Box& box, const Place& place) {
  Place gap{};
  for (const Axis axis : {Axis::x, Axis::y})
    gap[axis] = std::max({box.low[axis] - place[axis], place[axis] - box.high[axis], 0.0});
  return length(gap);
}

}  // namespace CGAL::Solid_reconstruction::internal::annotated
