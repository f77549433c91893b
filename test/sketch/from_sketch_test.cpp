// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/measures.h"
#include "helpers/shapes.h"

#include <CGAL/Solid_reconstruction/IO.h>
#include <CGAL/Solid_reconstruction/check.h>
#include <CGAL/Solid_reconstruction/from_sketch.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <algorithm>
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
  EXPECT_EQ(from_sketch(sketch).diagnostics().at(0).kind, "unlinked");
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

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
