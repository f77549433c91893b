// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/choice/rivals.h"

#include "decision/Formula.h"
#include "support/Disjoint_sets.h"
#include "sweeps/choice/Labelling.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

class Rival_search {
public:
  Rival_search(const Puzzle& puzzle, const Labels& best) : puzzle_(puzzle), solid_(1, Literal::no) {
    while (solid_.size() < puzzle.size()) solid_.add(formula_.new_variable());
    Table<Joint, Shape> shapes;
    for (const Joint joint : puzzle.wings.ids()) {
      shapes.add(shape_of(puzzle.wings[joint], best));
      encode(joint, shapes[joint]);
    }
    // The long rays of a large puzzle cost most and say least. Without them more sets may pass.
    constexpr std::size_t large = 500, long_ray = 40;
    for (const Ray ray : puzzle.sights.ids()) {
      if (puzzle.size() > large && puzzle.stops[ray].size() > long_ray) continue;
      const float cost = puzzle.cost_of(ray, best, shapes);
      if (puzzle.sights[ray].ink != Ink::blank && cost <= puzzle.sights[ray].weight * Prices::seam)
        encode(ray);
    }
    for (const Cell cell : solid_.ids()) {
      if (puzzle.fills[cell] != 0 && (puzzle.fills[cell] < 0) == (best[cell] != 0))
        formula_.add({with_value(solid_[cell], best[cell] != 0)});
    }
    exclude(best);
  }

  Outcome next(Labels& labels, Monitor& monitor) {
    constexpr int effort = 20'000;
    const Outcome outcome = formula_.solve({}, {}, effort, monitor);
    if (outcome != Outcome::found) return outcome;
    labels = Labels(1, 0);
    while (labels.size() < solid_.size())
      labels.add(formula_.holds(solid_[to_id<Cell>(labels.size())]) ? 1 : 0);
    exclude(labels);
    return outcome;
  }

private:
  void exclude(const Labels& labels) {
    Clause clause;
    for (const Cell cell : solid_.ids())
      clause.push_back(with_value(solid_[cell], labels[cell] == 0));
    formula_.add(clause);
  }

  Literal any_of(Clause literals) {
    erase_where(literals, [](Literal literal) { return literal == Literal::no; });
    if (literals.size() < 2) return literals.empty() ? Literal::no : literals[0];
    const Literal result = formula_.new_variable();
    for (const Literal literal : literals) formula_.add({!literal, result});
    literals.push_back(!result);
    formula_.add(literals);
    return result;
  }

  // A joint shows unless it has no face, or just two that go on smoothly.
  void encode(Joint joint, Shape shape) {
    const Span<const Wing> wings = puzzle_.wings[joint];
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
    for (const Axis axis : axes) {
      if (puzzle_.charges[joint].undrawn[axis] > 0 && !shape.shows(axis))
        formula_.add({!shows_[joint][axis]});
    }
  }

  void encode(Ray ray) {
    const Puzzle::Sight& sight = puzzle_.sights[ray];
    Literal is_hidden = Literal::no;
    Clause ways;
    for (const Puzzle::Stop stop : puzzle_.stops[ray]) {
      if (!stop.is_joint()) {
        is_hidden = any_of({is_hidden, solid_[stop.cell()]});
        continue;
      }
      const Literal shows = shows_[stop.joint()][sight.axis];
      const Literal is_there = any_of({shows, is_smooth_[stop.joint()]});
      if (sight.ink == Ink::hidden) formula_.add({!shows, is_hidden});
      ways.push_back(sight.ink == Ink::unknown
                         ? is_there
                         : !any_of({!is_there, with_value(is_hidden, sight.ink == Ink::visible)}));
    }
    formula_.add(ways);
  }

  const Puzzle& puzzle_;
  Formula formula_;
  Table<Cell, Literal> solid_;
  Table<Joint, Vector<Literal>> shows_;
  Table<Joint, Literal> is_smooth_;
};

}  // namespace

Rivals find_rivals(const Puzzle& puzzle, const std::vector<Parting>& partings, const Labels& best,
                   std::size_t most, Monitor& monitor) {
  Disjoint_sets<Cell> sets(puzzle.size());
  for (const auto& [cells, surface, size, belief] : partings) {
    if (belief < 0.5F && best[cells[0]] == best[cells[1]]) sets.unite(cells[0], cells[1]);
  }
  Table<Cell, Cell> blocks;
  Labels labels;
  for (const Cell cell : best.ids())
    blocks.add(sets.find(cell) == cell ? labels.add(best[cell]) : blocks[sets.find(cell)]);
  const Puzzle coarse = merged(puzzle, blocks, labels.size());
  Rival_search search(coarse, labels);
  std::vector<std::pair<double, Labels>> found;
  Outcome outcome = Outcome::found;
  while (found.size() <= most && (outcome = search.next(labels, monitor)) == Outcome::found)
    found.emplace_back(Labelling(coarse, labels).cost(), labels);
  std::stable_sort(found.begin(), found.end(),
                   [](const auto& a, const auto& b) { return a.first < b.first; });
  Rivals rivals{{}, outcome == Outcome::exhausted};
  for (const auto& entry : found) {
    Labels& fine = rivals.sets.emplace_back();
    for (const Cell block : blocks) fine.add(entry.second[block]);
  }
  return rivals;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
