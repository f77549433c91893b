// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <STEPControl_Reader.hxx>

namespace fleshout::occt {

// Open CASCADE drops the scale and the mirroring of a transformation operator. This converts the
// mapped items that have one, so that it finds them done. Throws `std::runtime_error`.
void convert_mapped_items(STEPControl_Reader& reader, bool has_one_unit);

}  // namespace fleshout::occt
