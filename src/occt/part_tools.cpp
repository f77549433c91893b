// SPDX-License-Identifier: GPL-3.0-or-later
// The solids that features add or cut.
#include "occt/part.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepFill_Pipe.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeRevol.hxx>
#include <GC_MakeArcOfCircle.hxx>
#include <GC_MakeCircle.hxx>
#include <GeomAPI_Interpolate.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Precision.hxx>
#include <TColgp_HArray1OfPnt.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Wire.hxx>
#include <gp_Pln.hxx>

#include <stdexcept>

namespace fleshout::occt {
namespace {

TopoDS_Wire wire_of(const Part::Chain& chain) {
  BRepBuilderAPI_MakeWire wire;
  for (const Part::Side& side : chain) wire.Add(edge_of(side));
  return wire.Wire();
}

// The first chain runs counterclockwise about the normal.
TopoDS_Face face_of(const std::vector<Part::Chain>& chains, const gp_Dir& normal) {
  BRepBuilderAPI_MakeFace face(gp_Pln(point_of(chains.at(0).at(0).points.at(0)), normal),
                               wire_of(chains[0]), /*Inside=*/true);
  for (std::size_t i = 1; i < chains.size(); ++i) face.Add(wire_of(chains[i]));
  return face.Face();
}

// Of a chamfer or a fillet, where its edge is at that point and runs that way.
TopoDS_Face section_of(const Part::Feature& feature, const gp_Pnt& point, const gp_Dir& way) {
  using Shape = Part::Side::Kind;
  const gp_Vec up = vector_of(feature.direction), flat = up.Crossed(way) * feature.size,
               wall = up * (feature.adds ? feature.size : -feature.size);
  const auto at = [&](double a, double b) {
    const gp_Pnt own = point.Translated(flat * a + wall * b);
    return Part::Vector{own.X(), own.Y(), own.Z()};
  };
  const double bulge = 1 - std::sqrt(0.5);
  const Part::Side slope = feature.kind == Part::Feature::Kind::fillet
                               ? Part::Side{Shape::arc, {at(1, 0), at(bulge, bulge), at(0, 1)}}
                               : Part::Side{Shape::line, {at(1, 0), at(0, 1)}};
  return face_of(
      {{{Shape::line, {at(0, 0), at(1, 0)}}, slope, {Shape::line, {at(0, 1), at(0, 0)}}}},
      flat.Crossed(wall));
}

TopoDS_Shape tool_along(const Part::Feature& feature, const Part::Side& side) {
  const TopoDS_Edge edge = edge_of(side);
  const BRepAdaptor_Curve curve(edge);
  gp_Pnt start;
  gp_Vec way;
  curve.D1(curve.FirstParameter(), start, way);
  const TopoDS_Face section = section_of(feature, start, way);
  if (curve.GetType() == GeomAbs_Line)
    return BRepPrimAPI_MakePrism(section, gp_Vec(start, curve.Value(curve.LastParameter())));
  if (curve.GetType() == GeomAbs_Circle)
    return BRepPrimAPI_MakeRevol(section, curve.Circle().Axis(),
                                 curve.LastParameter() - curve.FirstParameter());
  return BRepFill_Pipe(BRepBuilderAPI_MakeWire(edge), section).Shape();
}

}  // namespace

TopoDS_Edge edge_of(const Part::Side& side) {
  const auto at = [&](std::size_t i) { return point_of(side.points.at(i)); };
  switch (side.kind) {
    case Part::Side::Kind::line:
      return BRepBuilderAPI_MakeEdge(at(0), at(1));
    case Part::Side::Kind::arc: {
      const GC_MakeArcOfCircle arc(at(0), at(1), at(2));
      return arc.IsDone() ? BRepBuilderAPI_MakeEdge(arc.Value())
                          : BRepBuilderAPI_MakeEdge(at(0), at(2));
    }
    case Part::Side::Kind::circle:
      return BRepBuilderAPI_MakeEdge(GC_MakeCircle(at(0), at(1), at(2)).Value());
    case Part::Side::Kind::spline:
      break;
  }
  const bool is_closed = side.points.front() == side.points.back();
  const Handle(TColgp_HArray1OfPnt) points =
      new TColgp_HArray1OfPnt(1, static_cast<int>(side.points.size()) - (is_closed ? 1 : 0));
  for (int i = 1; i <= points->Length(); ++i)
    points->SetValue(i, at(static_cast<std::size_t>(i) - 1));
  GeomAPI_Interpolate spline(points, is_closed, Precision::Confusion());
  spline.Perform();
  return BRepBuilderAPI_MakeEdge(spline.Curve());
}

TopoDS_Shape tool_of(const Part::Feature& feature) {
  const gp_Vec direction = vector_of(feature.direction);
  if (feature.kind == Part::Feature::Kind::extrusion)
    return BRepPrimAPI_MakePrism(face_of(feature.chains, direction), direction);
  gp_Vec normal;
  for (const Part::Side& side : feature.chains.at(0)) {
    for (const Part::Vector& point : side.points)
      normal += gp_Vec(point_of(feature.origin), point_of(point)).Crossed(direction);
  }
  const gp_Ax1 axis(point_of(feature.origin), direction);
  if (feature.size > 0)
    return BRepPrimAPI_MakeRevol(face_of(feature.chains, -normal), axis, feature.size * M_PI / 180);
  return BRepPrimAPI_MakeRevol(face_of(feature.chains, normal), axis);
}

std::vector<TopoDS_Shape> tools_of(const Part::Feature& feature) {
  std::vector<TopoDS_Shape> tools;
  const auto add = [&](auto make) {
    try {
      tools.push_back(make());
    } catch (const Standard_Failure&) {
      return;
    }
  };
  if (feature.kind < Part::Feature::Kind::chamfer) {
    add([&] { return tool_of(feature); });
    return tools;
  }
  for (const Part::Chain& chain : feature.chains) {
    for (const Part::Side& side : chain) add([&] { return tool_along(feature, side); });
  }
  return tools;
}

}  // namespace fleshout::occt
