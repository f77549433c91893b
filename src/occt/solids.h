// SPDX-License-Identifier: GPL-3.0-or-later
// The faces of solids, in these items. A CURVE is `line`, or an `arc` or a `spline` as for an edge.
//
//   solid
//   vertex X Y Z                 They and the sides are numbered from 1 in each solid.
//   side FROM TO CURVE
//   shell outer|cavity
//   face POINT NORMAL SURFACE    A point of the surface, and the way out of the material there.
//   darts SIDE...                The face is on their left, seen from outside.
//                                A side that is run backward is negative.
//   loose COUNT                  Edges that are in no solid.
//   unknown                      A solid that cannot be described.
//
// A SURFACE is one of:
//
//   plane ORIGIN AXIS
//   cylinder|sphere ORIGIN AXIS RADIUS
//   cone ORIGIN AXIS RADIUS ANGLE
//   torus ORIGIN AXIS RADIUS TUBE
//   extrusion|revolution ORIGIN AXIS CURVE
//   patch DEGREE COUNT KNOTS, the same for v, then X Y Z WEIGHT for each control point
#pragma once

#include "occt/Edge_printer.h"

namespace fleshout::occt {

void print_solids(const TopoDS_Shape& shape, const Edge_printer& print);

}  // namespace fleshout::occt
