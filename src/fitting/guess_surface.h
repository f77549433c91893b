// SPDX-License-Identifier: GPL-3.0-or-later
// First guesses at the surface on which some places lie. A fit then improves them.
#pragma once

#include "fitting/Surface.h"

namespace CGAL::Solid_reconstruction::internal {

// Nothing if the places are in line, within the slack.
std::optional<Surface> guess_plane(const Places& places, double slack);

// The cylinder, cone, sphere and torus about that axis, as far as the places suggest them.
std::vector<Surface> guess_about_axis(const Places& places, const Place& origin, const Place& axis);

std::optional<Surface> guess_cylinder_along(const Places& places, const Place& direction);

std::optional<Surface> guess_cone_from(const Places& places, const Place& apex);

// The best of those whose apex is on that line.
std::optional<Surface> guess_cone_along(const Places& places, const Path& line);

// The few best that a search among all directions finds.
std::vector<Surface> guess_cylinders(const Places& places);

// The two of which the ellipse is a section.
std::array<Surface, 2> cylinders_through(const Ellipse& ellipse);

// The same sphere, with its poles well clear of the paths, or within `reach` of their ends.
Surface with_clear_poles(const Surface& sphere, const std::vector<Path>& paths, double reach);

// The largest distance of a place from it.
double largest_distance(const Surface& surface, const Places& places);

}  // namespace CGAL::Solid_reconstruction::internal
