// SPDX-License-Identifier: GPL-3.0-or-later
// Finding approximate places that are near one another.
#pragma once

#include "fitting/margins.h"
#include "geometry/Box.h"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

class Place_index {
public:
  Place_index() = default;
  explicit Place_index(const std::vector<Vector<double>>& places) {
    for (std::size_t i = 0; i < places.size(); ++i)
      entries_.push_back({key_of(places[i]), places[i], i});
    std::stable_sort(entries_.begin(), entries_.end(),
                     [](const Entry& a, const Entry& b) { return a.key < b.key; });
  }

  // Calls `visit(index, distance)` for each place within `reach`.
  template <class Visit>
  void search(const Vector<double>& place, double reach, Visit visit) const {
    const double key = key_of(place);
    const double window = reach + margin::last_digit * length(place);
    auto entry = std::partition_point(entries_.begin(), entries_.end(),
                                      [&](const Entry& e) { return e.key < key - window; });
    for (; entry != entries_.end() && entry->key <= key + window; ++entry) {
      const Vector<double> step = entry->place - place;
      if (dot(step, step) <= reach * reach) visit(entry->index, length(step));
    }
  }

  std::optional<std::size_t> nearest(const Vector<double>& place, double reach) const {
    std::optional<std::pair<double, std::size_t>> best;
    search(place, reach, [&](std::size_t index, double distance) {
      if (!best || std::pair(distance, index) < *best) best = {distance, index};
    });
    return best ? std::optional(best->second) : std::nullopt;
  }

private:
  struct Entry {
    double key;
    Vector<double> place;
    std::size_t index;
  };

  // The height along a direction to which no part is likely to be square.
  static double key_of(const Vector<double>& place) {
    return dot(place, {{0.5377, 0.6931, 0.4794}});
  }

  std::vector<Entry> entries_;
};

}  // namespace CGAL::Solid_reconstruction::internal
