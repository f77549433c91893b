// SPDX-License-Identifier: GPL-3.0-or-later
// The frame of a STEP file (ISO 10303-21, application protocol 214) that holds one part.
#pragma once

#include <CGAL/Solid_reconstruction/Point.h>
#include <CGAL/Solid_reconstruction/Unit.h>

#include <string>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// Such as "#12".
using Reference = std::string;

std::string list_of(const std::vector<Reference>& references);
std::string real(double number);
std::string real(const Rational& number);

class Step_file {
public:
  explicit Step_file(const std::u32string& name);

  Reference add(const std::string& entity);

  // The accuracy is in the unit.
  std::string finish(const std::vector<Reference>& bodies, Unit unit, double accuracy) &&;

private:
  Reference add_length_unit(Unit unit);
  Reference add_context(Unit unit, double accuracy);
  void add_product(const Reference& shape);

  std::string title_, text_;
  std::size_t count_ = 0;
};

}  // namespace CGAL::Solid_reconstruction::internal
