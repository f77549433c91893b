// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/plans/Affine_map.h"

#include "fitting/conversions.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

Path Affine_map::operator()(const Path& path) const {
  if (path.is_line()) return {(*this)(path.at(0)), (*this)(path.at(1))};
  if (path.is_conic()) {
    const auto& [centre, first, second] = path.ellipse();
    return {{(*this)(centre), of_step(first), of_step(second)}, path.start(), path.sweep()};
  }
  B_spline spline = path.spline();
  for (Control& control : spline.controls)
    control.weighted = (*this)(control.place()) * control.weight;
  const Path whole(std::move(spline));
  const double from = (path.start() - whole.start()) / whole.sweep();
  return whole.piece(from, from + path.sweep() / whole.sweep());
}

Surface Affine_map::operator()(Surface surface) const {
  surface.origin = (*this)(surface.origin);
  surface.axis = of_step(surface.axis);
  surface.first = of_step(surface.first);
  if (surface.profile) surface.profile = (*this)(*surface.profile);
  return surface;
}

Affine_map Affine_map::inverse() const {
  const std::array columns{cross(rows[1], rows[2]), cross(rows[2], rows[0]),
                           cross(rows[0], rows[1])};
  const double determinant = dot(rows[0], columns[0]);
  Affine_map result;
  for (std::size_t i = 0; i < 3; ++i) {
    for (std::size_t j = 0; j < 3; ++j) result.rows[i].at[j] = columns[j].at[i] / determinant;
  }
  result.shift = result.of_step(shift) * -1;
  return result;
}

Affine_map Affine_map::after(const Affine_map& first) const {
  Affine_map result;
  for (std::size_t i = 0; i < 3; ++i)
    result.rows[i] = first.rows[0] * rows[i].at[0] + first.rows[1] * rows[i].at[1] +
                     first.rows[2] * rows[i].at[2];
  result.shift = (*this)(first.shift);
  return result;
}

Affine_map map_of(const Projection& projection) {
  const Place right = approximate(projection.right);
  const Place up = approximate(projection.up);
  return {{right, up, cross(right, up)},
          approximate(Point{projection.offset.u, projection.offset.v, 0})};
}

Affine_map facing(const Projection& projection) {
  const Affine_map map = map_of(projection);
  const Place x = unit(map.rows[0]);
  const Place z = unit(map.rows[2]);
  return {{x, cross(z, x), z}};
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
