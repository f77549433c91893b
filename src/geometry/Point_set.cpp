// SPDX-License-Identifier: GPL-3.0-or-later
#include "geometry/Point_set.h"

#include "geometry/error_bounds.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// With coordinates below this many bits, the doubles of spatial searches cannot overflow.
constexpr long most_bits = 200;
constexpr long double_bits = 53;

long bits(const Integer& number) {
  return static_cast<long>(mpz_sizeinbase(number.get_mpz_t(), 2));
}

// The common denominator or, where that is too large, a power of two that gives a sound range.
Rational choose_scale(const std::vector<Point>& points) {
  Integer common = 1;
  std::optional<long> size;
  for (const Point& point : points) {
    for (const Rational* coordinate : {&point.x, &point.y, &point.z}) {
      if (sgn(*coordinate) == 0) continue;
      const Integer& denominator = coordinate->get_den();
      const long own_size = bits(coordinate->get_num()) - bits(denominator);
      size = std::max(size.value_or(own_size), own_size);
      if (denominator != 1 && bits(common) <= most_bits &&
          mpz_divisible_p(common.get_mpz_t(), denominator.get_mpz_t()) == 0) {
        common = lcm(common, denominator);
      }
    }
  }
  if (!size || bits(common) + std::max(*size, 0L) <= most_bits) return common;
  const long shift = double_bits - *size;
  const Rational one = 1;
  return shift >= 0 ? Rational(one << static_cast<mp_bitcnt_t>(shift))
                    : Rational(one >> static_cast<mp_bitcnt_t>(-shift));
}

// The product, if it is an integer that a double holds. This spares GMP's allocations.
std::optional<double> small_product(const Rational& number, const Rational& scale) {
  if (scale.get_den() != 1 || !scale.get_num().fits_slong_p() || !number.get_num().fits_slong_p() ||
      !number.get_den().fits_slong_p()) {
    return std::nullopt;
  }
  const long factor = scale.get_num().get_si();
  const long denominator = number.get_den().get_si();
  if (factor % denominator != 0) return std::nullopt;
  long product = 0;
  if (__builtin_mul_overflow(number.get_num().get_si(), factor / denominator, &product))
    return std::nullopt;
  constexpr long limit = 1L << double_bits;
  if (product <= -limit || product >= limit) return std::nullopt;
  return static_cast<double>(product);
}

}  // namespace

Point_set::Point_set(const std::vector<Point>& points) : scale_(choose_scale(points)) {
  entries_.reserve(points.size());
  for (const Point& point : points) {
    const auto x = small_product(point.x, scale_);
    const auto y = small_product(point.y, scale_);
    const auto z = small_product(point.z, scale_);
    if (x && y && z) {
      add_plain({{*x, *y, *z}});
    } else {
      add(scaled(point));
    }
  }
}

Point_set Point_set::on_grid(const std::vector<Vector<double>>& scaled, Rational scale) {
  Point_set result;
  result.scale_ = std::move(scale);
  result.entries_.reserve(scaled.size());
  for (const Vector<double>& point : scaled) result.add_plain(point);
  return result;
}

Point_set Point_set::subset(const std::vector<Vertex>& vertices) const {
  Point_set result;
  result.scale_ = scale_;
  result.tolerance_ = tolerance_;
  result.entries_.reserve(vertices.size());
  for (const Vertex v : vertices) {
    if (is_plain(v)) {
      result.add_plain(approximate(v));
    } else {
      result.add(fraction(v));
    }
  }
  return result;
}

void Point_set::set_tolerance(double in_input_units) {
  // Distances are computed in doubles, which can tell nothing finer than the lower end.
  const double size = std::max(magnitude_, 1.0);
  tolerance_ = in_input_units == 0 ? 0
                                   : std::clamp(nearest_double(in_input_units * scale_),
                                                size * error_bound::distance, 4 * size);
}

void Point_set::note_magnitude(const Vector<double>& point) {
  const double size =
      std::max({std::abs(point.at[0]), std::abs(point.at[1]), std::abs(point.at[2]), 1.0});
  if (size <= magnitude_) return;
  magnitude_ = size;
  // A difference has one bit more than a coordinate, and sums of products need up to six more.
  machine_degree_ = size >= 0x1p60 ? 0 : (127 - 6) / (std::ilogb(size) + 2);
}

Vertex Point_set::add_plain(const Vector<double>& point) {
  note_magnitude(point);
  return entries_.add({point, no_fraction});
}

Vertex Point_set::add(const Vector<Rational>& scaled) {
  Vector<double> approximation{};
  bool plain = true;
  for (const Axis axis : axes) {
    const Rational& coordinate = scaled[axis];
    const bool whole = coordinate.get_den() == 1;
    approximation[axis] = whole ? coordinate.get_num().get_d() : coordinate.get_d();
    plain = plain && whole && coordinate.get_num() == approximation[axis];
  }
  if (plain) return add_plain(approximation);
  note_magnitude(approximation);
  fractions_.push_back(scaled);
  return entries_.add({approximation, static_cast<std::uint32_t>(fractions_.size() - 1)});
}

Vector<Rational> Point_set::scaled(const Point& point) const {
  return {{point.x * scale_, point.y * scale_, point.z * scale_}};
}

Vector<Rational> Point_set::exact(Vertex v) const {
  if (!is_plain(v)) return fraction(v);
  const Vector<double>& p = approximate(v);
  return {{Rational(p.at[0]), Rational(p.at[1]), Rational(p.at[2])}};
}

void Point_set::unscale(Vertex v, Point& point) const {
  const std::array<Rational*, 3> coordinates{&point.x, &point.y, &point.z};
  const bool is_small = is_plain(v) && machine_degree_ > 0 && scale_.get_den() == 1 &&
                        scale_.get_num().fits_slong_p();
  for (std::size_t i = 0; i < 3; ++i) {
    if (is_small) {
      const auto above = static_cast<long>(approximate(v).at[i]);
      const long below = scale_.get_num().get_si();
      const long common = below == 1 ? 1 : std::gcd(above, below);
      mpq_set_si(coordinates[i]->get_mpq_t(), above / common,
                 static_cast<unsigned long>(below / common));
    } else {
      *coordinates[i] = is_plain(v) ? Rational(approximate(v).at[i] / scale_)
                                    : Rational(fraction(v).at[i] / scale_);
    }
  }
}

Point Point_set::point(Vertex v) const {
  Point result;
  unscale(v, result);
  return result;
}

std::vector<Point> Point_set::points(const std::vector<Vertex>& vertices) const {
  std::vector<Point> result(vertices.size());
  for (std::size_t i = 0; i < vertices.size(); ++i) unscale(vertices[i], result[i]);
  return result;
}

}  // namespace CGAL::Solid_reconstruction::internal
