// SPDX-License-Identifier: GPL-3.0-or-later
// Features that a drafter gives by a note, and does not draw.
#pragma once

#include "verify/lines.h"

namespace CGAL::Solid_reconstruction::internal::verify {

// Takes out the mismatches that come from the other holes of a pattern, where centre marks stand
// for those, and from the chamfers of corners that are drawn sharp.
void excuse_undrawn_features(const drawing::Drawing& drawing, const Subject& subject,
                             std::vector<Seen_view>& views);

}  // namespace CGAL::Solid_reconstruction::internal::verify
