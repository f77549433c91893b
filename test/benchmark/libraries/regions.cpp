// SPDX-License-Identifier: GPL-3.0-or-later
// Intersects the two skins of a plate with holes. A `Region` has its arcs in short pieces and
// intersects their chords, so CGAL is given segments too, which are quicker than its arcs.

#include "comparisons.h"

#include "sheet_metal/Region.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Polygon_set_2.h>

namespace CGAL::Solid_reconstruction::internal::benchmark {
namespace {

constexpr double slack = 1e-6;
using Skin = std::vector<Places>;  // The outline, then the holes.

// It is turned in two steps. Each `first_turn` gives the same skin, but for rounding.
Skin plate(double width, double hole_shift, double first_turn) {
  Skin skin{{{{0, 0, 0}}, {{width, 0, 0}}, {{width, 110, 0}}, {{0, 110, 0}}}};
  for (int x = 10; x <= 100; x += 10) {
    for (int y = 10; y <= 100; y += 10) {
      Places& hole = skin.emplace_back();
      for (int i = 0; i < 32; ++i) {
        const double angle = -2 * CGAL_PI * i / 32;
        hole.push_back({{x + hole_shift + 3 * std::cos(angle), y + 3 * std::sin(angle), 0}});
      }
    }
  }
  for (const double angle : {first_turn, 0.5 - first_turn}) {
    const Motion turn{{{std::cos(angle), std::sin(angle), 0}}, {}};
    for (Places& loop : skin) std::transform(loop.begin(), loop.end(), loop.begin(), turn);
  }
  return skin;
}

Region region_of(const Skin& skin) {
  Region region;
  for (const Places& loop : skin) {
    for (std::size_t i = 0; i < loop.size(); ++i)
      region.push_back({loop[i], loop[(i + 1) % loop.size()]});
  }
  return region;
}

Polygon_with_holes_2<Epeck> polygon_of(const Skin& skin) {
  std::vector<Polygon_2<Epeck>> loops;
  for (const Places& loop : skin) {
    loops.emplace_back();
    for (const Place& place : loop) loops.back().push_back({place.at[0], place.at[1]});
  }
  return {loops[0], loops.begin() + 1, loops.end()};
}

void compare_on(const char* name, const Skin& a, const Skin& b) {
  std::size_t our_sides = 0;
  const double ours =
      milliseconds_of([&] { our_sides = intersection(region_of(a), region_of(b), slack).size(); });
  Polygon_set_2<Epeck> common;
  const double theirs = milliseconds_of([&] {
    common.clear();
    common.insert(polygon_of(a));
    common.intersection(polygon_of(b));
  });
  std::size_t short_sides = 0;
  for (const auto& edge : common.arrangement().edge_handles()) {
    if (squared_distance(edge->source()->point(), edge->target()->point()) < slack * slack)
      ++short_sides;
  }
  std::printf("  %-25s Region %6.2f ms, %zu sides  Polygon_set_2 %6.2f ms, %zu sides (%zu tiny)\n",
              name, ours, our_sides, theirs, common.arrangement().number_of_edges(), short_sides);
}

}  // namespace

void compare_regions() {
  const Skin skin = plate(110, 0, 0);
  compare_on("the same", skin, skin);
  compare_on("the same but for rounding", skin, plate(110, 0, 0.2));
  compare_on("that, and shorter", skin, plate(108, 0, 0.2));
  compare_on("all holes moved", skin, plate(110, 1, 0));
}

}  // namespace CGAL::Solid_reconstruction::internal::benchmark
