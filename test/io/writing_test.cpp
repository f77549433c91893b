// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/Scratch_folder.h"
#include "helpers/measures.h"
#include "helpers/shapes.h"

#include <CGAL/Solid_reconstruction/IO.h>
#include <CGAL/Solid_reconstruction/check.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

Solid first_solid(const Wire_frame& wire_frame) { return *from_wire_frame(wire_frame).begin(); }

TEST(Writing, EveryMeshFormatReadsBackAsTheSameSolid) {
  const Scratch_folder folder;
  const Wire_frame wire_frame =
      mapped(figure("figure-1"), shift({parse_number("0.1"), parse_number("1e-30"), 1e9}));
  for (const char* name : {"a.off", "a.OBJ", "a.ply", "a.stl"}) {
    // Single precision cannot hold this far from the origin.
    EXPECT_EQ(write_solid(folder / name, first_solid(wire_frame)).empty(),
              name != std::string("a.stl"))
        << name;
    const Mesh mesh = read_mesh(folder / name);
    EXPECT_EQ(signature_of(mesh).first, 75) << name;
    EXPECT_TRUE(check(wire_frame, mesh).empty()) << name;
  }
  EXPECT_EQ(folder.number_of_files(), 4);
}

TEST(Writing, WireFramesReadBack) {
  const Scratch_folder folder;
  for (const char* name : {"a.obj", "a.polylines.txt"}) {
    write_wire_frame(folder / name, hypercube());
    EXPECT_EQ(from_wire_frame(read_wire_frame(folder / name).wire_frame).count(), 3);
  }
}

TEST(Writing, WarnsWhereRoundingClosesAGap) {
  const Scratch_folder folder;
  const Rational third(1, 3);
  const Wire_frame near =
      box({0, 0, 0}, {third, 1, 1}) + box({third + parse_number("1e-30"), 0, 0}, {1, 1, 1});
  EXPECT_EQ(kinds_of(write_solid(folder / "a.off", first_solid(near))),
            std::set<std::string>{"rounding"});
  EXPECT_TRUE(write_solid(folder / "a.off", first_solid(box({0, 0, 0}, {third, 1, 1}))).empty());
}

TEST(Writing, AFailureLeavesNothingBehind) {
  const Scratch_folder folder;
  std::filesystem::create_directory(folder / "taken.off");
  for (const char* name : {"missing/a.off", "a.unknown", "taken.off"}) {
    EXPECT_THROW(write_solid(folder / name, first_solid(hypercube())), File_error) << name;
  }
  EXPECT_EQ(folder.number_of_files(), 1);
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
