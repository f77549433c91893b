// SPDX-License-Identifier: GPL-3.0-or-later
#include "complex/wings.h"

#include "geometry/Half_plane.h"
#include "geometry/angles.h"
#include "geometry/incidence.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using boost::container::small_vector;

// The end of a wing at a vertex of its face.
struct Wing_end {
  Vertex at, far;
  Wing wing;
};

// Where a face has several corners at one vertex, each runs counterclockwise from a departing dart
// to the next arriving one.
void order_corners(const Point_set& points, Axis dropped, Span<Wing_end> departures,
                   Span<Wing_end> arrivals) {
  const Vertex start = departures[0].far;
  const Angle_order order(points, dropped, departures[0].at, start);
  const auto before = [&](const Wing_end& a, const Wing_end& b) { return order(a.far, b.far); };
  std::sort(departures.begin(), departures.end(), before);
  std::sort(arrivals.begin(), arrivals.end(), before);
  if (arrivals[0].far == start) std::rotate(arrivals.begin(), arrivals.begin() + 1, arrivals.end());
}

void link_border(const Face_complex& complex, const Virtual_face& face, Wing first,
                 Cell_complex& cells, Table<Wing, Vertex>& witnesses) {
  small_vector<Wing_end, 8> departures;
  small_vector<Wing_end, 8> arrivals;
  for (std::size_t i = 0; i < face.border.size(); ++i) {
    const auto [source, target] = complex.skeleton.segment(face.border[i]);
    departures.push_back({source, target, to_id<Wing>(number(first) + i)});
    arrivals.push_back({target, source, departures.back().wing});
  }
  const auto by_vertex = [](const Wing_end& a, const Wing_end& b) {
    return std::pair(a.at, a.far) < std::pair(b.at, b.far);
  };
  std::sort(departures.begin(), departures.end(), by_vertex);
  std::sort(arrivals.begin(), arrivals.end(), by_vertex);
  for (const Triangle& triangle : face.triangles) {
    for (std::size_t i = 0; i < 3; ++i) {
      const Wing_end wanted{triangle[i], triangle[(i + 1) % 3], {}};
      const auto found = std::lower_bound(departures.begin(), departures.end(), wanted, by_vertex);
      if (found != departures.end() && !by_vertex(wanted, *found))
        witnesses[found->wing] = triangle[(i + 2) % 3];
    }
  }
  for_each_run(
      departures, [](const Wing_end& a, const Wing_end& b) { return a.at == b.at; },
      [&](Span<Wing_end> run) {
        if (run.size() == 1) return;
        Wing_end* const matching = arrivals.data() + (run.begin() - departures.data());
        order_corners(complex.skeleton.points, complex.axis(face), run,
                      {matching, matching + run.size()});
      });
  for (std::size_t i = 0; i < departures.size(); ++i) {
    cells.wings[arrivals[i].wing].next = departures[i].wing;
    cells.wings[departures[i].wing].previous = arrivals[i].wing;
  }
}

void sort_ring(const Face_complex& complex, Edge edge, const Table<Wing, Vertex>& witnesses,
               Cell_complex& cells) {
  const Span<Wing> ring = cells.rings.edit(edge);

  struct Spoke {
    Wing wing;
    Half_plane half_plane;
  };
  const Skeleton& skeleton = complex.skeleton;
  small_vector<Spoke, 8> spokes;
  for (const Wing wing : ring) {
    // Under a tolerance a vertex can fall on the projection of an edge, which no triangle then has.
    if (witnesses[wing] == none<Vertex>)
      throw Too_close(skeleton.points.point(skeleton.edges[edge].ends[0]));
    spokes.push_back({wing, {witnesses[wing], POSITIVE}});
  }
  sort_around(skeleton.points, skeleton.edges[edge].ends, spokes);
  std::transform(spokes.begin(), spokes.end(), ring.begin(),
                 [](const Spoke& spoke) { return spoke.wing; });
}

}  // namespace

Cell_complex link_wings(const Face_complex& complex, Monitor& monitor) {
  Cell_complex cells;
  cells.darts_from = complex.skeleton.darts_from;
  for (const Skeleton::Edge_data& edge : complex.skeleton.edges) {
    cells.roles.add(edge.role);
    cells.ends.add(edge.ends);
  }
  Table<Face, Wing> first_wing;
  for (const Face face : complex.faces.ids()) {
    first_wing.add(to_id<Wing>(cells.wings.size()));
    for (const Dart dart : complex.faces[face].border) {
      cells.wings.add({face, complex.faces[face].plane, dart, none<Wing>, none<Wing>});
    }
  }
  cells.edges_of = Lists<Face, Edge>(complex.faces.size(), [&](auto add) {
    for (const Cell_complex::Wing_data& wing : cells.wings) add(wing.face, edge_of(wing.dart));
  });
  cells.rings = Lists<Edge, Wing>(cells.roles.size(), [&](auto add) {
    for (const Wing wing : cells.wings.ids()) add(edge_of(cells.wings[wing].dart), wing);
  });
  // The third corner of the triangle at each wing, which shows its direction even if the face is
  // warped.
  Table<Wing, Vertex> witnesses(cells.wings.size(), none<Vertex>);
  monitor.for_each(complex.faces.size(), [&](std::size_t i) {
    link_border(complex, complex.faces[to_id<Face>(i)], first_wing[to_id<Face>(i)], cells,
                witnesses);
  });
  monitor.for_each(cells.rings.size(),
                   [&](std::size_t i) { sort_ring(complex, to_id<Edge>(i), witnesses, cells); });
  return cells;
}

}  // namespace CGAL::Solid_reconstruction::internal
