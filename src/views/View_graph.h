// SPDX-License-Identifier: GPL-3.0-or-later
// Stage 1: checking input data.
#pragma once

#include "complex/Skeleton.h"
#include "views/Camera.h"

#include <CGAL/Solid_reconstruction/Diagnostic.h>

#include <optional>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// What makes the data no set of views.
std::optional<Diagnostic> find_malformed(const Views& views);

// What is wrong with a projection and its points, as the end of a sentence.
std::optional<std::string> find_fault(const Projection& projection,
                                      const std::vector<Drawn_point>& points);

// Such as `view "top"` or `section 0`. The drawings are the views, then the sections.
std::string name_of(const Views& views, std::size_t drawing);

// The lines of a view as edges in the plane z = 0. Their kinds stand for their types, in order.
Wire_frame lines_of(const View& view);

std::vector<Drawn_line> outline_of(const Section& section);

// A maximal straight stretch of lines, whatever their types.
enum class Run : std::uint32_t {};

// A view in canonical form.
class View_graph {
public:
  // The tolerance is in the units of space. Throws `Too_close`.
  View_graph(const View& view, double tolerance, Monitor& monitor);

  const Camera& camera() const { return camera_; }
  const Skeleton& skeleton() const { return skeleton_; }

  // The vertices where two runs meet. The image of a vertex of a solid is one, unless all its edges
  // are coplanar.
  const std::vector<Vertex>& corners() const { return corners_; }

  Span<const Run> runs_at(Vertex v) const { return runs_at_[v]; }
  Segment ends_of(Run run) const { return runs_[run]; }

  // Whether the segment between two vertices is drawn, or is a point.
  bool shows(Vertex a, Vertex b) const;

  // The corner at an image, or none. With `or_line`, a new vertex if it is elsewhere on a line.
  Vertex corner_at(const Point& image, bool or_line = false);

private:
  void find_runs(Monitor& monitor);

  Camera camera_;
  Skeleton skeleton_;
  Table<Run, Segment> runs_;
  Table<Edge, Run> run_of_;
  Lists<Vertex, Run> runs_at_;
  std::vector<Vertex> corners_;
};

}  // namespace CGAL::Solid_reconstruction::internal
