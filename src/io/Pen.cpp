// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/Pen.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {

Pen pen_of(const std::vector<Rational>& dashes) {
  if (dashes.empty()) return Pen::continuous;
  const auto [shortest, longest] = std::minmax_element(dashes.begin(), dashes.end());
  return *longest * 2 > *shortest * 3 ? Pen::dash_dot : Pen::dashed;
}

bool has_word(const std::string& name, const std::string& word) {
  const auto is_letter = [&](std::size_t at) {
    return at < name.size() && name[at] >= 'a' && name[at] <= 'z';
  };
  for (std::size_t at = name.find(word); at != std::string::npos; at = name.find(word, at + 1)) {
    const std::size_t end = at + word.size();
    if (!is_letter(at - 1) && (!is_letter(end) || (name[end] == 's' && !is_letter(end + 1))))
      return true;
  }
  return false;
}

std::optional<Pen> pen_named(const std::string& name) {
  // These have variants, such as "hiddenx2" and "centerline".
  for (const char* start : {"center", "centre", "dashdot", "phantom"}) {
    if (name.find(start) != std::string::npos) return Pen::dash_dot;
  }
  if (has_word(name, "divide") || has_word(name, "dividex")) return Pen::dash_dot;
  if (name.find("hidden") != std::string::npos || name.find("dashed") != std::string::npos)
    return Pen::dashed;
  for (const char* word : {"dim", "dimension", "dimensioning", "defpoints", "anno", "annotation",
                           "hatch", "hatching", "title", "titleblock", "text", "border"}) {
    if (has_word(name, word)) return Pen::annotation;
  }
  return std::nullopt;
}

std::optional<Line_role> role_named(const std::string& name) {
  if (has_word(name, "link")) return Line_role::link;
  if (has_word(name, "artificial")) return Line_role::artificial;
  if (has_word(name, "curve")) return Line_role::curve;
  return std::nullopt;
}

}  // namespace CGAL::Solid_reconstruction::internal
