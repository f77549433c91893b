// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "verify/lines.h"

namespace CGAL::Solid_reconstruction::internal::verify {

// Collects what differs, in words and with its place on the sheet.
class Differences {
public:
  // `shown` is the sheet with the front view.
  Differences(const drawing::Drawing& drawing, std::size_t shown)
      : drawing_(drawing), shown_(shown) {}

  // `index` is that of the view in its layout, or 0.
  void add(const Seen_view& seen, std::size_t index);
  // Of an item at that place. The message is `subject`, the place, and `rest`.
  void add(Diagnostic_kind kind, std::size_t sheet, const Place& at, const std::string& subject,
           const std::string& rest);
  // Of the whole part.
  void add(Diagnostic_kind kind, std::string message);

  // In millimetres of lines, with each other item counted as a line of some length.
  double misfit() const { return misfit_; }

  // Those of the whole part, then the items, then the longest lines.
  std::vector<Diagnostic> take() &&;

private:
  std::string place_text(std::size_t sheet, const Place& at) const;
  Point point_at(std::size_t sheet, const Place& at) const;

  const drawing::Drawing& drawing_;
  std::size_t shown_;
  std::vector<std::pair<double, Diagnostic>> all_;  // With their ranks.
  double misfit_ = 0;
};

}  // namespace CGAL::Solid_reconstruction::internal::verify
