// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/measures.h"
#include "helpers/shapes.h"

#include <CGAL/Solid_reconstruction/from_wire_frame.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

Wire_frame cube() { return box({0, 0, 0}, {4, 4, 4}); }

std::vector<Diagnostic> faults_of(const Wire_frame& wire_frame) {
  const Solutions solutions = from_wire_frame(wire_frame);
  EXPECT_EQ(solutions.status(), Status::none);
  EXPECT_TRUE(solutions.count() == 0 && solutions.count_is_exact() &&
              solutions.begin() == solutions.end());
  return solutions.diagnostics();
}

TEST(Diagnosis, AMissingEdgeLeavesBothItsEndsOpen) {
  Wire_frame wire_frame = cube();
  wire_frame.edges.erase(wire_frame.edges.begin());
  EXPECT_TRUE(points_at(faults_of(wire_frame), "open_vertex", {0, 0, 0}));
  EXPECT_TRUE(points_at(faults_of(wire_frame), "open_vertex", {4, 0, 0}));
}

TEST(Diagnosis, AFlatDiagonalIsNoCrease) {
  Wire_frame wire_frame = cube();
  wire_frame.add_edge({0, 0, 0}, {4, 4, 0});
  wire_frame.edges.back().origin = 77;
  const std::vector<Diagnostic> faults = faults_of(wire_frame);
  ASSERT_EQ(faults.size(), 1U);
  EXPECT_TRUE(points_at(faults, "bare_edge", {2, 2, 0}));
  EXPECT_NE(faults[0].message.find("(line 77)"), std::string::npos);
}

TEST(Diagnosis, OverlappingBodiesAreFoundWhereAnEdgePiercesAFace) {
  EXPECT_TRUE(points_at(faults_of(cube() + box({2, 2, 2}, {6, 6, 6})), "pierced_face", {2, 2, 2}));
}

TEST(Diagnosis, AConflictAmongBlocksNamesFewEdges) {
  const Points corners{{0, 0, 0}, {9, 0, 0}, {0, 9, 0}, {0, 0, 9}, {1, 2, 3}};
  Wire_frame wire_frame = figure("figure-12");
  for (const Point& a : corners) {
    for (const Point& b : corners) wire_frame.add_edge(shift({0, 0, 50})(a), shift({0, 0, 50})(b));
  }
  // Of the four inner tetrahedra two must be solid, and the other two then share an outer edge.
  const std::vector<Diagnostic> faults = faults_of(wire_frame);
  ASSERT_EQ(kinds_of(faults), std::set<std::string>{"conflict"});
  EXPECT_LE(faults[0].edges.size(), 10U);
  for (const Point& place : faults[0].at) EXPECT_GE(place.z, 50);
}

TEST(Diagnosis, ManyFaultsAreCounted) {
  Wire_frame dashes;
  for (int i = 0; i < 50; ++i) dashes.add_edge({i, 0, 0}, {i, 1, 0});
  const std::vector<Diagnostic> faults = faults_of(dashes);
  EXPECT_EQ(faults.size(), 21U);
  EXPECT_EQ(faults.back().message, "and 80 more such places");
}

TEST(Diagnosis, OptionalEdgesThatEncloseNothingHaveNoSolid) {
  EXPECT_EQ(kinds_of(faults_of(loop(square(1, 0), Edge_kind::optional))),
            std::set<std::string>{"no_block"});
}

TEST(Diagnosis, WhatIsNoWireFrameIsInvalid) {
  Wire_frame wire_frame;
  EXPECT_EQ(from_wire_frame(wire_frame).status(), Status::invalid);
  wire_frame.add_edge({1, 2, 3}, {1, 2, 3});
  EXPECT_EQ(from_wire_frame(wire_frame).status(), Status::invalid);
  wire_frame.edges.push_back({0, 2});
  EXPECT_EQ(from_wire_frame(wire_frame).diagnostics().at(0).message,
            "edge 1 ends at vertex 2, but there are only 2");
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
