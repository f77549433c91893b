// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "tidy/tolerances.h"
#include "views/Claims.h"
#include "views/curved_views.h"
#include "wire_frame/attempts.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// Stages 1 to 7, up to the first solid. The views must outlive the trial. If it fails and `blamed`
// is given, that gets the claims to blame.
Trial begin_trial(const Views& views, const Curved_views* curved, Leeway leeway,
                  const Options& options, Monitor& monitor, std::vector<Claim>* blamed = nullptr);

// In the units of space.
Tolerances tolerances_of(const Views& views);

std::size_t number_of_lines(const Views& views);

}  // namespace CGAL::Solid_reconstruction::internal
