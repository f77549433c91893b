// SPDX-License-Identifier: GPL-3.0-or-later
// Drawings, graphs and flat patterns, as scenes in the plane.
#pragma once

#include "viewer/Scene.h"

#include <CGAL/Solid_reconstruction/Dual.h>
#include <CGAL/Solid_reconstruction/from_sketch.h>
#include <CGAL/Solid_reconstruction/unfold.h>

namespace fleshout::viewer {

Scene views_scene(const SR::Views& views, const std::vector<SR::Diagnostic>& marks);
Scene sketch_scene(const SR::Sketch& sketch, const std::vector<SR::Diagnostic>& marks);

// A small copy of the drawing for each face.
Scene sketch_faces_scene(const std::vector<SR::Drawn_point>& vertices,
                         const SR::Interpretation& interpretation);

// A small graph is laid out in the plane. A large one has its nodes at the dual points.
Scene dual_scene(const SR::Dual& dual, const std::vector<SR::Diagnostic>& marks);

Scene flat_pattern_scene(const SR::Flat_pattern& flat);

}  // namespace fleshout::viewer
