// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/text/numbers.h"

#include "io/limits.h"
#include "io/text/encoding.h"

#include <CGAL/Solid_reconstruction/IO.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace CGAL::Solid_reconstruction::internal {
namespace {

bool is_digit(char c) { return c >= '0' && c <= '9'; }

std::string_view take_digits(std::string_view& text) {
  const auto count =
      static_cast<std::size_t>(std::find_if_not(text.begin(), text.end(), is_digit) - text.begin());
  const std::string_view digits = text.substr(0, count);
  text.remove_prefix(count);
  return digits;
}

bool take_one_of(std::string_view& text, std::string_view characters) {
  const bool found = !text.empty() && std::find(characters.begin(), characters.end(),
                                                text.front()) != characters.end();
  if (found) text.remove_prefix(1);
  return found;
}

bool take_minus(std::string_view& text) {
  return !take_one_of(text, "+") && take_one_of(text, "-");
}

[[noreturn]] void refuse(std::string_view text, const std::string& reason) {
  throw std::invalid_argument(quote(text) + " " + reason);
}

// The digits of `whole` and `fraction` together, times 10^exponent.
void assemble(std::string_view whole, std::string_view fraction, long exponent, Rational& number) {
  if (whole.size() + fraction.size() <= 18 && exponent <= 0 && exponent >= -18) {
    long digits = 0;
    long power = 1;
    for (const std::string_view part : {whole, fraction}) {
      for (const char c : part) digits = 10 * digits + (c - '0');
    }
    // The denominator has only the factors 2 and 5, so no gcd is needed for lowest terms.
    for (const long prime : {2L, 5L}) {
      long times = -exponent;
      for (; times > 0 && digits % prime == 0; --times) digits /= prime;
      for (; times > 0; --times) power *= prime;
    }
    mpq_set_si(number.get_mpq_t(), digits, static_cast<unsigned long>(power));
    return;
  }
  number.get_den() = 1;
  number.get_num().set_str("0" + std::string(whole).append(fraction), 10);
  Integer power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, static_cast<unsigned long>(std::abs(exponent)));
  (exponent < 0 ? number.get_den() : number.get_num()) *= power;
  number.canonicalize();
}

void parse_decimal(const std::string_view text, Rational& number) {
  std::string_view rest = text;
  const bool is_negative = take_minus(rest);
  std::string_view whole = take_digits(rest);
  std::string_view fraction = take_one_of(rest, ".") ? take_digits(rest) : std::string_view();
  if (whole.empty() && fraction.empty()) refuse(text, "is not a number");
  long exponent = 0;
  if (take_one_of(rest, "eEdD")) {  // Fortran writes a D.
    const bool is_small = take_minus(rest);
    const std::string_view digits = take_digits(rest);
    if (digits.empty()) refuse(text, "is not a number");
    for (const char c : digits) exponent = std::min(10 * exponent + (c - '0'), 1'000'000L);
    if (is_small) exponent = -exponent;
  }
  if (!rest.empty()) refuse(text, "is not a number");
  if (whole.size() + fraction.size() > limits::digits)
    refuse(text, "has more than " + std::to_string(limits::digits) + " digits");

  whole.remove_prefix(std::min(whole.find_first_not_of('0'), whole.size()));
  fraction = fraction.substr(0, fraction.find_last_not_of('0') + 1);
  if (whole.empty() && fraction.empty()) return assemble({}, {}, 0, number);
  const long size = exponent - 1 +
                    (whole.empty() ? -static_cast<long>(fraction.find_first_not_of('0'))
                                   : static_cast<long>(whole.size()));
  if (size > limits::largest_exponent || size < limits::smallest_exponent) {
    refuse(text, "is too long to hold: exponents must be from " +
                     std::to_string(limits::smallest_exponent) + " to " +
                     std::to_string(limits::largest_exponent));
  }
  assemble(whole, fraction, exponent - static_cast<long>(fraction.size()), number);
  if (is_negative) number = -number;
}

template <class Binary>
Rational shortest(Binary number) {
  std::array<char, 40> buffer{};
  const char* end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), number).ptr;
  return Solid_reconstruction::parse_number(
      {buffer.data(), static_cast<std::size_t>(end - buffer.data())});
}

}  // namespace

void parse_number(std::string_view text, Rational& number) {
  const std::size_t slash = text.find('/');
  if (slash == std::string_view::npos) return parse_decimal(text, number);
  const std::string_view above = text.substr(0, slash);
  const std::string_view below = text.substr(slash + 1);
  if (above.empty() || below.empty() ||
      above.find_first_not_of("+-0123456789") != std::string_view::npos ||
      !std::all_of(below.begin(), below.end(), is_digit)) {
    refuse(text, "is not a number");
  }
  Rational denominator;
  parse_decimal(below, denominator);
  if (denominator == 0) refuse(text, "divides by zero");
  parse_decimal(above, number);
  number /= denominator;
}

Rational shortest_decimal(double number) { return shortest(number); }
Rational shortest_decimal(float number) { return shortest(number); }

bool is_within_limits(const Rational& number) {
  return std::abs(nearest_double(number)) < std::pow(10.0, limits::largest_exponent + 1);
}

std::optional<long> parse_integer(std::string_view text) {
  take_one_of(text, "+");
  long number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return number;
}

std::string quote(std::string_view text) {
  constexpr std::size_t longest = 40;
  // Enough bytes for one character more, up to the start of a character.
  std::size_t end = 4 * (longest + 1);
  while (end < text.size() && end < 5 * longest &&
         (static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80U)
    ++end;
  return '"' + printable(std::string(text.substr(0, end)), longest) + '"';
}

}  // namespace CGAL::Solid_reconstruction::internal

namespace CGAL::Solid_reconstruction {

Rational parse_number(std::string_view text) {
  Rational number;
  internal::parse_number(text, number);
  return number;
}

}  // namespace CGAL::Solid_reconstruction
