// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/proposers/Regions.h"

#include "features/tolerances.h"
#include "support/Disjoint_sets.h"

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

// Without the circles that can only be holes or chamfers.
std::vector<Side> sides_of(const Evidence& evidence, const Projection& projection,
                           bool with_hidden) {
  std::vector<Side> sides, circles;
  for (const Role role : {Role::visible, Role::hidden}) {
    for (const Curve& curve : projection.curves) {
      if (curve.role != role || (role == Role::hidden && !with_hidden)) continue;
      const Carrier& own = curve.side.carrier;
      const bool is_round =
          own.is_circle() && length_of(curve.side.places) > tolerance::firm_sweep * own.radius;
      const Place size = in_plane(projection.axis, evidence.size);
      const bool may_be_hole = is_round &&
                               2 * own.radius < std::min(size.at[0], size.at[1]) - evidence.snap &&
                               !has_flanks(evidence, projection.axis, own);
      (may_be_hole ? circles : sides).push_back(curve.side);
    }
  }
  const Segment_index others = index_of(sides);
  std::copy_if(circles.begin(), circles.end(), std::back_inserter(sides), [&](const Side& own) {
    return others.has_any(own.carrier.origin, own.carrier.radius + evidence.snap,
                          [&](std::size_t i) {
                            const auto is_within = [&](const Place& end) {
                              return own.carrier.distance(end) <= evidence.snap;
                            };
                            return !with_hidden || is_within(others.segments()[i][0]) ||
                                   is_within(others.segments()[i][1]);
                          });
  });
  return sides;
}

bool is_through(const Shared_feature& feature, const Evidence& evidence) {
  return feature && feature->heights[0] < 0 && feature->heights[1] > evidence.size[feature->axis];
}

}  // namespace

Regions::Regions(Carving& carving, bool with_sections)
    : carving_(carving), evidence_(carving.evidence()) {
  for (const Projection& projection : evidence_.projections) add_plan(projection, false);
  for (const Plan& plan : plans_) cut_outline(plan, with_sections || !plan.projection->cut);
  for (const Projection& projection : evidence_.projections) {
    if (projection.has_hidden_lines) add_plan(projection, true);
  }
}

void Regions::add_plan(const Projection& projection, bool with_hidden) {
  Plan& plan = plans_.emplace_back(Plan{
      &projection, {sides_of(evidence_, projection, with_hidden), evidence_.snap}, with_hidden});
  for (std::size_t i = 0; i < plan.parts.regions().size(); ++i)
    plan.slots.push_back({carving_.add_slot(), carving_.add_slot()});
}

// The half that a section takes away may reach beyond the other.
void Regions::cut_outline(const Plan& plan, bool is_sure) {
  const Axis axis = plan.projection->axis;
  const Place size = in_plane(axis, evidence_.size);
  for (const std::vector<Dart>& loop : plan.parts.regions()[0].loops) {
    const Profile profile{polygon_ring(corners_of(Box{{}, size}.widened(evidence_.far()))),
                          plan.parts.ring_of(loop)};
    if (!holds(box_of(Profile{profile[1]}), Box{{}, size}, 2 * evidence_.snap)) continue;
    const std::array heights{evidence_.beyond(axis, -1), evidence_.beyond(axis, 1)};
    const Change change{
        carving_.add_slot(),
        std::make_shared<Feature>(Feature{Feature::Kind::outline, axis, profile,
                                          plan.projection->cut ? 0 : -cost::preference, heights})};
    if (is_sure) carving_.make({change});
    if (plan.projection->cut) outlines_.push_back(change);
  }
}

void Regions::cut_openings() {
  for (const Plan& plan : plans_) cut_openings(plan);
}
void Regions::cut_openings(const Plan& plan) {
  const Axis axis = plan.projection->axis;
  for (std::size_t i = 1; i < plan.slots.size() && !plan.has_hidden_lines && !plan.projection->cut;
       ++i) {
    const std::vector<std::vector<Dart>>& loops = plan.parts.regions()[i].loops;
    const auto has_one_neighbour = [&](Dart dart) {
      return plan.parts.left_of(reverse(dart)) == plan.parts.left_of(reverse(loops[0][0]));
    };
    if (loops.size() > 1 || !std::all_of(loops[0].begin(), loops[0].end(), has_one_neighbour) ||
        !may_go_through(plan, i))
      continue;
    const std::array heights{evidence_.beyond(axis, -1), evidence_.beyond(axis, 1)};
    carving_.make_best({{{plan.slots[i][0], extrusion(axis, plan.parts.profile_of(i), cost::feature,
                                                      heights, false, evidence_)}}});
  }
}

Change Regions::flat_cut(const Plan& plan, std::size_t region, double sense, double height) const {
  const Axis axis = plan.projection->axis;
  const auto [low, high] = std::minmax({height, evidence_.beyond(axis, sense)});
  const Slot slot = plan.slots[region][sense == plan.projection->sense ? 0 : 1];
  const Hits hits = carving_.cast(axis, plan.parts.regions()[region].inner, Stage::outline, slot);
  const bool cuts = !hits.empty() && sense * ((sense > 0 ? hits.back() : hits[0]).height - height) >
                                         evidence_.snap / 2;
  return {slot, cuts ? extrusion(axis, plan.parts.profile_of(region), cost::feature / 2,
                                 {low, high}, false, evidence_)
                     : nullptr};
}

// What is left of the view must stay in one piece.
bool Regions::may_go_through(const Plan& plan, std::size_t region) const {
  const auto is_gone = [&](std::size_t i) {
    return i == 0 || is_through(carving_[plan.slots[i][0]], evidence_);
  };
  const std::vector<Dart>& loop = plan.parts.regions()[region].loops[0];
  std::vector<std::size_t> around;
  for (const Dart dart : loop) {
    if (const std::size_t other = plan.parts.left_of(reverse(dart)); !is_gone(other))
      around.push_back(other);
  }
  sort_unique(around);
  if (around.size() < 2) return !around.empty();
  Disjoint_sets<std::size_t> pieces(plan.slots.size());
  for (const Edge edge : plan.parts.edges()) {
    const std::size_t a = plan.parts.left_of(forward(edge)), b = plan.parts.left_of(backward(edge));
    if (a != region && b != region && !is_gone(a) && !is_gone(b)) pieces.unite(a, b);
  }
  return std::all_of(around.begin(), around.end(),
                     [&](std::size_t i) { return pieces.find(i) == pieces.find(around[0]); });
}

// Whether some view could show a floor just below that height. Else its line is that of something
// else.
bool Regions::is_floor_shown(const Plan& plan, std::size_t region, double height) const {
  const Axis axis = plan.projection->axis;
  const auto shows_inside = [&](const Projection& own) {
    return own.axis != axis && (own.has_hidden_lines || own.cut);
  };
  if (!evidence_.pictorials.empty() ||
      std::any_of(evidence_.projections.begin(), evidence_.projections.end(), shows_inside))
    return true;
  const Ring ring = plan.parts.ring_of(plan.parts.regions()[region].loops[0]);
  for (const Projection& view : evidence_.projections) {
    if (view.axis == axis) continue;
    const Axis way = plane_axis(axis, view.axis);
    const Place nearest =
        std::max_element(ring.begin(), ring.end(), [&](const Side& a, const Side& b) {
          return view.sense * a.middle()[way] < view.sense * b.middle()[way];
        })->middle();
    const Hits hits = carving_.cast(view.axis, in_plane(view.axis, in_space(axis, nearest, height)),
                                    Stage::outline);
    if (hits.empty() ||
        view.sense * ((view.sense > 0 ? hits.back() : hits[0]).height - nearest[way]) <=
            2 * evidence_.snap)
      return true;
  }
  return false;
}

// With their costs.
std::vector<std::pair<std::array<double, 2>, double>> Regions::ranges_for(const Plan& plan,
                                                                          std::size_t region,
                                                                          bool is_near) const {
  constexpr std::size_t most_for_pairs = 6;
  const Projection& projection = *plan.projection;
  const Axis axis = projection.axis;
  const double sense = is_near ? projection.sense : -projection.sense;
  const Profile profile = plan.parts.profile_of(region);
  const std::vector<double> heights = heights_for(evidence_, axis, profile);
  const bool is_seen = is_near || plan.has_hidden_lines || projection.cut;
  // A narrow region is likelier a chamfer than a step, and a gap in a section is likelier round.
  const double border = length_of(corners_of(profile[0]));
  const bool is_strip = plan.parts.regions()[region].area <
                        tolerance::unnamed_edge * length(evidence_.size) * border / 2;
  const double base = (is_seen ? cost::feature : cost::unseen_feature) +
                      (is_strip ? cost::strip * border / evidence_.millimetre : 0) +
                      (projection.cut ? 2 * cost::preference : 0);
  std::vector<std::pair<std::array<double, 2>, double>> all;
  const auto add = [&](double height, double extra) {
    const auto [low, high] = std::minmax({height, evidence_.beyond(axis, sense)});
    all.push_back({{low, high}, base + extra});
  };
  for (const double height : heights)
    add(height, cost::preference + (is_floor_shown(plan, region, height + sense * evidence_.snap)
                                        ? 0
                                        : cost::borrowed_depth));
  for (std::size_t i = 0; !is_near && is_seen && i < heights.size(); ++i) {
    for (std::size_t k = 0; k < i; ++k) {
      if (heights.size() <= most_for_pairs ||
          std::abs(heights[i] + heights[k] - evidence_.size[axis]) <= evidence_.snap)
        all.push_back({{heights[k], heights[i]}, cost::unseen_feature});
    }
  }
  if (!is_near) return all;
  if (may_go_through(plan, region)) add(evidence_.beyond(axis, -sense), 0);
  const Hits hits = carving_.cast(axis, plan.parts.regions()[region].inner, Stage::outline,
                                  plan.slots[region][0]);
  if (hits.empty()) return all;
  const auto [top, bottom] =
      sense > 0 ? std::pair(hits.back(), hits.end()[-2]) : std::pair(hits[0], hits[1]);
  const double surface = evidence_.levels[axis].snapped(top.height);
  if (may_make_up_ || carving_[plan.slots[region][0]])
    add((surface + evidence_.levels[axis].snapped(bottom.height)) / 2,
        cost::made_up_depth + cost::made_up_border * border / evidence_.millimetre);
  for (const Pointer& own : evidence_.pointers) {
    if (!own.note.depth || &evidence_.projections[own.projection] != &projection) continue;
    const Polygon_set area = area_within({profile[0]});
    const Places around = corners_of(Box{own.tip, own.tip}.widened(evidence_.millimetre / 2));
    const bool is_on_island =
        profile.size() > 1 &&
        std::any_of(profile.begin() + 1, profile.end(), [&](const Ring& ring) {
          return box_of(Profile{ring}).widened(evidence_.millimetre).contains(own.tip);
        });
    if (!is_on_island && std::any_of(around.begin(), around.end(),
                                     [&](const Place& place) { return area.contains(place); }))
      add(surface - sense * own.note.depth->value, cost::noted);
  }
  return all;
}

bool Regions::improve(const Plan& plan, std::size_t region, bool is_near) {
  const Slot slot = plan.slots[region][is_near ? 0 : 1];
  const Axis axis = plan.projection->axis;
  const Profile profile = plan.parts.profile_of(region);
  const Box box = box_of(profile);
  if (!carving_[slot] && evidence_.pointers.empty() &&
      !carving_.is_amiss(
          {in_space(axis, box.low, 0), in_space(axis, box.high, evidence_.size[axis])}))
    return false;
  std::vector<Move> moves{{{slot, nullptr}}};
  for (const auto& [heights, own] : ranges_for(plan, region, is_near)) {
    const auto filled = extrusion(axis, {profile[0]}, own, heights, false, evidence_);
    moves.push_back({{slot, filled}});
    // Islands would be loose in an opening.
    if (profile.size() > 1 && !is_through(filled, evidence_))
      moves.push_back(
          {{slot,
            extrusion(axis, profile, own + cost::preference * static_cast<double>(profile.size()),
                      heights, false, evidence_)}});
  }
  return carving_.make_best(moves);
}

bool Regions::improve(bool may_make_up) {
  may_make_up_ = may_make_up;

  std::vector<std::tuple<bool, double, const Plan*, std::size_t>> order;
  for (const Plan& plan : plans_) {
    for (std::size_t i = 1; i < plan.slots.size(); ++i) {
      if (!plan.has_hidden_lines)
        order.emplace_back(false, -plan.parts.regions()[i].area, &plan, i);
      order.emplace_back(true, -plan.parts.regions()[i].area, &plan, i);
    }
  }
  std::sort(order.begin(), order.end());
  bool has_changed = false;
  for (const auto& [is_far, area, plan, region] : order)
    has_changed = (!carving_.is_spent() && improve(*plan, region, !is_far)) || has_changed;
  for (const Change& own : outlines_)
    has_changed = carving_.make_best({{own}, {{own.slot, nullptr}}}) || has_changed;
  return has_changed;
}

}  // namespace CGAL::Solid_reconstruction::internal::features
