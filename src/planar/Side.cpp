// SPDX-License-Identifier: GPL-3.0-or-later
#include "planar/Side.h"

#include "planar/polylines.h"

namespace CGAL::Solid_reconstruction::internal {

std::optional<Axis> Carrier::level_axis() const {
  if (!is_line() || (way.at[0] != 0 && way.at[1] != 0)) return std::nullopt;
  return way.at[0] == 0 ? Axis::x : Axis::y;
}

Place Side::middle() const {
  double rest = length_of(places) / 2;
  for (std::size_t i = 1; i < places.size(); ++i) {
    const double own = length(places[i] - places[i - 1]);
    if (own > rest) return between(places[i - 1], places[i], rest / own);
    rest -= own;
  }
  return to();
}

Place Side::tangent(bool at_end) const {
  const Place chord = at_end ? to() - places.end()[-2] : places[1] - from();
  if (carrier.kind == Carrier::Kind::spline) return unit(chord);
  const Place way = left_of(carrier.normal(at_end ? to() : from()));
  return dot(way, chord) > 0 ? way : way * -1;
}

Side side_of(const Path& path, double chord) {
  if (path.is_line()) return line_side(path.at(0), path.at(1));
  const Ellipse& whole = path.ellipse();
  return {path.kind() == Path::Kind::circle ? Carrier::circle(whole.centre, whole.radius())
                                            : Carrier{Carrier::Kind::spline, {}, {}},
          polyline_of(path, chord)};
}

Side line_side(const Place& from, const Place& to) { return {Carrier::line(from, to), {from, to}}; }

Ring polygon_ring(const Places& corners) {
  Ring ring;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const Place &from = corners[i], &to = corners[(i + 1) % corners.size()];
    if (from.at != to.at) ring.push_back(line_side(from, to));
  }
  return ring;
}

Ring circle_ring(const Place& centre, double radius, double chord) {
  Side side = side_of({{centre, xy(radius, 0), xy(0, radius)}, 0, full_turn}, chord);
  side.places.back() = side.from();
  side.carrier.is_fixed = true;
  return {std::move(side)};
}

Places corners_of(const Ring& ring) {
  Places corners;
  for (const Side& side : ring)
    corners.insert(corners.end(), side.places.begin(), side.places.end() - 1);
  return corners;
}

Ring reversed(const Ring& ring) {
  Ring other;
  for (auto side = ring.rbegin(); side != ring.rend(); ++side) other.push_back(side->reversed());
  return other;
}

Box box_of(const Profile& profile) {
  Box box;
  for (const Ring& ring : profile) {
    for (const Side& side : ring) box.add(box_of(side.places));
  }
  return box;
}

Polygon_set area_within(const Profile& profile) {
  std::vector<Places> rings;
  rings.reserve(profile.size());
  for (const Ring& ring : profile) rings.push_back(corners_of(ring));
  return {std::move(rings), Polygon_set::Rule::even_odd};
}

Segment_index index_of(const std::vector<Side>& sides) {
  std::vector<Line_segment> chords;
  for (const Side& side : sides) {
    for (std::size_t i = 1; i < side.places.size(); ++i)
      chords.push_back({side.places[i - 1], side.places[i]});
  }
  return Segment_index(std::move(chords));
}

bool is_smooth(const Side& first, const Side& second, double tolerance) {
  constexpr double surely = 0.03, at_most = 0.3;  // radians
  const double angle = angle_between(first.tangent(true), second.tangent(false));
  if (first.carrier.is_line() && second.carrier.is_line()) return angle <= margin::long_computation;
  const double lever = std::min(length_of(first.places), length_of(second.places));
  return angle <= std::min(surely + 2 * tolerance / lever, at_most);
}

bool have_one_carrier(const Side& a, const Side& b, double tolerance) {
  if (a.carrier.kind != b.carrier.kind || a.carrier.kind == Carrier::Kind::spline) return false;
  const bool is_first = length_of(a.places) > length_of(b.places);
  const Side &longer = is_first ? a : b, &shorter = is_first ? b : a;
  const auto is_on = [&](const Place& place) {
    return std::abs(longer.carrier.distance(place)) <= tolerance;
  };
  return std::all_of(shorter.places.begin(), shorter.places.end(), is_on) &&
         (a.carrier.is_line()
              ? std::abs(wedge(a.carrier.way, b.carrier.way)) < 0.2
              : 3 * length(a.carrier.origin - b.carrier.origin) < longer.carrier.radius);
}

}  // namespace CGAL::Solid_reconstruction::internal
