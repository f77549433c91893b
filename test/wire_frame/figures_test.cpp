// SPDX-License-Identifier: GPL-3.0-or-later
// The numbers that Markowsky and Wesley give for their figures.

#include "helpers/measures.h"
#include "helpers/shapes.h"

#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <algorithm>

namespace CGAL::Solid_reconstruction::test {
namespace {

Stage_counts counts_of(const std::string& name) {
  return from_wire_frame(figure(name)).stage_counts();
}

TEST(Figures, APointOfContactIsAVertexOfTheObjectInFigure1) {
  EXPECT_TRUE(has_one_solid(figure("figure-1"), 64 + 8 + 3, false));
  const Points corners = from_wire_frame(figure("figure-1")).begin()->vertices();
  EXPECT_EQ(std::count(corners.begin(), corners.end(), Point(4, 2, 4)), 1);
}

TEST(Figures, TheFaceOfFigure2HasFiveHolesThatTouch) {
  const Stages stages = from_wire_frame(figure("figure-2")).stages();
  EXPECT_EQ(stages.vertices.size(), 28U);
  std::multiset<std::size_t> holes;
  for (const Stages::Virtual_face& face : stages.virtual_faces)
    holes.insert(face.shape.holes.size());
  EXPECT_EQ(holes, (std::multiset<std::size_t>{0, 0, 0, 0, 0, 5}));
}

TEST(Figures, Figure3HasElevenOuterAndSixInnerFaces) {
  EXPECT_TRUE(has_one_solid(figure("figure-3"), 192 + 12 - 48, true));
  EXPECT_EQ(from_wire_frame(figure("figure-3")).begin()->number_of_faces(), 17U);
}

TEST(Figures, Figure4HasFiveVirtualFaces) {
  const Stage_counts counts = counts_of("figure-4");
  EXPECT_EQ(counts.vertices, 19U);
  EXPECT_EQ(counts.edges, 23U);
  EXPECT_EQ(counts.virtual_faces, 5U);
}

TEST(Figures, TheOctahedronIsCutAsInFigure7) {
  const Stage_counts counts = counts_of("figure-6");
  EXPECT_EQ(counts.vertices, 7U);
  EXPECT_EQ(counts.edges, 18U);
  EXPECT_EQ(counts.cutting_edges, 6U);
  EXPECT_EQ(counts.virtual_faces, 20U);
  EXPECT_EQ(counts.virtual_blocks, 9U);
  EXPECT_TRUE(has_one_solid(figure("figure-6"), Rational(4, 3), true));
}

TEST(Figures, ThePseudoFaceOfFigure8PartsTwoBlocks) {
  EXPECT_EQ(counts_of("figure-8").virtual_faces, 11U);
  EXPECT_EQ(counts_of("figure-8").virtual_blocks, 3U);
  EXPECT_TRUE(has_one_solid(figure("figure-8"), 144 + 76, true));
}

TEST(Figures, Table1HasThePapersBlocksAndSolids) {
  struct Row {
    const char* name;
    std::size_t blocks;
    int solids;
  };
  // The paper counts 8 blocks in (c), because it takes the outside of each cube as one.
  for (const Row& row : {Row{"a", 3, 1},
                         {"b", 2, 1},
                         {"c", 5, 1},
                         {"d", 6, 1},
                         {"e", 13, 1},
                         {"f", 8, 3},
                         {"g", 9, 2}}) {
    SCOPED_TRACE(row.name);
    const Wire_frame wire_frame = figure(std::string("table-1") + row.name);
    const Solutions solutions = from_wire_frame(wire_frame);
    EXPECT_EQ(solutions.stage_counts().virtual_blocks, row.blocks);
    EXPECT_EQ(solutions.count(), row.solids);
    EXPECT_TRUE(solutions.count_is_exact());
    EXPECT_EQ(checked_signatures(wire_frame, solutions).size(), row.solids);
  }
  EXPECT_EQ(counts_of("table-1a").virtual_faces, 7U);
}

TEST(Figures, TheSheetOfTable1cIsA2Bridge) {
  const Stages stages = from_wire_frame(figure("table-1c")).stages();
  EXPECT_EQ(stages.virtual_faces.size(), 25U);
  EXPECT_EQ(std::count_if(stages.virtual_faces.begin(), stages.virtual_faces.end(),
                          [](const Stages::Virtual_face& face) { return face.front == face.back; }),
            1);
}

TEST(Figures, BlockStatesAreThoseOfTable1) {
  const auto states_of = [](const std::string& name) {
    const std::vector<Block_state> states = from_wire_frame(figure(name)).block_states().value();
    const auto count = [&](Block_state state) {
      return std::count(states.begin(), states.end(), state);
    };
    return std::array{count(Block_state::solid), count(Block_state::hole),
                      count(Block_state::free)};
  };
  EXPECT_EQ(states_of("table-1d"), (std::array{4L, 2L, 0L}));
  EXPECT_EQ(states_of("table-1f"), (std::array{0L, 2L, 6L}));
  EXPECT_EQ(states_of("table-1g"), (std::array{1L, 7L, 1L}));
}

TEST(Figures, TheTubesOfFigure12KeepTheirNestedInteriors) {
  EXPECT_TRUE(has_one_solid(figure("figure-12"),
                            186 * 126 * 6 - 24 * 24 * 24 * 6 - 58 * 22 * 16 + 20 * 20 * 4, true));
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
