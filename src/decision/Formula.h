// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "complex/Cell_complex.h"
#include "support/Monitor.h"

#include <boost/container/small_vector.hpp>

#include <cstdint>

#include <memory>
#include <optional>
#include <unordered_map>
#include <vector>

namespace CaDiCaL {
class Solver;
}

namespace CGAL::Solid_reconstruction::internal {

// A Boolean variable or its negation.
enum class Literal : int { yes = 1, no = -1 };
constexpr Literal operator!(Literal literal) {
  return static_cast<Literal>(-static_cast<int>(literal));
}
constexpr Literal with_value(Literal literal, bool value) { return value ? literal : !literal; }

using Clause = boost::container::small_vector<Literal, 8>;

enum class Outcome : std::uint8_t { found, exhausted, gave_up };

// The most conflicts that one call of the solver may meet, if there is a most.
using Effort = std::optional<int>;

// A satisfiability problem, held by CaDiCaL.
class Formula {
public:
  Formula();
  ~Formula();
  Formula(const Formula&) = delete;
  Formula& operator=(const Formula&) = delete;

  Literal new_variable();
  Literal exclusive_or(Literal a, Literal b);
  void add(const Clause& clause);

  // The search then tries the literal before its negation.
  void prefer(Literal literal);

  // All of `assumed` must hold, and one of `one_of` unless that is empty. Throws `Stopped`.
  Outcome solve(const std::vector<Literal>& assumed, const std::vector<Literal>& one_of,
                Effort effort, Monitor& monitor);

  bool holds(Literal literal) const;           // After `found`.
  bool is_to_blame(Literal assumption) const;  // After `exhausted`.

private:
  std::unique_ptr<CaDiCaL::Solver> solver_;
  int variables_ = 1;
  std::unordered_map<std::uint64_t, Literal> exclusive_ors_;
};

}  // namespace CGAL::Solid_reconstruction::internal
