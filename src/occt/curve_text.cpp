// SPDX-License-Identifier: GPL-3.0-or-later
#include "occt/curve_text.h"

#include <GeomConvert.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BezierCurve.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <Precision.hxx>
#include <gp_Circ.hxx>
#include <gp_Elips.hxx>
#include <gp_Lin.hxx>

#include <algorithm>
#include <array>
#include <charconv>
#include <stdexcept>

namespace fleshout::occt {
namespace {

bool are_on_chord(const NCollection_Array1<gp_Pnt>& poles) {
  if (poles.First().Distance(poles.Last()) <= Precision::Confusion()) return false;
  const gp_Lin chord(poles.First(), gp_Vec(poles.First(), poles.Last()));
  return std::all_of(poles.begin(), poles.end(), [&](const gp_Pnt& pole) {
    return chord.Distance(pole) <= Precision::Confusion();
  });
}

}  // namespace

bool is_conic(const BRepAdaptor_Curve& curve) {
  return curve.GetType() == GeomAbs_Circle || curve.GetType() == GeomAbs_Ellipse;
}

bool is_straight(const BRepAdaptor_Curve& curve) {
  if (curve.GetType() == GeomAbs_BSplineCurve) return are_on_chord(curve.BSpline()->Poles());
  if (curve.GetType() == GeomAbs_BezierCurve) return are_on_chord(curve.Bezier()->Poles());
  return curve.GetType() == GeomAbs_Line;
}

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

std::string spline_of(int entity, const Handle(Geom_Curve) & whole, double first, double last) {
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

}  // namespace fleshout::occt
