// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet_metal/Blank.h"

#include "fitting/margins.h"

#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using Seam_line = std::array<Place, 2>;

constexpr std::size_t not_laid = std::numeric_limits<std::size_t>::max();

class Blank_builder {
public:
  Blank_builder(const Stock& stock, const Plate_graph& graph, Blank& blank)
      : stock_(stock),
        solid_(stock.solid),
        graph_(graph),
        blank_(blank),
        pieces_(blank.pieces),
        piece_of_(graph.nodes.size(), not_laid) {}

  void run(Monitor& monitor) {
    add_plate(0);
    for (std::size_t done = 0; done < laid_.size();) {
      monitor.check();
      const std::size_t node = laid_[done++];
      for (const Plate_graph::Link& link : graph_.nodes[node].links) {
        if (link.is_bend) cross_over(piece_of_[node], link);
      }
    }
    for (const std::size_t node : laid_) note_formed_joints(graph_.nodes[node]);
    if (!blank_.faults.empty()) return;
    find_slivers();
    std::vector<Region> rims;
    for (Blank::Piece& piece : pieces_) {
      monitor.check();
      if (piece.plate != nullptr) fill_in(piece);
      rims.push_back(rim_of(piece));
    }
    for (std::size_t i = 0; i < pieces_.size(); ++i) {
      monitor.check();
      if (pieces_[i].plate != nullptr && pieces_[i].is_sharp) open_seams(i, rims);
    }
    Region rim;
    for (std::size_t i = 0; i < pieces_.size(); ++i) {
      for (const Flat_side& side : rims[i]) rim.emplace_back(side).piece = i;
    }
    blank_.loops = loops_of(rim, stock_.slack);
    // If the skins at a sharp bend are neither alike nor clearly different, a side may be lost.
    for (const Region& loop : blank_.loops) {
      if (length(loop.back().to - loop[0].from) > 4 * stock_.slack)
        blank_.faults.push_back({Sheet_fault::Kind::uneven, solid_.middle(loop.back().source)});
    }
  }

private:
  void add_plate(std::size_t node) {
    const Plate& plate = graph_.nodes[node].plate;
    piece_of_[laid_.emplace_back(node)] = pieces_.size();
    pieces_.push_back({&plate, {}});
    blank_.skins.insert(plate.skins().begin(), plate.skins().end());
    if (plate.is_closed())
      blank_.faults.push_back({Sheet_fault::Kind::closed, solid_.somewhere_on(plate.skins()[0])});
  }

  void sew(std::size_t a, const Seam_line& on_a, std::size_t b, const Seam_line& on_b) {
    pieces_[a].seams.push_back(on_a);
    pieces_[b].seams.push_back({on_b[1], on_b[0]});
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
    Blank::Piece strip{nullptr, motion_to(from, seam, {corners[3], corners[2]})};
    for (std::size_t i = 0; i < 4; ++i) {
      if (width > 0 || i % 2 == 0)
        strip.region.push_back({corners[i], corners[(i + 1) % 4], 0, joint.side, true});
    }
    strip.bend = {joint.angle * 360 / full_turn,
                  0,
                  joint.is_up,
                  width,
                  {{{0, -width / 2}, {extent, -width / 2}}}};
    strip.is_sharp = pieces_[from].is_sharp = true;
    pieces_.push_back(std::move(strip));
    sew(from, seam, pieces_.size() - 1, {corners[3], corners[2]});
    if (joint.rounding != none<Face>) blank_.skins.insert(joint.rounding);
    for (const Place& end : joint.ends)
      bend_ends_.emplace_back(end, stock_.thickness * (1 + std::tan(joint.angle / 2)));
    return {corners[0], corners[1]};
  }

  void cross_over(std::size_t from, const Plate_graph::Link& link) {
    const Joint& joint = link.joint;
    if (crossed_.count({solid_.mate(joint.side), from}) != 0) return;
    const auto seam_on = [&](std::size_t piece, Corner side) {
      return Seam_line{pieces_[piece].plate->flat(joint.ends[0], side),
                       pieces_[piece].plate->flat(joint.ends[1], side)};
    };
    Seam_line seam = seam_on(from, joint.side);
    if (joint.angle > 0) {
      seam = add_sharp_bend(from, seam, joint);
      from = pieces_.size() - 1;
    }
    const bool is_new = piece_of_[link.to] == not_laid;
    if (is_new) add_plate(link.to);
    const std::size_t to = piece_of_[link.to];
    pieces_[to].is_sharp = pieces_[to].is_sharp || joint.angle > 0;
    crossed_.emplace(joint.side, to);
    const Seam_line own = seam_on(to, solid_.mate(joint.side));
    const Motion motion = motion_to(from, seam, own);
    if (is_new) pieces_[to].motion = motion;
    // Two ways to one plate agree if they only pass on either side of a slot.
    const auto is_elsewhere = [&](const Place& end) {
      return length(motion(end) - pieces_[to].motion(end)) > 10 * stock_.slack;
    };
    if (std::any_of(own.begin(), own.end(), is_elsewhere))
      blank_.faults.push_back({Sheet_fault::Kind::closed, solid_.middle(joint.side)});
    sew(from, seam, to, own);
  }

  void note_formed_joints(const Plate_graph::Node& node) {
    for (const Plate_graph::Link& link : node.links) {
      if (link.is_bend || link.is_hair) continue;
      blank_.formed_joints.insert({link.joint.side, link.joint.behind});
      if (piece_of_[link.to] != not_laid)
        blank_.faults.push_back({Sheet_fault::Kind::closed, solid_.middle(link.joint.side)});
    }
  }

  // A cut that just misses the edge of a flange leaves one.
  void find_slivers() {
    for (std::size_t node = 0; node < piece_of_.size(); ++node) {
      const auto& [plate, links] = graph_.nodes[node];
      if (piece_of_[node] == not_laid && !links.empty() &&
          std::all_of(links.begin(), links.end(), [](const auto& link) { return link.is_hair; }) &&
          solid_.areas[plate.skins()[0]] <= stock_.slack * perimeter_of(plate.faceted_region(0)))
        blank_.slivers.insert(blank_.slivers.end(), plate.skins().begin(), plate.skins().end());
    }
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

  // The outer skin of a sharp bend runs on to its corner, and may be one face with walls beyond.
  void fill_in(Blank::Piece& piece) {
    const Plate& plate = *piece.plate;
    piece.is_repeat = !piece.is_sharp && !upper_skins_.insert(plate.skins()[0]).second;
    if (piece.is_repeat) return;
    if (plate.is_round()) piece.bend = plate.bend();
    piece.region = plate.region(0);
    if (!piece.is_sharp) return;
    piece.region = intersection(piece.region, plate.region(1), stock_.slack);
    if (piece.region.empty() && !is_between_two_bends(piece))
      blank_.faults.push_back({Sheet_fault::Kind::uneven, solid_.somewhere_on(plate.skins()[0])});
  }

  // One skin may end before the other beside a sharp bend, whose corner takes that material.
  bool is_beside_sharp_bend(const Flat_side& side, const Blank::Piece& piece) const {
    const Plate& plate = *piece.plate;
    const Place& wall = solid_.facets.normals[solid_.facet_of(solid_.mate(side.source))];
    const bool is_square = blank_.is_skin(solid_.across(side.source)) ||
                           std::abs(dot(wall, plate.up_at({}))) * stock_.thickness <= stock_.slack;
    return is_square && std::any_of(bend_ends_.begin(), bend_ends_.end(), [&](const auto& end) {
             const Place centre = piece.motion(plate.flat(end.first, side.source));
             return std::max(length(side.from - centre), length(side.to - centre)) <=
                    end.second + stock_.slack;
           });
  }

  bool is_smooth_seam(Corner side, const Blank::Piece& piece) const {
    const auto goes_on = [&](std::size_t i) {
      const Blank::Piece& next = pieces_[i];
      return !next.is_sharp && next.plate->skins()[0] == solid_.across(side) &&
             angle_between(next.plate->up_at(solid_.middle(side)),
                           piece.plate->up_at(solid_.middle(side))) < margin::widest_facet;
    };
    return blank_.is_skin(solid_.across(side)) &&
           std::any_of(piece.neighbours.begin(), piece.neighbours.end(), goes_on);
  }

  // In the flat pattern.
  Region rim_of(const Blank::Piece& piece) const {
    Region rim = piece.region;
    if (!piece.is_sharp)
      erase_where(rim, [&](const Flat_side& side) { return is_smooth_seam(side.source, piece); });
    return piece.motion(std::move(rim));
  }

  // A bend may be longer than the edge of the flange, whose corner another bend has taken.
  void open_seams(std::size_t flange, std::vector<Region>& rims) {
    const Blank::Piece& piece = pieces_[flange];
    for (std::size_t i = 0; i < piece.seams.size(); ++i) {
      const Seam_line seam{piece.motion(piece.seams[i][0]), piece.motion(piece.seams[i][1])};
      const Region taken = piece.region.empty()
                               ? Region{{seam[0], seam[1]}}
                               : cut_open(rims[flange], {seam[1], seam[0]}, stock_.slack);
      for (const Flat_side& side : taken)
        cut_open(rims[piece.neighbours[i]], {side.from, side.to}, stock_.slack);
    }
    for (Flat_side& side : rims[flange]) {
      side.is_shared = side.is_shared || is_beside_sharp_bend(side, piece);
      // Only one skin ends here, and not at a wall: the sheet branches.
      if (!side.is_shared && blank_.is_skin(solid_.across(side.source)))
        blank_.faults.push_back({Sheet_fault::Kind::uneven, solid_.middle(side.source)});
    }
  }

  const Stock& stock_;
  const Sheet_faces& solid_;
  const Plate_graph& graph_;
  Blank& blank_;
  std::vector<Blank::Piece>& pieces_;
  std::vector<std::size_t> piece_of_, laid_;  // For each node; the nodes that have one.
  std::set<Face> upper_skins_;
  std::set<std::pair<Corner, std::size_t>> crossed_;  // A side, and the piece that it led to.
  std::vector<std::pair<Place, double>> bend_ends_;   // With the reach of the corner.
};

}  // namespace

Blank::Blank(const Stock& stock, const Plate_graph& graph, Monitor& monitor) {
  Blank_builder(stock, graph, *this).run(monitor);
}

std::optional<std::array<Place, 2>> find_overlap(const Stock& stock, const Blank& blank,
                                                 Monitor& monitor) {
  std::vector<Region> regions;
  std::vector<Box> boxes;
  for (const Blank::Piece& piece : blank.pieces) {
    Box& box = boxes.emplace_back(
        box_of(regions.emplace_back(piece.motion(piece.region))).widened(-stock.slack));
    box.low.at[2] = box.high.at[2] = 0;
  }
  const auto middle_of = [&](std::size_t piece) {
    Box box;
    for (const Flat_side& side : regions[piece]) box.add(stock.solid.from(side.source));
    return box.centre();
  };
  for (std::size_t a = 0; a < boxes.size(); ++a) {
    for (std::size_t b = 0; b < a; ++b) {
      if (!boxes[a].overlaps(boxes[b])) continue;
      monitor.check();
      const Region common = intersection(regions[a], regions[b], stock.slack);
      if (!common.empty() && area_of(common) > 2 * stock.slack * diagonal(box_of(common)))
        return {{middle_of(b), middle_of(a)}};
    }
  }
  return std::nullopt;
}

}  // namespace CGAL::Solid_reconstruction::internal
