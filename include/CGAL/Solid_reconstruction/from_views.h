// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// Every solid with given orthographic views (Wesley and Markowsky, 1981 and 1984).
#pragma once

#include <CGAL/Solid_reconstruction/Options.h>
#include <CGAL/Solid_reconstruction/Solutions.h>
#include <CGAL/Solid_reconstruction/Views.h>

namespace CGAL::Solid_reconstruction {

/// \addtogroup PkgSolidReconstructionReconstruction
/// @{

/// Finds every solid that has these views and sections. For complete views of flat faces all
/// decisions are exact, unless `options` allow a tolerance. Views with curves or cuts are fitted in
/// floating point, and the solid is drawn again and compared with them.
///
/// If the options are not `strict`, hidden lines may be left out, threads are read, and line types
/// are ignored where only they conflict. `Solutions::relaxation()` tells which of these was needed.
///
/// There is no precondition: bad data gives `Status::invalid` or `Status::none`, with diagnostics.
/// Those that are about a drawing have its number, and their points are (u, v, 0).
/// \param views the drawings, such as `read_views()` gives
/// \param options which solids are wanted, and how much work to spend
Solutions from_views(const Views& views, const Options& options = {});

/// A quick outer bound: the intersection of the outlines of the views, each drawn out in its
/// direction. It contains every solid that has the views, and need not have them itself. Details
/// and sections are not used. There is one solid, or none if the outlines have no space in common.
/// \param views the drawings
/// \param options its tolerance and the limits on work apply
Solutions hull_of_views(const Views& views, const Options& options = {});

/// @}

}  // namespace CGAL::Solid_reconstruction
