// SPDX-License-Identifier: GPL-3.0-or-later
#include "occt/step_mapping.h"

#include "occt/placing.h"

#include <Interface_EntityIterator.hxx>
#include <Interface_Graph.hxx>
#include <StepData_StepModel.hxx>
#include <StepGeom_Axis2Placement3d.hxx>
#include <StepGeom_CartesianPoint.hxx>
#include <StepGeom_CartesianTransformationOperator3d.hxx>
#include <StepGeom_Direction.hxx>
#include <StepRepr_MappedItem.hxx>
#include <StepRepr_RepresentationMap.hxx>
#include <StepShape_ShapeRepresentation.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>

#include <optional>
#include <set>
#include <stdexcept>

namespace fleshout::occt {
namespace {

using Operator = StepGeom_CartesianTransformationOperator3d;

std::optional<gp_XYZ> direction_of(const Handle(StepGeom_Direction) & given) {
  if (given.IsNull() || given->NbDirectionRatios() != 3) return std::nullopt;
  return gp_XYZ(given->DirectionRatiosValue(1), given->DirectionRatiosValue(2),
                given->DirectionRatiosValue(3));
}

// By the function base_axis of ISO 10303-42. Without a second axis it is right-handed.
gp_GTrsf frame_of(const Handle(StepGeom_CartesianPoint) & origin,
                  const Handle(StepGeom_Direction) & first,
                  const Handle(StepGeom_Direction) & second,
                  const Handle(StepGeom_Direction) & third, double scale) {
  const gp_XYZ z = direction_of(third).value_or(gp_XYZ(0, 0, 1)).Normalized();
  const bool is_along_x = z.Y() == 0 && z.Z() == 0;
  const gp_XYZ toward =
      direction_of(first).value_or(is_along_x ? gp_XYZ(0, 1, 0) : gp_XYZ(1, 0, 0));
  const gp_XYZ x = (toward - z * toward.Dot(z)).Normalized();
  const gp_XYZ left = z.Crossed(x);
  const gp_XYZ y = direction_of(second).value_or(left).Dot(left) < 0 ? left.Reversed() : left;
  return {gp_Mat(x * scale, y * scale, z * scale),
          gp_XYZ(origin->CoordinatesValue(1), origin->CoordinatesValue(2),
                 origin->CoordinatesValue(3))};
}

gp_GTrsf place_of(const Operator& given) {
  return frame_of(given.LocalOrigin(), given.Axis1(), given.Axis2(), given.Axis3(),
                  given.HasScale() ? given.Scale() : 1);
}

class Mapping {
public:
  Mapping(STEPControl_Reader& reader, bool has_one_unit)
      : reader_(reader), has_one_unit_(has_one_unit) {}

  // Those within it come first.
  void convert(const Handle(StepRepr_MappedItem) & item) {
    if (item.IsNull() || item->MappingSource().IsNull() || !seen_.insert(item.get()).second) return;
    const auto shape = Handle(StepShape_ShapeRepresentation)::DownCast(
        item->MappingSource()->MappedRepresentation());
    if (shape.IsNull()) return;
    for (int i = 1; i <= shape->NbItems(); ++i)
      convert(Handle(StepRepr_MappedItem)::DownCast(shape->ItemsValue(i)));
    const auto target = Handle(Operator)::DownCast(item->MappingTarget());
    if (target.IsNull() || target->LocalOrigin().IsNull()) return;
    if (!has_one_unit_) fail(target, "in a file with several units");
    gp_GTrsf place = place_of(*target);
    const auto origin =
        Handle(StepGeom_Axis2Placement3d)::DownCast(item->MappingSource()->MappingOrigin());
    if (!origin.IsNull() && !origin->Location().IsNull())
      place = product(
          place,
          frame_of(origin->Location(), origin->RefDirection(), {}, origin->Axis(), 1).Inverted());
    if (!reader_.TransferEntity(shape)) return;
    TransferBRep::SetShapeResult(reader_.WS()->TransferReader()->TransientProcess(), item,
                                 transformed(reader_.Shape(reader_.NbShapes()), place));
  }

  void check_other_uses(const Handle(Operator) & given) const {
    if (given.IsNull() || given->LocalOrigin().IsNull()) return;
    const gp_GTrsf place = place_of(*given);
    if (is_rigid(place) && place.VectorialPart().Determinant() > 0) return;
    for (Interface_EntityIterator users = reader_.WS()->Graph().Sharings(given); users.More();
         users.Next()) {
      if (Handle(StepRepr_MappedItem)::DownCast(users.Value()).IsNull() &&
          Handle(StepRepr_Representation)::DownCast(users.Value()).IsNull())
        fail(given, "that scales or mirrors something other than a MAPPED_ITEM");
    }
  }

private:
  [[noreturn]] void fail(const Handle(Operator) & given, const std::string& reason) const {
    throw std::runtime_error("entity " + std::to_string(reader_.StepModel()->IdentLabel(given)) +
                             " is a CARTESIAN_TRANSFORMATION_OPERATOR " + reason +
                             ", which cannot be applied");
  }

  STEPControl_Reader& reader_;
  bool has_one_unit_;
  std::set<const StepRepr_MappedItem*> seen_;
};

}  // namespace

void convert_mapped_items(STEPControl_Reader& reader, bool has_one_unit) {
  Mapping mapping(reader, has_one_unit);
  const Handle(StepData_StepModel) model = reader.StepModel();
  for (int i = 1; i <= model->NbEntities(); ++i) {
    mapping.check_other_uses(Handle(Operator)::DownCast(model->Value(i)));
    mapping.convert(Handle(StepRepr_MappedItem)::DownCast(model->Value(i)));
  }
  reader.ClearShapes();
}

}  // namespace fleshout::occt
