// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <CGAL/Solid_reconstruction/Sketch.h>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// How a line of a sheet or a sketch is drawn.
enum class Pen : std::uint8_t { continuous, dashed, dash_dot, annotation };

// From the lengths of the dashes of a pattern, without its gaps.
Pen pen_of(const std::vector<Rational>& dashes);

// What the lower-case name of a layer or a line type says, if anything.
std::optional<Pen> pen_named(const std::string& name);
std::optional<Line_role> role_named(const std::string& name);

// Whether it stands in the name, or its plural does, with no letter on either side.
bool has_word(const std::string& name, const std::string& word);

}  // namespace CGAL::Solid_reconstruction::internal
