// SPDX-License-Identifier: GPL-3.0-or-later
// What is pressed into a sheet, or fused to it, and is not unfolded.
#pragma once

#include "sheet_metal/insets.h"

namespace CGAL::Solid_reconstruction::internal {

// Its loops are in the flat pattern, and clockwise.
struct Formed_feature {
  std::vector<Region> marks, holes;
  std::vector<std::size_t> loops;  // Those of the blank that it fills.
  Place place;
  bool has_slit;  // It is open, but not as seen from above.
};

// Those insets are formed features that are no mere cuts, lie within the blank, and show in both of
// its skins. One that shows in just one is a change of thickness. They are taken from the list.
std::vector<Formed_feature> take_formed_features(const Stock& stock, const Blank& blank,
                                                 std::vector<Inset>& insets, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
