// SPDX-License-Identifier: GPL-3.0-or-later
#include "curved/rulings.h"

#include "fitting/conversions.h"
#include "support/Lists.h"

#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using Ring_pair = std::pair<std::size_t, std::size_t>;
using Faceted_ring = Faceted_family::Ring;

class Ruler {
public:
  Ruler(const Faceting& faceting, Surface_offer offer) : faceting_(faceting), offer_(offer) {
    places_.reserve(faceting.wire_frame.vertices.size());
    for (const Point& vertex : faceting.wire_frame.vertices) places_.push_back(approximate(vertex));
    std::vector<Vector<double>> ends;
    for (std::size_t i = 0; i < faceting.first_piece; ++i)
      ends.insert(ends.end(), {places_[faceting.wire_frame.edges[i].source],
                               places_[faceting.wire_frame.edges[i].target]});
    line_ends_ = Place_index(ends);
  }

  Rulings run() && {
    for (const Faceted_family& family : faceting_.families) {
      const Hints hints = find_hints(family);
      for (std::size_t strip = 0; strip < family.strips(); ++strip) add_for(family, strip, hints);
    }
    sort_unique(rulings_.lines);
    sort_unique(rulings_.bare_curves);
    return std::move(rulings_);
  }

private:
  // What the drawn lines say.
  struct Hints {
    std::set<Ring_pair> pairs;
    std::set<std::pair<std::size_t, std::size_t>> apexes;  // A ring, and a vertex on its axis.
  };

  Hints find_hints(const Faceted_family& family) const {
    Hints hints;
    for (std::size_t a = 0; a < family.rings.size(); ++a) {
      const Faceted_ring& ring = family.rings[a];
      const double reach = 2 * family.reach;
      for (std::size_t station = 0; station < ring.vertices.size() && ring.ellipse; ++station) {
        if (!ring.vertices[station]) continue;
        const Vector<double>& start = places_[*ring.vertices[station]];
        line_ends_.search(start, reach, [&](std::size_t end, double) {
          const Wire_frame::Edge& line = faceting_.wire_frame.edges[end / 2];
          const std::size_t far = end % 2 == 0 ? line.target : line.source;
          if (std::abs(dot(places_[far] - start, ring.ellipse->normal())) <= reach / 10) return;
          if (length(cross(places_[far] - ring.ellipse->centre, family.axis)) <= reach)
            hints.apexes.emplace(a, far);
          for (std::size_t b = 0; b < family.rings.size(); ++b) {
            const std::optional<std::size_t>& vertex = family.rings[b].vertices[station];
            if (vertex && length(places_[*vertex] - places_[far]) <= reach)
              hints.pairs.insert(std::minmax(a, b));
          }
        });
      }
    }
    return hints;
  }

  // The rings that a strip has, in tiers of equal height along the axis.
  std::vector<std::vector<std::size_t>> tiers_of(const Faceted_family& family,
                                                 std::size_t strip) const {
    std::vector<std::pair<double, std::size_t>> heights;
    double width = 0;
    for (std::size_t i = 0; i < family.rings.size(); ++i) {
      if (!family.rings[i].curves[strip]) continue;
      const auto [from, to] = Faceted_family::ends(family.rings[i], strip);
      heights.emplace_back(dot(places_[from] + places_[to], family.axis) / 2, i);
      width = std::max(width, length(places_[to] - places_[from]));
    }
    std::sort(heights.begin(), heights.end());
    std::vector<std::vector<std::size_t>> tiers;
    for (std::size_t i = 0; i < heights.size(); ++i) {
      if (i == 0 || heights[i].first - heights[i - 1].first > 1e-3 * width) tiers.emplace_back();
      tiers.back().push_back(heights[i].second);
    }
    return tiers;
  }

  void add_for(const Faceted_family& family, std::size_t strip, const Hints& hints) {
    // Cones between any two of many rings would cross one another too often.
    constexpr std::size_t farthest_tier = 6;
    const std::size_t reach = offer_ == Surface_offer::cylinders    ? 0
                              : offer_ == Surface_offer::near_cones ? 1
                                                                    : farthest_tier;
    const std::vector<std::vector<std::size_t>> tiers = tiers_of(family, strip);
    std::vector<bool> is_joined(family.rings.size(), false);
    const auto is_whole = [&](std::size_t ring) {
      return std::count(family.rings[ring].curves.begin(), family.rings[ring].curves.end(),
                        std::nullopt) == 0;
    };
    const auto join = [&](std::size_t a, std::array<std::size_t, 2> far) {
      const std::array<std::size_t, 2> near = Faceted_family::ends(family.rings[a], strip);
      rulings_.lines.insert(rulings_.lines.end(), {{near[0], far[0]}, {near[1], far[1]}});
      is_joined[a] = true;
    };
    for (std::size_t low = 0; low < tiers.size(); ++low) {
      for (const std::size_t a : tiers[low]) {
        bool has_cylinder = false;
        for (std::size_t high = low + 1; high < tiers.size(); ++high) {
          for (const std::size_t b : tiers[high]) {
            const bool is_cone = family.rings[a].size != family.rings[b].size;
            const bool is_drawn = hints.pairs.count(std::minmax(a, b)) != 0;
            if (is_cone ? high - low > reach && !is_drawn : std::exchange(has_cylinder, true))
              continue;
            if (is_cone && !is_drawn && strip == 0 && is_whole(a) && is_whole(b))
              rulings_.has_full_cones = true;
            join(a, Faceted_family::ends(family.rings[b], strip));
            is_joined[b] = true;
          }
        }
        for (const auto& [ring, apex] : hints.apexes) {
          if (ring == a) join(a, {apex, apex});
        }
        if (!is_joined[a]) rulings_.bare_curves.push_back(*family.rings[a].curves[strip]);
      }
    }
  }

  const Faceting& faceting_;
  Surface_offer offer_;
  std::vector<Vector<double>> places_;
  Place_index line_ends_;
  Rulings rulings_;
};

}  // namespace

Rulings find_rulings(const Faceting& faceting, Surface_offer offer) {
  return Ruler(faceting, offer).run();
}

}  // namespace CGAL::Solid_reconstruction::internal
