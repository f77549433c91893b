// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/search.h"

#include "features/assemble.h"
#include "features/proposers/Bores.h"
#include "features/proposers/Rims.h"
#include "features/proposers/Turning.h"
#include "features/tolerances.h"

namespace CGAL::Solid_reconstruction::internal::features {

namespace {

// One run of the search.
class Search {
public:
  Search(const Evidence& evidence, Monitor& monitor)
      : carving_(evidence, monitor),
        regions_(carving_),
        turning_(carving_),
        bores_(carving_),
        rims_(carving_, regions_) {}

  Carving& carving() { return carving_; }

  template <class Test>
  std::size_t count_of(Test test) const {
    std::size_t count = 0;
    for (const Slot slot : carving_.slots())
      count += carving_[slot] && test(*carving_[slot]) ? 1 : 0;
    return count;
  }

  void run(bool has_rims_first) {
    constexpr double very_cautious = 12, cautious = 3;
    carving_.caution = very_cautious;
    bores_.improve(false);
    if (has_rims_first) rims_.improve();
    turning_.improve();
    regions_.cut_openings();
    if (!has_rims_first) regions_.improve(false);
    for (const double caution : {very_cautious, cautious}) {
      carving_.caution = caution;
      improve(false, 1);
    }
    carving_.caution = 1;
    improve(false, 3);
    if (carving_.cost_of_lines() > cost::feature) improve(true, 2);
  }

private:
  void improve(bool may_make_up, int most_rounds) {
    constexpr std::size_t most_work = 15'000'000;  // rays; about 2 seconds
    for (int round = 0; round < most_rounds && carving_.work() < most_work; ++round) {
      const std::array have_changed{rims_.improve(), regions_.improve(may_make_up),
                                    bores_.improve(true), turning_.improve()};
      if (std::count(have_changed.begin(), have_changed.end(), true) == 0) return;
    }
  }

  Carving carving_;
  Regions regions_;
  Turning turning_;
  Bores bores_;
  Rims rims_;
};

}  // namespace

Found_part find_part(const drawing::Drawing& drawing, const drawing::View_layout& layout,
                     Monitor& monitor) {
  monitor.begin_stage("features");
  const Evidence evidence = evidence_of(drawing, layout);
  std::unique_ptr<Search> best;
  for (const bool has_rims_first : {false, true}) {
    auto own = std::make_unique<Search>(evidence, monitor);
    own->run(has_rims_first);
    if (!best || own->carving().cost() < best->carving().cost()) best = std::move(own);
    const auto is_pocket = [&](const Feature& feature) {
      return feature.kind == Feature::Kind::extrusion &&
             (feature.heights[0] > 0 || feature.heights[1] < evidence.size[feature.axis]);
    };
    if ((best->carving().cost_of_lines() < 0.1 && best->count_of(is_pocket) == 0) ||
        best->carving().work() > 4'000'000)
      break;
  }
  Carving& carving = best->carving();
  const auto is_made_up = [](const Feature& own) {
    return own.kind != Feature::Kind::rim && own.cost > cost::feature + cost::made_up_depth / 2;
  };
  const double misfit = carving.cost_of_lines() +
                        cost::unseen_feature * static_cast<double>(best->count_of(is_made_up)),
               cost = carving.cost();
  return {assemble(carving), misfit, cost};
}

}  // namespace CGAL::Solid_reconstruction::internal::features
