// SPDX-License-Identifier: GPL-3.0-or-later
#include "occt/iges_mending.h"

#include "occt/placing.h"

#include <IGESData_IGESEntity.hxx>
#include <IGESGeom_CircularArc.hxx>
#include <IGESGeom_ConicArc.hxx>
#include <IGESGeom_Line.hxx>
#include <IGESGeom_TransformationMatrix.hxx>
#include <TColStd_HArray2OfReal.hxx>
#include <gp_Pnt2d.hxx>

#include <fstream>
#include <stdexcept>

namespace fleshout::occt {
namespace {

void set_place(const Handle(IGESData_IGESEntity) & entity, const gp_GTrsf& place) {
  const Handle(TColStd_HArray2OfReal) values = new TColStd_HArray2OfReal(1, 3, 1, 4);
  for (int row = 1; row <= 3; ++row) {
    for (int column = 1; column <= 4; ++column)
      values->SetValue(row, column, place.Value(row, column));
  }
  const Handle(IGESGeom_TransformationMatrix) matrix = new IGESGeom_TransformationMatrix;
  matrix->Init(values);
  entity->InitTransf(matrix);
}

// Open CASCADE takes the x-axis for the long one.
void lay_ellipse_flat(const Handle(IGESGeom_ConicArc) & conic) {
  double a = 0, b = 0, c = 0, d = 0, e = 0, f = 0;  // NOLINT(readability-isolate-declaration)
  conic->Equation(a, b, c, d, e, f);
  const double determinant = 4 * a * c - b * b;
  if (!(determinant > 0) || (b == 0 && d == 0 && e == 0 && std::abs(a) <= std::abs(c))) return;
  const gp_XY centre((b * e - 2 * c * d) / determinant, (b * d - 2 * a * e) / determinant);
  const double sign = a > 0 ? 1 : -1;
  const double angle = std::atan2(-sign * b, sign * (c - a)) / 2;
  const gp_XY along(std::cos(angle), std::sin(angle));
  const auto local = [&](const gp_Pnt2d& point) {
    return gp_XY(along.Dot(point.XY() - centre), along.Crossed(point.XY() - centre));
  };
  const double spread = std::hypot(a - c, b);
  const gp_GTrsf place =
      product(own_place_of(conic), similarity({centre.X(), centre.Y(), 0}, 1, angle));
  conic->Init((sign * (a + c) - spread) / 2, 0, (sign * (a + c) + spread) / 2, 0, 0,
              sign * (f + (d * centre.X() + e * centre.Y()) / 2), conic->ZPlane(),
              local(conic->StartPoint()), local(conic->EndPoint()));
  conic->OwnCorrect();
  set_place(conic, place);
}

// Under a matrix that mirrors, Open CASCADE takes the other arc between the same ends. An arc is
// flat, so a matrix that does not mirror can put it in the same place.
void unmirror(const Handle(IGESData_IGESEntity) & arc, double height) {
  const gp_GTrsf place = own_place_of(arc);
  if (place.VectorialPart().Determinant() < 0)
    set_place(arc, product(place, {gp_Mat(1, 0, 0, 0, 1, 0, 0, 0, -1), gp_XYZ(0, 0, 2 * height)}));
}

// Open CASCADE forgets the form of a line, which says whether it has ends. That is the last digit
// of the fifth field on the second line of its directory entry.
void restore_line_forms(const char* path, const IGESData_IGESModel& model) {
  constexpr std::size_t width = 80, section_column = 72, form_column = 39;
  std::ifstream file(path);
  int count = 0;
  for (std::string text; std::getline(file, text);) {
    for (std::size_t at = 0; at + section_column < text.size(); at += width) {
      if (text[at + section_column] != 'D' || ++count % 2 != 0 || count / 2 > model.NbEntities())
        continue;
      const auto line = Handle(IGESGeom_Line)::DownCast(model.Entity(count / 2));
      const char form = text[at + form_column];
      if (!line.IsNull() && (form == '1' || form == '2')) line->SetInfinite(form - '0');
    }
  }
}

}  // namespace

gp_GTrsf own_place_of(const Handle(IGESData_IGESEntity) & entity) {
  constexpr int longest_chain = 100;
  gp_GTrsf place = similarity({});
  int length = 0;
  for (auto matrix = Handle(IGESGeom_TransformationMatrix)::DownCast(entity->Transf());
       !matrix.IsNull();
       matrix = Handle(IGESGeom_TransformationMatrix)::DownCast(matrix->Transf())) {
    if (++length > longest_chain)
      throw std::runtime_error("its matrices refer to each other without end");
    const auto column = [&](int j) {
      return gp_XYZ(matrix->Data(1, j), matrix->Data(2, j), matrix->Data(3, j));
    };
    place = product({gp_Mat(column(1), column(2), column(3)), column(4)}, place);
  }
  return place;
}

void mend_iges(const char* path, const Handle(IGESData_IGESModel) & model) {
  restore_line_forms(path, *model);
  for (int i = 1; i <= model->NbEntities(); ++i) {
    const Handle(IGESData_IGESEntity) entity = model->Entity(i);
    if (model->IsErrorEntity(i)) continue;
    if (entity->HasTransf() && entity->Transf()->HasTransf())
      set_place(entity, own_place_of(entity));
    if (const auto circle = Handle(IGESGeom_CircularArc)::DownCast(entity); !circle.IsNull())
      unmirror(circle, circle->ZPlane());
    if (const auto conic = Handle(IGESGeom_ConicArc)::DownCast(entity); !conic.IsNull()) {
      lay_ellipse_flat(conic);
      unmirror(conic, conic->ZPlane());
    }
  }
}

}  // namespace fleshout::occt
