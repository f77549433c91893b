// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "fitting/Patch.h"

namespace CGAL::Solid_reconstruction::internal {

// The thin plate over a plane with that normal that passes through the places, which must be apart
// when seen along it. It reaches a little beyond them.
std::optional<Patch> height_field(const Places& places, const Place& normal);

}  // namespace CGAL::Solid_reconstruction::internal
