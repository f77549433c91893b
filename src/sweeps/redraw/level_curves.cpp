// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/redraw/level_curves.h"

#include "fitting/fit_path.h"
#include "sweeps/plans/roots.h"

#include <map>
#include <unordered_map>

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

using Links =
    std::map<Segment, std::vector<Segment>>;  // Between the sides of facets that it crosses.

std::vector<std::vector<Segment>> chains_of(Links links) {
  std::vector<std::vector<Segment>> chains;
  for (const std::size_t degree : {1U, 2U}) {
    for (const auto& [first, own] : links) {
      if (own.size() != degree) continue;
      std::vector<Segment>& chain = chains.emplace_back(1, first);
      while (!links[chain.back()].empty()) {
        const Segment next = links[chain.back()].back();
        links[chain.back()].pop_back();
        links[next].erase(std::find(links[next].begin(), links[next].end(), chain.back()));
        chain.push_back(next);
      }
    }
  }
  return chains;
}

// The edge that each side on the border of a face stands for.
std::map<Segment, const Path*> border_of(const Brep& brep, const Brep_mesh& mesh, Face face) {
  std::map<Segment, const Path*> border;
  for (const std::vector<Dart>& loop : brep.faces[face].loops) {
    for (const Dart dart : loop) {
      const std::vector<Vertex>& polyline = mesh.polylines[edge_of(dart)];
      for (std::size_t i = 1; i < polyline.size(); ++i) {
        const auto [a, b] = std::minmax(polyline[i - 1], polyline[i]);
        border[{a, b}] = &brep.edges[edge_of(dart)].path;
      }
    }
  }
  return border;
}

}  // namespace

std::vector<Path> level_curves(const Brep& brep, const Brep_mesh& mesh, Face face, double zero,
                               const std::function<double(const Place&)>& function) {
  const Surface& surface = *brep.faces[face].surface;
  // The slack of the solid is that of its worst vertex, which may be more than a small face has.
  Box box;
  for (const Triangle& triangle : mesh.faces[face].triangles) {
    for (const Vertex v : triangle) box.add(mesh.places[v]);
  }
  const double slack = std::min(brep.slack, margin::spline_on_surface * diagonal(box));
  std::unordered_map<Vertex, double> values;
  for (const Triangle& triangle : mesh.faces[face].triangles) {
    for (const Vertex v : triangle) {
      // A pole has no normal.
      if (values.count(v) == 0)
        values[v] = surface.pole_at(mesh.places[v], 4 * slack) ? 0 : function(mesh.places[v]);
    }
  }
  // Of the vertices of a facet, those that are 0 join the positive ones.
  const auto is_negative = [&](Vertex v) { return values[v] < -zero; };
  Links links;
  for (const Triangle& triangle : mesh.faces[face].triangles) {
    std::vector<Segment> crossed;
    for (std::size_t i = 0; i < 3; ++i) {
      const auto [a, b] = std::minmax(triangle[i], triangle[(i + 1) % 3]);
      if (is_negative(a) != is_negative(b)) crossed.push_back({a, b});
    }
    for (std::size_t i = 0; i < crossed.size(); ++i) links[crossed[i]].push_back(crossed[1 - i]);
  }
  if (links.empty()) return {};
  const std::map<Segment, const Path*> border = border_of(brep, mesh, face);
  const auto crossing = [&](const Segment& side) {
    const auto edge = border.find(side);
    const auto at = [&](double t) {
      const Place place = between(mesh.places[side[0]], mesh.places[side[1]], t);
      return edge != border.end() ? edge->second->at(edge->second->foot_of(place).parameter)
                                  : surface.at(surface.foot_of(place).uv);
    };
    for (const Vertex v : side) {
      if (std::abs(values[v]) <= zero * margin::root || (values[v] < 0 && !is_negative(v)))
        return mesh.places[v];
    }
    return at(root_of([&](double t) { return function(at(t)); }, 0, values[side[0]], 1,
                      values[side[1]], zero * margin::root));
  };
  std::vector<Path> paths;
  for (const std::vector<Segment>& chain : chains_of(std::move(links))) {
    Places places;
    for (const Segment& side : chain) {
      const Place place = crossing(side);
      if (!places.empty() && length(place - places.back()) <= 4 * slack) continue;
      places.push_back(place);
      if (places.size() > 1 && surface.pole_at(place, 4 * slack))
        paths.push_back(fit_path(std::exchange(places, {place}), slack));
    }
    if (places.size() > 1) paths.push_back(fit_path(places, slack));
  }
  return paths;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
