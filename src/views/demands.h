// SPDX-License-Identifier: GPL-3.0-or-later
// What stage 7 must respect: each drawing, as demands on the faces and edges of the cell complex.
#pragma once

#include "solid/Reconstruction.h"
#include "views/Claims.h"
#include "wire_frame/attempts.h"

namespace CGAL::Solid_reconstruction::internal {

// The origin of each demand is a claim.
Demands demands_of(const Views& views, const Reconstruction& result, Leeway leeway, Claims& claims,
                   Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
