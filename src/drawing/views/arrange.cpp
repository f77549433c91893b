// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/views/arrange.h"

#include "drawing/views/outlines.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

// Of one who stands to that side of a view, and looks at the part.
Frame from_side(const Frame& frame, const Place& side) {
  const Place towards = frame.to_space(side);
  return side[Axis::x] != 0 ? Frame{cross(frame.up, towards), frame.up}
                            : Frame{frame.right, cross(towards, frame.right)};
}

class Arranger {
public:
  Arranger(const Sheet& sheet, Projection_angle angle, const std::vector<int>& doubts)
      : sheet_(sheet), doubts_(doubts), sense_(angle == Projection_angle::third ? 1 : -1) {
    all_.layout.angle = angle;
  }

  // A figure of the same size as its neighbour may be the opposite face, and a section need not
  // stand in its place. So the others come first.
  Arrangement around(std::size_t front) && {
    add({0, front, frame_of(Side::front)});
    add_neighbours(Round::plain);
    for (std::size_t i = 0; i < sheet_.cutting_lines.size(); ++i) add_section(i);
    add_neighbours(Round::any);
    for (std::size_t i = 0; i < sheet_.cutting_lines.size(); ++i) add_section(i);
    if (!has_size() && !sheet_.dimensions.empty()) add_neighbours(Round::stray);
    if (!has_size()) return {};
    count_misnamed();
    return std::move(all_);
  }

private:
  enum class Round : std::uint8_t { plain, any, stray };

  std::vector<Placed_view>& views() { return all_.layout.views; }
  const Drawn_view& figure(std::size_t i) const { return sheet_.views[i]; }
  Place size_of(std::size_t i) const { return figure(i).extent() * (1 / figure(i).scale); }
  bool has_size() const {
    return std::all_of(axes.begin(), axes.end(),
                       [&](Axis axis) { return all_.layout.size[axis] > 0; });
  }

  bool is_free(std::size_t i) const {
    const Caption::Kind kind = figure(i).caption.kind;
    const auto meets = [&](std::size_t other) {
      return other == i || (figure(other).is_revolved == figure(i).is_revolved &&
                            (figure(other).box.contains(figure(i).box.centre()) ||
                             figure(i).box.contains(figure(other).box.centre())));
    };
    return kind != Caption::Kind::detail && kind != Caption::Kind::flat_pattern &&
           kind != Caption::Kind::pictorial &&
           std::none_of(all_.layout.views.begin(), all_.layout.views.end(),
                        [&](const Placed_view& own) { return meets(own.view); }) &&
           std::none_of(all_.copies.begin(), all_.copies.end(),
                        [&](const auto& own) { return meets(own[0]); });
  }

  bool fits(const Placed_view& view) const {
    const Place own = view.frame.to_space(size_of(view.view));
    return std::all_of(axes.begin(), axes.end(), [&](Axis axis) {
      return own[axis] == 0 || all_.layout.size[axis] == 0 ||
             are_alike(std::abs(own[axis]), all_.layout.size[axis], figure(view.view),
                       sheet_.gauge);
    });
  }

  // An unhatched view that looks along that direction.
  const Placed_view* looking(const Place& towards) const {
    for (const Placed_view& own : all_.layout.views) {
      if (!figure(own.view).is_hatched && own.frame.towards().at == towards.at) return &own;
    }
    return nullptr;
  }

  void add(const Placed_view& view) {
    const Place own = view.frame.to_space(size_of(view.view));
    for (const Axis axis : axes) {
      if (all_.layout.size[axis] == 0) all_.layout.size[axis] = std::abs(own[axis]);
    }
    views().push_back(view);
  }

  // Those that are in line on that side, the nearest first.
  std::vector<std::size_t> beside(std::size_t own, const Place& side, bool may_stray) const {
    const Axis shared = side[Axis::x] != 0 ? Axis::y : Axis::x;
    const Box box = figure(own).whole_box();
    std::vector<std::pair<double, std::size_t>> found;
    for (std::size_t i = 0; i < sheet_.views.size(); ++i) {
      const Place step = figure(i).whole_box().centre() - box.centre();
      const double room =
          may_stray ? dot(step, side) * 4
                    : std::max(extent_of(box)[shared] / (sheet_.dimensions.empty() ? 2 : 8),
                               sheet_.gauge.reach);
      const bool is_rough = std::abs(size_of(i)[shared] - size_of(own)[shared]) * figure(i).scale >
                            2 * sheet_.gauge.reach;
      if (dot(step, side) > 0 && std::abs(step[shared]) <= room &&
          !figure(own).box.overlaps(figure(i).box) &&
          are_alike(size_of(i)[shared], size_of(own)[shared], figure(i), sheet_.gauge))
        found.emplace_back(distance_between(box, figure(i).box) +
                               (doubts_[i] + (is_rough ? 0.1 : 0)) * diagonal(figure(i).box),
                           i);
    }
    std::sort(found.begin(), found.end());
    std::vector<std::size_t> all;
    all.reserve(found.size());
    for (const auto& entry : found) all.push_back(entry.second);
    return all;
  }

  bool has_size_of(std::size_t a, std::size_t b) const {
    return std::all_of(plane_axes.begin(), plane_axes.end(), [&](Axis axis) {
      return are_alike(size_of(a)[axis], size_of(b)[axis], figure(a), sheet_.gauge);
    });
  }

  // Equal or mirrored outlines look along one axis, unless the part is turned about that of the
  // row.
  bool looks_along_one_axis(std::size_t a, std::size_t b, Axis row) const {
    if (sheet_.dimensions.empty() || has_square_outline(figure(a), sheet_)) return false;
    const bool is_turned = have_one_outline(figure(a), figure(a), row, sheet_) &&
                           !has_central_circle(figure(a), sheet_) &&
                           !has_hole_off_middle(figure(a), other_axis(row), sheet_);
    return !is_turned && (have_one_outline(figure(a), figure(b), row, sheet_) ||
                          have_one_outline(figure(a), figure(b), {}, sheet_));
  }

  // It stands where the opposite face of `known` would, in that row.
  void add_opposite(std::size_t own, const Placed_view& known, const Place& side) {
    const Drawn_view &a = figure(own), &b = figure(known.view);
    const Axis row = axis_of(side);
    const double same =
        std::min(share_in_common(a, b, {}, sheet_), share_in_common(b, a, {}, sheet_));
    const double mirrored =
        std::min(share_in_common(a, b, row, sheet_), share_in_common(b, a, row, sheet_));
    const bool is_named_otherwise = a.caption.side && a.caption.side != b.caption.side;
    const Frame frame = from_side(from_side(known.frame, side), side);
    const bool is_copy = !is_named_otherwise && !sheet_.dimensions.empty() && !a.is_hatched &&
                         !b.is_hatched &&
                         (same > mirrored + 0.02 || !have_one_outline(a, b, row, sheet_));
    if (is_copy || (looking(frame.towards()) != nullptr && !a.is_hatched))
      return all_.copies.push_back({own, known.view});
    add({0, own, frame});
  }

  bool try_neighbour(std::size_t own, const Placed_view& known, const Place& side, Round round) {
    const Placed_view view{0, own, from_side(known.frame, side * sense_)};
    const bool is_like = has_size_of(own, known.view);
    if (!is_free(own) || (round == Round::plain &&
                          (figure(own).is_hatched || (is_like && !sheet_.dimensions.empty()))))
      return false;
    if (is_like && (!fits(view) || looks_along_one_axis(own, known.view, axis_of(side)))) {
      if (!sheet_.dimensions.empty()) add_opposite(own, known, side);
      return false;
    }
    if (!fits(view) || (round == Round::stray &&
                        kind_by_lines(figure(own), sheet_) != Drawn_view::Kind::orthographic))
      return false;
    const Placed_view* const opposite = looking(view.frame.towards() * -1);
    const Placed_view* const same =
        figure(own).is_hatched ? nullptr : looking(view.frame.towards());
    if (same != nullptr) {
      if (!sheet_.dimensions.empty()) all_.copies.push_back({own, same->view});
    } else if (opposite != nullptr &&
               from_side(from_side(opposite->frame, side), side) == view.frame) {
      add_opposite(own, Placed_view(*opposite), side);
    } else {
      add(view);
    }
    all_.strays += round == Round::stray ? 1 : 0;
    return true;
  }

  void add_neighbours(Round round) {
    // The views that are added have neighbours too.
    for (std::size_t next = 0; next < views().size();) {
      const Placed_view known = views()[next++];
      for (const Place& side : {xy(0, 1), xy(0, -1), xy(1, 0), xy(-1, 0)}) {
        if (round == Round::stray && has_size()) return;
        for (const std::size_t own : beside(known.view, side, round == Round::stray)) {
          if (try_neighbour(own, known, side, round) ||
              (!is_free(own) && !figure(own).is_alternative && is_placed(own)))
            break;
        }
      }
    }
  }

  bool is_placed(std::size_t own) const {
    return std::any_of(all_.layout.views.begin(), all_.layout.views.end(),
                       [&](const Placed_view& view) { return view.view == own; });
  }

  // One with the letter, or else a hatched one without any.
  void add_section(std::size_t line) {
    const Cutting_line& cut = sheet_.cutting_lines[line];
    const std::optional<std::size_t> cut_view = parent_of(cut, sheet_);
    const auto parent = std::find_if(views().begin(), views().end(), [&](const Placed_view& view) {
      return cut_view && figure(view.view).box.contains(figure(*cut_view).box.centre());
    });
    const Place way = xy(std::round(cut.way.at[0]), std::round(cut.way.at[1]));
    const bool is_done = std::any_of(all_.sections.begin(), all_.sections.end(),
                                     [&](const auto& own) { return own.second == line; });
    if (parent == views().end() || length(way - cut.way) > tolerance::drawn_tangent / 4 || is_done)
      return;
    const Drawn_view& source = figure(parent->view);
    Placed_view best{0, 0, from_side(parent->frame, way * -1)};
    const auto to_part = [&](const Place& place) {
      return parent->frame.to_space(source.unbroken(place) - source.unbroken_box().centre()) *
             (1 / source.scale);
    };
    if (cut.other_way) {
      const Place leg = left_of(way),
                  knee = cut.ends[0] + leg * (dot(cut.ends[1] - cut.ends[0], *cut.other_way) /
                                              dot(leg, *cut.other_way));
      best.cut = to_part(knee);
      best.alignment = {parent->frame.to_space(unit(cut.ends[0] - knee)),
                        parent->frame.to_space(unit(cut.ends[1] - knee))};
    } else if (cut.is_straight(2 * sheet_.gauge.reach)) {
      best.cut = to_part(cut.ends[0]);
    }
    double least = Box::infinity;
    for (std::size_t i = 0; i < sheet_.views.size(); ++i) {
      const Caption& caption = figure(i).caption;
      const bool has_letter = !cut.letter.empty() && caption.letter == cut.letter;
      const Place step = figure(i).box.centre() - source.box.centre();
      const double cost = has_letter ? 0 : length(step) + 4 * std::abs(wedge(way, step));
      if (is_free(i) && (figure(i).is_hatched || caption.kind == Caption::Kind::section) &&
          (has_letter || caption.letter.empty() || cut.letter.empty()) &&
          fits({0, i, best.frame}) && cost < least)
        std::tie(least, best.view) = std::pair(cost, i);
    }
    if (least == Box::infinity) return;
    const std::vector<std::size_t> wrong = beside(parent->view, way * sense_, false);
    all_.misplaced += static_cast<std::size_t>(std::count(wrong.begin(), wrong.end(), best.view));
    all_.sections.emplace_back(best.view, line);
    add(best);
  }

  // Whichever view is taken for the front, the top is to the right of the left.
  void count_misnamed() {
    for (const Placed_view& a : views()) {
      for (const Placed_view& b : views()) {
        if (!figure(a.view).caption.side || figure(a.view).caption.side == Side::front ||
            figure(b.view).caption.side != Side::front)
          continue;
        const Place named = frame_of(*figure(a.view).caption.side).towards();
        const Place found = b.frame.to_sheet(a.frame.towards());
        all_.misplaced += dot(frame_of(Side::front).to_sheet(named), found) < 0 ? 1 : 0;
      }
    }
  }

  const Sheet& sheet_;
  const std::vector<int>& doubts_;
  double sense_;
  Arrangement all_;
};

}  // namespace

bool are_alike(double a, double b, const Drawn_view& view, const Gauge& gauge) {
  return std::abs(a - b) <= 1.5 * gauge.reach / view.scale + tolerance::same_size * std::max(a, b);
}

Arrangement arrange(const Sheet& sheet, std::size_t front, Projection_angle angle,
                    const std::vector<int>& doubts) {
  return Arranger(sheet, angle, doubts).around(front);
}

std::optional<std::size_t> parent_of(const Cutting_line& cut, const Sheet& sheet) {
  std::pair<double, std::optional<std::size_t>> best(
      length(cut.ends[1] - cut.ends[0]) / (cut.other_way ? 2 : 4), std::nullopt);
  for (std::size_t i = 0; i < sheet.views.size(); ++i) {
    const double gap = distance_to(sheet.views[i].box, between(cut.ends[0], cut.ends[1], 0.5));
    if (!sheet.views[i].is_alternative && gap < best.first) best = {gap, i};
  }
  return best.second;
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
