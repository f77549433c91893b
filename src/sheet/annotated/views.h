// SPDX-License-Identifier: GPL-3.0-or-later
// From the figures of a sheet to views.
#pragma once

#include "sheet/annotated/callouts.h"
#include "sheet/annotated/holes.h"
#include "sheet/annotated/scale.h"
#include "sheet/layout.h"

namespace CGAL::Solid_reconstruction::internal::annotated {

// Whether a dimension runs along x or y, and keeps within the extent of a box in that direction.
enum class Reach : std::uint8_t { within, beyond, slanting };
Reach level_within(const Dimension& dimension, const Box& box, const Gauge& gauge);

// The views keep the coordinates of the sheet, and their projections have its scale.
class View_maker {
public:
  View_maker(const Page& page, const Marks& marks, const std::vector<Callout>& callouts,
             const Gauge& gauge, const Scale& scale, const Options& options)
      : page_(page),
        marks_(marks),
        callouts_(callouts),
        gauge_(gauge),
        scale_(scale),
        options_(options) {}

  Layout several(const Arrangement& arrangement) const;
  // These have one view. The axis is one of the sheet, and the thickness is in the unit of the
  // part.
  Layout turned(const Arrangement& arrangement, Axis axis) const;
  Layout plate(const Arrangement& arrangement, double thickness) const;

private:
  std::vector<Mark> marks_in(const Figure& figure) const;
  bool is_thread(const Mark& mark) const;
  bool ends_thread(const Mark& mark) const;
  std::vector<Span_of_part> spans_in(const Arrangement& arrangement) const;
  std::optional<double> thread_on_page(const Hole_note& note) const;
  std::vector<Noted_hole> holes_in(const Arrangement& arrangement) const;

  // Makes them agree, and returns the lines that the notes add to each.
  std::vector<Centred_view> complete(std::vector<Centred_view>& views,
                                     const Arrangement& arrangement, double grid) const;
  std::optional<Cut> cut_of(const Placed_figure& placed, const std::vector<Mark>& marks,
                            const Place& size) const;
  // `made` are views that the sheet does not have. Their lines are of unknown type.
  Layout layout_of(const Arrangement& arrangement, std::vector<Centred_view> made) const;

  const Page& page_;
  const Marks& marks_;
  const std::vector<Callout>& callouts_;
  const Gauge& gauge_;
  const Scale& scale_;
  const Options& options_;
};

}  // namespace CGAL::Solid_reconstruction::internal::annotated
