// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet_metal/Plate.h"

#include "fitting/margins.h"

namespace CGAL::Solid_reconstruction::internal {

namespace {

// Along a direction, of a few corners of a face, which are enough to even out their rounding.
struct Heights {
  double mean, spread;
};

Heights heights_of(const Sheet_faces& solid, const True_faces::Face_data& face,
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

std::optional<double> gap_between(const Sheet_faces& solid, Skins skins, double slack) {
  const True_faces::Face_data& up = solid.faces[skins[0]];
  const True_faces::Face_data& down = solid.faces[skins[1]];
  double gap = 0;
  if (solid.is_flat(skins[0]) && solid.is_flat(skins[1]) &&
      dot(up.normal, down.normal) < -1 + margin::tilted_skins) {
    // Rounding tilts a narrow face more than a wide one.
    const Heights of_down = heights_of(solid, down, up.normal);
    const Heights of_up = heights_of(solid, up, down.normal);
    if (dot(up.normal, down.normal) < -1 + margin::parallel_skins ||
        std::min(of_down.spread, of_up.spread) <= 2 * slack)
      gap = of_down.spread <= of_up.spread ? heights_of(solid, up, up.normal).mean - of_down.mean
                                           : heights_of(solid, down, down.normal).mean - of_up.mean;
  } else if (up.surface && down.surface && up.is_convex != down.is_convex &&
             up.surface->is_coaxial_with(*down.surface) &&
             length(up.surface->axis * up.surface->slope -
                    down.surface->axis * down.surface->slope) <= margin::like_surfaces) {
    gap = (up.surface->radius_at(down.surface->origin) - down.surface->radius) /
          std::hypot(1.0, up.surface->slope) * (up.is_convex ? 1 : -1);
  }
  return gap > 0 ? std::optional(gap) : std::nullopt;
}

Plate::Plate(const Stock& stock, Skins skins) : stock_(&stock), skins_(skins) {
  if (stock.solid.faces[skins[0]].surface) {
    place_bend();
  } else {
    place_flange();
  }
}

// The longest straight side gives the direction of x.
void Plate::place_flange() {
  const Sheet_faces& solid = stock_->solid;
  const True_faces::Face_data& up = solid.faces[skins_[0]];
  const auto rank = [&](Corner side) {
    return std::pair(!solid.facets.curves[side], length(solid.to(side) - solid.from(side)));
  };
  const Corner longest = *std::max_element(up.loops[0].begin(), up.loops[0].end(),
                                           [&](Corner a, Corner b) { return rank(a) < rank(b); });
  origin_ = solid.from(longest);
  y_ = unit(cross(up.normal, solid.to(longest) - origin_));
  x_ = cross(y_, up.normal);
}

void Plate::place_bend() {
  const Sheet_faces& solid = stock_->solid;
  const bool is_convex = solid.faces[skins_[0]].is_convex;
  round_ = &*solid.faces[skins_[is_convex ? 1 : 0]].surface;
  origin_ = round_->origin;
  x_ = round_->axis;
  cosine_ = 1 / std::hypot(1.0, round_->slope);
  sine_ = round_->slope * cosine_;
  neutral_radius_ = round_->radius + stock_->k_factor * stock_->thickness / cosine_;
  const auto face = [&](const Place& middle) {
    middle_ = middle;
    y_ = cross(middle_, x_) * (is_convex ? 1 : -1);
  };
  face(perpendicular(x_));
  const auto [low, high] = unroll(skins_[0]);
  face(middle_ * std::cos((low + high) / 2) + y_ * std::sin((low + high) / 2));
  angles_.clear();
  for (const Face skin : skins_) {
    const auto [from, to] = unroll(skin);
    sweep_ += (to - from) / 2;
  }
}

// Gives each facet its angle, from one neighbour to the next. Returns the range of the corners,
// whose middle is within half a turn of 0.
std::array<double, 2> Plate::unroll(Face skin) {
  const Sheet_faces& solid = stock_->solid;
  const auto& sides = solid.bodies.sides;
  std::vector<Polygon> facets;
  const auto reach = [&](Corner side, double near) {
    const Corner next = sides[side].next;
    const double angle =
        angle_of(mean_of({solid.from(side), solid.from(next), solid.to(next)}), near);
    const auto [entry, is_new] = angles_.emplace(sides[side].polygon, angle);
    if (is_new) facets.push_back(entry->first);
    is_closed_ = is_closed_ || std::abs(entry->second - angle) > half_turn;
  };
  reach(solid.sides_of[skin][0], 0);
  double low = Box::infinity;
  double high = -Box::infinity;
  for (std::size_t done = 0; done < facets.size();) {
    const Polygon facet = facets[done++];
    Corner side = solid.bodies.first_corner[facet];
    do {
      if (solid.across(side) == skin) reach(solid.mate(side), angles_[facet]);
      if (length(round_->spoke(solid.from(side))) > stock_->slack) {
        low = std::min(low, angle_at(solid.from(side), side));
        high = std::max(high, angle_at(solid.from(side), side));
      }
      side = sides[side].next;
    } while (side != solid.bodies.first_corner[facet]);
  }
  if (low > high) return {0, 0};
  const double shift = full_turn * std::round((low + high) / 2 / full_turn);
  for (const Polygon facet : facets) angles_[facet] -= shift;
  return {low - shift, high - shift};
}

double Plate::angle_of(const Place& place, double near) const {
  const double angle = std::atan2(dot(place - origin_, y_), dot(place - origin_, middle_));
  return angle + full_turn * std::round((near - angle) / full_turn);
}

double Plate::angle_at(const Place& place, Corner side) const {
  const auto found = angles_.find(stock_->solid.bodies.sides[side].polygon);
  return angle_of(place, found != angles_.end() ? found->second : 0);
}

double Plate::depth_of(const Place& place) const {
  const True_faces::Face_data& up = stock_->solid.faces[skins_[0]];
  if (!is_round()) return dot(origin_ - place, up.normal);
  return (up.surface->radius_at(place) - length(up.surface->spoke(place))) * cosine_ *
         (up.is_convex ? 1 : -1);
}

Place Plate::flat(const Place& place, Corner side) const {
  const Place step = place - origin_;
  if (!is_round()) return {{dot(step, x_), dot(step, y_), 0}};
  const double angle = angle_at(place, side);
  if (sine_ == 0) return {{dot(step, x_), neutral_radius_ * angle, 0}};
  // A cone is a sector about the apex of its neutral surface.
  const double along =
      dot(step, x_) * cosine_ + (length(round_->spoke(place)) - neutral_radius_) * sine_;
  const double apex = neutral_radius_ / sine_;
  const double turn = angle * sine_;
  return {{along * std::cos(turn) - 2 * apex * std::pow(std::sin(turn / 2), 2),
           (apex + along) * std::sin(turn), 0}};
}

Flat_side Plate::chord_of(Corner side) const {
  const Sheet_faces& solid = stock_->solid;
  Flat_side chord{flat(solid.from(side), side), flat(solid.to(side), side), 0, side};
  if (solid.face_of(side) == skins_[1]) std::swap(chord.from, chord.to);
  return chord;
}

void Plate::add_flat(Corner side, Region& region) const {
  const Sheet_faces& solid = stock_->solid;
  if (!solid.facets.curves[side]) return region.push_back(chord_of(side));
  const bool is_turned = solid.face_of(side) == skins_[1];
  add_arcs(
      [&](double share) { return flat(solid.on_edge(side, is_turned ? 1 - share : share), side); },
      chord_of(side), stock_->slack / 4, region);
}

Region Plate::region(std::size_t skin) const {
  Region sides;
  for (const std::vector<Corner>& loop : stock_->solid.faces[skins_[skin]].loops) {
    for (const Corner side : loop) add_flat(side, sides);
  }
  return sides;
}

Region Plate::faceted_region(std::size_t skin) const {
  Region sides;
  for (const std::vector<Corner>& loop : stock_->solid.faces[skins_[skin]].loops) {
    for (const Corner side : loop) sides.push_back(chord_of(side));
  }
  return sides;
}

Flat_pattern::Bend Plate::bend() const {
  std::vector<double> line = crossings_of(faceted_region(0), 0);
  if (line.empty()) line = {0};
  const double growth = (line.front() + line.back()) / 2 * sine_;
  const double inset = stock_->k_factor * stock_->thickness;
  return {sweep_ * 360 / full_turn,
          round_->radius + growth + inset * (1 / cosine_ - cosine_),
          !stock_->solid.faces[skins_[0]].is_convex,
          sweep_ * (neutral_radius_ + growth),
          {{{line.front(), 0}, {line.back(), 0}}}};
}

}  // namespace CGAL::Solid_reconstruction::internal
