// SPDX-License-Identifier: GPL-3.0-or-later
// The paper lists all cycles first and then backtracks over them. Here the cycle search is run anew
// after each choice, so that the properties prune with every face that is assumed.
#include "sketch/covers.h"

#include "sketch/Cycle_search.h"

#include <algorithm>
#include <limits>
#include <set>
#include <utility>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr std::size_t usual_work = 3'000'000;  // Steps of the cycle search.
constexpr std::size_t usual_covers = 1000;

class Cover_search {
public:
  Cover_search(const Sketch_graph& graph, Borders borders, bool to_the_end, Monitor& monitor)
      : graph_(graph),
        to_the_end_(to_the_end),
        known_(graph, borders),
        cycles_(graph, known_, monitor) {}

  Covers run() && {
    if (take_certain_faces()) search();
    covers_.cycles_produced = produced_.size();
    return std::move(covers_);
  }

private:
  struct Choice {
    Edge edge;
    std::vector<Ring> cycles;
  };

  bool take_certain_faces() {
    for (const Ring& face : find_certain_faces(graph_)) {
      produced_.insert(face);
      if (!cycles_.admits(face)) {
        covers_.dead_end = {face[0], face[1]};
        return false;
      }
      known_.push(face);
    }
    return true;
  }

  bool must_give_up() {
    if (!to_the_end_ && (cycles_.work() > usual_work || covers_.all.size() >= usual_covers))
      covers_.is_complete = false;
    return !covers_.is_complete;
  }

  // Step 7: those with one face, beginning at the latest; failing that, those with none.
  std::vector<Edge> open_edges() const {
    std::vector<Edge> open;
    for (auto face = known_.faces().rbegin(); face != known_.faces().rend(); ++face) {
      for_each_corner(*face, [&](Vertex, Vertex v, Vertex next) {
        const Edge edge = *graph_.edge_between(v, next);
        if (known_.uses(edge) == 1) open.push_back(edge);
      });
    }
    if (!open.empty()) return open;
    for (const Edge edge : graph_.edges.ids()) {
      if (known_.uses(edge) == 0) open.push_back(edge);
    }
    return open;
  }

  // The edge with the fewest cycles, among those for which they are found with the least effort.
  std::optional<Choice> choose(const std::vector<Edge>& open) {
    std::optional<Choice> best;
    for (std::size_t turns = 4; !best; turns *= 4) {
      for (const Edge edge : open) {
        if (must_give_up()) return std::nullopt;
        std::optional<std::vector<Ring>> cycles = cycles_.cycles_through(edge, turns);
        if (!cycles) continue;
        const auto is_excluded = [&](const Ring& ring) { return excluded_.count(ring) > 0; };
        cycles->erase(std::remove_if(cycles->begin(), cycles->end(), is_excluded), cycles->end());
        produced_.insert(cycles->begin(), cycles->end());
        if (!best || cycles->size() < best->cycles.size()) best = {edge, std::move(*cycles)};
        if (best->cycles.size() <= 1) return best;
      }
    }
    return best;
  }

  void branch(Choice choice) {
    if (choice.cycles.empty() && known_.faces().size() >= farthest_) {
      farthest_ = known_.faces().size();
      covers_.dead_end = graph_.edges[choice.edge].ends;
    }
    std::stable_sort(choice.cycles.begin(), choice.cycles.end(),
                     [](const Ring& a, const Ring& b) { return a.size() < b.size(); });
    for (const Ring& cycle : choice.cycles) {
      known_.push(cycle);
      search();
      known_.pop();
      excluded_.insert(cycle);
    }
    for (const Ring& cycle : choice.cycles) excluded_.erase(cycle);
  }

  void search() {
    const std::size_t before = known_.faces().size();
    while (true) {
      const std::vector<Edge> open = open_edges();
      if (open.empty()) {
        covers_.all.push_back(known_.faces());
        std::sort(covers_.all.back().begin(), covers_.all.back().end());
        break;
      }
      std::optional<Choice> choice = choose(open);
      if (!choice || choice->cycles.size() != 1) {
        if (choice) branch(std::move(*choice));
        break;
      }
      known_.push(choice->cycles[0]);  // Step 9.
    }
    while (known_.faces().size() > before) known_.pop();
  }

  const Sketch_graph& graph_;
  bool to_the_end_;
  Face_set known_;
  Cycle_search cycles_;
  std::set<Ring> produced_;
  std::set<Ring> excluded_;  // All covers with these have been found.
  std::size_t farthest_ = 0;
  Covers covers_;
};

}  // namespace

Covers find_covers(const Sketch_graph& graph, Borders borders, bool to_the_end, Monitor& monitor) {
  return Cover_search(graph, borders, to_the_end, monitor).run();
}

}  // namespace CGAL::Solid_reconstruction::internal
