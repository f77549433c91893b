// SPDX-License-Identifier: GPL-3.0-or-later
// Ways to tell solids apart, computed from their meshes alone.
#pragma once

#include <CGAL/Solid_reconstruction/Options.h>
#include <CGAL/Solid_reconstruction/Solutions.h>

#include <gtest/gtest.h>

#include <set>
#include <utility>
#include <vector>

namespace CGAL::Solid_reconstruction::test {

// The volume, and the integral of (x + 31 y + 997 z)^2.
using Signature = std::pair<Rational, Rational>;
Signature signature_of(const Mesh& mesh);

// Of all the solids, in their order. Each is checked as by `is_sound_answer()`.
std::vector<Signature> checked_signatures(const Wire_frame& wire_frame, const Solutions& solutions);

// Whether every side is used once in each direction, and the polygons at a point form one fan.
testing::AssertionResult is_manifold_by_index(const Mesh& mesh);

// Whether both meshes of the solid are manifold by index, have its volume, and pass `check()`.
testing::AssertionResult is_sound_answer(const Wire_frame& wire_frame, const Solid& solid);

// Expects exactly one solid, with this volume.
testing::AssertionResult has_one_solid(const Wire_frame& wire_frame, const Rational& volume,
                                       bool is_manifold);

// The options of the command: input with no solid is tried again with more liberties.
inline Options lenient() {
  Options options;
  options.strict = false;
  return options;
}

// Whether a diagnostic of that kind has that place.
testing::AssertionResult points_at(const std::vector<Diagnostic>& diagnostics,
                                   const std::string& kind, const Point& place);

std::set<std::string> kinds_of(const std::vector<Diagnostic>& diagnostics);

}  // namespace CGAL::Solid_reconstruction::test
