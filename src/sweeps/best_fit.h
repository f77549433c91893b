// SPDX-License-Identifier: GPL-3.0-or-later
// The solid that fits a drawing best, whatever its faces, and whichever lines it leaves out.
#pragma once

#include "engine/attempts.h"
#include "sweeps/notes.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// How far the views are from those of the best solid.
enum class Agreement : std::uint8_t {
  full,     // But for conventions, and hidden lines if they may be left out.
  lenient,  // Also for line types, and lines that lie flat.

  repaired,  // Lines were added or dropped.
  none
};

struct Fitted {
  Result result;  // Null if no two views are at a right angle.
  Agreement agreement = Agreement::none;
  // The length of the lines that differ, as a share of those that are drawn. It is 1 if no solid
  // was found.
  double misfit = 1;
  bool has_read_all = false;  // No view slants, and they are not too intricate.
};

// It gives up on views that would take more than about `effort` pieces of curves. Throws `Stopped`.
Fitted best_fit(const Views& views, const Options& options, const Namer& name, std::size_t effort,
                Driver& driver);

// Only its misfit, for choosing among layouts.
double misfit_of(const Views& views, const Options& options, std::size_t effort, Driver& driver);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
