// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/marks/roles.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

class Pen_learner {
public:
  explicit Pen_learner(Sheet& sheet)
      : sheet_(sheet), marks_(sheet.marks), gauge_(sheet.gauge), uses_(sheet.page.styles.size()) {}

  void run(const Annotation_lines& lines) {
    leaders_ = lines.own;
    for (const std::size_t i : lines.own) marks_[i].role = Role::annotation;
    for (const Annotation_lines::Tip& tip : lines.tips) {
      ++uses_[tip.style].tips;
      take_extension_line(tip);
    }
    for (const Dimension& own : sheet_.dimensions) {
      touch_beyond(own.ends[1], own);
      if (own.kind != Dimension_kind::radius && own.kind != Dimension_kind::ordinate)
        touch_beyond(own.ends[0], own);
    }
    for (const Callout& own : sheet_.callouts) {
      if (own.tip && own.note.state == Note::State::read) touch(*own.tip, 2 * gauge_.reach);
    }
    take_projection_symbol(sheet_);
    take_border(sheet_, touched_);
    take_hatching(sheet_);
    // A model without dimensions may have its views in any pens.
    if (sheet_.page.is_paper || !sheet_.dimensions.empty() || !sheet_.callouts.empty() ||
        lines.tips.size() > 2)
      apply_weights();
    take_construction_lines(lines, sheet_);
    if (!lines.tips.empty()) take_loose_lines();
  }

private:
  struct Use {
    double length = 0, closed = 0;  // Of its continuous lines.
    std::size_t tips = 0;           // Of dimension lines that are drawn with it.
    std::size_t touches = 0;        // Of dimensions on its lines.
  };

  double width_of(std::size_t style) const { return sheet_.page.styles[style].width; }
  static bool are_alike(double a, double b) {
    return std::max(a, b) <= tolerance::same_weight * std::min(a, b);
  }

  // A line that lies on it does not hold it, nor does annotation. A curve is held by any edge.
  bool is_loose(std::size_t own, const Place& end) const {
    const Mark& mark = marks_[own];
    const Place inner =
        end + unit(mark.path.at(0.5) - end) * std::min(gauge_.millimetre, mark.size() / 2);
    return !marks_.has_any(end, 2 * gauge_.reach, [&](std::size_t i) {
      const Mark& other = marks_[i];
      const bool is_held =
          other.path.is_line()
              ? other.role == Role::visible && (other.style == mark.style ||
                                                uses_[mark.style].tips == 0 || !mark.path.is_line())
              : other.is_edge();
      return i != own && is_held &&
             !(other.path.is_line() && mark.path.is_line() && mark.size() > 8 * gauge_.reach &&
               other.path.foot_of(inner).distance <= gauge_.grid);
    });
  }

  // It has the pen of its dimension line, and ends in the air just beyond that.
  void take_extension_line(const Annotation_lines::Tip& tip) {
    marks_.search(tip.at, 2 * gauge_.reach, [&](std::size_t i) {
      Mark& mark = marks_[i];
      if (mark.role != Role::visible || !mark.path.is_line() || mark.style != tip.style) return;
      const std::array ends = mark.ends();
      const Place& near = ends[length(ends[0] - tip.at) < length(ends[1] - tip.at) ? 0 : 1];
      if (is_loose(i, near)) mark.role = Role::annotation;
    });
  }

  // The heaviest line there is taken for the part's.
  bool touch(const Place& place, double reach) {
    std::optional<std::size_t> best;
    marks_.search(place, reach, [&](std::size_t i) {
      if (marks_[i].role == Role::visible && is_closed(i) &&
          (!best || width_of(marks_[i].style) > width_of(marks_[*best].style)))
        best = i;
    });
    if (!best) return false;
    ++uses_[marks_[*best].style].touches;
    touched_.push_back(marks_[*best].path.at(marks_[*best].path.foot_of(place).parameter));
    return true;
  }

  // An extension line leaves a gap.
  void touch_beyond(const Place& end, const Dimension& own) {
    const double step = gauge_.millimetre / 2;
    const Place way = left_of(own.way) * (wedge(own.way, end - own.at) > 0 ? step : -step);
    for (int i = 0; i <= 2 * tolerance::extension_gap; ++i) {
      if (touch(end + way * i, step * 0.6) || own.kind == Dimension_kind::angular) return;
    }
  }

  // Both its ends are on other marks of its weight, or on one another.
  bool is_closed(std::size_t own) const {
    const std::array ends = marks_[own].ends();
    return length(ends[1] - ends[0]) <= gauge_.reach ||
           std::all_of(ends.begin(), ends.end(), [&](const Place& end) {
             return marks_.has_any(end, gauge_.reach, [&](std::size_t i) {
               return i != own && are_alike(width_of(marks_[i].style), width_of(marks_[own].style));
             });
           });
  }

  // It is what the dimensions touch. Without those, it is heavy and makes closed outlines.
  std::size_t pen_of_outlines() const {
    const auto worth = [&](std::size_t style) {
      const double width = width_of(style) + gauge_.grid;
      const Use& use = uses_[style];
      return use.closed * width * width * std::pow(static_cast<double>(1 + 3 * use.touches), 2) /
             (use.tips > 0 ? 8 : 1);
    };
    std::size_t best = 0;
    for (std::size_t i = 0; i < uses_.size(); ++i) best = worth(i) > worth(best) ? i : best;
    return best;
  }

  Role role_of(std::size_t style, std::size_t outline) const {
    const Use &use = uses_[style], &best = uses_[outline];
    if (style == outline) return Role::visible;
    if (tolerance::same_weight * width_of(style) < width_of(outline) || use.tips > 0)
      return Role::thin;
    if (are_alike(width_of(style), width_of(outline)))
      return 4 * use.closed >= use.length ? Role::visible : Role::thin;
    return 4 * use.touches > best.touches || (best.touches == 0 && 3 * use.closed > best.closed)
               ? Role::visible
               : Role::annotation;
  }

  // Where dimensions have another pen, a leader that went on along the lines of the part has taken
  // those by mistake.
  void give_back_edges(std::size_t outline) {
    constexpr std::size_t by_chance = 8;  // One in so many tips.
    std::size_t tips = 0;
    for (const Use& use : uses_) tips += use.tips;
    if (uses_[outline].tips == 0 || by_chance * uses_[outline].tips > tips) return;
    uses_[outline].tips = 0;
    for (const std::size_t i : leaders_) {
      if (marks_[i].style == outline &&
          marks_[i].size() > tolerance::longest_tick * gauge_.millimetre && is_closed(i))
        marks_[i].role = Role::visible;
    }
  }

  void apply_weights() {
    for (std::size_t i = 0; i < marks_.size(); ++i) {
      if (marks_[i].role != Role::visible) continue;
      uses_[marks_[i].style].length += marks_[i].size();
      if (is_closed(i)) uses_[marks_[i].style].closed += marks_[i].size();
    }
    const std::size_t outline = uses_.empty() ? 0 : pen_of_outlines();
    if (!uses_.empty()) give_back_edges(outline);
    for (Mark& mark : marks_) {
      const bool is_joined =
          mark.role == Role::hidden && sheet_.page.styles[mark.style].pen == Pen::continuous;
      if (mark.role == Role::visible) mark.role = role_of(mark.style, outline);
      if (is_joined && uses_[mark.style].tips > 0 && mark.style != outline)
        mark.role = Role::centre_line;
    }
  }

  // Whether it would pass through the centre of a circle that is not far beyond its ends.
  bool points_at_centre(const Mark& line) const {
    bool is_found = false;
    marks_.search(box_of({line.path.at(-0.5), line.path.at(1.5)})
                      .widened(tolerance::widest_gap * gauge_.millimetre),
                  [&](std::size_t i) {
                    is_found =
                        is_found ||
                        (marks_[i].is_arc() && marks_[i].path.sweep() > half_turn * 0.9 &&
                         std::abs(wedge(unit(line.chord()), marks_[i].path.ellipse().centre -
                                                                line.path.at(0))) <= gauge_.reach);
                  });
    return is_found;
  }

  // Where the part has the pen of the dimensions, what hangs in the air is a centre mark, a thread
  // or the like. Once those are gone, a centre line that they held is loose too, but so is the
  // neighbour of an edge that a dimension covers.
  void take_loose_lines() {
    for (const bool is_first : {true, false}) {
      std::vector<std::size_t> loose;
      for (std::size_t i = 0; i < marks_.size(); ++i) {
        const Mark& mark = marks_[i];
        const std::array ends = mark.ends();
        if (mark.role != Role::visible || length(mark.chord()) <= 2 * gauge_.reach ||
            (sheet_.dimensions.empty() && !(is_first && mark.path.is_line())))
          continue;
        const int count = (is_loose(i, ends[0]) ? 1 : 0) + (is_loose(i, ends[1]) ? 1 : 0);
        const bool is_by_pen =
            uses_[mark.style].tips > 0 && count >= (is_first && !sheet_.dimensions.empty() ? 1 : 2);
        if (is_by_pen || (count > 0 && !sheet_.dimensions.empty() && mark.path.is_line() &&
                          points_at_centre(mark)))
          loose.push_back(i);
      }
      for (const std::size_t i : loose) marks_[i].role = Role::thin;
    }
  }

  Sheet& sheet_;
  Marks& marks_;
  const Gauge& gauge_;
  std::vector<Use> uses_;
  Places touched_;
  std::vector<std::size_t> leaders_;  // And the lines of dimensions.
};

}  // namespace

void assign_roles(Sheet& sheet, const Annotation_lines& lines) { Pen_learner(sheet).run(lines); }

}  // namespace CGAL::Solid_reconstruction::internal::drawing
