// SPDX-License-Identifier: GPL-3.0-or-later
#include "verify/Subject.h"

#include "drawing/notes/threads.h"

#include "support/Lists.h"
#include "verify/tolerances.h"

namespace CGAL::Solid_reconstruction::internal::verify {
namespace {

// The least diameter of its core, and its outer one.
using Thread_sizes = std::array<double, 2>;

Thread_sizes sizes_of(const drawing::Thread& thread, double millimetre) {
  return {(thread.millimetres -
           tolerance::deepest_thread * std::clamp(drawing::coarse_pitch(thread.millimetres),
                                                  thread.pitch, 2 * thread.pitch)) *
              millimetre,
          thread.millimetres * millimetre};
}

bool is_between(double diameter, const Thread_sizes& sizes) {
  const double room = (sizes[1] - sizes[0]) / 8;
  return diameter >= sizes[0] - room && diameter <= sizes[1] + room;
}

// Those that are named, and those drawn as a thin arc beside a circle.
std::vector<Thread_sizes> threads_of(const drawing::Drawing& drawing) {
  const double millimetre = millimetre_of(drawing);
  std::vector<Thread_sizes> all;
  for (const drawing::Sheet& sheet : drawing.sheets) {
    const auto add = [&](const drawing::Note& note) {
      if (note.thread) all.push_back(sizes_of(*note.thread, millimetre));
    };
    for (const drawing::Dimension& own : sheet.dimensions)
      add(own.note.state == drawing::Note::State::unread ? drawing.note_in(own.text) : own.note);
    for (const drawing::Callout& own : sheet.callouts) add(own.note);
    for (const drawing::Drawn_view& view : sheet.views) {
      for (const std::size_t i : view.marks) {
        const Path& arc = sheet.marks[i].path;
        if (!sheet.marks[i].is_arc() || arc.sweep() < full_turn * 5 / 8 ||
            arc.sweep() > full_turn * 15 / 16)
          continue;
        sheet.marks.search(sheet.marks.box_of(i), [&](std::size_t k) {
          const Path& circle = sheet.marks[k].path;
          if (!circle.is_whole_conic() ||
              length(circle.ellipse().centre - arc.ellipse().centre) > 2 * sheet.gauge.reach)
            return;
          const auto [core, outer] = std::minmax({2 * arc.ellipse().radius() / view.scale,
                                                  2 * circle.ellipse().radius() / view.scale});
          if (sheet.marks[i].role != drawing::Role::hidden && core > tolerance::thread_core * outer)
            all.push_back({core, outer});
        });
      }
    }
  }
  sort_unique(all);
  return all;
}

}  // namespace

Subject::Subject(const drawing::Drawing& drawing, const Solid& given)
    : solid(given), body(given), holes(holes_of(body)), thread_depths(body.faces().size(), 0.0) {
  const std::vector<Thread_sizes> threads = threads_of(drawing);
  for (const Face face : body.faces().ids()) {
    const Surface& surface = *body.faces()[face].surface;
    if (surface.kind != Surface::Kind::cylinder) continue;
    double depth = 0;
    for (const Thread_sizes& own : threads) {
      if (is_between(2 * surface.radius, own))
        depth = std::max({depth, own[1] / 2 - surface.radius, surface.radius - own[0] / 2});
    }
    thread_depths[face] = depth;
    // So may its drill point and its chamfers.
    for (const Face other : body.faces()[face].neighbours) {
      if (body.faces()[other].surface->kind == Surface::Kind::cone)
        thread_depths[other] = std::max(thread_depths[other], depth);
    }
  }
}

Account account_of(const Subject& subject, const Place& size,
                   const std::vector<std::string>& threads) {
  Account account;
  account.size = size.at;
  account.volume = subject.body.volume();
  account.bodies = subject.body.number_of_bodies();
  for (std::size_t i = 0; i < subject.holes.size() && subject.holes[i].is_whole; ++i) {
    const Hole& hole = subject.holes[i];
    const Step& last = hole.steps.back();
    const std::optional<double> depth =
        hole.is_through ? std::nullopt : std::optional(last.heights[last.is_cylinder() ? 1 : 0]);
    account.holes.push_back({name_of_hole(i), hole.origin.at, hole.axis.at,
                             2 * hole.narrowest().radius(), depth,
                             i < threads.size() ? threads[i] : ""});
  }
  return account;
}

std::string name_of_hole(std::size_t index) { return "hole" + std::to_string(index + 1); }

bool may_be_thread(double diameter, const drawing::Thread& thread, double millimetre) {
  return is_between(diameter, sizes_of(thread, millimetre));
}

double millimetre_of(const drawing::Drawing& drawing) {
  return 1 / millimetres(drawing.unit.value_or(Unit::millimetre));
}

}  // namespace CGAL::Solid_reconstruction::internal::verify
