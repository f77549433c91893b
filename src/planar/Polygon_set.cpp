// SPDX-License-Identifier: GPL-3.0-or-later
#include "planar/Polygon_set.h"

#include "fitting/margins.h"

namespace CGAL::Solid_reconstruction::internal {

Polygon_set::Polygon_set(std::vector<Places> rings, Rule rule)
    : rings_(std::move(rings)), rule_(rule) {
  for (const Places& ring : rings_) {
    box_.add(box_of(ring));
    sides_ += ring.size();
  }
  is_box_ = rings_.size() == 1 &&
            std::abs(signed_area(rings_[0])) >= area_of(box_) * (1 - margin::long_computation);
}

bool Polygon_set::contains(const Place& place) const {
  if (is_box_ || !box_.contains(place)) return box_.contains(place);
  int winding = 0;
  for (const Places& ring : rings_) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Place a = ring[i] - place;
      const Place b = ring[(i + 1) % ring.size()] - place;
      const bool rises = b.at[1] > 0;
      if ((a.at[1] > 0) != rises && (wedge(a, b) > 0) == rises) winding += rises ? 1 : -1;
    }
  }
  return rule_ == Rule::even_odd ? winding % 2 != 0 : winding != 0;
}

// Rising shares of the segment, with 0 and 1.
std::vector<double> Polygon_set::crossings(const Place& from, const Place& to) const {
  std::vector<double> shares{0, 1};
  if (!box_.overlaps(box_of({from, to}))) return shares;
  for (const Places& ring : rings_) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Place side = ring[(i + 1) % ring.size()] - ring[i];
      const double sine = wedge(to - from, side);
      if (sine == 0) continue;
      const double share = wedge(ring[i] - from, side) / sine;
      const double of_side = wedge(ring[i] - from, to - from) / sine;
      if (share > 0 && share < 1 && of_side >= 0 && of_side <= 1) shares.push_back(share);
    }
  }
  std::sort(shares.begin(), shares.end());
  return shares;
}

std::vector<Places> Polygon_set::cut(const Places& polyline, bool keeps_inside) const {
  std::vector<Places> pieces;
  bool is_open = false;
  for (std::size_t i = 1; i < polyline.size(); ++i) {
    const Place &from = polyline[i - 1], &to = polyline[i];
    const std::vector<double> shares = crossings(from, to);
    for (std::size_t k = 1; k < shares.size(); ++k) {
      if (shares[k] == shares[k - 1]) continue;
      const bool is_kept =
          contains(between(from, to, (shares[k - 1] + shares[k]) / 2)) == keeps_inside;
      if (is_kept && !is_open) pieces.push_back({between(from, to, shares[k - 1])});
      if (is_kept) pieces.back().push_back(shares[k] == 1 ? to : between(from, to, shares[k]));
      is_open = is_kept;
    }
  }
  return pieces;
}

}  // namespace CGAL::Solid_reconstruction::internal
