// SPDX-License-Identifier: GPL-3.0-or-later
// Which faces are chosen for curved edges, and what is said where none will do.

#include "helpers/curves.h"
#include "helpers/measures.h"

#include <CGAL/Solid_reconstruction/Structure.h>
#include <CGAL/Solid_reconstruction/check.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <gtest/gtest.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

Wire_frame post(const Point& foot, int radius, int height) {
  Wire_frame wire_frame = circle(foot, radius) + circle({foot.x, foot.y, foot.z + height}, radius);
  wire_frame.add_edge({foot.x + radius, foot.y, foot.z},
                      {foot.x + radius, foot.y, foot.z + height});
  return wire_frame;
}

Wire_frame drilled_plate() { return box({-9, -9, 0}, {9, 9, 4}) + post({0, 0, 0}, 3, 4); }

double first_volume(const Solutions& solutions) {
  return solutions.empty() ? 0 : solutions.begin()->true_volume().value();
}

TEST(CurvedChoice, TakesACircleAndAMeridianForADome) {
  Wire_frame dome = circle({}, 5);
  dome.curves.push_back({Arc{{0, 0, 0}, {5, 0, 0}, {0, 0, 5}, 0, pi / 2}});
  const Solutions solutions = from_wire_frame(dome);
  EXPECT_EQ(solutions.status(), Status::unique);
  EXPECT_NEAR(first_volume(solutions), 250 * pi / 3, 0.01);
  EXPECT_LT(solutions.begin()->volume().get_d(), 250 * pi / 3 - 0.1);
}

TEST(CurvedChoice, DoesNotCallAPocketWithoutADepthUnique) {
  const Solutions solutions =
      from_wire_frame(box({-9, -9, 0}, {9, 9, 4}) + circle({0, 0, 4}, 3), lenient());
  EXPECT_EQ(solutions.status(), Status::ambiguous);
  EXPECT_FALSE(solutions.count_is_exact());
  EXPECT_EQ(kinds_of(solutions.diagnostics()).count("flat_curve"), 1U);
}

// A curve elsewhere must not change what the paper counts for the flat faces.
TEST(CurvedChoice, CountsTheSolidsOfAnAmbiguousFrame) {
  const Wire_frame frame = figure("table-1f");
  std::multiset<long> wanted;
  for (const Solid& solid : from_wire_frame(frame))
    wanted.insert(std::lround(100 * (solid.volume().get_d() + 2 * pi)));
  const Solutions solutions = from_wire_frame(frame + post({100, 0, 0}, 1, 2));
  EXPECT_EQ(solutions.count(), 3);
  EXPECT_TRUE(solutions.count_is_exact());
  std::multiset<long> found;
  for (const Solid& solid : solutions) found.insert(std::lround(100 * *solid.true_volume()));
  EXPECT_EQ(found, wanted);
}

TEST(CurvedChoice, MultipliesTheCountsOfSeparateParts) {
  Wire_frame frames = post({-100, 0, 0}, 1, 2);
  for (int i = 0; i < 20; ++i) frames = frames + mapped(figure("table-1f"), shift({40 * i, 0, 0}));
  const Solutions solutions = from_wire_frame(frames);
  EXPECT_EQ(solutions.count(), Integer("3486784401"));
  EXPECT_TRUE(solutions.count_is_exact());
}

TEST(CurvedChoice, HonoursPointsThatAreSolidOrEmpty) {
  const Wire_frame frame = figure("table-1f");
  const std::optional<Structure> structure = structure_of(from_wire_frame(frame));
  int free_blocks = 0;
  for (const auto& [state, point] : structure->blocks) {
    if (!point) continue;
    free_blocks += state == Block_state::free ? 1 : 0;
    for (const bool is_solid : {false, true}) {
      Options options;
      (is_solid ? options.solid_points : options.empty_points) = {*point};
      EXPECT_EQ(from_wire_frame(frame + post({100, 0, 0}, 1, 2), options).count(),
                from_wire_frame(frame, options).count());
    }
  }
  EXPECT_GT(free_blocks, 0);
}

TEST(CurvedChoice, HonoursManifoldAndConnected) {
  const Wire_frame apart = post({0, 0, 0}, 1, 2) + post({5, 0, 0}, 1, 2);
  const Wire_frame at_edge =
      box({0, 0, 0}, {4, 4, 2}) + box({4, 4, 0}, {8, 8, 2}) + post({2, 2, 0}, 1, 2);
  Options options;
  EXPECT_FALSE(from_wire_frame(at_edge, options).begin()->is_manifold());
  EXPECT_NEAR(first_volume(from_wire_frame(at_edge, options)), 64 - 2 * pi, 1e-4);
  EXPECT_TRUE(check(from_wire_frame(at_edge, options).begin()->mesh()).empty());
  options.manifold = true;
  EXPECT_EQ(from_wire_frame(at_edge, options).diagnostics().at(0).kind, "not_manifold");
  EXPECT_EQ(from_wire_frame(apart, options).count(), 1);
  options.connected = true;
  EXPECT_EQ(from_wire_frame(apart, options).diagnostics().at(0).kind, "not_connected");
  EXPECT_EQ(from_wire_frame(box({-9, -9, -9}, {9, 9, 9}) + apart, options).count(), 1)
      << "cavities do not part it";
}

TEST(CurvedChoice, GivesTheBodiesAndCavitiesAsBlocks) {
  const Solutions solutions = from_wire_frame(box({-9, -9, -9}, {9, 9, 9}) + post({0, 0, 0}, 2, 3));
  EXPECT_EQ(solutions.block_states(),
            (std::vector{Block_state::hole, Block_state::solid, Block_state::hole}));
  EXPECT_EQ(solutions.stages().virtual_faces.size(), 6U + 64 + 2);
  const Point inner = structure_of(solutions)->blocks.at(2).point.value();
  EXPECT_TRUE(inner.x * inner.x + inner.y * inner.y < 4 && inner.z > 0 && inner.z < 3);
}

TEST(CurvedChoice, DoesNotDependOnTheOrderOfTheEdges) {
  Random random(5);
  Wire_frame wire_frame = drilled_plate() + post({6, 6, 4}, 2, 3);
  const std::vector<Point> vertices = from_wire_frame(wire_frame).begin()->vertices();
  random.shuffle(wire_frame.edges);
  random.shuffle(wire_frame.curves);
  EXPECT_EQ(from_wire_frame(wire_frame).begin()->vertices(), vertices);
}

TEST(CurvedFaults, NameTheEndsOfAMissingEdgeWhichRepairAdds) {
  Wire_frame plate = drilled_plate();
  const Point end = plate.vertices[plate.edges[0].source];
  plate.edges.erase(plate.edges.begin());
  Options options = lenient();
  EXPECT_TRUE(points_at(from_wire_frame(plate, options).diagnostics(), "open_vertex", end));
  options.repair = true;
  const Solutions repaired = from_wire_frame(plate, options);
  EXPECT_NEAR(first_volume(repaired), 4 * (324 - 9 * pi), 1e-3);
  EXPECT_EQ(repaired.relaxation().repairs.size(), 1U);
}

TEST(CurvedFaults, AMissingArcIsCopiedFromItsTwin) {
  Wire_frame slot = extruded({{-5, -3}, {5, -3, 2}, {5, 3}, {-5, 3, 2}}, 4);
  slot.curves.pop_back();
  Options options = lenient();
  EXPECT_EQ(from_wire_frame(slot, options).status(), Status::none);
  options.repair = true;
  const Solutions repaired = from_wire_frame(slot, options);
  EXPECT_NEAR(first_volume(repaired), 4 * (60 + 9 * pi), 1e-3);
  EXPECT_TRUE(repaired.relaxation().repairs.at(0).middle);
}

TEST(CurvedFaults, AStrayCurveIsNamedAndDropped) {
  Wire_frame plate = drilled_plate() + circle({1, 0, 20}, 7);
  plate.curves.back().origin = 77;
  Options options = lenient();
  const Solutions failure = from_wire_frame(plate, options);
  ASSERT_EQ(failure.diagnostics().size(), 1U);
  EXPECT_NE(failure.diagnostics()[0].message.find("(line 77)"), std::string::npos);
  options.repair = true;
  EXPECT_EQ(from_wire_frame(plate, options).relaxation().repairs.at(0).origin, 77U);
}

TEST(CurvedFaults, AFlatDrawingIsCalledOne) {
  const Wire_frame square = loop({{0, 0, 1}, {9, 0, 1}, {9, 9, 1}, {0, 9, 1}});
  EXPECT_EQ(kinds_of(from_wire_frame(square, lenient()).diagnostics()).count("flat_drawing"), 1U);
  EXPECT_EQ(from_wire_frame(square + circle({4, 4, 1}, 2), lenient()).diagnostics().at(0).kind,
            "flat_drawing");
}

TEST(CurvedCheck, AcceptsOtherFacetsAndNoOtherShape) {
  Options fine;
  fine.chord = 0.001;
  EXPECT_TRUE(
      check(drilled_plate(), from_wire_frame(drilled_plate(), fine).begin()->mesh()).empty());
  const Mesh undrilled = from_wire_frame(box({-9, -9, 0}, {9, 9, 4})).begin()->mesh();
  EXPECT_EQ(check(drilled_plate(), undrilled).at(0).kind, "missing_crease");
}

TEST(Polylines, AreCurvesUnlessStrict) {
  Wire_frame plate = box({-9, -9, 0}, {9, 9, 4});
  for (const int z : {0, 4}) {
    Points rim;
    for (int i = 0; i < 24; ++i)
      rim.emplace_back(3 * std::cos(i * pi / 12), 3 * std::sin(i * pi / 12), z);
    plate = plate + loop(rim);
  }
  plate = mapped(plate, rounding_to(5));
  EXPECT_EQ(from_wire_frame(plate).status(), Status::none);
  const Solutions solutions = from_wire_frame(plate, lenient());
  EXPECT_TRUE(solutions.relaxation().polylines);
  EXPECT_NEAR(first_volume(solutions), 4 * (324 - 9 * pi), 1e-2);
  EXPECT_TRUE(check(plate, solutions.begin()->mesh(), lenient()).faults.empty());
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
