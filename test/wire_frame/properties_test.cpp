// SPDX-License-Identifier: GPL-3.0-or-later
// Seeded properties of random solids.

#include "helpers/measures.h"
#include "helpers/shapes.h"

#include <CGAL/Solid_reconstruction/check.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <algorithm>

namespace CGAL::Solid_reconstruction::test {
namespace {

Options counting_all() {
  Options options;
  options.count_all = true;
  return options;
}

void expect_among_distinct_solids(const Wire_frame& wire_frame, const Mesh& mesh) {
  const Solutions solutions = from_wire_frame(wire_frame, counting_all());
  const std::vector<Signature> signatures = checked_signatures(wire_frame, solutions);
  EXPECT_EQ(std::count(signatures.begin(), signatures.end(), signature_of(mesh)), 1);
  EXPECT_EQ(solutions.count(), signatures.size());
  std::vector<bool> manifold;
  for (const Solid& solid : solutions) manifold.push_back(solid.is_manifold());
  EXPECT_TRUE(std::is_sorted(manifold.rbegin(), manifold.rend()));
}

TEST(Properties, RandomTetrahedraAreAmongTheSolidsOfTheirWireFrame) {
  for (unsigned seed = 0; seed < 120; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Mesh mesh =
        mapped(random_tetrahedra(random, 2, random.between(10, 95)), random_affine_map(random));
    const Derived_wire_frame derived = derive_wire_frame(mesh);
    ASSERT_TRUE(derived.faults.empty()) << derived.faults[0].message;
    expect_among_distinct_solids(derived.wire_frame, mesh);
  }
}

TEST(Properties, OptionalEdgesThroughAndAcrossASolidDoNotLoseIt) {
  for (unsigned seed = 0; seed < 80; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Mesh mesh = random_tetrahedra(random, 2, random.between(5, 95));
    Wire_frame wire_frame = derive_wire_frame(mesh).wire_frame;
    const auto anywhere = [&] {
      return Point{random.between(-1, 3), random.between(-1, 3), random.between(-1, 3)};
    };
    const Points corners{anywhere(), anywhere(), anywhere(), anywhere(), anywhere()};
    for (const Point& a : corners) {
      for (const Point& b : corners) wire_frame.add_edge(a, b, Edge_kind::optional);
    }
    expect_among_distinct_solids(wire_frame, mesh);
  }
}

TEST(Properties, SurfaceEdgesMayLieFlat) {
  for (unsigned seed = 0; seed < 30; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Mesh mesh = random_tetrahedra(random, 2, random.between(60, 100));
    Wire_frame wire_frame = derive_wire_frame(mesh).wire_frame;
    for (const Cycle& triangle : mesh.polygons) {
      if (random.chance(40))
        wire_frame.add_edge(mesh.points[triangle[0]], mesh.points[triangle[1]],
                            Edge_kind::on_surface);
    }
    expect_among_distinct_solids(wire_frame, mesh);
  }
}

TEST(Properties, ShufflingAndSplittingEdgesChangesNothingNotEvenTheOrder) {
  Random random(7);
  std::vector<Wire_frame> wire_frames{hypercube() + mapped(hypercube(), shift({9, 0, 0})),
                                      figure("table-1g")};
  while (wire_frames.size() < 25)
    wire_frames.push_back(derive_wire_frame(random_tetrahedra(random, 2, 50)).wire_frame);
  for (const Wire_frame& wire_frame : wire_frames) {
    const Wire_frame other = scrambled(wire_frame, random);
    EXPECT_EQ(checked_signatures(other, from_wire_frame(other)),
              checked_signatures(wire_frame, from_wire_frame(wire_frame)));
  }
}

TEST(Properties, AnAffineMapMapsTheSolids) {
  for (unsigned seed = 0; seed < 30; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Wire_frame wire_frame = derive_wire_frame(random_tetrahedra(random, 2, 50)).wire_frame;
    const Map map = random_affine_map(random);
    std::multiset<Signature> expected;
    std::multiset<Signature> found;
    for (const Solid& solid : from_wire_frame(wire_frame))
      expected.insert(signature_of(mapped(solid.mesh(), map)));
    for (const Solid& solid : from_wire_frame(mapped(wire_frame, map)))
      found.insert(signature_of(solid.mesh()));
    EXPECT_FALSE(found.empty());
    EXPECT_EQ(found, expected);
  }
}

TEST(Properties, TheWireFrameOfAnAnswerIsTheInput) {
  for (unsigned seed = 0; seed < 30; ++seed) {
    Random random(seed);
    const Wire_frame wire_frame = derive_wire_frame(random_tetrahedra(random, 2, 60)).wire_frame;
    const Wire_frame again = from_wire_frame(wire_frame).begin()->wire_frame();
    const auto same = [](const Wire_frame::Edge& a, const Wire_frame::Edge& b) {
      return a.source == b.source && a.target == b.target;
    };
    EXPECT_TRUE(again.vertices == wire_frame.vertices) << seed;
    EXPECT_TRUE(std::equal(again.edges.begin(), again.edges.end(), wire_frame.edges.begin(),
                           wire_frame.edges.end(), same))
        << seed;
  }
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
