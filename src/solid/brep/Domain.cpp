// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/brep/Domain.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

// For a parameter from 0 to 1, by how the normal turns along a few lines.
double cell_by_turning(const Surface& surface, std::size_t direction, const Fineness& fineness) {
  constexpr std::size_t count = 16;
  double facets = 2;
  for (const double across : {0.125, 0.5, 0.875}) {
    double sum = 0;
    std::optional<std::pair<Place, Place>> last;
    for (std::size_t i = 0; i < count; ++i) {
      Uv uv{across, across};
      uv[direction] = (static_cast<double>(i) + 0.5) / count;
      const Place place = surface.at(uv);
      const Place normal = surface.foot_of(place, uv).normal;
      const double turn = last ? angle_between(last->second, normal) : 0;
      const double own = turn > 0 ? turn / fineness.step_at(length(place - last->first) / turn) : 0;
      sum += own;
      // The grid is even, and a chord error must hold where the surface bends most.
      if (fineness.chord < Box::infinity) facets = std::max(facets, std::ceil(own * (count + 2)));
      last = {place, normal};
    }
    facets = std::max(facets, std::ceil(sum * count / (count - 1)));
  }
  return 1 / std::min(facets, std::ceil(full_turn / fineness.least_angle));
}

Uv cell_of(const Surface& surface, const Face_border& border, const Fineness& given) {
  const Fineness fineness = surface.is_ruled() ? given : given.halved();
  if (surface.kind == Surface::Kind::extrusion) return {1 / Fineness::usual_facets, Box::infinity};
  if (surface.kind == Surface::Kind::patch)
    return {cell_by_turning(surface, 0, fineness), cell_by_turning(surface, 1, fineness)};
  double radius = surface.is_ruled() ? 0 : surface.radius + surface.tube;
  const auto widen = [&](const Places& places) {
    for (const Place& place : places)
      radius = std::max(radius, length(across(place - surface.origin, surface.axis)));
  };
  if (surface.profile) widen(surface.profile->places());
  for (const std::vector<Border_run>& loop : border) {
    for (const Border_run& run : loop) widen(run.places);
  }
  if (surface.is_ruled()) return {fineness.step_at(radius), Box::infinity};

  return {fineness.step_at(radius),
          surface.profile ? cell_by_turning(surface, 1, fineness) : fineness.step_at(surface.tube)};
}

// The nodes after `from`, and before the end, on a way along a pole.
void add_pole_row(Domain::Ring& ring, Domain::Node from, double way, double cell) {
  const auto count = static_cast<std::size_t>(
      std::max(1.0, std::ceil(std::abs(way) / cell - margin::same_station)));
  for (std::size_t i = 1; i <= count; ++i)
    ring.push_back(
        {{from.uv[0] + way * ratio(i, count), from.uv[1]}, from.vertex, from.place, true});
}

Domain::Ring ring_of(const Surface& surface, const std::vector<Border_run>& loop, double cell,
                     double reach) {
  std::vector<std::vector<Uv>> traces;
  traces.reserve(loop.size());
  for (const Border_run& run : loop) traces.push_back(surface.trace(run.places, reach));
  Domain::Ring ring{{traces[0][0], loop[0].vertices[0], loop[0].places[0],
                     surface.pole_at(loop[0].places[0], reach).has_value()}};
  for (std::size_t i = 0; i < loop.size(); ++i) {
    Uv shift{};
    for (std::size_t k = 0; k < 2; ++k) {
      const double period = surface.period(k);
      shift[k] =
          period > 0 ? period * std::round((ring.back().uv[k] - traces[i][0][k]) / period) : 0;
    }
    for (std::size_t j = 1; j < traces[i].size(); ++j)
      ring.push_back({{traces[i][j][0] + shift[0], traces[i][j][1] + shift[1]},
                      loop[i].vertices[j],
                      loop[i].places[j]});
    if (!surface.pole_at(ring.back().place, reach)) continue;
    ring.back().is_pole = true;
    const Uv end = traces[i].back();
    add_pole_row(ring, ring.back(),
                 surface.turn_at_pole(end[1] == surface.pole(0) ? 0 : 1, end[0],
                                      traces[(i + 1) % loop.size()][0][0]),
                 cell);
  }
  return ring;
}

// Where the border crosses a line on which one parameter is constant.
class Scan_line {
public:
  Scan_line(const Domain& domain, std::size_t direction, double across)
      : period_(domain.periods[direction]) {
    const std::size_t k = 1 - direction;
    for (const Domain::Ring& ring : domain.rings) {
      for (std::size_t i = 1; i < ring.size(); ++i) {
        const Uv& a = ring[i - 1].uv;
        const Uv& b = ring[i].uv;
        const auto [low, high] = std::minmax(a[k], b[k]);
        const double own =
            domain.periods[k] > 0
                ? across - domain.periods[k] * std::floor((across - low) / domain.periods[k])
                : across;
        if (own >= low && own < high)
          crossings_.emplace_back(
              a[direction] + (b[direction] - a[direction]) * (own - a[k]) / (b[k] - a[k]),
              (b[k] < a[k]) == (direction == 1));
      }
    }
  }

  bool is_empty() const { return crossings_.empty(); }

  // Whether that point of the line is in the face, and the border is no nearer than `clearance`.
  bool is_within(double at, double clearance) const {
    std::pair ahead(Box::infinity, false);
    for (const auto& [place, ends_face] : crossings_) {
      const double way = period_ > 0 ? std::remainder(place - at, period_) : place - at;
      if (std::abs(way) < clearance) return false;
      if (way > 0 || period_ > 0)
        ahead = std::min(ahead, {way > 0 ? way : way + period_, ends_face});
    }
    return ahead.second;
  }

private:
  double period_;
  std::vector<std::pair<double, bool>> crossings_;
};

// They follow the points of the border where they can, so that the facets line up with it.
std::vector<double> grid_lines(const Domain& domain, std::size_t k) {
  const double period = domain.periods[k];
  std::vector<double> values;
  for (const Domain::Ring& ring : domain.rings) {
    for (const Domain::Node& node : ring)
      values.push_back(period > 0 ? node.uv[k] - period * std::floor(node.uv[k] / period)
                                  : node.uv[k]);
  }
  if (values.empty()) values.push_back(0);
  std::sort(values.begin(), values.end());
  if (period > 0) values.push_back(values[0] + period);
  std::vector<double> lines;
  for (std::size_t from = 0, to = 1; to < values.size(); ++to) {
    const double gap = values[to] - values[from];
    if (to + 1 < values.size() &&
        (gap < domain.cell[k] * 2 / 3 || values.back() - values[to] < domain.cell[k] / 2))
      continue;
    const auto count =
        static_cast<std::size_t>(std::ceil(gap / domain.cell[k] - margin::same_station));
    for (std::size_t i = 0; i < count; ++i) lines.push_back(values[from] + gap * ratio(i, count));
    from = to;
  }
  return lines;
}

void add_grid(const Surface& surface, bool is_all_but_holes, Domain& domain) {
  const std::vector<double> heights = grid_lines(domain, 1);
  // A line through a point of the border is moved aside, so that its crossings are clear.
  const auto scan = [&](std::size_t direction, double at) {
    return Scan_line(domain, direction, at + domain.cell[1 - direction] * margin::same_station / 8);
  };
  std::vector<Scan_line> rows;
  rows.reserve(heights.size());
  for (const double v : heights) rows.push_back(scan(0, v));
  for (const double u : grid_lines(domain, 0)) {
    const Scan_line column = scan(1, u);
    for (std::size_t j = 0; j < heights.size(); ++j) {
      const bool is_in_column = column.is_empty()
                                    ? domain.periods[1] > 0
                                    : column.is_within(heights[j], domain.cell[1] / 3);
      const bool is_in_row =
          rows[j].is_empty() ? domain.periods[0] > 0 : rows[j].is_within(u, domain.cell[0] / 3);
      if (!is_in_column || !is_in_row ||
          (column.is_empty() && rows[j].is_empty() && !is_all_but_holes))
        continue;
      const Place place = surface.at({u, heights[j]});
      domain.grid.push_back({{u, heights[j]}, domain.add_inner(place), place});
    }
  }
}

}  // namespace

Domain::Domain(const Surface& surface, const Face_border& border, Vertex first,
               const Fineness& fineness, double reach)
    : periods{surface.period(0), surface.period(1)},
      cell(cell_of(surface, border, fineness)),
      first_inner(first) {
  double area = 0;
  double turns = 0;
  bool wraps = false;
  for (const std::vector<Border_run>& loop : border) {
    const Ring& ring = rings.emplace_back(ring_of(surface, loop, cell[0], reach));
    for (std::size_t i = 1; i < ring.size(); ++i)
      area += (ring[i - 1].uv[0] - ring[i].uv[0]) * (ring[i - 1].uv[1] + ring[i].uv[1]);
    const auto turns_in = [&](std::size_t k) {
      return periods[k] > 0 ? std::round((ring.back().uv[k] - ring[0].uv[k]) / periods[k]) : 0;
    };
    turns += turns_in(0);
    wraps = wraps || turns_in(0) != 0 || turns_in(1) != 0;
  }
  // A pole that is within the face closes it.
  const bool is_all_but_holes = !wraps && area <= 0;
  for (std::size_t end = 0; end < 2 && periods[0] > 0; ++end) {
    const std::optional<double> pole = surface.pole(end);
    if (!pole || !(is_all_but_holes || turns == (end == 0 ? -1 : 1))) continue;
    const Place place = surface.at({0, *pole});
    Ring& ring = rings.emplace_back(Ring{{{0, *pole}, add_inner(place), place, true}});
    add_pole_row(ring, ring[0], end == 0 ? periods[0] : -periods[0], cell[0]);
  }
  if (!surface.is_ruled()) add_grid(surface, is_all_but_holes, *this);
}

}  // namespace CGAL::Solid_reconstruction::internal
