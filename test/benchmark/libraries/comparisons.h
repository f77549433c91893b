// SPDX-License-Identifier: GPL-3.0-or-later
// Each comparison prints a table. doc/own-code.md has the results.
#pragma once

#include <algorithm>
#include <cstdio>
#include <ctime>
#include <limits>
#include <random>

namespace CGAL::Solid_reconstruction::internal::benchmark {

void compare_segment_searches();
void compare_place_searches();
void compare_plane_fits();
void compare_regions();
void compare_least_squares();
void compare_predicates();

// The CPU time of one call, as the best of five runs. A run repeats what is too quick to time.
template <class Work>
double milliseconds_of(Work work) {
  double best = std::numeric_limits<double>::infinity();
  for (int run = 0; run < 5; ++run) {
    const std::clock_t start = std::clock();
    int calls = 0;
    do {
      work();
      ++calls;
    } while (std::clock() - start < CLOCKS_PER_SEC / 50);
    best = std::min(best, 1e3 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / calls);
  }
  return best;
}

// The distributions of the standard library differ between its implementations.
class Random {
public:
  explicit Random(unsigned seed) : engine_(seed) {}
  double share() { return static_cast<double>(engine_()) * 0x1p-32; }
  long within(long size) { return static_cast<long>(engine_()) % (2 * size + 1) - size; }

private:
  std::mt19937 engine_;
};

}  // namespace CGAL::Solid_reconstruction::internal::benchmark
