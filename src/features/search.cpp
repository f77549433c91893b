// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/search.h"

#include "features/assemble.h"
#include "features/proposers/Bores.h"
#include "features/proposers/Rims.h"
#include "features/proposers/Turning.h"
#include "features/proposers/noted_chamfers.h"
#include "features/tolerances.h"

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

// In rays, of which some eight million take a second.
constexpr std::size_t work_of_start = 8'000'000, work_of_search = 12'000'000;

// A part that leaves less unexplained, in millimetres, needs no other layout.
constexpr double good_fit = 3;

// One run of the search, for one layout.
class Search {
public:
  Search(std::shared_ptr<const Evidence> evidence, const drawing::View_layout& layout,
         Monitor& monitor)
      : evidence_(std::move(evidence)),
        layout_(layout),
        carving_(*evidence_, monitor),
        regions_(carving_),
        turning_(carving_),
        bores_(carving_),
        rims_(carving_, regions_) {}

  const Carving& carving() const { return carving_; }

  // A made-up depth counts as lines do.
  double misfit() const {
    const auto is_made_up = [](const Feature& own) {
      return own.kind != Feature::Kind::rim && own.cost > cost::feature + cost::made_up_depth / 2;
    };
    return carving_.cost_of_lines() +
           cost::unseen_feature * static_cast<double>(count_of(is_made_up));
  }

  // It has nothing that a chamfer or a fillet might stand for.
  bool is_plainly_right() const {
    const auto is_doubtful = [&](const Feature& own) {
      const Axis axis = own.axis;
      const bool is_pocket = own.heights[0] > 0 || own.heights[1] < evidence_->size[axis];
      return own.kind == Feature::Kind::turning
                 ? own.cost > 0
                 : own.kind == Feature::Kind::extrusion &&
                       (is_pocket || own.cost > cost::feature + cost::preference);
    };
    return carving_.cost_of_lines() < cost::preference && count_of(is_doubtful) == 0;
  }

  void start(bool has_rims_first, std::size_t most_work) {
    constexpr double very_cautious = 12, cautious = 3;
    most_work_ = most_work;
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

  // A feature may stand in the way of a better one. So each that has unexplained lines near it is
  // taken out in turn, and the others get their chance.
  void shake(std::size_t more_work) {
    most_work_ = carving_.work() + more_work;
    std::vector<std::pair<double, Slot>> suspects;
    for (const Slot slot : carving_.slots()) {
      const Shared_feature& own = carving_[slot];
      if (own && own->kind != Feature::Kind::outline)
        suspects.emplace_back(-own->cost - std::log(carving_.cost_within(reach_of(*own)) + 1),
                              slot);
    }
    std::sort(suspects.begin(), suspects.end());
    for (const auto& suspect : suspects) {
      const Slot slot = suspect.second;
      if (carving_.work() >= most_work_ || !carving_[slot] ||
          carving_.cost_within(reach_of(*carving_[slot])) < cost::feature / 2)
        continue;
      const Carving::State before = carving_.state();
      const double cost = carving_.cost();
      carving_.make({{slot, nullptr}});
      carving_.barred = slot;
      improve(false, 1);
      carving_.barred.reset();
      improve(true, 2);
      if (carving_.cost() > cost - cost::preference) carving_.go_back_to(before);
    }
  }

  Found_part finish() {
    const double lines = carving_.cost_of_lines();
    cut_noted_chamfers(carving_);
    return {assemble(carving_), &layout_, lines};
  }

private:
  template <class Test>
  std::size_t count_of(Test test) const {
    std::size_t count = 0;
    for (const Slot slot : carving_.slots())
      count += carving_[slot] && test(*carving_[slot]) ? 1 : 0;
    return count;
  }

  void improve(bool may_make_up, int most_rounds) {
    for (int round = 0; round < most_rounds && carving_.work() < most_work_; ++round) {
      const std::array have_changed{rims_.improve(), regions_.improve(may_make_up),
                                    bores_.improve(true), turning_.improve()};
      if (std::count(have_changed.begin(), have_changed.end(), true) == 0) return;
    }
  }

  std::shared_ptr<const Evidence> evidence_;
  const drawing::View_layout& layout_;
  Carving carving_;
  Regions regions_;
  Turning turning_;
  Bores bores_;
  Rims rims_;
  std::size_t most_work_ = 0;
};

// The better of two orders in which to try the kinds of feature. Adds its work.
std::unique_ptr<Search> best_start(const drawing::Drawing& drawing,
                                   const drawing::View_layout& layout, Monitor& monitor,
                                   std::size_t& work) {
  const auto shared = std::make_shared<const Evidence>(evidence_of(drawing, layout));
  std::unique_ptr<Search> best;
  for (const bool has_rims_first : {false, true}) {
    auto own = std::make_unique<Search>(shared, layout, monitor);
    own->start(has_rims_first, work < work_of_start ? work_of_start : work_of_start / 4);
    work += own->carving().work();
    if (!best || own->carving().cost() < best->carving().cost()) best = std::move(own);
    if (best->is_plainly_right() || work > work_of_start / 2) break;
  }
  return best;
}

}  // namespace

std::vector<Found_part> find_parts(const drawing::Drawing& drawing, Monitor& monitor) {
  constexpr double clearly_better = 2;  // millimetres of lines
  monitor.begin_stage("features");
  std::vector<std::unique_ptr<Search>> searches;
  std::size_t work = 0;
  for (const drawing::View_layout& layout : drawing.layouts) {
    searches.push_back(best_start(drawing, layout, monitor, work));
    if (searches.back()->misfit() < good_fit) break;
  }
  const auto rank = [&] {
    for (auto own = searches.begin(); own != searches.end(); ++own)
      std::rotate(std::find_if(searches.begin(), own,
                               [&](const auto& other) {
                                 return (*own)->carving().cost() + clearly_better <
                                        other->carving().cost();
                               }),
                  own, own + 1);
    erase_where(searches, [most = 2 * searches[0]->misfit() + good_fit](const auto& own) {
      return own->misfit() > most;
    });
  };
  rank();
  for (const auto& own : searches)
    own->shake(work < work_of_search ? (work_of_search - work) / searches.size() : 0);
  rank();
  std::vector<Found_part> parts;
  parts.reserve(searches.size());
  for (const auto& own : searches) parts.push_back(own->finish());
  return parts;
}

}  // namespace CGAL::Solid_reconstruction::internal::features
