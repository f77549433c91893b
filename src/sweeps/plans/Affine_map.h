// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "fitting/Surface.h"

#include <CGAL/Solid_reconstruction/Views.h>

namespace CGAL::Solid_reconstruction::internal::sweeps {

// A map that keeps lines straight.
struct Affine_map {
  Place of_step(const Place& step) const {
    return {{dot(rows[0], step), dot(rows[1], step), dot(rows[2], step)}};
  }
  Place operator()(const Place& place) const { return of_step(place) + shift; }
  Path operator()(const Path& path) const;
  Surface operator()(Surface surface) const;  // It must keep lengths, and the surface be no patch.

  Affine_map inverse() const;
  Affine_map after(const Affine_map& first) const;

  std::array<Place, 3> rows{{{{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, 1}}}};
  Place shift{};
};

// From space to (u, v, depth).
Affine_map map_of(const Projection& projection);

// The rotation after which z points to the viewer, and x to the right.
Affine_map facing(const Projection& projection);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
