// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/Unit.h>

#include <algorithm>
#include <array>
#include <string>

namespace CGAL::Solid_reconstruction {
namespace {

struct Entry {
  std::string_view symbol, name, other_name;
  double millimetres;
};

// In the order of the enumeration.
constexpr std::array<Entry, 13> entries{{{"nm", "nanometre", "nanometer", 1e-6},
                                         {"um", "micrometre", "micrometer", 1e-3},
                                         {"mm", "millimetre", "millimeter", 1},
                                         {"cm", "centimetre", "centimeter", 10},
                                         {"dm", "decimetre", "decimeter", 100},
                                         {"m", "metre", "meter", 1e3},
                                         {"km", "kilometre", "kilometer", 1e6},
                                         {"uin", "microinch", "microinches", 25.4e-6},
                                         {"mil", "thou", "mils", 25.4e-3},
                                         {"in", "inch", "inches", 25.4},
                                         {"ft", "foot", "feet", 304.8},
                                         {"yd", "yard", "yards", 914.4},
                                         {"mi", "mile", "miles", 1609344}}};

}  // namespace

std::string_view to_string(Unit unit) { return entries.at(static_cast<std::size_t>(unit)).symbol; }

double millimetres(Unit unit) { return entries.at(static_cast<std::size_t>(unit)).millimetres; }

std::optional<Unit> parse_unit(std::string_view text) {
  const auto is_text = [&](std::string_view name) {
    return std::equal(name.begin(), name.end(), text.begin(), text.end(),
                      [](char a, char b) { return a == b || a - 'a' + 'A' == b; });
  };
  for (std::size_t i = 0; i < entries.size(); ++i) {
    if (is_text(entries[i].symbol) || is_text(entries[i].name) || is_text(entries[i].other_name))
      return static_cast<Unit>(i);
  }
  return std::nullopt;
}

}  // namespace CGAL::Solid_reconstruction
