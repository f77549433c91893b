// SPDX-License-Identifier: GPL-3.0-or-later
#include "curved/free_form.h"

#include "curved/chains.h"
#include "fitting/height_field.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Darts that follow one another, with a parameter from 0 to 1 along their length.
class Rail {
public:
  Rail(const Network& network, Dart_cycle darts, const Place& start)
      : network_(&network), darts_(std::move(darts)), start_(start) {
    constexpr std::size_t steps = 32;
    for (std::size_t i = 0; i < darts_.size() * steps; ++i) {
      const Dart dart = darts_[i / steps];
      lengths_.push_back(lengths_.back() + length(network.at(dart, ratio(i % steps + 1, steps)) -
                                                  network.at(dart, ratio(i % steps, steps))));
    }
    for (std::size_t i = 0; i < lengths_.size(); ++i) positions_.push_back(ratio(i, steps));
  }

  double extent() const { return lengths_.back(); }
  bool is_point() const { return darts_.empty(); }
  bool is_plain() const {
    return darts_.size() <= 1 &&
           (is_point() || network_->path(edge_of(darts_[0])).kind() <= Path::Kind::circle);
  }

  Place at(double share) const {
    if (is_point()) return start_;
    const double way = std::clamp(share, 0.0, 1.0) * extent();
    const auto i = static_cast<std::size_t>(
        std::lower_bound(lengths_.begin() + 1, lengths_.end() - 1, way) - lengths_.begin());
    const double position = positions_[i - 1] + (positions_[i] - positions_[i - 1]) *
                                                    (way - lengths_[i - 1]) /
                                                    (lengths_[i] - lengths_[i - 1]);
    const double whole = std::min(std::floor(position), static_cast<double>(darts_.size() - 1));
    return network_->at(darts_[static_cast<std::size_t>(whole)], std::min(position - whole, 1.0));
  }

private:
  const Network* network_;
  Dart_cycle darts_;
  Place start_;
  std::vector<double> lengths_{0}, positions_;
};

// In the order of the cycle: the first section, a rail, the last section, and the other rail.
using Sides = std::vector<Rail>;

Patch swept(const Sides& sides, std::size_t sections) {
  const std::size_t across_count =
      sides[0].is_plain() && sides[2].is_plain() ? 9 : sections / 2 + 1;
  const auto from = [&](double v) { return sides[3].at(1 - v); };
  const auto to = [&](double v) { return sides[1].at(v); };
  // The chord of a section, and two vectors as long that are square to it.
  const auto frame = [&](double v) {
    const Place chord = to(v) - from(v);
    const double step = margin::like_angles;
    const Place along = unit(from(v + step) - from(v - step)) + unit(to(v + step) - to(v - step));
    const Place up = cross(chord, along);
    if (!(length(up) > 0)) return std::array<Place, 3>{};
    return std::array{chord, unit(up) * length(chord), cross(unit(up), chord)};
  };
  const auto shape = [&](std::size_t end, double u) {
    if (sides[2 * end].is_point()) end = 1 - end;
    const auto v = static_cast<double>(end);
    const Place offset = sides[2 * end].at(end == 0 ? u : 1 - u) - between(from(v), to(v), u);
    const auto [x, y, z] = frame(v);
    return dot(x, x) > 0 ? Place{{dot(offset, x), dot(offset, y), dot(offset, z)}} * (1 / dot(x, x))
                         : Place{};
  };
  std::vector<std::array<Place, 2>> shapes;
  for (std::size_t i = 0; i < across_count; ++i)
    shapes.push_back({shape(0, ratio(i, across_count - 1)), shape(1, ratio(i, across_count - 1))});
  std::vector<Places> rows(across_count);
  for (std::size_t j = 0; j < sections; ++j) {
    const double v = ratio(j, sections - 1);
    const auto [x, y, z] = frame(v);
    for (std::size_t i = 0; i < across_count; ++i) {
      const Place own = between(shapes[i][0], shapes[i][1], v);
      rows[i].push_back(between(from(v), to(v), ratio(i, across_count - 1)) + x * own.at[0] +
                        y * own.at[1] + z * own.at[2]);
    }
  }
  return Patch::through(rows);
}

class Filler {
public:
  Filler(const Network& network, const Dart_cycle& cycle) : network_(network), cycle_(cycle) {
    for (std::size_t i = 0; i < cycle.size(); ++i) {
      const bool is_at_seam = is_seam(i) || is_seam(i + cycle.size() - 1);
      const double turn = is_at_seam ? full_turn
                                     : angle_between(network.tangent(dart(i + cycle.size() - 1), 1),
                                                     network.tangent(dart(i), 0));
      has_seam_ = has_seam_ || is_at_seam;
      if (turn > margin::patch_corner && !(is_seam(i) && is_seam(i + cycle.size() - 1)))
        corners_.emplace_back(-turn, i);
    }
    std::sort(corners_.begin(), corners_.end());
  }

  std::optional<Patch> run() const {
    const bool is_simple = corners_.size() >= 2 && corners_.size() <= 4;
    std::optional<Patch> patch = is_simple || has_seam_ ? sweep() : std::nullopt;
    if (!patch && !has_seam_) patch = as_height_field();
    return patch || is_simple ? patch : sweep();
  }

private:
  Dart dart(std::size_t i) const { return cycle_[i % cycle_.size()]; }
  bool is_seam(std::size_t i) const {
    return std::find(cycle_.begin(), cycle_.end(), reverse(dart(i))) != cycle_.end();
  }

  // Between the sharpest corners. A missing side is a point at the sharpest.
  Sides sides() const {
    std::vector<std::size_t> stops;
    for (std::size_t i = 0; i < std::min<std::size_t>(corners_.size(), 4); ++i)
      stops.push_back(corners_[i].second);
    for (std::size_t i = 0; stops.size() < 4; ++i) stops.push_back(corners_[i].second);
    std::sort(stops.begin(), stops.end());
    stops.push_back(stops[0] + cycle_.size());
    Sides all;
    for (std::size_t side = 0; side < 4; ++side) {
      Dart_cycle darts;
      for (std::size_t i = stops[side]; i < stops[side + 1]; ++i) darts.push_back(dart(i));
      all.emplace_back(network_, std::move(darts), network_.at(dart(stops[side]), 0));
    }
    const auto rank = [&](std::size_t side) {
      const Rail& a = all[side];
      const Rail& b = all[side + 2];
      return std::tuple(!(a.is_point() || b.is_point() || is_seam(stops[side])),
                        !(a.is_plain() && b.is_plain()), a.extent() + b.extent());
    };
    if (rank(1) < rank(0)) std::rotate(all.begin(), all.begin() + 1, all.end());
    return all;
  }

  // A patch that is folded has normals that turn round between neighbours.
  static bool is_folded(const Patch& patch) {
    constexpr std::size_t count = 12;
    const auto normal_at = [&](std::size_t i, std::size_t j) {
      const auto [a, b] = patch.velocities(
          {(static_cast<double>(i) + 0.5) / count, (static_cast<double>(j) + 0.5) / (2 * count)});
      return cross(a, b);
    };
    for (std::size_t i = 0; i < count; ++i) {
      for (std::size_t j = 0; j < 2 * count; ++j) {
        const Place here = normal_at(i, j);
        if ((i > 0 && !(dot(here, normal_at(i - 1, j)) > 0)) ||
            (j > 0 && !(dot(here, normal_at(i, j - 1)) > 0)))
          return true;
      }
    }
    return false;
  }

  std::optional<Patch> sweep() const {
    constexpr std::size_t most_sections = 129;
    if (corners_.size() < 2) return std::nullopt;
    const Sides all = sides();
    for (std::size_t sections = 17;; sections = 2 * sections - 1) {
      Patch patch = swept(all, sections);
      double error = 0;
      for (std::size_t j = 1; j < sections; ++j) {
        const double v = (static_cast<double>(j) - 0.5) / static_cast<double>(sections - 1);
        for (const auto& [u, place] :
             {std::pair(0.0, all[3].at(1 - v)), std::pair(1.0, all[1].at(v))})
          error = std::max(error, length(patch.at(patch.foot_of(place, Uv{u, v})) - place));
      }
      if (error <= 4 * network_.slack.round || sections == most_sections)
        return is_folded(patch) ? std::nullopt : std::optional(std::move(patch));
    }
  }

  std::optional<Patch> as_height_field() const {
    constexpr double wanted = 120;
    const Rail whole(network_, cycle_, {});
    Places places;
    for (const Dart own : cycle_) {
      const Rail side(network_, {own}, {});
      const auto count =
          static_cast<std::size_t>(std::ceil(wanted * side.extent() / whole.extent()));
      for (std::size_t i = 0; i < count; ++i) places.push_back(side.at(ratio(i, count)));
    }
    Place area{};
    for (std::size_t i = 2; i < places.size(); ++i)
      area = area + normal(places[0], places[i - 1], places[i]);
    for (std::size_t i = 0; i < places.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        if (!(length(cross(unit(places[i] - places[j]), unit(area))) > margin::steepest_field))
          return std::nullopt;
      }
    }
    return height_field(places, unit(area));
  }

  const Network& network_;
  const Dart_cycle& cycle_;
  std::vector<std::pair<double, std::size_t>> corners_;  // The sharpest first, by where they are.
  bool has_seam_ = false;
};

}  // namespace

bool may_be_free_form(const Network& network, const Dart_cycle& cycle) {
  constexpr std::size_t most_sides = 64;
  const auto is_line = [&](Dart dart) { return network.path(edge_of(dart)).is_line(); };
  const auto is_spline = [&](Dart dart) {
    return network.path(edge_of(dart)).kind() > Path::Kind::circle;
  };
  const auto is_open = [&](Dart dart) {
    const Vertex v = network.source(dart);
    return network.degree(v) < 3 && !is_smooth_joint(network, v) &&
           std::none_of(network.darts_from[v].begin(), network.darts_from[v].end(), is_spline);
  };
  return cycle.size() <= (std::all_of(cycle.begin(), cycle.end(), is_line) ? 4 : most_sides) &&
         std::count_if(cycle.begin(), cycle.end(), is_open) <=
             (std::any_of(cycle.begin(), cycle.end(), is_spline) ? 1 : 0);
}

std::optional<Patch> fill(const Network& network, const Dart_cycle& cycle) {
  return Filler(network, cycle).run();
}

}  // namespace CGAL::Solid_reconstruction::internal
