// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <string>

namespace CGAL::Solid_reconstruction::internal {

// The text of a file as UTF-8 with `\n` for each line end. The file may be UTF-8, UTF-16 or UTF-32,
// with or without a byte-order mark; anything else is taken as Windows-1252.
std::string decode_text(std::string bytes);

}  // namespace CGAL::Solid_reconstruction::internal
