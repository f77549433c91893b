// SPDX-License-Identifier: GPL-3.0-or-later
#include "fitting/Junctions.h"

#include "fitting/conversions.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using Stop = Junctions::Stop;

// The vertex at the start and at the end of each curve, of which closed ones have none.
std::vector<std::size_t> place_ends(std::vector<Point>& vertices,
                                    std::vector<Vector<double>>& places,
                                    const std::vector<Curve_evaluator>& evaluators,
                                    const std::vector<double>& reaches) {
  const Place_index given(places);
  std::vector<Vector<double>> ends;
  for (const Curve_evaluator& evaluator : evaluators)
    ends.insert(ends.end(), {evaluator.at(0), evaluator.at(1)});
  const Place_index all_ends(ends);
  std::vector<std::size_t> vertex_at(ends.size());
  for (std::size_t i = 0; i < ends.size(); ++i) {
    if (evaluators[i / 2].is_closed()) continue;
    const double reach = std::min(reaches[i / 2], length(ends[i] - ends[i ^ 1U]) / 4);
    std::optional<std::size_t> vertex = given.nearest(ends[i], reach);
    all_ends.search(ends[i], reach, [&](std::size_t other, double) {
      if (!vertex && other < i && !evaluators[other / 2].is_closed()) vertex = vertex_at[other];
    });
    vertex_at[i] = vertex.value_or(vertices.size());
    if (vertex) continue;
    vertices.push_back(rounded(ends[i], margin::short_computation * evaluators[i / 2].size()));
    places.push_back(ends[i]);
  }
  return vertex_at;
}

}  // namespace

Junctions::Junctions(std::vector<Point>& vertices, const std::vector<Curve_evaluator>& evaluators,
                     std::vector<double> reaches) {
  std::vector<Vector<double>> places;
  places.reserve(vertices.size());
  for (const Point& vertex : vertices) places.push_back(approximate(vertex));
  const std::vector<std::size_t> ends = place_ends(vertices, places, evaluators, reaches);
  const Place_index index(places);
  for (std::size_t i = 0; i < evaluators.size(); ++i) {
    const Curve_evaluator& evaluator = evaluators[i];
    std::vector<Stop>& stops = stops_.emplace_back();
    if (!evaluator.is_closed()) stops = {{0, ends[2 * i]}, {1, ends[2 * i + 1]}};
    std::vector<std::pair<double, Stop>> near;
    index.search(evaluator.box().centre(), 0.6 * evaluator.size() + reaches[i],
                 [&](std::size_t vertex, double) {
                   const Curve_evaluator::Foot foot = evaluator.foot_of(places[vertex]);
                   if (foot.distance <= reaches[i])
                     near.push_back({foot.distance, {foot.parameter, vertex}});
                 });
    std::stable_sort(near.begin(), near.end(),
                     [](const auto& a, const auto& b) { return a.first < b.first; });
    for (const auto& entry : near) {
      const auto is_there = [&](const Stop& stop) {
        return length(places[stop.vertex] - places[entry.second.vertex]) <= 2 * reaches[i];
      };
      if (std::none_of(stops.begin(), stops.end(), is_there)) stops.push_back(entry.second);
    }
    std::sort(stops.begin(), stops.end(),
              [](const Stop& a, const Stop& b) { return a.parameter < b.parameter; });
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
