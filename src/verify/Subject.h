// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "drawing/Part_view.h"
#include "verify/holes.h"

#include <CGAL/Solid_reconstruction/Account.h>

namespace CGAL::Solid_reconstruction::internal::verify {

// The solid that is compared with a drawing, with all that does not depend on how it is placed.
struct Subject {
  Subject(const drawing::Drawing& drawing, const Solid& given);

  Solid solid;
  Body body;
  std::vector<Hole> holes;
  // A thread may be modelled at either of its diameters. This is how far the other is from each
  // face.
  Table<Face, double> thread_depths;
  // Else it is a maker's, and facets of it that cross say nothing of the drawing.
  bool is_ours = false;
};

// With its size, its volume and its holes, and no verdict yet. The threads are for the first holes.
Account account_of(const Subject& subject, const Place& size,
                   const std::vector<std::string>& threads);

// Such as `hole3`.
std::string name_of_hole(std::size_t index);

// Whether a cylinder may stand for the thread. `millimetre` is a true one.
bool may_be_thread(double diameter, const drawing::Thread& thread, double millimetre);

// A true millimetre, in the unit of the drawing.
double millimetre_of(const drawing::Drawing& drawing);

}  // namespace CGAL::Solid_reconstruction::internal::verify
