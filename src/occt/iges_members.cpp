// SPDX-License-Identifier: GPL-3.0-or-later
#include "occt/iges_members.h"

#include "occt/placing.h"

#include <IGESBasic_Group.hxx>
#include <IGESBasic_SingularSubfigure.hxx>
#include <IGESBasic_SubfigureDef.hxx>
#include <IGESDraw_CircArraySubfigure.hxx>
#include <IGESDraw_RectArraySubfigure.hxx>
#include <IGESGeom_CompositeCurve.hxx>
#include <IGESSolid_SolidInstance.hxx>
#include <gp_Pnt.hxx>

namespace fleshout::occt {
namespace {

using Visit = std::function<void(const Iges_entity&, const gp_GTrsf&)>;

// Its list names either the positions that are shown, or those that are not.
template <class Array>
bool is_shown(const Array& array, long position) {
  for (int i = 1; i <= array.ListCount(); ++i) {
    if (array.ListPosition(i) == position) return !array.DoDontFlag();
  }
  return array.ListCount() == 0 || array.DoDontFlag();
}

// The positions are counted up each column in turn.
void visit_array(const IGESDraw_RectArraySubfigure& array, const Visit& visit) {
  const gp_GTrsf frame = similarity(array.LowerLeftCorner().XYZ(), 1, array.RotationAngle());
  const double scale = array.ScaleFactor() == 0 ? 1 : array.ScaleFactor();
  for (int column = 0; column < array.NbColumns(); ++column) {
    for (int row = 0; row < array.NbRows(); ++row) {
      const gp_XYZ step(column * array.ColumnSeparation(), row * array.RowSeparation(), 0);
      if (is_shown(array, long{column} * array.NbRows() + row + 1))
        visit(array.BaseEntity(), product(frame, similarity(step, scale)));
    }
  }
}

void visit_array(const IGESDraw_CircArraySubfigure& array, const Visit& visit) {
  for (int i = 0; i < array.NbLocations(); ++i) {
    const double angle = array.StartAngle() + i * array.DeltaAngle();
    const gp_XYZ step = gp_XYZ(std::cos(angle), std::sin(angle), 0) * array.CircleRadius();
    if (is_shown(array, i + 1))
      visit(array.BaseEntity(), similarity(array.CenterPoint().XYZ() + step));
  }
}

template <class Kind>
const Kind* as(const Iges_entity& entity) {
  return dynamic_cast<const Kind*>(entity.get());
}

}  // namespace

bool has_members(const Iges_entity& entity) {
  const int type = entity->TypeNumber();
  return as<IGESBasic_Group>(entity) != nullptr || type == 102 || type == 308 || type == 408 ||
         type == 412 || type == 414 || type == 430;
}

void for_each_member(const Iges_entity& entity, const Visit& visit) {
  const gp_GTrsf in_place = similarity({});
  if (const auto* group = as<IGESBasic_Group>(entity)) {
    for (int i = 1; i <= group->NbEntities(); ++i) visit(group->Entity(i), in_place);
  } else if (const auto* chain = as<IGESGeom_CompositeCurve>(entity)) {
    for (int i = 1; i <= chain->NbCurves(); ++i) visit(chain->Curve(i), in_place);
  } else if (const auto* figure = as<IGESBasic_SubfigureDef>(entity)) {
    for (int i = 1; i <= figure->NbEntities(); ++i) visit(figure->AssociatedEntity(i), in_place);
  } else if (const auto* copy = as<IGESBasic_SingularSubfigure>(entity)) {
    const double scale =
        copy->HasScaleFactor() && copy->ScaleFactor() != 0 ? copy->ScaleFactor() : 1;
    visit(copy->Subfigure(), similarity(copy->Translation(), scale));
  } else if (const auto* solid = as<IGESSolid_SolidInstance>(entity)) {
    visit(solid->Entity(), in_place);
  } else if (const auto* grid = as<IGESDraw_RectArraySubfigure>(entity)) {
    visit_array(*grid, visit);
  } else if (const auto* ring = as<IGESDraw_CircArraySubfigure>(entity)) {
    visit_array(*ring, visit);
  }
}

}  // namespace fleshout::occt
