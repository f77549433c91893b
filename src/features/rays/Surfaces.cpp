// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/rays/Surfaces.h"

#include "support/ids.h"

#include <numeric>

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

// The same for opposite directions.
Place upward(const Place& way) { return dot(way, {{0.31, 0.57, 0.76}}) < 0 ? way * -1 : way; }

}  // namespace

Surface_id Surfaces::find(Kind kind, const Sizes& sizes, double blend) {
  const double sum = std::accumulate(sizes.begin(), sizes.end(), 0.0),
               window = tolerance_ * static_cast<double>(sizes.size());
  for (auto own = by_sum_.lower_bound(sum - window);
       own != by_sum_.end() && own->first <= sum + window; ++own) {
    Entry& entry = all_[number(own->second)];
    if (entry.kind != kind ||
        !std::equal(sizes.begin(), sizes.end(), entry.sizes.begin(),
                    [&](double a, double b) { return std::abs(a - b) <= tolerance_; }))
      continue;
    return own->second;
  }
  all_.push_back({kind, sizes, blend});
  return by_sum_.emplace(sum, to_id<Surface_id>(all_.size() - 1))->second;
}

double Surfaces::blend_between(Surface_id a, Surface_id b) const {
  constexpr double nearly = 0.01;  // Of a radius, or as a sine.
  if (const auto found = joined_.find(key_of(a, b)); found != joined_.end()) return found->second;
  const Entry &one = all_[number(a)], &other = all_[number(b)];
  const Entry &first = other.kind < one.kind ? other : one,
              &second = other.kind < one.kind ? one : other;
  const double blend = std::max(first.blend, second.blend);
  if (blend == 0 || second.kind > Kind::cone) return blend;
  if (second.kind == Kind::cone) return 0;
  const auto place_in = [](const Entry& own, std::size_t i) {
    return Place{{own.sizes[i], own.sizes[i + 1], own.sizes[i + 2]}};
  };
  const Place way = place_in(first, 0) * (8 / size_), axis = place_in(second, 0) * (8 / size_);
  const auto is_about = [&](double gap, double radius) {
    return std::abs(gap - radius) <= 2 * tolerance_ + nearly * std::min(radius, second.sizes[6]);
  };
  if (first.kind == Kind::plane)
    return std::abs(dot(way, axis)) < nearly &&
                   is_about(std::abs(dot(way, place_in(second, 3)) - first.sizes[3]),
                            second.sizes[6])
               ? blend
               : 0;
  const double gap = length(place_in(first, 3) - place_in(second, 3));
  return length(way - axis) < nearly && (is_about(gap, first.sizes[6] + second.sizes[6]) ||
                                         is_about(gap, std::abs(first.sizes[6] - second.sizes[6])))
             ? blend
             : 0;
}

Surface_id Surfaces::plane(const Place& normal, const Place& point) {
  const Place way = upward(normal), lever = way * (size_ / 8);
  return find(Kind::plane, {lever.at[0], lever.at[1], lever.at[2], dot(way, point)});
}

Surface_id Surfaces::cylinder(const Place& way, const Place& point, double radius, double blend) {
  const Place lever = upward(way) * (size_ / 8), foot = across(point, way);
  return find(Kind::cylinder,
              {lever.at[0], lever.at[1], lever.at[2], foot.at[0], foot.at[1], foot.at[2], radius},
              blend);
}

}  // namespace CGAL::Solid_reconstruction::internal::features
