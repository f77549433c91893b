// SPDX-License-Identifier: GPL-3.0-or-later
// The names of threads.
#pragma once

#include "drawing/notes/Tokens.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

// Such as `M6`, `M8x1 - 6H`, `M8x12` (with a depth), `1/4-20 UNC-2B`, `#10-32`, `G1/4` or
// `1/8 NPT`.
std::optional<Thread> take_thread(Tokens& tokens);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
