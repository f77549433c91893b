// SPDX-License-Identifier: GPL-3.0-or-later
#include "fitting/height_field.h"

#include "fitting/fit_path.h"
#include "fitting/margins.h"

#include <Eigen/LU>

namespace CGAL::Solid_reconstruction::internal {

std::optional<Patch> height_field(const Places& places, const Place& normal) {
  constexpr std::size_t grid = 33;
  const Place middle = mean_of(places);
  const Place first = unit(across(principal_axes(places)[2], normal));
  const Place second = cross(normal, first);
  const double size = diagonal(box_of(places));
  Places local;
  for (const Place& place : places)
    local.push_back(Place{{dot(place - middle, first), dot(place - middle, second),
                           dot(place - middle, normal)}} *
                    (1 / size));
  const auto count = static_cast<Eigen::Index>(local.size());
  const auto terms_at = [&](double x, double y) {
    Eigen::VectorXd terms(count + 3);
    for (Eigen::Index i = 0; i < count; ++i) {
      const Place& own = local[static_cast<std::size_t>(i)];
      const double square = (x - own.at[0]) * (x - own.at[0]) + (y - own.at[1]) * (y - own.at[1]);
      terms(i) = square > 0 ? square * std::log(square) : 0;
    }
    terms.tail(3) << 1, x, y;
    return terms;
  };
  Eigen::MatrixXd matrix = Eigen::MatrixXd::Zero(count + 3, count + 3);
  Eigen::VectorXd heights = Eigen::VectorXd::Zero(count + 3);
  for (Eigen::Index i = 0; i < count; ++i) {
    const Place& own = local[static_cast<std::size_t>(i)];
    const Eigen::VectorXd terms = terms_at(own.at[0], own.at[1]);
    for (Eigen::Index j = 0; j < count + 3; ++j) matrix(i, j) = matrix(j, i) = terms(j);
    matrix(i, i) = margin::long_computation;
    heights(i) = own.at[2];
  }
  const Eigen::VectorXd weights = matrix.fullPivLu().solve(heights);
  if (!weights.allFinite()) return std::nullopt;

  const Box box = box_of(local);
  const Place low = box.low - (box.high - box.low) * (1.0 / 16);
  const Place extent = (box.high - box.low) * (9.0 / 8);
  std::vector<Places> rows(grid);
  for (std::size_t i = 0; i < grid; ++i) {
    for (std::size_t j = 0; j < grid; ++j) {
      const double x = low.at[0] + extent.at[0] * ratio(i, grid - 1);
      const double y = low.at[1] + extent.at[1] * ratio(j, grid - 1);
      rows[i].push_back(middle +
                        (first * x + second * y + normal * terms_at(x, y).dot(weights)) * size);
    }
  }
  return Patch::through(rows);
}

}  // namespace CGAL::Solid_reconstruction::internal
