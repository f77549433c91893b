// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/Clip.h"

#include "fitting/Curve_evaluator.h"
#include "fitting/conversions.h"
#include "fitting/margins.h"
#include "io/text/numbers.h"
#include "io/trimming.h"
#include "support/Lists.h"

#include <stdexcept>

namespace CGAL::Solid_reconstruction::internal {
namespace {

Rational area_between(const Triple& a, const Triple& b) {
  return a.at[0] * b.at[1] - a.at[1] * b.at[0];
}

// Rounding keeps the order of numbers, so boxes that are apart belong to things that are.
Box flat_box(const Triple& a, const Triple& b) {
  Box box;
  for (const Triple* p : {&a, &b})
    box.add(Vector<double>{{nearest_double(p->at[0]), nearest_double(p->at[1]), 0}});
  return box;
}

// The longest ranges between stops whose middles are shown.
template <class Number, class Test>
std::vector<std::array<Number, 2>> shown_ranges(std::vector<Number> stops, Test is_shown) {
  sort_unique(stops);
  std::vector<std::array<Number, 2>> ranges;
  for (std::size_t i = 1; i < stops.size(); ++i) {
    if (!is_shown(Number((stops[i - 1] + stops[i]) / 2))) continue;
    if (ranges.empty() || ranges.back()[1] != stops[i - 1]) ranges.push_back({stops[i - 1], 0});
    ranges.back()[1] = stops[i];
  }
  return ranges;
}

}  // namespace

Clip::Clip(Placement to_own_coordinates, std::shared_ptr<const Clip> outer)
    : to_own_(std::move(to_own_coordinates)),
      outer_(std::move(outer)),
      number_of_sides_(outer_ ? outer_->number_of_sides_ + 1 : 1) {}

void Clip::add_region(const std::vector<Ring>& rings, Fill_rule rule) {
  Region region{{}, rule};
  for (const Ring& ring : rings) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Triple& next = ring[(i + 1) % ring.size()];
      region.sides.push_back({ring[i], next, flat_box(ring[i], next)});
    }
  }
  number_of_sides_ += region.sides.size();
  regions_.push_back(std::move(region));
}

void Clip::limit_depth(std::optional<Rational> least, std::optional<Rational> greatest) {
  least_depth_ = std::move(least);
  greatest_depth_ = std::move(greatest);
}

bool Clip::Region::has(const Triple& point) const {
  Box ray = flat_box(point, point);
  ray.high.at[0] = Box::infinity;
  int winding = 0;
  for (const Side& side : sides) {
    if (!side.box.overlaps(ray)) continue;
    const Triple from = side.from - point;
    const Triple to = side.to - point;
    const int turn = sgn(area_between(from, to));
    if (turn == 0 && from.at[0] * to.at[0] + from.at[1] * to.at[1] <= 0) return true;
    if ((from.at[1] > 0) != (to.at[1] > 0) && (turn > 0) == (to.at[1] > 0)) winding += turn;
  }
  return rule == Fill_rule::nonzero ? winding != 0 : winding % 2 != 0;
}

bool Clip::shows(const Triple& point) const {
  const Triple own = to_own_(point);
  return (!least_depth_ || own.at[2] >= *least_depth_) &&
         (!greatest_depth_ || own.at[2] <= *greatest_depth_) &&
         std::any_of(regions_.begin(), regions_.end(),
                     [&](const Region& region) { return region.has(own); }) &&
         (!outer_ || outer_->shows(point));
}

void Clip::add_crossings(const Stretch& stretch, std::vector<Rational>& shares) const {
  const Triple from = to_own_(stretch[0]);
  const Triple step = to_own_(stretch[1]) - from;
  const auto add = [&](const Rational& part, const Rational& whole) {
    if (sgn(part) * sgn(whole) > 0 && abs(part) < abs(whole)) shares.emplace_back(part / whole);
  };
  for (const std::optional<Rational>* depth : {&least_depth_, &greatest_depth_}) {
    if (*depth) add(**depth - from.at[2], step.at[2]);
  }
  const Box box = flat_box(from, from + step);
  for (const Region& region : regions_) {
    for (const Side& side : region.sides) {
      if (!side.box.overlaps(box)) continue;
      const Triple along = side.to - side.from;
      add(area_between(side.from - from, along), area_between(step, along));
    }
  }
  if (outer_) outer_->add_crossings(stretch, shares);
}

std::vector<Stretch> Clip::cut(const Stretch& stretch) const {
  std::vector<Rational> stops{0, 1};
  add_crossings(stretch, stops);
  const Triple step = stretch[1] - stretch[0];
  const auto at = [&](const Rational& share) { return stretch[0] + step * share; };
  std::vector<Stretch> pieces;
  for (const auto& [from, to] :
       shown_ranges(std::move(stops), [&](const Rational& share) { return shows(at(share)); }))
    pieces.push_back({at(from), at(to)});
  return pieces;
}

// The chords of the curve tell between which parameters it crosses the border, and bisection where.
std::vector<Curve> Clip::cut(const Curve& curve) const {
  if (const std::optional<std::string> fault = find_fault(curve))
    throw std::invalid_argument(*fault);
  const Curve_evaluator evaluator(curve);
  if (!(evaluator.size() > margin::least_length)) return {};
  const auto at = [&](double parameter) {
    return to_vector(
        rounded(evaluator.at(parameter), evaluator.size() * margin::short_computation));
  };
  const auto is_shown = [&](double parameter) { return shows(at(parameter)); };
  std::vector<double> corners{0};
  evaluator.divide(0, 1, evaluator.size() * margin::clipped_curve, corners);
  std::vector<double> samples = corners;
  for (std::size_t i = 1; i < corners.size(); ++i) {
    std::vector<Rational> shares{0, 1};
    add_crossings({at(corners[i - 1]), at(corners[i])}, shares);
    sort_unique(shares);
    for (std::size_t j = 2; j + 1 < shares.size(); ++j)
      samples.push_back(corners[i - 1] + (corners[i] - corners[i - 1]) *
                                             nearest_double((shares[j - 1] + shares[j]) / 2));
  }
  sort_unique(samples);
  std::vector<double> stops{0, 1};
  bool was_shown = is_shown(0);
  for (std::size_t i = 1; i < samples.size(); ++i) {
    if (is_shown(samples[i]) == was_shown) continue;
    double low = samples[i - 1];
    for (double high = samples[i]; high - low > margin::short_computation;)
      (is_shown((low + high) / 2) == was_shown ? low : high) = (low + high) / 2;
    if (low > margin::long_computation && low < 1 - margin::long_computation) stops.push_back(low);
    was_shown = !was_shown;
  }
  std::vector<Curve> pieces;
  for (const auto& [from, to] : shown_ranges(std::move(stops), is_shown)) {
    if (to - from > margin::shortest_piece) pieces.push_back(trimmed(curve, from, to));
  }
  return pieces;
}

}  // namespace CGAL::Solid_reconstruction::internal
