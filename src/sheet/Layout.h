// SPDX-License-Identifier: GPL-3.0-or-later
// From a drawing, as it was read, to the views that the solver takes.
#pragma once

#include "drawing/Drawing.h"

#include <CGAL/Solid_reconstruction/IO.h>
#include <CGAL/Solid_reconstruction/Options.h>

namespace CGAL::Solid_reconstruction::internal::sheet {

using drawing::Frame;
using drawing::Mark;
using drawing::Marks;
using drawing::Role;

// The views cannot be found, or not with confidence.
class Layout_error : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

// Its views keep the coordinates of the sheet, and their projections have its scale. The part lies
// in the first octant, and touches its three planes.
struct Layout {
  const drawing::View_layout* source;
  Views views = {};
  std::string description = {};
  std::vector<Attempt_record> attempts = {};  // By which it was chosen.
  std::optional<double> misfit = {};          // If it was tried.
};

// Empty if it has some that can be solved.
std::string why_no_views(const drawing::Drawing& drawing);

// The first that the drawing lists. Throws `Layout_error` and `Stopped`.
Layout likeliest_layout(const drawing::Drawing& drawing, const Options& options);

// Where the drawing leaves a choice, this reconstructs each to see which has a solid. Throws
// `Layout_error` and `Stopped`.
Layout choose_layout(const drawing::Drawing& drawing, const Options& options);

}  // namespace CGAL::Solid_reconstruction::internal::sheet
