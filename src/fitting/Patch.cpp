// SPDX-License-Identifier: GPL-3.0-or-later
#include "fitting/Patch.h"

#include <tuple>
#include "fitting/margins.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Between the knots, and so off the sides, where a patch may have no normal.
std::vector<double> middles_of(const Knots& knots) {
  constexpr std::size_t wanted = 24;
  constexpr std::size_t most = 128;
  const std::size_t spans = knots.samples(0, 1, 1).size() - 1;
  const std::vector<double> all = knots.samples(0, 1, wanted / spans + 1);
  std::vector<double> middles;
  for (std::size_t i = 1; i < all.size(); i += all.size() / most + 1)
    middles.push_back((all[i - 1] + all[i]) / 2);
  return middles;
}

std::vector<double> evenly_spaced(std::size_t count) {
  std::vector<double> parameters;
  for (std::size_t i = 0; i < count; ++i) parameters.push_back(ratio(i, count - 1));
  return parameters;
}

}  // namespace

Patch::Patch(std::array<Knots, 2> knots, std::vector<Control> controls)
    : knots_(std::move(knots)), controls_(std::move(controls)) {
  for (Knots& own : knots_) {
    const double first = own.first();
    const double last = own.last();
    for (double& knot : own.values) knot = (knot - first) / (last - first);
  }
  Box box;
  const std::vector<double> across_v = middles_of(knots_[1]);
  for (const double u : middles_of(knots_[0])) {
    for (const double v : across_v) box.add(samples_.emplace_back(Uv{u, v}, at({u, v})).second);
  }
  size_ = diagonal(box);
  for (std::size_t direction = 0; direction < 2; ++direction) {
    double gap = 0;
    for (const double t : evenly_spaced(5))
      gap =
          std::max(gap, length(direction == 0 ? at({0, t}) - at({1, t}) : at({t, 0}) - at({t, 1})));
    is_closed_[direction] = gap <= margin::closed_curve * size_ && !is_collapsed(direction, 0);
  }
}

Patch Patch::through(const std::vector<Places>& rows) {
  std::vector<B_spline> curves;
  curves.reserve(rows.size());
  for (const Places& row : rows) curves.push_back(interpolate(row, evenly_spaced(row.size())));
  const std::size_t width = rows[0].size();
  std::vector<Control> controls(rows.size() * width);
  Knots along_u;
  for (std::size_t j = 0; j < width; ++j) {
    Places column;
    for (const B_spline& curve : curves) column.push_back(curve.controls[j].weighted);
    const B_spline spline = interpolate(column, evenly_spaced(rows.size()));
    for (std::size_t i = 0; i < rows.size(); ++i) controls[i * width + j] = spline.controls[i];
    along_u = spline.knots;
  }
  return {{along_u, curves[0].knots}, std::move(controls)};
}

bool Patch::is_collapsed(std::size_t direction, std::size_t end) const {
  Box box;
  for (const double t : evenly_spaced(5)) {
    Uv uv{t, t};
    uv[direction] = static_cast<double>(end);
    box.add(at(uv));
  }
  return diagonal(box) <= margin::closed_curve * size_;
}

Place Patch::at(const Uv& uv) const {
  const auto basis = [&](std::size_t k) {
    return knots_[k].basis_at(is_closed_[k] ? uv[k] - std::floor(uv[k]) : uv[k]);
  };
  const Knots::Basis along_u = basis(0);
  const Knots::Basis along_v = basis(1);
  Control sum;
  for (std::size_t i = 0; i <= knots_[0].degree; ++i) {
    for (std::size_t j = 0; j <= knots_[1].degree; ++j)
      sum.add(control(along_u.first + i, along_v.first + j), along_u.values[i] * along_v.values[j]);
  }
  return sum.place();
}

std::array<Place, 2> Patch::velocities(const Uv& uv) const {
  const Place here = at(uv);
  std::array<Place, 2> both{};
  for (std::size_t k = 0; k < 2; ++k) {
    const double step = uv[k] < 0.5 ? margin::difference_step : -margin::difference_step;
    Uv next = uv;
    next[k] += step;
    both[k] = (at(next) - here) * (1 / step);
  }
  return both;
}

// By the method of Gauss and Newton. A parameter that would leave the patch stays at its side.
Uv Patch::foot_of(const Place& place, const std::optional<Uv>& hint) const {
  const auto square = [&](const Place& own) { return dot(own - place, own - place); };
  Uv best =
      hint ? *hint
           : std::min_element(samples_.begin(), samples_.end(), [&](const auto& a, const auto& b) {
               return square(a.second) < square(b.second);
             })->first;
  Place here = at(best);
  double share = 1;
  for (int round = 0; round < 20; ++round) {
    const auto [a, b] = velocities(best);
    const Place n = cross(a, b);
    const Place miss = place - here;
    Uv step{dot(cross(miss, b), n) / dot(n, n), dot(cross(a, miss), n) / dot(n, n)};
    const auto is_held = [&](std::size_t k) {
      return !is_closed_[k] &&
             ((best[k] <= 0 && !(step[k] > 0)) || (best[k] >= 1 && !(step[k] < 0)));
    };
    if (is_held(1)) {
      step = {dot(miss, a) / dot(a, a), 0};
    } else if (is_held(0)) {
      step = {0, dot(miss, b) / dot(b, b)};
    }
    if (!(share * (std::abs(step[0]) + std::abs(step[1])) > margin::long_computation)) break;
    Uv next{};
    for (std::size_t k = 0; k < 2; ++k) {
      next[k] = best[k] + share * std::clamp(step[k], -0.25, 0.25);
      next[k] = is_closed_[k] ? next[k] - std::floor(next[k]) : std::clamp(next[k], 0.0, 1.0);
    }
    if (next == best) break;
    if (const Place there = at(next); square(there) < square(here)) {
      std::tie(best, here) = std::pair(next, there);
    } else {
      share /= 4;
    }
  }
  return best;
}

double Patch::rough_area() const {
  constexpr std::size_t count = 8;
  double sum = 0;
  for (std::size_t i = 0; i < count * count; ++i) {
    const auto [a, b] =
        velocities({ratio(i / count * 2 + 1, 2 * count), ratio(i % count * 2 + 1, 2 * count)});
    sum += length(cross(a, b));
  }
  return sum / (count * count);
}

Patch Patch::transposed() const {
  std::vector<Control> controls;
  for (std::size_t j = 0; j < knots_[1].number_of_controls(); ++j) {
    for (std::size_t i = 0; i < knots_[0].number_of_controls(); ++i)
      controls.push_back(control(i, j));
  }
  return {{knots_[1], knots_[0]}, std::move(controls)};
}

}  // namespace CGAL::Solid_reconstruction::internal
