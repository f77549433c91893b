// SPDX-License-Identifier: GPL-3.0-or-later
// Which figures of a sheet are views, and from where.
#pragma once

#include "sheet/annotated/arrows.h"
#include "sheet/annotated/figures.h"

namespace CGAL::Solid_reconstruction::internal::annotated {

// The directions in space, along its axes, that a view has to the right and up.
struct Frame {
  Place towards() const { return cross(right, up); }
  Place to_space(const Place& step) const { return right * step[Axis::x] + up * step[Axis::y]; }
  Place to_sheet(const Place& step) const { return {{dot(step, right), dot(step, up), 0}}; }
  bool operator==(const Frame& other) const {
    return right.at == other.right.at && up.at == other.up.at;
  }

  Place right, up;
};

// Of a direction along one.
inline Axis axis_of(const Place& direction) {
  return direction[Axis::x] != 0 ? Axis::x : direction[Axis::y] != 0 ? Axis::y : Axis::z;
}

// The line, with an arrow and a letter at each end, that shows where a section is cut.
struct Cutting_line {
  std::string letter;
  std::array<Place, 2> ends;
  Place way;  // Of sight.
};

struct Placed_figure {
  const Figure* figure;
  Frame frame;
  std::optional<Place> cut = {};  // A point of the plane of a section, from the middle of the part.
  std::string letter = {};
};

struct Arrangement {
  double area() const;
  double disagreement() const;  // Of the views on the size.

  std::vector<Placed_figure> views;  // The front first.
  Place size{};                      // Of the part, in the units of the page.
  std::size_t misplaced = 0;         // Sections that are on the wrong side for the angle.
};

std::vector<Cutting_line> find_cutting_lines(const std::vector<Arrow>& arrows, const Page& page,
                                             const Marks& marks, const Gauge& gauge);

// The largest set of figures that are in line with one another, and agree on the size of the part,
// with its sections wherever they are. It is empty unless two look from different directions.
Arrangement arrange(const std::vector<Figure>& figures, const std::vector<Cutting_line>& cuts,
                    Projection_angle angle, const Page& page, const Gauge& gauge);

}  // namespace CGAL::Solid_reconstruction::internal::annotated
