// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "fitting/Surface.h"
#include "io/step/Step_file.h"

namespace CGAL::Solid_reconstruction::internal {

// Writes curves and surfaces that are in floating point as the entities of ISO 10303-42.
class Step_geometry {
public:
  // Coordinates are rounded to the precision, which spares them the noise of their last digits.
  Step_geometry(Step_file& file, double precision) : file_(file), precision_(precision) {}

  Reference point(const Place& place);

  // The whole of what the path is a piece of. It runs the same way.
  Reference curve(const Path& path);

  // It has the same normal, and reaches at least to the places of the border.
  Reference surface(const Surface& surface, const Places& border);

private:
  std::string size(double length) const;
  Reference direction(const Place& along);
  Reference placement(const Place& origin, const Place& axis, const Place& first);
  Reference spline(const B_spline& spline);
  Reference patch(const Patch& patch);
  Reference revolution(const Reference& profile, const Surface& surface);

  Step_file& file_;
  double precision_;
};

}  // namespace CGAL::Solid_reconstruction::internal
