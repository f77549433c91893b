// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/Drawn_sheet.h"
#include "helpers/Scratch_folder.h"
#include "helpers/curves.h"
#include "helpers/measures.h"

#include <CGAL/Solid_reconstruction/IO.h>
#include <CGAL/Solid_reconstruction/from_views.h>

#include <gtest/gtest.h>

#include <sstream>

namespace CGAL::Solid_reconstruction::test {
namespace {

// A block of 60 by 20 by 40 with a hole, and all on one layer.
class AnnotatedDxf : public testing::Test {
protected:
  void line(double a, double b, double c, double d) {
    out << "0\nLINE\n10\n" << a << "\n20\n" << b << "\n11\n" << c << "\n21\n" << d << '\n';
  }

  void add_block(double height) {
    for (const auto& [left, right, top] : {std::tuple(0, 60, 40.0), {90, 110, height}}) {
      line(left, 0, right, 0);
      line(right, 0, right, top);
      line(right, top, left, top);
      line(left, top, left, 0);
    }
    out << "0\nCIRCLE\n10\n30\n20\n20\n40\n10\n";
  }

  double volume() const {
    const Scratch_folder folder;
    const Views_file file = read_views(
        {folder.write("a.dxf", "0\nSECTION\n2\nENTITIES\n" + out.str() + "0\nENDSEC\n0\nEOF\n")});
    const Solutions solutions = from_views(file.views, lenient());
    return solutions.empty() ? 0
                             : solutions.begin()->true_volume().value_or(0) / (48000 - 2000 * pi);
  }

  std::ostringstream out;
};

TEST_F(AnnotatedDxf, AnExplodedDimensionIsRemovedAndGivesTheScale) {
  add_block(40);
  line(0, -10, 60, -10);
  for (const auto& [x, back] : {std::pair(0, 3), {60, 57}}) {
    line(x, 0, x, -12);
    line(x, -10, back, -9.5);
    line(x, -10, back, -10.5);
  }
  out << "0\nTEXT\n10\n27\n20\n-9\n40\n3.5\n1\n120\n";
  EXPECT_NEAR(volume(), 8, 1e-3);
}

TEST_F(AnnotatedDxf, TheFactorOfADimensionIsAScaleButATitleIsNot) {
  add_block(40);
  out << "0\nTEXT\n10\n0\n20\n-30\n40\n3.5\n1\nSCALE 1:5\n";
  EXPECT_NEAR(volume(), 1, 1e-4);
  out << "0\nDIMENSION\n10\n0\n20\n-"
         "12\n70\n32\n13\n0\n23\n0\n14\n60\n24\n0\n1001\nACAD\n1070\n144\n1040\n0.5\n";
  EXPECT_NEAR(volume(), 0.125, 1e-4);
}

TEST_F(AnnotatedDxf, ParallelLinesAreHatching) {
  add_block(40);
  for (const int y : {0, 30}) {
    line(90, y == 0 ? 10 : 30, 110, y == 0 ? 10 : 30);
    for (int x = 82; x < 110; x += 3)
      line(std::max(x, 90), y + std::max(90 - x, 0), std::min(x + 10, 110),
           y + std::min(110 - x, 10));
  }
  EXPECT_NEAR(volume(), 1, 1e-4);
}

TEST_F(AnnotatedDxf, ViewsWhoseSizesWereRoundedAgree) {
  add_block(40.02);
  EXPECT_NEAR(volume(), 1, 1e-3);
}

TEST(AnnotatedSvg, ABrokenViewHasTheLengthThatItsDimensionGives) {
  Drawn_sheet sheet;
  sheet.outline({{40, 0}, {0, 0}, {0, 20}, {40, 20}})
      .outline({{46, 0}, {90, 0}, {90, 20}, {46, 20}});
  sheet.box(120, 0, 130, 20)
      .dimension({0, 0}, {90, 0}, -12, "500")
      .dimension({130, 0}, {130, 20}, -12, "20");
  sheet.dimension({120, 0}, {130, 0}, -12, "10");
  const Scratch_folder folder;
  const Solutions solutions =
      from_views(read_views({folder.write("a.svg", sheet.svg())}).views, lenient());
  ASSERT_FALSE(solutions.empty());
  EXPECT_NEAR(solutions.begin()->volume().get_d(), 500 * 20 * 10, 1);
}

TEST(AnnotatedSvg, ALineThatOnlyLiesOnAFaceIsNamedAsTheFault) {
  Drawn_sheet sheet;
  sheet.box(0, 0, 60, 40).box(90, 0, 110, 40).dimension({0, 0}, {60, 0}, -12, "60");
  for (const double x : {26, 96})
    sheet.hidden({{x, 16}, {x + 8, 16}, {x + 8, 24}, {x, 24}, {x, 16}});
  const Scratch_folder folder;
  Views views = read_views({folder.write("a.svg", sheet.svg())}).views;
  for (View& view : views.views) view.annotated = 0.01;
  const Solutions solutions = from_views(views, lenient());
  EXPECT_TRUE(solutions.empty() ? !solutions.diagnostics().empty()
                                : solutions.begin()->volume() == 48000 - 512);
}

TEST(AnnotatedSvg, ThinStrokesAndTextGiveTheScale) {
  const Scratch_folder folder;
  const Views_file file =
      read_views({folder.write("a.svg", R"svg(<svg xmlns="http://www.w3.org/2000/svg">
    <g fill="none" stroke="black" stroke-width="0.5"><path d="M0 0H60V40H0zM90 0H110V40H90z"/>
    <circle cx="30" cy="20" r="10"/><path stroke-width="0.2" d="M0 40V52M60 40V52M0 50H60"/></g>
    <path d="M0 50l3 .5v-1zM60 50l-3 .5v-1z"/><text x="27" y="49" font-size="4">30</text></svg>)svg")});
  const Solutions solutions = from_views(file.views, lenient());
  ASSERT_FALSE(solutions.empty());
  EXPECT_NEAR(solutions.begin()->true_volume().value_or(0), 6000 - 250 * pi, 0.5);
}

}  // namespace
}  // namespace CGAL::Solid_reconstruction::test
