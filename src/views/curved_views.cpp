// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/curved_views.h"

#include "fitting/margins.h"
#include "solid/Findings.h"
#include "views/Camera.h"
#include "views/Drawing.h"
#include "views/facets/Faceting.h"
#include "views/rims.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

// The places where the silhouettes of other views touch a curve.
void add_extremes(const Curve& curve, const Place_index& given, std::vector<Point>& vertices) {
  const Curve_evaluator evaluator(curve);
  const Arc* const arc = std::get_if<Arc>(&curve.shape);
  for (const Vector<double>& way :
       {Vector<double>{{1, 0, 0}}, {{0, 1, 0}}, {{-1, 0, 0}}, {{0, -1, 0}}}) {
    Point extreme = rounded(evaluator.at(evaluator.farthest(way)), 1e-9 * evaluator.size());
    if (arc != nullptr) {
      const Ellipse ellipse = ellipse_of(*arc);
      const double angle = std::atan2(dot(ellipse.second, way), dot(ellipse.first, way));
      extreme =
          to_point(to_vector(arc->centre) +
                   to_vector(rounded(ellipse.at(angle) - ellipse.centre, 1e-8 * ellipse.radius())));
    }
    if (!given.nearest(approximate(extreme), 1e-3 * evaluator.size()))
      vertices.push_back(std::move(extreme));
  }
}

Faceting faceting_of(const View& view, std::optional<double> chord, Monitor& monitor) {
  Wire_frame drawn = lines_of(view);
  std::vector<Vector<double>> places;
  for (const Point& vertex : drawn.vertices) places.push_back(approximate(vertex));
  const Place_index given(places);
  for (const Drawn_curve& curve : view.curves) {
    drawn.curves.push_back(curve.curve);
    add_extremes(curve.curve, given, drawn.vertices);
  }
  if (chord) *chord *= Camera(view.projection).magnification();
  return {drawn, chord, 0, monitor};
}

View with_pieces(View view, const Faceting& faceting) {
  const Wire_frame& edges = faceting.wire_frame;
  for (std::size_t i = 0, first = view.lines.size(); i < faceting.sources.size(); ++i) {
    const Point& a = edges.vertices[edges.edges[first + i].source];
    const Point& b = edges.vertices[edges.edges[first + i].target];
    const Drawn_curve& source = view.curves[faceting.sources[i]];
    view.lines.push_back({{a.x, a.y}, {b.x, b.y}, source.type, source.curve.origin});
  }
  view.curves.clear();
  return view;
}

}  // namespace

bool has_curves(const Views& views) {
  return std::any_of(views.views.begin(), views.views.end(),
                     [](const View& view) { return !view.curves.empty(); });
}

View straightened(const View& view, std::optional<double> chord) {
  Monitor monitor({}, 0);
  return view.curves.empty() ? view : with_pieces(view, faceting_of(view, chord, monitor));
}

Views straightened(Views views, std::optional<double> chord) {
  for (View& view : views.views) view = straightened(view, chord);
  return views;
}

Curved_views::Curved_views(const Views& drawn, std::optional<double> chord, Monitor& monitor)
    : views(drawn) {
  std::vector<Faceting> facetings;
  for (View& view : views.views) {
    const Faceting& faceting = facetings.emplace_back(faceting_of(view, chord, monitor));
    const double magnification = Camera(view.projection).magnification();
    view = with_pieces(std::move(view), faceting);
    curved_edges->smooth_angle =
        std::max(curved_edges->smooth_angle, faceting.curved_edges->smooth_angle);
    curved_edges->chord =
        std::max(curved_edges->chord, faceting.curved_edges->chord / magnification);
    curved_edges->least_bend =
        std::min(curved_edges->least_bend, faceting.curved_edges->least_bend / magnification);
  }
  implied = views;
  std::vector<Vector<double>> middles;
  Findings findings;
  for (std::size_t i = 0; i < facetings.size(); ++i) {
    if (facetings[i].curves.empty() || drawn.views[i].detail) continue;
    const std::vector<bool> is_rim = add_rims(drawn, facetings, i, *this, middles, monitor);
    for (std::size_t curve = 0; curve < is_rim.size(); ++curve) {
      if (is_rim[curve]) continue;
      const Curve_evaluator evaluator(facetings[i].curves[curve]);
      const Point place = rounded(evaluator.at(0.5), margin::length_digits * evaluator.size());
      findings.add([&] {
        return diagnostic_of(
            Diagnostic_kind::unsupported_surface,
            name_of(drawn, i) + ": the curve through (" + to_decimal(place.x) + ", " +
                to_decimal(place.y) + ")" +
                describe_origin("line ", facetings[i].curves[curve].origin) +
                " is no rim of a cylinder or cone that is seen along its axis; other "
                "curved surfaces are not supported",
            {place}, {}, i);
      });
    }
  }
  curved_edges->middles = Place_index(middles);
  unsupported = std::move(findings).take();
}

}  // namespace CGAL::Solid_reconstruction::internal
