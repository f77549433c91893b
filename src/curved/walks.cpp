// SPDX-License-Identifier: GPL-3.0-or-later
#include "curved/walks.h"

#include <map>
#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using Stars = std::map<Vertex, std::vector<Dart>>;

std::vector<Edge> prune(const Network& network, const Surface& surface, Stars& stars) {
  std::vector<Edge> loose;
  for (auto& star : stars) {
    for (Vertex v = star.first;
         stars[v].size() == 1 && !surface.pole_at(network.places[v], pole_reach(network));) {
      const Dart dart = std::exchange(stars[v], {})[0];
      loose.push_back(edge_of(dart));
      v = network.target(dart);
      erase_where(stars[v], [&](Dart other) { return other == reverse(dart); });
    }
  }
  return loose;
}

// The first place of the dart that is so far from its source.
Place place_along(const Network& network, Dart dart, double distance) {
  const Place start = network.at(dart, 0);
  double low = 0;
  double high = 0.0625;
  while (high < 1 && length(network.at(dart, high) - start) < distance)
    low = std::exchange(high, high + 0.0625);
  for (int round = 0; round < 12; ++round) {
    const double middle = (low + high) / 2;
    (length(network.at(dart, middle) - start) < distance ? low : high) = middle;
  }
  return network.at(dart, high);
}

// Edges are often tangent, so they are compared where they leave a small ball.
void sort_counterclockwise(const Network& network, const Surface& surface,
                           std::vector<Dart>& darts) {
  const Place& centre = network.places[network.source(darts[0])];
  double radius = Box::infinity;
  for (const Dart dart : darts)
    radius = std::min(radius, network.edges[edge_of(dart)].extent() / 4);
  const std::optional<std::size_t> pole = surface.pole_at(centre, pole_reach(network));
  const Place normal = surface.foot_of(centre).normal;
  const Place first = perpendicular(normal);
  std::vector<std::pair<double, Dart>> angles;
  for (const Dart dart : darts) {
    const Place place = place_along(network, dart, radius);
    const Place step = place - centre;
    angles.emplace_back(pole ? surface.foot_of(place).uv[0] * (*pole == 0 ? -1 : 1)
                             : std::atan2(dot(step, cross(normal, first)), dot(step, first)),
                        dart);
  }
  std::sort(angles.begin(), angles.end());
  for (std::size_t i = 0; i < darts.size(); ++i) darts[i] = angles[i].second;
}

}  // namespace

Walks find_walks(const Network& network, const Surface& surface, const std::vector<Edge>& edges) {
  Stars stars;
  for (const Edge edge : edges) {
    for (const Dart dart : {forward(edge), backward(edge)})
      stars[network.source(dart)].push_back(dart);
  }
  Walks walks{{}, prune(network, surface, stars)};
  std::map<Dart, Dart> onward;
  for (auto& [v, darts] : stars) {
    if (darts.size() > 2) sort_counterclockwise(network, surface, darts);
    for (std::size_t i = 0; i < darts.size(); ++i)
      onward[reverse(darts[(i + 1) % darts.size()])] = darts[i];
  }
  while (!onward.empty()) {
    std::vector<Dart>& walk = walks.closed.emplace_back();
    for (auto at = onward.begin(); at != onward.end();) {
      walk.push_back(at->first);
      const Dart next = at->second;
      onward.erase(at);
      at = onward.find(next);
    }
  }
  return walks;
}

void split_at_bridges(const std::vector<Dart>& walk, std::vector<std::vector<Dart>>& loops,
                      std::vector<Edge>& bridges) {
  std::map<Dart, std::size_t> position;
  for (std::size_t i = 0; i < walk.size(); ++i) position[walk[i]] = i;
  const auto is_bridge = [&](std::size_t i) { return position.count(reverse(walk[i])) != 0; };
  std::vector<bool> is_taken(walk.size(), false);
  for (std::size_t first = 0; first < walk.size(); ++first) {
    if (is_bridge(first) && is_forward(walk[first])) bridges.push_back(edge_of(walk[first]));
    if (is_bridge(first) || is_taken[first]) continue;
    std::vector<Dart>& loop = loops.emplace_back();
    for (std::size_t i = first; !is_taken[i];) {
      is_taken[i] = true;
      loop.push_back(walk[i]);
      for (i = (i + 1) % walk.size(); is_bridge(i);)
        i = (position[reverse(walk[i])] + 1) % walk.size();
    }
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
