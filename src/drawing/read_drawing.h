// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "drawing/views/layouts.h"

#include <functional>

namespace CGAL::Solid_reconstruction::internal::drawing {

// The pages are those of one file, or a file for each view if the overrides have sides. There must
// be one. Throws `Stopped` once `go_on` returns false.
Drawing read_drawing(std::vector<Page> pages, const Overrides& overrides,
                     const std::function<bool()>& go_on);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
