// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet_metal/through_holes.h"

#include "fitting/Box_tree.h"
#include "fitting/margins.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

// The borders of all that faces upward. Each time they go round a place, one more layer covers it.
std::vector<Region> silhouettes_of(const Stock& stock, const Blank& blank, const Plate& plate,
                                   const std::vector<Face>& faces) {
  const Sheet_faces& solid = stock.solid;
  const auto is_upward = [&](Corner side) {
    return dot(solid.facets.normals[solid.facet_of(side)], plate.up_at(solid.middle(side))) >
           margin::tangent_bend;
  };
  const auto is_border = [&](Corner side) { return !is_upward(solid.mate(side)); };
  std::vector<Region> loops;
  std::unordered_set<Corner> taken;
  const auto walk_from = [&](Corner side) {
    if (taken.count(side) != 0 || !is_upward(side) || !is_border(side)) return;
    Region& loop = loops.emplace_back();
    for (std::size_t steps = 0; taken.insert(side).second;) {
      plate.add_flat(side, loop);
      for (side = solid.bodies.sides[side].next;
           !is_border(side) && ++steps < solid.bodies.sides.size();)
        side = solid.bodies.sides[solid.mate(side)].next;
    }
  };
  for (const Face face : faces) {
    for (const Corner side : solid.sides_of[face]) {
      walk_from(side);
      if (blank.is_skin(solid.across(side))) walk_from(solid.mate(side));
    }
  }
  return loops;
}

// Well within a loop: the middle of the widest stretch of a line across it.
Place place_within(const Region& loop) {
  const Box box = box_of(loop);
  const double y = between(box.low, box.high, std::sqrt(0.2)).at[1];
  const std::vector<double> crossings = crossings_of(loop, y);
  std::pair<double, double> widest{0, box.centre().at[0]};
  for (std::size_t i = 1; i < crossings.size(); i += 2)
    widest =
        std::max(widest, {crossings[i] - crossings[i - 1], (crossings[i] + crossings[i - 1]) / 2});
  return {{widest.second, y, 0}};
}

bool reaches_into(const Region& other, const Region& loop, double slack) {
  const Box box = box_of(loop);
  const auto is_well_within = [&](const Place& place) {
    return box.contains(place) && winding_of(loop, place) != 0 &&
           std::all_of(loop.begin(), loop.end(),
                       [&](const Flat_side& side) { return side.distance_to(place) > 2 * slack; });
  };
  return std::any_of(other.begin(), other.end(), [&](const Flat_side& side) {
    return is_well_within(side.from) || is_well_within(side.at(0.5));
  });
}

}  // namespace

std::vector<Region> find_through_holes(const Stock& stock, const Blank& blank, const Plate& plate,
                                       const std::vector<Face>& faces) {
  const std::vector<Region> loops = silhouettes_of(stock, blank, plate, faces);
  std::vector<Box> boxes;
  std::transform(loops.begin(), loops.end(), std::back_inserter(boxes),
                 [](const Region& loop) { return box_of(loop); });
  const Box_tree tree(boxes);
  std::vector<bool> is_hole(loops.size(), false);
  std::vector<Region> holes;
  for (std::size_t i = 0; i < loops.size(); ++i) {
    if (-area_of(loops[i]) <= 2 * stock.slack * perimeter_of(loops[i])) continue;
    const Place place = place_within(loops[i]);
    int layers = 1;
    bool is_clear = true;
    tree.search(boxes[i], [&](std::size_t j) {
      const int winding = winding_of(loops[j], place);
      layers += winding;
      is_clear = is_clear && !(is_hole[j] && winding != 0) &&
                 (i == j || !reaches_into(loops[j], loops[i], stock.slack));
    });
    is_hole[i] = is_clear && layers == 0;
    if (is_hole[i]) holes.push_back(loops[i]);
  }
  return holes;
}

}  // namespace CGAL::Solid_reconstruction::internal
