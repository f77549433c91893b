// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sweeps/plans/Stroke.h"
#include "sweeps/plans/roots.h"

#include <functional>

namespace CGAL::Solid_reconstruction::internal::sweeps {

// A curve in space that hardly turns back in any coordinate, with a parameter from 0 to 1.
class Track {
public:
  // A place where it is to be cut, and how precise that is.
  struct Cut {
    double parameter, slack;
  };

  Track(const Place& from, const Place& to) : nodes_{from, to}, box_(box_of(nodes_)) {}
  explicit Track(std::function<Place(double)> curve, std::size_t steps = 6);
  // The stroke, at a level along its axis.
  Track(const Stroke& stroke, double level);

  bool is_straight() const { return !curve_; }
  Place at(double parameter) const {
    return curve_ ? curve_(parameter) : between(nodes_[0], nodes_[1], parameter);
  }
  Place tangent(double parameter) const;
  const Box& box() const { return box_; }
  bool is_seen_end_on(Axis axis, double slack) const;

  // Whether it may come within reach of the box.
  bool may_meet(const Box& box, double reach) const;

  // Of the parameters at which it may be in the box. The first is the greater if there is none.
  std::array<double, 2> range_within(const Box& box) const;

  // Where it passes within reach of a place, as seen along the axis.
  std::optional<double> parameter_over(const Place& place, Axis axis, double reach) const;

  // Adds where it passes through a wall, from beyond the slack on one side to beyond it on the
  // other. The wall is where `distance` is 0 and `holds` is true. The range is searched in so many
  // steps, or with 0 in those of the whole track.
  template <class Distance, class Holds>
  void cut_at(std::array<double, 2> range, std::size_t steps, double slack, Distance distance,
              Holds holds, std::vector<Cut>& cuts) const;

  // The parameters that bound its pieces, with 0 and 1. Of cuts that are too near together to be
  // told apart, the most precise stays.
  std::vector<double> pieces(std::vector<Cut> cuts) const;

private:
  std::function<Place(double)> curve_;
  Places nodes_;  // At even steps.
  Box box_;
  double bulge_ = 0;  // No point is farther from their polyline.
};

template <class Distance, class Holds>
void Track::cut_at(std::array<double, 2> range, std::size_t steps, double slack, Distance distance,
                   Holds holds, std::vector<Cut>& cuts) const {
  const auto [low, high] = range;
  const bool is_flat = steps == 0;
  if (is_flat) steps = nodes_.size() - 1;
  double last = 0;
  double last_distance = 0;
  for (std::size_t i = 0; i <= steps && low < high; ++i) {
    const double here = low + (high - low) * ratio(i, steps);
    const double own = distance(is_flat ? nodes_[i] : at(here));
    if (std::abs(own) <= slack) continue;
    if (own * last_distance < 0) {
      const double root = root_of([&](double t) { return distance(at(t)); }, last, last_distance,
                                  here, own, margin::root * slack);
      if (holds(at(root))) cuts.push_back({root, slack});
    }
    last = here;
    last_distance = own;
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
