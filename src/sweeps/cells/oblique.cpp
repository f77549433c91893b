// SPDX-License-Identifier: GPL-3.0-or-later
// Planes that no view shows edge on, found by back projection.
#include "support/Lists.h"
#include "sweeps/cells/tracks.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

using Rod = std::array<Place, 2>;

// The stretches of a line in space that the view along the axis draws.
void add_drawn_parts(const Track& line, const Stroke_set& drawn, double slack,
                     std::vector<Rod>& rods) {
  const Rod whole{line.at(0), line.at(1)};
  drawn.search(line.box(), [&](std::size_t i) {
    const Stroke& stroke = drawn[i];
    if (!stroke.is_line() || line.is_seen_end_on(stroke.axis(), slack)) return;
    const Place a = flattened(whole[0], stroke.axis());
    const Place b = flattened(whole[1], stroke.axis());
    const Rod part{line.at(share_along(a, b, stroke.ends()[0])),
                   line.at(share_along(a, b, stroke.ends()[1]))};
    if (length(flattened(part[1] - part[0], stroke.axis())) > 8 * slack &&
        stroke.is_near(part[0], 2 * slack) && stroke.is_near(part[1], 2 * slack))
      rods.push_back(part);
  });
}

// The lines in space that all views draw, and that run along no axis.
std::vector<Rod> rods_of(const Drawings& drawings) {
  Vector<Stroke_set> drawn;
  for (const Axis axis : axes) drawn[axis] = Stroke_set(drawings.strokes_along(axis));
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
        rods.push_back({line->at(0), line->at(1)});
      });
    }
  }
  return rods;
}

struct Corner {
  std::array<std::size_t, 2> rods;
  Place place;
};

// Where two rods meet, at an end of one, and span an oblique plane.
std::optional<Place> corner_of(const Rod& a, const Rod& b, double slack) {
  const Place normal = cross(unit(a[1] - a[0]), unit(b[1] - b[0]));
  for (const Axis axis : axes) {
    if (std::abs(normal[axis]) <= margin::knife_edge * length(normal) + margin::like_angles)
      return std::nullopt;
  }
  for (const auto& [own, other] : {std::pair(&a, &b), std::pair(&b, &a)}) {
    for (const Place& end : *own) {
      if (distance_to_segment((*other)[0], (*other)[1], end) <= 4 * slack) return end;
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

}  // namespace

void propose_oblique(const Drawings& drawings, Proposals& proposals) {
  const std::vector<Rod> rods = rods_of(drawings);
  std::vector<Box> boxes;
  boxes.reserve(rods.size());
  for (const Rod& rod : rods) boxes.push_back(box_of({rod[0], rod[1]}).widened(2 * drawings.slack));
  const Box_tree tree(boxes);
  std::vector<Corner> all;
  for (std::size_t i = 0; i < rods.size(); ++i) {
    tree.search(boxes[i], [&](std::size_t j) {
      if (const auto place = i < j ? corner_of(rods[i], rods[j], drawings.slack) : std::nullopt)
        all.push_back({{i, j}, *place});
    });
  }
  const auto normal_at = [&](const Corner& corner) {
    return cross(rods[corner.rods[0]][1] - rods[corner.rods[0]][0],
                 rods[corner.rods[1]][1] - rods[corner.rods[1]][0]);
  };
  // The widest corners give their planes best.
  std::stable_sort(all.begin(), all.end(), [&](const Corner& a, const Corner& b) {
    return length(normal_at(a)) > length(normal_at(b));
  });
  const Lists<std::size_t, std::size_t> corners_of(rods.size(), [&](auto add) {
    for (std::size_t i = 0; i < all.size(); ++i) {
      for (const std::size_t rod : all[i].rods) add(rod, i);
    }
  });
  std::vector<bool> is_taken(all.size(), false);
  for (std::size_t first = 0; first < all.size(); ++first) {
    if (is_taken[first]) continue;
    is_taken[first] = true;
    const Surface plane = Surface::plane(all[first].place, normal_at(all[first]));
    const auto is_in_plane = [&](std::size_t rod) {
      return std::max(std::abs(plane.distance(rods[rod][0])),
                      std::abs(plane.distance(rods[rod][1]))) <= 2 * drawings.slack;
    };
    std::vector<Corner> corners{all[first]};
    for (std::size_t i = 0; i < corners.size(); ++i) {
      for (const std::size_t rod : std::array(corners[i].rods)) {
        for (const std::size_t other : corners_of[rod]) {
          if (is_taken[other] || !is_in_plane(all[other].rods[0]) ||
              !is_in_plane(all[other].rods[1]))
            continue;
          is_taken[other] = true;
          corners.push_back(all[other]);
        }
      }
    }
    keep_cycles(corners, drawings.slack);
    Places places;
    for (const Corner& corner : corners) places.push_back(corner.place);
    if (!places.empty()) proposals.zones.push_back(oblique_zone(plane, places, drawings.slack));
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
