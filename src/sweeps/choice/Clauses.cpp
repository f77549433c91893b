// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/choice/Clauses.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

Clauses::Clauses(const Puzzle& puzzle, const Labels& known) : solid_(1, Literal::no) {
  while (solid_.size() < puzzle.size()) {
    const Cell cell = solid_.add(formula_.new_variable());
    if (const float fill = puzzle.fills[cell]; fill != 0)
      demands_.push_back(
          {with_value(solid_[cell], fill < 0), std::abs(fill), (fill < 0) == (known[cell] != 0)});
  }
  Table<Joint, Shape> shapes;
  for (const Joint joint : puzzle.wings.ids()) {
    shapes.add(shape_of(puzzle.wings[joint], known));
    encode(puzzle.wings[joint]);
    for (const Axis axis : axes) {
      if (const float weight = puzzle.charges[joint].undrawn[axis]; weight > 0)
        demands_.push_back({!shows_[joint][axis], weight, !shapes[joint].shows(axis)});
    }
  }
  // The long rays of a large puzzle cost most and say least. Without them more sets may pass.
  constexpr std::size_t large = 500, long_ray = 40;
  for (const Ray ray : puzzle.sights.ids()) {
    const Puzzle::Sight& sight = puzzle.sights[ray];
    const bool is_met = puzzle.cost_of(ray, known, shapes) <= sight.weight * Prices::seam;
    if (sight.ink != Ink::blank &&
        !(is_met && puzzle.size() > large && puzzle.stops[ray].size() > long_ray))
      demands_.push_back({is_explained(sight, puzzle.stops[ray]), sight.weight, is_met});
  }
  for (const Cell cell : solid_.ids()) {
    if (cell != Cell::outside) formula_.prefer(with_value(solid_[cell], known[cell] != 0));
  }
}

void Clauses::fix_forced(const Labels& known, Monitor& monitor) {
  constexpr int effort = 10;
  for (const Cell cell : solid_.ids()) {
    if (cell == Cell::outside) continue;
    const Literal as_known = with_value(solid_[cell], known[cell] != 0);
    const Outcome outcome = formula_.solve({!as_known}, {}, effort, monitor);
    if (outcome == Outcome::found) return;
    if (outcome == Outcome::exhausted) formula_.add({as_known});
  }
}

void Clauses::exclude(const Labels& labels) {
  Clause clause;
  for (const Cell cell : solid_.ids())
    clause.push_back(with_value(solid_[cell], labels[cell] == 0));
  formula_.add(clause);
}

Outcome Clauses::solve(const std::vector<Literal>& assumed, Monitor& monitor) {
  constexpr int effort = 20'000;
  return formula_.solve(assumed, {}, effort, monitor);
}

Labels Clauses::found() const {
  Labels labels(1, 0);
  while (labels.size() < solid_.size())
    labels.add(formula_.holds(solid_[to_id<Cell>(labels.size())]) ? 1 : 0);
  return labels;
}

Literal Clauses::any_of(Clause literals) {
  erase_where(literals, [](Literal literal) { return literal == Literal::no; });
  if (literals.size() < 2) return literals.empty() ? Literal::no : literals[0];
  const Literal result = formula_.new_variable();
  for (const Literal literal : literals) formula_.add({!literal, result});
  literals.push_back(!result);
  formula_.add(literals);
  return result;
}

// A joint shows unless it has no face, or just two that go on smoothly.
void Clauses::encode(Span<const Wing> wings) {
  Clause faces;
  for (std::size_t i = 0; i < wings.size(); ++i)
    faces.push_back(formula_.exclusive_or(
        solid_[wings[(i + wings.size() - 1) % wings.size()].after], solid_[wings[i].after]));
  const Literal has_face = any_of(faces);
  Vector<Clause> unseen{{Clause{!has_face}, Clause{!has_face}, Clause{!has_face}}};
  Clause smooth;
  for (std::size_t i = 0; i < wings.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      if (!are_opposite(wings[i], wings[j])) continue;
      Clause others = faces;
      others[i] = !others[i];
      others[j] = !others[j];
      const Literal just_those = !any_of(others);
      if (wings[i].may_show || wings[i].surface != wings[j].surface) smooth.push_back(just_those);
      for (unsigned k = 0; k < 3; ++k) {
        if (((wings[i].grazed | wings[j].grazed) >> k & 1U) == 0)
          unseen.at[k].push_back(just_those);
      }
    }
  }
  is_smooth_.add(any_of(smooth));
  shows_.add({{!any_of(unseen.at[0]), !any_of(unseen.at[1]), !any_of(unseen.at[2])}});
}

Literal Clauses::is_explained(const Puzzle::Sight& sight, Span<const Puzzle::Stop> stops) {
  const Literal result = formula_.new_variable();
  Literal is_hidden = Literal::no;
  Clause ways{!result};
  for (const Puzzle::Stop stop : stops) {
    if (!stop.is_joint()) {
      is_hidden = any_of({is_hidden, solid_[stop.cell()]});
      continue;
    }
    const Literal shows = shows_[stop.joint()][sight.axis];
    const Literal is_there = any_of({shows, is_smooth_[stop.joint()]});
    if (sight.ink == Ink::hidden) formula_.add({!result, !shows, is_hidden});
    ways.push_back(sight.ink == Ink::unknown
                       ? is_there
                       : !any_of({!is_there, with_value(is_hidden, sight.ink == Ink::visible)}));
  }
  formula_.add(ways);
  return result;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
