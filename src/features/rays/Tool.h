// SPDX-License-Identifier: GPL-3.0-or-later
// The space that a feature cuts or adds, as flat facets, and where rays pass through that.
#pragma once

#include "drawing/Drawing.h"
#include "features/Feature.h"
#include "features/rays/Surfaces.h"

namespace CGAL::Solid_reconstruction::internal::features {

// Where a ray meets a surface.
struct Hit {
  float height;
  Surface_id surface;
};

struct Passage {
  std::uint32_t ray;
  std::array<Hit, 2> ends;
};

class Tool {
public:
  Tool(const Feature& feature, double snap, Surfaces& surfaces);

  const Box& box() const { return box_; }
  std::size_t number_of_sides() const { return sides_.size(); }

  // In the coordinates of a view from that origin, with z towards the viewer.
  Tool seen_in(const drawing::Frame& frame, const Place& origin) const;

  // Of the rays along an axis through each pair of the rising coordinates. They are numbered row by
  // row, and come in that order.
  std::vector<Passage> passages(Axis axis, const std::vector<double>& columns,
                                const std::vector<double>& rows) const;

private:
  struct Facet {
    std::uint32_t first, last;  // Among the sides.
    Place normal;
    Surface_id surface;
    Box box;
  };

  void add_facet(const std::vector<Places>& rings, Surface_id surface);
  void add_quadrilateral(const std::array<Place, 4>& corners, Surface_id surface);
  void close_facet(std::size_t first, Surface_id surface);
  void add_extrusion(const Feature& feature, double snap, Surfaces& surfaces);
  void add_revolution(const Feature& feature, double snap, Surfaces& surfaces);
  void add_rim(const Feature& feature, Surfaces& surfaces);

  std::vector<std::array<Place, 2>> sides_;
  std::vector<Facet> facets_;
  Box box_;
};

// That of its tool, or a little larger.
Box reach_of(const Feature& feature);

}  // namespace CGAL::Solid_reconstruction::internal::features
