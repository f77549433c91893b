// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/Simplex_tree.h"
#include "views/Picture.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// What the viewer meets on the way to the edges that are seen along a stroke.
class Sight {
public:
  // A triangle that the line of sight passes through.
  struct Screen {
    std::size_t triangle;
    std::size_t edges_not_behind;  // How many of the edges lie on it, or nearer to the viewer.
  };

  struct Look {
    std::vector<std::uint32_t> edges;  // The nearest first.
    std::vector<Screen> screens;
  };

  // `images` are those of the points, whose tolerance applies. All must outlive this.
  Sight(const Camera& camera, const Point_set& points, const std::vector<Point>& images,
        const std::vector<Segment>& edges, const std::vector<Triangle>& triangles,
        Monitor& monitor);

  // One for each stroke, in its middle.
  std::vector<Look> look_at(const Picture& picture,
                            const std::vector<const Picture::Stroke*>& strokes,
                            Monitor& monitor) const;

  // For each stroke, whether a triangle is before all its edges. Unlike a look, this does not go
  // through all that lies behind.
  std::vector<Line_type> types_of(const Picture& picture,
                                  const std::vector<Picture::Stroke>& strokes,
                                  Monitor& monitor) const;

private:
  // These take the place of an eye, in the scaled units of `turned_`.
  Vector<Rational> eye_for(const Picture& picture, const Picture::Stroke& stroke) const;
  Rational depth_of_edge(std::uint32_t edge, const Vector<Rational>& place) const;
  Rational nearest_depth(const Picture::Stroke& stroke, const Vector<Rational>& place) const;
  Rational least_depth_on(std::size_t triangle, const Vector<Rational>& place) const;

  bool is_in_sight(std::size_t triangle, const Point_set& turned, Vertex eye) const;
  Look look(const Point_set& turned, Vertex eye, const Picture::Stroke& stroke) const;

  const Point_set& points_;
  const std::vector<Segment>& edges_;
  Vector<double> direction_;
  Point_set turned_;  // The images as (depth, u, v), so that lines of sight are parallel to x.
  std::vector<std::size_t> facing_;  // The triangles that are not seen edge on.
  std::vector<Triangle> triangles_;  // The same.
  Triangle_tree tree_;
};

}  // namespace CGAL::Solid_reconstruction::internal
