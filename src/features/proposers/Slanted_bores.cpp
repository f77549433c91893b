// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/proposers/Slanted_bores.h"

#include "features/Sizes.h"
#include "features/tolerances.h"

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

// A hole is inside the part, so only a section has its flanks as visible lines.
bool may_be_flank(const Curve& curve, const Projection& projection, double snap) {
  constexpr double shortest = 8;  // snaps
  return curve.role == (projection.cut ? Role::visible : Role::hidden) &&
         curve.side.carrier.is_line() && !curve.side.carrier.level_axis() &&
         length(curve.side.to() - curve.side.from()) > shortest * snap;
}

bool is_hatched(const Place& place, const Projection& projection) {
  return projection.cut &&
         std::any_of(projection.cut->hatched.begin(), projection.cut->hatched.end(),
                     [&](const Polygon_set& area) { return area.contains(place); });
}

// Drafters choose whole degrees.
Place at_round_angle(const Place& way, double doubt) {
  const double drawn = std::atan2(way.at[1], way.at[0]),
               round = std::round(drawn * 180 / half_turn) * half_turn / 180;
  return std::abs(round - drawn) <= doubt ? xy(std::cos(round), std::sin(round)) : way;
}

}  // namespace

Slanted_bores::Slanted_bores(Carving& carving) : carving_(carving), evidence_(carving.evidence()) {
  for (const Projection& projection : evidence_.projections) {
    for (const Flanks& own : flanks_in(projection)) add_moves(own);
  }
}

// Those that are most alike come first, since the lines of two holes may be parallel too.
std::vector<Slanted_bores::Flanks> Slanted_bores::flanks_in(const Projection& projection) const {
  constexpr std::size_t most_lines = 200, most_holes = 40;
  const double snap = evidence_.snap, widest = tolerance::largest_edge * length(evidence_.size);
  std::vector<const Side*> lines;
  for (const Curve& curve : projection.curves) {
    if (may_be_flank(curve, projection, snap) && lines.size() < most_lines)
      lines.push_back(&curve.side);
  }
  std::multimap<double, Flanks> found;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    for (std::size_t k = 0; k < i; ++k) {
      const Side &a = *lines[i], &b = *lines[k];
      const double size = length(a.to() - a.from());
      const Place way = at_round_angle(unit(a.to() - a.from()), snap / size);
      const auto [first, last] =
          std::minmax({dot(b.from() - a.from(), way), dot(b.to() - a.from(), way)});
      const double width = wedge(way, b.middle() - a.middle()),
                   shared = std::min(last, size) - std::max(first, 0.0), low = std::min(first, 0.0),
                   high = std::max(last, size);
      const Place start = a.middle() - way * (size / 2) + left_of(way) * (width / 2);
      if (std::abs(wedge(way, b.to() - b.from())) > snap + (last - first) * snap / size ||
          std::abs(width) < 6 * snap || std::abs(width) > 2 * widest || shared < (high - low) / 3 ||
          is_hatched(start + way * (std::max(first, 0.0) + shared / 2), projection))
        continue;
      const double diameter =
          round_size(std::abs(width), snap * 0.7, evidence_.unit).value_or(std::abs(width));
      found.emplace(diameter * (high - low) / shared,
                    Flanks{&projection, {start + way * low, start + way * high}, diameter / 2});
    }
  }
  std::vector<Flanks> all;
  for (auto own = found.begin(); own != found.end() && all.size() < most_holes; ++own)
    all.push_back(own->second);
  return all;
}

// Along the axis of their view. Its mouth is a curve in another view, as high as the hole is wide.
std::vector<double> Slanted_bores::heights_of(const Flanks& flanks) const {
  const Axis axis = flanks.projection->axis;
  if (flanks.projection->cut) return {flanks.projection->cut->height};
  const Levels& levels = evidence_.levels[axis];
  std::vector<Levels::Value> found;
  for (const Projection& other : evidence_.projections) {
    for (const Curve& curve : other.curves) {
      if (other.axis == axis || !curve.is_edge() || curve.side.carrier.is_line()) continue;
      const Box box = box_of(curve.side.places);
      const Axis own = plane_axis(other.axis, axis);
      if (std::abs(extent_of(box)[own] - 2 * flanks.radius) <= 2 * evidence_.snap)
        found.push_back({box.centre()[own], 1});
      if (std::abs(extent_of(box)[own] - flanks.radius) <= evidence_.snap)
        found.insert(found.end(), {{box.low[own], 0}, {box.high[own], 0}});
    }
  }
  found.push_back({evidence_.size[axis] / 2, 2});
  std::vector<double> heights = Levels(std::move(found), evidence_.snap).all();
  for (double& own : heights)
    own = levels.has(own) ? levels.snapped(own)
                          : round_size(own, evidence_.snap / 2, evidence_.unit).value_or(own);
  return heights;
}

// Each end is open, flat, pointed or countersunk.
void Slanted_bores::add_moves(const Flanks& flanks) {
  const double radius = flanks.radius, size = length(flanks.axis[1] - flanks.axis[0]),
               point = depth_of_cone(radius, tolerance::drill_point);
  const Axis axis = flanks.projection->axis;
  const Slot slot = carving_.add_slot();
  std::vector<Move>& moves = moves_.emplace_back(1, Move{{slot, nullptr}});
  // From the end of its flank to its axis, with how far beyond that end each corner is for y.
  const std::array<Places, 4> ends{{{xy(radius, radius), xy(0, radius)},
                                    {xy(radius, 0), xy(2 * radius, radius), xy(0, radius)},
                                    {xy(radius, 0), xy(0, 0)},
                                    {xy(radius, 0), xy(0, point)}}};
  constexpr std::size_t first_closed = 2;
  // A point may be too small for the rays.
  const auto cost_of = [&](std::size_t end, std::size_t side) {
    const Place tip = flanks.axis[side] + unit(flanks.axis[side] - flanks.axis[1 - side]) * point;
    const auto ends_there = [&](const Curve& own) {
      return own.is_edge() && std::min(length(own.side.from() - tip),
                                       length(own.side.to() - tip)) <= 3 * evidence_.snap;
    };
    const std::vector<Curve>& curves = flanks.projection->curves;
    const bool is_as_drawn =
        end < first_closed ||
        (end > first_closed) == std::any_of(curves.begin(), curves.end(), ends_there);
    return end == 0 ? 0 : is_as_drawn ? cost::preference : cost::feature;
  };
  for (const double height : heights_of(flanks)) {
    for (std::size_t i = 0; i < ends.size() * ends.size(); ++i) {
      const std::size_t low = i / ends.size(), high = i % ends.size();
      if (std::min(low, high) > first_closed) continue;
      Places corners;
      for (auto own = ends[low].rbegin(); own != ends[low].rend(); ++own)
        corners.push_back(xy(own->at[0], -own->at[1]));
      for (const Place& own : ends[high]) corners.push_back(own + xy(0, size));
      Feature own{Feature::Kind::slanted_bore,
                  axis,
                  {polygon_ring(corners)},
                  cost::feature + cost_of(low, 0) + cost_of(high, 1)};
      own.slant = {in_space(axis, flanks.axis[0], height),
                   in_space(axis, unit(flanks.axis[1] - flanks.axis[0]), 0)};
      moves.push_back({{slot, std::make_shared<Feature>(std::move(own))}});
    }
  }
}

bool Slanted_bores::improve() { return carving_.make_best_of_each(moves_); }

}  // namespace CGAL::Solid_reconstruction::internal::features
