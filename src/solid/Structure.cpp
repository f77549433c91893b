// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/Structure.h>

#include "complex/virtual_blocks.h"
#include "decision/rules.h"
#include "fitting/conversions.h"
#include "solid/Boundary.h"
#include "solid/Reconstruction.h"
#include "solid/structure_graph.h"

#include <cmath>
#include "solid/Curved_boundary.h"

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

// Of the union of two blocks, which may be the same.
bool is_edge_of(const Cell_complex& cells, Edge edge, Block a, Block b) {
  const auto is_within = [&](Block block) { return block == a || block == b; };
  return ring_state(cells, edge,
                    [&](Face face) {
                      return is_within(cells.sides[face].front) !=
                             is_within(cells.sides[face].back);
                    })
      .is_crease;
}

std::vector<Structure::Insertion> find_insertions(const Cell_complex& cells) {
  const Lists<Block, Edge> edges_of(cells.number_of_blocks, [&](auto add) {
    for (const Edge edge : cells.rings.ids()) {
      for (const Block block : bounded_blocks_at(cells, edge)) {
        if (is_edge_of(cells, edge, block, block)) add(block, edge);
      }
    }
  });
  std::vector<Structure::Insertion> insertions;
  for (const Block inner : edges_of.ids()) {
    const Span<const Edge> edges = edges_of[inner];
    if (edges.empty()) continue;
    const auto all_are_edges_of = [&](Block a, Block b) {
      return std::all_of(edges.begin(), edges.end(),
                         [&](Edge edge) { return is_edge_of(cells, edge, a, b); });
    };
    for (const Block outer : bounded_blocks_at(cells, edges[0])) {
      if (outer != inner && all_are_edges_of(outer, outer))
        insertions.push_back({number(inner), number(outer), all_are_edges_of(inner, outer)});
    }
  }
  return insertions;
}

// Short decimals behind the largest triangle of each block, nearer and nearer until they are in it.
void find_inner_points(const Face_complex& complex, const Cell_complex& cells, Structure& structure,
                       Monitor& monitor) {
  const Point_set& points = complex.skeleton.points;
  const Lists<Block, Triangle> surfaces = surfaces_of_blocks(complex, cells);
  const auto normal_of = [&](const Triangle& t) {
    return normal(points.approximate(t[0]), points.approximate(t[1]), points.approximate(t[2]));
  };
  std::vector<std::pair<Block, Triangle>> pending;
  for (const Block block : surfaces.ids()) {
    if (block == unbounded_block) continue;
    pending.emplace_back(block, *std::max_element(surfaces[block].begin(), surfaces[block].end(),
                                                  [&](const Triangle& a, const Triangle& b) {
                                                    return length(normal_of(a)) <
                                                           length(normal_of(b));
                                                  }));
  }
  const double scale = nearest_double(points.scale());
  for (int halvings = 2; halvings < 50 && !pending.empty(); ++halvings) {
    std::vector<Point> places;
    for (const auto& [block, t] : pending) {
      const double depth = std::ldexp(std::sqrt(length(normal_of(t))), -halvings);
      const Vector<double> centre =
          (points.approximate(t[0]) + points.approximate(t[1]) + points.approximate(t[2])) *
          (1.0 / 3);
      const Vector<double> place = (centre - unit(normal_of(t)) * depth) * (1 / scale);
      places.push_back(std::isfinite(length(place)) ? rounded(place, depth / scale / 2) : Point());
    }
    const std::vector<std::vector<Block>> found = locate(complex, cells, places, monitor);
    for (std::size_t i = 0; i < pending.size(); ++i) {
      if (found[i] == std::vector{pending[i].first})
        structure.blocks[number(pending[i].first)].point = places[i];
    }
    erase_where(pending, [&](const auto& entry) {
      return structure.blocks[number(entry.first)].point.has_value();
    });
  }
}

}  // namespace

std::optional<Structure> structure_of(const Solutions& solutions) {
  const std::optional<std::vector<Block_state>> states = solutions.block_states();
  if (!states) return std::nullopt;
  const Reconstruction& result = solutions.reconstruction();
  const std::optional<Blocks> curved = curved_blocks_of(result);
  const Cell_complex& cells = curved ? curved->cells : result.cells;
  Structure structure{{}, find_links(cells), find_insertions(cells)};
  for (const Block_state state : *states) structure.blocks.push_back({state, std::nullopt});
  Selection bounded(states->size(), true);
  bounded[unbounded_block] = false;
  structure.is_connected = spanning_forest(cells, bounded).size() == 1;
  structure.is_tree = structure.is_connected && structure.links.size() + 2 == states->size();
  try {
    Monitor monitor(result.options, 0);
    find_inner_points(curved ? *curved->complex : *result.complex, cells, structure, monitor);
  } catch (const Stopped&) {
    return std::nullopt;
  }
  return structure;
}

Csg_tree::Csg_tree(const Solid& solid) : solid_(solid) {
  Blocks all(solid.boundary());
  cells_ = std::make_shared<Cell_complex>(std::move(all.cells));
  const auto join = [&](std::optional<std::size_t>& whole) {
    if (whole) nodes_.push_back({{{*whole, nodes_.size() - 1}}});
    whole = nodes_.size() - 1;
  };
  std::optional<std::size_t> root;
  for (const std::vector<Block>& blocks : spanning_forest(*cells_, all.selection)) {
    std::optional<std::size_t> piece;
    for (const Block block : blocks) {
      nodes_.push_back({std::nullopt, number(block)});
      join(piece);
    }
    join(root);
  }
}

Solid Csg_tree::primitive(const Node& node) const {
  const Boundary& whole = solid_.boundary();
  if (whole.curved) {
    Brep brep = whole.curved->brep;
    Brep_mesh mesh = whole.curved->mesh;
    mesh.points = std::make_shared<Point_set>(*mesh.points);
    // A face without triangles gives no facets.
    for (const Face face : brep.faces.ids()) {
      if (number(brep.body_of(brep.faces[face].shell)) + 1 != node.block) mesh.faces[face] = {};
    }
    return solid_of(std::move(brep), std::move(mesh));
  }
  Selection selection(whole.selection.size(), false);
  selection[to_id<Block>(node.block)] = true;
  return Solid(
      std::make_shared<Boundary>(boundary_of(whole.complex, *cells_, selection, whole.deviation)));
}

}  // namespace CGAL::Solid_reconstruction
