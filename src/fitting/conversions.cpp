// SPDX-License-Identifier: GPL-3.0-or-later
#include "fitting/conversions.h"

#include "fitting/margins.h"

#include <algorithm>
#include <cmath>

namespace CGAL::Solid_reconstruction::internal {

Rational rounded(double value, double precision) {
  // A double has no more digits than these.
  const double finest =
      std::max({precision, std::abs(value) * margin::last_digit, 1 / margin::largest_double});
  const int exponent = static_cast<int>(std::floor(std::log10(finest) + margin::long_computation));
  const double units = std::nearbyint(value * std::pow(10.0, -exponent));
  Integer power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, static_cast<unsigned long>(std::abs(exponent)));
  return exponent < 0 ? Rational(Rational(units) / power) : Rational(Rational(units) * power);
}

Point rounded(const Vector<double>& place, double precision) {
  return {rounded(place.at[0], precision), rounded(place.at[1], precision),
          rounded(place.at[2], precision)};
}

}  // namespace CGAL::Solid_reconstruction::internal
