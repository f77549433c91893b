// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/page/Page.h"
#include "planar/polylines.h"

namespace CGAL::Solid_reconstruction::internal {

Page turned(Page page, const Place& way) {
  const Turned_axes upright{way};
  Box whole;
  for (const Trace& trace : page.traces) whole.add(box_of(trace.places));
  // It keeps its margins to the left and below.
  const Place shift = whole.low - upright.box_of(corners_of(whole)).low;
  const auto move = [&](Place& place) { place = upright.from_plane(place) + shift; };
  const auto move_box = [&](Box& box) {
    Places corners = corners_of(box);
    std::for_each(corners.begin(), corners.end(), move);
    box = box_of(corners);
  };
  const auto move_label = [&](Label& label) {
    move(label.start);
    move(label.end);
  };
  for (Trace& trace : page.traces) {
    std::for_each(trace.places.begin(), trace.places.end(), move);
    if (trace.curve)
      trace.curve = mapped(*trace.curve,
                           [&](const Place& place) { return upright.from_plane(place) + shift; });
    trace.exact.reset();
  }
  std::for_each(page.labels.begin(), page.labels.end(), move_label);
  for (Places& ring : page.hatched) std::for_each(ring.begin(), ring.end(), move);
  for (Arrowhead& head : page.arrowheads) {
    move(head.tip);
    head.way = upright.from_plane(head.way);
  }
  for (Given_dimension& own : page.dimensions) {
    for (Place* place : {own.ends.data(), &own.ends[1], &own.line}) move(*place);
    own.way = upright.from_plane(own.way);
    move_label(own.label);
  }
  for (Fill& fill : page.fills) {
    std::vector<Places> rings = fill.area.rings();
    for (Places& ring : rings) std::for_each(ring.begin(), ring.end(), move);
    fill.area = {std::move(rings), fill.area.rule()};
  }
  for (Glyph& glyph : page.glyphs) {
    move(glyph.start);
    glyph.advance = upright.from_plane(glyph.advance);
    glyph.up = upright.from_plane(glyph.up);
  }
  for (Comment& comment : page.comments) move_box(comment.box);
  std::for_each(page.images.begin(), page.images.end(), move_box);
  return page;
}

}  // namespace CGAL::Solid_reconstruction::internal
