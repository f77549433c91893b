// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/reading.h"

#include <gtest/gtest.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

const std::string two_points = "v 0 0 0\nv 0.1 2e1 -3\n";
const std::string one_edge = "0 0 0 - 0.1 20 -3";

TEST(Numbers, AreReadExactly) {
  EXPECT_EQ(parse_number("0.1"), Rational(1, 10));
  EXPECT_EQ(parse_number("-.250E+1"), Rational(-5, 2));
  EXPECT_EQ(parse_number("+007.D2"), 700);
  EXPECT_EQ(parse_number("-14/6"), Rational(-7, 3));
  EXPECT_EQ(parse_number("0e999999999"), 0);
  EXPECT_EQ(parse_number("1.000000000000000000000000000001"),
            Rational("1000000000000000000000000000001/1000000000000000000000000000000"));
}

TEST(Numbers, ThatAreMalformedOrTooLongAreRefused) {
  for (const std::string text :
       {"", ".", "-", "1e", "1.2.3", "nan", "inf", "0x10", "1,5", "+-1", "1/0", "1/-2", "1.5/2",
        "1e999999999", "1e-999999999", "1e99999999999999999999"}) {
    EXPECT_THROW(parse_number(text), std::invalid_argument) << text;
  }
  EXPECT_THROW(parse_number("0." + std::string(2000, '1')), std::invalid_argument);
}

TEST(Numbers, AreWrittenExactlyIfTheirDecimalEnds) {
  for (const std::string text :
       {"0", "-0.05", "123.456", "1.000000000000000000000000000001", "-100000000000000000000000"}) {
    EXPECT_EQ(to_decimal(parse_number(text)), text);
  }
  EXPECT_EQ(to_decimal(Rational(2, 3)), "0.6666666666666666");
}

TEST(Obj, HasPolylinesAndEveryKindOfIndex) {
  EXPECT_EQ(edges_in("a.obj", two_points + "v 1 1 1\nl 1/1 -2 \\\n 3 # end"),
            one_edge + "; 0.1 20 -3 - 1 1 1");
  EXPECT_EQ(edges_in("A.WIRE", "l 1 2\n" + two_points), one_edge);
  EXPECT_EQ(
      edges_in("a.obj", two_points + "cstype bspline\ndeg 1\ncurv 0 1 1 2\nparm u 0 0 1 1\nend\n"),
      one_edge);
}

TEST(Obj, SaysWhatItIgnores) {
  EXPECT_EQ(notes_in("a.obj", two_points + "l 1 2\np 1\np 2\n"), "ignored \"p\" records: 2");
}

TEST(Obj, ACurveIsReadOverItsRange) {
  const std::string points = "v 0 0 0\nv 4 8 0\nv 8 0 0\n";
  EXPECT_EQ(edges_in("a.obj", points + "deg 1\ncurv 0.5 1.25 1 2 3\nparm u 0 0 1 2 2\nend\n"),
            "2 4 0 - 4 8 0; 4 8 0 - 5 6 0");
  const Wire_frame half =
      read_wire_frame(
          Scratch_folder().write(
              "a.obj", points + "cstype bezier\ndeg 2\ncurv 0 0.5 1 2 3\nparm u 0 1\nend\n"))
          .wire_frame;
  EXPECT_EQ(std::get<Spline>(half.curves.at(0).shape).control_points,
            (std::vector<Point>{{0, 0, 0}, {2, 4, 0}, {4, 4, 0}}));
  EXPECT_EQ(error_in("a.obj", points + "cstype taylor\ndeg 2\ncurv 0 1 1 2 3\nend\n"),
            "line 6: the curve is of the kind \"taylor\", which cannot be applied");
}

TEST(Off, MayListItsEdgesAfterItsPolygons) {
  const std::string triangle = "OFF\n3 1 3\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n";
  EXPECT_EQ(edges_in("a.off", triangle + "0 1\n1 2\n2 0\n"), edges_in("a.off", triangle));
  EXPECT_EQ(error_in("a.off", triangle + "3 2 1 0\n"),
            "line 7: there is more than the 1 polygons that the header counts");
}

TEST(Ply, ABackslashDoesNotContinueAComment) {
  EXPECT_EQ(
      edges_in(
          "a.ply",
          "ply\nformat ascii 1.0\ncomment C:\\\nelement vertex 2\nproperty int x\nproperty int y\n"
          "property int z\nelement edge 1\nproperty int vertex1\nproperty int vertex2\nend_header\n"
          "0 0 0\n1 2 3\n0 1\n"),
      "0 0 0 - 1 2 3");
}

TEST(Vtk, HasStripsAndFieldsOfStrings) {
  const std::string square = "POINTS 4 int\n0 0 0 1 0 0 0 1 0 1 1 0\n";
  const std::string head = "# vtk\nx\nASCII\nDATASET POLYDATA\n";
  const Mesh strip =
      read_mesh(Scratch_folder().write("a.vtk", head + "FIELD f 1\nName 1 3 string\n#a\n\nb%20c\n" +
                                                    square + "TRIANGLE_STRIPS 1 6\n5 0 1 2 3 3\n"));
  EXPECT_EQ(strip.polygons, (std::vector<std::vector<std::size_t>>{{0, 1, 2}, {2, 1, 3}}));
  EXPECT_EQ(error_in("a.vtk", head + square + "CELLS 1 4\n3 0 1 2\nCELL_TYPES 1\n21\n"),
            "line 10: cells of type 21 are curved, which cannot be applied");
}

TEST(Obj, ErrorsNameTheLine) {
  EXPECT_EQ(error_in("a.obj", two_points + "\nl 1 3\n"),
            "line 4: there is no vertex 3; the file has 2");
  EXPECT_EQ(error_in("a.obj", two_points + "l 0 1\n"), "line 3: there is no vertex 0");
  EXPECT_EQ(error_in("a.obj", two_points + "l 1 -3\n"), "line 3: there is no vertex -3");
  EXPECT_EQ(error_in("a.obj", two_points + "l 1\n"),
            "line 3: the record needs at least 2 vertices");
  EXPECT_EQ(error_in("a.obj", "v 1 2\n"), "line 1: the line ends where a number should follow");
  EXPECT_EQ(error_in("a.obj", "#\nv 1 x\x1b 2\n"), "line 2: \"x?\" is not a number");
  EXPECT_EQ(error_in("a.obj", "v 1e999999999 0 0\n"),
            "line 1: \"1e999999999\" is too long to hold: exponents must be from -400 to 300");
  EXPECT_EQ(error_in("a.obj", two_points), "it has no edges");
}

TEST(Polylines, MayBeOnOneLineOrMany) {
  EXPECT_EQ(edges_in("a.polylines.txt", "2 0 0 0 0.1 20 -3\n"), one_edge);
  EXPECT_EQ(edges_in("a.polylines.txt", "2\n0 0 0\n0.1 20 -3\n"), one_edge);
  EXPECT_EQ(error_in("a.polylines.txt", "3 0 0 0 1 1 1\n2 0 0 0 1 1 1\n"),
            "line 1: 3 points need 9 coordinates, not 6");
}

TEST(Encodings, AllGiveTheSameEdges) {
  const std::string text = two_points + "l 1 2\n";
  std::string crlf;
  std::string cr;
  std::string little;
  std::string big;
  for (const char c : text) {
    crlf += c == '\n' ? "\r\n" : std::string(1, c);
    cr += c == '\n' ? '\r' : c;
    little += {c, '\0'};
    big += {'\0', c};
  }
  for (const std::string& bytes : {"\xEF\xBB\xBF" + crlf + "\x1A", cr, "\xFF\xFE" + little, little,
                                   "\xFE\xFF" + big, "# M\xFCller\n" + text}) {
    EXPECT_EQ(edges_in("a.obj", bytes), one_edge);
  }
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
