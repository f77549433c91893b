// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/Camera.h"

namespace CGAL::Solid_reconstruction {

Projection projection_from(Side side) {
  switch (side) {
    case Side::front:
      return {{1, 0, 0}, {0, 0, 1}};
    case Side::top:
      return {{1, 0, 0}, {0, 1, 0}};
    case Side::right:
      return {{0, 1, 0}, {0, 0, 1}};
    case Side::back:
      return {{-1, 0, 0}, {0, 0, 1}};
    case Side::bottom:
      return {{1, 0, 0}, {0, -1, 0}};
    case Side::left:
      break;
  }
  return {{0, -1, 0}, {0, 0, 1}};
}

}  // namespace CGAL::Solid_reconstruction

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Most rows have one entry, and that 1.
void add_product(const Vector<Rational>& row, const Point& p, Rational& sum) {
  const std::array<const Rational*, 3> coordinates{&p.x, &p.y, &p.z};
  for (std::size_t i = 0; i < 3; ++i) {
    if (row.at[i] == 1) {
      sum += *coordinates[i];
    } else if (sgn(row.at[i]) != 0) {
      sum += row.at[i] * *coordinates[i];
    }
  }
}

}  // namespace

Camera::Camera(const Projection& projection) : offset_(projection.offset) {
  const Vector<Rational> right = to_vector(projection.right);
  const Vector<Rational> up = to_vector(projection.up);
  rows_ = {right, up, cross(right, up)};
  const Rational factor = 1 / dot(rows_[2], rows_[2]);
  inverse_columns_ = {cross(up, rows_[2]) * factor, cross(rows_[2], right) * factor,
                      rows_[2] * factor};
  magnification_ = std::max(length(approximate(right)), length(approximate(up)));
}

Point Camera::image(const Point& p) const {
  Point result;
  result.x = offset_.u;
  result.y = offset_.v;
  add_product(rows_[0], p, result.x);
  add_product(rows_[1], p, result.y);
  add_product(rows_[2], p, result.z);
  return result;
}

std::vector<Point> Camera::images(const Point_set& points, Monitor& monitor) const {
  std::vector<Point> result(points.size());
  monitor.for_each(result.size(),
                   [&](std::size_t v) { result[v] = image(points.point(to_id<Vertex>(v))); });
  return result;
}

Vector<Rational> Camera::preimage(const Point& image) const {
  return inverse_columns_[0] * (image.x - offset_.u) + inverse_columns_[1] * (image.y - offset_.v) +
         inverse_columns_[2] * image.z;
}

Vector<Rational> Camera::image_of_step(const Vector<Rational>& step) const {
  return {{dot(rows_[0], step), dot(rows_[1], step), dot(rows_[2], step)}};
}

}  // namespace CGAL::Solid_reconstruction::internal
