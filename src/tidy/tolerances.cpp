// SPDX-License-Identifier: GPL-3.0-or-later
#include "tidy/tolerances.h"

#include "fitting/margins.h"
#include "geometry/Box.h"
#include "geometry/numbers.h"
#include "support/Diagnostic_kind.h"

#include <array>
#include <charconv>
#include <cmath>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// What the coordinates show of how they were rounded.
struct Digits {
  int places = 0;  // After the point.
  int significant = 1;
  bool are_floats = true;
  double largest = 0;

  void add(const Rational& coordinate, double value) {
    if (value == 0) return;
    const int own = static_cast<int>(decimal_places(coordinate).value_or(400));
    places = std::max(places, own);
    significant = std::max(significant, own + exponent_of(value) + 1);
    are_floats =
        are_floats && std::abs(value) < margin::largest_float && static_cast<float>(value) == value;
    largest = std::max(largest, std::abs(value));
  }

  static int exponent_of(double value) {
    return static_cast<int>(std::floor(std::log10(std::abs(value))));
  }

  // Of a point, whether it was rounded to so many places, to so many digits, or to a binary number.
  double worst_error() const {
    const double binary =
        std::ldexp(1.0, std::ilogb(largest) - (are_floats && significant > 9 ? 23 : 44));
    return std::sqrt(3.0) / 2 *
           std::max({std::pow(10.0, -places),
                     std::pow(10.0, exponent_of(largest) + 1 - significant), binary});
  }
};

}  // namespace

double rounded_up(double value) {
  std::array<char, 32> text{};
  const char* end =
      std::to_chars(text.data(), text.data() + text.size(), value * margin::tolerance_rounding,
                    std::chars_format::scientific, 1)
          .ptr;
  std::from_chars(text.data(), end, value);
  return value;
}

void Tolerances::note_untried(std::vector<Diagnostic>& diagnostics) const {
  if (untried == 0) return;
  diagnostics.push_back(
      diagnostic_of(Diagnostic_kind::few_digits,
                    "if the coordinates are rounded, their few decimals call for a tolerance of " +
                        shortest_text(untried) + ", which is too large to be tried unasked"));
}

std::optional<double> Tolerances::for_rounding() const {
  if (rising.size() < 2) return std::nullopt;
  return rising[rising.size() > 2 ? 1 : 0];
}

Tolerances::Tolerances(const Wire_frame& wire_frame) {
  std::vector<bool> is_used(wire_frame.vertices.size(), false);
  for (const Wire_frame::Edge& edge : wire_frame.edges)
    is_used[edge.source] = is_used[edge.target] = true;
  Digits digits;
  Box box;
  for (std::size_t i = 0; i < is_used.size(); ++i) {
    if (!is_used[i]) continue;
    const Point& point = wire_frame.vertices[i];
    const Vector<double> place{
        {nearest_double(point.x), nearest_double(point.y), nearest_double(point.z)}};
    digits.add(point.x, place.at[0]);
    digits.add(point.y, place.at[1]);
    digits.add(point.z, place.at[2]);
    box.add(place);
  }
  const Vector<double> extent = box.high - box.low;
  const double usual_end =
      margin::largest_tolerance * std::hypot(extent.at[0], extent.at[1], extent.at[2]);
  if (!std::isnormal(usual_end)) return;
  const double error = digits.worst_error();
  // Coarse digits get some more room, since the errors of two points add up.
  const double end = std::clamp(margin::tolerance_step * error, usual_end, 2 * usual_end);
  double tolerance = error;
  while (std::isnormal(tolerance) && tolerance * margin::least_tolerance_step < end) {
    rising.push_back(rounded_up(tolerance));
    tolerance *= margin::tolerance_step;
  }
  rising.push_back(rounded_up(end));
  if (2 * error > end && digits.places > 0) untried = rounded_up(2 * error);
}

}  // namespace CGAL::Solid_reconstruction::internal
