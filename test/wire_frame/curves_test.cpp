// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/curves.h"
#include "helpers/measures.h"
#include "helpers/reading.h"

#include <CGAL/Solid_reconstruction/check.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <gtest/gtest.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

// Circles about the z-axis, each given by its radius and its height.
Wire_frame circles(const std::vector<std::pair<int, int>>& all) {
  Wire_frame wire_frame;
  for (const auto& [radius, z] : all) wire_frame = wire_frame + circle({0, 0, z}, radius);
  return wire_frame;
}

testing::AssertionResult has_first_volume(const Wire_frame& wire_frame, double volume,
                                          const Options& options = {}) {
  const Solutions solutions = from_wire_frame(wire_frame, options);
  if (solutions.empty())
    return testing::AssertionFailure() << solutions.diagnostics().at(0).message;
  const Solid solid = *solutions.begin();
  if (!check(solid.mesh()).empty())
    return testing::AssertionFailure() << "the mesh bounds no solid";
  if (std::abs(solid.volume().get_d() / volume - 1) < 0.005) return testing::AssertionSuccess();
  return testing::AssertionFailure() << solid.volume().get_d() << " is not " << volume;
}

TEST(Curves, FourCirclesAreATube) {
  const Wire_frame tube = circles({{5, 0}, {5, 9}, {3, 0}, {3, 9}});
  EXPECT_TRUE(has_first_volume(tube, pi * 16 * 9));
  const Solutions plain = from_wire_frame(tube);
  EXPECT_EQ(plain.status(), Status::unique);
  EXPECT_EQ(plain.diagnostics().at(0).kind, "plainest_reading");
  EXPECT_TRUE(check(tube, plain.begin()->mesh()).empty());
  Options options;
  options.all_cones = true;
  EXPECT_GT(from_wire_frame(tube, options).count(), 1);
  EXPECT_TRUE(has_first_volume(tube, pi * 16 * 9, options));
}

TEST(Curves, GiveConesWhereCylindersDoNotSuffice) {
  const Wire_frame plate = box({-9, -9, 0}, {9, 9, 10});
  EXPECT_TRUE(has_first_volume(circles({{6, 0}, {3, 4}}), frustum_volume(6, 3, 4)));
  EXPECT_TRUE(has_first_volume(circles({{4, 0}, {5, 1}, {5, 9}, {4, 10}}),
                               200 * pi + 2 * frustum_volume(4, 5, 1)));
  EXPECT_TRUE(has_first_volume(plate + circles({{7, 0}, {3, 2}, {3, 8}, {7, 10}}),
                               3240 - 54 * pi - 2 * frustum_volume(3, 7, 2)));
  Wire_frame pointed = circles({{4, 0}});
  pointed.add_edge({0, 4, 0}, {0, 0, 6});
  EXPECT_TRUE(has_first_volume(pointed, frustum_volume(4, 0, 6)));
}

TEST(Curves, OfTurnedPartsPutThePlainestReadingFirst) {
  EXPECT_TRUE(has_first_volume(circles({{10, 0}, {10, 10}, {5, 10}, {5, 19}, {4, 20}}),
                               1225 * pi + frustum_volume(5, 4, 1)));
  EXPECT_TRUE(
      has_first_volume(circles({{3, 0}, {10, 0}, {10, 3}, {6, 3}, {6, 11}, {5, 12}, {3, 12}}),
                       480 * pi + frustum_volume(6, 5, 1)));
}

TEST(Curves, OfTurnedPartsAreJoinedByTapersBetweenNeighbours) {
  const std::vector<std::pair<int, int>> profile{{14, 0},  {15, 1},  {15, 14}, {6, 22}, {6, 33},
                                                 {11, 33}, {11, 39}, {6, 39},  {6, 48}, {5, 49}};
  double volume = 0;
  for (std::size_t i = 1; i < profile.size(); ++i)
    volume += frustum_volume(profile[i - 1].first, profile[i].first,
                             profile[i].second - profile[i - 1].second);
  EXPECT_TRUE(has_first_volume(circles(profile), volume));
}

TEST(Curves, AHairBelowTheirFacesAreAHoleUnlessStrict) {
  const Rational hair(1, 1'000'000'000);
  const Wire_frame plate =
      box({-9, -9, 0}, {9, 9, 2}) + circle({0, 0, hair}, 3) + circle({0, 0, 2 - hair}, 3);
  EXPECT_EQ(from_wire_frame(plate).begin()->number_of_faces(), 64U + 8);
  const Solutions solutions = from_wire_frame(plate, lenient());
  EXPECT_EQ(solutions.begin()->number_of_faces(), 64U + 6);
  EXPECT_GT(solutions.relaxation().tolerance, 0);
}

TEST(Curves, KeepAThinWallAndAShallowArc) {
  EXPECT_TRUE(
      has_first_volume(circles({{1000, 0}, {999, 0}, {1000, 700}, {999, 700}}), 700 * 1999 * pi));
  Wire_frame lens = loop({{-10, 0, 0}, {10, 0, 0}, {10, 0, 1}, {-10, 0, 1}});
  const double angle = std::atan2(10, 240);
  for (const int z : {0, 1})
    lens.curves.push_back({Arc{{0, -240, z}, {10, 240, 0}, {-240, 10, 0}, 0, 2 * angle}});
  EXPECT_TRUE(has_first_volume(lens, 57700 * angle - 2400));
}

TEST(Curves, GetFinerFacetsWhereTheVolumeNeedsThem) {
  const Wire_frame web = box({-60, -60, 0}, {60, 60, 9}) + circles({{50, 0}, {50, 9}});
  EXPECT_EQ(kinds_of(from_wire_frame(web).diagnostics()), std::set<std::string>{});
  const Wire_frame thinner =
      extruded({{-51, 0}, {-25, -44}, {25, -44}, {51, 0}, {25, 44}, {-25, 44}}, 9) +
      circles({{43, 0}, {43, 9}});
  EXPECT_TRUE(has_first_volume(thinner, 9 * (76 * 88 - 43 * 43 * pi)));
  EXPECT_EQ(kinds_of(from_wire_frame(thinner).diagnostics()), std::set<std::string>{"chord"});
}

TEST(Curves, NeedNoSeamsAndNoTangentLines) {
  const Rounded_outline slot{{-5, -3}, {5, -3, 2}, {5, 3}, {-5, 3, 2}};
  for (const bool has_lines : {false, true})
    EXPECT_TRUE(has_first_volume(extruded(slot, 4, has_lines), 4 * (60 + 9 * pi)));
  Wire_frame seamed = circles({{5, 0}, {5, 2}});
  seamed.add_edge({3, 4, 0}, {3, 4, 2});
  EXPECT_TRUE(has_first_volume(seamed, 50 * pi));
  Wire_frame cone = circles({{7, 0}, {3, 2}});
  cone.add_edge({7, 0, 0}, {3, 0, 2});
  EXPECT_TRUE(has_first_volume(cone, frustum_volume(7, 3, 2)));
}

TEST(Curves, DoNotExcuseASharpEdgeThatIsMissing) {
  const Rounded_outline half{{-5, 0}, {5, 0, 2}};
  EXPECT_TRUE(has_first_volume(extruded(half, 4), 50 * pi));
  EXPECT_EQ(from_wire_frame(extruded(half, 4, false)).status(), Status::none);
}

TEST(Curves, MayBeEllipsesAndSplines) {
  Wire_frame slanted = circles({{3, 0}});
  slanted.curves.push_back({Arc{{0, 0, 8}, {0, 3, 0}, {3, 0, 3}}});
  EXPECT_TRUE(has_first_volume(slanted, 72 * pi));
  EXPECT_TRUE(has_first_volume(circles({{3, 0}}) + circle({4, 1, 8}, 3), 72 * pi));

  Wire_frame parabolic = loop({{0, 0, 0}, {6, 0, 0}, {6, 0, 5}, {0, 0, 5}});
  for (const int z : {0, 5})
    parabolic.curves.push_back({Spline{2, {{0, 0, z}, {3, 8, z}, {6, 0, z}}, {0, 0, 0, 1, 1, 1}}});
  EXPECT_TRUE(has_first_volume(parabolic, 5 * 6 * 4 * 2.0 / 3));
}

// The ellipse with these conjugate radii, as four rational pieces.
Curve elliptic_spline(const Point& centre, const Point& first, const Point& second) {
  Spline spline{2, {}, {0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4}};
  for (const auto& [a, b] : std::vector<std::pair<int, int>>{
           {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}, {1, 0}}) {
    spline.control_points.emplace_back(centre.x + a * first.x + b * second.x,
                                       centre.y + a * first.y + b * second.y,
                                       centre.z + a * first.z + b * second.z);
    spline.weights.push_back(a * b == 0 ? 1 : std::sqrt(0.5));
  }
  return {spline};
}

TEST(Curves, ThatAreSplinesMayBeEllipses) {
  Wire_frame slanted = circles({{3, 0}});
  slanted.curves.push_back(elliptic_spline({0, 0, 8}, {0, 3, 0}, {3, 0, 3}));
  EXPECT_TRUE(has_first_volume(slanted, 72 * pi));

  Wire_frame plate = box({-20, -10, 0}, {20, 10, 5});
  plate.curves = {elliptic_spline({0, 0, 0}, {8, 0, 0}, {0, 4, 0}),
                  {Arc{{0, 0, 5}, {0, 4, 0}, {8, 0, 0}}}};
  EXPECT_TRUE(has_first_volume(plate, 5 * (800 - 32 * pi)));
}

// Four parabolas round off a square to 5/6 of its area.
Curve rounded_square(int size, int z, std::size_t start) {
  const Points corners{{0, 0, z}, {size, 0, z}, {size, size, z}, {0, size, z}};
  Spline spline{2, {}, {0, 1, 2, 3, 4, 5, 6, 7, 8}};
  for (std::size_t i = 0; i < 6; ++i) spline.control_points.push_back(corners[(start + i) % 4]);
  return {spline};
}

TEST(Curves, ThatAreClosedSplinesMayStartAnywhere) {
  for (std::size_t start = 0; start < 4; ++start) {
    Wire_frame post;
    post.curves = {rounded_square(6, 0, 0), rounded_square(6, 5, start)};
    EXPECT_TRUE(has_first_volume(post, 5 * 30)) << start;
  }
}

TEST(Curves, ThatAreSplinesAndMatchNoOtherAreNoted) {
  Wire_frame plate = box({-2, -2, 0}, {9, 9, 5});
  plate.curves = {rounded_square(6, 5, 0)};
  EXPECT_EQ(kinds_of(from_wire_frame(plate, lenient()).diagnostics()).count("flat_curve"), 1U);
}

TEST(Curves, ThatAreStraightAreLines) {
  Wire_frame cube = box({0, 0, 0}, {2, 2, 2});
  const Point a = cube.vertices[cube.edges[0].source];
  const Point b = cube.vertices[cube.edges[0].target];
  cube.edges.erase(cube.edges.begin());
  cube.curves.push_back({Spline{3,
                                {a, a, {(a.x + b.x) / 2, (a.y + b.y) / 2, (a.z + b.z) / 2}, b},
                                {0, 0, 0, 0, 1, 1, 1, 1}}});
  EXPECT_EQ(from_wire_frame(cube).begin()->volume(), 8);
}

TEST(Curves, KeepTheChordErrorThatIsAsked) {
  for (const double chord : {0.05, 0.001}) {
    Options options;
    options.chord = chord;
    const Solutions solutions = from_wire_frame(circles({{5, 0}, {5, 1}}), options);
    const auto facets = static_cast<double>(solutions.begin()->number_of_faces() - 2);
    EXPECT_NEAR(solutions.relaxation().chord, 5 * (1 - std::cos(pi / facets)), 1e-7);
    EXPECT_LE(solutions.relaxation().chord, chord);
    EXPECT_GT(solutions.relaxation().chord, 0.8 * chord);
  }
}

TEST(Curves, AreRememberedByTheirFaces) {
  std::map<Curved_surface::Kind, int> counts;
  for (const std::optional<Curved_surface>& surface :
       from_wire_frame(circles({{5, 0}, {5, 4}, {2, 10}})).begin()->surfaces()) {
    if (!surface) continue;
    ++counts[surface->kind];
    EXPECT_NEAR(surface->slope, surface->kind == Curved_surface::Kind::cone ? 0.5 : 0, 1e-7);
    EXPECT_NEAR(surface->radius +
                    surface->slope * surface->axis.z.get_d() * (4 - surface->origin.z.get_d()),
                5, 1e-7);
  }
  EXPECT_EQ(counts[Curved_surface::Kind::cylinder], 64);
  EXPECT_EQ(counts[Curved_surface::Kind::cone], 64);
}

TEST(Curves, OfRandomTurnedPartsAreFoundAtAnyAngleAndRounded) {
  Random random(8);
  for (int round = 0; round < 4; ++round) {
    Wire_frame shaft;
    double volume = 0;
    for (int step = 0, radius = 3; step < 3; ++step) {
      radius += random.between(1, 3);
      shaft = shaft + circles({{radius, 4 * step}, {radius, 4 * step + 4}});
      volume += 4 * pi * (radius * radius - 4);
    }
    shaft = shaft + circles({{2, 0}, {2, 12}});
    const Map turn = [rotation = random_rotation(random)](const Point& p) {
      return rounding_to(7)(rotation(p));
    };
    for (Curve& curve : shaft.curves) {
      Arc& arc = std::get<Arc>(curve.shape);
      arc = {turn(arc.centre), turn(arc.first), turn(arc.second)};
    }
    random.shuffle(shaft.curves);
    EXPECT_TRUE(has_first_volume(shaft, volume, lenient())) << round;
  }
}

TEST(Curves, ThatAreMalformedAreRefused) {
  Wire_frame wire_frame;
  wire_frame.curves = {{Spline{3, {{0, 0, 0}, {1, 0, 0}}, {}}}};
  EXPECT_EQ(from_wire_frame(wire_frame).diagnostics().at(0).message,
            "curve 0 has too few control points for its degree");
  wire_frame.curves = {{Arc{{}, {1, 0, 0}, {0, 1, 0}, 0, -1}}};
  EXPECT_EQ(from_wire_frame(wire_frame).status(), Status::invalid);
  EXPECT_EQ(from_wire_frame(circle({}, 0)).status(), Status::invalid);
}

std::string entities(std::string pairs) {
  pairs = "0 SECTION 2 ENTITIES " + pairs + " 0 ENDSEC 0 EOF ";
  std::replace(pairs.begin(), pairs.end(), ' ', '\n');
  return pairs;
}

TEST(Curves, AreReadFromDxf) {
  const auto read = [](const std::string& pairs) {
    return read_wire_frame(Scratch_folder().write("a.dxf", entities(pairs))).wire_frame;
  };
  EXPECT_TRUE(has_first_volume(read("0 CIRCLE 10 1 20 2 40 3 39 5 210 0 220 1 230 0"), 45 * pi));
  EXPECT_TRUE(has_first_volume(
      read("0 LWPOLYLINE 70 1 39 2 10 0 20 0 10 4 20 0 42 1 10 4 20 4 10 0 20 4"), 32 + 4 * pi));
  EXPECT_TRUE(has_first_volume(read("0 LWPOLYLINE 70 1 39 2 10 0 20 0 10 9 20 0 10 9 20 9 10 7 20 "
                                    "9 42 -1 10 3 20 9 10 0 20 9"),
                               162 - 4 * pi));
  EXPECT_TRUE(has_first_volume(
      read("0 ARC 10 0 20 0 40 2 50 270 51 90 39 3 0 LINE 10 0 20 2 11 0 21 -2 39 3"), 6 * pi));
  EXPECT_TRUE(has_first_volume(read("0 ELLIPSE 10 0 20 0 11 3 21 4 40 0.4 41 0 42 6.28319 0 "
                                    "ELLIPSE 10 0 20 0 30 2 11 -3 21 -4 40 0.4"),
                               20 * pi));

  const std::string half = " 41 1 41 0.7071067812 41 1 10 2 20 0 10 2 20 2 10 0 20 2";
  const Arc quarter =
      std::get<Arc>(read("0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1" + half).curves.at(0).shape);
  EXPECT_NEAR(quarter.sweep, pi / 2, 1e-8);
  EXPECT_NEAR(quarter.first.x.get_d(), 2, 1e-8);
  EXPECT_EQ(edges_in("a.dxf", entities("0 SPLINE 11 0 21 0 11 1 21 1 11 5 21 5")), "0 0 0 - 5 5 0");
  EXPECT_NE(
      error_in("a.dxf", entities("0 SPLINE 71 2 40 0" + half)).find("does not have the knots"),
      std::string::npos);
}

TEST(Curves, OfAlmostNoSweepAreNoCircles) {
  const Wire_frame sliver =
      read_wire_frame(Scratch_folder().write(
                          "a.dxf", entities("0 ARC 10 -100000 20 0 40 100000 50 359.9999 51 0")))
          .wire_frame;
  EXPECT_TRUE(sliver.curves.empty());
  EXPECT_EQ(sliver.edges.size(), 1U);
}

TEST(Curves, MayBePolylinesThatAreSmoothedToSplines) {
  const auto smoothed = [](const std::string& flags, const std::vector<std::string>& frame,
                           const std::string& more = "") {
    std::string pairs = "0 POLYLINE 75 5 39 5 70 " + flags + " 0 VERTEX 70 8 10 99 20 99 ";
    for (const std::string& point : frame) pairs += "0 VERTEX 70 16 " + point + " ";
    return read_wire_frame(Scratch_folder().write("a.dxf", entities(pairs + "0 SEQEND" + more)))
        .wire_frame;
  };
  // A parabola has 2/3 of the triangle of its control points, so four round off a square to 5/6.
  EXPECT_TRUE(has_first_volume(
      smoothed("4", {"10 0 20 0", "10 3 20 8", "10 6 20 0"}, " 0 LINE 39 5 10 0 20 0 11 6 21 0"),
      5 * 16));
  EXPECT_TRUE(has_first_volume(smoothed("5", {"10 0 20 0", "10 6 20 0", "10 6 20 6", "10 0 20 6"}),
                               5 * 30));
}

TEST(Curves, OfEveryKindAreRead) {
  EXPECT_EQ(read_wire_frame(FLESHOUT_TESTS "/io/sheets/curves.dxf").wire_frame.curves.size(), 6U);
  const Sketch sketch = read_sketch(FLESHOUT_TESTS "/io/sheets/curves.svg").sketch;
  const auto ends_at = [&](double u, double v) {
    return std::any_of(sketch.lines.begin(), sketch.lines.end(), [&](const Sketch::Line& line) {
      return line.role == Line_role::curve &&
             std::hypot(line.to.u.get_d() - u, line.to.v.get_d() - v) < 1e-6;
    });
  };
  for (const double u : {4, 8, 10, 12}) EXPECT_TRUE(ends_at(u, 0)) << u;
  EXPECT_TRUE(ends_at(16, -1));
  EXPECT_TRUE(ends_at(9, -2));
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
