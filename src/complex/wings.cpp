// SPDX-License-Identifier: GPL-3.0-or-later
#include "complex/wings.h"

#include "geometry/Half_plane.h"
#include "geometry/angles.h"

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
                 Cell_complex& cells) {
  small_vector<Wing_end, 8> departures;
  small_vector<Wing_end, 8> arrivals;
  for (std::size_t i = 0; i < face.border.size(); ++i) {
    const auto [source, target] = complex.skeleton.segment(face.border[i]);
    departures.push_back({source, target, to_id<Wing>(number(first) + i)});
    arrivals.push_back({target, source, departures.back().wing});
  }
  const auto by_vertex = [](const Wing_end& a, const Wing_end& b) { return a.at < b.at; };
  std::sort(departures.begin(), departures.end(), by_vertex);
  std::sort(arrivals.begin(), arrivals.end(), by_vertex);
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

void sort_ring(const Face_complex& complex, Edge edge, Cell_complex& cells) {
  const Span<Wing> ring = cells.rings.edit(edge);
  if (ring.size() <= 2) return;
  struct Spoke {
    Wing wing;
    Half_plane half_plane;
  };
  const Skeleton& skeleton = complex.skeleton;
  small_vector<Spoke, 8> spokes;
  for (const Wing wing : ring) {
    const Segment line = skeleton.segment(cells.wings[wing].dart);
    spokes.push_back({wing, left_half(skeleton.points, complex.planes[cells.plane(wing)], line)});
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
  monitor.for_each(complex.faces.size(), [&](std::size_t i) {
    link_border(complex, complex.faces[to_id<Face>(i)], first_wing[to_id<Face>(i)], cells);
  });
  monitor.for_each(cells.rings.size(),
                   [&](std::size_t i) { sort_ring(complex, to_id<Edge>(i), cells); });
  return cells;
}

}  // namespace CGAL::Solid_reconstruction::internal
