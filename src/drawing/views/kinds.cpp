// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/dimensions/enclosures.h"
#include "drawing/views/arrange.h"
#include "drawing/views/layouts.h"
#include "drawing/views/outlines.h"
#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

using Kind = Drawn_view::Kind;

// The view on which a circle has that letter beside it, and that circle.
using Marked_view = std::pair<std::size_t, Ellipse>;

std::optional<Marked_view> enlarged_by(const Drawn_view& detail, const Sheet& sheet) {
  std::pair<double, std::optional<Marked_view>> best(tolerance::near_label * sheet.gauge.millimetre,
                                                     std::nullopt);
  for (const Text& text : sheet.texts) {
    if (text.label.text != detail.caption.letter || text.role == Text::Role::caption) continue;
    sheet.marks.search(
        text.label.middle(), tolerance::near_label * sheet.gauge.millimetre, [&](std::size_t i) {
          const Mark& mark = sheet.marks[i];
          if (mark.role == Role::hidden || !mark.is_arc() || mark.path.sweep() < half_turn) return;
          const double gap = mark.path.foot_of(text.label.middle()).distance;
          for (std::size_t k = 0; k < sheet.views.size(); ++k) {
            const Drawn_view& view = sheet.views[k];
            if (&view != &detail && !view.is_alternative && gap < best.first &&
                distance_to(view.box, mark.path.ellipse().centre) < mark.path.ellipse().radius())
              best = {gap, Marked_view(k, mark.path.ellipse())};
          }
        });
  }
  return best.second;
}

// Its border may be the same circle, enlarged.
void place_detail(Drawn_view& detail, const Sheet& sheet) {
  const std::optional<Marked_view> marked = enlarged_by(detail, sheet);
  if (!marked) return;
  detail.parent = marked->first;
  const double radius = marked->second.radius() * detail.scale / sheet.views[marked->first].scale;
  sheet.marks.search(detail.box, [&](std::size_t i) {
    const Mark& mark = sheet.marks[i];
    if (mark.is_arc() && mark.path.sweep() > half_turn &&
        std::abs(mark.path.ellipse().radius() / radius - 1) < tolerance::same_scale)
      detail.enlargement = {marked->second, mark.path.ellipse().centre};
  });
}

// It has the size of a view of the part, but stands elsewhere.
bool shows_whole_part(const Drawn_view& view, const Drawing& drawing, const Sheet& sheet) {
  if (drawing.layouts.empty()) return false;
  const Place& size = drawing.layouts[0].size;
  return std::all_of(plane_axes.begin(), plane_axes.end(), [&](Axis axis) {
    return std::any_of(size.at.begin(), size.at.end(), [&](double own) {
      return are_alike(view.extent()[axis] / view.scale, own, view, sheet.gauge);
    });
  });
}

Kind kind_of(const Drawn_view& view, const Drawing& drawing, const Sheet& sheet) {
  switch (view.caption.kind) {
    case Caption::Kind::section:
      return Kind::section;
    case Caption::Kind::detail:
      return Kind::detail;
    case Caption::Kind::flat_pattern:
      return Kind::flat_pattern;
    case Caption::Kind::pictorial:
      return Kind::pictorial;
    case Caption::Kind::lettered:
      return view.scale > drawing.scale || enlarged_by(view, sheet) ? Kind::detail
                                                                    : Kind::auxiliary;
    case Caption::Kind::plain:
      break;
  }
  const bool has_bends =
      std::any_of(sheet.callouts.begin(), sheet.callouts.end(), [&](const Callout& own) {
        return own.note.bend && view.box.contains(own.tip.value_or(own.at));
      });
  if (has_bends) return Kind::flat_pattern;
  if (shows_whole_part(view, drawing, sheet))
    return view.is_hatched ? Kind::section : Kind::orthographic;
  const Kind kind = kind_by_lines(view, sheet);
  if (kind != Kind::orthographic) return kind;
  return view.scale > drawing.scale ? Kind::detail
         : view.is_hatched          ? Kind::section
                                    : Kind::unknown;
}

bool is_worth_naming(std::size_t index, const Drawing& drawing, const Sheet& sheet) {
  const Drawn_view& view = sheet.views[index];
  const bool has_dimension = std::any_of(sheet.dimensions.begin(), sheet.dimensions.end(),
                                         [&](const Dimension& own) { return own.view == index; });
  return has_dimension || !view.caption.letter.empty() || drawing.layouts.empty() ||
         (view.marks.size() > 2 &&
          6 * diagonal(view.box) > diagonal(drawing[drawing.layouts[0].views[0]].box) &&
          diagonal(view.box) > 3 * tolerance::least_view * sheet.gauge.millimetre);
}

// A figure that a layout has taken in another form is an alternative to that.
void settle_alternatives(Sheet& sheet) {
  for (std::size_t i = 0; i < sheet.views.size(); ++i) {
    Drawn_view& used = sheet.views[i];
    if (used.kind == Kind::unknown || !used.is_alternative) continue;
    used.is_alternative = false;
    for (std::size_t k = 0; k < sheet.views.size(); ++k) {
      Drawn_view& other = sheet.views[k];
      if (other.kind != Kind::unknown || other.is_alternative || !other.box.overlaps(used.box))
        continue;
      other.is_alternative = true;
      for (Dimension& own : sheet.dimensions) own.view = own.view == k ? i : own.view;
      for (Callout& own : sheet.callouts) own.view = own.view == k ? i : own.view;
    }
  }
}

}  // namespace

// A picture with lines over it is a shaded view, and one in the title block a logo.
std::vector<Box> bitmaps_of(const Sheet& sheet) {
  constexpr double least_share = 0.1, largest_logo = 0.25;  // of the diagonal of the sheet
  std::vector<Box> all = sheet.page.images;
  erase_where(all, [&](const Box& image) {
    const double share = diagonal(image) / diagonal(sheet.gauge.box);
    const auto is_under = [&](const Drawn_view& view) {
      return view.box.overlaps(image) && 2 * diagonal(view.box) > diagonal(image);
    };
    return share < least_share || std::any_of(sheet.views.begin(), sheet.views.end(), is_under) ||
           (share < largest_logo && is_in_cell(image, diagonal(image) / 4, sheet));
  });
  return all;
}

void name_other_views(Drawing& drawing) {
  for (Sheet& sheet : drawing.sheets) {
    settle_alternatives(sheet);
    for (std::size_t i = 0; i < sheet.views.size(); ++i) {
      Drawn_view& view = sheet.views[i];
      if (view.kind != Kind::unknown || view.is_alternative) continue;
      view.is_alternative = !is_worth_naming(i, drawing, sheet);
      if (!view.is_alternative) view.kind = kind_of(view, drawing, sheet);
      if (view.kind == Kind::detail) place_detail(view, sheet);
      for (const Cutting_line& cut : sheet.cutting_lines) {
        if (view.kind != Kind::section || cut.letter != view.caption.letter) continue;
        view.cutting_line = cut;
        view.parent = parent_of(cut, sheet);
      }
    }
    for (const Box& image : bitmaps_of(sheet))
      sheet.views.emplace_back(Drawn_view{image}).kind = Kind::bitmap;
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
