// SPDX-License-Identifier: GPL-3.0-or-later
#include "occt/Edge_printer.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRep_Tool.hxx>
#include <GeomConvert.hxx>
#include <GeomLib_IsPlanarSurface.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BezierCurve.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <Precision.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_IndexedDataMapOfShapeListOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Vertex.hxx>
#include <gp_Elips.hxx>
#include <gp_Lin.hxx>
#include <gp_Pln.hxx>

#include <algorithm>
#include <array>
#include <charconv>
#include <stdexcept>

namespace fleshout::occt {
namespace {

bool are_on_chord(const TColgp_Array1OfPnt& poles) {
  if (poles.First().Distance(poles.Last()) <= Precision::Confusion()) return false;
  const gp_Lin chord(poles.First(), gp_Vec(poles.First(), poles.Last()));
  return std::all_of(poles.begin(), poles.end(), [&](const gp_Pnt& pole) {
    return chord.Distance(pole) <= Precision::Confusion();
  });
}

bool is_straight(const BRepAdaptor_Curve& curve) {
  if (curve.GetType() == GeomAbs_BSplineCurve) return are_on_chord(curve.BSpline()->Poles());
  if (curve.GetType() == GeomAbs_BezierCurve) return are_on_chord(curve.Bezier()->Poles());
  return curve.GetType() == GeomAbs_Line;
}

// Each with a space before it.
std::string text_of(int entity, std::initializer_list<double> numbers) {
  std::string text;
  for (const double number : numbers) {
    if (!(std::abs(number) < 1e99))
      throw std::runtime_error("entity " + std::to_string(entity) +
                               " has a coordinate that is too large to hold");
    std::array<char, 32> digits{};
    text.append(1, ' ').append(digits.data(),
                               std::to_chars(digits.begin(), digits.end(), number).ptr);
  }
  return text;
}

std::string text_of(int entity, const gp_XYZ& point) {
  return text_of(entity, {point.X(), point.Y(), point.Z()});
}

std::string arc_of(int entity, const BRepAdaptor_Curve& curve) {
  const gp_Elips ellipse =
      curve.GetType() == GeomAbs_Ellipse
          ? curve.Ellipse()
          : gp_Elips(curve.Circle().Position(), curve.Circle().Radius(), curve.Circle().Radius());
  return "arc " + std::to_string(entity) + text_of(entity, ellipse.Location().XYZ()) +
         text_of(entity, ellipse.XAxis().Direction().XYZ() * ellipse.MajorRadius()) +
         text_of(entity, ellipse.YAxis().Direction().XYZ() * ellipse.MinorRadius()) +
         text_of(entity, {curve.FirstParameter(),
                          std::min(curve.LastParameter() - curve.FirstParameter(), 2 * M_PI)});
}

std::string spline_of(int entity, const TopoDS_Edge& edge) {
  double first = 0;
  double last = 0;
  const Handle(Geom_Curve) whole = BRep_Tool::Curve(edge, first, last);
  if (whole.IsNull()) return "ignored curves that are given only within a face";
  const Handle(Geom_BSplineCurve) spline =
      GeomConvert::CurveToBSplineCurve(new Geom_TrimmedCurve(whole, first, last));
  spline->SetNotPeriodic();
  std::string text = "spline " + std::to_string(entity) + " " + std::to_string(spline->Degree()) +
                     " " + std::to_string(spline->NbPoles());
  for (int i = 1; i <= spline->NbPoles(); ++i)
    text += text_of(entity, spline->Pole(i).XYZ()) + text_of(entity, {spline->Weight(i)});
  for (const double knot : spline->KnotSequence()) text += text_of(entity, {knot});
  return text;
}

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
    if (curve.GetType() == GeomAbs_Circle || curve.GetType() == GeomAbs_Ellipse)
      return line(arc_of(entity, curve));
    if (curve.GetType() != GeomAbs_BSplineCurve || curve.Degree() != 1)
      return line(spline_of(entity, edge));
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
