// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "decision/Formula.h"
#include "decision/groups.h"

#include <memory>
#include <optional>

namespace CGAL::Solid_reconstruction::internal {

// Produces each choice of a group once.
class Enumerator {
public:
  virtual ~Enumerator() = default;

  // Throws `Stopped`, after which it can be called again.
  virtual Outcome next(Effort effort, Monitor& monitor, Choice& found) = 0;
};

// So few choices that trying each is quicker than starting a solver.
inline bool is_tiny(const Group& group) { return group.leaders.size() <= 8; }

// A choice that is `known` is left out.
std::unique_ptr<Enumerator> enumerate(const Split_problem& split, const Group& group,
                                      std::optional<Choice> known, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
