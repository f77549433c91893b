// SPDX-License-Identifier: GPL-3.0-or-later
// The scales that dimensions agree on.
#pragma once

#include "drawing/Drawing.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

// A length on the sheet, and a size that may be written for it.
struct Measurement {
  std::size_t text;  // Each text counts once.
  double drawn;
  double precision;  // Of that.
  Size size;
  double weight = 1;
};

// The sizes that a note may give for the span of a line.
std::vector<Size> spans_in(const Note& note);

// A size in that unit. One without a unit of its own is in `plain`.
double value_in(Unit unit, const Size& size, Unit plain);

// Lengths on the sheet for each written unit.
class Scale {
public:
  Scale(double factor, Unit unit) : factor_(factor), unit_(unit) {}

  double factor() const { return factor_; }
  Unit unit() const { return unit_; }
  // The value that it then has, which settles whether `1,600` is 1.6.
  std::optional<double> agreeing_value(const Measurement& own) const;
  bool fits(const Measurement& own) const { return agreeing_value(own).has_value(); }

private:
  double factor_;
  Unit unit_;
};

struct Supported_scale {
  Scale scale;
  std::size_t count;  // Of the texts that agree.
};

// Whether a drafter would choose it, as 2 for 2:1.
bool is_usual(double ratio);

// The scale with which most texts agree, then that of most others, and so on. `millimetre` is the
// length of one on the sheet, which makes the usual scales known.
std::vector<Supported_scale> supported_scales(std::vector<Measurement> all, Unit unit,
                                              double millimetre);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
