// SPDX-License-Identifier: GPL-3.0-or-later
// The formats of views. Readers throw `Format_error`.
#pragma once

#include "geometry/numbers.h"
#include "io/Content.h"

#include <CGAL/Solid_reconstruction/Views.h>

#include <string>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

Views read_views_json(std::string bytes);
std::string write_views_json(const Views& views);

// The strokes, with y up, and the style of each. If layers are named, only theirs.
Content read_svg(std::string bytes, const std::vector<std::string>& layers);

// The lines are all on one sheet.
std::string write_dxf_sheet(const Sketch& sheet, const std::vector<Drawn_curve>& curves);
std::string write_svg_sheet(const Sketch& sheet, const std::vector<Drawn_curve>& curves);

// The name of the layer or group for such a line.
std::string layer_of(const Sketch::Line& line);

}  // namespace CGAL::Solid_reconstruction::internal
