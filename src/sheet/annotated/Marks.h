// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "fitting/Box_tree.h"
#include "sheet/annotated/Page.h"

#include <CGAL/Solid_reconstruction/Sheet_reading.h>

namespace CGAL::Solid_reconstruction::internal::annotated {

using Role = Sheet_reading::Role;

// A line, an arc or another curve of a page.
struct Mark {
  std::array<Place, 2> ends() const { return {path.at(0), path.at(1)}; }
  Place chord() const { return path.at(1) - path.at(0); }
  double size() const;  // Its length, roughly.
  bool is_arc() const { return path.kind() == Path::Kind::circle; }
  // Of a line along x or y: the other of these, which is the same all along it.
  std::optional<Axis> level_axis(double reach) const;

  Path path;
  std::size_t quill;
  Role role = Role::visible;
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
    search(place, reach, [&](std::size_t i) { is_found = is_found || test(i); });
    return is_found;
  }

private:
  std::vector<Mark> all_;
  std::vector<Box> boxes_;
  Box_tree tree_;
};

inline Place left_of(const Place& step) { return {{-step.at[1], step.at[0], 0}}; }

// 0 within it.
double distance_to(const Box& box, const Place& place);

}  // namespace CGAL::Solid_reconstruction::internal::annotated
