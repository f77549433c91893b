// SPDX-License-Identifier: GPL-3.0-or-later
// Bounds on the rounding of doubles, as shares of the largest coordinate. They keep searches from
// missing anything; the predicates then decide exactly.
#pragma once

namespace CGAL::Solid_reconstruction::internal::error_bound {

constexpr double distance = 0x1p-49;     // Between two approximate points.
constexpr double difference = 0x1p-48;   // Of the lengths of two sides of a triangle together.
constexpr double dot_product = 0x1p-46;  // Of those with a direction, with room to spare.

// Not a share: with a shorter direction than this, the products may underflow.
constexpr double least_direction = 1e-100;

// Of the test for a circle, as a share of the sum of its terms' sizes. Shewchuk (1997) proves ten
// units in the last place.
constexpr double in_circle = 0x1p-48;

}  // namespace CGAL::Solid_reconstruction::internal::error_bound
