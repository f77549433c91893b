// SPDX-License-Identifier: GPL-3.0-or-later
// The paper's depth-first search with properties (DFSP), for the cycles through one edge.
#pragma once

#include "sketch/Face_set.h"

#include <optional>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

class Cycle_search {
public:
  Cycle_search(const Sketch_graph& graph, const Face_set& known, Monitor& monitor);

  // The cycles through the edge that may be faces beside the known ones. Nothing if finding them
  // all takes more than so many turns back.
  std::optional<std::vector<Ring>> cycles_through(Edge edge, std::size_t most_turns);

  // Whether this cycle may be a face beside the known ones.
  bool admits(const Ring& ring);

  std::size_t work() const { return work_; }

private:
  using Step = Sketch_graph::Step;

  void push(Vertex v);
  void pop();
  void clear();
  bool may_take(Step step) const;
  bool try_push(Step step);
  bool may_close() const;
  bool forbids_chord(Vertex v, Vertex other) const;
  bool may_be_a_hole() const;
  bool encloses_a_chord() const;
  void follow_unambiguous_path();
  void extend();

  const Sketch_graph& graph_;
  const Face_set& known_;
  Monitor& monitor_;
  Ring path_;
  Table<Vertex, long> place_;
  std::vector<Ring> found_;
  std::size_t turns_left_ = 0;
  std::size_t work_ = 0;
};

// The cycles of three and four edges that must be faces (properties 6 and 9).
std::vector<Ring> find_certain_faces(const Sketch_graph& graph);

// From its least vertex, towards the lesser of the two neighbours.
Ring canonical(Ring ring);

}  // namespace CGAL::Solid_reconstruction::internal
