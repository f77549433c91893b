// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <CGAL/Solid_reconstruction/Options.h>
#include <CGAL/Solid_reconstruction/Relaxation.h>

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// What an attempt may relax.
struct Liberties {
  double tolerance = 0;  // In the units of the input.
  bool flat_edges = false;
  bool ignores_line_types = false;
};

inline Relaxation to_relaxation(const Liberties& liberties) {
  Relaxation relaxation;
  relaxation.tolerance = liberties.tolerance;
  relaxation.flat_edges = liberties.flat_edges;
  relaxation.line_types_ignored = liberties.ignores_line_types;
  return relaxation;
}

inline Liberties liberties_of(const Relaxation& relaxation) {
  return {relaxation.tolerance, relaxation.flat_edges, relaxation.line_types_ignored};
}

inline bool may_choose_tolerance(const Options& options) {
  return !options.strict && !options.tolerance;
}

// Those that the options allow, in the order of the manual. Each has the given tolerance.
inline std::vector<Liberties> allowed_liberties(const Options& options, bool has_line_types) {
  std::vector<Liberties> allowed;
  for (const bool flat_edges : {false, true}) {
    if (flat_edges != options.flat_edges && (options.strict || options.flat_edges)) continue;
    allowed.push_back({options.tolerance.value_or(0), flat_edges});
    if (has_line_types && !options.strict)
      allowed.push_back({options.tolerance.value_or(0), flat_edges, true});
  }
  return allowed;
}

}  // namespace CGAL::Solid_reconstruction::internal
