// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/rays/Tool.h"

#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

// How far a side may fall away from one that it is tangent to. A circle is tangent to none.
double blend_of(const Ring& ring, std::size_t i) {
  const Side& side = ring[i];
  return side.carrier.is_line() || ring.size() == 1 ? 0
         : side.carrier.is_circle()                 ? side.carrier.radius
                                                    : length_of(side.places);
}

Surface_id wall_of(const Side& side, const Feature& feature, double blend, Surfaces& surfaces) {
  const Carrier& own = side.carrier;
  if (own.is_line())
    return surfaces.plane(feature.lifted_step(left_of(own.way), 0), feature.lifted(own.origin, 0));
  if (own.is_circle())
    return surfaces.cylinder(feature.lifted_step({}, 1), feature.lifted(own.origin, 0), own.radius,
                             own.radius);
  const Place middle = feature.lifted(side.middle(), 0);
  return surfaces.find(Surfaces::Kind::spline, {middle.at[0], middle.at[1], middle.at[2]}, blend);
}

// That which a side of a profile in radii and heights makes.
Surface_id turned_surface(const Side& side, const Turning_axis& axis, double blend,
                          Surfaces& surfaces) {
  const Carrier& own = side.carrier;
  const auto& [foot, way] = axis;
  if (own.level_axis() == Axis::y) return surfaces.plane(way, foot + way * own.origin.at[1]);
  if (own.level_axis()) return surfaces.cylinder(way, foot, own.origin.at[0], own.origin.at[0]);
  if (!own.is_line()) {
    const Place mark = own.is_circle() ? own.origin : side.middle();
    return surfaces.find(Surfaces::Kind::torus,
                         {foot.at[0], foot.at[1], foot.at[2], mark.at[0], mark.at[1], own.radius},
                         blend);
  }
  const Place normal = left_of(own.way) * (own.way.at[1] < 0 ? 1 : -1);
  return surfaces.find(Surfaces::Kind::cone,
                       {foot.at[0], foot.at[1], foot.at[2], dot(normal, own.origin), normal.at[1]});
}

// Each wall with the next few that follow it smoothly, as long as those between are small.
void join_walls(const Ring& ring, const std::vector<Surface_id>& walls, double snap,
                Surfaces& surfaces) {
  constexpr double small = 25;  // snaps
  for (std::size_t i = 0; i < ring.size(); ++i) {
    double between = 0;
    for (std::size_t k = i + 1; k < i + ring.size() && between < small * snap &&
                                is_smooth(ring[(k - 1) % ring.size()], ring[k % ring.size()], snap);
         ++k) {
      const double own = length_of(ring[k % ring.size()].places);
      surfaces.join(walls[i], walls[k % ring.size()], length_of(ring[i].places) + between + own);
      between += own;
    }
  }
}

// Of a rim: how far from the wall, and how far from the flat face, each as a share of its size. The
// last is the edge itself.
Places section_of(bool is_round) {
  constexpr std::size_t steps = 4;
  Places section;
  for (std::size_t i = 0; i <= steps; i += is_round ? 1 : steps) {
    const double angle = half_turn / 2 * ratio(i, steps);
    section.push_back(xy(1 - std::sin(angle), 1 - std::cos(angle)));
  }
  section.push_back({});
  return section;
}

}  // namespace

Tool::Tool(Shared_feature feature, double snap, Surfaces& surfaces)
    : feature_(std::move(feature)), snap_(snap) {
  const Feature& own = *feature_;
  if (own.kind == Feature::Kind::rim) {
    add_rim(own, surfaces);
    return;
  }
  const bool is_extruded =
      own.kind <= Feature::Kind::extrusion || own.kind == Feature::Kind::slanted_cut;
  for (const Ring& ring : own.profile) {
    std::vector<Surface_id> walls;
    for (std::size_t i = 0; i < ring.size(); ++i)
      walls.push_back(
          is_extruded ? wall_of(ring[i], own, blend_of(ring, i), surfaces)
                      : turned_surface(ring[i], own.turning_axis(), blend_of(ring, i), surfaces));
    join_walls(ring, walls, snap, surfaces);
    walls_.insert(walls_.end(), walls.begin(), walls.end());
  }
  for (std::size_t k = 0; is_extruded && k < 2; ++k)
    caps_[k] = surfaces.plane(own.lifted_step({}, 1), own.lifted({}, own.heights[k]));
  if (own.is_slanted()) {
    is_extruded ? add_extrusion() : add_revolution();
    return;
  }
  swept_.emplace(feature_, walls_, caps_);
  box_ = reach_of(own);
}

Tool Tool::seen_in(const drawing::Frame& frame, const Place& origin) {
  if (swept_ && facets_.empty()) feature_->is_turned() ? add_revolution() : add_extrusion();
  Tool other = *this;
  other.swept_.reset();
  for (auto& side : other.sides_)
    side = {frame.to_view(side[0] - origin), frame.to_view(side[1] - origin)};
  other.box_ = {};
  for (Facet& facet : other.facets_) {
    facet.normal = frame.to_view(facet.normal);
    facet.box = {};
    for (std::uint32_t i = facet.first; i < facet.last; ++i) facet.box.add(other.sides_[i][0]);
    other.box_.add(facet.box);
  }
  return other;
}

void Tool::close_facet(std::size_t first, Surface_id surface) {
  Facet facet{static_cast<std::uint32_t>(first),
              static_cast<std::uint32_t>(sides_.size()),
              {},
              surface,
              {}};
  for (std::size_t i = first; i < sides_.size(); ++i) {
    facet.normal =
        facet.normal + cross(sides_[i][0] - sides_[first][0], sides_[i][1] - sides_[first][0]);
    facet.box.add(sides_[i][0]);
  }
  if (!(length(facet.normal) > 0)) return;
  facet.normal = unit(facet.normal);
  box_.add(facet.box);
  facets_.push_back(facet);
}

void Tool::add_facet(const std::vector<Places>& rings, Surface_id surface) {
  const std::size_t first = sides_.size();
  for (const Places& ring : rings) {
    for (std::size_t i = 0; i < ring.size(); ++i)
      sides_.push_back({ring[i], ring[(i + 1) % ring.size()]});
  }
  close_facet(first, surface);
}

void Tool::add_quadrilateral(const std::array<Place, 4>& corners, Surface_id surface) {
  for (std::size_t i = 0; i < 4; ++i) sides_.push_back({corners[i], corners[(i + 1) % 4]});
  close_facet(sides_.size() - 4, surface);
}

void Tool::add_extrusion() {
  const Feature& feature = *feature_;
  auto wall = walls_.begin();
  const auto [low, high] = feature.heights;
  const auto at = [&](const Place& place, double height) { return feature.lifted(place, height); };
  std::array<std::vector<Places>, 2> caps;
  for (const Ring& ring : feature.profile) {
    for (const Side& side : ring) {
      const Surface_id surface = *wall++;
      const Places& places = side.places;
      for (std::size_t k = 1; k < places.size(); ++k)
        add_quadrilateral({at(places[k - 1], low), at(places[k], low), at(places[k], high),
                           at(places[k - 1], high)},
                          surface);
    }
    for (const std::size_t k : {0U, 1U}) {
      Places& corners = caps[k].emplace_back(corners_of(ring));
      for (Place& corner : corners) corner = at(corner, feature.heights[k]);
    }
    std::reverse(caps[0].back().begin(), caps[0].back().end());
  }
  for (const std::size_t k : {0U, 1U}) add_facet(caps[k], caps_[k]);
}

void Tool::add_revolution() {
  const Feature& feature = *feature_;
  auto wall = walls_.begin();
  Places spokes = corners_of(circle_ring({}, 1, snap_ / 4 / box_of(feature.profile).high.at[0]));
  const Turning_axis axis = feature.turning_axis();
  for (Place& own : spokes)
    own = feature.first_spoke() * own.at[0] + cross(axis.way, feature.first_spoke()) * own.at[1];
  const auto at = [&](const Place& place, std::size_t i) {
    return axis.at(place, spokes[i % spokes.size()]);
  };
  for (const Ring& ring : feature.profile) {
    for (const auto& edge : ring) {
      const Surface_id surface = *wall++;
      for (std::size_t k = 1; k < edge.places.size(); ++k) {
        const Place &from = edge.places[k - 1], &to = edge.places[k];
        const bool is_flat = from.at[1] == to.at[1];
        const std::size_t first = sides_.size();
        for (std::size_t j = 0; j < spokes.size() && from.at[0] + to.at[0] > 0; ++j) {
          if (is_flat)
            sides_.insert(sides_.end(),
                          {{at(from, j), at(from, j + 1)}, {at(to, j + 1), at(to, j)}});
          if (!is_flat)
            add_quadrilateral({at(from, j), at(from, j + 1), at(to, j + 1), at(to, j)}, surface);
        }
        if (is_flat) close_facet(first, surface);
      }
    }
  }
}

void Tool::add_rim(const Feature& feature, Surfaces& surfaces) {
  const Ring& chain = feature.profile[0];
  const double rise = feature.heights[1] - feature.heights[0], size = std::abs(rise);
  const Places section = section_of(feature.is_round);
  Places places = corners_of(chain);
  places.push_back(chain.back().to());
  const bool is_closed = places.front().at == places.back().at;
  std::vector<Places> sections;
  for (std::size_t i = 0; i < places.size(); ++i) {
    const Place before = i > 0       ? unit(places[i] - places[i - 1])
                         : is_closed ? unit(places[0] - places.end()[-2])
                                     : feature.mitres[0];
    const Place after = i + 1 < places.size() ? unit(places[i + 1] - places[i])
                        : is_closed           ? unit(places[1] - places[0])
                                              : feature.mitres[1];
    const Place inward = left_of(before + after) * (1 / std::max(1 + dot(before, after), 0.2));
    Places& own = sections.emplace_back();
    for (const Place& share : section)
      own.push_back(in_space(feature.axis, places[i] + inward * (share.at[0] * size),
                             feature.heights[0] + share.at[1] * rise));
  }
  const Place way = in_space(feature.axis, {}, 1);
  const Surface_id flat = surfaces.plane(way, way * feature.heights[0]);
  std::size_t at = 0;
  for (const Side& side : chain) {
    const Surface_id wall = wall_of(side, feature, length_of(side.places), surfaces);
    const Place &start = sections[at][0], &end = sections[at].end()[-2];
    const Place mark =
        in_space(feature.axis, side.carrier.is_circle() ? side.carrier.origin : side.middle(),
                 feature.heights[1]);
    const Place along_it = in_space(feature.axis, side.carrier.way, 0);
    // A cone is tangent to the chamfers beside it.
    const Surface_id slope =
        !side.carrier.is_line()
            ? surfaces.find(Surfaces::Kind::torus,
                            {mark.at[0], mark.at[1], mark.at[2], side.carrier.radius, size}, size)
        : feature.is_round ? surfaces.cylinder(along_it, start + way * rise, size, size)
                           : surfaces.plane(unit(cross(along_it, end - start)), start);
    for (std::size_t k = 1; k < side.places.size(); ++k, ++at) {
      for (std::size_t j = 0; j < section.size(); ++j) {
        const std::size_t next = (j + 1) % section.size();
        add_quadrilateral(
            {sections[at][j], sections[at + 1][j], sections[at + 1][next], sections[at][next]},
            next == 0                    ? flat
            : next + 1 == section.size() ? wall
                                         : slope);
      }
    }
  }
  if (is_closed) return;
  std::reverse(sections.back().begin(), sections.back().end());
  for (const Places* end : {&sections.front(), &sections.back()})
    add_facet({*end}, surfaces.plane(unit(normal((*end)[0], (*end)[1], end->back())), (*end)[0]));
}

std::vector<Passage> Tool::passages(Axis axis, const std::vector<double>& columns,
                                    const std::vector<double>& rows) const {
  if (swept_) return swept_->passages(axis, columns, rows);
  struct Crossing {
    std::uint32_t ray;
    Hit hit;
    int step;
  };
  const Axis u = next(axis), v = previous(axis);
  const auto index_of = [](const std::vector<double>& values, double value) {
    return static_cast<std::uint32_t>(std::lower_bound(values.begin(), values.end(), value) -
                                      values.begin());
  };
  std::vector<Crossing> found;
  std::vector<std::pair<std::uint32_t, std::uint32_t>>
      borders;  // The row, and the first column beyond.
  for (const Facet& facet : facets_) {
    if (std::abs(facet.normal[axis]) < margin::long_computation ||
        index_of(rows, facet.box.low[v]) == index_of(rows, facet.box.high[v]) ||
        index_of(columns, facet.box.low[u]) == index_of(columns, facet.box.high[u]))
      continue;
    borders.clear();
    for (std::uint32_t i = facet.first; i < facet.last; ++i) {
      const bool rises = sides_[i][0][v] < sides_[i][1][v];
      const Place &low = sides_[i][rises ? 0 : 1], &high = sides_[i][rises ? 1 : 0];
      for (std::uint32_t row = index_of(rows, low[v]); row < rows.size() && rows[row] < high[v];
           ++row)
        borders.emplace_back(
            row, index_of(columns,
                          low[u] + (high[u] - low[u]) * (rows[row] - low[v]) / (high[v] - low[v])));
    }
    std::sort(borders.begin(), borders.end());
    const Place slope = facet.normal * (-1 / facet.normal[axis]);
    const double base = -dot(slope, sides_[facet.first][0]);
    for (std::size_t i = 1; i < borders.size(); i += 2) {
      const std::uint32_t row = borders[i].first;
      for (std::uint32_t column = borders[i - 1].second; column < borders[i].second; ++column) {
        const double height = std::clamp(base + slope[u] * columns[column] + slope[v] * rows[row],
                                         facet.box.low[axis], facet.box.high[axis]);
        found.push_back({row * static_cast<std::uint32_t>(columns.size()) + column,
                         {static_cast<float>(height), facet.surface},
                         facet.normal[axis] > 0 ? 1 : -1});
      }
    }
  }
  if (found.empty()) return {};
  const auto [least, most] =
      std::minmax_element(found.begin(), found.end(),
                          [](const Crossing& a, const Crossing& b) { return a.ray < b.ray; });
  const std::uint32_t first = least->ray;
  Lists<std::uint32_t, Crossing> by_ray(most->ray - first + 1, [&](auto add) {
    for (const Crossing& own : found) add(own.ray - first, own);
  });
  std::vector<Passage> all;
  all.reserve(found.size() / 2);
  for (const std::uint32_t ray : by_ray.ids()) {
    const Span<Crossing> own = by_ray.edit(ray);
    std::sort(own.begin(), own.end(),
              [](const Crossing& a, const Crossing& b) { return a.hit.height < b.hit.height; });
    int winding = 0;
    for (const Crossing& crossing : own) {
      if (winding == 0) all.push_back({crossing.ray, {crossing.hit, crossing.hit}});
      winding += crossing.step;
      all.back().ends[1] = crossing.hit;
    }
  }
  return all;
}

}  // namespace CGAL::Solid_reconstruction::internal::features
