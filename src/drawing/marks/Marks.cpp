// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/marks/Marks.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

// The widest step of which nearly all gaps between the corners of straight strokes are multiples.
double grid_of(const Page& page) {
  using tolerance::coarsest_grid, tolerance::finest_grid;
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
    if (gap > finest_grid / 2 && gap < 40 * coarsest_grid) gaps.push_back(gap);
  }
  constexpr int steps = 3000;
  for (int i = 0; i < steps && gaps.size() >= fewest_gaps; ++i) {
    const double grid = coarsest_grid * std::pow(finest_grid / coarsest_grid, 1.0 * i / steps);
    std::size_t misses = 0;
    if (std::all_of(gaps.begin(), gaps.end(), [&](double gap) {
          return std::abs(gap / grid - std::rint(gap / grid)) < 1.0 / 16 ||
                 5 * ++misses <= gaps.size();
        }))
      return grid;
  }
  return finest_grid;
}

Box tight_box(const Path& path) {
  Box box = box_of({path.at(0), path.at(1)});
  if (path.kind() == Path::Kind::spline) {
    const std::vector<double> samples = path.samples();
    for (std::size_t i = 1; i < samples.size(); ++i) {
      for (const double share : {0.25, 0.5, 0.75, 1.0})
        box.add(path.at(samples[i - 1] + share * (samples[i] - samples[i - 1])));
    }
  }
  for (std::size_t k = 0; k < 4 && path.is_conic(); ++k) {
    const Ellipse& ellipse = path.ellipse();
    const double angle =
        std::atan2(ellipse.second.at[k % 2], ellipse.first.at[k % 2]) + (k < 2 ? 0 : half_turn);
    const double turn = std::fmod(
        std::fmod((angle - path.start()) * (path.sweep() < 0 ? -1 : 1), full_turn) + full_turn,
        full_turn);
    if (turn <= std::abs(path.sweep())) box.add(ellipse.at(angle));
  }
  box.low[Axis::z] = box.high[Axis::z] = 0;
  return box;
}

}  // namespace

Gauge gauge_of(const Page& page, std::optional<double> given_tolerance) {
  Box box;
  for (const Trace& trace : page.traces) box.add(box_of(trace.places));
  if (page.traces.empty()) box = {xy(0, 0), xy(1, 1)};
  // A print that was converted has its letters as fills, and is rounded as before.
  constexpr std::size_t fewest_letters = 40;
  const bool is_print = page.unit == Unit::millimetre && page.labels.empty() &&
                        page.fills.size() >= fewest_letters &&
                        diagonal(box) > tolerance::paper_diagonal / 2 &&
                        diagonal(box) < tolerance::paper_diagonal * 5;
  if (page.is_paper || is_print) {
    const double grid = grid_of(page);
    return {box, 1, grid, tolerance::same_corner * grid};
  }
  std::vector<double> heights;
  for (const Label& label : page.labels) heights.push_back(label.height);
  for (const Given_dimension& own : page.dimensions) heights.push_back(own.label.height);
  std::sort(heights.begin(), heights.end());
  const double on_a4 = diagonal(box) / tolerance::paper_diagonal;
  const double by_text =
      heights.empty() ? on_a4 : heights[heights.size() / 2] / tolerance::usual_text;
  return {box, std::clamp(by_text, on_a4 / 4, on_a4 * 4), margin::drawn_precision * diagonal(box),
          std::max(tolerance::touching * diagonal(box), given_tolerance.value_or(0))};
}

double Mark::size() const {
  if (path.is_line()) return length(chord());
  return is_arc() ? path.ellipse().radius() * path.sweep() : length_of(path.places());
}

std::optional<Axis> Mark::level_axis(double reach) const {
  if (!path.is_line()) return std::nullopt;
  const Place step = chord();
  const Axis axis = std::abs(step[Axis::x]) < std::abs(step[Axis::y]) ? Axis::x : Axis::y;
  return std::abs(step[axis]) <= std::min(reach, length(step) / 4) ? std::optional(axis)
                                                                   : std::nullopt;
}

Marks::Marks(std::vector<Mark> marks) : all_(std::move(marks)) {
  boxes_.reserve(all_.size());
  for (const Mark& mark : all_) {
    boxes_.push_back(tight_box(mark.path));
  }
  tree_ = Box_tree(boxes_);
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
