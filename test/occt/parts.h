// SPDX-License-Identifier: GPL-3.0-or-later
// Curved parts that Open CASCADE models, and its verdict on what we write.
#pragma once

#include "helpers/shapes.h"

#include <TopoDS_Shape.hxx>

#include <CGAL/Solid_reconstruction/IO.h>

#include <set>

namespace CGAL::Solid_reconstruction::test {

struct Measures {
  bool is_valid;
  double volume, area;  // In millimetres.
  int solids, shells, faces;
  std::set<int> surfaces;  // Its kinds, as `GeomAbs_SurfaceType`.
};

Measures measures_of(const TopoDS_Shape& shape);

// Through a STEP file.
Measures read_back(const Solid& solid, Unit unit = Unit::millimetre);

// As we read it from a file with that name, which is STEP or IGES.
Wire_frame_file as_read(const TopoDS_Shape& shape, const std::string& name);

// Only its edges.
Wire_frame wire_frame_of(const TopoDS_Shape& shape);

// With 36 sides to a circle, and at least four to any curve.
Wire_frame as_polylines(const TopoDS_Shape& shape);

// A block or a shaft with holes, pockets, bosses, dimples, fillets and chamfers, at some angle. It
// is one valid solid.
TopoDS_Shape random_curved_part(Random& random);

}  // namespace CGAL::Solid_reconstruction::test
