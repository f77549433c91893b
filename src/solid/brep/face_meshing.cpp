// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/brep/face_meshing.h"

#include "solid/brep/Domain.h"

#include <boost/container_hash/hash.hpp>

#include <map>
#include <unordered_map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using Node = Domain::Node;
using Nodes = std::array<Node, 3>;

// The constrained Delaunay triangulation of a domain. On a closed surface it is that of one period
// among its copies, so that it needs no seam.
class Unrolled {
public:
  explicit Unrolled(const Domain& domain) : domain_(domain) {
    Box box;
    for (const Domain::Ring& ring : domain.rings) {
      for (const Node& node : ring) box.add(Place{{node.uv[0], node.uv[1], 0}});
    }
    for (std::size_t k = 0; k < 2; ++k) {
      // Straight lines are squeezed into a part of a cell, so that the triangles run along them.
      const double cell =
          domain.cell[k] < Box::infinity ? domain.cell[k] : 64 * (box.high.at[k] - box.low.at[k]);
      scale_[k] = cell > 0 ? units_in_cell / cell : 1;
      periods_[k] = std::llround(domain.periods[k] * scale_[k]);
      if (periods_[k] > 0) scale_[k] = static_cast<double>(periods_[k]) / domain.periods[k];
      margins_[k] = std::llround(units_in_cell);
      for (const Domain::Ring& ring : domain.rings) {
        for (std::size_t i = 1; i < ring.size(); ++i)
          margins_[k] = std::max<std::int64_t>(
              margins_[k], std::llround(std::abs(ring[i].uv[k] - ring[i - 1].uv[k]) * scale_[k]));
      }
      margins_[k] += margins_[k] / 2;
      starts_[k] =
          domain.rings.empty() ? 0 : std::llround(box.low.at[k] * scale_[k]) - margins_[k] / 7;
    }
  }

  std::optional<std::vector<Nodes>> run() && {
    for (const Domain::Ring& ring : domain_.rings) {
      for (std::size_t i = 1; i < ring.size(); ++i) add(ring[i - 1], ring[i]);
    }
    for (const Node& node : domain_.grid) add(node, node);
    // Without the shear every rectangle would be a tie, which is slow to decide.
    Places sheared;
    for (const auto& [x, y] : spots_)
      sheared.push_back({{static_cast<double>(16 * x + y), static_cast<double>(16 * y), 0}});
    const std::optional<Triangles> triangles =
        triangulate(Point_set::on_grid(sheared, 1), outline_,
                    [&](const Triangle& t) { return is_within(t, 1); });
    if (!triangles || has_clash_) return std::nullopt;
    std::vector<Nodes> kept;
    for (const Triangle& t : *triangles) {
      const Nodes own{nodes_[t[0]], nodes_[t[1]], nodes_[t[2]]};
      if (is_within(t, 0) && own[0].vertex != own[1].vertex && own[1].vertex != own[2].vertex &&
          own[2].vertex != own[0].vertex)
        kept.push_back(own);
    }
    return kept;
  }

private:
  using Spot = std::array<std::int64_t, 2>;
  static constexpr double units_in_cell = 1U << 30U;

  // All nodes of one vertex must be whole periods apart, however they were rounded.
  Spot spot_of(const Node& node) {
    Spot spot{std::llround(node.uv[0] * scale_[0]), std::llround(node.uv[1] * scale_[1])};
    std::vector<Spot>& known = spots_of_[node.vertex];
    for (const Spot& other : known) {
      Spot same = other;
      for (std::size_t k = 0; k < 2; ++k) {
        if (periods_[k] > 0)
          same[k] += periods_[k] * std::llround(static_cast<double>(spot[k] - other[k]) /
                                                static_cast<double>(periods_[k]));
      }
      if (!node.is_pole || std::abs(same[0] - spot[0]) + std::abs(same[1] - spot[1]) < 1024)
        return same;
    }
    return known.emplace_back(spot);
  }

  Vertex vertex_at(const Spot& spot, Node node) {
    const auto [entry, is_new] = vertices_.try_emplace(spot, to_id<Vertex>(spots_.size()));
    if (is_new) {
      spots_.add(spot);
      node.uv = {static_cast<double>(spot[0]) / scale_[0],
                 static_cast<double>(spot[1]) / scale_[1]};
      outline_.points.push_back(nodes_.add(node));
    }
    has_clash_ = has_clash_ || nodes_[entry->second].vertex != node.vertex;
    return entry->second;
  }

  void add(const Node& from, const Node& to) {
    const Spot a = spot_of(from);
    const Spot b = spot_of(to);
    std::array<std::vector<std::int64_t>, 2> shifts;
    for (std::size_t k = 0; k < 2; ++k) {
      if (periods_[k] == 0) {
        shifts[k] = {0};
        continue;
      }
      const std::int64_t low = starts_[k] - 3 * margins_[k];
      std::int64_t shift = (low - a[k]) / periods_[k] * periods_[k] - periods_[k];
      for (; a[k] + shift <= low + periods_[k] + 6 * margins_[k]; shift += periods_[k]) {
        if (a[k] + shift >= low) shifts[k].push_back(shift);
      }
    }
    for (const std::int64_t x : shifts[0]) {
      for (const std::int64_t y : shifts[1]) {
        const Segment segment{vertex_at({a[0] + x, a[1] + y}, from),
                              vertex_at({b[0] + x, b[1] + y}, to)};
        if (segment[0] != segment[1]) outline_.border.push_back(segment);
      }
    }
  }

  // Whether its centroid is in the period, or within so many margins of it.
  bool is_within(const Triangle& triangle, std::int64_t margins) const {
    for (std::size_t k = 0; k < 2; ++k) {
      const std::int64_t sum =
          spots_[triangle[0]][k] + spots_[triangle[1]][k] + spots_[triangle[2]][k] - 3 * starts_[k];
      if (periods_[k] > 0 &&
          (sum < -3 * margins * margins_[k] || sum >= 3 * (periods_[k] + margins * margins_[k])))
        return false;
    }
    return true;
  }

  const Domain& domain_;
  Uv scale_{};
  Spot periods_{}, margins_{}, starts_{};
  std::unordered_map<Vertex, std::vector<Spot>> spots_of_;
  std::unordered_map<Spot, Vertex, boost::hash<Spot>> vertices_;
  Table<Vertex, Spot> spots_;
  Table<Vertex, Node> nodes_;
  Outline outline_{Axis::z, {}, {}};
  bool has_clash_ = false;
};

// The wall of a plain hole, between two rings that are in step. Parts have thousands of them.
std::optional<std::vector<Nodes>> as_strip(const Domain& domain) {
  if (domain.rings.size() != 2 || domain.rings[0].size() != domain.rings[1].size() ||
      domain.periods[0] == 0)
    return std::nullopt;
  const bool is_first_low = domain.rings[0].back().uv[0] > domain.rings[0][0].uv[0];
  const Domain::Ring& low = domain.rings[is_first_low ? 0 : 1];
  const Domain::Ring& high = domain.rings[is_first_low ? 1 : 0];
  const std::size_t count = low.size() - 1;
  const auto is_above = [&](const Node& a, const Node& b) {
    return std::abs(std::remainder(b.uv[0] - a.uv[0], domain.periods[0])) <=
               margin::same_station * domain.cell[0] &&
           b.uv[1] > a.uv[1] && !a.is_pole;
  };
  const auto start = static_cast<std::size_t>(
      std::find_if(high.begin(), high.end(),
                   [&](const Node& node) { return is_above(low[0], node); }) -
      high.begin());
  const auto above = [&](std::size_t i) -> const Node& {
    return high[(start + count - i) % count];
  };
  std::vector<Nodes> triangles;
  triangles.reserve(2 * count);
  for (std::size_t i = 0; i < count; ++i) {
    if (!is_above(low[i], above(i)) || low[i + 1].uv[0] <= low[i].uv[0]) return std::nullopt;
    triangles.insert(triangles.end(), {Nodes{low[i], low[i + 1], above(i + 1)},
                                       Nodes{low[i], above(i + 1), above(i)}});
  }
  return triangles;
}

Uv middle_of(const Node& a, const Node& b) {
  return {a.is_pole   ? b.uv[0]
          : b.is_pole ? a.uv[0]
                      : (a.uv[0] + b.uv[0]) / 2,
          (a.uv[1] + b.uv[1]) / 2};
}

// A side between two points of one edge may also be one of the face across that edge, or lie in it.
// Its middle is lifted onto the surface.
void lift_shortcuts(const Surface& surface, const Face_border& border, Domain& domain,
                    std::vector<Nodes>& triangles) {
  std::unordered_multimap<Vertex, std::pair<const Border_run*, std::size_t>> stops;
  for (const std::vector<Border_run>& loop : border) {
    for (const Border_run& run : loop) {
      for (std::size_t i = 0; i < run.vertices.size(); ++i)
        stops.emplace(run.vertices[i], std::pair(&run, i));
    }
  }
  const auto is_shortcut = [&](const Node& a, const Node& b) {
    if (std::abs(a.uv[0] - b.uv[0]) < domain.cell[0] / 4 && surface.is_ruled()) return false;
    std::size_t least = 0;
    for (auto [i, end] = stops.equal_range(a.vertex); i != end; ++i) {
      for (auto [j, last] = stops.equal_range(b.vertex); j != last; ++j) {
        if (i->second.first != j->second.first) continue;
        const auto [low, high] = std::minmax(i->second.second, j->second.second);
        least = least == 0 ? high - low : std::min(least, high - low);
      }
    }
    return least > 1;
  };
  std::map<std::pair<Vertex, Vertex>, Vertex> middles;
  for (std::size_t t = 0; t < triangles.size(); ++t) {
    for (std::size_t i = 0; i < 3; ++i) {
      const std::size_t j = (i + 1) % 3;
      if (!is_shortcut(triangles[t][i], triangles[t][j])) continue;
      Node middle{middle_of(triangles[t][i], triangles[t][j]), {}, {}};
      middle.place = surface.at(middle.uv);
      const auto [entry, is_new] =
          middles.try_emplace(std::minmax(triangles[t][i].vertex, triangles[t][j].vertex));
      middle.vertex = entry->second = is_new ? domain.add_inner(middle.place) : entry->second;
      triangles.push_back(triangles[t]);
      triangles.back()[i] = triangles[t][j] = middle;
    }
  }
}

// Two triangles between the same two straight lines of a surface are one facet.
void add_triangles(const Surface& surface, const std::vector<Nodes>& triangles, double cell,
                   Face_mesh& mesh) {
  std::vector<bool> is_paired(triangles.size(), false);
  std::map<Segment, std::pair<std::size_t, std::size_t>> diagonals;
  const auto is_ruling = [&](const Node& a, const Node& b) {
    return std::abs(a.uv[0] - b.uv[0]) <= margin::same_station * cell;
  };
  for (std::size_t t = 0; t < triangles.size() && surface.is_ruled(); ++t) {
    for (std::size_t i = 0; i < 3 && !is_paired[t]; ++i) {
      const Node& a = triangles[t][i];
      const Node& b = triangles[t][(i + 1) % 3];
      const Node& c = triangles[t][(i + 2) % 3];
      if (is_ruling(a, b) || !(is_ruling(a, c) || is_ruling(b, c))) continue;
      const auto other = diagonals.find({b.vertex, a.vertex});
      if (other == diagonals.end()) {
        diagonals[{a.vertex, b.vertex}] = {t, i};
        continue;
      }
      const auto [s, j] = other->second;
      const Node& d = triangles[s][(j + 2) % 3];
      if (is_paired[s] || is_ruling(triangles[s][j], d) == is_ruling(b, c)) continue;
      mesh.triangles.insert(mesh.triangles.end(), {Triangle{b.vertex, c.vertex, a.vertex},
                                                   Triangle{b.vertex, a.vertex, d.vertex}});
      ++mesh.quadrilaterals;
      is_paired[s] = is_paired[t] = true;
    }
  }
  for (std::size_t t = 0; t < triangles.size(); ++t) {
    if (!is_paired[t])
      mesh.triangles.push_back(
          {triangles[t][0].vertex, triangles[t][1].vertex, triangles[t][2].vertex});
  }
}

// By the rule that is exact for cubics, from the middles of the sides and the centroid.
void measure(const Surface& surface, const std::vector<Nodes>& triangles, Face_mesh& mesh) {
  const auto height_at = [&](const Place& place, const Uv& near) {
    const double depth =
        surface.patch ? surface.foot_of(place, near).distance : surface.distance(place);
    mesh.deviation = std::max(mesh.deviation, std::abs(depth));
    return -depth;
  };
  for (const Nodes& t : triangles) {
    double sum =
        27 * height_at((t[0].place + t[1].place + t[2].place) * (1.0 / 3), middle_of(t[0], t[1]));
    for (std::size_t i = 0; i < 3; ++i)
      sum += 8 * height_at(between(t[i].place, t[(i + 1) % 3].place, 0.5),
                           middle_of(t[i], t[(i + 1) % 3]));
    mesh.missing += sum * length(normal(t[0].place, t[1].place, t[2].place)) / 120;
  }
}

}  // namespace

std::optional<Face_mesh> mesh_curved_face(const Surface& surface, const Face_border& border,
                                          Vertex first_inner, const Fineness& fineness,
                                          double reach) {
  Domain domain(surface, border, first_inner, fineness, reach);
  for (const Domain::Ring& ring : domain.rings) {
    if (!std::all_of(ring.begin(), ring.end(),
                     [](const Node& node) { return std::isfinite(node.uv[0] + node.uv[1]); }))
      return std::nullopt;
  }
  std::optional<std::vector<Nodes>> triangles =
      surface.is_ruled() ? as_strip(domain) : std::nullopt;
  const bool is_strip = triangles.has_value();
  if (!is_strip) triangles = Unrolled(domain).run();
  if (!triangles) return std::nullopt;
  Face_mesh mesh;
  if (is_strip) {
    for (const Nodes& t : *triangles)
      mesh.triangles.push_back({t[0].vertex, t[1].vertex, t[2].vertex});
    mesh.quadrilaterals = triangles->size() / 2;
  } else {
    lift_shortcuts(surface, border, domain, *triangles);
    add_triangles(surface, *triangles, domain.cell[0], mesh);
  }
  measure(surface, *triangles, mesh);
  mesh.inner = std::move(domain.inner_places);
  return mesh;
}

}  // namespace CGAL::Solid_reconstruction::internal
