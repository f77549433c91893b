// SPDX-License-Identifier: GPL-3.0-or-later
#include "curved/Network.h"

#include "fitting/Place_index.h"
#include "fitting/conversions.h"
#include "fitting/plain_curves.h"
#include "support/Disjoint_sets.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

void put_in_order(std::vector<Strand>& strands) {
  using Key = std::pair<std::array<std::array<double, 3>, 3>, std::size_t>;
  std::vector<Key> keys;
  for (Strand& strand : strands) {
    if (strand.path.is_line() && strand.known.back().at < strand.known.front().at) {
      std::reverse(strand.known.begin(), strand.known.end());
      strand.path = {strand.known.front(), strand.known.back()};
    }
    keys.push_back(
        {{strand.known.front().at, strand.known.back().at, strand.path.at(0.5).at}, keys.size()});
  }
  std::sort(keys.begin(), keys.end());
  std::vector<Strand> sorted;
  sorted.reserve(strands.size());
  for (const Key& key : keys) sorted.push_back(std::move(strands[key.second]));
  strands = std::move(sorted);
}

}  // namespace

Strand strand_of(const Path& path, Role role, std::size_t origin) {
  return {path, path.places(), role, origin};
}

std::vector<Strand> strands_of(const Wire_frame& wire_frame, Monitor& monitor) {
  std::vector<Strand> strands;
  const auto add_line = [&](const Point& from, const Point& to, Role role, std::size_t origin) {
    const Places ends{approximate(from), approximate(to)};
    strands.push_back({{ends[0], ends[1]}, ends, role, origin});
  };
  for (const auto& [source, target, kind, origin] : wire_frame.edges)
    add_line(wire_frame.vertices[source], wire_frame.vertices[target], static_cast<Role>(kind),
             origin);
  for (const Curve& curve : wire_frame.curves) {
    monitor.check();
    const std::variant<Polyline, Curve> plain = in_plainest_form(curve, Likeness::close);
    if (const Polyline* const polyline = std::get_if<Polyline>(&plain)) {
      for (std::size_t i = 1; i < polyline->size(); ++i)
        add_line((*polyline)[i - 1], (*polyline)[i], Role::certain, curve.origin);
    } else {
      strands.push_back(strand_of(Path(std::get<Curve>(plain)), Role::certain, curve.origin));
    }
  }
  return strands;
}

std::vector<Strand> strands_of(const Network& network) {
  return {network.edges.begin(), network.edges.end()};
}

Place Network::at(Dart dart, double parameter) const {
  if (parameter == 0 || parameter == 1) return places[parameter == 0 ? source(dart) : target(dart)];
  return path(edge_of(dart)).at(is_forward(dart) ? parameter : 1 - parameter);
}

Place Network::tangent(Dart dart, double parameter) const {
  const Path& own = path(edge_of(dart));
  return is_forward(dart) ? own.tangent(parameter) : own.tangent(1 - parameter) * -1;
}

double Network::slack_of(Edge edge, Surface::Kind kind) const {
  const Edge_data& data = edges[edge];
  const bool is_flat = kind == Surface::Kind::plane;
  const double own = is_flat ? slack.flat : slack.round;
  if (data.path.kind() != Path::Kind::spline || own < slack.round) return own;
  return 4 * own + margin::spline_on_surface * data.extent() / (is_flat ? 8 : 1);
}

void Network::add_witnesses(Edge edge, Surface::Kind kind, std::vector<Witness>& witnesses) const {
  constexpr std::size_t most = 24;
  const Places& known = edges[edge].known;
  const double own = slack_of(edge, kind);
  const std::size_t count = std::min(known.size(), most);
  for (std::size_t i = 0; i < count; ++i)
    witnesses.push_back({known[i * (known.size() - 1) / (count - 1)], own});
  if (known.size() > 2 || kind == Surface::Kind::plane) return;
  for (const double share : {0.25, 0.5, 0.75}) witnesses.push_back({path(edge).at(share), own});
}

std::vector<Witness> Network::witnesses(const std::vector<Edge>& all, Surface::Kind kind) const {
  std::vector<Witness> result;
  for (const Edge edge : all) add_witnesses(edge, kind, result);
  return result;
}

void Network::reindex() {
  darts_from = Lists<Vertex, Dart>(places.size(), [&](auto add) {
    for (const Dart dart : Ids<Dart>(2 * edges.size())) add(source(dart), dart);
  });
  std::vector<Box> boxes;
  Box all;
  for (const Edge_data& edge : edges) all.add(boxes.emplace_back(edge.box));
  size = diagonal(all);
  tree = Box_tree(boxes);
}

Network weld(std::vector<Strand> strands, Slack slack) {
  put_in_order(strands);
  Places ends;
  for (const Strand& strand : strands)
    ends.insert(ends.end(), {strand.known.front(), strand.known.back()});
  const auto is_of_line = [&](std::size_t end) { return strands[end / 2].path.is_line(); };
  Network network;
  network.slack = slack;
  const Place_index index(ends);
  Disjoint_sets<Dart> joined(ends.size());
  for (std::size_t end = 0; end < ends.size(); ++end) {
    if (joined.find(to_id<Dart>(end)) != to_id<Dart>(end) &&
        ends[number(joined.find(to_id<Dart>(end)))].at == ends[end].at)
      continue;
    index.search(ends[end], slack.round, [&](std::size_t other, double gap) {
      const bool are_of_lines = is_of_line(end) && is_of_line(other);
      if (are_of_lines && gap > slack.flat) return;
      joined.unite(to_id<Dart>(end), to_id<Dart>(other));
      if (are_of_lines) network.widest_gap = std::max(network.widest_gap, gap);
    });
  }
  // Where a modeller has failed to make edges meet, its own margin is wider than elsewhere.
  for (std::size_t end = 0; end < ends.size(); ++end) {
    if (strands[end / 2].path.is_line() && slack.flat < slack.round) continue;
    std::pair nearest(Box::infinity, end);
    index.search(ends[end], margin::loose_end * slack.round, [&](std::size_t other, double gap) {
      if (other / 2 != end / 2) nearest = std::min(nearest, {gap, other});
    });
    if (nearest.first < length(ends[end] - ends[end ^ 1U]) / margin::loose_end)
      joined.unite(to_id<Dart>(end), to_id<Dart>(nearest.second));
  }
  // The end of a line has the digits of the file, so it gives the place.
  Table<Dart, std::size_t> best_end(ends.size());
  for (const Dart end : best_end.ids()) {
    std::size_t& best = best_end[joined.find(end)];
    if (joined.find(end) == end || (is_of_line(number(end)) && !is_of_line(best)))
      best = number(end);
  }
  Table<Dart, Vertex> vertices(ends.size(), none<Vertex>);
  const auto vertex_at = [&](Dart end) {
    Vertex& vertex = vertices[joined.find(end)];
    if (vertex == none<Vertex>) vertex = network.places.add(ends[best_end[joined.find(end)]]);
    return vertex;
  };
  for (const Edge edge : Ids<Edge>(strands.size())) {
    Strand& strand = strands[number(edge)];
    if (joined.find(forward(edge)) == joined.find(backward(edge)) &&
        (strand.path.is_line() || diagonal(box_of(strand.known)) <= 4 * slack.round))
      continue;
    const std::array own{vertex_at(forward(edge)), vertex_at(backward(edge))};
    if (strand.path.is_line() || strand.is_fitted)
      strand.path = strand.path.with_ends(network.places[own[0]], network.places[own[1]]);
    const Box box = strand.path.box();
    network.edges.add({std::move(strand), own, box});
  }
  network.reindex();
  return network;
}

}  // namespace CGAL::Solid_reconstruction::internal
