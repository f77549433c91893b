// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/Placement.h"

#include "fitting/conversions.h"
#include "io/text/numbers.h"

#include <cmath>
#include <stdexcept>

namespace CGAL::Solid_reconstruction::internal {
namespace {

Rational shortened(const Rational& number) { return shortest_decimal(nearest_double(number)); }

}  // namespace

Triple normalised(Triple v) {
  Rational square = dot(v, v);
  if (mpz_perfect_square_p(square.get_num_mpz_t()) != 0 &&
      mpz_perfect_square_p(square.get_den_mpz_t()) != 0) {
    return v * Rational(sqrt(square.get_den()), sqrt(square.get_num()));
  }
  for (Rational& coordinate : v.at)
    coordinate = shortest_decimal(sgn(coordinate) *
                                  std::sqrt(nearest_double(coordinate * coordinate / square)));
  return v;
}

Curve Placement::operator()(Curve curve) const {
  if (Arc* const arc = std::get_if<Arc>(&curve.shape)) {
    arc->centre = to_point((*this)(to_vector(arc->centre)));
    for (Point* step : {&arc->first, &arc->second}) *step = to_point(direction(to_vector(*step)));
  } else {
    for (Point& point : std::get<Spline>(curve.shape).control_points)
      point = to_point((*this)(to_vector(point)));
  }
  return curve;
}

Placement Placement::after(const Placement& inner) const {
  Placement result{
      {direction(inner.columns[0]), direction(inner.columns[1]), direction(inner.columns[2])},
      (*this)(inner.origin)};
  // Deep nesting must not make the numbers ever longer.
  for (Triple* triple :
       {&result.columns[0], &result.columns[1], &result.columns[2], &result.origin}) {
    for (Rational& entry : triple->at) {
      if (mpz_sizeinbase(entry.get_num_mpz_t(), 2) + mpz_sizeinbase(entry.get_den_mpz_t(), 2) > 400)
        entry = shortened(entry);
    }
  }
  return result;
}

std::optional<Placement> Placement::inverse() const {
  const Rational volume = dot(cross(columns[0], columns[1]), columns[2]);
  if (volume == 0) return std::nullopt;
  Placement result;
  for (std::size_t i = 0; i < 3; ++i) {
    const Triple row = cross(columns[(i + 1) % 3], columns[(i + 2) % 3]);
    for (std::size_t j = 0; j < 3; ++j) result.columns[j].at[i] = row.at[j] / volume;
  }
  result.origin = result.direction(origin) * Rational(-1);
  return result;
}

Placement translation(const Triple& step) {
  Placement result;
  result.origin = step;
  return result;
}

Placement rotation(const Rational& degrees) {
  const Integer quarters = Integer(Rational(degrees / 90));
  const double rest = nearest_double(degrees - 90 * quarters) * std::acos(-1.0) / 180;
  Triple x{{shortest_decimal(std::cos(rest)), shortest_decimal(std::sin(rest)), 0}};
  for (unsigned long i = mpz_fdiv_ui(quarters.get_mpz_t(), 4); i > 0; --i) x = turned_left(x);
  return {{x, turned_left(x), {{0, 0, 1}}}, {}};
}

Placement object_system(const Triple& extrusion) {
  if (extrusion.at[0] == 0 && extrusion.at[1] == 0 && extrusion.at[2] >= 0) return {};
  const Triple z = normalised(extrusion);
  const bool is_near_pole = 64 * abs(z.at[0]) < 1 && 64 * abs(z.at[1]) < 1;
  const Triple x = normalised(cross(is_near_pole ? Triple{{0, 1, 0}} : Triple{{0, 0, 1}}, z));
  return {{x, cross(z, x), z}, {}};
}

}  // namespace CGAL::Solid_reconstruction::internal
