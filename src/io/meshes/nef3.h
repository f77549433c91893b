// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <CGAL/Solid_reconstruction/Solid.h>

#include <string>

namespace CGAL::Solid_reconstruction::internal {

std::string write_nef3(const Solid& solid);

}  // namespace CGAL::Solid_reconstruction::internal
