// SPDX-License-Identifier: GPL-3.0-or-later
// Curved parts that Open CASCADE models and measures come back from their views.
#include "helpers/Scratch_folder.h"
#include "helpers/drawn.h"
#include "helpers/measures.h"
#include "occt/parts.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAlgoAPI_Cut.hxx>
#include <BRepAlgoAPI_Fuse.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepFilletAPI_MakeChamfer.hxx>
#include <BRepFilletAPI_MakeFillet.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRepPrimAPI_MakeTorus.hxx>
#include <ShapeUpgrade_UnifySameDomain.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

#include <CGAL/Solid_reconstruction/check.h>
#include <CGAL/Solid_reconstruction/from_views.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <gtest/gtest.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

TopoDS_Shape bar(const gp_Pnt& start, const gp_Dir& axis, double radius, double length) {
  return BRepPrimAPI_MakeCylinder(gp_Ax2(start, axis), radius, length);
}

TopoDS_Shape operator-(const TopoDS_Shape& a, const TopoDS_Shape& b) {
  return BRepAlgoAPI_Cut(a, b);
}
TopoDS_Shape operator|(const TopoDS_Shape& a, const TopoDS_Shape& b) {
  return BRepAlgoAPI_Fuse(a, b);
}

Views views_of(const TopoDS_Shape& shape) {
  const Solutions given = from_wire_frame(as_read(shape, "part.step").wire_frame, lenient());
  return derive_views(*given.begin(), {projection_from(Side::front), projection_from(Side::top),
                                       projection_from(Side::right)})
      .views;
}

void expect_back(const TopoDS_Shape& shape, const Views& views) {
  const Solutions solutions = from_views(views, lenient());
  ASSERT_FALSE(solutions.empty()) << solutions.diagnostics().at(0).message;
  const Measures wanted = measures_of(shape);
  const Measures found = read_back(*solutions.begin());
  EXPECT_TRUE(found.is_valid);
  EXPECT_NEAR(found.volume / wanted.volume, 1, 1e-4);
  EXPECT_NEAR(found.area / wanted.area, 1, 1e-4);
}

// With each edge broken whose middle passes the test.
template <class Maker, class Test>
TopoDS_Shape broken(const TopoDS_Shape& shape, double size, Test is_chosen) {
  ShapeUpgrade_UnifySameDomain plain(shape);
  plain.Build();
  Maker maker(plain.Shape());
  for (TopExp_Explorer edge(plain.Shape(), TopAbs_EDGE); edge.More(); edge.Next()) {
    const BRepAdaptor_Curve curve(TopoDS::Edge(edge.Current()));
    if (is_chosen(curve.Value((curve.FirstParameter() + curve.LastParameter()) / 2)))
      maker.Add(size, curve.Edge());
  }
  return maker.Shape();
}

TopoDS_Shape rounded_at(double height, const TopoDS_Shape& shape, double radius) {
  return broken<BRepFilletAPI_MakeFillet>(
      shape, radius, [&](const gp_Pnt& middle) { return std::abs(middle.Z() - height) < 0.01; });
}

// It is 8 thick. Three of its sides slant, and one corner is hollow.
TopoDS_Shape slanting_plate() {
  BRepBuilderAPI_MakePolygon outline({0, 0, 0}, {50, 0, 0}, {50, 12, 0}, {30, 19, 0});
  outline.Add({22, 36, 0});
  outline.Add({7, 36, 0});
  outline.Close();
  return BRepPrimAPI_MakePrism(BRepBuilderAPI_MakeFace(outline.Wire()), gp_Vec(0, 0, 8));
}

// One feature in each of three places along a block. Without `is_deep`, the views show every depth
// without hidden lines.
TopoDS_Shape drilled_block(Random& random, bool is_deep) {
  const double height = random.between(10, 16);
  TopoDS_Shape shape = BRepPrimAPI_MakeBox(90, 30, height);
  for (const double middle : {15, 45, 75}) {
    const double x = middle + random.between(-3, 3);
    const double y = random.between(11, 19);
    const double radius = random.between(4, 8) / 2.0;
    const TopoDS_Shape hole = bar({x, y, -1}, gp::DZ(), radius, 40);
    const int kind = random.between(0, is_deep ? 6 : 2);
    if (kind == 0) shape = shape - hole;
    if (kind == 1)
      shape = (shape | bar({x, y, height}, gp::DZ(), radius + 3, random.between(2, 9))) - hole;
    if (kind == 2) shape = shape - bar({x, -1, height / 2}, gp::DY(), radius, 40);
    if (kind == 3)
      shape = shape - hole -
              BRepPrimAPI_MakeCone(gp_Ax2({x, y, height - 2}, gp::DZ()), radius, radius + 3, 3);
    if (kind == 4)
      shape = shape - bar({x, y, 5}, gp::DZ(), radius, 40) -
              BRepPrimAPI_MakeCone(gp_Ax2({x, y, 3}, gp::DZ()), 0, radius, 2);
    if (kind == 5) shape = shape - BRepPrimAPI_MakeSphere({x, y, height + 1}, radius + 2);
    if (kind == 6) shape = shape - hole - bar({x, -1, height / 2}, gp::DY(), radius - 1, 40);
  }
  return shape;
}

TEST(PartsFromViews, SeededOnesComeBack) {
  for (unsigned seed = 0; seed < 10; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const TopoDS_Shape shape = drilled_block(random, true);
    expect_back(shape, views_of(shape));
  }
}

TEST(PartsFromViews, SeededOnesComeBackWithoutHiddenLines) {
  for (unsigned seed = 0; seed < 8; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const TopoDS_Shape shape = drilled_block(random, false);
    expect_back(shape, without_hidden_lines(views_of(shape)));
  }
}

TEST(PartsFromViews, AShaftMayHaveAGrooveADomeAndACrossHole) {
  const TopoDS_Shape shape = (bar({}, gp::DZ(), 10, 50) | BRepPrimAPI_MakeSphere({0, 0, 50}, 10)) -
                             BRepPrimAPI_MakeTorus(gp_Ax2({0, 0, 10}, gp::DZ()), 10, 2) -
                             bar({0, -20, 30}, gp::DY(), 4, 40);
  expect_back(shape, views_of(shape));
}

TEST(PartsFromViews, AHoleMaySlant) {
  const TopoDS_Shape shape =
      BRepPrimAPI_MakeBox(50, 30, 12).Shape() - bar({10, 15, -12}, {3, 0, 4}, 4, 60);
  expect_back(shape, views_of(shape));
}

TEST(PartsFromViews, AHoleMayTiltByHalfADegree) {
  const TopoDS_Shape shape =
      BRepPrimAPI_MakeBox(40, 10, 4).Shape() - bar({30, 5, -1}, {0.008, 0, 1}, 2, 8);
  expect_back(shape, views_of(shape));
}

TEST(PartsFromViews, ATubeMayHaveRadialHolesAtAnyAngle) {
  const TopoDS_Shape shape = bar({}, gp::DZ(), 12, 10) - bar({0, 0, -1}, gp::DZ(), 7, 12) -
                             bar({0, 0, 5}, {4, 3, 0}, 2, 20);
  expect_back(shape, views_of(shape));
}

// The lines of the far hole are short beside its edges, so leaving it out gives a plainer solid.
TEST(PartsFromViews, ASmallHoleInALongStripIsNotLeftOut) {
  const TopoDS_Shape shape =
      BRepPrimAPI_MakeBox(300, 280, 1).Shape() - bar({20, 20, -1}, gp::DZ(), 3, 4) -
      bar({20, 260, -1}, gp::DZ(), 3, 4) - bar({280, 260, -1}, gp::DZ(), 3, 4);
  expect_back(shape, views_of(shape));
}

TEST(PartsFromViews, ASlantingHoleMayHaveACountersinkAndAPoint) {
  const gp_Dir axis(3, 0, 4);
  const auto at = [&](double way) { return gp_Pnt(15, 15, 8).Translated(gp_Vec(axis) * way); };
  const TopoDS_Shape shape = BRepPrimAPI_MakeBox(50, 30, 30).Shape() - bar(at(0), axis, 3, 40) -
                             BRepPrimAPI_MakeCone(gp_Ax2(at(-2), axis), 0, 3, 2) -
                             BRepPrimAPI_MakeCone(gp_Ax2(at(12), axis), 3, 6, 3) -
                             bar(at(15), axis, 6, 30);
  expect_back(shape, views_of(shape));
}

TEST(PartsFromViews, AFlangeMaySlant) {
  const gp_Dir axis(3, 0, 4);
  const gp_Ax2 frame({12, 0, 16}, axis, gp::DY());
  const auto at = [&](double across, double along) {
    return frame.Location().Translated(gp_Vec(0, across, 0) + gp_Vec(axis) * along);
  };
  const gp_Pnt corner = at(-14, 0).Translated(gp_Vec(frame.YDirection()) * -7);
  const TopoDS_Shape flange =
      (BRepPrimAPI_MakeBox(gp_Ax2(corner, axis, gp::DY()), 28, 14, 4).Shape() |
       bar(at(-14, 0), axis, 7, 4) | bar(at(14, 0), axis, 7, 4)) -
      bar(at(-14, -1), axis, 3, 6) - bar(at(14, -1), axis, 3, 6);
  const TopoDS_Shape shape = flange | bar(at(0, -20), axis, 5, 20);
  expect_back(shape, views_of(shape));
}

TEST(PartsFromViews, AChamferFollowsARoundedOutlineAtAnyAngle) {
  const gp_Dir along(4, 3, 0);
  const TopoDS_Shape link =
      BRepPrimAPI_MakeBox(gp_Ax2({6, -8, 0}, gp::DZ(), along), 30, 20, 8).Shape() |
      bar({}, gp::DZ(), 10, 8) | bar({24, 18, 0}, gp::DZ(), 10, 8);
  const TopoDS_Shape shape = broken<BRepFilletAPI_MakeChamfer>(
      link, 1.5, [](const gp_Pnt& middle) { return middle.Z() > 7; });
  expect_back(shape, views_of(shape));
}

TEST(PartsFromViews, AFilletFollowsASlantingOutlineWithSharpCorners) {
  const TopoDS_Shape shape = rounded_at(8, slanting_plate(), 1.5);
  expect_back(shape, views_of(shape));
}

TEST(PartsFromViews, AFilletFollowsASlantingOutlineWithRoundCorners) {
  const TopoDS_Shape shape = rounded_at(0, rounded_at(4, slanting_plate(), 4), 1);
  expect_back(shape, views_of(shape));
}

TEST(PartsFromViews, ATrayMayHaveFilletsRoundBothSidesOfItsRim) {
  const TopoDS_Shape tray = rounded_at(8, BRepPrimAPI_MakeBox(60, 40, 16), 4) -
                            rounded_at(13, BRepPrimAPI_MakeBox({3, 3, 3}, 54, 34, 20), 4);
  const TopoDS_Shape shape = rounded_at(16, tray, 0.5);
  expect_back(shape, views_of(shape));
}

// The sides of the slot show curves that are all but the profile.
TEST(PartsFromViews, ASlotMayCutAChamferNearItsAxis) {
  const TopoDS_Shape disc = broken<BRepFilletAPI_MakeChamfer>(
      bar({}, gp::DZ(), 22, 8), 1, [](const gp_Pnt& middle) { return middle.Z() > 7; });
  const TopoDS_Shape shape = disc - BRepPrimAPI_MakeBox({-6.75, -30, 4}, 5, 60, 9);
  expect_back(shape, views_of(shape));
}

TEST(PartsFromViews, ASlantingHoleMayBreakThroughAnEdge) {
  const TopoDS_Shape shape = BRepPrimAPI_MakeBox(50, 30, 12).Shape() -
                             BRepPrimAPI_MakeBox({-1, -1, 5}, 60, 14, 9) -
                             bar({10, 14, -12}, {3, 0, 5}, 3, 60);
  expect_back(shape, views_of(shape));
}

// A quarter of each rim is within a thousandth of a circle.
TEST(PartsFromViews, AHoleMaySlantByTenDegrees) {
  const TopoDS_Shape shape =
      BRepPrimAPI_MakeBox(50, 30, 8).Shape() - bar({10, 15, -12}, {0.17, 0, 1}, 2.6, 60);
  expect_back(shape, views_of(shape));
}

TEST(PartsFromViews, ABossMayOverhangItsBase) {
  const TopoDS_Shape pocket =
      bar({8.5, 12, 33}, gp::DZ(), 6.7, 30) - BRepPrimAPI_MakeBox({-5, 0, 0}, 10.5, 30, 90);
  const TopoDS_Shape shape =
      (BRepPrimAPI_MakeBox(75, 25, 11).Shape() | bar({8.5, 12, 11}, gp::DZ(), 9, 43)) - pocket;
  expect_back(shape, views_of(shape));
}

TEST(PartsFromViews, ABossThatIsPartlyBehindItsPlateIsRound) {
  const TopoDS_Shape shape =
      BRepPrimAPI_MakeBox(40, 30, 6).Shape() | bar({3, 15, -20}, gp::DZ(), 9, 20);
  expect_back(shape, without_hidden_lines(views_of(shape)));
}

TEST(PartsFromViews, AnObliqueFaceMayHaveACurvedBorder) {
  const TopoDS_Shape shape = bar({}, gp::DZ(), 10, 40) - bar({0, 0, 28}, {1, 2, 4}, 50, 50);
  expect_back(shape, views_of(shape));
}

TEST(PartsFromViews, TwinCountersinksLeaveTheHoleOpen) {
  const TopoDS_Shape shape = BRepPrimAPI_MakeBox(30, 30, 12).Shape() -
                             bar({15, 15, -1}, gp::DZ(), 3, 20) -
                             BRepPrimAPI_MakeCone(gp_Ax2({15, 15, 9}, gp::DZ()), 3, 7, 4) -
                             BRepPrimAPI_MakeCone(gp_Ax2({15, 15, -1}, gp::DZ()), 7, 3, 4);
  expect_back(shape, views_of(shape));
}

TEST(PartsFromViews, CurvesSurviveEveryFormat) {
  const TopoDS_Shape shape = bar({}, gp::DZ(), 10, 50) - bar({0, -20, 30}, gp::DY(), 4, 40);
  const Views views = views_of(shape);
  const Scratch_folder folder;
  for (const char* name : {"a.json", "a.dxf", "a.svg"}) {
    SCOPED_TRACE(name);
    write_views(folder / name, views);
    expect_back(shape, read_views({folder / name}).views);
  }
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
