// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/views/arrange.h"
#include "drawing/views/layouts.h"
#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

// With one more view, if that agrees on the size.
std::optional<View_layout> with_view(View_layout layout, const Placed_view& placed,
                                     const Drawing& drawing) {
  const Drawn_view& view = drawing[placed];
  const Place own = placed.frame.to_space(view.extent() * (1 / view.scale));
  for (const Axis axis : axes) {
    if (layout.size[axis] == 0) layout.size[axis] = std::abs(own[axis]);
    if (own[axis] != 0 && !are_alike(std::abs(own[axis]), layout.size[axis], view,
                                     drawing.sheets[placed.sheet].gauge))
      return std::nullopt;
  }
  layout.views.push_back(placed);
  return layout;
}

// All its lines are one view if they are in no figure.
void add_whole(Sheet& sheet) {
  Drawn_view whole{{}};
  for (std::size_t i = 0; i < sheet.marks.size(); ++i) {
    if (!sheet.marks[i].is_edge()) continue;
    whole.box.add(sheet.marks.box_of(i));
    whole.marks.push_back(i);
  }
  const bool is_known = std::any_of(
      sheet.views.begin(), sheet.views.end(),
      [&](const Drawn_view& view) { return holds(view.box, whole.box, sheet.gauge.reach); });
  whole.is_alternative = true;
  whole.scale = sheet.views.empty() ? 1 : sheet.views[0].scale;
  if (!is_known && !whole.marks.empty()) sheet.views.push_back(std::move(whole));
}

}  // namespace

void find_layouts_of_files(Drawing& drawing, const Doubts& doubts, const std::vector<Side>& sides) {
  constexpr std::size_t most_choices = 400, most_layouts = 4;
  std::vector<View_layout> choices(1);
  std::string sizes;
  for (std::size_t i = 0; i < sides.size(); ++i) {
    add_whole(drawing.sheets[i]);
    Box all;
    for (const Drawn_view& view : drawing.sheets[i].views) all.add(view.box);
    for (const View_layout& choice : std::exchange(choices, {})) {
      for (std::size_t k = 0; k < drawing.sheets[i].views.size() && choices.size() < most_choices;
           ++k) {
        if (std::optional<View_layout> longer =
                with_view(choice, {i, k, frame_of(sides[i])}, drawing))
          choices.push_back(std::move(*longer));
      }
    }

    sizes += std::string(i == 0 ? "" : ", ") + to_string(sides[i]) + " " +
             text_of(extent_of(all).at[0]) + " by " + text_of(extent_of(all).at[1]);
  }
  // What is at the same place on every sheet, around other figures, is likely a border.
  const auto demerit = [&](const View_layout& layout) {
    const Box& first = drawing[layout.views[0]].box;
    bool is_border = drawing.sheets[0].views.size() > 1;
    double area = 0;
    int doubt = 0;
    for (const Placed_view& view : layout.views) {
      is_border = is_border && drawing[view].box.low.at == first.low.at &&
                  drawing[view].box.high.at == first.high.at;
      area += area_of(drawing[view].box);
      doubt += view.view < doubts[view.sheet].size() ? doubts[view.sheet][view.view] : 0;
    }
    return std::tuple(is_border && drawing.sheets[0].views.size() > 2, -area, doubt);
  };
  std::stable_sort(choices.begin(), choices.end(), [&](const View_layout& a, const View_layout& b) {
    return demerit(a) < demerit(b);
  });
  choices.resize(std::min(choices.size(), most_layouts));
  drawing.layouts = std::move(choices);
  if (drawing.layouts.empty()) {
    drawing.fault = "the views are not of one part: " + sizes +
                    "; say which is which with --view, or leave lines out with --layer";
    return;
  }
  for (const Placed_view& placed : drawing.layouts[0].views) {
    Drawn_view& view = drawing.sheets[placed.sheet].views[placed.view];
    view.kind = view.is_hatched ? Drawn_view::Kind::section : Drawn_view::Kind::orthographic;
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
