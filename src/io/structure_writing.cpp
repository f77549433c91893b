// SPDX-License-Identifier: GPL-3.0-or-later
// The structure graph in Graphviz's DOT.

#include "io/files.h"

#include <CGAL/Solid_reconstruction/IO.h>

namespace CGAL::Solid_reconstruction {

void write_structure(const std::filesystem::path& path, const Structure& structure) {
  if (!internal::has_extension(path, ".dot .gv"))
    throw File_error(path.string() + ": the name must end in one of .dot .gv");
  constexpr std::array looks{R"(\nsolid", fillcolor=lightsteelblue)", R"(\nhole", fillcolor=white)",
                             R"(\nfree", fillcolor=orange)"};
  std::string text =
      "// Dashed links are between blocks that share only edges.\ngraph structure {\n  node "
      "[style=filled];\n";
  for (std::size_t i = 1; i < structure.blocks.size(); ++i) {
    const Structure::Block& block = structure.blocks[i];
    text += "  " + std::to_string(i) + " [label=\"" + std::to_string(i) +
            (block.point ? " at " + to_string(*block.point) : "") +
            looks.at(static_cast<std::size_t>(block.state)) + "];\n";
  }
  for (const auto& [blocks, shares_face] : structure.links)
    text += "  " + std::to_string(blocks[0]) + " -- " + std::to_string(blocks[1]) +
            (shares_face ? ";\n" : " [style=dashed];\n");
  internal::write_whole(path, text + "}\n");
}

}  // namespace CGAL::Solid_reconstruction
