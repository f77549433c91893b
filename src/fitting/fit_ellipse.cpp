// SPDX-License-Identifier: GPL-3.0-or-later
#include "fitting/fit_ellipse.h"

#include "fitting/margins.h"

#include <Eigen/Cholesky>

namespace CGAL::Solid_reconstruction::internal {

std::optional<Ellipse> fit_ellipse(const Places& places) {
  const Place inside = mean_of(places);
  const double size = diagonal(box_of(places));
  Vector<double> turning{};
  for (std::size_t i = 1; i < places.size(); ++i)
    turning = turning + cross(places[i - 1] - inside, places[i] - inside) * (1 / (size * size));
  const Vector<double> v = unit(cross(turning, places[0] - inside));
  const Vector<double> u = unit(cross(v, turning));
  Eigen::Matrix<double, 5, 5> matrix = Eigen::Matrix<double, 5, 5>::Zero();
  Eigen::Matrix<double, 5, 1> right = Eigen::Matrix<double, 5, 1>::Zero();
  for (const Vector<double>& place : places) {
    const double x = dot(place - inside, u) / size;
    const double y = dot(place - inside, v) / size;
    const Eigen::Matrix<double, 5, 1> terms{x * x, 2 * x * y, y * y, 2 * x, 2 * y};
    matrix += terms * terms.transpose();
    right += terms;
  }
  const Eigen::Matrix<double, 5, 1> fit = matrix.llt().solve(right);
  // a x^2 + 2 b x y + c y^2 + 2 d x + 2 e y = 1
  const double a = fit(0);
  const double b = fit(1);
  const double c = fit(2);
  const double d = fit(3);
  const double e = fit(4);
  const double determinant = a * c - b * b;
  if (!(a > 0 && determinant > margin::flattest_ellipse * (a + c) * (a + c))) return std::nullopt;
  const double x = (b * e - c * d) / determinant;
  const double y = (b * d - a * e) / determinant;
  const double level = 1 - d * x - e * y;
  const auto axis_at = [&](double angle) {
    const double p = std::cos(angle);
    const double q = std::sin(angle);
    return (u * p + v * q) * size * std::sqrt(level / (a * p * p + 2 * b * p * q + c * q * q));
  };
  const double major = std::atan2(-2 * b, c - a) / 2;
  return Ellipse{inside + (u * x + v * y) * size, axis_at(major), axis_at(major + half_turn / 2)};
}

}  // namespace CGAL::Solid_reconstruction::internal
