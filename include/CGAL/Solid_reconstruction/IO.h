// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// Reading and writing files. The extension picks the format, and text is read exactly.
#pragma once

#include <CGAL/Solid_reconstruction/Diagnostic.h>
#include <CGAL/Solid_reconstruction/Mesh.h>
#include <CGAL/Solid_reconstruction/Solid.h>
#include <CGAL/Solid_reconstruction/Wire_frame.h>

#include <filesystem>
#include <stdexcept>
#include <string_view>
#include <vector>

namespace CGAL::Solid_reconstruction {

/// A file cannot be read or written. The message names the file, the place in it and the cause.
class File_error : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

/// What a file holds.
struct Wire_frame_file {
  Wire_frame wire_frame;
  std::vector<Diagnostic> notes;  ///< What was left out, if anything was.
};

/// Reads a decimal such as `-1.5e3`, or a fraction such as `7/3`, exactly.
/// \throws std::invalid_argument if it is neither, or is beyond the limits in the manual.
Rational parse_number(std::string_view text);

/// \throws File_error also if the file has no edge.
Wire_frame_file read_wire_frame(const std::filesystem::path& path);

/// \throws File_error also if the file has no polygon.
Mesh read_mesh(const std::filesystem::path& path);

/// Writes the file whole or not at all, and returns warnings about what rounding did to the solid.
/// \throws File_error
std::vector<Diagnostic> write_solid(const std::filesystem::path& path, const Solid& solid);

/// Writes the file whole or not at all. The kinds of the edges are not stored.
/// \throws File_error
void write_wire_frame(const std::filesystem::path& path, const Wire_frame& wire_frame);

/// Finds out before a long reconstruction whether `write_solid()` knows the format and the folder.
/// \throws File_error if not.
void check_solid_path(const std::filesystem::path& path);

}  // namespace CGAL::Solid_reconstruction
