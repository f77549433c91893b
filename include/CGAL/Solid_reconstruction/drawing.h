// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// Help for programs that draw an input.
#pragma once

#include <CGAL/Solid_reconstruction/Views.h>
#include <CGAL/Solid_reconstruction/Wire_frame.h>

#include <vector>

namespace CGAL::Solid_reconstruction {

/// \addtogroup PkgSolidReconstructionFiles
/// @{

/// The same with its curves as short edges. \throws std::invalid_argument if it is malformed.
Wire_frame faceted(const Wire_frame& wire_frame);

/// The same with their curves as short lines. \throws std::invalid_argument if they are malformed.
Views faceted(const Views& views);

/// What to add to the points of each view, and then of each section, so that all fit on one sheet.
/// \throws std::invalid_argument if they are malformed.
std::vector<Drawn_point> sheet_positions(const Views& views);

/// @}

}  // namespace CGAL::Solid_reconstruction
