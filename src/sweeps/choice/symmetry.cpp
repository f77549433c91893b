// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/choice/symmetry.h"

#include "sweeps/choice/Labelling.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

Place mirrored(const Place& place, Axis axis, const Box& box) {
  return with(place, axis, box.low[axis] + box.high[axis] - place[axis]);
}

bool are_symmetric(const Drawings& drawings, Axis axis) {
  return std::all_of(drawings.square.begin(), drawings.square.end(), [&](const Drawing& drawing) {
    const std::vector<Stroke>& strokes = drawing.strokes.all();
    return drawing.axis == axis ||
           std::all_of(strokes.begin(), strokes.end(), [&](const Stroke& stroke) {
             const Place way = stroke.tangent(margin::generic_share);
             return drawing.ink_at(mirrored(stroke.at(margin::generic_share), axis, drawings.box),
                                   with(way, axis, -way[axis]), 4 * stroke.slack()) != Ink::blank;
           });
  });
}

std::optional<Place> place_in(Cell cell, const Partition& partition, const Joints& joints) {
  constexpr int tries = 24;
  constexpr std::array strides{0.8191725134, 0.6710436067, 0.5497004779};  // They spread evenly.
  const Box& box = joints.boxes[cell];
  for (int i = 1; i <= tries; ++i) {
    Place place = box.low;
    for (std::size_t k = 0; k < 3; ++k)
      place.at[k] += (box.high - box.low).at[k] * std::fmod(i * strides[k], 1.0);
    if (joints.cell_at(partition, place) == cell) return place;
  }
  return std::nullopt;
}

}  // namespace

Labels made_symmetric(Labels labels, const Drawings& drawings, const Partition& partition,
                      const Joints& joints, const Puzzle& puzzle) {
  // It is about the price of a line that nothing explains, and is a twentieth of the part long.
  constexpr double worth = 0.03;
  for (const Axis axis : axes) {
    if (!are_symmetric(drawings, axis)) continue;
    std::array halves{labels, labels};
    for (const Cell cell : labels.ids()) {
      const std::optional<Place> place =
          cell == Cell::outside ? std::nullopt : place_in(cell, partition, joints);
      if (place)
        halves[(*place)[axis] < drawings.box.centre()[axis] ? 0 : 1][cell] =
            labels[joints.cell_at(partition, mirrored(*place, axis, drawings.box))];
    }
    double least = Labelling(puzzle, labels).cost() + worth;
    for (Labels& half : halves) {
      const double cost = Labelling(puzzle, half).cost();
      if (cost < least) std::tie(least, labels) = std::pair(cost, std::move(half));
    }
  }
  return labels;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
