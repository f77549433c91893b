// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/Structure.h>

#include "helpers/curves.h"
#include "helpers/measures.h"

#include <CGAL/Solid_reconstruction/IO.h>
#include <CGAL/Solid_reconstruction/check.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <gtest/gtest.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

Wire_frame uniqueness_figure(const std::string& name) {
  return read_wire_frame(FLESHOUT_FIGURES "/2001/figure-" + name + ".obj").wire_frame;
}

TEST(Structure, OfFigure3TellsWhichInsertedBlockIsAmbiguous) {
  const Structure plain = *structure_of(from_wire_frame(uniqueness_figure("3a")));
  ASSERT_EQ(plain.insertions.size(), 1U);
  EXPECT_FALSE(plain.insertions[0].keeps_edges);
  EXPECT_TRUE(plain.is_tree);

  const Solutions solutions = from_wire_frame(uniqueness_figure("3b"));
  EXPECT_EQ(solutions.count(), 2);
  const Structure pierced = *structure_of(solutions);
  EXPECT_FALSE(pierced.is_tree);
  std::vector<std::size_t> ambiguous;
  for (const Structure::Insertion& insertion : pierced.insertions) {
    if (insertion.keeps_edges) ambiguous.push_back(insertion.inner);
  }
  ASSERT_EQ(ambiguous.size(), 1U);
  EXPECT_EQ(pierced.blocks[ambiguous[0]].state, Block_state::free);
}

TEST(Structure, GivesPointsThatChooseAmongTheSolids) {
  const Structure structure = *structure_of(from_wire_frame(hypercube()));
  int free = 0;
  for (const Structure::Block& block : structure.blocks) {
    if (block.state != Block_state::free) continue;
    ++free;
    Options options;
    options.empty_points = {block.point.value()};
    EXPECT_EQ(from_wire_frame(hypercube(), options).count(), 1);
  }
  EXPECT_EQ(free, 6);
}

TEST(Structure, TheoremsAgreeWithTheCountForRandomParts) {
  Random random(2001);
  int trees = 0;
  for (int round = 0; round < 80; ++round) {
    const Mesh mesh =
        round % 2 == 0 ? random_machined_part(random) : random_tetrahedra(random, 2, 8);
    const Solutions solutions = from_wire_frame(derive_wire_frame(mesh).wire_frame);
    const Structure structure = *structure_of(solutions);
    trees += structure.is_tree ? 1 : 0;
    EXPECT_TRUE(!structure.is_tree || solutions.count() == 1) << round;
    for (const auto& [inner, outer, keeps_edges] : structure.insertions) {
      if (structure.blocks[outer].state != Block_state::solid) continue;
      EXPECT_EQ(structure.blocks[inner].state == Block_state::free, keeps_edges) << round;
    }
  }
  EXPECT_GE(trees, 10);
}

TEST(Structure, NeedNotBeATreeForTheSolidToBeUnique) {
  const Solutions octahedron = from_wire_frame(figure("figure-6"));
  EXPECT_EQ(octahedron.count(), 1);
  EXPECT_FALSE(structure_of(octahedron)->is_tree);
  EXPECT_FALSE(structure_of(from_wire_frame(box({0, 0, 0}, {1, 1, 1}) + box({2, 0, 0}, {3, 1, 1})))
                   ->is_connected);
}

// Theorem 2 takes every edge for certain, and theorem 1 looks only at one block within another.
TEST(Structure, TheoremsDoNotFindEveryAmbiguity) {
  Wire_frame optional = box({1, 1, 1}, {2, 2, 2});
  for (Wire_frame::Edge& edge : optional.edges) edge.kind = Edge_kind::optional;
  const Solutions hollow = from_wire_frame(box({0, 0, 0}, {3, 3, 3}) + optional);
  EXPECT_TRUE(structure_of(hollow)->is_tree);
  EXPECT_EQ(hollow.count(), 2);
  EXPECT_TRUE(structure_of(from_wire_frame(hypercube()))->insertions.empty());
}

TEST(Csg, HasOnePrimitiveForEachSolidBlock) {
  const Solid solid = *from_wire_frame(uniqueness_figure("4")).begin();
  const Csg_tree tree(solid);
  ASSERT_EQ(tree.nodes().size(), 7U);
  std::vector<Rational> volumes;
  for (const Csg_tree::Node& node : tree.nodes())
    volumes.push_back(
        node.operands ? Rational(volumes.at((*node.operands)[0]) + volumes.at((*node.operands)[1]))
                      : tree.primitive(node).volume());
  EXPECT_EQ(volumes.back(), solid.volume());
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
