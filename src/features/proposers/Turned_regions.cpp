// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/proposers/Turned_regions.h"

#include "features/tolerances.h"
#include "planar/Subdivision.h"

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

// Its pieces on one side of the axis, with radii for x and heights for y.
std::vector<Side> halves_of(const Side& side, Axis across, double centre, double sense,
                            double snap) {
  const auto step_of = [&](const Place& step) {
    return xy(sense * step[across], step[other_axis(across)]);
  };
  const auto map = [&](const Place& place) { return step_of(place - along(across) * centre); };
  const Carrier carrier{side.carrier.kind, map(side.carrier.origin), step_of(side.carrier.way),
                        side.carrier.radius, side.carrier.is_fixed};
  std::vector<Side> all;
  bool goes_on = false;
  for (std::size_t i = 1; i < side.places.size(); ++i) {
    Line_segment chord{map(side.places[i - 1]), map(side.places[i])};
    if (std::max(chord[0].at[0], chord[1].at[0]) <= snap) {
      goes_on = false;
      continue;
    }
    const double share = std::clamp(chord[0].at[0] / (chord[0] - chord[1]).at[0], 0.0, 1.0);
    const Place on_axis = xy(0, between(chord[0], chord[1], share).at[1]);
    for (Place& end : chord) end = end.at[0] <= snap ? on_axis : end;
    if (!goes_on) all.push_back({carrier, {chord[0]}});
    all.back().places.push_back(chord[1]);
    goes_on = chord[1].at[0] > 0;
  }
  return all;
}

// A cross hole may notch the middle of a line.
bool lies_on(const Side& side, const Segment_index& others, double snap) {
  const auto is_on = [&](double share) {
    return others.has_any(between(side.from(), side.to(), share), snap);
  };
  return side.carrier.is_line()
             ? (is_on(0.1) && is_on(0.9)) || (is_on(0.5) && !side.carrier.level_axis())
             : others.has_any(side.middle(), snap);
}

}  // namespace

// A fillet round a boss has no circle.
double Turned_regions::widest_of(const Turning::Spindle& spindle) const {
  return spindle.is_main ? length(evidence_.size) / 2 : 1.5 * spindle.radii.back();
}

std::vector<Side> Turned_regions::meridians_in(const Projection& projection,
                                               const Turning::Spindle& spindle) const {
  const Axis shared = third_axis(spindle.axis, projection.axis),
             across = plane_axis(projection.axis, shared);
  const double centre = spindle.centre[plane_axis(spindle.axis, shared)], snap = evidence_.snap,
               widest = widest_of(spindle);
  std::array<std::vector<Side>, 2> halves;
  for (const Curve& curve : projection.curves) {
    const Box box = box_of(curve.side.places);
    if (!curve.is_edge() || box.low[across] > centre + widest || box.high[across] < centre - widest)
      continue;
    for (const std::size_t k : {0U, 1U}) {
      for (Side& own : halves_of(curve.side, across, centre, k == 0 ? 1 : -1, snap)) {
        if (own.carrier.level_axis() == Axis::y) {
          for (Place& end : own.places) end.at[0] = std::min(end.at[0], widest);
        }
        if (box_of(own.places).high.at[0] <= widest)
          halves[k].push_back(at_radii(std::move(own), spindle.radii, snap));
      }
    }
  }
  std::vector<Side> all;
  for (const std::size_t k : {0U, 1U}) {
    const Segment_index twins = index_of(halves[1 - k]);
    std::copy_if(halves[k].begin(), halves[k].end(), std::back_inserter(all),
                 [&](const Side& own) { return lies_on(own, twins, snap); });
  }
  return all;
}

std::vector<Turned_regions::Region> Turned_regions::regions_of(const Turning::Spindle& spindle) {
  const double snap = evidence_.snap;
  std::vector<std::vector<Side>> views;
  std::vector<std::size_t> complete;
  for (const Projection& projection : evidence_.projections) {
    if (projection.axis == spindle.axis) continue;
    if (projection.has_hidden_lines) complete.push_back(views.size());
    views.push_back(meridians_in(projection, spindle));
  }
  // What two views with hidden lines have in common is free of ribs and cross holes.
  if (complete.size() > 1) {
    std::vector<Side> common = views[complete[0]];
    const Segment_index other = index_of(views[complete[1]]);
    erase_where(common, [&](const Side& own) { return !lies_on(own, other, snap); });
    views.insert(views.begin(), std::move(common));
  }
  const Box frame{xy(0, evidence_.beyond(spindle.axis, -1)),
                  xy(length(evidence_.size) * 0.75, evidence_.beyond(spindle.axis, 1))};
  std::vector<Region> all;
  for (std::vector<Side>& sides : views) {
    for (const Side& own : polygon_ring(corners_of(frame))) sides.push_back(own);
    const Subdivision parts(sides, snap);
    for (std::size_t i = 1; i < parts.regions().size(); ++i) {
      Profile profile = parts.profile_of(i);
      const Box box = box_of(profile);
      const auto is_same = [&](const Region& other) {
        return holds(box, box_of(other.profile), snap) && holds(box_of(other.profile), box, snap) &&
               std::abs(signed_area(corners_of(other.profile[0])) -
                        signed_area(corners_of(profile[0]))) <= snap * diagonal(box);
      };
      if (parts.regions()[i].area > snap * diagonal(box) &&
          (spindle.is_main || box.high.at[0] < frame.high.at[0]) &&
          std::none_of(all.begin(), all.end(), is_same))
        all.push_back({std::move(profile), parts.regions()[i].inner, carving_.add_slot()});
    }
  }
  return all;
}

bool Turned_regions::improve(const Turning::Spindle& spindle, const Region& region) {
  Feature own{Feature::Kind::turning,           spindle.axis, region.profile,
              cost::feature + cost::preference, {},           spindle.centre};
  if (!carving_[region.slot] && !carving_.is_amiss(reach_of(own))) return false;
  std::array<bool, 2> is_full{};
  for (const Place& way : {xy(0.96, 0.28), xy(-0.6, 0.8), xy(-0.28, -0.96)}) {
    const Hits hits = carving_.cast(spindle.axis, spindle.centre + way * region.inner.at[0],
                                    Stage::finish, region.slot);
    is_full[is_material(hits, region.inner.at[1]) ? 1 : 0] = true;
  }
  const bool is_outside =
      box_of(region.profile).low.at[1] < 0 ||
      box_of(region.profile).high.at[1] > evidence_.size[spindle.axis] + evidence_.snap;
  std::vector<Move> moves{{{region.slot, nullptr}}};
  if (is_full[1] || is_outside) moves.push_back({{region.slot, std::make_shared<Feature>(own)}});
  std::tie(own.adds, own.cost) = std::pair(true, cost::addition);
  if (is_full[0] && !is_outside) moves.push_back({{region.slot, std::make_shared<Feature>(own)}});
  return carving_.make_best(moves);
}

bool Turned_regions::improve() {
  bool has_changed = false;
  for (std::size_t i = 0; i < spindles_.size() && !carving_.is_spent(); ++i) {
    const Turning::Spindle& own = spindles_[i];
    const Box disc = Box{own.centre, own.centre}.widened(widest_of(own));
    if (!regions_[i] &&
        !carving_.is_amiss({in_space(own.axis, disc.low, 0),
                            in_space(own.axis, disc.high, evidence_.size[own.axis])}))
      continue;
    if (!regions_[i]) regions_[i] = regions_of(own);
    for (const Region& region : *regions_[i]) has_changed = improve(own, region) || has_changed;
  }
  return has_changed;
}

}  // namespace CGAL::Solid_reconstruction::internal::features
