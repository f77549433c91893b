// SPDX-License-Identifier: GPL-3.0-or-later
// The notes, leaders and dimensions of a layout, which point through its viewports at the model.
#include "fitting/conversions.h"
#include "io/dxf/dxf_annotation.h"
#include "io/dxf/dxf_entities.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

struct Viewport {
  Place operator()(const Place& place) const {
    return centre + axes.from_plane(place - window.centre()) * factor;
  }

  Box window{{}, {}};
  Place centre{};  // In the model.
  double factor = 1;
  Turned_axes axes{xy(1, 0)};
};

// The one with the number 1 shows the layout itself.
std::vector<Viewport> viewports_of(const std::vector<const Dxf_record*>& records) {
  std::vector<Viewport> all;
  for (const Dxf_record* record : records) {
    const auto number = [&](int code) { return nearest_double(record->number(code)); };
    if (record->integer(69) == 1 || !(number(41) > 0) || !(number(45) > 0)) continue;
    const Place middle = xy(number(10), number(20));
    const Place half = xy(std::abs(number(40)), number(41)) * 0.5;
    const double twist = number(51) * half_turn / 180;
    const Turned_axes axes{xy(std::cos(twist), std::sin(twist))};
    all.push_back({{middle - half, middle + half},
                   axes.from_plane(xy(number(12), number(22))) + xy(number(17), number(27)),
                   number(45) / number(41),
                   axes});
  }
  if (all.empty()) all.emplace_back();
  return all;
}

}  // namespace

void add_layout(Page layout, const std::vector<const Dxf_record*>& viewports, Content& model) {
  const std::vector<Viewport> all = viewports_of(viewports);
  const auto nearest = [&](const Place& place) -> const Viewport& {
    return *std::min_element(all.begin(), all.end(), [&](const Viewport& a, const Viewport& b) {
      return std::pair(distance_to(a.window, place), area_of(a.window)) <
             std::pair(distance_to(b.window, place), area_of(b.window));
    });
  };
  const auto move = [](Label& label, const Viewport& map) {
    label = {label.text, map(label.start), map(label.end), label.height * map.factor};
  };
  Page& page = model.page;
  if (page.styles.empty()) page.styles.push_back({Pen::annotation});
  for (Label& label : layout.labels) {
    move(label, nearest(label.start));
    if (length(label.end - label.start) > 0) page.labels.push_back(std::move(label));
  }
  for (Trace& trace : layout.traces) {
    const Viewport& map = nearest(trace.places[0]);
    for (Place& place : trace.places) place = map(place);
    page.traces.push_back({std::move(trace.places), 0, model.strokes++, trace.is_curve});
  }
  for (const Fill& fill : layout.fills) {
    const Viewport& map = nearest(fill.area.box().centre());
    Places ring = fill.area.rings()[0];
    for (Place& place : ring) place = map(place);
    page.fills.push_back({{{std::move(ring)}, fill.area.rule()}, 0, model.strokes++});
  }
  for (const Arrowhead& head : layout.arrowheads) {
    const Viewport& map = nearest(head.tip);
    page.arrowheads.push_back(
        {map(head.tip), map.axes.from_plane(head.way), head.size * map.factor});
  }
  for (Given_dimension& own : layout.dimensions) {
    const Viewport& map = nearest(own.ends[1]);
    for (Place* place : {&own.ends.front(), &own.ends.back(), &own.line}) *place = map(*place);
    own.way = map.axes.from_plane(own.way);
    move(own.label, map);
    page.dimensions.push_back(std::move(own));
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
