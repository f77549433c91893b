// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/Views.h>

namespace CGAL::Solid_reconstruction {

std::string to_string(Side side) {
  constexpr std::array names{"front", "top", "right", "back", "bottom", "left"};
  return names.at(static_cast<std::size_t>(side));
}

}  // namespace CGAL::Solid_reconstruction
