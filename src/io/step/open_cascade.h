// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/Content.h"

#include <filesystem>
#include <functional>

namespace CGAL::Solid_reconstruction::internal {

// Reads a STEP or IGES file through the program `fleshout-occt`. In a process
// of its own Open CASCADE costs other runs nothing to load, and a damaged file cannot crash the
// caller. Throws `File_error`, `Format_error`, and `Stopped` once `go_on` returns false.
Content read_with_open_cascade(const std::filesystem::path& path,
                               const std::function<bool()>& go_on);

}  // namespace CGAL::Solid_reconstruction::internal
