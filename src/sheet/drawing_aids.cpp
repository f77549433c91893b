// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/drawing.h>

#include "complex/input_checks.h"
#include "sheet/Extent.h"
#include "views/View_graph.h"
#include "views/straightened.h"

#include <stdexcept>

namespace CGAL::Solid_reconstruction {

using namespace internal;

Wire_frame faceted(const Wire_frame& wire_frame) {
  if (const std::optional<Diagnostic> fault = find_malformed(wire_frame))
    throw std::invalid_argument(fault->message);
  return wire_frame.curves.empty() ? wire_frame : straightened(wire_frame);
}

Views faceted(const Views& views) {
  if (const std::optional<Diagnostic> fault = find_malformed(views))
    throw std::invalid_argument(fault->message);
  return straightened(views, std::nullopt);
}

std::vector<Drawn_point> sheet_positions(const Views& views) { return arrange(faceted(views)); }

}  // namespace CGAL::Solid_reconstruction
