// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/marks/roles.h"
#include "support/Disjoint_sets.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

// An edge of a pictorial view or of a knurl ends at a corner. A line of hatching ends in the
// middle of another, unless by chance.
bool ends_on_outline(std::size_t own, const Gauge& gauge, const Marks& marks) {
  const std::array ends = marks[own].ends();
  return std::any_of(ends.begin(), ends.end(), [&](const Place& end) {
    return !marks.has_any(end, gauge.reach, [&](std::size_t i) {
      return i != own && marks[i].style == marks[own].style &&
             std::min(length(marks[i].path.at(0) - end), length(marks[i].path.at(1) - end)) <=
                 gauge.reach;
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
  offsets.reserve(family.size());
  for (const std::size_t i : family)
    offsets.push_back(wedge(unit(marks[longest].chord()), marks[i].path.at(0.5)));
  std::sort(offsets.begin(), offsets.end());
  std::vector<double> steps;
  for (std::size_t i = 1; i < offsets.size(); ++i) {
    if (offsets[i] - offsets[i - 1] > 2 * gauge.reach) steps.push_back(offsets[i] - offsets[i - 1]);
  }
  // Some patterns have two steps by turns.
  std::size_t even = 0;
  for (std::size_t i = 2; i < steps.size(); ++i)
    even += std::abs(steps[i] - steps[i - 2]) <= gauge.reach + steps[i] / 32 ? 1 : 0;
  return steps.size() + 1 >= fewest && 2 * even + 2 >= steps.size();
}

bool is_slanting(const Mark& mark) {
  return mark.path.is_line() && !mark.level_axis(mark.size() / 8);
}

// Those that draw nothing but slanting lines. A pattern of tiles has its lines in pieces.
std::vector<bool> pens_for_hatching(const Sheet& sheet) {
  std::vector<bool> all(sheet.page.styles.size(), true);
  for (const Mark& mark : sheet.marks) all[mark.style] = all[mark.style] && is_slanting(mark);
  return all;
}

// The patterns of brass and aluminium have dashes between their lines, or across them.
void take_dashes_among(const std::vector<std::size_t>& family, Sheet& sheet) {
  Marks& marks = sheet.marks;
  Box box;
  for (const std::size_t i : family) box.add(marks.box_of(i));
  const Place way = unit(marks[family[0]].chord());
  const double reach = tolerance::widest_pitch * sheet.gauge.millimetre / 2;
  std::vector<std::size_t> dashed;
  marks.search(box, [&](std::size_t i) {
    const Mark& mark = marks[i];
    if ((mark.role != Role::hidden && mark.role != Role::centre_line) || !is_slanting(mark)) return;
    const Place own = unit(mark.chord());
    if (std::min(std::abs(wedge(own, way)), std::abs(dot(own, way))) <= tolerance::drawn_tangent &&
        marks.has_any(mark.path.at(0.5), reach,
                      [&](std::size_t k) { return marks[k].role == Role::hatching; }))
      dashed.push_back(i);
  });
  if (4 * dashed.size() < family.size()) return;
  for (const std::size_t i : dashed) marks[i].role = Role::annotation;
}

// Some programs fill the cut faces with a colour. Others colour all faces, also in the view that
// has the cutting line.
void take_filled_cuts(Sheet& sheet) {
  const double reach = sheet.gauge.reach + tolerance::same_line * sheet.gauge.millimetre;
  const auto is_on_line = [&](const Place& place) {
    return sheet.marks.has_any(place, reach,
                               [&](std::size_t i) { return sheet.marks[i].role == Role::visible; });
  };
  std::vector<Places> cuts;
  for (const Fill& fill : sheet.page.fills) {
    const std::vector<Places>& rings = fill.area.rings();
    if (sheet.cutting_lines.empty() ||
        diagonal(fill.area.box()) < tolerance::least_view * sheet.gauge.millimetre ||
        rings[0].size() < 4 || !std::all_of(rings[0].begin(), rings[0].end(), is_on_line))
      continue;
    const auto is_crossed = [&](const Cutting_line& cut) {
      return !fill.area.inside_of({cut.ends[0], cut.ends[1]}).empty();
    };
    if (std::any_of(sheet.cutting_lines.begin(), sheet.cutting_lines.end(), is_crossed)) return;
    cuts.insert(cuts.end(), rings.begin(), rings.end());
  }
  sheet.page.hatched.insert(sheet.page.hatched.end(), cuts.begin(), cuts.end());
}

}  // namespace

void take_hatching(Sheet& sheet) {
  take_filled_cuts(sheet);
  const std::vector<bool> is_for_hatching = pens_for_hatching(sheet);
  Marks& marks = sheet.marks;
  const Gauge& gauge = sheet.gauge;
  std::vector<std::size_t> slanting;
  std::vector<Box> boxes;
  Places ways;
  for (std::size_t i = 0; i < marks.size(); ++i) {
    if (marks[i].role != Role::visible || !is_slanting(marks[i]) ||
        !(is_for_hatching[marks[i].style] || ends_on_outline(i, gauge, marks)))
      continue;
    slanting.push_back(i);
    boxes.push_back(marks.box_of(i));
    ways.push_back(unit(marks[i].chord()));
  }
  const Box_tree tree(boxes);
  Disjoint_sets<std::size_t> families(slanting.size());
  for (std::size_t i = 0; i < slanting.size(); ++i) {
    const Mark& own = marks[slanting[i]];
    tree.search(boxes[i].widened(tolerance::widest_pitch * gauge.millimetre), [&](std::size_t k) {
      const double sine = std::abs(wedge(ways[i], ways[k]));
      if (k > i && sine <= tolerance::drawn_tangent && marks[slanting[k]].style == own.style &&
          sine <=
              margin::like_angles + gauge.reach / std::min(diagonal(boxes[i]), diagonal(boxes[k])))
        families.unite(i, k);
    });
  }
  std::map<std::size_t, std::vector<std::size_t>> members;
  for (std::size_t i = 0; i < slanting.size(); ++i)
    members[families.find(i)].push_back(slanting[i]);
  std::vector<bool> has_hatched(is_for_hatching.size());
  for (const auto& entry : members) {
    if (!is_hatching(entry.second, gauge, marks)) continue;
    for (const std::size_t i : entry.second) marks[i].role = Role::hatching;
    has_hatched[marks[entry.second[0]].style] = true;
    take_dashes_among(entry.second, sheet);
    sheet.has_annotation = true;
  }
  for (const std::size_t i : slanting) {
    if (is_for_hatching[marks[i].style] && has_hatched[marks[i].style])
      marks[i].role = Role::hatching;
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
