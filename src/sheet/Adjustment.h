// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <vector>

namespace CGAL::Solid_reconstruction::internal::sheet {

// Measured values, and conditions that they should meet. Those that can all be met with small
// changes are met exactly. One that cannot pulls with a bounded force, and so does little harm.
class Adjustment {
public:
  using Unknown = std::size_t;
  static constexpr std::size_t most_unknowns = 6;
  using Values = std::array<double, most_unknowns>;
  // It is given the values of its unknowns, in their order, and returns by how far they miss.
  using Miss = std::function<double(const Values&)>;

  Unknown add_unknown(double value, double weight);
  double operator[](Unknown unknown) const { return values_[unknown]; }

  // It is met if that takes changes of less than about `reach`, for values of weight 1.
  void require(std::vector<Unknown> unknowns, double reach, Miss miss);
  // It counts by its square.
  void prefer(std::vector<Unknown> unknowns, Miss miss) {
    require(std::move(unknowns), 0, std::move(miss));
  }

  // Misses end within about `precision` of 0.
  void solve(double precision);

private:
  struct Condition {
    std::vector<Unknown> unknowns;
    double reach;
    Miss miss;
  };

  std::vector<double> values_, weights_;
  std::vector<Condition> conditions_;
};

}  // namespace CGAL::Solid_reconstruction::internal::sheet
