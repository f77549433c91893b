// SPDX-License-Identifier: GPL-3.0-or-later
// OpenSCAD: a solid as the union of its blocks.
#pragma once

#include <CGAL/Solid_reconstruction/Solid.h>

#include <string>

namespace CGAL::Solid_reconstruction::internal {

std::string write_scad(const Solid& solid);

}  // namespace CGAL::Solid_reconstruction::internal
