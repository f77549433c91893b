// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/build.h"

#include "curved/Chart.h"
#include "curved/shells.h"
#include "curved/walks.h"
#include "fitting/fit_path.h"
#include "sweeps/outline.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

Path path_of(const Border& border, const Table<Vertex, Place>& places, double slack) {
  const Place& from = places[border.ends[0]];
  const Place& to = places[border.ends[1]];
  if (border.is_straight && fit_line(border.places, 8 * slack)) return {from, to};
  // Places that crowd would make a spline swing.
  double whole = 0;
  for (std::size_t i = 1; i < border.places.size(); ++i)
    whole += length(border.places[i] - border.places[i - 1]);
  const double least = whole / static_cast<double>(4 * border.places.size());
  Places spread{border.places.front()};
  for (const Place& place : border.places) {
    if (std::min(length(place - spread.back()), length(place - border.places.back())) > least)
      spread.push_back(place);
  }
  spread.push_back(border.ends[0] == border.ends[1] ? spread.front() : border.places.back());
  const Path path = fit_path(spread, slack / 2);
  if (path.kind() != Path::Kind::spline) return path.is_line() ? Path(from, to) : path;
  spread.front() = from;
  spread.back() = to;
  std::vector<double> ways{0};
  for (std::size_t i = 1; i < spread.size(); ++i)
    ways.push_back(ways.back() + length(spread[i] - spread[i - 1]));
  return Path(interpolate(spread, ways));
}

// The darts that the faces on one surface must have, and whether each face faces front.
using Wanted = std::map<Dart, bool>;

// Returns whether the loops are those of a face, and then takes their darts.
bool take_face(const std::shared_ptr<const Surface>& surface, std::vector<std::vector<Dart>> loops,
               Wanted& wanted, Brep& brep) {
  const auto first = loops.empty() ? wanted.end() : wanted.find(loops[0][0]);
  if (first == wanted.end()) return false;
  const bool faces_front = first->second;
  for (const std::vector<Dart>& loop : loops) {
    for (const Dart dart : loop) {
      if (wanted.count(dart) == 0 || wanted[dart] != faces_front) return false;
    }
  }
  for (const std::vector<Dart>& loop : loops) {
    for (const Dart dart : loop) wanted.erase(dart);
  }
  brep.faces.add({surface, std::move(loops), faces_front});
  return true;
}

void add_faces(const Network& network, const Surface& surface, Wanted& wanted, Brep& brep) {
  std::vector<Edge> edges;
  for (const auto& entry : wanted) edges.push_back(edge_of(entry.first));
  sort_unique(edges);
  const Chart chart(network, surface, edges);
  for (const Chart::Region& region : chart.regions()) {
    if (!take_face(chart.shared_surface(), region.loops, wanted, brep)) continue;
    for (const Edge edge : region.within) {
      wanted.erase(forward(edge));
      wanted.erase(backward(edge));
    }
  }
  // A chart has no region round an apex that no edge shows.
  if (wanted.empty() || !(surface.pole(0) || surface.pole(1))) return;
  std::vector<std::vector<Dart>> loops;
  std::vector<Edge> bridges;
  for (const std::vector<Dart>& walk : find_walks(network, surface, edges).closed) {
    if (wanted.count(walk[0]) != 0) split_at_bridges(walk, loops, bridges);
  }
  take_face(chart.shared_surface(), std::move(loops), wanted, brep);
}

// A ball or a ring has no edge of its own, and is cut in two at its equators.
void add_whole(const Surface& surface, bool faces_front, Brep& brep) {
  std::vector<std::vector<Dart>> upper, lower;
  for (const double v : {0.0, half_turn}) {
    if (v > 0 && surface.period(1) == 0) break;
    const Place first = surface.at({0, v}) - surface.origin;
    const Vertex start = brep.places.add(surface.origin + first);
    const Edge edge = brep.edges.add(
        {{start, start}, {{surface.origin, first, cross(surface.axis, first)}, 0, full_turn}});
    upper.push_back({v == 0 ? forward(edge) : backward(edge)});
    lower.push_back({reverse(upper.back()[0])});
  }
  for (const auto& loops : {upper, lower})
    brep.faces.add({std::make_shared<Surface>(surface), loops, faces_front});
}

}  // namespace

std::variant<Brep, Places> build(const Partition& partition, const Joints& joints,
                                 const Labels& labels, Monitor& monitor) {
  const Outline_of_cells outline = outline_of(partition, joints, labels);
  if (!outline.open.empty()) return outline.open;
  Network network;
  network.slack = {partition.slack(), partition.slack()};
  Brep brep{{}, {}, {}, {}, outline.slack};
  Table<Vertex, Vertex> renumbered(outline.places.size(), none<Vertex>);
  std::map<Surface_id, Wanted> wanted;
  for (const Border& border : outline.borders) {
    const Path path = path_of(border, outline.places, partition.slack());
    for (const Vertex v : border.ends) {
      if (renumbered[v] == none<Vertex>) renumbered[v] = network.places.add(outline.places[v]);
    }
    const std::array ends{renumbered[border.ends[0]], renumbered[border.ends[1]]};
    network.edges.add({strand_of(path, Role::certain, 0), ends, path.box()});
    const Edge edge = brep.edges.add({ends, path});
    for (const Border::Side& side : border.sides)
      wanted[side.surface][side.is_forward ? forward(edge) : backward(edge)] = side.faces_front;
  }
  network.reindex();
  brep.places = network.places;
  Places open;
  for (auto& [surface, darts] : wanted) {
    monitor.check();
    add_faces(network, partition.surfaces()[surface], darts, brep);
    // The shortest of the edges that are left is the likeliest to be at fault.
    const auto is_shorter = [&](const auto& a, const auto& b) {
      return network.edges[edge_of(a.first)].extent() < network.edges[edge_of(b.first)].extent();
    };
    if (!darts.empty())
      open.push_back(
          network.at(std::min_element(darts.begin(), darts.end(), is_shorter)->first, 0.5));
  }
  for (const auto& [surface, faces_front] : outline.surfaces) {
    if (wanted.count(surface) == 0) add_whole(partition.surfaces()[surface], faces_front, brep);
  }
  if (!open.empty() || brep.faces.empty() || !gather_shells(brep)) return open;
  return brep;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
