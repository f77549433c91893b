// SPDX-License-Identifier: GPL-3.0-or-later
// A dual as JSON, with exact numbers.
#pragma once

#include <CGAL/Solid_reconstruction/Dual.h>

#include <string>

namespace CGAL::Solid_reconstruction::internal {

// Throws `Format_error`.
Dual read_dual_json(std::string bytes);
std::string write_dual_json(const Dual& dual);

}  // namespace CGAL::Solid_reconstruction::internal
