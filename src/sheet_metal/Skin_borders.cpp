// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet_metal/Skin_borders.h"

#include "fitting/margins.h"

namespace CGAL::Solid_reconstruction::internal {

Skin_borders::Skin_borders(const Stock& stock, const Blank& blank) : stock_(stock), blank_(blank) {
  const Sheet_faces& solid = stock.solid;
  std::vector<Box> in_bends;
  for (std::size_t skin = 0; skin < 2; ++skin) {
    std::vector<Box> in_pattern;
    std::vector<Box> in_space;
    std::unordered_set<Face> done;
    for (std::size_t i = 0; i < blank.pieces.size(); ++i) {
      const Blank::Piece& piece = blank.pieces[i];
      if (piece.plate == nullptr ||
          (!piece.is_sharp && !done.insert(piece.plate->skins()[skin]).second))
        continue;
      const bool is_known = skin == 0 && !piece.is_sharp;
      for (Flat_side& side : piece.motion(is_known ? piece.region : piece.plate->region(skin))) {
        if (blank.is_skin(solid.across(side.source))) continue;
        side.piece = i;
        at_wall_[skin][solid.across(side.source)].push_back(sides_[skin].size());
        sides_[skin].push_back(side);
        in_pattern.push_back(side.box());
        if (is_in_bend(side)) in_bends.push_back(side.box());
        in_space.push_back(box_of(Places{solid.from(side.source), solid.to(side.source)})
                               .widened(std::abs(side.bulge) * length(side.to - side.from)));
      }
    }
    in_pattern_[skin] = Box_tree(in_pattern);
    in_space_[skin] = Box_tree(in_space);
  }
  in_bends_ = Box_tree(in_bends);
}

std::size_t Skin_borders::skin_of(const Flat_side& side) const {
  return stock_.solid.face_of(side.source) == blank_.pieces[side.piece].plate->skins()[0] ? 0 : 1;
}

bool Skin_borders::is_in_bend(const Flat_side& side) const {
  return blank_.pieces[side.piece].plate->is_round();
}

// How far apart the skins may end if no one face runs between them. Reliefs have such corners.
double Skin_borders::reach_without_wall(const Place& place) const {
  const double far = margin::widest_slant * stock_.thickness;
  const Box box = Box{place, place}.widened(far);
  bool is_near_bend = false;
  in_bends_.search([&](const Box& own) { return !is_near_bend && own.overlaps(box); },
                   [&](std::size_t) { is_near_bend = true; });
  return is_near_bend ? far : margin::broken_edge * stock_.thickness;
}

// The outer skins at a sharp bend reach over one another when they lie flat.
bool Skin_borders::are_apart(const Flat_side& side, const Flat_side& other) const {
  return side.piece != other.piece && blank_.pieces[side.piece].is_sharp &&
         blank_.pieces[other.piece].is_sharp;
}

std::optional<Place> Skin_borders::opposite(const Flat_side& side, const Place& place) const {
  const std::size_t skin = 1 - skin_of(side);
  const Face wall = stock_.solid.across(side.source);
  // The nearest, but one that runs the same way before one that does not.
  std::optional<Place> best;
  std::pair<bool, double> best_rank;
  const auto consider = [&](const Flat_side& other, double reach) {
    const Place near = other.nearest_to(place);
    const std::pair rank(
        stock_.solid.across(other.source) != wall &&
            angle_between(side.to - side.from, other.to - other.from) > margin::widest_facet,
        length(near - place));
    if (!are_apart(side, other) && rank.second <= reach + stock_.slack &&
        (!best || rank < best_rank))
      std::tie(best, best_rank) = std::pair(near, rank);
  };
  in_pattern_[skin].search(Box{place, place}.widened(stock_.slack), [&](std::size_t i) {
    if (stock_.solid.across(sides_[skin][i].source) == wall) consider(sides_[skin][i], 0);
  });
  if (const auto found = at_wall_[skin].find(wall); !best && found != at_wall_[skin].end()) {
    // A straight cut may meet a bend at any angle.
    for (const std::size_t i : found->second)
      consider(sides_[skin][i], is_in_bend(side) || is_in_bend(sides_[skin][i])
                                    ? Box::infinity
                                    : margin::widest_slant * stock_.thickness);
  }
  if (best) return best;
  const double reach = reach_without_wall(place);
  in_pattern_[skin].search(Box{place, place}.widened(reach + stock_.slack),
                           [&](std::size_t i) { consider(sides_[skin][i], reach); });
  return best;
}

std::optional<double> Skin_borders::distance_in_wall(Face face, const Place& place) const {
  const bool is_curved_wall =
      at_wall_[0].count(face) != 0 && at_wall_[1].count(face) != 0 && !stock_.solid.is_flat(face);
  std::optional<double> best;
  const auto consider = [&](const Flat_side& side) {
    const Blank::Piece& piece = blank_.pieces[side.piece];
    // Beside a sharp bend a border may be that of a wall, which is one face with the outer skin.
    if ((piece.is_sharp && !is_curved_wall) ||
        std::abs(2 * piece.plate->depth_of(place) / stock_.thickness - 1) >
            1 + 2 * margin::square_edge)
      return;
    const Place flat = piece.motion(piece.plate->flat(place, side.source));
    if (best && !side.box().widened(*best).contains(flat)) return;
    const double distance = is_curved_wall ? 0 : side.distance_to(flat);
    if (distance < best.value_or(Box::infinity) &&
        (distance <= stock_.slack || distance <= reach_without_wall(flat)))
      best = distance;
  };
  const Box box = Box{place, place}.widened(margin::widest_slant * stock_.thickness);
  for (std::size_t skin = 0; skin < 2; ++skin)
    in_space_[skin].search(
        [&](const Box& own) { return !(best && *best <= stock_.slack) && own.overlaps(box); },
        [&](std::size_t i) { consider(sides_[skin][i]); });
  return best;
}

Place Skin_borders::halfway(const Flat_side& side, const Place& place) const {
  const Place other = side.is_shared ? place : opposite(side, place).value_or(place);
  return length(other - place) <= stock_.slack ? place : between(place, other, 0.5);
}

// Where two walls meet, so do they at the other skin.
Place Skin_borders::halfway_corner(const Flat_side& before, const Flat_side& after) const {
  const Place& place = after.from;
  if (before.is_shared && after.is_shared) return place;
  const Flat_side& own = after.is_shared ? before : after;
  const std::size_t skin = 1 - skin_of(own);
  const auto first = at_wall_[skin].find(stock_.solid.across(before.source));
  const auto second = at_wall_[skin].find(stock_.solid.across(after.source));
  std::optional<Place> best;
  if (first != second && first != at_wall_[skin].end() && second != at_wall_[skin].end()) {
    for (const std::size_t i : second->second) {
      const Place& corner = sides_[skin][i].from;
      if (are_apart(own, sides_[skin][i]) ||
          (best && length(corner - place) >= length(*best - place)))
        continue;
      in_pattern_[skin].search(Box{corner, corner}.widened(stock_.slack), [&](std::size_t j) {
        if (stock_.solid.across(sides_[skin][j].source) == first->first &&
            length(sides_[skin][j].to - corner) <= stock_.slack)
          best = corner;
      });
    }
  }
  const Place a = halfway(before, place);
  const Place b = halfway(after, place);
  // At a sharp tip the corners are far apart, but a pair of walls may also meet twice.
  const double reach =
      2 * margin::widest_slant * (length(a - place) + length(b - place) + stock_.thickness);
  if (best && length(*best - place) <= reach)
    return length(*best - place) <= stock_.slack ? place : between(place, *best, 0.5);
  return length(a - place) > length(b - place) ? a : b;
}

Region Skin_borders::halfway(const Region& loop, Slant& widest) const {
  Places corners;
  for (std::size_t i = 0; i < loop.size(); ++i)
    corners.push_back(halfway_corner(loop[(i == 0 ? loop.size() : i) - 1], loop[i]));
  Region result;
  for (std::size_t i = 0; i < loop.size(); ++i) {
    const Flat_side& side = loop[i];
    Flat_side moved = side;
    moved.from = corners[i];
    moved.to = corners[(i + 1) % loop.size()];
    const double width = 2 * length(halfway(side, side.at(0.5)) - side.at(0.5));
    if (width > widest.width) widest = {width, stock_.solid.middle(side.source)};
    if (width == 0 &&
        length(moved.from - side.from) + length(moved.to - side.to) <= 4 * stock_.slack) {
      result.push_back(moved);
      continue;
    }
    const Place at_start = moved.from - halfway(side, side.from);
    const Place at_end = moved.to - halfway(side, side.to);
    add_arcs(
        [&](double share) {
          return halfway(side, side.at(share)) + between(at_start, at_end, share);
        },
        moved, stock_.slack, result);
  }
  return result;
}

}  // namespace CGAL::Solid_reconstruction::internal
