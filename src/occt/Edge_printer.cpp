// SPDX-License-Identifier: GPL-3.0-or-later
#include "occt/Edge_printer.h"

#include "occt/curve_text.h"
#include "occt/solids.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRep_Tool.hxx>

#include <GeomLib_IsPlanarSurface.hxx>
#include <Geom_BSplineCurve.hxx>

#include <Precision.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_IndexedDataMapOfShapeListOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Vertex.hxx>

#include <gp_Pln.hxx>

#include <algorithm>

#include <stdexcept>

namespace fleshout::occt {
namespace {

// Null if its edges can stand for it.
const char* unsupported_kind_of(const TopoDS_Face& face) {
  switch (BRepAdaptor_Surface(face, /*R=*/false).GetType()) {
    case GeomAbs_Plane:
    case GeomAbs_Cylinder:
    case GeomAbs_Cone:
    case GeomAbs_SurfaceOfExtrusion:
      return nullptr;
    case GeomAbs_Sphere:
      return "a sphere";
    case GeomAbs_Torus:
      return "a torus";
    case GeomAbs_SurfaceOfRevolution:
      return "a surface of revolution";
    default:
      return GeomLib_IsPlanarSurface(BRep_Tool::Surface(face), 1e-6).IsPlanar()
                 ? nullptr
                 : "a free-form surface";
  }
}

// A modeller may divide a flat face. The line between the parts is no edge of the solid's shape.
bool is_seam(const TopTools_ListOfShape& faces) {
  if (faces.Extent() != 2) return false;
  const BRepAdaptor_Surface first(TopoDS::Face(faces.First()), /*R=*/false);
  const BRepAdaptor_Surface second(TopoDS::Face(faces.Last()), /*R=*/false);
  return first.GetType() == GeomAbs_Plane && second.GetType() == GeomAbs_Plane &&
         first.Plane().Axis().IsParallel(second.Plane().Axis(), Precision::Angular());
}

}  // namespace

void Edge_printer::line(std::string text) const {
  std::replace_if(
      text.begin(), text.end(), [](char c) { return c < ' ' || c > '~' || c == '#' || c == '\\'; },
      ' ');
  if (std::fputs((text + '\n').c_str(), out_) < 0) throw std::runtime_error("the output is closed");
}

void Edge_printer::segment(int entity, const gp_Pnt& from, const gp_Pnt& to) const {
  line("edge " + std::to_string(entity) + text_of(entity, from.XYZ()) + text_of(entity, to.XYZ()));
}

void Edge_printer::edge(int entity, const TopoDS_Edge& edge) const {
  if (BRep_Tool::Degenerated(edge)) return;
  const TopoDS_Vertex first = TopExp::FirstVertex(edge);
  const TopoDS_Vertex last = TopExp::LastVertex(edge);
  if (first.IsNull() || last.IsNull() || !BRep_Tool::IsGeometric(edge))
    return ignored("curves without ends");
  const BRepAdaptor_Curve curve(edge);
  gp_Pnt from = BRep_Tool::Pnt(first);
  if (!is_straight(curve)) {
    if (is_conic(curve)) return line(arc_of(entity, curve));
    if (curve.GetType() != GeomAbs_BSplineCurve || curve.Degree() != 1) {
      double start = 0;
      double end = 0;
      const Handle(Geom_Curve) whole = BRep_Tool::Curve(edge, start, end);
      return whole.IsNull() ? ignored("curves that are given only within a face")
                            : line(spline_of(entity, whole, start, end));
    }
    const Handle(Geom_BSplineCurve) polyline = curve.BSpline();
    for (const double knot : polyline->Knots()) {
      if (knot <= curve.FirstParameter() + Precision::PConfusion() ||
          knot >= curve.LastParameter() - Precision::PConfusion())
        continue;
      segment(entity, from, polyline->Value(knot));
      from = polyline->Value(knot);
    }
  }
  segment(entity, from, BRep_Tool::Pnt(last));
}

void Edge_printer::unsupported_faces(const TopoDS_Shape& shape) const {
  for (TopExp_Explorer faces(shape, TopAbs_FACE); faces.More(); faces.Next()) {
    const TopoDS_Face& face = TopoDS::Face(faces.Current());
    const char* const kind =
        BRep_Tool::Surface(face).IsNull() ? nullptr : unsupported_kind_of(face);
    if (kind == nullptr) continue;
    const BRepAdaptor_Surface surface(face);
    const gp_Pnt middle = surface.Value((surface.FirstUParameter() + surface.LastUParameter()) / 2,
                                        (surface.FirstVParameter() + surface.LastVParameter()) / 2);
    line("surface" + text_of(0, middle.XYZ()) + " " + kind);
  }
}

void Edge_printer::shape(const TopoDS_Shape& shape,
                         const std::function<int(const TopoDS_Edge&)>& entity_of) const {
  unsupported_faces(shape);
  print_solids(shape, *this);
  TopTools_IndexedDataMapOfShapeListOfShape faces_at;
  TopExp::MapShapesAndAncestors(shape, TopAbs_EDGE, TopAbs_FACE, faces_at);
  for (int i = 1; i <= faces_at.Extent(); ++i) {
    if (is_seam(faces_at(i))) {
      ignored("seams between faces in one plane");
    } else {
      edge(entity_of(TopoDS::Edge(faces_at.FindKey(i))), TopoDS::Edge(faces_at.FindKey(i)));
    }
  }
}

}  // namespace fleshout::occt
