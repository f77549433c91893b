// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/unfold.h>

#include "fitting/plain_curves.h"
#include "helpers/curves.h"
#include "helpers/measures.h"

#include <CGAL/Solid_reconstruction/from_wire_frame.h>
#include <gtest/gtest.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

constexpr double quarter = pi / 2;
constexpr double k = 0.44;

Flat_pattern flat_of(const Wire_frame& wire_frame, const Unfold_options& sheet = {}) {
  const Unfolding unfolding = unfold(wire_frame, lenient(), sheet).unfolding;
  EXPECT_TRUE(unfolding.flat) << (unfolding.diagnostics.empty() ? "no solid"
                                                                : unfolding.diagnostics[0].message);
  return unfolding.flat.value_or(Flat_pattern());
}

Diagnostic refusal_of(const Wire_frame& wire_frame) {
  const Unfolding unfolding = unfold(wire_frame).unfolding;
  EXPECT_FALSE(unfolding.flat);
  EXPECT_FALSE(unfolding.diagnostics.at(0).at.empty());
  return unfolding.diagnostics[0];
}

const Rounded_outline sharp_angle{{0, 0}, {30, 0}, {30, 2}, {2, 2}, {2, 20}, {0, 20}};

TEST(Unfolding, ASharpBendTakesItsAngleTimesKTimesTheThickness) {
  for (const double factor : {0.0, 0.4, 1.0}) {
    const Flat_pattern flat = flat_of(extruded(sharp_angle, 10), {factor, {}});
    EXPECT_EQ(flat.thickness, 2);
    EXPECT_NEAR(flat.area, 10 * (46 + quarter * factor * 2), 1e-9);
    ASSERT_EQ(flat.bends.size(), 1U);
    EXPECT_NEAR(flat.bends[0].angle, 90, 1e-9);
    EXPECT_EQ(flat.outline.at(0).size(), 4U);
  }
  EXPECT_EQ(unfold(extruded(sharp_angle, 10), {}, {1.5, {}}).solutions.status(), Status::invalid);
}

TEST(Unfolding, TakesTheSmallestThicknessThatFitsUnlessTold) {
  EXPECT_NEAR(flat_of(extruded(sharp_angle, 10), {k, 10}).area, 96, 1e-9);
  EXPECT_TRUE(flat_of(extruded(sharp_angle, 1)).bends.empty());
}

TEST(Unfolding, BindsToTwoNames) {
  auto [flat, diagnostics] = unfold(extruded(sharp_angle, 10)).unfolding;
  const auto& [nothing, reasons] = unfold(pyramid(square(2, 0), {0, 0, 3})).unfolding;
  EXPECT_EQ(flat.value().thickness, 2);
  EXPECT_TRUE(diagnostics.empty());
  EXPECT_FALSE(nothing);
  EXPECT_EQ(reasons.at(0).kind, "uneven_thickness");
}

TEST(Unfolding, RoundBendsGoUpAndDown) {
  const Rounded_outline z{{0, 0},   {10, 0, 1},  {15, 5},  {15, 12, -1}, {18, 15}, {30, 15},
                          {30, 17}, {18, 17, 1}, {13, 12}, {13, 5, -1},  {10, 2},  {0, 2}};
  const Flat_pattern flat = flat_of(extruded(z, 25, false));
  EXPECT_NEAR(flat.area, 25 * (29 + 2 * quarter * (3 + 2 * k)), 1e-6);
  ASSERT_EQ(flat.bends.size(), 2U);
  EXPECT_NE(flat.bends[0].is_up, flat.bends[1].is_up);
  EXPECT_NEAR(flat.bends[1].radius, 3, 1e-9);
  EXPECT_NEAR(
      flat_of(extruded({{0, 2, 1}, {2, 0}, {30, 0}, {30, 2}, {2, 2}, {2, 20}, {0, 20}}, 10)).area,
      10 * (46 + pi * k), 1e-6);
}

TEST(Unfolding, AJogNeedsNoFlangeBetweenItsBends) {
  const Flat_pattern flat = flat_of(extruded({{0, 0},
                                              {20, 0, 1},
                                              {24, 4, -1},
                                              {26, 6},
                                              {46, 6},
                                              {46, 8},
                                              {26, 8, 1},
                                              {22, 4, -1},
                                              {20, 2},
                                              {0, 2}},
                                             25, false));
  EXPECT_NEAR(flat.area, 25 * (40 + pi * (2 + 2 * k)), 1e-6);
  EXPECT_EQ(flat.bends.size(), 2U);
}

TEST(Unfolding, BendsMayHaveAnyAngleAndThePartAnyPlace) {
  // The second flange runs along (4, 3), so the inner corner is a third of the thickness back.
  const Wire_frame bent = extruded(
      {{0, 0}, {20, 0}, {36, 12}, {Rational(171, 5), Rational(72, 5)}, {19, 3}, {0, 3}}, 30);
  Random random(3);
  for (int round = 0; round < 5; ++round) {
    const Flat_pattern flat =
        flat_of(mapped(mapped(bent, random_rotation(random)), rounding_to(4)));
    EXPECT_NEAR(flat.area, 30 * (38 + std::atan2(3, 4) * k * 3), 0.05) << round;
    EXPECT_NEAR(flat.bends.at(0).angle, std::atan2(3, 4) * 180 / pi, 0.01);
  }
}

TEST(Unfolding, FlangesMayBranchAndBeNarrowerThanTheirEdges) {
  const Wire_frame tray = union_of({{0, 2, 0, 20, 14, 2},
                                    {2, 0, 0, 18, 16, 2},
                                    {0, 3, 0, 2, 13, 9},
                                    {18, 3, 0, 20, 13, 9},
                                    {3, 0, 0, 17, 2, 9},
                                    {3, 14, -7, 17, 16, 2}});
  Random random(4);
  for (const Wire_frame& edges :
       {tray, mapped(mapped(tray, random_rotation(random)), rounding_to(4))}) {
    const Flat_pattern flat = flat_of(edges);
    EXPECT_NEAR(flat.area, 16 * 12 + 16 + 48 * (7 + pi * k), 0.02);
    EXPECT_EQ(flat.flanges, 5U);
    EXPECT_EQ(flat.outline.size(), 1U);
    EXPECT_EQ(std::count_if(flat.bends.begin(), flat.bends.end(),
                            [](const auto& bend) { return bend.is_up; }) %
                  2,
              1);
  }
}

TEST(Unfolding, ASlotAcrossABendLeavesItOneBend) {
  const Flat_pattern flat = flat_of(union_of({{0, 0, 0, 6, 9, 1},
                                              {0, 0, 0, 9, 3, 1},
                                              {0, 6, 0, 9, 9, 1},
                                              {8, 0, 0, 9, 3, 9},
                                              {8, 6, 0, 9, 9, 9},
                                              {8, 0, 3, 9, 9, 9}}));
  EXPECT_NEAR(flat.area, 54 + 12 + 6 * quarter * k + 12 + 54, 1e-9);
  EXPECT_EQ(flat.holes.size(), 1U);
  ASSERT_EQ(flat.bends.size(), 1U);
  const auto [from, to] = flat.bends[0].line;
  EXPECT_NEAR(std::hypot(to[0] - from[0], to[1] - from[1]), 9, 1e-9);
}

TEST(Unfolding, TheOutlineIsClosedWhereAnUpwardAndADownwardBendMeet) {
  for (const double factor : {0.0, k}) {
    const Flat_pattern flat = flat_of(
        union_of({{0, 0, 0, 8, 12, 1}, {0, 11, 0, 8, 12, 5}, {7, 0, -3, 8, 11, 1}}), {factor, {}});
    EXPECT_NEAR(flat.area, 77 + 32 + 33 + 19 * quarter * factor, 1e-9);
    ASSERT_EQ(flat.outline.size(), 1U);
    EXPECT_TRUE(flat.holes.empty());
  }
}

TEST(Unfolding, ASmallChamferIsNotedAndALargeOneRefused) {
  const auto chamfered = [](const Rational& size) {
    return extruded({{0, 0}, {30, 0}, {30, 2 - size}, {30 - size, 2}, {0, 2}}, 40);
  };
  const Unfolding small = unfold(chamfered(Rational(1, 4))).unfolding;
  EXPECT_NEAR(small.flat.value().area, 40 * 29.875, 1e-6);
  EXPECT_EQ(kinds_of(small.diagnostics), std::set<std::string>{"slanted_edge"});
  EXPECT_EQ(refusal_of(chamfered(1)).kind, "uneven_thickness");
}

TEST(Unfolding, HolesAndCornersKeepTheirArcs) {
  const Flat_pattern flat = flat_of(extruded({{0, 0}, {18, 0, 1}, {20, 2}, {20, 10}, {0, 10}}, 1) +
                                    circle({5, 5, 0}, 2) + circle({5, 5, 1}, 2));
  EXPECT_NEAR(flat.area, 196 + pi - 4 * pi, 1e-6);
  EXPECT_EQ(flat.outline.at(0).size(), 5U);
  ASSERT_EQ(flat.holes.at(0).size(), 2U);
  EXPECT_NEAR(flat.holes[0][0].bulge, -1, 1e-6);
}

TEST(Unfolding, ACircleThatWasWrappedOverABendComesBackAsOne) {
  Wire_frame roll = extruded({{20, 0}, {21, 0, 1}, {0, 21}, {0, 20, -1}}, 40);
  const auto wrapped = [](double radius, int step) {
    const double angle = quarter / 2 + 8 * std::cos(step * pi / 64) / (20 + k);
    return Point{radius * std::cos(angle), radius * std::sin(angle),
                 20 + 8 * std::sin(step * pi / 64)};
  };
  for (const int start : {0, 32, 64, 96}) {
    for (const double radius : {20, 21}) {
      std::vector<Point> points;
      for (int step = start; step <= start + 32; ++step)
        points.push_back(wrapped(radius, step % 128));
      roll.curves.push_back({internal::spline_through(points, false, {})});
      roll.vertices.push_back(points[0]);
    }
    roll.edges.push_back({roll.vertices.size() - 2, roll.vertices.size() - 1});
  }
  const Flat_pattern flat = flat_of(roll);
  EXPECT_NEAR(flat.area, 40 * quarter * (20 + k) - 64 * pi, 0.01);
  ASSERT_EQ(flat.holes.at(0).size(), 2U);
  EXPECT_NEAR(std::abs(flat.holes[0][0].x - flat.holes[0][1].x), 16, 1e-3);
}

TEST(Unfolding, ABendOfFlatStripsIsNotTakenForACylinder) {
  // Each strip is 5 thick, and the middle ones run along (4, 3) and (3, 4).
  const Rational third(1, 3);
  const Flat_pattern flat = flat_of(extruded({{-30, 0},
                                              {0, 0},
                                              {16, 12},
                                              {28, 28},
                                              {28, 60},
                                              {23, 60},
                                              {23, 28 + 5 * third},
                                              {Rational(87, 7), Rational(109, 7)},
                                              {-5 * third, 5},
                                              {-30, 5}},
                                             80));
  EXPECT_EQ(flat.bends.size(), 3U);
  EXPECT_EQ(flat.bends.at(0).radius, 0);
}

TEST(Unfolding, MarksFormedFeatures) {
  const Wire_frame plate = box({0, 0, 0}, {40, 30, 3});
  const Unfolding embossed =
      unfold(plate + box({10, 10, 3}, {22, 22, 7}) + box({13, 13, 0}, {19, 19, 4})).unfolding;
  EXPECT_NEAR(embossed.flat.value().area, 1200, 1e-9);
  EXPECT_EQ(embossed.flat->formed.size(), 1U);
  EXPECT_EQ(embossed.diagnostics.at(0).kind, "formed_feature");
  const Flat_pattern countersunk =
      flat_of(plate + circle({9, 9, 0}, 2) + circle({9, 9, 1}, 2) + circle({9, 9, 3}, 4));
  EXPECT_NEAR(countersunk.area, 1200 - 4 * pi, 1e-6);
  EXPECT_EQ(countersunk.formed.size(), 1U);
}

TEST(Unfolding, SaysWhereAPartIsNoSheet) {
  EXPECT_EQ(refusal_of(extruded({{0, 0}, {30, 0}, {30, 2}, {3, 2}, {3, 20}, {0, 20}}, 10)).kind,
            "uneven_thickness");
  const Diagnostic boss = refusal_of(box({0, 0, 0}, {30, 20, 2}) + box({5, 5, 2}, {7, 7, 4}));
  EXPECT_EQ(boss.kind, "uneven_thickness");
  EXPECT_LE(abs(boss.at[0].x - 6) + abs(boss.at[0].y - 6), 2);
  EXPECT_EQ(refusal_of(box({0, 0, 0}, {10, 10, 30}) + box({1, 1, 0}, {9, 9, 30})).kind,
            "closed_sheet");
  EXPECT_EQ(
      refusal_of(circle({}, 5) + circle({}, 4) + circle({0, 0, 30}, 5) + circle({0, 0, 30}, 4))
          .kind,
      "closed_sheet");
  // A sheet that branches, and one with a hole from edge to edge.
  refusal_of(union_of({{0, 0, 0, 12, 10, 1}, {0, 0, 0, 1, 10, 6}, {0, 0, -4, 1, 5, 0}}));
  refusal_of(box({0, 0, 0}, {40, 8, 30}) + box({5, 3, 0}, {6, 4, 30}) +
             box({20, 0, 9}, {25, 8, 14}));
  EXPECT_EQ(refusal_of(pyramid(square(2, 0), {0, 0, 3})).kind, "uneven_thickness");
}

TEST(Unfolding, ATabMustFitIntoItsWindow) {
  const auto with_tab = [](int height) {
    return union_of({{0, 0, 0, 4, 14, 1},
                     {14, 0, 0, 18, 14, 1},
                     {0, 0, 0, 18, 3, 1},
                     {0, 11, 0, 18, 14, 1},
                     {4, 5, 0, 7, 9, 1},
                     {6, 5, 0, 7, 9, height}});
  };
  EXPECT_NEAR(flat_of(with_tab(6)).area, 252 - 80 + 4 * (7 + quarter * k), 1e-9);
  EXPECT_EQ(refusal_of(with_tab(12)).kind, "overlap");
}

TEST(Unfolding, FindsAHoleThatRoundingHasSunkBelowItsFaces) {
  const Rational hair(1, 1'000'000);
  const Wire_frame sheet = box({0, 0, 0}, {30, 20, 2}) + box({5, 5, hair}, {9, 9, 2 - hair});
  const Solutions exact = from_wire_frame(sheet, lenient());
  EXPECT_EQ(kinds_of(exact.diagnostics()).count("maybe_rounded"), 1U);
  EXPECT_NEAR(flat_of(sheet).area, 600 - 16, 1e-3);
}

TEST(Unfolding, ASharpStepMayBeAsHighAsTheSheetIsThick) {
  const auto step = [](int rise) {
    return extruded(
        {{0, 0}, {22, 0}, {22, rise}, {40, rise}, {40, rise + 2}, {20, rise + 2}, {20, 2}, {0, 2}},
        30);
  };
  EXPECT_NEAR(flat_of(step(2)).area, 30 * (38 + pi * k * 2), 1e-9);
  EXPECT_EQ(refusal_of(step(1)).kind, "uneven_thickness");
}

TEST(Unfolding, AllowsForTwoDecimalsInATightBend) {
  const Rational r(762, 1000);
  const Rational t(1524, 1000);
  Wire_frame angle = extruded(
      {{0, r + t, 1}, {r + t, 0}, {60, 0}, {60, t}, {r + t, t, -1}, {t, r + t}, {t, 40}, {0, 40}},
      50);
  for (Point& p : angle.vertices) p = rounding_to(2)({p.x + Rational(3, 1000), p.y, p.z});
  EXPECT_NEAR(flat_of(angle).area, 50 * (100 - 2 * 2.286 + quarter * (0.762 + k * 1.524)), 2);
}

TEST(Unfolding, SaysIfTheThicknessIsEvenOnlyWithinTheLastDigit) {
  const auto angle = [](int hundredths) {
    const Rational t = Rational(152) / 100;
    const Rational other = Rational(hundredths) / 100;
    const Rational end(6001, 100);
    return extruded({{0, 0}, {end, 0}, {end, t}, {other, t}, {other, 40}, {0, 40}}, 50);
  };
  const Unfolding unfolding = unfold(angle(153), lenient()).unfolding;
  EXPECT_TRUE(unfolding.flat);
  EXPECT_EQ(kinds_of(unfolding.diagnostics), std::set<std::string>{"rounded_sheet"});
  EXPECT_FALSE(unfold(angle(153)).unfolding.flat);
  EXPECT_FALSE(unfold(angle(159), lenient()).unfolding.flat);
}

TEST(Unfolding, AllowsForThreeDecimalsInAThinSheet) {
  const Rational t(1, 4);
  const Wire_frame channel = extruded(
      {{0, 0}, {30, 0}, {30, 20}, {30 - t, 20}, {30 - t, t}, {t, t}, {t, 20}, {0, 20}}, 10);
  for (int turn = 1; turn < 9; ++turn) {
    const Rational cosine(std::cos(turn));
    const Rational sine(std::sin(turn));
    const Flat_pattern flat = flat_of(mapped(channel, [&](const Point& p) {
      return rounding_to(3)({p.x * cosine - p.y * sine, p.x * sine + p.y * cosine, p.z});
    }));
    EXPECT_EQ(flat.bends.size(), 2U) << turn;
    EXPECT_NEAR(flat.area, 10 * (69 + pi * k / 4), 0.1) << turn;
  }
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
