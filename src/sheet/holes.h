// SPDX-License-Identifier: GPL-3.0-or-later
// Drawing what the notes say of holes and threads, so that the fit need read no text.
#pragma once

#include "sheet/agreement.h"

namespace CGAL::Solid_reconstruction::internal::sheet {

// What the solver can use of a note. Its lengths are those of the page.
struct Hole_note {
  struct Bore {
    std::optional<double> diameter, depth;
    bool is_through;
    bool is_far;  // It begins on the face that the view does not show.
  };

  std::vector<Bore> bores;
  std::optional<double> thread;  // Its outer diameter.
};

// For a page on which the unit of the note, and a millimetre, have these lengths.
Hole_note hole_of(const drawing::Note& note, double unit, double millimetre);

// The circles about one centre of a view, and the note that points at them.
struct Noted_hole {
  std::size_t view;
  Place centre;
  Hole_note note;
};

// A note also holds for each hole of its view that has the same circles, and no note of its own.
std::vector<Noted_hole> with_like_holes(std::vector<Noted_hole> holes,
                                        const std::vector<Centred_view>& views, double reach);

// Gives each thread the three-quarter circle by which the fit knows it: to a hole that has a note
// and no such circle, and in place of a dashed circle that has the size of any of `threads`.
void draw_threads(const std::vector<Noted_hole>& holes, const std::vector<double>& threads,
                  std::vector<Centred_view>& views, double reach);

// The hidden lines that show the depths, for a view from the side, unless some view has them. A
// depth is counted from the outline of the part. Empty marks for the other views.
std::vector<Centred_view> draw_depths(const std::vector<Noted_hole>& holes,
                                      const std::vector<Centred_view>& views, double reach);

}  // namespace CGAL::Solid_reconstruction::internal::sheet
