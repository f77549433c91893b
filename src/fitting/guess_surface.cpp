// SPDX-License-Identifier: GPL-3.0-or-later
#include "fitting/guess_surface.h"

#include "fitting/fit_path.h"

namespace CGAL::Solid_reconstruction::internal {

double largest_distance(const Surface& surface, const Places& places) {
  double largest = 0;
  for (const Place& place : places) largest = std::max(largest, std::abs(surface.distance(place)));
  return largest;
}

// From a wide triangle, which keeps the digits of a plane that is square to the axes.
std::optional<Surface> guess_plane(const Places& places, double slack) {
  const auto farthest = [&](auto distance) {
    return *std::max_element(places.begin(), places.end(), [&](const Place& a, const Place& b) {
      return distance(a) < distance(b);
    });
  };
  const Place a = farthest([&](const Place& place) { return length(place - places[0]); });
  const Place b = farthest([&](const Place& place) { return length(place - a); });
  const Place c = farthest([&](const Place& place) { return length(normal(a, b, place)); });
  if (!(length(normal(a, b, c)) > 2 * slack * length(b - a))) return std::nullopt;
  return Surface::plane(a, normal(a, b, c));
}

std::vector<Surface> guess_about_axis(const Places& places, const Place& origin,
                                      const Place& axis) {
  Places profile;  // As the distance from the axis, the height, and 0.
  for (const Place& place : places)
    profile.push_back({{length(across(place - origin, axis)), dot(place - origin, axis), 0}});
  const Place mean = mean_of(profile);
  const Place along = principal_axes(profile)[2];
  const Place centre = origin + axis * mean.at[1];
  std::vector<Surface> all{Surface::cylinder(centre, axis, mean.at[0])};
  const double angle = std::atan(along.at[0] / along.at[1]);
  if (std::abs(angle) > 0 && std::abs(angle) < half_turn / 2 - margin::like_angles)
    all.push_back(Surface::cone(centre, axis, mean.at[0], angle));
  const std::optional<Ellipse> circle = fit_circle(profile, {{0, 0, 1}});
  if (!circle) return all;
  const Place middle = origin + axis * circle->centre.at[1];
  all.push_back(Surface::sphere(middle, axis, length(places[0] - middle)));
  if (circle->centre.at[0] > -circle->radius())
    all.push_back(Surface::torus(middle, axis, circle->centre.at[0], circle->radius()));
  return all;
}

std::optional<Surface> guess_cylinder_along(const Places& places, const Place& direction) {
  const std::optional<Ellipse> circle = fit_circle(places, direction);
  return circle ? std::optional(Surface::cylinder(circle->centre, direction, circle->radius()))
                : std::nullopt;
}

// The directions from the apex end in one plane.
std::optional<Surface> guess_cone_from(const Places& places, const Place& apex) {
  const double size = diagonal(box_of(places));
  Places directions;
  for (const Place& place : places) {
    if (length(place - apex) > margin::like_angles * size) directions.push_back(unit(place - apex));
  }
  if (directions.size() < 4) return std::nullopt;
  Place axis = principal_axes(directions)[0];
  if (dot(axis, directions[0]) < 0) axis = axis * -1;
  const double angle = std::acos(std::min(dot(axis, mean_of(directions)), 1.0));
  if (!(angle > margin::like_angles && angle < half_turn / 2 - margin::like_angles))
    return std::nullopt;
  const double height = dot(mean_of(places) - apex, axis);
  return Surface::cone(apex + axis * height, axis, height * std::tan(angle), angle);
}

std::optional<Surface> guess_cone_along(const Places& places, const Path& line) {
  const double size = diagonal(box_of(places));
  std::pair<double, std::optional<Surface>> best(Box::infinity, std::nullopt);
  for (int step = -8; step <= 12; ++step) {
    for (const double end : {0, 1}) {
      const std::optional<Surface> cone = guess_cone_from(
          places,
          line.at(end) + line.tangent(0) * ((2 * end - 1) * size * std::pow(2, step / 2.0)));
      if (cone && largest_distance(*cone, places) < best.first)
        best = {largest_distance(*cone, places), cone};
    }
  }
  return best.second;
}

std::vector<Surface> guess_cylinders(const Places& places) {
  constexpr int tries = 96;
  constexpr std::size_t wanted = 4;
  const std::array<Place, 3> principal = principal_axes(places);
  Places directions(principal.begin(), principal.end());
  for (int i = 0; i < tries; ++i) directions.push_back(spread_direction(i, tries));
  std::vector<std::pair<double, Surface>> ranked;
  for (const Place& direction : directions) {
    if (const std::optional<Surface> cylinder = guess_cylinder_along(places, direction))
      ranked.emplace_back(largest_distance(*cylinder, places), *cylinder);
  }
  std::stable_sort(ranked.begin(), ranked.end(),
                   [](const auto& a, const auto& b) { return a.first < b.first; });
  std::vector<Surface> best;
  for (const auto& entry : ranked) {
    const auto is_near = [&](const Surface& other) {
      return length(cross(other.axis, entry.second.axis)) < 0.5;
    };
    if (best.size() < wanted && std::none_of(best.begin(), best.end(), is_near))
      best.push_back(entry.second);
  }
  return best;
}

Surface with_clear_poles(const Surface& sphere, const std::vector<Path>& paths, double reach) {
  constexpr int tries = 24;
  const auto clearance = [&](const Surface& own) {
    double least = Box::infinity;
    for (const double sense : {-1, 1}) {
      const Place pole = own.origin + own.axis * (sense * own.tube);
      for (const Path& path : paths) {
        if (std::min(length(path.at(0) - pole), length(path.at(1) - pole)) > reach / 2)
          least = std::min(least, path.foot_of(pole).distance);
      }
    }
    return least;
  };
  std::pair best(sphere, clearance(sphere));
  for (int i = 0; i < tries && best.second < sphere.tube / 4; ++i) {
    const Surface other = Surface::sphere(sphere.origin, spread_direction(i, tries), sphere.tube);
    if (const double own = clearance(other); own > best.second) best = {other, own};
  }
  return best.first;
}

std::array<Surface, 2> cylinders_through(const Ellipse& ellipse) {
  const Place major = ellipse.at(ellipse.major_angle()) - ellipse.centre;
  const double radius = length(ellipse.at(ellipse.major_angle() + half_turn / 2) - ellipse.centre);
  const double cosine = std::min(radius / length(major), 1.0);
  const Place tilt = unit(major) * std::sqrt(1 - cosine * cosine);
  return {Surface::cylinder(ellipse.centre, ellipse.normal() * cosine + tilt, radius),
          Surface::cylinder(ellipse.centre, ellipse.normal() * cosine - tilt, radius)};
}

}  // namespace CGAL::Solid_reconstruction::internal
