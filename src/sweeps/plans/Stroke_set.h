// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "fitting/Box_tree.h"
#include "sweeps/plans/Track.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// Strokes of one axis, to be searched.
class Stroke_set {
public:
  Stroke_set() = default;
  explicit Stroke_set(std::vector<Stroke> strokes);

  const std::vector<Stroke>& all() const { return strokes_; }
  const Stroke& operator[](std::size_t index) const { return strokes_[index]; }

  // Calls `visit(index)` for each whose box, with its slack, meets the box.
  template <class Visit>
  void search(const Box& box, Visit visit) const {
    tree_.search(box, visit);
  }

  // Likewise for each that is within its own slack, or the given one, of a place.
  template <class Visit>
  void search(const Place& place, double slack, Visit visit) const {
    tree_.search(Box{place, place}.widened(slack), [&](std::size_t i) {
      if (strokes_[i].is_near(place, std::max(slack, strokes_[i].slack()))) visit(i);
    });
  }

  // The same, for those that run in that direction there, or against it.
  template <class Visit>
  void search(const Place& place, const Place& direction, double slack, Visit visit) const {
    search(place, slack, [&](std::size_t i) {
      const Place seen = flattened(direction, strokes_[i].axis());
      if (std::abs(dot(strokes_[i].offset(place).normal, seen)) <=
          margin::along_stroke * length(seen))
        visit(i);
    });
  }

  // Add where the track passes through a wall, and where it passes the end of one.
  void cut_at_walls(const Track& track, std::vector<Track::Cut>& cuts) const;
  void cut_at_ends(const Track& track, std::vector<Track::Cut>& cuts) const;

private:
  std::vector<Stroke> strokes_;
  Box_tree tree_;
};

// Those that are on one line or arc, and touch or overlap, become one.
std::vector<Stroke> joined(std::vector<Stroke> strokes);

// Each rim of a wall is drawn as a spline of its own, or as several, and they differ a little. So
// those that lie all along longer splines are left out.
std::vector<Stroke> without_repeats(std::vector<Stroke> strokes);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
