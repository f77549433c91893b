// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "planar/plane.h"

#include <functional>

namespace CGAL::Solid_reconstruction::internal {

// The area that some rings enclose. A ring need not repeat its first corner.
class Polygon_set {
public:
  enum class Rule : std::uint8_t { nonzero, even_odd };

  Polygon_set(std::vector<Places> rings, Rule rule);

  const std::vector<Places>& rings() const { return rings_; }
  Rule rule() const { return rule_; }
  const Box& box() const { return box_; }
  std::size_t number_of_sides() const { return sides_; }
  bool is_box() const { return is_box_; }

  bool contains(const Place& place) const;

  // The stretches of the polyline that are inside, or outside.
  std::vector<Places> inside_of(const Places& polyline) const { return cut(polyline, true); }
  std::vector<Places> outside_of(const Places& polyline) const { return cut(polyline, false); }

private:
  std::vector<Places> cut(const Places& polyline, bool keeps_inside) const;
  std::vector<double> crossings(const Place& from, const Place& to) const;

  std::vector<Places> rings_;
  Rule rule_;
  Box box_;
  std::size_t sides_ = 0;
  bool is_box_ = false;
};

}  // namespace CGAL::Solid_reconstruction::internal
