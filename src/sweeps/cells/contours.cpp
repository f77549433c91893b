// SPDX-License-Identifier: GPL-3.0-or-later
// Marching squares.
#include "sweeps/cells/contours.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

constexpr std::size_t grid_steps = 6;
constexpr std::size_t grid_nodes = grid_steps + 1;

Uv mixed(const Uv& a, const Uv& b, double share) {
  return {a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share};
}

// Its own parameters run from 0 to 1.
struct Field {
  Place at(const Uv& own) const {
    return surface.at(
        {mixed(corners[0], corners[1], own[0])[0], mixed(corners[0], corners[1], own[1])[1]});
  }
  double value(const Uv& own) const { return distance(at(own)); }

  // The zero that is nearest along a line, if one is within a step.
  Uv settled(const Uv& own, const Uv& step) const {
    const auto moved = [&](double t) {
      return Uv{std::clamp(own[0] + step[0] * t, 0.0, 1.0),
                std::clamp(own[1] + step[1] * t, 0.0, 1.0)};
    };
    const auto along = [&](double t) { return value(moved(t)); };
    const double here = along(0);
    for (const double reach : {0.125, -0.125, 0.5, -0.5, 2.0, -2.0}) {
      if (std::abs(here) <= precision) break;
      if (const double there = along(reach); here * there <= 0)
        return moved(root_of(along, 0, here, reach, there, precision));
    }
    return own;
  }

  Surface surface;
  std::array<Uv, 2> corners;
  std::function<double(const Place&)> distance;
  double precision;
};

Uv node(std::size_t index) {
  return {ratio(index % grid_nodes, grid_steps), ratio(index / grid_nodes, grid_steps)};
}

// To the squares that are near the box. Returns whether there are any.
bool narrow(Field& field, const Box& box) {
  std::array<Place, grid_nodes * grid_nodes> places{};
  for (std::size_t i = 0; i < places.size(); ++i) places[i] = field.at(node(i));
  std::array<Uv, 2> range{{{1, 1}, {0, 0}}};
  for (std::size_t i = 0; i + grid_nodes < places.size(); ++i) {
    if (i % grid_nodes == grid_steps) continue;
    Box own;
    for (const std::size_t corner : {i, i + 1, i + grid_nodes, i + grid_nodes + 1})
      own.add(places[corner]);
    if (!own.widened(diagonal(own) / 16).overlaps(box)) continue;
    for (std::size_t k = 0; k < 2; ++k) {
      range[0][k] = std::min(range[0][k], node(i)[k]);
      range[1][k] = std::max(range[1][k], node(i + grid_nodes + 1)[k]);
    }
  }
  const std::array<Uv, 2> whole = field.corners;
  for (std::size_t end = 0; end < 2; ++end) {
    for (std::size_t k = 0; k < 2; ++k)
      field.corners[end][k] = mixed(whole[0], whole[1], range[end][k])[k];
  }
  return range[0][0] < range[1][0];
}

Track track_through(const std::shared_ptr<const Field>& field, std::vector<Uv> stops,
                    double slack) {
  std::vector<double> ways{0};
  Places places{field->at(stops[0])};
  for (std::size_t i = 1; i < stops.size(); ++i) {
    places.push_back(field->at(stops[i]));
    ways.push_back(ways.back() + length(places[i] - places[i - 1]) + margin::root * slack);
  }
  const auto at = [field, stops, ways](double t) {
    const auto i = static_cast<std::size_t>(
        std::upper_bound(ways.begin() + 1, ways.end() - 1, t * ways.back()) - ways.begin());
    const Uv& a = stops[i - 1];
    const Uv& b = stops[i];
    const Uv straight = mixed(a, b, (t * ways.back() - ways[i - 1]) / (ways[i] - ways[i - 1]));
    return field->at(t == 0 || t == 1 ? straight
                                      : field->settled(straight, {a[1] - b[1], b[0] - a[0]}));
  };
  const auto is_on_chord = [&](double t) {
    return distance_to_segment(places.front(), places.back(), at(t)) <= slack / 8;
  };
  return is_on_chord(0.25) && is_on_chord(0.5) && is_on_chord(0.75)
             ? Track(places.front(), places.back())
             : Track(at, 8);
}

class Contour_grid {
public:
  // A node on the border that is all but 0 sides with its inner neighbour, so that no contour runs
  // along the border.
  Contour_grid(const Field& field, double slack) : field_(field), slack_(slack) {
    for (std::size_t i = 0; i < values_.size(); ++i) values_[i] = field.value(node(i));
    for (std::size_t i = 0; i < values_.size(); ++i) {
      const std::size_t inner =
          std::clamp<std::size_t>(i % grid_nodes, 1, grid_steps - 1) +
          grid_nodes * std::clamp<std::size_t>(i / grid_nodes, 1, grid_steps - 1);
      is_positive_[i] =
          values_[std::abs(values_[i]) <= slack && lies_along_border(i) ? inner : i] > 0;
    }
  }

  std::vector<std::vector<Uv>> contours() {
    const auto [least, most] = std::minmax_element(values_.begin(), values_.end());
    if (*least >= -slack_ || *most <= slack_) return {};
    for (std::size_t i = 0; i + grid_nodes < values_.size(); ++i) {
      if (i % grid_nodes != grid_steps) link_square(i);
    }
    std::vector<std::vector<Uv>> all;
    for (const std::size_t degree : {1U, 2U}) {
      for (std::size_t first = 0; first < links_.size(); ++first) {
        if (links_[first].size() != degree) continue;
        std::vector<Uv>& stops = all.emplace_back(1, crossing(first));
        for (std::size_t side = first; !links_[side].empty();) {
          const std::size_t next = links_[side].back();
          links_[side].pop_back();
          links_[next].erase(std::find(links_[next].begin(), links_[next].end(), side));
          stops.push_back(crossing(side = next));
        }
      }
    }
    return all;
  }

private:
  bool lies_along_border(std::size_t i) const {
    const auto is_zero = [&](std::size_t first, std::size_t step) {
      for (std::size_t k = 0; k < grid_nodes; ++k) {
        if (std::abs(values_[first + k * step]) > slack_) return false;
      }
      return true;
    };
    return (i % grid_nodes % grid_steps == 0 && is_zero(i % grid_nodes, grid_nodes)) ||
           (i / grid_nodes % grid_steps == 0 && is_zero(i - i % grid_nodes, 1));
  }

  // The sides of the squares are numbered 2i, from node i along u, and 2i + 1, along v.
  static std::array<std::size_t, 2> ends_of(std::size_t side) {
    return {side / 2, side / 2 + (side % 2 == 0 ? 1 : grid_nodes)};
  }

  void link_square(std::size_t i) {
    std::vector<std::size_t> crossed;
    for (const std::size_t side : {2 * i, 2 * i + 3, 2 * (i + grid_nodes), 2 * i + 1}) {
      if (is_positive_[ends_of(side)[0]] != is_positive_[ends_of(side)[1]]) crossed.push_back(side);
    }
    if (crossed.size() == 4 &&
        (field_.value(mixed(node(i), node(i + grid_nodes + 1), 0.5)) > 0) != is_positive_[i])
      std::swap(crossed[1], crossed[3]);
    for (std::size_t k = 0; k < crossed.size(); ++k) links_[crossed[k]].push_back(crossed[k ^ 1U]);
  }

  Uv crossing(std::size_t side) const {
    const std::size_t a = ends_of(side)[0];
    const std::size_t b = ends_of(side)[1];
    const auto along = [&](double t) { return field_.value(mixed(node(a), node(b), t)); };
    if (!lies_along_border(a) && !lies_along_border(b) && values_[a] * values_[b] < 0)
      return mixed(node(a), node(b),
                   root_of(along, 0, values_[a], 1, values_[b], field_.precision));
    // On a border that is all 0, the contour ends where the next row has it.
    const auto inward = [](const Uv& own) {
      return Uv{std::clamp(own[0], margin::like_angles, 1 - margin::like_angles),
                std::clamp(own[1], margin::like_angles, 1 - margin::like_angles)};
    };
    const auto beside = [&](double t) { return field_.value(inward(mixed(node(a), node(b), t))); };
    if (beside(0) * beside(1) < 0)
      return mixed(node(a), node(b),
                   root_of(beside, 0, beside(0), 1, beside(1), margin::root * field_.precision));
    return node(std::abs(values_[a]) < std::abs(values_[b]) ? a : b);
  }

  const Field& field_;
  double slack_;
  std::array<double, grid_nodes * grid_nodes> values_{};
  std::array<bool, grid_nodes * grid_nodes> is_positive_{};
  std::array<std::vector<std::size_t>, 2 * grid_nodes * grid_nodes> links_;
};

}  // namespace

void add_contours(const Surface& surface, std::array<Uv, 2> corners, const Box& box, double slack,
                  const std::function<double(const Place&)>& distance, std::vector<Track>& tracks) {
  Field field{surface, corners, distance, margin::root * slack};
  const Box wide = box.widened(4 * slack);
  if (!narrow(field, wide)) return;
  const auto is_much_less = [&](std::size_t k) {
    return 2 * (field.corners[1][k] - field.corners[0][k]) < corners[1][k] - corners[0][k];
  };
  // A wall that is flat and level has a box of no width, and is found on any grid.
  const Place extent = box.high - box.low;
  if (std::min({extent.at[0], extent.at[1], extent.at[2]}) > slack &&
      (is_much_less(0) || is_much_less(1)) && !narrow(field, wide))
    return;
  for (std::vector<Uv>& stops : Contour_grid(field, slack).contours())
    tracks.push_back(track_through(std::make_shared<Field>(field), std::move(stops), slack));
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
