// SPDX-License-Identifier: GPL-3.0-or-later
// The gaps that a set of faces leaves.
#pragma once

#include "curved/choice.h"

namespace CGAL::Solid_reconstruction::internal {

using Dart_cycle = std::vector<Dart>;

// The same wherever it starts, and whichever way it runs.
Dart_cycle key_of(Dart_cycle cycle);

// The shortest cycles of the edges that lack a face, through each corner at which a face could be
// added. An edge that lacks both may be in a cycle twice, as its seam.
std::vector<Dart_cycle> find_open_cycles(const Network& network, const Curved_faces& candidates,
                                         const Face_choice& choice, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
