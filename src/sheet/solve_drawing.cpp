// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/solve_drawing.h"

#include "curved/curve_faults.h"
#include "curved/mesh_solid.h"
#include "curved/shells.h"
#include "features/proposers/folded_part.h"
#include "features/search.h"
#include "fitting/conversions.h"
#include "io/step/building.h"
#include "sheet/Layout.h"
#include "solid/Curved_boundary.h"
#include "solid/Findings.h"
#include "verify/verify.h"
#include "views/solve_views.h"

#include <CGAL/Solid_reconstruction/from_views.h>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using Verdict_of_account = Account::Verdict;

// The fillets and cuts of Open CASCADE can take without end.
constexpr int seconds_to_build = 5, seconds_for_draft = 1;

// The account replaces what the search has to say of lines.
bool is_about_lines(const Diagnostic& note) {
  constexpr std::array kinds{Diagnostic_kind::guess, Diagnostic_kind::line_type,
                             Diagnostic_kind::flat_curve, Diagnostic_kind::contradicted_line};
  return std::count(kinds.begin(), kinds.end(), kind_of(note)) > 0;
}

// Such views may have several solids, which only the exact method counts.
bool has_exact_lines(const drawing::Drawing& drawing) {
  const std::vector<drawing::Placed_view>& views = drawing.layouts[0].views;
  return views.size() > 2 &&
         std::all_of(views.begin(), views.end(), [&](const drawing::Placed_view& placed) {
           const drawing::Sheet& sheet = drawing.sheets[placed.sheet];
           const std::vector<std::size_t>& marks = drawing[placed].marks;
           return !sheet.page.is_paper &&
                  std::all_of(marks.begin(), marks.end(),
                              [&](std::size_t i) { return sheet.marks[i].path.is_line(); });
         });
}

Part without_edges(Part part) {
  erase_where(part.features,
              [](const Part::Feature& own) { return own.kind >= Part::Feature::Kind::chamfer; });
  return part;
}

class Drawing_solver {
public:
  Drawing_solver(const Given_drawing& given, const Options& options, Driver& driver)
      : given_(given),
        drawing_(given.drawing),
        options_(options),
        driver_(driver),
        monitor_(driver.monitor()) {}

  Result run() && {
    const std::optional<drawing::Blank> blank = drawing::blank_of(drawing_);
    const bool is_only_blank = blank && is_only_view(*blank, drawing_);
    if (has_exact_lines(drawing_)) try_exact_method();
    if (!is_only_blank && (!is_settled() || !best_->count.is_exact)) try_features();
    if (blank && (!best_ || rank_.first > 0)) try_folding(*blank, is_only_blank);
    if (!best_ && options_.repair) try_hull();
    if (!best_) return failure_ ? failure_ : unbuilt();
    give_verdict();
    return best_;
  }

  Result run_after(Result failure, const drawing::View_layout& layout) && {
    if (failure->nearest) offer(*failure->nearest, layout);
    const Result nearest = best_;
    if (!is_settled()) try_features();
    if (failure->has_solid() && !is_settled()) return failure;
    if (!best_ && options_.repair) try_hull();
    if (!best_ || (best_ == nearest && !is_settled() && !options_.repair)) return failure;
    give_verdict();
    return best_;
  }

private:
  Result unbuilt() const {
    const Diagnostic fault = diagnostic_of(
        Diagnostic_kind::unsupported_surface,
        can_build_parts()
            ? "no solid could be built from the features that were found"
            : "the part of a drawing is built by the program fleshout-occt, which was not found");
    return failed_attempt({{fault}, {}, {}}, {}, options_).finish();
  }

  // No other solid would be understood better.
  bool is_settled() const {
    const auto is_unread = [](const Diagnostic& own) {
      return kind_of(own) == Diagnostic_kind::unread || kind_of(own) == Diagnostic_kind::scale;
    };
    return best_ && std::all_of(best_->account->differences.begin(),
                                best_->account->differences.end(), is_unread);
  }

  // Of two that fit alike, the one that assumes less is kept, and else the earlier.
  void offer(Result result, const drawing::View_layout& layout) {
    const Solid solid = *Solutions(result).begin();
    verify::Verification own = verify::verify(drawing_, layout, solid, monitor_);
    if (own.misfit == 0 && !result->part && !is_valid_step(solid, go_on())) {
      own.misfit = 1;
      own.account.verdict = Verdict_of_account::draft;
      own.account.differences = {
          diagnostic_of(Diagnostic_kind::self_intersection,
                        "the faces of the solid do not meet as closely as a CAD program needs")};
    }
    const std::pair rank(own.misfit,
                         own.account.assumptions.size() -
                             (layout.is_angle_guessed && !own.account.assumptions.empty() ? 1 : 0));
    if (best_ && rank >= rank_) return;
    result->account = std::move(own.account);
    pictorials_ = std::move(own.pictorials);
    std::tie(best_, rank_) = std::pair(std::move(result), rank);
  }

  void offer(const Solid& solid, const drawing::View_layout& layout) {
    Result result = std::make_shared<Reconstruction>();
    result->options = options_;
    result->listed = {solid};
    result->set_count({1, false});
    offer(std::move(result), layout);
  }

  std::function<bool()> go_on() const {
    return [this] { return !monitor_.should_stop(); };
  }

  void try_features() {
    if (!can_build_parts()) return;

    std::optional<features::Found_part> first, best;
    features::find_parts(drawing_, monitor_, [&](const features::Found_part& own) {
      if (!first) first = own;
      const Result before = best_;
      const bool is_in_time =
          build(own.is_hopeless ? without_edges(own.part) : own.part, *own.layout,
                own.is_hopeless ? (options_.repair ? 3 : 1) * seconds_for_draft : seconds_to_build);
      if (best_ != before) best = own;
      return is_in_time && !is_settled();
    });
    if (best && best->refine && !pictorials_.empty()) {
      monitor_.begin_stage("features");
      build(best->refine(pictorials_), *best->layout, 2 * seconds_for_draft);
    }
    // Its first feature is a better draft than none.
    if (!best_) build({{first->part.features[0]}}, *first->layout, seconds_for_draft);
  }

  // Returns whether that was over in half the time.
  bool build(const Part& part, const drawing::View_layout& layout, int seconds) {
    monitor_.begin_stage("building");
    const auto start = std::chrono::steady_clock::now();
    std::optional<Brep> brep = build_part(part, seconds, go_on());
    const bool is_in_time =
        2 * (std::chrono::steady_clock::now() - start) < std::chrono::seconds(seconds);
    if (Result result = brep ? result_of(std::move(*brep), part) : nullptr)
      offer(std::move(result), layout);
    return is_in_time;
  }

  // The part lies as its largest flange does in the flat pattern, whatever the other views show.
  void try_folding(const drawing::Blank& blank, bool is_only_view) {
    monitor_.begin_stage("features");
    const std::optional<Part> part = features::folded_part(
        drawing_, blank, is_only_view ? std::nullopt : std::optional(drawing_.layouts[0].size));
    std::optional<Brep> brep = part ? build_part(*part, seconds_to_build, go_on()) : std::nullopt;
    const Result result = brep ? result_of(std::move(*brep), *part) : nullptr;
    if (!result) return;
    result->account = verify::verify_in_any_pose(drawing_, *Solutions(result).begin(), monitor_);
    if (!best_ || result->account->differences.empty()) best_ = result;
  }

  // Null if it does not meet the points of the options.
  Result result_of(Brep brep, const Part& part) {
    Meshed_solid meshed = mesh_solid(std::move(brep), true, options_, monitor_);
    const Curved_boundary& curved = *meshed.solid.boundary().curved;
    const auto is_solid = [&](const Point& point) {
      return is_material(curved.brep, curved.mesh, approximate(point));
    };
    if (!std::all_of(options_.solid_points.begin(), options_.solid_points.end(), is_solid) ||
        std::any_of(options_.empty_points.begin(), options_.empty_points.end(), is_solid))
      return nullptr;
    Result result = std::make_shared<Reconstruction>();
    result->options = options_;
    result->part = part;
    result->stage_counts = {curved.brep.places.size(), curved.brep.edges.size(),
                            curved.brep.faces.size()};
    take_first(std::move(meshed), *result);
    result->set_count({1, false});
    return result;
  }

  Options lenient_options() const {
    Options own = options_;
    own.repair = own.strict = false;
    return own;
  }

  void try_exact_method() {
    const sheet::Layout layout = sheet::choose_layout(drawing_, lenient_options());
    Best_result found;
    const Options options = lenient_options();
    solve_views(layout.views, options, driver_, found);
    found.has_solid() ? offer(found.get(), *layout.source) : void(failure_ = found.get());
  }

  void try_hull() {
    const sheet::Layout layout = sheet::likeliest_layout(drawing_, lenient_options());
    const Solutions hull = hull_of_views(layout.views, lenient_options());
    if (!hull.empty()) offer(*hull.begin(), *layout.source);
  }

  void give_verdict() {
    Reconstruction& result = *best_;
    Account& account = *result.account;
    const bool is_draft = account.verdict == Verdict_of_account::draft;
    if (!is_draft && result.count.value > 1) {
      account.assumptions.push_back({"part.solid", 1, "Other solids have the same lines"});
      account.verdict = Verdict_of_account::assumed;
    }
    erase_where(result.diagnostics, is_about_lines);
    for (const Account::Hole& own : account.holes) {
      if (result.part && !own.thread.empty())
        result.diagnostics.push_back(diagnostic_of(
            Diagnostic_kind::thread,
            own.name + " has the thread " + own.thread + ", and is modelled as a plain hole",
            {rounded(Place{own.at}, own.diameter / 1000)}));
    }
    const std::vector<Diagnostic> differences = first_few(account.differences);
    result.diagnostics.insert(result.diagnostics.begin(), differences.begin(), differences.end());
    result.relaxation.leftover_lines = is_draft;
    if (result.count.value == 1) {
      result.count.is_exact =
          (result.count.is_exact && !is_draft && has_exact_lines(drawing_)) ||
          (account.verdict == Verdict_of_account::verified && given_.is_annotated);
      result.status = result.count.is_exact ? Status::unique : Status::ambiguous;
    }
    if (!is_draft || options_.repair) return;
    result.listed.clear();
    result.decision.reset();
    result.part.reset();
    result.fail({differences, {}, {}});
  }

  const Given_drawing& given_;
  const drawing::Drawing& drawing_;
  const Options& options_;
  Driver& driver_;
  Monitor& monitor_;
  Result best_, failure_;
  // Of the best.
  std::pair<double, std::size_t> rank_;
  std::vector<drawing::Oblique_view> pictorials_;  // If they show more than it has.
};

}  // namespace

Result solve_drawing(const Given_drawing& given, const Options& options, Driver& driver) {
  return Drawing_solver(given, options, driver).run();
}

Result solve_as_drawing(const Source_of_views& source, Result failure, const Options& options,
                        Driver& driver) {
  return Drawing_solver(*source.given, options, driver)
      .run_after(std::move(failure), *source.layout);
}

std::vector<Diagnostic> first_few(const std::vector<Diagnostic>& all) {
  Findings findings;
  for (const Diagnostic& own : all) findings.add([&] { return own; });
  return std::move(findings).take();
}

}  // namespace CGAL::Solid_reconstruction::internal
