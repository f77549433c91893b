// SPDX-License-Identifier: GPL-3.0-or-later
// Cutting edges where they meet.
#include "curved/Network.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

struct Cut_point {
  double parameter;
  Place place;
};

class Cutter {
public:
  explicit Cutter(const Network& network) : network_(network), cuts_(network.edges.size()) {}

  // Nothing if no edge is met between its ends.
  std::optional<std::vector<Strand>> run(Monitor& monitor) && {
    for (const Edge edge : cuts_.ids()) {
      monitor.check_sometimes(number(edge));
      network_.tree.search(network_.edges[edge].box.widened(network_.slack.round),
                           [&](std::size_t index) {
                             const auto other = to_id<Edge>(index);
                             if (other == edge) return;
                             for (const Vertex v : network_.edges[other].ends) {
                               if (!is_arbitrary(v)) cut_at_vertex(edge, v, reach(edge, other));
                             }
                             if (edge < other) cut_at_contacts(edge, other);
                           });
    }
    if (std::all_of(cuts_.begin(), cuts_.end(), [](const auto& own) { return own.empty(); }))
      return std::nullopt;
    std::vector<Strand> pieces;
    for (const Edge edge : cuts_.ids()) add_pieces(edge, pieces);
    return pieces;
  }

private:
  // Where a whole circle or ellipse happens to begin.
  bool is_arbitrary(Vertex v) const {
    return network_.degree(v) == 2 &&
           network_.path(edge_of(network_.darts_from[v][0])).is_whole_conic();
  }

  double reach(Edge a, Edge b) const {
    return network_.path(a).is_line() && network_.path(b).is_line() ? network_.slack.flat
                                                                    : network_.slack.round;
  }

  bool is_at_end(Edge edge, const Place& place, double gap) const {
    const auto& ends = network_.edges[edge].ends;
    return std::any_of(ends.begin(), ends.end(), [&](Vertex v) {
      return !is_arbitrary(v) && length(network_.places[v] - place) <= gap;
    });
  }

  void cut_at_vertex(Edge edge, Vertex v, double gap) {
    const Place& place = network_.places[v];
    if (!network_.edges[edge].box.widened(gap).contains(place) || is_at_end(edge, place, gap))
      return;
    const Path::Foot foot = network_.path(edge).foot_of(place);
    if (foot.distance <= gap) cuts_[edge].push_back({foot.parameter, place});
  }

  // Where the distance along one has a minimum between two places that are clearly apart. Edges
  // that are tangent at a vertex, or overlap, have none.
  void cut_at_contacts(Edge a, Edge b) {
    if (network_.path(a).is_line() ||
        (!network_.path(b).is_line() && network_.path(b).kind() == Path::Kind::spline))
      std::swap(a, b);
    const Path& walked = network_.path(a);
    const Path& other = network_.path(b);
    const double gap = reach(a, b);
    const auto distance = [&](double t) { return other.foot_of(walked.at(t)).distance; };
    const std::vector<double> samples =
        walked.is_line() ? samples_near(walked, other) : walked.samples();
    std::vector<double> distances;
    distances.reserve(samples.size());
    for (const double t : samples) distances.push_back(distance(t));
    for (std::size_t i = 0; i < samples.size(); ++i) {
      const std::size_t before = i == 0 ? i : i - 1;
      const std::size_t after = std::min(i + 1, samples.size() - 1);
      const bool is_inner = before != i && after != i;
      const double low = std::min(distances[before], distances[after]);
      const double high = std::max(distances[before], distances[after]);
      if (distances[i] > low ||
          (is_inner ? 3 * distances[i] > 2 * high + gap : distances[i] > high / 2 + gap))
        continue;
      if (!is_inner && distances[i] <= 4 * gap && is_at_end(a, walked.at(samples[i]), gap))
        continue;
      if (high <= 4 * gap) continue;
      const double t = lowest(distance, samples[before], samples[after]);
      const Place place = walked.at(t);
      const Path::Foot foot = other.foot_of(place);
      if (foot.distance > gap || is_at_end(a, place, 2 * gap) || is_at_end(b, place, 2 * gap) ||
          runs_to_end(a, t, distance, gap) ||
          runs_to_end(
              b, foot.parameter, [&](double s) { return walked.foot_of(other.at(s)).distance; },
              gap))
        continue;
      cuts_[a].push_back({t, place});
      cuts_[b].push_back({foot.parameter, place});
    }
  }

  // On a line, about where it is nearest to another.
  static std::vector<double> samples_near(const Path& line, const Path& other) {
    const Place n = cross(other.velocity(0), cross(line.velocity(0), other.velocity(0)));
    const double t = dot(other.at(0) - line.at(0), n) / dot(line.velocity(0), n);
    return t > 0 && t < 1 ? std::vector{0.0, t, 1.0} : std::vector<double>();
  }

  template <class Distance>
  bool runs_to_end(Edge edge, double from, Distance distance, double gap) const {
    const double end = from < 0.5 ? 0 : 1;
    if (is_arbitrary(network_.edges[edge].ends[0])) return false;
    return distance(end) <= 4 * gap && distance((from + end) / 2) <= 4 * gap;
  }

  template <class Distance>
  static double lowest(Distance distance, double low, double high) {
    const double golden = (std::sqrt(5) - 1) / 2;
    std::array at{high - golden * (high - low), low + golden * (high - low)};
    std::array value{distance(at[0]), distance(at[1])};
    while (high - low > margin::short_computation) {
      if (value[0] < value[1]) {
        high = at[1];
        at = {high - golden * (high - low), at[0]};
        value = {distance(at[0]), value[0]};
      } else {
        low = at[0];
        at = {at[1], low + golden * (high - low)};
        value = {value[1], distance(at[1])};
      }
    }
    return (low + high) / 2;
  }

  void add_pieces(Edge edge, std::vector<Strand>& pieces) {
    const Network::Edge_data& whole = network_.edges[edge];
    std::vector<Cut_point>& cuts = cuts_[edge];
    if (cuts.empty()) return pieces.push_back(whole);
    std::stable_sort(cuts.begin(), cuts.end(), [](const Cut_point& a, const Cut_point& b) {
      return a.parameter < b.parameter;
    });
    if (is_arbitrary(whole.ends[0])) {
      cuts.push_back({cuts[0].parameter + 1, cuts[0].place});
    } else {
      cuts.insert(cuts.begin(), {0, whole.known.front()});
      cuts.push_back({1, whole.known.back()});
    }
    for (std::size_t i = 1; i < cuts.size(); ++i) {
      if (cuts[i].parameter <= cuts[i - 1].parameter) continue;
      Strand& piece = pieces.emplace_back(strand_of(
          whole.path.piece(cuts[i - 1].parameter, cuts[i].parameter), whole.role, whole.origin));
      piece.known.front() = cuts[i - 1].place;
      piece.known.back() = cuts[i].place;
      piece.is_fitted = whole.is_fitted;
    }
  }

  const Network& network_;
  Table<Edge, std::vector<Cut_point>> cuts_;
};

bool coincide(const Network& network, Edge a, Edge b) {
  const auto is_on_other = [&](double t) {
    return network.path(b).foot_of(network.path(a).at(t)).distance <= 2 * network.slack.round;
  };
  return is_on_other(0.5) && is_on_other(0.25) && is_on_other(0.75);
}

// Of edges that coincide, the first with the strongest demand stays.
void drop_repeats(Network& network) {
  Table<Edge, Network::Edge_data> kept;
  for (const Edge edge : network.edges.ids()) {
    const Network::Edge_data& own = network.edges[edge];
    bool is_repeat = false;
    network.tree.search(
        box_of({own.path.at(0.5)}).widened(2 * network.slack.round), [&](std::size_t index) {
          const auto id = to_id<Edge>(index);
          const Network::Edge_data& other = network.edges[id];
          const bool has_same_ends = network.is_closed(edge)
                                         ? network.is_closed(id)
                                         : std::minmax(own.ends[0], own.ends[1]) ==
                                               std::minmax(other.ends[0], other.ends[1]);
          is_repeat = is_repeat ||
                      (has_same_ends && std::pair(other.role, id) < std::pair(own.role, edge) &&
                       coincide(network, edge, id));
        });
    if (!is_repeat) kept.add(own);
  }
  if (kept.size() == network.edges.size()) return;
  network.edges = std::move(kept);
  network.reindex();
}

}  // namespace

Network connect(std::vector<Strand> strands, Slack slack, Monitor& monitor) {
  Network network = weld(std::move(strands), slack);
  drop_repeats(network);
  if (std::optional<std::vector<Strand>> pieces = Cutter(network).run(monitor)) {
    const double gap = network.widest_gap;
    network = weld(std::move(*pieces), slack);
    network.widest_gap = std::max(network.widest_gap, gap);
    drop_repeats(network);
  }
  return network;
}

}  // namespace CGAL::Solid_reconstruction::internal
