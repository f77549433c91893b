// SPDX-License-Identifier: GPL-3.0-or-later
// The curved surfaces for which the facets of a solid stand.
#pragma once

#include "fitting/Curve_evaluator.h"
#include "solid/bodies.h"

#include <CGAL/Solid_reconstruction/Solid.h>

namespace CGAL::Solid_reconstruction::internal {

// As `Curved_surface`, in floating point and in the units of the input.
struct Round_surface {
  Curved_surface::Kind kind;
  Vector<double> origin, axis;
  double radius, slope;
  double noise = 0;  // How far rounding may have moved it.

  // From the axis to the place, at a right angle.
  Vector<double> spoke(const Vector<double>& place) const {
    return place - origin - axis * dot(place - origin, axis);
  }
  double radius_at(const Vector<double>& place) const {
    return radius + slope * dot(place - origin, axis);
  }
  bool is_true() const { return kind != Curved_surface::Kind::ruled; }
  bool is_coaxial_with(const Round_surface& other) const;
};

struct Facet_surfaces {
  Facet_surfaces(const Boundary& boundary, const Bodies& bodies);

  Table<Vertex, Vector<double>> places;                // In the units of the input.
  std::vector<std::optional<Ellipse>> shapes;          // Nothing for a spline.
  Table<Corner, std::optional<std::size_t>> curves;    // Among the shapes.
  Table<Face, Vector<double>> normals;                 // For each facet: outward, of length 1.
  Table<Face, std::optional<Round_surface>> surfaces;  // Likewise.
};

}  // namespace CGAL::Solid_reconstruction::internal
