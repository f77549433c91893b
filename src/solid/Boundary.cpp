// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/Boundary.h"

#include "decision/rules.h"
#include "geometry/constructions.h"
#include "geometry/incidence.h"
#include "support/Disjoint_sets.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

class Boundary_builder {
public:
  Boundary_builder(const Face_complex& complex, const Cell_complex& cells,
                   const Selection& selection)
      : complex_(complex),
        skeleton_(complex.skeleton),
        cells_(cells),
        selection_(selection),
        is_crease_(skeleton_.edges.size(), false),
        is_corner_(skeleton_.points.size(), false),
        joined_(complex.faces.size()),
        facet_of_(complex.faces.size()) {}

  std::vector<Boundary::Facet> run() {
    find_creases();
    find_corners();
    Disjoint_sets<Block> bodies = find_bodies(cells_, selection_);
    std::vector<Boundary::Facet> facets;
    facets.reserve(complex_.faces.size());

    for (const Face id : complex_.faces.ids()) {
      if (!is_active(cells_, selection_, id)) continue;
      const Virtual_face& face = complex_.faces[id];
      if (joined_.find(id) == id) {
        facet_of_[id] = facets.size();
        facets.push_back({complex_.planes[face.plane],
                          selection_[cells_.sides[id].back],
                          {complex_.axis(face), {}, {}}});
        facets.back().body =
            bodies.find(facets.back().faces_front ? cells_.sides[id].back : cells_.sides[id].front);
      }
      Boundary::Facet& facet = facets[facet_of(id)];
      add_to(facet.outline, face);
      const bool is_whole = joined_.find(id) == id &&
                            facet.outline.border.size() == face.border.size() &&
                            facet.outline.points.size() == face.touches.size();
      facet.triangles = is_whole ? &face.triangles : nullptr;
    }
    for (Boundary::Facet& facet : facets) keep_inner_points(facet.outline);
    return facets;
  }

  // For an active face, once it has run.
  std::size_t facet_of(Face face) { return facet_of_[joined_.find(face)]; }

private:
  void find_creases() {
    const auto active = [&](Face face) { return is_active(cells_, selection_, face); };
    for (const Edge edge : skeleton_.edges.ids()) {
      const Ring_state state = ring_state(cells_, edge, active);
      if (state.is_crease) {
        is_crease_[edge] = true;

      } else if (state.active > 0) {
        Few_faces faces;
        for (const Wing wing : cells_.rings[edge]) {
          if (active(cells_.face(wing))) faces.push_back(cells_.face(wing));
        }
        joined_.unite(faces.front(), faces.back());
      }
    }
  }

  // Where just two creases meet in line they are one edge.
  void find_corners() {
    boost::container::small_vector<Dart, 8> creases;
    std::vector<Vertex> passed;
    for (const Vertex v : is_corner_.ids()) {
      creases.clear();
      std::copy_if(skeleton_.darts_from[v].begin(), skeleton_.darts_from[v].end(),
                   std::back_inserter(creases),
                   [&](Dart dart) { return is_crease_[edge_of(dart)]; });
      is_corner_[v] = creases.size() > 2 ||
                      (creases.size() == 2 && !skeleton_.is_straight(creases[0], creases[1]));
      if (creases.size() == 2 && !is_corner_[v]) passed.push_back(v);
    }
    if (!skeleton_.points.is_exact()) keep_curves(passed);
  }

  // Under a tolerance, bends that are each too slight to see can add up to a curve, even a closed
  // one.
  void keep_curves(const std::vector<Vertex>& passed) {
    Table<Vertex, bool> is_on_chord(is_corner_.size(), false);
    for (const Dart first : Ids<Dart>(2 * skeleton_.edges.size())) {
      if (!is_crease_[edge_of(first)] || !is_corner(skeleton_.source(first))) continue;
      const Segment chord{skeleton_.source(first), corner_beyond(first)};
      for (Dart dart = first; !is_corner(skeleton_.target(dart)); dart = crease_after(dart)) {
        is_on_chord[skeleton_.target(dart)] =
            is_on(skeleton_.points, chord, skeleton_.target(dart));
      }
    }
    for (const Vertex v : passed) is_corner_[v] = !is_on_chord[v];
  }

  bool is_corner(Vertex v) const { return is_corner_[v]; }

  Dart crease_after(Dart dart) const {
    const Span<const Dart> ways = skeleton_.darts_from[skeleton_.target(dart)];
    return *std::find_if(ways.begin(), ways.end(), [&](Dart way) {
      return way != reverse(dart) && is_crease_[edge_of(way)];
    });
  }

  Vertex corner_beyond(Dart dart) const {
    while (!is_corner(skeleton_.target(dart))) dart = crease_after(dart);
    return skeleton_.target(dart);
  }

  void add_to(Outline& outline, const Virtual_face& face) const {
    for (const Dart dart : face.border) {
      const Vertex v = skeleton_.source(dart);
      if (!is_corner(v)) continue;
      if (is_crease_[edge_of(dart)]) {
        outline.border.push_back({v, corner_beyond(dart)});
      } else {
        outline.points.push_back(v);
      }
    }
    std::copy_if(face.touches.begin(), face.touches.end(), std::back_inserter(outline.points),
                 [&](Vertex v) { return is_corner(v); });
  }

  static void keep_inner_points(Outline& outline) {
    std::sort(outline.border.begin(), outline.border.end());
    sort_unique(outline.points);
    erase_where(outline.points, [&](Vertex v) {
      const auto found =
          std::lower_bound(outline.border.begin(), outline.border.end(), Segment{v, Vertex{0}});
      return found != outline.border.end() && (*found)[0] == v;
    });
  }

  const Face_complex& complex_;
  const Skeleton& skeleton_;
  const Cell_complex& cells_;
  const Selection& selection_;
  Table<Edge, bool> is_crease_;
  Table<Vertex, bool> is_corner_;
  Disjoint_sets<Face> joined_;
  Table<Face, std::size_t> facet_of_;
};

}  // namespace

Boundary boundary_of(const std::shared_ptr<const Face_complex>& complex, const Cell_complex& cells,
                     const Selection& selection, double deviation) {
  Boundary boundary{complex, {complex, &complex->skeleton.points},
                    {},      !find_contact(cells, selection),
                    nullptr, deviation};
  Boundary_builder builder(*complex, cells, selection);
  std::vector<Boundary::Facet> facets = builder.run();
  if (!boundary.points->is_exact()) {
    auto unjoined = std::make_shared<Boundary>(boundary);
    for (const Face id : complex->faces.ids()) {
      if (!is_active(cells, selection, id)) continue;
      const Virtual_face& face = complex->faces[id];
      unjoined->facets.push_back({complex->planes[face.plane], selection[cells.sides[id].back],
                                  outline_of(*complex, face, Bridges::keep), &face.triangles});
      unjoined->facets.back().whole = builder.facet_of(id);
      std::sort(unjoined->facets.back().outline.border.begin(),
                unjoined->facets.back().outline.border.end());
    }
    boundary.unjoined = std::move(unjoined);
  }
  boundary.facets = std::move(facets);
  boundary.selection = selection;
  return boundary;
}

Corner_numbering::Corner_numbering(const Boundary& boundary) : index(boundary.points->size(), 0) {
  for (const Boundary::Facet& facet : boundary.facets) {
    for (const Segment& segment : facet.outline.border) index[segment[0]] = 1;
    for (const Vertex v : facet.outline.points) index[v] = 1;
  }
  for (const Vertex v : index.ids()) {
    if (index[v] != 0) corners.push_back(v);
  }
  sort_xyz(*boundary.points, corners);
  for (std::size_t i = 0; i < corners.size(); ++i) index[corners[i]] = i;
}

Triangles triangles_of(const Boundary& boundary, const Boundary::Facet& facet) {
  return facet.triangles != nullptr ? *facet.triangles
                                    : triangulate(*boundary.points, facet.outline).value();
}

Outline plain_outline(const Boundary::Facet& facet) {
  const auto& border = facet.outline.border;
  Outline outline{facet.outline.dropped, {}, {}};
  std::copy_if(
      border.begin(), border.end(), std::back_inserter(outline.border), [&](Segment segment) {
        return !std::binary_search(border.begin(), border.end(), Segment{segment[1], segment[0]});
      });
  return outline;
}

}  // namespace CGAL::Solid_reconstruction::internal
