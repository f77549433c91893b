// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/Solutions.h>

#include "geometry/loops.h"
#include "solid/Boundary.h"
#include "solid/Curved_boundary.h"
#include "solid/Reconstruction.h"

#include <utility>

namespace CGAL::Solid_reconstruction {

using namespace internal;

// One place in the order of the solutions. Its solid is built when it is first looked at.
struct internal::Cursor {
  Cursor(std::shared_ptr<Reconstruction> owner, Decision::Position place)
      : reconstruction(std::move(owner)), position(std::move(place)) {}

  Cursor(std::shared_ptr<Reconstruction> owner, Solid listed)
      : reconstruction(std::move(owner)), solid(std::move(listed)) {}

  std::shared_ptr<Reconstruction> reconstruction;
  Decision::Position position;
  mutable std::optional<Solid> solid;
};

std::string_view to_string(Status status) {
  switch (status) {
    case Status::unique:
      return "unique";
    case Status::ambiguous:
      return "ambiguous";
    case Status::none:
      return "none";
    case Status::stopped:
      return "stopped";
    case Status::invalid:
      break;
  }
  return "invalid";
}

const Solid& Solutions::Iterator::operator*() const {
  Reconstruction& all = *cursor_->reconstruction;
  const std::lock_guard lock(all.decision_mutex);
  if (!cursor_->solid) {
    const Selection selection = all.decision->selection(cursor_->position);
    cursor_->solid.emplace(std::make_shared<Boundary>(
        boundary_of(all.complex, all.cells, selection, all.relaxation.deviation)));
  }
  return *cursor_->solid;
}

Solutions::Iterator& Solutions::Iterator::operator++() {
  const std::shared_ptr<Reconstruction> all = cursor_->reconstruction;
  if (!all->decision) {
    std::optional<Solid> next;
    try {
      const std::lock_guard lock(all->decision_mutex);
      Monitor monitor(all->options, 0);
      if (position_ < all->listed.size()) {
        next = all->listed[position_];
      } else if (all->list_more) {
        next = all->list_more(position_, monitor);
      }
    } catch (const Stopped&) {
      all->was_stopped = was_stopped_ = true;
    }
    cursor_ = next ? std::make_shared<Cursor>(all, std::move(*next)) : nullptr;
    position_ = next ? position_ + 1 : 0;
    return *this;
  }
  std::optional<Decision::Position> next;
  if (!all->count.is_exact || all->count.value > position_) {
    const std::lock_guard lock(all->decision_mutex);
    Monitor monitor(all->options, 0);
    try {
      monitor.check();
      next = all->decision->next(cursor_->position, monitor);
    } catch (const Stopped&) {
      all->was_stopped = was_stopped_ = true;
    }
  }
  cursor_ = next ? std::make_shared<Cursor>(all, std::move(*next)) : nullptr;
  position_ = next ? position_ + 1 : 0;
  return *this;
}

Solutions::Iterator Solutions::Iterator::operator++(int) {
  Iterator before = *this;
  ++*this;
  return before;
}

Solutions::Solutions(std::shared_ptr<Reconstruction> reconstruction)
    : reconstruction_(std::move(reconstruction)) {}

Solutions Solutions::invalid(Diagnostic reason) {
  auto reconstruction = std::make_shared<Reconstruction>();
  reconstruction->fail({{std::move(reason)}, {}, {}});
  reconstruction->status = Status::invalid;
  return Solutions(std::move(reconstruction));
}

void Solutions::set_trace(std::vector<Stage_time> times, std::vector<Attempt_record> attempts) {
  reconstruction_->stage_times = std::move(times);
  reconstruction_->attempts = std::move(attempts);
}

Status Solutions::status() const { return reconstruction_->status; }
Integer Solutions::count() const { return reconstruction_->count.value; }
bool Solutions::count_is_exact() const { return reconstruction_->count.is_exact; }
bool Solutions::was_stopped() const { return reconstruction_->was_stopped; }
bool Solutions::empty() const { return !reconstruction_->has_solid(); }
const std::vector<Diagnostic>& Solutions::diagnostics() const {
  return reconstruction_->diagnostics;
}
const Relaxation& Solutions::relaxation() const { return reconstruction_->relaxation; }
const std::optional<Account>& Solutions::account() const { return reconstruction_->account; }
const std::optional<Part>& Solutions::part() const { return reconstruction_->part; }
const Stage_counts& Solutions::stage_counts() const { return reconstruction_->stage_counts; }
const std::vector<Stage_time>& Solutions::stage_times() const {
  return reconstruction_->stage_times;
}

const std::vector<Attempt_record>& Solutions::attempts() const { return reconstruction_->attempts; }

Solutions::Iterator Solutions::begin() const {
  Iterator first;
  if (empty()) return first;
  first.cursor_ =
      reconstruction_->decision
          ? std::make_shared<Cursor>(reconstruction_, *reconstruction_->decision->first())
          : std::make_shared<Cursor>(reconstruction_, reconstruction_->listed[0]);
  first.position_ = 1;
  return first;
}

Stages Solutions::stages() const {
  const std::optional<Blocks> curved = curved_blocks_of(*reconstruction_);
  const Face_complex& complex = curved ? *curved->complex : *reconstruction_->complex;
  const Cell_complex& cells = curved ? curved->cells : reconstruction_->cells;
  const Point_set& points = complex.skeleton.points;
  Stages stages;
  stages.number_of_blocks = cells.number_of_blocks;
  for (const Vertex v : points.ids()) stages.vertices.push_back(points.point(v));
  for (const Skeleton::Edge_data& edge : complex.skeleton.edges) {
    stages.edges.push_back(
        {number(edge.ends[0]), number(edge.ends[1]), edge.role == Role::cutting});
  }
  for (const Face face : complex.faces.ids()) {
    const Loops loops = loops_of(points, outline_of(complex, complex.faces[face], Bridges::drop));
    const Cell_complex::Sides sides =
        cells.sides.empty() ? Cell_complex::Sides{} : cells.sides[face];
    stages.virtual_faces.push_back({to_polygon(loops, number<Vertex>), number(sides.front),
                                    number(sides.back), number(complex.faces[face].plane)});
    for (const auto& [a, b, c] : complex.faces[face].triangles)
      stages.virtual_faces.back().triangles.push_back({number(a), number(b), number(c)});
  }
  return stages;
}

std::optional<std::vector<Block_state>> Solutions::block_states() const {
  if (const Curved_boundary* const curved = first_curved_of(*reconstruction_)) {
    std::vector states{Block_state::hole};
    for (const Brep::Shell& shell : curved->brep.shells)
      states.push_back(shell.is_cavity ? Block_state::hole : Block_state::solid);
    for (const Brep::Face_data& face : curved->brep.faces) {
      if (face.is_optional) states[number(face.shell) + 1] = Block_state::free;
    }
    return states;
  }
  if (empty() || !reconstruction_->decision) return std::nullopt;
  const std::lock_guard lock(reconstruction_->decision_mutex);
  const Decision& decision = *reconstruction_->decision;
  const Selection first = decision.selection(*decision.first());
  Monitor monitor(reconstruction_->options, 0);
  try {
    const Table<Block, bool> is_free = decision.all().find_free_blocks(monitor);
    std::vector<Block_state> states;
    for (const Block block : first.ids()) {
      states.push_back(is_free[block] ? Block_state::free
                       : first[block] ? Block_state::solid
                                      : Block_state::hole);
    }
    return states;
  } catch (const Stopped&) {
    return std::nullopt;
  }
}

}  // namespace CGAL::Solid_reconstruction
