// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "engine/attempts.h"
#include "tidy/tolerances.h"
#include "views/Claims.h"
#include "views/curved_views.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// Stages 1 to 7, up to the first solid. The views must outlive the attempt. If it fails and
// `blamed` is given, that gets the claims to blame.
Begun begin_attempt(const Views& views, const Curved_views* curved, Liberties liberties,
                    const Options& options, Monitor& monitor, std::vector<Claim>* blamed = nullptr);

// Whether the views have a solid with no liberty but a tolerance. It is not counted or refined.
bool has_solid_as_drawn(const Views& views, const Options& options, Driver& driver);

// What a driver should be told of their size.
std::size_t size_of(const Views& views);

bool has_line_types(const Views& views);

// In the units of space.
Tolerances tolerances_of(const Views& views);

std::size_t number_of_lines(const Views& views);

}  // namespace CGAL::Solid_reconstruction::internal
