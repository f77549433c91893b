// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sweeps/choice/Puzzle.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// A set of cells with its cost, which is lowered by local changes.
class Labelling {
public:
  Labelling(const Puzzle& puzzle, Labels labels);

  const Labels& labels() const { return labels_; }
  double cost() const;
  std::size_t work() const { return work_; }

  void reset(Labels labels);

  // Returns what that has cost.
  double change(const std::vector<Cell>& cells);

  // Changes single cells while that pays.
  void descend();

  // Changes a cell though that does not pay, then those that mend what it broke, and keeps the
  // chain if it pays as a whole. Stops when no chain does, or after so much work.
  void follow_chains(std::size_t most_work);

private:
  // What a change would cost, or something above `bound` if it is more.
  float price_of(Cell cell, float bound);
  float flip(Cell cell);
  bool try_chain(Cell first);
  // Those whose change might lower a cost that the last change raised.
  void add_suspects(std::vector<Cell>& suspects);
  template <class Visit>
  void for_each_cell(Ray ray, Visit visit) const;

  const Puzzle& puzzle_;
  Labels labels_;
  Lists<Cell, Joint> joints_of_;
  Lists<Cell, Ray> rays_of_;
  Table<Joint, Shape> shapes_;
  Table<Joint, float> joint_costs_;
  Table<Ray, float> ray_costs_;
  Table<Cell, bool> is_locked_;
  Table<Cell, std::uint8_t> is_suspect_;
  std::vector<Shape> saved_;
  std::vector<Joint> dearer_joints_;
  std::vector<Ray> dearer_rays_;
  std::size_t work_ = 0;
};

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
