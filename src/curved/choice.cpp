// SPDX-License-Identifier: GPL-3.0-or-later
#include "curved/choice.h"

#include "fitting/conversions.h"

#include <bitset>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Each cost outweighs what a face of ordinary size could save of the one before.
constexpr std::int64_t knife_cost = 1;
constexpr std::int64_t flat_line_cost = 16;
constexpr std::int64_t flat_curve_cost = 64;
constexpr std::int64_t missing_face_cost = 1024;
constexpr std::int64_t forbidden_cost = std::int64_t{1} << 32;

constexpr double contact_demerit = 1024;
constexpr double sharp_rim_demerit = 4;
constexpr std::size_t usual_patience = 20'000;

std::size_t bits_in(std::uint64_t set) { return std::bitset<64>(set).count(); }

}  // namespace

Edge_state Chooser::Fan::state(std::uint64_t chosen, Role role) const {
  const std::uint64_t within = chosen & (flat_within | round_within);
  const std::uint64_t sides = chosen & ~within;
  const auto is_among = [&](const std::vector<std::uint64_t>& pairs) {
    return std::find(pairs.begin(), pairs.end(), sides) != pairs.end();
  };
  const std::size_t count = bits_in(sides);
  if (count % 2 == 1 || bits_in(within) > 1)
    return count == 1 && within == 0 ? Edge_state::one_face : Edge_state::odd_faces;
  if (count == 0 && within == 0) return needs_faces(role) ? Edge_state::no_face : Edge_state::sound;
  if (count == 0)
    return (within & flat_within) != 0 && role == Role::certain ? Edge_state::flat
                                                                : Edge_state::sound;
  if (within != 0 || is_among(folded)) return Edge_state::knife;
  if (count > 2) return Edge_state::contact;
  return role == Role::certain && is_among(coplanar) ? Edge_state::flat : Edge_state::sound;
}

double Chooser::Fan::sharpness(std::uint64_t chosen) const {
  if (bits_in(chosen) != 2) return 0;
  const std::uint64_t second = chosen & (chosen - 1);
  return std::max(dot(inward[bits_in((chosen ^ second) - 1)], inward[bits_in(second - 1)]), 0.0);
}

void Chooser::make_fans(Guess most) {
  fans_ = Table<Edge, Fan>(network_.edges.size());
  for (const Face face : candidates_.faces().ids()) {
    const Curved_face& own = candidates_.faces()[face];
    const auto is_full = [&](Edge edge) {
      return fans_[edge].faces.size() == Price_rule::most_faces;
    };
    const auto has_full_edge = [&](const std::vector<Dart>& loop) {
      return std::any_of(loop.begin(), loop.end(),
                         [&](Dart dart) { return is_full(edge_of(dart)); });
    };
    const auto& [loops, within, lacks_seam] = own.region();
    if (!is_allowed(face, most) || std::any_of(loops.begin(), loops.end(), has_full_edge) ||
        std::any_of(within.begin(), within.end(), is_full))
      continue;
    for (const Edge edge : within) {
      Fan& fan = fans_[edge];
      (own.surface().is_plane() ? fan.flat_within : fan.round_within) |= std::uint64_t{1}
                                                                         << fan.faces.size();
      fan.faces.push_back(face);
      fan.inward.emplace_back();
    }
    for (const std::vector<Dart>& loop : loops) {
      for (const Dart dart : loop) {
        Fan& fan = fans_[edge_of(dart)];
        const Place inward = candidates_.inward(face, dart);
        for (std::size_t i = 0; i < fan.faces.size(); ++i) {
          const Place& other = fan.inward[i];
          if (dot(other, other) == 0 || length(cross(inward, other)) > margin::smooth_joint)
            continue;
          const std::uint64_t pair = std::uint64_t{1} << i | std::uint64_t{1} << fan.faces.size();
          if (dot(inward, other) > 0 && length(cross(inward, other)) <= margin::knife_edge)
            fan.folded.push_back(pair);
          // Modellers divide curved faces along lines and circles.
          const bool is_plain = network_.path(edge_of(dart)).kind() <= Path::Kind::circle;
          if (dot(inward, other) < 0 &&
              (candidates_.are_coplanar(face, fan.faces[i]) ||
               (!is_plain && candidates_.share_surface(face, fan.faces[i]))))
            fan.coplanar.push_back(pair);
        }
        fan.faces.push_back(face);
        fan.inward.push_back(inward);
      }
    }
  }
}

Price Chooser::price_of(Edge edge, Edge_state state, bool only_manifold) const {
  switch (state) {
    case Edge_state::sound:
      return {};
    case Edge_state::contact:
      return {only_manifold ? forbidden_cost : 0, contact_demerit};
    case Edge_state::knife:
      return {knife_cost};
    case Edge_state::flat:
      return {!flat_edges_                    ? missing_face_cost / 4
              : network_.path(edge).is_line() ? flat_line_cost
                                              : flat_curve_cost};
    case Edge_state::one_face:
      return {missing_face_cost};
    case Edge_state::no_face:
      return {2 * missing_face_cost};
    case Edge_state::odd_faces:
      break;
  }
  return {3 * missing_face_cost};
}

// The most faces, and then the plainest. Faces between whole circles are as many one way as
// another, so of those cylinders are the best, and long cones the worst. A disc is mostly the end
// of one more body.
double Chooser::demerit_of(Face face) const {
  const Curved_face& own = candidates_.faces()[face];
  const std::vector<std::vector<Dart>>& loops = own.region().loops;
  const double strangeness =
      (static_cast<double>(own.surface().kind) + 8 * static_cast<double>(own.guess)) / 1024;
  if (own.guess == Guess::free_form)
    return strangeness - 1 + own.surface().patch->rough_area() / (network_.size * network_.size);
  if (std::any_of(loops.begin(), loops.end(), [](const auto& loop) { return loop.size() > 2; }))
    return strangeness - 1;
  if (loops.size() < 2) return strangeness + 2.5;
  if (own.guess != Guess::joint) return strangeness + (own.surface().is_plane() ? 0.5 : 0);
  return 2 +
         8 * network_.path(edge_of(loops[1][0])).foot_of(network_.at(loops[0][0], 0.5)).distance /
             network_.size;
}

// A ray from a point in the material passes through an odd number of faces. Of a few rays, the one
// through the fewest candidates is taken.
Price_rule Chooser::rule_for_point(const Place& place, bool is_solid, Guess most) const {
  constexpr int rays = 5;
  std::optional<std::vector<Face>> fewest;
  for (int i = 0; i < rays; ++i) {
    const Place direction = unit(spread_direction(i, rays) +
                                 perpendicular(spread_direction(i + 1, rays + 2)) * (1.0 / 7));
    std::vector<Face> faces;
    for (const Face face : candidates_.faces().ids()) {
      const Box& box = candidates_.faces()[face].box;
      const double middle = dot(box.centre() - place, direction);
      const double reach = diagonal(box);
      if (!is_allowed(face, most) || middle < -reach ||
          length(across(box.centre() - place, direction)) > reach)
        continue;
      if (candidates_.count_passages(face, {place + direction * std::max(middle - reach, 0.0),
                                            place + direction * (middle + reach)}) %
              2 ==
          1)
        faces.push_back(face);
    }
    if (!fewest || faces.size() < fewest->size()) fewest = std::move(faces);
  }
  if (fewest->size() > Price_rule::most_faces) throw Stopped();
  return {std::move(*fewest), [is_solid](std::uint64_t chosen) {
            return Price{(bits_in(chosen) % 2 == 1) == is_solid ? 0 : forbidden_cost};
          }};
}

// Faces that every edge of theirs needs are taken on trust, as no edge passes through them.
bool Chooser::find_crossings(const Cheapest_sets& sets) {
  const std::vector<Face> faces = sets.possible_faces();
  std::vector<Box> boxes;
  boxes.reserve(faces.size());
  for (const Face face : faces) boxes.push_back(candidates_.faces()[face].box);
  const Box_tree tree(boxes);
  const std::vector<Face>& settled = sets.settled_faces();
  const std::size_t before = crossing_.size();
  for (const Face face : faces) {
    if (std::binary_search(settled.begin(), settled.end(), face) &&
        candidates_.faces()[face].guess != Guess::joint)
      continue;
    monitor_.check();
    tree.search(candidates_.faces()[face].box, [&](std::size_t i) {
      if (faces[i] == face || !tested_.insert(std::minmax(face, faces[i])).second) return;
      monitor_.spend(4);
      if (candidates_.cross(face, faces[i])) crossing_.insert(std::minmax(face, faces[i]));
    });
  }
  return crossing_.size() > before;
}

Table<Edge, Edge_state> Chooser::states_in(const std::vector<Face>& set) const {
  Table<Edge, Edge_state> states;
  for (const Edge edge : fans_.ids()) {
    std::uint64_t chosen = 0;
    for (std::size_t i = 0; i < fans_[edge].faces.size(); ++i)
      chosen |= static_cast<std::uint64_t>(
                    std::binary_search(set.begin(), set.end(), fans_[edge].faces[i]))
                << i;
    states.add(fans_[edge].state(chosen, network_.edges[edge].role));
  }
  return states;
}

Face_choice Chooser::choose(Guess most, const Options* wishes) {
  make_fans(most);
  Table<Face, double> demerits;
  for (const Face face : candidates_.faces().ids()) demerits.add(demerit_of(face));
  std::vector<Price_rule> rules;
  const bool only_manifold = wishes != nullptr && wishes->manifold;
  for (const Edge edge : fans_.ids()) {
    rules.push_back({fans_[edge].faces, [this, edge, only_manifold](std::uint64_t chosen) {
                       Price price =
                           price_of(edge, fans_[edge].state(chosen, network_.edges[edge].role),
                                    only_manifold);
                       if (network_.is_closed(edge))
                         price.demerit += sharp_rim_demerit * fans_[edge].sharpness(chosen);
                       return price;
                     }});
  }
  if (wishes != nullptr) {
    for (const Point& point : wishes->solid_points)
      rules.push_back(rule_for_point(approximate(point), true, most));
    for (const Point& point : wishes->empty_points)
      rules.push_back(rule_for_point(approximate(point), false, most));
  }
  const std::size_t fixed = rules.size();
  const auto search = [&] {
    rules.resize(fixed);
    for (const auto& [a, b] : crossing_) {
      // A patch may cross where the true face does not.
      const bool is_patch =
          std::max(candidates_.faces()[a].guess, candidates_.faces()[b].guess) == Guess::free_form;
      const std::int64_t cost = is_patch ? knife_cost : forbidden_cost;
      if (is_allowed(a, most) && is_allowed(b, most))
        rules.push_back(
            {{a, b}, [cost](std::uint64_t chosen) { return Price{chosen == 3 ? cost : 0}; }});
    }
    return Cheapest_sets(demerits, rules,
                         counts_all ? std::numeric_limits<std::size_t>::max() / 4 : usual_patience,
                         monitor_);
  };
  Face_choice choice{search(), {}, {}, {}};
  while (find_crossings(choice.sets)) choice.sets = search();

  choice.states = states_in(choice.sets.set(0));
  for (const Edge edge : choice.states.ids()) {
    const Edge_state state = choice.states[edge];
    const bool is_flat = state == Edge_state::flat;
    if (state > Edge_state::flat || (is_flat && !network_.path(edge).is_line()))
      choice.lacking.push_back(edge);
    if (state > Edge_state::flat || (is_flat && !flat_edges_)) choice.faulty.push_back(edge);
  }
  return choice;
}

}  // namespace CGAL::Solid_reconstruction::internal
