// SPDX-License-Identifier: GPL-3.0-or-later
// A thread that was modelled in full is drawn turn by turn. It is taken for a plain one.
#include "drawing/Part_view.h"
#include "support/Lists.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

using Line = Part_view::Line;

// From the side.
struct Helix {
  double plain_radius() const { return is_inner ? core : radius; }

  Axis axis;
  double level;  // Of its axis.
  double from, to, pitch;
  double radius, core;
  std::array<double, 2> ends = {};  // With where it runs out.
  bool is_inner = false;
};

// Like flanks of teeth, evenly spaced along an axis.
struct Teeth {
  double level;  // Of their middles, across the axis.
  Place chord;   // It rises across the axis.
  std::vector<double> places;
  double pitch = 0;
};

// Each run of them that has the proportions of a thread.
void add_runs(Teeth like, Axis axis, double tolerance, std::vector<Teeth>& runs) {
  constexpr std::size_t fewest = 4;
  const double depth = like.chord[other_axis(axis)];
  std::sort(like.places.begin(), like.places.end());
  like.places.erase(std::unique(like.places.begin(), like.places.end(),
                                [&](double a, double b) { return b - a <= tolerance; }),
                    like.places.end());
  for (std::size_t first = 0, last = 0; first + 1 < like.places.size();
       first = std::max(last - 1, first + 1)) {
    const double step = like.places[first + 1] - like.places[first];
    last = first + 2;
    while (last < like.places.size() &&
           std::abs(like.places[last] - like.places[last - 1] - step) <= tolerance)
      ++last;
    if (last - first >= fewest && depth > step / 3 && depth < step)
      runs.push_back(
          {like.level,
           like.chord,
           {like.places[first], like.places[last - 1]},
           (like.places[last - 1] - like.places[first]) / static_cast<double>(last - first - 1)});
  }
}

std::vector<Teeth> teeth_along(Axis axis, const Part_view& view) {
  constexpr double steepest = 0.2, flattest = 0.9;  // Along the axis, against across it.
  const Axis across = other_axis(axis);
  std::multimap<double, Teeth> by_level;
  for (const auto& [path, role] : view.lines) {
    const Place step = path.at(1) - path.at(0), chord = step * std::copysign(1.0, step[across]),
                middle = between(path.at(0), path.at(1), 0.5);
    if (role != Role::visible || std::abs(chord[axis]) <= steepest * chord[across] ||
        std::abs(chord[axis]) > flattest * chord[across])
      continue;
    const auto last = by_level.upper_bound(middle[across] + view.tolerance);
    const auto same = std::find_if(
        by_level.lower_bound(middle[across] - view.tolerance), last,
        [&](const auto& own) { return length(own.second.chord - chord) <= view.tolerance; });
    (same == last ? by_level.emplace(middle[across], Teeth{middle[across], chord, {}}) : same)
        ->second.places.push_back(middle[axis]);
  }
  std::vector<Teeth> runs;
  for (const auto& entry : by_level) add_runs(entry.second, axis, view.tolerance, runs);
  return runs;
}

// The teeth of one side stand opposite the gaps of the other. Those of plain grooves do not.
std::optional<Helix> helix_of(const Teeth& low, const Teeth& high, Axis axis, double tolerance) {
  constexpr double narrowest = 2, widest = 60;  // pitches
  const double pitch = low.pitch, width = high.level - low.level,
               depth = std::max(low.chord[other_axis(axis)], high.chord[other_axis(axis)]);
  if (std::abs(high.pitch - pitch) > tolerance / 2 || width < narrowest * pitch ||
      width > widest * pitch || low.chord[axis] * high.chord[axis] > 0 ||
      std::abs(low.places[0] - high.places[0]) > 2 * pitch ||
      std::abs(std::remainder(low.places[0] - high.places[0], pitch)) < pitch / 4)
    return std::nullopt;
  return Helix{axis,
               (low.level + high.level) / 2,
               std::min(low.places[0], high.places[0]),
               std::max(low.places[1], high.places[1]),
               pitch,
               (width + depth) / 2,
               (width - depth) / 2};
}

Place place_on(const Helix& helix, double place, double radius) {
  return along(helix.axis) * place + along(other_axis(helix.axis)) * (helix.level + radius);
}

Box box_around(const Line& line) {
  return box_of({line.path.at(0), line.path.at(0.5), line.path.at(1)});
}

// The face in which it ends is not.
bool is_of(const Helix& helix, const Line& line, double tolerance) {
  const double reach = helix.radius + helix.pitch / 4 + tolerance;
  const Box zone{place_on(helix, helix.from - 2 * helix.pitch, -reach),
                 place_on(helix, helix.to + 2 * helix.pitch, reach)},
      box = box_around(line);
  const Place extent = extent_of(box);
  return holds(zone, box) && extent[helix.axis] < helix.pitch + tolerance &&
         (extent[helix.axis] > tolerance / 2 || extent[other_axis(helix.axis)] < helix.core);
}

// From outside, its flanks are not seen to their ends. So it gets the extent of all its lines.
void measure(const Part_view& view, Helix& helix) {
  Box all;
  for (const Line& line : view.lines) {
    if (is_of(helix, line, view.tolerance)) all.add(box_around(line));
  }
  helix.level = all.centre()[other_axis(helix.axis)];
  helix.radius = extent_of(all)[other_axis(helix.axis)] / 2;
  helix.ends = {all.low[helix.axis], all.high[helix.axis]};
}

std::vector<Helix> helices_in(const Part_view& view) {
  std::vector<Helix> all;
  for (const Axis axis : plane_axes) {
    const std::vector<Teeth> runs = teeth_along(axis, view);
    for (std::size_t i = 0; i < runs.size(); ++i) {
      for (std::size_t k = i + 1; k < runs.size(); ++k) {
        const std::optional<Helix> own = helix_of(runs[i], runs[k], axis, view.tolerance);
        const auto overlaps = [&](const Helix& other) {
          return other.axis == axis &&
                 std::abs(other.level - own->level) < other.radius + own->radius &&
                 own->from < other.to && own->to > other.from;
        };
        if (own && std::none_of(all.begin(), all.end(), overlaps)) all.push_back(*own);
      }
    }
  }
  for (Helix& own : all) {
    measure(view, own);
    const Place outside = place_on(own, (own.from + own.to) / 2, own.radius);
    own.is_inner =
        std::any_of(view.hatching.begin(), view.hatching.end(), [&](const Line_segment& line) {
          return distance_to_segment(line[0], line[1], outside) < 2 * own.pitch + view.millimetre;
        });
  }
  return all;
}

// An end has no edge if the shank goes on there.
void make_plain(const Helix& helix, Part_view& view) {
  erase_where(view.lines, [&](const Line& own) { return is_of(helix, own, view.tolerance); });
  const double radius = helix.plain_radius();
  for (const double side : {-radius, radius})
    view.plain_threads.push_back(
        {{place_on(helix, helix.ends[0], side), place_on(helix, helix.ends[1], side)},
         Role::visible});
  for (const std::size_t k : {0U, 1U}) {
    const Place beyond =
        place_on(helix, helix.ends[k] + (k == 0 ? -2 : 2) * view.tolerance, radius);
    const auto goes_on = [&](const Line& own) {
      return own.path.foot_of(beyond).distance <= view.tolerance;
    };
    if (std::none_of(view.lines.begin(), view.lines.end(), goes_on))
      view.plain_threads.push_back(
          {{place_on(helix, helix.ends[k], -radius), place_on(helix, helix.ends[k], radius)},
           Role::visible});
  }
}

// From its end it is an arc of its crest, and a spiral where it runs out.
void make_end_plain(const Helix& helix, const Place& across, Part_view& view) {
  const auto is_on_circle = [&](const Line& own) {
    return own.path.kind() == Path::Kind::circle &&
           std::min(std::abs(own.path.ellipse().radius() - helix.core),
                    std::abs(own.path.ellipse().radius() - helix.radius)) <= 2 * view.tolerance &&
           std::abs(dot(own.path.ellipse().centre, across) - helix.level) <= 2 * view.tolerance;
  };
  const auto arc = std::find_if(view.lines.begin(), view.lines.end(), is_on_circle);
  if (arc == view.lines.end()) return;
  const Ellipse circle{arc->path.ellipse().centre, xy(helix.plain_radius(), 0),
                       xy(0, helix.plain_radius())};
  const auto is_in_ring = [&](const Place& place) {
    const double own = length(place - circle.centre);
    return own > helix.core - helix.pitch / 2 && own < helix.radius + helix.pitch / 2;
  };
  erase_where(view.lines, [&](const Line& own) {
    return is_in_ring(own.path.at(0)) && is_in_ring(own.path.at(0.5)) && is_in_ring(own.path.at(1));
  });
  view.plain_threads.push_back({{circle, 0, full_turn}, Role::visible});
}

}  // namespace

void make_threads_plain(const Drawing& drawing, const View_layout& layout, Part_view& view) {
  const std::vector<Helix> own = helices_in(view);
  for (const Helix& helix : own) make_plain(helix, view);
  const bool has_spirals = std::any_of(view.lines.begin(), view.lines.end(), [](const Line& line) {
    return !line.path.is_line() && !line.path.is_whole_conic();
  });
  for (std::size_t i = 0; i < layout.views.size() && own.empty() && has_spirals; ++i) {
    const Placed_view& other = layout.views[i];
    for (const Helix& helix : helices_in(Part_view(drawing, other, nullptr))) {
      if (dot(other.frame.to_space(along(helix.axis)), view.placed.frame.towards()) != 0)
        make_end_plain(
            helix, view.placed.frame.to_sheet(other.frame.to_space(along(other_axis(helix.axis)))),
            view);
    }
  }
  view.implied.insert(view.implied.end(), view.plain_threads.begin(), view.plain_threads.end());
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
