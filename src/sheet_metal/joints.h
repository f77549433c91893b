// SPDX-License-Identifier: GPL-3.0-or-later
// Where the sheet goes on beyond the edge of a plate.
#pragma once

#include "sheet_metal/Plate.h"

namespace CGAL::Solid_reconstruction::internal {

struct Joint {
  Corner side;                         // Of a skin of the plate; the inner one at a sharp bend.
  Corner behind;                       // Of the other skin. It runs the other way.
  std::array<Vector<double>, 2> ends;  // On `side`, with the plate on the left as seen from above.
  Skins next;
  double angle = 0;            // Of a sharp bend, in radians. Else the two plates are tangent.
  bool is_up = false;          // Of a sharp bend.
  Face rounding = none<Face>;  // The outside of a bend that is sharp only on its inside.
};

// At a joint both skins go on: smoothly, or one round a concave edge and the other round the convex
// one behind it. All other edges are those of the rim.
std::vector<Joint> find_joints(const Stock& stock, const Plate& plate);

}  // namespace CGAL::Solid_reconstruction::internal
