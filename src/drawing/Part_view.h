// SPDX-License-Identifier: GPL-3.0-or-later
// A view without its paper: its lines have the sizes of the part, and no stretch is left out.
#pragma once

#include "drawing/Drawing.h"
#include "planar/Segment_index.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

// Its places have the middle of the part at the origin. The drawing must outlive it.
struct Part_view {
  struct Line {
    Path path;
    Role role;
  };

  // The layout is the one that has the view, if any has. A pictorial view has a scale that the
  // sheet does not tell.
  Part_view(const Drawing& drawing, const Placed_view& where, const View_layout* layout,
            std::optional<double> own_scale = {});

  Place to_view(const Place& on_sheet) const {
    return (figure->unbroken(on_sheet) - origin) * (1 / scale);
  }
  Place to_sheet(const Place& place) const { return figure->broken(place * scale + origin); }
  Path to_view(const Mark& mark) const;

  // Whether the item of a sheet belongs to it.
  bool has(std::size_t sheet_index, std::optional<std::size_t> view) const;

  Placed_view placed;
  const Sheet* sheet;
  const Drawn_view* figure;
  std::string name;
  Place origin;  // On the sheet.
  double scale;
  double millimetre;  // Of the paper.
  double tolerance;   // Within which two lines are one.
  Box box;
  std::vector<Line> lines;          // Visible, hidden and thin.
  std::vector<Line> implied;        // Those that a mirror, a detail or a helix stands for.
  std::vector<Line> plain_threads;  // They stand for helices. A solid may have either.
  std::vector<Line> others;  // The level lines of annotation that cross it. Some may hide an edge.
  std::vector<Line_segment> hatching;
  std::optional<double> cut;  // The height of the plane of a section, towards the viewer.
};

// Adds the halves that marks of symmetry stand for, and what only a detail shows.
void add_implied_lines(const View_layout* layout, Part_view& view);

void make_threads_plain(const Drawing& drawing, const View_layout& layout, Part_view& view);

// As it would be if the view were not broken. A line that runs into a break goes on to the middle
// of what is left out.
Path unbroken_path(const Mark& mark, const Drawn_view& view, const Gauge& gauge);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
