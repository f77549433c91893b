// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet_metal/Plate.h"

#include "fitting/margins.h"

namespace CGAL::Solid_reconstruction::internal {

namespace {

// Along a direction, of a few corners of a face, which are enough to even out their rounding.
struct Heights {
  double mean, spread;
};

Heights heights_of(const True_faces& solid, const True_faces::Face_data& face,
                   const Vector<double>& direction) {
  const std::size_t count = std::min<std::size_t>(face.loops[0].size(), 16);
  double sum = 0;
  double low = Box::infinity;
  double high = -Box::infinity;
  for (std::size_t i = 0; i < count; ++i) {
    const double height =
        dot(solid.from(face.loops[0][i * face.loops[0].size() / count]), direction);
    sum += height;
    low = std::min(low, height);
    high = std::max(high, height);
  }
  return {sum / static_cast<double>(count), high - low};
}

}  // namespace

std::optional<double> gap_between(const True_faces& solid, Skins skins, double slack) {
  const True_faces::Face_data& up = solid.faces[skins[0]];
  const True_faces::Face_data& down = solid.faces[skins[1]];
  double gap = 0;
  if (!up.surface && !down.surface && dot(up.normal, down.normal) < -1 + margin::tilted_skins) {
    // Rounding tilts a narrow face more than a wide one.
    const Heights of_down = heights_of(solid, down, up.normal);
    const Heights of_up = heights_of(solid, up, down.normal);
    if (dot(up.normal, down.normal) < -1 + margin::parallel_skins ||
        std::min(of_down.spread, of_up.spread) <= 2 * slack)
      gap = of_down.spread <= of_up.spread ? heights_of(solid, up, up.normal).mean - of_down.mean
                                           : heights_of(solid, down, down.normal).mean - of_up.mean;
  } else if (up.surface && down.surface && up.surface->slope == 0 && down.surface->slope == 0 &&
             up.is_convex != down.is_convex && up.surface->is_coaxial_with(*down.surface)) {
    gap = (up.surface->radius - down.surface->radius) * (up.is_convex ? 1 : -1);
  }
  return gap > 0 ? std::optional(gap) : std::nullopt;
}

Plate::Plate(const Stock& stock, Skins skins) : stock_(&stock), skins_(skins) {
  const True_faces& solid = stock.solid;
  const True_faces::Face_data& up = solid.faces[skins[0]];
  const std::vector<Corner>& loop = up.loops[0];
  if (!up.surface) {
    // The longest straight side gives the direction of x.
    const auto rank = [&](Corner side) {
      return std::pair(!solid.facets.curves[side], length(solid.to(side) - solid.from(side)));
    };
    const Corner longest = *std::max_element(loop.begin(), loop.end(),
                                             [&](Corner a, Corner b) { return rank(a) < rank(b); });
    origin_ = solid.from(longest);
    y_ = unit(cross(up.normal, solid.to(longest) - origin_));
    x_ = cross(y_, up.normal);
    return;
  }
  cylinder_ = &*up.surface;
  for (const Corner side : loop) {
    const Vector<double> a = cylinder_->spoke(solid.from(side));
    const Vector<double> b = cylinder_->spoke(solid.to(side));
    middle_ = middle_ + (a + b) * length(b - a);
  }
  middle_ = unit(middle_);
  origin_ = cylinder_->origin;
  x_ = cylinder_->axis;
  y_ = cross(middle_, x_) * (up.is_convex ? 1 : -1);
  inner_radius_ = solid.faces[skins[up.is_convex ? 1 : 0]].surface->radius;
  neutral_radius_ = inner_radius_ + stock.k_factor * stock.thickness;
}

Place Plate::flat(const Vector<double>& place) const {
  const Vector<double> step = place - origin_;
  return {
      {dot(step, x_),
       is_round() ? neutral_radius_ * std::atan2(dot(step, y_), dot(step, middle_)) : dot(step, y_),
       0}};
}

Region Plate::flat(const std::vector<Corner>& loop) const {
  const True_faces& solid = stock_->solid;
  Region region;
  for (const Corner corner : loop) {
    Flat_side side{flat(solid.from(corner)), flat(solid.to(corner)), 0, corner};
    if (solid.face_of(corner) == skins_[1]) std::swap(side.from, side.to);
    if (const Ellipse* const ellipse = solid.ellipse_of(corner);
        ellipse != nullptr && !is_round()) {
      // The arc that has the ends and the middle of the piece.
      const auto on_ellipse = [&](const Vector<double>& place) {
        return flat(ellipse->at(ellipse->angle_of(place)));
      };
      const Place chord = side.to - side.from;
      const Place base = (on_ellipse(solid.from(corner)) + on_ellipse(solid.to(corner))) * 0.5;
      side.bulge =
          2 *
          cross(on_ellipse((solid.from(corner) + solid.to(corner)) * 0.5) - base, chord, Axis::z) /
          dot(chord, chord);
    }
    region.push_back(side);
  }
  return region;
}

Region Plate::region() const {
  std::array<Region, 2> both;
  for (std::size_t skin = 0; skin < 2; ++skin) {
    for (const std::vector<Corner>& loop : stock_->solid.faces[skins_[skin]].loops) {
      if (stock_->is_formed[stock_->solid.across(loop[0])]) continue;
      const Region sides = flat(loop);
      both[skin].insert(both[skin].end(), sides.begin(), sides.end());
    }
  }
  return intersection(both[0], both[1], stock_->slack);
}

}  // namespace CGAL::Solid_reconstruction::internal
