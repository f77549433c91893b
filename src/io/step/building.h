// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "solid/Brep.h"

#include <CGAL/Solid_reconstruction/Part.h>

#include <functional>
#include <variant>

namespace CGAL::Solid_reconstruction::internal {

// Has the program `fleshout-occt` build the part, since Open CASCADE can fail or hang on a fillet. Gives a valid boundary, or the reason why there is none. Throws `Stopped` once `go_on` returns false.
std::variant<Brep, std::string> build_part(const Part& part, const std::function<bool()>& go_on);

// Whether that program is there.
bool can_build_parts();

}  // namespace CGAL::Solid_reconstruction::internal
