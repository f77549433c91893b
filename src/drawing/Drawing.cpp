// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/Drawing.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

Place Drawn_view::unbroken(Place place) const {
  const Place given = place;
  for (const Break& gap : breaks) {
    if (given[gap.axis] > (gap.from + gap.to) / 2) place[gap.axis] += gap.missing.value_or(0);
  }
  return place;
}

Place Drawn_view::broken(Place place) const {
  for (const Break& gap : breaks) {
    const double middle = (gap.from + gap.to) / 2;
    if (place[gap.axis] > middle)
      place[gap.axis] = std::max(middle, place[gap.axis] - gap.missing.value_or(0));
  }
  return place;
}

Box Drawn_view::whole_box() const {
  Box whole = box;
  for (const Mirror& mirror : mirrors) whole.add(box_of({mirror(whole.low), mirror(whole.high)}));
  return whole;
}

std::string Drawn_view::name() const {
  constexpr std::array names{"figure",         "view",           "section",
                             "copy of a view", "detail",         "auxiliary view",
                             "flat pattern",   "pictorial view", "bitmap"};
  const std::string& letter =
      cutting_line && caption.letter.empty() ? cutting_line->letter : caption.letter;
  return names.at(static_cast<std::size_t>(kind)) +
         (letter.empty() ? "" : " " + letter + (kind == Kind::section ? "-" + letter : ""));
}

std::string Drawing::name_of(const Placed_view& placed) const {
  const Drawn_view& view = (*this)[placed];
  const bool has_letter =
      !view.caption.letter.empty() || (view.cutting_line && !view.cutting_line->letter.empty());
  return view.kind == Drawn_view::Kind::section && has_letter ? view.name()
                                                              : to_string(side_of(placed.frame));
}

Loose_sizes Drawing::loose_sizes_in(std::string_view text) const {
  Loose_sizes all = drawing::loose_sizes_in(text);
  for (std::vector<Size>* sizes : {&all.diameters, &all.radii, &all.others}) {
    for (Size& size : *sizes) size = in_unit(size, unit.value_or(written), written);
  }
  return all;
}

Note Drawing::note_in(std::string_view text) const {
  Note note = parse_note(text);
  note.for_each_size([&](Size& size) { size = in_unit(size, unit.value_or(written), written); });
  return note;
}

Frame frame_of(Side side) {
  constexpr Place x{{1, 0, 0}}, y{{0, 1, 0}}, z{{0, 0, 1}}, back{{-1, 0, 0}}, near{{0, -1, 0}};
  constexpr std::array<Frame, 6> frames{{{x, z}, {x, y}, {y, z}, {back, z}, {x, near}, {near, z}}};
  return frames.at(static_cast<std::size_t>(side));
}

Side side_of(const Frame& frame) {
  for (const Side side : {Side::front, Side::top, Side::right, Side::back, Side::bottom}) {
    if (frame_of(side).towards().at == frame.towards().at) return side;
  }
  return Side::left;
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
