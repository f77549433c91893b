// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sweeps/cells/Zone.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// Whether a free stroke is only the image of a curve in which two plainer surfaces meet, or lies on
// a plainer stroke. An arc may be one for a cylinder that slants only a little.
bool is_image(const Stroke& stroke, const Drawings& drawings, const std::vector<Zone>& zones);

// Whether a curve is where a wall cuts one of the zones beside its axis, and so is no profile.
bool is_section(const Stroke& stroke, const Drawings& drawings, const std::vector<Zone>& zones);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
