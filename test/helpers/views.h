// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <CGAL/Solid_reconstruction/check.h>

namespace CGAL::Solid_reconstruction::test {

// Front, top and right.
inline Views standard_views(const Mesh& mesh) {
  return derive_views(mesh, {projection_from(Side::front), projection_from(Side::top),
                             projection_from(Side::right)})
      .views;
}

}  // namespace CGAL::Solid_reconstruction::test
