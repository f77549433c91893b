// SPDX-License-Identifier: GPL-3.0-or-later
// What text says of a view, and of the whole sheet.
#pragma once

#include <functional>

#include "io/page/Page.h"

#include <CGAL/Solid_reconstruction/Sheet_reading.h>

namespace CGAL::Solid_reconstruction::internal::drawing {

// The words above or below a view.
struct Caption {
  enum class Kind : std::uint8_t { plain, section, detail, lettered, flat_pattern, pictorial };

  Kind kind =
      Kind::plain;  // A lettered one may be a detail, or a view in the direction of an arrow.
  std::string letter = {};
  std::optional<double> ratio = {};  // 2 for 2:1.
  std::optional<Side> side = {};
};

// Such as `SECTION A-A`, `B (2:1)`, `TOP VIEW` or `SCALE 2:1`.
std::optional<Caption> caption_in(std::string_view text);

struct Title {
  std::string number, material;
  std::vector<Unit> units;  // A template may name several.
  std::optional<double> ratio;
  std::optional<Projection_angle> angle;
};

// Whether a line runs between two places.
using Parting = std::function<bool(const Place&, const Place&)>;

// Adds what is not yet known, from the labels of one page that belong to no view and no dimension.
void read_title(const std::vector<Label>& labels, const Parting& are_parted, Title& title);

// In plain form, and without spaces.
std::string squeezed(std::string_view text);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
