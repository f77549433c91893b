// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/proposers/Turning.h"

#include "features/tolerances.h"

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

// Its pieces that rise, each on one side of the axis, with radii for x and heights for y.
std::vector<Side> meridians_of(const Side& side, Axis across, double centre, double snap) {
  std::vector<Side> all;
  for (const double sense : {1, -1}) {
    const auto step_of = [&](const Place& step) {
      return xy(sense * step[across], step[other_axis(across)]);
    };
    const auto map = [&](const Place& place) { return step_of(place - along(across) * centre); };
    const Carrier carrier{side.carrier.kind, map(side.carrier.origin), step_of(side.carrier.way),
                          side.carrier.radius, side.carrier.is_fixed};
    double rise = 0;
    for (std::size_t i = 1; i < side.places.size(); ++i) {
      Line_segment chord{map(side.places[i - 1]), map(side.places[i])};
      const double own = chord[1].at[1] - chord[0].at[1];
      const bool is_kept = own != 0 && std::max(chord[0].at[0], chord[1].at[0]) > snap &&
                           (!carrier.is_line() || std::min(chord[0].at[0], chord[1].at[0]) > -snap);
      for (Place& end : chord) end.at[0] = end.at[0] < snap ? 0 : end.at[0];
      if (is_kept && own * rise <= 0) all.push_back({carrier, {chord[0]}});
      if (is_kept) all.back().places.push_back(chord[1]);
      rise = is_kept ? own : 0;
    }
  }
  for (Side& own : all) own = own.from().at[1] > own.to().at[1] ? own.reversed() : own;
  erase_where(all, [&](const Side& own) { return own.to().at[1] - own.from().at[1] < snap / 2; });
  return all;
}

// The side, and lines from its end through those corners to its start.
Ring closed_by(const Side& side, const Places& corners) {
  Ring ring{side};
  for (std::size_t i = 0; i <= corners.size(); ++i) {
    const Place from = ring.back().to(), to = i < corners.size() ? corners[i] : side.from();
    if (from.at != to.at) ring.push_back(line_side(from, to));
  }
  return ring;
}

bool is_outermost(const Side& side, const std::vector<Side>& all, double snap) {
  const Place middle = side.middle();
  return std::none_of(all.begin(), all.end(), [&](const Side& other) {
    return &other != &side && other.from().at[1] <= middle.at[1] &&
           other.to().at[1] >= middle.at[1] &&
           box_of(other.places).high.at[0] > middle.at[0] + snap / 2 &&
           other.middle().at[0] > middle.at[0] - snap;
  });
}

}  // namespace

Side at_radii(Side side, const std::vector<double>& radii, double snap) {
  if (!side.carrier.is_line()) return side;
  for (Place& end : side.places) {
    const auto own = std::find_if(radii.begin(), radii.end(), [&](double radius) {
      return std::abs(radius - end.at[0]) <= snap * 0.6;
    });
    if (own != radii.end()) end.at[0] = *own;
  }
  Side moved = line_side(side.from(), side.to());
  moved.carrier.is_fixed = side.carrier.is_fixed;
  return moved;
}

Turning::Turning(Carving& carving) : carving_(carving), evidence_(carving.evidence()) {
  constexpr double round_part = 0.85;  // The share of its width that a circle has.
  for (const Axis axis : axes) {
    const Place size = in_plane(axis, evidence_.size);
    bool has_main = false;
    for (const Stack& stack : evidence_.stacks) {
      if (stack.axis != axis) continue;
      Spindle own{axis,
                  stack.centre,
                  {},
                  2 * stack.circles.back().radius >= round_part * std::max(size.at[0], size.at[1])};
      for (const Circle& circle : stack.circles) own.radii.push_back(circle.radius);
      has_main = has_main || own.is_main;
      add_spindle(own);
    }
    const auto is_whole_width = [&](const Diameter& own) {
      return own.axis == axis && length(size - xy(2, 2) * own.radius) <= 2 * evidence_.snap;
    };
    if (!has_main &&
        (evidence_.turned_about == axis ||
         std::any_of(evidence_.diameters.begin(), evidence_.diameters.end(), is_whole_width)))
      add_spindle({axis, size * 0.5, {}, true});
  }
  for (const Diameter& own : evidence_.diameters) add_diameter(own);
}

// A boss whose circle no view shows. Another view has it as wide, or it is in the middle.
void Turning::add_diameter(const Diameter& diameter) {
  const Axis axis = diameter.axis, across = plane_axis(axis, diameter.across),
             depth = third_axis(axis, diameter.across);
  const auto is_it = [&](const Stack& stack) {
    return stack.axis == axis &&
           std::abs(stack.centre[across] - diameter.middle) <= evidence_.snap &&
           stack.circles.back().radius >= diameter.radius - evidence_.snap;
  };
  if (evidence_.turned_about ||
      std::any_of(evidence_.stacks.begin(), evidence_.stacks.end(), is_it))
    return;
  double middle = evidence_.size[depth] / 2;
  const Levels& levels = evidence_.levels[depth];
  for (const double level : levels.all()) {
    if (levels.has(level + 2 * diameter.radius) &&
        !(levels.has(middle - diameter.radius) && levels.has(middle + diameter.radius)))
      middle = level + diameter.radius;
  }
  add_spindle({axis,
               along(across) * diameter.middle + along(other_axis(across)) * middle,
               {diameter.radius},
               false,
               true});
}

std::vector<Side> Turning::sides_in(const Projection& projection, const Spindle& spindle) const {
  const Axis shared = third_axis(spindle.axis, projection.axis);
  const double snap = evidence_.snap;
  const auto is_radius = [&](const Place& end) {
    return std::any_of(spindle.radii.begin(), spindle.radii.end(),
                       [&](double own) { return std::abs(own - end.at[0]) <= snap; });
  };
  const double centre = spindle.centre[plane_axis(spindle.axis, shared)];
  const Axis across = plane_axis(projection.axis, shared);
  // A section through its axis may show what no circle does.
  const bool is_cut_open =
      projection.cut && std::abs(projection.cut->height -
                                 spindle.centre[plane_axis(spindle.axis, projection.axis)]) <= snap;
  std::vector<Side> all;
  for (const Curve& curve : projection.curves) {
    const Box box = box_of(curve.side.places);
    const bool is_near =
        spindle.is_main || std::max(box.high[across] - centre, centre - box.low[across]) <=
                               spindle.radii.back() + snap;
    if (!is_near || (curve.role != Role::visible && curve.role != Role::hidden)) continue;
    for (Side& side : meridians_of(curve.side, across, centre, snap)) {
      if (spindle.is_main || is_cut_open || is_radius(side.from()) || is_radius(side.to()))
        all.push_back(at_radii(std::move(side), spindle.radii, snap));
    }
  }
  // A section, or something in front, may hide the twin.
  std::vector<Side> kept;
  const auto is_on = [&](const Place& middle, const Side& other) {
    for (std::size_t i = 1; i < other.places.size(); ++i) {
      if (distance_to_segment(other.places[i - 1], other.places[i], middle) <= snap) return true;
    }
    return false;
  };
  const auto is_same = [&](const Side& a, const Side& b) {
    return length(a.from() - b.from()) + length(a.to() - b.to()) <= snap && is_on(a.middle(), b);
  };
  for (const Side& side : all) {
    const auto has_twin_at = [&](const Place& place) {
      return std::any_of(all.begin(), all.end(),
                         [&](const Side& other) { return &other != &side && is_on(place, other); });
    };
    // A cross hole may notch the middle of the twin.
    const bool has_twin =
        (projection.cut && spindle.is_main) || has_twin_at(side.middle()) ||
        (side.carrier.is_line() && has_twin_at(between(side.from(), side.to(), 0.1)) &&
         has_twin_at(between(side.from(), side.to(), 0.9)));
    if (has_twin && std::none_of(kept.begin(), kept.end(),
                                 [&](const Side& other) { return is_same(side, other); }))
      kept.push_back(side);
  }
  return kept;
}

// For a side of the outline, the first is from all around it.
std::vector<Shared_feature> Turning::cuts_by(const Side& side, const Spindle& spindle,
                                             bool is_outline) const {
  const double low = side.from().at[1], high = side.to().at[1],
               far = length(evidence_.size) * (spindle.is_main ? 0.75 : 1);
  // A cut that ends with the part goes on beyond it.
  const auto open = [&](double height, double sense) {
    return std::abs(height - (sense > 0 ? evidence_.size[spindle.axis] : 0)) <= evidence_.snap / 2
               ? evidence_.beyond(spindle.axis, sense)
               : height;
  };
  const auto towards = [&](double radius) {
    return Places{xy(side.to().at[0], open(high, 1)), xy(radius, open(high, 1)),
                  xy(radius, open(low, -1)), xy(side.from().at[0], open(low, -1))};
  };
  std::vector<Shared_feature> all;
  const auto add = [&](const Places& corners, double own) {
    all.push_back(std::make_shared<Feature>(Feature{Feature::Kind::turning,
                                                    spindle.axis,
                                                    {closed_by(side, corners)},
                                                    own,
                                                    {},
                                                    spindle.centre}));
  };
  const auto is_side = [&](double own) {
    return side.carrier.level_axis() && std::abs(own / 2 - side.from().at[0]) <= evidence_.snap;
  };
  if (evidence_.turned_about &&
      std::any_of(evidence_.squares.begin(), evidence_.squares.end(), is_side)) {
    const auto square = [&](double half) {
      return polygon_ring(corners_of(Box{spindle.centre, spindle.centre}.widened(half)));
    };
    return {std::make_shared<Feature>(Feature{Feature::Kind::extrusion,
                                              spindle.axis,
                                              {square(far), reversed(square(side.from().at[0]))},
                                              cost::turned,
                                              {open(low, -1), open(high, 1)}})};
  }
  // A groove all round a part that is not round is rare.
  const bool is_groove = open(low, -1) == low && open(high, 1) == high;
  if (is_outline || !spindle.is_main)
    add(towards(far), spindle.is_main || spindle.is_dimensioned ? cost::turned
                      : is_groove                               ? cost::unseen_feature
                                                                : cost::feature);
  add(towards(0), cost::feature - cost::preference);
  // A groove on a hub or a boss.
  const auto around = std::upper_bound(
      spindle.radii.begin(), spindle.radii.end(),
      box_of(side.places).high.at[0] + (side.carrier.level_axis() ? 1 : -1) * evidence_.snap);
  if (around != spindle.radii.end() && !(is_outline && spindle.is_main))
    add(towards(*around), cost::feature);
  for (const double sense : {1, -1}) {
    const double end = evidence_.beyond(spindle.axis, sense);
    if (std::abs(side.to().at[0] - side.from().at[0]) > evidence_.snap)
      add({xy(side.to().at[0], end), xy(side.from().at[0], end)}, cost::feature);
  }
  return all;
}

void Turning::add_spindle(const Spindle& spindle) {
  spindles_.push_back(spindle);
  std::vector<Move> outlines;
  for (const Projection& projection : evidence_.projections) {
    if (projection.axis == spindle.axis) continue;
    const std::vector<Side> sides = sides_in(projection, spindle);
    Move& outline = outlines.emplace_back();
    for (const Side& side : sides) {
      const Slot slot = carving_.add_slot();
      std::vector<Move>& moves = moves_.emplace_back(1, Move{{slot, nullptr}});
      const bool is_outline = is_outermost(side, sides, evidence_.snap);
      for (const Shared_feature& cut : cuts_by(side, spindle, is_outline))
        moves.push_back({{slot, cut}});
      if (spindle.is_main && is_outline) outline.push_back(moves[1][0]);
      // No ray along the axis could tell that it is needed.
      if (spindle.is_main && is_outline && evidence_.turned_about) moves_.pop_back();
    }
  }
  if (spindle.is_main && evidence_.turned_about) return carving_.make(outlines[0]);
  carving_.make_best(outlines);
}

bool Turning::improve() { return carving_.make_best_of_each(moves_); }

}  // namespace CGAL::Solid_reconstruction::internal::features
