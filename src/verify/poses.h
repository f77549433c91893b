// SPDX-License-Identifier: GPL-3.0-or-later
// How a solid may lie on a drawing.
#pragma once

#include "verify/Rendering.h"

namespace CGAL::Solid_reconstruction::internal::verify {

// The middle and the axes of the part as it is drawn, in the coordinates of the solid.
struct Pose {
  Place way_of(const Place& own) const {
    return axes[0] * own.at[0] + axes[1] * own.at[1] + axes[2] * own.at[2];
  }
  Sight sight_of(const drawing::Frame& frame) const {
    return {way_of(frame.right),
            way_of(frame.up),
            middle,
            {},
            std::copysign(1.0, dot(cross(axes[0], axes[1]), axes[2]))};
  }

  std::array<Place, 3> axes;
  Place middle, size;
};

// That of a solid that has the axes of the drawing.
Pose upright_pose(const Body& body);

// Those in which its sizes are about as near to the drawn ones as in any. The upright one comes
// first, if it is among them. A drawn size of 0 is not known.
std::vector<Pose> poses_of(const Subject& subject, const Place& size,
                           const std::vector<const drawing::Part_view*>& views, bool mirrors);

// Whether it differs from its mirror image, however that is turned among the axes of the pose.
bool has_hand(const Body& body, const Pose& pose, double tolerance);

}  // namespace CGAL::Solid_reconstruction::internal::verify
