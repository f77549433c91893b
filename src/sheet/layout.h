// SPDX-License-Identifier: GPL-3.0-or-later
// Finding the views among the lines of drawing sheets, and arranging views on one.
#pragma once

#include "sheet/crosses.h"

#include <CGAL/Solid_reconstruction/IO.h>
#include <CGAL/Solid_reconstruction/Options.h>

#include <functional>
#include <optional>

#include <string>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// All that is drawn on one sheet.
struct Sheet {
  Sheet(std::vector<Drawn_line> straight, std::vector<Drawn_curve> curved);

  std::size_t size() const { return lines.size() + curves.size(); }

  std::vector<Drawn_line> lines;
  std::vector<Drawn_curve> curves;
  std::vector<Drawn_line> outline;  // The lines, and the curves in a few pieces.
  std::vector<Drawn_line> centre_lines;
  std::vector<std::vector<Drawn_point>> hatched;
};

struct Layout {
  // Adds what the sheet has within the extent. The part then lies in the first octant, and touches
  // its three planes.
  void add_view(Side side, const Extent& extent, const Sheet& sheet, const Rational& slack);
  bool has_section() const;

  Views views;
  std::string description;
  std::size_t lines_left_out = 0;
  std::vector<Attempt_record> attempts = {};  // By which it was chosen.
  std::optional<double> misfit = {};          // If it was tried.
  std::optional<Projection_angle> angle = {};
  bool has_cutting_line = false;  // So its hatching is surely that of a section.
};

// Tries each, also with its hatching taken otherwise.
Layout best_of(const std::vector<Layout>& given, std::size_t usual, const Options& options);

// As `misfit_of` has it for views.
double misfit_of(const Layout& layout, const Options& options);

// Of the hatching of the sheet that is within the extent.
std::optional<Cut> cut_of(const Extent& extent, const Sheet& sheet, const Rational& slack);

// Where there is a choice, these reconstruct each to see which has a solid. They throw
// `Layout_error`.
Layout find_layout(const Sheet& sheet, std::optional<Projection_angle> angle,
                   const Options& options);
Layout find_layout(const std::vector<Sheet>& sheets, const std::vector<Side>& sides,
                   const Options& options);

// For a sheet that has one view, of a plate. Throws `Layout_error`.
Layout plate_layout(const Sheet& sheet, const Rational& thickness, const Options& options);

// For one that has only a profile about a centre line. Nothing if it has more, or no such line.
std::optional<Layout> turned_layout(const Sheet& sheet, const Options& options);

// Within which the lines of a sheet touch.
Rational slack_for(const std::vector<Drawn_line>& lines, const Options& options);

// What to add to the points of each view, and then of each section, so that none overlaps another.
// The standard views are put in third-angle layout, unless they are apart already.
std::vector<Drawn_point> arrange(const Views& views);

}  // namespace CGAL::Solid_reconstruction::internal
