// SPDX-License-Identifier: GPL-3.0-or-later
// Counting, ordering, choosing and stopping.

#include "helpers/measures.h"
#include "helpers/shapes.h"
#include "solid/Reconstruction.h"

#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <iterator>

namespace CGAL::Solid_reconstruction::test {
namespace {

Wire_frame hypercubes(int count) {
  Wire_frame all;
  for (int i = 0; i < count; ++i) all = std::move(all) + mapped(hypercube(), shift({8 * i, 0, 0}));
  return all;
}

// A frame of beams around n^3 rooms. It has one manifold solid, and a vast number of others.
Wire_frame beam_frame(int n) {
  const int side = 3 * n + 1;
  Wire_frame all = box({0, 0, 0}, {side, side, side});
  for (int i = 0; i < n * n * (n + 1); ++i) {
    const int a = 3 * (i % n) + 1;
    const int b = 3 * (i / n % n) + 1;
    const int c = 3 * (i / n / n);
    all = std::move(all) + box({a, b, c}, {a + 2, b + 2, c + 1}) +
          box({c, a, b}, {c + 1, a + 2, b + 2}) + box({b, c, a}, {b + 2, c + 1, a + 2});
  }
  return all;
}

Options with(bool Options::*flag) {
  Options options;
  options.*flag = true;
  return options;
}

TEST(Options, IndependentAmbiguitiesMultiplyAndComeLazily) {
  const Solutions solutions = from_wire_frame(hypercubes(50));
  EXPECT_EQ(solutions.count(), Integer("717897987691852588770249"));
  EXPECT_TRUE(solutions.count_is_exact());
  std::set<Signature> seen;
  for (auto solid = solutions.begin(); seen.size() < 5; ++solid)
    ASSERT_TRUE(seen.insert(signature_of(solid->mesh())).second);
}

TEST(Options, AVastGroupGivesAMarkedLowerBoundAndItsManifoldFirst) {
  const Solutions solutions = from_wire_frame(beam_frame(3));
  EXPECT_EQ(solutions.status(), Status::ambiguous);
  EXPECT_FALSE(solutions.count_is_exact());
  EXPECT_GT(solutions.count(), 1000);
  EXPECT_EQ(solutions.begin()->volume(), 64 + 3 * 16 * 3 * 2);
  EXPECT_FALSE(std::next(solutions.begin())->is_manifold());
  EXPECT_EQ(from_wire_frame(beam_frame(3), with(&Options::manifold)).status(), Status::unique);
}

TEST(Options, PointsChooseAmongSolids) {
  Options options;
  options.empty_points = {{2, 0, 0}};
  EXPECT_EQ(from_wire_frame(hypercube(), options).count(), 1);
  std::swap(options.empty_points, options.solid_points);
  options.empty_points = {{0, 0, 0}, {1e200, 0, 0}, {-9, 3, 3}};
  EXPECT_EQ(from_wire_frame(hypercube(), options).count(), 2);
}

TEST(Options, APointOnAVirtualFaceBindsAllBlocksAroundIt) {
  Options options;
  options.solid_points = {{0, 0, 0}};
  EXPECT_EQ(from_wire_frame(figure("figure-6"), options).count(), 1);
  options.solid_points = {{2, 2, 0}};
  EXPECT_EQ(from_wire_frame(hypercube(), options).count(), 1);
}

TEST(Options, ImpossiblePointsAreNamed) {
  Options options;
  options.empty_points = {{2, 0, 0}, {0, 2, 0}};
  const Solutions solutions = from_wire_frame(hypercube(), options);
  EXPECT_EQ(solutions.status(), Status::none);
  EXPECT_TRUE(points_at(solutions.diagnostics(), "conflict", {2, 0, 0}));
  EXPECT_TRUE(points_at(solutions.diagnostics(), "conflict", {0, 2, 0}));
}

TEST(Options, ContactIsNeitherManifoldNorConnected) {
  const Wire_frame pair = box({0, 0, 0}, {1, 1, 1}) + box({1, 1, 1}, {2, 2, 2});
  EXPECT_TRUE(points_at(from_wire_frame(pair, with(&Options::manifold)).diagnostics(),
                        "not_manifold", {1, 1, 1}));
  EXPECT_EQ(kinds_of(from_wire_frame(pair, with(&Options::connected)).diagnostics()),
            std::set<std::string>{"not_connected"});
  EXPECT_EQ(from_wire_frame(figure("table-1g"), with(&Options::connected)).count(), 1);
  EXPECT_EQ(from_wire_frame(hypercubes(30), with(&Options::connected)).status(), Status::none);
}

TEST(Options, AmbiguousCavitiesOfOneBodyStillMultiplyWhenItMustBeConnected) {
  const Solutions solutions =
      from_wire_frame(hypercubes(20) + box({-4, -4, -4}, {160, 4, 4}), with(&Options::connected));
  EXPECT_EQ(solutions.count(), Integer("3486784401"));
  EXPECT_TRUE(solutions.count_is_exact());
}

TEST(Options, TheNumberOfThreadsChangesNothing) {
  const Wire_frame wire_frame = hypercubes(60) + mapped(beam_frame(4), shift({0, 9, 0}));
  std::vector<std::vector<Cycle>> meshes;
  for (const unsigned threads : {1U, 2U, 7U}) {
    Options options;
    options.threads = threads;
    meshes.push_back(std::next(from_wire_frame(wire_frame, options).begin(), 4)->mesh().polygons);
  }
  EXPECT_TRUE(meshes[0] == meshes[1] && meshes[0] == meshes[2]);
}

TEST(Options, TheCallbackStopsEachStage) {
  for (const Stage_time& entry : std::vector(from_wire_frame(beam_frame(2)).stage_times())) {
    SCOPED_TRACE(entry.stage);
    Options options;
    options.progress = [&](const Progress& progress) { return progress.stage != entry.stage; };
    const Solutions solutions = from_wire_frame(beam_frame(2), options);
    EXPECT_EQ(solutions.status(), Status::stopped);
    EXPECT_FALSE(solutions.count_is_exact());
    EXPECT_EQ(solutions.count(), entry.stage == "counting" ? 1 : 0);
    EXPECT_EQ(solutions.empty(), entry.stage != "counting");
    EXPECT_EQ(kinds_of(solutions.diagnostics()), std::set<std::string>{"stopped"});
  }
}

TEST(Options, AStopInAnEndlessCountKeepsWhatWasFound) {
  Options options = with(&Options::count_all);
  int calls = 0;
  options.progress = [&](const Progress& progress) {
    return progress.stage != "counting" || ++calls < 3;
  };
  const Solutions solutions = from_wire_frame(beam_frame(4), options);
  EXPECT_FALSE(solutions.count_is_exact());
  EXPECT_TRUE(solutions.begin()->is_manifold());
}

TEST(Options, NoTimeGivesNoAnswer) {
  Options options;
  options.time_limit.emplace(0);
  EXPECT_EQ(from_wire_frame(hypercube(), options).status(), Status::stopped);
}

TEST(Options, ALoopThatIsCutShortCanBeToldAfterwards) {
  const Solutions whole = from_wire_frame(hypercube());
  EXPECT_EQ(std::distance(whole.begin(), whole.end()), 3);
  EXPECT_FALSE(whole.was_stopped());

  // Time runs out once the solids are counted.
  const Solutions cut = from_wire_frame(beam_frame(2));
  const_cast<Options&>(cut.reconstruction().options).time_limit.emplace(0);
  EXPECT_FALSE(cut.was_stopped());
  EXPECT_LT(std::distance(cut.begin(), cut.end()), cut.count());
  EXPECT_TRUE(cut.was_stopped());

  EXPECT_TRUE(from_wire_frame(hypercube(), cut.reconstruction().options).was_stopped());
}

TEST(Options, IteratorsOutliveTheirRangeAndAdvanceAlone) {
  const Solutions::Iterator first = from_wire_frame(hypercube()).begin();
  Solutions::Iterator other = first;
  EXPECT_EQ(signature_of(other++->mesh()), signature_of(first->mesh()));
  EXPECT_NE(signature_of(other->mesh()), signature_of(first->mesh()));
  EXPECT_EQ(std::distance(first, Solutions::Iterator()), 3);
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
