// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "drawing/tolerances.h"
#include "fitting/Box_tree.h"
#include "io/page/Page.h"

#include <CGAL/Solid_reconstruction/Sheet_reading.h>

namespace CGAL::Solid_reconstruction::internal::drawing {

using Role = Sheet_reading::Role;

// The sizes against which strokes are judged, in the units of the page.
struct Gauge {
  Box box;
  double millimetre;
  double grid;
  double reach;  // Within which lines meet.
};

// The tolerance, if any, is the user's.
Gauge gauge_of(const Page& page, std::optional<double> given_tolerance);

// A line, an arc or another curve of a page.
struct Mark {
  std::array<Place, 2> ends() const { return {path.at(0), path.at(1)}; }
  Place chord() const { return path.at(1) - path.at(0); }
  double size() const;  // Its length, roughly.
  bool is_arc() const { return path.kind() == Path::Kind::circle; }
  bool is_edge() const { return role == Role::visible || role == Role::hidden; }
  // Of a line along x or y: the other of these, which is the same all along it.
  std::optional<Axis> level_axis(double reach) const;

  Path path;
  std::size_t style;
  Role role = Role::visible;
  std::optional<std::size_t> exact = {};  // Among the exact lines of the page, or its exact curves.
};

// Their roles may change, but not their paths.
class Marks {
public:
  explicit Marks(std::vector<Mark> marks);

  std::size_t size() const { return all_.size(); }
  Mark& operator[](std::size_t index) { return all_[index]; }
  const Mark& operator[](std::size_t index) const { return all_[index]; }
  auto begin() { return all_.begin(); }
  auto end() { return all_.end(); }
  auto begin() const { return all_.begin(); }
  auto end() const { return all_.end(); }
  const Box& box_of(std::size_t index) const { return boxes_[index]; }

  // Calls `visit(index)` for each whose box meets the box.
  template <class Visit>
  void search(const Box& box, Visit visit) const {
    tree_.search(box, visit);
  }

  // Likewise for each that passes within reach of the place.
  template <class Visit>
  void search(const Place& place, double reach, Visit visit) const {
    tree_.search(Box{place, place}.widened(reach), [&](std::size_t i) {
      if (all_[i].path.foot_of(place).distance <= reach) visit(i);
    });
  }

  template <class Test>
  bool has_any(const Place& place, double reach, Test test) const {
    bool is_found = false;
    const Box box = Box{place, place}.widened(reach);
    tree_.search([&](const Box& own) { return !is_found && own.overlaps(box); },
                 [&](std::size_t i) {
                   is_found = test(i) && all_[i].path.foot_of(place).distance <= reach;
                 });
    return is_found;
  }

private:
  std::vector<Mark> all_;
  std::vector<Box> boxes_;
  Box_tree tree_;
};

// Of the traces of a page, and of its fills that are as thin as lines. Dashes that are drawn one by
// one become one mark. Roles are as the line types say. Adds styles to the page.
Marks marks_of(Page& page, const Gauge& gauge);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
