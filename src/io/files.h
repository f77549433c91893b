// SPDX-License-Identifier: GPL-3.0-or-later
// Whole files, in and out.
#pragma once

#include <filesystem>
#include <stdexcept>
#include <string>
#include <string_view>

namespace CGAL::Solid_reconstruction::internal {

// What is wrong with the content of a file, and where in it. The caller adds the name of the file.
class Format_error : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

// Throws `File_error`.
std::string read_bytes(const std::filesystem::path& path);

// Writes beside the file and renames, so that a failure leaves what was there. Throws `File_error`.
void write_whole(const std::filesystem::path& path, std::string_view bytes);

// Whether the name ends, in any case, in one of the lower-case `extensions`, which spaces part.
bool has_extension(const std::filesystem::path& path, std::string_view extensions);

std::string lower_case(std::string_view text);

}  // namespace CGAL::Solid_reconstruction::internal
