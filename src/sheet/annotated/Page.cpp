// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/annotated/Page.h"

#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal::annotated {
namespace {

// The widest step of which nearly all gaps between the corners of straight strokes are multiples.
double grid_of(const Page& page) {
  std::vector<double> values;
  for (const Trace& trace : page.traces) {
    if (trace.places.size() == 2)
      values.insert(values.end(), {trace.places[0].at[0], trace.places[1].at[0]});
  }
  std::sort(values.begin(), values.end());
  std::vector<double> gaps;
  constexpr std::size_t fewest_gaps = 12, most_gaps = 500;
  for (std::size_t i = 1; i < values.size() && gaps.size() < most_gaps; ++i) {
    const double gap = values[i] - values[i - 1];
    if (gap > margin::finest_grid / 2 && gap < 40 * margin::coarsest_grid) gaps.push_back(gap);
  }
  constexpr int steps = 3000;
  for (int i = 0; i < steps && gaps.size() >= fewest_gaps; ++i) {
    const double grid = margin::coarsest_grid *
                        std::pow(margin::finest_grid / margin::coarsest_grid, 1.0 * i / steps);
    const auto count = std::count_if(gaps.begin(), gaps.end(), [&](double gap) {
      return std::abs(std::remainder(gap, grid)) < grid / 16;
    });
    if (10 * static_cast<std::size_t>(count) >= 8 * gaps.size()) return grid;
  }
  return margin::finest_grid;
}

}  // namespace

Gauge::Gauge(const Page& page) {
  for (const Trace& trace : page.traces) box.add(box_of(trace.places));
  millimetre = page.is_paper ? 1 : diagonal(box) / margin::paper_diagonal;
  grid = page.is_rounded ? grid_of(page) : margin::drawn_precision * diagonal(box);
}

}  // namespace CGAL::Solid_reconstruction::internal::annotated
