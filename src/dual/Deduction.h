// SPDX-License-Identifier: GPL-3.0-or-later
// What follows for some candidate edges from what is known of others.
#pragma once

#include "dual/Candidates.h"

namespace CGAL::Solid_reconstruction::internal {

enum class Presence : std::uint8_t { open, present, absent };

// Two rules hold for every polyhedron: adjacent faces have an edge, and the border of a face is
// closed, so that an even number of its edges end at any point.
class Deduction {
public:
  explicit Deduction(const Candidates& candidates);

  Presence operator[](Edge edge) const { return presence_[edge]; }
  bool is_complete() const { return trail_.size() == presence_.size(); }

  // Whether no edge is present in one and absent in the other.
  bool agrees_with(const Deduction& other) const;

  // Each returns false at a contradiction. `assume()` then takes back all that it has done.
  bool begin();
  bool assume(const std::vector<std::pair<Edge, Presence>>& assumptions);
  // Tries each open edge both ways, and keeps the one way that is possible.
  bool probe(Monitor& monitor);

  // The edges of the rule that failed last.
  Span<const Edge> conflict() const { return conflict_; }

private:
  struct Tally {
    std::size_t open = 0, present = 0;
  };

  void set(Edge edge, Presence presence);
  void take_back(std::size_t size);
  bool settle(Span<const Edge> edges, Tally tally, bool lacks_one);
  bool examine(Adjacency arc);
  bool examine(Face_corner corner);
  bool propagate(std::size_t from);
  bool is_possible(Edge edge, Presence presence);

  const Candidates* candidates_;
  Table<Edge, Presence> presence_;
  Table<Adjacency, Tally> on_line_;
  Table<Face_corner, Tally> at_corner_;
  std::vector<Edge> trail_;
  Span<const Edge> conflict_{nullptr, nullptr};
  std::size_t work_ = 0;
};

}  // namespace CGAL::Solid_reconstruction::internal
