// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <string>
#include <string_view>

namespace CGAL::Solid_reconstruction::internal {

// The text of a file as UTF-8 with `\n` for each line end. The file may be UTF-8, UTF-16 or UTF-32,
// with or without a byte-order mark; anything else is taken to be in the code page.
std::string decode_text(std::string bytes, const std::string& code_page = "CP1252");

std::string to_utf8(std::u32string_view text);

// Of text that is UTF-8, or else Latin-1.
std::u32string code_points_of(std::string text);

// As UTF-8 on one line, with `?` for what would steer a terminal or is no character. Beyond so many
// characters it is cut off, and ends in "...".
std::string printable(std::string text, std::size_t longest = std::string::npos);

}  // namespace CGAL::Solid_reconstruction::internal
