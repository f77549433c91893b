// SPDX-License-Identifier: GPL-3.0-or-later
// What a drawing shows through a window: SVG's clip paths and viewports, and DXF's clipped blocks.
#pragma once

#include "geometry/Box.h"
#include "io/Placement.h"

#include <memory>
#include <optional>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

using Stretch = std::array<Triple, 2>;

// A prism along the z-axis of its own coordinates. Its border belongs to it. Straight lines are cut
// exactly, and curves in floating point.
class Clip {
public:
  enum class Fill_rule : std::uint8_t { nonzero, even_odd };
  using Ring = std::vector<Triple>;

  // It shows nothing until a region is added, and never more than `outer`, which may be null.
  Clip(Placement to_own_coordinates, std::shared_ptr<const Clip> outer);

  void add_region(const std::vector<Ring>& rings, Fill_rule rule);
  void limit_depth(std::optional<Rational> least, std::optional<Rational> greatest);

  // The pieces that are shown. That for curves throws `std::invalid_argument` for a malformed one.
  std::vector<Stretch> cut(const Stretch& stretch) const;
  std::vector<Curve> cut(const Curve& curve) const;

  // With those of the outer clips. Each cut takes time in proportion.
  std::size_t number_of_sides() const { return number_of_sides_; }

private:
  struct Side {
    Triple from, to;
    Box box;
  };
  struct Region {
    std::vector<Side> sides;
    Fill_rule rule;

    bool has(const Triple& point) const;
  };

  bool shows(const Triple& point) const;
  // Where a stretch may enter or leave, from 0 to 1.
  void add_crossings(const Stretch& stretch, std::vector<Rational>& shares) const;

  Placement to_own_;
  std::shared_ptr<const Clip> outer_;
  std::vector<Region> regions_;
  std::optional<Rational> least_depth_, greatest_depth_;
  std::size_t number_of_sides_;
};

}  // namespace CGAL::Solid_reconstruction::internal
