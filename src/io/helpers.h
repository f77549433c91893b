// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <string>

namespace CGAL::Solid_reconstruction::internal {

// The path of a program of ours: that which the variable of the environment names, or one beside
// the running program, where it was installed or built, or on the search path.
std::string find_helper(const char* name, const char* variable);

}  // namespace CGAL::Solid_reconstruction::internal
