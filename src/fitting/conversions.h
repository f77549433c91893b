// SPDX-License-Identifier: GPL-3.0-or-later
// Between the public points, exact vectors and approximate ones.
#pragma once

#include "geometry/Vector.h"

#include <CGAL/Solid_reconstruction/Point.h>

namespace CGAL::Solid_reconstruction::internal {

inline Vector<Rational> to_vector(const Point& p) { return {{p.x, p.y, p.z}}; }
inline Point to_point(const Vector<Rational>& v) { return {v.at[0], v.at[1], v.at[2]}; }

inline Vector<double> approximate(const Vector<Rational>& v) {
  return {{nearest_double(v.at[0]), nearest_double(v.at[1]), nearest_double(v.at[2])}};
}
inline Vector<double> approximate(const Point& p) {
  return {{nearest_double(p.x), nearest_double(p.y), nearest_double(p.z)}};
}

inline bool is_zero(const Vector<Rational>& v) {
  return v.at[0] == 0 && v.at[1] == 0 && v.at[2] == 0;
}

// To a multiple of the greatest power of ten that is no more than `precision`, which is positive.
Rational rounded(double value, double precision);
Point rounded(const Vector<double>& place, double precision);

}  // namespace CGAL::Solid_reconstruction::internal
