// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/rays/Swept_profile.h"

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

std::size_t first_from(Span<const double> values, double value) {
  return static_cast<std::size_t>(std::lower_bound(values.begin(), values.end(), value) -
                                  values.begin());
}

Hit hit_at(double height, Surface_id surface) { return {static_cast<float>(height), surface}; }

}  // namespace

// On the true circle, so that all tools agree on where that is.
double Swept_profile::Chord::crossing(Axis across, double level) const {
  const Axis way = other_axis(across);
  const double drawn =
      from[way] + (to[way] - from[way]) * (level - from[across]) / (to[across] - from[across]);
  const double aside = level - carrier->origin[across],
               square = carrier->radius * carrier->radius - aside * aside;
  return carrier->is_circle() && 16 * square > carrier->radius * carrier->radius
             ? carrier->origin[way] + std::copysign(std::sqrt(square), drawn - carrier->origin[way])
             : drawn;
}

Swept_profile::Swept_profile(Shared_feature feature, const std::vector<Surface_id>& walls,
                             const std::array<Surface_id, 2>& caps)
    : feature_(std::move(feature)), caps_(caps), box_(reach_of(*feature_)) {
  auto wall = walls.begin();
  for (const Ring& ring : feature_->profile) {
    for (std::size_t k = 0; k < ring.size(); ++k, ++wall) {
      const Places& places = ring[k].places;
      for (std::size_t i = 1; i < places.size(); ++i)
        chords_.push_back({places[i - 1],
                           i + 1 < places.size() ? places[i] : ring[(k + 1) % ring.size()].from(),
                           &ring[k].carrier, *wall});
    }
  }
}

Swept_profile::Crossings Swept_profile::scan(Axis across, Levels levels) const {
  std::vector<std::pair<std::size_t, Crossing>> found;
  for (const Chord& own : chords_) {
    const auto [low, high] = std::minmax(own.from[across], own.to[across]);
    for (std::size_t i = first_from(levels, low); i < levels.size() && levels[i] < high; ++i)
      found.push_back({i, {own.crossing(across, levels[i]), &own}});
  }
  Crossings all(levels.size(), [&](auto add) {
    for (const auto& [level, own] : found) add(level, own);
  });
  for (const std::size_t level : all.ids()) {
    const Span<Crossing> own = all.edit(level);
    std::sort(own.begin(), own.end(),
              [](const Crossing& a, const Crossing& b) { return a.at < b.at; });
  }
  return all;
}

template <class Emit>
void Swept_profile::extruded_along(Levels columns, Levels rows, Emit emit) const {
  const Hit low = hit_at(feature_->heights[0], caps_[0]),
            high = hit_at(feature_->heights[1], caps_[1]);
  const Crossings all = scan(Axis::y, rows);
  for (const std::size_t row : all.ids()) {
    const auto own = all[row];
    for (std::size_t i = 1; i < own.size(); i += 2) {
      for (std::size_t column = first_from(columns, own[i - 1].at);
           column < columns.size() && columns[column] < own[i].at; ++column)
        emit(column, row, low, high);
    }
  }
}

// Between two radii at which the profile has corners, all rays meet the same chords.
template <class Emit>
void Swept_profile::turned_along(Levels columns, Levels rows, Emit emit) const {
  std::vector<double> radii, middles;
  radii.reserve(chords_.size());
  for (const Chord& own : chords_) radii.push_back(own.from.at[0]);
  sort_unique(radii);
  for (std::size_t i = 1; i < radii.size(); ++i) middles.push_back((radii[i - 1] + radii[i]) / 2);
  const Crossings all = scan(Axis::x, {middles.data(), middles.data() + middles.size()});
  for (std::size_t row = 0; row < rows.size(); ++row) {
    std::size_t ring = 0;
    for (std::size_t column = 0; column < columns.size(); ++column) {
      const double radius = length(xy(columns[column], rows[row]) - feature_->centre);
      if (radius < radii[0] || radius >= radii.back()) continue;
      while (radius > radii[ring + 1]) ++ring;
      while (radius < radii[ring]) --ring;
      const auto own = all[ring];
      const auto hit_of = [&](std::size_t i) {
        return hit_at(own[i].chord->crossing(Axis::x, radius), own[i].chord->surface);
      };
      for (std::size_t i = 1; i < own.size(); i += 2) emit(column, row, hit_of(i - 1), hit_of(i));
    }
  }
}

template <class Emit>
void Swept_profile::across(Axis axis, Levels columns, Levels rows, Emit emit) const {
  const Feature& feature = *feature_;
  const Axis way = plane_axis(feature.axis, axis), aside = other_axis(way);
  const bool has_level_rows = previous(axis) == feature.axis;
  const bool scans_rows = has_level_rows == feature.is_turned();
  const Crossings all = scan(feature.is_turned() ? Axis::y : aside, scans_rows ? rows : columns);
  for (std::size_t row = 0; row < rows.size(); ++row) {
    for (std::size_t column = 0; column < columns.size(); ++column) {
      const auto own = all[scans_rows ? row : column];
      if (!feature.is_turned()) {
        for (std::size_t i = 1; i < own.size(); i += 2)
          emit(column, row, hit_at(own[i - 1].at, own[i - 1].chord->surface),
               hit_at(own[i].at, own[i].chord->surface));
        continue;
      }
      // The ray passes each circle that is wide enough on its way in, and again on its way out.
      const double offset =
          std::abs((scans_rows ? columns[column] : rows[row]) - feature.centre[aside]);
      std::size_t count = 0;
      while (count < own.size() && own[own.size() - 1 - count].at > offset) ++count;
      const auto hit_of = [&](std::size_t i) {
        const Crossing& circle = own[own.size() - 1 - (i < count ? i : 2 * count - 1 - i)];
        const double half = std::sqrt(circle.at * circle.at - offset * offset);
        return hit_at(feature.centre[way] + (i < count ? -half : half), circle.chord->surface);
      };
      for (std::size_t i = 0; i < count; ++i) emit(column, row, hit_of(2 * i), hit_of(2 * i + 1));
    }
  }
}

std::vector<Passage> Swept_profile::passages(Axis axis, const std::vector<double>& columns,
                                             const std::vector<double>& rows) const {
  const auto within = [&](const std::vector<double>& all, Axis own) {
    return Levels{std::lower_bound(all.data(), all.data() + all.size(), box_.low[own]),
                  std::lower_bound(all.data(), all.data() + all.size(), box_.high[own])};
  };
  const Levels own_columns = within(columns, next(axis)), own_rows = within(rows, previous(axis));
  std::vector<Passage> all;
  if (own_columns.empty() || own_rows.empty()) return all;
  all.reserve(own_columns.size() * own_rows.size());
  const std::size_t first =
      static_cast<std::size_t>(own_rows.begin() - rows.data()) * columns.size() +
      static_cast<std::size_t>(own_columns.begin() - columns.data());
  const auto emit = [&](std::size_t column, std::size_t row, const Hit& from, const Hit& to) {
    all.push_back({static_cast<std::uint32_t>(first + row * columns.size() + column), {from, to}});
  };
  if (axis != feature_->axis)
    across(axis, own_columns, own_rows, emit);
  else
    feature_->is_turned() ? turned_along(own_columns, own_rows, emit)
                          : extruded_along(own_columns, own_rows, emit);
  return all;
}

}  // namespace CGAL::Solid_reconstruction::internal::features
