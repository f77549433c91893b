// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/views.h"
#include "helpers/measures.h"
#include "helpers/shapes.h"
#include "views/forward.h"

#include <CGAL/Solid_reconstruction/IO.h>
#include <CGAL/Solid_reconstruction/from_views.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <algorithm>

namespace CGAL::Solid_reconstruction::test {
namespace {

Views puzzle(const std::string& name) {
  return read_views({FLESHOUT_FIGURES "/1984/" + name + ".json"}).views;
}

Options counting_all() {
  Options options;
  options.count_all = true;
  return options;
}

// Each solid must draw the same views, and one must be the mesh.
void expect_among_solids(const Views& views, const Mesh& mesh) {
  const Solutions solutions = from_views(views);
  ASSERT_TRUE(solutions.count_is_exact());
  int matches = 0;
  for (const Solid& solid : solutions) {
    const Mesh found = solid.mesh();
    matches += signature_of(found) == signature_of(mesh) ? 1 : 0;
    const Verdict verdict = check(views, found);
    ASSERT_TRUE(verdict.faults.empty()) << verdict.faults[0].message;
  }
  EXPECT_EQ(matches, 1);
}

TEST(Views, ThePuzzlesHaveTheCountsOfThePaper) {
  for (const auto& [name, count] : {std::pair{"two-wedges", 2},
                                    {"cube-two-views", 5},
                                    {"octahedron", 35},
                                    {"two-ys", 55},
                                    {"two-ys-visible", 7},
                                    {"three-xs-visible", 10}}) {
    const Views views = puzzle(name);
    const Solutions solutions = from_views(views);
    EXPECT_EQ(solutions.count(), count) << name;
    for (const Solid& solid : solutions)
      EXPECT_TRUE(check(views, solid.mesh()).faults.empty()) << name;
  }
}

// The paper has 107 and 38,065. puzzle_count_test.cpp gets ours by a method of its own.
TEST(Views, TheLargePuzzlesAreCountedToTheEnd) {
  EXPECT_EQ(from_views(puzzle("two-ramps"), counting_all()).count(), 768);
  EXPECT_EQ(from_views(puzzle("three-xs"), counting_all()).count(), 36539);
}

TEST(Views, ARandomSolidIsAmongTheSolidsOfItsOwnViews) {
  for (unsigned seed = 0; seed < 45; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Mesh mesh =
        seed % 3 == 0 ? random_tetrahedra(random, 1, 60) : random_machined_part(random);
    Views views = standard_views(mesh);
    if (seed % 3 == 2) {
      const Map map = random_affine_map(random);
      views = derive_views(mesh, {{map({1, 0, 0}), map({0, 1, 0})},
                                  projection_from(Side::left),
                                  {{3, 4, 0}, {0, 0, 5}, {7, 1}},
                                  projection_from(Side::bottom)})
                  .views;
    }
    expect_among_solids(views, mesh);
  }
}

TEST(Views, AHiddenLineIsOneBehindAFace) {
  const Mesh hollow = box_mesh({0, 0, 0}, {4, 4, 4}) + reversed(box_mesh({1, 1, 1}, {2, 2, 3}));
  const View front = standard_views(hollow).views[0];
  EXPECT_EQ(front.lines.size(), 8U);
  for (const Drawn_line& line : front.lines) {
    EXPECT_EQ(line.type,
              line.from.u == 1 || line.from.u == 2 ? Line_type::hidden : Line_type::visible);
  }
}

TEST(Views, LineTypesThatAloneConflictAreIgnoredUnlessStrict) {
  const Mesh hollow = box_mesh({0, 0, 0}, {4, 4, 4}) + reversed(box_mesh({1, 1, 1}, {2, 2, 3}));
  Views views = standard_views(hollow);
  std::vector<Drawn_line>& lines = views.views[1].lines;
  std::find_if(lines.begin(), lines.end(), [](const Drawn_line& line) {
    return line.type == Line_type::hidden;
  })->type = Line_type::visible;
  EXPECT_EQ(from_views(views).status(), Status::none);
  EXPECT_EQ(kinds_of(check(views, hollow).faults), std::set<std::string>{"line_type"});
  const Solutions solutions = from_views(views, lenient());
  EXPECT_TRUE(solutions.relaxation().line_types_ignored && !solutions.relaxation().flat_edges);
  EXPECT_EQ(solutions.begin()->volume(), 62);
  const auto is_the_line = [](const Diagnostic& d) {
    return d.kind == "line_type" && d.view == 1U;
  };
  EXPECT_EQ(
      std::count_if(solutions.diagnostics().begin(), solutions.diagnostics().end(), is_the_line),
      1);
}

TEST(Views, ASectionChoosesAmongSolidsAlsoWhereItLiesInAFace) {
  Views views = puzzle("cube-two-views");
  views.sections = {{"", projection_from(Side::right), 1, {{{0, 0}, {2, 0}, {0, 2}}}}};
  for (const int depth : {1, 2}) {
    views.sections[0].depth = depth;
    const Solutions solutions = from_views(views);
    ASSERT_EQ(solutions.count(), 1);
    EXPECT_EQ(solutions.begin()->volume(), 4);
    EXPECT_TRUE(check(views, solutions.begin()->mesh()).faults.empty());
    EXPECT_EQ(kinds_of(check(views, box_mesh({0, 0, 0}, {2, 2, 2})).faults),
              std::set<std::string>{"other_section"});
  }
  views.sections[0].depth = 0;  // Nothing is behind that plane.
  EXPECT_EQ(from_views(views).diagnostics().at(0).view, 2U);
}

TEST(Views, ADetailChoosesAmongSolidsByWhatIsWithinItsPrism) {
  Views views = puzzle("cube-two-views");
  const Detail_prism corner{
      {{-1, -1}, {0.5, -1}, {0.5, 0.5}, {-1, 0.5}}, std::nullopt, std::nullopt};
  views.views.push_back(
      {"", projection_from(Side::right), {{{0, 0}, {0.5, 0}}, {{0, 0}, {0, 0.5}}}, corner});
  EXPECT_EQ(from_views(views).count(), 2);  // The cube, and the wedge with its right angle there.
  views.views.back().lines.clear();
  EXPECT_EQ(from_views(views).count(), 1);
  views.views.back().detail->least_depth = 0.5;
  views.views.back().detail->greatest_depth = 1.5;
  EXPECT_EQ(from_views(views).count(), 5);
  EXPECT_EQ(
      from_views(read_views({FLESHOUT_TESTS "/io/sheets/detailed.json"}).views).begin()->volume(),
      8);
}

TEST(Views, TheOptionsOfWireFramesApply) {
  Options options;
  options.empty_points = {{1, 0.25, 0.5}};
  EXPECT_EQ(from_views(puzzle("cube-two-views"), options).count(), 2);
  options = {};
  options.manifold = true;
  const Solutions all = from_views(puzzle("two-ys"));
  EXPECT_EQ(from_views(puzzle("two-ys"), options).count(),
            std::count_if(all.begin(), all.end(),
                          [](const Solid& solid) { return solid.is_manifold(); }));
}

TEST(Views, RoundedOnesGiveTheSameSolids) {
  for (unsigned seed = 0; seed < 30; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Map squash = [](const Point& p) {
      return Point(p.x * 10 / 7, p.y * 10 / 3, p.z * 10 / 11);
    };
    const Mesh mesh =
        mapped(seed % 2 == 0 ? random_machined_part(random)
                             : mapped(random_tetrahedra(random, 1, 70), shift({9, 9, 9})),
               squash);
    Views views = standard_views(mesh);
    const Integer count = from_views(views).count();
    for (View& view : views.views) {
      view.projection.offset = {Rational(random.between(1, 99)) / 13,
                                Rational(random.between(1, 99)) / 17};
      for (Drawn_line& line : view.lines) {
        for (Drawn_point* end : {&line.from, &line.to}) {
          const Point moved = rounding_to(6)(
              {end->u + view.projection.offset.u, end->v + view.projection.offset.v, 0});
          *end = {moved.x, moved.y};
        }
      }
    }
    const Solutions solutions = from_views(views, lenient());
    ASSERT_EQ(solutions.count(), count);
    EXPECT_FALSE(solutions.relaxation().line_types_ignored || solutions.relaxation().flat_edges);
    EXPECT_TRUE(check(views, solutions.begin()->mesh(), lenient()).faults.empty());
    EXPECT_TRUE(check(views, mesh, lenient()).faults.empty());
  }
}

TEST(Views, SeamsAreTheLastFallback) {
  Views views = standard_views(box_mesh({0, 0, 0}, {4, 4, 4}));
  for (const std::size_t view : {0U, 1U})
    views.views[view].lines.push_back({{1, 0}, {1, 4}, Line_type::visible});
  EXPECT_EQ(from_views(views).status(), Status::none);
  const Solutions solutions = from_views(views, lenient());
  EXPECT_TRUE(solutions.relaxation().flat_edges && !solutions.relaxation().line_types_ignored);
  EXPECT_EQ(solutions.begin()->volume(), 64);
}

TEST(Views, AContradictedLineIsNamedWithItsView) {
  Views views = standard_views(box_mesh({0, 0, 0}, {4, 4, 4}));
  views.views[2].name = "side";
  views.views[2].lines.push_back({{1, 0}, {1, 4}, Line_type::hidden, 31});
  const Solutions solutions = from_views(views, lenient());
  ASSERT_EQ(solutions.diagnostics().size(), 1U);
  EXPECT_EQ(
      solutions.diagnostics()[0].message,
      "view \"side\": the line from (1, 0) to (1, 4) (line 31) is contradicted by the other views");
}

TEST(Views, OneMissingOrStrayLineIsRepaired) {
  Options options;
  options.repair = true;
  std::size_t repaired = 0;
  for (unsigned seed = 0; seed < 24; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Views views = standard_views(random_machined_part(random));
    const Rational volume = from_views(views).begin()->volume();
    std::vector<Drawn_line>& lines = views.views[random.below(3)].lines;
    if (seed % 3 == 0) {
      lines.push_back({lines[0].from, {lines[0].from.u + 1.5, lines[0].from.v + 2.5}});
    } else {
      lines.erase(lines.begin() + static_cast<std::ptrdiff_t>(random.below(lines.size())));
    }
    const Solutions solutions = from_views(views, options);
    ASSERT_FALSE(solutions.empty());
    EXPECT_LE(solutions.relaxation().repairs.size(), 1U);
    if (solutions.relaxation().repairs.empty()) continue;  // It is the drawing of another solid.
    ++repaired;
    EXPECT_NEAR(solutions.begin()->volume().get_d(), volume.get_d(), 1e-6);
  }
  EXPECT_GE(repaired, 20U);
}

TEST(Views, TheFirstSolidIsRedrawn) {
  const Solutions solutions = from_views(standard_views(box_mesh({0, 0, 0}, {4, 3, 2})));
  EXPECT_EQ(solutions.status(), Status::unique);
  EXPECT_EQ(solutions.stage_times().back().stage, "redrawing");
}

TEST(Views, RedrawingFindsOtherLinesAndOtherTypes) {
  Views views = standard_views(box_mesh({0, 0, 0}, {4, 3, 2}));
  const Solid box = *from_views(views).begin();
  const auto kinds_for = [&](const Views& own) {
    internal::Monitor monitor({}, 0);
    return kinds_of(internal::differences_from(own, box.boundary(), {}, monitor));
  };
  EXPECT_TRUE(kinds_for(views).empty());
  EXPECT_EQ(kinds_for(standard_views(box_mesh({0, 0, 0}, {4, 3, 3}))),
            (std::set<std::string>{"extra_crease", "missing_crease"}));
  views.views[0].lines[0].type = Line_type::hidden;
  EXPECT_EQ(kinds_for(views), std::set<std::string>{"line_type"});
}

TEST(Views, TooFewOrMalformedOnesAreInvalid) {
  Views views = puzzle("cube-two-views");
  views.views[1].projection = projection_from(Side::back);
  EXPECT_EQ(from_views(views).status(), Status::invalid);
  views.views[1].projection.up = views.views[1].projection.right;
  EXPECT_EQ(from_views(views).diagnostics().at(0).message,
            "view 1 has a right and an up that are parallel");
  EXPECT_EQ(hull_of_views({}).status(), Status::invalid);
}

TEST(Hull, IsTheIntersectionOfTheOutlines) {
  // Three square prisms on their corners meet in a rhombic dodecahedron.
  const Solid hull = *hull_of_views(puzzle("octahedron")).begin();
  EXPECT_EQ(hull.volume(), 2);
  EXPECT_EQ(hull.number_of_faces(), 12U);
  EXPECT_EQ(hull_of_views(puzzle("three-xs")).begin()->volume(), 8);
  Views apart = puzzle("cube-two-views");
  apart.views[0].projection.offset.u = 5;
  EXPECT_EQ(hull_of_views(apart).status(), Status::none);
}

TEST(Hull, ContainsTheSolid) {
  for (unsigned seed = 0; seed < 12; ++seed) {
    Random random(seed);
    const Mesh mesh = mapped(random_tetrahedra(random, 1, 50), random_affine_map(random));
    const Solid hull = *hull_of_views(standard_views(mesh)).begin();
    EXPECT_TRUE(check(hull.mesh()).empty()) << seed;
    EXPECT_GE(hull.volume(), signature_of(mesh).first) << seed;
    EXPECT_EQ(hull_of_views(standard_views(hull.mesh())).begin()->volume(), hull.volume()) << seed;
  }
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
