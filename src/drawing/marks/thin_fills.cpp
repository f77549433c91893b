// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/marks/thin_fills.h"

#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

struct Centre_line {
  Places places;
  double width;
};

Place nearest_on(const Places& ring, const Place& place) {
  Place best = ring[0];
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Place &a = ring[i], &b = ring[(i + 1) % ring.size()];
    const Place own = between(a, b, share_along(a, b, place));
    if (length(own - place) < length(best - place)) best = own;
  }
  return best;
}

// A bar, with square or round ends.
std::optional<Centre_line> bar_of(const Places& ring, double widest) {
  Place side{};
  for (std::size_t i = 1; i < ring.size(); ++i) {
    if (length(ring[i] - ring[i - 1]) > length(side)) side = ring[i] - ring[i - 1];
  }
  if (!(length(side) > 0)) return std::nullopt;
  const Turned_axes axes{unit(side)};
  const Box box = axes.box_of(ring);
  const double width = extent_of(box).at[1];
  if (width > widest || length(side) < 4 * width ||
      std::abs(signed_area(ring)) < 0.9 * area_of(box))
    return std::nullopt;
  const Place middle = axes.to_plane(box.centre());
  return Centre_line{{middle - side * 0.5, middle + side * 0.5}, width};
}

// A closed line, of which both borders are drawn.
std::optional<Centre_line> band_of(const Places& a, const Places& b, double widest) {
  constexpr std::size_t most_corners = 400;
  const bool is_inner = std::abs(signed_area(a)) < std::abs(signed_area(b));
  const Places &inner = is_inner ? a : b, &outer = is_inner ? b : a;
  const double width = 2 * std::abs(std::abs(signed_area(a)) - std::abs(signed_area(b))) /
                       (length_of(a) + length_of(b));
  if (!(width <= widest) || std::max(a.size(), b.size()) > most_corners ||
      diagonal(box_of(inner)) < 4 * width)
    return std::nullopt;
  Centre_line line{{}, width};
  for (const Place& place : outer) {
    const Place other = nearest_on(inner, place);
    if (length(other - place) > 2 * width) return std::nullopt;
    line.places.push_back(between(place, other, 0.5));
  }
  line.places.push_back(line.places[0]);
  return line;
}

}  // namespace

void trace_thin_fills(Page& page, const Gauge& gauge) {
  constexpr double weights_in_millimetre = 50;
  const double widest = tolerance::widest_pen * gauge.millimetre;
  erase_where(page.fills, [&](const Fill& fill) {
    const std::vector<Places>& rings = fill.area.rings();
    std::vector<Centre_line> lines;
    if (const auto band = rings.size() == 2 ? band_of(rings[0], rings[1], widest) : std::nullopt)
      lines.push_back(*band);
    for (std::size_t i = 0; i < rings.size() && lines.size() == i; ++i) {
      if (const std::optional<Centre_line> bar = bar_of(rings[i], widest)) lines.push_back(*bar);
    }
    for (Centre_line& line : lines) {
      const double step = gauge.millimetre / weights_in_millimetre;
      const Stroke_style style{Pen::continuous, std::round(line.width / step) * step, fill.colour};
      const auto known =
          std::find_if(page.styles.begin(), page.styles.end(), [&](const Stroke_style& own) {
            return own.pen == style.pen && own.colour == style.colour &&
                   std::abs(own.width - line.width) <= step;
          });
      page.traces.push_back({std::move(line.places),
                             static_cast<std::size_t>(known - page.styles.begin()), fill.order});
      if (known == page.styles.end()) page.styles.push_back(style);
    }
    return !lines.empty();
  });
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
