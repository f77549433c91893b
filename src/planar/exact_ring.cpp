// SPDX-License-Identifier: GPL-3.0-or-later
#include "planar/exact_ring.h"

#include "fitting/Box_tree.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

bool is_closed(const Ring& ring) { return ring.back().to().at == ring[0].from().at; }

Ring joined_sides(const Ring& ring, double tolerance) {
  const auto extend = [&](Side& side, const Side& next) {
    const bool are_splines =
        side.carrier.kind == Carrier::Kind::spline && next.carrier.kind == Carrier::Kind::spline;
    if (!(are_splines ? is_smooth(side, next, 0)
                      : have_one_carrier(side, next, tolerance / 2) &&
                            dot(side.tangent(true), next.tangent(false)) > 0))
      return false;
    if (std::pair(next.carrier.is_fixed, length_of(next.places)) >
        std::pair(side.carrier.is_fixed, length_of(side.places)))
      side.carrier = next.carrier;
    side.places.insert(side.places.end(), next.places.begin() + 1, next.places.end());
    return true;
  };
  Ring all;
  for (const Side& side : ring) {
    if (all.empty() || !extend(all.back(), side)) all.push_back(side);
  }
  if (all.size() > 1 && is_closed(all) && extend(all.back(), all[0])) all.erase(all.begin());
  return all;
}

// By how much the circle misses being tangent to the other, and the way in which its centre would
// miss by more.
std::pair<double, Place> gap_between(const Carrier& circle, const Carrier& other,
                                     const Place& joint) {
  const double side = std::copysign(1.0, dot(circle.origin - joint, other.normal(joint)));
  if (other.is_circle() && side < 0 && circle.radius > other.radius)
    return {length(circle.origin - other.origin) - (circle.radius - other.radius),
            other.normal(circle.origin)};
  return {other.distance(circle.origin) - side * circle.radius, other.normal(circle.origin)};
}

// Moves one of them: an arc rather than a line, and neither if it is fixed. Returns by how much
// they missed.
double touch(Side& a, Side& b, const Place& joint) {
  const bool is_first =
      a.carrier.is_circle() && (!b.carrier.is_circle() || b.carrier.is_fixed ||
                                (!a.carrier.is_fixed && a.carrier.radius < b.carrier.radius));
  Side &arc = is_first ? a : b, &other = is_first ? b : a;
  const auto [gap, way] = gap_between(arc.carrier, other.carrier, joint);
  if (!std::isfinite(way.at[0])) return 0;
  if (!arc.carrier.is_fixed) {
    arc.carrier.origin = arc.carrier.origin - way * gap;
  } else if (!other.carrier.is_fixed && other.carrier.is_line()) {
    const auto foot = [&](const Place& place) {
      return place - other.carrier.normal(place) * other.carrier.distance(place);
    };
    const Place sense = other.carrier.way;
    other.carrier = Carrier::line(
        foot(length(other.from() - joint) > length(other.to() - joint) ? other.from() : other.to()),
        foot(joint) + way * gap);
    if (dot(other.carrier.way, sense) < 0) other.carrier.way = other.carrier.way * -1;
  } else {
    return 0;
  }
  return std::abs(gap);
}

// Whether the first ends on the other, at an end of that or on its way, and has its direction
// there.
bool runs_into(const Side& first, const Side& other, double tolerance) {
  const Places& places = other.places;
  for (std::size_t i = 1; i < places.size(); ++i) {
    if (distance_to_segment(places[i - 1], places[i], first.to()) > 3 * tolerance) continue;
    const Place way = left_of(other.carrier.normal(first.to())) * length_of(places);
    return is_smooth(
        first,
        line_side(first.to(), first.to() + way * std::copysign(1.0, dot(way, first.tangent(true)))),
        tolerance);
  }
  return false;
}

Place corner_of(const Side& a, const Side& b, double tolerance) {
  const Place& drawn = a.to();
  const bool is_second =
      b.carrier.is_line() ? !a.carrier.level_axis() : a.carrier.kind == Carrier::Kind::spline;
  const Carrier &surer = is_second ? b.carrier : a.carrier,
                &other = is_second ? a.carrier : b.carrier;
  const auto foot = [&](const Place& place) {
    return surer.kind == Carrier::Kind::spline
               ? place
               : place - surer.normal(place) * surer.distance(place);
  };
  if (other.kind == Carrier::Kind::spline) return foot(drawn);
  Place place = drawn;
  if (other.is_circle() && std::abs(gap_between(other, surer, drawn).first) <=
                               margin::long_computation * other.radius + tolerance * 1e-6) {
    place = foot(other.origin);
    if (surer.is_circle() && dot(place - surer.origin, drawn - surer.origin) < 0)
      place = surer.origin * 2 - place;
    return length(place - drawn) < std::min(length_of(a.places), length_of(b.places)) / 2
               ? place
               : foot(drawn);
  }
  for (int round = 0; round < 8; ++round) {
    const Place n = surer.normal(place), m = other.normal(place);
    place = place - (left_of(m) * -surer.distance(place) + left_of(n) * other.distance(place)) *
                        (1 / wedge(n, m));
  }
  const bool is_sound =
      length(place - drawn) <=
          std::min(4 * tolerance, std::min(length_of(a.places), length_of(b.places)) / 2) &&
      std::abs(other.distance(place)) + std::abs(surer.distance(place)) <= tolerance * 1e-6;
  return is_sound ? place : foot(drawn);
}

}  // namespace

void make_exact(const std::vector<Side*>& sides, double tolerance) {
  constexpr int most_rounds = 300;
  std::vector<Box> boxes;
  boxes.reserve(sides.size());
  for (const Side* own : sides) boxes.push_back(box_of(own->places).widened(tolerance));
  const Box_tree tree(boxes);
  std::vector<std::size_t> order(sides.size()), leader(sides.size(), sides.size());
  std::iota(order.begin(), order.end(), 0);
  const auto rank = [&](std::size_t i) {
    return std::pair(sides[i]->carrier.is_fixed, diagonal(boxes[i]));
  };
  std::stable_sort(order.begin(), order.end(),
                   [&](std::size_t a, std::size_t b) { return rank(a) > rank(b); });
  for (const std::size_t i : order) {
    if (leader[i] == sides.size()) leader[i] = i;
    tree.search(boxes[i], [&](std::size_t k) {
      if (leader[k] == sides.size() && !sides[k]->carrier.level_axis() &&
          have_one_carrier(*sides[leader[i]], *sides[k], tolerance * 0.6))
        leader[k] = leader[i];
    });
  }
  std::vector<Side> moved;
  moved.reserve(sides.size());
  for (const Side* own : sides) moved.push_back(*own);
  std::vector<std::tuple<Side*, Side*, Place>> joints;
  for (std::size_t i = 0; i < sides.size(); ++i) {
    tree.search(boxes[i], [&](std::size_t k) {
      const Carrier &arc = sides[leader[i]]->carrier, &other = sides[leader[k]]->carrier;
      if (!arc.is_circle() || other.kind == Carrier::Kind::spline || leader[i] == leader[k]) return;
      for (const Side& first : {*sides[i], sides[i]->reversed()}) {
        if (runs_into(first, *sides[k], tolerance) &&
            std::abs(gap_between(arc, other, first.to()).first) <= tolerance)
          joints.emplace_back(&moved[leader[i]], &moved[leader[k]], first.to());
      }
    });
  }
  double worst = Box::infinity;
  for (int round = 0; round < most_rounds && worst > tolerance * 1e-9; ++round) {
    worst = 0;
    for (const auto& [a, b, place] : joints) worst = std::max(worst, touch(*a, *b, place));
  }
  for (std::size_t i = 0; i < sides.size(); ++i) {
    const Carrier& own = moved[leader[i]].carrier;
    Places& places = sides[i]->places;
    if (own.kind == Carrier::Kind::spline ||
        !std::all_of(places.begin(), places.end(), [&](const Place& place) {
          return std::abs(own.distance(place)) <= 1.5 * tolerance;
        }))
      continue;
    sides[i]->carrier = own;
    for (Place& place : places)
      place = own.level_axis() ? place : place - own.normal(place) * own.distance(place);
  }
}

void close_gaps(const std::vector<Side*>& sides, double tolerance, double reach) {
  std::vector<Box> boxes;
  boxes.reserve(sides.size());
  for (const Side* own : sides) boxes.push_back(box_of(own->places).widened(reach));
  const Box_tree tree(boxes);
  // Curves give way to lines, and those to level ones.
  for (const int rank : {0, 1, 2}) {
    for (std::size_t i = 0; i < 2 * sides.size(); ++i) {
      Side& side = *sides[i / 2];
      Place& end = i % 2 == 0 ? side.places.front() : side.places.back();
      if ((side.carrier.level_axis() ? 2
           : side.carrier.is_line()  ? 1
                                     : 0) != rank ||
          length(side.to() - side.from()) <= tolerance)
        continue;
      std::pair<double, Place> on_side(std::min(reach, length_of(side.places)), end),
          at_end = on_side;
      tree.search(Box{end, end}, [&](std::size_t k) {
        const Places& places = sides[k]->places;
        if (length(sides[k]->middle() - side.middle()) <= tolerance) return;
        for (std::size_t j = 0; j < places.size(); ++j) {
          const Place foot = j == 0 ? places[0]
                                    : between(places[j - 1], places[j],
                                              share_along(places[j - 1], places[j], end));
          if (length(foot - end) < on_side.first) on_side = {length(foot - end), foot};
          if ((j == 0 || j + 1 == places.size()) && length(places[j] - end) < at_end.first)
            at_end = {length(places[j] - end), places[j]};
        }
      });
      if (on_side.first > tolerance * 0.6)
        end = at_end.first < on_side.first + tolerance ? at_end.second : on_side.second;
    }
  }
}

Ring exact_ring(Ring ring, double tolerance) {
  ring = joined_sides(ring, tolerance);
  const std::size_t joints = ring.size() - (is_closed(ring) && ring.size() > 1 ? 0 : 1);
  const auto after = [&](std::size_t i) -> Side& { return ring[(i + 1) % ring.size()]; };
  Places corners;
  for (std::size_t i = 0; i < joints; ++i)
    corners.push_back(corner_of(ring[i], after(i), tolerance));
  for (Side& side : ring) {
    const Carrier& own = side.carrier;
    const auto foot = [&](const Place& place) {
      return place - own.normal(place) * own.distance(place);
    };
    if (own.is_line()) side.places = {foot(side.from()), foot(side.to())};
    if (own.is_circle()) side.places = {foot(side.from()), foot(side.middle()), foot(side.to())};
  }
  for (std::size_t i = 0; i < joints; ++i) ring[i].places.back() = after(i).places[0] = corners[i];
  return ring;
}

}  // namespace CGAL::Solid_reconstruction::internal
