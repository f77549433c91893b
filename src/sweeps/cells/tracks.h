// SPDX-License-Identifier: GPL-3.0-or-later
// The curves in which two walls meet.
#pragma once

#include "sweeps/cells/Zone.h"
#include "sweeps/plans/Track.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// The walls must have different axes. Nothing if they meet only where one ends, along its axis.
std::optional<Track> meeting_of(const Stroke& a, const Stroke& b);

// These may reach beyond the zones.
std::vector<Track> meetings_of(const Stroke& wall, const Zone& zone);
std::vector<Track> meetings_of(const Zone& a, const Zone& b);

// The profile of a curved divider at each quarter turn, where a view may see it edge on.
std::vector<Track> meridians_of(const Zone& zone);

// Whether a curve that passes the place in that direction is one of those.
bool is_meridian(const Zone& zone, const Place& place, const Place& direction);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
