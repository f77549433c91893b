// SPDX-License-Identifier: GPL-3.0-or-later
// The stages of the reconstruction of a wire frame, as scenes in space.
#pragma once

#include "viewer/Scene.h"

#include <CGAL/Solid_reconstruction/Structure.h>
#include <CGAL/Solid_reconstruction/Wire_frame.h>

namespace fleshout::viewer {

Scene wire_frame_scene(const SR::Wire_frame& wire_frame, const std::vector<SR::Diagnostic>& marks,
                       const Chart& chart);

// The planes that have a virtual face, those with the most first.
std::vector<std::size_t> planes_of(const SR::Stages& stages);

Scene plane_scene(const SR::Stages& stages, std::size_t plane, const Chart& chart);
Scene faces_scene(const SR::Stages& stages, const Chart& chart);
Scene cutting_scene(const SR::Stages& stages, const Chart& chart);

// Without a structure, no state is known.
Scene blocks_scene(const SR::Stages& stages, const std::optional<SR::Structure>& structure,
                   const Chart& chart);

// A face gets the label at its index, if there is one.
Scene solid_scene(const SR::Solid& solid, const std::vector<QString>& labels, const Chart& chart);

}  // namespace fleshout::viewer
