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
