// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/choice/likely.h"

#include "support/Disjoint_sets.h"
#include "sweeps/cells/Spindle.h"
#include "sweeps/choice/Labelling.h"
#include "sweeps/choice/search.h"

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

class Guesser {
public:
  Guesser(const Labels& labels, const Drawings& drawings, const Partition& partition,
          const Joints& joints, const Puzzle& puzzle, Monitor& monitor)
      : drawings_(drawings),
        partition_(partition),
        joints_(joints),
        labelling_(puzzle, labels),
        places_(labels.size()) {
    monitor.for_each(labels.size() - 1, [&](std::size_t i) {
      places_[to_id<Cell>(i + 1)] = place_in(to_id<Cell>(i + 1), partition, joints);
    });
  }

  const Labels& labels() const { return labelling_.labels(); }

  // Where a view shows a circle with no other within it.
  void drill_holes() {
    std::vector<Box> boxes;
    for (const std::optional<Place>& place : places_)
      boxes.push_back(place ? Box{*place, *place} : Box());
    const Box_tree tree(boxes);
    for (const Drawing& view : drawings_.square) {
      for (const Spindle& spindle : spindles_of(view.strokes)) {
        const Spindle::Rim& rim = spindle.rims[0];
        const Place spoke = direction_of(next(view.axis)) * rim.radius;
        if (rim.sweep < full_turn * 3 / 4 ||
            view.ink_at(spindle.centre + spoke, direction_of(previous(view.axis)),
                        drawings_.slack) != Ink::visible)
          continue;
        // A second circle may be that of a chamfer, which must not become a groove round a pin.
        const double outer = spindle.rims[std::min<std::size_t>(spindle.rims.size() - 1, 1)].radius;
        Box box = Box{spindle.centre, spindle.centre}.widened(outer);
        box = {with(box.low, view.axis, -margin::largest_double),
               with(box.high, view.axis, margin::largest_double)};
        std::vector<Cell> cells;
        bool is_hole = false;  // And not the end of a shaft.
        tree.search(box, [&](std::size_t i) {
          const auto cell = to_id<Cell>(i);
          const Place centre = with(spindle.centre, view.axis, (*places_[cell])[view.axis]);
          const Place step = *places_[cell] - centre;
          const double wall = length(step) < rim.radius ? rim.radius : outer;
          if (labels()[cell] != 0 && length(step) < rim.radius) cells.push_back(cell);
          if (labels()[cell] != 0 || length(step) >= outer) return;
          const Place beside = centre + unit(step) * (wall + 4 * drawings_.slack);
          is_hole = is_hole || labels()[joints_.cell_at(partition_, beside)] != 0;
        });
        if (is_hole) try_changes({cells});
      }
    }
  }

  void mirror_and_turn() {
    const Box& box = drawings_.box;
    Vector<bool> is_symmetric{};
    for (const Axis axis : axes) {
      is_symmetric[axis] = are_symmetric(drawings_, axis);
      const auto from_half = [&](bool is_low) {
        return changes_for([&](const Place& place) {
          return (place[axis] < box.centre()[axis]) == is_low ? place : mirrored(place, axis, box);
        });
      };
      if (is_symmetric[axis]) try_changes({from_half(true), from_half(false)});
    }
    for (const Axis axis : axes) {
      const Place extent = box.high - box.low;
      if (!is_symmetric[next(axis)] || !is_symmetric[previous(axis)] ||
          std::abs(extent[next(axis)] - extent[previous(axis)]) > 4 * drawings_.slack)
        continue;
      const auto from_profile = [&](Axis side) {
        const Place spoke =
            direction_of(side) + direction_of(third(axis, side)) * margin::like_angles;
        return changes_for([&](const Place& place) {
          return with(box.centre(), axis, place[axis]) +
                 spoke * length(flattened(place - box.centre(), axis));
        });
      };
      try_changes({from_profile(next(axis)), from_profile(previous(axis))});
    }
  }

private:
  // The cells that are not as those to which they are mapped.
  template <class Map>
  std::vector<Cell> changes_for(const Map& map) const {
    std::vector<Cell> cells;
    for (const Cell cell : places_.ids()) {
      if (places_[cell] &&
          labels()[cell] != labels()[joints_.cell_at(partition_, map(*places_[cell]))])
        cells.push_back(cell);
    }
    return cells;
  }

  // Makes the cheapest, unless it costs more than a likely guess is worth.
  void try_changes(const std::vector<std::vector<Cell>>& choices) {
    std::pair<double, const std::vector<Cell>*> best(margin::likely_guess, nullptr);
    for (const std::vector<Cell>& cells : choices) {
      const double price = labelling_.change(cells);
      labelling_.change(cells);
      if (price < best.first) best = {price, &cells};
    }
    if (best.second != nullptr) labelling_.change(*best.second);
  }

  const Drawings& drawings_;
  const Partition& partition_;
  const Joints& joints_;
  Labelling labelling_;
  Table<Cell, std::optional<Place>> places_;
};

// The material that has no face in common with the largest body, and is small beside it.
std::vector<Cell> loose_cells(const Labels& labels, const Joints& joints,
                              const std::vector<Parting>& partings) {
  Disjoint_sets<Cell> bodies(labels.size());
  for (const Parting& parting : partings) {
    if (labels[parting.cells[0]] != 0 && labels[parting.cells[1]] != 0)
      bodies.unite(parting.cells[0], parting.cells[1]);
  }
  Table<Cell, Box> boxes(labels.size());
  double largest = 0;
  for (const Cell cell : labels.ids()) {
    if (labels[cell] == 0) continue;
    boxes[bodies.find(cell)].add(joints.boxes[cell]);
    largest = std::max(largest, diagonal(boxes[bodies.find(cell)]));
  }
  std::vector<Cell> cells;
  for (const Cell cell : labels.ids()) {
    if (labels[cell] != 0 && diagonal(boxes[bodies.find(cell)]) < margin::loose_piece * largest)
      cells.push_back(cell);
  }
  return cells;
}

Labels without_loose_pieces(Labels labels, const Joints& joints, const Puzzle& puzzle,
                            const std::vector<Parting>& partings, Monitor& monitor) {
  constexpr int most_rounds = 3;
  Labels own = labels;
  std::vector<Cell> cells = loose_cells(own, joints, partings);
  if (cells.empty()) return labels;
  Puzzle barred = puzzle;
  for (int round = 0; round < most_rounds && !cells.empty(); ++round) {
    for (const Cell cell : cells) {
      barred.fills[cell] += 1;
      own[cell] = 0;
    }
    own = improved(barred, partings, std::move(own), monitor);
    cells = loose_cells(own, joints, partings);
  }

  const double price = Labelling(puzzle, own).cost() - Labelling(puzzle, labels).cost();
  return price < margin::likely_guess ? own : labels;
}

}  // namespace

Labels made_likely(Labels labels, const Drawings& drawings, const Partition& partition,
                   const Joints& joints, const Puzzle& puzzle, const std::vector<Parting>& partings,
                   Monitor& monitor) {
  labels = without_loose_pieces(std::move(labels), joints, puzzle, partings, monitor);
  Guesser guesser(labels, drawings, partition, joints, puzzle, monitor);
  guesser.drill_holes();
  guesser.mirror_and_turn();
  return guesser.labels();
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
