// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/Pen.h"

#include <algorithm>
#include <array>

namespace CGAL::Solid_reconstruction::internal {

Pen pen_of(const std::vector<Rational>& dashes) {
  if (dashes.empty()) return Pen::continuous;
  const auto [shortest, longest] = std::minmax_element(dashes.begin(), dashes.end());
  return *longest * 2 > *shortest * 3 ? Pen::dash_dot : Pen::dashed;
}

std::optional<Pen> pen_named(const std::string& name) {
  constexpr std::array<std::pair<const char*, Pen>, 14> words{{{"center", Pen::dash_dot},
                                                               {"centre", Pen::dash_dot},
                                                               {"dashdot", Pen::dash_dot},
                                                               {"phantom", Pen::dash_dot},
                                                               {"divide", Pen::dash_dot},
                                                               {"hidden", Pen::dashed},
                                                               {"dashed", Pen::dashed},
                                                               {"dimension", Pen::annotation},
                                                               {"defpoints", Pen::annotation},
                                                               {"annotation", Pen::annotation},
                                                               {"hatch", Pen::annotation},
                                                               {"title", Pen::annotation},
                                                               {"text", Pen::annotation},
                                                               {"border", Pen::annotation}}};
  if (name == "dim" || name == "dims") return Pen::annotation;
  for (const auto& [word, pen] : words) {
    const std::size_t at = name.find(word);
    if (at != std::string::npos && (at == 0 || name[at - 1] < 'a' || name[at - 1] > 'z'))
      return pen;
  }
  return std::nullopt;
}

}  // namespace CGAL::Solid_reconstruction::internal
