// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// Why a wire frame is unique or not, and a solid as a union of blocks (Wang, Chen and Wang, 2001).
#pragma once

#include <CGAL/Solid_reconstruction/Solutions.h>

#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

namespace CGAL::Solid_reconstruction {

namespace internal {
struct Cell_complex;
}

/// \addtogroup PkgSolidReconstructionResults
/// @{

/// The structure graph, whose nodes are the bounded virtual blocks. They are numbered as in
/// `Stages`, so from 1.
struct Structure {
  /// A node.
  struct Block {
    Block_state state = Block_state::hole;  ///< The free ones cause the ambiguity.
    /// Strictly within it, for `Options::solid_points` or `empty_points`. Only a block too thin for
    /// a double has none.
    std::optional<Point> point;
  };

  /// Two blocks that meet.
  struct Link {
    std::array<std::size_t, 2> blocks;
    bool shares_face;  ///< Else they share only edges.
  };

  /// All edges of the inner block are edges of the outer one.
  struct Insertion {
    std::size_t inner, outer;
    bool keeps_edges;  ///< They are edges of the union too, so that theorem 1 calls it ambiguous.
  };

  std::vector<Block> blocks;  ///< The first stands for the unbounded one, which is no node.
  std::vector<Link> links;
  std::vector<Insertion> insertions;
  bool is_connected = false;
  bool is_tree = false;  ///< The condition of theorem 2. Only the count proves uniqueness.
};

/// Nothing unless `Solutions::block_states()` gives the states.
std::optional<Structure> structure_of(const Solutions& solutions);

/// A solid as the union of its virtual blocks, along a spanning tree of their structure graph.
class Csg_tree {
public:
  /// A primitive, or the union of two earlier nodes.
  struct Node {
    std::optional<std::array<std::size_t, 2>> operands;
    std::size_t block = 0;  ///< Of a primitive: its number in `Stages`.
  };

  explicit Csg_tree(const Solid& solid);

  /// The root is the last.
  const std::vector<Node>& nodes() const { return nodes_; }

  /// It takes about as long as making the whole solid does.
  /// \pre The node is one of `nodes()`, and has no operands.
  Solid primitive(const Node& node) const;

private:
  Solid solid_;
  std::shared_ptr<const internal::Cell_complex> cells_;
  std::vector<Node> nodes_;
};

/// @}

}  // namespace CGAL::Solid_reconstruction
