// SPDX-License-Identifier: GPL-3.0-or-later
// Exact numbers as doubles and as text.

#include "geometry/numbers.h"

#include <mpfr.h>

#include <array>
#include <charconv>
#include <cmath>

namespace CGAL::Solid_reconstruction {

double internal::nearest_double(const Rational& number) {
  // The quotient of two doubles is rounded as well, and far sooner.
  if (mpz_sizeinbase(number.get_num_mpz_t(), 2) <= 53 &&
      mpz_sizeinbase(number.get_den_mpz_t(), 2) <= 53) {
    return number.get_num().get_d() / number.get_den().get_d();
  }
  MPFR_DECL_INIT(rounded, 53);
  mpfr_set_q(rounded, number.get_mpq_t(), MPFR_RNDN);
  return mpfr_get_d(rounded, MPFR_RNDN);
}

std::string internal::shortest_text(double number) {
  std::array<char, 32> buffer{};
  return {buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), number).ptr};
}

std::optional<std::size_t> internal::decimal_places(const Rational& number) {
  if (number.get_den().fits_ulong_p()) {
    unsigned long rest = number.get_den().get_ui();
    const auto twos = static_cast<std::size_t>(__builtin_ctzl(rest));
    std::size_t fives = 0;
    for (rest >>= twos; rest % 5 == 0; rest /= 5) ++fives;
    return rest == 1 ? std::optional(std::max(twos, fives)) : std::nullopt;
  }
  Integer rest = number.get_den();
  const std::size_t twos = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), Integer(2).get_mpz_t());
  const std::size_t fives = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), Integer(5).get_mpz_t());
  return rest == 1 ? std::optional(std::max(twos, fives)) : std::nullopt;
}

namespace {

// The digits of a number times 10^places, with the point put in.
std::string with_point(std::string digits, std::size_t places) {
  if (places == 0) return digits;
  const std::size_t first = digits[0] == '-' ? 1 : 0;
  if (digits.size() - first <= places)
    digits.insert(first, places + 1 - (digits.size() - first), '0');
  return digits.insert(digits.size() - places, 1, '.');
}

// The digits of the number times 10^places, which must be whole.
std::string shifted_digits(const Rational& number, std::size_t places) {
  if (places <= 18 && number.get_num().fits_slong_p()) {
    long power = 1;
    for (std::size_t i = 0; i < places; ++i) power *= 10;
    long digits = 0;
    if (!__builtin_mul_overflow(number.get_num().get_si(), power / number.get_den().get_si(),
                                &digits))
      return std::to_string(digits);
  }
  Integer power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, places);
  return Integer(number.get_num() * power / number.get_den()).get_str();
}

}  // namespace

std::string to_decimal(const Rational& number) {
  if (const auto places = internal::decimal_places(number))
    return with_point(shifted_digits(number, *places), *places);
  const double nearest = internal::nearest_double(number);
  if (!std::isfinite(nearest)) return Integer(number).get_str();
  return internal::shortest_text(nearest);
}

std::string to_string(const Point& point) {
  return "(" + to_decimal(point.x) + ", " + to_decimal(point.y) + ", " + to_decimal(point.z) + ")";
}

}  // namespace CGAL::Solid_reconstruction
