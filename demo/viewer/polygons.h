// SPDX-License-Identifier: GPL-3.0-or-later
// What the scenes of stages and of solids share.
#pragma once

#include <CGAL/Solid_reconstruction/Mesh.h>

#include <QVector3D>

#include <utility>
#include <vector>

namespace fleshout::viewer {

namespace SR = CGAL::Solid_reconstruction;

using Places = std::vector<QVector3D>;
using Ends = std::pair<std::size_t, std::size_t>;

// Above so many edges, bold lines and labels would hide what they mark.
constexpr std::size_t few = 3000;

template <class Visit>
void for_each_side(const SR::Polygon_with_holes& polygon, Visit visit) {
  for (std::size_t i = 0; i <= polygon.holes.size(); ++i) {
    const SR::Cycle& cycle = i == 0 ? polygon.outer : polygon.holes[i - 1];
    for (std::size_t j = 0; j < cycle.size(); ++j) visit(cycle[j], cycle[(j + 1) % cycle.size()]);
  }
}

inline QVector3D normal_of(const SR::Cycle& cycle, const Places& places) {
  QVector3D sum;
  for (std::size_t i = 2; i < cycle.size(); ++i)
    sum += QVector3D::crossProduct((places[cycle[i - 1]] - places[cycle[0]]) * 1e3F,
                                   (places[cycle[i]] - places[cycle[0]]) * 1e3F);
  return sum.normalized();
}

}  // namespace fleshout::viewer
