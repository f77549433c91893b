// SPDX-License-Identifier: GPL-3.0-or-later
// Views that are drawn line by line.
#pragma once

#include "helpers/curves.h"

#include <CGAL/Solid_reconstruction/Views.h>

#include <algorithm>

namespace CGAL::Solid_reconstruction::test {

inline View view_of(Side side, const Wire_frame& visible, const Wire_frame& hidden = {}) {
  View view{to_string(side), projection_from(side), {}};
  for (const auto& [drawn, type] :
       {std::pair(&visible, Line_type::visible), std::pair(&hidden, Line_type::hidden)}) {
    for (const Wire_frame::Edge& edge : drawn->edges) {
      const Point& a = drawn->vertices[edge.source];
      const Point& b = drawn->vertices[edge.target];
      view.lines.push_back({{a.x, a.y}, {b.x, b.y}, type});
    }
    for (const Curve& curve : drawn->curves) view.curves.push_back({curve, type});
  }
  return view;
}

inline Wire_frame rectangle(int left, int bottom, int right, int top) {
  return outline_at({{left, bottom}, {right, bottom}, {right, top}, {left, top}}, 0);
}

inline Views without_hidden_lines(Views views) {
  for (View& view : views.views) {
    const auto is_hidden = [](const auto& drawn) { return drawn.type == Line_type::hidden; };
    view.lines.erase(std::remove_if(view.lines.begin(), view.lines.end(), is_hidden),
                     view.lines.end());
    view.curves.erase(std::remove_if(view.curves.begin(), view.curves.end(), is_hidden),
                      view.curves.end());
  }
  return views;
}

}  // namespace CGAL::Solid_reconstruction::test
