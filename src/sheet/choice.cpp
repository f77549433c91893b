// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/reading_of.h"
#include "drawing/views/layouts.h"
#include "fitting/conversions.h"
#include "sheet/one_view.h"
#include "sheet/views.h"
#include "views/View_graph.h"
#include "views/attempt.h"
#include "views/solve_views.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal::sheet {
namespace {

// The same layouts, with any half section as a full one, and then with the hatching ignored.
std::vector<Layout> with_other_cuts(std::vector<Layout> layouts) {
  for (const bool keeps_cut : {true, false}) {
    for (std::size_t i = 0, count = layouts.size(); i < count; ++i) {
      Layout other = layouts[i];
      bool is_changed = false;
      for (View& view : other.views.views) {
        if (!view.cut || view.cut->window.has_value() != keeps_cut) continue;
        is_changed = true;
        keeps_cut ? view.cut->window.reset() : view.cut.reset();
      }
      if (is_changed) layouts.push_back(std::move(other));
    }
  }
  return layouts;
}

class Chooser {
public:
  Chooser(const drawing::Drawing& drawing, const std::optional<Rational>& thickness,
          const Options& options)
      : drawing_(drawing),
        likeliest_(drawing.layouts[0]),
        sheet_(drawing.sheets[likeliest_.views[0].sheet]),
        thickness_(thickness),
        options_(options) {}

  // A model is first taken as it is, which keeps its coordinates exact.
  Layout run() && {
    Layout chosen = best_of(needs_fitting() ? fitted_layout : exact_layout);
    const bool may_gain =
        sheet_.has_annotation || disagreement_of(drawing_, likeliest_) > sheet_.gauge.reach;
    if (!needs_fitting() && may_gain && !likeliest_.axis_level && misfit_of(chosen) > 0) {
      Layout fitted = best_of(fitted_layout);
      // Only annotation excuses lines that are left over.
      if (misfit_of(fitted) <= (sheet_.has_annotation ? misfit_of(chosen) / 2 : 0))
        chosen = std::move(fitted);
    }
    chosen.attempts = std::move(attempts_);
    describe(chosen);
    return chosen;
  }

  Layout likeliest() const {
    Layout layout = with_implied_views(
        (needs_fitting() ? fitted_layout : exact_layout)(drawing_, likeliest_, options_));
    describe(layout);
    return layout;
  }

private:
  bool needs_fitting() const {
    const auto is_broken = [&](const drawing::Placed_view& view) {
      return !drawing_[view].breaks.empty();
    };
    return sheet_.page.is_paper ||
           std::any_of(likeliest_.views.begin(), likeliest_.views.end(), is_broken);
  }

  Layout with_implied_views(Layout layout) const {
    const drawing::View_layout& source = *layout.source;
    const drawing::Drawn_view& figure = drawing_[source.views[0]];
    const double precision =
        margin::short_computation * (diagonal(figure.box) + length(figure.box.centre()));
    if (source.thickness)
      add_edge_views(layout.views,
                     thickness_.value_or(
                         rounded(*source.thickness, margin::short_computation * *source.thickness)),
                     sheet_.gauge.reach);
    if (const std::optional<Axis> axis = source.turned_about) {
      const double level =
          source.axis_level.value_or(figure.unbroken_box().centre()[other_axis(*axis)]);
      add_end_view(layout.views, *axis, rounded(level, precision), source.axis_level.has_value(),
                   sheet_.gauge.reach);
    }
    return layout;
  }

  // Each layout is another input, and has a budget of its own.
  double misfit_of(Layout& layout) {
    if (layout.misfit) return *layout.misfit;
    Driver driver(options_, size_of(layout.views));
    layout.misfit = internal::misfit_of(layout.views, options_, driver);
    ++tried_;
    for (Attempt_record record : driver.trace()) {
      record.assumptions.insert(0, "layout " + std::to_string(tried_) + ", ");
      attempts_.push_back(std::move(record));
    }
    return *layout.misfit;
  }

  // The first that has a solid is taken. If none has, the likeliest stays unless another fits far
  // better.
  Layout best_of(decltype(&exact_layout) make) {
    std::vector<Layout> layouts;
    for (const drawing::View_layout& source : drawing_.layouts)
      layouts.push_back(with_implied_views(make(drawing_, source, options_)));
    if (!likeliest_.has_cutting_line()) layouts = with_other_cuts(std::move(layouts));
    if (layouts.size() == 1) return layouts[0];
    Layout* best = layouts.data();
    for (Layout& own : layouts) {
      if (misfit_of(own) == 0) return own;
      if (misfit_of(own) < misfit_of(*best)) best = &own;
    }
    const bool is_fitted = make == fitted_layout;
    const double fair = is_fitted ? 0.2 : 0.1, far_better = is_fitted ? 1.15 : 3;
    return misfit_of(*best) < fair && far_better * misfit_of(*best) < misfit_of(layouts[0])
               ? *best
               : layouts[0];
  }

  void describe(Layout& layout) const {
    std::string& text = layout.description;
    text = description_of(drawing_, *layout.source);
    for (const View& view : layout.views.views) {
      if (view.cut && view.name.rfind("section", 0) != 0)
        text +=
            "; the " + view.name + " view is a " + (view.cut->window ? "half section" : "section");
    }
  }

  const drawing::Drawing& drawing_;
  const drawing::View_layout& likeliest_;
  const drawing::Sheet& sheet_;  // Which has its front view.
  const std::optional<Rational>& thickness_;
  const Options& options_;
  std::vector<Attempt_record> attempts_;
  std::size_t tried_ = 0;
};

}  // namespace

std::string why_no_views(const drawing::Drawing& drawing) {
  if (drawing.layouts.empty()) return drawing.fault;
  for (const drawing::Placed_view& placed : drawing.layouts[0].views) {
    for (const drawing::Break& gap : drawing[placed].breaks) {
      if (!gap.missing)
        return "the view at " + drawing::text_of(drawing[placed].box.centre()) +
               " is broken, and no dimension tells how much it leaves out";
    }
  }
  return "";
}

Layout likeliest_layout(const drawing::Drawing& drawing, const std::optional<Rational>& thickness,
                        const Options& options) {
  if (const std::string fault = why_no_views(drawing); !fault.empty()) throw Layout_error(fault);
  return Chooser(drawing, thickness, options).likeliest();
}

Layout choose_layout(const drawing::Drawing& drawing, const std::optional<Rational>& thickness,
                     const Options& options) {
  if (const std::string fault = why_no_views(drawing); !fault.empty()) throw Layout_error(fault);
  return Chooser(drawing, thickness, options).run();
}

}  // namespace CGAL::Solid_reconstruction::internal::sheet
