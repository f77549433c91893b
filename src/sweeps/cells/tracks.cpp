// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/cells/tracks.h"

#include "sweeps/cells/contours.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

constexpr double quarter_turn = half_turn / 2;

// In the order of its own parameter.
Stroke within(const Stroke& stroke, Axis along, double low, double high) {
  const bool rises = stroke.chord()[along] > 0;
  return stroke.piece(stroke.where(along, rises ? low : high),
                      stroke.where(along, rises ? high : low));
}

std::optional<Track> line_within(const Place& place, const Place& direction, const Box& box) {
  std::array range{-Box::infinity, Box::infinity};
  for (const Axis axis : axes) {
    if (std::abs(direction[axis]) <= margin::long_computation) continue;
    const auto [low, high] = std::minmax({(box.low[axis] - place[axis]) / direction[axis],
                                          (box.high[axis] - place[axis]) / direction[axis]});
    range = {std::max(range[0], low), std::min(range[1], high)};
  }
  if (!(range[0] < range[1])) return std::nullopt;
  return Track(place + direction * range[0], place + direction * range[1]);
}

Box common_part(const Box& a, const Box& b) {
  Box box;
  for (const Axis axis : axes) {
    box.low[axis] = std::max(a.low[axis], b.low[axis]);
    box.high[axis] = std::min(a.high[axis], b.high[axis]);
  }
  return box;
}

std::vector<Track> on_quarters(const Zone& zone, const Box& box, double slack,
                               const std::function<double(const Place&)>& distance) {
  std::vector<Track> tracks;
  // The rims of a slanting cylinder are not where any two strokes meet.
  const double whole = zone.heights[1] - zone.heights[0];
  const double spare = zone.is_core ? whole / 64 : 0;
  // On a long one, a single grid would miss small loops.
  const auto count = static_cast<std::size_t>(
                         zone.is_core ? std::min(whole / (4 * zone.divider.radius), 8.0) : 0) +
                     1;
  const auto height = [&](std::size_t k) {
    return k == 0       ? zone.heights[0] - spare
           : k == count ? zone.heights[1] + spare
                        : zone.heights[0] + whole * (ratio(k, count) +
                                                     ratio(1, 8 * count) * margin::generic_share);
  };
  for (unsigned i = 0; i < 4; ++i) {
    for (std::size_t k = 0; k < count && (zone.quarters >> i & 1U) != 0; ++k)
      add_contours(zone.divider,
                   {{{i * quarter_turn, height(k)}, {(i + 1) * quarter_turn, height(k + 1)}}}, box,
                   slack, distance, tracks);
  }
  return tracks;
}

}  // namespace

std::optional<Track> meeting_of(const Stroke& a, const Stroke& b) {
  const Axis shared = third(a.axis(), b.axis());
  if (b.level_axis() == shared) return a.level_axis() == shared ? std::nullopt : meeting_of(b, a);
  const double slack = std::max(a.slack(), b.slack());
  const Box other = b.box();
  if (a.level_axis() == shared) {
    const double level = a.ends()[0][shared];
    if (level <= other.low[shared] + b.slack() || level >= other.high[shared] - b.slack())
      return std::nullopt;
    const Place foot = b.where(shared, level);
    return Track(with(foot, b.axis(), a.ends()[0][b.axis()]),
                 with(foot, b.axis(), a.ends()[1][b.axis()]));
  }
  const Box common = common_part(a.box(), other);
  double low = common.low[shared];
  double high = common.high[shared];
  if (high - low <= slack) return std::nullopt;
  if (a.is_line() && !b.is_line()) return meeting_of(b, a);
  // Where a curve turns back, a small step across is a long way along. So it keeps such an end.
  const auto trimmed = [&](const Stroke& stroke) {
    const Box box = stroke.box();
    return within(stroke, shared, low - box.low[shared] <= slack ? box.low[shared] : low,
                  box.high[shared] - high <= slack ? box.high[shared] : high);
  };
  const Stroke first = trimmed(a);
  const Stroke second = trimmed(b);
  const bool agree = first.chord()[shared] * second.chord()[shared] > 0;
  const auto at = [first, second, shared, agree](double t) {
    const Place place = first.at(second.is_line() ? t : t * t * (3 - 2 * t));
    const double share = (place[shared] - first.ends()[0][shared]) / first.chord()[shared];
    const double value =
        second.ends()[0][shared] + (agree ? share : 1 - share) * second.chord()[shared];
    return with(place, first.axis(), second.where(shared, value)[first.axis()]);
  };
  return a.is_line() ? Track(at(0), at(1)) : Track(at, b.is_line() ? 6 : 12);
}

std::vector<Track> meetings_of(const Stroke& wall, const Zone& zone) {
  const double slack = std::max(wall.slack(), zone.slack);
  if (!zone.divider.is_plane())
    return on_quarters(zone, wall.box(), slack,
                       [wall](const Place& place) { return wall.distance(place); });
  const Axis axis = wall.axis();
  const auto at = [wall, axis, origin = zone.divider.origin, normal = zone.divider.axis](double t) {
    const Place place = wall.at(t);
    return with(place, axis, dot(origin - place, normal) / normal[axis]);
  };
  if (!wall.is_line()) return {Track(at)};
  const std::optional<Track> line =
      line_within(at(0), unit(at(1) - at(0)), common_part(zone.box, wall.box()).widened(4 * slack));
  return line ? std::vector{*line} : std::vector<Track>();
}

std::vector<Track> meetings_of(const Zone& a, const Zone& b) {
  const double slack = std::max(a.slack, b.slack);
  if (a.divider.is_plane() && !b.divider.is_plane()) return meetings_of(b, a);
  if (!a.divider.is_plane())
    return on_quarters(a, b.box, slack,
                       [other = b.divider](const Place& place) { return other.distance(place); });
  const Place along = cross(a.divider.axis, b.divider.axis);
  if (length(along) <= margin::like_angles) return {};
  const Place way = cross(along, a.divider.axis);
  const Place place =
      a.divider.origin - way * (b.divider.distance(a.divider.origin) / dot(way, b.divider.axis));
  const std::optional<Track> line =
      line_within(place, unit(along), common_part(a.box, b.box).widened(4 * slack));
  return line ? std::vector{*line} : std::vector<Track>();
}

std::vector<Track> meridians_of(const Zone& zone) {
  std::vector<Track> tracks;
  for (unsigned i = 0; i < 4; ++i) {
    if ((zone.quarters & (1U << i | 1U << (i + 3) % 4)) == 0) continue;
    const auto at = [surface = zone.divider, u = i * quarter_turn,
                     heights = zone.heights](double t) {
      return surface.at({u, heights[0] + (heights[1] - heights[0]) * t});
    };
    tracks.push_back(zone.divider.is_ruled() ? Track(at(0), at(1)) : Track(at));
  }
  return tracks;
}

bool is_meridian(const Zone& zone, const Place& place, const Place& direction) {
  const auto is_in_plane = [&](const Place& normal) {
    return std::abs(dot(place - zone.divider.origin, normal)) <= zone.slack &&
           std::abs(dot(direction, normal)) <= margin::smooth_joint;
  };
  return zone.quarters != 0 && (is_in_plane(zone.divider.first) ||
                                is_in_plane(cross(zone.divider.axis, zone.divider.first)));
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
