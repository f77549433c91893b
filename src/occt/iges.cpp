// SPDX-License-Identifier: GPL-3.0-or-later
#include "occt/Edge_printer.h"

#include <IGESControl_Reader.hxx>
#include <IGESData_GlobalSection.hxx>
#include <IGESData_IGESEntity.hxx>
#include <IGESData_IGESModel.hxx>
#include <IGESGeom_CircularArc.hxx>
#include <IGESGeom_ConicArc.hxx>
#include <IGESGeom_Line.hxx>
#include <IGESGeom_TransformationMatrix.hxx>
#include <Interface_EntityIterator.hxx>
#include <Interface_Graph.hxx>
#include <TColStd_HArray2OfReal.hxx>
#include <gp_GTrsf.hxx>

#include <map>
#include <stdexcept>

namespace fleshout::occt {
namespace {

constexpr int associativity = 402;
constexpr int annotation_use = 1;

std::optional<Unit> unit_of(const IGESData_GlobalSection& header) {
  static const std::map<int, Unit> units{
      {1, Unit::inch},        {2, Unit::millimetre}, {4, Unit::foot}, {5, Unit::mile},
      {6, Unit::metre},       {7, Unit::kilometre},  {8, Unit::mil},  {9, Unit::micrometre},
      {10, Unit::centimetre}, {11, Unit::microinch}};
  if (const auto found = units.find(header.UnitFlag()); found != units.end()) return found->second;
  return header.UnitName().IsNull()
             ? std::nullopt
             : CGAL::Solid_reconstruction::parse_unit(header.UnitName()->ToCString());
}

// Matrices, definitions, groups, drawings, properties and views draw nothing by themselves.
bool is_structure(int type) {
  return type == 0 || type == 124 ||
         (type >= 300 && type != 408 && type != 412 && type != 414 && type != 430 && type < 500);
}

struct Context {
  bool is_part_of_another = false;
  bool is_blanked = false;
};

Context context_of(const Handle(IGESData_IGESEntity) & entity, const Interface_Graph& graph) {
  Context context{false, entity->BlankStatus() == 1};
  for (Interface_EntityIterator users = graph.Sharings(entity); users.More(); users.Next()) {
    const auto user = Handle(IGESData_IGESEntity)::DownCast(users.Value());
    if (user->TypeNumber() != associativity) context.is_part_of_another = true;
    const int form = user->FormNumber();
    const bool is_group =
        user->TypeNumber() == associativity && (form == 1 || form == 7 || form == 14 || form == 15);
    if (is_group && user->BlankStatus() == 1) context.is_blanked = true;
  }
  return context;
}

// Under a matrix that mirrors, Open CASCADE takes the other arc between the same ends. An arc is
// flat, so a matrix that does not mirror can put it in the same place.
void unmirror(const Handle(IGESData_IGESEntity) & entity) {
  const auto circle = Handle(IGESGeom_CircularArc)::DownCast(entity);
  const auto conic = Handle(IGESGeom_ConicArc)::DownCast(entity);
  if (circle.IsNull() && conic.IsNull()) return;
  const gp_GTrsf place = entity->CompoundLocation();
  if (place.VectorialPart().Determinant() >= 0) return;
  const double height = circle.IsNull() ? conic->ZPlane() : circle->ZPlane();
  const Handle(TColStd_HArray2OfReal) values = new TColStd_HArray2OfReal(1, 3, 1, 4);
  for (int row = 1; row <= 3; ++row) {
    values->SetValue(row, 1, place.Value(row, 1));
    values->SetValue(row, 2, place.Value(row, 2));
    values->SetValue(row, 3, -place.Value(row, 3));
    values->SetValue(row, 4, place.Value(row, 4) + 2 * height * place.Value(row, 3));
  }
  const Handle(IGESGeom_TransformationMatrix) matrix = new IGESGeom_TransformationMatrix;
  matrix->Init(values);
  entity->InitTransf(matrix);
}

}  // namespace

void print_iges(const char* path, const Edge_printer& print) {
  IGESControl_Reader reader;
  if (reader.ReadFile(path) != IFSelect_RetDone || reader.IGESModel()->NbEntities() == 0)
    throw std::runtime_error("it is not IGES, or is cut short");
  const Handle(IGESData_IGESModel) model = reader.IGESModel();
  IGESData_GlobalSection header = model->GlobalSection();
  if (const std::optional<Unit> unit = unit_of(header)) print.unit(*unit);
  // Coordinates are to stay as they are in the file.
  header.SetUnitFlag(2);
  header.SetCascadeUnit(1);
  header.SetScale(1);
  model->SetGlobalSection(header);
  reader.SetReadVisible(true);

  const Interface_Graph graph(model);
  for (int i = 1; i <= model->NbEntities(); ++i) {
    if (!model->IsErrorEntity(i)) unmirror(model->Entity(i));
  }
  for (int i = 1; i <= model->NbEntities(); ++i) {
    const Handle(IGESData_IGESEntity) entity = model->Entity(i);
    const int entry = model->DNum(entity);
    const int type = entity->TypeNumber();
    const Context context = context_of(entity, graph);
    if (is_structure(type)) continue;
    if (entity->UseFlag() == annotation_use || (type >= 200 && type < 300) ||
        (type == 106 && entity->FormNumber() >= 20 && entity->FormNumber() <= 40)) {
      print.ignored("annotation entities");
    } else if (context.is_part_of_another) {
      continue;
    } else if (context.is_blanked) {
      print.ignored("blanked entities");
    } else if (model->IsErrorEntity(i)) {
      throw std::runtime_error("directory entry " + std::to_string(entry) + " is malformed");
    } else if (const auto line = Handle(IGESGeom_Line)::DownCast(entity);
               !line.IsNull() && entity->FormNumber() == 0) {
      // Converting it would compute its ends anew, and round them.
      print.segment(entry, line->TransformedStartPoint(), line->TransformedEndPoint());
      print.line("loose 1");
    } else if (type != 116 && reader.TransferEntity(entity)) {
      print.shape(reader.Shape(reader.NbShapes()), [&](const TopoDS_Edge&) { return entry; });
    } else {
      print.ignored("entities of type " + std::to_string(type));
    }
  }
}

}  // namespace fleshout::occt
