// SPDX-License-Identifier: GPL-3.0-or-later
// The kinds of diagnostic. Users see each as the name of its enumerator; the manual explains them.
#pragma once

#include <CGAL/Solid_reconstruction/Diagnostic.h>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

enum class Diagnostic_kind : std::uint8_t {
  // Wire frames
  open_vertex,
  bare_edge,
  pierced_face,
  crossing_faces,
  conflict,
  no_block,
  not_manifold,
  not_connected,
  // Rounding and repair
  too_close,
  few_digits,
  near_corners,
  warped_face,
  maybe_rounded,
  no_repair,
  // Curves
  unsupported_surface,
  flat_curve,
  plainest_reading,
  free_form,
  given_faces,
  flat_drawing,
  chord,
  faceted,
  // Views
  contradicted_line,
  line_type,
  other_section,
  missing_line,
  guess,
  thread,
  choice,
  layout,
  scale,
  dimension,
  note,
  unread,
  // Sketches
  no_faces,
  impossible,
  not_flat,
  bad_link,
  unlinked,
  in_face,
  isometric,
  oblique,
  straightened,
  special_view,
  no_depths,
  too_large,
  // Duals
  parallel_faces,
  few_neighbours,
  no_edge,
  no_polyhedron,
  missing_face,
  extra_face,
  // Sheet metal
  uneven_thickness,
  closed_sheet,
  overlap,
  rounded_sheet,
  formed_feature,
  not_developable,
  slanted_edge,
  faceted_bend,
  left_out,
  // Checks of a mesh
  missing_crease,
  extra_crease,
  open_surface,
  inverted_surface,
  self_intersection,
  bad_polygon,
  // Files
  ignored,
  rounding,
  no_unit,
  // Anything
  bad_input,
  stopped,
  given_up,
  more,
};

std::string to_word(Diagnostic_kind kind);

// Nothing for a word of the user's own.
std::optional<Diagnostic_kind> kind_of(const Diagnostic& diagnostic);

Diagnostic diagnostic_of(Diagnostic_kind kind, std::string message, std::vector<Point> at = {},
                         std::vector<std::array<Point, 2>> edges = {},
                         std::optional<std::size_t> view = {});

}  // namespace CGAL::Solid_reconstruction::internal
