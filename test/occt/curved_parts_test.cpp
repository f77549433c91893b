// SPDX-License-Identifier: GPL-3.0-or-later
// Parts that Open CASCADE has modelled come back from their edges, and from their files.

#include "helpers/curves.h"
#include "helpers/measures.h"
#include "occt/parts.h"

#include <CGAL/Solid_reconstruction/Structure.h>
#include <CGAL/Solid_reconstruction/check.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <gtest/gtest.h>
#include <BRepAdaptor_Curve.hxx>
#include <BRepAlgoAPI_Cut.hxx>
#include <BRepAlgoAPI_Fuse.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepFilletAPI_MakeChamfer.hxx>
#include <BRepFilletAPI_MakeFillet.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeRevol.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRepPrimAPI_MakeTorus.hxx>
#include <BRep_Builder.hxx>
#include <Geom_BezierCurve.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

namespace CGAL::Solid_reconstruction::test {
namespace {

using Surface_kind = Curved_surface::Kind;

TopoDS_Shape block() { return BRepPrimAPI_MakeBox(gp_Pnt(-10, -8, -6), 20, 16, 12); }

TopoDS_Shape rod(const gp_Pnt& start, const gp_Dir& axis, double radius, double length) {
  return BRepPrimAPI_MakeCylinder({start, axis}, radius, length);
}

template <class Maker>
TopoDS_Shape broken(const TopoDS_Shape& part, double size,
                    const std::function<bool(const TopoDS_Edge&)>& is_chosen) {
  Maker maker(part);
  for (TopExp_Explorer edges(part, TopAbs_EDGE); edges.More(); edges.Next()) {
    if (is_chosen(TopoDS::Edge(edges.Current()))) maker.Add(size, TopoDS::Edge(edges.Current()));
  }
  return maker.Shape();
}

bool is_any(const TopoDS_Edge& /*edge*/) { return true; }
bool is_curved(const TopoDS_Edge& edge) {
  return BRepAdaptor_Curve(edge).GetType() != GeomAbs_Line;
}
bool is_spline(const TopoDS_Edge& edge) {
  return BRepAdaptor_Curve(edge).GetType() == GeomAbs_BSplineCurve;
}

// In the plane y = 0, between the z-axis and a cubic.
TopoDS_Shape vase_profile() {
  TColgp_Array1OfPnt poles(1, 4);
  poles(1) = {4, 0, 0};
  poles(2) = {9, 0, 4};
  poles(3) = {1, 0, 8};
  poles(4) = {3, 0, 12};
  BRepBuilderAPI_MakeWire wire(
      BRepBuilderAPI_MakeEdge(Handle(Geom_Curve)(new Geom_BezierCurve(poles))));
  wire.Add(BRepBuilderAPI_MakeEdge(poles(4), {0, 0, 12}));
  wire.Add(BRepBuilderAPI_MakeEdge(gp_Pnt(0, 0, 12), gp_Pnt()));
  wire.Add(BRepBuilderAPI_MakeEdge(gp_Pnt(), poles(1)));
  return BRepBuilderAPI_MakeFace(wire.Wire());
}

struct Named_part {
  const char* name;
  TopoDS_Shape shape;
  std::set<Surface_kind> kinds;
};

std::vector<Named_part> named_parts() {
  const TopoDS_Shape shaft = rod({0, 0, -10}, gp::DZ(), 5, 20);
  return {{"cross hole",
           BRepAlgoAPI_Cut(shaft, rod({-9, 1, 0}, gp::DX(), 2, 18)),
           {Surface_kind::cylinder}},
          {"tee of equal pipes",
           BRepAlgoAPI_Fuse(shaft, rod({}, gp::DX(), 5, 12)),
           {Surface_kind::cylinder}},
          {"rounded block",
           broken<BRepFilletAPI_MakeFillet>(block(), 2, is_any),
           {Surface_kind::cylinder, Surface_kind::sphere}},
          {"rounded shaft",
           broken<BRepFilletAPI_MakeFillet>(shaft, 1, is_curved),
           {Surface_kind::cylinder, Surface_kind::torus}},
          {"shaft with fat fillets",
           broken<BRepFilletAPI_MakeFillet>(shaft, 4, is_curved),
           {Surface_kind::cylinder, Surface_kind::torus}},
          {"chamfered shaft",
           broken<BRepFilletAPI_MakeChamfer>(shaft, 1, is_curved),
           {Surface_kind::cylinder, Surface_kind::cone}},
          {"dimple",
           BRepAlgoAPI_Cut(block(), BRepPrimAPI_MakeSphere(gp_Pnt(1, 0, 7), 4)),
           {Surface_kind::sphere}},
          {"dome", BRepPrimAPI_MakeSphere(5, 0, pi / 2), {Surface_kind::sphere}},
          {"ring", BRepPrimAPI_MakeTorus(5, 2), {Surface_kind::torus}},
          {"elbow", BRepPrimAPI_MakeTorus(5, 2, pi / 2), {Surface_kind::torus}},
          {"half cone", BRepPrimAPI_MakeCone(4, 0, 7, pi), {Surface_kind::cone}},
          {"vase", BRepPrimAPI_MakeRevol(vase_profile(), gp::OZ()), {Surface_kind::revolution}},
          {"cam", BRepPrimAPI_MakePrism(vase_profile(), gp_Vec(1, 5, 0)), {Surface_kind::ruled}}};
}

std::set<Surface_kind> surface_kinds_of(const Solid& solid) {
  std::set<Surface_kind> kinds;
  for (const std::optional<Curved_surface>& surface : solid.surfaces()) {
    if (surface) kinds.insert(surface->kind);
  }
  return kinds;
}

testing::AssertionResult is_like(const Solid& solid, const Measures& wanted, double share) {
  const Measures found = read_back(solid);
  if (!found.is_valid || found.solids != wanted.solids)
    return testing::AssertionFailure() << "the STEP file is not valid";
  for (const double ratio :
       {found.volume / wanted.volume, found.area / wanted.area,
        solid.true_volume().value_or(solid.volume().get_d()) / wanted.volume}) {
    if (!(std::abs(ratio - 1) <= share))
      return testing::AssertionFailure() << "a measure is " << ratio << " times what it should be";
  }
  return testing::AssertionSuccess();
}

TEST(CurvedParts, ComeBackFromTheirEdges) {
  for (const auto& [name, shape, kinds] : named_parts()) {
    const Solutions solutions = from_wire_frame(wire_frame_of(shape), lenient());
    ASSERT_FALSE(solutions.empty()) << name;
    EXPECT_FALSE(solutions.relaxation().free_form) << name;
    EXPECT_TRUE(is_like(*solutions.begin(), measures_of(shape), 1e-4)) << name;
    EXPECT_EQ(surface_kinds_of(*solutions.begin()), kinds) << name;
  }
}

TEST(CurvedParts, NeedNoSeamInACrossHole) {
  const TopoDS_Shape shape =
      BRepAlgoAPI_Cut(rod({0, 0, -10}, gp::DZ(), 5, 20), rod({0, -9, 0}, gp::DY(), 1, 18));
  Wire_frame wire_frame = wire_frame_of(shape);
  wire_frame.edges.clear();
  const Solutions solutions = from_wire_frame(wire_frame, lenient());
  ASSERT_FALSE(solutions.empty());
  EXPECT_TRUE(is_like(*solutions.begin(), measures_of(shape), 1e-4));
}

TEST(CurvedParts, ComeBackFromRoundedPolylines) {
  Random random(3);
  for (const auto& [name, shape, kinds] : named_parts()) {
    const Solutions solutions = from_wire_frame(
        mapped(mapped(as_polylines(shape), random_rotation(random)), rounding_to(4)), lenient());
    ASSERT_FALSE(solutions.empty()) << name;
    EXPECT_TRUE(solutions.relaxation().polylines) << name;
    EXPECT_TRUE(is_like(*solutions.begin(), measures_of(shape), 2e-3)) << name;
    EXPECT_EQ(surface_kinds_of(*solutions.begin()), kinds) << name;
  }
}

TEST(CurvedParts, HaveSoundMeshesAtAnyChord) {
  for (const auto& [name, shape, kinds] : named_parts()) {
    const Wire_frame wire_frame = wire_frame_of(shape);
    for (const double chord : {1.0, 0.1, 0.02}) {
      Options options = lenient();
      options.chord = chord;
      const Solutions solutions = from_wire_frame(wire_frame, options);
      EXPECT_EQ(kinds_of(check(solutions.begin()->mesh())), std::set<std::string>{})
          << name << " at " << chord;
      EXPECT_LE(solutions.relaxation().chord, chord) << name;
    }
  }
}

// Where a sphere or a torus has no seam, a bead has the edges of a groove.
TEST(CurvedParts, ThatAreRandomAreAmongTheSolidsOfTheirEdges) {
  for (unsigned seed = 1; seed <= 24; ++seed) {
    Random random(seed);
    const TopoDS_Shape shape = random_curved_part(random);
    const Measures wanted = measures_of(shape);
    const Solutions solutions = from_wire_frame(wire_frame_of(shape), lenient());
    const bool is_guess = solutions.relaxation().free_form;
    const auto found = std::find_if(solutions.begin(), solutions.end(), [&](const Solid& solid) {
      return static_cast<bool>(is_like(solid, wanted, is_guess ? 1e-3 : 1e-4));
    });
    ASSERT_NE(found, solutions.end()) << seed;
    if (*wanted.surfaces.rbegin() <= GeomAbs_Torus) {
      EXPECT_EQ(read_back(*found).surfaces, wanted.surfaces) << seed;
    }
  }
}

TEST(CurvedParts, WithBlendsGetPatchesAndSaySo) {
  const TopoDS_Shape tee =
      BRepAlgoAPI_Fuse(rod({0, 0, -10}, gp::DZ(), 5, 20), rod({}, gp::DX(), 3, 12));
  for (const TopoDS_Shape& shape : {broken<BRepFilletAPI_MakeFillet>(tee, 1, is_spline),
                                    broken<BRepFilletAPI_MakeChamfer>(tee, 1, is_spline)}) {
    const Wire_frame wire_frame = wire_frame_of(shape);
    const Solutions solutions = from_wire_frame(wire_frame, lenient());
    ASSERT_FALSE(solutions.empty());
    EXPECT_TRUE(solutions.relaxation().free_form);
    EXPECT_EQ(kinds_of(solutions.diagnostics()).count("free_form"), 1U);
    EXPECT_TRUE(is_like(*solutions.begin(), measures_of(shape), 1e-3));
    EXPECT_EQ(surface_kinds_of(*solutions.begin()).count(Surface_kind::free_form), 1U);
    EXPECT_EQ(from_wire_frame(wire_frame).status(), Status::none);
  }
}

TEST(GivenSolids, KeepTheirOwnFaces) {
  std::vector<Named_part> parts = named_parts();
  parts.push_back({"ball", BRepPrimAPI_MakeSphere(3), {Surface_kind::sphere}});
  parts.push_back(
      {"hollow", BRepAlgoAPI_Cut(block(), BRepPrimAPI_MakeSphere(3)), {Surface_kind::sphere}});
  for (const auto& [name, shape, kinds] : parts) {
    const Solutions solutions = from_wire_frame(as_read(shape, "a.step").wire_frame);
    ASSERT_EQ(solutions.status(), Status::unique) << name;
    EXPECT_EQ(solutions.diagnostics().at(0).kind, "given_faces") << name;
    EXPECT_TRUE(is_like(*solutions.begin(), measures_of(shape), 1e-4)) << name;
    EXPECT_EQ(surface_kinds_of(*solutions.begin()), kinds) << name;
  }
}

TEST(GivenSolids, AreReadFromIges) {
  const Solutions dome =
      from_wire_frame(as_read(BRepPrimAPI_MakeSphere(5, 0, pi / 2), "a.igs").wire_frame);
  ASSERT_FALSE(dome.empty());
  EXPECT_NEAR(*dome.begin()->true_volume(), 250 * pi / 3, 0.01);
}

TEST(GivenSolids, StayApartWhereTheyOverlap) {
  TopoDS_Compound both;
  BRep_Builder().MakeCompound(both);
  BRep_Builder().Add(both, block());
  BRep_Builder().Add(both, BRepPrimAPI_MakeBox(gp_Pnt(0, 0, 2), 3, 4, 10));
  Wire_frame wire_frame = as_read(both, "a.step").wire_frame;
  const Solid solid = *from_wire_frame(wire_frame).begin();
  EXPECT_EQ(solid.volume(), 3840 + 120);
  EXPECT_EQ(read_back(solid).solids, 2);
  const Csg_tree tree(solid);
  EXPECT_EQ(tree.primitive(tree.nodes()[0]).volume(), 3840);

  Options options;
  options.connected = true;
  EXPECT_EQ(from_wire_frame(wire_frame, options).diagnostics().at(0).kind, "not_connected");
  options = {};
  options.empty_points = {{1, 1, 11}};
  EXPECT_TRUE(from_wire_frame(wire_frame, options).empty());

  wire_frame.edges.resize(12);
  EXPECT_EQ(from_wire_frame(wire_frame).begin()->volume(), 3840) << "changed edges are not theirs";
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
