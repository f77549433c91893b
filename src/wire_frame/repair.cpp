// SPDX-License-Identifier: GPL-3.0-or-later
// A fault can be mended only by an edit near it. So the search takes the first fault, tries the
// edits that could mend it, and has the engine judge each. It first goes greedily, which gives some
// repair, and then by iterative deepening, which finds any shorter one.

#include "wire_frame/repair.h"

#include "wire_frame/closing_edges.h"

#include <algorithm>
#include <limits>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr std::size_t greedy_additions = 60;  // That are tried for one fault, at first.
constexpr std::size_t most_suspects = 60;     // Vertices around one fault.
constexpr std::size_t most_repairs = 200;
constexpr std::size_t deepest_blind_search = 4;
constexpr std::size_t work_for_proof = 1'000'000;  // Edges, summed over attempts.

struct Edit {
  Segment ends;
  std::vector<Edge> dropped;  // Empty for an addition.
};

// The edge with the others into which its input edge has been cut.
Edit whole_edge(const Skeleton& skeleton, Edge edge) {
  Edit edit{skeleton.edges[edge].ends, {edge}};
  for (Dart dart : {backward(edge), forward(edge)}) {
    Vertex& end = edit.ends[is_forward(dart) ? 1 : 0];
    while (edit.dropped.size() < skeleton.edges.size()) {
      const Span<const Dart> ways = skeleton.darts_from[end];
      const Dart* onward = std::find_if(ways.begin(), ways.end(), [&](Dart way) {
        return skeleton.edges[edge_of(way)].origin == skeleton.edges[edge].origin &&
               skeleton.is_straight(way, reverse(dart));
      });
      if (onward == ways.end()) break;
      dart = *onward;
      end = skeleton.target(dart);
      edit.dropped.push_back(edge_of(dart));
    }
  }
  return edit;
}

// The vertices nearest to the first faulty edge: those that faulty edges lead to, then the others.
std::vector<Vertex> vertices_around(const Skeleton& skeleton, const Faults& faults) {
  std::vector<Edge> faulty = faults.edges;
  sort_unique(faulty);
  std::vector<Vertex> vertices;
  const auto add = [&](Vertex v) {
    if (vertices.size() < most_suspects && std::count(vertices.begin(), vertices.end(), v) == 0)
      vertices.push_back(v);
  };
  // The edges of a conflict belong together, even if they do not touch.
  for (std::size_t i = 0; i < (faults.severity == 1 ? faults.edges.size() : 1); ++i) {
    for (const Vertex v : skeleton.edges[faults.edges[i]].ends) add(v);
  }
  for (const bool along_faults : {true, false}) {
    for (std::size_t done = 0; done != vertices.size();) {
      for (const Dart dart : skeleton.darts_from[vertices[done++]]) {
        if (!along_faults || std::binary_search(faulty.begin(), faulty.end(), edge_of(dart)))
          add(skeleton.target(dart));
      }
    }
  }
  return vertices;
}

// The edits that could mend the first fault, the likeliest first.
std::vector<Edit> edits_for(const Reconstruction& failure, std::size_t most_additions) {
  const Skeleton& skeleton = failure.complex->skeleton;
  const Faults& faults = failure.faults;
  std::vector<Vertex> from;
  std::vector<Vertex> to;
  if (!faults.open_vertices.empty()) {
    from = {faults.open_vertices[0]};
    for (const Vertex v : skeleton.points.ids()) to.push_back(v);
  } else if (!faults.edges.empty()) {
    from = to = vertices_around(skeleton, faults);
  }
  std::vector<Edge> droppable;
  for (const Edge edge : faults.edges) {
    const auto is_near = [&](Vertex v) { return std::count(from.begin(), from.end(), v) > 0; };
    if (droppable.size() < most_suspects &&
        std::any_of(skeleton.edges[edge].ends.begin(), skeleton.edges[edge].ends.end(), is_near))
      droppable.push_back(edge);
  }
  // Where the faults are not local, the stray edge may be next to those that conflict.
  for (const Vertex v : from) {
    for (const Dart dart : skeleton.darts_from[v]) {
      if (droppable.size() < most_suspects && needs_faces(skeleton.edges[edge_of(dart)].role) &&
          std::count(droppable.begin(), droppable.end(), edge_of(dart)) == 0)
        droppable.push_back(edge_of(dart));
    }
  }

  std::vector<Edit> edits;
  for (const Edge edge : droppable) {
    edits.push_back(whole_edge(skeleton, edge));
    if (edits.back().dropped.size() > 1) edits.push_back({skeleton.edges[edge].ends, {edge}});
  }
  // One faulty edge alone, or a loose end, is likelier to be stray than to lack a neighbour.
  const bool drop_first =
      faults.edges.size() == 1 || (from.size() == 1 && skeleton.degree(from[0]) == 1);
  std::vector<Edit> additions;
  for (const Segment& ends : Closing_edges(skeleton, faults).between(from, to, most_additions))
    additions.push_back({ends, {}});
  edits.insert(drop_first ? edits.end() : edits.begin(), additions.begin(), additions.end());
  return edits;
}

// An edit can close at most two open vertices.
std::size_t least_edits(std::size_t open_vertices) { return (open_vertices + 1) / 2; }

class Repair_search {
public:
  explicit Repair_search(Monitor& monitor) : monitor_(monitor) {}

  Attempt run(const Attempt& failure) {
    Attempt best = greedily(failure);
    const std::size_t deepest = best ? best->relaxation.repairs.size() - 1 : deepest_blind_search;
    work_ = 0;
    for (std::size_t depth =
             std::max<std::size_t>(1, least_edits(failure->faults.open_vertices.size()));
         depth <= deepest; ++depth) {
      if (Attempt shorter = within(depth, failure)) return shorter;
      if (work_ <= work_for_proof) continue;
      if (best) best->relaxation.repairs_are_fewest = false;
      break;
    }
    return best;
  }

private:
  Attempt apply(const Reconstruction& parent, const Edit& edit) {
    const Skeleton& skeleton = parent.complex->skeleton;
    Raw_edges edges = edges_of(parent, edit.dropped);
    if (edit.dropped.empty()) edges.edges.push_back({edit.ends, Role::certain, 0});
    work_ += edges.edges.size() + 100;
    Attempt child = attempt(merge_duplicates(std::move(edges)),
                            {parent.relaxation.tolerance, parent.relaxation.flat_edges},
                            parent.options, monitor_);
    child->relaxation.repairs = parent.relaxation.repairs;
    child->relaxation.repairs.push_back(
        {edit.dropped.empty() ? Repair::Action::add : Repair::Action::drop,
         {skeleton.points.point(edit.ends[0]), skeleton.points.point(edit.ends[1])},
         edit.dropped.empty() ? 0 : skeleton.edges[edit.dropped[0]].origin});
    return child;
  }

  static std::size_t badness(const Reconstruction& failure) {
    return failure.faults.severity + failure.faults.open_vertices.size();
  }

  Attempt greedily(Attempt current) {
    // Closing two faces mends at least this much, and little else does.
    constexpr std::size_t clear_gain = 6;
    while (current->relaxation.repairs.size() < most_repairs) {
      Attempt best = current;
      for (const Edit& edit : edits_for(*current, greedy_additions)) {
        Attempt child = apply(*current, edit);
        if (child->has_solid()) return child;
        if (badness(*child) < badness(*best)) best = std::move(child);
        const bool mends_both_ends =
            best->faults.open_vertices.size() + 2 <= current->faults.open_vertices.size();
        if (mends_both_ends && badness(*best) + clear_gain <= badness(*current)) break;
      }
      if (best == current) break;
      current = std::move(best);
    }
    return nullptr;
  }

  Attempt within(std::size_t depth, const Attempt& failure) {
    const std::vector<Vertex>& open = failure->faults.open_vertices;
    for (const Edit& edit : edits_for(*failure, std::numeric_limits<std::size_t>::max())) {
      const auto closed = std::count(open.begin(), open.end(), edit.ends[0]) +
                          std::count(open.begin(), open.end(), edit.ends[1]);
      if (least_edits(open.size() - static_cast<std::size_t>(closed)) >= depth) continue;
      if (work_ > work_for_proof) return nullptr;
      Attempt child = apply(*failure, edit);
      if (!child->has_solid()) child = depth > 1 ? within(depth - 1, child) : nullptr;
      if (child) return child;
    }
    return nullptr;
  }

  Monitor& monitor_;
  std::size_t work_ = 0;
};

}  // namespace

Attempt repair(const Attempt& failure, Monitor& monitor) {
  return Repair_search(monitor).run(failure);
}

}  // namespace CGAL::Solid_reconstruction::internal
