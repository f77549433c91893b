// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/bodies.h"

#include "geometry/constructions.h"
#include "geometry/loops.h"
#include "support/Disjoint_sets.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

bool encloses_material(const Point_set& points, const Polygons& loops, const Bodies::Shell& shell) {
  std::vector<Triangle> fans;
  for (const Bodies::Face_loops& face : shell) {
    for (const Polygon polygon : face) {
      const Span<const Vertex> loop = loops.loops[polygon];
      for (std::size_t i = 2; i < loop.size(); ++i) fans.push_back({loop[0], loop[i - 1], loop[i]});
    }
  }
  return enclosed_volume(points, fans) > 0;
}

}  // namespace

Bodies::Bodies(const Boundary& boundary) {
  const Point_set& points = *boundary.points;
  std::vector<Face_loops> faces;
  std::size_t corners = 0;
  for (const Boundary::Facet& facet : boundary.facets) {
    faces.emplace_back();
    for (const Loop& loop : loops_of(points, plain_outline(facet))) {
      loops.add(facet, loop, false);
      faces.back().push_back(first_corner.add(to_id<Corner>(corners)));
      corners += loop.size();
    }
  }
  sides = glue(points, loops);

  Disjoint_sets<Polygon> connected(first_corner.size());
  for (const Glued_side& side : sides) connected.unite(side.polygon, sides[side.mate].polygon);
  for (const Face_loops& face : faces) {
    for (const Polygon polygon : face) connected.unite(face[0], polygon);
  }
  std::map<Polygon, Shell> shells;
  for (Face_loops& face : faces) shells[connected.find(face[0])].push_back(std::move(face));

  std::map<Block, std::vector<Shell>> cavities;
  std::vector<Block> blocks;
  for (auto& [first, shell] : shells) {
    if (encloses_material(points, loops, shell)) {
      bodies.push_back({std::move(shell)});
      blocks.push_back(loops.facets[first]->body);
    } else {
      cavities[loops.facets[first]->body].push_back(std::move(shell));
    }
  }
  for (std::size_t i = 0; i < bodies.size(); ++i) {
    for (Shell& cavity : std::exchange(cavities[blocks[i]], {}))
      bodies[i].push_back(std::move(cavity));
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
