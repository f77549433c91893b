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
  Table<Cell, std::optional<Place>> places;
  // Each cell takes the label that one of the maps finds for it, the one that costs least.
  const auto try_maps = [&](const auto& map) {
    while (places.size() < labels.size())
      places.add(places.empty() ? std::nullopt
                                : place_in(to_id<Cell>(places.size()), partition, joints));
    const Labels before = labels;
    double least = Labelling(puzzle, before).cost() + worth;
    for (const bool is_first : {true, false}) {
      Labels own = before;
      for (const Cell cell : own.ids()) {
        if (places[cell])
          own[cell] = before[joints.cell_at(partition, map(*places[cell], is_first))];
      }
      const double cost = Labelling(puzzle, own).cost();
      if (cost < least) std::tie(least, labels) = std::pair(cost, std::move(own));
    }
  };
  const Box& box = drawings.box;
  Vector<bool> is_symmetric{};
  for (const Axis axis : axes) {
    is_symmetric[axis] = are_symmetric(drawings, axis);
    if (is_symmetric[axis])
      try_maps([&](const Place& place, bool is_first) {
        return (place[axis] < box.centre()[axis]) == is_first ? mirrored(place, axis, box) : place;
      });
  }
  for (const Axis axis : axes) {
    const Place extent = box.high - box.low;
    if (!is_symmetric[next(axis)] || !is_symmetric[previous(axis)] ||
        std::abs(extent[next(axis)] - extent[previous(axis)]) > 4 * drawings.slack)
      continue;
    try_maps([&](const Place& place, bool is_first) {
      const Place spoke =
          direction_of(is_first ? next(axis) : previous(axis)) +
          direction_of(is_first ? previous(axis) : next(axis)) * margin::like_angles;
      return with(box.centre(), axis, place[axis]) +
             spoke * length(flattened(place - box.centre(), axis));
    });
  }
  return labels;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
