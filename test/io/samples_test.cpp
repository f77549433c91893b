// SPDX-License-Identifier: GPL-3.0-or-later
// `samples/` has one tetrahedron in every format and variant. `found/` has what fuzzing has found.

#include "helpers/measures.h"
#include "helpers/reading.h"

#include <CGAL/Solid_reconstruction/from_wire_frame.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

TEST(Samples, AllHoldTheSameTetrahedron) {
  const Signature expected = signature_of({{{0, 0, 0}, {1.5, 0, 0}, {0, 2, 0}, {0, 0, 3}},
                                           {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {0, 3, 2}}});
  int files = 0;
  for (const auto& file : std::filesystem::directory_iterator(FLESHOUT_TESTS "/io/samples")) {
    const Solutions solutions = from_wire_frame(read_wire_frame(file.path()).wire_frame);
    ASSERT_EQ(solutions.count(), 1) << file.path();
    EXPECT_EQ(signature_of(solutions.begin()->mesh()), expected) << file.path();
    ++files;
  }
  EXPECT_EQ(files, 17);
}

TEST(Samples, CutShortAnywhereAreRefusedOrLoseEdgesButNeverCrash) {
  const Scratch_folder folder;
  for (const auto& file : std::filesystem::directory_iterator(FLESHOUT_TESTS "/io/samples")) {
    const std::string name = file.path().filename();
    std::filesystem::copy_file(file.path(), folder / name);
    int refused = 0;
    for (auto size = file.file_size(); size-- > 0;) {
      std::filesystem::resize_file(folder / name, size);
      try {
        read_wire_frame(folder / name);
      } catch (const File_error&) {
        ++refused;
      }
    }
    EXPECT_GT(refused, 0) << name;
  }
}

TEST(Samples, WhatFuzzingFoundIsRefused) {
  for (const auto& file : std::filesystem::directory_iterator(FLESHOUT_TESTS "/io/found")) {
    EXPECT_THROW(read_wire_frame(file.path()), File_error) << file.path();
  }
}

TEST(Meshes, GiveTheirCreasesOnly) {
  // A square in three triangles with a T-junction, and a flap.
  EXPECT_EQ(
      edges_in("a.off",
               "OFF 6 4 0\n0 0 0\n2 0 0\n2 2 0\n0 2 0\n1 1 0\n0 0 1\n3 0 1 2\n3 0 4 3\n3 4 2 3\n3 "
               "1 0 5\n"),
      "0 0 0 - 0 0 1; 0 0 0 - 2 0 0; 0 0 1 - 2 0 0; 0 2 0 - 0 0 0; 2 0 0 - 2 2 0; 2 2 0 - 0 2 0");
}

TEST(Formats, ThatCannotBeReadSayWhatToExport) {
  EXPECT_EQ(error_in("PART.DWG", "a picture"), "it is no DWG file");
  EXPECT_EQ(error_in("part.dxf", "AC1032"), "it is DWG, whatever its name; save it as DXF");
  EXPECT_EQ(error_in("part.sldprt", ""), "this format cannot be read; export it as STEP");
}

TEST(Formats, NameThePlaceOfAnError) {
  const std::string header =
      "ply\nformat ascii 1.0\nelement vertex 1\nproperty float x\nproperty float y\nproperty float "
      "z\n";
  EXPECT_EQ(error_in("a.ply", header + "element edge 1\nproperty int vertex1\nproperty int "
                                       "vertex2\nend_header\n0 0 0\n0 1\n"),
            "line 12: there is no vertex 1");
  EXPECT_EQ(error_in("a.vtk",
                     "# vtk\n\nASCII\nDATASET POLYDATA\nPOINTS 1 float\n0 0 0\nLINES 1 3\n2 0 4\n"),
            "line 8: there is no point 4");
  EXPECT_EQ(
      error_in("a.stl", std::string(80, ' ') + std::string("\2\0\0\0", 4) + std::string(60, '\1')),
      "byte 134: the file is cut short");
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
