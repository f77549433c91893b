// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/plans/Track.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

// The shares of a segment between which it is in the box. The first is the greater if it misses.
std::array<double, 2> clipped(const Place& a, const Place& b, const Box& box) {
  std::array range{0.0, 1.0};
  for (const Axis axis : axes) {
    const double step = b[axis] - a[axis];
    const double low = box.low[axis] - a[axis];
    const double high = box.high[axis] - a[axis];
    if (std::max(step, 0.0) < low || std::min(step, 0.0) > high) return {1, 0};
    if (low > 0 || high < 0) range[0] = std::max(range[0], (low > 0 ? low : high) / step);
    if (low > step || high < step) range[1] = std::min(range[1], (low > step ? low : high) / step);
  }
  return range;
}

}  // namespace

Track::Track(std::function<Place(double)> curve, std::size_t steps) : curve_(std::move(curve)) {
  nodes_.reserve(steps + 1);
  for (std::size_t i = 0; i <= steps; ++i) nodes_.push_back(curve_(ratio(i, steps)));
  box_ = box_of(nodes_);
  for (std::size_t i = 0; i < steps; ++i) {
    const Place middle = curve_(ratio(2 * i + 1, 2 * steps));
    box_.add(middle);
    bulge_ = std::max(bulge_, 2 * distance_to_segment(nodes_[i], nodes_[i + 1], middle));
  }
}

Track::Track(const Stroke& stroke, double level)
    : Track(with(stroke.ends()[0], stroke.axis(), level),
            with(stroke.ends()[1], stroke.axis(), level)) {
  if (!stroke.is_line())
    *this = Track([stroke, level](double t) { return with(stroke.at(t), stroke.axis(), level); });
}

Place Track::tangent(double parameter) const {
  if (is_straight()) return unit(nodes_[1] - nodes_[0]);
  return unit(at(std::min(parameter + margin::like_angles, 1.0)) -
              at(std::max(parameter - margin::like_angles, 0.0)));
}

bool Track::is_seen_end_on(Axis axis, double slack) const {
  return length(flattened(box_.high - box_.low, axis)) <= slack;
}

bool Track::may_meet(const Box& box, double reach) const {
  const Box wide = box.widened(reach);
  if (!wide.overlaps(box_)) return false;
  if (!is_straight()) return true;
  const auto [low, high] = clipped(nodes_[0], nodes_[1], wide);
  return low <= high;
}

std::array<double, 2> Track::range_within(const Box& box) const {
  const Box wide = box.widened(bulge_);
  const auto steps = static_cast<double>(nodes_.size() - 1);
  std::array range{1.0, 0.0};
  for (std::size_t i = 0; i + 1 < nodes_.size(); ++i) {
    const auto [low, high] = clipped(nodes_[i], nodes_[i + 1], wide);
    if (low > high) continue;
    // The parameter of a curve does not keep step with that of its chord.
    const double spare = is_straight() ? 0 : 0.25;
    range = {std::min(range[0], (static_cast<double>(i) + low - spare) / steps),
             (static_cast<double>(i) + high + spare) / steps};
  }
  return {std::max(range[0], 0.0), std::min(range[1], 1.0)};
}

std::optional<double> Track::parameter_over(const Place& place, Axis axis, double reach) const {
  const auto seen = [&](const Place& own) { return flattened(own - place, axis); };
  for (std::size_t i = 0; i + 1 < nodes_.size(); ++i) {
    const Place a = seen(nodes_[i]);
    const Place b = seen(nodes_[i + 1]);
    if (distance_to_segment(a, b, {}) > reach + bulge_) continue;
    if (is_straight()) return share_along(a, b, {});
    const double from = ratio(i, nodes_.size() - 1);
    const double to = ratio(i + 1, nodes_.size() - 1);
    const Place along = b - a;
    const double found =
        dot(a, along) >= 0 ? from
        : dot(b, along) <= 0
            ? to
            : root_of([&](double t) { return dot(seen(at(t)), along); }, from, dot(a, along), to,
                      dot(b, along), margin::root * reach * length(along));
    if (length(seen(at(found))) <= reach) return found;
  }
  return std::nullopt;
}

std::vector<double> Track::pieces(std::vector<Cut> cuts) const {
  std::sort(cuts.begin(), cuts.end(),
            [](const Cut& a, const Cut& b) { return a.parameter < b.parameter; });
  cuts.push_back({1, 0});
  std::vector<double> kept{0};
  Place last = at(0);
  double last_slack = 0;
  for (const Cut& cut : cuts) {
    const Place place = at(cut.parameter);
    if (length(place - last) > std::max(cut.slack, last_slack)) {
      kept.push_back(cut.parameter);
    } else if (cut.slack < last_slack) {
      kept.back() = cut.parameter;
    } else {
      continue;
    }
    last = place;
    last_slack = cut.slack;
  }
  return kept;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
