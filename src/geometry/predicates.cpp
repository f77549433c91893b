// SPDX-License-Identifier: GPL-3.0-or-later
#include "geometry/predicates.h"

#include <CGAL/Interval_nt.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include "geometry/error_bounds.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

__extension__ using Machine_integer = __int128;
using Interval = Interval_nt<false>;

template <class T>
Sign sign_of(const T& number) {
  return number > 0 ? POSITIVE : number < 0 ? NEGATIVE : ZERO;
}

inline Vector<Machine_integer> to_machine(const Point_set& points, Vertex v) {
  const Vector<double>& p = points.approximate(v);
  return {{static_cast<std::int64_t>(p.at[0]), static_cast<std::int64_t>(p.at[1]),
           static_cast<std::int64_t>(p.at[2])}};
}

// Needs the rounding mode of intervals.
inline Vector<Interval> to_interval(const Point_set& points, Vertex v) {
  const Vector<double>& p = points.approximate(v);
  const Vector<Interval> centre{{p.at[0], p.at[1], p.at[2]}};
  if (points.is_plain(v)) return centre;
  const double tiny = std::numeric_limits<double>::min();
  const Interval last_place(-tiny, tiny);
  return centre + Vector<Interval>{{last_place, last_place, last_place}};
}

bool is_whole(const Point_set& points, Vertex v) {
  if (points.is_plain(v)) return true;
  const auto& coordinates = points.fraction(v).at;
  return std::all_of(coordinates.begin(), coordinates.end(),
                     [](const Rational& c) { return c.get_den() == 1; });
}

Vector<Integer> to_whole(const Point_set& points, Vertex v) {
  if (points.is_plain(v)) {
    const Vector<double>& p = points.approximate(v);
    return {{Integer(p.at[0]), Integer(p.at[1]), Integer(p.at[2])}};
  }
  const Vector<Rational>& p = points.fraction(v);
  return {{p.at[0].get_num(), p.at[1].get_num(), p.at[2].get_num()}};
}

template <class Polynomial, class... Vertices>
[[gnu::noinline]] Sign filtered_sign(const Point_set& points, Polynomial polynomial,
                                     Vertices... v) {
  {
    const Protect_FPU_rounding<true> upward;
    const Uncertain<Sign> sign = CGAL::sign(polynomial(to_interval(points, v)...));
    if (is_certain(sign)) return get_certain(sign);
  }
  if ((is_whole(points, v) && ...)) return sign_of(polynomial(to_whole(points, v)...));
  return sign_of(polynomial(points.exact(v)...));
}

// The sign of a polynomial in differences of coordinates, by the cheapest arithmetic that is sure.
template <int degree, class Polynomial, class... Vertices>
inline Sign exact_sign(const Point_set& points, Polynomial polynomial, Vertices... v) {
  if (degree <= points.machine_degree() && (points.is_plain(v) && ...)) {
    return sign_of(polynomial(to_machine(points, v)...));
  }
  return filtered_sign(points, polynomial, v...);
}

// An axis that can be dropped without making the three collinear, if they are not.
std::optional<Axis> faithful_axis(const Point_set& points, Vertex a, Vertex b, Vertex c) {
  for (const Axis axis : axes) {
    if (turn(points, axis, a, b, c) != ZERO) return axis;
  }
  return std::nullopt;
}

}  // namespace

Sign compare(const Point_set& points, Axis axis, Vertex a, Vertex b) {
  const double p = points.approximate(a)[axis];
  const double q = points.approximate(b)[axis];
  if (p != q) return p < q ? SMALLER : LARGER;
  if (points.is_plain(a))
    return points.is_plain(b) ? EQUAL : sign_of(cmp(p, points.fraction(b)[axis]));
  const Rational& exact = points.fraction(a)[axis];
  return sign_of(points.is_plain(b) ? cmp(exact, q) : cmp(exact, points.fraction(b)[axis]));
}

Sign compare_xyz(const Point_set& points, Vertex a, Vertex b) {
  if (a == b) return EQUAL;
  for (const Axis axis : axes) {
    if (const Sign order = compare(points, axis, a, b); order != EQUAL) return order;
  }
  return EQUAL;
}

Sign compare_along(const Point_set& points, Segment along, Vertex a, Vertex b) {
  if (a == b) return EQUAL;
  const auto polynomial = [](const auto& s, const auto& t, const auto& p, const auto& q) {
    return dot(t - s, p - q);
  };
  return exact_sign<2>(points, polynomial, along[0], along[1], a, b);
}

Sign turn(const Point_set& points, Axis dropped, Vertex a, Vertex b, Vertex c) {
  if (a == b || b == c || c == a) return ZERO;
  const auto polynomial = [dropped](const auto& p, const auto& q, const auto& r) {
    return cross(q - p, r - p, dropped);
  };
  return exact_sign<2>(points, polynomial, a, b, c);
}

Sign side(const Point_set& points, Vertex a, Vertex b, Vertex c, Vertex d) {
  if (d == a || d == b || d == c || c == a || c == b) return ZERO;
  const auto polynomial = [](const auto& p, const auto& q, const auto& r, const auto& s) {
    return dot(normal(p, q, r), s - p);
  };
  return exact_sign<3>(points, polynomial, a, b, c, d);
}

bool are_collinear(const Point_set& points, Vertex a, Vertex b, Vertex c) {
  return !faithful_axis(points, a, b, c);
}

Sign in_circle(const Point_set& points, Axis dropped, Vertex a, Vertex b, Vertex c, Vertex d) {
  // Triangulations ask this most, and it is seldom near a tie.
  if (points.is_plain(a) && points.is_plain(b) && points.is_plain(c) && points.is_plain(d)) {
    const std::array steps{points.approximate(a) - points.approximate(d),
                           points.approximate(b) - points.approximate(d),
                           points.approximate(c) - points.approximate(d)};
    const Axis x = next(dropped);
    const Axis y = previous(dropped);
    double sum = 0;
    double size = 0;
    for (std::size_t i = 0; i < 3; ++i) {
      const double lift = steps[i][x] * steps[i][x] + steps[i][y] * steps[i][y];
      const double left = steps[(i + 1) % 3][x] * steps[(i + 2) % 3][y];
      const double right = steps[(i + 1) % 3][y] * steps[(i + 2) % 3][x];
      sum += lift * (left - right);
      size += lift * (std::abs(left) + std::abs(right));
    }
    if (std::abs(sum) > error_bound::in_circle * size) return sign_of(sum);
  }
  const auto polynomial = [dropped](const auto& p, const auto& q, const auto& r, const auto& s) {
    const auto lift = [&](auto v) {
      v[dropped] = 0;
      v[dropped] = dot(v, v);
      return v;
    };
    return dot(cross(lift(p - s), lift(q - s)), lift(r - s));
  };
  return exact_sign<4>(points, polynomial, a, b, c, d);
}

Sign compare_x_at(const Point_set& points, const Triangle& a, const Triangle& b, Vertex at) {
  // A plane through p with normal n is met at x = at.x + n . (p - at) / n.x.
  const auto polynomial = [](const auto& p, const auto& q, const auto& r, const auto& s,
                             const auto& t, const auto& u, const auto& origin) {
    const auto n = normal(p, q, r);
    const auto m = normal(s, t, u);
    using Number = typename decltype(n)::Number;
    return Number(dot(n, p - origin) * m[Axis::x] - dot(m, s - origin) * n[Axis::x]);
  };
  return exact_sign<5>(points, polynomial, a[0], a[1], a[2], b[0], b[1], b[2], at) *
         turn(points, Axis::x, a[0], a[1], a[2]) * turn(points, Axis::x, b[0], b[1], b[2]);
}

bool is_strictly_within(const Point_set& points, Segment segment, Vertex v) {
  return compare_xyz(points, segment[0], v) * compare_xyz(points, v, segment[1]) == POSITIVE &&
         are_collinear(points, segment[0], segment[1], v);
}

bool cross_properly(const Point_set& points, Segment a, Segment b) {
  if (side(points, a[0], a[1], b[0], b[1]) != ZERO) return false;
  const std::optional<Axis> axis = faithful_axis(points, a[0], a[1], b[0]);
  const auto separates = [&](Segment line, Segment ends) {
    return turn(points, *axis, line[0], line[1], ends[0]) *
               turn(points, *axis, line[0], line[1], ends[1]) ==
           NEGATIVE;
  };
  return axis && separates(a, b) && separates(b, a);
}

bool is_within(const Point_set& points, Axis dropped, const Triangle& triangle, Vertex v) {
  return turn(points, dropped, triangle[0], triangle[1], v) != NEGATIVE &&
         turn(points, dropped, triangle[1], triangle[2], v) != NEGATIVE &&
         turn(points, dropped, triangle[2], triangle[0], v) != NEGATIVE;
}

bool line_meets(const Point_set& points, Segment line, const Triangle& triangle) {
  const Sign first = side(points, line[0], line[1], triangle[0], triangle[1]);
  const Sign second = side(points, line[0], line[1], triangle[1], triangle[2]);
  if (first * second == NEGATIVE) return false;
  const Sign third = side(points, line[0], line[1], triangle[2], triangle[0]);
  return first * third != NEGATIVE && second * third != NEGATIVE;
}

}  // namespace CGAL::Solid_reconstruction::internal
