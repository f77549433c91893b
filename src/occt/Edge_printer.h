// SPDX-License-Identifier: GPL-3.0-or-later
// The output of `fleshout-occt`, one item to a line:
//
//   unit SYMBOL
//   edge ENTITY X Y Z X Y Z
//   arc ENTITY CENTRE FIRST SECOND START SWEEP
//   spline ENTITY DEGREE COUNT, then X Y Z WEIGHT for each control point, then the knots
//   surface X Y Z KIND OF SURFACE, for a face that its edges may not fix
//   ignored KIND OF THING
//   error MESSAGE, or else: end
//
// `solids.h` has the items that describe faces.
#pragma once

#include <CGAL/Solid_reconstruction/Unit.h>

#include <TopoDS_Edge.hxx>
#include <TopoDS_Shape.hxx>
#include <gp_Pnt.hxx>

#include <cstdio>
#include <functional>
#include <string>

namespace fleshout::occt {

using CGAL::Solid_reconstruction::Unit;

class Edge_printer {
public:
  explicit Edge_printer(std::FILE* out) : out_(out) {}

  void line(std::string text) const;
  void unit(Unit unit) const { line("unit " + std::string(to_string(unit))); }
  void ignored(const std::string& kind) const { line("ignored " + kind); }
  void segment(int entity, const gp_Pnt& from, const gp_Pnt& to) const;

  // Its edges, and its solids.
  void shape(const TopoDS_Shape& shape,
             const std::function<int(const TopoDS_Edge&)>& entity_of) const;

private:
  void edge(int entity, const TopoDS_Edge& edge) const;
  void unsupported_faces(const TopoDS_Shape& shape) const;

  std::FILE* out_;
};

// These throw `std::runtime_error`, or Open CASCADE's `Standard_Failure`.
void print_step(const char* path, const Edge_printer& print);
void check_step();  // On standard input. It throws unless that has solids, and all are valid.
void print_iges(const char* path, const Edge_printer& print);

}  // namespace fleshout::occt
