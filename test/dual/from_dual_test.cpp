// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/from_dual.h>

#include "helpers/measures.h"
#include "helpers/shapes.h"

#include <CGAL/Solid_reconstruction/IO.h>
#include <CGAL/Solid_reconstruction/check.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <gtest/gtest.h>

#include <map>
#include <numeric>
#include <set>

namespace CGAL::Solid_reconstruction::test {
namespace {

using Faces = std::vector<std::size_t>;

Dual dual_figure(const std::string& name) {
  return read_dual(FLESHOUT_FIGURES "/1990/" + name + ".json");
}

Dual dual_with_edges(const Wire_frame& edges) {
  return derive_dual(from_wire_frame(edges).begin()->mesh()).dual;
}

// With the faces in another order, and each plane at another scale.
Dual renumbered(const Dual& dual, Random& random) {
  Faces order(dual.planes.size());
  std::iota(order.begin(), order.end(), 0);
  random.shuffle(order);
  Dual result = dual;
  for (std::size_t i = 0; i < order.size(); ++i) {
    const auto& [a, b, c, d] = dual.planes[i];
    const Rational factor = Rational(random.chance(50) ? 3 : -2) / random.between(1, 9);
    result.planes[order[i]] = {a * factor, b * factor, c * factor, d * factor};
  }
  for (auto& [a, b] : result.adjacent) std::tie(a, b) = std::pair(order[b], order[a]);
  random.shuffle(result.adjacent);
  return result;
}

// Of a connected manifold.
long genus_of(const Solid& solid) {
  const Mesh mesh = solid.mesh(Mesh_faces::triangles);
  return (2 - static_cast<long>(mesh.points.size()) + static_cast<long>(mesh.polygons.size()) / 2) /
         2;
}

// The solid that has this mesh, if it is among the solutions, all of which must have the dual.
std::optional<Solid> find_among(const Dual_solutions& solutions, const Dual& dual,
                                const Mesh& mesh) {
  std::optional<Solid> found;
  for (const Solid& solid : solutions) {
    EXPECT_TRUE(check(dual, solid.mesh()).empty());
    if (signature_of(solid.mesh()) == signature_of(mesh)) found = solid;
  }
  return found;
}

TEST(Duals, OfThePaperAreReconstructedUniquely) {
  const std::map<std::string, Rational> volumes{
      {"figure-1", 4 * (12 + 6)}, {"figure-2", Rational(54 * 10 * 7) / 24},
      {"figure-3", 144 + 12},     {"figure-4", 192 - 16},
      {"figure-7", 240 + 12},     {"figure-9", Rational(416, 3)}};
  for (const auto& [name, volume] : volumes) {
    const Dual_solutions solutions = from_dual(dual_figure(name));
    ASSERT_EQ(solutions.status(), Status::unique) << name;
    EXPECT_EQ(solutions.begin()->volume(), volume) << name;
    EXPECT_EQ(solutions.route(), Dual_route::reconstruct) << name;
  }
}

// Three prisms in a ring: of genus 1, with four neighbours to a face.
TEST(Duals, OfDegreeFourNeedNoEngineEvenWithAHole) {
  const auto section = [](int x, int y) {
    return Points{{2 * x, 2 * y, 0}, {5 * x, 5 * y, 1}, {3 * x, 3 * y, 4}};
  };
  const Wire_frame ring = prism(section(1, 0), section(0, 1)) +
                          prism(section(0, 1), section(-1, -1)) +
                          prism(section(-1, -1), section(1, 0));
  const Dual_solutions solutions = from_dual(dual_with_edges(ring));
  ASSERT_EQ(solutions.status(), Status::unique);
  EXPECT_EQ(solutions.route(), Dual_route::reconstruct);
  // By Pappus's rule: the section has the area 5.5, and its centre is at 10/3.
  EXPECT_EQ(solutions.begin()->volume(), 55);
}

TEST(Duals, MayBeTheCompleteGraphOnSevenFaces) {
  const Dual dual = dual_figure("szilassi");
  ASSERT_EQ(dual.adjacent.size(), 21U);
  const Dual_solutions solutions = from_dual(dual);
  ASSERT_EQ(solutions.status(), Status::unique);
  EXPECT_EQ(solutions.route(), Dual_route::engine);
  EXPECT_EQ(solutions.begin()->vertices().size(), 14U);
  EXPECT_EQ(genus_of(*solutions.begin()), 1);
}

TEST(Duals, NeedNotFixAPolyhedronOfGenusOne) {
  const Dual dual = dual_figure("two-tori");
  const Dual_solutions solutions = from_dual(dual);
  ASSERT_EQ(solutions.count(), 2);
  for (const Solid& solid : solutions) {
    EXPECT_TRUE(solid.is_manifold() && check(dual, solid.mesh()).empty());
    EXPECT_EQ(genus_of(solid), 1);
  }
  EXPECT_NE(solutions.begin()->volume(), std::next(solutions.begin())->volume());
}

TEST(Duals, OfRandomPartsGiveThemBack) {
  Random random(7);
  for (int round = 0; round < 40; ++round) {
    const Mesh mesh = mapped(random_machined_part(random), random_affine_map(random));
    const Dual dual = renumbered(derive_dual(mesh).dual, random);
    const Dual_solutions solutions = from_dual(dual);

    const std::optional<Solid> solid = find_among(solutions, dual, mesh);
    ASSERT_TRUE(solid) << round;
    EXPECT_TRUE(solutions.count_is_exact()) << round;
    EXPECT_TRUE(genus_of(*solid) != 0 || !solid->is_manifold() ||
                solutions.route() != Dual_route::engine)
        << round;
  }
}

// A block with a V-shaped slot, and with tapering holes of three or four sides through it.
Wire_frame pierced_block(int holes, Random& random) {
  const int end = 40 * holes + 40;
  const auto outline = [&](int z) {
    return Points{{0, 0, z},   {10, 0, z},   {15, 9, z}, {20, 0, z},
                  {end, 0, z}, {end, 40, z}, {0, 40, z}};
  };
  Wire_frame edges = prism(outline(0), outline(17));
  for (int hole = 1; hole <= holes; ++hole) {
    Points bottom;
    Points top;
    for (const auto& [x, y] :
         std::vector<std::pair<int, int>>{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}) {
      if (x < y && random.chance(50)) continue;
      const int u = x * random.between(3, 7);
      const int v = y * random.between(3, 7);
      bottom.emplace_back(40 * hole + 20 + u, 20 + v, 0);
      top.emplace_back(40 * hole + 20 + 2 * u, 20 + 2 * v, 17);
    }
    edges = edges + prism(bottom, top);
  }
  return edges;
}

TEST(Duals, OfEachGenusUpToFiveGiveBackTheirPolyhedra) {
  Random random(8);
  for (int round = 0; round < 18; ++round) {
    const Mesh mesh = mapped(from_wire_frame(pierced_block(round % 6, random)).begin()->mesh(),
                             random_affine_map(random));
    const Dual dual = renumbered(derive_dual(mesh).dual, random);
    const Dual_solutions solutions = from_dual(dual);
    ASSERT_EQ(solutions.status(), Status::unique) << round;
    ASSERT_TRUE(find_among(solutions, dual, mesh)) << round;
    EXPECT_EQ(genus_of(*solutions.begin()), round % 6);
    std::map<Feature::Kind, int> features;
    for (const Feature& feature : solutions.features()) ++features[feature.kind];
    EXPECT_EQ(solutions.features().size(), static_cast<std::size_t>(round % 6 + 1));
    EXPECT_EQ(features[Feature::Kind::through_hole], round % 6);
    EXPECT_EQ(features[Feature::Kind::slot], 1);
  }
}

TEST(Duals, OfRandomTetrahedraGiveThemBack) {
  Random random(9);
  for (int round = 0; round < 40; ++round) {
    const Mesh mesh = random_tetrahedra(random, 2, round % 2 == 0 ? 96 : 85);
    const Dual dual = renumbered(derive_dual(mesh).dual, random);
    EXPECT_TRUE(find_among(from_dual(dual), dual, mesh)) << round;
  }
}

TEST(Duals, MayHaveAnApexSeveralBodiesAndACavity) {
  Points base;
  for (int i = -20; i <= 20; ++i) base.emplace_back(i, i * i, 0);
  EXPECT_EQ(from_dual(dual_with_edges(pyramid(base, {0, 100, 9}))).route(),
            Dual_route::reconstruct);
  const Dual dual = dual_with_edges(box({0, 0, 0}, {5, 5, 5}) + box({1, 1, 1}, {2, 2, 2}) +
                                    box({7, 0, 0}, {12, 5, 5}));
  EXPECT_EQ(from_dual(dual).begin()->volume(), 249);
}

TEST(Duals, OfASolidThatTouchesItselfGiveItBackUnlessOnlyManifoldsAreWanted) {
  const Dual dual =
      derive_dual(box_mesh({0, 0, 0}, {1, 1, 1}) + box_mesh({1, 1, 0}, {2, 2, 1})).dual;
  EXPECT_EQ(dual.adjacent.size(), 24U);
  EXPECT_EQ(from_dual(dual).begin()->volume(), 2);
  Options options;
  options.manifold = true;
  EXPECT_EQ(from_dual(dual, options).status(), Status::none);
}

TEST(Duals, RevealBossesPocketsAndNotches) {
  const auto features_of = [](const Wire_frame& edges) {
    return from_dual(dual_with_edges(edges)).features();
  };
  const Wire_frame block = box({0, 0, 0}, {9, 9, 3});
  const std::vector<Feature> pocket = features_of(block + box({2, 2, 1}, {4, 4, 3}));
  ASSERT_EQ(pocket.size(), 1U);
  EXPECT_EQ(pocket[0].kind, Feature::Kind::pocket);
  EXPECT_EQ(pocket[0].faces.size(), 5U);

  const Dual dual = dual_figure("figure-3");
  const Feature boss = from_dual(dual).features().at(0);
  EXPECT_EQ(boss.kind, Feature::Kind::boss);
  EXPECT_EQ(*dual.planes[boss.base.at(0)].dual_point(), Point(0, 0, Rational(1, 3)));

  const Feature pyramid = from_dual(dual_figure("figure-7")).features().at(0);
  EXPECT_EQ(pyramid.kind, Feature::Kind::boss);
  EXPECT_EQ(pyramid.base.size(), 2U);
  EXPECT_EQ(pyramid.faces.size(), 4U);
  EXPECT_EQ(from_dual(dual_figure("figure-4")).features().at(0).kind, Feature::Kind::pocket);
  EXPECT_TRUE(features_of(block).empty());
}

TEST(Duals, RevealOpenSlots) {
  // A comb with a square slot and a V between its three teeth.
  const auto comb = [](int y) {
    return Points{{0, y, 0},   {50, y, 0}, {50, y, 20}, {42, y, 20}, {36, y, 11}, {30, y, 20},
                  {20, y, 20}, {20, y, 8}, {10, y, 8},  {10, y, 20}, {0, y, 20}};
  };
  std::multiset<std::size_t> sizes;
  const Dual_solutions solutions = from_dual(dual_with_edges(prism(comb(0), comb(30))));
  for (const Feature& feature : solutions.features()) {
    EXPECT_EQ(feature.kind, Feature::Kind::slot);
    EXPECT_EQ(feature.base.size(), 4U);
    sizes.insert(feature.faces.size());
  }
  EXPECT_EQ(sizes, (std::multiset<std::size_t>{2, 3}));
}

Dual unit_cube() {
  Dual dual{{{1, 0, 0, 0}, {1, 0, 0, 1}, {0, 1, 0, 0}, {0, 1, 0, 1}, {0, 0, 1, 0}, {0, 0, 1, 1}},
            {}};
  for (std::size_t a = 0; a < 6; ++a) {
    for (std::size_t b = a / 2 * 2 + 2; b < 6; ++b) dual.adjacent.push_back({a, b});
  }
  return dual;
}

std::string complaint_about(const Dual& dual, Status status) {
  const Dual_solutions solutions = from_dual(dual);
  EXPECT_EQ(solutions.status(), status);
  return solutions.diagnostics().at(0).message;
}

TEST(Duals, ThatAreInconsistentNameTheFaces) {
  EXPECT_FALSE(unit_cube().planes[0].dual_point());
  EXPECT_EQ(from_dual(unit_cube()).begin()->volume(), 1);
  Dual dual = unit_cube();
  dual.adjacent.push_back({1, 0});
  EXPECT_EQ(complaint_about(dual, Status::none),
            "faces 0 and 1 are adjacent, but their planes are parallel or the same");
  dual.adjacent.back() = {1, 6};
  EXPECT_EQ(complaint_about(dual, Status::invalid),
            "adjacent pair 12 names face 6, but the last is 5");
  dual.planes.push_back({1, 1, 1, 2});
  EXPECT_EQ(complaint_about(dual, Status::none),
            "face 6 needs at least three neighbours, and has 1");
  dual.planes.back() = {0, 0, 0, 1};
  EXPECT_EQ(complaint_about(dual, Status::invalid), "face 6 has no plane, as a, b and c are all 0");
  dual = unit_cube();
  dual.adjacent.pop_back();
  EXPECT_EQ(complaint_about(dual, Status::none).substr(0, 31), "faces 0 and 3 can share no edge");
  EXPECT_EQ(complaint_about({}, Status::invalid), "there is no plane");
}

TEST(Duals, WhoseFacesWouldCrossHaveNoPolyhedron) {
  Dual dual = dual_with_edges(box({0, 0, 0}, {9, 9, 3}) + box({2, 2, 1}, {4, 4, 3}));
  for (Dual::Plane& plane : dual.planes) {
    if (plane.c == 1 && plane.d == 1)
      plane.d = -1;  // The floor of the pocket sinks below the block.
  }
  EXPECT_NE(complaint_about(dual, Status::none).find("no polyhedron has this graph: faces "),
            std::string::npos);
}

TEST(Duals, ListTheFacesOfTheirFaults) {
  Dual dual = unit_cube();
  dual.adjacent.push_back({5, 4});
  EXPECT_EQ(from_dual(dual).diagnostics().at(0).faces, (Faces{4, 5}));
}

TEST(Duals, OfTheCompleteGraphAreDecidedWhereverAPlaneIs) {
  for (std::size_t face = 0; face < 4; ++face) {
    for (const int shift : {-17, 25}) {
      Dual dual = dual_figure("szilassi");
      dual.planes[face].d += shift;
      const Dual_solutions solutions = from_dual(dual);
      EXPECT_TRUE(solutions.count_is_exact()) << face << ' ' << shift;
      for (const Solid& solid : solutions) EXPECT_TRUE(check(dual, solid.mesh()).empty());
    }
  }
}

TEST(Duals, AreCheckedAgainstAMesh) {
  EXPECT_TRUE(check(unit_cube(), box_mesh({0, 0, 0}, {1, 1, 1})).empty());
  EXPECT_EQ(kinds_of(check(unit_cube(), box_mesh({0, 0, 0}, {1, 1, 2}))),
            (std::set<std::string>{"extra_face", "missing_face"}));
  Dual dual = unit_cube();
  dual.adjacent.pop_back();
  EXPECT_EQ(check(dual, box_mesh({0, 0, 0}, {1, 1, 1})).at(0).message,
            "the solid lacks a face with the plane and neighbours of face 3");
}

TEST(Duals, CanBeStopped) {
  Options options;
  options.progress = [](const Progress& progress) { return progress.stage != "deduction"; };
  EXPECT_EQ(from_dual(unit_cube(), options).status(), Status::stopped);
}

TEST(Duals, WithManyOpenPlacesAreStillCountedToTheEnd) {
  const Solid one = *from_dual(dual_figure("szilassi")).begin();
  Mesh mesh;
  for (int copy = 0; copy < 12; ++copy)
    mesh = std::move(mesh) + mapped(one.mesh(), shift({1000 * copy, 1370 * copy, 1810 * copy}));
  const Dual_solutions solutions = from_dual(derive_dual(mesh).dual);
  ASSERT_EQ(solutions.status(), Status::unique);
  EXPECT_EQ(solutions.begin()->volume(), 12 * one.volume());
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
