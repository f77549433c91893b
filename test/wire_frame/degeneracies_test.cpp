// SPDX-License-Identifier: GPL-3.0-or-later
// Everything that the paper's definitions allow, each also under affine maps.

#include "helpers/measures.h"
#include "helpers/shapes.h"

#include <CGAL/Solid_reconstruction/IO.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

void expect_one_solid(const Wire_frame& wire_frame, const Rational& volume, bool is_manifold) {
  EXPECT_TRUE(has_one_solid(wire_frame, volume, is_manifold));
  Random random(1);
  for (int i = 0; i < 8; ++i) {
    const Map map = random_affine_map(random);
    const Rational factor = signature_of(mapped(box_mesh({0, 0, 0}, {1, 1, 1}), map)).first;
    EXPECT_TRUE(has_one_solid(mapped(wire_frame, map), volume * factor, is_manifold))
        << "map " << i;
  }
}

// Its top is z = 0, and its volume 256.
Wire_frame slab() { return box({-4, -4, -4}, {4, 4, 0}); }

// A prism on its ridge, which runs along x at height z. Its volume is |height| for each unit.
Wire_frame wedge(const Rational& from, const Rational& to, const Rational& z, int height) {
  const auto end = [&](const Rational& x) {
    return Points{{x, 0, z}, {x, -1, z + height}, {x, 1, z + height}};
  };
  return prism(end(from), end(to));
}

TEST(Degeneracies, SeparateBodies) {
  expect_one_solid(slab() + box({5, 0, -1}, {6, 1, 0}), 257, true);
}

TEST(Degeneracies, CavitiesWithinCavities) {
  Wire_frame nested;
  for (int r = 1; r <= 5; ++r) nested = nested + box({-r, -r, -r}, {r, r, r});
  expect_one_solid(nested, 8 * (125 - 64 + 27 - 8 + 1), true);
}

TEST(Degeneracies, CavitiesInARow) {
  Wire_frame row = box({0, 0, 0}, {9, 3, 3});
  for (int x = 1; x < 9; x += 2) row = row + box({x, 1, 1}, {x + 1, 2, 2});
  expect_one_solid(row, 81 - 4, true);
}

TEST(Degeneracies, BodiesTouchAtAVertex) {
  expect_one_solid(slab() + box({4, 4, 0}, {5, 5, 1}), 257, false);
}
TEST(Degeneracies, BodiesShareAnEdge) {
  expect_one_solid(slab() + box({4, 4, -4}, {5, 5, 0}), 260, false);
}
TEST(Degeneracies, BodiesShareHalfAnEdge) {
  expect_one_solid(slab() + box({4, 4, -2}, {5, 5, 2}), 260, false);
}
TEST(Degeneracies, AnApexRestsOnAFace) {
  expect_one_solid(slab() + pyramid(square(1, 3), {0, 0, 0}), 260, false);
}
TEST(Degeneracies, AnApexRestsOnAnEdge) {
  expect_one_solid(slab() + pyramid(square(1, 3), {4, 0, 0}), 260, false);
}

TEST(Degeneracies, ApexesTouchAFaceFromBothSides) {
  expect_one_solid(slab() + pyramid(square(1, 3), {0, 0, 0}) + pyramid(square(1, -3), {0, 0, 0}),
                   256, false);
}

TEST(Degeneracies, NestedShellsShareTheirExtremeVertex) {
  const auto cone = [](int radius, int z) { return pyramid(square(radius, z), {0, 0, 0}); };
  expect_one_solid(cone(18, 9) + cone(6, 6) + cone(1, 3), 3888 - 288 + 4, false);
}

TEST(Degeneracies, ARidgeRestsOnAFace) {
  expect_one_solid(slab() + wedge(-1, 1, 0, 2), 260, false);
}
TEST(Degeneracies, ARidgeSpansAFace) { expect_one_solid(slab() + wedge(-4, 4, 0, 2), 272, false); }
TEST(Degeneracies, ARidgeOverhangsAnEdge) {
  expect_one_solid(slab() + wedge(0, 6, 0, 2), 268, false);
}
TEST(Degeneracies, TheRidgeOfACavityTouchesAFace) {
  expect_one_solid(slab() + wedge(-1, 1, 0, -2), 252, false);
}

TEST(Degeneracies, RidgesCross) {
  const Map quarter_turn = [](const Point& p) { return Point(p.y, -p.x, p.z); };
  expect_one_solid(wedge(-2, 2, 0, 2) + mapped(wedge(-2, 2, 0, -2), quarter_turn), 16, false);
}

TEST(Degeneracies, HolesTouchAlongTheirWholeEdge) {
  expect_one_solid(slab() + box({-2, -2, -4}, {0, 0, 0}) + box({0, 0, -4}, {2, 2, 0}), 256 - 32,
                   false);
}

TEST(Degeneracies, CavitiesTouchAlongTheirWholeEdge) {
  expect_one_solid(slab() + box({-2, -2, -3}, {0, 0, -1}) + box({0, 0, -3}, {2, 2, -1}), 256 - 16,
                   false);
}

TEST(Degeneracies, VerticesOfHighDegreeHideNoFace) {
  Points ring;  // On a parabola, closed by a chord: its area is 2 (n^3 - n) / 3 + 2 n^3 / 3 for n
                // = 30.
  for (int x = -30; x <= 30; ++x) ring.emplace_back(x, x * x, 0);
  const Rational area = 60 * 900 - (2 * 27000 + 30) / Rational(3);
  expect_one_solid(pyramid(ring, {0, 300, 3}), area, true);
  EXPECT_TRUE(
      has_one_solid(pyramid(ring, {0, 300, 3}) + pyramid(ring, {0, 300, -3}), 2 * area, true));
  EXPECT_TRUE(has_one_solid(pyramid(ring, {0, 300, -3}) + box({-1, 299, -5}, {1, 301, -3}),
                            area + 8, false));
}

TEST(Degeneracies, AGapOf1eMinus30IsNoContact) {
  const Rational tiny = parse_number("1e-30");
  expect_one_solid(slab() + wedge(-1, 1, tiny, 2), 260, true);
  expect_one_solid(slab() + wedge(-1, 1, -tiny, -2), 252, true);
  EXPECT_EQ(from_wire_frame(slab() + wedge(-1, 1, -tiny, 2)).status(), Status::none);
}

TEST(Degeneracies, AWarpOf1eMinus30IsNotFlat) {
  Points top = square(1, 1);
  top[0].z += parse_number("1e-30");
  EXPECT_EQ(from_wire_frame(prism(square(1, 0), top)).status(), Status::none);
}

TEST(Degeneracies, AnOctahedronOffBy1eMinus30LosesItsSquares) {
  const Wire_frame bent =
      pyramid(square(1, 0), {parse_number("1e-30"), 0, 3}) + pyramid(square(1, 0), {0, 0, -3});
  EXPECT_EQ(from_wire_frame(bent).stage_counts().cutting_edges, 0U);
  EXPECT_TRUE(has_one_solid(bent, 8, true));
}

TEST(Degeneracies, AnyScaleWorks) {
  for (const char* text :
       {"1e-300", "1e-40", "1/3", "0.123456789012345678", "1e15", "1e70", "1e299"}) {
    const Rational s = parse_number(text);
    const Map scale = [&](const Point& p) { return Point((p.x + 1) * s, p.y * s, p.z * s); };
    EXPECT_TRUE(has_one_solid(mapped(figure("table-1e"), scale), (216 + 72) * s * s * s, true))
        << text;
    EXPECT_TRUE(has_one_solid(mapped(figure("figure-3"), shift({s, s, s})), 156, true)) << text;
  }
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
