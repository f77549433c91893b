// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "solid/Brep.h"
#include "sweeps/choice/Puzzle.h"

#include <variant>

namespace CGAL::Solid_reconstruction::internal::sweeps {

// The faces between the chosen cells and the others, in the frame of the partition. Their shells
// are only numbered. If they do not close, the places where they fail to.
std::variant<Brep, Places> build(const Partition& partition, const Joints& joints,
                                 const Labels& labels, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
