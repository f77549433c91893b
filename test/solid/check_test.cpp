// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/measures.h"
#include "helpers/shapes.h"

#include <CGAL/Solid_reconstruction/check.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

using Kinds = std::set<std::string>;

Mesh cube() { return box_mesh({0, 0, 0}, {4, 4, 4}); }

TEST(Check, AcceptsCavitiesContactsAndTJunctions) {
  EXPECT_EQ(kinds_of(check(cube() + reversed(box_mesh({1, 1, 1}, {2, 2, 2})))), Kinds{});
  EXPECT_EQ(kinds_of(check(cube() + box_mesh({4, 4, 1}, {5, 5, 9}))), Kinds{});
  Mesh split = cube();
  split.points.emplace_back(2, 0, 0);
  split.polygons[0] = {0, 2, 3, 8};
  split.polygons.push_back({8, 3, 1});
  EXPECT_EQ(kinds_of(check(box({0, 0, 0}, {4, 4, 4}), split)), Kinds{});
  EXPECT_EQ(derive_wire_frame(split).wire_frame.edges.size(), 12U);
}

TEST(Check, FindsWhereASurfaceIsOpen) {
  Mesh open = cube();
  open.polygons.erase(open.polygons.begin());
  EXPECT_TRUE(points_at(check(open), "open_surface", {2, 0, 0}));
  EXPECT_TRUE(derive_wire_frame(open).wire_frame.edges.empty());
}

TEST(Check, FindsShellsAndPolygonsThatFaceInward) {
  EXPECT_EQ(kinds_of(check(reversed(cube()))), Kinds{"inverted_surface"});
  EXPECT_EQ(kinds_of(check(cube() + box_mesh({1, 1, 1}, {2, 2, 2}))), Kinds{"inverted_surface"});
  EXPECT_EQ(kinds_of(check(cube() + reversed(box_mesh({-5, 1, 1}, {-4, 2, 2})))),
            Kinds{"inverted_surface"});
  Mesh flipped = cube();
  std::swap(flipped.polygons[0][1], flipped.polygons[0][3]);
  EXPECT_EQ(kinds_of(check(flipped)), Kinds{"inverted_surface"});
}

TEST(Check, FindsBodiesThatCrossOrShareAFace) {
  EXPECT_EQ(kinds_of(check(cube() + box_mesh({1, 2, 3}, {7, 7, 7}))), Kinds{"self_intersection"});
  EXPECT_EQ(kinds_of(check(cube() + box_mesh({1, 1, 4}, {2, 2, 5}))), Kinds{"self_intersection"});
}

TEST(Check, FindsABodyThatEntersAFaceAlongItsOwnEdges) {
  const Mesh bipyramid{{{2, 1, 4}, {3, 1, 4}, {3, 2, 4}, {3, 1, 5}, {3, 1, 3}},
                       {{0, 1, 3}, {1, 2, 3}, {2, 0, 3}, {1, 0, 4}, {2, 1, 4}, {0, 2, 4}}};
  EXPECT_EQ(kinds_of(check(bipyramid)), Kinds{});
  EXPECT_EQ(kinds_of(check(cube() + bipyramid)), Kinds{"self_intersection"});
}

TEST(Check, RefusesPolygonsThatAreWarpedTwistedOrOutOfRange) {
  Mesh mesh = cube();
  mesh.points[0].z = -1;
  EXPECT_EQ(kinds_of(check(mesh)), Kinds{"bad_polygon"});
  mesh = cube();
  std::swap(mesh.polygons[0][0], mesh.polygons[0][1]);
  EXPECT_EQ(kinds_of(check(mesh)), Kinds{"bad_polygon"});
  mesh.polygons[0][0] = 8;
  EXPECT_EQ(kinds_of(check(mesh)), Kinds{"bad_input"});
  EXPECT_EQ(kinds_of(check(Mesh{})), Kinds{"bad_input"});
}

TEST(Check, HoldsEachKindOfEdgeToItsDemand) {
  const auto with_edge = [](const Point& to, Edge_kind kind) {
    Wire_frame wire_frame = box({0, 0, 0}, {4, 4, 4});
    wire_frame.add_edge({0, 0, 0}, to, kind);
    return kinds_of(check(wire_frame, cube()));
  };
  EXPECT_EQ(with_edge({4, 1, 0}, Edge_kind::certain), Kinds{"missing_crease"});
  EXPECT_EQ(with_edge({4, 1, 0}, Edge_kind::on_surface), Kinds{});
  EXPECT_EQ(with_edge({8, 1, 0}, Edge_kind::on_surface), Kinds{"missing_crease"});
  EXPECT_EQ(with_edge({8, 1, 1}, Edge_kind::optional), Kinds{});
  EXPECT_TRUE(points_at(check(loop({{0, 0, 0}, {4, 0, 0}}), cube()), "extra_crease", {4, 4, 4}));
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
