// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "solid/Brep_mesh.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// The curves of a face along which a function of its points is 0, apart from those on its border.
// Values within `zero` count as 0.
std::vector<Path> level_curves(const Brep& brep, const Brep_mesh& mesh, Face face, double zero,
                               const std::function<double(const Place&)>& function);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
