// SPDX-License-Identifier: GPL-3.0-or-later
#include "wire_frame/near_misses.h"

#include "fitting/Box_tree.h"
#include "fitting/Plane_fit.h"
#include "fitting/conversions.h"
#include "fitting/margins.h"
#include "geometry/numbers.h"
#include "tidy/tolerances.h"

#include <map>
#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr std::size_t most_places_examined = 200;
constexpr std::size_t most_faces_named = 5;

std::string to_three_digits(double length) { return to_decimal(rounded(length, length / 100)); }

void note_near_corners(const Skeleton& input, const Skeleton& failure, const Faults& faults,
                       std::vector<Diagnostic>& diagnostics) {
  std::vector<Box> ends;
  Box all;
  for (const Vertex v : input.points.ids()) {
    if (input.degree(v) == 0) continue;
    const Place& scaled = input.points.approximate(v);
    all.add(ends.emplace_back(Box{scaled, scaled}));
  }
  const Box_tree tree(ends);
  const auto in_input = [&](Vertex v) {
    return approximate(input.points.scaled(failure.points.point(v)));
  };
  double widest = 0;
  Vertex worst = faults.open_vertices[0];
  const std::size_t stride = faults.open_vertices.size() / most_places_examined + 1;
  for (std::size_t i = 0; i < faults.open_vertices.size(); i += stride) {
    const Vertex v = faults.open_vertices[i];
    const Place place = in_input(v);
    // Joining them must not swallow an edge.
    double reach = margin::missed_corner * diagonal(all);
    for (const Dart dart : failure.darts_from[v])
      reach = std::min(reach, length(in_input(failure.target(dart)) - place) / 4);
    Places near;
    tree.search(Box{place, place}.widened(reach),
                [&](std::size_t end) { near.push_back(ends[end].low); });
    near.resize(std::min(near.size(), most_places_examined));
    double width = 0;
    for (const Place& a : near) {
      for (const Place& b : near) width = std::max(width, input.points.unscaled(length(a - b)));
    }
    if (width <= failure.points.unscaled(failure.points.tolerance())) return;
    if (width > widest) worst = v;
    widest = std::max(widest, width);
  }
  if (!std::isnormal(widest / 100)) return;
  const Point place = failure.points.point(worst);
  diagnostics.push_back(
      diagnostic_of(Diagnostic_kind::near_corners,
                    "the edges only just miss one another at these corners, by up to " +
                        to_three_digits(widest) + " near " + to_string(place) + "; --tolerance " +
                        shortest_text(rounded_up(widest)) + " joins them",
                    {place}));
}

// The vertices of the shortest loop through an edge that has only faulty edges. Empty if none is
// near.
std::vector<Vertex> loop_through(const Skeleton& skeleton, const std::set<Edge>& faulty,
                                 Edge edge) {
  const auto [start, goal] = skeleton.edges[edge].ends;
  std::map<Vertex, Vertex> came_from{{start, start}};
  std::vector<Vertex> queue{start};
  for (std::size_t i = 0;
       i < queue.size() && i < most_places_examined && came_from.count(goal) == 0; ++i) {
    for (const Dart dart : skeleton.darts_from[queue[i]]) {
      if (edge_of(dart) != edge && faulty.count(edge_of(dart)) != 0 &&
          came_from.emplace(skeleton.target(dart), queue[i]).second)
        queue.push_back(skeleton.target(dart));
    }
  }
  if (came_from.count(goal) == 0) return {};
  std::vector<Vertex> loop{goal};
  while (loop.back() != start) loop.push_back(came_from.at(loop.back()));
  return loop;
}

std::optional<Diagnostic> warped_face(const Skeleton& skeleton, const std::vector<Vertex>& loop) {
  const Point_set& points = skeleton.points;
  Place normal{};
  Box box;
  for (std::size_t i = 0; i < loop.size(); ++i) {
    const Place& first = points.approximate(loop[0]);
    normal = normal + cross(points.approximate(loop[i]) - first,
                            points.approximate(loop[(i + 1) % loop.size()]) - first);
    box.add(points.approximate(loop[i]));
  }
  if (!std::isnormal(length(normal))) return std::nullopt;
  const double scaled = Plane_fit(points, loop, unit(normal)).deviation();
  const double deviation = points.unscaled(scaled);
  if (scaled <= std::max(points.tolerance(), margin::long_computation * diagonal(box)) ||
      !(scaled < margin::warped_face * diagonal(box)) || !std::isnormal(deviation / 100))
    return std::nullopt;
  Diagnostic diagnostic = diagnostic_of(
      Diagnostic_kind::warped_face,
      "the face with the corners " + to_string(points.point(loop[0])) + " and " +
          to_string(points.point(loop[loop.size() / 2])) + " is warped: its " +
          std::to_string(loop.size()) + " corners are up to " + to_three_digits(deviation) +
          " from one plane; add an edge across it, or try --tolerance " +
          shortest_text(rounded_up(2 * deviation)));
  for (std::size_t i = 0; i < loop.size(); ++i)
    diagnostic.edges.push_back({points.point(loop[i]), points.point(loop[(i + 1) % loop.size()])});
  return diagnostic;
}

void note_warped_faces(const Skeleton& skeleton, const Faults& faults,
                       std::vector<Diagnostic>& diagnostics) {
  const std::set<Edge> faulty(faults.edges.begin(), faults.edges.end());
  std::set<std::set<Vertex>> seen;
  const std::size_t most = diagnostics.size() + most_faces_named;
  for (std::size_t i = 0;
       i < std::min(faults.edges.size(), most_places_examined) && diagnostics.size() < most; ++i) {
    const std::vector<Vertex> loop = loop_through(skeleton, faulty, faults.edges[i]);
    if (loop.size() < 4 || !seen.emplace(loop.begin(), loop.end()).second) continue;
    if (std::optional<Diagnostic> diagnostic = warped_face(skeleton, loop))
      diagnostics.push_back(std::move(*diagnostic));
  }
}

}  // namespace

void note_near_misses(const Skeleton& input, const Skeleton& failure, const Faults& faults,
                      std::vector<Diagnostic>& diagnostics) {
  if (!faults.open_vertices.empty()) {
    note_near_corners(input, failure, faults, diagnostics);
  } else if (faults.cause() == Diagnostic_kind::bare_edge) {
    note_warped_faces(failure, faults, diagnostics);
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
