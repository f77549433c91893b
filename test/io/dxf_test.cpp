// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/reading.h"

#include <gtest/gtest.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

// Codes and values are given with spaces between.
std::string dxf(const std::string& entities, const std::string& blocks = "",
                const std::string& tables = "") {
  std::string text = "0 SECTION 2 TABLES " + tables + "0 ENDSEC 0 SECTION 2 BLOCKS " + blocks +
                     "0 ENDSEC 0 SECTION 2 ENTITIES " + entities + "0 ENDSEC 0 EOF ";
  std::replace(text.begin(), text.end(), ' ', '\n');
  return text;
}

std::string line(int x, const std::string& more = "") {
  return "0 LINE " + more + "10 0 20 0 30 0 11 " + std::to_string(x) + " 21 0 31 0 ";
}
std::string block(const std::string& name, const std::string& entities) {
  return "0 BLOCK 2 " + name + " " + entities + "0 ENDBLK ";
}
std::string edges(const std::string& text, const Read_options& options = {}) {
  return edges_in("a.dxf", text, options);
}

TEST(Dxf, FlatPolylinesLieInTheirObjectCoordinateSystem) {
  // For the direction y, the arbitrary axis algorithm gives the axes -x, z and y.
  EXPECT_EQ(edges(dxf("0 LWPOLYLINE 38 5 10 1 20 2 10 3 20 4 210 0 220 2 230 0 ")),
            "-1 5 2 - -3 5 4");
  EXPECT_EQ(edges(dxf("0 POLYLINE 30 5 230 -1 0 VERTEX 10 1 20 2 0 VERTEX 10 3 20 4 0 SEQEND ")),
            "-1 2 -5 - -3 4 -5");
  EXPECT_EQ(edges(dxf(line(1, "230 -1 "))), "0 0 0 - 1 0 0");
}

TEST(Dxf, AThicknessDrawsAnEntityOut) {
  EXPECT_EQ(edges(dxf(line(1, "39 2 "))),
            "0 0 0 - 0 0 2; 0 0 0 - 1 0 0; 0 0 2 - 1 0 2; 1 0 0 - 1 0 2");
}

TEST(Dxf, InsertionsNestScaleTurnAndRepeat) {
  const std::string blocks =
      block("A", "10 1 20 0 " + line(2)) + block("B", "0 INSERT 2 a 41 3 50 90 ");
  EXPECT_EQ(edges(dxf("0 INSERT 2 B 30 7 70 2 44 10 ", blocks)),
            "0 -3 7 - 0 3 7; 10 -3 7 - 10 3 7");
}

TEST(Dxf, WhatIsNotShownIsLeftOutAndCounted) {
  const std::string tables = "0 LAYER 2 Ice 70 1 0 LAYER 2 Dark 62 -7 ";
  const std::string text = dxf(line(1) + line(2, "8 ICE ") + line(3, "8 Dark ") + line(4, "67 1 ") +
                                   "0 INSERT 2 A 8 Ice 0 INSERT 2 A 8 Dark 0 TEXT "
                                   "0 CIRCLE 40 0 ",
                               block("A", line(5) + line(6, "8 Lit ")), tables);
  EXPECT_EQ(edges(text), "0 0 0 - 1 0 0; 0 0 0 - 6 0 0");
  EXPECT_EQ(notes_in("a.dxf", text),
            "ignored \"TEXT\" entities: 1, curves of no length: 1, entities in paper space: 1, "
            "entities on frozen layers: 2, entities on layers that are off: 2");
  EXPECT_EQ(edges(text, {{"ice"}, {}}), "0 0 0 - 2 0 0; 0 0 0 - 5 0 0");
  EXPECT_EQ(error_in("a.dxf", text, {{"fire"}, {}}),
            "it has no layer \"fire\"; it has \"0\", \"dark\", \"ice\", \"lit\"");
}

TEST(Dxf, LayerNamesAreDecoded) {
  const std::string header = "0\nSECTION\n2\nHEADER\n9\n$DWGCODEPAGE\n3\nANSI_1251\n0\nENDSEC\n";
  EXPECT_EQ(
      edges(header + dxf(line(1, "8 \xE6 ") + line(2, "8 \\U+0436 ") + line(3)), {{"\u0436"}, {}}),
      "0 0 0 - 1 0 0; 0 0 0 - 2 0 0");
}

TEST(Dxf, GivesItsUnit) {
  EXPECT_EQ(read_wire_frame(FLESHOUT_TESTS "/io/samples/blocks.dxf").unit, Unit::inch);
}

TEST(Dxf, ErrorsNameTheLine) {
  EXPECT_EQ(error_in("a.dxf", dxf("0 LINE 10 0 20 0 11 1 ")),
            "line 18: the \"LINE\" has a point with only one of x and y");
  EXPECT_EQ(error_in("a.dxf", dxf("0 LINE 10 abc 20 0 11 0 21 0 ")),
            "line 20: \"abc\" is not a number");
  EXPECT_EQ(error_in("a.dxf", dxf("0 INSERT 2 A ")),
            "line 18: the \"INSERT\" is of the block \"a\", which is not defined");
  EXPECT_EQ(error_in("a.dxf", dxf("0 INSERT 2 A ", block("A", "0 INSERT 2 A "))),
            "line 16: the \"INSERT\" puts the block \"a\" within itself");
  EXPECT_EQ(error_in("a.dxf", "0\nSECTION\n2\nENTITIES\n0\nLINE\n"),
            "line 6: the file is cut short");
}

TEST(Dxf, NestingHasALimit) {
  const auto nested = [](int depth) {
    std::string blocks = block("B1", line(1));
    for (int i = 2; i <= depth; ++i)
      blocks += block("B" + std::to_string(i), "0 INSERT 2 B" + std::to_string(i - 1) + " ");
    return dxf("0 INSERT 2 B" + std::to_string(depth) + " ", blocks);
  };
  EXPECT_EQ(edges(nested(100)), "0 0 0 - 1 0 0");
  EXPECT_NE(error_in("a.dxf", nested(101)).find("nests blocks deeper than the limit of 100"),
            std::string::npos);
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
