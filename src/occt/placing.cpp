// SPDX-License-Identifier: GPL-3.0-or-later
#include "occt/placing.h"

#include <BRepBuilderAPI_GTransform.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <IGESData_ToolLocation.hxx>

#include <cmath>

namespace fleshout::occt {
namespace {

// Open CASCADE's IGES reader takes a matrix for a rotation within this.
constexpr double rounded_matrix = 1e-4;

bool is_identity(const gp_GTrsf& place) {
  for (int row = 1; row <= 3; ++row) {
    for (int column = 1; column <= 4; ++column) {
      if (place.Value(row, column) != (row == column ? 1 : 0)) return false;
    }
  }
  return true;
}

}  // namespace

gp_GTrsf product(const gp_GTrsf& outer, const gp_GTrsf& inner) {
  return {outer.VectorialPart() * inner.VectorialPart(),
          inner.TranslationPart().Multiplied(outer.VectorialPart()) + outer.TranslationPart()};
}

gp_GTrsf similarity(const gp_XYZ& step, double scale, double angle) {
  const double cosine = scale * std::cos(angle);
  const double sine = scale * std::sin(angle);
  return {gp_Mat(cosine, -sine, 0, sine, cosine, 0, 0, 0, scale), step};
}

bool is_rigid(const gp_GTrsf& place) {
  gp_Trsf similar;
  return IGESData_ToolLocation::ConvertLocation(rounded_matrix, place, similar) &&
         std::abs(std::abs(similar.ScaleFactor()) - 1) < rounded_matrix;
}

TopoDS_Shape transformed(const TopoDS_Shape& shape, const gp_GTrsf& place) {
  if (is_identity(place)) return shape;
  gp_Trsf similar;
  if (!IGESData_ToolLocation::ConvertLocation(rounded_matrix, place, similar))
    return BRepBuilderAPI_GTransform(shape, place, /*Copy=*/true).Shape();
  const auto at = [&](int row, int column) { return place.Value(row, column); };
  similar.SetValues(at(1, 1), at(1, 2), at(1, 3), at(1, 4), at(2, 1), at(2, 2), at(2, 3), at(2, 4),
                    at(3, 1), at(3, 2), at(3, 3), at(3, 4));
  return BRepBuilderAPI_Transform(shape, similar, true).Shape();
}

}  // namespace fleshout::occt
