// SPDX-License-Identifier: GPL-3.0-or-later
#include "occt/Edge_printer.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRep_Tool.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BezierCurve.hxx>
#include <Precision.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedDataMapOfShapeListOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Vertex.hxx>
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
  std::string text = "edge " + std::to_string(entity);
  for (const double coordinate : {from.X(), from.Y(), from.Z(), to.X(), to.Y(), to.Z()}) {
    if (!(std::abs(coordinate) < 1e99))
      throw std::runtime_error("entity " + std::to_string(entity) +
                               " has a coordinate that is too large to hold");
    std::array<char, 32> digits{};
    text.append(1, ' ').append(digits.data(),
                               std::to_chars(digits.begin(), digits.end(), coordinate).ptr);
  }
  line(text);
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
    if (curve.GetType() != GeomAbs_BSplineCurve || curve.Degree() != 1)
      return ignored("curved edges");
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

void Edge_printer::shape(const TopoDS_Shape& shape,
                         const std::function<int(const TopoDS_Edge&)>& entity_of) const {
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
