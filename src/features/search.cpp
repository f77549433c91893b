// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/search.h"

#include "features/assemble.h"
#include "features/proposers/Bores.h"
#include "features/proposers/Rims.h"
#include "features/proposers/Turning.h"

namespace CGAL::Solid_reconstruction::internal::features {

Found_part find_part(const drawing::Drawing& drawing, const drawing::View_layout& layout, Monitor& monitor) {
  constexpr int most_rounds = 7;
  constexpr std::size_t most_work = 30'000'000;  // rays; about 3 seconds
  monitor.begin_stage("features");
  const Evidence evidence = evidence_of(drawing, layout);
  Carving carving(evidence, monitor);
  Regions regions(carving);
  Turning turning(carving);
  Bores bores(carving);
  Rims rims(carving, regions);
  bores.improve();
  turning.improve();
  regions.cut_openings();
  rims.improve();
  bool may_make_up = false;
  for (int round = 0; round < most_rounds && carving.work() < most_work; ++round) {
    const std::array have_changed{regions.improve(may_make_up), bores.improve(), turning.improve(), rims.improve()};
    if (getenv("FD")) fprintf(stderr, "round %d lines %.1f all %.1f work %zu\n", round, carving.cost_of_lines(), carving.cost(), carving.work());
    if (std::count(have_changed.begin(), have_changed.end(), true) > 0 && round + 3 != most_rounds) continue;
    if (std::exchange(may_make_up, true) || carving.cost_of_lines() < 1) break;
  }
  for (const Slot slot : carving.slots()) if (const Shared_feature& f = carving[slot]; f && f->kind != Feature::Kind::outline && getenv("FD")) { const Box b = reach_of(*f); fprintf(stderr, "%c%c%s %c c%.1f x %.2f %.2f y %.2f %.2f z %.2f %.2f n%zu/%zu\n", "oetbr"[int(f->kind)], f->is_round ? 'R' : ' ', f->adds ? "+" : "", "xyz"[int(f->axis)], f->cost, b.low.at[0], b.high.at[0], b.low.at[1], b.high.at[1], b.low.at[2], b.high.at[2], f->profile[0].size(), f->profile.size()); }
  if (getenv("FD")) fprintf(stderr, "size %.3f %.3f %.3f snap %.3f\n", evidence.size.at[0], evidence.size.at[1], evidence.size.at[2], evidence.snap);
  fprintf(stderr, "L%.0f ", carving.cost_of_lines());
  const double misfit = carving.cost_of_lines(), cost = carving.cost();
  return {assemble(carving), misfit, cost};
}

}  // namespace CGAL::Solid_reconstruction::internal::features
