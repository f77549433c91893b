// SPDX-License-Identifier: GPL-3.0-or-later
// Cylinders and cones that a view shows along their axes (Sakurai and Gossard, 1983).
#pragma once

#include "solid/Curved_edges.h"
#include "support/Monitor.h"

#include <CGAL/Solid_reconstruction/Diagnostic.h>
#include <CGAL/Solid_reconstruction/Views.h>
#include <CGAL/Solid_reconstruction/Wire_frame.h>

#include <memory>

namespace CGAL::Solid_reconstruction::internal {

bool has_curves(const Views& views);

// With its curves as lines, which end at the leftmost, rightmost, top and bottom points of each.
View straightened(const View& view, std::optional<double> chord);
Views straightened(Views views, std::optional<double> chord);

// Back projection finds the edges that are drawn in every view. Facet lines are drawn in none, so
// they are found here, with the rims between which they run: a rim is a curve of one view, at a
// depth at which all others have a line for it.
struct Curved_views {
  Curved_views(const Views& drawn, std::optional<double> chord, Monitor& monitor);

  Views views;    // Straightened.
  Views implied;  // The same, with the lines where a curved surface ends, which need not be drawn.
  Wire_frame candidates;
  std::shared_ptr<Curved_edges> curved_edges = std::make_shared<Curved_edges>();
  std::vector<Diagnostic> unsupported;  // Curves that are the rim of no such surface.
};

}  // namespace CGAL::Solid_reconstruction::internal
