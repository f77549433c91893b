// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/outline.h"

#include "sweeps/welding.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

std::vector<Border::Side> sides_at(Joint joint, const Partition& partition, const Joints& joints,
                                   const Labels& labels) {
  const Place place = joints.courses[joint].at(margin::generic_share);
  const Place direction = joints.courses[joint].tangent(margin::generic_share);
  const Ring ring = partition.ring_at(place, direction);
  const Span<const Wing> wings = joints.wings[joint];
  std::vector<Border::Side> sides;
  bool before = labels[wings[wings.size() - 1].after] != 0;
  for (std::size_t i = 0; i < wings.size(); ++i) {
    const bool after = labels[wings[i].after] != 0;
    if (after == std::exchange(before, after)) continue;
    const bool is_forward = dot(partition.surfaces()[wings[i].surface].foot_of(place).normal,
                                cross(direction, ring.leaves[i].way)) > 0;
    sides.push_back({wings[i].surface, is_forward != after, is_forward});
  }
  std::sort(sides.begin(), sides.end());
  return sides;
}

bool goes_on(const Border& a, const Border& b) {
  const Place before = a.places.back() - a.places[a.places.size() - 2];
  return a.sides == b.sides && a.is_straight == b.is_straight &&
         angle_between(before, b.places[1] - b.places[0]) < margin::polyline_turn;
}

// Through the vertices that have no third edge.
void join_chains(Outline_of_cells& outline) {
  std::vector<Border> pieces = std::exchange(outline.borders, {});
  const Lists<Vertex, std::size_t> pieces_at(outline.places.size(), [&](auto add) {
    for (std::size_t i = 0; i < pieces.size(); ++i) {
      for (const Vertex v : pieces[i].ends) add(v, i);
    }
  });
  std::vector<bool> is_taken(pieces.size(), false);
  const auto extend = [&](Border& chain) {
    while (pieces_at[chain.ends[1]].size() == 2) {
      const Span<const std::size_t> there = pieces_at[chain.ends[1]];
      const std::size_t i = there[is_taken[there[0]] ? 1 : 0];
      if (is_taken[i]) return;
      if (pieces[i].ends[0] != chain.ends[1]) pieces[i].turn_round();
      const bool is_tiny =
          length(pieces[i].places.back() - pieces[i].places[0]) <= 4 * outline.slack &&
          pieces[i].sides == chain.sides;
      if (!is_tiny && !goes_on(chain, pieces[i])) return;
      is_taken[i] = true;
      chain.places.insert(chain.places.end(), pieces[i].places.begin() + 1, pieces[i].places.end());
      chain.ends[1] = pieces[i].ends[1];
    }
  };
  for (std::size_t first = 0; first < pieces.size(); ++first) {
    if (is_taken[first]) continue;
    is_taken[first] = true;
    Border& chain = outline.borders.emplace_back(pieces[first]);
    extend(chain);
    chain.turn_round();
    extend(chain);
  }
}

}  // namespace

void Border::turn_round() {
  std::swap(ends[0], ends[1]);
  std::reverse(places.begin(), places.end());
  for (Side& side : sides) side.is_forward = !side.is_forward;
  std::sort(sides.begin(), sides.end());
}

Outline_of_cells outline_of(const Partition& partition, const Joints& joints,
                            const Labels& labels) {
  Outline_of_cells outline;
  std::vector<std::pair<double, Joint>> chosen;
  for (const Joint joint : joints.wings.ids()) {
    const Shape::Kind kind = shape_of(joints.wings[joint], labels).kind;
    const Course& course = joints.courses[joint];
    const auto is_closed = [&](const Wing& wing) {
      const Surface::Kind own = partition.surfaces()[wing.surface].kind;
      return own == Surface::Kind::sphere || own == Surface::Kind::torus;
    };
    if (kind == Shape::Kind::seam &&
        std::any_of(joints.wings[joint].begin(), joints.wings[joint].end(), is_closed)) {
      const Border::Side side = sides_at(joint, partition, joints, labels)[0];
      if (is_closed({{}, side.surface, 0, 0, true}))
        outline.surfaces.emplace_back(side.surface, side.faces_front);
    }
    // The most precise come first, and give the vertices their places.
    if (kind > Shape::Kind::seam)
      chosen.emplace_back(course.slack * (course.track->is_straight() ? 1 : 2), joint);
  }
  sort_unique(outline.surfaces);
  std::sort(chosen.begin(), chosen.end());
  std::vector<double> slacks;
  for (const auto& entry : chosen) {
    const Course& course = joints.courses[entry.second];
    const auto steps = course.track->is_straight()
                           ? 1
                           : static_cast<std::size_t>(2 + 24 * (course.to - course.from));
    Border& border = outline.borders.emplace_back(
        Border{{}, {}, steps == 1, sides_at(entry.second, partition, joints, labels)});
    for (std::size_t i = 0; i <= steps; ++i) border.places.push_back(course.at(ratio(i, steps)));
    slacks.push_back(course.slack);
  }
  weld(outline, slacks, partition);
  outline.slack = partition.slack();
  for (std::size_t before = 0; before != outline.borders.size();) {
    before = outline.borders.size();
    join_chains(outline);
    erase_where(outline.borders, [&](const Border& border) {
      const Place& far = border.places[border.places.size() / 2];
      return border.ends[0] == border.ends[1] &&
             std::all_of(border.places.begin(), border.places.end(), [&](const Place& place) {
               return length(cross(place - far, border.places[0] - far)) <=
                      16 * partition.slack() * length(border.places[0] - far);
             });
    });
    merge_twins(outline.borders, 8 * partition.slack());
  }
  for (const Border& border : outline.borders) {
    outline.slack =
        std::max({outline.slack, length(border.places.front() - outline.places[border.ends[0]]),
                  length(border.places.back() - outline.places[border.ends[1]])});
  }
  return outline;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
