// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet_metal/contours.h"

#include "fitting/fit_path.h"
#include "fitting/margins.h"

#include <numeric>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// The line, or else the arc of up to half a turn, that stands for the sides from `first` to `last`.
std::optional<Flat_side> one_side_for(const Region& loop, std::size_t first, std::size_t last,
                                      double error) {
  Flat_side whole{loop[first].from, loop[last - 1].to};
  const auto fits = [&] {
    for (std::size_t i = first; i < last; ++i) {
      if (std::max(whole.distance_to(loop[i].to), whole.distance_to(loop[i].at(0.5))) > error)
        return false;
    }
    return true;
  };
  if (fits()) return whole;
  const auto imbalance = [&](const Place& place) {
    return std::abs(length(place - whole.from) - length(place - whole.to));
  };
  Place middle = loop[first].at(0.5);
  for (std::size_t i = first; i < last; ++i) {
    for (const Place& place : {loop[i].from, loop[i].at(0.5)}) {
      if (imbalance(place) < imbalance(middle)) middle = place;
    }
  }
  whole.bulge = bulge_through(whole.from, middle, whole.to);
  return std::abs(whole.bulge) < 1 + margin::like_angles && fits() ? std::optional(whole)
                                                                   : std::nullopt;
}

// Those of the breaks, which are indices of sides, between which one side will do.
std::vector<std::size_t> fewer_breaks(const Region& loop, const std::vector<std::size_t>& breaks,
                                      double error) {
  std::vector<std::size_t> kept{0};
  for (std::size_t last = 0; last + 1 < breaks.size();) {
    const auto fits = [&](std::size_t i) {
      return i < breaks.size() && one_side_for(loop, kept.back(), breaks[i], error);
    };
    // The steps are doubled while they fit, and then halved.
    std::size_t step = 1;
    for (++last; fits(last + step); step *= 2) last += step;
    while ((step /= 2) > 0) last += fits(last + step) ? step : 0;
    kept.push_back(breaks[last]);
  }
  return kept;
}

std::optional<Flat_pattern::Loop> as_circle(const Region& loop, double slack) {
  Places places;
  for (const Flat_side& side : loop) places.insert(places.end(), {side.from, side.at(0.5)});
  const std::optional<Ellipse> circle = fit_circle(places, {{0, 0, 1}});
  if (!circle || std::any_of(places.begin(), places.end(), [&](const Place& place) {
        return std::abs(length(place - circle->centre) - circle->radius()) > slack;
      }))
    return std::nullopt;
  const auto [x, y, z] = circle->centre.at;
  const double bulge = area_of(loop) > 0 ? 1 : -1;
  return {{{x + circle->radius(), y, bulge}, {x - circle->radius(), y, bulge}}};
}

// The corner that most clearly is one: by its angle, or else by a change of radius.
void begin_at_corner(Region& loop) {
  std::pair<double, std::size_t> best{-1, 0};
  for (std::size_t i = 0; i < loop.size(); ++i) {
    const Flat_side& before = loop[(i == 0 ? loop.size() : i) - 1];
    const Flat_side whole{before.from, loop[i].to,
                          bulge_through(before.from, loop[i].from, loop[i].to)};
    const double misfit =
        std::max(whole.distance_to(before.at(0.5)), whole.distance_to(loop[i].at(0.5)));
    if (misfit > best.first) best = {misfit, i};
  }
  std::rotate(loop.begin(), loop.begin() + static_cast<std::ptrdiff_t>(best.second), loop.end());
}

}  // namespace

// True lines and arcs are made whole first, so that none loses its end to a tangent neighbour.
Flat_pattern::Loop contour_of(Region loop, double slack) {
  if (std::optional<Flat_pattern::Loop> circle = as_circle(loop, slack)) return std::move(*circle);
  begin_at_corner(loop);
  std::vector<std::size_t> breaks(loop.size() + 1);
  std::iota(breaks.begin(), breaks.end(), 0);
  breaks = fewer_breaks(loop, fewer_breaks(loop, breaks, margin::same_side * slack), slack);
  Flat_pattern::Loop contour;
  for (std::size_t i = 1; i < breaks.size(); ++i) {
    const Flat_side side =
        one_side_for(loop, breaks[i - 1], breaks[i], slack).value_or(loop[breaks[i - 1]]);
    contour.push_back({side.from.at[0], side.from.at[1], side.bulge});
  }
  return contour;
}

}  // namespace CGAL::Solid_reconstruction::internal
