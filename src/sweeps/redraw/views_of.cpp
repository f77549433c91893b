// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/redraw/views_of.h"

#include "fitting/conversions.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

View view_of(const Draughtsman& solid, const Projection& projection, Monitor& monitor) {
  const double slack = std::max(solid.brep().slack, margin::drawn_precision * solid.size());
  const double precision = margin::long_computation * solid.size();
  Drawing drawing;
  drawing.from_space = facing(projection);
  const Affine_map to_sheet = map_of(projection).after(drawing.from_space.inverse());
  std::vector<Redrawn_line> lines = solid.draw(drawing, monitor);
  erase_where(lines, [](const Redrawn_line& line) { return line.need == Need::tangent; });
  std::stable_sort(lines.begin(), lines.end(), [](const Redrawn_line& a, const Redrawn_line& b) {
    return a.is_hidden < b.is_hidden;
  });
  std::vector<Stroke> straight, curved;
  std::vector<Ink> inks;
  std::vector<std::size_t> owners;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const std::vector<Stroke> own = strokes_along(lines[i].path, Axis::z, slack);
    const bool is_straight =
        std::all_of(own.begin(), own.end(), [](const Stroke& stroke) { return stroke.is_line(); });
    std::copy(own.begin(), own.end(), std::back_inserter(is_straight ? straight : curved));
    inks.resize(straight.size(), lines[i].is_hidden ? Ink::hidden : Ink::visible);
    owners.resize(curved.size(), i);
  }
  drawing.set_strokes(std::move(straight), inks);
  const auto is_covered = [&](const Stroke_set& set, std::size_t own, const auto& is_stronger) {
    constexpr std::array shares{0.01, 0.25, 0.5, 0.75, 0.99};
    return std::all_of(shares.begin(), shares.end(), [&](double t) {
      bool is_found = false;
      set.search(set[own].at(t), set[own].tangent(t), slack,
                 [&](std::size_t other) { is_found = is_found || is_stronger(other); });
      return is_found;
    });
  };
  View view{"", projection, {}};
  for (std::size_t i = 0; i < drawing.inks.size(); ++i) {
    if (is_covered(drawing.strokes, i, [&](std::size_t other) { return other < i; })) continue;
    const Point a = rounded(to_sheet(drawing.strokes[i].ends()[0]), precision);
    const Point b = rounded(to_sheet(drawing.strokes[i].ends()[1]), precision);
    view.lines.push_back({{a.x, a.y}, {b.x, b.y}, static_cast<Line_type>(drawing.inks[i])});
  }
  const Stroke_set curves(std::move(curved));
  for (std::size_t i = 0, last = lines.size(); i < owners.size(); ++i) {
    if (owners[i] == last ||
        is_covered(curves, i, [&](std::size_t other) { return owners[other] < owners[i]; }))
      continue;
    const Redrawn_line& line = lines[last = owners[i]];
    view.curves.push_back({curve_of(to_sheet(line.path), precision),
                           line.is_hidden ? Line_type::hidden : Line_type::visible});
  }
  return view;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
