// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <cstdint>

namespace CGAL::Solid_reconstruction::internal {

// What an edge asks of a solid, the strongest demand first. The first three are the `Edge_kind`s.
enum class Role : std::uint8_t {
  certain,     // It is a crease.
  on_surface,  // It lies on the boundary.
  optional,    // Anything.
  cutting      // It is not a crease.
};

constexpr bool needs_faces(Role role) { return role <= Role::on_surface; }

}  // namespace CGAL::Solid_reconstruction::internal
