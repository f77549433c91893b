// SPDX-License-Identifier: GPL-3.0-or-later
// The lowest level of DXF: pairs of a group code and a value, gathered into records.
#pragma once

#include <CGAL/Solid_reconstruction/Point.h>

#include <cstddef>
#include <string>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

struct Dxf_pair {
  int code;
  std::string value;  // As text, also if the file is binary.
  std::size_t line;   // Of the value, or 0 if the file is binary.

  // These throw `Format_error`.
  Rational number() const;
  long integer() const;
};

// An entity, a table entry, or the start or end of a section: from one group 0 to the next.
struct Dxf_record {
  std::string type;
  std::size_t line;
  std::vector<Dxf_pair> pairs;

  const Dxf_pair* find(int code) const;
  std::string text(int code, const std::string& fallback = "") const;
  Rational number(int code, const Rational& fallback = 0) const;
  long integer(int code, long fallback = 0) const;
  bool has_flag(long flag) const { return (integer(70) & flag) != 0; }

  [[noreturn]] void fail(const std::string& reason) const;
};

// Up to the end of the file's last section. Throws `Format_error`.
std::vector<Dxf_record> read_dxf_records(std::string bytes);

}  // namespace CGAL::Solid_reconstruction::internal
