// SPDX-License-Identifier: GPL-3.0-or-later
// Building a part. Its features come as words, each with its chains and their sides:
//
//   extrusion|revolution|hole|chamfer|fillet NAME ADDS SIZE ORIGIN DIRECTION CHAINS
//   SIDES
//   line|arc|circle|spline COUNT POINT...
#pragma once

#include <CGAL/Solid_reconstruction/Part.h>

#include <TopoDS_Edge.hxx>
#include <TopoDS_Shape.hxx>
#include <gp_Pnt.hxx>

#include <istream>
#include <optional>

namespace fleshout::occt {

using CGAL::Solid_reconstruction::Part;

inline gp_Pnt point_of(const Part::Vector& own) { return {own[0], own[1], own[2]}; }
inline gp_Vec vector_of(const Part::Vector& own) { return {own[0], own[1], own[2]}; }

// These throw `std::runtime_error`, or Open CASCADE's `Standard_Failure`.
Part read_part(std::istream& text);
// It is valid. It lacks the features on which Open CASCADE fails, or for which no time is left.
TopoDS_Shape build(const Part& part, double seconds);

TopoDS_Edge edge_of(const Part::Side& side);

// What an extrusion or a revolution adds or cuts.
TopoDS_Shape tool_of(const Part::Feature& feature);

// The same, or what a chamfer or a fillet adds or cuts along each of its sides. Those that cannot
// be made are left out.
std::vector<TopoDS_Shape> tools_of(const Part::Feature& feature);

// By operations on the edges of the body. Nothing if it lacks an edge, or they fail. The features
// are all chamfers, or all fillets.
std::optional<TopoDS_Shape> with_edges_broken(const TopoDS_Shape& body,
                                              const std::vector<Part::Feature>& features,
                                              double size);

}  // namespace fleshout::occt
