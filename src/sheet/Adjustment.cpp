// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/Adjustment.h"

#include <Eigen/SparseCholesky>

#include <cmath>

namespace CGAL::Solid_reconstruction::internal::sheet {

Adjustment::Unknown Adjustment::add_unknown(double value, double weight) {
  values_.push_back(value);
  weights_.push_back(weight);
  return values_.size() - 1;
}

void Adjustment::require(std::vector<Unknown> unknowns, double reach, Miss miss) {
  conditions_.push_back({std::move(unknowns), reach, std::move(miss)});
}

// The sum of the absolute misses is made least, by Gauss and Newton's method with weights that are
// set anew in each round.
void Adjustment::solve(double precision) {
  constexpr int rounds = 40;
  const std::vector<double> measured = values_;
  const auto size = static_cast<Eigen::Index>(values_.size());
  Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> solver;
  for (int round = 0; round < rounds && size > 0; ++round) {
    std::vector<Eigen::Triplet<double>> entries;
    Eigen::VectorXd pull(size);
    for (int i = 0; i < size; ++i) {
      const auto own = static_cast<std::size_t>(i);
      entries.emplace_back(i, i, weights_[own]);
      pull[i] = weights_[own] * (measured[own] - values_[own]);
    }
    for (const auto& [unknowns, reach, miss_of] : conditions_) {
      Values at{}, slopes{};
      for (std::size_t i = 0; i < unknowns.size(); ++i) at[i] = values_[unknowns[i]];
      const double miss = miss_of(at);
      const double weight =
          reach == 0 ? 1 : reach / (std::abs(miss) + precision + std::ldexp(reach, -round - 3));
      for (std::size_t i = 0; i < unknowns.size(); ++i) {
        Values moved = at;
        moved[i] += precision;
        slopes[i] = (miss_of(moved) - miss) / precision;
      }
      for (std::size_t i = 0; i < unknowns.size(); ++i) {
        pull[static_cast<Eigen::Index>(unknowns[i])] -= weight * miss * slopes[i];
        for (std::size_t k = 0; k < unknowns.size(); ++k)
          entries.emplace_back(static_cast<int>(unknowns[i]), static_cast<int>(unknowns[k]),
                               weight * slopes[i] * slopes[k]);
      }
    }
    Eigen::SparseMatrix<double> matrix(size, size);
    matrix.setFromTriplets(entries.begin(), entries.end());
    if (round == 0) solver.analyzePattern(matrix);
    solver.factorize(matrix);
    const Eigen::VectorXd step = solver.solve(pull);
    if (solver.info() != Eigen::Success || !step.allFinite()) return;
    for (Eigen::Index i = 0; i < size; ++i) values_[static_cast<std::size_t>(i)] += step[i];
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::sheet
