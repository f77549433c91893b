// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/welding.h"

#include "fitting/Place_index.h"
#include "support/Disjoint_sets.h"

#include <map>
#include <set>

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

// How many more darts of each face arrive at a vertex than leave it.
using Balance = std::map<std::pair<Surface_id, bool>, int>;

// By how much the sum of two is nearer to 0 than they are.
int gain_of(const Balance& a, const Balance& b) {
  int gain = 0;
  for (const auto& [face, own] : a) {
    if (const auto other = b.find(face); other != b.end())
      gain += std::abs(own) + std::abs(other->second) - std::abs(own + other->second);
  }
  return gain;
}

// From the middle of one polyline to another.
double gap_between(const Places& a, const Places& b) {
  const Place middle = between(a[(a.size() - 1) / 2], a[a.size() / 2], 0.5);
  double gap = Box::infinity;
  for (std::size_t i = 1; i < b.size(); ++i)
    gap = std::min(gap, distance_to_segment(b[i - 1], b[i], middle));
  return gap;
}

class Welder {
public:
  Welder(Outline_of_cells& outline, const std::vector<double>& slacks, const Partition& partition)
      : outline_(outline), partition_(partition), sets_(2 * outline.borders.size()) {
    for (Border& border : outline.borders)
      border.ends = {outline.places.add(border.places.front()),
                     outline.places.add(border.places.back())};
    const Places places(outline.places.begin(), outline.places.end());
    const Place_index index(places);
    for (std::size_t i = 0; i < places.size(); ++i)
      index.search(places[i], 3 * slacks[i / 2],
                   [&](std::size_t j, double) { sets_.unite(to_id<Vertex>(i), to_id<Vertex>(j)); });
    update();
  }

  // The least change comes first.
  void mend() {
    // A border may be added and dropped by turns.
    constexpr std::size_t most_open = 1000, most_rounds = 64;
    const double widest = margin::lost_joint * diagonal(partition_.box());
    for (std::size_t round = 0; round < most_rounds && !open_.empty() && open_.size() < most_open &&
                                (join_ends(widest / 16) || drop_borders() ||
                                 join_ends(widest / 4) || add_borders() || join_ends(widest));
         ++round)
      update();
    for (const auto& entry : open_) outline_.open.push_back(outline_.places[entry.first]);
  }

private:
  // Offers the pairs of open vertices that could close a face, the nearest first, and each vertex
  // until it is taken.
  template <class Take>
  bool offer_pairs(double reach, Take take) {
    std::vector<std::tuple<double, Vertex, Vertex>> pairs;
    for (auto a = open_.begin(); a != open_.end(); ++a) {
      for (auto b = open_.begin(); b != a; ++b) {
        const double gap = length(outline_.places[a->first] - outline_.places[b->first]);
        if (gap <= reach && gain_of(a->second, b->second) > 0)
          pairs.emplace_back(gap, a->first, b->first);
      }
    }
    std::sort(pairs.begin(), pairs.end());
    std::set<Vertex> taken;
    for (const auto& [gap, a, b] : pairs) {
      if (taken.count(a) + taken.count(b) == 0 && take(a, b)) taken.insert({a, b});
    }
    return !taken.empty();
  }

  bool join_ends(double reach) {
    return offer_pairs(reach, [&](Vertex a, Vertex b) { return sets_.unite(a, b); });
  }

  // What is gained by taking a side away from its border.
  int gain_without(const Border& border, const Border::Side& side) const {
    int gain = 0;
    for (const Vertex v : border.ends) {
      const int own = (v == border.ends[1]) == side.is_forward ? 1 : -1;
      gain += open_.count(v) != 0 &&
                      gain_of({{{side.surface, side.faces_front}, -own}}, open_.at(v)) > 0
                  ? 1
                  : -1;
    }
    return gain;
  }

  // A border that has an odd number of sides loses only one.
  bool drop_borders() {
    std::set<Vertex> taken;
    for (Border& border : outline_.borders) {
      const auto [from, to] = border.ends;
      if (open_.count(from) + open_.count(to) == 0 || taken.count(from) + taken.count(to) != 0)
        continue;
      int gain = 0;
      for (const Border::Side& side : border.sides) gain += gain_without(border, side);
      const auto spare =
          std::find_if(border.sides.begin(), border.sides.end(),
                       [&](const Border::Side& side) { return gain_without(border, side) > 0; });
      if (gain <= 0 && (border.sides.size() % 2 == 0 || spare == border.sides.end())) continue;
      border.sides.erase(gain > 0 ? border.sides.begin() : spare,
                         gain > 0 ? border.sides.end() : spare + 1);
      taken.insert({from, to});
    }
    return !taken.empty();
  }

  // Between two vertices at which the same two faces are open, if both surfaces run that way.
  bool add_borders() {
    return offer_pairs(Box::infinity, [&](Vertex a, Vertex b) {
      std::vector<Border::Side> sides;
      for (const auto& [face, own] : open_[a]) {
        if (gain_of({{face, own}}, open_[b]) > 0)
          sides.push_back({face.first, face.second, own > 0});
      }
      const auto runs_forward = [](const Border::Side& side) {
        return side.is_forward == side.faces_front;
      };
      if (sides.size() != 2 || runs_forward(sides[0]) == runs_forward(sides[1])) return false;
      std::optional<Places> places = path_between(a, b, partition_.surfaces()[sides[0].surface],
                                                  partition_.surfaces()[sides[1].surface]);
      if (places) outline_.borders.push_back({{a, b}, *places, places->size() == 2, sides});
      return places.has_value();
    });
  }

  std::optional<Places> path_between(Vertex from, Vertex to, const Surface& a,
                                     const Surface& b) const {
    constexpr std::size_t steps = 8;
    const Places chord{outline_.places[from], outline_.places[to]};
    Places places{chord[0]};
    double bulge = 0;
    for (std::size_t i = 1; i < steps; ++i) {
      Place place = between(chord[0], chord[1], ratio(i, steps));
      for (int round = 0; round < 8; ++round) {
        for (const Surface* surface : {&a, &b}) place = surface->at(surface->foot_of(place).uv);
      }
      if (std::abs(a.distance(place)) > 16 * partition_.slack()) return std::nullopt;
      bulge = std::max(bulge, distance_to_segment(chord[0], chord[1], places.emplace_back(place)));
    }
    places.push_back(chord[1]);
    if (bulge > length(chord[1] - chord[0]) / 4) return std::nullopt;
    return bulge <= 4 * partition_.slack() ? chord : places;
  }

  void update() {
    for (Border& border : outline_.borders)
      border.ends = {sets_.find(border.ends[0]), sets_.find(border.ends[1])};
    erase_where(outline_.borders,
                [](const Border& border) { return border.ends[0] == border.ends[1]; });
    merge_twins(outline_.borders, 8 * partition_.slack());
    std::map<std::tuple<Vertex, Surface_id, bool>, int> sums;
    for (const Border& border : outline_.borders) {
      for (const Border::Side& side : border.sides) {
        ++sums[{border.ends[side.is_forward ? 1 : 0], side.surface, side.faces_front}];
        --sums[{border.ends[side.is_forward ? 0 : 1], side.surface, side.faces_front}];
      }
    }
    open_.clear();
    for (const auto& [key, sum] : sums) {
      if (sum != 0) open_[std::get<0>(key)][{std::get<1>(key), std::get<2>(key)}] = sum;
    }
  }

  Outline_of_cells& outline_;
  const Partition& partition_;
  Disjoint_sets<Vertex> sets_;
  std::map<Vertex, Balance> open_;
};

}  // namespace

void merge_twins(std::vector<Border>& borders, double reach) {
  std::multimap<std::array<Vertex, 2>, std::size_t> known;
  for (Border& border : std::exchange(borders, {})) {
    if (border.ends[0] > border.ends[1]) border.turn_round();
    const auto [first, last] = known.equal_range(border.ends);
    const auto twin = std::find_if(first, last, [&](const auto& entry) {
      const Border& other = borders[entry.second];
      const double chord = length(border.places.back() - border.places.front());
      const double gap = std::max(gap_between(border.places, other.places),
                                  gap_between(other.places, border.places));
      return gap <=
             (other.sides == border.sides ? chord / 4 : reach + chord * margin::knife_edge / 4);
    });
    if (twin == last) {
      known.emplace(border.ends, borders.size());
      borders.push_back(std::move(border));
      continue;
    }
    std::vector<Border::Side>& sides = borders[twin->second].sides;
    for (const Border::Side& side : border.sides) {
      const auto opposite =
          std::find(sides.begin(), sides.end(),
                    Border::Side{side.surface, side.faces_front, !side.is_forward});
      opposite == sides.end() ? sides.insert(sides.end(), side) : sides.erase(opposite);
    }
    sort_unique(sides);
  }
  erase_where(borders, [](const Border& border) { return border.sides.empty(); });
}

void weld(Outline_of_cells& outline, const std::vector<double>& slacks,
          const Partition& partition) {
  Welder(outline, slacks, partition).mend();
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
