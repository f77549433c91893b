// SPDX-License-Identifier: GPL-3.0-or-later
#include "geometry/welding.h"

#include "geometry/Simplex_tree.h"
#include "geometry/incidence.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace CGAL::Solid_reconstruction::internal {
namespace {

void round_to_hundredth_of(double tolerance, std::vector<Vector<Rational>>& places) {
  Rational step = 1;
  while (step * 1000 < tolerance) step *= 10;
  while (step * 100 > tolerance) step /= 10;
  for (Vector<Rational>& place : places) {
    for (Rational& coordinate : place.at)
      coordinate = Integer(Rational(coordinate / step + Rational(sgn(coordinate), 2))) * step;
  }
}

}  // namespace

std::vector<Vertex> weld(const Point_set& points, const std::vector<Vertex>& vertices,
                         Monitor& monitor) {
  std::vector<Segment> dots;
  dots.reserve(vertices.size());
  for (const Vertex v : vertices) dots.push_back({v, v});
  const Segment_tree tree(points, dots, monitor);
  std::vector<Vertex> leaders(vertices.size(), none<Vertex>);
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    monitor.check_sometimes(i);
    if (leaders[i] != none<Vertex>) continue;
    tree.search(Probe(points, std::array{vertices[i]}), [&](std::size_t j) {
      if (leaders[j] == none<Vertex> &&
          distance(points, vertices[i], vertices[j]) <= points.tolerance())
        leaders[j] = vertices[i];
    });
  }
  return leaders;
}

std::vector<Vertex> add_distinct(Point_set& points, std::vector<Vector<Rational>> places,
                                 Monitor& monitor) {
  if (!points.is_exact()) round_to_hundredth_of(points.tolerance(), places);
  std::vector<std::size_t> order(places.size());
  std::iota(order.begin(), order.end(), 0);
  std::size_t comparisons = 0;
  std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
    monitor.check_sometimes(++comparisons);
    return places[a].at < places[b].at;
  });
  std::vector<Vertex> vertices(places.size());
  for_each_run(
      order, [&](std::size_t a, std::size_t b) { return places[a].at == places[b].at; },
      [&](Span<std::size_t> run) {
        const Vertex v = points.add(places[run[0]]);
        for (const std::size_t i : run) vertices[i] = v;
      });
  return points.is_exact() ? vertices : weld(points, vertices, monitor);
}

}  // namespace CGAL::Solid_reconstruction::internal
