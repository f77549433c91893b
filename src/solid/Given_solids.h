// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "solid/Brep.h"

#include <CGAL/Solid_reconstruction/Wire_frame.h>

namespace CGAL::Solid_reconstruction::internal {

// The solids that a file has beside its edges.
struct Given_solids {
  Brep brep;
  std::size_t fingerprint;  // Of the edges as they were read.
};

std::size_t fingerprint_of(const Wire_frame& wire_frame);

// Null if there are none, or the edges are no longer theirs.
const Brep* given_solids_of(const Wire_frame& wire_frame);

}  // namespace CGAL::Solid_reconstruction::internal
