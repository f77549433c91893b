// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "solid/Findings.h"
#include "wire_frame/attempts.h"

#include <CGAL/Solid_reconstruction/check.h>

#include <optional>

namespace CGAL::Solid_reconstruction::internal {

// Keeps the check with the fewest findings, the earliest of equals.
class Best_verdict {
public:
  // Returns whether there is no need for another.
  bool offer(Findings findings, Leeway leeway) {
    if (!fewest_ || findings.size() < fewest_->size()) {
      fewest_ = std::move(findings);
      leeway_ = leeway;
    }
    return fewest_->empty();
  }

  Verdict take() && { return {std::move(*fewest_).take(), to_relaxation(leeway_)}; }

private:
  std::optional<Findings> fewest_;
  Leeway leeway_;
};

}  // namespace CGAL::Solid_reconstruction::internal
