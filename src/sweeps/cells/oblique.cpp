// SPDX-License-Identifier: GPL-3.0-or-later
// Planes that no view shows edge on, found by back projection.
#include "support/Lists.h"
#include "sweeps/cells/tracks.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

// A line or a curve in space, of which only three points are kept.
struct Rod {
  Place chord() const { return ends[1] - ends[0]; }
  bool is_straight() const { return !middle; }
  bool lies_in(const Surface& plane) const {
    return std::max({std::abs(plane.distance(ends[0])), std::abs(plane.distance(ends[1])),
                     std::abs(plane.distance(middle.value_or(ends[0])))}) <= 2 * slack;
  }

  std::array<Place, 2> ends;
  double slack;
  std::optional<Place> middle = {};
};

// The stretches of a line in space that the view along the axis draws.
void add_drawn_parts(const Track& line, const Stroke_set& drawn, double slack,
                     std::vector<Rod>& rods) {
  const std::array whole{line.at(0), line.at(1)};
  drawn.search(line.box(), [&](std::size_t i) {
    const Stroke& stroke = drawn[i];
    if (!stroke.is_line() || line.is_seen_end_on(stroke.axis(), slack)) return;
    const Place a = flattened(whole[0], stroke.axis());
    const Place b = flattened(whole[1], stroke.axis());
    const std::array part{line.at(share_along(a, b, stroke.ends()[0])),
                          line.at(share_along(a, b, stroke.ends()[1]))};
    if (length(flattened(part[1] - part[0], stroke.axis())) > 8 * slack &&
        stroke.is_near(part[0], 2 * slack) && stroke.is_near(part[1], 2 * slack))
      rods.push_back({part, slack});
  });
}

// The lines in space that all views draw, and that run along no axis.
std::vector<Rod> rods_of(const Drawings& drawings) {
  const Vector<Stroke_set>& drawn = drawings.drawn;
  std::vector<Rod> rods;
  for (const Axis a : axes) {
    for (const Stroke& first : drawn[a].all()) {
      if (!first.is_line() || first.level_axis()) continue;
      const Axis b = drawings.has_view_along(next(a)) ? next(a) : previous(a);
      drawn[b].search(first.box(), [&](std::size_t i) {
        const Stroke& second = drawn[b][i];
        const std::optional<Track> line = second.is_line() && second.level_axis() != third(a, b)
                                              ? meeting_of(first, second)
                                              : std::nullopt;
        if (!line || (!second.level_axis() && a != Axis::x && drawings.has_view_along(third(a, b))))
          return;
        if (drawings.has_view_along(third(a, b)))
          return add_drawn_parts(*line, drawn[third(a, b)], drawings.slack, rods);
        rods.push_back({{line->at(0), line->at(1)}, drawings.slack});
      });
    }
  }
  return rods;
}

// A curve in an oblique plane is level in no view, and may be all but straight in some.
void add_curves(const Drawings& drawings, std::vector<Rod>& rods) {
  const Axis a = drawings.has_view_along(Axis::x) ? Axis::x : Axis::y;
  const Axis b = drawings.has_view_along(next(a)) ? next(a) : previous(a);
  for (const Stroke& first : drawings.drawn[a].all()) {
    if (first.level_axis()) continue;
    drawings.drawn[b].search(first.box(), [&](std::size_t i) {
      const Stroke& second = drawings.drawn[b][i];
      const std::optional<Track> curve =
          second.level_axis() ? std::nullopt : meeting_of(first, second);
      const double slack = std::max(first.slack(), second.slack());
      const auto is_drawn = [&](double t) {
        bool is_found = false;
        drawings.drawn[third(a, b)].search(
            curve->at(t), curve->tangent(t), 4 * slack, [&](std::size_t k) {
              const Stroke& last = drawings.drawn[third(a, b)][k];
              is_found =
                  is_found || (!last.level_axis() && !(curve->is_straight() && last.is_line()));
            });
        return is_found;
      };
      if (curve && is_drawn(0.25) && is_drawn(0.5) && is_drawn(0.75))
        rods.push_back({{curve->at(0), curve->at(1)}, slack, curve->at(0.5)});
    });
  }
}

struct Corner {
  std::array<std::size_t, 2> rods;
  Place place, normal;
};

// Where two rods meet, at an end of one, and span an oblique plane.
std::optional<Place> corner_of(const Rod& a, const Rod& b) {
  const Place normal = cross(unit(a.chord()), unit(b.chord()));
  for (const Axis axis : axes) {
    if (std::abs(normal[axis]) <= margin::knife_edge * length(normal) + margin::like_angles)
      return std::nullopt;
  }
  for (const auto& [own, other] : {std::pair(&a, &b), std::pair(&b, &a)}) {
    for (const Place& end : own->ends) {
      if (distance_to_segment(other->ends[0], other->ends[1], end) <=
          4 * std::max(a.slack, b.slack))
        return end;
    }
  }
  return std::nullopt;
}

// Takes away the rods that have fewer than two corners, until there is none.
void keep_cycles(std::vector<Corner>& corners, double slack) {
  for (std::size_t before = 0; before != corners.size();) {
    before = corners.size();
    std::map<std::size_t, Box> spans;
    for (const Corner& corner : corners) {
      for (const std::size_t rod : corner.rods) spans[rod].add(corner.place);
    }
    erase_where(corners, [&](const Corner& corner) {
      return std::min(diagonal(spans[corner.rods[0]]), diagonal(spans[corner.rods[1]])) <=
             8 * slack;
    });
  }
}

// Places that a face with those corners reaches, or none. Back projection makes many false rods, so
// they must form a cycle, or else a chain. A rod that slants in every view is seldom false.
Places extent_of(const std::vector<Corner>& corners, const std::vector<Rod>& rods, double slack) {
  constexpr std::size_t long_chain = 4;
  std::vector<Corner> cycles = corners;
  keep_cycles(cycles, slack);
  Places places;
  for (const Corner& corner : cycles) places.push_back(corner.place);
  if (!places.empty()) return places;
  Places all, sure;
  const auto add_once = [&](Places& known, const Place& place) {
    if (std::none_of(known.begin(), known.end(),
                     [&](const Place& other) { return length(other - place) <= 8 * slack; }))
      known.push_back(place);
  };
  for (const Corner& corner : corners) {
    add_once(all, corner.place);
    for (const std::size_t rod : corner.rods) {
      places.insert(places.end(), rods[rod].ends.begin(), rods[rod].ends.end());
      if (std::all_of(axes.begin(), axes.end(),
                      [&](Axis axis) { return std::abs(rods[rod].chord()[axis]) > 8 * slack; }))
        add_once(sure, corner.place);
    }
  }
  return !sure.empty() && all.size() + sure.size() >= long_chain ? places : Places();
}

// The widest corners of straight rods give their planes best, and come first.
std::vector<Corner> corners_of(const std::vector<Rod>& rods) {
  std::vector<Box> boxes;
  boxes.reserve(rods.size());
  for (const Rod& rod : rods)
    boxes.push_back(box_of({rod.ends[0], rod.ends[1]}).widened(2 * rod.slack));
  const Box_tree tree(boxes);
  std::vector<Corner> all;
  for (std::size_t i = 0; i < rods.size(); ++i) {
    tree.search(boxes[i], [&](std::size_t j) {
      if (const auto place = i < j ? corner_of(rods[i], rods[j]) : std::nullopt)
        all.push_back({{i, j}, *place, cross(rods[i].chord(), rods[j].chord())});
    });
  }
  const auto worth = [&](const Corner& corner) {
    return std::pair(rods[corner.rods[0]].is_straight() && rods[corner.rods[1]].is_straight(),
                     length(corner.normal));
  };
  std::stable_sort(all.begin(), all.end(),
                   [&](const Corner& a, const Corner& b) { return worth(a) > worth(b); });
  return all;
}

}  // namespace

void propose_oblique(const Drawings& drawings, Proposals& proposals) {
  std::vector<Rod> rods = rods_of(drawings);
  add_curves(drawings, rods);
  const std::vector<Corner> all = corners_of(rods);
  const Lists<std::size_t, std::size_t> corners_at(rods.size(), [&](auto add) {
    for (std::size_t i = 0; i < all.size(); ++i) {
      for (const std::size_t rod : all[i].rods) add(rod, i);
    }
  });
  std::vector<bool> is_taken(all.size(), false);
  for (std::size_t first = 0; first < all.size(); ++first) {
    if (is_taken[first]) continue;
    is_taken[first] = true;
    const Surface plane = Surface::plane(all[first].place, all[first].normal);
    const auto is_in_plane = [&](const Corner& corner) {
      return rods[corner.rods[0]].lies_in(plane) && rods[corner.rods[1]].lies_in(plane);
    };
    if (!is_in_plane(all[first])) continue;
    std::vector<Corner> corners{all[first]};
    for (std::size_t i = 0; i < corners.size(); ++i) {
      for (const std::size_t rod : std::array(corners[i].rods)) {
        for (const std::size_t other : corners_at[rod]) {
          if (is_taken[other] || !is_in_plane(all[other])) continue;
          is_taken[other] = true;
          corners.push_back(all[other]);
        }
      }
    }
    const Places places = extent_of(corners, rods, drawings.slack);
    if (!places.empty()) proposals.zones.push_back(oblique_zone(plane, places, drawings.slack));
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
