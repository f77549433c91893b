// SPDX-License-Identifier: GPL-3.0-or-later
// A drawing against a solid. It knows nothing of how the solid was found.
#pragma once

#include "drawing/Drawing.h"
#include "support/Monitor.h"

#include <CGAL/Solid_reconstruction/Account.h>
#include <CGAL/Solid_reconstruction/Solid.h>

namespace CGAL::Solid_reconstruction::internal::verify {

struct Verification {
  Account account;
  double misfit;  // For choosing among drafts: about the length of the lines that differ, in
                  // millimetres of the paper.
  const drawing::View_layout* layout;
  std::vector<drawing::Oblique_view> pictorials =
      {};  // If they show a solid that is much like this one, and might mend it.
};

// Of a solid that has the axes of the layout. Both throw `Stopped`.
Verification verify(const drawing::Drawing& drawing, const drawing::View_layout& layout,
                    const Solid& solid, Monitor& monitor);

// Of one that may lie in any way, under whichever layout fits it best. If none does, each figure is
// looked for by itself.
Account verify_in_any_pose(const drawing::Drawing& drawing, const Solid& solid, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal::verify
