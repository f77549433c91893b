// SPDX-License-Identifier: GPL-3.0-or-later
// CGAL's own format for Nef polyhedra, which is exact.

#include "io/meshes/nef3.h"

#include <CGAL/Solid_reconstruction/to_nef.h>

#include <CGAL/IO/Nef_polyhedron_iostream_3.h>

#include <locale>
#include <sstream>

namespace CGAL::Solid_reconstruction::internal {

std::string write_nef3(const Solid& solid) {
  auto nef = to_nef(solid);
  std::ostringstream text;
  text.imbue(std::locale::classic());
  text << nef;
  return text.str();
}

}  // namespace CGAL::Solid_reconstruction::internal
