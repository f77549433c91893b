// SPDX-License-Identifier: GPL-3.0-or-later
// STEP: the shapes of its products.

#include "occt/Edge_printer.h"
#include "occt/step_mapping.h"
#include "occt/step_mending.h"

#include <BRepCheck_Analyzer.hxx>
#include <Interface_Check.hxx>
#include <Interface_CheckIterator.hxx>
#include <STEPControl_Reader.hxx>
#include <StepData_StepModel.hxx>
#include <StepShape_SolidModel.hxx>
#include <TColStd_SequenceOfAsciiString.hxx>
#include <TopExp_Explorer.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>

#include <iostream>
#include <map>
#include <sstream>
#include <stdexcept>

namespace fleshout::occt {
namespace {

std::string mended_input(const Edge_printer& print) {
  std::ostringstream text;
  text << std::cin.rdbuf();
  Step_text file(text.str());
  for (const std::string& kind : mend_step(file)) print.ignored(kind);
  return file.text();
}

}  // namespace

void check_step() {
  STEPControl_Reader reader;
  if (reader.ReadStream("-", std::cin) != IFSelect_RetDone || reader.TransferRoots() == 0 ||
      !TopExp_Explorer(reader.OneShape(), TopAbs_SOLID).More() ||
      !BRepCheck_Analyzer(reader.OneShape()).IsValid())
    throw std::runtime_error("it has no valid solid");
}

void print_step(const char* path, const Edge_printer& print) {
  STEPControl_Reader reader;
  if (std::istringstream text(mended_input(print));
      reader.ReadStream(path, text) != IFSelect_RetDone)
    throw std::runtime_error("it is not STEP, or is cut short");
  const Handle(StepData_StepModel) model = reader.StepModel();
  if (const Handle(Interface_Check) syntax = model->GlobalCheck(); syntax->HasFailed())
    throw std::runtime_error(syntax->CFail(1));
  for (int i = 1; i <= model->NbEntities(); ++i) {
    if (model->IsErrorEntity(i)) print.ignored("malformed entities");
  }

  // Coordinates are to stay in the unit of the file. One that we do not know is converted.
  TColStd_SequenceOfAsciiString lengths;
  TColStd_SequenceOfAsciiString angles;
  TColStd_SequenceOfAsciiString solid_angles;
  reader.FileUnits(lengths, angles, solid_angles);
  const Unit unit =
      CGAL::Solid_reconstruction::parse_unit(lengths.IsEmpty() ? "" : lengths.First().ToCString())
          .value_or(Unit::millimetre);
  reader.SetSystemLengthUnit(millimetres(unit));
  print.unit(unit);

  convert_mapped_items(reader, lengths.Length() <= 1);
  reader.TransferRoots();
  const Handle(Transfer_TransientProcess) process =
      reader.WS()->TransferReader()->TransientProcess();
  if (process.IsNull() || reader.NbShapes() == 0) return;
  const Interface_CheckIterator failures = process->CheckList(/*erronly=*/true);
  for (failures.Start(); failures.More(); failures.Next()) {
    const auto solid = Handle(StepShape_SolidModel)::DownCast(failures.Value()->Entity());
    if (!solid.IsNull() && TransferBRep::ShapeResult(process, solid).IsNull())
      throw std::runtime_error("entity " + std::to_string(model->IdentLabel(solid)) +
                               " is a solid that cannot be converted");
    print.ignored("entities that could not be converted");
  }
  std::map<const TopoDS_TShape*, int> entities;
  for (int i = 1; i <= process->NbMapped(); ++i) {
    const TopoDS_Shape shape = TransferBRep::ShapeResult(process->MapItem(i));
    if (!shape.IsNull())
      entities.emplace(shape.TShape().get(), model->IdentLabel(process->Mapped(i)));
  }
  print.shape(reader.OneShape(),
              [&](const TopoDS_Edge& edge) { return entities[edge.TShape().get()]; });
}

}  // namespace fleshout::occt
