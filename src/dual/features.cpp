// SPDX-License-Identifier: GPL-3.0-or-later
#include "dual/features.h"

#include "dual/Dual_graph.h"
#include "geometry/constructions.h"
#include "solid/bodies.h"
#include "support/Disjoint_sets.h"

#include <map>
#include <set>
#include <unordered_map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

class Feature_finder {
public:
  Feature_finder(const Boundary& boundary, Monitor& monitor)
      : boundary_(boundary),
        bodies_(boundary),
        monitor_(monitor),
        outer_(boundary.facets.size(), none<Polygon>) {
    for (const Polygon polygon : bodies_.first_corner.ids()) {
      if (outer_[face_of(polygon)] == none<Polygon>) outer_[face_of(polygon)] = polygon;
    }
    neighbours_ = Lists<Face, Face>(outer_.size(), [&](auto add) {
      for (const Glued_side& side : bodies_.sides) {
        const Polygon across = bodies_.sides[side.mate].polygon;
        if (is_outer(side.polygon) && is_outer(across)) add(face_of(side.polygon), face_of(across));
      }
    });
    const Point_set& points = *boundary.points;
    for (const Polygon polygon : outer_) {
      Vector<double> sum{};
      for (const auto& [a, b, c] : fans_of({polygon}))
        sum = sum + normal(points.approximate(a), points.approximate(b), points.approximate(c));
      normals_.add(sum);
    }
  }

  std::vector<Feature> run() && {
    add_patches();
    add_parts_between_pairs();
    add_slots();
    return std::move(features_);
  }

private:
  Face face_of(Polygon polygon) const { return to_id<Face>(bodies_.facet_of(polygon, boundary_)); }
  bool is_outer(Polygon polygon) const { return outer_[face_of(polygon)] == polygon; }

  std::vector<Triangle> fans_of(const std::vector<Polygon>& polygons) const {
    std::vector<Triangle> fans;
    for (const Polygon polygon : polygons) {
      const Span<const Vertex> loop = bodies_.loops.loops[polygon];
      for (std::size_t i = 2; i < loop.size(); ++i) fans.push_back({loop[0], loop[i - 1], loop[i]});
    }
    return fans;
  }

  // With no lids, its border on the base is closed by a fan from one of its vertices.
  bool holds_material(const std::vector<Face>& base, const std::vector<Face>& faces,
                      const std::vector<Polygon>& lids) const {
    std::vector<Polygon> polygons = lids;
    for (const Face face : faces) polygons.push_back(outer_[face]);
    std::vector<Triangle> triangles = fans_of(polygons);
    std::map<Vertex, unsigned> bases_at;
    std::vector<Segment> border;
    for (std::size_t i = 0; i < polygons.size() && lids.empty(); ++i) {
      for (std::size_t j = 0; j < bodies_.loops.loops[polygons[i]].size(); ++j) {
        const Glued_side& side =
            bodies_.sides[to_id<Corner>(number(bodies_.first_corner[polygons[i]]) + j)];
        const Face across = face_of(bodies_.sides[side.mate].polygon);
        if (std::count(base.begin(), base.end(), across) == 0) continue;
        border.push_back(side.ends);
        for (const Vertex v : side.ends) bases_at[v] |= across == base[0] ? 1U : 2U;
      }
    }
    const auto apex =
        std::max_element(bases_at.begin(), bases_at.end(),
                         [](const auto& a, const auto& b) { return a.second < b.second; });
    for (const Segment& side : border) triangles.push_back({apex->first, side[1], side[0]});

    return enclosed_volume(*boundary_.points, triangles) > 0;
  }

  void add(const std::vector<Face>& base, const std::vector<Face>& faces,
           const std::vector<Polygon>& lids) {
    add(holds_material(base, faces, lids) ? Feature::Kind::boss
        : lids.size() > 1                 ? Feature::Kind::through_hole
                                          : Feature::Kind::pocket,
        base, faces);
  }

  void add(Feature::Kind kind, std::vector<Face> base, const std::vector<Face>& faces) {
    Feature feature{kind, {}, {}};
    sort_unique(base);
    for (const Face face : base) feature.base.push_back(number(face));
    for (const Face face : faces) feature.faces.push_back(number(face));
    features_.push_back(std::move(feature));
  }

  void add_patches() {
    Disjoint_sets<Face> patches(outer_.size());
    for (const Face face : outer_.ids()) {
      for (const Face other : neighbours_[face]) patches.unite(face, other);
    }
    std::map<Face, std::vector<Polygon>> lids;
    for (const Polygon polygon : bodies_.first_corner.ids()) {
      const Face within =
          face_of(bodies_.sides[bodies_.sides[bodies_.first_corner[polygon]].mate].polygon);
      if (!is_outer(polygon) && patches.find(within) != patches.find(face_of(polygon)))
        lids[patches.find(within)].push_back(polygon);
    }
    std::map<Face, std::vector<Face>> members;
    for (const Face face : outer_.ids()) members[patches.find(face)].push_back(face);
    for (const auto& [patch, holes] : lids) {
      std::vector<Face> base;
      for (const Polygon hole : holes) base.push_back(face_of(hole));
      add(base, members[patch], holes);
    }
  }

  void add_parts_between_pairs() {
    // An apex has too many pairs of faces to look at.
    constexpr std::size_t most_faces_at_a_vertex = 32;
    const Lists<Vertex, Face> faces_at(boundary_.points->size(), [&](auto add) {
      for (const Glued_side& side : bodies_.sides) {
        if (is_outer(side.polygon)) add(side.ends[0], face_of(side.polygon));
      }
    });
    std::vector<std::pair<std::array<Face, 2>, Vertex>> meetings;
    for (const Vertex v : faces_at.ids()) {
      if (faces_at[v].size() > most_faces_at_a_vertex) continue;
      for (const Face a : faces_at[v]) {
        for (const Face b : faces_at[v]) {
          if (a < b) meetings.push_back({{a, b}, v});
        }
      }
    }
    std::sort(meetings.begin(), meetings.end());
    for_each_run(
        meetings, [](const auto& a, const auto& b) { return a.first == b.first; },
        [&](auto run) {
          auto [a, b] = run[0].first;
          if (neighbours_[a].size() > neighbours_[b].size()) std::swap(a, b);
          if (run.size() < 2 ||
              run.size() < 2 + static_cast<std::size_t>(
                                   std::count(neighbours_[a].begin(), neighbours_[a].end(), b)))
            return;
          std::vector<Face> seeds;
          for (const auto& meeting : run)
            seeds.insert(seeds.end(), faces_at[meeting.second].begin(),
                         faces_at[meeting.second].end());
          add_parts_between(a, b, seeds);
        });
  }

  // Grows a part from each seed, always the one with the least area, until only the body is left.
  void add_parts_between(Face a, Face b, std::vector<Face> seeds) {
    struct Part {
      std::vector<Face> faces, frontier;
      double area;
    };
    sort_unique(seeds);
    erase_where(seeds, [&](Face face) { return face == a || face == b; });
    std::vector<Part> parts;
    std::unordered_map<Face, std::size_t> owner;
    std::set<std::pair<double, std::size_t>> growing;
    for (const Face seed : seeds) {
      owner[seed] = parts.size();
      growing.emplace(length(normals_[seed]), parts.size());
      parts.push_back({{seed}, {seed}, length(normals_[seed])});
    }
    while (growing.size() > 1) {
      monitor_.check_sometimes(++steps_);
      std::size_t own = growing.extract(growing.begin()).value().second;
      if (parts[own].frontier.empty()) {
        add(std::vector{a, b}, parts[own].faces, {});
        continue;
      }
      const Face face = parts[own].frontier.back();
      parts[own].frontier.pop_back();
      for (const Face next : neighbours_[face]) {
        if (next == a || next == b) continue;
        if (owner.emplace(next, parts.size()).second)
          parts.push_back({{next}, {next}, length(normals_[next])});
        std::size_t other = owner[next];
        if (other == own) continue;
        growing.erase({parts[other].area, other});
        if (parts[other].faces.size() > parts[own].faces.size()) std::swap(own, other);
        const Part joined = std::move(parts[other]);
        for (const Face member : joined.faces) owner[member] = own;
        parts[own].faces.insert(parts[own].faces.end(), joined.faces.begin(), joined.faces.end());
        parts[own].frontier.insert(parts[own].frontier.begin(), joined.frontier.begin(),
                                   joined.frontier.end());
        parts[own].area += joined.area;
      }
      growing.emplace(parts[own].area, own);
    }
  }

  // A slot parts a face in two, so the search begins only at faces that share their plane.
  void add_slots() {
    std::map<Equation, std::vector<Face>> in_plane;
    for (const Face face : outer_.ids())
      in_plane[Equation(*boundary_.points, boundary_.facets[number(face)].plane)].push_back(face);
    for (const auto& [plane, faces] : in_plane) {
      for (std::size_t i = 0; i + 1 < faces.size(); ++i) {
        for (const Face wall : neighbours_[faces[i]]) add_slot(faces[i], wall, faces);
      }
    }
  }

  // It is a strip of four-sided faces between the same two ends, which stays behind the plane of
  // the bank and leads to another of the `banks`.
  void add_slot(Face bank, Face wall, const std::vector<Face>& banks) {
    std::vector<Face> strip;
    std::vector<Face> base;
    Face face = wall;
    for (Face last = bank; !std::binary_search(banks.begin(), banks.end(), face);) {
      monitor_.check_sometimes(++steps_);
      const Span<const Face> around = neighbours_[face];
      if (around.size() != 4 || !is_behind(face, bank) || strip.size() == outer_.size()) return;
      const auto entry =
          static_cast<std::size_t>(std::find(around.begin(), around.end(), last) - around.begin());
      const auto [one_end, other_end] =
          std::minmax(around[(entry + 1) % 4], around[(entry + 3) % 4]);
      if (!base.empty() && base != std::vector{one_end, other_end}) return;
      base = {one_end, other_end};
      strip.push_back(face);
      last = std::exchange(face, around[(entry + 2) % 4]);
    }
    base.insert(base.end(), {bank, face});
    if (bank < face && dot(normals_[bank], normals_[face]) > 0 && !holds_material(base, strip, {}))
      add(Feature::Kind::slot, base, strip);
  }

  bool is_behind(Face face, Face bank) const {
    const Boundary::Facet& facet = boundary_.facets[number(bank)];
    const Sign outward = facet.faces_front ? POSITIVE : NEGATIVE;
    const Span<const Vertex> loop = bodies_.loops.loops[outer_[face]];
    return std::none_of(loop.begin(), loop.end(), [&](Vertex v) {
      return side(*boundary_.points, facet.plane, v) == outward;
    });
  }

  const Boundary& boundary_;
  const Bodies bodies_;
  Monitor& monitor_;
  Table<Face, Polygon> outer_;
  Table<Face, Vector<double>> normals_;  // Outward, and as long as the outer cycle is large.
  Lists<Face, Face> neighbours_;         // Along the outer cycles of both, once for each edge.
  std::vector<Feature> features_;
  std::size_t steps_ = 0;
};

}  // namespace

std::vector<Feature> find_features(const Boundary& boundary, Monitor& monitor) {
  return Feature_finder(boundary, monitor).run();
}

}  // namespace CGAL::Solid_reconstruction::internal
