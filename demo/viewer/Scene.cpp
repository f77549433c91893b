// SPDX-License-Identifier: GPL-3.0-or-later
#include "viewer/Scene.h"

#include <algorithm>
#include <cmath>

namespace fleshout::viewer {
namespace {

QVector4D to_vector(const QColor& colour) {
  return {static_cast<float>(colour.redF()), static_cast<float>(colour.greenF()),
          static_cast<float>(colour.blueF()), static_cast<float>(colour.alphaF())};
}

}  // namespace

QColor colours::numbered(std::size_t number) {
  constexpr double golden_angle = 0.381966;
  const double hue = std::fmod(0.58 + golden_angle * static_cast<double>(number), 1.0);
  return QColor::fromHsv(static_cast<int>(360 * hue), 140, 230);
}

QColor colours::veiled(QColor colour, double opacity) {
  colour.setAlpha(static_cast<int>(std::lround(255 * opacity)));
  return colour;
}

Chart::Chart(const std::vector<SR::Point>& points) {
  if (points.empty()) return;
  origin_ = points[0];
  SR::Rational largest = 0;
  for (const SR::Point& p : points) {
    for (const SR::Rational SR::Point::*axis : {&SR::Point::x, &SR::Point::y, &SR::Point::z})
      largest = std::max(largest, SR::Rational(abs(p.*axis - origin_.*axis)));
  }
  if (largest > 0) size_ = largest;
}

QVector3D Chart::operator()(const SR::Point& point) const {
  const auto share = [&](const SR::Rational& offset) {
    return static_cast<float>(std::clamp(SR::Rational(offset / size_).get_d(), -1e6, 1e6));
  };
  return {share(point.x - origin_.x), share(point.y - origin_.y), share(point.z - origin_.z)};
}

std::vector<QVector3D> Chart::operator()(const std::vector<SR::Point>& points) const {
  std::vector<QVector3D> places;
  places.reserve(points.size());
  for (const SR::Point& point : points) places.push_back((*this)(point));
  return places;
}

SR::Point Chart::point_at(const QVector3D& place) const {
  return {origin_.x + size_ * place.x(), origin_.y + size_ * place.y(),
          origin_.z + size_ * place.z()};
}

void Scene::add_triangle(const Triangle& corners, const QColor& colour, const QVector3D& drift) {
  // Qt would take a very small triangle for none.
  const QVector3D outward =
      QVector3D::normal((corners[1] - corners[0]) * 1e3F, (corners[2] - corners[0]) * 1e3F);
  for (const QVector3D& corner : corners)
    (colour.alpha() == 255 ? opaque : translucent)
        .push_back({corner, outward, drift, to_vector(colour)});
}

void Scene::add_line(const QVector3D& from, const QVector3D& to, const QColor& colour,
                     Weight weight, bool is_dashed, const QVector3D& drift) {
  const float dashed = is_dashed ? 1 : 0;
  lines[weight].push_back({from, {0, dashed, 0}, drift, to_vector(colour)});
  lines[weight].push_back({to, {(to - from).length(), dashed, 0}, drift, to_vector(colour)});
}

void Scene::add_dot(const QVector3D& place, const QColor& colour) {
  dots.push_back({place, {}, {}, to_vector(colour)});
}

}  // namespace fleshout::viewer
