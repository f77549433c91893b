// SPDX-License-Identifier: GPL-3.0-or-later
#include "decision/Formula.h"

#include <cadical.hpp>

#include <algorithm>
#include <cstdlib>

namespace CGAL::Solid_reconstruction::internal {
namespace {

int code(Literal literal) { return static_cast<int>(literal); }

class Monitor_terminator : public CaDiCaL::Terminator {
public:
  Monitor_terminator(CaDiCaL::Solver& solver, Monitor& monitor)
      : solver_(solver), monitor_(monitor) {
    solver_.connect_terminator(this);
  }
  ~Monitor_terminator() override { solver_.disconnect_terminator(); }
  Monitor_terminator(const Monitor_terminator&) = delete;
  Monitor_terminator& operator=(const Monitor_terminator&) = delete;

  bool terminate() override { return monitor_.should_stop(); }

private:
  CaDiCaL::Solver& solver_;
  Monitor& monitor_;
};

}  // namespace

Formula::Formula() : solver_(std::make_unique<CaDiCaL::Solver>()) {
  solver_->set("quiet", 1);
  solver_->set("profile", 0);  // Its timers are system calls, which would outweigh a short search.
  solver_->set("elim", 0);     // Clauses on any variable are added between searches.
  solver_->set("phase", 0);
  solver_->add(code(Literal::yes));
  solver_->add(0);
}

Formula::~Formula() = default;

Literal Formula::new_variable() {
  solver_->freeze(++variables_);
  return static_cast<Literal>(variables_);
}

Literal Formula::exclusive_or(Literal a, Literal b) {
  const bool keeps_sign = (code(a) < 0) == (code(b) < 0);
  const auto [low, high] = std::minmax({std::abs(code(a)), std::abs(code(b))});
  if (low == high) return with_value(Literal::no, keeps_sign);
  const auto p = static_cast<Literal>(low);
  const auto q = static_cast<Literal>(high);
  if (p == Literal::yes) return with_value(!q, keeps_sign);
  const auto [entry, is_new] = exclusive_ors_.try_emplace((static_cast<std::uint64_t>(low) << 32U) |
                                                          static_cast<std::uint64_t>(high));
  if (is_new) {
    const Literal r = entry->second = new_variable();
    add({!p, !q, !r});
    add({p, q, !r});
    add({p, !q, r});
    add({!p, q, r});
  }
  return with_value(entry->second, keeps_sign);
}

void Formula::add(const Clause& clause) {
  if (std::find(clause.begin(), clause.end(), Literal::yes) != clause.end()) return;
  for (const Literal literal : clause) solver_->add(code(literal));
  solver_->add(0);
}

void Formula::prefer(Literal literal) { solver_->phase(code(literal)); }

Outcome Formula::solve(const std::vector<Literal>& assumed, const std::vector<Literal>& one_of,
                       Effort effort, Monitor& monitor) {
  monitor.check();
  for (const Literal literal : assumed) solver_->assume(code(literal));
  for (const Literal literal : one_of) solver_->constrain(code(literal));
  if (!one_of.empty()) solver_->constrain(0);
  if (effort) solver_->limit("conflicts", *effort);
  const Monitor_terminator terminator(*solver_, monitor);
  constexpr int satisfiable = 10;
  constexpr int unsatisfiable = 20;
  const int answer = solver_->solve();
  if (answer == satisfiable) return Outcome::found;
  if (answer == unsatisfiable) return Outcome::exhausted;
  monitor.check();
  return Outcome::gave_up;
}

bool Formula::holds(Literal literal) const {
  return (solver_->val(std::abs(code(literal))) > 0) == (code(literal) > 0);
}

bool Formula::is_to_blame(Literal assumption) const { return solver_->failed(code(assumption)); }

}  // namespace CGAL::Solid_reconstruction::internal
