// SPDX-License-Identifier: GPL-3.0-or-later
#include "fitting/fit_path.h"

#include "fitting/fit_ellipse.h"

#include <Eigen/Eigenvalues>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Of the ellipse, turned round if need be.
std::optional<Path> arc_along(Ellipse ellipse, const Places& places, double slack) {
  double sweep = 0;
  double whole_way = 0;
  double last = ellipse.angle_of(places[0]);
  for (const Place& place : places) {
    const double angle = ellipse.angle_of(place);
    if (!(length(ellipse.at(angle) - place) <= slack)) return std::nullopt;
    const double step = std::remainder(angle - std::exchange(last, angle), full_turn);
    sweep += step;
    whole_way += std::abs(step);
  }
  if (sweep == 0 || whole_way > std::abs(sweep) * (1 + margin::like_angles)) return std::nullopt;
  if (sweep < 0) ellipse.second = ellipse.second * -1;
  return Path(ellipse, ellipse.angle_of(places[0]), std::min(std::abs(sweep), full_turn));
}

// How far the spline through every other place is from the rest.
double error_of_half(const Places& places, const std::vector<double>& parameters) {
  Places kept;
  std::vector<double> own;
  for (std::size_t i = 0; i < places.size(); ++i) {
    if (i % 2 == 1 && i + 1 < places.size()) continue;
    kept.push_back(places[i]);
    own.push_back(parameters[i]);
  }
  const Path path(interpolate(kept, own));
  double sum = 0;
  for (std::size_t i = 1; i < places.size(); i += 2 * (places.size() / 64 + 1))
    sum += path.foot_of(places[i]).distance;
  return sum;
}

}  // namespace

std::array<Place, 3> principal_axes(const Places& places) {
  const Place mean = mean_of(places);
  Eigen::Matrix3d moments = Eigen::Matrix3d::Zero();
  for (const Place& place : places) {
    const Eigen::Vector3d step((place - mean).at.data());
    moments += step * step.transpose();
  }
  const Eigen::Matrix3d vectors =
      Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d>(moments).eigenvectors();
  const auto column = [&](int i) { return Place{{vectors(0, i), vectors(1, i), vectors(2, i)}}; };
  return {column(0), column(1), column(2)};
}

// Least squares on the squared distances, which is linear.
std::optional<Ellipse> fit_circle(const Places& places, const Place& normal) {
  const Place mean = mean_of(places);
  const Place a = perpendicular(normal);
  const Place b = cross(normal, a);
  double xx = 0, xy = 0, yy = 0, xs = 0, ys = 0;
  for (const Place& place : places) {
    const double x = dot(place - mean, a);
    const double y = dot(place - mean, b);
    xx += x * x;
    xy += x * y;
    yy += y * y;
    xs += x * (x * x + y * y) / 2;
    ys += y * (x * x + y * y) / 2;
  }
  const double determinant = xx * yy - xy * xy;
  if (!(determinant > margin::short_computation * (xx + yy) * (xx + yy))) return std::nullopt;
  const Place centre =
      mean + a * ((xs * yy - ys * xy) / determinant) + b * ((ys * xx - xs * xy) / determinant);
  double radius = 0;
  for (const Place& place : places) radius += length(across(place - centre, normal));
  radius /= static_cast<double>(places.size());
  return Ellipse{centre, a * radius, b * radius};
}

std::optional<Path> fit_line(const Places& places, double slack) {
  const bool is_straight = std::all_of(places.begin(), places.end(), [&](const Place& place) {
    return distance_to_segment(places.front(), places.back(), place) <= slack;
  });
  return is_straight ? std::optional(Path(places.front(), places.back())) : std::nullopt;
}

std::optional<Path> fit_arc(const Places& places, double slack) {
  const std::optional<Ellipse> circle = fit_circle(places, principal_axes(places)[0]);
  return circle ? arc_along(*circle, places, slack) : std::nullopt;
}

Path fit_path(const Places& places, double slack) {
  constexpr std::size_t fewest_for_ellipse = 8;
  std::optional<Path> path = fit_line(places, slack);
  if (!path) path = fit_arc(places, slack);
  if (path) return *path;
  if (const std::optional<Ellipse> ellipse =
          places.size() >= fewest_for_ellipse ? fit_ellipse(places) : std::nullopt)
    path = arc_along(*ellipse, places, slack);
  if (path && path->sweep() > margin::least_elliptic_sweep) return *path;
  // Writers step evenly along a curve or along its parameter. Every other place tells which.
  std::array<std::vector<double>, 2> parameters{{{0}, {0}}};
  for (std::size_t i = 1; i < places.size(); ++i) {
    parameters[0].push_back(parameters[0].back() + length(places[i] - places[i - 1]));
    parameters[1].push_back(static_cast<double>(i));
  }
  const bool is_even = places.size() >= fewest_for_ellipse &&
                       error_of_half(places, parameters[1]) < error_of_half(places, parameters[0]);
  return Path(interpolate(places, parameters[is_even ? 1 : 0]));
}

}  // namespace CGAL::Solid_reconstruction::internal
