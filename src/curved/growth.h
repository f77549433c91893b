// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "curved/Network.h"

namespace CGAL::Solid_reconstruction::internal {

struct Grown_surface {
  Surface surface;
  std::vector<Edge> edges;  // Sorted.
};

// Fits the surface to the seeds, and then takes in every edge that lies on it and may bound the
// same face, fitting it anew where rounding calls for that. Nothing if the seeds are not on it.
std::optional<Grown_surface> grow(const Network& network, const Surface& first,
                                  const std::vector<Edge>& seeds);

}  // namespace CGAL::Solid_reconstruction::internal
