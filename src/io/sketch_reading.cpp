// SPDX-License-Identifier: GPL-3.0-or-later
#include "fitting/Junctions.h"
#include "fitting/conversions.h"
#include "fitting/margins.h"
#include "io/files.h"
#include "io/formats.h"
#include "io/strokes.h"
#include "io/view_formats.h"
#include "support/Diagnostic_kind.h"

#include <CGAL/Solid_reconstruction/IO.h>

#include <algorithm>

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

Content read_drawn_content(const std::filesystem::path& path, const Read_options& options) {
  if (has_extension(path, ".dxf")) return read_dxf(read_bytes(path), options.layers);
  if (has_extension(path, ".svg")) return read_svg(read_bytes(path), options.layers);
  if (!has_extension(path, ".obj")) throw Format_error("a sketch is read from .obj, .dxf or .svg");
  if (!options.layers.empty()) throw Format_error("only DXF and SVG files have layers to choose");
  return read_obj(read_bytes(path));
}

// A curve will be straightened between the vertices on it. It is given in three pieces there, which
// keeps apart two curves that have the same ends.
void add_as_pieces(const std::vector<Drawn_curve>& curves, Sketch& sketch) {
  std::vector<Point> vertices;
  for (const Sketch::Line& line : sketch.lines) {
    if (line.role == Line_role::link) continue;
    for (const Drawn_point& end : {line.from, line.to}) vertices.emplace_back(end.u, end.v, 0);
  }
  std::vector<Curve_evaluator> evaluators;
  std::vector<double> reaches;
  reaches.reserve(curves.size());
  for (const Drawn_curve& curve : curves)
    reaches.push_back(evaluators.emplace_back(curve.curve).size() * margin::sketch_junction);
  const Junctions junctions(vertices, evaluators, reaches);
  for (std::size_t i = 0; i < curves.size(); ++i) {
    const auto point_at = [&](double parameter) {
      return rounded(evaluators[i].at(parameter > 1 ? parameter - 1 : parameter),
                     reaches[i] * margin::sketch_junction);
    };
    std::vector<std::pair<double, Point>> stops;
    for (const Junctions::Stop& stop : junctions.stops_on(i))
      stops.emplace_back(stop.parameter, vertices[stop.vertex]);
    if (stops.empty()) stops.emplace_back(0, point_at(0));
    if (evaluators[i].is_closed()) stops.emplace_back(stops[0].first + 1, stops[0].second);
    for (std::size_t j = 1; j < stops.size(); ++j) {
      const double third = (stops[j].first - stops[j - 1].first) / 3;
      const std::array<Point, 4> p{stops[j - 1].second, point_at(stops[j - 1].first + third),
                                   point_at(stops[j].first - third), stops[j].second};
      for (std::size_t k = 1; k < p.size(); ++k)
        sketch.lines.push_back(
            {{{p[k - 1].x, p[k - 1].y}, {p[k].x, p[k].y}, curves[i].type, curves[i].curve.origin},
             Line_role::curve});
    }
  }
}

}  // namespace

Sketch_file read_sketch(const std::filesystem::path& path, const Read_options& options) {
  try {
    Content content = read_drawn_content(path, options);
    Strokes strokes = strokes_of(content);
    Sketch_file file{{std::move(strokes.lines)}, content.unit, std::move(content.notes)};
    add_as_pieces(strokes.curves, file.sketch);
    // Where nothing is dashed, a continuous line need not be visible.
    std::vector<Sketch::Line>& lines = file.sketch.lines;
    if (std::none_of(lines.begin(), lines.end(),
                     [](const Sketch::Line& line) { return line.type == Line_type::hidden; })) {
      for (Sketch::Line& line : lines) line.type = Line_type::unknown;
    }
    if (!content.ignored.empty())
      file.notes.push_back(diagnostic_of(Diagnostic_kind::ignored, content.list_ignored()));
    return file;
  } catch (const Format_error& error) {
    throw File_error(path.string() + ": " + error.what());
  }
}

}  // namespace CGAL::Solid_reconstruction
