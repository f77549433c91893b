// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/structure_graph.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal {

std::vector<Block> bounded_blocks_at(const Cell_complex& cells, Edge edge) {
  std::vector<Block> blocks;
  for (const Wing wing : cells.rings[edge])
    blocks.insert(blocks.end(),
                  {cells.sides[cells.face(wing)].front, cells.sides[cells.face(wing)].back});
  sort_unique(blocks);
  erase_where(blocks, [](Block block) { return block == unbounded_block; });
  return blocks;
}

std::vector<Structure::Link> find_links(const Cell_complex& cells) {
  std::map<std::pair<Block, Block>, bool> shares_face;
  for (const Edge edge : cells.rings.ids()) {
    const std::vector<Block> around = bounded_blocks_at(cells, edge);
    for (std::size_t i = 0; i < around.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) shares_face.try_emplace({around[j], around[i]}, false);
    }
  }
  for (const auto& [front, back] : cells.sides) shares_face[std::minmax(front, back)] = true;
  std::vector<Structure::Link> links;
  for (const auto& [pair, by_face] : shares_face) {
    if (pair.first != unbounded_block && pair.first != pair.second)
      links.push_back({{number(pair.first), number(pair.second)}, by_face});
  }
  return links;
}

Lists<Block, Triangle> surfaces_of_blocks(const Face_complex& complex, const Cell_complex& cells) {
  return {cells.number_of_blocks, [&](auto add) {
            for (const Face face : cells.sides.ids()) {
              if (cells.sides[face].front == cells.sides[face].back) continue;
              for (const auto& [a, b, c] : complex.faces[face].triangles) {
                add(cells.sides[face].back, {a, b, c});
                add(cells.sides[face].front, {a, c, b});
              }
            }
          }};
}

std::vector<std::vector<Block>> spanning_forest(const Cell_complex& cells,
                                                const Selection& selection) {
  const std::vector<Structure::Link> links = find_links(cells);
  const Lists<Block, Block> neighbours(cells.number_of_blocks, [&](auto add) {
    for (const Structure::Link& link : links) {
      add(to_id<Block>(link.blocks[0]), to_id<Block>(link.blocks[1]));
      add(to_id<Block>(link.blocks[1]), to_id<Block>(link.blocks[0]));
    }
  });
  std::vector<std::vector<Block>> pieces;
  Selection is_left = selection;
  for (const Block root : selection.ids()) {
    if (!is_left[root]) continue;
    is_left[root] = false;
    std::vector<Block>& piece = pieces.emplace_back(1, root);
    for (std::size_t i = 0; i < piece.size(); ++i) {
      for (const Block next : neighbours[piece[i]]) {
        if (is_left[next]) piece.push_back(next);
        is_left[next] = false;
      }
    }
  }
  return pieces;
}

}  // namespace CGAL::Solid_reconstruction::internal
