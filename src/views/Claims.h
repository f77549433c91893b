// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "solid/Faults.h"
#include "support/Diagnostic_kind.h"

#include <CGAL/Solid_reconstruction/Views.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// One thing that a drawing says about a piece of line, and that may turn out to be wrong.
struct Claim {
  enum class Kind : std::uint8_t { drawn, visible, hidden, blank, outline, no_outline };

  Kind kind;
  std::size_t drawing;  // The views, then the sections.
  std::optional<std::size_t> line;
  std::array<Drawn_point, 2> ends;
};

// Those of one attempt, for which its certain edges and its demands stand.
class Claims {
public:
  Claim_id add(Claim claim) {
    claims_.push_back(std::move(claim));
    return to_id<Claim_id>(claims_.size() - 1);
  }
  const Claim& operator[](Claim_id id) const { return claims_[number(id)]; }

private:
  std::deque<Claim> claims_;
};

// Joins the claims on neighbouring pieces of one line.
std::vector<Claim> joined(std::vector<Claim> claims);

// Such as `view "top": the hidden line from (0, 0) to (1, 0) (line 12)`, followed by `predicate`.
Diagnostic describe(const Views& views, const Claim& claim, Diagnostic_kind kind,
                    const std::string& predicate);

// The faults of views in which these claims cannot all be true: each alone, or `together`.
Faults faults_of(const Views& views, const std::vector<Claim>& claims, bool together);

}  // namespace CGAL::Solid_reconstruction::internal
