// SPDX-License-Identifier: GPL-3.0-or-later
#include "fitting/Surface.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

using Shape = Surface::Kind;

Surface framed(Shape kind, const Place& origin, const Place& axis) {
  Surface surface;
  surface.kind = kind;
  surface.origin = origin;
  surface.axis = unit(axis);
  surface.first = perpendicular(axis);
  return surface;
}

bool is_closed(const Path& path) {
  return length(path.at(1) - path.at(0)) <=
         margin::closed_curve * length(path.at(0.5) - path.at(0));
}

// A point of a profile, by its distance from the axis and its height, and the profile's normal.
struct Meridian_foot {
  double v, distance;
  std::array<double, 2> normal;
};

Meridian_foot meridian_foot(const Surface& s, double r, double h) {
  if (s.kind <= Shape::cone) {
    const double sine = std::sin(s.angle);
    const double cosine = std::cos(s.angle);
    return {
        (r - s.radius) * sine + h * cosine, (r - s.radius) * cosine - h * sine, {cosine, -sine}};
  }
  if (s.kind <= Shape::torus) {
    const double v = std::atan2(h, r - s.radius);
    return {v, std::hypot(r - s.radius, h) - s.tube, {std::cos(v), std::sin(v)}};
  }
  const Place place = s.origin + s.first * r + s.axis * h;
  const auto [v, distance] = s.profile->foot_of(place);
  const Place along = s.profile->tangent(v);
  const std::array normal{dot(along, s.axis), -dot(along, s.first)};
  const double side = dot(place - s.profile->at(v), s.first * normal[0] + s.axis * normal[1]);
  return {v, std::copysign(distance, side), normal};
}

}  // namespace

// Its parameters are turned, so that no line of a part is likely to run along one.
Surface Surface::plane(const Place& origin, const Place& normal) {
  Surface surface = framed(Kind::plane, origin, normal);
  surface.first = surface.first * std::cos(1) + cross(surface.axis, surface.first) * std::sin(1);
  return surface;
}

Surface Surface::cylinder(const Place& origin, const Place& axis, double radius) {
  Surface surface = framed(Kind::cylinder, origin, axis);
  surface.radius = radius;
  return surface;
}

Surface Surface::cone(const Place& origin, const Place& axis, double radius, double angle) {
  Surface surface = framed(Kind::cone, origin, angle < 0 ? axis * -1 : axis);
  surface.radius = radius;
  surface.angle = std::abs(angle);
  return surface;
}

Surface Surface::sphere(const Place& centre, const Place& axis, double radius) {
  Surface surface = framed(Kind::sphere, centre, axis);
  surface.tube = radius;
  return surface;
}

Surface Surface::torus(const Place& centre, const Place& axis, double radius, double tube) {
  Surface surface = framed(Kind::torus, centre, axis);
  surface.radius = radius;
  surface.tube = tube;
  return surface;
}

Surface Surface::extrusion(const Path& profile, const Place& direction) {
  Surface surface = framed(Kind::extrusion, profile.at(0), direction);
  surface.profile = profile.flattened(surface.origin, surface.axis);
  return surface;
}

Surface Surface::revolution(const Path& profile, const Place& origin, const Place& axis) {
  Surface surface = framed(Kind::revolution, origin, axis);
  surface.first = unit(across(mean_of(profile.places()) - origin, surface.axis));
  surface.profile = profile.flattened(origin, cross(surface.axis, surface.first));
  return surface;
}

Surface Surface::of(Patch patch) {
  Surface surface;
  surface.kind = Kind::patch;
  surface.patch = std::make_shared<Patch>(std::move(patch));
  return surface;
}

Place Surface::at(const Uv& uv) const {
  const auto [u, v] = uv;
  const auto on_profile = [&](std::size_t k) {
    return profile->at(period(k) > 0 ? uv[k] - std::floor(uv[k]) : uv[k]);
  };
  if (kind == Kind::patch) return patch->at(uv);
  if (kind == Kind::extrusion) return on_profile(0) + axis * v;
  const Place second = cross(axis, first);
  if (kind == Kind::plane) return origin + first * u + second * v;
  const Place spoke = first * std::cos(u) + second * std::sin(u);
  if (kind <= Kind::cone)
    return origin + spoke * (radius + v * std::sin(angle)) + axis * (v * std::cos(angle));
  if (kind <= Kind::torus)
    return origin + spoke * (radius + tube * std::cos(v)) + axis * (tube * std::sin(v));
  const Place step = on_profile(1) - origin;
  return origin + spoke * dot(step, first) + axis * dot(step, axis);
}

Surface::Foot Surface::foot_of(const Place& place, const std::optional<Uv>& hint) const {
  if (kind == Kind::patch) {
    const Uv uv = patch->foot_of(place, hint);
    const auto [a, b] =
        patch->velocities({uv[0], std::clamp(uv[1], margin::beside_pole, 1 - margin::beside_pole)});
    const Place miss = place - patch->at(uv);
    return {uv, unit(cross(a, b)), std::copysign(length(miss), dot(miss, cross(a, b)))};
  }
  const Place step = place - origin;
  const double height = dot(step, axis);
  if (kind == Kind::extrusion) {
    const Place flat = place - axis * height;
    const auto [u, gap] = profile->foot_of(flat);
    const Place n = cross(profile->tangent(u), axis);
    return {{u, height}, n, std::copysign(gap, dot(flat - profile->at(u), n))};
  }
  const Place second = cross(axis, first);
  const double x = dot(step, first);
  const double y = dot(step, second);
  if (kind == Kind::plane) return {{x, y}, axis, height};
  const double r = std::sqrt(x * x + y * y);
  const Meridian_foot foot = meridian_foot(*this, r, height);
  const Place spoke = r > 0 ? (first * x + second * y) * (1 / r) : first;
  return {
      {std::atan2(y, x), foot.v}, spoke * foot.normal[0] + axis * foot.normal[1], foot.distance};
}

double Surface::distance(const Place& place) const {
  if (!is_analytic()) return foot_of(place).distance;
  const double height = dot(place - origin, axis);
  if (kind == Kind::plane) return height;
  const double beyond = length(place - origin - axis * height) - radius;
  if (kind == Kind::cylinder) return beyond;
  if (kind == Kind::cone) return beyond * std::cos(angle) - height * std::sin(angle);
  return std::sqrt(beyond * beyond + height * height) - tube;
}

double Surface::period(std::size_t direction) const {
  if (kind == Kind::plane) return 0;
  if (kind == Kind::patch) return patch->is_closed(direction) ? 1 : 0;
  if (kind == Kind::extrusion) return direction == 0 && is_closed(*profile) ? 1 : 0;
  if (direction == 0) return full_turn;
  if (kind == Kind::revolution) return is_closed(*profile) ? 1 : 0;
  return kind == Kind::torus && !pole(0) ? full_turn : 0;
}

double Surface::difference(std::size_t direction, double from, double to) const {
  const double own = period(direction);
  return own > 0 ? std::remainder(to - from, own) : to - from;
}

std::optional<double> Surface::pole(std::size_t end) const {
  const auto side = static_cast<double>(end);
  switch (kind) {
    case Kind::cone:
      return end == 0 ? std::optional(-radius / std::sin(angle)) : std::nullopt;
    case Kind::sphere:
    case Kind::torus:
      if (radius > tube * (1 + margin::horn_torus)) return std::nullopt;
      return (2 * side - 1) * std::acos(std::clamp(-radius / tube, -1.0, 1.0));
    case Kind::revolution:
      if (dot(profile->at(side) - origin, first) >
          margin::horn_torus * dot(profile->at(0.5) - origin, first))
        return std::nullopt;
      return side;
    case Kind::patch:
      return patch->is_collapsed(1, end) ? std::optional(side) : std::nullopt;
    default:
      return std::nullopt;
  }
}

std::optional<std::size_t> Surface::pole_at(const Place& place, double reach) const {
  // A slender cone that moves by the reach moves its apex farther.
  if (kind == Kind::cone) reach /= std::max(std::sin(angle), margin::smooth_joint);
  for (std::size_t end = 0; end < 2; ++end) {
    if (const std::optional<double> v = pole(end); v && length(at({0, *v}) - place) <= reach)
      return end;
  }
  return std::nullopt;
}

std::vector<Uv> Surface::trace(const Places& places, double reach) const {
  const Uv periods{period(0), period(1)};
  std::vector<Uv> all;
  all.reserve(places.size());
  for (const Place& place : places) all.push_back(foot_of(place).uv);
  for (const auto& [end, next] :
       {std::pair<std::size_t, std::size_t>(0, 1), {all.size() - 1, all.size() - 2}}) {
    const std::optional<std::size_t> side = pole_at(places[end], reach);
    if (!side) continue;
    // The two poles of a torus may be one point.
    const bool is_upper = kind == Kind::torus ? all[next][1] > 0 : *side == 1;
    all[end] = {all[next][0], *pole(is_upper ? 1 : 0)};
  }
  for (std::size_t i = 1; i < all.size(); ++i) {
    for (std::size_t k = 0; k < 2; ++k) {
      if (periods[k] > 0)
        all[i][k] -= periods[k] * std::round((all[i][k] - all[i - 1][k]) / periods[k]);
    }
  }
  return all;
}

double Surface::turn_at_pole(std::size_t end, double from, double to) const {
  const double own = period(0);
  if (own == 0) return to - from;
  const double sense = end == 0 ? 1 : -1;
  const double turn = sense * (to - from) - own * margin::long_computation;
  return sense * (turn - own * std::floor(turn / own) + own * margin::long_computation);
}

}  // namespace CGAL::Solid_reconstruction::internal
