// SPDX-License-Identifier: GPL-3.0-or-later
// Why a body has no flat pattern, and where.
#pragma once

#include "sheet_metal/Sheet_faces.h"
#include "support/Diagnostic_kind.h"

namespace CGAL::Solid_reconstruction::internal {

struct Sheet_fault {
  // The most telling first.
  enum class Kind : std::uint8_t { closed, closed_corner, doubly_curved, one_sided, uneven };

  Kind kind;
  Place place;
};

// The first few of the most telling kind.
std::vector<Diagnostic> describe(const Sheet_faces& solid, std::vector<Sheet_fault> faults,
                                 double thickness);

// Its message has the place between two texts.
Diagnostic diagnostic_at(const Sheet_faces& solid, Diagnostic_kind kind, const std::string& before,
                         const Place& place, const std::string& after);

// With so many digits as this share of it shows.
std::string length_as_text(double length, double share);

}  // namespace CGAL::Solid_reconstruction::internal
