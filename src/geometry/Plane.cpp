// SPDX-License-Identifier: GPL-3.0-or-later
#include "geometry/Plane.h"

#include <CGAL/assertions.h>

#include <algorithm>
#include <cmath>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Fingerprints are a plane's coefficients modulo this prime, divided by the first that is not 0.
constexpr std::uint64_t prime = (std::uint64_t{1} << 61U) - 1;

class Residue {
public:
  Residue() = default;
  explicit Residue(std::uint64_t below_twice_prime)
      : value_(below_twice_prime >= prime ? below_twice_prime - prime : below_twice_prime) {}

  std::uint64_t value() const { return value_; }

  friend Residue operator+(Residue a, Residue b) { return Residue(a.value_ + b.value_); }
  friend Residue operator-(Residue a, Residue b) { return Residue(a.value_ + prime - b.value_); }
  friend Residue operator*(Residue a, Residue b) {
    __extension__ using Wide = unsigned __int128;
    const Wide product = static_cast<Wide>(a.value_) * b.value_;
    return Residue(static_cast<std::uint64_t>(product & prime) +
                   static_cast<std::uint64_t>(product >> 61U));
  }

  // By Fermat's little theorem, the power 2^61 - 3. The powers 2^k - 1 lead there in few products.
  Residue inverse() const {
    if (value_ == 1 || value_ == prime - 1) return *this;
    const auto shifted = [](Residue power, unsigned bits) {
      for (; bits > 0; --bits) power = power * power;
      return power;
    };
    Residue ones = *this;
    for (const unsigned bits : {1U, 3U, 7U, 14U, 29U}) {
      ones = shifted(ones, bits) * ones;
      if (bits != 7) ones = ones * ones * *this;
    }
    return shifted(ones, 2) * *this;
  }

private:
  std::uint64_t value_ = 0;
};

using Coefficients = std::array<Residue, 4>;

Residue residue(const Integer& number) { return Residue(mpz_fdiv_ui(number.get_mpz_t(), prime)); }

Residue residue(double whole) {
  if (std::abs(whole) >= 0x1p60) return residue(Integer(whole));
  const Residue size(static_cast<std::uint64_t>(std::abs(whole)));
  return whole < 0 ? Residue() - size : size;
}

// All zero if a corner is not whole, or if the prime divides every coefficient.
Coefficients quick_coefficients(const Point_set& points, const Triangle& corners) {
  std::array<Vector<Residue>, 3> p;
  for (std::size_t i = 0; i < 3; ++i) {
    for (const Axis axis : axes) {
      if (points.is_plain(corners[i])) {
        p[i][axis] = residue(points.approximate(corners[i])[axis]);
      } else if (const Rational& exact = points.fraction(corners[i])[axis]; exact.get_den() == 1) {
        p[i][axis] = residue(exact.get_num());
      } else {
        return {};
      }
    }
  }
  const Vector<Residue> n = normal(p[0], p[1], p[2]);
  return {n.at[0], n.at[1], n.at[2], dot(n, p[0])};
}

// Those of the primitive integer equation, which are never all zero.
Coefficients primitive_coefficients(const Point_set& points, const Triangle& corners) {
  const Vector<Rational> origin = points.exact(corners[0]);
  const Vector<Rational> n = normal(origin, points.exact(corners[1]), points.exact(corners[2]));
  const std::array<Rational, 4> equation{n.at[0], n.at[1], n.at[2], dot(n, origin)};
  Integer divisor = 0;
  Integer multiple = 1;
  for (const Rational& coefficient : equation) {
    divisor = gcd(divisor, coefficient.get_num());
    multiple = lcm(multiple, coefficient.get_den());
  }
  Coefficients result;
  for (std::size_t i = 0; i < 4; ++i) {
    result[i] =
        residue(Integer(equation[i].get_num() / divisor * (multiple / equation[i].get_den())));
  }
  return result;
}

Residue leading(const Coefficients& coefficients) {
  for (const Residue coefficient : coefficients) {
    if (coefficient.value() != 0) return coefficient;
  }
  return {};
}

}  // namespace

Plane plane_through(const Point_set& points, Vertex a, Vertex b, Vertex c) {
  const Vector<double> n =
      normal(points.approximate(a), points.approximate(b), points.approximate(c));
  Axis axis = *std::max_element(axes.begin(), axes.end(),
                                [&](Axis i, Axis j) { return std::abs(n[i]) < std::abs(n[j]); });
  Sign sense = turn(points, axis, a, b, c);
  for (int tries = 1; tries < 3 && sense == ZERO; ++tries) {
    axis = next(axis);
    sense = turn(points, axis, a, b, c);
  }
  CGAL_assertion(sense != ZERO);
  return {sense == POSITIVE ? Triangle{a, b, c} : Triangle{a, c, b}, axis, nullptr};
}

std::optional<Plane> plane_through(const Point_set& points, const std::vector<Vertex>& vertices) {
  const auto second =
      std::find_if(vertices.begin(), vertices.end(), [&](Vertex v) { return v != vertices[0]; });
  const auto third = std::find_if(second, vertices.end(), [&](Vertex v) {
    return !are_collinear(points, vertices[0], *second, v);
  });
  if (third == vertices.end()) return std::nullopt;
  return plane_through(points, vertices[0], *second, *third);
}

bool are_coplanar(const Point_set& points, const Plane& a, const Plane& b) {
  return std::all_of(b.corners.begin(), b.corners.end(),
                     [&](Vertex v) { return side(points, a, v) == ZERO; });
}

std::uint64_t fingerprint(const Point_set& points, const Plane& plane) {
  Coefficients coefficients = quick_coefficients(points, plane.corners);
  if (leading(coefficients).value() == 0)
    coefficients = primitive_coefficients(points, plane.corners);
  const Residue arbitrary(0x1234'5678'9abc'def1);
  Residue sum;
  for (const Residue coefficient : coefficients) sum = sum * arbitrary + coefficient;
  return (sum * leading(coefficients).inverse()).value();
}

}  // namespace CGAL::Solid_reconstruction::internal
