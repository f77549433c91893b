// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/annotated/scale.h"

#include "fitting/conversions.h"
#include "geometry/numbers.h"
#include "sheet/annotated/Marks.h"
#include "sheet/annotated/words.h"
#include "support/Diagnostic_kind.h"

namespace CGAL::Solid_reconstruction::internal::annotated {
namespace {

std::string text_of(double number) { return to_decimal(rounded(number, number / 1000)); }

std::string ratio_text(double ratio) {
  return ratio >= 1 ? text_of(ratio) + ":1" : "1:" + text_of(1 / ratio);
}

class Scale_finder {
public:
  Scale_finder(const Page& page, const std::vector<Dimension>& dimensions, const Gauge& gauge)
      : page_(page), dimensions_(dimensions), gauge_(gauge) {
    for (const Label& label : page.labels) {
      says_inches_ = says_inches_ || has_any_of(label.text, "inches|units:in|unit:in");
      says_millimetres_ = says_millimetres_ || has_any_of(label.text, "millimet|units:mm|unit:mm");
    }
  }

  Scale run(const std::vector<Box>& views, std::optional<double> given) const {
    const std::optional<double> measured = from_dimensions();
    // A template may name both units.
    const bool is_in_inches =
        page_.is_paper && (measured && is_usual(*measured) != is_usual(*measured / inch)
                               ? !is_usual(*measured)
                               : says_inches_ && !says_millimetres_);
    const double unit = is_in_inches ? inch : 1;
    const std::optional<std::pair<double, std::string>> stated = from_labels(views);
    Scale scale{1, is_in_inches ? Unit::inch : page_.unit};
    std::string evidence;
    if (given) {
      std::tie(scale.factor, evidence) = std::pair(*given * unit, "as --scale says");
    } else if (measured) {
      scale.factor = *measured;
    } else if (page_.is_paper) {
      scale.factor = unit * (stated ? stated->first : 1);
      if (stated) evidence = "as " + stated->second + " says; no dimension confirms it";
    }
    std::copy_if(dimensions_.begin(), dimensions_.end(), std::back_inserter(scale.agreeing),
                 [&](const Dimension& own) { return agrees(own, scale.factor); });
    if (!given && measured)
      evidence = "by " + std::to_string(scale.agreeing.size()) +
                 (scale.agreeing.size() == 1 ? " dimension" : " dimensions");
    const double ratio = scale.factor / unit;
    std::string message =
        "the scale is " + ratio_text(ratio) + (is_in_inches ? ", in inches, " : ", ") + evidence;
    if (evidence.empty())
      message = stated ? "warning: " + stated->second + " says " + ratio_text(stated->first) +
                             ", but no dimension does, so the lines are taken to have their true "
                             "size; --scale overrides that"
                       : "warning: nothing tells the scale, so it is taken as 1:1; --scale sets it";
    if (measured && stated && page_.is_paper &&
        std::abs(stated->first / ratio - 1) > margin::coarsest_drawing)
      message += ", though " + stated->second + " says " + ratio_text(stated->first);
    if (!evidence.empty() || page_.is_paper || (stated && stated->first != 1))
      scale.notes.push_back(diagnostic_of(Diagnostic_kind::scale, message));
    warn_of_others(scale);
    return scale;
  }

private:
  bool agrees(const Dimension& dimension, double factor) const {
    return std::abs(dimension.span() - factor * dimension.value) <=
           gauge_.reach() + factor * std::min(dimension.rounding, dimension.value / 25);
  }

  int votes_for(double factor) const {
    int votes = 0;
    for (const Dimension& dimension : dimensions_)
      votes += !agrees(dimension, factor) ? 0 : dimension.is_sure ? 2 : 1;
    return votes;
  }

  static std::vector<double> usual_scales() {
    std::vector<double> all{1};
    for (const double ratio : {2.0, 5.0, 10.0, 4.0, 3.0, 20.0, 2.5, 1.5, 6.0, 8.0, 50.0, 100.0})
      all.insert(all.end(), {ratio, 1 / ratio});
    return all;
  }

  static bool is_usual(double ratio) {
    const std::vector<double> all = usual_scales();
    return std::any_of(all.begin(), all.end(),
                       [&](double own) { return std::abs(ratio / own - 1) <= margin::circle; });
  }

  // An unusual scale, as that of a sheet which was shrunk to fit, needs more votes.
  std::optional<double> from_dimensions() const {
    constexpr int handicap = 2;
    std::pair<int, std::optional<double>> best(0, std::nullopt);
    for (const double unit : {1.0, inch}) {
      for (const double ratio : usual_scales()) {
        if (const int votes = votes_for(ratio * unit); votes > best.first)
          best = {votes, ratio * unit};
      }
    }
    double longest = Box::infinity;
    for (const Dimension& own : dimensions_) {
      const int votes = votes_for(own.span() / own.value) - handicap;
      if (votes < best.first || (votes == best.first && own.span() <= longest)) continue;
      best = {votes, own.span() / own.value};
      longest = own.span();
    }
    // The dimensions of a model may be in another unit than its lines.
    const bool is_converted =
        !page_.is_paper && best.second &&
        std::abs(std::abs(std::log(*best.second)) - std::log(inch)) <= margin::coarsest_drawing;
    return is_converted ? std::nullopt : best.second;
  }

  std::optional<std::pair<double, std::string>> from_labels(const std::vector<Box>& views) const {
    std::optional<std::pair<double, std::string>> titled;
    for (const Label& label : page_.labels) {
      const std::optional<double> ratio = ratio_in(label.text);
      if (!ratio) continue;
      const bool is_in_brackets = label.text.find('(') != std::string::npos;
      if (!is_in_brackets && !titled) titled = {*ratio, "the title block"};
      if (is_in_brackets && std::any_of(views.begin(), views.end(), [&](const Box& view) {
            const double x = label.middle()[Axis::x];
            return view.low[Axis::x] <= x && x <= view.high[Axis::x] &&
                   distance_to(view, label.middle()) <= margin::near_label * gauge_.millimetre;
          }))
        return std::pair(*ratio, "the label of a view");
    }
    return titled;
  }

  void warn_of_others(Scale& scale) const {
    constexpr std::size_t most_notes = 10;
    for (const Dimension& own : dimensions_) {
      // A number may have been taken for that of a neighbour too, or be a tolerance.
      const bool is_used =
          std::any_of(scale.agreeing.begin(), scale.agreeing.end(),
                      [&](const Dimension& other) { return other.value == own.value; });
      const bool is_far = std::abs(std::log(own.span() / scale.factor / own.value)) > 1;
      if (!own.is_sure || agrees(own, scale.factor) ||
          (page_.dimensions.empty() && (is_used || is_far)) || scale.notes.size() > most_notes)
        continue;
      const std::array ends{rounded(own.ends[0], gauge_.millimetre),
                            rounded(own.ends[1], gauge_.millimetre)};
      scale.notes.push_back(
          diagnostic_of(Diagnostic_kind::dimension,
                        "warning: the dimension " + text_of(own.value) + " from (" +
                            to_decimal(ends[0].x) + ", " + to_decimal(ends[0].y) + ") measures " +
                            text_of(own.span() / scale.factor) + "; the lines are followed",
                        {ends[0], ends[1]}, {ends}, 0));
    }
  }

  const Page& page_;
  const std::vector<Dimension>& dimensions_;
  const Gauge& gauge_;
  bool says_inches_ = false, says_millimetres_ = false;
};

}  // namespace

Scale find_scale(const Page& page, const std::vector<Dimension>& dimensions,
                 const std::vector<Box>& views, std::optional<double> given, const Gauge& gauge) {
  return Scale_finder(page, dimensions, gauge).run(views, given);
}

}  // namespace CGAL::Solid_reconstruction::internal::annotated
