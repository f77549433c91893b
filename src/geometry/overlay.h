// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/Simplex_tree.h"

#include <cstdint>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// A piece of one of the overlaid segments, in its direction.
struct Piece {
  Segment ends;
  std::uint32_t segment;
};

// A vertex at which a segment is to be cut.
struct Cut {
  std::uint32_t segment;
  Vertex at;
};

// Cuts the segments wherever they meet, adding vertices where they cross. Two pieces then have the
// same ends, or share at most an end. No two vertices in use may be at the same place.
std::vector<Piece> overlay(Point_set& points, const std::vector<Segment>& segments,
                           Monitor& monitor);
// The same, with the tree of the segments at hand.
std::vector<Piece> overlay(Point_set& points, const std::vector<Segment>& segments,
                           const Segment_tree& tree, Monitor& monitor);

// The pieces of the segments, in the order of the segments and along each.
std::vector<Piece> cut_segments(const Point_set& points, const std::vector<Segment>& segments,
                                std::vector<Cut> cuts);

// Where an end of one segment lies within another. This also finds the overlaps.
std::vector<Cut> find_touches(const Point_set& points, const std::vector<Segment>& segments,
                              const Segment_tree& tree, Monitor& monitor);

inline Segment undirected(Segment segment) {
  return segment[0] < segment[1] ? segment : Segment{segment[1], segment[0]};
}

// Orders segments like their undirected ends, in one comparison.
inline std::uint64_t key_of(Segment segment) {
  const Segment ends = undirected(segment);
  return (std::uint64_t{number(ends[0])} << 32U) | number(ends[1]);
}

}  // namespace CGAL::Solid_reconstruction::internal
