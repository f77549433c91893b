// SPDX-License-Identifier: GPL-3.0-or-later
// From the profiles of the search to the chains of a `Part`.
#pragma once

#include "planar/Side.h"

#include <CGAL/Solid_reconstruction/Part.h>

#include <functional>

namespace CGAL::Solid_reconstruction::internal::features {

using Lift = std::function<Place(const Place&)>;  // From the plane of a profile into space.

Part::Chain chain_of(const Ring& drawn, const Lift& lift, double snap);
std::vector<Part::Chain> chains_of(const Profile& profile, double snap, const Lift& lift);

// Each outline with its holes.
std::vector<Profile> pieces_of(const Profile& profile);

}  // namespace CGAL::Solid_reconstruction::internal::features
