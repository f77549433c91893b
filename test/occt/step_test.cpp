// SPDX-License-Identifier: GPL-3.0-or-later
// What we write, as Open CASCADE reads it; and what it writes, as we read it.

#include "helpers/curves.h"
#include "helpers/measures.h"
#include "helpers/reading.h"
#include "helpers/shapes.h"
#include "occt/parts.h"

#include <CGAL/Solid_reconstruction/check.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <BRepBuilderAPI_MakePolygon.hxx>

#include <IGESControl_Writer.hxx>
#include <IGESData_IGESEntity.hxx>
#include <IGESData_IGESModel.hxx>
#include <IGESGeom_CircularArc.hxx>
#include <IGESGeom_TransformationMatrix.hxx>
#include <STEPControl_Reader.hxx>
#include <STEPControl_Writer.hxx>
#include <TColStd_HArray2OfReal.hxx>

#include <TopoDS_Wire.hxx>

namespace CGAL::Solid_reconstruction::test {
namespace {

Solid first_solid(const Wire_frame& wire_frame) {
  return *from_wire_frame(wire_frame, lenient()).begin();
}

TEST(Step, HasWholeFacesHolesCavitiesAndIslands) {
  const Measures frame = read_back(first_solid(figure("figure-12")));
  EXPECT_TRUE(frame.is_valid);
  EXPECT_NEAR(frame.volume, 38856, 1e-6);
  EXPECT_EQ(frame.solids, 1 + 20);
  EXPECT_EQ(frame.shells, 1 + 58 + 20);
  EXPECT_EQ(frame.faces, 6 + 24 * 4 + 6 * (58 + 20));
}

TEST(Step, OfBodiesThatTouchIsValid) {
  for (const char* name : {"figure-1", "table-1c"}) {
    const Solid solid = first_solid(figure(name));
    const Measures result = read_back(solid);
    EXPECT_TRUE(result.is_valid) << name;
    EXPECT_NEAR(result.volume, solid.volume().get_d(), 1e-9) << name;
  }
}

TEST(Step, OfRandomPartsIsValidWithTheSameVolumeAlsoWhenRounded) {
  int manifolds = 0;
  for (unsigned seed = 0; seed < 40; ++seed) {
    Random random(seed);
    Wire_frame wire_frame =
        mapped(derive_wire_frame(random_machined_part(random)).wire_frame, random_rotation(random));
    if (seed % 2 == 1)
      wire_frame =
          mapped(mapped(wire_frame, shift({seed % 4 == 1 ? 3e6 : 0, 0, 0})), rounding_to(4));
    const Solid solid = first_solid(wire_frame);
    const Measures result = read_back(solid);
    manifolds += solid.is_manifold() ? 1 : 0;
    EXPECT_TRUE(result.is_valid || !solid.is_manifold()) << seed;
    EXPECT_NEAR(result.volume / solid.volume().get_d(), 1, seed % 2 == 1 ? 1e-5 : 1e-10) << seed;
    EXPECT_EQ(result.faces, solid.number_of_faces()) << seed;
  }
  EXPECT_GT(manifolds, 10);
}

TEST(Step, HasTrueCylindersAndCones) {
  Wire_frame slanted = circle({}, 3);
  slanted.curves.push_back({Arc{{0, 0, 8}, {0, 3, 0}, {3, 0, 3}}});
  Wire_frame pointed = circle({}, 4);
  pointed.add_edge({0, 4, 0}, {0, 0, 6});
  const Wire_frame plate = extruded({{0, 0}, {18, 0, 1}, {20, 2}, {20, 20}, {0, 20}}, 10);
  const std::vector<std::tuple<Wire_frame, double, int>> cases{
      {plate + circle({9, 9, 0}, 3) + circle({9, 9, 8}, 3) + circle({9, 9, 10}, 5),
       3960 + 10 * pi - 72 * pi - frustum_volume(3, 5, 2), 9},
      {plate + circle({9, 9, 2}, 3) + circle({9, 9, 4}, 3), 3960 + 10 * pi - 18 * pi, 10},
      {slanted, 72 * pi, 3},
      {pointed, frustum_volume(4, 0, 6), 2}};
  for (const auto& [wire_frame, volume, faces] : cases) {
    const Solid solid = first_solid(wire_frame);
    const Measures result = read_back(solid);
    EXPECT_TRUE(result.is_valid) << volume;
    EXPECT_NEAR(result.volume / volume, 1, 1e-6);
    EXPECT_EQ(result.faces, faces);
    const Scratch_folder folder;
    write_solid(folder / "a.step", solid);
    EXPECT_NEAR(
        first_solid(read_wire_frame(folder / "a.step").wire_frame).volume().get_d() / volume, 1,
        0.002);
  }
}

TEST(Step, KeepsItsUnitBothWays) {
  const Solid solid = first_solid(box({0, 0, 0}, {1, 2, 3}));
  EXPECT_NEAR(read_back(solid, Unit::inch).volume, 6 * 25.4 * 25.4 * 25.4, 1e-6);
  EXPECT_NEAR(read_back(solid, Unit::metre).volume, 6e9, 1);
  const Scratch_folder folder;
  for (const Unit unit : {Unit::inch, Unit::foot, Unit::metre, Unit::centimetre, Unit::micrometre,
                          Unit::millimetre}) {
    write_solid(folder / "a.STP", solid, unit);
    const Wire_frame_file file = read_wire_frame(folder / "a.STP");
    EXPECT_EQ(file.unit, unit);
    EXPECT_NEAR(first_solid(file.wire_frame).volume().get_d(), 6, 1e-12) << to_string(unit);
    EXPECT_NE(folder.read("a.STP").find("#" + std::to_string(file.wire_frame.edges[0].origin) +
                                        "=EDGE_CURVE"),
              std::string::npos);
  }
}

TEST(Step, ThatIsDamagedIsRefused) {
  const Scratch_folder folder;
  write_solid(folder / "a.step", first_solid(hypercube()));
  EXPECT_EQ(error_in("a.step", folder.read("a.step").substr(0, 3000)),
            "it is not STEP, or is cut short");
  EXPECT_EQ(error_in("a.igs", "no IGES"), "it is not IGES, or is cut short");
  EXPECT_THROW(read_wire_frame(folder / "a.step", {{}, [] { return false; }}), Reading_stopped);
}

TEST(Iges, KeepsAnArcWhoseMatrixMirrors) {
  const Handle(TColStd_HArray2OfReal) values = new TColStd_HArray2OfReal(1, 3, 1, 4, 0.0);
  for (const int i : {1, 2, 3}) values->SetValue(i, i, i == 1 ? -1 : 1);
  const Handle(IGESGeom_TransformationMatrix) mirror = new IGESGeom_TransformationMatrix;
  mirror->Init(values);
  mirror->SetFormNumber(1);
  const Handle(IGESGeom_CircularArc) quarter = new IGESGeom_CircularArc;
  quarter->Init(3, {0, 0}, {10, 0}, {0, 10});
  quarter->InitTransf(mirror);
  const Scratch_folder folder;
  IGESControl_Writer writer;
  writer.AddEntity(quarter);
  ASSERT_TRUE(writer.Write((folder / "a.igs").c_str()));

  const Arc arc = std::get<Arc>(read_wire_frame(folder / "a.igs").wire_frame.curves.at(0).shape);
  EXPECT_NEAR(arc.sweep, pi / 2, 1e-9);
  EXPECT_EQ(arc.centre, Point(0, 0, 3));
  const double middle = arc.start + arc.sweep / 2;
  EXPECT_NEAR(arc.first.x.get_d() * std::cos(middle) + arc.second.x.get_d() * std::sin(middle),
              -std::sqrt(50), 1e-9);
}

TEST(Iges, LeavesOutAnnotationAndBlankedEntities) {
  const Scratch_folder folder;
  IGESControl_Writer writer("IN");
  writer.AddShape(BRepBuilderAPI_MakePolygon({0, 0, 0}, {25.4, 0, 0}, {25.4, 50.8, 0}).Wire());
  for (const double z : {25.4, 50.8, 76.2})
    writer.AddShape(BRepBuilderAPI_MakePolygon({0, 0, 0}, {0, 0, z}).Wire());
  const Handle(IGESData_IGESModel) model = writer.Model();
  model->Entity(model->NbEntities())->InitStatus(/*blank=*/1, 0, 0, 0);
  model->Entity(model->NbEntities() - 1)->InitStatus(0, 0, /*useflag=*/1, 0);
  ASSERT_TRUE(writer.Write((folder / "a.igs").c_str()));
  EXPECT_EQ(edges_in("a.igs", folder.read("a.igs")), "0 0 0 - 0 0 1; 0 0 0 - 1 0 0; 1 0 0 - 1 2 0");
  EXPECT_EQ(notes_in("a.igs", folder.read("a.igs")),
            "ignored annotation entities: 1, blanked entities: 1");
  EXPECT_EQ(read_wire_frame(folder / "a.igs").unit, Unit::inch);
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
