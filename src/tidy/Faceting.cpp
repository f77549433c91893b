// SPDX-License-Identifier: GPL-3.0-or-later
#include "tidy/Faceting.h"

#include "geometry/conversions.h"
#include "tidy/Junctions.h"
#include "tidy/families.h"
#include "tidy/plain_curves.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr double usual_step = full_turn / 64;
constexpr double longest_step = full_turn / 16;

// Bounds the work that a tiny chord error can ask for. The error that is reached is reported.
double shortest_step(std::size_t curves) {
  return std::clamp(full_turn * static_cast<double>(curves) / 1e6, full_turn / 4096, usual_step);
}

double radius_of(const Curve& curve, const Track& track) {
  const Arc* const arc = std::get_if<Arc>(&curve.shape);
  return arc != nullptr ? ellipse_of(*arc).radius() : track.size() / 2;
}

class Family_cutter {
public:
  Family_cutter(const Family& family, const std::vector<Track>& tracks, const Junctions& junctions,
                std::optional<double> chord, Faceting& faceting)
      : family_(family),
        tracks_(tracks),
        junctions_(junctions),
        faceting_(faceting),
        vertices_(faceting.wire_frame.vertices),
        reference_(tracks[family.rings[0].curves[0]]),
        is_elliptic_(
            std::holds_alternative<Arc>(faceting.curves[family.rings[0].curves[0]].shape)) {
    for (const Family::Ring& ring : family.rings) {
      radius_ =
          std::max(radius_, radius_of(faceting.curves[ring.curves[0]], tracks[ring.curves[0]]));
      ellipses_.push_back(ellipse_of(ring.shape));
    }
    if (chord)
      step_ = std::clamp(2 * std::acos(std::max(0.0, 1 - *chord / radius_)),
                         shortest_step(tracks.size()), longest_step);
  }

  Faceted_family run() && {
    find_stations();
    Faceted_family result{family_.axis, {}};
    for (std::size_t ring = 0; ring < family_.rings.size(); ++ring)
      result.rings.push_back(cut(ring));
    return result;
  }

private:
  // Its place is a share of the full turn, or a parameter of the first spline.
  struct Station {
    double place;
    std::vector<std::pair<std::size_t, std::size_t>> stops = {};  // A ring, and its vertex here.
  };

  bool is_closed() const { return is_elliptic_ || reference_.is_closed(); }

  double place_of(std::size_t ring, std::size_t vertex) const {
    const Vector<double> step = approximate(vertices_[vertex]) - ellipses_[ring].centre;
    if (!is_elliptic_) return reference_.foot_of(step).parameter;
    const auto [x, y] = ellipses_[ring].coordinates_of(step, family_.axis);
    return wrapped(std::atan2(y, x)) / full_turn;
  }

  Vector<double> approximate_at(std::size_t ring, double place) const {
    return is_elliptic_ ? ellipses_[ring].at(place * full_turn)
                        : reference_.at(place > 1 ? place - 1 : place) + ellipses_[ring].centre;
  }

  void find_stations() {
    std::vector<Station> stops;
    for (std::size_t ring = 0; ring < family_.rings.size(); ++ring) {
      for (const std::size_t curve : family_.rings[ring].curves) {
        for (const Junctions::Stop& stop : junctions_.stops_on(curve))
          stops.push_back({place_of(ring, stop.vertex), {{ring, stop.vertex}}});
      }
    }
    const double together = std::min(1e-3, step_ / 10) / full_turn;
    for (Station& stop : stops) {
      if (is_closed() && stop.place > 1 - together / 2) stop.place -= 1;
    }
    if (stops.empty() || (!is_elliptic_ && is_closed())) stops.push_back({0});
    std::stable_sort(stops.begin(), stops.end(),
                     [](const Station& a, const Station& b) { return a.place < b.place; });
    for (const Station& stop : stops) {
      if (stations_.empty() || stop.place - stations_.back().place > together) go_on_to(stop.place);
      stations_.back().stops.insert(stations_.back().stops.end(), stop.stops.begin(),
                                    stop.stops.end());
    }
    if (!is_closed()) return;
    go_on_to(stations_[0].place + 1);
    stations_.pop_back();
  }

  void go_on_to(double place) {
    std::vector<double> places;
    if (!stations_.empty() && is_elliptic_) {
      const double from = stations_.back().place;
      const int count = static_cast<int>(std::ceil((place - from) * full_turn / step_ - 1e-2));
      for (int i = 1; i < count; ++i) places.push_back(from + (place - from) * i / count);
    } else if (!stations_.empty()) {
      reference_.divide(stations_.back().place, place, radius_ * (1 - std::cos(step_ / 2)) / 2,
                        places);
      places.pop_back();
    }
    places.push_back(place);
    for (const double next : places) stations_.push_back({next});
  }

  std::size_t vertex_at(std::size_t ring, const Station& station) {
    const Arc& shape = family_.rings[ring].shape;
    std::optional<Vector<Rational>> step;
    for (const auto& [other, vertex] : station.stops) {
      if (other == ring) return vertex;
      // A copy of a vertex that is given keeps the line between the two exactly along the axis.
      const Arc& own = family_.rings[other].shape;
      if (own.first == shape.first && own.second == shape.second)
        step = to_vector(vertices_[vertex]) - to_vector(own.centre);
    }
    const double angle = station.place * full_turn;
    if (!step && is_elliptic_)
      step = to_vector(shape.first) * rounded(std::cos(angle), 1e-9) +
             to_vector(shape.second) * rounded(std::sin(angle), 1e-9);
    if (!step) step = to_vector(rounded(reference_.at(station.place), 1e-10 * radius_));
    vertices_.push_back(to_point(to_vector(shape.centre) + *step));
    return vertices_.size() - 1;
  }

  Faceted_family::Ring cut(std::size_t ring) {
    const std::size_t strips = stations_.size() - (is_closed() ? 0 : 1);
    Faceted_family::Ring result{std::vector<std::optional<std::size_t>>(stations_.size()),
                                std::vector<std::optional<std::size_t>>(strips),
                                family_.rings[ring].size,
                                is_elliptic_ ? std::optional(ellipses_[ring]) : std::nullopt};
    Curved_edges& curved = *faceting_.curved_edges;
    // A slanting cylinder is flatter across than its ends are.
    const double slant = is_elliptic_ ? std::abs(dot(ellipses_[ring].normal(), family_.axis)) : 1;
    curved.smooth_angle = std::max(curved.smooth_angle, step_ / slant);
    for (std::size_t i = 0; i < strips; ++i) {
      const std::size_t j = (i + 1) % stations_.size();
      const Vector<double> middle =
          approximate_at(ring, (stations_[i].place + stations_[j].place + (j == 0 ? 1 : 0)) / 2);
      for (const std::size_t curve : family_.rings[ring].curves) {
        const double parameter = is_elliptic_ && !tracks_[curve].is_closed()
                                     ? tracks_[curve].foot_of(middle).parameter
                                     : 0.5;
        if (parameter <= 0 || parameter >= 1) continue;
        if (result.curves[i]) result.repeats.emplace_back(i, curve);
        if (!result.curves[i]) result.curves[i] = curve;
      }
      if (!result.curves[i]) continue;
      for (const std::size_t end : {i, j}) {
        if (!result.vertices[end]) result.vertices[end] = vertex_at(ring, stations_[end]);
      }
      const Vector<double> a = approximate(vertices_[*result.vertices[i]]);
      const Vector<double> b = approximate(vertices_[*result.vertices[j]]);
      curved.chord = std::max(curved.chord, length(cross(middle - a, unit(b - a))));
      // A facet turns from its neighbour by about twice as much as its two halves do.
      curved.smooth_angle =
          std::max(curved.smooth_angle, 2 * length(cross(unit(middle - a), unit(b - middle))));
    }
    curved.least_bend = std::min(curved.least_bend,
                                 radius_of(faceting_.curves[family_.rings[ring].curves[0]],
                                           tracks_[family_.rings[ring].curves[0]]) *
                                     std::min(step_, usual_step) * std::min(step_, usual_step) / 4);
    return result;
  }

  const Family& family_;
  const std::vector<Track>& tracks_;
  const Junctions& junctions_;
  Faceting& faceting_;
  std::vector<Point>& vertices_;
  const Track& reference_;
  bool is_elliptic_;
  std::vector<Ellipse> ellipses_;
  double radius_ = 0;
  double step_ = usual_step;
  std::vector<Station> stations_;
};

void take_curves(const std::vector<Curve>& curves, Faceting& faceting) {
  Wire_frame& wire_frame = faceting.wire_frame;
  for (std::size_t i = 0; i < curves.size(); ++i) {
    std::variant<Polyline, Curve> plain = in_plainest_form(curves[i]);
    if (const Polyline* const polyline = std::get_if<Polyline>(&plain)) {
      for (std::size_t j = 1; j < polyline->size(); ++j) {
        wire_frame.add_edge((*polyline)[j - 1], (*polyline)[j]);
        wire_frame.edges.back().origin = curves[i].origin;
        faceting.sources.push_back(i);
      }
    } else {
      faceting.curves.push_back(std::get<Curve>(std::move(plain)));
      faceting.given.push_back(i);
    }
  }
  faceting.first_piece = wire_frame.edges.size();
}

void add_pieces(const Junctions& junctions, Faceting& faceting) {
  Wire_frame& wire_frame = faceting.wire_frame;
  Curved_edges& curved = *faceting.curved_edges;
  std::vector<Vector<double>> middles;
  const auto add = [&](std::size_t curve, std::array<std::size_t, 2> ends) {
    wire_frame.edges.push_back(
        {ends[0], ends[1], Edge_kind::certain, faceting.curves[curve].origin});
    faceting.sources.push_back(faceting.given[curve]);
    curved.curve_of_piece.push_back(curve);
    middles.push_back(
        (approximate(wire_frame.vertices[ends[0]]) + approximate(wire_frame.vertices[ends[1]])) *
        0.5);
  };
  for (const Faceted_family& family : faceting.families) {
    for (const Faceted_family::Ring& ring : family.rings) {
      for (std::size_t strip = 0; strip < family.strips(); ++strip) {
        if (ring.curves[strip]) add(*ring.curves[strip], Faceted_family::ends(ring, strip));
      }
      for (const auto& [strip, curve] : ring.repeats) add(curve, Faceted_family::ends(ring, strip));
    }
  }
  for (std::size_t curve = 0; curve < faceting.curves.size(); ++curve) {
    const Arc* const arc = std::get_if<Arc>(&faceting.curves[curve].shape);
    curved.shapes.push_back(arc != nullptr ? std::optional(ellipse_of(*arc)) : std::nullopt);
    // Its ends may have fallen into one station.
    const std::vector<Junctions::Stop>& stops = junctions.stops_on(curve);
    if (arc != nullptr && arc->sweep <= 1e-3)
      add(curve, {stops.front().vertex, stops.back().vertex});
  }
  curved.middles = Place_index(middles);
  curved.smooth_angle *= 1.1;
}

}  // namespace

Faceting::Faceting(const Wire_frame& curved, std::optional<double> chord, Monitor& monitor)
    : wire_frame{curved.vertices, curved.edges, curved.origin_name} {
  take_curves(curved.curves, *this);
  std::vector<Track> tracks;
  std::vector<double> reaches;
  for (const Curve& curve : curves) {
    const Track& track = tracks.emplace_back(curve);
    reaches.push_back(std::min(5e-4 * std::min(radius_of(curve, track), track.size()),
                               chord.value_or(Box::infinity)));
  }
  const Junctions junctions(wire_frame.vertices, tracks, reaches);
  for (const Family& family : find_families(curves, tracks)) {
    monitor.check();
    families.push_back(Family_cutter(family, tracks, junctions, chord, *this).run());
  }
  add_pieces(junctions, *this);
}

Wire_frame straightened(const Wire_frame& wire_frame) {
  Monitor monitor({}, 0);
  return Faceting(wire_frame, std::nullopt, monitor).wire_frame;
}

}  // namespace CGAL::Solid_reconstruction::internal
