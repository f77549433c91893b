// SPDX-License-Identifier: GPL-3.0-or-later
#include "decision/Decision.h"

#include "decision/rules.h"

namespace CGAL::Solid_reconstruction::internal {

Decision::Decision(const Problem& problem, Monitor& monitor)
    : all_(std::make_unique<Solution_space>(problem, monitor)) {
  if (!problem.manifold && !all_->split().groups.empty()) {
    Problem stricter = problem;
    stricter.manifold = true;
    manifolds_ = std::make_unique<Solution_space>(std::move(stricter), monitor);
    if (manifolds_->find_first(monitor)) {
      first_ = {true, manifolds_->first()};
      all_->set_first(selection(*first_));
      return;
    }
    manifolds_.reset();
  }
  if (all_->find_first(monitor)) first_ = {false, all_->first()};
}

void Decision::rank(const Solution_space::Demerit& demerit, Monitor& monitor) {
  space_at(*first_).rank(demerit, monitor);
  if (manifolds_) all_->set_first(selection(*first_));
}

std::optional<Decision::Position> Decision::next(Position position, Monitor& monitor) {
  if (position.among_manifolds) {
    if (manifolds_->advance(position.digits, monitor)) return position;
    position = {false, all_->first()};  // That is the first manifold solution again.
  }
  // Each manifold solution is skipped once, which costs no more than producing it did.
  while (all_->advance(position.digits, monitor)) {
    if (!manifolds_ || find_contact(*all_->split().problem.complex, selection(position)))
      return position;
    monitor.check();
  }
  return std::nullopt;
}

}  // namespace CGAL::Solid_reconstruction::internal
