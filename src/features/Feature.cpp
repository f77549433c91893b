// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/Feature.h"

namespace CGAL::Solid_reconstruction::internal::features {

Box reach_of(const Feature& feature) {
  const Box flat = box_of(feature.profile);
  if (feature.kind == Feature::Kind::slanted_bore)
    return box_of({feature.slant.at(flat.low, {}), feature.slant.at(flat.high, {})})
        .widened(flat.high.at[0]);
  if (feature.kind == Feature::Kind::slanted_cut) {
    Box box;
    for (const Place& corner : corners_of(flat)) {
      for (const double height : feature.heights) box.add(feature.lifted(corner, height));
    }
    return box;
  }
  if (feature.is_turned()) {
    const Box around = Box{feature.centre, feature.centre}.widened(flat.high.at[0]);
    return {in_space(feature.axis, around.low, flat.low.at[1]),
            in_space(feature.axis, around.high, flat.high.at[1])};
  }
  const auto [low, high] = std::minmax(feature.heights[0], feature.heights[1]);
  const Box wide = flat.widened(feature.kind == Feature::Kind::rim ? 2 * (high - low) : 0);
  return {in_space(feature.axis, wide.low, low), in_space(feature.axis, wide.high, high)};
}

}  // namespace CGAL::Solid_reconstruction::internal::features
