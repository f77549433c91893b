// SPDX-License-Identifier: GPL-3.0-or-later
#include "occt/parts.h"

#include "helpers/Scratch_folder.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepAlgoAPI_Cut.hxx>
#include <BRepAlgoAPI_Fuse.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepFilletAPI_MakeChamfer.hxx>
#include <BRepFilletAPI_MakeFillet.hxx>
#include <BRepGProp.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRepPrimAPI_MakeTorus.hxx>
#include <BRep_Tool.hxx>
#include <GCPnts_TangentialDeflection.hxx>
#include <GProp_GProps.hxx>
#include <IGESControl_Writer.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <STEPControl_Reader.hxx>
#include <STEPControl_Writer.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>

namespace CGAL::Solid_reconstruction::test {
namespace {

TopTools_IndexedMapOfShape parts_of(const TopoDS_Shape& shape, TopAbs_ShapeEnum kind) {
  TopTools_IndexedMapOfShape parts;
  TopExp::MapShapes(shape, kind, parts);
  return parts;
}

double number_from(Random& random, double low, double high) {
  return low + (high - low) * random.between(0, 997) / 997;
}

TopoDS_Shape with_feature(const TopoDS_Shape& part, Random& random) {
  const gp_Pnt place(number_from(random, -12, 12), number_from(random, -8, 8),
                     number_from(random, -6, 6));
  const std::array axes{gp::DX(), gp::DY(), gp::DZ(), gp_Dir(1, 0.3, 2)};
  const gp_Dir& axis = axes.at(static_cast<std::size_t>(random.between(0, 3)));
  const gp_Pnt far = place.Translated(gp_Vec(axis) * -50);
  const gp_Pnt on_top(place.X(), place.Y(), 10);
  const double radius = number_from(random, 1.5, 5);
  switch (random.between(0, 6)) {
    case 0:
      return BRepAlgoAPI_Cut(part, BRepPrimAPI_MakeCylinder({far, axis}, radius, 100));
    case 1:
      return BRepAlgoAPI_Cut(part, BRepPrimAPI_MakeCylinder({place, axis}, radius, 100));
    case 2:
      return BRepAlgoAPI_Fuse(part, BRepPrimAPI_MakeCylinder({place, axis}, radius, 32));
    case 3:
      return BRepAlgoAPI_Cut(part, BRepPrimAPI_MakeSphere(on_top.Translated({0, 0, 0.4}), radius));
    case 4:
      return BRepAlgoAPI_Cut(part, BRepPrimAPI_MakeCone({place, gp::DZ()}, 0, 3 * radius, 30));
    case 5:
      return BRepAlgoAPI_Cut(part, BRepPrimAPI_MakeTorus({on_top, gp::DZ()}, radius + 2, 1.2));
    default:
      return BRepAlgoAPI_Cut(part, BRepPrimAPI_MakeBox(place, 40, 2 * radius, 40));
  }
}

template <class Maker>
TopoDS_Shape with_broken_edges(const TopoDS_Shape& part, Random& random) {
  const TopTools_IndexedMapOfShape edges = parts_of(part, TopAbs_EDGE);
  Maker maker(part);
  const double size = number_from(random, 0.4, 1.2);
  for (int i = random.between(1, 4); i > 0; --i)
    maker.Add(size, TopoDS::Edge(edges(random.between(1, edges.Extent()))));
  return maker.Shape();
}

}  // namespace

Measures measures_of(const TopoDS_Shape& shape) {
  GProp_GProps volume;
  GProp_GProps area;
  BRepGProp::VolumeProperties(shape, volume, 1e-7);
  BRepGProp::SurfaceProperties(shape, area, 1e-7);
  Measures all{BRepCheck_Analyzer(shape).IsValid(),
               volume.Mass(),
               area.Mass(),
               parts_of(shape, TopAbs_SOLID).Extent(),
               parts_of(shape, TopAbs_SHELL).Extent(),
               parts_of(shape, TopAbs_FACE).Extent(),
               {}};
  for (TopExp_Explorer faces(shape, TopAbs_FACE); faces.More(); faces.Next())
    all.surfaces.insert(BRepAdaptor_Surface(TopoDS::Face(faces.Current())).GetType());
  return all;
}

Measures read_back(const Solid& solid, Unit unit) {
  const Scratch_folder folder;
  const std::filesystem::path path = folder / "it's \u00e4 \\part.step";
  write_solid(path, solid, unit);
  STEPControl_Reader reader;
  if (reader.ReadFile(path.c_str()) != IFSelect_RetDone) return {};
  reader.TransferRoots();
  return measures_of(reader.OneShape());
}

Wire_frame_file as_read(const TopoDS_Shape& shape, const std::string& name) {
  Message::DefaultMessenger()->ChangePrinters().Clear();
  const Scratch_folder folder;
  if (std::filesystem::path(name).extension() == ".igs") {
    IGESControl_Writer writer("MM", /*modecr=*/1);
    writer.AddShape(shape);
    writer.Write((folder / name).c_str());
  } else {
    STEPControl_Writer writer;
    writer.Transfer(shape, STEPControl_AsIs);
    writer.Write((folder / name).c_str());
  }
  return read_wire_frame(folder / name);
}

Wire_frame wire_frame_of(const TopoDS_Shape& shape) {
  Wire_frame wire_frame = as_read(shape, "a.step").wire_frame;
  wire_frame.solids.reset();
  return wire_frame;
}

Wire_frame as_polylines(const TopoDS_Shape& shape) {
  Wire_frame wire_frame;
  const TopTools_IndexedMapOfShape edges = parts_of(shape, TopAbs_EDGE);
  for (int e = 1; e <= edges.Extent(); ++e) {
    if (BRep_Tool::Degenerated(TopoDS::Edge(edges(e)))) continue;
    const BRepAdaptor_Curve curve(TopoDS::Edge(edges(e)));
    const GCPnts_TangentialDeflection points(curve, M_PI / 18, 1e3,
                                             curve.GetType() == GeomAbs_Line ? 2 : 5);
    const auto point = [&](int i) {
      return Point(points.Value(i).X(), points.Value(i).Y(), points.Value(i).Z());
    };
    for (int i = 1; i < points.NbPoints(); ++i) {
      wire_frame.add_edge(point(i), point(i + 1));
      wire_frame.edges.back().origin = static_cast<std::size_t>(e);
    }
  }
  return wire_frame;
}

TopoDS_Shape random_curved_part(Random& random) {
  TopoDS_Shape part = random.between(0, 2) == 0
                          ? BRepPrimAPI_MakeCylinder({{0, 0, -10}, gp::DZ()}, 19, 20).Shape()
                          : BRepPrimAPI_MakeBox(gp_Pnt(-20, -15, -10), 40, 30, 20).Shape();
  const int features = random.between(1, 4);
  for (int i = 0; i < features + 2; ++i) {
    try {
      const TopoDS_Shape next = i < features ? with_feature(part, random)
                                : random.between(0, 1) == 0
                                    ? with_broken_edges<BRepFilletAPI_MakeFillet>(part, random)
                                    : with_broken_edges<BRepFilletAPI_MakeChamfer>(part, random);
      if (parts_of(next, TopAbs_SHELL).Extent() == 1 && BRepCheck_Analyzer(next).IsValid())
        part = next;
    } catch (const Standard_Failure&) {
      // Not every edge can be rounded. The part stays as it is.
    }
  }
  gp_Trsf turn;
  turn.SetRotation({{1, 2, 3}, {1, number_from(random, -1, 1), 0.5}}, random.between(0, 2));
  return BRepBuilderAPI_Transform(part, turn, /*Copy=*/true);
}

}  // namespace CGAL::Solid_reconstruction::test
