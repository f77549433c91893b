// SPDX-License-Identifier: GPL-3.0-or-later
#include "curved/chains.h"

#include "fitting/fit_path.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

class Chain_joiner {
public:
  Chain_joiner(const Network& network, Chains which)
      : network_(network), which_(which), is_taken_(network.edges.size(), false) {
    for (const Vertex v : network.places.ids())
      is_passed_.add(may_pass(v) && !is_on_curve(network.places[v]));
  }

  std::vector<Strand> run() && {
    for (const bool from_ends : {true, false}) {
      for (const Dart dart : Ids<Dart>(2 * network_.edges.size())) {
        if (!is_taken_[edge_of(dart)] && !(from_ends && is_passed(network_.source(dart))))
          follow(dart);
      }
    }
    return std::move(strands_);
  }

private:
  bool is_passed(Vertex v) const { return is_passed_[v]; }

  // A seam may meet a circle anywhere.
  bool is_on_curve(const Place& place) const {
    bool is_on = false;
    network_.tree.search(Box{place, place}.widened(network_.slack.round), [&](std::size_t edge) {
      const Path& path = network_.path(to_id<Edge>(edge));
      is_on = is_on || (!path.is_line() && path.foot_of(place).distance <= network_.slack.round);
    });
    return is_on;
  }

  bool is_gentle(Vertex v) const {
    const Span<const Dart> ways = network_.darts_from[v];
    return ways.size() == 2 && angle_between(network_.tangent(ways[0], 0) * -1,
                                             network_.tangent(ways[1], 0)) <= margin::polyline_turn;
  }

  // Even steps may pass the tightest place of a curve in one turn.
  bool is_tight_bend(Dart a, Dart b) const {
    const double first = network_.edges[edge_of(a)].extent();
    const double second = network_.edges[edge_of(b)].extent();
    return std::max(first, second) < 2 * std::min(first, second) && is_gentle(network_.target(a)) &&
           is_gentle(network_.target(b)) && dot(network_.tangent(a, 0), network_.tangent(b, 0)) < 0;
  }

  bool may_pass(Vertex v) const {
    if (network_.degree(v) != 2) return false;
    const Dart a = network_.darts_from[v][0];
    const Dart b = network_.darts_from[v][1];
    const Network::Edge_data& first = network_.edges[edge_of(a)];
    const Network::Edge_data& second = network_.edges[edge_of(b)];
    if (!first.path.is_line() || !second.path.is_line() || first.role != second.role) return false;
    if (which_ == Chains::of_one_entity && (first.origin != second.origin || first.origin == 0))
      return false;
    if (which_ != Chains::straight && (is_gentle(v) || is_tight_bend(a, b))) return true;
    return distance_to_segment(network_.at(a, 1), network_.at(b, 1), network_.places[v]) <=
           network_.slack.flat;
  }

  void follow(Dart dart) {
    const Network::Edge_data& first = network_.edges[edge_of(dart)];
    const bool is_ring = is_passed(network_.source(dart));
    Places places{network_.at(dart, 0)};
    while (!is_taken_[edge_of(dart)]) {
      is_taken_[edge_of(dart)] = true;
      places.push_back(network_.at(dart, 1));
      if (!is_passed(network_.target(dart))) break;
      const Span<const Dart> ways = network_.darts_from[network_.target(dart)];
      dart = ways[ways[0] == reverse(dart) ? 1 : 0];
    }
    if (places.size() == 2) return strands_.push_back(first);
    for (Places& piece : pieces_of(places, is_ring)) {
      const Path path = fit_path(piece, network_.slack.round);
      if (path.is_line()) piece = {piece.front(), piece.back()};
      strands_.push_back({path, std::move(piece), first.role, first.origin, !path.is_line()});
    }
  }

  // A chain that is no one line or conic may be several lines and arcs that are tangent.
  std::vector<Places> pieces_of(Places places, bool is_ring) const {
    const double slack = network_.slack.round;
    if (fit_path(places, slack).kind() != Path::Kind::spline) return {places};
    const auto step = [&](std::size_t i) { return length(places[i + 1] - places[i]); };

    std::size_t longest = 0;
    for (std::size_t i = 0; i + 1 < places.size(); ++i)
      longest = step(i) > step(longest) ? i : longest;
    const Places given = places;
    if (is_ring) {
      std::rotate(places.begin(), places.begin() + static_cast<std::ptrdiff_t>(longest),
                  places.end() - 1);
      places.back() = places.front();
    }
    std::vector<Places> pieces;
    for (std::size_t from = 0, to = 0; from + 1 < places.size(); from = to) {
      to = end_of_piece(places, from);
      if (to == from) return {given};
      pieces.emplace_back(places.begin() + static_cast<std::ptrdiff_t>(from),
                          places.begin() + static_cast<std::ptrdiff_t>(to + 1));
    }
    return pieces;
  }

  // Of an arc of equal steps, or of one step that is unlike those beside it. Else `from`.
  std::size_t end_of_piece(const Places& places, std::size_t from) const {
    constexpr std::size_t fewest_steps = 3;
    const double slack = network_.slack.round;
    const auto step = [&](std::size_t i) { return length(places[i + 1] - places[i]); };
    const auto is_like = [&](std::size_t i) {
      return std::abs(step(i) - step(from)) <= 2 * slack + margin::equal_steps * step(from);
    };
    std::size_t to = from + 1;
    while (to + 1 < places.size() && is_like(to)) ++to;
    const auto part = [&](std::size_t last) { return Places(&places[from], &places[last] + 1); };
    while (to > from + fewest_steps && !fit_arc(part(to), slack)) --to;
    if (to >= from + fewest_steps && fit_arc(part(to), slack)) return to;
    const auto begins_arc = [&](std::size_t i) {
      return i + fewest_steps < places.size() &&
             std::abs(step(i + 1) - step(i)) <= 2 * slack + margin::equal_steps * step(i) &&
             fit_arc(Places(&places[i], &places[i + fewest_steps] + 1), slack);
    };
    return to == from + 1 && (to + 1 == places.size() || begins_arc(to)) ? to : from;
  }

  const Network& network_;
  Chains which_;
  Table<Edge, bool> is_taken_;
  Table<Vertex, bool> is_passed_;
  std::vector<Strand> strands_;
};

// The normal of the plane in which two different curves meet smoothly at the vertex.
std::optional<Place> normal_at_joint(const Network& network, Vertex v) {
  if (!is_smooth_joint(network, v)) return std::nullopt;
  const Edge a = edge_of(network.darts_from[v][0]);
  const Edge b = edge_of(network.darts_from[v][1]);
  const Edge curved = network.path(a).is_line() ? b : a;
  const Edge other = curved == a ? b : a;
  if (a == b || network.path(curved).is_line() ||
      network.path(curved).whole().foot_of(network.path(other).at(0.5)).distance <=
          network.slack.round)
    return std::nullopt;
  return principal_axes(network.edges[curved].known)[0];
}

}  // namespace

bool is_smooth_joint(const Network& network, Vertex v) {
  const Span<const Dart> ways = network.darts_from[v];
  return ways.size() == 2 && angle_between(network.tangent(ways[0], 0) * -1,
                                           network.tangent(ways[1], 0)) <= margin::smooth_joint;
}

std::vector<Strand> join_chains(const Network& network, Chains which) {
  return Chain_joiner(network, which).run();
}

std::vector<Strand> implied_tangent_lines(const Network& network) {
  std::vector<Strand> lines;
  for (const Vertex v : network.places.ids()) {
    const std::optional<Place> normal = normal_at_joint(network, v);
    if (!normal) continue;
    const Place& from = network.places[v];
    const Place along = network.tangent(network.darts_from[v][0], 0);
    const auto slack_at = [&](const Place& place) {
      return network.slack.round *
             (2 + length(place - from) / network.edges[edge_of(network.darts_from[v][0])].extent());
    };
    const auto is_in_line = [&](const Place& place, double radius) {
      return length(across(place - from, *normal)) <= radius + slack_at(place);
    };
    std::array<std::optional<Place>, 2> nearest;
    network.tree.search(
        [&](const Box& box) { return is_in_line(box.centre(), diagonal(box) / 2); },
        [&](std::size_t index) {
          for (const Dart dart : {forward(to_id<Edge>(index)), backward(to_id<Edge>(index))}) {
            const Place& to = network.places[network.source(dart)];
            if (network.source(dart) == v || !is_in_line(to, 0) ||
                std::abs(dot(network.tangent(dart, 0), cross(along, *normal))) >
                    margin::smooth_joint)
              continue;
            std::optional<Place>& best = nearest[dot(to - from, *normal) > 0 ? 1 : 0];
            if (!best || length(to - from) < length(*best - from)) best = to;
          }
        });
    for (const std::optional<Place>& to : nearest) {
      if (to) lines.push_back({{from, *to}, {from, *to}, Role::optional});
    }
  }
  return lines;
}

}  // namespace CGAL::Solid_reconstruction::internal
