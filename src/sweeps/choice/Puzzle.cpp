// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/choice/Puzzle.h"

#include "support/mixed_bits.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

constexpr int half_turn_of_wing = 32768;

int turn_between(const Wing& a, const Wing& b) {
  return static_cast<std::uint16_t>(b.angle - a.angle);
}

int in_wing_units(double angle) { return static_cast<int>(angle / half_turn * half_turn_of_wing); }

// Equal for joints that have the same wings, whichever is the first and whichever way they turn.
std::size_t fingerprint_of(const std::vector<Wing>& wings) {
  std::size_t sum = 0;
  for (std::size_t i = 0; i < wings.size(); ++i) {
    const Wing& before = wings[(i + wings.size() - 1) % wings.size()];
    const int turn = turn_between(before, wings[i]) - half_turn_of_wing;
    const std::uint64_t bend = are_opposite(before, wings[i]) ? 0 : turn > 0 ? 1 : 2;
    const auto [low, high] = std::minmax(before.after, wings[i].after);
    sum += mixed_bits(mixed_bits(number(low) << 32U | number(high)) +
                      (number(wings[i].surface) << 3U | wings[i].grazed)) +
           mixed_bits(number(before.after) << 2U | bend);
  }
  return sum;
}

void merge_joints(const Puzzle& puzzle, const Table<Cell, Cell>& clusters, Puzzle& coarse,
                  Table<Joint, Joint>& renumbered) {
  std::unordered_map<std::size_t, Joint> known;
  std::vector<Wing> wings;
  for (const Joint joint : puzzle.wings.ids()) {
    const Span<const Wing> own = puzzle.wings[joint];
    wings.clear();
    Cell last = clusters[own[own.size() - 1].after];
    for (Wing wing : own) {
      wing.after = clusters[wing.after];
      if (wing.after != std::exchange(last, wing.after)) wings.push_back(wing);
    }
    if (wings.empty() ||
        (wings.size() == 2 && wings[0].surface == wings[1].surface && !wings[0].may_show)) {
      renumbered.add(none<Joint>);
      continue;
    }
    const auto [entry, is_new] =
        known.try_emplace(fingerprint_of(wings), to_id<Joint>(known.size()));
    if (is_new) {
      coarse.wings.add(wings);
      coarse.charges.add({});
    }
    renumbered.add(entry->second);
    Puzzle::Charge& sum = coarse.charges[entry->second];
    const Puzzle::Charge& charge = puzzle.charges[joint];
    sum = {sum.length + charge.length, sum.size + charge.size, sum.undrawn + charge.undrawn};
  }
}

}  // namespace

bool are_opposite(const Wing& a, const Wing& b) {
  return std::abs(turn_between(a, b) - half_turn_of_wing) <= in_wing_units(margin::smooth_joint);
}

Shape shape_of(Span<const Wing> wings, const Labels& labels) {
  std::array<const Wing*, 2> faces{};  // Material begins at the first, and ends at the second.
  int count = 0;
  std::uint8_t last = labels[wings[wings.size() - 1].after];
  for (const Wing& wing : wings) {
    if (labels[wing.after] == last) continue;
    faces[last] = &wing;
    last = labels[wing.after];
    ++count;
  }
  if (count == 0) return {};
  if (count > 2) return {Shape::Kind::contact, 7};
  const Wing& a = *faces[0];
  const Wing& b = *faces[1];
  if (are_opposite(a, b)) {
    const Shape::Kind kind = a.surface != b.surface ? Shape::Kind::tangent
                             : a.may_show           ? Shape::Kind::seam
                                                    : Shape::Kind::none;
    return {kind, static_cast<std::uint8_t>(a.grazed | b.grazed)};
  }
  const int bend = turn_between(a, b) - half_turn_of_wing;
  if (std::abs(bend) > half_turn_of_wing - in_wing_units(4 * margin::smooth_joint))
    return {Shape::Kind::knife, 7};
  return {bend < 0 ? Shape::Kind::convex : Shape::Kind::concave, 7};
}

float Puzzle::cost_of(Joint joint, Shape shape) const {
  // By kind, as multiples of the price of an edge.
  static constexpr std::array<float, 7> upkeep{0, 0, 0.25F, 1, 1.25F, 1.25F, 1.25F};
  static constexpr std::array<float, 7> oddity{0, 0, 0, 0, 0, 10, 20};
  if (shape.kind == Shape::Kind::none && shape.drawn == 0) return 0;
  const Charge& charge = charges[joint];
  const auto kind = static_cast<std::size_t>(shape.kind);
  float cost = prices.edge * (upkeep[kind] * charge.length + oddity[kind] * charge.size);
  for (const Axis axis : axes) cost += shape.shows(axis) ? charge.undrawn[axis] : 0;
  return cost;
}

float Puzzle::cost_of(Ray ray, const Labels& labels, const Table<Joint, Shape>& shapes) const {
  const Sight& sight = sights[ray];
  float cost = sight.ink == Ink::blank ? 0 : 1;
  bool is_hidden = false;
  for (const Stop stop : stops[ray]) {
    if (!stop.is_joint()) {
      is_hidden = is_hidden || labels[stop.cell()] != 0;
      if (is_hidden &&
          (sight.ink == Ink::blank || (sight.ink == Ink::visible && cost <= prices.drawn_visible)))
        break;
      continue;
    }
    const Shape shape = shapes[stop.joint()];
    if (shape.kind == Shape::Kind::none) continue;
    const bool is_needed = shape.shows(sight.axis);
    const bool is_right = sight.ink == Ink::unknown || (sight.ink == Ink::hidden) == is_hidden;
    if (is_needed && sight.ink == Ink::blank) return sight.weight * prices.undrawn;
    if (is_needed && is_right) return 0;
    if (is_needed && !is_hidden) return sight.weight * prices.drawn_hidden;
    if (sight.ink != Ink::blank)
      cost = std::min(cost, is_right    ? Prices::seam
                            : is_hidden ? prices.drawn_visible
                                        : prices.drawn_hidden);
  }
  return sight.weight * cost;
}

Puzzle merged(const Puzzle& puzzle, const Table<Cell, Cell>& clusters, std::size_t count) {
  Puzzle coarse{puzzle.prices, Table<Cell, float>(count, 0), {}, {}, {}, {}};
  for (const Cell cell : clusters.ids()) coarse.fills[clusters[cell]] += puzzle.fills[cell];
  Table<Joint, Joint> renumbered;
  merge_joints(puzzle, clusters, coarse, renumbered);
  std::unordered_map<std::size_t, Ray> known;
  std::vector<Puzzle::Stop> stops;
  // Only the first passage of a cell matters.
  Table<Cell, Ray> seen_by(count, none<Ray>);
  for (const Ray ray : puzzle.sights.ids()) {
    stops.clear();
    const Puzzle::Sight& sight = puzzle.sights[ray];
    std::uint64_t hash =
        static_cast<std::uint64_t>(sight.ink) * 3 + static_cast<std::uint64_t>(sight.axis);
    std::size_t needed = 0;
    for (const Puzzle::Stop stop : puzzle.stops[ray]) {
      if (!stop.is_joint()) {
        const Cell cell = clusters[stop.cell()];
        if (cell != Cell::outside && std::exchange(seen_by[cell], ray) != ray)
          stops.emplace_back(cell);
      } else if (renumbered[stop.joint()] != none<Joint>) {
        stops.emplace_back(renumbered[stop.joint()]);
        needed = stops.size();
      }
    }
    if (needed == 0) continue;
    stops.resize(needed);
    for (const Puzzle::Stop stop : stops) hash = mixed_bits(hash + 1) + stop.bits();
    const auto [entry, is_new] = known.try_emplace(hash, to_id<Ray>(known.size()));
    if (is_new) {
      coarse.sights.add(sight);
      coarse.stops.add(stops);
    } else {
      coarse.sights[entry->second].weight += sight.weight;
    }
  }
  return coarse;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
