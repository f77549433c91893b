// SPDX-License-Identifier: GPL-3.0-or-later
#include "dual/Dual_graph.h"
#include "io/files.h"
#include "io/json/dual_json.h"

#include <CGAL/Solid_reconstruction/IO.h>

namespace CGAL::Solid_reconstruction {

using namespace internal;

Dual read_dual(const std::filesystem::path& path) {
  if (!has_extension(path, ".json"))
    throw File_error(path.string() + ": a dual is read from .json");
  try {
    return read_dual_json(read_bytes(path));
  } catch (const Format_error& error) {
    throw File_error(path.string() + ": " + error.what());
  }
}

void write_dual(const std::filesystem::path& path, const Dual& dual) {
  if (!has_extension(path, ".json"))
    throw File_error(path.string() + ": the name must end in .json");
  if (const std::optional<Diagnostic> fault = find_malformed(dual))
    throw File_error(path.string() + ": cannot write it: " + fault->message);
  write_whole(path, write_dual_json(dual));
}

}  // namespace CGAL::Solid_reconstruction
