// SPDX-License-Identifier: GPL-3.0-or-later
// The codes within AutoCAD's text.
#pragma once

#include <string>

namespace CGAL::Solid_reconstruction::internal {

// Of TEXT: with `%%c`, `\U+2205` and the like as the signs that they stand for.
std::string plain_text(const std::string& text, const std::string& font);

// Of MTEXT: also without its formatting. Paragraphs end in `\n`, and a stack is written `1/2`.
std::string plain_paragraphs(const std::string& text, const std::string& font);

}  // namespace CGAL::Solid_reconstruction::internal
