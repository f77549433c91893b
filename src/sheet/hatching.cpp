// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/hatching.h"

#include "fitting/conversions.h"
#include "support/Monitor.h"
#include "sweeps/plans/Plan.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal::sheet {
namespace {

// The borders of the regions between the paths that have one of the places in them.
std::vector<Places> regions_around(const Places& hatched, const std::vector<Path>& paths,
                                   double slack, Monitor& monitor) {
  std::vector<sweeps::Stroke> strokes;
  for (const Path& path : paths) {
    for (sweeps::Stroke& stroke : sweeps::strokes_along(path, Axis::z, slack))
      strokes.push_back(std::move(stroke));
  }
  const sweeps::Plan plan(Axis::z, sweeps::joined(std::move(strokes)), monitor);
  Table<sweeps::Region, bool> is_hatched(plan.number_of_regions(), false);
  for (const Place& place : hatched) is_hatched[plan.region_at(place)] = true;
  is_hatched[sweeps::Region::outside] = false;
  std::multimap<Vertex, Dart> border;
  for (const Edge edge : plan.edge_ids()) {
    for (const Dart dart : {forward(edge), backward(edge)}) {
      if (is_hatched[plan.left_of(dart)] && !is_hatched[plan.left_of(reverse(dart))])
        border.emplace(plan.source(dart), dart);
    }
  }
  std::vector<Places> polygons;
  while (!border.empty()) {
    Places& polygon = polygons.emplace_back();
    for (auto next = border.begin(); next != border.end();) {
      const Dart dart = next->second;
      const sweeps::Stroke& stroke = plan.stroke(edge_of(dart));
      const std::size_t steps = stroke.is_line() ? 1 : 16;
      for (std::size_t i = 0; i < steps; ++i)
        polygon.push_back(stroke.at(ratio(is_forward(dart) ? i : steps - i, steps)));
      border.erase(next);
      next = border.find(plan.source(reverse(dart)));
    }
  }
  return polygons;
}

std::vector<Places> hatched_polygons(const drawing::Drawn_view& view, const drawing::Sheet& sheet,
                                     const std::vector<Path>& outline, const Options& options) {
  Places hatched;
  for (const std::size_t i : view.marks) {
    if (sheet.marks[i].role == Role::hatching)
      hatched.push_back(view.unbroken(sheet.marks[i].path.at(margin::generic_share)));
  }
  Monitor monitor(options, outline.size());
  const double slack = std::max(margin::agreed_views * sheet.gauge.grid,
                                margin::drawn_precision * diagonal(view.box));
  std::vector<Places> polygons =
      hatched.empty() ? std::vector<Places>() : regions_around(hatched, outline, slack, monitor);
  for (Places polygon : sheet.page.hatched) {
    if (!holds(view.box, box_of(polygon), 20 * sheet.gauge.reach)) continue;
    for (Place& corner : polygon) corner = view.unbroken(corner);
    polygons.push_back(std::move(polygon));
  }
  return polygons;
}

}  // namespace

// Hatching that keeps to one side of the middle of a view makes a half section.
std::optional<Cut> cut_of(const drawing::Drawn_view& view, const drawing::Sheet& sheet,
                          const std::vector<Path>& outline, const Options& options) {
  constexpr double least_share = 1.0 / 200;  // An arrowhead or a dot covers less.
  if (!view.is_hatched) return std::nullopt;
  const Box box = view.unbroken_box();
  const auto point_at = [&](const Place& place) {
    const Point point = rounded(place, margin::short_computation * diagonal(box));
    return Drawn_point{point.x, point.y};
  };
  Cut cut;
  Box covered;
  for (const Places& polygon : hatched_polygons(view, sheet, outline, options)) {
    std::transform(polygon.begin(), polygon.end(), std::back_inserter(cut.hatched.emplace_back()),
                   point_at);
    covered.add(box_of(polygon));
  }
  if (cut.hatched.empty() || area_of(covered) < least_share * area_of(box)) return std::nullopt;
  for (const Axis axis : plane_axes) {
    for (const bool is_low : {true, false}) {
      Box half = box.widened(diagonal(box));
      (is_low ? half.high : half.low)[axis] = box.centre()[axis];
      if (holds(half, covered, sheet.gauge.reach))
        cut.window = {point_at(half.low), point_at(half.high)};
    }
  }
  return cut;
}

bool is_local(const Cut& cut, const drawing::Drawn_view& view) {
  double area = 0;
  for (const std::vector<Drawn_point>& polygon : cut.hatched) {
    Places ring;
    for (const Drawn_point& corner : polygon)
      ring.push_back(xy(nearest_double(corner.u), nearest_double(corner.v)));
    area += signed_area(ring);
  }
  return std::abs(area) < margin::local_section * area_of(view.unbroken_box());
}

}  // namespace CGAL::Solid_reconstruction::internal::sheet
