// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/reading_of.h"
#include "drawing/views/layouts.h"
#include "fitting/conversions.h"
#include "sheet/views.h"
#include "views/View_graph.h"
#include "views/attempt.h"
#include "views/solve_views.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal::sheet {
namespace {

class Chooser {
public:
  Chooser(const drawing::Drawing& drawing, const Options& options)
      : drawing_(drawing), options_(options) {
    if (const std::string fault = why_no_views(drawing); !fault.empty()) throw Layout_error(fault);
  }

  // The first that has a solid is taken. If none has, the likeliest stays unless another fits far
  // better.
  Layout run() && {
    constexpr double fair = 0.1, far_better = 3;
    std::vector<Layout> layouts;
    layouts.reserve(drawing_.layouts.size());
    for (const drawing::View_layout& source : drawing_.layouts)
      layouts.push_back(layout_of(source));
    Layout* best = layouts.data();
    for (std::size_t i = 1; i < layouts.size() && misfit_of(*best) > 0; ++i)
      best = misfit_of(layouts[i]) < misfit_of(*best) ? &layouts[i] : best;
    if (best != layouts.data() &&
        (misfit_of(*best) >= fair || far_better * misfit_of(*best) >= misfit_of(layouts[0])))
      best = layouts.data();
    best->attempts = std::move(attempts_);
    return std::move(*best);
  }

  // A model is taken as it is, which keeps its coordinates exact.
  Layout layout_of(const drawing::View_layout& source) const {
    const auto is_inexact = [&](const drawing::Placed_view& view) {
      return drawing_.sheets[view.sheet].page.is_paper || !drawing_[view].breaks.empty();
    };
    Layout layout = (std::any_of(source.views.begin(), source.views.end(), is_inexact)
                         ? centred_layout
                         : exact_layout)(drawing_, source, options_);
    describe(layout);
    return layout;
  }

private:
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

Layout likeliest_layout(const drawing::Drawing& drawing, const Options& options) {
  const Chooser chooser(drawing, options);
  return chooser.layout_of(drawing.layouts[0]);
}

Layout choose_layout(const drawing::Drawing& drawing, const Options& options) {
  return Chooser(drawing, options).run();
}

}  // namespace CGAL::Solid_reconstruction::internal::sheet
