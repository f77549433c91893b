// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "engine/attempts.h"

namespace CGAL::Solid_reconstruction::internal {

// What a driver should be told of its size.
std::size_t size_of(const Wire_frame& wire_frame);

// `from_wire_frame()`, within the budget and the time of a driver that has more to do.
Solutions reconstruct(const Wire_frame& wire_frame, const Options& options, Driver& driver);

}  // namespace CGAL::Solid_reconstruction::internal
