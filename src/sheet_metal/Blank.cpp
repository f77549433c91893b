// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet_metal/Blank.h"

#include "sheet_metal/joints.h"

#include <map>
#include <numeric>
#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using Seam_line = std::array<Place, 2>;

class Blank_builder {
public:
  Blank_builder(const Stock& stock, Blank& blank)
      : stock_(stock),
        solid_(stock.solid),
        pieces_(blank.pieces),
        faults_(blank.faults),
        is_skin_(stock.is_formed) {}

  void run(Skins first, Monitor& monitor) {
    add_plate(first);
    for (std::size_t i = 0; i < pieces_.size(); ++i) {
      monitor.check();
      if (!pieces_[i].plate) continue;
      for (const Joint& joint : find_joints(stock_, *pieces_[i].plate)) cross_over(i, joint);
    }
    for (Blank::Piece& piece : pieces_) {
      monitor.check();
      piece.rim = piece.region;
      for (const Seam_line& seam : piece.seams) cut_open(piece.rim, seam, stock_.slack);
      if (piece.plate) check_closure(piece);
      if (piece.plate && !piece.plate->is_round()) check_rim(piece);
    }
    check_vertices();
  }

private:
  std::size_t add_plate(Skins skins) {
    const Plate plate(stock_, skins);
    pieces_.push_back({plate, plate.region(), {}, solid_.from(solid_.faces[skins[0]].loops[0][0])});
    is_skin_[skins[0]] = is_skin_[skins[1]] = true;
    if (plate.is_round()) {
      const Box box = box_of(pieces_.back().region);
      const double width = box.high.at[1] - box.low.at[1];
      pieces_.back().bend = {width / plate.neutral_radius() * 360 / full_turn,
                             plate.inner_radius(),
                             !solid_.faces[skins[0]].is_convex,
                             width,
                             {}};
    }
    return index_[skins] = pieces_.size() - 1;
  }

  void sew(std::size_t a, const Seam_line& on_a, std::size_t b, const Seam_line& on_b) {
    pieces_[a].seams.push_back(on_a);
    pieces_[b].seams.push_back(on_b);
    pieces_[a].neighbours.push_back(b);
    pieces_[b].neighbours.push_back(a);
  }

  Motion motion_to(std::size_t piece, const Seam_line& there, const Seam_line& own) const {
    return Motion::between(own, {pieces_[piece].motion(there[0]), pieces_[piece].motion(there[1])});
  }

  // Returns the far side of its strip.
  Seam_line add_sharp_bend(std::size_t from, const Seam_line& seam, const Joint& joint) {
    const double extent = length(seam[1] - seam[0]);
    const double width = joint.angle * stock_.k_factor * stock_.thickness;
    const std::array<Place, 4> corners{
        {{{0, -width, 0}}, {{extent, -width, 0}}, {{extent, 0, 0}}, {}}};
    Blank::Piece strip{
        std::nullopt, {}, motion_to(from, seam, {corners[3], corners[2]}), joint.ends[0]};
    for (std::size_t i = 0; i<4; i += width> 0 ? 1 : 2)
      strip.region.push_back({corners[i], corners[(i + 1) % 4], 0, joint.side});
    strip.bend = {joint.angle * 360 / full_turn, 0, joint.is_up, width, {}};
    pieces_.push_back(std::move(strip));
    sew(from, seam, pieces_.size() - 1, {corners[3], corners[2]});
    if (joint.rounding != none<Face>) is_skin_[joint.rounding] = true;
    for (const Vector<double>& end : joint.ends)
      bend_ends_.emplace_back(end, stock_.thickness * (1 + std::tan(joint.angle / 2)));
    return {corners[0], corners[1]};
  }

  void cross_over(std::size_t from, const Joint& joint) {
    if (crossed_.count({solid_.bodies.sides[joint.side].mate, from}) != 0) return;
    const auto seam_on = [&](std::size_t piece) {
      return Seam_line{pieces_[piece].plate->flat(joint.ends[0]),
                       pieces_[piece].plate->flat(joint.ends[1])};
    };
    Seam_line seam = seam_on(from);
    if (joint.angle > 0) {
      seam = add_sharp_bend(from, seam, joint);
      from = pieces_.size() - 1;
    }
    const bool is_new = index_.count(joint.next) == 0;
    const std::size_t to = is_new ? add_plate(joint.next) : index_[joint.next];
    crossed_.emplace(joint.side, to);
    const Seam_line own = seam_on(to);
    const Motion motion = motion_to(from, seam, own);
    if (is_new) pieces_[to].motion = motion;
    // Two ways to one plate agree if they only pass on either side of a slot.
    const auto is_elsewhere = [&](const Place& end) {
      return length(motion(end) - pieces_[to].motion(end)) > 10 * stock_.slack;
    };
    if (std::any_of(own.begin(), own.end(), is_elsewhere))
      faults_.push_back(
          {Sheet_fault::Kind::closed, joint.next[0], (joint.ends[0] + joint.ends[1]) * 0.5});
    sew(from, seam, to, own);
  }

  // The web of a step that is as high as the sheet is thick has no length.
  bool is_between_two_bends(const Blank::Piece& piece) const {
    const std::vector<Seam_line>& seams = piece.seams;
    const auto do_meet = [&](std::size_t a, std::size_t b) {
      return length(seams[0][a] - seams[1][b]) <= stock_.slack;
    };
    return seams.size() == 2 &&
           ((do_meet(0, 0) && do_meet(1, 1)) || (do_meet(0, 1) && do_meet(1, 0)));
  }

  // If the skins are neither alike nor clearly different, a side may be lost, and the area wrong.
  void check_closure(const Blank::Piece& piece) {
    Place gap{};
    for (const Flat_side& side : piece.region) gap = gap + side.to - side.from;
    if ((piece.region.empty() && !is_between_two_bends(piece)) || length(gap) > 10 * stock_.slack)
      faults_.push_back({Sheet_fault::Kind::uneven, piece.plate->skins()[0], piece.place});
  }

  // One skin may end before the other only beside a sharp bend, whose corner takes that material.
  void check_rim(const Blank::Piece& piece) {
    for (const Flat_side& side : piece.rim) {
      if (side.is_shared) continue;
      const auto is_near = [&](const std::pair<Vector<double>, double>& end) {
        const Place centre = piece.plate->flat(end.first);
        return std::max(length(side.from - centre), length(side.to - centre)) <=
               end.second + stock_.slack;
      };
      if (std::none_of(bend_ends_.begin(), bend_ends_.end(), is_near))
        faults_.push_back({Sheet_fault::Kind::uneven, solid_.across(side.source),
                           (solid_.from(side.source) + solid_.to(side.source)) * 0.5});
    }
  }

  // A sheet of even thickness has no vertex between its skins, or beyond them.
  void check_vertices() {
    Table<Vertex, bool> is_on_skin(solid_.facets.places.size(), false);
    for (const Corner side : solid_.bodies.sides.ids()) {
      if (is_skin_[solid_.face_of(side)]) is_on_skin[solid_.bodies.sides[side].ends[0]] = true;
    }
    for (const Corner side : solid_.bodies.sides.ids()) {
      if (!is_on_skin[solid_.bodies.sides[side].ends[0]])
        faults_.push_back({Sheet_fault::Kind::uneven, solid_.face_of(side), solid_.from(side)});
    }
  }

  const Stock& stock_;
  const True_faces& solid_;
  std::vector<Blank::Piece>& pieces_;
  std::vector<Sheet_fault>& faults_;
  Table<Face, bool> is_skin_;  // Or of a formed feature.
  std::map<Skins, std::size_t> index_;
  std::set<std::pair<Corner, std::size_t>> crossed_;  // A side, and the piece that it led to.
  std::vector<std::pair<Vector<double>, double>> bend_ends_;  // With the reach of the corner.
};

}  // namespace

Blank::Blank(const Stock& stock, Skins first, Monitor& monitor) {
  Blank_builder(stock, *this).run(first, monitor);
}

double Blank::area() const {
  return std::accumulate(pieces.begin(), pieces.end(), 0.0, [](double sum, const Piece& piece) {
    return sum + area_of(piece.region);
  });
}

std::optional<std::array<std::size_t, 2>> find_overlap(const Blank& blank, double slack,
                                                       Monitor& monitor) {
  std::vector<Region> regions;
  std::vector<Box> boxes;
  for (const Blank::Piece& piece : blank.pieces)
    boxes.push_back(box_of(regions.emplace_back(piece.motion(piece.region))).widened(-slack));
  for (Box& box : boxes) box.low.at[2] = box.high.at[2] = 0;
  for (std::size_t a = 0; a < boxes.size(); ++a) {
    monitor.check_sometimes(a);
    for (std::size_t b = 0; b < a; ++b) {
      if (!boxes[a].overlaps(boxes[b])) continue;
      const Region common = intersection(regions[a], regions[b], slack);
      const Box box = box_of(common);
      if (!common.empty() && area_of(common) > 2 * slack * length(box.high - box.low))
        return {{b, a}};
    }
  }
  return std::nullopt;
}

}  // namespace CGAL::Solid_reconstruction::internal
