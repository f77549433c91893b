// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/Scratch_folder.h"
#include "helpers/curves.h"
#include "helpers/measures.h"

#include <CGAL/Solid_reconstruction/IO.h>
#include <CGAL/Solid_reconstruction/from_views.h>

#include <gtest/gtest.h>

#include <map>
#include <sstream>

namespace CGAL::Solid_reconstruction::test {
namespace {

// Its pages are drawn in millimetres, with a thick pen.
class Pdf : public testing::Test {
protected:
  // `entries` are added to the dictionary of each page.
  Views_file read(const std::vector<std::string>& pages, const Sheet_options& options = {},
                  const std::string& entries = "") const {
    std::string kids;
    std::ostringstream rest;
    for (std::size_t i = 0; i < pages.size(); ++i) {
      const std::string body = "2.834646 0 0 2.834646 0 0 cm 0.5 w\n" + pages[i] + "\n";
      kids += std::to_string(3 + 2 * i) + " 0 R ";
      rest
          << 3 + 2 * i << " 0 obj\n<</Type/Page/Parent 2 0 R/MediaBox[0 0 842 595]" << entries
          << "/Contents " << 4 + 2 * i
          << " 0 "
             "R/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>\nendobj\n"
          << 4 + 2 * i << " 0 obj\n<</Length " << body.size() << ">>\nstream\n"
          << body << "endstream\nendobj\n";
    }
    return read_views(
        {folder.write("a.pdf",
                      "%PDF-1.4\n1 0 obj\n<</Type/Catalog/Pages 2 0 R>>\nendobj\n2 0 "
                      "obj\n<</Type/Pages/Kids[" +
                          kids + "]/Count " + std::to_string(pages.size()) + ">>\nendobj\n" +
                          rest.str() + "trailer\n<</Root 1 0 R>>\n")},
        options);
  }

  std::string error_of(const std::vector<std::string>& pages,
                       const Sheet_options& options = {}) const {
    try {
      read(pages, options);
    } catch (const File_error& error) {
      return error.what();
    }
    return "";
  }

  static double volume_in(const Views_file& file) {
    const Solutions solutions = from_views(file.views, lenient());
    return solutions.empty() ? 0 : solutions.begin()->true_volume().value_or(0);
  }

  static std::string text(int x, int y, const std::string& words) {
    return "BT /F 4 Tf " + std::to_string(x) + " " + std::to_string(y) + " Td (" + words +
           ") Tj ET\n";
  }

  // Of the width of the front view, with a thin pen.
  static std::string dimension(const std::string& number) {
    return "q 0.25 w 50 99 m 50 88 l 110 99 m 110 88 l 50 90 m 110 90 l S Q\n"
           "50 90 m 53 90.5 l 53 89.5 l f 110 90 m 107 90.5 l 107 89.5 l f\n" +
           text(77, 91, number);
  }

  // As a polyline, on a grid of 0.18 points.
  static std::string rounded_circle(double x, double y, double radius) {
    std::ostringstream out;
    for (int i = 0; i <= 48; ++i)
      out << std::round((x + radius * std::cos(i * pi / 24)) / 0.0635) * 0.0635 << ' '
          << std::round((y + radius * std::sin(i * pi / 24)) / 0.0635) * 0.0635
          << (i == 0 ? " m " : " l ");
    return out.str() + "S\n";
  }

  const std::string block = "50 100 60 40 re 140 100 20 40 re S\n" + rounded_circle(80, 120, 10);
  const double block_volume = 48000 - 2000 * pi;
  Scratch_folder folder;
};

TEST_F(Pdf, TheExampleOfTheManualHasItsTrueVolume) {
  const Views_file file = read_views({FLESHOUT_TESTS "/../doc/examples/bearing.pdf"});
  EXPECT_EQ(file.reading.scale, 2);
  EXPECT_EQ(file.reading.angle, Projection_angle::first);
  ASSERT_EQ(file.views.views.size(), 3U);
  EXPECT_EQ(file.views.views[2].name, "section A-A");
  EXPECT_NEAR(volume_in(file), 9600 + 7200 + (2250 - 1280 - 216 - 144) * pi, 5);
}

TEST_F(Pdf, DimensionsOutrankTheTitleBlock) {
  const Views_file file = read({block + dimension("30,00") + text(150, 30, "SCALE 5:1")});
  EXPECT_NEAR(volume_in(file), block_volume / 8, 5);
  EXPECT_EQ(file.notes.at(1).message,
            "the scale is 2:1, by 1 dimension, though the title block says 5:1");
  EXPECT_EQ(read({block + text(150, 30, "SCALE 5:1")}).reading.scale, 5);
  EXPECT_EQ(read({block}).notes.at(1).message.rfind("warning: nothing tells the scale", 0), 0U);
}

TEST_F(Pdf, InchesAreToldByTheirScale) {
  const Views_file file = read({block + dimension("1.181")});
  EXPECT_EQ(file.unit, Unit::inch);
  EXPECT_NEAR(volume_in(file), block_volume / std::pow(50.8, 3), 1e-3);
}

TEST_F(Pdf, AGivenScaleHoldsAndADimensionThatDisagreesIsNamed) {
  Sheet_options options;
  options.scale = 1;
  const Views_file file = read({block + dimension("30")}, options);
  const Solutions solutions = from_views(file.views, lenient());
  EXPECT_TRUE(solutions.empty());
  ASSERT_TRUE(solutions.account());
  EXPECT_NEAR(solutions.account()->volume, block_volume, 40);
  EXPECT_EQ(solutions.diagnostics().at(0).kind, "dimension");
}

TEST_F(Pdf, DashesThatAreLinesOfTheirOwnShowADepth) {
  std::string dashes = "0.35 w\n";
  for (const int y : {110, 130}) {
    for (const char* dash : {"140 Y m 142 Y l", "143 Y m 147 Y l", "148 Y m 150 Y l"}) {
      for (const char c : std::string(dash))
        dashes += c == 'Y' ? std::to_string(y) : std::string(1, c);
      dashes += " S\n";
    }
  }
  dashes +=
      "150 110 m 150 113 l S 150 114 m 150 119.5 l S 150 120.5 m 150 126 l S 150 127 m 150 130 l S";
  EXPECT_NEAR(volume_in(read({block + dashes})), 48000 - 1000 * pi, 40);
}

TEST_F(Pdf, AStrayLineMakesADraftUnlessItIsStruckOut) {
  const std::string stray = block + "54 104 m 60 109 l S\n";
  const Solutions solutions = from_views(read({stray}).views, lenient());
  EXPECT_EQ(solutions.status(), Status::none);
  EXPECT_TRUE(solutions.relaxation().leftover_lines);
  EXPECT_EQ(solutions.diagnostics().at(0).kind, "contradicted_line");
  Sheet_options options;
  options.struck_out = {{57, 106.5}};
  EXPECT_FALSE(from_views(read({stray}, options).views, lenient()).relaxation().leftover_lines);
  const std::string clipped = "q 0 0 200 102 re W n 54 104 m 60 109 l S Q\n";
  EXPECT_FALSE(from_views(read({clipped + block}).views, lenient()).relaxation().leftover_lines);
}

TEST_F(Pdf, OneViewNeedsAnAxisOrAThickness) {
  const std::string plate = "50 100 60 40 re S\n" + rounded_circle(80, 120, 10) + dimension("60");
  EXPECT_NEAR(volume_in(read({plate + text(150, 30, "t = 2,5")})), block_volume / 8, 5);
  EXPECT_NE(error_of({plate}).find("--thickness"), std::string::npos);
  const std::string shaft =
      "50 100 40 40 re 90 110 20 20 re S q 0.25 w [9 1 1 1] 0 d 45 120 m 115 120 l S Q\n";
  EXPECT_NEAR(volume_in(read({shaft + dimension("60")})), 18000 * pi, 40);
}

TEST_F(Pdf, PagesAreChosenAndFaultsNamed) {
  Sheet_options options;
  options.page = 2;
  const std::string scan = "q 200 0 0 100 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q";
  EXPECT_EQ(read({scan, block}, options).reading.pages, 2U);
  EXPECT_NE(error_of({scan}).find("is a scan"), std::string::npos);
  EXPECT_NE(error_of({block}, options).find("it has no page 2; it has 1"), std::string::npos);
  EXPECT_THROW(read_views({folder.write("b.pdf", "no PDF")}), File_error);
}

TEST_F(Pdf, AllPagesAreOneDrawing) {
  const std::string cover =
      "20 20 250 170 re S\n" + text(100, 100, "CHANGE LOG") + text(100, 90, "MATERIAL: S235");
  const Views_file file = read({cover, block + dimension("60")});
  EXPECT_EQ(file.reading.page, 2U);
  EXPECT_EQ(file.reading.material, "S235");
  EXPECT_EQ(file.reading.dimensions.at(0).page, 2U);
  EXPECT_NEAR(volume_in(file), block_volume, 40);
}

TEST_F(Pdf, OnlyWhatAViewerShowsIsRead) {
  const auto count_of = [](const Views_file& file) { return file.reading.strokes.size(); };
  const std::size_t count = count_of(read({block}));
  EXPECT_EQ(count_of(read({"54 104 m 60 109 l S q 1 g 52 102 10 10 re f Q\n" + block})), count);
  EXPECT_EQ(count_of(read({block + "220 20 60 40 re S\n"}, {}, "/CropBox[0 0 560 595]")), count);
  const std::string clipped = "q 0 0 10 10 re W n " + text(150, 30, "SCALE 5:1") + "Q\n";
  EXPECT_EQ(read({block + clipped}).reading.scale, 1);
}

TEST_F(Pdf, ThinFillsAreLines) {
  std::ostringstream bars;
  for (const auto& [x, width] : {std::pair(50, 60), {140, 20}}) {
    for (const int y : {100, 140}) bars << x << ' ' << y - 0.25 << ' ' << width << " 0.5 re f\n";
    for (const int side : {x, x + width}) bars << side - 0.25 << " 100 0.5 40 re f\n";
  }
  EXPECT_NEAR(volume_in(read({bars.str() + rounded_circle(80, 120, 10)})), block_volume, 40);
}

TEST_F(Pdf, ACommentTellsWhatStrokesSay) {
  const Views_file file =
      read({block + dimension("") + "q 0.25 w 78 91 m 79 94 l 80 91 m 81 94 l S Q"}, {},
           "/Annots[<</Type/Annot/Subtype/Square/T(AutoCAD SHX Text)/Contents(30)/Border[0 0 "
           "0]/Rect[218 257 234 268]>>]");
  EXPECT_EQ(file.reading.scale, 2);
}

// In a font of straight strokes, with letters that are 2 wide and 3.5 high.
std::string stroked(double x, double y, const std::string& digits) {
  using Stroke = std::vector<std::array<double, 2>>;
  const std::map<char, Stroke> font{
      {'2', {{0, 2.8}, {0.3, 3.3}, {1, 3.5}, {1.7, 3.3}, {2, 2.7}, {1.7, 1.9}, {0, 0}, {2, 0}}},
      {'3',
       {{0.1, 3.2},
        {1, 3.5},
        {1.8, 3.1},
        {1.8, 2.3},
        {0.8, 1.85},
        {1.9, 1.4},
        {1.9, 0.5},
        {1, 0},
        {0, 0.3}}},
      {'4', {{1.5, 0}, {1.5, 3.5}, {0, 1}, {2.2, 1}}},
      {'7', {{0, 3.5}, {2, 3.5}, {0.7, 0}}}};
  std::ostringstream out;
  out << "q 0.25 w ";
  for (const char digit : digits) {
    const Stroke& stroke = font.at(digit);
    for (const auto& point : stroke)
      out << x + point[0] << ' ' << y + point[1] << (&point == stroke.data() ? " m " : " l ");
    out << "S\n";
    x += 2.8;
  }
  return out.str() + "Q\n";
}

TEST_F(Pdf, DigitsThatAreStrokesAreRead) {
  const Views_file file =
      read({block + dimension("") + stroked(77, 91, "24") + stroked(200, 30, "7342")});
  ASSERT_EQ(file.reading.dimensions.size(), 1U);
  EXPECT_EQ(file.reading.dimensions[0].text, "24");
  EXPECT_NEAR(file.reading.scale, 2.5, 1e-9);
}

TEST_F(Pdf, AViewThatIsABitmapIsReported) {
  const Views_file file =
      read({block + dimension("60") + "q 60 0 0 40 50 20 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q"});
  EXPECT_NE(file.notes.at(0).message.find("not used: bitmap at (80, 40)"), std::string::npos)
      << file.notes[0].message;
}

TEST_F(Pdf, ADamagedPageIsAnError) {
  EXPECT_NE(error_of({block + "/Missing Do"}).find("damaged"), std::string::npos);
}

TEST_F(Pdf, TheExplanationShowsRolesAndKeepsTextAsText) {
  const Views_file file = read({block + dimension("60") + text(150, 30, "<script>")});
  const Solutions solutions = from_views(file.views, lenient());
  write_explanation(folder / "a.svg", file, solutions.diagnostics(), *solutions.begin());
  const std::string picture = folder.read("a.svg");
  for (const char* part : {R"(class="visible")", R"(class="annotation")", R"(class="solid")",
                           ">front<", "&lt;script&gt;", R"(class="remark")"})
    EXPECT_NE(picture.find(part), std::string::npos) << part;
}

}  // namespace
}  // namespace CGAL::Solid_reconstruction::test
