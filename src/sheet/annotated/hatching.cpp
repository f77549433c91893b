// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/annotated/hatching.h"

#include "support/Disjoint_sets.h"
#include "sweeps/plans/Plan.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal::annotated {
namespace {

// An edge of a pictorial view or of a knurl ends at a corner. A line of hatching ends in the
// middle of another, unless by chance.
bool ends_on_outline(std::size_t own, const Gauge& gauge, const Marks& marks) {
  const std::array ends = marks[own].ends();
  return std::any_of(ends.begin(), ends.end(), [&](const Place& end) {
    return !marks.has_any(end, gauge.reach(), [&](std::size_t i) {
      return i != own && marks[i].quill == marks[own].quill &&
             std::min(length(marks[i].path.at(0) - end), length(marks[i].path.at(1) - end)) <=
                 gauge.reach();
    });
  });
}

bool is_hatching(const std::vector<std::size_t>& family, const Gauge& gauge, const Marks& marks) {
  constexpr std::size_t fewest = 4;
  if (family.size() < fewest) return false;
  const std::size_t longest = *std::max_element(
      family.begin(), family.end(),
      [&](std::size_t a, std::size_t b) { return marks[a].size() < marks[b].size(); });
  std::vector<double> offsets;
  std::size_t free = 0;
  for (const std::size_t i : family) {
    offsets.push_back(dot(marks[i].path.at(0.5), left_of(unit(marks[longest].chord()))));
    free += ends_on_outline(i, gauge, marks) ? 1 : 0;
  }
  std::sort(offsets.begin(), offsets.end());
  std::vector<double> steps;
  for (std::size_t i = 1; i < offsets.size(); ++i) {
    if (offsets[i] - offsets[i - 1] > 2 * gauge.reach())
      steps.push_back(offsets[i] - offsets[i - 1]);
  }
  // Some patterns have two steps by turns.
  std::size_t even = 0;
  for (std::size_t i = 2; i < steps.size(); ++i)
    even += std::abs(steps[i] - steps[i - 2]) <= gauge.reach() + steps[i] / 32 ? 1 : 0;
  return steps.size() + 1 >= fewest && 2 * even + 2 >= steps.size() && 2 * free > family.size();
}

}  // namespace

void take_hatching(const Gauge& gauge, Marks& marks) {
  std::vector<std::size_t> slanting;
  for (std::size_t i = 0; i < marks.size(); ++i) {
    if (marks[i].role == Role::visible && marks[i].path.is_line() &&
        !marks[i].level_axis(marks[i].size() / 8))
      slanting.push_back(i);
  }
  Disjoint_sets<std::size_t> families(marks.size());
  for (const std::size_t i : slanting) {
    marks.search(marks.box_of(i).widened(margin::widest_pitch * gauge.millimetre),
                 [&](std::size_t k) {
                   if (k > i && marks[k].quill == marks[i].quill &&
                       std::binary_search(slanting.begin(), slanting.end(), k) &&
                       length(cross(unit(marks[i].chord()), unit(marks[k].chord()))) <=
                           std::min(margin::like_angles +
                                        gauge.reach() / std::min(marks[i].size(), marks[k].size()),
                                    margin::drawn_tangent))
                     families.unite(i, k);
                 });
  }
  std::map<std::size_t, std::vector<std::size_t>> members;
  for (const std::size_t i : slanting) members[families.find(i)].push_back(i);
  for (const auto& entry : members) {
    if (!is_hatching(entry.second, gauge, marks)) continue;
    for (const std::size_t i : entry.second) marks[i].role = Role::hatching;
  }
}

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

}  // namespace CGAL::Solid_reconstruction::internal::annotated
