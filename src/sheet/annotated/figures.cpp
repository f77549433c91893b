// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/annotated/figures.h"

#include "sheet/annotated/words.h"
#include "support/Disjoint_sets.h"
#include "support/Lists.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal::annotated {
namespace {

bool holds(const Box& outer, const Box& inner, double reach) {
  return outer.widened(reach).contains(inner.low) && outer.widened(reach).contains(inner.high);
}

std::vector<Figure> connected_figures(const Gauge& gauge, const Marks& marks) {
  Disjoint_sets<std::size_t> sets(marks.size());
  for (std::size_t i = 0; i < marks.size(); ++i) {
    if (marks[i].role != Role::visible) continue;
    for (const Place& end : marks[i].ends()) {
      marks.search(end, 2 * gauge.reach(), [&](std::size_t k) {
        if (marks[k].role == Role::visible) sets.unite(i, k);
      });
    }
  }
  std::map<std::size_t, Figure> by_first;
  for (std::size_t i = 0; i < marks.size(); ++i) {
    if (marks[i].role != Role::visible) continue;
    by_first[sets.find(i)].box.add(marks.box_of(i));
    by_first[sets.find(i)].marks.push_back(i);
  }
  std::vector<Figure> figures;
  figures.reserve(by_first.size());
  for (auto& entry : by_first) figures.push_back(std::move(entry.second));
  std::stable_sort(figures.begin(), figures.end(),
                   [](const Figure& a, const Figure& b) { return a.area() > b.area(); });
  return figures;
}

// A title block, a list of parts, or a frame of tolerances.
bool is_table(const Figure& figure, const Page& page, const Gauge& gauge, const Marks& marks) {
  const auto words = std::count_if(page.labels.begin(), page.labels.end(), [&](const Label& label) {
    return figure.box.contains(label.middle()) && !number_in(label.text);
  });
  return words >= (figure.extent()[Axis::y] < 2 * margin::least_view * gauge.millimetre ? 1 : 4) &&
         std::all_of(figure.marks.begin(), figure.marks.end(),
                     [&](std::size_t i) { return marks[i].level_axis(gauge.reach()); });
}

}  // namespace

std::vector<Figure> find_figures(const Page& page, const Gauge& gauge, Marks& marks) {
  constexpr std::size_t most_figures = 60;  // Lettering can make thousands of small ones.
  std::vector<Figure> figures;
  for (Figure& own : connected_figures(gauge, marks)) {
    const auto outer = std::find_if(figures.begin(), figures.end(), [&](const Figure& other) {
      return holds(other.box, own.box, gauge.reach());
    });
    if (outer != figures.end()) {
      outer->marks.insert(outer->marks.end(), own.marks.begin(), own.marks.end());
    } else if (figures.size() < most_figures &&
               diagonal(own.box) >= margin::least_view * gauge.millimetre &&
               std::min(own.extent()[Axis::x], own.extent()[Axis::y]) > 2 * gauge.reach() &&
               !is_table(own, page, gauge, marks)) {
      figures.push_back(std::move(own));
    } else {
      for (const std::size_t i : own.marks) marks[i].role = Role::annotation;
    }
  }
  for (std::size_t i = 0; i < marks.size(); ++i) {
    Role& role = marks[i].role;
    if (role != Role::hidden && role != Role::thin && role != Role::hatching) continue;
    const auto figure = std::find_if(figures.rbegin(), figures.rend(), [&](const Figure& own) {
      return holds(own.box, marks.box_of(i), 2 * gauge.reach());
    });
    if (figure == figures.rend()) {
      role = role == Role::hidden ? Role::centre_line : Role::annotation;
      continue;
    }
    figure->marks.push_back(i);
    figure->is_hatched = figure->is_hatched || role == Role::hatching;
  }
  for (Figure& figure : figures) {
    for (const Places& polygon : page.hatched) {
      const Box box = box_of(polygon);
      if (holds(figure.box, box, 20 * gauge.reach()) && 14 * diagonal(box) > diagonal(figure.box))
        figure.is_hatched = true;
    }
  }
  return figures;
}

std::optional<Projection_angle> stated_angle(const Page& page, const Marks& marks,
                                             const Gauge& gauge) {
  for (const Mark& outer : marks) {
    const double radius = outer.path.ellipse().radius();
    if (!outer.is_arc() || !outer.path.is_whole_conic() ||
        radius > margin::least_view * gauge.millimetre)
      continue;
    const Place centre = outer.path.ellipse().centre;
    const double reach = radius / 16 + gauge.reach();
    std::optional<Projection_angle> angle;
    // A flank of the cone, from the height of the outer circle to that of the inner one.
    marks.search(Box{centre, centre}.widened(6 * radius), [&](std::size_t i) {
      Place wide = marks[i].path.at(0) - centre;
      Place narrow = marks[i].path.at(1) - centre;
      if (wide[Axis::y] < narrow[Axis::y]) std::swap(wide, narrow);
      const auto is_inner_circle = [&](std::size_t k) {
        return marks[k].path.is_whole_conic() &&
               length(marks[k].path.ellipse().centre - centre) <= reach;
      };
      if (marks[i].path.is_line() && std::abs(wide[Axis::y] - radius) <= reach &&
          std::abs(narrow[Axis::y] - radius / 2) <= radius / 5 &&
          std::abs(std::abs(marks[i].chord()[Axis::x]) - 2 * radius) <= radius / 2 &&
          wide[Axis::x] * narrow[Axis::x] > radius * radius &&
          marks.has_any(centre + Place{{0, narrow[Axis::y], 0}}, reach, is_inner_circle))
        angle = std::abs(wide[Axis::x]) < std::abs(narrow[Axis::x]) ? Projection_angle::first
                                                                    : Projection_angle::third;
    });
    if (angle) return angle;
  }
  for (const Label& label : page.labels) {
    if (const std::optional<Projection_angle> angle = angle_in(label.text)) return angle;
  }
  return std::nullopt;
}

}  // namespace CGAL::Solid_reconstruction::internal::annotated
