// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/page/Page.h"

#include <functional>

namespace CGAL::Solid_reconstruction::internal::drawing {

// The text of a page, however it is drawn.
struct Lettering {
  std::vector<Label> labels;
  std::vector<bool> has_trace, has_fill;  // Whether each of the page is part of a letter.
};

// Throws `Stopped`.
Lettering read_lettering(const Page& page, double millimetre, const std::function<bool()>& go_on);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
