// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/Cycle_search.h"

#include <algorithm>
#include <cstdlib>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Properties 3 and 4: no face can have the edge from `v` to `other` as a chord.
bool is_never_a_chord(const Sketch_graph& graph, Vertex v, Vertex other) {
  const auto is_in_line = [&](Sketch_graph::Step step) {
    return step.to != other && graph.are_in_line(step.to, v, other);
  };
  return graph.degree(v) == 3 ||
         (graph.degree(v) == 4 &&
          std::none_of(graph.around[v].begin(), graph.around[v].end(), is_in_line));
}

// The neighbour of `v`, which has three, that is neither `a` nor `b`.
Vertex third(const Sketch_graph& graph, Vertex a, Vertex v, Vertex b) {
  return std::find_if(graph.around[v].begin(), graph.around[v].end(),
                      [&](Sketch_graph::Step step) { return step.to != a && step.to != b; })
      ->to;
}

// Property 9, for a vertex `a` with three edges.
bool is_certain_quadrilateral(const Sketch_graph& graph, Vertex a, Vertex b, Vertex c, Vertex d) {
  if (graph.degree(b) != 3 || graph.degree(d) != 3 || graph.edge_between(a, c)) return false;
  const Vertex e = third(graph, b, a, d);
  return !graph.are_in_line(a, e, c) ||
         (graph.degree(c) == 3 && !graph.are_in_line(a, e, third(graph, b, c, d)));
}

}  // namespace

Ring canonical(Ring ring) {
  std::rotate(ring.begin(), std::min_element(ring.begin(), ring.end()), ring.end());
  if (ring.back() < ring[1]) std::reverse(ring.begin() + 1, ring.end());
  return ring;
}

std::vector<Ring> find_certain_faces(const Sketch_graph& graph) {
  std::vector<Ring> faces;
  for (const Vertex a : graph.around.ids()) {
    if (graph.degree(a) != 3) continue;
    for (std::size_t i = 0; i < 3; ++i) {
      const Vertex b = graph.around[a][i].to;
      const Vertex d = graph.around[a][(i + 1) % 3].to;
      if (graph.edge_between(b, d)) {
        if (is_never_a_chord(graph, b, d) || is_never_a_chord(graph, d, b))
          faces.push_back(canonical({a, b, d}));
        continue;
      }
      for (const auto& [c, edge] : graph.around[b]) {
        if (c != a && graph.edge_between(c, d) && is_certain_quadrilateral(graph, a, b, c, d))
          faces.push_back(canonical({a, b, c, d}));
      }
    }
  }
  std::sort(faces.begin(), faces.end());
  faces.erase(std::unique(faces.begin(), faces.end()), faces.end());
  return faces;
}

Cycle_search::Cycle_search(const Sketch_graph& graph, const Face_set& known, Monitor& monitor)
    : graph_(graph), known_(known), monitor_(monitor), place_(graph.around.size(), -1) {}

void Cycle_search::push(Vertex v) {
  monitor_.check_sometimes(++work_);
  place_[v] = static_cast<long>(path_.size());
  path_.push_back(v);
}

void Cycle_search::pop() {
  place_[path_.back()] = -1;
  path_.pop_back();
}

void Cycle_search::clear() {
  while (!path_.empty()) pop();
}

bool Cycle_search::forbids_chord(Vertex v, Vertex other) const {
  return is_never_a_chord(graph_, v, other) || is_never_a_chord(graph_, other, v);
}

// Rule 1, and rule 2 as far as it concerns the corner.
bool Cycle_search::may_take(Step step) const {
  const Vertex last = path_.back();
  if (known_.uses(step.edge) == 2) return false;
  if (path_.size() > 1 && !known_.admits_corner(path_[path_.size() - 2], last, step.to))
    return false;
  for (std::size_t i = 1; i < path_.size(); ++i) {
    if (graph_.do_meet({path_[i - 1], path_[i]}, {last, step.to})) return false;
  }
  return true;
}

bool Cycle_search::try_push(Step step) {
  if (place_[step.to] >= 0) return false;
  // Rule 3. An edge back to the start becomes a chord only when the path goes on.
  const Vertex last = path_.back();
  if (path_.size() > 2 && graph_.edge_between(last, path_[0]) && forbids_chord(last, path_[0]))
    return false;
  for (const Step& other : graph_.around[step.to]) {
    if (place_[other.to] > 0 && other.to != last && forbids_chord(step.to, other.to)) return false;
  }
  if (!may_take(step)) return false;
  push(step.to);
  if (!known_.is_coplanar_with_a_neighbour(path_, place_, false)) return true;
  pop();
  return false;
}

bool Cycle_search::may_be_a_hole() const {
  return known_.borders() == Borders::any &&
         std::any_of(graph_.links.begin(), graph_.links.end(), [&](const Sketch_graph::Link& link) {
           return graph_.passes_through(path_, link.ends[0]) ||
                  graph_.passes_through(path_, link.ends[1]);
         });
}

// Rule 4. Within a hole there is no face for the chord to divide.
bool Cycle_search::encloses_a_chord() const {
  for (const Vertex v : path_) {
    for (const Step& step : graph_.around[v]) {
      const long apart = place_[step.to] - place_[v];
      if (apart > 1 && apart + 1 < static_cast<long>(path_.size()) &&
          (graph_.is_crossed(path_, {v, step.to}) ||
           (graph_.starts_inward(path_, {v, step.to}) && !may_be_a_hole())))
        return true;
    }
  }
  return false;
}

bool Cycle_search::may_close() const {
  const std::optional<Edge> edge = graph_.edge_between(path_.back(), path_[0]);
  return path_.size() > 2 && edge && may_take({path_[0], *edge}) &&
         known_.admits_corner(path_.back(), path_[0], path_[1]) &&
         !known_.is_coplanar_with_a_neighbour(path_, place_, true) && !encloses_a_chord();
}

// Step 8(a). The search then sets out from the other end, knowing where it must arrive.
void Cycle_search::follow_unambiguous_path() {
  while (path_.size() == 2 || !graph_.edge_between(path_.back(), path_[0])) {
    std::vector<Vertex> ways;
    for (const Step& step : graph_.around[path_.back()]) {
      if (!try_push(step)) continue;
      ways.push_back(step.to);
      pop();
    }
    if (ways.size() != 1) break;
    push(ways[0]);
  }
  const Ring reversed(path_.rbegin(), path_.rend());
  clear();
  for (const Vertex v : reversed) push(v);
}

void Cycle_search::extend() {
  if (may_close()) found_.push_back(canonical(path_));
  bool has_gone_on = false;
  for (const Step& step : graph_.around[path_.back()]) {
    if (turns_left_ == 0 || !try_push(step)) continue;
    if (has_gone_on) --turns_left_;
    has_gone_on = true;
    extend();
    pop();
  }
}

std::optional<std::vector<Ring>> Cycle_search::cycles_through(Edge edge, std::size_t most_turns) {
  found_.clear();
  turns_left_ = most_turns;
  for (const Vertex end : graph_.edges[edge].ends) push(end);
  follow_unambiguous_path();
  extend();
  clear();
  if (turns_left_ == 0) return std::nullopt;
  return found_;
}

bool Cycle_search::admits(const Ring& ring) {
  push(ring[0]);
  const bool result = std::all_of(ring.begin() + 1, ring.end(),
                                  [&](Vertex v) {
                                    return try_push({v, *graph_.edge_between(path_.back(), v)});
                                  }) &&
                      may_close();
  clear();
  return result;
}

}  // namespace CGAL::Solid_reconstruction::internal
