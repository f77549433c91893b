// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/Simplex_tree.h"

#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// Segments or triangles, of which one can ask whether they cover a segment within the tolerance of
// the points.
template <std::size_t size>
class Cover {
public:
  Cover(const Point_set& points, std::vector<std::array<Vertex, size>> simplices, Monitor& monitor)
      : points_(points), simplices_(std::move(simplices)), tree_(points, simplices_, monitor) {}

  bool covers(Segment segment) const;

private:
  const Point_set& points_;
  std::vector<std::array<Vertex, size>> simplices_;
  Simplex_tree<size> tree_;
};

extern template class Cover<2>;
extern template class Cover<3>;

}  // namespace CGAL::Solid_reconstruction::internal
