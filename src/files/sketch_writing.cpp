// SPDX-License-Identifier: GPL-3.0-or-later
#include "complex/input_checks.h"
#include "io/files.h"
#include "io/view_formats.h"
#include "sheet/Extent.h"
#include "sketch/Sketch_graph.h"
#include "views/View_graph.h"

#include <CGAL/Solid_reconstruction/IO.h>

#include <algorithm>
#include <cmath>

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

std::string write_obj_sketch(const Sketch& sketch) {
  std::string text;
  std::string group;
  for (const Sketch::Line& line : sketch.lines) {
    if (const std::string own = lower_case(layer_of(line)); own != group)
      text += "g " + (group = own) + "\n";
    for (const Drawn_point* end : {&line.from, &line.to})
      text += "v " + to_decimal(end->u) + " " + to_decimal(end->v) + " 0\n";
    text += "l -2 -1\n";
  }
  return text;
}

}  // namespace

void write_sketch(const std::filesystem::path& path, const Sketch& sketch) {
  if (!has_extension(path, ".obj .dxf .svg"))
    throw File_error(path.string() + ": the name must end in one of .obj .dxf .svg");
  if (sketch.lines.empty() || find_malformed(lines_of(sketch)))
    throw File_error(path.string() + ": the sketch is empty or malformed");
  if (has_extension(path, ".obj")) return write_whole(path, write_obj_sketch(sketch));
  write_whole(path, (has_extension(path, ".dxf") ? write_dxf_sheet : write_svg_sheet)(sketch, {}));
}

void write_faces(const std::filesystem::path& path, const std::vector<Drawn_point>& vertices,
                 const Interpretation& interpretation) {
  if (!has_extension(path, ".svg")) throw File_error(path.string() + ": the name must end in .svg");
  if (vertices.empty() || interpretation.faces.empty())
    throw File_error(path.string() + ": there are no faces to draw");
  Extent extent{vertices[0], vertices[0]};
  for (const Drawn_point& vertex : vertices) extent.add({vertex, vertex});
  for (const auto& [ends, curve] : interpretation.curves) {
    for (const Drawn_point& point : curve) extent.add({point, point});
  }
  const Rational size = std::max(extent.width(), extent.height());
  const auto pixel = [&](const Rational& offset) {
    const long tenths = size == 0 ? 0 : std::lround(Rational(offset * 1800 / size).get_d());
    return to_decimal(Rational(100 + tenths) / 10);
  };

  std::vector<std::string> outlines;
  for (Polygon_with_holes face : interpretation.faces) {
    std::string& outline = outlines.emplace_back();
    face.holes.push_back(face.outer);
    for (const Cycle& cycle : face.holes) {
      if (std::any_of(cycle.begin(), cycle.end(),
                      [&](std::size_t i) { return i >= vertices.size(); }))
        throw File_error(path.string() + ": a face has no such vertex");
      const char* step = "M";
      for (const Drawn_point& point : interpretation.outline(cycle, vertices))
        outline += std::exchange(step, " ") + pixel(point.u - extent.low.u) + "," +
                   pixel(extent.high.v - point.v);
      outline += "Z";
    }
  }
  const auto columns = static_cast<std::size_t>(std::ceil(std::sqrt(outlines.size())));
  std::string text =
      R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" )";
  text += "viewBox=\"0 0 " + std::to_string(200 * columns) + " " +
          std::to_string(200 * ((outlines.size() + columns - 1) / columns)) +
          R"(" stroke-linejoin="round" style="background: white">)"
          "\n"
          R"(<defs><path id="drawing" fill="none" stroke="#bbb" d=")";
  for (const std::string& outline : outlines) text += outline;
  text += "\"/></defs>\n";
  for (std::size_t i = 0; i < outlines.size(); ++i) {
    text += "<g transform=\"translate(" + std::to_string(200 * (i % columns)) + " " +
            std::to_string(200 * (i / columns)) +
            R"svg()"><use xlink:href="#drawing"/>)svg"
            R"(<path fill="#48c" fill-opacity="0.4" fill-rule="evenodd" stroke="#036" d=")" +
            outlines[i] + "\"/></g>\n";
  }
  write_whole(path, text + "</svg>\n");
}

void write_explanation(const std::filesystem::path& path, const Sketch& sketch,
                       const std::vector<Diagnostic>& diagnostics) {
  write_explanation(path, lines_of(sketch), diagnostics);
}

}  // namespace CGAL::Solid_reconstruction
