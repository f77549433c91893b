// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "engine/attempts.h"
#include "tidy/tolerances.h"
#include "views/Claims.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// Stages 1 to 7, up to the first solid. The views must outlive the attempt. If it fails and
// `blamed` is given, that gets the claims to blame.
Begun begin_attempt(const Views& views, Liberties liberties, const Options& options,
                    Monitor& monitor, std::vector<Claim>* blamed = nullptr);

// What a driver should be told of their size.
std::size_t size_of(const Views& views);

// Whether they have curves or cuts, which the exact method does not know.
bool needs_fit(const Views& views);

bool has_line_types(const Views& views);

// In the units of space.
Tolerances tolerances_of(const Views& views);

std::size_t number_of_lines(const Views& views);

}  // namespace CGAL::Solid_reconstruction::internal
