// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/Scratch_folder.h"
#include "helpers/measures.h"
#include "helpers/shapes.h"

#include <CGAL/Solid_reconstruction/IO.h>
#include <CGAL/Solid_reconstruction/check.h>
#include <CGAL/Solid_reconstruction/from_sketch.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace CGAL::Solid_reconstruction::test {
namespace {

using Place = std::pair<Rational, Rational>;
using Face_places = std::multiset<std::set<Place>>;

Sketch sketch_figure(const std::string& name) {
  return read_sketch(FLESHOUT_FIGURES "/2002/figure-" + name + ".obj").sketch;
}

// As seen down the z-axis, with no line types.
Sketch seen_from_above(const Wire_frame& wire_frame) {
  Sketch sketch;
  for (const Wire_frame::Edge& edge : wire_frame.edges) {
    const Point& a = wire_frame.vertices[edge.source];
    const Point& b = wire_frame.vertices[edge.target];
    sketch.lines.push_back({{{a.x, a.y}, {b.x, b.y}}});
  }
  return sketch;
}

template <class Place_of>
Face_places places_of(std::vector<Polygon_with_holes> faces, Place_of place_of) {
  Face_places all;
  for (Polygon_with_holes& face : faces) {
    std::set<Place> places;
    face.holes.push_back(face.outer);
    for (const Cycle& cycle : face.holes) {
      for (const std::size_t i : cycle) places.insert(place_of(i));
    }
    all.insert(places);
  }
  return all;
}

Face_places places_of(const Solid& solid) {
  const Points vertices = solid.vertices();
  return places_of(solid.faces(),
                   [&](std::size_t i) { return Place(vertices[i].x, vertices[i].y); });
}

Face_places places_of(const Sketch_faces& faces) {
  return places_of(faces.interpretations.at(0).faces,
                   [&](std::size_t i) { return Place(faces.vertices[i].u, faces.vertices[i].v); });
}

// Takes the direction of `general_projection()` to that of the z-axis.
Point turned(const Point& p) {
  const Projection view = general_projection();
  const Point& r = view.right;
  const Point& u = view.up;
  return {p.x * r.x + p.y * r.y, p.x * u.x + p.y * u.y + p.z * u.z,
          (p.x * r.y - p.y * r.x) * u.z + p.z * (r.x * u.y - r.y * u.x)};
}

double volume_of(const Solutions& solutions) {
  return solutions.empty() ? 0 : solutions.begin()->volume().get_d();
}

TEST(Sketches, OfThePaperHaveItsFaces) {
  const std::map<std::string, std::size_t> counts{
      {"1a", 11},  {"1b", 12},  {"4a", 10}, {"4d", 6}, {"6", 6},   {"14b", 8}, {"14c", 10},
      {"16a", 14}, {"16b", 16}, {"18", 4},  {"19", 9}, {"20a", 8}, {"20b", 11}};
  for (const auto& [name, faces] : counts) {
    const Sketch_solutions solutions = from_sketch(sketch_figure(name));
    ASSERT_FALSE(solutions.empty()) << name;
    EXPECT_EQ(solutions.faces().interpretations[0].faces.size(), faces) << name;
    for (const Solid& solid : solutions)
      EXPECT_TRUE(solid.is_manifold() && check(solid.mesh()).empty()) << name;
  }
}

TEST(Sketches, OfTheStaircaseProduceOnlyItsFaces) {
  const Sketch_solutions solutions = from_sketch(sketch_figure("16a"));
  EXPECT_EQ(solutions.faces().cycles_produced, 14U);
  EXPECT_EQ(solutions.faces().interpretations[0].degrees_of_freedom, 3U);
  EXPECT_EQ(solutions.status(), Status::unique);
  EXPECT_NEAR(volume_of(solutions), 37 * 13 * (55 + 44 + 33 + 22 + 11), 0.1);
}

TEST(Sketches, OfRandomManifoldsGiveBackTheirFacesAndProportions) {
  Random random(6);
  int tried = 0;
  for (int round = 0; round < 40; ++round) {
    const Map rotation = random_rotation(random);
    const Mesh mesh = mapped(mapped(random_machined_part(random), rotation), turned);
    const Solutions truth = from_wire_frame(derive_wire_frame(mesh).wire_frame);
    if (truth.count() != 1 || !truth.begin()->is_manifold()) continue;
    const Sketch_solutions solutions =
        from_sketch(derive_sketch(mesh, {{1, 0, 0}, {0, 1, 0}}).sketch);
    ASSERT_FALSE(solutions.empty()) << round;
    EXPECT_EQ(places_of(solutions.faces()), places_of(*truth.begin())) << round;
    EXPECT_EQ(places_of(*solutions.begin()), places_of(*truth.begin())) << round;
    if (kinds_of(solutions.diagnostics()).count("unlinked") != 0) continue;
    EXPECT_NEAR(volume_of(solutions) / volume_of(truth), 1, 1e-5) << round;
    EXPECT_TRUE(solutions.diagnostics().empty()) << round;
    ++tried;
  }
  EXPECT_GE(tried, 20);
}

// Lines change their type at fractions, which even a file of whole vertices has to round.
TEST(Sketches, OfRandomManifoldsKeepTheirProportionsWhenRounded) {
  Random random(26);
  int tried = 0;
  for (int round = 0; round < 80; ++round) {
    const Mesh mesh = random_machined_part(random);
    const Solutions truth = from_wire_frame(derive_wire_frame(mesh).wire_frame);
    if (truth.count() != 1 || !truth.begin()->is_manifold()) continue;
    for (const int places : {4, 14}) {
      Sketch sketch = derive_sketch(mesh).sketch;
      for (Sketch::Line& line : sketch.lines) {
        for (Drawn_point* end : {&line.from, &line.to}) {
          const Point place = rounding_to(places)({end->u, end->v, 0});
          *end = {place.x, place.y};
        }
      }
      const Sketch_solutions solutions = from_sketch(sketch, lenient());
      ASSERT_FALSE(solutions.empty()) << round;
      if (kinds_of(solutions.diagnostics()).count("unlinked") != 0) continue;
      EXPECT_NEAR(volume_of(solutions) / volume_of(truth), 1, 1e-3) << round;
      ++tried;
    }
  }
  EXPECT_GE(tried, 60);
}

TEST(Sketches, HiddenLinesSettleTheMirrorImage) {
  for (const int sign : {1, -1}) {
    const Wire_frame edges = mapped(box({0, 0, 0}, {4, 3, 2}), [&](const Point& p) {
      const Point q = turned(p);
      return Point{q.x, q.y, sign * q.z};
    });
    const Solid truth = *from_wire_frame(edges).begin();
    const Sketch_solutions solutions =
        from_sketch(derive_sketch(truth.mesh(), {{1, 0, 0}, {0, 1, 0}}).sketch);
    const Points want = truth.vertices();
    const Points got = solutions.begin()->vertices();
    for (std::size_t i = 1; i < 8; ++i)
      EXPECT_NEAR(Rational(got[i].z - got[0].z).get_d(), Rational(want[i].z - want[0].z).get_d(),
                  1e-6);
  }
}

// The three sides of a truncated pyramid must meet in one point.
Sketch frustum(const Rational& error) {
  return seen_from_above(
      prism({{0, 0, 0}, {90, 0, 0}, {30, 90, 0}}, {{24, 18, 0}, {54, 18, 0}, {34 + error, 48, 0}}));
}

TEST(Sketches, ThatNoPolyhedronHasKeepTheirFacesAndSayWhere) {
  EXPECT_EQ(from_sketch(frustum(0)).status(), Status::unique);
  const Sketch_solutions solutions = from_sketch(frustum(5), lenient());
  EXPECT_EQ(solutions.status(), Status::none);
  EXPECT_EQ(solutions.diagnostics().at(0).kind, "impossible");
  EXPECT_FALSE(solutions.diagnostics()[0].at.empty());
  EXPECT_EQ(solutions.faces().interpretations.at(0).faces.size(), 5U);
}

TEST(Sketches, ThatAreRoundedAreCorrectedAndSayByHowMuch) {
  const Wire_frame edges =
      mapped(mapped(prism({{0, 0, 0}, {50, 0, 0}, {50, 17, 0}, {21, 40, 0}, {0, 40, 0}},
                          {{0, 0, 29}, {50, 0, 29}, {50, 17, 29}, {21, 40, 29}, {0, 40, 29}}),
                    turned),
             rounding_to(4));
  EXPECT_EQ(from_sketch(frustum({1, 10000})).status(), Status::none);
  const Sketch_solutions corrected = from_sketch(frustum({1, 10000}), lenient());
  ASSERT_EQ(corrected.status(), Status::unique);
  EXPECT_TRUE(corrected.begin()->is_exact());
  EXPECT_GT(corrected.relaxation().deviation, 0);
  EXPECT_LE(corrected.relaxation().deviation, corrected.relaxation().tolerance);
  EXPECT_NEAR(volume_of(from_sketch(seen_from_above(edges), lenient())),
              29 * (2000 - 29 * 23 / 2.0), 5);
}

TEST(Sketches, NameAVertexWithTooFewEdges) {
  Sketch sketch = frustum(0);
  sketch.lines.erase(sketch.lines.begin());
  const Sketch_solutions solutions = from_sketch(sketch);
  EXPECT_EQ(solutions.status(), Status::none);
  EXPECT_TRUE(points_at(solutions.diagnostics(), "open_vertex", {0, 0, 0}));
}

TEST(Sketches, SayWhereLinksAreMissingOrUnclear) {
  Sketch sketch = sketch_figure("20b");
  sketch.lines.back().to = {1000, 1000};
  EXPECT_EQ(from_sketch(sketch).diagnostics().at(0).kind, "bad_link");
  sketch.lines.resize(24);
  EXPECT_EQ(from_sketch(sketch).diagnostics().at(0).kind, "in_face");
}

TEST(Sketches, DoNotDependOnTheOrderOrThePiecesOfTheLines) {
  Sketch sketch = sketch_figure("1a");
  const Points vertices = from_sketch(sketch).begin()->vertices();
  const Sketch::Line line = sketch.lines[0];
  sketch.lines[0].to = {(line.from.u + line.to.u) / 2, (line.from.v + line.to.v) / 2};
  sketch.lines.push_back({{line.to, sketch.lines[0].to}});
  sketch.lines.push_back(sketch.lines[3]);
  Random(1).shuffle(sketch.lines);
  EXPECT_EQ(from_sketch(sketch).begin()->vertices(), vertices);
}

TEST(Sketches, CanBeStoppedAndRefuseBadData) {
  Options options;
  options.progress = [](const Progress&) { return false; };
  EXPECT_EQ(from_sketch(frustum(0), options).status(), Status::stopped);
  EXPECT_EQ(from_sketch({}).status(), Status::invalid);
  EXPECT_EQ(from_sketch({{{{{1, 1}, {1, 1}}}}}).status(), Status::none);
}

TEST(Sketches, OfSlantedPartsGiveBackTheirFaces) {
  Random random(16);
  for (int round = 0; round < 15; ++round) {
    Points bottom;
    Points top;
    const Points rays{{9, 1, 0},   {6, 7, 0},   {-1, 8, 0}, {-7, 4, 0},
                      {-8, -3, 0}, {-2, -9, 0}, {5, -6, 0}};
    for (const Point& ray : rays) {
      const int reach = random.between(5, 12);
      bottom.emplace_back(ray.x * reach * 3, ray.y * reach * 3, 0);
      top.emplace_back(ray.x * reach * 2, ray.y * reach * 2, 170);
    }
    const Wire_frame edges = mapped(prism(bottom, top), random_rotation(random));
    const Sketch sketch = seen_from_above(edges);
    const Sketch_solutions solutions = from_sketch(sketch);
    ASSERT_FALSE(solutions.empty()) << round;
    EXPECT_EQ(places_of(solutions.faces()), places_of(*from_wire_frame(edges).begin())) << round;
    EXPECT_TRUE(check(sketch, solutions.begin()->mesh()).faults.empty()) << round;
    EXPECT_FALSE(check(sketch, box_mesh({0, 0, 0}, {1, 1, 1})).faults.empty());
  }
}

// Few depths keep the fourteen triangles of Csaszar's torus apart.
TEST(Sketches, OfTheCompleteGraphAreLiftedToATorus) {
  const Points corners{{3, -3, 0},  {-3, 3, 0}, {-3, -3, 1}, {3, 3, 1},
                       {-1, -2, 3}, {1, 2, 3},  {0, 0, 15}};
  Wire_frame edges;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) edges.add_edge(turned(corners[i]), turned(corners[j]));
  }
  const Sketch_solutions solutions = from_sketch(seen_from_above(edges));
  ASSERT_FALSE(solutions.empty());
  EXPECT_EQ(solutions.begin()->number_of_faces(), 14U);
  EXPECT_TRUE(check(solutions.begin()->mesh()).empty());
}

TEST(Sketches, KeepTheArcsAndCurvesOfTheirFiles) {
  const Scratch_folder folder;
  const std::string cylinder = R"(<svg stroke="black"><ellipse cx="0" cy="0" rx="50" ry="25"/>
    <path d="M-50 100a50 25 0 0 0 100 0A50 25 0 0 0-50 100M-50 0v100M50 0v100"/>
    <path class="artificial" d="M14 24v100M-14-24v100"/></svg>)";
  const Sketch_solutions round = from_sketch(read_sketch(folder.write("a.svg", cylinder)).sketch);
  ASSERT_EQ(round.status(), Status::unique);
  EXPECT_EQ(round.faces().vertices.size(), 8U);
  EXPECT_EQ(round.faces().interpretations[0].faces.size(), 4U);
  EXPECT_NEAR(round.begin()->true_volume().value(), 3.14159265 * 2500 * 100 / std::sqrt(0.75), 100);

  const std::string arch =
      R"(<svg stroke="black"><path d="M0 0h40v30c-10 9-30 9-40 0zM13 7h40v30q-20 14-40 0z
    M0 0l13 7M40 0l13 7M40 30l13 7M0 30l13 7"/></svg>)";
  EXPECT_EQ(from_sketch(read_sketch(folder.write("b.svg", arch)).sketch)
                .faces()
                .interpretations.at(0)
                .faces.size(),
            6U);
}

// With links, or with only those lines that are edges.
testing::AssertionResult comes_back(const Wire_frame& edges, bool has_links) {
  Options options;
  options.manifold = true;
  const Solid truth = *from_wire_frame(mapped(edges, turned), options).begin();
  const Sketch_solutions solutions =
      from_sketch(has_links ? derive_sketch(truth.mesh(), {{1, 0, 0}, {0, 1, 0}}).sketch
                            : seen_from_above(truth.wire_frame()));
  if (solutions.empty())
    return testing::AssertionFailure() << solutions.diagnostics().at(0).message;
  // With no links, any face of a boss that is drawn within the larger face may be its base.
  const auto is_true = [&](const Solid& solid) { return places_of(solid) == places_of(truth); };
  return testing::AssertionResult(has_links
                                      ? is_true(*solutions.begin())
                                      : std::any_of(solutions.begin(), solutions.end(), is_true));
}

TEST(Sketches, MayHaveAFaceWhoseBorderTouchesItself) {
  const Wire_frame slab = box({0, 0, -7}, {23, 19, 0});
  const Wire_frame at_a_corner = slab + pyramid({{0, 0, 0}, {11, 3, 0}, {4, 9, 0}}, {5, 4, 6});
  const Wire_frame at_an_edge = slab + pyramid({{9, 0, 0}, {15, 8, 0}, {4, 9, 0}}, {9, 5, 6});
  for (const bool has_links : {false, true}) {
    EXPECT_TRUE(comes_back(at_a_corner, has_links)) << has_links;
    EXPECT_TRUE(comes_back(at_an_edge, has_links)) << has_links;
  }
  const Wire_frame boss_and_pocket =
      slab + box({3, 4, 0}, {10, 9, 5}) + box({10, 9, -3}, {19, 15, 0});
  EXPECT_TRUE(comes_back(boss_and_pocket, true));
}

Point isometric(const Point& p) {
  return {(p.x - p.y) / std::sqrt(2.0), (p.x + p.y + 2 * p.z) / std::sqrt(6.0), 0};
}

Sketch isometric_sketch(const Wire_frame& edges) {
  return seen_from_above(mapped(mapped(edges, isometric), rounding_to(6)));
}

Wire_frame angle_bar(int height) {
  const auto section = [](int z) {
    return Points{{0, 0, z}, {20, 0, z}, {20, 10, z}, {10, 10, z}, {10, 20, z}, {0, 20, z}};
  };
  return prism(section(0), section(height));
}

TEST(Sketches, ThatAreIsometricMayHaveEdgesBehindEdges) {
  for (const int height : {5, 10, 20, 30})
    EXPECT_NEAR(volume_of(from_sketch(isometric_sketch(angle_bar(height)), lenient())),
                300 * height, 0.01);
}

TEST(Sketches, ThatAreIsometricMayHaveVerticesBehindVertices) {
  const Sketch sketch = isometric_sketch(box({0, 0, 0}, {10, 10, 10}));
  const Sketch_solutions solutions = from_sketch(sketch, lenient());
  EXPECT_NEAR(volume_of(solutions), 1000, 0.01);
  EXPECT_EQ(solutions.faces().vertices.size(), 8U);
  EXPECT_EQ(kinds_of(solutions.diagnostics()),
            (std::set<std::string>{"isometric", "special_view"}));
}

TEST(Sketches, ThatAreIsometricMayHaveTheirLinesCutWhereTheyOverlap) {
  Wire_frame pieces;
  const Wire_frame bar = angle_bar(30);
  for (const Wire_frame::Edge& edge : bar.edges) {
    const Point& a = bar.vertices[edge.source];
    const Point& b = bar.vertices[edge.target];
    const Rational steps = abs(b.x - a.x + b.y - a.y + b.z - a.z) / 10;
    const auto at = [&](int i) {
      return Point(a.x + (b.x - a.x) * i / steps, a.y + (b.y - a.y) * i / steps,
                   a.z + (b.z - a.z) * i / steps);
    };
    for (int i = 0; i < steps; ++i) pieces.add_edge(at(i), at(i + 1));
  }
  EXPECT_NEAR(volume_of(from_sketch(isometric_sketch(pieces), lenient())), 9000, 0.01);
}

TEST(Sketches, SayIfTheirSolidIsSeenFromASpecialDirection) {
  const Points base{{2, 0, 0}, {1, 2, 0}, {-1, 3, 0}, {-3, 0, 0}, {0, -2, 0}};
  const Sketch_solutions solutions = from_sketch(seen_from_above(pyramid(base, {0, 0, 1})));
  EXPECT_EQ(solutions.count(), 1);
  EXPECT_EQ(kinds_of(solutions.diagnostics()), std::set<std::string>{"special_view"});
}

TEST(Sketches, SayIfAFaceMayBeSeenEdgeOn) {
  const auto section = [](int y) {
    return Points{{0, y, 0}, {50, y, 0}, {50, y, 30}, {10, y, 30}, {0, y, 20}};
  };
  const Wire_frame block =
      mapped(prism(section(0), section(20)), [](const Point& p) { return Point(-p.x, p.y, p.z); });
  const Sketch_solutions solutions = from_sketch(isometric_sketch(block), lenient());
  EXPECT_EQ(kinds_of(solutions.diagnostics()).count("special_view"), 1U);
}

TEST(Sketches, OfThinPlatesMayBeRounded) {
  const Wire_frame plate = mapped(box({0, 0, 0}, {100, 60, 1}), turned);
  EXPECT_NEAR(volume_of(from_sketch(seen_from_above(mapped(plate, rounding_to(2))), lenient())),
              6000, 120);
}

TEST(Sketches, ThatAreObliqueAreNotStretchedWithoutEndIfTakenAsOrthographic) {
  const auto cabinet = [](const Point& p) { return Point(p.x + p.z / 3, p.y + p.z / 3, 0); };
  Options options;
  options.oblique = 0;
  const double volume = volume_of(
      from_sketch(seen_from_above(mapped(box({0, 0, 0}, {10, 10, 10}), cabinet)), options));
  EXPECT_GT(volume, 500);
  EXPECT_LT(volume, 3000);
}

TEST(Sketches, MayHaveAnEdgeAcrossAHole) {
  const Wire_frame twin_peaks = box({0, 0, -7}, {23, 19, 0}) +
                                pyramid({{11, 3, 0}, {12, 15, 0}, {3, 8, 0}}, {8, 9, 6}) +
                                pyramid({{11, 3, 0}, {20, 10, 0}, {12, 15, 0}}, {15, 9, 5});
  EXPECT_TRUE(comes_back(twin_peaks, true));
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
