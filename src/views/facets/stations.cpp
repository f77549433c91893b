// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/facets/stations.h"

#include "fitting/conversions.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr double usual_step = full_turn / 64;
constexpr double longest_step = full_turn / 16;

// Bounds the work that a tiny chord error can ask for. The error that is reached is reported.
double shortest_step(std::size_t curves) {
  return std::clamp(full_turn * static_cast<double>(curves) / 1e6, full_turn / 4096, usual_step);
}

class Family_cutter {
public:
  Family_cutter(const Family& family, const std::vector<Curve_evaluator>& evaluators,
                const Junctions& junctions, std::optional<double> chord, double noise,
                Last_pieces& last_pieces, Faceting& faceting)
      : family_(family),
        evaluators_(evaluators),
        junctions_(junctions),
        last_pieces_(last_pieces),
        faceting_(faceting),
        vertices_(faceting.wire_frame.vertices),
        reference_(evaluators[family.rings[0].curves[0]]),
        is_elliptic_(
            std::holds_alternative<Arc>(faceting.curves[family.rings[0].curves[0]].shape)) {
    for (const Family::Ring& ring : family.rings) {
      radius_ =
          std::max(radius_, radius_of(faceting.curves[ring.curves[0]], evaluators[ring.curves[0]]));
      least_radius_ = std::min(
          least_radius_, radius_of(faceting.curves[ring.curves[0]], evaluators[ring.curves[0]]));
      ellipses_.push_back(ellipse_of(ring.shape));
    }
    if (chord)
      step_ = std::clamp(2 * std::acos(std::max(0.0, 1 - *chord / radius_)),
                         shortest_step(evaluators.size()), longest_step);
    const double above_noise = std::min(std::sqrt(8 * noise / least_radius_), longest_step);
    step_ = std::max(step_, above_noise);
    finest_step_ = std::min(step_, std::max(usual_step / 64, above_noise));
    least_pieces_ = chord ? 2 : 16;
    together_ = std::min(1e-3 + noise / least_radius_, finest_step_ / 6) / full_turn;
  }

  Faceted_family run() && {
    find_stations();
    if (is_elliptic_) break_inflections();
    Faceted_family result{family_.axis, 0, {}};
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

    for (Station& stop : stops) {
      if (is_closed() && stop.place > 1 - together_ / 2) stop.place -= 1;
    }
    if (stops.empty() || (!is_elliptic_ && is_closed())) stops.push_back({0});
    std::stable_sort(stops.begin(), stops.end(),
                     [](const Station& a, const Station& b) { return a.place < b.place; });
    for (const Station& stop : stops) {
      if (stations_.empty() || stop.place - stations_.back().place > together_)
        go_on_to(stop.place);
      stations_.back().stops.insert(stations_.back().stops.end(), stop.stops.begin(),
                                    stop.stops.end());
    }
    if (!is_closed()) return;
    go_on_to(stations_[0].place + 1);
    stations_.pop_back();
  }

  bool covers(std::size_t curve, const Vector<double>& place) const {
    const double parameter = is_elliptic_ && !evaluators_[curve].is_closed()
                                 ? evaluators_[curve].foot_of(place).parameter
                                 : 0.5;
    return parameter > 0 && parameter < 1;
  }

  double step_at(double place) {
    double step = step_;
    for (std::size_t ring = 0; ring < family_.rings.size(); ++ring) {
      for (const std::size_t curve : family_.rings[ring].curves) {
        const double own = std::get<Arc>(faceting_.curves[curve].shape).sweep / least_pieces_;
        if (own < step && covers(curve, approximate_at(ring, place)))
          step = std::max(own, finest_step_);
      }
    }
    note_bend(step * step / 4);
    return step;
  }

  void note_bend(double share_of_radius) {
    double& least = faceting_.curved_edges->least_bend;
    least = std::min(least, least_radius_ * share_of_radius);
  }

  // Where an arc goes on into one that turns the other way, their last pieces may be in line, and
  // one facet would then belong to two cylinders. Halving it gives it another direction.
  void break_inflections() {
    std::vector<double> halves;
    for (std::size_t i = 0; i < stations_.size(); ++i) {
      const double after =
          i + 1 < stations_.size() ? stations_[i + 1].place : stations_[0].place + 1;
      const double before = i > 0 ? stations_[i - 1].place : stations_.back().place - 1;
      for (const auto& [ring, vertex] : stations_[i].stops) {
        for (auto [other, end] = last_pieces_.equal_range(vertex); other != end; ++other) {
          for (const double next : {before, after}) {
            const Vector<double> own =
                unit(approximate_at(ring, next) - approximate_at(ring, stations_[i].place));
            if (length(own + other->second) < std::abs(next - stations_[i].place) * full_turn / 8)
              halves.push_back((next + stations_[i].place) / 2);
          }
        }
      }
    }
    for (double place : halves) {
      place -= std::floor(place - stations_[0].place);
      const auto next =
          std::partition_point(stations_.begin(), stations_.end(),
                               [&](const Station& s) { return s.place < place - 1e-12; });
      if (next == stations_.end() || next->place > place + 1e-12) stations_.insert(next, {place});
      note_bend(step_ * step_ / 10);
    }
  }

  void go_on_to(double place) {
    std::vector<double> places;
    if (!stations_.empty() && is_elliptic_) {
      const double from = stations_.back().place;
      const int count = static_cast<int>(
          std::ceil((place - from) * full_turn / step_at((from + place) / 2) - 1e-2));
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
        if (!covers(curve, middle)) continue;
        if (result.curves[i]) result.repeats.emplace_back(i, curve);
        if (!result.curves[i]) result.curves[i] = curve;
      }
      if (!result.curves[i]) continue;
      for (const std::size_t end : {i, j}) {
        if (!result.vertices[end]) result.vertices[end] = vertex_at(ring, stations_[end]);
      }
      const Vector<double> a = approximate(vertices_[*result.vertices[i]]);
      const Vector<double> b = approximate(vertices_[*result.vertices[j]]);
      if (!stations_[i].stops.empty()) last_pieces_.emplace(*result.vertices[i], unit(b - a));
      if (!stations_[j].stops.empty()) last_pieces_.emplace(*result.vertices[j], unit(a - b));
      curved.chord = std::max(curved.chord, length(cross(middle - a, unit(b - a))));
      // A facet turns from its neighbour by about twice as much as its two halves do.
      curved.smooth_angle =
          std::max(curved.smooth_angle, 2 * length(cross(unit(middle - a), unit(b - middle))));
    }
    note_bend(step_ * step_ / 4);
    return result;
  }

  const Family& family_;
  const std::vector<Curve_evaluator>& evaluators_;
  const Junctions& junctions_;
  Last_pieces& last_pieces_;
  Faceting& faceting_;
  std::vector<Point>& vertices_;
  const Curve_evaluator& reference_;
  bool is_elliptic_;
  std::vector<Ellipse> ellipses_;
  double radius_ = 0;
  double least_radius_ = Box::infinity;
  double step_ = usual_step;
  double finest_step_;  // For shallow arcs.
  int least_pieces_;    // Of such an arc, whose bulge is then 0.4% short at 16.
  double together_;     // Stops that are this near are one station.
  std::vector<Station> stations_;
};

}  // namespace

double radius_of(const Curve& curve, const Curve_evaluator& evaluator) {
  const Arc* const arc = std::get_if<Arc>(&curve.shape);
  return arc != nullptr ? ellipse_of(*arc).radius() : evaluator.size() / 2;
}

Faceted_family cut_in_step(const Family& family, const std::vector<Curve_evaluator>& evaluators,
                           const Junctions& junctions, std::optional<double> chord, double noise,
                           Last_pieces& last_pieces, Faceting& faceting) {
  return Family_cutter(family, evaluators, junctions, chord, noise, last_pieces, faceting).run();
}

}  // namespace CGAL::Solid_reconstruction::internal
