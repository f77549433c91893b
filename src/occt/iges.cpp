// SPDX-License-Identifier: GPL-3.0-or-later
// IGES: the entities that a model shows, each in its place.

#include "occt/Edge_printer.h"
#include "occt/iges_members.h"
#include "occt/iges_mending.h"
#include "occt/placing.h"

#include <IGESControl_Reader.hxx>
#include <IGESData_GlobalSection.hxx>
#include <IGESData_TransfEntity.hxx>
#include <IGESDraw_CircArraySubfigure.hxx>
#include <IGESGeom_CurveOnSurface.hxx>
#include <IGESGeom_Line.hxx>
#include <Interface_EntityIterator.hxx>
#include <Interface_Graph.hxx>

#include <map>
#include <set>
#include <stdexcept>

namespace fleshout::occt {
namespace {

constexpr int associativity = 402;
constexpr int geometry_use = 0, annotation_use = 1, construction_use = 6;
constexpr int deepest_nesting = 100;
constexpr std::size_t most_copies = 10'000'000;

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

// Matrices, definitions, associations, drawings, properties and views draw nothing by themselves.
bool is_structure(const Iges_entity& entity) {
  const int type = entity->TypeNumber();
  return type == 0 || type == 123 || type == 124 ||
         (type >= 300 && type < 500 && type != 416 && type != 420 && !has_members(entity));
}

bool is_curve(const Iges_entity& entity) {
  static const std::set<int> types{100, 102, 104, 106, 110, 112, 126, 130};
  return types.count(entity->TypeNumber()) != 0;
}

// Empty if it is part of the shape.
std::string reason_to_leave_out(const Iges_entity& entity) {
  static const std::set<int> marks{116, 125, 132, 134, 190};
  const int type = entity->TypeNumber();
  const int form = entity->FormNumber();
  if (entity->UseFlag() == annotation_use || (type >= 200 && type < 300) ||
      (type == 106 && form >= 20 && form <= 40))
    return "annotation entities";
  if (entity->UseFlag() == construction_use) return "construction entities";
  if (type == 110 && form != 0) return "lines without ends";
  if (marks.count(type) != 0 || (type == 108 && form == 0) || (type == 106 && form <= 3))
    return "entities of type " + std::to_string(type);
  return "";
}

class Iges_printer {
public:
  Iges_printer(IGESControl_Reader& reader, const Edge_printer& print)
      : reader_(reader), model_(reader.IGESModel()), graph_(model_), print_(print) {}

  void print_all(const gp_GTrsf& place) {
    // Open CASCADE's graph lacks the link from a circular array to its base.
    std::set<const IGESData_IGESEntity*> bases;
    for (int i = 1; i <= model_->NbEntities(); ++i) {
      const auto array = Handle(IGESDraw_CircArraySubfigure)::DownCast(model_->Entity(i));
      if (!array.IsNull()) bases.insert(array->BaseEntity().get());
    }
    for (int i = 1; i <= model_->NbEntities(); ++i) {
      if (stands_alone(model_->Entity(i)) && bases.count(model_->Entity(i).get()) == 0)
        print(model_->Entity(i), place, nullptr, 0);
    }
  }

private:
  [[noreturn]] void fail(const Iges_entity& entity, const std::string& reason) const {
    throw std::runtime_error("directory entry " + std::to_string(model_->DNum(entity)) + " " +
                             reason);
  }

  // Programs often mark parts as independent, so that mark counts only for a curve that another
  // entity is merely built on.
  bool stands_alone(const Iges_entity& entity) const {
    constexpr int subfigure = 308;
    const bool is_independent_curve = is_curve(entity) && entity->SubordinateStatus() % 2 == 0 &&
                                      entity->UseFlag() == geometry_use;
    for (Interface_EntityIterator users = graph_.Sharings(entity); users.More(); users.Next()) {
      const auto user = Iges_entity::DownCast(users.Value());
      const int type = user->TypeNumber();
      const auto on_surface = Handle(IGESGeom_CurveOnSurface)::DownCast(user);
      const bool is_built_on = on_surface.IsNull() ? type < 141 : on_surface->CurveUV() != entity;
      if (has_members(user) || (type != associativity && !(is_independent_curve && is_built_on)))
        return false;
    }
    return entity->TypeNumber() != subfigure;
  }

  void print(const Iges_entity& entity, const gp_GTrsf& outer, const IGESData_IGESEntity* owner,
             int depth) {
    if (entity.IsNull() || is_structure(entity)) return;
    if (const std::string reason = reason_to_leave_out(entity); !reason.empty())
      return print_.ignored(reason);
    // The pieces of a curve are blanked so that they do not show twice.
    const bool is_piece = owner != nullptr && owner->TypeNumber() == 102;
    if (entity->BlankStatus() == 1 && !is_piece && entity->TypeNumber() != 308)
      return print_.ignored("blanked entities");
    if (model_->IsErrorEntity(model_->Number(entity))) fail(entity, "is malformed");
    if (depth > deepest_nesting || ++copies_ > most_copies)
      fail(entity, "is nested or repeated beyond the limit");
    const gp_GTrsf own = own_place_of(entity);
    const gp_GTrsf place = product(outer, own);
    const int entry = model_->DNum(entity);
    if (has_members(entity)) {
      for_each_member(entity, [&](const Iges_entity& member, const gp_GTrsf& within) {
        print(member, product(place, within), entity.get(), depth + 1);
      });
    } else if (const auto line = Handle(IGESGeom_Line)::DownCast(entity); !line.IsNull()) {
      // Converting it would compute its ends anew, and round them.
      const auto at = [&](const gp_Pnt& end) {
        return product(place, similarity(end.XYZ())).TranslationPart();
      };
      print_.segment(entry, at(line->StartPoint()), at(line->EndPoint()));
      print_.line("loose 1");
    } else {
      print_.shape(transformed(shape_of(entity), is_rigid(own) ? outer : place),
                   [&](const TopoDS_Edge&) { return entry; });
    }
  }

  // Under its own matrix if that is rigid. Open CASCADE would pass over any other.
  const TopoDS_Shape& shape_of(const Iges_entity& entity) {
    TopoDS_Shape& shape = shapes_[entity.get()];
    if (!shape.IsNull()) return shape;
    check_parts(entity, 0);
    const Handle(IGESData_TransfEntity) matrix = entity->Transf();
    if (!is_rigid(own_place_of(entity))) entity->InitTransf({});
    if (!reader_.TransferEntity(entity))
      fail(entity,
           "is of type " + std::to_string(entity->TypeNumber()) + ", and cannot be converted");
    entity->InitTransf(matrix);
    return shape = reader_.Shape(reader_.NbShapes());
  }

  void check_parts(const Iges_entity& entity, int depth) {
    if (depth > deepest_nesting) fail(entity, "is nested beyond the limit");
    for (Interface_EntityIterator parts = graph_.Shareds(entity); parts.More(); parts.Next()) {
      const auto part = Iges_entity::DownCast(parts.Value());
      if (is_structure(part) || !checked_.insert(part.get()).second) continue;
      if (!is_rigid(own_place_of(part)))
        fail(part,
             "is part of a surface, and has a matrix that stretches, which cannot be applied");
      check_parts(part, depth + 1);
    }
  }

  IGESControl_Reader& reader_;
  Handle(IGESData_IGESModel) model_;
  Interface_Graph graph_;
  const Edge_printer& print_;
  std::map<const IGESData_IGESEntity*, TopoDS_Shape> shapes_;
  std::set<const IGESData_IGESEntity*> checked_;
  std::size_t copies_ = 0;
};

}  // namespace

void print_iges(const char* path, const Edge_printer& print) {
  IGESControl_Reader reader;
  if (reader.ReadFile(path) != IFSelect_RetDone || reader.IGESModel()->NbEntities() == 0)
    throw std::runtime_error("it is not IGES, or is cut short");
  const Handle(IGESData_IGESModel) model = reader.IGESModel();
  IGESData_GlobalSection header = model->GlobalSection();
  if (const std::optional<Unit> unit = unit_of(header)) print.unit(*unit);
  // The scale is that of the model to the real part.
  const gp_GTrsf to_true_size = similarity({}, header.Scale() > 0 ? 1 / header.Scale() : 1);
  // Coordinates are to stay in the unit of the file.
  header.SetUnitFlag(2);
  header.SetCascadeUnit(1);
  header.SetScale(1);
  model->SetGlobalSection(header);
  mend_iges(path, model);
  Iges_printer(reader, print).print_all(to_true_size);
}

}  // namespace fleshout::occt
