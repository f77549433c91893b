// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "curved/mesh_solid.h"
#include "sweeps/choice/exhaustive.h"
#include "sweeps/redraw/differences.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// A solid, and how its drawing differs from the views.
struct Candidate {
  double length_of(std::initializer_list<Difference::Kind> kinds) const;

  const Brep& brep() const;

  Labels labels;
  Meshed_solid meshed;
  std::vector<Difference> differences;
};

// The cells of one reading of the views, and the set of them that fits best.
class Fit {
public:
  // The drawings must outlive it. It gives up on more pieces of curves than `most_pieces`. Throws
  // `Stopped`.
  Fit(const Drawings& drawings, Lacking lacking, const Options& options, std::size_t most_pieces,
      Monitor& monitor);

  // Nothing if the views are too intricate, or the faces of the best cells do not close.
  const std::optional<Candidate>& best() const { return best_; }
  std::size_t size() const {
    return joints_ ? joints_->courses.size() : std::numeric_limits<std::uint32_t>::max();
  }
  bool is_too_intricate() const { return !joints_; }
  const Places& open_places() const { return open_; }  // In the frame of the drawings.

  Rivals rivals(std::size_t most, Monitor& monitor) const {
    return find_rivals(evidence_.puzzle, partings_, best_->labels, most, monitor);
  }

  // Whether the cells are on the right side of the points of the options.
  bool meets_points(const Labels& labels) const;

  // A point of the largest cell that only one of two sets has, and whether that is the first.
  std::optional<std::pair<Point, bool>> point_between(const Labels& a, const Labels& b) const;

  std::optional<Candidate> candidate_for(Labels labels, Monitor& monitor);

private:
  Cell cell_at(const Point& point) const;
  void close(Labels labels, std::size_t rounds, Monitor& monitor);
  std::optional<Joint> shortest_edge_at(const Place& place, const Labels& labels) const;

  const Drawings& drawings_;
  Options options_;
  Partition partition_;
  std::optional<Joints> joints_;
  Evidence evidence_;
  std::vector<Parting> partings_;
  std::optional<Candidate> best_;
  Places open_;
};

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
