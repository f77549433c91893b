// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "fitting/Place.h"

#include <map>
#include <unordered_map>

namespace CGAL::Solid_reconstruction::internal::features {

enum class Surface_id : std::uint32_t {};

// Gives one number to the faces of all tools that lie on one surface.
class Surfaces {
public:
  enum class Kind : std::uint8_t { plane, cylinder, cone, torus, spline };
  using Sizes = std::array<double, 7>;  // Lengths, which are equal for the same surface.

  Surfaces(double size, double tolerance) : size_(size), tolerance_(tolerance) {}

  // `blend` is how far it may fall away from a neighbour that it is tangent to, or 0 if it has
  // none.
  Surface_id find(Kind kind, const Sizes& sizes, double blend = 0);
  Surface_id plane(const Place& normal, const Place& point);
  Surface_id cylinder(const Place& way, const Place& point, double radius, double blend);

  // They follow one another smoothly in some profile, though a ray may miss a small face between
  // them.
  void join(Surface_id a, Surface_id b, double blend) { joined_[key_of(a, b)] = blend; }

  // By how much they may differ near an edge at which they are tangent, or 0 if they cannot be.
  double blend_between(Surface_id a, Surface_id b) const;

private:
  struct Entry {
    Kind kind;
    Sizes sizes;
    double blend;
  };

  static std::uint64_t key_of(Surface_id a, Surface_id b) {
    return std::uint64_t{number(std::min(a, b))} << 32U | number(std::max(a, b));
  }

  double size_, tolerance_;
  std::unordered_map<std::uint64_t, double> joined_;
  std::vector<Entry> all_;
  std::multimap<double, Surface_id> by_sum_;
};

}  // namespace CGAL::Solid_reconstruction::internal::features
