// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "drawing/Blank.h"
#include "verify/Subject.h"

#include <CGAL/Solid_reconstruction/Account.h>

namespace CGAL::Solid_reconstruction::internal::verify {

// For a drawing whose only view is a flat pattern: the solid is unfolded, and compared with that.
Account verify_blank(const drawing::Drawing& drawing, const drawing::Blank& blank,
                     const Subject& subject);

}  // namespace CGAL::Solid_reconstruction::internal::verify
