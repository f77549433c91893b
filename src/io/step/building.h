// SPDX-License-Identifier: GPL-3.0-or-later
// What the program `fleshout-occt` does for a drawing. Open CASCADE can fail or hang on a fillet,
// and so runs apart. All throw `Stopped` once `go_on` returns false.
#pragma once

#include "solid/Brep.h"

#include <CGAL/Solid_reconstruction/Part.h>
#include <CGAL/Solid_reconstruction/Solid.h>

#include <functional>

namespace CGAL::Solid_reconstruction::internal {

// Whether that program is there.
bool can_build_parts();

// A valid boundary, or nothing. It lacks the features on which Open CASCADE fails, or that it does
// not come to within that time.
std::optional<Brep> build_part(const Part& part, int seconds, const std::function<bool()>& go_on);

// Whether Open CASCADE accepts the STEP file of the solid. True if it is not there to ask.
bool is_valid_step(const Solid& solid, const std::function<bool()>& go_on);

}  // namespace CGAL::Solid_reconstruction::internal
