// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/Drawn_sheet.h"
#include "helpers/curves.h"
#include "occt/parts.h"

#include <gtest/gtest.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

// Its sheet begins empty.
class Features : public testing::Test {
protected:
  // A block of 60 by 40 from its face, and 20 thick from its side.
  void add_block() {
    sheet.box(0, 0, 60, 40).box(90, 0, 110, 40).dimension({0, 0}, {60, 0}, -12, "60");
  }

  // Of x to the right, depth, and y up, as seen from the front, the right and above.
  static std::vector<Drawn_sheet::Spot> isometric(
      const std::vector<std::array<double, 3>>& corners) {
    std::vector<Drawn_sheet::Spot> spots;
    spots.reserve(corners.size());
    for (const auto& [x, depth, y] : corners)
      spots.push_back({220 + (x + depth) * std::sqrt(0.75), y + (depth - x) / 2});
    return spots;
  }

  // The block with a pocket of 30 by 20 whose floor is so deep.
  void add_pictorial(double deep) {
    const auto add = [&](const std::vector<std::array<double, 3>>& corners) {
      sheet.outline(isometric(corners));
    };
    add({{0, 0, 0}, {60, 0, 0}, {60, 0, 40}, {0, 0, 40}, {0, 0, 0}});
    add({{60, 0, 0}, {60, 20, 0}, {60, 20, 40}, {0, 20, 40}, {0, 0, 40}});
    add({{60, 0, 40}, {60, 20, 40}});
    add({{10, 0, 6}, {40, 0, 6}, {40, 0, 26}, {10, 0, 26}, {10, 0, 6}});
    add({{10, 0, 6}, {10, deep, 6}, {10, deep, 26 - deep}});
    add({{10, deep, 6}, {40 - deep, deep, 6}});
  }

  // Open CASCADE measures the STEP file.
  Account expect_part(double volume, int faces) const {
    const Solutions solutions = from_drawing(sheet.read());
    if (solutions.empty() || !solutions.part()) {
      ADD_FAILURE() << (solutions.diagnostics().empty() ? "no features"
                                                        : solutions.diagnostics()[0].message);
      return {};
    }
    const Measures measures = read_back(*solutions.begin());
    EXPECT_TRUE(measures.is_valid);
    EXPECT_NEAR(measures.volume, volume, 1e-6 * volume);
    EXPECT_EQ(measures.faces, faces);
    return *solutions.account();
  }

  Drawn_sheet sheet;
};

TEST_F(Features, AWrittenSizeOutranksTheDrawnOne) {
  sheet.box(0, 0, 60, 40)
      .box(90, 0, 93.99, 40)
      .circle({15, 20}, 1.098)
      .leader({15, 21.098}, {15, 52}, "Ø2.2 THRU");
  sheet.dimension({0, 0}, {60, 0}, -12, "60").dimension({90, 0}, {93.99, 0}, -12, "4");
  EXPECT_EQ(expect_part((2400 - 1.21 * pi) * 4, 7).verdict, Account::Verdict::verified);
}

TEST_F(Features, LikeHolesGetTheCounterboreOfTheNote) {
  add_block();
  for (const double x : {15, 45}) sheet.circle({x, 20}, 3).circle({x, 20}, 6);
  sheet.leader({15, 26}, {15, 52}, "2x Ø6 THRU CBORE Ø12 5 DEEP");
  EXPECT_EQ(expect_part(48000 - 2 * (9 * 15 + 36 * 5) * pi, 12).holes.size(), 2U);
}

TEST_F(Features, ACountersinkIsACone) {
  add_block();
  sheet.circle({15, 20}, 3).circle({15, 20}, 6).leader({15, 26}, {15, 52}, "Ø6 THRU CSK Ø12 X 90°");
  expect_part(48000 - 9 * 17 * pi - frustum_volume(3, 6, 3), 8);
}

TEST_F(Features, HiddenLinesGiveAPocketItsDepth) {
  add_block();
  sheet.box(10, 10, 40, 30)
      .hidden({{90, 10}, {97, 10}, {97, 30}, {90, 30}})
      .text({150, -40}, "THIRD ANGLE PROJECTION");
  expect_part(48000 - 600 * 7, 11);
}

TEST_F(Features, ATurnedPartHasOneFaceForEachSideOfItsProfile) {
  sheet.outline({{0, -18}, {2, -20}, {40, -20}, {40, 20}, {2, 20}, {0, 18}, {0, -18}})
      .outline({{2, -20}, {2, 20}});
  sheet.outline({{40, -10}, {70, -10}, {70, 10}, {40, 10}})
      .dimension({0, -18}, {70, -18}, -14, "70");
  sheet.dimension({70, -10}, {70, 10}, -12, "Ø20").dimension({40, -20}, {40, 20}, -54, "Ø40");
  expect_part(frustum_volume(18, 20, 2) + (400 * 38 + 100 * 30) * pi, 6);
}

TEST_F(Features, APocketMayHaveAnIsland) {
  add_block();
  sheet.box(10, 10, 50, 30)
      .box(25, 16, 35, 24)
      .hidden({{90, 10}, {100, 10}, {100, 30}, {90, 30}})
      .hidden({{100, 16}, {94, 16}, {94, 24}, {100, 24}})
      .text({150, -40}, "THIRD ANGLE PROJECTION");
  expect_part(48000 - 800 * 10 + 80 * 6, 16);
}

TEST_F(Features, HiddenLinesGiveAGrooveInABore) {
  sheet.box(0, -20, 40, 20).dimension({0, -20}, {40, -20}, -12, "40");
  for (const double side : {-1, 1}) {
    sheet.hidden({{0, 8 * side}, {15, 8 * side}}).hidden({{25, 8 * side}, {40, 8 * side}});
    sheet.hidden({{15, 12 * side}, {25, 12 * side}});
  }
  sheet.hidden({{15, -12}, {15, 12}}).hidden({{25, -12}, {25, 12}});
  sheet.circle({90, 0}, 20).circle({90, 0}, 8);
  expect_part((400 * 40 - 64 * 30 - 144 * 10) * pi, 8);
}

TEST_F(Features, ASheetThatLiesAskewIsTurnedLevel) {
  add_block();
  sheet.circle({15, 20}, 3).leader({15, 23}, {15, 52}, "Ø6 THRU");
  for (const double degrees : {7, -31}) {
    const Solutions solutions = from_drawing(sheet.read(degrees));
    ASSERT_FALSE(solutions.empty()) << degrees;
    EXPECT_NEAR(read_back(*solutions.begin()).volume, 48000 - 9 * 20 * pi, 1e-2);
  }
}

TEST_F(Features, AChamferRunsRoundAnOutline) {
  sheet.box(0, 0, 60, 40).box(2, 2, 58, 38).dimension({0, 0}, {60, 0}, -12, "60");
  sheet.outline({{0, 0}, {2, 2}})
      .outline({{60, 0}, {58, 2}})
      .outline({{60, 40}, {58, 38}})
      .outline({{0, 40}, {2, 38}});
  sheet.outline({{90, 2}, {92, 0}, {110, 0}, {110, 40}, {92, 40}, {90, 38}, {90, 2}})
      .outline({{92, 0}, {92, 40}});
  expect_part(48000 - 2 * 200 + 4 * 8.0 / 3, 10);
}

TEST_F(Features, ANoteGivesTheDepthOfLikeHoles) {
  add_block();
  sheet.circle({15, 20}, 5).circle({45, 20}, 5).leader({15, 25}, {15, 52}, "2x Ø10 7 DEEP");
  expect_part(48000 - 350 * pi, 10);
}

TEST_F(Features, ANoteNamesAThreadThatIsNotDrawn) {
  add_block();
  sheet.circle({15, 20}, 5).circle({45, 20}, 5).leader({15, 25}, {15, 52}, "M12x1.75");
  EXPECT_EQ(expect_part(48000 - 1000 * pi, 8).holes.at(1).thread, "M12x1.75");
}

TEST_F(Features, ACountPutsHolesAtTheCentreMarks) {
  add_block();
  sheet.circle({15, 20}, 5).leader({15, 25}, {15, 52}, "2x Ø10 THRU");
  sheet.centre_line({{38, 20}, {52, 20}}).centre_line({{45, 13}, {45, 27}});
  expect_part(48000 - 1000 * pi, 8);
}

TEST_F(Features, ANoteChamfersACornerThatIsDrawnSharp) {
  sheet.box(0, -10, 60, 10)
      .dimension({0, -10}, {60, -10}, -12, "60")
      .dimension({60, -10}, {60, 10}, -12, "Ø20");
  sheet.leader({0, 10}, {-8, 22}, "2x45° BOTH ENDS");
  expect_part(2 * frustum_volume(8, 10, 2) + 5600 * pi, 5);
}

TEST_F(Features, CentreMarksWithThePenOfThePartAreNoEdges) {
  add_block();
  sheet.circle({30, 20}, 8).outline({{22, 20}, {38, 20}}).outline({{30, 12}, {30, 28}});
  expect_part(48000 - 1280 * pi, 7);
}

TEST_F(Features, AMarkOfSymmetryStandsForTheOtherHalf) {
  sheet.outline({{40, 0}, {0, 0}, {0, 40}, {40, 40}})
      .circle({15, 20}, 5)
      .centre_line({{40, -8}, {40, 48}});
  for (const double y : {-6.0, -4.5, 44.5, 46.0}) sheet.thin({{38, y}, {42, y}});
  sheet.dimension({0, 0}, {0, 40}, 12, "40").text({100, -30}, "t = 5");
  expect_part((3200 - 50 * pi) * 5, 8);
}

TEST_F(Features, ADimensionThatIsNotToScaleStretchesThePart) {
  sheet.box(0, 0, 60, 40)
      .box(90, 0, 110, 40)
      .circle({15, 20}, 5)
      .dimension({0, 0}, {60, 0}, -12, "100");
  sheet.dimension({0, 0}, {0, 40}, 12, "40").dimension({90, 0}, {110, 0}, -12, "20");
  const std::vector<Account::Assumption> all = expect_part(80000 - 500 * pi, 7).assumptions;
  EXPECT_TRUE(std::any_of(all.begin(), all.end(), [](const Account::Assumption& own) {
    return own.name.rfind("dimension", 0) == 0 && own.value == 100;
  }));
}

TEST_F(Features, AnOffsetSectionGivesEachHoleItsDepth) {
  sheet.box(0, 0, 60, 40)
      .circle({15, 12}, 5)
      .circle({45, 28}, 4)
      .dimension({0, 40}, {60, 40}, 22, "60");
  sheet.centre_line({{-8, 12}, {30, 12}})
      .centre_line({{30, 12}, {30, 28}})
      .centre_line({{30, 28}, {68, 28}});
  for (const auto& [x, y] : {std::pair(-8.0, 12.0), {68.0, 28.0}})
    sheet.thin({{x, y}, {x, y + 9}}).arrowhead({x, y + 9}, {x, y}).text({x - 1, y + 11}, "A");
  sheet.outline({{0, -50}, {60, -50}, {60, -30}, {0, -30}, {0, -50}}).text({24, -58}, "A-A");
  sheet.outline({{10, -30}, {10, -37}, {20, -37}, {20, -30}})
      .outline({{41, -30}, {41, -42}, {49, -42}, {49, -30}});
  sheet.hatching(0, -50, 10, -30)
      .hatching(10, -50, 20, -37)
      .hatching(20, -50, 41, -30)
      .hatching(41, -50, 49, -42)
      .hatching(49, -50, 60, -30);
  expect_part(48000 - (25 * 7 + 16 * 12) * pi, 10);
}

TEST_F(Features, AnAlignedSectionGivesASlantingHoleItsDepth) {
  const double c = std::sqrt(0.5);
  sheet.circle({0, 0}, 30)
      .circle({0, 0}, 6)
      .circle({18 * c, -18 * c}, 4)
      .dimension({-30, 0}, {30, 0}, 48, "60");
  sheet.centre_line({{-38, 0}, {0, 0}}).centre_line({{0, 0}, {38 * c, -38 * c}});
  sheet.thin({{-38, 0}, {-38, 9}}).arrowhead({-38, 9}, {-38, 0}).text({-39, 11}, "A");
  sheet.thin({{38 * c, -38 * c}, {47 * c, -29 * c}})
      .arrowhead({47 * c, -29 * c}, {38 * c, -38 * c})
      .text({50 * c, -27 * c}, "A");
  sheet.box(-30, -80, 30, -60)
      .outline({{-6, -80}, {-6, -60}})
      .outline({{6, -80}, {6, -60}})
      .text({-6, -88}, "A-A");
  sheet.outline({{14, -60}, {14, -67}, {22, -67}, {22, -60}});
  sheet.hatching(-30, -80, -6, -60)
      .hatching(6, -80, 14, -60)
      .hatching(14, -80, 22, -67)
      .hatching(22, -80, 30, -60);
  expect_part(((900 - 36) * 20 - 16 * 7) * pi, 6);
}

TEST_F(Features, ABrokenOutSectionGivesAHoleItsDepth) {
  add_block();
  sheet.circle({30, 20}, 5).text({150, -40}, "THIRD ANGLE PROJECTION");
  sheet.outline({{90, 15}, {98, 15}, {98, 25}, {90, 25}})
      .thin({{90, 8}, {97, 7}, {104, 9}, {105, 20}, {104, 31}, {97, 33}, {90, 32}})
      .hatching(90, 9, 104, 15)
      .hatching(98, 15, 104, 25)
      .hatching(90, 25, 104, 31);
  expect_part(48000 - 25 * pi * 8, 8);
}

TEST_F(Features, ARevolvedSectionGivesABarItsProfile) {
  sheet.box(0, -10, 100, 10).dimension({0, -10}, {100, -10}, -12, "100");
  sheet.thin({{44, -10}, {56, -10}, {56, 10}, {44, 10}, {44, -10}}).hatching(44, -10, 56, 10);
  expect_part(100 * 20 * 12, 6);
}

TEST_F(Features, ASectionLeavesARibUnhatched) {
  sheet.box(0, 0, 60, 40)
      .outline({{10, 0}, {10, 40}})
      .outline({{10, 18}, {60, 18}})
      .outline({{10, 22}, {60, 22}});
  sheet.dimension({0, 40}, {60, 40}, 22, "60").centre_line({{-8, 20}, {68, 20}});
  for (const double x : {-8, 68})
    sheet.thin({{x, 20}, {x, 29}}).arrowhead({x, 29}, {x, 20}).text({x - 1, 31}, "A");
  sheet.outline({{0, -70}, {60, -70}, {60, -60}, {10, -60}, {10, -30}, {0, -30}, {0, -70}})
      .outline({{10, -30}, {60, -60}});
  sheet.hatching(0, -70, 10, -30).hatching(10, -70, 60, -60).text({24, -78}, "A-A");
  expect_part((600 + 300) * 40 + 750 * 4, 13);
}

TEST_F(Features, AnAuxiliaryViewGivesAPocketInASlantedFace) {
  const double c = std::sqrt(0.5);
  // Along the slope from its foot, and away from it.
  const auto at = [&](double up, double out) {
    return Drawn_sheet::Spot{60 + (out - up) * c, 10 + (up + out) * c};
  };
  sheet.outline({{0, 0}, {60, 0}, {60, 10}, {30, 40}, {0, 40}, {0, 0}})
      .dimension({0, 0}, {60, 0}, -12, "60");
  sheet.hidden({at(12, 0), at(12, -5), at(28, -5), at(28, 0)});
  sheet.box(0, -70, 60, -40)
      .outline({{30, -70}, {30, -40}})
      .text({150, -60}, "FIRST ANGLE PROJECTION");
  const double base = at(12, 0)[0], floor = at(12, -5)[0];
  sheet.outline({{base, -61}, {base, -49}, {at(28, 0)[0], -55}, {base, -61}})
      .outline({{floor, -59.125}, {floor, -50.875}});
  sheet.outline({at(0, 40), at(30 / c, 40), at(30 / c, 70), at(0, 70), at(0, 40)});
  sheet.outline({at(12, 49), at(12, 61), at(28, 55), at(12, 49)})
      .dimension(at(0, 70), at(30 / c, 70), -12, "42.43");
  expect_part((2400 - 450) * 30 - 16 * 6 * 5, 11);
}

TEST_F(Features, AFlatPatternIsFoldedByItsNotes) {
  sheet.box(0, 0, 100, 40).circle({20, 20}, 5).dimension({0, 0}, {100, 0}, -12, "100");
  sheet.centre_line({{70, 0}, {70, 40}})
      .text({69, 6}, "UP 90° R 2", 90)
      .text({0, -30}, "THICKNESS 2");
  const Account account = expect_part((4000 - 25 * pi) * 2, 11);
  EXPECT_EQ(account.verdict, Account::Verdict::assumed);
  EXPECT_NEAR(account.size[2], 30 - 0.75 * pi + 4, 1e-3);
}

TEST_F(Features, ARoundBarIsSweptAlongItsBend) {
  sheet.outline({{20, 0}, {70, 0}, {70, 10}, {20, 10}})
      .outline({{0, 20}, {0, 50}, {10, 50}, {10, 20}});
  sheet.arc({20, 20}, 20, 180, 270)
      .arc({20, 20}, 10, 180, 270)
      .dimension({0, 50}, {70, 50}, 12, "70");
  sheet.circle({105, 5}, 5).outline({{100, 5}, {100, 50}, {110, 50}, {110, 5}});
  expect_part(25 * pi * (80 + 7.5 * pi), 5);
}

TEST_F(Features, AGrooveThatOnlyADetailShowsIsCut) {
  sheet.box(0, -12, 12, 12)
      .outline({{12, 8}, {42, 8}, {42, -8}, {12, -8}})
      .circle({14, 8}, 7, 0.2)
      .text({21, 15}, "A");
  sheet.dimension({0, -12}, {42, -12}, -12, "42").dimension({42, -8}, {42, 8}, -22, "Ø16");
  sheet.circle({150, 0}, 14, 0.2)
      .outline({{139, 8}, {146, 8}, {146, -13}})
      .outline({{146, -4}, {154, -4}})
      .outline({{163.5, 0}, {154, 0}, {154, -13}});
  sheet.text({135, -24}, "DETAIL A (2:1)");
  expect_part((144 * 12 + 36 * 4 + 64 * 26) * pi, 7);
}

TEST_F(Features, APictorialViewGivesAPocketItsDepth) {
  add_block();
  sheet.box(10, 6, 40, 26);
  add_pictorial(7);
  const Account account = expect_part(48000 - 600 * 7, 11);
  EXPECT_TRUE(account.assumptions.empty()) << account.assumptions[0].message;
}

TEST_F(Features, ASlantedHoleIsDrilledAlongItsHiddenLines) {
  add_block();
  // Its axis is at 45 degrees.
  const double width = 4 * std::sqrt(2.0);
  sheet.hidden({{10 - width, 0}, {50 - width, 40}}).hidden({{10 + width, 0}, {50 + width, 40}});
  sheet.hidden({{96, 0}, {96, 40}}).hidden({{104, 0}, {104, 40}});
  expect_part(48000 - 16 * pi * 40 * std::sqrt(2.0), 7);
}

TEST_F(Features, AWidthThatTwoViewsHideAlikeIsRound) {
  add_block();
  sheet.hidden({{15, 40}, {15, 25}, {25, 25}, {25, 40}})
      .hidden({{95, 40}, {95, 25}, {105, 25}, {105, 40}});
  const Account account = expect_part(48000 - 25 * pi * 15, 8);
  ASSERT_FALSE(account.assumptions.empty());
  EXPECT_EQ(account.assumptions[0].name, "hole1.diameter");
}

TEST_F(Features, AHelixBecomesAPlainThread) {
  sheet.box(40, -16, 52, 16)
      .dimension({40, -16}, {52, -16}, -14, "12")
      .dimension({52, -16}, {52, 16}, -12, "Ø32");
  sheet.outline({{0, -10}, {0, 8}}).outline({{32, 10}, {40, 10}}).outline({{32, -10}, {40, -10}});
  for (int turn = 0; turn < 8; ++turn) {
    const double x = 4 * turn;
    sheet.outline({{x, -10}, {x + 1.5, -8}})
        .outline({{x + 1.5, -8}, {x + 2.5, -8}})
        .outline({{x + 2.5, -8}, {x + 4, -10}});
    sheet.outline({{x + 0.5, 8}, {x + 2, 10}})
        .outline({{x, 8}, {x + 0.5, 8}})
        .outline({{x, -10}, {x + 2, 10}});
    if (turn < 7) sheet.outline({{x + 2, 10}, {x + 3.5, 8}}).outline({{x + 3.5, 8}, {x + 4, 8}});
  }
  sheet.outline({{30, 10}, {32, 10}}).circle({110, 0}, 16).circle({110, 0}, 10);
  EXPECT_EQ(expect_part((100 * 40 + 256 * 12) * pi, 5).verdict, Account::Verdict::assumed);
}

TEST_F(Features, ASectionMayBeFilledWithAColour) {
  add_block();
  sheet.circle({30, 20}, 5).centre_line({{30, -6}, {30, 48}});
  for (const double y : {-6, 48})
    sheet.thin({{30, y}, {39, y}}).arrowhead({39, y}, {30, y}).text({41, y - 1}, "A");
  sheet.filled({{90, 0}, {110, 0}, {110, 15}, {103, 15}, {103, 25}, {110, 25}, {110, 40}, {90, 40}})
      .outline({{110, 15}, {103, 15}, {103, 25}, {110, 25}});
  EXPECT_EQ(expect_part(48000 - 25 * pi * 7, 8).verdict, Account::Verdict::verified);
}

TEST_F(Features, AFlatPatternIsComparedWithTheBlankOfThePart) {
  const auto verdict_with = [](double blank) {
    Drawn_sheet own;
    own.outline({{0, 0}, {50, 0}, {50, 2}, {2, 2}, {2, 30}, {0, 30}, {0, 0}})
        .dimension({0, 0}, {50, 0}, -12, "50");
    own.box(0, 60, 50, 100).outline({{2, 60}, {2, 100}}).text({0, -60}, "THIRD ANGLE PROJECTION");
    own.box(120, 130, 120 + blank, 170).text({140, 118}, "FLAT PATTERN");
    return from_drawing(own.read()).account().value().verdict;
  };
  EXPECT_NE(verdict_with(48 + 28 + 0.44 * pi), Account::Verdict::draft);
  EXPECT_EQ(verdict_with(85), Account::Verdict::draft);
}

TEST_F(Features, ASolidThatDiffersIsGivenOnlyAsADraft) {
  add_block();
  sheet.outline({{4, 4}, {12, 9}});
  EXPECT_EQ(from_drawing(sheet.read()).status(), Status::none);
  Options options;
  options.repair = true;
  const Solutions draft = from_drawing(sheet.read(), options);
  ASSERT_FALSE(draft.empty());
  EXPECT_EQ(draft.account()->verdict, Account::Verdict::draft);
  EXPECT_NEAR(draft.account()->volume, 48000, 1e-6);
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
