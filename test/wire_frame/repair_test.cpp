// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/measures.h"
#include "helpers/shapes.h"

#include <CGAL/Solid_reconstruction/check.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

Options repairing() {
  Options options = lenient();
  options.repair = true;
  return options;
}

void remove_edge(Wire_frame& wire_frame, std::size_t index) {
  wire_frame.edges.erase(wire_frame.edges.begin() + static_cast<std::ptrdiff_t>(index));
}

TEST(Repair, NeverHappensUnaskedNorWithoutNeed) {
  Wire_frame wire_frame = box({0, 0, 0}, {1, 2, 3});
  EXPECT_TRUE(from_wire_frame(wire_frame, repairing()).relaxation().repairs.empty());
  remove_edge(wire_frame, 0);
  const Solutions solutions = from_wire_frame(wire_frame, lenient());
  EXPECT_EQ(solutions.status(), Status::none);
  EXPECT_NE(solutions.diagnostics()[0].message.find("An edge to (1, 0, 0) may close it"),
            std::string::npos);
}

TEST(Repair, PutsBackAnyOneEdgeOfTheFigures) {
  for (const char* name :
       {"figure-3", "figure-6", "figure-8", "table-1b", "table-1e", "table-1f"}) {
    const Wire_frame whole = figure(name);

    for (std::size_t i = 0; i < whole.edges.size(); ++i) {
      Wire_frame broken = whole;
      remove_edge(broken, i);
      const Solutions solutions = from_wire_frame(broken, repairing());
      ASSERT_EQ(solutions.relaxation().repairs.size(), 1U) << name << ' ' << i;
      EXPECT_TRUE(solutions.relaxation().repairs_are_fewest);
      EXPECT_GT(solutions.count(), 0) << name << ' ' << i;
    }
  }
}

TEST(Repair, DropsAStrayEdgeWholeAndNamesItsLine) {
  Wire_frame wire_frame = box({0, 0, 0}, {4, 4, 4});
  wire_frame.add_edge({-1, -1, 2}, {5, 5, 2});  // It crosses two edges.
  wire_frame.edges.back().origin = 40;
  const Solutions solutions = from_wire_frame(wire_frame, repairing());
  ASSERT_EQ(solutions.relaxation().repairs.size(), 1U);
  const Repair& repair = solutions.relaxation().repairs[0];
  EXPECT_TRUE(repair.action == Repair::Action::drop && repair.origin == 40);
  EXPECT_TRUE(repair.ends[0] == Point(-1, -1, 2) && repair.ends[1] == Point(5, 5, 2));
  EXPECT_EQ(solutions.begin()->volume(), 64);
}

TEST(Repair, NeedsNoMoreEditsThanBrokeARandomPart) {
  for (unsigned seed = 0; seed < 60; ++seed) {
    Random random(seed);
    const Mesh mesh = random_machined_part(random);
    Wire_frame wire_frame = derive_wire_frame(mesh).wire_frame;
    const std::size_t damage = 1 + seed % 3;
    for (std::size_t i = 0; i < damage; ++i) {
      const Point corner = wire_frame.vertices[random.below(wire_frame.vertices.size())];
      if (random.chance(65)) {
        remove_edge(wire_frame, random.below(wire_frame.edges.size()));
      } else {
        wire_frame.add_edge(corner, shift({2.5, -1.25, 3.5})(corner));
      }
    }
    if (seed % 2 == 1)
      wire_frame = mapped(mapped(wire_frame, random_rotation(random)), rounding_to(6));
    const Solutions solutions = from_wire_frame(wire_frame, repairing());
    ASSERT_FALSE(solutions.empty()) << seed;
    EXPECT_LE(solutions.relaxation().repairs.size(), damage) << seed;
    EXPECT_NEAR(solutions.begin()->volume().get_d() / signature_of(mesh).first.get_d(), 1, 1e-5)
        << seed;
  }
}

TEST(Repair, SaysSoWhenNothingFewHelps) {
  const Solutions solutions = from_wire_frame(loop(square(1, 0)), repairing());
  EXPECT_EQ(solutions.status(), Status::none);
  EXPECT_EQ(solutions.diagnostics().back().kind, "no_repair");
}

TEST(Diagnosis, OfARoundedFileNamesOnlyTheRealFault) {
  Random random(1);
  Wire_frame wire_frame =
      mapped(mapped(figure("figure-8"), random_rotation(random)), rounding_to(5));
  wire_frame.edges.push_back({0, 6, Edge_kind::certain, 99});  // Through the box.
  const Solutions solutions = from_wire_frame(wire_frame, lenient());
  ASSERT_EQ(solutions.diagnostics().size(), 1U);
  EXPECT_NE(solutions.diagnostics()[0].message.find("(line 99)"), std::string::npos);
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
