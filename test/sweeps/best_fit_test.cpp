// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/drawn.h"
#include "helpers/measures.h"
#include "helpers/views.h"
#include "solid/Curved_boundary.h"
#include "sweeps/redraw/views_of.h"

#include <CGAL/Solid_reconstruction/check.h>
#include <CGAL/Solid_reconstruction/from_views.h>

#include <gtest/gtest.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

double first_volume(const Solutions& solutions) {
  if (solutions.empty()) return 0;
  return solutions.begin()->true_volume().value_or(solutions.begin()->volume().get_d());
}

Wire_frame line(int u1, int v1, int u2, int v2) {
  Wire_frame one;
  one.add_edge({u1, v1, 0}, {u2, v2, 0});
  return one;
}

// A plate of 20 by 16 by 5, with a hole of radius 3.
Views drilled_plate() {
  return {{view_of(Side::top, rectangle(0, 0, 20, 16) + circle({10, 8, 0}, 3)),
           view_of(Side::front, rectangle(0, 0, 20, 5), line(7, 0, 7, 5) + line(13, 0, 13, 5)),
           view_of(Side::right, rectangle(0, 0, 16, 5), line(5, 0, 5, 5) + line(11, 0, 11, 5))}};
}

TEST(BestFit, AHoleWithoutHiddenLinesGoesThroughAndIsAGuess) {
  const Solutions solutions = from_views(without_hidden_lines(drilled_plate()), lenient());
  EXPECT_NEAR(first_volume(solutions), 1600 - 45 * pi, 0.01);
  EXPECT_EQ(solutions.status(), Status::ambiguous);
  EXPECT_FALSE(solutions.count_is_exact());
  EXPECT_TRUE(solutions.relaxation().hidden_lines);
  EXPECT_EQ(kinds_of(solutions.diagnostics()), std::set<std::string>{"guess"});
  EXPECT_FALSE(from_views(drilled_plate(), lenient()).relaxation().hidden_lines);
}

TEST(BestFit, ASquareHoleWithoutHiddenLinesGoesThroughToo) {
  const Views views{{view_of(Side::top, rectangle(0, 0, 20, 16) + rectangle(4, 4, 6, 6)),
                     view_of(Side::front, rectangle(0, 0, 20, 30)),
                     view_of(Side::right, rectangle(0, 0, 16, 30))}};
  EXPECT_NEAR(first_volume(from_views(views, lenient())), 316 * 30, 1e-6);
  EXPECT_EQ(from_views(views).status(), Status::none);
}

TEST(BestFit, TheResultDoesNotDependOnTheThreads) {
  constexpr int rows = 6;
  Wire_frame top = rectangle(0, 0, 70, 70);
  for (int i = 0; i < rows * rows; ++i)
    top = top + circle({10 * (i % rows) + 10, 10 * (i / rows) + 10, 0}, 3);
  const Views views{{view_of(Side::top, top), view_of(Side::front, rectangle(0, 0, 70, 5))}};
  Options options = lenient();
  const Solutions shared = from_views(views, options);
  options.threads = 1;
  const Solutions alone = from_views(views, options);
  ASSERT_NEAR(first_volume(alone), 70 * 70 * 5 - rows * rows * 45 * pi, 0.1);
  ASSERT_EQ(shared.status(), alone.status());
  EXPECT_EQ(shared.begin()->mesh().points, alone.begin()->mesh().points);
  EXPECT_EQ(shared.begin()->mesh().polygons, alone.begin()->mesh().polygons);
}

TEST(BestFit, LikeEarsHaveLikeHoles) {
  const Wire_frame fork =
      outline_at({{0, 0}, {30, 0}, {30, 20}, {26, 20}, {26, 5}, {4, 5}, {4, 20}, {0, 20}}, 0);
  const Views views{{view_of(Side::front, fork),
                     view_of(Side::right, rectangle(0, 0, 12, 20) + circle({6, 14, 0}, 2))}};
  EXPECT_NEAR(first_volume(from_views(views, lenient())), 270 * 12 - 32 * pi, 0.01);
}

TEST(BestFit, AHoleGoesThroughBothEarsOfALopsidedFork) {
  const Wire_frame fork =
      outline_at({{0, 0}, {30, 0}, {30, 20}, {27, 20}, {27, 5}, {6, 5}, {6, 20}, {0, 20}}, 0);
  const Views views{{view_of(Side::front, fork),
                     view_of(Side::right, rectangle(0, 0, 12, 20) + circle({6, 14, 0}, 2))}};
  EXPECT_NEAR(first_volume(from_views(views, lenient())), 285 * 12 - 36 * pi, 0.01);
}

TEST(BestFit, ADomeIsRedrawnWithNoRingAtItsPoleHoweverRoughItsOtherVertices) {
  const Views views{{view_of(Side::front, outline_at({{-5, 0}, {5, 0, 2}}, 0)),
                     view_of(Side::top, circle({0, 0, 0}, 5))}};
  const Solid dome = *from_views(views, lenient()).begin();
  ASSERT_NEAR(dome.true_volume().value(), 250 * pi / 3, 0.01);
  internal::Brep brep = dome.boundary().curved->brep;
  brep.slack = 0.3;
  const internal::sweeps::Draughtsman draughtsman(brep, dome.boundary().curved->mesh);
  internal::Monitor monitor({}, 0);
  for (const Side side : {Side::top, Side::bottom})
    EXPECT_EQ(internal::sweeps::view_of(draughtsman, projection_from(side), monitor).lines.size(),
              0U);
}

TEST(BestFit, AGrooveOfATurnedPartIsRound) {
  View cut = view_of(Side::front, outline_at({{-9, 0},
                                              {9, 0},
                                              {9, 1},
                                              {7, 1},
                                              {7, 7},
                                              {9, 7},
                                              {9, 8},
                                              {-9, 8},
                                              {-9, 7},
                                              {-7, 7},
                                              {-7, 1},
                                              {-9, 1}},
                                             0) +
                                      rectangle(-5, 0, 5, 8));
  cut.cut = Cut{};
  for (const int s : {-1, 1})
    cut.cut->hatched.push_back({{5 * s, 0},
                                {9 * s, 0},
                                {9 * s, 1},
                                {7 * s, 1},
                                {7 * s, 7},
                                {9 * s, 7},
                                {9 * s, 8},
                                {5 * s, 8}});
  EXPECT_NEAR(first_volume(from_views({{view_of(Side::top, circle({}, 9) + circle({}, 5)), cut}},
                                      lenient())),
              (112 + 144) * pi, 0.05);
}

TEST(BestFit, ARearViewShowsWhatTheFrontHides) {
  const Views views{{view_of(Side::front, rectangle(0, 0, 20, 16)),
                     view_of(Side::back, rectangle(-20, 0, 0, 16) + circle({-10, 8, 0}, 3)),
                     view_of(Side::top, rectangle(0, 0, 20, 5), rectangle(7, 3, 13, 5))}};
  EXPECT_NEAR(first_volume(from_views(views, lenient())), 1600 - 18 * pi, 0.01);
}

TEST(BestFit, AFilletOfATurnedPartIsATorus) {
  const Wire_frame side = outline_at({{-10, 0},
                                      {10, 0},
                                      {10, 4},
                                      {6, 4, -1},
                                      {4, 6},
                                      {4, 20},
                                      {-4, 20},
                                      {-4, 6, -1},
                                      {-6, 4},
                                      {-10, 4}},
                                     0) +
                          line(-6, 4, 6, 4);
  const Solutions solutions = from_views(
      {{view_of(Side::top, circle({}, 10) + circle({}, 4)), view_of(Side::front, side)}});
  // By Pappus: a square, less a quarter of a circle.
  EXPECT_NEAR(first_volume(solutions),
              400 * pi + 256 * pi + 2 * pi * (4 * 5 - pi * (6 - 8 / (3 * pi))), 0.05);
  const auto surfaces = solutions.begin()->surfaces();
  EXPECT_TRUE(std::any_of(surfaces.begin(), surfaces.end(), [](const auto& own) {
    return own && own->kind == Curved_surface::Kind::torus;
  }));
}

TEST(BestFit, HatchingIsMaterial) {
  const View top = view_of(Side::top, circle({}, 10) + circle({}, 4));
  View full = view_of(Side::front, rectangle(-10, 0, 10, 9) + rectangle(-4, 3, 4, 9));
  full.cut = Cut{{{{-10, 0}, {10, 0}, {10, 9}, {4, 9}, {4, 3}, {-4, 3}, {-4, 9}, {-10, 9}}}};
  EXPECT_NEAR(first_volume(from_views({{top, full}})), 900 * pi - 96 * pi, 0.05);
  View half = view_of(Side::front, rectangle(-10, 0, 10, 9) + line(0, 3, 4, 3) + line(4, 3, 4, 9));
  half.cut = Cut{
      {{{0, 0}, {10, 0}, {10, 9}, {4, 9}, {4, 3}, {0, 3}}}, std::nullopt, {{{{0, -5}, {20, 20}}}}};
  EXPECT_NEAR(first_volume(from_views({{top, half}})), 900 * pi - 96 * pi, 0.05);
  full.cut->hatched = {{{-4, 3}, {4, 3}, {4, 9}, {-4, 9}}};
  EXPECT_EQ(from_views({{top, full}}).status(), Status::none);
}

TEST(BestFit, ATappedHoleIsItsCore) {
  for (const double sweep : {2 * pi, 1.5 * pi}) {
    Wire_frame top = rectangle(0, 0, 30, 30) + circle({15, 15, 0}, 5);
    top.curves.push_back({Arc{{15, 15, 0}, {6, 0, 0}, {0, 6, 0}, 0.2, sweep}});
    const Solutions solutions = from_views(
        {{view_of(Side::top, top), view_of(Side::front, rectangle(0, 0, 30, 8),
                                           rectangle(10, 0, 20, 8) + rectangle(9, 0, 21, 8))}},
        lenient());
    EXPECT_NEAR(first_volume(solutions), 7200 - 200 * pi, 0.05);
    EXPECT_TRUE(solutions.relaxation().conventions);
    EXPECT_TRUE(points_at(solutions.diagnostics(), "thread", {15, 15, 0}));
  }
}

TEST(BestFit, ABoltIsItsOutside) {
  Wire_frame top = circle({}, 6);
  top.curves.push_back({Arc{{}, {5, 0, 0}, {0, 5, 0}, 0.2, 1.5 * pi}});
  const Wire_frame side =
      rectangle(-6, 0, 6, 30) + line(-5, 10, -5, 30) + line(5, 10, 5, 30) + line(-6, 10, 6, 10);
  EXPECT_NEAR(
      first_volume(from_views({{view_of(Side::top, top), view_of(Side::front, side)}}, lenient())),
      1080 * pi, 0.05);
}

TEST(BestFit, ACounterboreOfAThreadsSizeIsNoThread) {
  const Views views{{view_of(Side::top, rectangle(0, 0, 30, 30) + circle({15, 15, 0}, 5) +
                                            circle({15, 15, 0}, 6)),
                     view_of(Side::front, rectangle(0, 0, 30, 8),
                             rectangle(10, 0, 20, 5) + rectangle(9, 5, 21, 8))}};
  EXPECT_NEAR(first_volume(from_views(views, lenient())), 7200 - 125 * pi - 108 * pi, 0.05);
}

TEST(BestFit, ARimWithAFlatIsNoThread) {
  Wire_frame top = circle({}, 15) + line(16, 12, 16, -12);
  const double flat = std::atan2(3, 4);
  top.curves.push_back({Arc{{}, {20, 0, 0}, {0, 20, 0}, flat, 2 * pi - 2 * flat}});
  const Solutions solutions =
      from_views({{view_of(Side::top, top),
                   view_of(Side::front, rectangle(-20, 0, 16, 5), rectangle(-15, 0, 15, 5))}},
                 lenient());
  EXPECT_NEAR(first_volume(solutions), 5 * (400 * (pi - flat) + 192 - 225 * pi), 0.05);
  EXPECT_FALSE(solutions.relaxation().conventions);
}

// The plate, with a second hole that is drawn with 24 sides.
Views plate_with_polygon(bool has_edges) {
  Views views = drilled_plate();
  const auto corner = [](int i) {
    return Drawn_point{3.5 + 2 * std::cos(i % 24 * pi / 12), 3.5 + 2 * std::sin(i % 24 * pi / 12)};
  };
  for (int i = 0; i < 24; ++i) {
    views.views[0].lines.push_back({corner(i), corner(i + 1), Line_type::visible});
    if (has_edges || i % 12 == 0)
      views.views[1].lines.push_back({{corner(i).u, 0}, {corner(i).u, 5}, Line_type::hidden});
    if (has_edges || i % 12 == 6)
      views.views[2].lines.push_back({{corner(i).v, 0}, {corner(i).v, 5}, Line_type::hidden});
  }
  return views;
}

TEST(BestFit, APolylineIsACurveUnlessItsCornersHaveEdges) {
  const Solutions round = from_views(plate_with_polygon(false), lenient());
  EXPECT_NEAR(first_volume(round), 1600 - 65 * pi, 0.01);
  EXPECT_TRUE(round.relaxation().conventions);
  EXPECT_NEAR(first_volume(from_views(plate_with_polygon(true), lenient())),
              1600 - 45 * pi - 240 * std::sin(pi / 12), 0.01);
}

TEST(BestFit, BlamesTheViewThatLacksALine) {
  Views views = drilled_plate();
  views.views[2].lines.erase(views.views[2].lines.begin());
  const Solutions solutions = from_views(views, lenient());
  ASSERT_EQ(solutions.status(), Status::none);
  EXPECT_EQ(solutions.diagnostics().at(0).kind, "missing_line");
  EXPECT_EQ(solutions.diagnostics().at(0).view, 2U);
}

TEST(BestFit, RepairsMissingShortAndStrayLinesAtOnce) {
  Views views = drilled_plate();
  views.views[2].lines.erase(views.views[2].lines.begin());
  views.views[0].lines[0].to.u = 14;
  views.views[1].lines.push_back({{2, 0}, {4, 3}, Line_type::visible});
  EXPECT_EQ(from_views(views, lenient()).status(), Status::none);
  Options options = lenient();
  options.repair = true;
  const Solutions solutions = from_views(views, options);
  EXPECT_NEAR(first_volume(solutions), 1600 - 45 * pi, 0.01);
  std::set<std::pair<std::size_t, Repair::Action>> made;
  for (const Repair& repair : solutions.relaxation().repairs)
    made.emplace(*repair.view, repair.action);
  EXPECT_EQ(made,
            (decltype(made){
                {0, Repair::Action::add}, {1, Repair::Action::drop}, {2, Repair::Action::add}}));
}

TEST(BestFit, ARodMayLackOneOfItsFewLongLines) {
  Views views{{view_of(Side::top, circle({2, 2, 0}, 2)),
               view_of(Side::front, line(0, 0, 4, 0) + line(4, 0, 4, 90) + line(4, 90, 0, 90)),
               view_of(Side::right, rectangle(0, 0, 4, 90))}};
  Options options = lenient();
  options.repair = true;
  const Solutions solutions = from_views(views, options);
  EXPECT_NEAR(first_volume(solutions), 360 * pi, 0.01);
  EXPECT_EQ(solutions.relaxation().repairs.size(), 1U);
}

// The hole leaves through a slope. One polyline of 14 chords stands for that rim.
TEST(BestFit, APolylineOfTheFileMayBeAFlatEllipse) {
  Views views{{view_of(Side::top, rectangle(0, 0, 20, 16) + circle({10, 8, 0}, 3)),
               view_of(Side::front, outline_at({{0, 0}, {20, 0}, {20, 7}, {0, 5}}, 0)),
               view_of(Side::left, rectangle(-16, 0, 0, 7) + line(-16, 5, 0, 5))}};
  for (const double side : {-3, 3}) {
    views.views[1].lines.push_back({{10 + side, 0}, {10 + side, 6 + side / 10}, Line_type::hidden});
    views.views[2].lines.push_back({{side - 8, 0}, {side - 8, 6}, Line_type::hidden});
  }
  const auto corner = [](int i) {
    return Drawn_point{3 * std::cos(i * pi / 7) - 8, 6 + 0.3 * std::sin(i * pi / 7)};
  };
  for (int i = 0; i < 14; ++i)
    views.views[2].lines.push_back({corner(i), corner(i + 1), Line_type::visible, 1});
  EXPECT_NEAR(first_volume(from_views(views, lenient())), 6 * (320 - 9 * pi), 0.01);
}

TEST(BestFit, AStrayLineOnACurvedViewIsAFault) {
  Views views = drilled_plate();
  views.views[1].lines.push_back({{2, 0}, {2, 3}, Line_type::visible});
  const Solutions solutions = from_views(views, lenient());
  EXPECT_EQ(solutions.status(), Status::none);
  EXPECT_TRUE(points_at(solutions.diagnostics(), "contradicted_line", {2, 3, 0}));
}

TEST(BestFit, APlateWithManyHolesIsNotItsPins) {
  Wire_frame top = rectangle(0, 0, 130, 130);
  Wire_frame hidden;
  for (int i = 0; i < 144; ++i) top = top + circle({10 + i % 12 * 10, 10 + i / 12 * 10, 0}, 3);
  for (int i = 10; i <= 120; i += 10) hidden = hidden + rectangle(i - 3, 0, i + 3, 2);
  const Solutions solutions =
      from_views({{view_of(Side::top, top), view_of(Side::front, rectangle(0, 0, 130, 2), hidden),
                   view_of(Side::right, rectangle(0, 0, 130, 2), hidden)}});
  EXPECT_NEAR(first_volume(solutions), 2 * (16900 - 144 * 9 * pi), 0.5);
}

TEST(BestFit, ViewsMayLookAlongAnyPerpendicularDirections) {
  Views views = drilled_plate();
  for (View& view : views.views) {
    for (Point* p : {&view.projection.right, &view.projection.up})
      *p = {(3 * p->x - 4 * p->z) / 5, p->y, (4 * p->x + 3 * p->z) / 5};
  }
  EXPECT_NEAR(first_volume(from_views(views)), 1600 - 45 * pi, 0.01);
}

TEST(BestFit, PointsMustBeMet) {
  Options options;
  options.solid_points = {{10, 8, 2}};
  EXPECT_EQ(from_views(drilled_plate(), options).status(), Status::none);
  std::swap(options.solid_points, options.empty_points);
  EXPECT_EQ(from_views(drilled_plate(), options).status(), Status::unique);
}

TEST(BestFit, ACurvedSolidIsDrawnAndChecked) {
  const Solid plate = *from_views(drilled_plate()).begin();
  const Views drawn =
      derive_views(plate, {projection_from(Side::top), projection_from(Side::front)}).views;
  EXPECT_EQ(drawn.views[0].lines.size(), 4U);
  EXPECT_EQ(drawn.views[0].curves.size(), 1U);
  EXPECT_EQ(drawn.views[1].lines.size(), 6U);
  EXPECT_TRUE(check(drilled_plate(), plate).faults.empty());
  EXPECT_TRUE(check(drilled_plate(), plate.mesh()).faults.empty());
  Views other = drilled_plate();
  other.views[0].curves[0].curve = circle({10, 8, 0}, 2).curves[0];
  EXPECT_EQ(kinds_of(check(other, plate).faults),
            (std::set<std::string>{"contradicted_line", "missing_line"}));
}

TEST(FirstSolid, OfTwoRectanglesIsTheBoxAndTheChoiceIsNamed) {
  const Views views{{view_of(Side::front, rectangle(0, 0, 50, 30)),
                     view_of(Side::right, rectangle(0, 0, 20, 30))}};
  const Solutions solutions = from_views(views);
  EXPECT_EQ(solutions.begin()->volume(), 30000);
  ASSERT_EQ(kinds_of(solutions.diagnostics()), std::set<std::string>{"choice"});
  Options options;
  options.empty_points = solutions.diagnostics()[0].at;
  EXPECT_EQ(from_views(views, options).begin()->volume(), 15000);
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
