// SPDX-License-Identifier: GPL-3.0-or-later
// Dimensions drive the sizes. The drawn lengths are only observations.
#pragma once

#include "planar/Levels.h"

#include <CGAL/Solid_reconstruction/Unit.h>

#include <map>

namespace CGAL::Solid_reconstruction::internal::features {

// The roundest number within the error, or nothing if so fine a step would say no more than the
// number does.
std::optional<double> round_size(double value, double error, std::optional<Unit> unit);

// The true values of the levels along one axis, which begin at 0.
// Drills come in tenths of a millimetre.
std::optional<double> round_diameter(double value, double error, std::optional<Unit> unit);

class Sizes {
public:
  // Firm values are those of lines and of centres, which a drafter would make round.
  Sizes(const std::vector<Levels::Value>& firm, const std::vector<Levels::Value>& others,
        double size, double snap, double rounding);

  // The first of two that conflict holds.
  // The radius of a short arc is less sure than two lines are.
  void require(double from, double to, double length, bool is_sure = true);
  void settle(std::optional<Unit> unit);

  // Nothing if no level is near that is known better than by its drawing.
  std::optional<double> find(double drawn, double reach) const;
  double size() const { return *find(size_, snap_); }

private:
  struct Level {
    double drawn;
    bool is_firm = false;
    std::size_t group = 0;
    double offset = 0;  // From the base of its group.
    std::optional<double> value = {};
  };

  std::optional<std::size_t> index_of(double drawn, double reach) const;
  void place(std::size_t index, double value);
  std::optional<double> likeliest_value(std::size_t index, std::optional<Unit> unit) const;

  double size_, snap_, rounding_;
  std::vector<Level> levels_;  // Rising.
  std::vector<std::vector<std::size_t>> groups_;
};

}  // namespace CGAL::Solid_reconstruction::internal::features
