// SPDX-License-Identifier: GPL-3.0-or-later
// What is pressed into a flange, and is not unfolded.
#pragma once

#include "sheet_metal/Blank.h"

namespace CGAL::Solid_reconstruction::internal {

struct Formed_feature {
  Skins flange;
  std::vector<Face> faces;
  Region outline;  // In the coordinates of the flange, and clockwise.
  Region hole;     // The narrow end of a countersink; else empty.
  Vector<double> place;
};

// Those faults of the blank are formed features that lie within a flange, are joined to nothing
// else, and show in both of its skins. One that shows in just one is a change of thickness.
std::vector<Formed_feature> find_formed_features(const Stock& stock, const Blank& blank,
                                                 Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
