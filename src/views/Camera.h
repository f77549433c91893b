// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "fitting/conversions.h"
#include "geometry/Box.h"
#include "geometry/Point_set.h"
#include "support/Monitor.h"

#include <CGAL/Solid_reconstruction/Views.h>

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

inline Point flat(const Drawn_point& p) { return {p.u, p.v, 0}; }

// A projection, ready for use. The *image* of a point is (u, v, depth).
class Camera {
public:
  explicit Camera(const Projection& projection);

  Point image(const Point& p) const;
  std::vector<Point> images(const Point_set& points, Monitor& monitor) const;
  Vector<Rational> preimage(const Point& image) const;

  const Vector<Rational>& towards_viewer() const { return rows_[2]; }
  // How the image changes with a step in space.
  Vector<Rational> image_of_step(const Vector<Rational>& step) const;

  // About how many times larger than in space a length is drawn.
  double magnification() const { return magnification_; }

private:
  std::array<Vector<Rational>, 3> rows_;
  std::array<Vector<Rational>, 3> inverse_columns_;
  Drawn_point offset_;
  double magnification_;
};

}  // namespace CGAL::Solid_reconstruction::internal
