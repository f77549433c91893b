// SPDX-License-Identifier: GPL-3.0-or-later
// A wire frame with its diagnostics marked on it, one source file for each format.
#pragma once

#include <CGAL/Solid_reconstruction/Diagnostic.h>
#include <CGAL/Solid_reconstruction/Wire_frame.h>

#include <string>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

struct Explanation {
  const Wire_frame& wire_frame;
  const std::vector<Diagnostic>& diagnostics;

  // A size for marks that suits the wire frame: a power of ten, or twice or five times one.
  Rational mark_size() const;

  // The places of a diagnostic that its edges do not show already.
  static std::vector<Point> spots(const Diagnostic& diagnostic);
};

std::string escaped_for_svg(const std::string& text);
// In lines that fit the width of a picture.
std::vector<std::string> wrapped_for_svg(std::string text);

std::string explain_as_obj(const Explanation& explanation);
std::string explain_as_dxf(const Explanation& explanation);
std::string explain_as_svg(const Explanation& explanation);

}  // namespace CGAL::Solid_reconstruction::internal
