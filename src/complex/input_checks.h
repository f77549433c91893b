// SPDX-License-Identifier: GPL-3.0-or-later
// Stage 1: checking input data.
#pragma once

#include "complex/Skeleton.h"
#include "support/Monitor.h"

#include <CGAL/Solid_reconstruction/Diagnostic.h>
#include <CGAL/Solid_reconstruction/Options.h>

#include <optional>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// Edges as they were given: they may repeat, overlap and cross, and so may their points.
struct Raw_edges {
  Point_set points;
  std::vector<Skeleton::Edge_data> edges;
  std::string origin_name;
  double deviation = 0;
};

// What makes the data no input at all: an index out of range, or a fraction over zero.
std::optional<Diagnostic> find_malformed(const std::vector<Point>& points);
std::optional<Diagnostic> find_malformed(const Wire_frame& wire_frame);
std::optional<Diagnostic> find_bad_tolerance(const Options& options);

// The wire frame must not be malformed.
Raw_edges raw_edges_of(const Wire_frame& wire_frame);

Raw_edges raw_edges_of(const Skeleton& skeleton);

// Merges equal points and equal edges, and drops edges of no length. Vertices and edges come out in
// lexicographic order, so that no later stage can depend on the order of the input.
Skeleton merge_duplicates(Raw_edges raw);

// Most inputs are tidy. One search for that spares every attempt its own, at the usual tolerances.
void find_clearance(Skeleton& skeleton, Monitor& monitor);

// Returns whether any edge was cut.
bool cut_where_edges_meet(Skeleton& skeleton, Monitor& monitor);

Skeleton join_straight_runs(Skeleton skeleton);

// The last two in turn, for exact points.
Skeleton cut_and_join(Skeleton merged, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
