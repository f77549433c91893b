// SPDX-License-Identifier: GPL-3.0-or-later
// The templates that take the user's kernel and fill the user's mesh.

#include "helpers/curves.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Gmpq.h>
#include <CGAL/MP_Float.h>
#include <CGAL/Polyhedron_3.h>
#include <CGAL/Quotient.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Solid_reconstruction/check.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>
#include <CGAL/Solid_reconstruction/unfold.h>
#include <CGAL/Surface_mesh.h>

#include <gtest/gtest.h>

#include <limits>
#include <set>

namespace CGAL::Solid_reconstruction::test {
namespace {

template <class Kernel>
std::vector<typename Kernel::Segment_3> segments_of(const Wire_frame& wire_frame) {
  std::vector<typename Kernel::Segment_3> segments;
  for (const Wire_frame::Edge& edge : wire_frame.edges) {
    segments.emplace_back(wire_frame.vertices[edge.source].to<typename Kernel::Point_3>(),
                          wire_frame.vertices[edge.target].to<typename Kernel::Point_3>());
  }
  return segments;
}

template <class Kernel>
Rational volume_of_box(const Rational& length) {
  return from_wire_frame(segments_of<Kernel>(box({-length, 0, 0}, {0, 1, 1}))).begin()->volume();
}

TEST(FaceGraph, EveryKernelIsConvertedWithoutLoss) {
  const Rational awkward("123456789012345678901234567891/7");
  EXPECT_EQ(volume_of_box<Epeck>(awkward), awkward);
  EXPECT_EQ(volume_of_box<Simple_cartesian<Gmpq>>(awkward), awkward);
  EXPECT_EQ(volume_of_box<Simple_cartesian<Quotient<MP_Float>>>(awkward), awkward);
  EXPECT_EQ(volume_of_box<Simple_cartesian<double>>(Rational(1, 10)), Rational(0.1));
  EXPECT_EQ(volume_of_box<Simple_cartesian<float>>(Rational(1, 10)), Rational(0.1F));
}

TEST(FaceGraph, ACoordinateThatIsNoNumberIsInvalid) {
  using Kernel = Simple_cartesian<double>;
  auto segments = segments_of<Kernel>(hypercube());
  segments[5] = {{0, 0, 0}, {std::numeric_limits<double>::quiet_NaN(), 0, 0}};
  const Solutions solutions = from_wire_frame(segments);
  EXPECT_EQ(solutions.status(), Status::invalid);
  EXPECT_EQ(solutions.diagnostics().at(0).message,
            "segment 5: a coordinate is infinite or not a number");
}

TEST(FaceGraph, APolyhedronGetsExactPointsAndWholeFaces) {
  Polyhedron_3<Epeck> polyhedron;
  for (int again = 0; again < 2; ++again)
    from_wire_frame(box({Rational(1, 3), 0, 0}, {1, 1, 1})).begin()->to_polygon_mesh(polyhedron);
  EXPECT_TRUE(polyhedron.is_valid() && polyhedron.is_closed() && polyhedron.is_pure_quad());
  EXPECT_EQ(polyhedron.size_of_facets(), 6U);
  EXPECT_EQ(polyhedron.points_begin()->x() * 3, 1);
}

TEST(FaceGraph, ContactsAndHolesGiveValidClosedMeshes) {
  for (const char* name : {"figure-1", "table-1c", "table-1g"}) {
    for (const Solid& solid : from_wire_frame(figure(name))) {
      Surface_mesh<Simple_cartesian<double>::Point_3> mesh;
      solid.to_polygon_mesh(mesh, Mesh_faces::triangles);
      EXPECT_TRUE(is_valid_polygon_mesh(mesh) && is_closed(mesh) && is_triangle_mesh(mesh)) << name;
    }
  }
}

using Double_point = Simple_cartesian<double>::Point_3;
using Double_mesh = Surface_mesh<Double_point>;

template <class Graph>
void expect_all_functions_take(const Wire_frame& edges) {
  Graph graph;
  from_wire_frame(edges).begin()->to_polygon_mesh(graph);
  EXPECT_TRUE(check(graph).empty());
  EXPECT_EQ(derive_wire_frame(graph).wire_frame.edges.size(), edges.edges.size());
  EXPECT_TRUE(check(edges, graph).empty());
  EXPECT_TRUE(check(edges, graph, Options{}).faults.empty());
  EXPECT_FALSE(check(hypercube(), graph).empty());
  EXPECT_TRUE(check(derive_dual(graph).dual, graph).empty());
  const Views views =
      derive_views(graph, {projection_from(Side::front), projection_from(Side::top)}).views;
  EXPECT_TRUE(check(views, graph).faults.empty());
  EXPECT_TRUE(check(derive_sketch(graph, projection_from(Side::top)).sketch, graph).faults.empty());
  EXPECT_EQ(unfold(graph).flat.value().bends.size(), 1U);
}

TEST(FaceGraph, AnyOneCanBeCheckedDrawnAndUnfolded) {
  const Wire_frame angle = extruded({{0, 0}, {30, 0}, {30, 2}, {2, 2}, {2, 20}, {0, 20}}, 10);
  expect_all_functions_take<Double_mesh>(angle);
  expect_all_functions_take<Polyhedron_3<Epeck>>(angle);
}

TEST(FaceGraph, MayHaveItsPointsInAnotherMap) {
  const Wire_frame edges = box({Rational(1, 3), 0, 0}, {1, 1, 1});
  Double_mesh mesh;
  const auto exact =
      mesh.add_property_map<Double_mesh::Vertex_index, Epeck::Point_3>("v:exact").first;
  const auto np = parameters::vertex_point_map(exact);
  from_wire_frame(edges).begin()->to_polygon_mesh(mesh, np);
  EXPECT_TRUE(check(edges, mesh, np).empty());
  from_wire_frame(edges).begin()->to_polygon_mesh(mesh);
  EXPECT_FALSE(check(edges, mesh).empty());  // A double is not a third.
  mesh.point(*mesh.vertices().begin()) = {std::numeric_limits<double>::infinity(), 0, 0};
  EXPECT_EQ(derive_wire_frame(mesh).faults.at(0).kind, "bad_input");
}

TEST(FaceGraph, KeepsItsPropertyMapsAndLearnsTheTrueFaces) {
  Double_mesh mesh;
  const auto patches = mesh.add_property_map<Double_mesh::Face_index, int>("f:patch").first;
  const auto patches_of = [&](const Wire_frame& edges, const Options& options) {
    from_wire_frame(edges, options)
        .begin()
        ->to_polygon_mesh(mesh, Mesh_faces::triangles, parameters::face_patch_map(patches));
    EXPECT_FALSE(mesh.has_garbage());
    return std::multiset<int>(patches.begin(), patches.end());
  };
  EXPECT_EQ(patches_of(box({0, 0, 0}, {1, 2, 3}), {}),
            (std::multiset{0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5}));
  // The diagonal makes two virtual faces of one.
  Wire_frame divided = box({0, 0, 0}, {1, 2, 3});
  divided.add_edge({0, 0, 0}, {1, 2, 0}, Edge_kind::on_surface);
  Options tolerant;
  tolerant.tolerance = 0.001;
  EXPECT_EQ(patches_of(divided, tolerant), (std::multiset{0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5}));
  const std::multiset<int> rod = patches_of(circle({0, 0, 0}, 2) + circle({0, 0, 5}, 2), {});
  EXPECT_EQ(std::set(rod.begin(), rod.end()).size(), 3U);
}

TEST(FaceGraph, TheSolidKeepsFacesWithHoles) {
  const Solid solid = *from_wire_frame(figure("table-1g")).begin();
  std::size_t holes = 0;
  for (const Polygon_with_holes& face : solid.faces()) holes += face.holes.size();
  EXPECT_EQ(solid.faces().size(), 6U + 24U);
  EXPECT_EQ(holes, 6U);
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
