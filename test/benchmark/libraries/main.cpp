// SPDX-License-Identifier: GPL-3.0-or-later
// Compares what we wrote ourselves with what CGAL and Eigen have for the same job.
//
// usage: benchmark_libraries [segments | places | planes | regions | least-squares | predicates]

#include "comparisons.h"

#include <string_view>
#include <utility>

int main(int argc, char** argv) {
  using namespace CGAL::Solid_reconstruction::internal::benchmark;
  bool is_known = false;
  for (const auto& [name, compare] : {std::pair{"segments", &compare_segment_searches},
                                      {"places", &compare_place_searches},
                                      {"planes", &compare_plane_fits},
                                      {"regions", &compare_regions},
                                      {"least-squares", &compare_least_squares},
                                      {"predicates", &compare_predicates}}) {
    if (argc > 1 && std::string_view(argv[1]) != name) continue;
    is_known = true;
    std::printf("\n%s\n", name);
    compare();
  }
  if (!is_known) std::printf("There is no comparison named %s.\n", argv[1]);
  return is_known ? 0 : 2;
}
