// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/Clip.h"
#include "io/page/Page.h"

#include <CGAL/Solid_reconstruction/Diagnostic.h>
#include <CGAL/Solid_reconstruction/Mesh.h>
#include <CGAL/Solid_reconstruction/Unit.h>
#include <CGAL/Solid_reconstruction/Wire_frame.h>

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

struct Style {
  Pen pen;
  Line_role role;
  double width = 0;                   // 0 if it is not known.
  std::size_t colour = 0, layer = 0;  // Only their equality matters.
  std::size_t stroke = 0;  // The same for all that is drawn in one go. `set_style` sets it.
};

// What a file holds, in any format. Adding beyond a limit throws `Format_error`.
struct Content {
  struct Polygon {
    Cycle corners;  // Among the vertices of the wire frame.
    std::size_t origin;
    unsigned invisible_sides;  // A bit for the side from each of the first four corners.
  };

  Wire_frame wire_frame;
  std::vector<Polygon> polygons;
  std::vector<Style> edge_styles, curve_styles;  // In the formats of drawings.
  std::vector<std::vector<Point>> hatched;       // Likewise: the borders of hatching.
  Page page;  // Likewise: their text, dimensions and fills, but not their edges and curves.
  std::set<std::string> on_page;  // The kinds of `ignored` that the page has.
  std::size_t strokes = 0;
  std::vector<Diagnostic> notes;
  std::optional<Unit> unit;
  std::map<std::string, std::size_t> ignored;  // How many of each kind.

  std::size_t number_of_vertices() const { return wire_frame.vertices.size(); }

  // To be filled in at once. Moving a point would allocate, as GMP's fractions do.
  Point& new_vertex();
  std::size_t add_vertex(Point point);
  void add_edge(std::size_t source, std::size_t target, std::size_t origin);
  void add_polyline(const Cycle& vertices, std::size_t origin);
  void add_polygon(Cycle corners, std::size_t origin, unsigned invisible_sides = 0);
  // These add what the clip, if any, shows. They throw `std::invalid_argument` for what is
  // malformed or beyond the limit on numbers. A curve that is straight is added as edges.
  void add_stretch(const Stretch& stretch, std::size_t origin, const Clip* clip);
  void add_curve(const Curve& curve, const Clip* clip = nullptr);
  // Of the edges and curves that have none yet.
  void set_style(Style style);
  void ignore(const std::string& kind, std::size_t count = 1);

  // Such as "ignored points: 2, arcs: 1", or empty.
  std::string list_ignored() const;
};

// Throws `Format_error` if a layer is wanted that the file does not have.
void check_layers(const std::set<std::string>& wanted, const std::set<std::string>& known);

}  // namespace CGAL::Solid_reconstruction::internal
