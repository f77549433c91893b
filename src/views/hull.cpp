// SPDX-License-Identifier: GPL-3.0-or-later
// The outlines are drawn out to long prisms, whose edges go to the engine as optional ones. Of the
// blocks that it finds, those within every outline are the hull.

#include <CGAL/Solid_reconstruction/from_views.h>

#include "complex/arrangement.h"
#include "engine/engine.h"
#include "geometry/incidence.h"
#include "support/Diagnostic_kind.h"
#include "views/Picture.h"
#include "views/attempt.h"
#include "views/pseudo_wire_frame.h"
#include "views/straightened.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

struct Silhouette {
  Camera camera;
  std::vector<std::array<Drawn_point, 2>> sides;
};

// The edges with a bounded region on just one side.
Silhouette silhouette_of(const View_graph& drawing) {
  const Skeleton& skeleton = drawing.skeleton();
  std::vector<Edge> all;
  for (const Edge edge : skeleton.edges.ids()) all.push_back(edge);
  Table<Edge, bool> is_outline(all.size(), false);
  for (const Virtual_face& region : regions_of(skeleton, Axis::z, all, {})) {
    for (const Dart dart : region.border) is_outline[edge_of(dart)].flip();
  }
  Raw_edges outline{skeleton.points, {}, {}};
  outline.points.set_tolerance(0);
  for (const Edge edge : all) {
    if (is_outline[edge]) outline.edges.push_back({skeleton.edges[edge].ends, Role::certain});
  }
  const Wire_frame joined = to_wire_frame(join_straight_runs(merge_duplicates(std::move(outline))));
  Silhouette silhouette{drawing.camera(), {}};
  for (const Wire_frame::Edge& edge : joined.edges) {
    const Point& a = joined.vertices[edge.source];
    const Point& b = joined.vertices[edge.target];
    silhouette.sides.push_back({{{a.x, a.y}, {b.x, b.y}}});
  }
  return silhouette;
}

// Depths in one view between which lies all that another's outline admits.
std::array<Rational, 2> depths_of(const Silhouette& own, const std::vector<Silhouette>& all) {
  const Vector<Rational>& sight = own.camera.towards_viewer();
  const auto other = std::find_if(all.begin(), all.end(), [&](const Silhouette& s) {
    return !is_zero(cross(sight, s.camera.towards_viewer()));
  });
  const Vector<Rational> across =
      cross(other->camera.towards_viewer(), cross(sight, other->camera.towards_viewer()));
  const auto range_of = [&](const Silhouette& silhouette) {
    std::vector<Rational> values;
    for (const auto& side : silhouette.sides) {
      for (const Drawn_point& end : side)
        values.push_back(dot(silhouette.camera.preimage(flat(end)), across));
    }
    const auto [low, high] = std::minmax_element(values.begin(), values.end());
    return std::array{*low, *high};
  };
  const auto [own_low, own_high] = range_of(own);
  const auto [low, high] = range_of(*other);
  const Rational factor = dot(sight, sight) / dot(sight, across);
  const Rational room = (high - low) / 2;
  return {(low - own_high - room) * factor, (high - own_low + room) * factor};
}

Skeleton prisms_of(const std::vector<Silhouette>& silhouettes) {
  Wire_frame prisms;
  for (const Silhouette& silhouette : silhouettes) {
    const std::array<Rational, 2> depths = depths_of(silhouette, silhouettes);
    const auto at = [&](const Drawn_point& p, std::size_t end) {
      return to_point(silhouette.camera.preimage({p.u, p.v, depths[end]}));
    };
    for (const auto& side : silhouette.sides) {
      for (const std::size_t i : {0U, 1U}) {
        prisms.add_edge(at(side[0], i), at(side[1], i), Edge_kind::optional);
        prisms.add_edge(at(side[i], 0), at(side[i], 1), Edge_kind::optional);
      }
    }
  }
  return merge_duplicates(raw_edges_of(prisms));
}

// A block is judged by a point just off the middle of one of its triangles.
void pin_blocks(const std::vector<Silhouette>& silhouettes, Reconstruction& result,
                std::vector<Pin>& pins) {
  const Point_set& points = result.complex->skeleton.points;
  std::fill(result.cells.roles.begin(), result.cells.roles.end(), Role::optional);
  Table<Block, bool> is_pinned(result.cells.number_of_blocks, false);
  is_pinned[unbounded_block] = true;
  for (const Face face : result.cells.sides.ids()) {
    const auto [front, back] = result.cells.sides[face];
    for (const Block block : {front, back}) {
      if (is_pinned[block]) continue;
      is_pinned[block] = true;
      const auto corner = [&](std::size_t i) {
        return to_vector(points.point(result.complex->faces[face].triangles[0][i]));
      };
      const Point middle = to_point((corner(0) + corner(1) + corner(2)) * Rational(1, 3));
      const Vector<Rational> inward =
          normal(corner(0), corner(1), corner(2)) * Rational(block == front ? 1 : -1);
      const bool is_inside =
          std::all_of(silhouettes.begin(), silhouettes.end(), [&](const Silhouette& s) {
            const Point image = s.camera.image(middle);
            const Vector<Rational> nudge = s.camera.image_of_step(inward);
            return is_enclosed(s.sides, {image.x, image.y}, {nudge.at[0], nudge.at[1]}, false);
          });
      pins.push_back({block, is_inside});
    }
  }
}

bool has_loose_end(const View_graph& drawing) {
  const Skeleton& skeleton = drawing.skeleton();
  return std::any_of(
      skeleton.edges.begin(), skeleton.edges.end(), [&](const Skeleton::Edge_data& edge) {
        return skeleton.degree(edge.ends[0]) == 1 || skeleton.degree(edge.ends[1]) == 1;
      });
}

// A gap in an outline would lose all that is within it, so gaps are closed first if that is
// allowed.
double choose_tolerance(const Views& views, const Options& options, Monitor& monitor) {
  if (options.strict || options.tolerance) return options.tolerance.value_or(0);
  std::vector<double> tolerances = tolerances_of(views).rising;
  tolerances.insert(tolerances.begin(), 0);
  for (const double tolerance : tolerances) {
    const std::vector<View_graph> drawings = drawings_of(views, tolerance, monitor);
    if (std::none_of(drawings.begin(), drawings.end(), has_loose_end)) return tolerance;
  }
  return 0;
}

Result find_hull(const Views& views, const Options& options, Monitor& monitor) {
  const double tolerance = choose_tolerance(views, options, monitor);
  const auto fail = [&](const std::string& reason) {
    return failed_attempt({{diagnostic_of(Diagnostic_kind::no_block, reason)}, {}, {}}, {tolerance},
                          options)
        .finish();
  };
  std::vector<Silhouette> silhouettes;
  std::vector<Diagnostic> notes;
  for (const View_graph& drawing : drawings_of(views, tolerance, monitor)) {
    silhouettes.push_back(silhouette_of(drawing));
    if (silhouettes.back().sides.empty()) return fail("a view has no closed outline");
    if (has_loose_end(drawing))
      notes = {diagnostic_of(
          Diagnostic_kind::open_vertex,
          "a view has a line with a loose end; if that is a gap in its outline, the hull is "
          "too small")};
  }
  Options plain;
  plain.threads = options.threads;
  Result hull = begin_attempt(prisms_of(silhouettes), {}, plain, monitor,
                              [&](Reconstruction& result, std::vector<Pin>& pins) {
                                pin_blocks(silhouettes, result, pins);
                              })
                    .finish();
  if (!hull->has_solid()) return fail("the outlines have no space in common");
  hull->relaxation.tolerance = tolerance;
  hull->diagnostics = notes;
  return hull;
}

}  // namespace

Solutions hull_of_views(const Views& views, const Options& options) {
  if (std::optional<Diagnostic> fault = find_malformed(views)) return Solutions::invalid(*fault);
  if (has_curves(views) && !find_bad_tolerance(options))
    return hull_of_views(straightened(views, options.chord), options);
  Driver driver(options, number_of_lines(views));
  Monitor& monitor = driver.monitor();
  return solve_with(driver, options, [&](Best_result& best) {
    try {
      best.keep(find_hull(views, options, monitor));
    } catch (const Too_close& error) {
      best.keep(failed_attempt(too_close_at(error.place), {options.tolerance.value_or(0)}, options)
                    .finish());
    }
    if (best->has_solid()) count_solids(*best, monitor);
  });
}

}  // namespace CGAL::Solid_reconstruction
