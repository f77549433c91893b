// SPDX-License-Identifier: GPL-3.0-or-later
#include "occt/solids.h"

#include "occt/curve_text.h"

#include <BRepAdaptor_Surface.hxx>
#include <BRepClass3d.hxx>
#include <BRep_Tool.hxx>
#include <GeomConvert.hxx>
#include <GeomLib_IsPlanarSurface.hxx>
#include <Geom_BSplineSurface.hxx>
#include <Geom_RectangularTrimmedSurface.hxx>
#include <Geom_SurfaceOfLinearExtrusion.hxx>
#include <Geom_SurfaceOfRevolution.hxx>
#include <Precision.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Solid.hxx>
#include <gp_Pln.hxx>

#include <vector>

namespace fleshout::occt {
namespace {

std::string placed(const char* kind, const gp_Ax1& axis, std::initializer_list<double> sizes = {}) {
  return kind + text_of(0, axis.Location().XYZ()) + text_of(0, axis.Direction().XYZ()) +
         text_of(0, sizes);
}

std::string patch_of(Handle(Geom_BSplineSurface) patch) {
  patch = Handle(Geom_BSplineSurface)::DownCast(patch->Copy());
  patch->SetUNotPeriodic();
  patch->SetVNotPeriodic();
  std::string text =
      "patch " + std::to_string(patch->UDegree()) + " " + std::to_string(patch->NbUPoles());
  for (const double knot : patch->UKnotSequence()) text += text_of(0, {knot});
  text += " " + std::to_string(patch->VDegree()) + " " + std::to_string(patch->NbVPoles());
  for (const double knot : patch->VKnotSequence()) text += text_of(0, {knot});
  for (int i = 1; i <= patch->NbUPoles(); ++i) {
    for (int j = 1; j <= patch->NbVPoles(); ++j)
      text += text_of(0, patch->Pole(i, j).XYZ()) + text_of(0, {patch->Weight(i, j)});
  }
  return text;
}

// As much of it as a face between these parameters may need.
std::string profile_of(const Handle(Geom_Curve) & curve, double first, double last) {
  const bool is_whole = !Precision::IsInfinite(curve->FirstParameter()) &&
                        (!curve->IsPeriodic() || last - first > curve->Period() * 0.99);
  return " " + (is_whole ? spline_of(0, curve, curve->FirstParameter(), curve->LastParameter())
                         : spline_of(0, curve, first, last));
}

bool is_meridian(const Geom_SurfaceOfRevolution& surface, double first, double last) {
  const gp_Ax1 axis = surface.Axis();
  const auto spoke = [&](double t) {
    return gp_Vec(axis.Location(), surface.BasisCurve()->Value(first + (last - first) * t));
  };
  const gp_Vec normal = spoke(0.5).Crossed(axis.Direction());
  bool is_flat = normal.Magnitude() > Precision::Confusion();
  for (int i = 0; i <= 8; ++i)
    is_flat = is_flat &&
              std::abs(spoke(i / 8.0).Dot(normal)) <= Precision::Confusion() * normal.Magnitude();
  return is_flat;
}

std::string general_surface_of(const TopoDS_Face& face, const BRepAdaptor_Surface& part) {
  Handle(Geom_Surface) whole = BRep_Tool::Surface(face);
  while (const auto trimmed = Handle(Geom_RectangularTrimmedSurface)::DownCast(whole))
    whole = trimmed->BasisSurface();
  if (const GeomLib_IsPlanarSurface flat(whole, Precision::Confusion()); flat.IsPlanar())
    return placed("plane", flat.Plan().Axis());
  if (const auto swept = Handle(Geom_SurfaceOfLinearExtrusion)::DownCast(whole))
    return placed("extrusion", gp_Ax1({}, swept->Direction())) +
           profile_of(swept->BasisCurve(), part.FirstUParameter(), part.LastUParameter());
  const auto turned = Handle(Geom_SurfaceOfRevolution)::DownCast(whole);
  if (!turned.IsNull() && is_meridian(*turned, part.FirstVParameter(), part.LastVParameter())) {
    const Handle(Geom_Curve) profile = turned->BasisCurve();
    const double first =
        std::max(part.FirstVParameter(),
                 profile->IsPeriodic() ? -Precision::Infinite() : profile->FirstParameter());
    const double last =
        std::min(part.LastVParameter(),
                 profile->IsPeriodic() ? Precision::Infinite() : profile->LastParameter());
    return placed("revolution", turned->Axis()) + " " + spline_of(0, profile, first, last);
  }
  if (const auto patch = Handle(Geom_BSplineSurface)::DownCast(whole)) return patch_of(patch);
  return patch_of(GeomConvert::SurfaceToBSplineSurface(
      new Geom_RectangularTrimmedSurface(whole, part.FirstUParameter(), part.LastUParameter(),
                                         part.FirstVParameter(), part.LastVParameter())));
}

// A cone has two halves, and so has a torus that passes through itself. `v` tells which is meant.
std::string surface_of(const TopoDS_Face& face, const BRepAdaptor_Surface& part, double v) {
  switch (part.GetType()) {
    case GeomAbs_Plane:
      return placed("plane", part.Plane().Axis());
    case GeomAbs_Cylinder:
      return placed("cylinder", part.Cylinder().Axis(), {part.Cylinder().Radius()});
    case GeomAbs_Cone: {
      const gp_Cone cone = part.Cone();
      const double radius = cone.RefRadius() + v * std::sin(cone.SemiAngle());
      const gp_Ax1 axis = cone.Axis().Translated(gp_Vec(cone.Axis().Direction()) *
                                                 (v * std::cos(cone.SemiAngle())));
      return placed("cone", axis,
                    {std::abs(radius), radius < 0 ? -cone.SemiAngle() : cone.SemiAngle()});
    }
    case GeomAbs_Sphere:
      return placed("sphere", part.Sphere().Position().Axis(), {part.Sphere().Radius()});
    case GeomAbs_Torus: {
      const gp_Torus torus = part.Torus();
      const bool is_inner = torus.MajorRadius() + torus.MinorRadius() * std::cos(v) < 0;
      return placed("torus", torus.Axis(),
                    {is_inner ? -torus.MajorRadius() : torus.MajorRadius(), torus.MinorRadius()});
    }
    default:
      return general_surface_of(face, part);
  }
}

class Solid_text {
public:
  explicit Solid_text(const TopoDS_Solid& solid) {
    const TopoDS_Shell outer = BRepClass3d::OuterShell(solid);
    add_shell(outer, "shell outer");
    for (TopExp_Explorer shells(solid, TopAbs_SHELL); shells.More(); shells.Next()) {
      if (!shells.Current().IsSame(outer)) add_shell(shells.Current(), "shell cavity");
    }
  }

  std::vector<std::string> lines{"solid"};

private:
  int vertex_number(const TopoDS_Vertex& vertex) {
    if (vertex.IsNull()) throw Standard_Failure();
    if (!vertices_.Contains(vertex))
      lines.push_back("vertex" + text_of(0, BRep_Tool::Pnt(vertex).XYZ()));
    return vertices_.Add(vertex);
  }

  int side_number(const TopoDS_Edge& edge) {
    if (sides_.Contains(edge)) return sides_.Add(edge);
    double first = 0;
    double last = 0;
    const Handle(Geom_Curve) whole = BRep_Tool::Curve(edge, first, last);
    if (whole.IsNull()) throw Standard_Failure();
    const int from = vertex_number(TopExp::FirstVertex(edge));
    const int to = vertex_number(TopExp::LastVertex(edge));
    const BRepAdaptor_Curve curve(edge);
    lines.push_back("side " + std::to_string(from) + " " + std::to_string(to) + " " +
                    (is_straight(curve) ? "line"
                     : is_conic(curve)  ? arc_of(0, curve)
                                        : spline_of(0, whole, first, last)));
    return sides_.Add(edge);
  }

  void add_face(const TopoDS_Face& face) {
    if (BRep_Tool::Surface(face).IsNull()) throw Standard_Failure();
    std::string darts = "darts";
    for (TopExp_Explorer edges(face, TopAbs_EDGE); edges.More(); edges.Next()) {
      const TopoDS_Edge& edge = TopoDS::Edge(edges.Current());
      if (BRep_Tool::Degenerated(edge) ||
          (edge.Orientation() != TopAbs_FORWARD && edge.Orientation() != TopAbs_REVERSED))
        continue;
      darts +=
          " " + std::to_string(side_number(edge) * (edge.Orientation() == TopAbs_FORWARD ? 1 : -1));
    }
    const BRepAdaptor_Surface part(face);
    const double v = (part.FirstVParameter() + part.LastVParameter()) / 2;
    gp_Pnt point;
    gp_Vec along_u;
    gp_Vec along_v;
    part.D1((part.FirstUParameter() + part.LastUParameter()) / 2, v, point, along_u, along_v);
    const gp_Vec outward =
        along_u.Crossed(along_v) * (face.Orientation() == TopAbs_REVERSED ? -1 : 1);
    lines.push_back("face" + text_of(0, point.XYZ()) + text_of(0, outward.XYZ()) + " " +
                    surface_of(face, part, v));
    lines.push_back(std::move(darts));
  }

  void add_shell(const TopoDS_Shape& shell, const char* heading) {
    if (shell.IsNull()) throw Standard_Failure();
    lines.emplace_back(heading);
    for (TopExp_Explorer faces(shell, TopAbs_FACE); faces.More(); faces.Next())
      add_face(TopoDS::Face(faces.Current()));
  }

  TopTools_IndexedMapOfShape vertices_, sides_;
};

}  // namespace

void print_solids(const TopoDS_Shape& shape, const Edge_printer& print) {
  for (TopExp_Explorer solids(shape, TopAbs_SOLID); solids.More(); solids.Next()) {
    try {
      for (const std::string& line : Solid_text(TopoDS::Solid(solids.Current())).lines)
        print.line(line);
    } catch (const Standard_Failure&) {
      print.line("unknown");
    }
  }
  TopTools_IndexedMapOfShape loose;
  for (TopExp_Explorer edges(shape, TopAbs_EDGE, TopAbs_SOLID); edges.More(); edges.Next())
    loose.Add(edges.Current());
  print.line("loose " + std::to_string(loose.Extent()));
}

}  // namespace fleshout::occt
