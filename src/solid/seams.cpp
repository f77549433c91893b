// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/seams.h"

#include "geometry/Half_plane.h"
#include "geometry/incidence.h"
#include "geometry/overlay.h"
#include "support/Diagnostic_kind.h"
#include "support/Disjoint_sets.h"

#include <boost/container/small_vector.hpp>

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// A triangle on one side of a seam.
struct Flap {
  std::size_t triangle;
  bool runs_forward;
  Half_plane half_plane;
};
using Flaps = boost::container::small_vector<Flap, 4>;

// What gave a segment of the overlay: a side of a triangle, or a drawn edge.
struct Source {
  Segment ends;
  std::size_t index;
  Vertex opposite;  // The third corner, or none for a drawn edge.
};

std::vector<Source> sources_of(const Triangle_soup& soup,
                               const std::vector<Skeleton::Edge_data>& drawn) {
  std::vector<Source> sources;
  sources.reserve(3 * soup.triangles.size() + drawn.size());
  for (std::size_t t = 0; t < soup.triangles.size(); ++t) {
    const Triangle& corners = soup.triangles[t];
    for (std::size_t i = 0; i < 3; ++i)
      sources.push_back({{corners[i], corners[(i + 1) % 3]}, t, corners[(i + 2) % 3]});
  }
  for (std::size_t e = 0; e < drawn.size(); ++e) {
    if (drawn[e].ends[0] != drawn[e].ends[1]) sources.push_back({drawn[e].ends, e, none<Vertex>});
  }
  std::stable_sort(sources.begin(), sources.end(), [](const Source& a, const Source& b) {
    return key_of(a.ends) < key_of(b.ends);
  });
  return sources;
}

// A triangle that a seam runs across is on both of its sides.
void add_triangles_across(const Triangle_soup& soup, const Triangle_tree& tree, Segment seam,
                          Flaps& flaps) {
  const Point_set& points = soup.points;
  tree.search(Probe(points, seam), [&](std::size_t t) {
    const auto [a, b, c] = soup.triangles[t];
    if (std::any_of(flaps.begin(), flaps.end(),
                    [&](const Flap& flap) { return flap.triangle == t; }) ||
        side(points, a, b, c, seam[0]) != ZERO || side(points, a, b, c, seam[1]) != ZERO) {
      return;
    }
    const Plane plane = plane_through(points, a, b, c);
    if (!is_within(points, plane.axis, plane.corners, seam[0]) ||
        !is_within(points, plane.axis, plane.corners, seam[1]))
      return;
    const bool faces_front = plane.corners[1] == b;
    flaps.push_back({t, faces_front, left_half(points, plane, seam)});
    flaps.push_back({t, !faces_front, left_half(points, plane, {seam[1], seam[0]})});
  });
}

bool alternate(const Flaps& flaps) {
  for (std::size_t i = 0; i < flaps.size(); ++i) {
    if (flaps[i].runs_forward == flaps[(i + 1) % flaps.size()].runs_forward) return false;
  }
  return true;
}

Diagnostic describe_fault(const Point_set& points, Segment seam, const Flaps& flaps) {
  const std::string place = describe(points, seam);
  if (flaps.size() % 2 == 1)
    return at_segment(Diagnostic_kind::open_surface, "the surface is open " + place, points, seam);
  if (flaps.size() == 2)
    return at_segment(Diagnostic_kind::inverted_surface, "two polygons face opposite ways " + place,
                      points, seam);
  return at_segment(Diagnostic_kind::self_intersection, "the surface crosses itself " + place,
                    points, seam);
}

}  // namespace

Seams find_seams(Triangle_soup& soup, const Triangle_tree& tree,
                 const std::vector<Skeleton::Edge_data>& drawn, Findings& faults,
                 Monitor& monitor) {
  std::vector<Source> sources = sources_of(soup, drawn);
  std::vector<Segment> segments;
  std::vector<Span<Source>> sources_of_segment;
  for_each_run(
      sources, [](const Source& a, const Source& b) { return key_of(a.ends) == key_of(b.ends); },
      [&](Span<Source> run) {
        segments.push_back(undirected(run[0].ends));
        sources_of_segment.push_back(run);
      });
  std::vector<Piece> pieces = overlay(soup.points, segments, monitor);
  std::stable_sort(pieces.begin(), pieces.end(),
                   [](const Piece& a, const Piece& b) { return key_of(a.ends) < key_of(b.ends); });

  Seams result;
  std::vector<Flaps> flaps;
  for_each_run(
      pieces, [](const Piece& a, const Piece& b) { return key_of(a.ends) == key_of(b.ends); },
      [&](Span<Piece> run) {
        Seam& seam = result.seams.emplace_back();
        seam.ends = run[0].ends;
        flaps.emplace_back();
        for (const Piece& piece : run) {
          for (const Source& source : sources_of_segment[piece.segment]) {
            if (source.opposite != none<Vertex>) {
              const bool runs_forward =
                  (source.ends == segments[piece.segment]) == (piece.ends == seam.ends);
              flaps.back().push_back({source.index, runs_forward, {source.opposite, POSITIVE}});
            } else if (!seam.drawn || drawn[source.index].role < drawn[*seam.drawn].role) {
              seam.drawn = source.index;
            }
          }
        }
      });

  const Point_set& points = soup.points;
  monitor.for_each(flaps.size(), [&](std::size_t i) {
    Seam& seam = result.seams[i];
    add_triangles_across(soup, tree, seam.ends, flaps[i]);
    sort_around(points, seam.ends, flaps[i]);
    for (const Flap& flap : flaps[i]) {
      seam.bend =
          std::max(seam.bend, thickness(points, seam.ends[0], seam.ends[1],
                                        flaps[i][0].half_plane.witness, flap.half_plane.witness));
    }
    for (std::size_t j = 0; j < flaps[i].size(); ++j) {
      if (flaps[i][j].runs_forward)
        seam.mates.push_back(
            {flaps[i][j].triangle, flaps[i][(j == 0 ? flaps[i].size() : j) - 1].triangle});
    }
    seam.is_on_surface = !flaps[i].empty();
    seam.is_crease = std::any_of(flaps[i].begin(), flaps[i].end(), [&](const Flap& flap) {
      return side(points, seam.ends[0], seam.ends[1], flaps[i][0].half_plane.witness,
                  flap.half_plane.witness) != ZERO;
    });
  });
  Disjoint_sets<std::size_t> shells(soup.triangles.size());
  for (std::size_t i = 0; i < flaps.size(); ++i) {
    if (!alternate(flaps[i]))
      faults.add([&] { return describe_fault(points, result.seams[i].ends, flaps[i]); });
    for (const Flap& flap : flaps[i]) shells.unite(flaps[i][0].triangle, flap.triangle);
  }
  for (std::size_t t = 0; t < soup.triangles.size(); ++t) result.shell_of.push_back(shells.find(t));
  return result;
}

}  // namespace CGAL::Solid_reconstruction::internal
