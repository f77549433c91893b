// SPDX-License-Identifier: GPL-3.0-or-later
// Sheet-metal parts that Open CASCADE has modelled. With a K-factor of a half, the area of the
// blank times its thickness is the volume.

#include "helpers/Scratch_folder.h"
#include "helpers/curves.h"
#include "helpers/measures.h"
#include "occt/parts.h"

#include <CGAL/Solid_reconstruction/from_wire_frame.h>
#include <CGAL/Solid_reconstruction/unfold.h>

#include <gtest/gtest.h>
#include <BRepAlgoAPI_Common.hxx>
#include <BRepAlgoAPI_Cut.hxx>
#include <BRepAlgoAPI_Fuse.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeRevol.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRep_Builder.hxx>
#include <GC_MakeArcOfCircle.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <TopoDS_Compound.hxx>
#include <gp_Quaternion.hxx>

#include <complex>

namespace CGAL::Solid_reconstruction::test::sheet_metal {
namespace {

using Shape = TopoDS_Shape;
using Spot = std::complex<double>;

constexpr double degree = pi / 180;

Shape operator+(const Shape& a, const Shape& b) { return BRepAlgoAPI_Fuse(a, b); }
Shape operator-(const Shape& a, const Shape& b) { return BRepAlgoAPI_Cut(a, b); }
Shape operator*(const Shape& a, const Shape& b) { return BRepAlgoAPI_Common(a, b); }

Shape cuboid(const gp_Pnt& low, const gp_Pnt& high) { return BRepPrimAPI_MakeBox(low, high); }
Shape ball(const gp_Pnt& centre, double radius) { return BRepPrimAPI_MakeSphere(centre, radius); }
Shape pin(const gp_Pnt& start, const gp_Vec& axis, double radius) {
  return BRepPrimAPI_MakeCylinder({start, axis}, radius, axis.Magnitude());
}

Shape side_by_side(const std::vector<Shape>& bodies) {
  TopoDS_Compound all;
  BRep_Builder().MakeCompound(all);
  for (const Shape& body : bodies) BRep_Builder().Add(all, body);
  return all;
}

Shape polygon_face(const std::vector<gp_Pnt>& corners) {
  BRepBuilderAPI_MakePolygon polygon;
  for (const gp_Pnt& corner : corners) polygon.Add(corner);
  polygon.Close();
  return BRepBuilderAPI_MakeFace(polygon.Wire());
}

// A flange, and then a bend, which is upward if its angle is positive. Either may be missing.
struct Leg {
  double length, degrees = 0, radius = 0;
};

// It begins along x, between z = 0 and the thickness, and is from y = 0 to the width.
Shape bent_strip(double thickness, double width, const std::vector<Leg>& legs) {
  std::vector<TopoDS_Edge> below;
  std::vector<TopoDS_Edge> above;
  Spot place(0, thickness / 2);
  Spot heading = 1;
  const auto at = [&](Spot middle, Spot along, int side) {
    const Spot spot = middle + along * Spot(0, side * thickness / 2);
    return gp_Pnt(spot.real(), 0, spot.imag());
  };
  below.push_back(BRepBuilderAPI_MakeEdge(at(place, heading, 1), at(place, heading, -1)));
  for (const auto& [length, degrees, radius] : legs) {
    const Spot end = place + heading * length;
    const Spot centre = end + heading * Spot(0, std::copysign(radius + thickness / 2, degrees));
    const auto turn = [&, angle = degrees * degree](double share) {
      return std::polar(1.0, share * angle);
    };
    for (const int side : {-1, 1}) {
      const auto on_arc = [&](double share) {
        return at(centre + (end - centre) * turn(share), heading * turn(share), side);
      };
      std::vector<TopoDS_Edge>& edges = side < 0 ? below : above;
      if (length > 0) edges.push_back(BRepBuilderAPI_MakeEdge(at(place, heading, side), on_arc(0)));
      if (degrees != 0)
        edges.push_back(
            BRepBuilderAPI_MakeEdge(GC_MakeArcOfCircle(on_arc(0), on_arc(0.5), on_arc(1)).Value()));
    }
    place = centre + (end - centre) * turn(1);
    heading *= turn(1);
  }
  below.push_back(BRepBuilderAPI_MakeEdge(at(place, heading, -1), at(place, heading, 1)));
  below.insert(below.end(), above.rbegin(), above.rend());
  BRepBuilderAPI_MakeWire wire;
  for (const TopoDS_Edge& edge : below) wire.Add(edge);
  return BRepPrimAPI_MakePrism(BRepBuilderAPI_MakeFace(wire.Wire()), gp_Vec(0, width, 0));
}

// Its bend begins at x = 40, and its upright flange is from x = 42 to 43.
Shape bracket() { return bent_strip(1, 50, {{40, 90, 2}, {30}}); }
constexpr double bracket_area = 50 * (70 + 2.5 * pi / 2);

Unfolding unfolded(const Wire_frame& wire_frame) {
  return unfold(wire_frame, lenient(), {0.5, {}}).unfolding;
}
Unfolding unfolded(const Shape& shape) { return unfolded(as_read(shape, "a.step").wire_frame); }

double enclosed_by(const std::vector<Flat_pattern::Loop>& loops) {
  double area = 0;
  for (const Flat_pattern::Loop& loop : loops) {
    for (std::size_t i = 0; i < loop.size(); ++i) {
      const Spot from(loop[i].x, loop[i].y);
      const Spot to(loop[(i + 1) % loop.size()].x, loop[(i + 1) % loop.size()].y);
      const double angle = 4 * std::atan(loop[i].bulge);
      area += (std::conj(from) * to).imag() / 2;
      if (angle != 0)
        area += std::norm(to - from) * (angle - std::sin(angle)) / (4 - 4 * std::cos(angle));
    }
  }
  return area;
}

// Both as it is reported and as its contours have it.
testing::AssertionResult has_area(const Unfolding& unfolding, double area, double error) {
  if (!unfolding.flat)
    return testing::AssertionFailure()
           << (unfolding.diagnostics.empty() ? "no solid" : unfolding.diagnostics[0].message);
  const Flat_pattern& flat = *unfolding.flat;
  for (const double found : {flat.area, enclosed_by(flat.outline) + enclosed_by(flat.holes)}) {
    if (!(std::abs(found - area) <= error) || flat.outline.size() != 1)
      return testing::AssertionFailure() << "the area is " << found << ", not " << area << ", in "
                                         << flat.outline.size() << " outlines";
  }
  return testing::AssertionSuccess();
}

testing::AssertionResult has_volume(const Unfolding& unfolding, const Shape& shape,
                                    double thickness, double error) {
  return has_area(unfolding, measures_of(shape).volume / thickness, error);
}

TEST(SheetMetal, AHoleMayNickABendCrossItOrLieInIt) {
  for (const Shape& tool : {pin({37.5, 20, -1}, {0, 0, 3}, 3), pin({35.5, 20, -1}, {0, 0, 9}, 6),
                            pin({40, 20, 3}, {4, 0, -4}, 1), pin({40, 20, 3}, {4, 0, -4}, 1.8)}) {
    const Shape part = bracket() - tool;
    const Unfolding unfolding = unfolded(part);
    ASSERT_TRUE(has_volume(unfolding, part, 1, 0.5));
    EXPECT_EQ(unfolding.flat->holes.size(), 1U);
    EXPECT_EQ(unfolding.flat->bends.size(), 1U);
    EXPECT_TRUE(unfolding.flat->formed.empty());
  }
}

TEST(SheetMetal, AMitreIsCutHalfwayBetweenTheSkins) {
  const Shape mitre = BRepPrimAPI_MakePrism(
      polygon_face({{22, 0, -1}, {44, 22, -1}, {44, -1, -1}, {22, -1, -1}}), gp_Vec(0, 0, 50));
  const Shape part = bracket() - mitre;
  for (const Unfolding& unfolding : {unfolded(part), unfolded(wire_frame_of(part))}) {
    EXPECT_TRUE(has_volume(unfolding, part, 1, 0.3));
    EXPECT_EQ(kinds_of(unfolding.diagnostics), std::set<std::string>{"slanted_edge"});
  }
}

TEST(SheetMetal, RandomStripsWithRandomCutsKeepTheirVolume) {
  Random random(16);
  for (int round = 0; round < 12; ++round) {
    const auto any = [&](int low, int high) {
      return random.between(100 * low, 100 * high) / 100.0;
    };
    const double thickness = any(1, 2);
    const double radius = any(1, 5);
    const double first = any(20, 130);
    Shape part =
        bent_strip(thickness, 60, {{40, first, radius}, {30, -any(20, 130), any(1, 5)}, {25}});
    for (const double y : {0.0, 15.0, 30.0, 45.0}) {
      // From the axis of the first bend, or square to the flange before it.
      const double angle = first * degree * any(0, 10) / 10;
      const double size = radius * any(2, 9) / 10;
      const gp_Vec aim(std::sin(angle), any(-2, 2) / 10, -std::cos(angle));
      const gp_Pnt axis(40, y + any(-1, 1), radius + thickness);
      part = part - (random.chance(50)
                         ? pin(axis, aim * 14, size)
                         : pin(axis.Translated({size - 4, 0, -radius / 2}), {0, 0, -9}, 4));
    }
    gp_Trsf turn;
    turn.SetRotation(gp_Quaternion(any(-1, 1), any(-1, 1), any(-1, 1), 0.5).Normalized());
    part = BRepBuilderAPI_Transform(part, turn, /*Copy=*/true);
    ASSERT_TRUE(measures_of(part).is_valid);
    const Unfolding unfolding = unfolded(part);
    EXPECT_TRUE(has_volume(unfolding, part, thickness, 3)) << round;
    EXPECT_EQ(unfolding.flat.value_or(Flat_pattern()).bends.size(), 2U) << round;
  }
}

TEST(SheetMetal, ARollIsOneBendHoweverItIsSlit) {
  const Shape roll = bent_strip(1, 40, {{0, 358, 20}});
  const Unfolding plain = unfolded(roll);
  ASSERT_TRUE(has_area(plain, 40 * 358 * degree * 20.5, 1e-4));
  ASSERT_EQ(plain.flat->bends.size(), 1U);
  EXPECT_NEAR(plain.flat->bends[0].angle, 358, 1e-6);
  EXPECT_EQ(plain.flat->outline[0].size(), 4U);

  // No line along the axis stays clear of this one.
  const Shape tube = pin({}, {0, 0, 40}, 21) - pin({}, {0, 0, 40}, 20);
  const Shape stepped = tube - cuboid({15, -3, 0}, {25, -2, 21}) -
                        cuboid({15, -3, 20}, {25, 3, 21}) - cuboid({15, 2, 20}, {25, 3, 40});
  EXPECT_TRUE(has_volume(unfolded(stepped), stepped, 1, 0.1));
  EXPECT_EQ(unfolded(tube).diagnostics.at(0).kind, "closed_sheet");
}

TEST(SheetMetal, ASlitConeIsASector) {
  // It runs along (3, 4), from 20 to 50 in the middle of its wall. The apex is 100 / 3 from that.
  const Shape profile =
      polygon_face({{19.6, 0, 0.3}, {20.4, 0, -0.3}, {50.4, 0, 39.7}, {49.6, 0, 40.3}});
  const Unfolding cone = unfolded(Shape(BRepPrimAPI_MakeRevol(profile, gp::OZ(), 300 * degree)));
  ASSERT_TRUE(has_area(cone, 300 * degree * 35 * 50, 1e-3));
  ASSERT_EQ(cone.flat->outline[0].size(), 4U);
  for (const Flat_pattern::Corner& corner : cone.flat->outline[0])
    EXPECT_NEAR(std::abs(corner.bulge) * (std::abs(corner.bulge) - 1), 0, 1e-6);  // 180 degrees.
  EXPECT_NEAR(cone.flat->bends.at(0).angle, 300, 1e-6);
}

TEST(SheetMetal, ADimpleIsMarkedAndItsHoleIsCut) {
  const Shape dome =
      (bracket() + ball({20, 20, -4}, 10) * cuboid({0, 0, 0}, {40, 40, 9})) - ball({20, 20, -4}, 9);
  const Unfolding closed = unfolded(dome);
  ASSERT_TRUE(has_area(closed, bracket_area, 1e-4));
  EXPECT_NEAR(enclosed_by(closed.flat->formed), -pi * 75, 1e-4);
  const Unfolding pierced = unfolded(dome - pin({21, 20, 0}, {0, 0, 9}, 2));
  ASSERT_TRUE(has_area(pierced, bracket_area - 4 * pi, 0.01));
  EXPECT_EQ(pierced.flat->holes.at(0).size(), 2U);
}

TEST(SheetMetal, LouvresAndBridgesKeepTheirMaterial) {
  const auto capsule = [](double radius) {
    return pin({20, 15, 0}, {0, 20, 0}, radius) + ball({20, 15, 0}, radius) +
           ball({20, 35, 0}, radius);
  };
  const Shape half = cuboid({20, 0, 0}, {40, 50, 9});
  const Shape louvre = (bracket() + capsule(5) * half) - capsule(4) * half;
  const Shape arch = bent_strip(1, 5, {{10, 45, 1}, {3, -45, 1}, {8, -45, 1}, {3, 45, 1}, {5}});
  const Shape bridge = (cuboid({-5, -9, 0}, {40, 20, 1}) -
                        cuboid({10, 0, 0}, {18 + 6 * std::sqrt(2.0) * 1.5, 5, 1})) +
                       arch;
  for (const auto& [part, area] : {std::pair(louvre, bracket_area), std::pair(bridge, 45.0 * 29)}) {
    const Unfolding unfolding = unfolded(part);
    ASSERT_TRUE(has_area(unfolding, area, 1e-4));
    EXPECT_EQ(unfolding.flat->formed.size(), 1U);
  }
}

TEST(SheetMetal, GussetsLeaveTheirBendWhole) {
  Shape part = bracket();
  const Shape outside = part + cuboid({0, 0, 1}, {40, 50, 33}) + cuboid({0, 0, 3}, {42, 50, 33}) +
                        pin({40, 0, 3}, {0, 50, 0}, 2.5);
  for (const double y : {15.0, 35.0})
    part = (part + pin({30, y, -10}, {24, 0, 24}, 5.5) * outside) -
           pin({30, y, -10}, {24, 0, 24}, 4.5);
  const Unfolding unfolding = unfolded(part);
  ASSERT_TRUE(has_area(unfolding, bracket_area, 1e-3));
  EXPECT_EQ(unfolding.flat->formed.size(), 2U);
  EXPECT_EQ(unfolding.flat->bends.size(), 1U);
}

TEST(SheetMetal, TheTopOfAnEmbossingMayBeTheLargestFace) {
  const auto frustum = [](double z, double radius) {
    return Shape(BRepPrimAPI_MakeCone({{0, 0, z}, gp::DZ()}, radius, radius - 2, 2));
  };
  const Shape part =
      (pin({}, {0, 0, 1}, 50) + frustum(1, 45)) - frustum(0, 44.6) - pin({}, {0, 0, 5}, 5);
  const Unfolding unfolding = unfolded(part);
  ASSERT_TRUE(has_area(unfolding, pi * (2500 - 25), 1e-3));
  EXPECT_EQ(unfolding.flat->formed.size(), 1U);
}

TEST(SheetMetal, EachSheetIsUnfoldedAndHardwareIsLeftOut) {
  const Shape bore = pin({20, 20, -1}, {0, 0, 20}, 2);
  const Shape standoff = pin({20, 20, 0}, {0, 0, 12}, 3) - bore;
  const Shape sheet = bracket() - pin({20, 20, -1}, {0, 0, 3}, 3);
  const Shape nut = cuboid({5, 5, 1}, {13, 13, 5}) - pin({9, 9, 0}, {0, 0, 9}, 2);
  const Unfolding all =
      unfolded(side_by_side({nut, cuboid({0, 0, -9}, {30, 20, -7}), sheet, standoff}));
  ASSERT_TRUE(has_area(all, bracket_area - 9 * pi, 1e-4));
  ASSERT_EQ(all.flats.size(), 2U);
  EXPECT_EQ(all.flats[0].area, all.flat->area);
  EXPECT_NEAR(all.flats[1].area, 600, 1e-6);
  EXPECT_EQ(all.diagnostics.size(), 2U);
  EXPECT_EQ(kinds_of(all.diagnostics), std::set<std::string>{"left_out"});
  EXPECT_TRUE(has_area(unfolded(sheet + standoff), bracket_area - 4 * pi, 1e-4));
}

TEST(SheetMetal, ASmallSheetDoesNotStandInForALargeOneThatFails) {
  const Unfolding both = unfolded(
      side_by_side({bracket() + pin({20, 20, 0}, {0, 0, 5}, 3), cuboid({0, 0, -9}, {30, 20, -7})}));
  EXPECT_TRUE(both.flats.empty());
  EXPECT_NE(both.diagnostics.at(0).message.find("boss"), std::string::npos);
}

TEST(SheetMetal, AWindowIsNotFilledInForAPostAtItsEdge) {
  const Shape window = bracket() - cuboid({5, 5, -1}, {35, 45, 2});
  EXPECT_TRUE(
      has_area(unfolded(window + cuboid({5, 20, 0}, {7, 23, 5})), bracket_area - 1194, 1e-6));
}

TEST(SheetMetal, ASliverIsLeftOut) {
  const Unfolding unfolding = unfolded(bracket() - cuboid({40, 0.0005, -1}, {50, 20, 40}));
  ASSERT_TRUE(has_area(unfolding, 50 * 40 + 30 * (30 + 2.5 * pi / 2), 0.05));
  EXPECT_EQ(kinds_of(unfolding.diagnostics), std::set<std::string>{"left_out"});
}

TEST(SheetMetal, NamesWhatCannotBeLaidFlat) {
  const Shape within = cuboid({0, 0, 0}, {40, 50, 9});
  const Unfolding domed =
      unfolded((bracket() + ball({20, 0, -40}, 42) * within) - ball({20, 0, -40}, 41));
  EXPECT_EQ(domed.diagnostics.at(0).kind, "not_developable");
  EXPECT_LT(abs(domed.diagnostics[0].at.at(0).y), 10);
  const Shape tray = cuboid({0, 0, 0}, {40, 30, 10}) - cuboid({1, 1, 1}, {39, 29, 10});
  EXPECT_EQ(unfolded(tray).diagnostics.at(0).kind, "closed_sheet");
}

TEST(SheetMetal, TheFacetsOfACylinderInAMeshAreOneBend) {
  const Shape strip = bent_strip(1.5, 30, {{30, 90, 3}, {20, -135, 2}, {15, 180, 1}, {8}});
  const Shape holed = strip - pin({15, 15, -1}, {0, 0, 3}, 4) - cuboid({25, 5, -1}, {40, 9, 9}) -
                      pin({29, 24, -1}, {0, 0, 5}, 2);
  // The holes make triangles of the facets of a bend.
  for (const Shape& part : {strip, holed, bent_strip(1, 40, {{0, 358, 20}}),
                            bent_strip(1, 20, {{9, 60, 2}, {0, -60, 2}, {9}})}) {
    for (const double chord : {0.1, 0.005}) {
      Options options = lenient();
      options.chord = chord;
      const Wire_frame given = as_read(part, "a.step").wire_frame;
      const Scratch_folder folder;
      write_solid(folder / "a.stl", *from_wire_frame(given, options).begin());
      const Flat_pattern wanted = unfolded(given).flat.value();
      const Unfolding mesh = unfolded(read_wire_frame(folder / "a.stl").wire_frame);
      EXPECT_TRUE(has_area(mesh, wanted.area, 40 * chord)) << chord << " " << wanted.area;
      if (!mesh.flat) continue;
      EXPECT_EQ(mesh.flat->bends.size(), wanted.bends.size());
      EXPECT_NEAR(mesh.flat->thickness, wanted.thickness, 1e-4);
    }
  }
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test::sheet_metal
