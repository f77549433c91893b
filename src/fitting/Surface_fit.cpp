// SPDX-License-Identifier: GPL-3.0-or-later
#include "fitting/Surface_fit.h"

#include <Eigen/Cholesky>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using Column = Eigen::Matrix<double, 8, 1>;
using Square = Eigen::Matrix<double, 8, 8>;

// Some changes leave a surface where it is, so the matrix is singular without the damping.
Eigen::LLT<Square> damped(const double* matrix, double damping) {
  Square own(matrix);
  own.diagonal().array() += damping * own.trace();
  return own.llt();
}

bool is_sound(const Surface& surface) {
  if (surface.kind == Surface::Kind::cylinder) return surface.radius > 0;
  if (surface.kind == Surface::Kind::cone)
    return surface.angle > 0 && surface.angle < half_turn / 2;
  return surface.is_plane() || (surface.tube > 0 && surface.radius > -surface.tube);
}

}  // namespace

double misfit(const Surface& surface, const std::vector<Witness>& witnesses) {
  double worst = 0;
  for (const auto& [place, slack] : witnesses) {
    const double own = std::abs(surface.distance(place)) / slack;
    if (std::isnan(own)) return Box::infinity;
    worst = std::max(worst, own);
  }
  return worst;
}

Surface_fit::Surface_fit(Surface surface, std::vector<Witness> witnesses)
    : surface_(std::move(surface)), witnesses_(std::move(witnesses)) {
  Box box;
  for (const Witness& witness : witnesses_) box.add(witness.place);
  middle_ = box.centre();
  size_ = diagonal(box);
  linearize();
}

Surface_fit::Change Surface_fit::gradient(const Place& place, const Surface::Foot& foot) const {
  const Place& n = foot.normal;
  const Place turn = cross(place - middle_, n) * (1 / size_);
  Change all{n.at[0], n.at[1], n.at[2], turn.at[0], turn.at[1], turn.at[2], 0, 0};
  if (surface_.is_plane()) return all;
  if (surface_.is_ruled()) {
    all[6] = std::cos(surface_.angle);
    all[7] = surface_.kind == Surface::Kind::cone ? foot.uv[1] / size_ : 0;
  } else {
    all[6] = surface_.kind == Surface::Kind::torus ? std::cos(foot.uv[1]) : 0;
    all[7] = 1;
  }
  return all;
}

Surface Surface_fit::changed(const Change& change) const {
  const Place half = Place{{change[3], change[4], change[5]}} * (0.5 / size_);
  const auto turned = [&](const Place& step) {  // By Cayley's formula.
    return step + cross(half, step + cross(half, step)) * (2 / (1 + dot(half, half)));
  };
  Surface next = surface_;
  next.origin =
      middle_ + turned(surface_.origin - middle_) + Place{{change[0], change[1], change[2]}};
  next.axis = unit(turned(surface_.axis));
  next.first = unit(across(turned(surface_.first), next.axis));
  next.radius += change[6];
  if (surface_.is_ruled()) {
    next.angle += change[7] / size_;
  } else {
    next.tube += change[7];
  }
  return next;
}

double Surface_fit::squares(const Surface& surface) const {
  double sum = 0;
  for (const auto& [place, slack] : witnesses_) sum += std::pow(surface.distance(place) / slack, 2);
  return sum;
}

void Surface_fit::linearize() {
  Eigen::Map<Square> matrix(matrix_[0].data());
  Eigen::Map<Column> right_side(right_side_.data());
  matrix.setZero();
  right_side.setZero();
  for (const auto& [place, slack] : witnesses_) {
    const Surface::Foot foot = surface_.foot_of(place);
    const Column row = Column(gradient(place, foot).data()) / slack;
    matrix.noalias() += row.lazyProduct(row.transpose());
    right_side += row * (foot.distance / slack);
  }
  const Eigen::LLT<Square> factors = damped(matrix.data(), margin::least_damping);
  for (int i = 0; i < freedoms; ++i)
    Eigen::Map<Column>(inverse_[static_cast<std::size_t>(i)].data()) =
        factors.solve(Column(Column::Unit(i)));
}

// By the method of Levenberg and Marquardt.
bool Surface_fit::improve() {
  double damping = margin::long_computation;
  double least = squares(surface_);
  for (int round = 0; round < 40 && damping < 1; ++round) {
    Change change{};
    Eigen::Map<Column>(change.data()) =
        damped(matrix_[0].data(), damping).solve(Column(right_side_.data()));
    const Surface next = changed(change);
    const double sum = is_sound(next) ? squares(next) : Box::infinity;
    if (!(sum < least)) {
      damping *= 30;
      continue;
    }
    surface_ = next;
    linearize();
    if (sum > std::exchange(least, sum) * margin::slow_fit && damping <= margin::long_computation)
      break;
    damping = std::max(damping / 30, margin::least_damping);
  }
  return misfit(surface_, witnesses_) <= 1;
}

double Surface_fit::play_at(const Place& place) const {
  const Column row(gradient(place, surface_.foot_of(place)).data());
  const double square = row.dot(Square(inverse_[0].data()).lazyProduct(row));
  return std::sqrt(std::max(square, 0.0) * static_cast<double>(witnesses_.size()));
}

}  // namespace CGAL::Solid_reconstruction::internal
