// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "viewer/Scene.h"

#include <CGAL/Solid_reconstruction/IO.h>

namespace fleshout::viewer {

Chart chart_of(const SR::Sheet_reading& reading);

// An annotated sheet, with each stroke in the colour of what it was taken for. The views are named,
// and the solid is drawn over them.
Scene sheet_scene(const SR::Sheet_reading& reading, const SR::Views& views,
                  const std::vector<SR::Diagnostic>& marks, const std::optional<SR::Solid>& solid);

}  // namespace fleshout::viewer
