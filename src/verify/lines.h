// SPDX-License-Identifier: GPL-3.0-or-later
// The lines of one view against those of the solid, both ways.
#pragma once

#include "support/Diagnostic_kind.h"
#include "verify/Drawn_lines.h"
#include "verify/Rendering.h"

#include <functional>

namespace CGAL::Solid_reconstruction::internal::verify {

struct Mismatch {
  enum class Kind : std::uint8_t {
    stray,
    drawn_visible,
    missing,
    missing_hidden,
    hatched_void,
    bare_cut
  };

  Kind kind;
  std::vector<Line_segment> pieces;  // In the view.
  double length;
  std::array<Face, 2> faces = {none<Face>, none<Face>};  // Of an edge that is missing.
};

// A view as the solid has it.
struct Seen_view {
  double misfit() const;           // The length of what differs, in millimetres of the paper.
  double share_differing() const;  // That length against all that is drawn.
  const drawing::Part_view& view() const { return drawn->view(); }

  const Drawn_lines* drawn;
  Sight sight;
  std::vector<Mismatch> mismatches = {};
  std::vector<Stroke> shown = {};          // The strokes of the solid that the view has.
  std::vector<Line_segment> picture = {};  // All that it should have.
};

// One of the renderings of which a view is put together.
struct Layer {
  using Area = std::function<bool(const Place&)>;

  const Rendering* rendering;
  Area is_allowed, is_required;  // Where its strokes may be drawn, and must be.
};

// Lines of the view for which `is_excused(path)` holds need not be edges.
Seen_view compare_lines(const Drawn_lines& drawn, const std::vector<Layer>& layers,
                        const Subject& subject,
                        const std::function<bool(const Path&)>& is_excused = {});

// Shifts it by no more than about `reach`, to lie best on the lines.
void align(Rendering& rendering, const Drawn_lines& drawn, double reach);

inline bool anywhere(const Place& /*place*/) { return true; }
inline bool nowhere(const Place& /*place*/) { return false; }

}  // namespace CGAL::Solid_reconstruction::internal::verify
