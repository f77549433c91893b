// SPDX-License-Identifier: GPL-3.0-or-later
// A corner is fixed in space by its point and its height, which only edges in the first direction
// change. So a frame is grown from corner to corner, and closes where both agree.
#include "sketch/right_angled_frames.h"

#include "fitting/margins.h"
#include "geometry/incidence.h"
#include "sketch/plausibility.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr std::size_t most_twins = 12;             // Corners at points that already have one.
constexpr std::size_t frame_work = 300'000;        // In looks at an open side of a corner.
constexpr std::size_t most_lines_in_frame = 2000;  // It bounds the depth of the recursion.

using Step = Sketch_graph::Step;

// The lines, cut at every point that is on them.
struct Lattice {
  using Ways = std::array<std::optional<Step>, 2>;  // Backward and forward.

  explicit Lattice(Sketch_graph pieces) : graph(std::move(pieces)), ways(graph.around.size()) {
    const Table<Edge, Edge> parallels = find_parallels(graph);
    const auto along = [&](Segment ends) {
      return graph.points.approximate(ends[1]) - graph.points.approximate(ends[0]);
    };
    std::map<Edge, std::size_t> directions;
    for (const Vertex v : graph.around.ids()) {
      for (const Step& step : graph.around[v]) {
        const Edge leader = parallels[step.edge];
        const bool is_forward = dot(along({v, step.to}), along(graph.edges[leader].ends)) > 0;
        ways[v].at(
            directions.emplace(leader, directions.size()).first->second)[is_forward ? 1 : 0] = step;
      }
    }
  }

  bool may_be_corner(Vertex v) const {
    return std::all_of(ways[v].begin(), ways[v].end(), [](const Ways& w) { return w[0] || w[1]; });
  }

  Sketch_graph graph;
  Table<Vertex, std::array<Ways, 3>> ways;
};

class Frame_search {
public:
  // If there are `lines`, which have the vertices of the lattice, each edge must be one of them.
  Frame_search(const Lattice& lattice, const Sketch_graph* lines, Monitor& monitor,
               const std::function<bool(Sketch_graph)>& visit)
      : lattice_(lattice),
        graph_(lattice.graph),
        lines_(lines),
        monitor_(monitor),
        visit_(visit),
        slack_(margin::long_computation * graph_.points.magnitude() +
               10 * graph_.points.tolerance()),
        corners_at_(graph_.around.size()),
        heights_on_(graph_.edges.size()) {}

  // Whether the visitor is content.
  bool run() {
    for (spare_twins_ = 0; spare_twins_ <= most_twins && work_ < frame_work; ++spare_twins_) {
      if (grow()) return true;
    }
    return false;
  }

private:
  struct Frame_corner {
    Vertex point;
    double height;
    std::array<bool, 3> has_edge{};
  };
  struct Frame_edge {
    std::size_t direction;
    std::array<std::size_t, 2> corners;  // The second is new if it is past the last.
    Frame_corner end;
    std::vector<std::pair<Edge, double>> pieces;  // With the heights of their middles.
  };

  bool is_same(double a, double b) const { return std::abs(a - b) <= slack_; }

  std::size_t corner_like(const Frame_corner& wanted) const {
    for (const std::size_t i : corners_at_[wanted.point]) {
      if (is_same(corners_[i].height, wanted.height)) return i;
    }
    return corners_.size();
  }

  bool may_end(const Frame_edge& edge) const {
    const Vertex point = edge.end.point;
    if (lines_ != nullptr && !lines_->edge_between(corners_[edge.corners[0]].point, point))
      return false;
    if (edge.corners[1] < corners_.size())
      return !corners_[edge.corners[1]].has_edge[edge.direction];
    return lattice_.may_be_corner(point) && (corners_at_[point].empty() || spare_twins_ > 0);
  }

  std::vector<Frame_edge> edges_from(std::size_t corner, std::size_t direction) const {
    std::vector<Frame_edge> edges;
    for (const std::size_t way : {0U, 1U}) {
      Frame_edge edge{direction, {corner, corners_.size()}, corners_[corner], {}};
      edge.end.has_edge = {};
      while (edge.corners[1] == corners_.size()) {
        const std::optional<Step> step = lattice_.ways[edge.end.point][direction][way];
        if (!step || edge.pieces.size() == graph_.edges.size()) break;
        const double extent =
            direction == 0 ? distance(graph_.points, edge.end.point, step->to) : 0;
        const double rise = way == 0 ? -extent : extent;
        const double middle = edge.end.height + rise / 2;
        const std::vector<double>& taken = heights_on_[step->edge];
        if (std::any_of(taken.begin(), taken.end(), [&](double h) { return is_same(h, middle); }))
          break;
        edge.pieces.emplace_back(step->edge, middle);
        edge.end = {step->to, edge.end.height + rise};
        edge.corners[1] = corner_like(edge.end);
        if (may_end(edge)) edges.push_back(edge);
      }
    }
    return edges;
  }

  // The edges for the open side that has the fewest.
  std::optional<std::vector<Frame_edge>> choose() {
    std::optional<std::vector<Frame_edge>> best;
    for (std::size_t corner = corners_.size(); corner-- > 0;) {
      for (std::size_t direction = 0; direction < 3; ++direction) {
        if (corners_[corner].has_edge[direction]) continue;
        monitor_.check_sometimes(++work_);
        std::vector<Frame_edge> edges = edges_from(corner, direction);
        if (!best || edges.size() < best->size()) best = std::move(edges);
        if (best->size() <= 1) return best;
      }
    }
    return best;
  }

  bool grow() {
    if (work_ >= frame_work) return false;
    const std::optional<std::vector<Frame_edge>> edges = choose();
    if (!edges) return begin_next_figure();
    return std::any_of(edges->begin(), edges->end(), [&](const Frame_edge& edge) {
      const auto go_on = [&] { return grow_with(edge); };
      return edge.corners[1] < corners_.size() ? go_on() : with_corner(edge.end, go_on);
    });
  }

  template <class Go_on>
  bool with_corner(const Frame_corner& corner, Go_on go_on) {
    const std::size_t twins = corners_at_[corner.point].empty() ? 0 : 1;
    if (twins > spare_twins_) return false;
    spare_twins_ -= twins;
    corners_at_[corner.point].push_back(corners_.size());
    corners_.push_back(corner);
    const bool is_content = go_on();
    corners_.pop_back();
    corners_at_[corner.point].pop_back();
    spare_twins_ += twins;
    return is_content;
  }

  bool grow_with(const Frame_edge& edge) {
    for (const std::size_t i : edge.corners) corners_[i].has_edge[edge.direction] = true;
    for (const auto& [piece, height] : edge.pieces) heights_on_[piece].push_back(height);
    edges_.push_back(&edge);
    const bool is_content = grow();
    edges_.pop_back();
    for (const auto& piece : edge.pieces) heights_on_[piece.first].pop_back();
    for (const std::size_t i : edge.corners) corners_[i].has_edge[edge.direction] = false;
    return is_content;
  }

  // Where a line ends there is a corner. Figures that no edge joins are kept at different heights.
  bool begin_next_figure() {
    const double height = 4 * graph_.points.magnitude() * static_cast<double>(corners_.size());
    ++work_;
    for (const Vertex v : graph_.around.ids()) {
      for (const auto& [backward, forward] : lattice_.ways[v]) {
        if (forward && !backward && heights_on_[forward->edge].empty())
          return with_corner({v, height}, [&] { return grow(); });
      }
    }
    const auto is_bare = [](const std::vector<double>& heights) { return heights.empty(); };
    return spare_twins_ == 0 && std::none_of(heights_on_.begin(), heights_on_.end(), is_bare) &&
           visit_(frame());
  }

  Sketch_graph frame() const {
    std::vector<Vertex> points;
    std::vector<Vertex> vertex_of(corners_.size());
    for (const Vertex v : corners_at_.ids()) {
      for (const std::size_t corner : corners_at_[v]) {
        vertex_of[corner] = to_id<Vertex>(points.size());
        points.push_back(v);
      }
    }
    Sketch_graph frame;
    frame.around = Table<Vertex, std::vector<Step>>(points.size());
    for (const Frame_edge* edge : edges_) {
      Sketch_graph::Edge_data data{
          {vertex_of[edge->corners[0]], vertex_of[edge->corners[1]]}, Line_role::edge, {}};
      // The type of a line says nothing certain of any of several edges under it.
      for (const auto& [piece, height] : edge->pieces) {
        const std::vector<Sketch_graph::Sample>& samples = graph_.edges[piece].samples;
        if (heights_on_[piece].size() == 1)
          data.samples.insert(data.samples.end(), samples.begin(), samples.end());
      }
      frame.add_edge(std::move(data));
    }
    for (Sketch_graph::Link link : graph_.links) {
      for (Vertex& end : link.ends) {
        const bool is_corner = number(end) < corners_at_.size() && !corners_at_[end].empty();
        if (!is_corner) points.push_back(end);
        end = is_corner ? vertex_of[corners_at_[end][0]] : to_id<Vertex>(points.size() - 1);
      }
      frame.links.push_back(link);
    }
    frame.points = graph_.points.subset(points);
    frame.deviation = graph_.deviation;
    return frame;
  }

  const Lattice& lattice_;
  const Sketch_graph& graph_;
  const Sketch_graph* lines_;
  Monitor& monitor_;
  const std::function<bool(Sketch_graph)>& visit_;
  double slack_;
  std::vector<Frame_corner> corners_;
  std::vector<const Frame_edge*> edges_;
  Table<Vertex, std::vector<std::size_t>> corners_at_;
  Table<Edge, std::vector<double>> heights_on_;
  std::size_t spare_twins_ = 0;
  std::size_t work_ = 0;
};

bool has_three_directions(const Sketch_graph& graph) {
  const auto is_plain = [](const auto& edge) { return edge.role == Line_role::edge; };
  const Table<Edge, Edge> parallels = find_parallels(graph);
  return std::set<Edge>(parallels.begin(), parallels.end()).size() == 3 &&
         std::all_of(graph.edges.begin(), graph.edges.end(), is_plain);
}

}  // namespace

void for_each_right_angled_frame(const Sketch& sketch, double tolerance, Monitor& monitor,
                                 const std::function<bool(Sketch_graph)>& visit) {
  const Sketch_graph lines = graph_of(sketch, tolerance, {false, false}, monitor);
  if (lines.edges.size() > most_lines_in_frame || !has_three_directions(lines)) return;
  Sketch_graph pieces = graph_of(sketch, tolerance, {false, true}, monitor);
  if (!has_three_directions(pieces)) return;
  const Lattice lattice(std::move(pieces));
  if (!Frame_search(lattice, &lines, monitor, visit).run())
    Frame_search(lattice, nullptr, monitor, visit).run();
}

}  // namespace CGAL::Solid_reconstruction::internal
