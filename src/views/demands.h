// SPDX-License-Identifier: GPL-3.0-or-later
// What stage 7 must respect: each drawing, as demands on the faces and edges of the cell complex.
#pragma once

#include "engine/attempts.h"
#include "solid/Reconstruction.h"
#include "views/Claims.h"

namespace CGAL::Solid_reconstruction::internal {

// Each demand that can be in a conflict stands for a claim. The deviation of the result
// grows to cover the sections and details.
void add_demands_of(const Views& views, Reconstruction& result, Liberties liberties, Claims& claims,
                    Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
