// SPDX-License-Identifier: GPL-3.0-or-later
#include "fitting/Junctions.h"
#include "fitting/Place.h"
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

constexpr std::size_t fewest_pieces = 6;  // Between two vertices, so that an ellipse can be told.

double pieces_of(const Curve& curve) {
  constexpr double for_full_turn = 64;
  const Arc* const arc = std::get_if<Arc>(&curve.shape);
  return for_full_turn * (arc != nullptr ? arc->sweep / full_turn : 0.5);
}

// Pieces end at each vertex that is on a curve, and are short enough to show its shape.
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
  const std::size_t line_ends = vertices.size();
  const Junctions junctions(vertices, evaluators, reaches);
  // Where one curve only changes its type, another that passes by does not meet it.
  std::vector<std::size_t> curve_ends(vertices.size(), 0);
  for (std::size_t i = 0; i < curves.size(); ++i) {
    if (evaluators[i].is_closed()) continue;
    ++curve_ends[junctions.stops_on(i).front().vertex];
    ++curve_ends[junctions.stops_on(i).back().vertex];
  }
  for (std::size_t i = 0; i < curves.size(); ++i) {
    const auto point_at = [&](double parameter) {
      return rounded(evaluators[i].at(parameter > 1 ? parameter - 1 : parameter),
                     reaches[i] * margin::length_digits);
    };
    std::vector<std::pair<double, Point>> stops;
    const std::vector<Junctions::Stop>& all = junctions.stops_on(i);
    for (const Junctions::Stop& stop : all) {
      const bool is_end =
          !evaluators[i].is_closed() && (&stop == &all.front() || &stop == &all.back());
      if (is_end || stop.vertex < line_ends || curve_ends[stop.vertex] != 2)
        stops.emplace_back(stop.parameter, vertices[stop.vertex]);
    }
    if (stops.empty()) stops.emplace_back(0, point_at(0));
    if (evaluators[i].is_closed()) stops.emplace_back(stops[0].first + 1, stops[0].second);
    for (std::size_t j = 1; j < stops.size(); ++j) {
      const auto [from, to] = std::pair(stops[j - 1].first, stops[j].first);
      const std::size_t count =
          std::max(fewest_pieces,
                   static_cast<std::size_t>(std::lround((to - from) * pieces_of(curves[i].curve))));
      Point start = stops[j - 1].second;
      for (std::size_t k = 1; k <= count; ++k) {
        const Point end =
            k == count ? stops[j].second : point_at(from + (to - from) * ratio(k, count));
        sketch.lines.push_back(
            {{{start.x, start.y}, {end.x, end.y}, curves[i].type, curves[i].curve.origin},
             Line_role::curve});
        start = end;
      }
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
