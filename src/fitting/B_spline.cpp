// SPDX-License-Identifier: GPL-3.0-or-later
#include "fitting/B_spline.h"

namespace CGAL::Solid_reconstruction::internal {

// By the recurrence of Cox and de Boor.
Knots::Basis Knots::basis_at(double parameter) const {
  const double t = std::clamp(parameter, first(), last());
  const double* const knots = values.data();
  const double* const end = std::lower_bound(knots + degree, knots + number_of_controls(), last());
  const auto span =
      static_cast<std::size_t>(std::upper_bound(knots + degree + 1, end, t) - knots) - 1;
  Basis basis;
  basis.first = span - degree;
  basis.values[0] = 1;
  for (std::size_t round = 1; round <= degree; ++round) {
    double carried = 0;
    for (std::size_t i = 0; i < round; ++i) {
      const double low = knots[span + 1 + i - round];
      const double high = knots[span + 1 + i];
      const double part = basis.values[i] / (high - low);
      basis.values[i] = carried + (high - t) * part;
      carried = (t - low) * part;
    }
    basis.values[round] = carried;
  }
  return basis;
}

std::vector<double> Knots::samples(double from, double to, std::size_t in_span) const {
  std::vector<double> all;
  for (std::size_t i = degree; i < number_of_controls(); ++i) {
    const double low = std::max(values[i], from);
    const double high = std::min(values[i + 1], to);
    for (std::size_t j = 0; j < in_span && low < high; ++j)
      all.push_back(low + (high - low) * ratio(j, in_span));
  }
  all.push_back(to);
  return all;
}

Place B_spline::at(double parameter) const {
  const Knots::Basis basis = knots.basis_at(parameter);
  Control sum;
  for (std::size_t i = 0; i <= knots.degree; ++i)
    sum.add(controls[basis.first + i], basis.values[i]);
  return sum.place();
}

// The equations are banded and totally positive, so elimination needs no pivots.
B_spline interpolate(const Places& places, const std::vector<double>& parameters) {
  const std::size_t count = places.size();
  const std::size_t degree = std::min<std::size_t>(3, count - 1);
  B_spline spline{{degree, std::vector(degree + 1, parameters.front())}, {}};
  for (std::size_t i = 2; i + 2 < count; ++i) spline.knots.values.push_back(parameters[i]);
  spline.knots.values.resize(count + degree + 1, parameters.back());

  std::vector<std::array<double, 7>> band(count);
  const auto entry = [&](std::size_t row, std::size_t column) -> double& {
    return band[row][column + 3 - row];
  };
  for (std::size_t row = 0; row < count; ++row) {
    const Knots::Basis basis = spline.knots.basis_at(parameters[row]);
    for (std::size_t i = 0; i <= degree; ++i) entry(row, basis.first + i) = basis.values[i];
    spline.controls.push_back({places[row], 1});
  }
  for (std::size_t pivot = 0; pivot < count; ++pivot) {
    const std::size_t end = std::min(pivot + 4, count);
    for (std::size_t row = pivot + 1; row < end; ++row) {
      const double factor = entry(row, pivot) / entry(pivot, pivot);
      for (std::size_t column = pivot; column < end; ++column)
        entry(row, column) -= factor * entry(pivot, column);
      spline.controls[row].add(spline.controls[pivot], -factor);
    }
  }
  for (std::size_t row = count; row-- > 0;) {
    Control& control = spline.controls[row];
    for (std::size_t column = row + 1; column < std::min(row + 4, count); ++column)
      control.add(spline.controls[column], -entry(row, column));
    control = {control.weighted * (1 / entry(row, row)), 1};
  }
  return spline;
}

}  // namespace CGAL::Solid_reconstruction::internal
