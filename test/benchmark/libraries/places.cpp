// SPDX-License-Identifier: GPL-3.0-or-later
// Builds an index of places, and looks for those that are near each of them.

#include "comparisons.h"

#include "fitting/Place.h"
#include "fitting/Place_index.h"

#include <CGAL/Fuzzy_sphere.h>
#include <CGAL/Kd_tree.h>
#include <CGAL/Search_traits_3.h>
#include <CGAL/Simple_cartesian.h>
#include <boost/iterator/function_output_iterator.hpp>

#include <functional>

namespace CGAL::Solid_reconstruction::internal::benchmark {
namespace {

long count_by_place_index(const Places& places, double reach) {
  const Place_index index(places);
  long count = 0;
  for (const Place& place : places)
    index.search(place, reach, [&](std::size_t, double) { ++count; });
  return count;
}

// The tree is spared the indices that a caller would need.
long count_by_kd_tree(const Places& places, double reach) {
  using Traits = Search_traits_3<Simple_cartesian<double>>;
  std::vector<Traits::Point_d> points;
  points.reserve(places.size());
  for (const Place& place : places) points.emplace_back(place.at[0], place.at[1], place.at[2]);
  Kd_tree<Traits, Sliding_midpoint<Traits>, Tag_false> tree(points.begin(), points.end());
  tree.build();
  long count = 0;
  const auto add = [&](const Traits::Point_d&) { ++count; };
  const auto counter = boost::make_function_output_iterator(std::cref(add));
  for (const Traits::Point_d& point : points)
    tree.search(counter, Fuzzy_sphere<Traits>(point, reach));
  return count;
}

}  // namespace

void compare_place_searches() {
  for (const double reach : {1e-6, 1e-3, 2e-2}) {
    for (const int size : {100, 10000, 100000}) {
      // In a unit square and each twice, like the ends of the lines of a drawing.
      Random random(1);
      Places places;
      for (int i = 0; i < size; i += 2)
        places.insert(places.end(), 2, {{random.share(), random.share(), 0}});
      long our_count = 0;
      long count = 0;
      const double ours = milliseconds_of([&] { our_count = count_by_place_index(places, reach); });
      const double theirs = milliseconds_of([&] { count = count_by_kd_tree(places, reach); });
      std::printf(
          "  %6d places, reach %-6g Place_index %8.3f ms  Kd_tree %8.3f ms  found %ld, %ld\n", size,
          reach, ours, theirs, our_count, count);
    }
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::benchmark
