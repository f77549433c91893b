// SPDX-License-Identifier: GPL-3.0-or-later
#include "curved/Chart.h"

#include "curved/walks.h"
#include "fitting/guess_surface.h"
#include "support/Disjoint_sets.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Rays start so far along a piece, where no symmetry of a part puts a vertex ahead of them.
constexpr double ray_start = 0.381966;

}  // namespace

Chart::Chart(const Network& network, Surface surface, const std::vector<Edge>& edges)
    : network_(network), periods_{surface.period(0), surface.period(1)}, walks_(2), kinds_(2) {
  if (surface.kind == Surface::Kind::sphere) {
    std::vector<Path> paths;
    paths.reserve(edges.size());
    for (const Edge edge : edges) paths.push_back(network.path(edge));
    surface = with_clear_poles(surface, paths, pole_reach(network));
  }
  surface_ = std::make_shared<Surface>(std::move(surface));
  Walks walks = find_walks(network, *surface_, edges);
  if (walks.closed.empty()) return;
  for (std::vector<Dart>& darts : walks.closed) add_walk(std::move(darts));
  index_pieces();
  nest_walks(walks.loose);
}

void Chart::add_walk(std::vector<Dart> darts) {
  const auto walk = to_id<Walk>(walks_.size());
  std::vector<std::vector<Uv>> traces;
  for (const Dart dart : darts) {
    const Path& path = network_.path(edge_of(dart));
    std::vector<double> samples =
        path.is_line() && !surface_->is_plane() ? std::vector{0.0, 0.5, 1.0} : path.samples();
    Places places;
    for (const double t : samples) places.push_back(network_.at(forward(edge_of(dart)), t));
    std::vector<Uv>& trace = traces.emplace_back(surface_->trace(places, pole_reach(network_)));
    if (!is_forward(dart)) {
      std::reverse(trace.begin(), trace.end());
      std::reverse(samples.begin(), samples.end());
    }
    for (std::size_t i = 1; i < trace.size(); ++i)
      pieces_.push_back({{trace[i - 1], trace[i]}, walk, dart, {samples[i - 1], samples[i]}});
  }
  Uv way{};
  double area = 0;
  for (std::size_t i = 0; i < darts.size(); ++i) {
    const Uv end = traces[i].back();
    Uv next = end;
    if (const auto pole = surface_->pole_at(network_.at(darts[i], 1), pole_reach(network_))) {
      next[0] += surface_->turn_at_pole(end[1] == surface_->pole(0) ? 0 : 1, end[0],
                                        traces[(i + 1) % darts.size()][0][0]);
      pieces_.push_back({{end, next}, walk, none<Dart>, {}});
    }
    traces[i].push_back(next);
    for (std::size_t j = 1; j < traces[i].size(); ++j) {
      const Uv step{traces[i][j][0] - traces[i][j - 1][0], traces[i][j][1] - traces[i][j - 1][1]};
      area += way[0] * step[1] - way[1] * step[0];
      way = {way[0] + step[0], way[1] + step[1]};
    }
  }
  walks_.add(std::move(darts));
  const auto wraps = [&](std::size_t k) {
    return periods_[k] > 0 && std::abs(way[k]) > periods_[k] / 2;
  };
  kinds_.add(wraps(0) || wraps(1) ? Walk_kind::round
             : area > 0           ? Walk_kind::outer
                                  : Walk_kind::hole);
}

std::size_t Chart::strip_of(double u) const {
  const double strip = std::floor((u - first_u_) / strip_width_);
  const auto count = static_cast<double>(strips_.size());
  const double own = periods_[0] > 0 ? strip - count * std::floor(strip / count) : strip;
  return own > 0 ? static_cast<std::size_t>(std::min(own, count - 1)) : 0;
}

void Chart::index_pieces() {
  constexpr std::size_t most_strips = 1024;
  strips_.resize(std::min(pieces_.size() / 16 + 1, most_strips));
  double last_u = -Box::infinity;
  first_u_ = Box::infinity;
  for (const Piece& piece : pieces_) {
    first_u_ = std::min(first_u_, piece.ends[0][0]);
    last_u = std::max(last_u, piece.ends[0][0]);
  }
  strip_width_ = (periods_[0] > 0 ? periods_[0] : last_u - first_u_ + margin::least_length) /
                 static_cast<double>(strips_.size());
  for (std::size_t i = 0; i < pieces_.size(); ++i) {
    const auto [low, high] = std::minmax(pieces_[i].ends[0][0], pieces_[i].ends[1][0]);
    const double span =
        std::floor((high - first_u_) / strip_width_) - std::floor((low - first_u_) / strip_width_);
    const std::size_t count = span < static_cast<double>(strips_.size())
                                  ? static_cast<std::size_t>(span) + 1
                                  : strips_.size();
    for (std::size_t j = 0; j < count; ++j)
      strips_[(strip_of(low) + j) % strips_.size()].push_back(i);
  }
}

// The parameter along `direction` at which the edge itself has the other one, by false position.
double Chart::true_height(const Piece& piece, std::size_t direction, double across) const {
  const std::size_t k = 1 - direction;
  std::array<Uv, 2> ends = piece.ends;
  std::array<double, 2> parameters = piece.parameters;
  const auto share = [&] {
    return ends[0][k] == ends[1][k] ? 0 : (across - ends[0][k]) / (ends[1][k] - ends[0][k]);
  };
  for (int round = 0; round < 6; ++round) {
    const double t = parameters[0] + (parameters[1] - parameters[0]) * (round == 2 ? 0.5 : share());
    Uv uv = surface_->foot_of(network_.path(edge_of(piece.dart)).at(t)).uv;
    for (std::size_t j = 0; j < 2; ++j)
      uv[j] = ends[0][j] + surface_->difference(j, ends[0][j], uv[j]);
    const std::size_t side = (uv[k] < across) == (ends[0][k] < ends[1][k]) ? 0 : 1;
    ends[side] = uv;
    parameters[side] = t;
  }
  return ends[0][direction] + (ends[1][direction] - ends[0][direction]) * share();
}

// Into the region of the piece, if that is on this side of it.
std::optional<Chart::Ray> Chart::ray_from(const Piece& piece, std::size_t direction,
                                          double sense) const {
  const double run = piece.ends[1][1 - direction] - piece.ends[0][1 - direction];
  const double rise = piece.ends[1][direction] - piece.ends[0][direction];
  if (run * sense * (direction == 1 ? 1 : -1) <= 0) return std::nullopt;
  const Uv straight{piece.ends[0][0] + (piece.ends[1][0] - piece.ends[0][0]) * ray_start,
                    piece.ends[0][1] + (piece.ends[1][1] - piece.ends[0][1]) * ray_start};
  // A piece that runs along the ray has no side that rounding could not change.
  Uv aside = straight;
  aside[1 - direction] += run / 2;
  Uv ahead = straight;
  ahead[direction] += rise / 2;
  const double width = length(surface_->at(aside) - surface_->at(straight));
  if (piece.dart != none<Dart> &&
      width <=
          std::min(2 * network_.slack.round, length(surface_->at(ahead) - surface_->at(straight))))
    return std::nullopt;
  Ray ray{straight, direction, sense, &piece};
  if (piece.dart != none<Dart>)
    ray.from[direction] = true_height(piece, direction, straight[1 - direction]);
  return ray;
}

// Only a piece whose region is towards the ray's start can be the first that it meets.
std::optional<Chart::Hit> Chart::shoot(const Ray& ray) const {
  const std::size_t d = ray.direction;
  const std::size_t k = 1 - d;
  std::optional<Hit> best;
  const auto test = [&](const Piece& piece) {
    const auto& [a, b] = piece.ends;
    if ((b[k] - a[k]) * ray.sense * (d == 1 ? 1 : -1) >= 0) return;
    const auto [low, high] = std::minmax(a[k], b[k]);
    const double across =
        periods_[k] > 0 ? ray.from[k] - periods_[k] * std::floor((ray.from[k] - low) / periods_[k])
                        : ray.from[k];
    if (across < low || across >= high) return;
    const auto ahead = [&](double height, double least) {
      const double way = (height - ray.from[d]) * ray.sense;
      return periods_[d] > 0 ? way - periods_[d] * std::floor((way - least) / periods_[d]) : way;
    };
    const bool is_straight = piece.dart == none<Dart> ||
                             (surface_->is_plane() && network_.path(edge_of(piece.dart)).is_line());
    const double error =
        is_straight ? 0 : std::abs(b[d] - a[d]) + (surface_->is_plane() ? (high - low) / 4 : 0);
    const bool is_source = ray.source != nullptr && piece.dart == reverse(ray.source->dart) &&
                           piece.parameters[0] == ray.source->parameters[1];
    double distance = is_source
                          ? periods_[d]
                          : ahead(a[d] + (b[d] - a[d]) * (across - a[k]) / (b[k] - a[k]), -error);
    if (!is_source && error > 0 && distance > -error &&
        (!best || distance < best->distance + error))
      distance = ahead(true_height(piece, d, across), 0);
    if (distance > 0 && (!best || distance < best->distance)) best = {distance, piece.walk};
  };
  if (d == 0) {
    std::for_each(pieces_.begin(), pieces_.end(), test);
  } else {
    for (const std::size_t i : strips_[strip_of(ray.from[0])]) test(pieces_[i]);
  }
  return best;
}

// Where a walk has its region outside it, a ray from its farthest side mostly meets another walk of
// that region, and one from some side must.
std::optional<Chart::Walk> Chart::walk_beyond(Span<const Piece> pieces, std::size_t direction,
                                              double sense) const {
  const Walk walk = pieces[0].walk;
  std::vector<std::pair<double, const Piece*>> heights;
  for (const Piece& piece : pieces)
    heights.emplace_back(-sense * (piece.ends[0][direction] + piece.ends[1][direction]), &piece);
  std::sort(heights.begin(), heights.end());
  for (const auto& [height, piece] : heights) {
    const std::optional<Ray> ray = ray_from(*piece, direction, sense);
    if (!ray) continue;
    const std::optional<Hit> hit = shoot(*ray);
    if (!hit && periods_[direction] == 0) return to_id<Walk>(sense > 0 ? 1 : 0);
    if (hit && hit->walk != walk) return hit->walk;
    if (kinds_[walk] == Walk_kind::outer) break;
  }
  return std::nullopt;
}

void Chart::nest_walks(const std::vector<Edge>& loose) {
  Disjoint_sets<Walk> together(walks_.size());
  for_each_run(
      pieces_, [](const Piece& a, const Piece& b) { return a.walk == b.walk; },
      [&](Span<Piece> pieces) {
        const auto join = [&](std::size_t direction, double sense) {
          if (const std::optional<Walk> other = walk_beyond(pieces, direction, sense))
            together.unite(pieces[0].walk, *other);
        };
        join(1, 1);
        if (!surface_->is_plane()) join(1, -1);
        if (periods_[1] > 0) join(0, 1);
      });

  // A region at an end of the surface is unbounded, or has an apex that no edge shows.
  const bool is_sphere = surface_->kind == Surface::Kind::sphere;
  region_of_.resize(walks_.size());
  for (const Walk walk : walks_.ids()) {
    const Walk first = together.find(walk);
    if (walks_[walk].empty() || (number(first) < 2 && !is_sphere)) continue;
    if (!region_of_[first]) {
      region_of_[first] = regions_.size();
      regions_.emplace_back();
    }
    Region& region = regions_[*(region_of_[walk] = region_of_[first])];
    region.lacks_seam =
        is_sphere ? !region.loops.empty() : region.lacks_seam || kinds_[walk] == Walk_kind::round;
    split_at_bridges(walks_[walk], region.loops, region.within);
  }
  region_of_[Walk{1}] = region_of_[together.find(Walk{1})];
  for (const Edge edge : loose) {
    if (const std::optional<std::size_t> region = region_at(network_.path(edge).at(ray_start)))
      regions_[*region].within.push_back(edge);
  }
}

std::optional<std::size_t> Chart::region_at(const Place& place) const {
  const Uv uv = surface_->foot_of(place).uv;
  std::optional<Hit> hit = shoot({uv, 1, 1});
  if (!hit && periods_[1] > 0) hit = shoot({uv, 0, 1});
  return region_of_[hit ? hit->walk : Walk{1}];
}

std::vector<std::array<Uv, 2>> Chart::chords_of(std::size_t region) const {
  constexpr std::size_t wanted = 8;
  std::vector<const Piece*> own;
  for (const Piece& piece : pieces_) {
    if (region_of_[piece.walk] == region) own.push_back(&piece);
  }
  std::vector<std::array<Uv, 2>> chords;
  for (std::size_t i = 0; i < own.size(); i += own.size() / wanted + 1) {
    for (const double sense : {1, -1}) {
      const std::optional<Ray> ray = ray_from(*own[i], 1, sense);
      if (!ray) continue;
      const std::optional<Hit> hit = shoot(*ray);
      const double end =
          hit ? ray->from[1] + sense * hit->distance
              : surface_->pole(sense > 0 ? 1 : 0).value_or(ray->from[1] + periods_[1]);
      chords.push_back({ray->from, Uv{ray->from[0], end}});
    }
  }
  std::stable_sort(chords.begin(), chords.end(), [](const auto& a, const auto& b) {
    return std::abs(a[1][1] - a[0][1]) > std::abs(b[1][1] - b[0][1]);
  });
  return chords;
}

}  // namespace CGAL::Solid_reconstruction::internal
