// SPDX-License-Identifier: GPL-3.0-or-later
#include "planar/polylines.h"

#include "planar/plane.h"

#include "fitting/fit_path.h"
#include "planar/plane.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

// A circle that is seen edge on runs to and fro.
std::optional<Path> line_through(const Places& places, double grid) {
  const auto farthest_from = [&](const Place& from) {
    return *std::max_element(places.begin(), places.end(), [&](const Place& a, const Place& b) {
      return length(a - from) < length(b - from);
    });
  };
  const Place to = farthest_from(places[0]);
  const Place from = farthest_from(to);
  const bool is_straight = std::all_of(places.begin(), places.end(), [&](const Place& place) {
    return distance_to_segment(from, to, place) <= 1.1 * grid;
  });
  return is_straight ? std::optional(Path(from, to)) : std::nullopt;
}

std::optional<Path> arc_through(const Places& places, double grid) {
  constexpr std::size_t fewest = 4;
  const std::optional<Ellipse> circle =
      places.size() < fewest ? std::nullopt : fit_circle(places, {{0, 0, 1}});
  if (!circle) return std::nullopt;
  const double radius = circle->radius();
  double sweep = 0;
  for (std::size_t i = 0; i < places.size(); ++i) {
    const Place spoke = places[i] - circle->centre;
    const Place before = places[i == 0 ? 0 : i - 1] - circle->centre;
    const double turn = std::atan2(cross(before, spoke, Axis::z), dot(before, spoke));
    // The chord of a small circle is within the rounding of it, however far it turns. A line with
    // a jog has so few corners that some circle passes them.
    const bool is_coarse = std::abs(turn) > margin::chord_turn || places.size() == fewest;
    if (std::abs(length(spoke) - radius) > grid + margin::circular_spline * radius / 2 ||
        (is_coarse && radius * turn * turn / 8 > 2 * grid))
      return std::nullopt;
    sweep += turn;
  }
  const Place first = unit(places[0] - circle->centre) * radius;
  const bool is_whole = (full_turn - std::abs(sweep)) * radius <= 2 * grid;
  return Path({circle->centre, first, left_of(first) * (sweep > 0 ? 1 : -1)}, 0,
              is_whole ? full_turn : std::abs(sweep));
}

// The inner places at which it turns sharply, or a long side meets a short one.
std::vector<std::size_t> corners_of(const Places& places, double grid) {
  std::vector<std::size_t> corners;
  for (std::size_t i = 1; i + 1 < places.size(); ++i) {
    const Place before = places[i] - places[i - 1];
    const Place after = places[i + 1] - places[i];
    const auto [least, most] = std::minmax({length(before), length(after)});
    if (angle_between(before, after) > margin::chord_turn + grid / least ||
        most > margin::like_chords * least + 30 * grid)
      corners.push_back(i);
  }
  return corners;
}

void add_smooth(const Places& places, double grid, std::vector<Path>& shapes) {
  constexpr std::size_t fewest_for_curve = 5;
  std::optional<Path> path = line_through(places, grid);
  if (!path) path = arc_through(places, grid);
  if (!path && places.size() >= fewest_for_curve) path = spline_through(places, grid);
  if (path) return shapes.push_back(*path);
  for (std::size_t i = 1; i < places.size(); ++i) shapes.emplace_back(places[i - 1], places[i]);
}

}  // namespace

Places polyline_of(const Path& path, double chord) {
  constexpr double shortest = 1e-3;  // Of its parameter.
  std::vector<double> pending = path.samples();
  std::reverse(pending.begin(), pending.end());
  Places places{path.at(0)};
  double last = 0;
  for (pending.pop_back(); !pending.empty();) {
    const double next = pending.back(), middle = (last + next) / 2;
    if (next - last > shortest &&
        distance_to_segment(places.back(), path.at(next), path.at(middle)) > chord) {
      pending.push_back(middle);
      continue;
    }
    places.push_back(path.at(last = next));
    pending.pop_back();
  }
  return places;
}

Path mapped(const Path& path, const std::function<Place(const Place&)>& map) {
  const auto& [centre, first, second] = path.ellipse();
  if (path.is_line()) return {map(path.at(0)), map(path.at(1))};
  if (path.is_conic())
    return {{map(centre), map(first) - map({}), map(second) - map({})}, path.start(), path.sweep()};
  B_spline spline = path.spline();
  for (Control& control : spline.controls) control.weighted = map(control.place()) * control.weight;
  const Path whole(std::move(spline));
  return whole.piece((path.start() - whole.start()) / whole.sweep(),
                     (path.start() + path.sweep() - whole.start()) / whole.sweep());
}

Places convex_hull_of(const Places& places) {
  Places sorted = places, hull;
  std::sort(sorted.begin(), sorted.end(),
            [](const Place& a, const Place& b) { return a.at < b.at; });
  for (int half = 0; half < 2 && !sorted.empty(); ++half) {
    const std::size_t start = hull.size();
    for (const Place& place : sorted) {
      while (hull.size() > start + 1 &&
             wedge(hull.back() - hull.end()[-2], place - hull.back()) <= 0)
        hull.pop_back();
      hull.push_back(place);
    }
    hull.pop_back();
    std::reverse(sorted.begin(), sorted.end());
  }
  return hull;
}

Path spline_through(const Places& places, double grid) {
  constexpr std::size_t most_steps = 100;
  std::vector<double> ways{0};
  for (std::size_t i = 1; i < places.size(); ++i)
    ways.push_back(ways.back() + length(places[i] - places[i - 1]) + margin::root * grid);
  // Through as few of them as will do, so that it does not follow their rounding.
  for (std::size_t steps = 3;; steps += steps / 2) {
    steps = std::min(steps, places.size() - 1);
    Places some;
    std::vector<double> own;
    for (std::size_t i = 0; i <= steps; ++i) {
      some.push_back(places[(i * (places.size() - 1) + steps / 2) / steps]);
      own.push_back(ways[(i * (places.size() - 1) + steps / 2) / steps]);
    }
    Path path(interpolate(some, own));
    if (steps + 1 == places.size() || steps > most_steps ||
        std::all_of(places.begin(), places.end(),
                    [&](const Place& place) { return path.foot_of(place).distance <= grid; }))
      return path;
  }
}

std::vector<Path> shapes_of(const Places& all, double grid) {
  Places places{all[0]};
  for (const Place& place : all) {
    if (length(place - places.back()) > 2 * grid) places.push_back(place);
  }
  if (places.size() == 1) return {};
  places.back() = all.back();
  if (const std::optional<Path> line = line_through(all, grid)) return {*line};
  if (const std::optional<Path> arc = arc_through(places, grid)) return {*arc};
  std::vector<std::size_t> ends = corners_of(places, grid);
  ends.push_back(places.size() - 1);
  std::vector<Path> shapes;
  Place* first = places.data();
  for (const std::size_t end : ends) {
    add_smooth(Places(first, &places[end] + 1), grid, shapes);
    first = &places[end];
  }
  return shapes;
}

std::vector<Path> shapes_of_curves(const std::vector<Places>& curves, double grid) {
  std::vector<Path> shapes;
  Places free;  // Of pieces that are too short to tell, or on no circle.
  const auto end_free = [&] {
    if (free.empty()) return;
    for (Path& path : shapes_of(std::exchange(free, {}), grid)) shapes.push_back(std::move(path));
  };
  for (std::size_t first = 0, last = 0; first < curves.size(); first = last) {
    Places places{curves[first][0]};
    std::optional<Path> arc;
    for (last = first; last < curves.size(); ++last) {
      places.insert(places.end(), curves[last].begin() + 1, curves[last].end());
      const std::optional<Path> longer = arc_through(places, grid / 4);
      if (!longer) break;
      arc = longer;
    }
    if (arc && arc->sweep() > margin::chord_turn && !line_through(places, grid)) {
      end_free();
      shapes.push_back(*arc);
      continue;
    }
    for (last = std::max(last, first + 1); first < last; ++first)
      free.insert(free.end(), curves[first].begin() + (free.empty() ? 0 : 1), curves[first].end());
  }
  end_free();
  return shapes;
}

}  // namespace CGAL::Solid_reconstruction::internal
