// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/Scratch_folder.h"
#include "helpers/measures.h"
#include "helpers/shapes.h"
#include "helpers/views.h"

#include <CGAL/Solid_reconstruction/IO.h>
#include <CGAL/Solid_reconstruction/from_views.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

// A block with a pocket in its front, off centre, so that its mirror image is another solid.
Mesh part() {
  return from_wire_frame(box({0, 0, 0}, {40, 30, 20}) + box({5, 0, 4}, {15, 12, 9}))
      .begin()
      ->mesh();
}

bool holds_the_part(const Views& views) {
  const Solutions solutions = from_views(views);
  return solutions.count() == 1 && signature_of(solutions.begin()->mesh()) == signature_of(part());
}

// The entities of a view of the part, with its lower left corner at a place.
std::string drawn(Side side, int u, int v) {
  const View view = derive_views(part(), {projection_from(side)}).views.views[0];
  Drawn_point low = view.lines[0].from;
  for (const Drawn_line& line : view.lines)
    low = {std::min(low.u, line.from.u), std::min(low.v, line.from.v)};
  std::string text;
  for (const Drawn_line& line : view.lines) {
    text += std::string("0 LINE 8 ") + (line.type == Line_type::hidden ? "Unsichtbar" : "0") +
            " 10 " + to_decimal(line.from.u - low.u + u) + " 20 " +
            to_decimal(line.from.v - low.v + v) + " 11 " + to_decimal(line.to.u - low.u + u) +
            " 21 " + to_decimal(line.to.v - low.v + v) + " ";
  }
  return text;
}

const std::string border =
    "0 LWPOLYLINE 70 1 10 0 20 0 10 297 20 0 10 297 20 210 10 0 20 210 0 LWPOLYLINE 10 200 20 0 10 "
    "200 20 30 10 297 20 30 0 TEXT 1 A ";

std::string sheet(const std::string& entities) {
  std::string text =
      "0 SECTION 2 TABLES 0 LTYPE 2 S 49 3 49 -1 0 LTYPE 2 M 49 9 49 -1 49 0 49 -1 0 LAYER 2 "
      "Unsichtbar 6 S 0 ENDSEC 0 SECTION 2 ENTITIES " +
      entities + "0 ENDSEC 0 EOF ";
  std::replace(text.begin(), text.end(), ' ', '\n');
  return text;
}

Views_file read(const std::string& name, const std::string& bytes,
                const Sheet_options& options = {}) {
  return read_views({Scratch_folder().write(name, bytes)}, options);
}

std::string error_in(const std::string& name, const std::string& bytes) {
  try {
    read(name, bytes);
  } catch (const File_error& error) {
    return std::string(error.what()).substr(std::string(error.what()).find(name) + name.size() + 2);
  }
  return "no error";
}

TEST(Sheets, AreReadInEitherAngleWhereverTheViewsAre) {
  const std::string front =
      border + drawn(Side::front, 100, 100) +
      "0 LINE 6 M 10 110 20 95 11 110 21 125 0 LINE 10 100 20 98 11 100 21 90 ";
  const Views_file third =
      read("a.dxf", sheet(front + drawn(Side::top, 100, 140) + drawn(Side::right, 160, 100)));
  EXPECT_TRUE(holds_the_part(third.views));
  EXPECT_EQ(third.notes.at(1).message, "ignored \"TEXT\" entities: 1");
  EXPECT_EQ(
      third.notes.at(2).message,
      "ignored centre lines: 1, lines outside the views, such as borders and title blocks: 7");
  EXPECT_TRUE(holds_the_part(
      read("a.dxf", sheet(front + drawn(Side::top, 100, 50) + drawn(Side::left, 160, 100))).views));
  // The places suggest the other angle here, but the line types rule it out.
  EXPECT_TRUE(holds_the_part(
      read("a.dxf", sheet(front + drawn(Side::bottom, 100, 50) + drawn(Side::left, 40, 100)))
          .views));
  EXPECT_TRUE(holds_the_part(
      read("a.dxf", sheet(front + drawn(Side::bottom, 101, 140) + drawn(Side::right, 40, 99)))
          .views));
}

double volume_from(const std::string& entities, const Sheet_options& options = {}) {
  const Solutions solutions = from_views(read("a.dxf", sheet(entities), options).views, lenient());
  return solutions.empty()
             ? 0
             : solutions.begin()->true_volume().value_or(solutions.begin()->volume().get_d());
}

constexpr double half_turn = Arc::full_turn / 2;

TEST(Sheets, ARearViewIsUsed) {
  const Views views = read("a.dxf", sheet(drawn(Side::front, 0, 0) + drawn(Side::top, 0, 50) +
                                          drawn(Side::right, 60, 0) + drawn(Side::back, 110, 0)))
                          .views;
  EXPECT_EQ(views.views.back().name, "back");
  EXPECT_TRUE(holds_the_part(views));
}

TEST(Sheets, AHatchMakesASection) {
  const std::string tube =
      "0 CIRCLE 10 0 20 0 40 10 0 CIRCLE 10 0 20 0 40 4 0 LWPOLYLINE 70 1 10 20 20 -10 10 29 20 "
      "-10 10 29 20 10 10 20 20 10 "
      "0 LWPOLYLINE 10 20 20 -4 10 26 20 -4 10 26 20 4 10 20 20 4 ";
  const std::string hatch =
      "0 HATCH 91 1 92 2 72 0 73 1 93 8 10 20 20 -10 10 29 20 -10 10 29 20 10 10 20 20 10 10 20 20 "
      "4 10 26 20 4 10 26 20 -4 10 20 20 -4 97 0 ";
  EXPECT_NEAR(volume_from(tube + hatch), (900 - 96) * half_turn, 0.05);
  EXPECT_TRUE(read("a.dxf", sheet(tube + hatch)).views.views[1].cut);
  EXPECT_FALSE(
      read("a.dxf", sheet(tube + "0 HATCH 91 1 92 2 72 0 73 1 93 8 10 20 ")).views.views[1].cut);
}

TEST(Sheets, OneOutlineWithAThicknessIsAPlate) {
  const std::string outline =
      "0 LWPOLYLINE 70 1 10 5 20 5 10 45 20 5 10 45 20 15 10 25 20 25 10 5 20 25 ";
  Sheet_options options;
  options.thickness = 3;
  EXPECT_NEAR(volume_from(outline, options), 2100, 1e-9);
  EXPECT_NEAR(volume_from(outline + "0 CIRCLE 10 15 20 15 40 4 ", options), 2100 - 48 * half_turn,
              0.05);
  EXPECT_NE(error_in("a.dxf", sheet(outline)).find("--thickness"), std::string::npos);
}

TEST(Sheets, OneProfileAboutACentreLineIsTurned) {
  const std::string axis = "0 LINE 6 M 10 -5 20 50 11 45 21 50 ";
  const std::string whole =
      "0 LWPOLYLINE 70 1 10 0 20 42 10 10 20 42 10 10 20 58 10 0 20 58 0 LWPOLYLINE 10 10 20 45 10 "
      "40 20 45 10 40 20 55 10 10 20 55 ";
  EXPECT_NEAR(volume_from(axis + whole), (640 + 750) * half_turn, 0.05);
  const std::string half =
      "0 LWPOLYLINE 70 1 10 0 20 52 10 40 20 52 10 40 20 55 10 10 20 55 10 10 20 58 10 0 20 58 ";
  EXPECT_NEAR(volume_from(axis + half), (640 + 750 - 160) * half_turn, 0.05);
}

TEST(Sheets, TheAngleCanBeGiven) {
  Sheet_options options;
  options.angle = Projection_angle::first;
  const Views views =
      read("a.dxf",
           sheet(drawn(Side::front, 0, 0) + drawn(Side::top, 0, 50) + drawn(Side::right, 60, 0)),
           options)
          .views;
  EXPECT_EQ(views.views.at(1).name, "bottom");
  EXPECT_EQ(from_views(views).status(), Status::none);
}

TEST(Sheets, MayBeOneForEachViewWithOrWithoutBorders) {
  for (const std::string& frame : {std::string(), border}) {
    const Scratch_folder folder;
    const auto file = [&](const std::string& name, Side side) {
      return folder.write(name, sheet(frame + drawn(side, 50, 70)));
    };
    EXPECT_TRUE(
        holds_the_part(read_views({file("LEFT side.dxf", Side::left), file("a_top.dxf", Side::top),
                                   file("front.dxf", Side::front)})
                           .views));
    const std::vector paths{file("1.dxf", Side::back), file("2.dxf", Side::right),
                            file("3.dxf", Side::top)};
    EXPECT_THROW(read_views(paths), File_error);
    Sheet_options options;
    options.sides = {Side::back, Side::right, Side::top};
    EXPECT_TRUE(holds_the_part(read_views(paths, options).views));
  }
}

TEST(Sheets, InDoubtSayWhyAndWhatSettlesIt) {
  const auto says = [](const std::string& entities, const std::string& why) {
    const std::string message = error_in("a.dxf", sheet(entities));
    return message.find(why) != std::string::npos && message.find("--layer") != std::string::npos;
  };
  const std::string pair = drawn(Side::front, 0, 0) + drawn(Side::top, 0, 50);
  EXPECT_TRUE(says(drawn(Side::front, 0, 0), "no two views"));
  EXPECT_TRUE(says(pair + drawn(Side::front, 60, 0), "a depth of both 30 and 40"));
  EXPECT_TRUE(says(pair + drawn(Side::front, 100, 100) + drawn(Side::top, 100, 150),
                   "more than one set of views"));
}

std::string rectangle(int u, int v, int width, int height) {
  const auto corner = [](int x, int y) {
    return "10 " + std::to_string(x) + " 20 " + std::to_string(y) + " ";
  };
  return "0 LWPOLYLINE 70 1 " + corner(u, v) + corner(u + width, v) +
         corner(u + width, v + height) + corner(u, v + height);
}

std::string three_views() {
  return drawn(Side::front, 0, 0) + drawn(Side::top, 0, 50) + drawn(Side::right, 60, 0);
}

TEST(Sheets, BoxesAndFramesAreNotTakenForViews) {
  for (const std::string& furniture :
       {rectangle(200, 0, 90, 40) + rectangle(200, 100, 90, 30), rectangle(0, -20, 40, 5),
        rectangle(150, -200, 400, 90),
        rectangle(-3, -3, 46, 26) + rectangle(-3, 47, 46, 36) + rectangle(57, -3, 36, 26)}) {
    EXPECT_TRUE(holds_the_part(read("a.dxf", sheet(three_views() + furniture)).views)) << furniture;
  }
}

TEST(Sheets, AViewOfTheWrongSizeIsNotDroppedSilently) {
  EXPECT_NE(error_in("a.dxf", sheet(three_views() + rectangle(60, -6, 30, 6)))
                .find("measures 26 where that has 20"),
            std::string::npos);
}

TEST(Sheets, MayShowAPartInSeveralPieces) {
  const Scratch_folder folder;
  write_views(folder / "a.dxf", standard_views(box_mesh({0, 0, 0}, {40, 30, 20}) +
                                               box_mesh({45, 35, 25}, {55, 45, 35})));
  EXPECT_EQ(from_views(read_views({folder / "a.dxf"}).views).begin()->volume(), 25000);
}

TEST(Sheets, AViewThatHasFallenApartIsFound) {
  const Views views =
      read("a.dxf", sheet("0 CIRCLE 10 20 20 20 40 20 " + rectangle(60, 0, 5, 40) +
                          "0 LINE 10 0 20 60 11 40 21 60 0 LINE 10 0 20 65 11 40 21 65 "))
          .views;
  ASSERT_EQ(views.views.size(), 3U);
  Options options = lenient();
  options.repair = true;
  const Solutions solutions = from_views(views, options);
  ASSERT_FALSE(solutions.empty());
  EXPECT_NEAR(solutions.begin()->true_volume().value() / 2000, Arc::full_turn / 2, 1e-4);
  EXPECT_EQ(solutions.relaxation().repairs.size(), 2U);
}

TEST(Sheets, TheNameOfThePartIsNoNameOfAView) {
  const Scratch_folder folder;
  const Views_file file =
      read_views({folder.write("backstop_front.dxf", sheet(drawn(Side::front, 0, 0))),
                  folder.write("backstop_right.dxf", sheet(drawn(Side::right, 0, 0)))});
  EXPECT_EQ(file.views.views.at(1).name, "right");
}

TEST(Sheets, InSvgMayHaveCommentsAndABackground) {
  const Views_file file = read("a.svg", R"(<svg><style>/* {pens} */ rect.a {stroke: black}</style>
    <rect width="100%" height="100%" fill="white"/>
    <rect class="a" x="1" y="1" width="1" height="1" stroke-opacity="0"/>
    <rect class="a" width="4" height="3"/><rect class="a" y="9" width="4" height="5"/></svg>)");

  EXPECT_EQ(file.views.views.at(0).lines.size() + file.views.views.at(1).lines.size(), 8U);
}

TEST(Sheets, InSvgHaveStylesTransformsAndReferences) {
  const Views_file file = read_views({FLESHOUT_TESTS "/io/sheets/styled.svg"});
  EXPECT_EQ(file.unit, Unit::millimetre);
  const Solutions solutions = from_views(file.views);
  ASSERT_EQ(solutions.count(), 1);
  EXPECT_EQ(signature_of(solutions.begin()->mesh()),
            signature_of(box_mesh({0, 0, 0}, {40, 30, 20}) +
                         reversed(box_mesh({10, 16, 0}, {20, 26, 20}))));
}

TEST(Sheets, ThatAreWrittenReadBack) {
  const Scratch_folder folder;
  Views views = standard_views(part());
  views.views[0].name = "\"</g>\\";
  for (const char* name : {"a.json", "a.dxf", "a.svg"}) {
    write_views(folder / name, views);
    EXPECT_TRUE(holds_the_part(read_views({folder / name}).views)) << name;
  }
  EXPECT_EQ(read_views({folder / "a.json"}).views.views[0].name, views.views[0].name);
  write_views(folder / "b.json", read_views({FLESHOUT_TESTS "/io/sheets/detailed.json"}).views);
  const Views again = read_views({folder / "b.json"}).views;
  EXPECT_TRUE(again.sections.at(0).depth == 1 && again.views.at(2).detail->greatest_depth == 0 &&
              again.views[1].projection.offset.v == 2.5);
}

TEST(Sheets, InJsonMayHaveNullForWhatIsOptional) {
  const Views views = read("a.json", R"({"sections": null, "views": [
    {"name": null, "right": [1,0,0], "up": [0,1,0], "visible": [[0,0,1,1]], "hidden": null}]})")
                          .views;
  EXPECT_EQ(views.views.at(0).lines.size(), 1U);
}

TEST(Sheets, TheLargestDeviationCoversSections) {
  const Views views = read("a.json", R"({"views": [
    {"right": [1,0,0], "up": [0,0,1], "visible": [[0,0,4,0], [4,0,4,2], [4,2,0,2], [0,2,0,0]]},
    {"right": [1,0,0], "up": [0,1,0], "visible": [[0,0,4,0], [4,0,4,3], [4,3,0,3], [0,3,0,0]]}],
    "sections": [{"right": [1,0,0], "up": [0,0,1], "depth": -1,
                  "hatched": [[[0,0], [4,0], [4,0.667], [0,0.667]]]}]})")
                          .views;
  Options options;
  options.tolerance = 0.01;
  EXPECT_NEAR(from_views(views, options).relaxation().deviation, 0.667 - 2.0 / 3, 1e-9);
}

TEST(Sheets, ErrorsNameThePlace) {
  EXPECT_EQ(
      error_in("a.json", "{\"views\":\n[,]}"),
      "line 2, column 2: it is not valid JSON: unexpected ','; expected '[', '{', or a literal");
  EXPECT_EQ(error_in("a.json", "{\"views\": [1e999999999]}"),
            "line 1, column 22: a number is too long to hold");
  EXPECT_EQ(error_in("a.json",
                     R"({"views": [{"right": [1,0,0], "up": [0,1,0], "lines": [[0,0,1,"x"]]}]})"),
            "views[0].lines[0][3]: \"x\" is not a number");
  EXPECT_EQ(error_in("a.json", R"({"views": [{"visble": []}]})"),
            "views[0]: \"visble\" is not a known key");
  EXPECT_EQ(error_in("a.json", std::string(100'000, '[')), "it is nested more than 20 deep");
  EXPECT_EQ(error_in("a.svg", "<svg>\n<path stroke='red' d='M0 0 L1'/></svg>"),
            "line 2: \"\" is not a number");
  EXPECT_EQ(error_in("a.svg", "<svg><use id='a' href='#a'/></svg>"),
            "line 1: elements are nested deeper than the limit of 100");
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
