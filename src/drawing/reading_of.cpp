// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/reading_of.h"

namespace CGAL::Solid_reconstruction {
namespace internal {
namespace {

std::array<double, 2> pair_of(const Place& place) { return {place[Axis::x], place[Axis::y]}; }

const drawing::Placed_view* placing_of(std::size_t sheet, std::size_t view,
                                       const drawing::View_layout* layout) {
  for (std::size_t i = 0; layout != nullptr && i < layout->views.size(); ++i) {
    if (layout->views[i].sheet == sheet && layout->views[i].view == view) return &layout->views[i];
  }
  return nullptr;
}

void add_items(const drawing::Drawing& drawing, std::size_t index,
               const drawing::View_layout* layout, Sheet_reading& reading) {
  using Kind = Sheet_reading::View::Kind;
  const drawing::Sheet& sheet = drawing.sheets[index];
  const std::size_t page = sheet.page.number;
  for (std::size_t i = 0; i < sheet.views.size(); ++i) {
    const drawing::Drawn_view& view = sheet.views[i];
    const drawing::Placed_view* const placed = placing_of(index, i, layout);
    if (view.is_alternative && placed == nullptr) continue;
    reading.views.push_back(
        {placed != nullptr && view.kind == Kind::unknown ? Kind::orthographic : view.kind,
         placed != nullptr ? drawing.name_of(*placed) : view.name(), pair_of(view.box.low),
         pair_of(view.box.high), page, view.scale,
         std::any_of(view.breaks.begin(), view.breaks.end(),
                     [](const drawing::Break& own) { return own.is_drawn; }),
         placed != nullptr});
  }
  for (const drawing::Dimension& own : sheet.dimensions)
    reading.dimensions.push_back({own.text, to_string(own.note), own.written, own.measured,
                                  own.result, page, pair_of(own.at)});
  for (const drawing::Callout& own : sheet.callouts) {
    const auto is_same = [&](const drawing::Dimension& other) { return other.at.at == own.at.at; };
    if (own.note.state != drawing::Note::State::silent &&
        std::none_of(sheet.dimensions.begin(), sheet.dimensions.end(), is_same))
      reading.notes.push_back({own.text, to_string(own.note), page, pair_of(own.at)});
  }
}

void add_picture(const drawing::Sheet& sheet, std::size_t index, const drawing::View_layout* layout,
                 Sheet_reading& reading) {
  constexpr std::size_t steps_of_curve = 48;
  std::vector<bool> is_used(sheet.marks.size(), layout == nullptr);
  for (std::size_t i = 0; i < sheet.views.size(); ++i) {
    if (placing_of(index, i, layout) == nullptr) continue;
    for (const std::size_t mark : sheet.views[i].marks) is_used[mark] = true;
  }
  for (std::size_t k = 0; k < sheet.marks.size(); ++k) {
    const drawing::Mark& mark = sheet.marks[k];
    Sheet_reading::Stroke& stroke = reading.strokes.emplace_back();
    stroke.role = mark.is_edge() && !is_used[k] ? drawing::Role::other_view : mark.role;
    const std::size_t steps = mark.path.is_line() ? 1 : steps_of_curve;
    for (std::size_t i = 0; i <= steps; ++i)
      stroke.points.push_back(pair_of(mark.path.at(ratio(i, steps))));
  }
  for (const auto& [label, role] : sheet.texts)
    reading.texts.push_back(
        {label.text, pair_of(label.start), pair_of(label.end), label.height, role});
  for (const Given_dimension& own : sheet.page.dimensions)
    reading.texts.push_back({own.label.text, pair_of(own.label.start), pair_of(own.label.end),
                             own.label.height, drawing::Text::Role::dimension});
}

}  // namespace

std::string description_of(const drawing::Drawing& drawing, const drawing::View_layout& layout) {
  std::string text = "read as the views ";
  if (layout.angle)
    text = layout.angle == Projection_angle::first ? "read in first-angle layout: "
                                                   : "read in third-angle layout: ";
  if (layout.turned_about) text = "read as a turned part, about the axis of the view ";
  if (layout.thickness)
    text =
        "read as a plate of thickness " + drawing::text_of(*layout.thickness) + ", from the view ";
  for (std::size_t i = 0; i < layout.views.size(); ++i)
    text += (i == 0 ? "" : ", ") + drawing.name_of(layout.views[i]);
  if (!layout.reason.empty()) text += " (" + layout.reason + ")";
  if (drawing.pages > 1)
    text += "; these are on page " +
            std::to_string(drawing.sheets[layout.views[0].sheet].page.number) + " of " +
            std::to_string(drawing.pages);
  for (const drawing::Sheet& sheet : drawing.sheets) {
    for (const drawing::Drawn_view& view : sheet.views) {
      if (view.kind == drawing::Drawn_view::Kind::bitmap)
        text += "; not used: bitmap at (" + drawing::text_of(std::round(view.box.centre().at[0])) +
                ", " + drawing::text_of(std::round(view.box.centre().at[1])) + ")";
    }
  }
  return text;
}

Sheet_reading reading_of(const drawing::Drawing& drawing, const drawing::View_layout* layout) {
  Sheet_reading reading;
  for (std::size_t i = 0; i < drawing.sheets.size(); ++i) add_items(drawing, i, layout, reading);
  const std::size_t shown = layout != nullptr ? layout->views[0].sheet : 0;
  add_picture(drawing.sheets[shown], shown, layout, reading);
  reading.page = drawing.sheets[shown].page.number;
  reading.scale = layout != nullptr ? drawing[layout->views[0]].scale : drawing.scale;
  reading.angle = layout != nullptr ? layout->angle : std::nullopt;
  reading.pages = drawing.pages;
  if (layout != nullptr) reading.layout = description_of(drawing, *layout);
  reading.number = drawing.title.number;
  reading.material = drawing.title.material;
  return reading;
}

}  // namespace internal

std::string to_string(Sheet_reading::Dimension::Result result) {
  constexpr std::array names{"agrees", "differs", "unread"};
  return names.at(static_cast<std::size_t>(result));
}

std::string to_string(Sheet_reading::View::Kind kind) {
  constexpr std::array names{"unknown",   "orthographic", "section",   "copy",  "detail",
                             "auxiliary", "flat_pattern", "pictorial", "bitmap"};
  return names.at(static_cast<std::size_t>(kind));
}

}  // namespace CGAL::Solid_reconstruction
