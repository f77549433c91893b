// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "support/Lists.h"

#include <cmath>
#include <optional>

namespace CGAL::Solid_reconstruction::internal {

// The values that one coordinate takes, with those that differ only by rounding made one.
class Levels {
public:
  struct Value {
    double value, weight;
  };

  Levels() = default;
  // The heaviest of those that are within reach of one another stands for them.
  Levels(std::vector<Value> values, double reach) : reach_(reach) {
    std::sort(values.begin(), values.end(), [](const Value& a, const Value& b) {
      return std::pair(b.weight, a.value) < std::pair(a.weight, b.value);
    });
    for (const Value& own : values) {
      if (!has(own.value))
        all_.insert(std::lower_bound(all_.begin(), all_.end(), own.value), own.value);
    }
  }

  const std::vector<double>& all() const { return all_; }  // Rising.

  std::optional<double> nearest(double value, double reach) const {
    auto found = std::lower_bound(all_.begin(), all_.end(), value);
    if (found != all_.begin() && (found == all_.end() || value - found[-1] < *found - value))
      --found;
    return found != all_.end() && std::abs(*found - value) <= reach ? std::optional(*found)
                                                                    : std::nullopt;
  }
  bool has(double value) const { return nearest(value, reach_).has_value(); }
  double snapped(double value) const { return nearest(value, reach_).value_or(value); }

private:
  std::vector<double> all_;
  double reach_ = 0;
};

}  // namespace CGAL::Solid_reconstruction::internal
