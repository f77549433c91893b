// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/dimensions/measure.h"

#include "drawing/dimensions/attach.h"
#include "drawing/dimensions/scales.h"
#include "drawing/notes/Tokens.h"
#include "fitting/conversions.h"
#include "support/Diagnostic_kind.h"
#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

std::string ratio_text(double ratio) {
  const auto rough = [](double value) {
    return text_of(nearest_double(rounded(value, value / 1000)));
  };
  return ratio >= 1 ? rough(ratio) + ":1" : "1:" + rough(1 / ratio);
}

bool are_one_scale(double a, double b) { return std::abs(a / b - 1) <= tolerance::same_scale; }

double drawn_length(const Dimension& own, const Sheet& sheet) {
  const auto unbroken = [&](const Place& place) {
    return own.view ? sheet.views[*own.view].unbroken(place) : place;
  };
  return std::abs(dot(unbroken(own.ends[1]) - unbroken(own.ends[0]), own.way));
}

std::vector<Measurement> measurements_of(const Dimension& own, std::size_t id, const Sheet& sheet) {
  const double drawn = drawn_length(own, sheet);
  std::vector<Measurement> all;
  if (own.kind == Dimension_kind::angular) return all;
  const double weight = own.is_sure ? 1 : 0.7;
  if (own.kind != Dimension_kind::radius) {
    for (const Size& size : spans_in(own.note))
      all.push_back({id, drawn, sheet.gauge.reach + own.doubt, size, weight});
  }
  if (own.note.radius && own.kind != Dimension_kind::diameter)
    all.push_back({id, drawn, sheet.gauge.reach + own.doubt, *own.note.radius, weight / 2});
  return all;
}

bool spans_open_break(const Dimension& own, const Sheet& sheet) {
  if (!own.view) return false;
  const std::vector<Break>& breaks = sheet.views[*own.view].breaks;
  return std::any_of(breaks.begin(), breaks.end(), [&](const Break& gap) {
    return !gap.missing && std::abs(own.way[gap.axis]) > tolerance::drawn_tangent &&
           (own.ends[0][gap.axis] < gap.from) != (own.ends[1][gap.axis] < gap.from);
  });
}

class Scale_settler {
public:
  Scale_settler(Drawing& drawing, Unit written, std::optional<Unit> wanted)
      : drawing_(drawing), written_(written), wanted_(wanted), first_(drawing.sheets[0]) {}

  void run(std::optional<double> given) {
    std::optional<Supported_scale> main = best_of([](const Drawn_view& view) {
      return !view.caption.ratio && view.caption.kind != Caption::Kind::detail;
    });
    if (!main && !(first_.page.is_paper && drawing_.title.ratio))
      main = best_of(
          [](const Drawn_view& view) { return view.caption.kind != Caption::Kind::detail; });
    const std::optional<Supported_scale> any =
        main ? main : best_of([](const Drawn_view&) { return true; });
    // One rounded number fixes it less well than those of the other views do.
    if (const auto all = best_of([](const Drawn_view&) { return true; });
        main && all && all->count > main->count &&
        std::abs(all->scale.factor() / main->scale.factor() - 1) < tolerance::rounded_value)
      main = all;
    if (any) choose_unit(any->scale.factor());
    const std::optional<double> stated = stated_ratio();
    const double full = true_millimetre(first_, written_) * millimetres(written_);
    // The lines of a model have their true size, whatever its title block says.
    factor_ = main ? main->scale.factor() : first_.page.is_paper ? full * stated.value_or(1) : full;
    if (any && !first_.page.is_paper && written_ == Unit::inch && is_usual(any->scale.factor()))
      is_full_size_ = true;
    print_ = print_by_captions().value_or(
        main && stated && !is_usual(factor_ / full) ? factor_ / *stated : full);
    give_scales();
    const double ratio = given.value_or(factor_ / (is_full_size_ ? 1 : full));
    convert(given ? *given * (is_full_size_ ? 1 : full) / factor_ : 1,
            are_one_scale(factor_, full) && !given);
    note_scale(ratio, given ? "as --scale says" : "", main ? main->count : 0, stated);
  }

private:
  // Of the dimensions of the views that pass the test.
  template <class Test>
  std::vector<Measurement> measurements(Test test) const {
    std::vector<Measurement> all;
    for (const Sheet& sheet : drawing_.sheets) {
      for (const Dimension& own : sheet.dimensions) {
        if (!own.view || !test(sheet.views[*own.view]) || spans_open_break(own, sheet)) continue;
        const std::vector<Measurement> more = measurements_of(own, all.size(), sheet);
        all.insert(all.end(), more.begin(), more.end());
      }
    }
    return all;
  }

  template <class Test>
  std::optional<Supported_scale> best_of(Test test) const {
    const std::vector<Supported_scale> all =
        supported_scales(measurements(test), written_, true_millimetre(first_, written_));
    return all.empty() ? std::nullopt : std::optional(all[0]);
  }

  // A template may name the wrong unit, or both. A drafter's scale tells which is meant.
  void choose_unit(double factor) {
    if (!first_.page.unit) return;
    const auto ratio_for = [&](Unit unit) {
      return factor * millimetres(*first_.page.unit) / millimetres(unit);
    };
    const Unit other = written_ == Unit::inch ? Unit::millimetre : Unit::inch;
    const bool says_inches = !first_.page.is_paper && written_ == Unit::inch && is_usual(factor);
    if (!is_usual(ratio_for(written_)) && is_usual(ratio_for(other)) && !says_inches)
      written_ = other;
  }

  std::optional<double> stated_ratio() const {
    if (drawing_.title.ratio) return drawing_.title.ratio;
    for (const Sheet& sheet : drawing_.sheets) {
      for (const Drawn_view& view : sheet.views) {
        if (view.caption.ratio && (view.caption.kind == Caption::Kind::plain ||
                                   view.caption.kind == Caption::Kind::section))
          return view.caption.ratio;
      }
    }
    return std::nullopt;
  }

  // A sheet may have been shrunk to fit its paper. A view that has a scale in its caption, and
  // dimensions too, tells by how much.
  std::optional<double> print_by_captions() const {
    for (const Sheet& sheet : drawing_.sheets) {
      for (const Drawn_view& view : sheet.views) {
        const auto own = view.caption.ratio
                             ? best_of([&](const Drawn_view& other) { return &other == &view; })
                             : std::nullopt;
        if (own && own->count > 1) return own->scale.factor() / *view.caption.ratio;
      }
    }
    return std::nullopt;
  }

  // One dimension that is not to scale does not give its view a scale of its own.
  double scale_of(const Drawn_view& view) const {
    const std::vector<Measurement> all =
        measurements([&](const Drawn_view& other) { return &other == &view; });
    const auto count_at = [&](double factor) {
      return static_cast<std::size_t>(
          std::count_if(all.begin(), all.end(),
                        [&](const Measurement& own) { return Scale(factor, written_).fits(own); }));
    };
    const bool is_captioned = view.caption.ratio && (first_.page.is_paper || drawing_.title.ratio ||
                                                     view.caption.kind == Caption::Kind::detail);
    const double expected =
        is_captioned
            ? *view.caption.ratio *
                  (first_.page.is_paper ? print_ : factor_ / drawing_.title.ratio.value_or(1))
            : factor_;
    const std::vector<Supported_scale> own =
        supported_scales(all, written_, true_millimetre(first_, written_));
    const bool is_enlarged = view.caption.kind == Caption::Kind::detail || view.caption.ratio;
    const double factor =
        own.empty() || 2 * count_at(expected) >= own[0].count || (own[0].count < 2 && !is_enlarged)
            ? expected
            : own[0].scale.factor();
    return are_one_scale(factor, factor_) ? factor_ : factor;
  }

  void give_scales() {
    for (Sheet& sheet : drawing_.sheets) {
      for (Drawn_view& view : sheet.views) {
        const auto main =
            std::find_if(sheet.views.begin(), sheet.views.end(), [&](const Drawn_view& other) {
              return !other.is_alternative && holds(other.box, view.box, sheet.gauge.reach);
            });
        if (view.is_alternative && main != sheet.views.end() &&
            2 * diagonal(view.box) > diagonal(main->box))
          view.caption = main->caption;
        view.scale = !view.is_alternative        ? scale_of(view)
                     : main != sheet.views.end() ? main->scale
                                                 : factor_;
      }
    }
  }

  // A model keeps its own unit if it is drawn at full size. Else the part is in inches or
  // millimetres.
  void convert(double correction, bool is_unscaled) {
    const Page& page = first_.page;
    const bool keeps_unit =
        !page.is_paper && !is_full_size_ && (is_unscaled || page.unit == written_ || !page.unit);
    const bool is_stated = !drawing_.title.units.empty() && !page.unit;
    drawing_.unit = keeps_unit               ? (is_stated ? written_ : page.unit)
                    : written_ == Unit::inch ? Unit::inch
                                             : Unit::millimetre;
    // The unit of a model may be only that of its template, unless its text says the same.
    if (wanted_ &&
        (page.is_paper || !drawing_.title.units.empty() ||
         page.unit.value_or(Unit::millimetre) != written_) &&
        drawing_.unit) {
      is_unscaled = is_unscaled && wanted_ == drawing_.unit;
      drawing_.unit = wanted_;
    }
    const Unit unit = drawing_.unit.value_or(written_);
    const double for_each_unit = correction * millimetres(unit) / millimetres(written_);
    drawing_.scale =
        are_one_scale(factor_ * for_each_unit, 1) && is_unscaled ? 1 : factor_ * for_each_unit;
    const bool are_grouped = has_grouped_digits();
    const auto to_unit = [&](Size& size) {
      if (are_grouped && size.if_grouped)
        size = {*size.if_grouped, 0.5, size.unit, {}, size.deviations, size.fit};
      size = in_unit(size, unit, written_);
    };
    drawing_.written = written_;
    for (Sheet& sheet : drawing_.sheets) {
      for (Drawn_view& view : sheet.views)
        view.scale = view.scale == factor_ ? drawing_.scale : view.scale * for_each_unit;
      for (Dimension& own : sheet.dimensions) own.note.for_each_size(to_unit);
      for (Callout& own : sheet.callouts) own.note.for_each_size(to_unit);
    }
  }

  bool has_grouped_digits() const {
    const std::vector<Measurement> all =
        measurements([&](const Drawn_view& view) { return view.scale == factor_; });
    return std::any_of(all.begin(), all.end(), [&](const Measurement& own) {
      return own.size.if_grouped && Scale(factor_, written_).agreeing_value(own) >
                                        100 * value_in(written_, own.size, written_);
    });
  }

  void note_scale(double ratio, std::string evidence, std::size_t count,
                  std::optional<double> stated) {
    const bool is_paper = first_.page.is_paper;
    const std::string source = drawing_.title.ratio ? "the title block" : "the caption of a view";
    if (evidence.empty() && count > 0)
      evidence = "by " + std::to_string(count) + (count == 1 ? " dimension" : " dimensions");
    if (evidence.empty() && is_paper && stated)
      evidence = "as " + source + " says; no dimension confirms it";
    std::string message = "the scale is " + ratio_text(ratio) +
                          (is_paper && written_ == Unit::inch ? ", in inches, " : ", ") + evidence;
    drawing_.is_bare_plot =
        evidence.empty() && is_paper && first_.texts.empty() && !first_.has_annotation;
    drawing_.has_scale = !evidence.empty() || !is_paper || drawing_.is_bare_plot;
    if (evidence.empty())
      message = stated ? "warning: " + source + " says " + ratio_text(*stated) +
                             ", but no dimension does, so the lines are taken to have their true "
                             "size; --scale overrides that"
                       : "warning: nothing tells the scale, so it is taken as 1:1; --scale sets it";
    if (count > 0 && stated && is_paper && !are_one_scale(*stated, ratio))
      message += ", though " + source + " says " + ratio_text(*stated);
    if (!evidence.empty() || is_paper || (stated && *stated != 1))
      drawing_.notes.push_back(diagnostic_of(Diagnostic_kind::scale, message));
  }

  Drawing& drawing_;
  Unit written_;
  std::optional<Unit> wanted_;
  const Sheet& first_;
  double factor_ = 1;          // Lengths on the sheet, for each written unit.
  double print_ = 1;           // The same for a view at 1:1.
  bool is_full_size_ = false;  // A model in inches whose file names another unit, as templates do.
};

void measure(Dimension& own, const Sheet& sheet, const Drawing& drawing) {
  constexpr double same_degrees = 1.5, core_of_thread = 0.7;
  if (own.kind == Dimension_kind::angular) {
    own.written = own.note.chamfer ? own.note.chamfer->degrees : own.note.degrees;
    own.measured = own.written > 180 ? 360 - own.degrees : own.degrees;
    if (own.written)
      own.result = std::abs(*own.written - *own.measured) <= same_degrees
                       ? Dimension::Result::agrees
                       : Dimension::Result::differs;
    return;
  }
  const Scale scale(own.view ? sheet.views[*own.view].scale : drawing.scale,
                    drawing.unit.value_or(Unit::millimetre));
  const std::vector<Measurement> all = measurements_of(own, 0, sheet);
  own.measured = drawn_length(own, sheet) / scale.factor();
  for (const Measurement& measurement : all) {
    own.written = own.written ? own.written : scale.agreeing_value(measurement);
  }
  // A thread may be dimensioned on its core.
  const double thread =
      own.note.thread ? own.note.thread->millimetres / millimetres(scale.unit()) : 0;
  if (!own.written && *own.measured < thread * (1 + tolerance::rounded_value) &&
      *own.measured > core_of_thread * thread)
    own.written = thread;
  if (own.written) own.result = Dimension::Result::agrees;
  const bool may_be_two_sizes =
      own.note.count && own.note.length && !own.note.pitch;  // As `10x6` is.
  if (own.written || all.empty() || !own.is_sure || may_be_two_sizes ||
      spans_open_break(own, sheet))
    return;
  own.written = value_in(scale.unit(), all[0].size, scale.unit());
  own.result = Dimension::Result::differs;
}

}  // namespace

Unit written_unit(const Drawing& drawing) {
  if (drawing.title.units.size() == 1) return drawing.title.units[0];
  std::ptrdiff_t balance = 0;
  for (const Sheet& sheet : drawing.sheets) {
    for (const Text& text : sheet.texts) {
      const Note note = parse_note(text.label.text);
      const Size* const size = note.span();
      if (size != nullptr && (size->is_in_inch_style || size->unit == Unit::inch)) balance += 4;
      if (size != nullptr && size->value > 10) --balance;
    }
  }
  return balance > 4 ? Unit::inch : drawing.sheets[0].page.unit.value_or(Unit::millimetre);
}

void settle_scales(Drawing& drawing, Unit written, std::optional<double> ratio,
                   std::optional<Unit> wanted) {
  Scale_settler(drawing, written, wanted).run(ratio);
}

void measure_dimensions(Drawing& drawing) {
  for (Sheet& sheet : drawing.sheets) {
    for (Dimension& own : sheet.dimensions) {
      own.written.reset();
      own.result = Dimension::Result::unread;
      measure(own, sheet, drawing);
    }
  }
}

void doubt_differences(Drawing& drawing) {
  for (Sheet& sheet : drawing.sheets) {
    for (Dimension& own : sheet.dimensions) {
      if (own.result == Dimension::Result::differs &&
          (!own.view || sheet.views[*own.view].kind == Drawn_view::Kind::pictorial))
        own.result = Dimension::Result::unread;
      // A single recognised digit that is far too small is what is left of a longer number.
      if (own.result == Dimension::Result::differs && sheet.has_drawn_text &&
          own.text.size() == 1 && own.written && own.measured && 2 * *own.written < *own.measured) {
        own.result = Dimension::Result::unread;
        own.note = unread_note();
        own.written.reset();
      }
    }
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
