// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/annotated/Reader.h"

#include "fitting/conversions.h"
#include "sheet/annotated/dashes.h"
#include "sheet/annotated/roles.h"
#include "sheet/annotated/views.h"
#include "sheet/annotated/words.h"
#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal::annotated {
namespace {

// The axis is along `along`, through the middle.
bool is_symmetric(const Figure& figure, Axis along, const Marks& marks, const Gauge& gauge) {
  const Axis other = along == Axis::x ? Axis::y : Axis::x;
  double balance = 0;
  for (const std::size_t i : figure.marks) {
    if (marks[i].role != Role::visible) continue;
    Place place = marks[i].path.at(margin::generic_share);
    place[other] = 2 * figure.box.centre()[other] - place[other];
    balance += marks[i].size() *
               (marks.has_any(place, 2 * gauge.reach(),
                              [&](std::size_t k) { return marks[k].role == Role::visible; })
                    ? 1
                    : -16);
  }
  return balance > 0;
}

// A centre line along it speaks for an axis, and so does each diameter across it.
std::optional<Axis> turning_axis(const Figure& figure, const std::vector<Dimension>& dimensions,
                                 const Marks& marks, const Gauge& gauge) {
  Vector<int> votes{};
  for (const Axis along : {Axis::x, Axis::y}) {
    if (!is_symmetric(figure, along, marks, gauge)) continue;
    const Axis other = along == Axis::x ? Axis::y : Axis::x;
    const auto is_axis = [&](std::size_t i) {
      return marks[i].role == Role::centre_line && marks[i].level_axis(gauge.reach()) == other;
    };
    votes[along] = marks.has_any(figure.box.centre(), 2 * gauge.reach(), is_axis) ? 1 : 0;
    for (const Dimension& own : dimensions) {
      if (own.is_diameter && std::abs((own.ends[1] - own.ends[0])[along]) <= gauge.reach())
        ++votes[along];
    }
  }
  const bool shows_circle =
      std::any_of(figure.marks.begin(), figure.marks.end(), [&](std::size_t i) {
        return marks[i].role == Role::visible && marks[i].path.is_whole_conic();
      });
  if (votes[Axis::x] == votes[Axis::y] || shows_circle) return std::nullopt;
  return votes[Axis::x] > votes[Axis::y] ? Axis::x : Axis::y;
}

// Some programs draw the sign of a diameter with strokes: a small circle just before the number.
void find_drawn_signs(std::vector<Label>& labels, const Marks& marks) {
  for (Label& label : labels) {
    const Place before =
        label.start + label.up() - unit(label.end - label.start) * (label.height / 3);
    bool has_sign = false;
    marks.search(Box{before, before}.widened(label.height / 4), [&](std::size_t i) {
      has_sign = has_sign || (marks[i].role == Role::annotation && marks[i].is_arc() &&
                              marks[i].path.sweep() > half_turn &&
                              marks[i].path.ellipse().radius() < label.height);
    });
    if (has_sign && number_in(label.text)) label.text.insert(0, "\u00d8");
  }
}

}  // namespace

Reader::Reader(const Page& page, Wishes wishes)
    : page_(page),
      wishes_(std::move(wishes)),
      gauge_(page),
      marks_(marks_of(page, gauge_)),
      arrows_(find_arrows(page, marks_, gauge_)),
      labels_(page.labels) {
  assign_roles(page_, arrows_, gauge_, marks_);
  find_drawn_signs(labels_, marks_);
  callouts_ = find_callouts(arrows_, labels_, marks_, gauge_);
  has_annotation_ =
      !arrows_.empty() || std::any_of(marks_.begin(), marks_.end(), [&](const Mark& mark) {
        return mark.role == Role::hatching || mark.role == Role::thin ||
               (mark.role != Role::visible && page.quills[mark.quill].pen == Pen::continuous &&
                !page.labels.empty());
      });
  strike_out_lines();
  figures_ = find_figures(page_, gauge_, marks_);
  for (const Place& place : wishes_.struck_out) {
    const auto figure = std::find_if(figures_.rbegin(), figures_.rend(),
                                     [&](const Figure& own) { return own.box.contains(place); });
    if (figure == figures_.rend()) continue;
    for (const std::size_t i : figure->marks) marks_[i].role = Role::struck_out;
    figures_.erase(std::next(figure).base());
  }
}

// Leaves the places that are on none.
void Reader::strike_out_lines() {
  erase_where(wishes_.struck_out, [&](const Place& place) {
    std::pair nearest(Box::infinity, marks_.size());
    marks_.search(place, gauge_.millimetre, [&](std::size_t i) {
      if (marks_[i].role == Role::visible || marks_[i].role == Role::hidden)
        nearest = std::min(nearest, {marks_[i].path.foot_of(place).distance, i});
    });
    if (nearest.second == marks_.size()) return false;
    // A line may be drawn twice.
    marks_.search(place, nearest.first + gauge_.grid,
                  [&](std::size_t i) { marks_[i].role = Role::struck_out; });
    return true;
  });
}

// Each belongs to the nearest figure that it does not reach beyond.
std::vector<Dimension> Reader::dimensions_of(const Arrangement& arrangement) const {
  std::vector<Dimension> all =
      page_.dimensions.empty() ? find_dimensions(arrows_, labels_, gauge_) : page_.dimensions;
  for (const auto& [tip, note, circle] : callouts_) {
    for (const Hole_note::Bore& bore : note.bores) {
      if (circle && bore.diameter)
        all.push_back({{tip, circle->centre * 2 - tip}, *bore.diameter, 0, false, true});
    }
  }
  erase_where(all, [&](const Dimension& own) {
    std::pair<double, const Figure*> nearest(Box::infinity, nullptr);
    for (const Figure& figure : figures_) {
      const double gap = distance_to(figure.box, between(own.ends[0], own.ends[1], 0.5));
      if (gap < nearest.first && level_within(own, figure.box, gauge_) != Reach::beyond)
        nearest = {gap, &figure};
    }
    return std::none_of(arrangement.views.begin(), arrangement.views.end(),
                        [&](const Placed_figure& view) { return view.figure == nearest.second; });
  });
  return all;
}

void Reader::take(const Arrangement& arrangement) {
  taken_ = arrangement;
  std::vector<Box> boxes;
  boxes.reserve(arrangement.views.size());
  for (const Placed_figure& view : arrangement.views) boxes.push_back(view.figure->box);
  scale_ = find_scale(page_, dimensions_of(arrangement), boxes, wishes_.scale, gauge_);
}

std::optional<Layout> Reader::one_view(const Figure& figure, const Options& options) {
  take({{{&figure, {{{1, 0, 0}}, {{0, 0, 1}}}}},
        {{figure.extent()[Axis::x], 0, figure.extent()[Axis::y]}}});
  std::optional<double> thickness = wishes_.thickness;
  for (const Label& label : page_.labels)
    thickness = thickness ? thickness : thickness_in(label.text);
  const std::optional<Axis> axis =
      wishes_.thickness ? std::nullopt : turning_axis(figure, scale_.agreeing, marks_, gauge_);
  if (!axis && !thickness) return std::nullopt;
  const View_maker maker(page_, marks_, callouts_, gauge_, scale_, options);
  return axis ? maker.turned(taken_, *axis) : maker.plate(taken_, *thickness);
}

// The first angle, then the third.
Layout Reader::several_views(const std::array<Arrangement, 2>& both, const Options& options) {
  const std::optional<Projection_angle> stated =
      wishes_.angle ? wishes_.angle : stated_angle(page_, marks_, gauge_);
  take(both[0]);
  // Third angle is the custom where inches are.
  const bool is_third = stated ? stated == Projection_angle::third
                        : both[0].misplaced != both[1].misplaced
                            ? both[1].misplaced < both[0].misplaced
                            : scale_.unit == Unit::inch || !page_.is_paper;
  const std::array<std::size_t, 2> order{is_third ? 1U : 0U, is_third ? 0U : 1U};
  const bool are_same = std::equal(
      both[0].views.begin(), both[0].views.end(), both[1].views.begin(), both[1].views.end(),
      [](const Placed_figure& a, const Placed_figure& b) { return a.frame == b.frame; });
  const View_maker maker(page_, marks_, callouts_, gauge_, scale_, options);
  std::vector<Layout> layouts;
  for (const std::size_t i : order) {
    if (!layouts.empty() && (wishes_.angle || are_same)) break;
    Layout& layout = layouts.emplace_back(maker.several(both[i]));
    layout.angle = i == 0 ? Projection_angle::first : Projection_angle::third;
    layout.description = std::string("read in ") + (i == 0 ? "first" : "third") +
                         "-angle layout: " + layout.description;
    if (!wishes_.angle)
      layout.description += i != order[0] ? " (the other angle fits less well)"
                            : stated      ? " (as the sheet says)"
                                          : " (--angle overrides that)";
  }
  Layout best = best_of(layouts, 0, options);
  angle_ = best.angle;
  return best;
}

bool Reader::has_rounded_views() const {
  return arrange(figures_, {}, Projection_angle::third, page_, gauge_).disagreement() >
         gauge_.reach();
}

void Reader::refuse() const {
  const bool has_picture =
      std::any_of(page_.images.begin(), page_.images.end(),
                  [&](const Box& image) { return 8 * diagonal(image) > diagonal(gauge_.box); });
  throw Layout_error(
      std::string("no two views of the same width or height were found in line, nor one of a "
                  "turned part; one view of a plate needs --thickness") +
      (has_picture ? "; a view that is a bitmap, as on this page, cannot be read" : ""));
}

Layout Reader::find_layout(const Options& options) {
  if (figures_.empty()) refuse();
  const std::vector<Cutting_line> cuts = find_cutting_lines(arrows_, page_, marks_, gauge_);
  const std::array both{arrange(figures_, cuts, Projection_angle::first, page_, gauge_),
                        arrange(figures_, cuts, Projection_angle::third, page_, gauge_)};
  const bool are_several = !wishes_.thickness && !both[0].views.empty() && !both[1].views.empty();
  // Symbols line up too, but are small.
  for (const Figure& figure : figures_) {
    if (are_several && figure.area() < 6 * both[0].area()) break;
    if (std::optional<Layout> layout = one_view(figure, options)) return std::move(*layout);
  }
  if (!are_several || 40 * both[0].area() < figures_[0].area()) refuse();
  return several_views(both, options);
}

bool Reader::is_taken(const Figure& figure) const {
  return std::any_of(taken_.views.begin(), taken_.views.end(),
                     [&](const Placed_figure& view) { return view.figure == &figure; });
}

// A pictorial view has no horizontal line.
bool Reader::leaves_out_view() const {
  return std::any_of(figures_.begin(), figures_.end(), [&](const Figure& figure) {
    return !is_taken(figure) && 16 * figure.area() > taken_.area() &&
           std::any_of(figure.marks.begin(), figure.marks.end(), [&](std::size_t i) {
             return marks_[i].level_axis(gauge_.grid) == Axis::y &&
                    8 * marks_[i].size() > figure.extent()[Axis::x];
           });
  });
}

Sheet_reading Reader::reading() const {
  Sheet_reading reading;
  for (const Mark& mark : marks_) {
    Sheet_reading::Stroke& stroke =
        reading.strokes.emplace_back(Sheet_reading::Stroke{{}, mark.role});
    const std::size_t steps = mark.path.is_line() ? 1 : 48;
    for (std::size_t i = 0; i <= steps; ++i) {
      const Place place = mark.path.at(ratio(i, steps));
      stroke.points.push_back({place[Axis::x], place[Axis::y]});
    }
  }
  for (const Figure& figure : figures_) {
    if (taken_.views.empty() || is_taken(figure)) continue;
    for (const std::size_t i : figure.marks) reading.strokes[i].role = Role::other_view;
  }
  for (const Label& label : page_.labels)
    reading.texts.push_back({label.text,
                             {label.start[Axis::x], label.start[Axis::y]},
                             {label.end[Axis::x], label.end[Axis::y]},
                             label.height});
  reading.scale = scale_.factor;
  reading.angle = angle_;
  return reading;
}

}  // namespace CGAL::Solid_reconstruction::internal::annotated
