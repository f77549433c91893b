// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "helpers/Scratch_folder.h"

#include <CGAL/Solid_reconstruction/IO.h>

#include <algorithm>
#include <string>
#include <vector>

namespace CGAL::Solid_reconstruction::test {

// The edges of a file with that name and content, sorted, as "x y z - x y z" with "; " between.
inline std::string edges_in(const std::string& name, const std::string& bytes,
                            const Read_options& options = {}) {
  const Wire_frame wire_frame =
      read_wire_frame(Scratch_folder().write(name, bytes), options).wire_frame;
  const auto text_of = [&](std::size_t i) {
    const Point& p = wire_frame.vertices[i];
    return to_decimal(p.x) + " " + to_decimal(p.y) + " " + to_decimal(p.z);
  };
  std::vector<std::string> edges;
  for (const Wire_frame::Edge& edge : wire_frame.edges)
    edges.push_back(text_of(edge.source) + " - " + text_of(edge.target));
  std::sort(edges.begin(), edges.end());
  std::string all;
  for (const std::string& edge : edges) all += (all.empty() ? "" : "; ") + edge;
  return all;
}

// Why such a file is refused, after its name.
inline std::string error_in(const std::string& name, const std::string& bytes,
                            const Read_options& options = {}) {
  try {
    return "no error, but " + edges_in(name, bytes, options);
  } catch (const File_error& error) {
    const std::string message = error.what();
    return message.substr(message.find(name) + name.size() + 2);
  }
}

// The notes on such a file.
inline std::string notes_in(const std::string& name, const std::string& bytes) {
  std::string all;
  for (const Diagnostic& note : read_wire_frame(Scratch_folder().write(name, bytes)).notes)
    all += note.message;
  return all;
}

}  // namespace CGAL::Solid_reconstruction::test
