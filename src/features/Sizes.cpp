// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/Sizes.h"

#include "features/tolerances.h"

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

std::vector<double> steps_for(std::optional<Unit> unit) {
  if (unit == Unit::inch)
    return {1, 0.5, 0.25, 0.125, 0.1, 0.0625, 0.05, 0.03125, 0.01, 0.005, 0.001, 1e-4};
  const double factor = 1 / millimetres(unit.value_or(Unit::millimetre));
  std::vector<double> steps{10, 5, 1, 0.5, 0.25, 0.1, 0.05, 0.01, 0.005, 0.001};
  for (double& step : steps) step *= factor;
  return steps;
}

std::optional<double> multiple_of(double step, double value, double error) {
  const double own = std::round(value / step) * step;
  return step >= 1.5 * error && std::abs(own - value) <= error ? std::optional(own) : std::nullopt;
}

}  // namespace

std::optional<double> round_size(double value, double error, std::optional<Unit> unit) {
  for (const double step : steps_for(unit)) {
    if (const std::optional<double> own = multiple_of(step, value, error)) return own;
  }
  return std::nullopt;
}

std::optional<double> round_diameter(double value, double error, std::optional<Unit> unit) {
  constexpr double leniency = 1.5;
  for (const double step : {0.5, 0.1}) {
    if (unit.value_or(Unit::millimetre) == Unit::millimetre &&
        std::abs(std::remainder(value, step)) <= leniency * error && step >= error)
      return std::round(value / step) * step;
  }
  return round_size(value, error, unit);
}

Sizes::Sizes(const std::vector<Levels::Value>& firm, const std::vector<Levels::Value>& others,
             double size, double snap, double rounding)
    : size_(size), snap_(snap), rounding_(rounding) {
  std::vector<Levels::Value> all = firm;
  all.insert(all.end(), {{0, 0}, {size, 0}});
  for (const auto& [value, weight] : others) all.push_back({value, -1 / weight});
  const Levels found(std::move(all), snap * 0.8);
  for (const double value : found.all()) {
    levels_.push_back({value, false, levels_.size()});
    groups_.push_back({groups_.size()});
  }
  std::vector<Levels::Value> sums(levels_.size(), {0, 0});
  for (const auto& [value, weight] : firm) {
    Levels::Value& sum = sums[*index_of(value, snap)];
    sum = {sum.value + value * std::sqrt(weight), sum.weight + std::sqrt(weight)};
  }
  for (std::size_t i = 0; i < sums.size(); ++i) {
    levels_[i].is_firm = sums[i].weight > 0;
    if (levels_[i].is_firm) levels_[i].drawn = sums[i].value / sums[i].weight;
  }
}

std::optional<std::size_t> Sizes::index_of(double drawn, double reach) const {
  auto found = std::partition_point(levels_.begin(), levels_.end(),
                                    [&](const Level& own) { return own.drawn < drawn; });
  if (found != levels_.begin() &&
      (found == levels_.end() || drawn - found[-1].drawn < found->drawn - drawn))
    --found;
  return std::abs(found->drawn - drawn) <= reach
             ? std::optional(static_cast<std::size_t>(found - levels_.begin()))
             : std::nullopt;
}

void Sizes::require(double from, double to, double length, bool is_sure) {
  const std::optional<std::size_t> a = index_of(std::min(from, to), snap_),
                                   b = index_of(std::max(from, to), snap_);
  if (!a || !b || levels_[*a].group == levels_[*b].group) return;
  const bool are_surer = !is_sure && levels_[*a].is_firm && levels_[*b].is_firm;
  if (std::abs(levels_[*b].drawn - levels_[*a].drawn - length) >
      (are_surer ? tolerance::level_error : 1) * snap_)
    return;
  const std::size_t group = levels_[*a].group;
  const double shift = levels_[*a].offset + length - levels_[*b].offset;
  for (const std::size_t i : std::exchange(groups_[levels_[*b].group], {})) {
    levels_[i].group = group;
    levels_[i].offset += shift;
    groups_[group].push_back(i);
  }
}

// With its whole group. A level that this would take far from its drawing has been tied wrongly.
void Sizes::place(std::size_t index, double value) {
  const double base = value - levels_[index].offset;
  for (const std::size_t i : groups_[levels_[index].group]) {
    const double own = base + levels_[i].offset;
    levels_[i].value =
        i == index || std::abs(own - levels_[i].drawn) <= 1.5 * snap_ ? own : levels_[i].drawn;
  }
}

// By symmetry, or as a round distance from an end or from the middle.
std::optional<double> Sizes::likeliest_value(std::size_t index, std::optional<Unit> unit) const {
  const double error = tolerance::level_error * rounding_, whole = size();
  const std::vector<std::size_t>& group = groups_[levels_[index].group];
  for (const std::size_t i : group) {
    const std::optional<std::size_t> twin = index_of(size_ - levels_[i].drawn, 1.5 * error);
    const double step = levels_[index].offset - levels_[i].offset;
    if (twin && levels_[*twin].value) return whole - *levels_[*twin].value + step;
    if (twin && levels_[*twin].group == levels_[i].group)
      return (whole + levels_[i].offset - levels_[*twin].offset) / 2 + step;
  }
  for (const double step : steps_for(unit)) {
    for (const std::size_t i : group) {
      const double drawn = levels_[i].drawn + (whole - size_) / 2;
      for (const double datum : {0.0, whole, whole / 2}) {
        const std::optional<double> own =
            levels_[i].is_firm
                ? multiple_of(step, drawn - datum,
                              datum == whole / 2
                                  ? error
                                  : std::min(error, tolerance::thin_wall * std::abs(drawn - datum)))
                : std::nullopt;
        if (own) return datum + *own + levels_[index].offset - levels_[i].offset;
      }
    }
  }
  return std::nullopt;
}

void Sizes::settle(std::optional<Unit> unit) {
  const std::size_t top = *index_of(size_, snap_);
  place(*index_of(0, snap_), 0);
  if (!levels_[top].value)
    place(top, round_size(size_, 1.5 * tolerance::level_error * rounding_, unit).value_or(size_));
  for (std::size_t i = 0; i < levels_.size(); ++i) {
    if (levels_[i].value || (!levels_[i].is_firm && groups_[levels_[i].group].size() == 1))
      continue;
    place(i, likeliest_value(i, unit).value_or(levels_[i].drawn));
  }
}

std::optional<double> Sizes::find(double drawn, double reach) const {
  const std::optional<std::size_t> index = index_of(drawn, reach);
  return index ? levels_[*index].value : std::nullopt;
}

}  // namespace CGAL::Solid_reconstruction::internal::features
