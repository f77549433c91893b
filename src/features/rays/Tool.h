// SPDX-License-Identifier: GPL-3.0-or-later
// The space that a feature cuts or adds, as flat facets, and where rays pass through that.
#pragma once

#include "drawing/Drawing.h"
#include "features/Feature.h"
#include "features/rays/Swept_profile.h"

namespace CGAL::Solid_reconstruction::internal::features {

class Tool {
public:
  // The surfaces must outlive it.
  Tool(Shared_feature feature, double snap, Surfaces& surfaces);

  const Box& box() const { return box_; }
  std::size_t number_of_sides() const {
    return sides_.size();
  }  // Of its facets, once it has needed them.

  // In the coordinates of a view from that origin, with z towards the viewer.
  Tool seen_in(const drawing::Frame& frame, const Place& origin);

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
  void add_extrusion();
  void add_revolution();
  void add_rim(const Feature& feature, Surfaces& surfaces);

  Shared_feature feature_;
  double snap_;
  std::vector<Surface_id> walls_;  // For each side of its profile.
  std::array<Surface_id, 2> caps_{};
  std::optional<Swept_profile> swept_;  // Unless it is slanted or a rim.
  std::vector<std::array<Place, 2>> sides_;
  std::vector<Facet> facets_;
  Box box_;
};

}  // namespace CGAL::Solid_reconstruction::internal::features
