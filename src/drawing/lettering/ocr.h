// SPDX-License-Identifier: GPL-3.0-or-later
// A second opinion on doubtful letters, from Tesseract in the program `fleshout-ocr`.
#pragma once

#include "drawing/lettering/runs.h"

#include <functional>

namespace CGAL::Solid_reconstruction::internal::drawing {

// Each doubtful shape is shown once, within a run that has it. Without the program, nothing
// changes. Throws `Stopped`.
void ask_tesseract(std::vector<Run>& runs, const std::function<bool()>& go_on);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
