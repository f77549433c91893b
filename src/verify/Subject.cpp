// SPDX-License-Identifier: GPL-3.0-or-later
#include "verify/Subject.h"

#include "support/Lists.h"
#include "verify/tolerances.h"

namespace CGAL::Solid_reconstruction::internal::verify {
namespace {

double least_core(double outer, double millimetre) {
  return std::max(tolerance::thread_core * outer, outer - 2 * tolerance::deepest_thread * millimetre);
}

// Their outer diameters: those that are named, and those drawn as a thin arc beside a circle.
std::vector<double> threads_of(const drawing::Drawing& drawing) {
  const double millimetre = millimetre_of(drawing);
  std::vector<double> all;
  for (const drawing::Sheet& sheet : drawing.sheets) {
    const auto add = [&](const drawing::Note& note) {
      if (note.thread) all.push_back(note.thread->millimetres * millimetre);
    };
    for (const drawing::Dimension& own : sheet.dimensions) add(own.note.state == drawing::Note::State::unread ? drawing.note_in(own.text) : own.note);
    for (const drawing::Callout& own : sheet.callouts) add(own.note);
    for (const drawing::Drawn_view& view : sheet.views) {
      for (const std::size_t i : view.marks) {
        const Path& arc = sheet.marks[i].path;
        if (!sheet.marks[i].is_arc() || arc.sweep() < full_turn * 5 / 8 || arc.sweep() > full_turn * 15 / 16) continue;
        sheet.marks.search(sheet.marks.box_of(i), [&](std::size_t k) {
          const Path& circle = sheet.marks[k].path;
          if (!circle.is_whole_conic() || length(circle.ellipse().centre - arc.ellipse().centre) > 2 * sheet.gauge.reach) return;
          const auto [core, outer] = std::minmax({2 * arc.ellipse().radius() / view.scale, 2 * circle.ellipse().radius() / view.scale});
          if (sheet.marks[i].role != drawing::Role::hidden && core > least_core(outer, millimetre)) all.push_back(outer);
        });
      }
    }
  }
  sort_unique(all);
  return all;
}

}  // namespace

Subject::Subject(const drawing::Drawing& drawing, const Solid& solid)
    : body(solid), holes(holes_of(body)), thread_depths(body.faces().size(), 0.0) {
  const double millimetre = millimetre_of(drawing);
  const std::vector<double> threads = threads_of(drawing);
  for (const Face face : body.faces().ids()) {
    const Surface& surface = *body.faces()[face].surface;
    if (surface.kind != Surface::Kind::cylinder) continue;
    double depth = 0;
    for (const double outer : threads) {
      if (may_be_thread(2 * surface.radius, outer, millimetre))
        depth = std::max({depth, outer / 2 - surface.radius, surface.radius - (outer + 3 * least_core(outer, millimetre)) / 8});
    }
    thread_depths[face] = depth;
    // So may its drill point and its chamfers.
    for (const Face other : body.faces()[face].neighbours) {
      if (body.faces()[other].surface->kind == Surface::Kind::cone) thread_depths[other] = std::max(thread_depths[other], depth);
    }
  }
}

bool may_be_thread(double diameter, double outer, double millimetre) {
  return diameter >= least_core(outer, millimetre) && diameter <= outer * (1 + drawing::tolerance::rounded_value / 2);
}

double millimetre_of(const drawing::Drawing& drawing) { return 1 / millimetres(drawing.unit.value_or(Unit::millimetre)); }

}  // namespace CGAL::Solid_reconstruction::internal::verify
