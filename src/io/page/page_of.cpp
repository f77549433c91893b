// SPDX-License-Identifier: GPL-3.0-or-later
#include "fitting/conversions.h"
#include "io/Placement.h"
#include "io/page/pages.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal {

Page page_of(const Content& content) {
  Page page = content.page;
  page.unit = content.unit;
  std::map<Stroke_style, std::size_t> known;
  for (const Stroke_style& style : page.styles) known.emplace(style, known.size());
  const auto add = [&](const Style& style, Places places, std::optional<Path> curve,
                       std::size_t exact) {
    const bool has_role = style.role != Line_role::edge && style.pen != Pen::dashed;
    const Stroke_style own{has_role ? Pen::continuous : style.pen, style.width, style.colour,
                           style.layer};
    const auto [entry, is_new] = known.try_emplace(own, page.styles.size());
    if (is_new) page.styles.push_back(own);
    for (Place& place : places) place[Axis::z] = 0;
    if (diagonal(box_of(places)) > 0)
      page.traces.push_back({std::move(places), entry->second, style.stroke, curve.has_value(),
                             std::move(curve), exact});
  };
  const Wire_frame& drawn = content.wire_frame;
  page.exact_lines.reserve(content.edge_styles.size());
  for (std::size_t i = 0; i < content.edge_styles.size(); ++i) {
    const Point& a = drawn.vertices[drawn.edges[i].source];
    const Point& b = drawn.vertices[drawn.edges[i].target];
    page.exact_lines.push_back({{a.x, a.y}, {b.x, b.y}, Line_type::unknown, drawn.edges[i].origin});
    add(content.edge_styles[i], {approximate(a), approximate(b)}, {}, i);
  }
  Placement flattening;
  flattening.columns[2] = {};
  for (std::size_t i = 0; i < content.curve_styles.size(); ++i) {
    page.exact_curves.push_back(flattening(drawn.curves[i]));
    const Path path = Path(drawn.curves[i]).flattened({}, {{0, 0, 1}});
    add(content.curve_styles[i], path.places(), path, i);
  }
  std::stable_sort(page.traces.begin(), page.traces.end(),
                   [](const Trace& a, const Trace& b) { return a.order < b.order; });
  for (const std::vector<Point>& loop : content.hatched) {
    Places& corners = page.hatched.emplace_back();
    for (const Point& corner : loop)
      corners.push_back(xy(nearest_double(corner.x), nearest_double(corner.y)));
  }
  apply_masks(page);
  return page;
}

}  // namespace CGAL::Solid_reconstruction::internal
