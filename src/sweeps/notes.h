// SPDX-License-Identifier: GPL-3.0-or-later
// Differences between views and a solid, in words.
#pragma once

#include "sweeps/redraw/differences.h"
#include "sweeps/threads.h"

#include <CGAL/Solid_reconstruction/Diagnostic.h>
#include <CGAL/Solid_reconstruction/Relaxation.h>

namespace CGAL::Solid_reconstruction::internal::sweeps {

// Such as `view "top"`, for a drawing of that index.
using Namer = std::function<std::string(std::size_t)>;

// One for each difference of those kinds.
std::vector<Diagnostic> describe(const std::vector<Difference>& differences,
                                 std::initializer_list<Difference::Kind> kinds, const Namer& name,
                                 double slack);

// The lines to add and to drop, so that the views are those of the solid.
std::vector<Repair> repairs_for(const std::vector<Difference>& differences, bool with_hidden,
                                bool with_flat, double slack);

// Says that the depths of the features with those edges were guessed.
Diagnostic note_guess(const std::vector<Difference>& differences, const Namer& name, double slack);

Diagnostic note_thread(const Thread& thread, const Namer& name);

// For a point that is material in one of the first two solids only.
Diagnostic note_choice(const Point& point, bool is_in_first);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
