// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/internal/shells.h>

#include "geometry/constructions.h"
#include "support/Disjoint_sets.h"

namespace CGAL::Solid_reconstruction::internal {

std::vector<Mesh_shell> shells_of(const Mesh& mesh) {
  Disjoint_sets<std::size_t> pieces(mesh.points.size());
  for (const Cycle& polygon : mesh.polygons) {
    for (const std::size_t i : polygon) pieces.unite(polygon[0], i);
  }
  const Table<Vertex, Vertex> twins = find_twins(Point_set(mesh.points));
  std::vector<Mesh_shell> shells;
  std::vector<std::size_t> shell_of(mesh.points.size());
  std::vector<std::size_t> index(mesh.points.size());
  std::vector<std::pair<std::size_t, Vertex>> places;
  for (std::size_t i = 0; i < mesh.points.size(); ++i) {
    if (pieces.find(i) == i) shells.emplace_back();
    shell_of[i] = pieces.find(i) == i ? shells.size() - 1 : shell_of[pieces.find(i)];
    std::vector<Point>& points = shells[shell_of[i]].mesh.points;
    index[i] = points.size();
    points.push_back(mesh.points[i]);
    places.emplace_back(shell_of[i], twins[to_id<Vertex>(i)]);
  }
  std::sort(places.begin(), places.end());
  for (std::size_t i = 1; i < places.size(); ++i) {
    if (places[i] == places[i - 1]) shells[places[i].first].touches_itself = true;
  }
  for (Cycle polygon : mesh.polygons) {
    Mesh& shell = shells[shell_of[polygon[0]]].mesh;
    for (std::size_t& i : polygon) i = index[i];
    shell.polygons.push_back(std::move(polygon));
  }
  return shells;
}

}  // namespace CGAL::Solid_reconstruction::internal
