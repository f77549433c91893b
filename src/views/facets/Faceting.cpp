// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/facets/Faceting.h"

#include "fitting/conversions.h"
#include "fitting/plain_curves.h"
#include "views/facets/stations.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

void take_curves(const std::vector<Curve>& curves, Faceting& faceting, Monitor& monitor) {
  Wire_frame& wire_frame = faceting.wire_frame;
  for (std::size_t i = 0; i < curves.size(); ++i) {
    monitor.check();
    std::variant<Polyline, Curve> plain = in_plainest_form(curves[i], Likeness::rough);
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

Faceting::Faceting(const Wire_frame& curved, std::optional<double> chord, double noise,
                   Monitor& monitor)
    : wire_frame{curved.vertices, curved.edges, curved.origin_name} {
  curved_edges->noise = noise;
  take_curves(curved.curves, *this, monitor);
  std::vector<Curve_evaluator> evaluators;
  for (const Curve& curve : curves) evaluators.emplace_back(curve);
  const std::vector<Family> found = find_families(curves, evaluators, noise, monitor);
  std::vector<double> reaches(curves.size());
  for (const Family& family : found) {
    for (const Family::Ring& ring : family.rings) {
      for (const std::size_t curve : ring.curves) {
        const double size =
            std::min(radius_of(curves[curve], evaluators[curve]), evaluators[curve].size());
        reaches[curve] = std::min({std::min(5e-4 * size, chord.value_or(Box::infinity)) + noise,
                                   size / 20, family.wall / 3});
      }
    }
  }
  const Junctions junctions(wire_frame.vertices, evaluators, reaches);
  Last_pieces last_pieces;
  for (const Family& family : found) {
    monitor.check();
    families.push_back(
        cut_in_step(family, evaluators, junctions, chord, noise, last_pieces, *this));
    families.back().reach = reaches[family.rings[0].curves[0]];
  }
  add_pieces(junctions, *this);
}

Wire_frame straightened(const Wire_frame& wire_frame) {
  Monitor monitor({}, 0);
  return Faceting(wire_frame, std::nullopt, 0, monitor).wire_frame;
}

}  // namespace CGAL::Solid_reconstruction::internal
