// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/curved_views.h"

#include "solid/Findings.h"
#include "tidy/Faceting.h"
#include "views/Camera.h"
#include "views/Drawing.h"

#include <map>
#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// The places where the silhouettes of other views touch a curve.
void add_extremes(const Curve& curve, const Place_index& given, std::vector<Point>& vertices) {
  const Track track(curve);
  const Arc* const arc = std::get_if<Arc>(&curve.shape);
  for (const Vector<double>& way :
       {Vector<double>{{1, 0, 0}}, {{0, 1, 0}}, {{-1, 0, 0}}, {{0, -1, 0}}}) {
    Point extreme = rounded(track.at(track.farthest(way)), 1e-9 * track.size());
    if (arc != nullptr) {
      const Ellipse ellipse = ellipse_of(*arc);
      const double angle = std::atan2(dot(ellipse.second, way), dot(ellipse.first, way));
      extreme =
          to_point(to_vector(arc->centre) +
                   to_vector(rounded(ellipse.at(angle) - ellipse.centre, 1e-8 * ellipse.radius())));
    }
    if (!given.nearest(approximate(extreme), 1e-3 * track.size()))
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

// Another view, as it sees the points (u, v, depth) of the one that has the curves.
class Side_view {
public:
  Side_view(const Camera& axial, const View& view, const Faceting& faceting, std::size_t index)
      : number(index), axial_(axial), camera_(view.projection) {
    const Vector<Rational> along =
        camera_.image_of_step(axial.preimage({0, 0, 1}) - axial.preimage({0, 0, 0}));
    along_ = {{along.at[0], along.at[1], 0}};
    const Wire_frame& drawn = faceting.wire_frame;
    for (std::size_t i = 0; i < faceting.first_piece && !is_zero(along_); ++i) {
      const Point& from = drawn.vertices[drawn.edges[i].source];
      const Point& to = drawn.vertices[drawn.edges[i].target];
      const Vector<double> a = in_own_axes(from);
      const Vector<double> b = in_own_axes(to);
      if (std::abs(a.at[1] - b.at[1]) <= 1e-4 * std::abs(a.at[0] - b.at[0])) {
        levels_.push_back(
            {depth_of(from), a.at[1], std::min(a.at[0], b.at[0]), std::max(a.at[0], b.at[0])});
      } else {
        slants_.push_back({a, b});
        slant_depths_.push_back({depth_of(from), depth_of(to)});
      }
    }
    std::stable_sort(levels_.begin(), levels_.end(),
                     [](const Level& p, const Level& q) { return p.low < q.low; });
  }

  // Whether it looks at a right angle to the axis. No other kind is asked anything.
  bool is_square() const { return dot(axial_.towards_viewer(), camera_.towards_viewer()) == 0; }

  Point image(const Point& point, const Rational& depth) const {
    return camera_.image(to_point(axial_.preimage({point.x, point.y, depth})));
  }

  // How far the image of a point of the curve is to one side.
  double across(const Point& point) const { return in_own_axes(image(point, 0)).at[0]; }

  // The depths at which lines cover the stretch between two of those.
  std::vector<Rational> depths_covering(double from, double to, double slack) const {
    std::map<double, std::pair<double, const Level*>> reached;
    for (const Level& level : levels_) {
      if (level.low > std::max(from, to) + slack) break;
      if (level.high < std::min(from, to) - slack) continue;
      auto entry = reached.lower_bound(level.height - slack);
      if (entry == reached.end() || entry->first > level.height + slack)
        entry = reached.emplace(level.height, std::pair(std::min(from, to), &level)).first;
      if (level.low <= entry->second.first + slack)
        entry->second.first = std::max(entry->second.first, level.high + slack / 2);
    }
    std::vector<Rational> depths;
    for (const auto& [height, entry] : reached) {
      if (entry.first > std::min(from, to) && entry.first >= std::max(from, to) - slack)
        depths.push_back(entry.second->depth);
    }
    return depths;
  }

  // Whether lines that are not square to the axis leave both ends of the one between two points.
  bool has_line_between(const Point& a, const Point& b, double slack) const {
    const std::array<Vector<double>, 2> ends{in_own_axes(a), in_own_axes(b)};
    const Vector<double> way = unit(ends[1] - ends[0]);
    return std::all_of(ends.begin(), ends.end(), [&](const Vector<double>& end) {
      return std::any_of(slants_.begin(), slants_.end(), [&](const auto& line) {
        return length(cross(line[0] - end, way)) <= slack &&
               length(cross(line[1] - end, way)) <= slack &&
               std::min(length(line[0] - end), length(line[1] - end)) <= slack;
      });
    });
  }

  // The depths at which lines that are not square to the axis end on it.
  std::vector<Rational> depths_of_tips(const Point& centre, double slack) const {
    std::vector<Rational> depths;
    const double middle = across(centre);
    for (std::size_t i = 0; i < slants_.size(); ++i) {
      for (std::size_t end = 0; end < 2; ++end) {
        if (std::abs(slants_[i][end].at[0] - middle) <= slack &&
            std::abs(slants_[i][1 - end].at[0] - middle) > slack)
          depths.push_back(slant_depths_[i][end]);
      }
    }
    return depths;
  }

  std::size_t number;

private:
  // A line at a right angle to the axis.
  struct Level {
    Rational depth;
    double height, low, high;
  };

  // Across the axis and along it, in the units of the drawing.
  Vector<double> in_own_axes(const Point& drawn) const {
    const Vector<double> way = unit(approximate(along_));
    const Vector<double> place = approximate(drawn);
    return {{cross(way, place, Axis::z), dot(way, place), 0}};
  }

  Rational depth_of(const Point& drawn) const {
    return dot(to_vector(drawn) - to_vector(image({}, 0)), along_) / dot(along_, along_);
  }

  Camera axial_, camera_;
  Vector<Rational> along_;
  std::vector<Level> levels_;
  std::vector<std::array<Vector<double>, 2>> slants_;
  std::vector<std::array<Rational, 2>> slant_depths_;
};

// Finds the rims and facet lines for the curves of one view.
class Rim_finder {
public:
  Rim_finder(const Views& drawn, const std::vector<Faceting>& facetings, std::size_t own,
             Curved_views& result, std::vector<Vector<double>>& middles)
      : camera_(drawn.views[own].projection),
        faceting_(facetings[own]),
        vertices_(faceting_.wire_frame.vertices),
        result_(result),
        middles_(middles),
        is_rim_(faceting_.curves.size(), false),
        line_ends_(2 * drawn.views[own].lines.size()) {
    for (std::size_t i = 0; i < facetings.size(); ++i) {
      Side_view side(camera_, drawn.views[i], facetings[i], i);
      if (side.is_square() && !drawn.views[i].detail) sides_.push_back(std::move(side));
    }
  }

  // Returns whether each curve is a rim somewhere.
  std::vector<bool> run(Monitor& monitor) && {
    for (const Faceted_family& family : faceting_.families) {
      if (sides_.empty()) break;
      monitor.check();
      std::vector<Depths> depths;
      for (const Faceted_family::Ring& ring : family.rings)
        depths.push_back(depths_of(family, ring));
      for (std::size_t a = 0; a < depths.size(); ++a) {
        add_cylinders(family, family.rings[a], depths[a]);
        add_tips(family, family.rings[a], depths[a]);
        for (std::size_t b = 0; b < a; ++b)
          add_cones(family, {&family.rings[a], &family.rings[b]}, {&depths[a], &depths[b]});
      }
      for (const Ring& ring : family.rings) {
        for (const auto& [strip, curve] : ring.repeats)
          is_rim_[curve] = is_rim_[curve] || is_rim_[*ring.curves[strip]];
      }
    }
    return std::move(is_rim_);
  }

private:
  using Ring = Faceted_family::Ring;
  using Depths = std::vector<std::vector<Rational>>;  // For each strip, rising.

  Depths depths_of(const Faceted_family& family, const Ring& ring) const {
    Depths all(family.strips());
    for (std::size_t strip = 0; strip < all.size(); ++strip) {
      if (!ring.curves[strip]) continue;
      const std::array<std::size_t, 2> ends = Faceted_family::ends(ring, strip);
      const double slack = 2 * family.reach;
      for (const Side_view& side : sides_) {
        const std::vector<Rational> own = side.depths_covering(
            side.across(vertices_[ends[0]]), side.across(vertices_[ends[1]]), slack);
        if (&side == sides_.data()) all[strip] = own;
        erase_where(all[strip], [&](const Rational& depth) {
          return std::none_of(own.begin(), own.end(),
                              [&](const Rational& other) { return abs(other - depth) <= slack; });
        });
      }
      std::sort(all[strip].begin(), all[strip].end());
    }
    return all;
  }

  Point in_space(std::size_t vertex, const Rational& depth) const {
    return to_point(camera_.preimage({vertices_[vertex].x, vertices_[vertex].y, depth}));
  }

  void add_piece(const Ring& ring, std::size_t strip, const Rational& depth) {
    const auto [from, to] = Faceted_family::ends(ring, strip);
    if (from == to || !pieces_.emplace(from, to, depth).second) return;
    result_.candidates.add_edge(in_space(from, depth), in_space(to, depth), Edge_kind::optional);
    middles_.push_back((approximate(in_space(from, depth)) + approximate(in_space(to, depth))) *
                       0.5);
    Curved_edges& curved = *result_.curved_edges;
    const std::size_t curve = *ring.curves[strip];
    is_rim_[curve] = true;
    const auto [entry, is_new] = shapes_.try_emplace({curve, depth}, curved.shapes.size());
    curved.curve_of_piece.push_back(entry->second);
    if (!is_new) return;
    std::optional<Ellipse>& shape = curved.shapes.emplace_back();
    if (const Arc* const arc = std::get_if<Arc>(&faceting_.curves[curve].shape)) {
      const auto step = [&](const Point& v) {
        return approximate(camera_.preimage(v) - camera_.preimage({}));
      };
      shape = {approximate(camera_.preimage({arc->centre.x, arc->centre.y, depth})),
               step(arc->first), step(arc->second)};
    }
  }

  void add_facet(std::array<const Ring*, 2> rings, std::size_t strip,
                 const std::array<Rational, 2>& depths) {
    for (std::size_t i = 0; i < 2; ++i) {
      add_piece(*rings[i], strip, depths[i]);
      const std::array<std::size_t, 2> ends{Faceted_family::ends(*rings[0], strip)[i],
                                            Faceted_family::ends(*rings[1], strip)[i]};
      result_.candidates.add_edge(in_space(ends[0], depths[0]), in_space(ends[1], depths[1]),
                                  Edge_kind::optional);
      const std::size_t count = rings[0]->curves.size();
      const std::size_t beside = (strip + (i == 0 ? count - 1 : 1)) % count;
      if (rings[0]->curves[beside] != rings[0]->curves[strip] ||
          rings[1]->curves[beside] != rings[1]->curves[strip] ||
          std::min(ends[0], ends[1]) < line_ends_)
        imply(ends, depths);
    }
  }

  // A straight edge may end where the surface does, which the other views then need a corner for.
  void imply(std::array<std::size_t, 2> ends, const std::array<Rational, 2>& depths) {
    for (const Side_view& side : sides_) {
      const Point a = side.image(vertices_[ends[0]], depths[0]);
      const Point b = side.image(vertices_[ends[1]], depths[1]);
      result_.implied.views[side.number].lines.push_back({{a.x, a.y}, {b.x, b.y}});
    }
  }

  void add_cylinders(const Faceted_family& family, const Ring& ring, const Depths& depths) {
    for (std::size_t strip = 0; strip < family.strips(); ++strip) {
      for (std::size_t i = 1; i < depths[strip].size(); ++i)
        add_facet({&ring, &ring}, strip, {depths[strip][i - 1], depths[strip][i]});
    }
  }

  // The tip of a cone is a ring of no size.
  void add_tips(const Faceted_family& family, const Ring& ring, const Depths& depths) {
    const auto curve = std::find_if(ring.curves.begin(), ring.curves.end(),
                                    [](const auto& own) { return own.has_value(); });
    if (!ring.ellipse || curve == ring.curves.end()) return;
    vertices_.push_back(std::get<Arc>(faceting_.curves[**curve].shape).centre);
    Ring tip = ring;
    tip.vertices.assign(ring.vertices.size(), vertices_.size() - 1);
    const Depths own(family.strips(),
                     sides_[0].depths_of_tips(vertices_.back(), ring.ellipse->radius() / 1000));
    add_cones(family, {&ring, &tip}, {&depths, &own});
  }

  // A cone is there if some view has a slanting line along it, as its silhouette or its end.
  void add_cones(const Faceted_family& family, std::array<const Ring*, 2> rings,
                 std::array<const Depths*, 2> depths) {
    std::set<std::array<Rational, 2>> spans;
    for (std::size_t strip = 0; strip < family.strips(); ++strip) {
      if ((*depths[0])[strip].empty() || (*depths[1])[strip].empty()) continue;
      const std::array<std::size_t, 2> a = Faceted_family::ends(*rings[0], strip);
      const std::array<std::size_t, 2> b = Faceted_family::ends(*rings[1], strip);
      for (const Side_view& side : sides_) {
        for (std::size_t i = 0; i < 2; ++i) {
          if (std::abs(side.across(vertices_[a[i]]) - side.across(vertices_[b[i]])) <=
              2 * family.reach)
            continue;
          for (const Rational& from : (*depths[0])[strip]) {
            for (const Rational& to : (*depths[1])[strip]) {
              if (from != to &&
                  side.has_line_between(side.image(vertices_[a[i]], from),
                                        side.image(vertices_[b[i]], to), 2 * family.reach))
                spans.insert({from, to});
            }
          }
        }
      }
    }
    for (const std::array<Rational, 2>& span : spans) {
      for (std::size_t strip = 0; strip < family.strips(); ++strip) {
        if (rings[0]->curves[strip] && rings[1]->curves[strip]) add_facet(rings, strip, span);
      }
    }
  }

  Camera camera_;
  const Faceting& faceting_;
  std::vector<Point> vertices_;  // With the centres of circles.
  Curved_views& result_;
  std::vector<Vector<double>>& middles_;
  std::vector<bool> is_rim_;
  std::size_t line_ends_;  // The vertices before this one are those of the lines.
  std::vector<Side_view> sides_;
  std::set<std::tuple<std::size_t, std::size_t, Rational>> pieces_;
  std::map<std::pair<std::size_t, Rational>, std::size_t> shapes_;
};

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
    const std::vector<bool> is_rim = Rim_finder(drawn, facetings, i, *this, middles).run(monitor);
    for (std::size_t curve = 0; curve < is_rim.size(); ++curve) {
      if (is_rim[curve]) continue;
      const Track track(facetings[i].curves[curve]);
      const Point place = rounded(track.at(0.5), 1e-6 * track.size());
      findings.add([&] {
        return Diagnostic{"unsupported_surface",
                          name_of(drawn, i) + ": the curve through (" + to_decimal(place.x) + ", " +
                              to_decimal(place.y) + ")" +
                              describe_origin("line ", facetings[i].curves[curve].origin) +
                              " is no rim of a cylinder or cone that is seen along its axis; other "
                              "curved surfaces are not supported",
                          {place},
                          {},
                          i};
      });
    }
  }
  curved_edges->middles = Place_index(middles);
  unsupported = std::move(findings).take();
}

}  // namespace CGAL::Solid_reconstruction::internal
