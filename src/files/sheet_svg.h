// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <CGAL/Solid_reconstruction/IO.h>

namespace CGAL::Solid_reconstruction::internal {

// An annotated sheet as it was read, with the lines of `redrawn` over it.
std::string explain_sheet(const Views_file& file, const std::vector<Diagnostic>& diagnostics,
                          const Views& redrawn);

}  // namespace CGAL::Solid_reconstruction::internal
