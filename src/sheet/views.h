// SPDX-License-Identifier: GPL-3.0-or-later
// The views of one layout of a drawing.
#pragma once

#include "sheet/Layout.h"

namespace CGAL::Solid_reconstruction::internal::sheet {

// With the coordinates that the file has. No view may be broken.
Layout exact_layout(const drawing::Drawing& drawing, const drawing::View_layout& source,
                    const Options& options);

// With the middles of the views in line, since those of a print are rounded, and with no break.
Layout centred_layout(const drawing::Drawing& drawing, const drawing::View_layout& source,
                      const Options& options);

}  // namespace CGAL::Solid_reconstruction::internal::sheet
