// SPDX-License-Identifier: GPL-3.0-or-later
// Which figures of one sheet are its views.
#pragma once

#include "sheet/islands.h"

#include <CGAL/Solid_reconstruction/IO.h>

#include <array>
#include <optional>
#include <stdexcept>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// The message says why, and what would settle it.
class Layout_error : public std::runtime_error {
public:
  explicit Layout_error(const std::string& message, bool has_several = false)
      : std::runtime_error(message), is_doubt(has_several) {}

  bool is_doubt;  // There are several sets of views, and not none.
};

// A front view with those in line with it.
struct Cross {
  enum Place : std::size_t { above, below, right, left };

  Extent front;
  std::array<std::optional<Extent>, 4> neighbours;
  std::optional<Extent> rear;  // Beyond one of those.

  std::vector<Extent> views() const;
};

// Whether two sizes are the same, as nearly as a sheet shows.
bool are_alike(const Rational& a, const Rational& b);

// The likeliest, then other ways to take the same place of the sheet. Throws `Layout_error` if
// there is none, or doubt, and `Stopped` when the options say so.
std::vector<Cross> find_crosses(const std::vector<Drawn_line>& sheet,
                                std::optional<Projection_angle> angle, const Rational& slack,
                                const Options& options);

}  // namespace CGAL::Solid_reconstruction::internal
