// SPDX-License-Identifier: GPL-3.0-or-later
#include "planar/Subdivision.h"

#include "planar/Segment_index.h"
#include "support/Lists.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using Edge_data = Subdivision::Edge_data;

// Cuts curves where they meet.
class Curve_cutter {
public:
  Curve_cutter(const std::vector<Side>& curves, double tolerance)
      : curves_(curves), tolerance_(tolerance) {
    std::vector<Box> boxes;
    for (std::size_t i = 0; i < curves.size(); ++i) {
      for (std::size_t k = 1; k < curves[i].places.size(); ++k) {
        chords_.push_back({i, k - 1});
        boxes.push_back(box_of(Places{curves[i].places[k - 1], curves[i].places[k]}));
      }
    }
    tree_ = Box_tree(boxes);
    // The ends of level lines are the most precise.
    for (const int rank : {0, 1, 2}) {
      for (const Side& curve : curves) {
        if ((curve.carrier.level_axis() ? 0 : curve.carrier.is_line() ? 1 : 2) != rank) continue;
        vertex_at(curve.from());
        vertex_at(curve.to());
      }
    }
    for (std::size_t i = 0; i < chords_.size(); ++i)
      tree_.search(boxes[i], [&](std::size_t k) { add_crossing(chords_[i], chords_[k]); });
  }

  std::size_t number_of_vertices() const { return vertices_.size(); }

  std::vector<Edge_data> edges() {
    std::vector<Stops> stops = stops_on_curves();
    std::vector<Edge_data> all;
    std::multimap<std::pair<std::size_t, std::size_t>, std::size_t> between_ends;
    for (std::size_t i = 0; i < curves_.size(); ++i) {
      for (std::size_t k = 1; k < stops[i].size(); ++k) {
        Edge_data own{piece_of(curves_[i], stops[i][k - 1], stops[i][k]),
                      {stops[i][k - 1].second, stops[i][k].second}};
        const Place middle = own.side.middle();
        const std::pair<std::size_t, std::size_t> key = std::minmax(own.ends[0], own.ends[1]);
        const auto [first, last] = between_ends.equal_range(key);
        if ((key.first == key.second && length(middle - own.side.from()) <= 1.5 * tolerance_) ||
            std::any_of(first, last, [&](const auto& other) {
              return length(all[other.second].side.middle() - middle) <= 1.2 * tolerance_;
            }))
          continue;
        between_ends.emplace(key, all.size());
        all.push_back(std::move(own));
      }
    }
    return all;
  }

private:
  struct Chord {
    std::size_t curve, index;
  };
  using Stop = std::pair<double, std::size_t>;  // How many chords along its curve a vertex is.
  using Stops = std::vector<Stop>;

  Line_segment ends_of(const Chord& chord) const {
    return {curves_[chord.curve].places[chord.index], curves_[chord.curve].places[chord.index + 1]};
  }

  std::optional<std::size_t> vertex_near(const Place& place, double reach) const {
    std::optional<std::size_t> best;
    for (auto own = by_x_.lower_bound(place.at[0] - reach);
         own != by_x_.end() && own->first <= place.at[0] + reach; ++own) {
      if (const double gap = length(vertices_[own->second] - place); gap <= reach)
        std::tie(reach, best) = std::pair(gap, own->second);
    }
    return best;
  }

  std::size_t vertex_at(const Place& place) {
    if (const std::optional<std::size_t> known = vertex_near(place, tolerance_)) return *known;
    by_x_.emplace(place.at[0], vertices_.size());
    vertices_.push_back(place);
    return vertices_.size() - 1;
  }

  void add_crossing(const Chord& a, const Chord& b) {
    constexpr double grazing =
        0.15;  // Curves that cross at less than this sine only touch, if one of them ends near by.
    const Carrier &first = curves_[a.curve].carrier, &second = curves_[b.curve].carrier;
    if (a.curve >= b.curve || (first.is_circle() && second.is_circle() &&
                               length(first.origin - second.origin) <= tolerance_))
      return;
    const auto [p, q] = ends_of(a);
    const auto [r, s] = ends_of(b);
    const double area = wedge(q - p, s - r), t = wedge(r - p, s - r) / area,
                 u = wedge(r - p, q - p) / area;
    if (!(t >= 0 && t <= 1 && u >= 0 && u <= 1)) return;
    const double sine = std::abs(area) / length(q - p) / length(s - r);
    const Place crossing = between(p, q, t);
    if (sine > grazing || !vertex_near(crossing, tolerance_ / std::max(sine, grazing / 4)))
      vertex_at(crossing);
  }

  std::vector<Stops> stops_on_curves() {
    std::vector<Stops> stops(curves_.size());
    std::vector<std::array<std::size_t, 2>> ends;
    ends.reserve(curves_.size());
    for (const Side& curve : curves_)
      ends.push_back({vertex_at(curve.from()), vertex_at(curve.to())});
    for (std::size_t v = 0; v < vertices_.size(); ++v) {
      std::map<std::size_t, std::pair<double, double>>
          nearest;  // For each curve, how far it is and where.
      tree_.search(Box{vertices_[v], vertices_[v]}.widened(tolerance_), [&](std::size_t i) {
        const auto [from, to] = ends_of(chords_[i]);
        const std::pair own(
            distance_to_segment(from, to, vertices_[v]),
            static_cast<double>(chords_[i].index) + share_along(from, to, vertices_[v]));
        if (own.first > 0.8 * tolerance_) return;
        auto& known = nearest.try_emplace(chords_[i].curve, own).first->second;
        known = std::min(known, own);
      });
      for (const auto& [curve, foot] : nearest) {
        if (v != ends[curve][0] && v != ends[curve][1]) stops[curve].emplace_back(foot.second, v);
      }
    }
    for (std::size_t i = 0; i < curves_.size(); ++i) {
      std::sort(stops[i].begin(), stops[i].end());
      stops[i].insert(stops[i].begin(), {0, ends[i][0]});
      stops[i].emplace_back(curves_[i].places.size() - 1, ends[i][1]);
    }
    return stops;
  }

  Side piece_of(const Side& curve, const Stop& from, const Stop& to) const {
    Side piece{curve.carrier, {vertices_[from.second]}};
    for (auto k = static_cast<std::size_t>(from.first) + 1; static_cast<double>(k) < to.first;
         ++k) {
      const Place& place = curve.places[k];
      if (std::min(length(place - piece.from()), length(place - vertices_[to.second])) > tolerance_)
        piece.places.push_back(place);
    }
    piece.places.push_back(vertices_[to.second]);
    return piece;
  }

  const std::vector<Side>& curves_;
  double tolerance_;
  std::vector<Chord> chords_;
  Box_tree tree_;
  Places vertices_;
  std::multimap<double, std::size_t> by_x_;
};

Place place_along(const Places& places, double way) {
  for (std::size_t i = 1; i < places.size(); ++i) {
    const double own = length(places[i] - places[i - 1]);
    if (own >= way) return between(places[i - 1], places[i], way / own);
    way -= own;
  }
  return places.back();
}

// The middle of the widest stretch that it has of a few lines across it.
Place place_within(const Polygon_set& area) {
  std::pair<double, Place> best(0, area.rings()[0][0]);
  const Box box{area.box().low - extent_of(area.box()), area.box().high + extent_of(area.box())};
  for (const Axis axis : plane_axes) {
    for (const double share :
         {margin::generic_share, margin::generic_share / 2, 2 * margin::generic_share}) {
      Place from = box.low, to = box.high;
      from[axis] = to[axis] = between(area.box().low, area.box().high, share)[axis];
      for (const Places& stretch : area.inside_of({from, to})) {
        const Place middle = between(stretch.front(), stretch.back(), 0.5);
        double room = Box::infinity;
        for (const Places& ring : area.rings()) {
          for (std::size_t i = 0; i < ring.size() && room > best.first; ++i)
            room =
                std::min(room, distance_to_segment(ring[i], ring[(i + 1) % ring.size()], middle));
        }
        if (room > best.first) best = {room, middle};
      }
    }
  }
  return best.second;
}

}  // namespace

Subdivision::Subdivision(const std::vector<Side>& curves, double tolerance) {
  Curve_cutter cutter(curves, tolerance);
  edges_ = Table<Edge, Edge_data>(cutter.edges());
  link_darts(cutter.number_of_vertices());
  // An edge that has one loop on both sides bounds nothing.
  Table<Dart, Dart> loop_of(next_.size(), none<Dart>);
  for (const Dart first : next_.ids()) {
    for (Dart dart = first; loop_of[dart] == none<Dart>; dart = next_[dart]) loop_of[dart] = first;
  }
  Table<Edge, Edge_data> bounding;
  for (const Edge edge : edges_.ids()) {
    if (loop_of[forward(edge)] != loop_of[backward(edge)]) bounding.add(std::move(edges_[edge]));
  }
  edges_ = std::move(bounding);
  link_darts(cutter.number_of_vertices());
  find_regions(tolerance);
}

// Curves may leave a vertex in one direction, so they are compared some way from it.
void Subdivision::link_darts(std::size_t vertices) {
  std::vector<std::vector<Dart>> leaving(vertices);
  for (const Edge edge : edges_.ids()) {
    leaving[edges_[edge].ends[0]].push_back(forward(edge));
    leaving[edges_[edge].ends[1]].push_back(backward(edge));
  }
  next_ = Table<Dart, Dart>(2 * edges_.size());
  for (const std::vector<Dart>& darts : leaving) {
    double way = Box::infinity;
    for (const Dart dart : darts)
      way = std::min(way, length_of(edges_[edge_of(dart)].side.places) * margin::generic_share);
    std::vector<std::pair<double, Dart>> order;
    for (const Dart dart : darts) {
      const Side side = side_of(dart);
      const Place step = place_along(side.places, way) - side.from();
      order.emplace_back(std::atan2(step.at[1], step.at[0]), dart);
    }
    std::sort(order.begin(), order.end());
    for (std::size_t i = 0; i < order.size(); ++i)
      next_[reverse(order[(i + 1) % order.size()].second)] = order[i].second;
  }
}

void Subdivision::find_regions(double tolerance) {
  constexpr std::size_t unknown = std::numeric_limits<std::size_t>::max();
  region_of_ = Table<Dart, std::size_t>(next_.size(), unknown);
  regions_ = {{{}, Box::infinity, {}}};
  std::vector<std::vector<Dart>> islands;
  std::vector<Polygon_set> areas;
  std::vector<Box> boxes;
  for (const Dart first : next_.ids()) {
    std::vector<Dart> loop;
    for (Dart dart = first; region_of_[dart] == unknown; dart = next_[dart])
      region_of_[loop.emplace_back(dart)] = regions_.size();
    if (loop.empty()) continue;
    const Ring ring = ring_of(loop);
    const double area = signed_area(corners_of(ring));
    if (area <= 0) {
      islands.push_back(std::move(loop));
      continue;
    }
    regions_.push_back({{std::move(loop)}, area, {}});
    boxes.push_back(areas.emplace_back(area_within({ring})).box());
  }
  const Box_tree tree(boxes);
  for (std::vector<Dart>& loop : islands) {
    const Places corners = corners_of(ring_of(loop));
    const Place leftmost =
        *std::min_element(corners.begin(), corners.end(),
                          [](const Place& a, const Place& b) { return a.at < b.at; }) -
        xy(tolerance / 16, 0);
    std::size_t around = 0;
    tree.search(Box{leftmost, leftmost}, [&](std::size_t i) {
      if ((around == 0 || area_of(boxes[i]) < area_of(boxes[around - 1])) &&
          areas[i].contains(leftmost))
        around = i + 1;
    });
    for (const Dart dart : loop) region_of_[dart] = around;
    regions_[around].area += signed_area(corners);
    regions_[around].loops.push_back(std::move(loop));
  }
  for (std::size_t i = 1; i < regions_.size(); ++i)
    regions_[i].inner = place_within(area_within(profile_of(i)));
}

Ring Subdivision::ring_of(const std::vector<Dart>& loop) const {
  Ring ring;
  for (const Dart dart : loop) ring.push_back(side_of(dart));
  return ring;
}

Profile Subdivision::profile_of(std::size_t region) const {
  Profile profile;
  for (const std::vector<Dart>& loop : regions_[region].loops) profile.push_back(ring_of(loop));
  return profile;
}

Profile Subdivision::border_of(const std::function<bool(std::size_t)>& is_taken) const {
  std::vector<bool> taken(regions_.size());
  for (std::size_t i = 0; i < taken.size(); ++i) taken[i] = is_taken(i);
  const auto is_border = [&](Dart dart) {
    return taken[left_of(dart)] && !taken[left_of(reverse(dart))];
  };
  Table<Dart, bool> is_used(next_.size(), false);
  Profile profile;
  for (const Dart first : next_.ids()) {
    Ring ring;
    for (Dart dart = first; is_border(dart) && !is_used[dart];) {
      is_used[dart] = true;
      ring.push_back(side_of(dart));
      for (dart = next_[dart]; !is_border(dart);) dart = next_[reverse(dart)];
    }
    if (!ring.empty()) profile.push_back(std::move(ring));
  }
  return profile;
}

Profile combined(const std::vector<Profile>& added, const std::vector<Profile>& taken,
                 double tolerance) {
  if (added.size() == 1 && taken.empty()) return added[0];
  std::vector<Side> curves;
  std::vector<Polygon_set> areas;
  std::vector<Box> boxes;
  for (const std::vector<Profile>* list : {&added, &taken}) {
    for (const Profile& profile : *list) {
      for (const Ring& ring : profile) curves.insert(curves.end(), ring.begin(), ring.end());
      boxes.push_back(areas.emplace_back(area_within(profile)).box());
    }
  }
  const Subdivision all(curves, tolerance);
  const Box_tree tree(boxes);
  return all.border_of([&](std::size_t region) {
    const Place& place = all.regions()[region].inner;
    std::array<bool, 2> is_in{};
    tree.search(Box{place, place}, [&](std::size_t i) {
      bool& known = is_in[i < added.size() ? 0 : 1];
      known = known || areas[i].contains(place);
    });
    return region != 0 && is_in[0] && !is_in[1];
  });
}

}  // namespace CGAL::Solid_reconstruction::internal
