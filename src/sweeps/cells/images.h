// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sweeps/cells/Zone.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// The lines and arcs along each axis.
Vector<Stroke_set> plain_strokes_of(const Drawings& drawings);

// Whether a free stroke is only the image of a curve in which two plainer surfaces meet, or lies on
// a plainer stroke.
bool is_image(const Stroke& stroke, const Vector<Stroke_set>& plain, const std::vector<Zone>& zones,
              const Box& box);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
