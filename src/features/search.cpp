// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/search.h"

#include "features/assemble.h"
#include "features/pictorials.h"
#include "features/proposers/Bores.h"
#include "features/proposers/Rims.h"
#include "features/proposers/Slabs.h"
#include "features/proposers/Slanted_bores.h"
#include "features/proposers/Slanted_regions.h"
#include "features/proposers/Turned_regions.h"
#include "features/proposers/Turning.h"
#include "features/proposers/noted_chamfers.h"
#include "features/proposers/swept_parts.h"
#include "features/tolerances.h"

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

// In rays, of which some eight million take a second.

constexpr std::size_t work_of_start = 8'000'000, work_of_search = 16'000'000, work_of_hole = 5'000;

// A part that leaves less unexplained, in millimetres, needs no other layout.
constexpr double good_fit = 3;

// One that leaves more cannot be right, so a single draft is enough.
constexpr double hopeless = 60;

// Small chamfers at several corners of a view speak for a rim all round.
bool has_broken_edges(const Evidence& evidence) {
  constexpr std::ptrdiff_t least = 4;
  return std::any_of(
      evidence.projections.begin(), evidence.projections.end(), [&](const Projection& view) {
        const Box inner = Box{{}, in_plane(view.axis, evidence.size)}.widened(-evidence.snap);
        return std::count_if(view.curves.begin(), view.curves.end(), [&](const Curve& own) {
                 const Place extent = extent_of(box_of(own.side.places));
                 return own.role == Role::visible && own.side.carrier.is_line() &&
                        std::abs(extent.at[0] - extent.at[1]) <= evidence.snap &&
                        extent.at[0] < tolerance::unnamed_edge * length(evidence.size) &&
                        !inner.contains(own.side.from()) && !inner.contains(own.side.to());
               }) >= least;
      });
}

// The order in which moves are made. Each leads some parts astray, so several are tried.
struct Strategy {
  bool has_rims_first;
  bool has_largest_first;  // Else the surest, kind by kind.
};

// One run of the search, for one layout.
class Search {
public:
  Search(Evidence evidence, const drawing::View_layout& layout, bool is_first, Monitor& monitor)
      : evidence_(std::move(evidence)),
        layout_(layout),
        carving_(evidence_, monitor),
        regions_(carving_, is_first),
        turning_(carving_),
        turned_regions_(carving_, turning_.spindles()),
        slabs_(carving_),
        bores_(carving_),
        slanted_bores_(carving_),
        rims_(carving_, regions_) {}

  const Carving& carving() const { return carving_; }
  const drawing::View_layout& layout() const { return layout_; }

  // A made-up depth counts as lines do.
  double misfit() const {
    const auto is_made_up = [](const Feature& own) {
      return own.kind != Feature::Kind::rim && own.cost > cost::feature + cost::made_up_depth / 2;
    };
    return carving_.cost_of_lines() +
           cost::unseen_feature * static_cast<double>(count_of(is_made_up));
  }

  bool is_plainly_right() const {
    return carving_.cost_of_lines() < cost::preference &&
           count_of([&](const Feature& own) { return is_doubtful(own); }) == 0;
  }

  void start(const Strategy& strategy, std::size_t most_work) {
    carving_.most_work = most_work;
    carving_.caution = very_cautious;
    bores_->improve(false);
    strategy.has_largest_first ? make_largest_moves(strategy.has_rims_first)
                               : make_surest_moves(strategy.has_rims_first);
    carving_.caution = cautious;
    improve(false, 1);
    carving_.caution = 1;
    improve(false, 3);
    if (carving_.cost_of_lines() > cost::feature) improve(true, 2);
  }

  // A feature may stand in the way of a better one. So each that has unexplained lines near it is
  // taken out in turn, and the others get their chance.
  void shake(std::size_t more_work) {
    carving_.most_work = carving_.work() + more_work;
    std::vector<std::pair<double, Slot>> suspects;
    for (const Slot slot : carving_.slots()) {
      const Shared_feature& own = carving_[slot];
      // No ray could tell that the outline of a part with one view is turned.
      if (own &&
          (own->cost >= 0 || (own->kind != Feature::Kind::outline &&
                              !(evidence_.turned_about && own->kind == Feature::Kind::turning))))
        suspects.emplace_back(-own->cost - std::log(carving_.cost_within(reach_of(*own)) + 1),
                              slot);
    }
    std::sort(suspects.begin(), suspects.end());
    for (const auto& suspect : suspects) {
      const Slot slot = suspect.second;
      if (carving_.is_spent() || !carving_[slot] ||
          (!is_doubtful(*carving_[slot]) &&
           carving_.cost_within(reach_of(*carving_[slot])) < cost::feature / 2))
        continue;
      const Move around = pieces_around(slot);
      if (!is_better_without({{slot, nullptr}}) && around.size() > 1) is_better_without(around);
    }
  }

  bool is_hopeless() const { return carving_.cost_of_lines() > hopeless; }

  Part part() {
    found_ = carving_.state();
    cut_noted_chamfers(carving_);
    return assemble(carving_);
  }

  // The holes are sought afresh, since those views may show more of their circles.
  Part refined(const drawing::Drawing& drawing,
               const std::vector<drawing::Oblique_view>& pictorials) {
    for (Shared_feature& own : found_)
      own = own && own->kind == Feature::Kind::bore ? nullptr : own;
    carving_.go_back_to(found_);
    add_pictorials(drawing, pictorials, evidence_);
    carving_.add_pictorials();
    carving_.most_work = carving_.work() + work_of_start * 3 / 4;
    slanted_regions_.emplace(carving_).improve();
    bores_.emplace(carving_).improve(false);
    improve(true, 3);
    shake(work_of_start / 2);
    return part();
  }

private:
  static constexpr double very_cautious = 12, cautious = 3;

  // A hole, a chamfer or a fillet might stand for it.
  bool is_doubtful(const Feature& own) const {
    const bool is_pocket = own.heights[0] > 0 || own.heights[1] < evidence_.size[own.axis];
    return own.kind == Feature::Kind::turning
               ? own.cost > 0
               : own.kind == Feature::Kind::extrusion &&
                     (is_pocket || own.cost > cost::feature + cost::preference);
  }

  // The feature, and then those near it that may only be pieces of the same thing.
  Move pieces_around(Slot first) const {
    const Box box = reach_of(*carving_[first]).widened(2 * evidence_.snap);
    Move all{{first, nullptr}};
    for (const Slot slot : carving_.slots()) {
      const Shared_feature& own = carving_[slot];
      if (slot != first && own && own->cost > 0 &&
          (is_doubtful(*own) || own->kind == Feature::Kind::rim) && box.overlaps(reach_of(*own)) &&
          diagonal(reach_of(*own)) < 2 * diagonal(box))
        all.push_back({slot, nullptr});
    }
    return all;
  }

  // It stays so if it is. Holes get the first chance.
  bool is_better_without(const Move& removal) {
    const Carving::State before = carving_.state();
    const double cost = carving_.cost();
    carving_.make(removal);
    carving_.barred = removal[0].slot;
    bores_->improve(true);
    improve(false, 1);
    carving_.barred.reset();
    improve(true, 2);
    const bool is_better = carving_.cost() <= cost - cost::preference;
    if (!is_better) carving_.go_back_to(before);
    return is_better;
  }

  void make_surest_moves(bool has_rims_first) {
    if (has_rims_first) rims_.improve();
    turning_.improve();
    turned_regions_.improve();
    slanted_bores_.improve();
    regions_.cut_openings();
    slabs_.improve();
    if (!has_rims_first) regions_.improve(false);
    improve(false, 1);
  }

  // A move must gain a share of all that is wrong, and less with each round.
  void make_largest_moves(bool has_rims_first) {
    constexpr double first_share = 1.0 / 8, decline = 1.0 / 3;
    regions_.cut_openings();
    carving_.caution = cautious;
    carving_.ambition = first_share * carving_.cost_of_lines();
    while (carving_.ambition > 2 * cost::feature && !carving_.is_spent()) {
      if (has_rims_first) rims_.improve();
      turned_regions_.improve();
      turning_.improve();
      slabs_.improve();
      regions_.improve(false);
      bores_->improve(true);
      slanted_bores_.improve();
      if (!has_rims_first) rims_.improve();
      carving_.ambition =
          std::min(decline * carving_.ambition, first_share * carving_.cost_of_lines());
    }
    carving_.ambition = 0;
  }

  template <class Test>
  std::size_t count_of(Test test) const {
    std::size_t count = 0;
    for (const Slot slot : carving_.slots())
      count += carving_[slot] && test(*carving_[slot]) ? 1 : 0;
    return count;
  }

  void improve(bool may_make_up, int most_rounds) {
    for (int round = 0; round < most_rounds && !carving_.is_spent(); ++round) {
      const std::array have_changed{
          rims_.improve(),           regions_.improve(may_make_up),
          bores_->improve(true),     turning_.improve(),
          turned_regions_.improve(), slabs_.improve(),
          slanted_bores_.improve(),  slanted_regions_ && slanted_regions_->improve()};
      if (std::count(have_changed.begin(), have_changed.end(), true) == 0) return;
    }
  }

  Evidence evidence_;
  const drawing::View_layout& layout_;
  Carving carving_;
  Regions regions_;
  Turning turning_;
  Turned_regions turned_regions_;
  Slabs slabs_;
  std::optional<Bores> bores_;
  Slanted_bores slanted_bores_;
  std::optional<Slanted_regions> slanted_regions_;
  Rims rims_;
  Carving::State found_;  // Before it was assembled.
};

class Part_finder {
public:
  Part_finder(const drawing::Drawing& drawing, Monitor& monitor)
      : drawing_(drawing), monitor_(monitor) {}

  // The layouts after one that fits are searched only if its parts are not wanted.
  void run(const std::function<bool(const Found_part&)>& wants_more) {
    constexpr std::size_t most_offers = 3;
    std::vector<double> offered;  // Their costs, by which equal ones are told.
    for (auto layout = drawing_.layouts.begin(); layout != drawing_.layouts.end();) {
      monitor_.begin_stage("features");
      while (layout != drawing_.layouts.end() && add_starts(*layout++) >= good_fit) {
      }
      rank();
      for (const auto& [part, source] : std::exchange(swept_, {})) {
        if (!wants_more({part, source, false, {}})) return;
      }
      for (const auto& own : searches_) {
        const std::size_t before = own->carving().work();
        own->shake(work_ < work_of_search ? (work_of_search - work_) / 2 : 0);
        work_ += own->carving().work() - before;
      }
      rank();
      for (const auto& own : std::exchange(searches_, {})) {
        if (std::count(offered.begin(), offered.end(), own->carving().cost()) > 0) continue;
        offered.push_back(own->carving().cost());
        const auto refine = [own,
                             &drawing = drawing_](const std::vector<drawing::Oblique_view>& views) {
          return own->refined(drawing, views);
        };
        const bool is_hopeless = own->is_hopeless();
        if (!wants_more({own->part(), &own->layout(), is_hopeless, refine}) ||
            offered.size() == most_offers || least_misfit_ > hopeless)
          return;
      }
    }
  }

private:
  void rank() {
    constexpr double clearly_better = 2;  // millimetres of lines, for a later layout
    for (auto own = searches_.begin(); own != searches_.end(); ++own) {
      const auto is_worse = [&](const auto& other) {
        return (*own)->carving().cost() +
                   (&(*own)->layout() == &other->layout() ? 0 : clearly_better) <
               other->carving().cost();
      };
      std::rotate(std::find_if(searches_.begin(), own, is_worse), own, own + 1);
    }
    for (const auto& own : searches_) least_misfit_ = std::min(least_misfit_, own->misfit());
    erase_where(searches_,
                [&](const auto& own) { return own->misfit() > 2 * least_misfit_ + 4 * good_fit; });
  }

  // Returns the least misfit.
  double add_starts(const drawing::View_layout& layout) {
    const Evidence evidence = evidence_of(drawing_, layout);
    double least = Box::infinity;
    const bool is_thin = has_broken_edges(evidence);
    const std::size_t before = searches_.size();
    for (const Strategy& strategy :
         {Strategy{is_thin, false}, {!is_thin, true}, {!is_thin, false}, {is_thin, true}}) {
      auto own =
          std::make_shared<Search>(evidence, layout, strategy.has_rims_first == is_thin, monitor_);
      own->start(strategy, (work_ < work_of_start ? work_of_start : work_of_start / 4) +
                               work_of_hole * evidence.stacks.size());
      work_ += own->carving().work();
      const bool is_new = std::none_of(
          searches_.begin() + static_cast<std::ptrdiff_t>(before), searches_.end(),
          [&](const auto& other) {
            return std::abs(own->carving().cost() - other->carving().cost()) <= cost::rim;
          });
      const bool is_last = own->is_plainly_right() || work_ > work_of_start / 2;
      least = std::min(least, own->misfit());
      if (is_new) searches_.push_back(std::move(own));
      if (is_last) break;
    }
    for (Part& own : least > cost::feature ? swept_parts(evidence) : std::vector<Part>())
      swept_.emplace_back(std::move(own), &layout);
    return least;
  }

  const drawing::Drawing& drawing_;
  Monitor& monitor_;
  std::vector<std::shared_ptr<Search>> searches_;                    // That have not been offered.
  std::vector<std::pair<Part, const drawing::View_layout*>> swept_;  // Likewise.
  std::size_t work_ = 0;
  double least_misfit_ = Box::infinity;
};

}  // namespace

void find_parts(const drawing::Drawing& drawing, Monitor& monitor,
                const std::function<bool(const Found_part&)>& wants_more) {
  Part_finder(drawing, monitor).run(wants_more);
}

}  // namespace CGAL::Solid_reconstruction::internal::features
