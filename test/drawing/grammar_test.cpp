// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/notes/Note.h"
#include "drawing/notes/captions.h"

#include <gtest/gtest.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

using internal::drawing::Caption;
using internal::drawing::caption_in;
using internal::drawing::Note;
using internal::drawing::parse_general_note;
using internal::drawing::parse_note;

void expect_meanings(std::initializer_list<std::pair<const char*, const char*>> cases,
                     Note (*parse)(std::string_view) = parse_note) {
  for (const auto& [text, meaning] : cases) EXPECT_EQ(to_string(parse(text)), meaning) << text;
}

TEST(Grammar, NumbersAreReadAsPeopleWriteThem) {
  expect_meanings({{"1 1/2", "1.5"},
                   {"3/16\"", "0.1875 in"},
                   {"1 600", "1600"},
                   {"12,5", "12.5"},
                   {".25", "0.25"},
                   {"4x20=80", "4 x 80 in steps of 20"},
                   {"(40)", "40, for reference"},
                   {"2 cm", "2 cm"},
                   {"22°30'", "22.5°"}});
  EXPECT_EQ(parse_note("1,600").length.value().if_grouped, 1600);
}

TEST(Grammar, TolerancesAndFitsAreNoSizes) {
  expect_meanings({{"12,5 ±0,1", "12.5 ±0.1"},
                   {"20\n±0.02", "20 ±0.02"},
                   {"15 +0,4/-0,3", "15 +0.4/-0.3"},
                   {"Ø8 H7", "diameter 8 H7"},
                   {"10.1/9.9", "10 ±0.1"},
                   {"+0.05", ""}});
}

TEST(Grammar, DepthsHaveManySpellings) {
  for (const char* text : {"Ø5 -12 DEEP", "⌀5 ↧12", "%%c5 x 12", "Ø5 DEPTH 12", "DIA 5\n12 DP",
                           "Ø5 12 TIEF", "Ø5 深12"})
    EXPECT_EQ(to_string(parse_note(text)), "diameter 5 depth 12") << text;
}

TEST(Grammar, HolesHaveSteps) {
  expect_meanings({{"4x Ø6,00 THRU\nDIN 974 - Ø10,50 X 6,50",
                    "4 x diameter 6 through, counterbore 10.5 depth 6.5"},
                   {"4-Ø6 THRU ALL\n⌴ Ø10 ↧4 FAR SIDE",
                    "4 x diameter 6 through, counterbore 10 depth 4 on the far side"},
                   {"Ø3.4 THRU\n⌵ Ø6.4 X 90°", "diameter 3.4 through, countersink 6.4 90°"},
                   {"3 HOLES Ø5", "3 x diameter 5"}});
}

TEST(Grammar, CountsMayComeLast) {
  expect_meanings({{"R3 x4", "4 x radius 3"},
                   {"Ø3x4 holes", "4 x diameter 3"},
                   {"5.00 X2", "2 x 5"},
                   {"2 trous Ø5", "2 x diameter 5"}});
}

TEST(Grammar, OtherUnitsSoftHyphensAndWordsAfterASignChangeNothing) {
  expect_meanings({{"[1.00]\n25.40", "25.4"},
                   {"Ø4 \u00ad8 DEEP", "diameter 4 depth 8"},
                   {"Ø22 BEARING SEAT", "diameter 22"},
                   {"4x M3 clearance holes", "4 x for a screw M3"}});
  expect_meanings({{"MATERIAL: 3mm ACRYLIC", "thickness 3 mm"}}, parse_general_note);
}

TEST(Grammar, ThreadsHaveTheirDiameters) {
  for (const auto& [text, millimetres] :
       {std::pair("3x M5x0.8 - 6H", 5.0), {"1/4-20 UNC", 6.35}, {"#10-32 UNF", 4.826}})
    EXPECT_NEAR(parse_note(text).thread.value().millimetres, millimetres, 1e-6) << text;
  EXPECT_EQ(parse_note("M6 ↧10").thread.value().depth.value().value, 10);
  EXPECT_TRUE(parse_note("M3 ↧ 完全贯穿").thread.value().is_through);
}

TEST(Grammar, EdgesAndBendsAreRead) {
  expect_meanings({{"2x45°", "chamfer 2 45°"},
                   {"C0.5", "chamfer 0.5 45°"},
                   {"4X R5", "4 x radius 5"},
                   {"UP 90° R1.5", "bend up 90°, radius 1.5"}});
}

TEST(Grammar, ANumberBesideAnUnknownWordIsNotHalfRead) {
  for (const char* text : {"20T MOD0.5", "Ø6 3 FOO", "6.75 Coils", "Ø5 \ufffd0,1"})
    EXPECT_EQ(parse_note(text).state, Note::State::unread) << text;
  EXPECT_EQ(parse_note("Ra 1.6").state, Note::State::silent);
}

TEST(Grammar, GeneralNotesTellThicknessFromAlloysAndCoatings) {
  expect_meanings({{"AL 6061 3 THK", "thickness 3"},
                   {"t = 2,5", "thickness 2.5"},
                   {"PAINT 0.1 THICK", ""},
                   {"SHEET 1 OF 3", ""},
                   {"ALL FILLETS R2", "radius 2, in general"}},
                  parse_general_note);
}

TEST(Captions, NameTheKindAndTheScaleOfAView) {
  const Caption section = caption_in("A-A ( 1 : 2 )").value();
  EXPECT_TRUE(section.kind == Caption::Kind::section && section.letter == "A" &&
              section.ratio == 0.5);
  EXPECT_EQ(caption_in("DETAIL B").value().kind, Caption::Kind::detail);
  EXPECT_EQ(caption_in("TOP VIEW").value().side, Side::top);
  EXPECT_FALSE(caption_in("12:30"));
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
