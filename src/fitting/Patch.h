// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "fitting/B_spline.h"

#include <optional>

namespace CGAL::Solid_reconstruction::internal {

// The two parameters of a point of a surface.
using Uv = std::array<double, 2>;

// A rational B-spline surface, with both parameters from 0 to 1.
class Patch {
public:
  // The control points have v running fastest.
  Patch(std::array<Knots, 2> knots, std::vector<Control> controls);

  // Through a grid of places, `rows[i][j]` being at evenly spaced u and v.
  static Patch through(const std::vector<Places>& rows);

  const Knots& knots(std::size_t direction) const { return knots_[direction]; }
  const Control& control(std::size_t i, std::size_t j) const {
    return controls_[i * knots_[1].number_of_controls() + j];
  }
  bool is_closed(std::size_t direction) const { return is_closed_[direction]; }

  // Whether the side at which that parameter is 0 or 1 is a single point.
  bool is_collapsed(std::size_t direction, std::size_t end) const;

  Place at(const Uv& uv) const;
  std::array<Place, 2> velocities(const Uv& uv) const;

  // Where it is nearest to the place. A hint spares the search for a start.
  Uv foot_of(const Place& place, const std::optional<Uv>& hint) const;

  double rough_area() const;

  // With u and v exchanged, which turns its normal round.
  Patch transposed() const;

private:
  std::array<Knots, 2> knots_;
  std::vector<Control> controls_;
  std::array<bool, 2> is_closed_{};
  std::vector<std::pair<Uv, Place>> samples_;
  double size_ = 0;
};

}  // namespace CGAL::Solid_reconstruction::internal
