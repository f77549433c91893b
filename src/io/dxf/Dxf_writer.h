// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <CGAL/Solid_reconstruction/Point.h>
#include <CGAL/Solid_reconstruction/Unit.h>

#include <algorithm>
#include <array>
#include <initializer_list>
#include <optional>
#include <string>
#include <utility>

namespace CGAL::Solid_reconstruction::internal {

// By their numbers in $INSUNITS.
constexpr std::array<std::optional<Unit>, 15> dxf_units{
    std::nullopt,     Unit::inch,   Unit::foot,      Unit::mile,       Unit::millimetre,
    Unit::centimetre, Unit::metre,  Unit::kilometre, Unit::microinch,  Unit::mil,
    Unit::yard,       std::nullopt, Unit::nanometre, Unit::micrometre, Unit::decimetre};

// Writes the group codes of a text DXF file.
class Dxf_writer {
public:
  void add(int code, const std::string& value) {
    text_.append(std::to_string(code)).append(1, '\n').append(value).append(1, '\n');
  }

  void add(int code, const Point& point) {
    add(code, to_decimal(point.x));
    add(code + 10, to_decimal(point.y));
    add(code + 20, to_decimal(point.z));
  }

  void add(std::initializer_list<std::pair<int, std::string>> pairs) {
    for (const auto& [code, value] : pairs) add(code, value);
  }

  // The whole section, if there is a unit to state.
  void add_header(std::optional<Unit> unit) {
    if (!unit) return;
    begin_section("HEADER");
    const auto code = std::find(dxf_units.begin(), dxf_units.end(), unit) - dxf_units.begin();
    add({{9, "$INSUNITS"}, {70, std::to_string(code)}, {0, "ENDSEC"}});
  }

  void begin_section(const char* name) {
    add(0, "SECTION");
    add(2, name);
  }

  // Ends the last section too.
  std::string finish() && {
    add(0, "ENDSEC");
    add(0, "EOF");
    return std::move(text_);
  }

private:
  std::string text_;
};

}  // namespace CGAL::Solid_reconstruction::internal
