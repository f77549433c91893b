// SPDX-License-Identifier: GPL-3.0-or-later
#include "wire_frame/repair.h"

#include "engine/Repair_search.h"
#include "wire_frame/closing_edges.h"

#include <algorithm>
#include <limits>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr std::size_t greedy_additions = 60;  // That are tried for one fault, at first.
constexpr std::size_t most_suspects = 60;     // Vertices around one fault.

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
        return skeleton.edges[edge_of(way)].provenance == skeleton.edges[edge].provenance &&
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

// A state of the search for a repair.
class Broken_wire_frame {
public:
  Broken_wire_frame(Result result, Monitor& monitor)
      : result_(std::move(result)), monitor_(&monitor) {}

  const Result& result() const { return result_; }
  std::size_t size() const { return result_->complex->skeleton.edges.size() + 100; }
  std::size_t badness() const { return result_->faults.severity + open().size(); }

  // Closing two faces mends at least this much, and little else does.
  bool is_clearly_better_than(const Broken_wire_frame& other) const {
    return open().size() + 2 <= other.open().size() && badness() + 6 <= other.badness();
  }

  // An edit can close at most two open vertices.
  std::size_t least_edits() const { return (open().size() + 1) / 2; }
  std::size_t least_edits_after(const Edit& edit) const {
    const auto closed = std::count(open().begin(), open().end(), edit.ends[0]) +
                        std::count(open().begin(), open().end(), edit.ends[1]);
    return (open().size() - static_cast<std::size_t>(closed) + 1) / 2;
  }

  std::vector<Edit> edits(bool all) const {
    return edits_for(*result_, all ? std::numeric_limits<std::size_t>::max() : greedy_additions);
  }

  Broken_wire_frame apply(const Edit& edit) const {
    const Skeleton& skeleton = result_->complex->skeleton;
    const Relaxation& relaxation = result_->relaxation;
    Raw_edges edges = edges_of(*result_, edit.dropped);
    if (edit.dropped.empty()) edges.edges.push_back({edit.ends, Role::certain});
    Result child =
        begin_attempt(merge_duplicates(std::move(edges)),
                      {relaxation.tolerance, relaxation.flat_edges}, result_->options, *monitor_)
            .finish();
    child->relaxation.repairs = relaxation.repairs;
    child->relaxation.repairs.push_back(
        {edit.dropped.empty() ? Repair::Action::add : Repair::Action::drop,
         {skeleton.points.point(edit.ends[0]), skeleton.points.point(edit.ends[1])},
         edit.dropped.empty() ? 0 : file_line_of(skeleton.edges[edit.dropped[0]].provenance)});
    return {std::move(child), *monitor_};
  }

private:
  const std::vector<Vertex>& open() const { return result_->faults.open_vertices; }

  Result result_;
  Monitor* monitor_;
};

}  // namespace

Result repair(const Result& failure, Monitor& monitor) {
  const std::optional<Broken_wire_frame> repaired =
      Repair_search<Broken_wire_frame>().run({failure, monitor});
  return repaired ? repaired->result() : nullptr;
}

}  // namespace CGAL::Solid_reconstruction::internal
