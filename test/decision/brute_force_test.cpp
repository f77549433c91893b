// SPDX-License-Identifier: GPL-3.0-or-later
// A solid whose edges lie on a grid is a set of its cells, so trying every set gives the truth.

#include "helpers/measures.h"
#include "helpers/shapes.h"

#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <algorithm>
#include <bitset>
#include <map>

namespace CGAL::Solid_reconstruction::test {
namespace {

using Place = std::array<int, 3>;

Place step(Place place, std::size_t axis, int by) {
  place[axis] += by;
  return place;
}

Point point_at(const Place& place) { return {place[0], place[1], place[2]}; }

std::vector<Place> places_below(const Place& size) {
  std::vector<Place> places;
  for (int z = 0; z < size[2]; ++z) {
    for (int y = 0; y < size[1]; ++y) {
      for (int x = 0; x < size[0]; ++x) places.push_back({x, y, z});
    }
  }
  return places;
}

struct Voxels {
  Place size;
  std::bitset<64> cells;

  bool has(const Place& p) const {
    for (std::size_t i = 0; i < 3; ++i) {
      if (p[i] < 0 || p[i] >= size[i]) return false;
    }
    const int index = p[0] + size[0] * (p[1] + size[1] * p[2]);
    return cells[static_cast<std::size_t>(index)];
  }

  // The strongest kind that the unit edge from `p` along `axis` satisfies.
  Edge_kind kind_at(const Place& p, std::size_t axis) const {
    const Place q = step(p, (axis + 1) % 3, -1);
    const std::array<bool, 4> ring{has(p), has(q), has(step(q, (axis + 2) % 3, -1)),
                                   has(step(p, (axis + 2) % 3, -1))};
    const auto solid = std::count(ring.begin(), ring.end(), true);
    if (solid == 0 || solid == 4) return Edge_kind::optional;
    return solid == 2 && ring[0] != ring[2] ? Edge_kind::on_surface : Edge_kind::certain;
  }

  // Whether those of the places that are solid, or empty, hang together by faces.
  bool hang_together(std::vector<Place> places, bool solid) const {
    places.erase(std::remove_if(places.begin(), places.end(),
                                [&](const Place& p) { return has(p) != solid; }),
                 places.end());
    auto reached = places.begin() + (places.empty() ? 0 : 1);
    for (auto from = places.begin(); from != reached; ++from) {
      reached = std::partition(reached, places.end(), [&](const Place& p) {
        return std::abs(p[0] - (*from)[0]) + std::abs(p[1] - (*from)[1]) +
                   std::abs(p[2] - (*from)[2]) ==
               1;
      });
    }
    return reached == places.end();
  }

  bool is_connected() const { return hang_together(places_below(size), true); }

  bool is_manifold() const {
    const std::vector<Place> corners = places_below({size[0] + 1, size[1] + 1, size[2] + 1});
    return std::all_of(corners.begin(), corners.end(), [&](const Place& corner) {
      std::vector<Place> around = places_below({2, 2, 2});
      for (Place& p : around) p = {corner[0] - p[0], corner[1] - p[1], corner[2] - p[2]};
      return hang_together(around, true) && hang_together(around, false);
    });
  }

  Signature signature() const {
    Signature sum;
    for (const Place& p : places_below(size)) {
      if (!has(p)) continue;
      const Signature cell =
          signature_of(box_mesh(point_at(p), point_at({p[0] + 1, p[1] + 1, p[2] + 1})));
      sum = {sum.first + cell.first, sum.second + cell.second};
    }
    return sum;
  }
};

struct Grid_edge {
  Place from;
  std::size_t axis;
  std::optional<Edge_kind> kind;  // None where no edge is drawn.

  bool is_met_by(const Voxels& voxels) const {
    return kind ? voxels.kind_at(from, axis) <= *kind
                : voxels.kind_at(from, axis) != Edge_kind::certain;
  }
};

// The creases of the solid, of which `loose` percent are made weaker, as are that many other edges.
std::vector<Grid_edge> draw(const Voxels& voxels, Random& random, int loose) {
  std::vector<Grid_edge> edges;
  for (const Place& p :
       places_below({voxels.size[0] + 1, voxels.size[1] + 1, voxels.size[2] + 1})) {
    for (std::size_t axis = 0; axis < 3; ++axis) {
      if (p[axis] == voxels.size[axis]) continue;
      const Edge_kind kind = voxels.kind_at(p, axis);
      edges.push_back({p, axis, kind == Edge_kind::certain ? std::optional(kind) : std::nullopt});
      if (random.chance(loose))
        edges.back().kind =
            random.chance(5) ? std::max(kind, Edge_kind::on_surface) : Edge_kind::optional;
    }
  }
  return edges;
}

Wire_frame wire_frame_of(const std::vector<Grid_edge>& edges) {
  Wire_frame wire_frame;
  for (const Grid_edge& edge : edges) {
    if (edge.kind)
      wire_frame.add_edge(point_at(edge.from), point_at(step(edge.from, edge.axis, 1)), *edge.kind);
  }
  return wire_frame;
}

Voxels random_voxels(const Place& size, Random& random) {
  Voxels voxels{size, 1};
  const int percent = random.between(25, 85);
  for (std::size_t i = 1; i < places_below(size).size(); ++i)
    voxels.cells[i] = random.chance(percent);
  return voxels;
}

std::vector<Voxels> all_that_fit(const Place& size, const std::vector<Grid_edge>& edges) {
  std::vector<Voxels> fitting;
  for (unsigned long cells = 1; cells < 1UL << places_below(size).size(); ++cells) {
    const Voxels voxels{size, cells};
    if (std::all_of(edges.begin(), edges.end(),
                    [&](const Grid_edge& edge) { return edge.is_met_by(voxels); }))
      fitting.push_back(voxels);
  }
  return fitting;
}

void expect_solids(const Wire_frame& wire_frame, const Options& options,
                   const std::vector<Voxels>& expected) {
  const Solutions solutions = from_wire_frame(wire_frame, options);
  ASSERT_EQ(solutions.count(), expected.size());
  EXPECT_TRUE(solutions.count_is_exact());
  EXPECT_EQ(solutions.diagnostics().empty(), !expected.empty());
  if (expected.size() > 200) return;
  std::multiset<std::pair<Signature, bool>> wanted;
  std::multiset<std::pair<Signature, bool>> found;
  for (const Voxels& voxels : expected) wanted.emplace(voxels.signature(), voxels.is_manifold());
  bool manifolds_are_over = false;
  for (const Solid& solid : solutions) {
    found.emplace(signature_of(solid.mesh()), solid.is_manifold());
    EXPECT_FALSE(manifolds_are_over && solid.is_manifold());
    manifolds_are_over = !solid.is_manifold();
  }
  EXPECT_TRUE(found == wanted);
}

TEST(BruteForce, AgreesOnEveryKindOfEdgeAndEveryOption) {
  const std::array<Place, 3> sizes{{{3, 2, 2}, {4, 3, 1}, {2, 2, 3}}};
  for (unsigned seed = 0; seed < 240; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Place size = sizes[seed % sizes.size()];
    const std::vector<Grid_edge> edges =
        draw(random_voxels(size, random), random, seed % 10 == 0 ? 100 : random.between(70, 98));
    Options options;
    options.count_all = true;
    options.manifold = random.chance(50);
    options.connected = random.chance(50);
    const Place pinned = places_below(size)[random.below(12)];
    const int pin = random.between(0, 3);
    const Point middle = shift({0.5, 0.5, 0.5})(point_at(pinned));
    if (pin < 2) (pin == 1 ? options.solid_points : options.empty_points).push_back(middle);

    std::vector<Voxels> expected = all_that_fit(size, edges);
    const auto is_unwanted = [&](const Voxels& voxels) {
      return (pin < 2 && voxels.has(pinned) != (pin == 1)) ||
             (options.connected && !voxels.is_connected()) ||
             (options.manifold && !voxels.is_manifold());
    };
    expected.erase(std::remove_if(expected.begin(), expected.end(), is_unwanted), expected.end());
    expect_solids(wire_frame_of(edges), options, expected);
  }
}

TEST(BruteForce, AgreesOnPlainWireFramesWithAnEdgeChanged) {
  for (unsigned seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    std::vector<Grid_edge> edges = draw(random_voxels({3, 2, 2}, random), random, 0);
    Grid_edge& changed = edges[random.below(edges.size())];
    if (seed % 2 == 0)
      changed.kind = changed.kind ? std::nullopt : std::optional(Edge_kind::certain);
    expect_solids(wire_frame_of(edges), {}, all_that_fit({3, 2, 2}, edges));
  }
}

TEST(BruteForce, LargerVoxelSolidsAreAmongTheSolidsOfTheirWireFrame) {
  for (unsigned seed = 0; seed < 40; ++seed) {
    Random random(seed);
    const Voxels voxels = random_voxels({4, 4, 4}, random);
    const Wire_frame wire_frame = wire_frame_of(draw(voxels, random, 0));
    const std::vector<Signature> found =
        checked_signatures(wire_frame, from_wire_frame(wire_frame));
    EXPECT_EQ(std::count(found.begin(), found.end(), voxels.signature()), 1) << seed;
  }
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
