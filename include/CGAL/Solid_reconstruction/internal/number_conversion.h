// SPDX-License-Identifier: GPL-3.0-or-later
// Conversion between GMP's fractions and the number types of CGAL's kernels.
#pragma once

#include <gmpxx.h>

#include <cmath>
#include <sstream>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace CGAL {
template <class ET>
class Lazy_exact_nt;
template <class NT>
class Fraction_traits;
}  // namespace CGAL

namespace CGAL::Solid_reconstruction::internal {

// Rounds to nearest, where GMP's own conversion truncates.
double nearest_double(const mpq_class& number);

template <class T>
struct Is_lazy : std::false_type {};
template <class ET>
struct Is_lazy<Lazy_exact_nt<ET>> : std::true_type {};

// An integer of any type that GMP does not know, by way of its decimal digits.
template <class Whole>
mpz_class to_integer(const Whole& number) {
  if constexpr (std::is_same_v<Whole, mpz_class>) {
    return number;
  } else {
    std::ostringstream digits;
    digits.imbue(std::locale::classic());
    digits << number;
    return mpz_class(digits.str(), 10);
  }
}

// A ring element such as `MP_Float`, which is a finite sum of doubles.
template <class Ring>
mpq_class sum_of_doubles(Ring rest) {
  mpq_class sum;
  while (rest != Ring(0)) {
    const double part = to_double(rest);
    if (part == 0 || !std::isfinite(part)) throw std::domain_error("a coordinate is out of range");
    sum += part;
    rest -= Ring(part);
  }
  return sum;
}

template <class T, class = void>
struct Has_binary_digits : std::false_type {};
template <class T>
struct Has_binary_digits<T, std::void_t<typename T::limb>> : std::true_type {};

template <class FT>
constexpr bool is_fraction() {
  if constexpr (std::is_class_v<FT>) return Fraction_traits<FT>::Is_fraction::value;
  return false;
}

template <class FT>
mpq_class to_rational(const FT& number) {
  if constexpr (std::is_floating_point_v<FT>) {
    if (!std::isfinite(static_cast<double>(number))) {
      throw std::domain_error("a coordinate is infinite or not a number");
    }
    const auto head = static_cast<double>(number);
    if constexpr (sizeof(FT) > sizeof(double)) {
      return mpq_class(head) + static_cast<double>(number - head);
    }
    return head;

  } else if constexpr (std::is_same_v<FT, mpq_class>) {
    return number;
  } else if constexpr (Is_lazy<FT>::value) {
    return to_rational(number.exact());
  } else if constexpr (Has_binary_digits<FT>::value) {
    return sum_of_doubles(number);
  } else if constexpr (is_fraction<FT>()) {
    typename Fraction_traits<FT>::Numerator_type numerator;
    typename Fraction_traits<FT>::Denominator_type denominator;
    typename Fraction_traits<FT>::Decompose()(number, numerator, denominator);
    return to_rational(numerator) / to_rational(denominator);
  } else {
    return to_integer(number);
  }
}

// Horner's rule on 30-bit digits, which every number type can take as an `int`.
template <class FT>
FT from_integer(const mpz_class& number) {
  if (number.fits_sint_p()) return FT(static_cast<int>(number.get_si()));
  constexpr int base = 1 << 30;
  const mpz_class high = number / base;
  const mpz_class low = number - high * base;
  return FT(from_integer<FT>(high) * FT(base) + from_integer<FT>(low));
}

template <class FT>
FT from_rational(const mpq_class& number) {
  if constexpr (std::is_floating_point_v<FT>) {
    return static_cast<FT>(nearest_double(number));
  } else if constexpr (std::is_same_v<FT, mpq_class>) {
    return number;
  } else if constexpr (Is_lazy<FT>::value) {
    return FT(from_rational<typename FT::ET>(number));
  } else {
    return FT(from_integer<FT>(number.get_num()) / from_integer<FT>(number.get_den()));
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
