// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/proposers/Slanted_regions.h"

#include "planar/Subdivision.h"

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

// Of the lines across its direction that pass beside it. The last is that of its mouth.
std::vector<double> heights_across(const Feature& cut, const Evidence& evidence) {
  const Box box = box_of(cut.profile);
  const Place way = in_plane(cut.axis, cut.slant.way),
              origin = in_plane(cut.axis, cut.slant.origin),
              aside = in_plane(cut.axis, cross(cut.slant.way, cut.first_spoke()));
  std::vector<Levels::Value> found;
  for (const Projection& view : evidence.projections) {
    for (const Curve& own : view.curves) {
      const Place from = own.side.from() - origin, to = own.side.to() - origin;
      const auto [low, high] = std::minmax({dot(from, aside), dot(to, aside)});
      if (view.axis == cut.axis && own.is_edge() && own.side.carrier.is_line() &&
          std::abs(dot(to - from, way)) <= 2 * evidence.snap && low < box.high.at[1] &&
          high > box.low.at[1])
        found.push_back({dot(between(from, to, 0.5), way), high - low});
    }
  }
  return Levels(std::move(found), evidence.snap).all();
}

}  // namespace

Slanted_regions::Slanted_regions(Carving& carving)
    : carving_(carving), evidence_(carving.evidence()) {
  for (const Pictorial& view : evidence_.pictorials) {
    const Place way = view.frame.towards();
    const auto* const hinge = std::find_if(axes.begin(), axes.end(), [&](Axis axis) {
      return std::abs(way[axis]) < margin::like_angles;
    });
    if (view.kind != Pictorial::Kind::auxiliary || hinge == axes.end()) continue;
    Feature shape{Feature::Kind::slanted_cut, *hinge, {}, 0};
    shape.slant = {view.origin, way};
    const Turned_axes own_axes{view.frame.to_sheet(shape.first_spoke())};
    std::vector<Side> sides;
    for (const Curve& curve : view.projection.curves) {
      if (curve.role != Role::visible) continue;
      Side& side = sides.emplace_back(curve.side);
      for (Place& place : side.places) place = own_axes.from_plane(place);
      side.carrier.origin = own_axes.from_plane(side.carrier.origin);
      side.carrier.way = own_axes.from_plane(side.carrier.way);
    }
    const Subdivision parts(sides, evidence_.snap);
    for (std::size_t i = 1; i < parts.regions().size(); ++i) {
      shape.profile = {parts.profile_of(i)[0]};
      add_moves(shape);
    }
  }
}

void Slanted_regions::add_moves(const Feature& shape) {
  const Slot slot = carving_.add_slot();
  std::vector<Move>& moves = moves_.emplace_back(1, Move{{slot, nullptr}});
  const double far = length(evidence_.size);
  const auto add = [&](double floor, double own) {
    Feature cut = shape;
    std::tie(cut.heights, cut.cost) = std::pair(std::array{floor, far}, own);
    moves.push_back({{slot, std::make_shared<Feature>(std::move(cut))}});
  };
  const std::vector<double> heights = heights_across(shape, evidence_);
  add(-far, cost::feature);
  for (const double own : heights) add(own, cost::feature + cost::preference);
  const Carrier& rim = shape.profile[0][0].carrier;
  for (const drawing::Bore& bore : evidence_.noted_bores) {
    if (!rim.is_circle() || !bore.diameter ||
        std::abs(bore.diameter->value / 2 - rim.radius) > evidence_.snap)
      continue;
    if (bore.is_through) add(-far, cost::noted);
    if (bore.depth && !heights.empty()) add(heights.back() - bore.depth->value, cost::noted);
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::features
