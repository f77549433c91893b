// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/cells/Partition.h"

#include "support/mixed_bits.h"
#include "sweeps/cells/tracks.h"
#include "sweeps/cells/walls.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

// A name is a sum of these. Two of a million cells share one with a chance of 3e-8.
std::uint64_t part_of_name(std::size_t wall, std::size_t value) {
  return mixed_bits((wall + 1) << 32U | value);
}

std::uint64_t part_of_name(std::size_t index, const Zone& zone, bool is_in_front) {
  return is_in_front && zone.is_core ? 0 : part_of_name(3 + index, is_in_front ? 1 : 0);
}

Cell_name name_of(const Vector<Region>& regions, std::uint64_t zones) {
  for (const Axis axis : axes) {
    if (regions[axis] == Region::outside) return Cell_name::outside;
    zones += part_of_name(static_cast<std::size_t>(axis), number(regions[axis]));
  }
  return static_cast<Cell_name>(zones);
}

}  // namespace

// No point beside the curve is located, since tangent walls leave no room for one. The leaves are
// put in order, and each says what changes as it is passed.
class Partition::Ring_builder {
public:
  Ring_builder(const Partition& partition, const Place& place, const Place& direction)
      : partition_(partition),
        place_(place),
        direction_(direction),
        first_(perpendicular(direction)),
        second_(cross(direction, first_)) {}

  Ring build() && {
    for (const Axis axis : axes) {
      if (!add_plan(axis)) return {};
    }
    boost::container::small_vector<std::size_t, 8> near;
    partition_.zone_tree_.search(Box{place_, place_},
                                 [&](std::size_t zone) { near.push_back(zone); });
    std::sort(near.begin(), near.end());
    for (const std::size_t zone : near) add_zone(zone);
    choose_finders();
    name_cells();
    return std::move(ring_);
  }

private:
  // Passing the leaf gives a plan a region, or a surface of a zone a side.
  struct Switch {
    std::size_t leaf, state, value;
  };
  struct Crossing {
    std::size_t wall;
    Surface_id surface;
    Place normal;
  };

  // Leaves that are tangent are told apart by how they bend.
  std::size_t add_leaf(Surface_id surface, const Place& way, double bend, unsigned bent_along) {
    for (std::size_t i = 0; i < ring_.leaves.size(); ++i) {
      if (ring_.leaves[i].surface == surface && dot(ring_.leaves[i].way, way) > 0) return i;
    }
    constexpr double sharpest = 12;  // The logarithm of the size over a radius.
    const double nudge = std::copysign(
        margin::smooth_joint / sharpest * std::log1p(std::abs(bend) * diagonal(partition_.box_)),
        bend);
    const Place normal = cross(direction_, way);
    unsigned grazed = 0;
    for (unsigned i = 0; i < 3; ++i)
      grazed |= std::abs(normal.at[i]) <= margin::knife_edge ? 1U << i : 0U;
    ring_.leaves.push_back(
        {surface, way, std::atan2(dot(way, second_), dot(way, first_)), grazed & bent_along});
    nudges_.push_back(nudge);
    return ring_.leaves.size() - 1;
  }

  // The leaf of a wall that runs that way, with its regions on either side.
  void add_wall(Axis axis, Edge edge, const Stroke::Offset& offset, const Place& way) {
    const Plan& plan = partition_.plans_[axis];
    const double turning = dot(offset.normal, cross(direction_, way));
    const double across = 1 - way[axis] * way[axis];
    const unsigned others =
        plan.stroke(edge).is_line() ? 0U : 7U ^ 1U << static_cast<unsigned>(axis);
    const std::size_t leaf = add_leaf(partition_.wall_surfaces_[axis][edge], way,
                                      offset.curvature * across * turning, others);
    switches_.push_back({leaf, static_cast<std::size_t>(axis),
                         number(plan.left_of(turning > 0 ? forward(edge) : backward(edge)))});
    ring_.slack = std::max(ring_.slack, plan.stroke(edge).slack());
  }

  void add_vertex(Axis axis, Vertex v) {
    const Plan& plan = partition_.plans_[axis];
    for (const Dart dart : plan.darts_from(v)) {
      const Stroke::Offset offset = plan.stroke(edge_of(dart)).offset(plan.places()[v]);
      add_wall(axis, edge_of(dart), offset,
               unit(cross(offset.normal, direction_of(axis))) * (is_forward(dart) ? 1 : -1));
    }
    if (ring_.finders[0] == Ring::no_wall) ring_.finders.fill(static_cast<std::size_t>(axis));
  }

  // Returns false if all round the curve is outside.
  bool add_plan(Axis axis) {
    const Plan& plan = partition_.plans_[axis];
    const bool is_end_on = length(flattened(direction_, axis)) <= margin::like_angles;
    std::pair nearest(Box::infinity, none<Edge>);
    std::pair corner(Box::infinity, none<Vertex>);
    const auto visit = [&](std::size_t i) {
      const Stroke& stroke = plan.edges()[i];
      nearest = std::min(nearest, {std::abs(stroke.distance(place_)), to_id<Edge>(i)});
      for (const Dart dart : {forward(to_id<Edge>(i)), backward(to_id<Edge>(i))}) {
        const double gap = length(flattened(place_, axis) - plan.places()[plan.source(dart)]);
        if (is_end_on && gap <= stroke.slack()) corner = std::min(corner, {gap, plan.source(dart)});
      }
    };
    is_end_on ? plan.edges().search(place_, 0, visit)
              : plan.edges().search(place_, direction_, 0, visit);
    states_.push_back(0);
    if (corner.second != none<Vertex>) {
      add_vertex(axis, corner.second);
    } else if (const Edge edge = nearest.second; edge != none<Edge>) {
      const Stroke::Offset offset = plan.stroke(edge).offset(place_);
      const Place way = unit(cross(offset.normal, direction_));
      add_wall(axis, edge, offset, way);
      add_wall(axis, edge, offset, way * -1);
      crossings_.push_back(
          {static_cast<std::size_t>(axis), partition_.wall_surfaces_[axis][edge], offset.normal});
    } else {
      states_.back() = number(plan.region_at(place_));
      return states_.back() != number(Region::outside);
    }
    return true;
  }

  // Adds a state, which is 1 on the side of that sign. Returns the normal if it holds the curve.
  std::optional<Place> add_side(const Surface& surface, Surface_id id, double sign, double slack) {
    const double distance = surface.distance(place_);
    states_.push_back(sign * distance > 0 ? 1 : 0);
    if (std::abs(distance) > slack) return std::nullopt;
    const Place normal = surface.foot_of(place_).normal;
    if (std::abs(dot(normal, direction_)) > margin::along_stroke) return std::nullopt;
    const Place way = unit(cross(normal, direction_));
    const double step = 16 * slack;
    const double curvature = surface.is_plane()
                                 ? 0
                                 : (2 * distance - surface.distance(place_ + way * step) -
                                    surface.distance(place_ - way * step)) /
                                       (step * step);
    unsigned bent_along = 0;
    for (unsigned i = 0; i < 3; ++i) {
      const bool is_ruling = surface.kind == Surface::Kind::cylinder &&
                             std::abs(surface.axis.at[i]) > 1 - margin::circle;
      bent_along |= surface.is_plane() || is_ruling ? 0U : 1U << i;
    }
    for (const Place& own : {way, way * -1}) {
      const double turning = dot(normal, cross(direction_, own));
      switches_.push_back({add_leaf(id, own, curvature * turning, bent_along), states_.size() - 1,
                           sign * turning > 0 ? 1U : 0U});
    }
    return normal;
  }

  void add_zone(std::size_t index) {
    const Zone& zone = partition_.zones_[index];
    if (!zone.holds(place_, zone.slack)) return;
    const std::vector<Surface_id>& ids = partition_.zone_surfaces_[index];
    zones_.emplace_back(index, states_.size());
    if (const std::optional<Place> normal = add_side(zone.divider, ids[0], 1, zone.slack)) {
      crossings_.push_back({3 + index, ids[0], *normal});
      ring_.slack = std::max(ring_.slack, zone.slack);
    }
    for (std::size_t i = 0; i < zone.bounds.size(); ++i)
      add_side(zone.bounds[i].surface, ids[i + 1], zone.bounds[i].sign, partition_.slack_);
  }

  // Two plans come before a meridian, and that before any other pair.
  void choose_finders() {
    if (ring_.finders[0] != Ring::no_wall || crossings_.empty()) return;
    const Crossing& first = crossings_[0];
    auto second = std::find_if(crossings_.begin(), crossings_.end(), [&](const Crossing& other) {
      return length(cross(first.normal, other.normal)) > margin::smooth_joint;
    });
    if (second == crossings_.end() || second->wall >= 3) {
      for (const Crossing& own : crossings_) {
        if (own.wall >= 3 && is_meridian(partition_.zones_[own.wall - 3], place_, direction_))
          return ring_.finders.fill(own.wall);
      }
    }
    if (second == crossings_.end())
      second = std::find_if(crossings_.begin(), crossings_.end(),
                            [&](const Crossing& other) { return other.surface != first.surface; });
    if (second != crossings_.end()) ring_.finders = {first.wall, second->wall};
  }

  Cell_name current_cell() const {
    std::uint64_t name = 0;
    for (const auto& [index, first] : zones_) {
      const Zone& zone = partition_.zones_[index];
      const auto* const bounds = states_.data() + first + 1;
      if (std::count(bounds, bounds + zone.bounds.size(), 0) == 0)
        name += part_of_name(index, zone, states_[first] == 1);
    }
    return name_of(
        {{to_id<Region>(states_[0]), to_id<Region>(states_[1]), to_id<Region>(states_[2])}}, name);
  }

  void name_cells() {
    boost::container::small_vector<std::pair<double, std::size_t>, 8> order;
    for (std::size_t i = 0; i < ring_.leaves.size(); ++i)
      order.emplace_back(wrapped(ring_.leaves[i].angle + nudges_[i] + margin::generic_share), i);
    std::sort(order.begin(), order.end());
    const auto pass = [&](std::size_t leaf) {
      for (const Switch& own : switches_) {
        if (own.leaf == leaf) states_[own.state] = own.value;
      }
    };
    for (const auto& entry : order) pass(entry.second);
    Cell_name last = current_cell();
    decltype(ring_.leaves) kept;
    for (const auto& entry : order) {
      pass(entry.second);
      Ring::Leaf leaf = ring_.leaves[entry.second];
      leaf.after = current_cell();
      if (leaf.after != std::exchange(last, leaf.after)) kept.push_back(leaf);
    }
    ring_.leaves = std::move(kept);
  }

  template <class T>
  using Few = boost::container::small_vector<T, 16>;

  const Partition& partition_;
  Place place_, direction_, first_, second_;
  Ring ring_;
  Few<double> nudges_;
  Few<std::size_t> states_;  // The three regions, then the sides of the surfaces of each zone.
  Few<Switch> switches_;
  Few<Crossing> crossings_;
  Few<std::pair<std::size_t, std::size_t>> zones_;  // Each with its first state.
};

Partition::Partition(const Drawings& drawings, Lacking lacking, Monitor& monitor)
    : box_(drawings.box), slack_(drawings.slack), surfaces_(drawings.box) {
  Proposals proposals;
  propose_slanting(drawings, proposals);
  monitor.check();
  propose_fillets(drawings, proposals);
  monitor.check();
  propose_turned(drawings, lacking != Lacking::nothing, proposals);
  monitor.check();
  propose_oblique(drawings, proposals);
  monitor.check();
  propose_bevels(drawings, proposals);
  add_zones(std::move(proposals.zones), monitor);
  if (is_too_large()) return;
  proposals.zones = zones_;
  for (const Zone& zone : zones_)
    proposals.guides.insert(proposals.guides.end(), zone.guides.begin(), zone.guides.end());
  plans_ = walls_of(drawings, proposals, lacking, monitor);
  for (const Axis axis : axes) {
    for (const Stroke& wall : plans_[axis].edges().all())
      wall_surfaces_[axis].add(surfaces_.add(wall));
  }
  std::vector<Box> boxes;
  for (std::size_t i = 0; i < zones_.size(); ++i) {
    boxes.push_back(zones_[i].box.widened(2 * zones_[i].slack));
    for (const Zone::Bound& bound : zones_[i].bounds)
      zone_surfaces_[i].push_back(surfaces_.add(bound.surface, bound.witnesses, 2 * slack_));
  }
  zone_tree_ = Box_tree(boxes);
}

// A zone is left out if a larger one has the same divider.
void Partition::add_zones(std::vector<Zone> proposed, Monitor& monitor) {
  std::stable_sort(proposed.begin(), proposed.end(),
                   [](const Zone& a, const Zone& b) { return diagonal(a.box) > diagonal(b.box); });
  for (Zone& zone : proposed) {
    monitor.check();
    if (is_too_large()) return;
    const Surface_id id = surfaces_.add(zone.divider, zone.witnesses, 4 * zone.slack);
    bool is_new = true;
    for (std::size_t i = 0; i < zones_.size() && is_new; ++i) {
      const Box wide = zones_[i].box.widened(8 * zone.slack);
      is_new = zone_surfaces_[i][0] != id || !wide.contains(zone.box.low) ||
               !wide.contains(zone.box.high) ||
               (!zone.divider.is_plane() && !zones_[i].spans(zone.heights, zone.divider));
    }
    if (!is_new) continue;
    zones_.push_back(std::move(zone));
    zone_surfaces_.push_back({id});
  }
}

Cell_name Partition::cell_at(const Place& place) const {
  std::uint64_t name = 0;
  zone_tree_.search(Box{place, place}, [&](std::size_t i) {
    if (zones_[i].holds(place, 0))
      name += part_of_name(i, zones_[i], zones_[i].divider.distance(place) > 0);
  });
  return name_of({{plans_.at[0].region_at(place), plans_.at[1].region_at(place),
                   plans_.at[2].region_at(place)}},
                 name);
}

Ring Partition::ring_at(const Place& place, const Place& direction) const {
  return Ring_builder(*this, place, direction).build();
}

std::vector<double> Partition::pieces_of(const Track& track) const {
  std::vector<Track::Cut> cuts;
  for (const Axis axis : axes) {
    if (track.is_seen_end_on(axis, slack_)) continue;
    plans_[axis].edges().cut_at_walls(track, cuts);
    plans_[axis].edges().cut_at_ends(track, cuts);
  }
  zone_tree_.search([&](const Box& box) { return track.may_meet(box, 0); },
                    [&](std::size_t i) {
                      const Zone& zone = zones_[i];
                      zone.cut(track, cuts);
                    });
  return track.pieces(std::move(cuts));
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
