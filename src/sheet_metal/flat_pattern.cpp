// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet_metal/flat_pattern.h"

#include "sheet_metal/contours.h"
#include "support/Lists.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// A relief that ends within a bend leaves a stub of it beside the rest.
bool is_stub(const Blank& blank, const Blank::Piece& piece, double slack) {
  if (piece.neighbours.size() != 1) return false;
  const Place start = piece.motion(piece.seams[0][0]);
  const std::vector<std::size_t>& others = blank.pieces[piece.neighbours[0]].neighbours;
  return std::any_of(others.begin(), others.end(), [&](std::size_t i) {
    const Blank::Piece& other = blank.pieces[i];
    const auto is_in_line = [&](const std::array<Place, 2>& seam) {
      return length(cross(start - other.motion(seam[0]),
                          unit(other.motion(seam[1]) - other.motion(seam[0])))) <= slack;
    };
    return other.bend && other.neighbours.size() > 1 && other.bend->is_up == piece.bend->is_up &&
           std::any_of(other.seams.begin(), other.seams.end(), is_in_line);
  });
}

// The pieces of one bend, which slots have parted, are between the same flanges.
std::vector<Flat_pattern::Bend> bends_of(const Blank& blank, double slack) {
  std::vector<Flat_pattern::Bend> bends;
  std::vector<std::array<Place, 2>> lines;
  std::map<std::vector<std::size_t>, std::size_t> between;
  for (const Blank::Piece& piece : blank.pieces) {
    if (!piece.bend || is_stub(blank, piece, slack)) continue;
    const auto [from, to] = piece.bend->line;
    const std::array<Place, 2> line{piece.motion(Place{{from[0], from[1], 0}}),
                                    piece.motion(Place{{to[0], to[1], 0}})};
    std::vector<std::size_t> flanges = piece.neighbours;
    sort_unique(flanges);
    const std::size_t index =
        flanges.size() < 2 ? bends.size() : between.emplace(flanges, bends.size()).first->second;
    if (index == bends.size()) {
      bends.push_back(*piece.bend);
      lines.push_back(line);
    }
    std::array<Place, 2>& whole = lines[index];
    for (const Place& end : line) {
      if (dot(end - whole[0], whole[1] - whole[0]) < 0) whole[0] = end;
      if (dot(end - whole[1], whole[1] - whole[0]) > 0) whole[1] = end;
    }
    bends[index].line = {{{whole[0].at[0], whole[0].at[1]}, {whole[1].at[0], whole[1].at[1]}}};
  }
  return bends;
}

void move_to_origin(Flat_pattern& flat, const Box& box) {
  for (std::vector<Flat_pattern::Loop>* loops : {&flat.outline, &flat.holes, &flat.formed}) {
    for (Flat_pattern::Loop& loop : *loops) {
      for (Flat_pattern::Corner& corner : loop)
        corner = {corner.x - box.low.at[0], corner.y - box.low.at[1], corner.bulge};
    }
  }
  for (Flat_pattern::Bend& bend : flat.bends) {
    for (std::array<double, 2>& end : bend.line)
      end = {end[0] - box.low.at[0], end[1] - box.low.at[1]};
  }
}

}  // namespace

Flat_pattern flat_pattern_of(const Stock& stock, const Blank& blank,
                             const std::vector<Region>& cuts, const std::vector<Region>& marks) {
  Flat_pattern flat{
      stock.thickness, stock.k_factor, 0, 0, {}, {}, {}, bends_of(blank, stock.slack)};
  for (const Blank::Piece& piece : blank.pieces)
    flat.flanges += piece.bend || piece.is_repeat ? 0 : 1;
  Box box;
  for (const Region& loop : cuts) {
    const double area = area_of(loop);
    flat.area += area;
    box.add(box_of(loop));
    (area > stock.slack * stock.thickness ? flat.outline : flat.holes)
        .push_back(contour_of(loop, stock.slack));
  }
  for (const Region& loop : marks) flat.formed.push_back(contour_of(loop, stock.slack));
  move_to_origin(flat, box);
  return flat;
}

}  // namespace CGAL::Solid_reconstruction::internal
