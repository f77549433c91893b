// SPDX-License-Identifier: GPL-3.0-or-later
// Each of the paper's methods on its own, with no help from the general rules or the engine.

#include "dual/routes.h"
#include "helpers/curves.h"

#include <CGAL/Solid_reconstruction/IO.h>
#include <CGAL/Solid_reconstruction/check.h>
#include <CGAL/Solid_reconstruction/from_dual.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <gtest/gtest.h>

#include <set>

namespace CGAL::Solid_reconstruction::test {
namespace {

using namespace internal;

// The dual of a solid, with all that the methods start from.
struct Puzzle {
  explicit Puzzle(Wire_frame wire_frame)
      : edges(std::move(wire_frame)),
        dual(derive_dual(from_wire_frame(edges).begin()->mesh()).dual),
        graph(dual),
        near(find_near_vertices(graph, monitor)),
        candidates(graph, near),
        borders(find_borders(graph, near, candidates, monitor)) {}

  // Whether the method has found just the edges of the solid.
  bool is_solved_by(const std::optional<Deduction>& found) const {
    if (!found) return false;
    Wire_frame own;
    for (const Edge edge : candidates.edges.ids()) {
      const auto [from, to] = candidates.edges[edge].ends;
      if ((*found)[edge] == Presence::present)
        own.add_edge(near.points[number(from)], near.points[number(to)]);
    }
    return check(own, from_wire_frame(edges).begin()->mesh()).empty();
  }

  Monitor monitor{{}, 0};
  Wire_frame edges;
  Dual dual;
  Dual_graph graph;
  Near_vertices near;
  Candidates candidates;
  Borders_found borders;
};

Wire_frame notched_block() {
  return extruded({{0, 0}, {10, 0}, {15, 9}, {20, 0}, {50, 0}, {50, 40}, {0, 40}}, 17);
}

Wire_frame block_with_window() { return box({0, 0, 0}, {9, 8, 3}) + box({2, 2, 0}, {5, 4, 3}); }

// Three prisms in a ring: of genus 1, with four neighbours to a face.
Wire_frame ring_of_prisms() {
  const auto section = [](int x, int y) {
    return Points{{2 * x, 2 * y, 0}, {5 * x, 5 * y, 1}, {3 * x, 3 * y, 4}};
  };
  return prism(section(1, 0), section(0, 1)) + prism(section(0, 1), section(-1, -1)) +
         prism(section(-1, -1), section(1, 0));
}

TEST(DualRoutes, ReconstructFindsAPolyhedronOfGenusZero) {
  const Puzzle puzzle(notched_block());
  EXPECT_TRUE(puzzle.is_solved_by(by_reconstruct(puzzle.candidates, puzzle.borders)));
  EXPECT_EQ(from_dual(puzzle.dual).route(), Dual_route::reconstruct);
}

TEST(DualRoutes, FinishedFacesArePassedOnWhereReconstructFails) {
  Puzzle puzzle(notched_block());
  for (std::size_t face = 0; face < puzzle.borders.size(); ++face) {
    Borders_found fewer = puzzle.borders;
    fewer[face].reset();
    fewer[(face + 1) % fewer.size()].reset();
    EXPECT_FALSE(by_reconstruct(puzzle.candidates, fewer));
    EXPECT_TRUE(puzzle.is_solved_by(by_shared_faces(puzzle.candidates, fewer))) << face;
  }
  EXPECT_FALSE(by_shared_faces(puzzle.candidates, Borders_found(puzzle.borders.size())));
}

TEST(DualRoutes, QuadrilateralsNeedNoFacetGraph) {
  for (const Wire_frame& edges :
       {ring_of_prisms(), hypercube(), pyramid(square(2, 0), {1, 0, 5})}) {
    Puzzle puzzle(edges);
    EXPECT_TRUE(
        puzzle.is_solved_by(by_quadrilaterals(puzzle.graph, puzzle.candidates, puzzle.monitor)));
  }
  Puzzle larger(notched_block());
  EXPECT_FALSE(by_quadrilaterals(larger.graph, larger.candidates, larger.monitor));
}

TEST(DualRoutes, TheReportedOneSucceedsOnItsOwnAndNoEarlierOneDoes) {
  Random random(3);
  std::set<Dual_route> seen;
  std::vector<Wire_frame> parts{notched_block(), block_with_window()};
  while (parts.size() < 40) {
    const Wire_frame edges = derive_wire_frame(random_machined_part(random)).wire_frame;
    const Solutions solids = from_wire_frame(edges);
    if (solids.count() == 1 && solids.begin()->is_manifold()) parts.push_back(edges);
  }
  for (const Wire_frame& edges : parts) {
    Puzzle puzzle(edges);
    const Dual_route route = from_dual(puzzle.dual).route();
    const bool is_reconstructed =
        puzzle.is_solved_by(by_reconstruct(puzzle.candidates, puzzle.borders));
    EXPECT_EQ(route == Dual_route::reconstruct, is_reconstructed);
    EXPECT_EQ(route == Dual_route::shared_faces,
              !is_reconstructed &&
                  puzzle.is_solved_by(by_shared_faces(puzzle.candidates, puzzle.borders)));
    seen.insert(route);
  }
  EXPECT_EQ(seen.count(Dual_route::reconstruct) + seen.count(Dual_route::shared_faces), 2U);
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
