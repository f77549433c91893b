// SPDX-License-Identifier: GPL-3.0-or-later
// The names of threads.
#pragma once

#include "drawing/notes/Tokens.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

// Such as `M6`, `M8x1 - 6H`, `M8x12` (with a depth), `1/4-20 UNC-2B`, `#10-32`, `G1/4` or
// `1/8 NPT`.
std::optional<Thread> take_thread(Tokens& tokens);

// By ISO 261, in millimetres. Threads that are wider than its sizes are mostly fine.
double coarse_pitch(double diameter);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
