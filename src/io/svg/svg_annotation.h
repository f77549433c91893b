// SPDX-License-Identifier: GPL-3.0-or-later
// What SVG shows besides strokes. The lines can do without it, so what is malformed is passed over.
#pragma once

#include "io/Content.h"
#include "io/svg/Svg_context.h"

namespace CGAL::Solid_reconstruction::internal {

// Of a property such as `font-size`, on the sheet.
double size_of(const Svg_context& context, const char* property, double usual);

// Of a `text` element.
void add_labels(const pugi::xml_node& node, const Svg_context& context, Content& content);

// Of a shape without a stroke.
void add_fill(std::string_view name, const Svg_context& context, Content& content);

// The markers at the ends of a path are taken for arrowheads.
void add_markers(const Svg_path& path, const Svg_context& context, Content& content);

}  // namespace CGAL::Solid_reconstruction::internal
