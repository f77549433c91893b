// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/views/layouts.h"

#include "drawing/views/arrange.h"
#include "drawing/views/outlines.h"
#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

// One arrangement in each projection, or one view by itself.
struct Candidate {
  const View_layout& layout() const { return angles[0].layout; }
  std::size_t count() const { return layout().views.size() + angles[0].copies.size(); }

  std::size_t sheet;
  std::vector<Arrangement> angles;
  std::vector<Box> boxes = {};  // Of its views and their copies.
  double area = 0;
  std::size_t dimensions = 0;  // And notes.
  std::size_t agreeing = 0;    // Of its dimensions.
  int doubt = 0;
};

class Layout_finder {
public:
  Layout_finder(Drawing& drawing, const Doubts& doubts, const Overrides& overrides)
      : drawing_(drawing), doubts_(doubts), overrides_(overrides) {}

  void run() {
    for (std::size_t i = 0; i < drawing_.sheets.size(); ++i) add_candidates(i);
    drop_patterns();
    rank();
    drawing_.fault = fault();
    if (!drawing_.fault.empty()) return;
    constexpr std::size_t most = 4;
    std::vector<const Candidate*> taken;
    for (const Candidate& own : all_) {
      if (taken.size() < most && (taken.empty() || is_rival(own, taken))) taken.push_back(&own);
    }
    for (const Candidate* own : taken) add_layouts(*own);
    name_views(all_[0]);
  }

private:
  static constexpr std::array<Projection_angle, 2> angles{Projection_angle::first,
                                                          Projection_angle::third};

  void add_candidates(std::size_t index) {
    const Sheet& sheet = drawing_.sheets[index];
    for (std::size_t front = 0; front < sheet.views.size(); ++front) {
      const Caption::Kind kind = sheet.views[front].caption.kind;
      if (kind == Caption::Kind::detail || kind == Caption::Kind::pictorial) continue;
      if (const std::optional<View_layout> one = layout_of_one(drawing_, index, front, overrides_))
        add({index, {{*one}}});
      if (overrides_.thickness || kind == Caption::Kind::flat_pattern) continue;
      Candidate own{index, {}};
      for (const Projection_angle angle : angles)
        own.angles.push_back(arrange(sheet, front, angle, doubts_[index]));
      if (!own.angles[0].layout.views.empty() && !own.angles[1].layout.views.empty())
        add(std::move(own));
    }
  }

  // Letters and symbols line up too, but are small, and have no dimensions.
  void add(Candidate own) {
    const Sheet& sheet = drawing_.sheets[own.sheet];
    for (Arrangement& arrangement : own.angles) {
      for (Placed_view& view : arrangement.layout.views) view.sheet = own.sheet;
    }
    std::vector<std::size_t> figures;
    for (const Placed_view& view : own.layout().views) figures.push_back(view.view);
    for (const auto& copy : own.angles[0].copies) figures.push_back(copy[0]);
    for (const std::size_t i : figures) {
      own.boxes.push_back(sheet.views[i].box);
      own.area += area_of(sheet.views[i].box);
      own.doubt += doubts_[own.sheet][i];
    }
    const auto is_own = [&](const auto& item) {
      return item.view && meets(own, sheet.views[*item.view].box);
    };
    own.agreeing = static_cast<std::size_t>(
        std::count_if(sheet.dimensions.begin(), sheet.dimensions.end(), [&](const Dimension& item) {
          return item.result == Dimension::Result::agrees && is_own(item);
        }));
    own.dimensions = static_cast<std::size_t>(
        std::count_if(sheet.dimensions.begin(), sheet.dimensions.end(), is_own) +
        std::count_if(sheet.callouts.begin(), sheet.callouts.end(), is_own));
    if (own.dimensions > 0 || own.area * (own.count() > 2 ? 2000 : 200) >= area_of(sheet.gauge.box))
      all_.push_back(std::move(own));
  }

  static bool meets(const Candidate& own, const Box& box) {
    return std::any_of(own.boxes.begin(), own.boxes.end(), [&](const Box& other) {
      return other.contains(box.centre()) || box.contains(other.centre());
    });
  }

  // Holes in rows and columns line up as views do.
  void drop_patterns() {
    const auto is_pattern_in = [](const Candidate& inner, const Candidate& outer) {
      const bool is_sure = outer.count() > 2;
      return inner.sheet == outer.sheet &&
             std::any_of(outer.boxes.begin(), outer.boxes.end(), [&](const Box& view) {
               const auto within =
                   std::count_if(inner.boxes.begin(), inner.boxes.end(), [&](const Box& box) {
                     return holds(view, box) && area_of(box) < area_of(view) &&
                            (is_sure || length(extent_of(box) - extent_of(inner.boxes[0])) <=
                                            tolerance::same_size * diagonal(box));
                   });
               return static_cast<std::size_t>(within) >= (is_sure ? 2 : inner.boxes.size()) &&
                      outer.count() > 1;
             });
    };
    std::stable_sort(all_.begin(), all_.end(),
                     [](const Candidate& a, const Candidate& b) { return a.area > b.area; });
    for (Candidate& own : std::exchange(all_, {})) {
      if (std::none_of(all_.begin(), all_.end(),
                       [&](const Candidate& outer) { return is_pattern_in(own, outer); }))
        all_.push_back(std::move(own));
    }
  }

  // The front is the view that has the others beside it, and no section. Of two, it is the left
  // one, and the one that has a top view in the projection that is expected.
  auto merit_of_front(const Candidate& own) const {
    const Sheet& sheet = drawing_.sheets[own.sheet];
    const std::vector<Placed_view>& views =
        own.angles[own.angles.size() > 1 && expected_angle(own) == Projection_angle::third ? 1 : 0]
            .layout.views;
    const Drawn_view& front = sheet.views[views[0].view];
    const auto in_line = std::count_if(views.begin(), views.end(), [](const Placed_view& view) {
      return view.frame.towards()[Axis::y] == 0 &&
             (view.frame.right[Axis::x] == 1 || view.frame.up[Axis::z] == 1);
    });
    const bool has_top = std::any_of(views.begin(), views.end(), [](const Placed_view& view) {
      return side_of(view.frame) == Side::top;
    });
    return std::tuple(front.caption.side == Side::front, !front.is_hatched, in_line, has_top,
                      -front.box.low[Axis::x]);
  }

  // One that uses most of the dimensions, then most of the figures.
  void rank() {
    std::size_t most = 0;
    for (const Candidate& own : all_) most = std::max(most, own.dimensions);
    const auto merit = [&](const Candidate& own) {
      return std::tuple(2 * own.dimensions >= most, own.angles[0].strays == 0, own.count(),
                        own.layout().views.size(), own.dimensions, -own.doubt,
                        static_cast<float>(own.area), merit_of_front(own));
    };
    std::stable_sort(all_.begin(), all_.end(),
                     [&](const Candidate& a, const Candidate& b) { return merit(a) > merit(b); });
  }

  std::optional<Projection_angle> stated_angle(const Candidate& own) const {
    if (overrides_.angle) return overrides_.angle;
    const std::optional<Projection_angle> symbol = drawing_.sheets[own.sheet].symbol;
    return symbol ? symbol : drawing_.title.angle;
  }

  // Third angle is the custom where inches are, and in programs.
  Projection_angle expected_angle(const Candidate& own) const {
    const bool is_third = drawing_.unit == Unit::inch || !drawing_.sheets[own.sheet].page.is_paper;
    return stated_angle(own).value_or(angles[is_third ? 1 : 0]);
  }

  // The two give mirror images. Drafters draw the top view more often than the bottom one.
  std::pair<std::size_t, std::string> likelier_angle(const Candidate& own) const {
    if (const std::optional<Projection_angle> stated = stated_angle(own))
      return {static_cast<std::size_t>(*stated), overrides_.angle ? "" : "as the sheet says"};
    if (own.angles[0].misplaced != own.angles[1].misplaced)
      return {own.angles[1].misplaced < own.angles[0].misplaced ? 1 : 0,
              "by where its sections and named views stand; --angle overrides that"};
    const auto has = [&](Side side) {
      return std::any_of(own.layout().views.begin(), own.layout().views.end(),
                         [&](const Placed_view& view) { return side_of(view.frame) == side; });
    };
    return {has(Side::top) != has(Side::bottom) ? (has(Side::top) ? 0 : 1)
                                                : static_cast<std::size_t>(expected_angle(own)),
            "--angle overrides that; the other gives the mirror image"};
  }

  void add_layouts(const Candidate& own) {
    if (own.angles.size() == 1) return drawing_.layouts.push_back(own.layout());
    const auto [first, reason] = likelier_angle(own);
    const bool is_guess = !stated_angle(own) && own.angles[0].misplaced == own.angles[1].misplaced;
    drawing_.layouts.emplace_back(own.angles[first].layout).reason = reason;
    drawing_.layouts.back().is_angle_guessed = is_guess;
    const std::vector<Placed_view>&a = own.angles[0].layout.views, &b = own.angles[1].layout.views;
    const bool are_same =
        std::equal(a.begin(), a.end(), b.begin(), b.end(),
                   [](const Placed_view& p, const Placed_view& q) { return p.frame == q.frame; });
    if (overrides_.angle || are_same) return;
    drawing_.layouts.emplace_back(own.angles[1 - first].layout).reason =
        "the other angle fits less well";
  }

  static bool has_same_figures(const Candidate& a, const Candidate& b) {
    const auto is_same = [](const Box& p, const Box& q) {
      return p.low.at == q.low.at && p.high.at == q.high.at;
    };
    return std::is_permutation(a.boxes.begin(), a.boxes.end(), b.boxes.begin(), b.boxes.end(),
                               is_same);
  }

  // Another way to group the lines at the same place of a sheet that has no dimensions to tell.
  bool is_rival(const Candidate& own, const std::vector<const Candidate*>& taken) const {
    const Candidate& best = all_[0];
    return own.sheet == best.sheet && best.dimensions == 0 && own.count() == best.count() &&
           own.count() > 1 && own.boxes[0].overlaps(best.boxes[0]) &&
           std::none_of(taken.begin(), taken.end(),
                        [&](const Candidate* other) { return has_same_figures(own, *other); });
  }

  void name_views(const Candidate& best) {
    Sheet& sheet = drawing_.sheets[best.sheet];
    for (const Placed_view& placed : best.layout().views) {
      Drawn_view& view = sheet.views[placed.view];
      view.kind = view.is_hatched ? Drawn_view::Kind::section : Drawn_view::Kind::orthographic;
    }
    for (const auto& [copy, view] : best.angles[0].copies) {
      sheet.views[copy].kind = Drawn_view::Kind::copy;
      sheet.views[copy].parent = view;
    }
    for (const auto& [section, line] : best.angles[0].sections) {
      sheet.views[section].cutting_line = sheet.cutting_lines[line];
      sheet.views[section].parent = parent_of(sheet.cutting_lines[line], sheet);
    }
  }

  std::string why_no_views() const {
    const auto has_any = [&](auto test) {
      return std::any_of(drawing_.sheets.begin(), drawing_.sheets.end(), test);
    };
    const bool has_picture = has_any([](const Sheet& sheet) { return !bitmaps_of(sheet).empty(); });
    const std::string picture =
        has_picture ? "; a view that is a bitmap, as on this sheet, cannot be read" : "";
    if (!has_any([](const Sheet& sheet) { return !sheet.views.empty(); }))
      return "it shows no view of a part" + picture;
    if (overrides_.thickness) return "it has no outline of a plate" + picture;
    return "no two views of the same width or height were found in line, nor one of a turned part; "
           "one view of a plate needs "
           "--thickness; if other lines touch the views, leave those out with --layer or "
           "--strike-out" +
           picture;
  }

  // Sections and details of one part line up too, but have captions, or sizes that the part has.
  bool is_other_part(const Candidate& other) const {
    const Candidate& best = all_[0];
    const Sheet& sheet = drawing_.sheets[other.sheet];
    if (other.sheet == best.sheet && std::any_of(other.boxes.begin(), other.boxes.end(),
                                                 [&](const Box& box) { return meets(best, box); }))
      return false;
    if (best.dimensions == 0)
      return other.count() > 1 && (other.count() == best.count() ? 100 * other.area >= best.area
                                                                 : other.area > 20 * best.area);
    const Drawn_view& front = sheet.views[other.layout().views[0].view];
    const auto is_size_of_part = [&](double size) {
      return std::any_of(axes.begin(), axes.end(), [&](Axis axis) {
        return are_alike(size, best.layout().size[axis], front, sheet.gauge);
      });
    };
    const Place own = other.layout().size;
    const bool has_caption = std::any_of(
        other.layout().views.begin(), other.layout().views.end(), [&](const Placed_view& view) {
          return drawing_[view].caption.kind != Caption::Kind::plain;
        });
    return other.agreeing >= 2 && !has_caption && (other.count() > 1 || best.count() == 1) &&
           other.angles[0].strays == 0 &&
           std::count_if(own.at.begin(), own.at.end(), is_size_of_part) <
               (other.count() > 1 ? 2 : 3) &&
           (other.sheet != best.sheet || front.scale == drawing_[best.layout().views[0]].scale);
  }

  // To drop a view because a gap or a stray line has changed its size would give wrong solids.
  std::string why_view_is_left_out() const {
    const Candidate& best = all_[0];
    if (best.dimensions > 0 || best.count() != 2 || drawing_.sheets[best.sheet].page.is_paper)
      return "";
    const Box& front = best.boxes[0];
    const Place step = best.boxes[1].centre() - front.centre();
    const Axis column = std::abs(step.at[1]) > std::abs(step.at[0]) ? Axis::y : Axis::x;
    const double depth = extent_of(best.boxes[1])[column], size = extent_of(front)[column];
    const auto is_near = [](double a, double b) { return a <= 2 * b && b <= 2 * a; };
    for (const Drawn_view& other : drawing_.sheets[best.sheet].views) {
      const double shared = std::min(front.high[column], other.box.high[column]) -
                            std::max(front.low[column], other.box.low[column]);
      const double own_size = extent_of(other.box)[column],
                   own_depth = extent_of(other.box)[other_axis(column)];
      if (meets(best, other.box) || 2 * shared < size || !is_near(own_size, size) ||
          !is_near(own_depth, depth) ||
          kind_by_lines(other, drawing_.sheets[best.sheet]) == Drawn_view::Kind::pictorial)
        continue;
      return (std::abs(own_size - size) <= tolerance::same_size * size
                  ? "the views around " + text_of(front.low) + " give the part a depth of both " +
                        text_of(depth) + " and " + text_of(own_depth)
                  : "the figure at " + text_of(other.box.low) +
                        " is in line with the front view, but measures " + text_of(own_size) +
                        " where that has " + text_of(size)) +
             "; if dimensions or other lines touch them, leave those out with --layer";
    }
    return "";
  }

  std::string fault() const {
    if (all_.empty()) return why_no_views();
    if (std::string why = why_view_is_left_out(); !why.empty()) return why;
    const Candidate& best = all_[0];
    for (const Candidate& other : all_) {
      if (!is_other_part(other)) continue;
      if (other.sheet != best.sheet)
        return "pages " +
               std::to_string(drawing_.sheets[std::min(best.sheet, other.sheet)].page.number) +
               " and " +
               std::to_string(drawing_.sheets[std::max(best.sheet, other.sheet)].page.number) +
               " show different parts; choose one with --page";
      return "it has more than one set of views, with fronts at " +
             text_of(best.boxes[0].centre()) + " and " + text_of(other.boxes[0].centre()) +
             "; leave out a view of one part with --strike-out X,Y, or choose one with --layer";
    }
    return "";
  }

  Drawing& drawing_;
  const Doubts& doubts_;
  const Overrides& overrides_;
  std::vector<Candidate> all_;
};

}  // namespace

void find_layouts(Drawing& drawing, const Doubts& doubts, const Overrides& overrides) {
  Layout_finder(drawing, doubts, overrides).run();
}

std::string text_of(const Place& place) {
  return "(" + text_of(place.at[0]) + ", " + text_of(place.at[1]) + ")";
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
