// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "engine/Liberties.h"
#include "solid/Findings.h"

#include <CGAL/Solid_reconstruction/check.h>

#include <optional>

namespace CGAL::Solid_reconstruction::internal {

// Keeps the check with the fewest findings, the earliest of equals.
class Best_verdict {
public:
  // Returns whether there is no need for another.
  bool offer(Findings findings, Liberties liberties) {
    if (!fewest_ || findings.size() < fewest_->size()) {
      fewest_ = std::move(findings);
      liberties_ = liberties;
    }
    return fewest_->empty();
  }

  Verdict take() && { return {std::move(*fewest_).take(), to_relaxation(liberties_)}; }

private:
  std::optional<Findings> fewest_;
  Liberties liberties_;
};

}  // namespace CGAL::Solid_reconstruction::internal
