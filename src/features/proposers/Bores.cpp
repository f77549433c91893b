// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/proposers/Bores.h"

#include "features/tolerances.h"

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

using Noted_kind = drawing::Bore::Kind;

}  // namespace

Bores::Bores(Carving& carving) : carving_(carving), evidence_(carving.evidence()) {
  for (const Stack& stack : evidence_.stacks) add_bores(stack);
}

// A note may also name steps that no view shows.
void Bores::add_bores(const Stack& stack) {
  std::vector<Circle> circles;
  std::copy_if(stack.circles.begin(), stack.circles.end(), std::back_inserter(circles),
               [](const Circle& own) { return own.is_whole || own.is_cut_off; });
  for (const auto& [note, sense] : stack.notes) {
    for (const drawing::Bore& bore : note.bores) {
      const auto is_it = [&](const Circle& own) {
        return std::abs(own.radius - bore.diameter->value / 2) <= evidence_.snap;
      };
      if (bore.diameter && (bore.kind != Noted_kind::plain || !note.thread) &&
          std::none_of(circles.begin(), circles.end(), is_it))
        circles.push_back({bore.diameter->value / 2});
    }
  }
  std::sort(circles.begin(), circles.end(),
            [](const Circle& a, const Circle& b) { return a.radius < b.radius; });
  const std::size_t first = bores_.size();
  for (std::size_t i = 0; i < circles.size(); ++i) {
    const bool is_from_above = circles[i].is_visible[1] || !circles[i].is_visible[0];
    const bool is_at_flank =
        std::any_of(stack.circles.begin(), stack.circles.end(), [&](const Circle& own) {
          const double width = own.radius - circles[i].radius;
          return width >= 0 &&
                 width <
                     std::min(tolerance::unnamed_edge * length(evidence_.size), own.radius / 8) &&
                 has_flanks(evidence_, stack.axis, Carrier::circle(stack.centre, own.radius));
        });
    for (const double sense : {1, -1})
      bores_.push_back({&stack, circles[i], i == 0 ? 0 : circles[i - 1].radius,
                        is_from_above ? sense : -sense, carving_.add_slot(), is_at_flank});
  }
  for (std::size_t i = 0; first < bores_.size() && i < stack.notes.size(); ++i)
    add_note(stack.notes[i].first, stack.notes[i].second, first);
}

void Bores::add_note(const drawing::Note& note, double sense, std::size_t first) {
  using Kind = Ending::Kind;
  const auto give = [&](std::optional<double> radius, drawing::Face face, const auto& endings_of) {
    for (auto own = bores_.begin() + static_cast<std::ptrdiff_t>(first); own != bores_.end();
         ++own) {
      const bool is_on_side =
          face == drawing::Face::both || (own->sense == sense) == (face == drawing::Face::near);
      if (!is_on_side || std::abs(own->circle.radius -
                                  radius.value_or(bores_[first].circle.radius)) > evidence_.snap)
        continue;
      for (const Ending& ending : endings_of(*own)) own->noted.push_back(ending);
    }
  };
  const auto through = [&](double own) {
    const double prefer_void =
        bores_[first].stack->goes_through_all ? cost::preference : -cost::preference;
    return std::vector<Ending>{{Kind::through, 0, own}, {Kind::into_void, 0, own + prefer_void}};
  };
  const auto blind = [&](double depth, double own, bool is_drilled) {
    return std::vector<Ending>{
        {is_drilled ? Kind::pointed : Kind::flat, depth, own},
        {is_drilled ? Kind::flat : Kind::pointed, depth, own + cost::preference}};
  };
  bool has_drill = false;
  for (const drawing::Bore& bore : note.bores) {
    const bool is_plain = bore.kind == Noted_kind::plain;
    const bool is_core =
        note.thread && is_plain &&
        (!bore.diameter || bore.diameter->value < 2 * bores_[first].circle.radius + evidence_.snap);
    const std::optional<double> radius = is_core         ? std::nullopt
                                         : bore.diameter ? std::optional(bore.diameter->value / 2)
                                         : is_plain      ? std::nullopt
                                                    : std::optional(bores_.back().circle.radius);
    has_drill = has_drill || (is_core && (bore.depth || bore.is_through));
    give(radius, bore.face == drawing::Face::near ? note.face : bore.face,
         [&](const Bore& own) -> std::vector<Ending> {
           if (bore.kind == Noted_kind::countersink)
             return {{Kind::countersunk,
                      depth_of_cone(own.circle.radius - own.inner,
                                    bore.degrees.value_or(tolerance::countersink)),
                      cost::noted}};
           if (bore.depth) return blind(bore.depth->value, cost::noted, is_core);
           return bore.is_through ? through(cost::noted) : std::vector<Ending>();
         });
  }
  if (!note.thread || has_drill) return;
  give(std::nullopt, note.face, [&](const Bore&) {
    return note.thread->is_through ? through(cost::noted)
           : note.thread->depth    ? blind(note.thread->depth->value, -cost::preference, true)
                                   : std::vector<Ending>();
  });
}

bool Bores::is_plain(const Bore& bore) const {
  const std::array is_visible = bore.circle.is_visible;
  return bore.inner == 0 && bore.stack->notes.empty() && !bore.circle.has_gap &&
         is_visible[bore.sense > 0 ? 1 : 0] && (bore.sense > 0 || !is_visible[1]) &&
         bore.circle.radius < tolerance::widest_cell * length(evidence_.size);
}

// The outline has chamfers of this size at both ends, and the bore has one at the end that is seen.
bool Bores::mirrors_chamfer(const Bore& bore) const {
  const Axis axis = bore.stack->axis;
  const auto has_chamfer_at = [&](double end) {
    return std::any_of(
        evidence_.projections.begin(), evidence_.projections.end(), [&](const Projection& view) {
          const Axis own = plane_axis(view.axis, axis);
          return view.axis != axis &&
                 std::any_of(view.curves.begin(), view.curves.end(), [&](const Curve& curve) {
                   const Box box = box_of(curve.side.places);
                   return curve.role == Role::visible && curve.side.carrier.is_line() &&
                          length(extent_of(box) - xy(1, 1) * (bore.circle.radius - bore.inner)) <=
                              evidence_.snap &&
                          std::min(std::abs(box.low[own] - end), std::abs(box.high[own] - end)) <=
                              evidence_.snap;
                 });
        });
  };
  return bore.inner > 0 && !bore.circle.is_visible[bore.sense > 0 ? 1 : 0] &&
         std::any_of(bores_.begin(), bores_.end(),
                     [&](const Bore& twin) {
                       return twin.stack == bore.stack && twin.inner == bore.inner &&
                              twin.sense != bore.sense && twin.is_countersunk && twin.noted.empty();
                     }) &&
         carving_.cast(axis, bore.stack->centre, Stage::finish).empty() && has_chamfer_at(0) &&
         has_chamfer_at(evidence_.size[axis]);
}

// The height of the body where it begins.
std::optional<double> Bores::face_of(const Bore& bore) const {
  const Stack& stack = *bore.stack;
  std::vector<double> heights;
  const Ellipse circle{stack.centre, xy(bore.circle.radius - evidence_.snap, 0),
                       xy(0, bore.circle.radius - evidence_.snap)};
  for (std::size_t i = 0; i <= 4; ++i) {
    const Hits hits =
        carving_.cast(stack.axis,
                      i == 4 ? stack.centre + xy(0.3, 0.2) * evidence_.snap
                             : circle.at(full_turn * ratio(i, 4) + margin::generic_share / 16),
                      Stage::outline);
    if (!hits.empty())
      heights.push_back(bore.sense * (bore.sense > 0 ? hits.back() : hits[0]).height);
  }
  if (heights.empty()) return std::nullopt;
  std::sort(heights.begin(), heights.end());
  return evidence_.levels[stack.axis].snapped(bore.sense * heights[heights.size() / 2]);
}

std::vector<Bores::Ending> Bores::endings_for(const Bore& bore, double face) const {
  using Kind = Ending::Kind;
  const Stack& stack = *bore.stack;
  const double radius = bore.circle.radius, width = radius - bore.inner;
  const bool is_other_side = !bore.circle.is_visible[bore.sense > 0 ? 1 : 0] &&
                             bore.circle.is_visible[bore.sense > 0 ? 0 : 1];
  const double base = (is_other_side ? cost::unseen_feature : cost::feature) - 2 * cost::preference;
  const bool is_thin = width <= std::max(tolerance::thin_ring * bore.inner, 4 * evidence_.snap);
  std::vector<Ending> all = bore.noted;
  // Rays may miss a small circle, which is a hole all the same.
  const double plain = is_plain(bore) ? -cost::preference : base;
  all.insert(all.end(),
             {{Kind::through, 0, plain}, {Kind::into_void, 0, plain + cost::preference / 2}});
  if (bore.inner > 0) {
    all[all.size() - 2].cost = all.back().cost = base + 2 * cost::preference;
    all.push_back({Kind::countersunk, depth_of_cone(width, tolerance::countersink),
                   mirrors_chamfer(bore)
                       ? -cost::preference
                       : base + (is_thin ? 0 : cost::made_up_depth - cost::preference)});
  }
  Profile floor{circle_ring(stack.centre, radius, evidence_.chord())};
  if (bore.inner > 0) floor.push_back(circle_ring(stack.centre, bore.inner, evidence_.chord()));
  for (const double height : heights_for(evidence_, stack.axis, floor)) {
    const double depth = bore.sense * (face - height);
    if (depth <= evidence_.snap / 2) continue;
    all.insert(all.end(), {{Kind::flat, depth, base + cost::preference},
                           {Kind::pointed, depth, base + 2 * cost::preference}});
  }
  all.push_back(
      {Kind::flat,
       std::min(radius, std::abs(face - (bore.sense > 0 ? 0 : evidence_.size[stack.axis])) / 2),
       base + cost::made_up_depth});
  for (const Bore& other : bores_) {
    if (other.shown && other.stack != bore.stack && other.circle.radius == radius &&
        other.inner == bore.inner && !is_other_side &&
        std::none_of(all.begin(), all.end(), [&](const Ending& own) {
          return own.kind == other.shown->kind && own.depth == other.shown->depth &&
                 own.cost < base;
        }))
      all.push_back({other.shown->kind, other.shown->depth, plain - cost::preference});
  }
  return all;
}

Shared_feature Bores::feature_of(const Bore& bore, double face, const Ending& ending) const {
  using Kind = Ending::Kind;
  const Stack& stack = *bore.stack;
  const double radius = bore.circle.radius, top = evidence_.beyond(stack.axis, bore.sense);
  double floor = ending.kind == Kind::through ? evidence_.beyond(stack.axis, -bore.sense)
                                              : face - bore.sense * ending.depth;
  if (ending.kind == Kind::into_void) {
    const Hits hits =
        carving_.cast(stack.axis, stack.centre + xy(0.8, 0.6) * (bore.inner + evidence_.snap),
                      Stage::finish, bore.slot);
    if (hits.size() < 4) return nullptr;
    floor = bore.sense > 0 ? (hits.end()[-2].height + hits.end()[-3].height) / 2
                           : (hits[1].height + hits[2].height) / 2;
  }
  Places corners{xy(0, top), xy(radius, top),
                 xy(radius, ending.kind == Kind::countersunk ? face : floor)};
  if (ending.kind == Kind::countersunk) corners.push_back(xy(bore.inner, floor));
  corners.push_back(xy(0, floor - (ending.kind == Kind::pointed
                                       ? bore.sense * depth_of_cone(radius, tolerance::drill_point)
                                       : 0)));
  return std::make_shared<Feature>(Feature{
      Feature::Kind::bore, stack.axis, {polygon_ring(corners)}, ending.cost, {}, stack.centre});
}

bool Bores::improve(Bore& bore) {
  const Stack& stack = *bore.stack;
  const Box disc = Box{stack.centre, stack.centre}.widened(bore.circle.radius);
  if (!carving_[bore.slot] && bore.noted.empty() && !is_plain(bore) && !mirrors_chamfer(bore) &&
      carving_.hope_within({in_space(stack.axis, disc.low, 0),
                            in_space(stack.axis, disc.high, evidence_.size[stack.axis])}) <=
          cost::feature / 2)
    return false;
  const std::optional<double> face = face_of(bore);
  const std::vector<Ending> endings = face ? endings_for(bore, *face) : std::vector<Ending>();
  std::vector<Move> moves;
  moves.reserve(endings.size() + 1);
  for (const Ending& ending : endings) {
    const Shared_feature own = feature_of(bore, *face, ending);
    moves.push_back(own ? Move{{bore.slot, own}} : Move());
  }
  // It may have begun at a face, or ended in a void, that is gone.
  const auto is_present = [&](const Move& move) {
    return !move.empty() && std::abs(box_of(move[0].feature->profile).low.at[1] -
                                     box_of(carving_[bore.slot]->profile).low.at[1]) +
                                    std::abs(box_of(move[0].feature->profile).high.at[1] -
                                             box_of(carving_[bore.slot]->profile).high.at[1]) <=
                                evidence_.snap;
  };
  if (carving_[bore.slot] && std::none_of(moves.begin(), moves.end(), is_present))
    carving_.make({{bore.slot, nullptr}});
  // A countersink needs its hole.
  const auto leads_to_it = [&](const Bore& other) {
    return other.stack == &stack && other.inner == bore.circle.radius && other.is_countersunk;
  };
  const auto is_twin = [&](const Bore& other) {
    return other.stack == &stack && &other != &bore && other.circle.radius == bore.circle.radius &&
           carving_[other.slot];
  };
  if (moves.empty() || std::none_of(bores_.begin(), bores_.end(), leads_to_it) ||
      std::any_of(bores_.begin(), bores_.end(), is_twin))
    moves.push_back({{bore.slot, nullptr}});
  if (!carving_.make_best(moves)) return false;
  bore.shown.reset();
  bore.is_countersunk = false;
  for (std::size_t i = 0; carving_[bore.slot] && i < endings.size(); ++i) {
    const auto is_likelier = [&](const Ending& other) { return other.cost < endings[i].cost; };
    if (moves[i].empty() || moves[i][0].feature != carving_[bore.slot]) continue;
    bore.is_countersunk = endings[i].kind == Ending::Kind::countersunk;
    if (endings[i].cost < cost::feature + cost::preference * 2 &&
        std::any_of(endings.begin(), endings.end(), is_likelier))
      bore.shown = endings[i];
  }
  return true;
}

bool Bores::improve(bool with_doubtful) {
  bool has_changed = false;
  for (Bore& bore : bores_) {
    const bool is_tried =
        with_doubtful || !bore.noted.empty() || !(bore.circle.has_gap || bore.is_at_flank);
    has_changed = (is_tried && !carving_.is_spent() && improve(bore)) || has_changed;
  }
  return has_changed;
}

}  // namespace CGAL::Solid_reconstruction::internal::features
