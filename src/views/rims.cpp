// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/rims.h"

#include "support/Lists.h"
#include "views/Side_view.h"

#include <map>
#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

class Rim_finder {
public:
  Rim_finder(const Views& drawn, const std::vector<Faceting>& facetings, std::size_t own,
             Curved_views& result, std::vector<Vector<double>>& middles, Monitor& monitor)
      : camera_(drawn.views[own].projection),
        faceting_(facetings[own]),
        vertices_(faceting_.wire_frame.vertices),
        result_(result),
        middles_(middles),
        monitor_(monitor),
        is_rim_(faceting_.curves.size(), false),
        line_ends_(2 * drawn.views[own].lines.size()) {
    for (std::size_t i = 0; i < facetings.size(); ++i) {
      Side_view side(camera_, drawn.views[i], facetings[i], i);
      if (side.is_square() && !drawn.views[i].detail) sides_.push_back(std::move(side));
    }
  }

  std::vector<bool> run() && {
    for (const Faceted_family& family : faceting_.families) {
      if (sides_.empty()) break;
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
      monitor_.check();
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
    const Point a = in_space(from, depth);
    const Point b = in_space(to, depth);
    result_.candidates.add_edge(a, b, Edge_kind::optional);
    middles_.push_back((approximate(a) + approximate(b)) * 0.5);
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
    monitor_.check();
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

  // A vertex of a ring at one of its depths, in the own axes of a side view.
  struct Rim_end {
    const Rational* depth;
    Vector<double> place;
  };

  std::vector<Rim_end> ends_at(const Side_view& side, std::size_t vertex,
                               const std::vector<Rational>& depths) const {
    std::vector<Rim_end> ends;
    ends.reserve(depths.size());
    for (const Rational& depth : depths)
      ends.push_back({&depth, side.place_of(vertices_[vertex], depth)});
    return ends;
  }

  // A cone is there if some view has a slanting line along it, as its silhouette or its end.
  void add_cones(const Faceted_family& family, std::array<const Ring*, 2> rings,
                 std::array<const Depths*, 2> depths) {
    monitor_.check();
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
          const std::vector<Rim_end> ends = ends_at(side, b[i], (*depths[1])[strip]);
          for (const Rim_end& from : ends_at(side, a[i], (*depths[0])[strip])) {
            monitor_.check();
            for (const Rim_end& to : ends) {
              if (*from.depth != *to.depth &&
                  side.has_line_between(from.place, to.place, 2 * family.reach))
                spans.insert({*from.depth, *to.depth});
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
  Monitor& monitor_;
  std::vector<bool> is_rim_;
  std::size_t line_ends_;  // The vertices before this one are those of the lines.
  std::vector<Side_view> sides_;
  std::set<std::tuple<std::size_t, std::size_t, Rational>> pieces_;
  std::map<std::pair<std::size_t, Rational>, std::size_t> shapes_;
};

}  // namespace

std::vector<bool> add_rims(const Views& drawn, const std::vector<Faceting>& facetings,
                           std::size_t own, Curved_views& result,
                           std::vector<Vector<double>>& middles, Monitor& monitor) {
  return Rim_finder(drawn, facetings, own, result, middles, monitor).run();
}

}  // namespace CGAL::Solid_reconstruction::internal
