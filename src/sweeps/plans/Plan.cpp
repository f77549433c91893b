// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/plans/Plan.h"

#include "fitting/Place_index.h"
#include "support/Disjoint_sets.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

struct Spot {
  Place place;
  double slack;
  std::vector<std::size_t> strokes;  // On which it was found, or one that it has taken.
  bool is_end = false;
};

// The most precise come first, and take those that are near.
std::vector<Spot> thinned(std::vector<Spot> spots) {
  std::stable_sort(spots.begin(), spots.end(),
                   [](const Spot& a, const Spot& b) { return a.slack < b.slack; });
  Places places;
  for (const Spot& spot : spots) places.push_back(spot.place);
  const Place_index index(places);
  std::vector<std::optional<std::size_t>> kept_as(spots.size());
  std::vector<Spot> kept;
  for (std::size_t i = 0; i < spots.size(); ++i) {
    std::pair<double, std::optional<std::size_t>> nearest(Box::infinity, std::nullopt);
    index.search(places[i], 2 * spots[i].slack, [&](std::size_t other, double gap) {
      if (kept_as[other]) nearest = std::min(nearest, {gap, kept_as[other]});
    });
    if (nearest.second) {
      kept[*nearest.second].strokes.push_back(spots[i].strokes[0]);
    } else {
      kept_as[i] = kept.size();
      kept.push_back(spots[i]);
    }
  }
  for (Spot& spot : kept) sort_unique(spot.strokes);
  return kept;
}

}  // namespace

Plan::Plan(Axis axis, std::vector<Stroke> strokes, Monitor& monitor) : axis_(axis) {
  cut_and_weld(Stroke_set(std::move(strokes)), monitor);
  sort_darts();
  index_strips();
  find_regions();
}

// All vertices are found first, and then each stroke is led through those that are on it. So two
// strokes agree on where they meet, even if only one has noticed.
void Plan::cut_and_weld(const Stroke_set& strokes, Monitor& monitor) {
  std::vector<Spot> spots;
  for (std::size_t own = 0; own < strokes.all().size(); ++own) {
    for (const Place& end : strokes[own].ends())
      spots.push_back({end, strokes[own].slack(), {own}, true});
  }
  for (std::size_t own = 0; own < strokes.all().size(); ++own) {
    const Stroke& stroke = strokes[own];
    monitor.check();
    const Track track(stroke, 0);
    std::vector<Track::Cut> cuts;
    strokes.cut_at_walls(track, cuts);
    monitor.spend(cuts.size());
    for (const Track::Cut& cut : cuts)
      spots.push_back({track.at(cut.parameter), std::max(cut.slack, stroke.slack()), {own}});
  }
  spots = thinned(std::move(spots));
  std::vector<Box> boxes;
  for (const Spot& spot : spots) {
    places_.add(spot.place);
    boxes.push_back(Box{spot.place, spot.place}.widened(2 * spot.slack));
  }
  const Box_tree tree(boxes);
  std::vector<Stroke> pieces;
  std::multimap<std::pair<Vertex, Vertex>, std::size_t> between_ends;
  for (std::size_t own = 0; own < strokes.all().size(); ++own) {
    const Stroke& stroke = strokes[own];
    std::vector<std::pair<double, Vertex>> stops;
    tree.search(stroke.box().widened(2 * stroke.slack()), [&](std::size_t i) {
      const Place& place = spots[i].place;
      const bool is_end = std::min(length(place - stroke.ends()[0]),
                                   length(place - stroke.ends()[1])) <= 2 * stroke.slack();
      // A stroke that ends farther from another is loose, and has been led on.
      const double reach = std::max(stroke.slack(), spots[i].slack);
      if (is_end || std::binary_search(spots[i].strokes.begin(), spots[i].strokes.end(), own) ||
          stroke.is_near(place, reach) ||
          (spots[i].is_end && stroke.is_near(place, 2 * reach) && stroke.box().contains(place)))
        stops.emplace_back(dot(place, stroke.chord()), to_id<Vertex>(i));
    });
    std::sort(stops.begin(), stops.end());
    for (std::size_t i = 1; i < stops.size(); ++i) {
      const Vertex a = stops[i - 1].second;
      const Vertex b = stops[i].second;
      const Stroke piece = stroke.piece(places_[a], places_[b]);
      const auto [first, last] = between_ends.equal_range(std::minmax(a, b));
      if (std::any_of(first, last, [&](const auto& entry) {
            const Stroke& other = pieces[entry.second];
            return std::abs(other.distance(piece.at(0.5))) <=
                   2 * std::max(other.slack(), piece.slack());
          }))
        continue;
      between_ends.emplace(std::minmax(a, b), pieces.size());
      pieces.push_back(piece);
      sources_.add(a);
      sources_.add(b);
    }
  }
  edges_ = Stroke_set(std::move(pieces));
}

// Edges may be tangent, but do not cross. So they are compared as far out as both reach.
void Plan::sort_darts() {
  darts_from_ = Lists<Vertex, Dart>(places_.size(), [&](auto add) {
    for (const Dart dart : sources_.ids()) add(sources_[dart], dart);
  });
  for (const Vertex v : places_.ids()) {
    const Span<Dart> darts = darts_from_.edit(v);
    if (darts.size() < 3) continue;
    std::vector<std::pair<double, Dart>> angles;
    const auto angle_of = [&](const Place& step) {
      return wrapped(std::atan2(step[previous(axis_)], step[next(axis_)]) + margin::generic_share);
    };
    for (const Dart dart : darts) {
      const Stroke& own = stroke(edge_of(dart));
      const Place chord = places_[source(reverse(dart))] - places_[v];
      // Only those that leave in about one direction need a common reach.
      double reach = length(chord);
      for (const Dart other : darts) {
        const Place step = places_[source(reverse(other))] - places_[v];
        if (dot(step, chord) > 0) reach = std::min(reach, length(step));
      }
      const double share = reach / length(chord) * 3 / 4;
      angles.emplace_back(
          angle_of(own.is_line() ? chord
                                 : own.at(is_forward(dart) ? share : 1 - share) - places_[v]),
          dart);
    }
    std::sort(angles.begin(), angles.end());
    for (std::size_t i = 0; i < angles.size(); ++i) darts[i] = angles[i].second;
  }
}

std::size_t Plan::strip_of(double u) const {
  return static_cast<std::size_t>(std::upper_bound(strip_ends_.begin(), strip_ends_.end(), u) -
                                  strip_ends_.begin());
}

void Plan::index_strips() {
  constexpr std::size_t most_strips = 1024;
  std::vector<double> all;
  for (const Place& place : places_) all.push_back(place[next(axis_)]);
  sort_unique(all);
  for (std::size_t i = 0; i < all.size(); i += all.size() / most_strips + 1)
    strip_ends_.push_back(all[i]);
  strips_.resize(strip_ends_.size() + 1);
  for (const Edge edge : edge_ids()) {
    const Box box = stroke(edge).box();
    const Entry entry{box.low[next(axis_)], box.high[next(axis_)], box.low[previous(axis_)],
                      box.high[previous(axis_)], edge};
    for (std::size_t i = strip_of(entry.left);
         i < strips_.size() && strip_ends_[i - 1] < entry.right && entry.left < entry.right; ++i)
      strips_[i].push_back(entry);
  }
  for (std::vector<Entry>& strip : strips_)
    std::stable_sort(strip.begin(), strip.end(),
                     [](const Entry& a, const Entry& b) { return a.low < b.low; });
}

bool Plan::is_below(Edge a, double height_a, Edge b, double height_b) const {
  if (std::abs(height_a - height_b) > 2 * std::max(stroke(a).slack(), stroke(b).slack()))
    return height_a < height_b;
  const Axis u = next(axis_);
  const Box first = stroke(a).box();
  const Box second = stroke(b).box();
  const double middle =
      (std::max(first.low[u], second.low[u]) + std::min(first.high[u], second.high[u])) / 2;
  return stroke(a).where(u, middle)[previous(axis_)] < stroke(b).where(u, middle)[previous(axis_)];
}

Dart Plan::dart_above(const Place& place, double gap) const {
  const double u = place[next(axis_)];
  const double v = place[previous(axis_)] + gap;
  Edge best = none<Edge>;
  double least = Box::infinity;
  for (const Entry& entry : strips_[strip_of(u)]) {
    if (entry.high <= v || entry.left > u || entry.right <= u) continue;
    const Stroke& own = stroke(entry.edge);
    if (entry.low > least + 2 * own.slack()) break;
    const double height =
        entry.low == entry.high ? entry.low : own.where(next(axis_), u)[previous(axis_)];
    if (height <= v || (best != none<Edge> && !is_below(entry.edge, height, best, least))) continue;
    best = entry.edge;
    least = height;
  }
  if (best == none<Edge>) return none<Dart>;
  return stroke(best).chord()[next(axis_)] < 0 ? forward(best) : backward(best);
}

// Each connected figure is in the region that a ray finds from its highest vertex.
void Plan::find_regions() {
  const auto outside = to_id<Dart>(sources_.size());
  Disjoint_sets<Dart> together(sources_.size() + 1);
  Disjoint_sets<Vertex> figures(places_.size());
  for (const Vertex v : places_.ids()) {
    const Span<const Dart> darts = darts_from_[v];
    for (std::size_t i = 0; i < darts.size(); ++i) {
      together.unite(darts[i], reverse(darts[(i + 1) % darts.size()]));
      figures.unite(v, source(reverse(darts[i])));
    }
  }
  Table<Vertex, Vertex> tops(places_.size(), none<Vertex>);
  for (const Vertex v : places_.ids()) {
    Vertex& top = tops[figures.find(v)];
    if (!darts_from_[v].empty() &&
        (top == none<Vertex> || places_[v][previous(axis_)] > places_[top][previous(axis_)]))
      top = v;
  }
  for (const Vertex top : tops) {
    if (top == none<Vertex>) continue;
    // Its darts all lead down or sideways. The outside follows the last, counterclockwise from up.
    const Span<const Dart> darts = darts_from_[top];
    const auto is_after_up = [&](Dart dart) {
      const Place step = stroke(edge_of(dart)).at(0.5) - places_[top];
      return wrapped(std::atan2(step[previous(axis_)], step[next(axis_)]) - half_turn / 2);
    };
    std::size_t widest = 0;
    const auto gap_after = [&](std::size_t i) {
      return is_after_up(darts[i]) - is_after_up(darts[(i + 1) % darts.size()]);
    };
    for (std::size_t i = 1; i < darts.size(); ++i) {
      if (gap_after(i) > gap_after(widest)) widest = i;
    }
    const Dart above = dart_above(places_[top], stroke(edge_of(darts[0])).slack() / 2);
    together.unite(darts[widest], above == none<Dart> ? outside : above);
  }
  Table<Dart, Region> numbers(sources_.size() + 1, none<Region>);
  numbers[together.find(outside)] = Region::outside;
  for (const Dart dart : sources_.ids()) {
    Region& region = numbers[together.find(dart)];
    if (region == none<Region>) region = to_id<Region>(regions_++);
    left_.add(region);
  }
}

Region Plan::region_at(const Place& place) const {
  const Dart dart = strips_.empty() ? none<Dart> : dart_above(place);
  return dart == none<Dart> ? Region::outside : left_[dart];
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
