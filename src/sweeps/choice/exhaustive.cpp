// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/choice/exhaustive.h"

#include "support/Disjoint_sets.h"
#include "sweeps/choice/Clauses.h"
#include "sweeps/choice/Labelling.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

// The virtual blocks: cells that are joined across the walls which pruning rules out.
struct Blocks {
  Blocks(const Puzzle& fine, const std::vector<Parting>& partings, const Labels& known) {
    Disjoint_sets<Cell> sets(fine.size());
    for (const auto& [cells, surface, size, belief] : partings) {
      if (belief < 0.5F && known[cells[0]] == known[cells[1]]) sets.unite(cells[0], cells[1]);
    }
    for (const Cell cell : known.ids())
      of_cell.add(sets.find(cell) == cell ? labels.add(known[cell]) : of_cell[sets.find(cell)]);
    puzzle = merged(fine, of_cell, labels.size());
  }

  Labels cells_in(const Labels& blocks) const {
    Labels cells;
    for (const Cell block : of_cell) cells.add(blocks[block]);
    return cells;
  }

  Table<Cell, Cell> of_cell;
  Labels labels;  // Of the known set.
  Puzzle puzzle;
};

}  // namespace

Labels completed(const Puzzle& puzzle, const std::vector<Parting>& partings, const Labels& known,
                 Monitor& monitor) {
  constexpr std::size_t most_conflicts = 64;
  Blocks blocks(puzzle, partings, known);
  Clauses clauses(blocks.puzzle, blocks.labels);
  std::vector<Clauses::Demand> wanted;
  for (const Clauses::Demand& demand : clauses.demands()) {
    if (demand.weight > margin::least_evidence)
      demand.is_met ? clauses.insist_on(demand) : wanted.push_back(demand);
  }
  std::sort(wanted.begin(), wanted.end(), [](const auto& a, const auto& b) {
    return std::pair(a.weight, a.literal) < std::pair(b.weight, b.literal);
  });
  for (std::size_t conflicts = 0; !wanted.empty() && conflicts < most_conflicts; ++conflicts) {
    std::vector<Literal> assumed;
    assumed.reserve(wanted.size());
    for (const Clauses::Demand& demand : wanted) assumed.push_back(demand.literal);
    const Outcome outcome = clauses.solve(assumed, monitor);
    if (outcome == Outcome::gave_up) break;
    if (outcome == Outcome::exhausted) {
      wanted.erase(std::find_if(wanted.begin(), wanted.end() - 1, [&](const Clauses::Demand& own) {
        return clauses.is_to_blame(own);
      }));
      continue;
    }
    // Plainness now only decides among sets that agree equally well.
    blocks.puzzle.prices.edge /= 64;
    Labelling labelling(blocks.puzzle, clauses.found());
    labelling.descend();
    if (labelling.cost() < Labelling(blocks.puzzle, blocks.labels).cost())
      return blocks.cells_in(labelling.labels());
    break;
  }
  return known;
}

Rivals find_rivals(const Puzzle& puzzle, const std::vector<Parting>& partings, const Labels& best,
                   std::size_t most, Monitor& monitor) {
  const Blocks blocks(puzzle, partings, best);
  Clauses clauses(blocks.puzzle, blocks.labels);
  for (const Clauses::Demand& demand : clauses.demands()) {
    if (demand.is_met) clauses.insist_on(demand);
  }
  clauses.fix_forced(blocks.labels, monitor);
  clauses.exclude(blocks.labels);
  std::vector<std::pair<double, Labels>> found;
  Outcome outcome = Outcome::found;
  while (found.size() <= most && (outcome = clauses.solve({}, monitor)) == Outcome::found) {
    const Labels labels = clauses.found();
    clauses.exclude(labels);
    found.emplace_back(Labelling(blocks.puzzle, labels).cost(), labels);
  }
  std::stable_sort(found.begin(), found.end(),
                   [](const auto& a, const auto& b) { return a.first < b.first; });
  Rivals rivals{{}, outcome == Outcome::exhausted};
  for (const auto& entry : found) rivals.sets.push_back(blocks.cells_in(entry.second));
  return rivals;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
