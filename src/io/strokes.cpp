// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/strokes.h"

#include "io/Placement.h"
#include "io/files.h"

namespace CGAL::Solid_reconstruction::internal {

Strokes strokes_of(Content& content) {
  content.ignore("polygons", content.polygons.size());
  const auto type_of = [&](Style style) -> std::optional<Line_type> {
    if (style.pen == Pen::dashed) return Line_type::hidden;
    if (style.pen == Pen::continuous || style.role != Line_role::edge) return Line_type::visible;
    content.ignore(style.pen == Pen::dash_dot ? "centre lines"
                                              : "lines of dimensions and other annotation");
    return std::nullopt;
  };
  Strokes strokes;
  const Wire_frame& drawn = content.wire_frame;
  for (std::size_t i = 0; i < content.edge_styles.size(); ++i) {
    const Point& a = drawn.vertices[drawn.edges[i].source];
    const Point& b = drawn.vertices[drawn.edges[i].target];
    const std::optional<Line_type> type = type_of(content.edge_styles[i]);
    if (type && (a.x != b.x || a.y != b.y))
      strokes.lines.push_back(
          {{{a.x, a.y}, {b.x, b.y}, *type, drawn.edges[i].origin}, content.edge_styles[i].role});
  }
  Placement flattening;
  flattening.columns[2] = {};
  for (std::size_t i = 0; i < content.curve_styles.size(); ++i) {
    if (const std::optional<Line_type> type = type_of(content.curve_styles[i]))
      strokes.curves.push_back({flattening(drawn.curves[i]), *type});
  }
  if (strokes.lines.empty() && strokes.curves.empty())
    throw Format_error("it has no lines" +
                       (content.ignored.empty() ? "" : "; " + content.list_ignored()));
  return strokes;
}

}  // namespace CGAL::Solid_reconstruction::internal
