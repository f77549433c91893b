// SPDX-License-Identifier: GPL-3.0-or-later
// The views of one layout of a drawing.
#pragma once

#include "sheet/Layout.h"

namespace CGAL::Solid_reconstruction::internal::sheet {

// With the coordinates that the file has. No view may be broken.
Layout exact_layout(const drawing::Drawing& drawing, const drawing::View_layout& source,
                    const Options& options);

// With lines that were moved to agree with one another and with the dimensions, and with those that
// the notes imply.
Layout fitted_layout(const drawing::Drawing& drawing, const drawing::View_layout& source,
                     const Options& options);

// By how much the views differ on the size of the part, on the sheet.
double disagreement_of(const drawing::Drawing& drawing, const drawing::View_layout& source);

}  // namespace CGAL::Solid_reconstruction::internal::sheet
