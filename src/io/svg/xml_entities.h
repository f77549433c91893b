// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <string>

namespace CGAL::Solid_reconstruction::internal {

// The text with the entities that its DOCTYPE declares written out, which pugixml does not do.
// Lines keep their numbers. No other file is opened. Throws `Format_error`.
std::string expand_xml_entities(std::string text);

}  // namespace CGAL::Solid_reconstruction::internal
