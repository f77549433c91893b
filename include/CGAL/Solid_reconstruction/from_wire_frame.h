// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// Every solid with a given wire frame (Markowsky and Wesley, 1980).
#pragma once

#include <CGAL/Solid_reconstruction/Options.h>
#include <CGAL/Solid_reconstruction/Solutions.h>
#include <CGAL/Solid_reconstruction/Wire_frame.h>

#include <stdexcept>
#include <string>

namespace CGAL::Solid_reconstruction {

/// \addtogroup PkgSolidReconstructionReconstruction
/// @{

/// Finds every solid whose creases all lie on edges of `wire_frame`, and which meets the demand of
/// each edge. Decisions on flat faces are exact, unless `options` allow a tolerance. With curves
/// they are made in floating point, and `Solutions::relaxation()` tells how closely the surfaces
/// fit.
///
/// There is no precondition: bad data gives `Status::invalid` or `Status::none`, with diagnostics.
/// \param wire_frame the edges, in any order
/// \param options which solids are wanted, and how much work to spend
Solutions from_wire_frame(const Wire_frame& wire_frame, const Options& options = {});

/// Finds every solid whose creases are exactly `segments`.
/// \tparam SegmentRange a model of \ref SegmentRange
/// \param segments the edges. They are converted without loss, so the double `0.1` is not one
/// tenth. \param options which solids are wanted, and how much work to spend
template <class SegmentRange>
Solutions from_wire_frame(const SegmentRange& segments, const Options& options = {}) {
  Wire_frame wire_frame;
  try {
    for (const auto& segment : segments) wire_frame.add_edge(segment.source(), segment.target());
  } catch (const std::domain_error& error) {
    const std::string place = "segment " + std::to_string(wire_frame.edges.size());
    return Solutions::invalid({"bad_input", place + ": " + error.what(), {}, {}});
  }
  return from_wire_frame(wire_frame, options);
}

/// @}

}  // namespace CGAL::Solid_reconstruction
