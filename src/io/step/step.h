// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <CGAL/Solid_reconstruction/Solid.h>
#include <CGAL/Solid_reconstruction/Unit.h>

#include <string>

namespace CGAL::Solid_reconstruction::internal {

std::string write_step(const Solid& solid, const std::u32string& name, Unit unit);

// With its true curves and surfaces.
struct Brep;
std::string write_step(const Brep& brep, const std::u32string& name, Unit unit);

}  // namespace CGAL::Solid_reconstruction::internal
