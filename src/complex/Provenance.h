// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "support/ids.h"

#include <variant>

namespace CGAL::Solid_reconstruction::internal {

// The number of a line or entity of the user's file.
enum class File_line : std::size_t {};

// Why an edge is there, if that is known. Of equal edges, the one with the least is kept.
using Provenance = std::variant<std::monostate, File_line, Claim_id, Adjacency>;

// These convert from and to `Wire_frame::Edge::origin`, which is 0 for none.
inline Provenance from_file_line(std::size_t line) {
  return line == 0 ? Provenance() : Provenance(File_line{line});
}
inline std::size_t file_line_of(const Provenance& provenance) {
  const File_line* const line = std::get_if<File_line>(&provenance);
  return line == nullptr ? 0 : number(*line);
}

}  // namespace CGAL::Solid_reconstruction::internal
