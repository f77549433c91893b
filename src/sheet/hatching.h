// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sheet/Layout.h"

namespace CGAL::Solid_reconstruction::internal::sheet {

// What the hatching of a view covers, within the outline that the view has come to have. Nothing if
// that is too little for a section. It has no depth.
std::optional<Cut> cut_of(const drawing::Drawn_view& view, const drawing::Sheet& sheet,
                          const std::vector<Path>& outline, const Options& options);

// A view may be broken open here and there, to show a hole. It is no section for that.
bool is_local(const Cut& cut, const drawing::Drawn_view& view);

}  // namespace CGAL::Solid_reconstruction::internal::sheet
