// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/Vector.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace CGAL::Solid_reconstruction::internal {

// An axis-aligned box, empty until something is added.
struct Box {
  static constexpr double infinity = std::numeric_limits<double>::infinity();
  Vector<double> low{{infinity, infinity, infinity}};
  Vector<double> high{{-infinity, -infinity, -infinity}};

  void add(const Vector<double>& point) { add(Box{point, point}); }
  void add(const Box& other) {
    for (std::size_t i = 0; i < 3; ++i) {
      low.at[i] = std::min(low.at[i], other.low.at[i]);
      high.at[i] = std::max(high.at[i], other.high.at[i]);
    }
  }

  Box widened(double margin) const {
    const Vector<double> step{{margin, margin, margin}};
    return {low - step, high + step};
  }

  Vector<double> centre() const { return (low + high) * 0.5; }

  bool overlaps(const Box& other) const {
    // Without branches, which would be mispredicted.
    double gap = -infinity;
    for (std::size_t i = 0; i < 3; ++i) {
      gap = std::max(gap, std::max(low.at[i] - other.high.at[i], other.low.at[i] - high.at[i]));
    }
    return gap <= 0;
  }

  bool contains(const Vector<double>& point) const { return overlaps({point, point}); }
};

inline double length(const Vector<double>& v) { return std::sqrt(dot(v, v)); }
inline Vector<double> unit(const Vector<double>& v) { return v * (1 / length(v)); }

}  // namespace CGAL::Solid_reconstruction::internal
