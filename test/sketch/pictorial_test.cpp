// SPDX-License-Identifier: GPL-3.0-or-later
// Sketches as people draw them: isometric, oblique, without links, and with ellipses.

#include "helpers/Scratch_folder.h"
#include "helpers/curves.h"
#include "helpers/measures.h"
#include "io/view_formats.h"

#include <CGAL/Solid_reconstruction/IO.h>
#include <CGAL/Solid_reconstruction/check.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <cmath>

namespace CGAL::Solid_reconstruction::test {
namespace {

Projection seen_from(double azimuth, double elevation, double scale = 1) {
  const double c = std::cos(azimuth) * scale;
  const double s = std::sin(azimuth) * scale;
  const double rise = std::sin(elevation);
  return {{c, s, 0}, {-s * rise, c * rise, std::cos(elevation) * scale}};
}

Projection isometric_view(double scale) {
  return seen_from(pi / 4, std::atan(std::sqrt(0.5)), scale);
}

// The faces across z are in their true shape.
Projection oblique_view(double ratio, double angle) {
  return {{1, 0, -ratio * std::cos(angle)}, {0, 1, -ratio * std::sin(angle)}};
}

Solid part_with(const Wire_frame& edges) {
  Options options;
  options.manifold = true;
  return *from_wire_frame(edges, options).begin();
}

// As a file has it, with hidden lines, ellipses and silhouettes, and with no links.
Sketch drawing_of(const Wire_frame& edges, const Projection& projection,
                  const std::function<void(View&)>& change = {}) {
  View view = derive_views(part_with(edges), {projection}).views.views.at(0);
  if (change) change(view);
  Sketch lines;
  for (const Drawn_line& line : view.lines) lines.lines.push_back({line});
  const Scratch_folder folder;
  return read_sketch(folder.write("a.dxf", internal::write_dxf_sheet(lines, view.curves))).sketch;
}

double true_volume_of(const Solutions& solutions) {
  if (solutions.empty()) return 0;
  const Solid solid = *solutions.begin();
  return solid.true_volume().value_or(solid.volume().get_d());
}

std::set<std::size_t> cylinders_of(const Solid& solid) {
  std::set<std::size_t> faces;
  for (const std::optional<Curved_surface>& surface : solid.surfaces()) {
    if (surface && surface->kind == Curved_surface::Kind::cylinder) faces.insert(surface->face);
  }
  return faces;
}

Wire_frame bracket() {
  return extruded({{0, 0}, {61, 0}, {61, 13}, {14, 13}, {14, 43}, {0, 43}}, 37);
}
constexpr double bracket_volume = (61 * 13 + 14 * 30) * 37;

Wire_frame slab() { return box({0, 0, 0}, {83, 59, 11}); }
constexpr double slab_volume = 83 * 59 * 11;

Wire_frame bore(int x, int y, int radius, int from, int to) {
  return circle({x, y, from}, radius) + circle({x, y, to}, radius);
}

TEST(Pictorial, AnIsometricDrawingMayHaveTrueLengths) {
  const Sketch sketch = drawing_of(bracket(), isometric_view(std::sqrt(1.5)));
  Options options = lenient();
  const Sketch_solutions projected = from_sketch(sketch, options);
  EXPECT_NEAR(true_volume_of(projected), bracket_volume * std::pow(1.5, 1.5), 1);
  EXPECT_EQ(kinds_of(projected.diagnostics()).count("isometric"), 1U);
  options.true_lengths = true;
  const Sketch_solutions measured = from_sketch(sketch, options);
  ASSERT_NEAR(true_volume_of(measured), bracket_volume, 1);
  EXPECT_TRUE(check(sketch, measured.begin()->mesh(), options).faults.empty());
  EXPECT_FALSE(check(sketch, projected.begin()->mesh(), options).faults.empty());
}

TEST(Pictorial, TrueLengthsAreOnlyForIsometricDrawings) {
  Options options = lenient();
  options.true_lengths = true;
  const Sketch_solutions solutions =
      from_sketch(drawing_of(bracket(), seen_from(0.5, 0.4)), options);
  EXPECT_NEAR(true_volume_of(solutions), bracket_volume, 1);
  EXPECT_EQ(kinds_of(solutions.diagnostics()), std::set<std::string>{"ignored"});
}

TEST(Pictorial, TwoAxesAtARightAngleMakeACabinetDrawing) {
  for (const double angle : {pi / 4, pi / 6, 2.0, 4.0}) {
    const Sketch sketch = drawing_of(bracket(), oblique_view(0.5, angle));
    const Sketch_solutions solutions = from_sketch(sketch, lenient());
    ASSERT_NEAR(true_volume_of(solutions), bracket_volume, 1) << angle;
    EXPECT_EQ(kinds_of(solutions.diagnostics()), std::set<std::string>{"oblique"});
    for (const Point& vertex : solutions.begin()->vertices())
      EXPECT_NEAR(std::abs(vertex.z.get_d() - 18.5), 18.5, 1e-4);
    EXPECT_TRUE(check(sketch, solutions.begin()->mesh(), lenient()).faults.empty()) << angle;
  }
}

TEST(Pictorial, TheObliqueRatioMayBeGiven) {
  const Sketch cavalier = drawing_of(bracket(), oblique_view(1, 0.6));
  Options options = lenient();
  options.oblique = 1;
  EXPECT_NEAR(true_volume_of(from_sketch(cavalier, options)), bracket_volume, 1);
  options.oblique = 0;
  EXPECT_EQ(kinds_of(from_sketch(cavalier, options).diagnostics()).count("oblique"), 0U);
  options.oblique = -1;
  EXPECT_EQ(from_sketch(cavalier, options).status(), Status::invalid);
}

TEST(Pictorial, HiddenLinesTellAWindowAPocketAndABossApart) {
  const std::vector<std::pair<Wire_frame, double>> parts{
      {box({30, 22, 0}, {51, 35, 11}), -21 * 13 * 11},
      {box({30, 22, 5}, {51, 35, 11}), -21 * 13 * 6},
      {box({30, 22, 11}, {51, 35, 17}), 21 * 13 * 6},
      {box({30, 22, 0}, {51, 35, 4}), -21 * 13 * 4}};
  for (const auto& [figure, volume] : parts) {
    const Sketch_solutions solutions =
        from_sketch(drawing_of(slab() + figure, seen_from(0.5, 0.6)), lenient());
    // What is all hidden may be a pocket or a boss below.
    EXPECT_TRUE(std::any_of(solutions.begin(), solutions.end(),
                            [&, wanted = slab_volume + volume](const Solid& solid) {
                              return std::abs(solid.volume().get_d() - wanted) < 1;
                            }))
        << volume;
    EXPECT_EQ(solutions.count() == 1, volume != -21 * 13 * 4) << volume;
    EXPECT_EQ(kinds_of(solutions.diagnostics()), std::set<std::string>{"in_face"}) << volume;
  }
}

TEST(Pictorial, AFigureBesideThePartIsABodyOfItsOwn) {
  const Sketch_solutions solutions = from_sketch(
      drawing_of(slab() + box({120, 0, 0}, {131, 17, 7}), seen_from(0.5, 0.6)), lenient());
  EXPECT_NEAR(true_volume_of(solutions), slab_volume + 11 * 17 * 7, 1);
  EXPECT_EQ(kinds_of(solutions.diagnostics()), std::set<std::string>{"unlinked"});
}

struct Round_part {
  const char* name;
  Wire_frame edges;
  double volume;
  std::size_t cylinders;
};

std::vector<Round_part> round_parts() {
  return {
      {"hole", slab() + bore(40, 30, 9, 0, 11), slab_volume - pi * 81 * 11, 1},
      {"thin", box({0, 0, 0}, {83, 59, 3}) + bore(40, 30, 12, 0, 3), (83 * 59 - pi * 144) * 3, 1},
      {"two holes", slab() + bore(22, 30, 7, 0, 11) + bore(61, 30, 7, 0, 11),
       slab_volume - 2 * pi * 49 * 11, 2},
      {"blind", slab() + bore(40, 30, 9, 4, 11), slab_volume - pi * 81 * 7, 1},
      {"boss", slab() + bore(40, 30, 9, 11, 57), slab_volume + pi * 81 * 46, 1},
      {"counterbore", slab() + bore(40, 30, 13, 7, 11) + bore(40, 30, 6, 0, 7),
       slab_volume - pi * (169 * 4 + 36 * 7), 2},
      {"rod", bore(0, 0, 10, 0, 33), pi * 100 * 33, 1},
      {"flange",
       bore(0, 0, 40, 0, 7) + bore(0, 0, 11, 0, 7) + bore(20, 22, 4, 0, 7) +
           bore(-20, -22, 4, 0, 7),
       pi * (1600 - 121 - 32) * 7, 4}};
}

TEST(Pictorial, AnEllipseInAFaceIsACircle) {
  for (const Round_part& part : round_parts()) {
    for (const Projection& projection :
         {seen_from(0.5, 0.6), isometric_view(1), oblique_view(0.5, 0.7)}) {
      SCOPED_TRACE(std::string(part.name) + " " + to_string(projection.right));
      const Sketch_solutions solutions = from_sketch(drawing_of(part.edges, projection), lenient());
      EXPECT_NEAR(true_volume_of(solutions) / part.volume, 1, 1e-4);
      if (solutions.empty()) continue;
      EXPECT_EQ(cylinders_of(*solutions.begin()).size(), part.cylinders);
      EXPECT_EQ(kinds_of(solutions.diagnostics()).count("line_type"), 0U);
    }
  }
}

TEST(Pictorial, ARoundHoleNeedsNoSilhouettes) {
  const Projection projection = seen_from(0.5, 0.6);
  const Sketch sketch = drawing_of(
      slab() + bore(22, 30, 7, 0, 11) + bore(61, 30, 7, 0, 11), projection, [&](View& view) {
        view.lines = derive_views(part_with(slab()), {projection}).views.views[0].lines;
      });
  const Sketch_solutions solutions = from_sketch(sketch, lenient());
  ASSERT_NEAR(true_volume_of(solutions), slab_volume - 2 * pi * 49 * 11, 1);
  EXPECT_TRUE(check(sketch, solutions.begin()->mesh(), lenient()).faults.empty());
  EXPECT_FALSE(check(sketch, box_mesh({0, 0, 0}, {83, 59, 11}), lenient()).faults.empty());
}

TEST(Pictorial, DashedCurvesTellABlindHoleFromABoss) {
  const Projection projection = seen_from(0.5, 0.6);
  const Sketch sketch = drawing_of(slab() + bore(40, 30, 5, 2, 11), projection, [&](View& view) {
    view.lines = derive_views(part_with(slab()), {projection}).views.views[0].lines;
  });
  const Sketch_solutions solutions = from_sketch(sketch, lenient());
  EXPECT_NEAR(true_volume_of(solutions), slab_volume - pi * 25 * 9, 1);
  EXPECT_EQ(solutions.count(), 1);
}

TEST(Pictorial, AHalfRoundGrooveKeepsItsCurve) {
  const Wire_frame grooved =
      extruded({{0, 0}, {70, 0}, {70, 31}, {47, 31, -1}, {35, 19, -1}, {23, 31}, {0, 31}}, 23);
  const Sketch_solutions solutions =
      from_sketch(drawing_of(grooved, seen_from(0.5, 0.6)), lenient());
  EXPECT_NEAR(true_volume_of(solutions), (70 * 31 - pi * 72) * 23, 5);
}

TEST(Pictorial, TheCylinderOfThePaperIsRound) {
  const Sketch_solutions solutions =
      from_sketch(read_sketch(FLESHOUT_FIGURES "/2002/figure-18.obj").sketch);
  // Its ellipses are 0.352 as high as they are wide, which shortens the axis to 0.936.
  EXPECT_NEAR(true_volume_of(solutions), pi * 65 * 65 * 131.04 / 0.936, 50);
  const Interpretation& faces = solutions.faces().interpretations.at(0);
  std::size_t most = 0;
  for (const Polygon_with_holes& face : faces.faces)
    most = std::max(most, faces.outline(face.outer, solutions.faces().vertices).size());
  EXPECT_EQ(most, 30U);  // The half that is not divided has two curves of 15 points.
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
