// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <CGAL/Solid_reconstruction/Point.h>

#include <string>
#include <utility>

namespace CGAL::Solid_reconstruction::internal {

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
