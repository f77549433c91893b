// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/measures.h"
#include "helpers/shapes.h"

#include <CGAL/Solid_reconstruction/IO.h>
#include <CGAL/Solid_reconstruction/check.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <algorithm>
#include <cmath>

namespace CGAL::Solid_reconstruction::test {
namespace {

Options with_tolerance(double tolerance) {
  Options options;
  options.tolerance = tolerance;
  return options;
}

template <class Binary>
Point as_binary(const Point& p) {
  return {static_cast<Binary>(p.x.get_d()), static_cast<Binary>(p.y.get_d()),
          static_cast<Binary>(p.z.get_d())};
}

// Each solid of the rounded wire frame must be one of the exact wire frame, and the other way
// round.
testing::AssertionResult has_same_solids(const Wire_frame& exact, const Map& rounding,
                                         const Point& offset = {}) {
  const Wire_frame rounded = mapped(mapped(exact, shift(offset)), rounding);
  std::vector<Signature> expected;
  for (const Solid& solid : from_wire_frame(exact)) expected.push_back(signature_of(solid.mesh()));
  Solutions solutions = from_wire_frame(rounded, lenient());
  // If the rounded wire frame has an exact solid by chance, a note tells of the others.
  if (kinds_of(solutions.diagnostics()).count("maybe_rounded") == 1) {
    const std::string& note = solutions.diagnostics()[0].message;
    solutions =
        from_wire_frame(rounded, with_tolerance(std::stod(note.substr(note.find("of ") + 3))));
  }
  if (solutions.count() != expected.size() || expected.empty()) {
    return testing::AssertionFailure()
           << solutions.count() << " solids, not " << expected.size() << ", at a tolerance of "
           << solutions.relaxation().tolerance;
  }
  if (solutions.relaxation().flat_edges)
    return testing::AssertionFailure() << "edges were taken as flat";
  for (const Solid& solid : solutions) {
    const Mesh mesh = solid.mesh();
    if (const auto faults = check(mesh); !faults.empty())
      return testing::AssertionFailure() << faults[0].message;
    const Signature found = signature_of(mapped(mesh, shift({-offset.x, -offset.y, -offset.z})));
    const auto error = [&](const Signature& s) {
      return Rational(abs(found.first / s.first - 1) + abs(found.second / s.second - 1)).get_d();
    };
    const auto nearest = std::min_element(
        expected.begin(), expected.end(),
        [&](const Signature& a, const Signature& b) { return error(a) < error(b); });
    if (error(*nearest) > 1e-3)
      return testing::AssertionFailure() << "no exact solid has the volume " << found.first.get_d();
    expected.erase(nearest);
  }
  return testing::AssertionSuccess();
}

class RoundedParts : public testing::TestWithParam<unsigned> {};

// Ten runs of a hundred.
TEST_P(RoundedParts, AreAllRecovered) {
  const std::array<Map, 5> roundings{rounding_to(4), rounding_to(6), rounding_to(9),
                                     as_binary<float>, as_binary<double>};
  for (unsigned seed = 100 * GetParam(); seed < 100 * GetParam() + 100; ++seed) {
    Random random(seed);
    const Map stretch = [](const Point& p) { return Point(9 * p.x, 13 * p.y + 2 * p.x, 7 * p.z); };
    Mesh mesh = seed % 3 == 0
                    ? mapped(random_tetrahedra(random, 2, random.between(50, 95)), stretch)
                    : random_machined_part(random);
    if (seed % 3 == 1) mesh = mapped(mesh, random_affine_map(random));
    const Wire_frame wire_frame =
        mapped(derive_wire_frame(mesh).wire_frame, random_rotation(random));
    const std::size_t kind = random.below(roundings.size());
    const Point offset = kind != 3 && random.chance(30) ? Point(4e6, -6e6, 2e6) : Point();
    EXPECT_TRUE(has_same_solids(wire_frame, roundings[kind], offset))
        << "seed " << seed << ", rounding " << kind;
  }
}
INSTANTIATE_TEST_SUITE_P(Tolerance, RoundedParts, testing::Range(0U, 10U));

TEST(Tolerance, KeepsTheAmbiguitiesAndContactsOfTheFigures) {
  Random random(5);
  for (const char* name : {"figure-1", "figure-3", "figure-6", "figure-12", "table-1b", "table-1c",
                           "table-1d", "table-1e", "table-1f", "table-1g"}) {
    for (const int places : {4, 5, 7, 12}) {
      EXPECT_TRUE(has_same_solids(mapped(figure(name), random_rotation(random)),
                                  rounding_to(places), {places, 1e6, 0}))
          << name << ' ' << places;
    }
  }
}

TEST(Tolerance, IsNeverUsedUnasked) {
  Random random(1);
  const Wire_frame rounded = mapped(mapped(hypercube(), random_rotation(random)), rounding_to(6));
  EXPECT_EQ(from_wire_frame(rounded).status(), Status::none);
  EXPECT_EQ(from_wire_frame(hypercube(), lenient()).relaxation().tolerance, 0);
  EXPECT_EQ(from_wire_frame(rounded, with_tolerance(1e-9)).status(), Status::none);
  EXPECT_EQ(from_wire_frame(rounded, with_tolerance(-1)).status(), Status::invalid);
  EXPECT_EQ(from_wire_frame(rounded, with_tolerance(100)).status(), Status::invalid);

  const Solutions solutions = from_wire_frame(rounded, with_tolerance(1e-3));
  EXPECT_EQ(solutions.count(), 3);
  EXPECT_EQ(solutions.relaxation().tolerance, 1e-3);
  EXPECT_GT(solutions.relaxation().deviation, 1e-8);
  EXPECT_LT(solutions.relaxation().deviation, 1e-6);
  EXPECT_FALSE(solutions.begin()->is_exact());
  EXPECT_EQ(solutions.begin()->number_of_faces(), 16U);
}

TEST(Tolerance, WeldsGapsAndJoinsPiecesThatMissOneAnother) {
  for (unsigned seed = 0; seed < 40; ++seed) {
    Random random(seed);
    const Map jitter = [&](const Point& p) {
      const auto noise = [&]() -> Rational {
        return Rational(random.between(-200, 200)) / 10'000'000;
      };
      return Point{p.x + noise(), p.y + noise(), p.z + noise()};
    };
    const Wire_frame wire_frame = seed % 2 == 0
                                      ? derive_wire_frame(random_machined_part(random)).wire_frame
                                      : figure(seed % 4 == 1 ? "figure-1" : "table-1e");
    EXPECT_TRUE(
        has_same_solids(mapped(scrambled(wire_frame, random), random_rotation(random)), jitter))
        << seed;
  }
}

TEST(Tolerance, GoesOnPastTheFirstThatGivesASolid) {
  // The digits call for a tolerance far below the larger of the two errors.
  Wire_frame warped = hypercube();
  for (Point& p : warped.vertices) {
    if (p == Point(1, 1, 1)) p.z += parse_number("2e-9");
    if (p == Point(-3, -3, -3)) p.x += parse_number("1e-12");
  }
  EXPECT_EQ(from_wire_frame(warped, lenient()).count(), 3);
}

// Opposite meridians make flat loops, which all cross along the axis.
TEST(Tolerance, FindsOnePointWhereManyCuttingEdgesCross) {
  Random random(6);
  const Points half{{13, 0, 0}, {12, 5, 0}, {5, 12, 0}, {0, 13, 0}, {-5, 12, 0}, {-12, 5, 0}};
  const auto ring = [&](int z) {
    Points points;
    for (const int sign : {1, -1}) {
      for (const Point& p : half) points.push_back({sign * p.x, sign * p.y, z});
    }
    return points;
  };
  const Wire_frame capsule =
      pyramid(ring(0), {0, 0, -9}) + prism(ring(0), ring(20)) + pyramid(ring(20), {0, 0, 29});
  for (int i = 0; i < 20; ++i)
    EXPECT_TRUE(has_same_solids(mapped(capsule, random_rotation(random)), rounding_to(4 + i % 4)))
        << i;
}

TEST(Tolerance, IsSuggestedWhereRoundingHasMadeCreasesOfTriangulationLines) {
  Random random(8);
  Wire_frame triangulated = box({0, 0, 0}, {9, 9, 9});
  const Mesh cube = box_mesh({0, 0, 0}, {9, 9, 9});
  for (const Cycle& face : cube.polygons)
    triangulated.add_edge(cube.points[face[0]], cube.points[face[2]]);
  const Solutions solutions = from_wire_frame(
      mapped(mapped(triangulated, random_rotation(random)), rounding_to(6)), lenient());
  EXPECT_EQ(kinds_of(solutions.diagnostics()), std::set<std::string>{"maybe_rounded"});
}

// A cap of a sphere of radius 100, in quadrilaterals and a fan of triangles.
Wire_frame dome(int rings, int sectors) {
  const auto ring = [&](int i) {
    const double polar = 0.6 * i / rings;
    Points points;
    for (int j = 0; j < sectors; ++j) {
      const double around = 2 * std::acos(-1.0) * j / sectors;
      points.emplace_back(100 * std::sin(polar) * std::cos(around),
                          100 * std::sin(polar) * std::sin(around), 100 * std::cos(polar));
    }
    return points;
  };
  Wire_frame all;
  for (int i = 0; i < rings; ++i) all = std::move(all) + prism(ring(i), ring(i + 1));
  return all;
}

TEST(Tolerance, LeavesAFineDomeRound) {
  const double height = 100 * (1 - std::cos(0.6));
  const double volume = std::acos(-1.0) * height * height * (300 - height) / 3;
  Random random(2);
  for (const int places : {4, 5, 6, 8}) {
    const Solutions solutions = from_wire_frame(
        mapped(mapped(dome(20, 64), random_rotation(random)), rounding_to(places)), lenient());
    ASSERT_EQ(solutions.count(), 1) << places;
    EXPECT_NEAR(solutions.begin()->volume().get_d(), volume, volume * 0.004) << places;
    EXPECT_LT(solutions.relaxation().deviation, 10 * std::pow(10.0, -places));
    EXPECT_TRUE(places < 6 || solutions.begin()->number_of_faces() == 20 * 64 + 1) << places;
  }
}

TEST(Tolerance, NearTheSizeOfTheFeaturesGivesAnAnswerOrAReason) {
  for (unsigned seed = 0; seed < 150; ++seed) {
    Random random(seed);
    const Mesh mesh = seed % 2 == 0
                          ? random_machined_part(random)
                          : mapped(random_tetrahedra(random, 2, 60), random_affine_map(random));
    Options options = with_tolerance(random.between(5, 150) / 100.0);
    options.flat_edges = random.chance(50);
    const Solutions solutions = from_wire_frame(
        mapped(mapped(derive_wire_frame(mesh).wire_frame, random_rotation(random)), rounding_to(1)),
        options);
    EXPECT_NE(solutions.empty(), solutions.diagnostics().empty()) << seed;
    if (!solutions.empty()) {
      EXPECT_TRUE(is_manifold_by_index(solutions.begin()->mesh())) << seed;
    }
  }
}

TEST(FlatEdges, AreTheNextFallbackAndAnOption) {
  Wire_frame seams = box({0, 0, 0}, {4, 4, 4}) + loop({{0, 0, 2}, {4, 0, 2}, {4, 4, 2}, {0, 4, 2}});
  seams.add_edge({0, 0, 0}, {4, 4, 0});
  EXPECT_EQ(from_wire_frame(seams).status(), Status::none);
  Options options;
  options.flat_edges = true;
  EXPECT_EQ(from_wire_frame(seams, options).begin()->number_of_faces(), 6U);
  const Solutions exact = from_wire_frame(seams, lenient());
  EXPECT_TRUE(exact.count() == 1 && exact.relaxation().flat_edges &&
              exact.relaxation().tolerance == 0);

  Random random(3);
  const Solutions rounded =
      from_wire_frame(mapped(mapped(seams, random_rotation(random)), rounding_to(6)), lenient());
  EXPECT_TRUE(rounded.count() == 1 && rounded.relaxation().flat_edges &&
              rounded.relaxation().tolerance > 0);
  EXPECT_EQ(rounded.begin()->number_of_faces(), 6U);
  EXPECT_EQ(rounded.begin()->vertices().size(), 8U);
  EXPECT_NEAR(rounded.begin()->volume().get_d(), 64, 1e-3);
}

TEST(FlatEdges, AreNotTriedToPleaseAnOption) {
  Options options = lenient();
  options.solid_points = {{0, 0, 0}};
  EXPECT_EQ(from_wire_frame(hypercube(), options).status(), Status::none);
}

TEST(Check, TakesTheSameLibertiesAsTheReconstruction) {
  Random random(4);
  const Map rotation = random_rotation(random);
  const auto rounded = [&](const auto& shape) {
    return mapped(mapped(shape, rotation), rounding_to(5));
  };
  const Wire_frame wire_frame = rounded(hypercube());
  const Mesh mesh = from_wire_frame(wire_frame, lenient()).begin()->mesh();
  EXPECT_EQ(kinds_of(check(wire_frame, mesh)), std::set<std::string>{"extra_crease"});
  const Verdict verdict = check(wire_frame, mesh, lenient());
  EXPECT_TRUE(verdict.faults.empty() && verdict.relaxation.tolerance > 0 &&
              !verdict.relaxation.flat_edges);

  const Mesh warped_cube = rounded(box_mesh({-3, -3, -3}, {3, 3, 3}));
  EXPECT_TRUE(check(rounded(box({-3, -3, -3}, {3, 3, 3})), warped_cube, lenient()).faults.empty());
  EXPECT_EQ(check(wire_frame, warped_cube, lenient()).faults.size(), 20U);
  EXPECT_FALSE(
      check(rounded(box({-3, -3, -3}, {3, 3, 3.01})), warped_cube, lenient()).faults.empty());
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
