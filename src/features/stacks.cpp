// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/stacks.h"

#include "features/side_stacks.h"
#include "features/tolerances.h"
#include "fitting/Place_index.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

// The arcs of one circle in one view.
struct Arcs {
  Projection* projection;
  std::vector<Curve*> curves;
  double radius;
  double share = 0;  // Of a whole turn.
  bool is_solid = false;
};

class Stack_finder {
public:
  Stack_finder(const std::vector<Hole_note>& notes, double millimetre, Evidence& evidence)
      : notes_(notes), millimetre_(millimetre), all_(evidence) {}

  void run() {
    for (const Axis axis : axes) add_stacks_along(axis);
    // A note without a count speaks for the like holes that are left.
    std::vector<const Hole_note*> placed;
    std::vector<std::size_t> own_stacks;
    for (const Hole_note& own : notes_) {
      if (const std::optional<std::size_t> stack = stack_at(own)) {
        placed.push_back(&own);
        own_stacks.push_back(*stack);
        give(own, *stack);
      }
    }
    for (const bool has_count : {true, false}) {
      for (std::size_t i = 0; i < placed.size(); ++i) {
        if (placed[i]->note.count.has_value() == has_count) share(*placed[i], own_stacks[i]);
      }
    }
    for (const Hole_note& own : notes_) {
      if (!own.projection) give_by_size(own);
    }
    add_stacks_from_sides(all_);
  }

private:
  void add_stacks_along(Axis axis) {
    std::vector<std::pair<Projection*, Curve*>> arcs;
    Places centres;
    for (Projection& projection : all_.projections) {
      for (Curve& curve : projection.curves) {
        if (projection.axis != axis || !curve.side.carrier.is_circle() ||
            length_of(curve.side.places) < tolerance::least_sweep / 2 * curve.side.carrier.radius)
          continue;
        arcs.emplace_back(&projection, &curve);
      }
    }
    std::stable_sort(arcs.begin(), arcs.end(), [](const auto& a, const auto& b) {
      return a.second->side.carrier.is_fixed > b.second->side.carrier.is_fixed;
    });
    centres.reserve(arcs.size());
    for (const auto& own : arcs) centres.push_back(own.second->side.carrier.origin);
    const Place_index index(centres);
    std::vector<bool> is_taken(arcs.size());
    for (std::size_t first = 0; first < arcs.size(); ++first) {
      std::vector<Arcs> circles;
      index.search(
          centres[first], is_taken[first] ? -1 : 2 * all_.snap, [&](std::size_t i, double) {
            const auto [projection, curve] = arcs[i];
            const double radius = curve->side.carrier.radius;
            if (is_taken[i]) return;
            is_taken[i] = true;
            const auto same = std::find_if(
                circles.begin(), circles.end(), [&, projection = projection](const Arcs& own) {
                  return own.projection == projection &&
                         std::abs(own.radius - radius) <= all_.snap * 0.6;
                });
            Arcs& own =
                same == circles.end() ? circles.emplace_back(Arcs{projection, {}, radius}) : *same;
            own.curves.push_back(curve);
            own.share += length_of(curve->side.places) / radius / full_turn;
            own.is_solid = own.is_solid || curve->role == Role::visible;
          });
      add_stack({axis, centres[first], {}}, std::move(circles));
    }
  }

  // The circle at the outer diameter of a hole, or at the core of a bolt, is thin or dashed.
  bool is_thread(const Arcs& own, const std::vector<Arcs>& circles) const {
    const bool is_thin = std::all_of(own.curves.begin(), own.curves.end(),
                                     [](const Curve* curve) { return curve->role == Role::thin; });
    return !own.is_solid && own.share > 0.5 &&
           std::any_of(circles.begin(), circles.end(), [&](const Arcs& other) {
             const auto [core, outer] = std::minmax({2 * own.radius, 2 * other.radius});
             const auto is_named = [&, core = core, outer = outer](const Hole_note& note) {
               const std::optional<drawing::Thread>& thread = note.note.thread;
               return thread && std::abs(outer - thread->millimetres * millimetre_) <= all_.snap &&
                      outer - core <=
                          tolerance::core_of_thread * thread->pitch * millimetre_ + all_.snap;
             };
             return &other != &own && other.projection == own.projection &&
                    (other.is_solid || other.radius < own.radius) &&
                    (std::any_of(notes_.begin(), notes_.end(), is_named) ||
                     (is_thin && own.share < 0.95 && core > 0.7 * outer));
           });
  }

  // Its flanks in the other views, and the line at which it ends.
  void take_out_thread(const Stack& stack, double radius) {
    for (Projection& projection : all_.projections) {
      for (Curve& curve : projection.curves) {
        const auto is_on_thread = [&](const Place& place) {
          return std::abs(length(place - stack.centre) - radius) <= all_.snap;
        };
        if (projection.axis == stack.axis && curve.role == Role::hidden &&
            std::all_of(curve.side.places.begin(), curve.side.places.end(), is_on_thread))
          curve.role = Role::annotation;
      }
      if (projection.axis == stack.axis) continue;
      const Axis shared = third_axis(stack.axis, projection.axis),
                 across = plane_axis(projection.axis, shared);
      const auto is_at_flank = [&](const Place& place) {
        return std::abs(std::abs(place[across] - stack.centre[plane_axis(stack.axis, shared)]) -
                        radius) <= all_.snap;
      };
      for (Curve& curve : projection.curves) {
        const std::optional<Axis> level = curve.side.carrier.level_axis();
        const bool is_inside = curve.role != Role::visible || (projection.cut && level != across);
        if (level && is_inside && curve.is_edge() && is_at_flank(curve.side.from()) &&
            is_at_flank(curve.side.to()))
          curve.role = Role::annotation;
      }
    }
  }

  void add_stack(Stack stack, std::vector<Arcs> circles) {
    std::sort(circles.begin(), circles.end(),
              [](const Arcs& a, const Arcs& b) { return a.radius < b.radius; });
    std::vector<const Arcs*> threads;
    for (const Arcs& own : circles) {
      if (is_thread(own, circles)) {
        threads.push_back(&own);
        continue;
      }
      const bool is_cut_off = own.share > 0.3 && !stack.circles.empty() &&
                              stack.circles[0].is_whole && own.radius < 3 * stack.circles[0].radius;
      if (own.share < 0.2 ||
          (own.share < 0.55 && own.radius < length(all_.size) / 10 && !is_cut_off) ||
          (!own.is_solid && own.curves[0]->role == Role::thin))
        continue;
      if (stack.circles.empty() || own.radius > stack.circles.back().radius + all_.snap * 0.6)
        stack.circles.push_back({own.radius});
      Circle& circle = stack.circles.back();
      circle.has_gap = own.share < 0.9 && (circle.has_gap || !circle.is_whole);
      circle.is_whole = circle.is_whole || own.share > 0.55;
      circle.is_cut_off = is_cut_off;
      if (own.is_solid && !own.projection->cut)
        circle.is_visible[own.projection->sense > 0 ? 1 : 0] = true;
    }
    for (const Arcs* own : threads) {
      for (Curve* curve : own->curves) curve->role = Role::annotation;
      take_out_thread(stack, own->radius);
    }
    if (!stack.circles.empty()) all_.stacks.push_back(std::move(stack));
  }

  std::optional<std::size_t> stack_at(const Hole_note& own) const {
    for (std::size_t i = 0; own.projection && i < all_.stacks.size(); ++i) {
      if (all_.stacks[i].axis == all_.projections[*own.projection].axis &&
          length(all_.stacks[i].centre - own.centre) <= 3 * all_.snap)
        return i;
    }
    return std::nullopt;
  }

  void give(const Hole_note& own, std::size_t index, std::optional<double> sense = {}) {
    Stack& stack = all_.stacks[index];
    stack.notes.emplace_back(own.note, sense ? *sense : all_.projections[*own.projection].sense);
    stack.goes_through_all = stack.goes_through_all || drawing::says_through_all(own.text);
    if (own.note.thread &&
        stack.circles[0].radius * 2 < own.note.thread->millimetres * millimetre_ - all_.snap)
      take_out_thread(stack, own.note.thread->millimetres * millimetre_ / 2);
  }

  // Those that a side of a stack shows.
  static std::vector<double> radii_from(const Stack& stack, double sense) {
    std::vector<double> radii;
    for (const Circle& circle : stack.circles) {
      if (circle.is_visible[sense > 0 ? 1 : 0] && circle.is_whole) radii.push_back(circle.radius);
    }
    return radii;
  }

  // With the like holes that have no note, the nearest first. If the count asks for more than are
  // drawn, they are on its bolt circle or at the centre marks.
  void share(const Hole_note& own, std::size_t first) {
    const Stack source = all_.stacks[first];
    const double sense = all_.projections[*own.projection].sense;
    const std::vector<double> radii = radii_from(source, sense);
    std::vector<std::tuple<int, double, std::size_t, double>> like;
    std::size_t drawn = 0;
    for (std::size_t i = 0; i < all_.stacks.size() && !radii.empty(); ++i) {
      const Stack& other = all_.stacks[i];
      drawn += std::any_of(other.circles.begin(), other.circles.end(),
                           [&](const Circle& circle) {
                             return std::abs(circle.radius - radii[0]) <= all_.snap;
                           })
                   ? 1
                   : 0;
      for (const double side : {sense, -sense}) {
        const std::vector<double> shown = radii_from(other, side);
        const auto is_own_side = [&](const auto& note) { return note.second == side; };
        if (std::none_of(other.notes.begin(), other.notes.end(), is_own_side) &&
            std::equal(radii.begin(), radii.end(), shown.begin(), shown.end(),
                       [&](double a, double b) { return std::abs(a - b) <= all_.snap / 2; }))
          like.emplace_back(other.axis != source.axis ? 2
                            : side != sense           ? 1
                                                      : 0,
                            length(other.centre - source.centre), i, side);
      }
    }
    std::sort(like.begin(), like.end());
    const bool is_shared = std::count_if(notes_.begin(), notes_.end(), [&](const Hole_note& other) {
                             return other.projection == own.projection && other.note.count &&
                                    stack_at(other) &&
                                    radii_from(all_.stacks[*stack_at(other)], sense) == radii;
                           }) > 1;
    std::vector<std::pair<std::size_t, double>> given{{first, sense}};
    for (const auto& [rank, gap, index, side] : like) {
      if (((rank > 0 || is_shared) && given.size() >= own.note.count.value_or(0)) ||
          (rank > 0 && !all_.stacks[index].notes.empty()))
        continue;
      give(own, index, side);
      given.emplace_back(index, side);
    }
    const std::size_t stacks = all_.stacks.size();
    if (drawn > 0 && drawn < own.note.count.value_or(0)) add_pattern(own, source, drawn);
    // The other half are then in the opposite face.
    for (const auto& [index, side] : given) {
      if (all_.stacks.size() == stacks && 2 * given.size() == own.note.count)
        give(own, index, -side);
    }
  }

  void add_pattern(const Hole_note& own, const Stack& source, std::size_t drawn) {
    const std::size_t count = *own.note.count;
    const auto is_free = [&](const Place& place) {
      return std::none_of(all_.stacks.begin(), all_.stacks.end(), [&](const Stack& other) {
        return other.axis == source.axis && length(other.centre - place) <= 3 * all_.snap;
      });
    };
    Places centres;
    const std::vector<Curve>& curves = all_.projections[*own.projection].curves;
    for (const Curve& upright : curves) {
      for (const Curve& level : curves) {
        const Place mark = xy(upright.side.from().at[0], level.side.from().at[1]);
        if (!upright.is_edge() && !level.is_edge() &&
            upright.side.carrier.level_axis() == Axis::x &&
            level.side.carrier.level_axis() == Axis::y &&
            length(upright.side.middle() - level.side.middle()) <= all_.millimetre && is_free(mark))
          centres.push_back(mark);
      }
    }
    for (const Stack& hub : all_.stacks) {
      const Place spoke = source.centre - hub.centre;
      if (!own.note.bolt_circle || hub.axis != source.axis ||
          std::abs(2 * length(spoke) - own.note.bolt_circle->value) > 2 * all_.snap)
        continue;
      centres.clear();
      for (std::size_t i = 1; i < count; ++i) {
        const Place place =
            Ellipse{hub.centre, spoke, left_of(spoke)}.at(full_turn * ratio(i, count));
        if (is_free(place)) centres.push_back(place);
      }
    }
    for (std::size_t i = 0; centres.size() + drawn == count && i < centres.size(); ++i) {
      all_.stacks.emplace_back(source).centre = centres[i];
      for (const Circle& circle : source.circles)
        all_.projections[*own.projection].curves.push_back(
            {circle_ring(centres[i], circle.radius, all_.chord())[0], Role::visible});
    }
  }

  // A thread that is dimensioned from the side.
  void give_by_size(const Hole_note& own) {
    const std::optional<drawing::Thread>& thread = own.note.thread;
    for (const Stack& stack : all_.stacks) {
      const double spare =
          thread ? thread->millimetres - 2 * stack.circles[0].radius / millimetre_ : 0;
      if (spare > 0 && spare > thread->pitch / 2 &&
          spare < tolerance::core_of_thread * thread->pitch)
        take_out_thread(stack, thread->millimetres * millimetre_ / 2);
    }
  }

  const std::vector<Hole_note>& notes_;
  double millimetre_;
  Evidence& all_;
};

}  // namespace

void add_stacks(const std::vector<Hole_note>& notes, double millimetre, Evidence& evidence) {
  Stack_finder(notes, millimetre, evidence).run();
}

}  // namespace CGAL::Solid_reconstruction::internal::features
