// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "occt/Step_text.h"

namespace fleshout::occt {

// Restates what Open CASCADE would misread or pass over, and takes out what is invisible. Returns
// the kind of each thing that is left out. Throws `std::runtime_error` for a shape that cannot be
// read.
std::vector<std::string> mend_step(Step_text& file);

}  // namespace fleshout::occt
