// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/files.h"
#include "io/formats.h"
#include "io/view_formats.h"

#include <CGAL/Solid_reconstruction/IO.h>

#include <algorithm>

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

Content read_strokes(const std::filesystem::path& path, const Read_options& options) {
  if (has_extension(path, ".dxf")) return read_dxf(read_bytes(path), options.layers);
  if (!has_extension(path, ".obj .svg"))
    throw Format_error("a sketch is read from .obj, .dxf or .svg");
  if (!options.layers.empty()) throw Format_error("only DXF files have layers to choose");
  return has_extension(path, ".obj") ? read_obj(read_bytes(path)) : read_svg(read_bytes(path));
}

}  // namespace

Sketch_file read_sketch(const std::filesystem::path& path, const Read_options& options) {
  try {
    Content content = read_strokes(path, options);
    content.ignore("polygons", content.polygons.size());
    // Where nothing is dashed, a continuous line need not be visible.
    const bool has_types = std::count(content.pens.begin(), content.pens.end(), Pen::dashed) > 0;
    Sketch_file file{{}, content.unit, {}};
    for (std::size_t i = 0; i < content.pens.size(); ++i) {
      const Wire_frame::Edge& edge = content.wire_frame.edges[i];
      const Point& a = content.wire_frame.vertices[edge.source];
      const Point& b = content.wire_frame.vertices[edge.target];
      const Pen pen = content.pens[i];
      const Line_type type = pen == Pen::dashed ? Line_type::hidden
                             : has_types        ? Line_type::visible
                                                : Line_type::unknown;
      if (content.roles[i] == Line_role::edge && (pen == Pen::dash_dot || pen == Pen::annotation)) {
        content.ignore("centre lines and annotation");
      } else {
        file.sketch.lines.push_back(
            {{{a.x, a.y}, {b.x, b.y}, type, edge.origin}, content.roles[i]});
      }
    }
    if (file.sketch.lines.empty())
      throw Format_error("it has no lines" +
                         (content.ignored.empty() ? "" : "; " + content.list_ignored()));
    if (!content.ignored.empty()) file.notes.push_back({"ignored", content.list_ignored(), {}, {}});
    return file;
  } catch (const Format_error& error) {
    throw File_error(path.string() + ": " + error.what());
  }
}

}  // namespace CGAL::Solid_reconstruction
