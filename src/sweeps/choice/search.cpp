// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/choice/search.h"

#include "support/Disjoint_sets.h"
#include "support/mixed_bits.h"
#include "sweeps/choice/Labelling.h"

#include <deque>

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

// All the partings between two clusters.
struct Link {
  std::array<Cell, 2> cells;
  float size, belief;  // The second is times the first.
};

struct Tier {
  Puzzle puzzle;
  Table<Cell, Cell> from_finer;
};

class Clusterer {
public:
  Clusterer(std::vector<Link> links, Labels labels)
      : links_(std::move(links)), labels_(std::move(labels)) {
    restart();
  }

  const Labels& labels() const { return labels_; }
  std::size_t count() const { return labels_.size(); }

  // From the cells at the last call to the present clusters.
  Table<Cell, Cell> take() {
    Table<Cell, Cell> taken = std::move(clusters_);
    restart();
    return taken;
  }

  // Each cluster joins a larger one of its label across its weakest link, if that is below the
  // limit. So no small one makes a bridge between two large ones. Returns how many joined.
  std::size_t join_below(float limit) {
    Table<Cell, float> sizes(count(), 0);
    for (const Link& link : links_) {
      for (const Cell cell : link.cells) sizes[cell] += link.size;
    }
    sizes[Cell::outside] = std::numeric_limits<float>::max();
    Table<Cell, std::pair<float, Cell>> best(count(), {limit, none<Cell>});
    for (const auto& [cells, size, belief] : links_) {
      if (cells[0] == Cell::outside || labels_[cells[0]] != labels_[cells[1]]) continue;
      const std::size_t small = sizes[cells[0]] < sizes[cells[1]] ? 0 : 1;
      best[cells[small]] = std::min(best[cells[small]], {belief / size, cells[1 - small]});
    }
    Disjoint_sets<Cell> sets(count());
    for (const Cell cell : best.ids()) {
      if (best[cell].second != none<Cell>) sets.unite(cell, best[cell].second);
    }
    Table<Cell, Cell> renumbered;
    Labels labels;
    for (const Cell cell : best.ids())
      renumbered.add(sets.find(cell) == cell ? labels.add(labels_[cell])
                                             : renumbered[sets.find(cell)]);
    for (Cell& cell : clusters_) cell = renumbered[cell];
    labels_ = std::move(labels);
    relink(renumbered);
    return renumbered.size() - count();
  }

private:
  void restart() {
    clusters_ = {};
    for (const Cell cell : labels_.ids()) clusters_.add(cell);
  }

  void relink(const Table<Cell, Cell>& renumbered) {
    const Lists<Cell, Link> from(count(), [&](auto add) {
      for (const Link& link : links_) {
        const auto [low, high] = std::minmax(renumbered[link.cells[0]], renumbered[link.cells[1]]);
        if (low != high) add(low, Link{{low, high}, link.size, link.belief});
      }
    });
    links_.clear();
    Table<Cell, std::size_t> slots(count(), 0);
    for (const Cell cell : from.ids()) {
      for (const Link& link : from[cell]) {
        std::size_t& slot = slots[link.cells[1]];
        if (slot >= links_.size() || links_[slot].cells != link.cells) {
          slot = links_.size();
          links_.push_back({link.cells, 0, 0});
        }
        links_[slot].size += link.size;
        links_[slot].belief += link.belief;
      }
    }
  }

  std::vector<Link> links_;
  Labels labels_;
  Table<Cell, Cell> clusters_;
};

// After the first, each cycle raises the belief in some surfaces and lowers it in others.
std::vector<Link> links_of(const std::vector<Parting>& partings, std::size_t cycle) {
  std::vector<Link> links;
  links.reserve(partings.size());
  for (const Parting& parting : partings) {
    const float chance =
        static_cast<float>(mixed_bits(cycle << 32U | number(parting.surface)) >> 40U) * 0x1p-24F;
    const float noise = static_cast<float>(cycle % 4) / 4;
    if (parting.size > 0)
      links.push_back({parting.cells, parting.size,
                       parting.size * (parting.belief * (1 - noise) + chance * noise)});
  }
  return links;
}

class Search {
public:
  Search(const Puzzle& puzzle, const std::vector<Parting>& partings, Monitor& monitor)
      : puzzle_(puzzle), partings_(partings), monitor_(monitor) {}

  std::size_t work() const { return work_; }

  // Returns the cost. No cluster has cells that differ in either set, so what is better in the
  // other can be taken over.
  double improve(Labels& labels, const Labels& other, std::size_t cycle) {
    for (const Cell cell : labels.ids())
      labels[cell] = static_cast<std::uint8_t>(labels[cell] + 2 * other[cell]);
    Clusterer clusterer(links_of(partings_, cycle), labels);
    std::deque<Tier> tiers;
    const auto top = [&]() -> const Puzzle& {
      return tiers.empty() ? puzzle_ : tiers.back().puzzle;
    };
    const auto add_tier = [&] {
      monitor_.check();
      work_ += 16 * top().charges.size();
      Table<Cell, Cell> clusters = clusterer.take();
      tiers.push_back({merged(top(), clusters, clusterer.count()), std::move(clusters)});
    };
    for (const float limit : {0.1F, 0.3F, 0.5F, 0.7F, 0.85F, 0.95F, 0.999F, 2.0F}) {
      while (clusterer.join_below(limit) * 50 > clusterer.count()) {
        if (limit > 1 || (clusterer.count() * 3 < top().size() && top().size() < 3000)) add_tier();
      }
      if (clusterer.count() * 5 < top().size() * (limit < 0.9F ? 3 : 4) ||
          (limit > 0.99F && clusterer.count() < top().size()))
        add_tier();
    }
    labels = clusterer.labels();
    for (std::uint8_t& label : labels) label %= 2;
    for (; !tiers.empty(); tiers.pop_back()) {
      Labelling labelling(top(), std::move(labels));
      settle(labelling);
      labels = {};
      for (const Cell cluster : tiers.back().from_finer) labels.add(labelling.labels()[cluster]);
    }
    if (finest_) {
      finest_->reset(std::move(labels));
    } else {
      finest_.emplace(puzzle_, std::move(labels));
    }
    settle(*finest_);
    labels = finest_->labels();
    return finest_->cost();
  }

private:
  static constexpr std::size_t most_for_chains = 4000, work_for_chains = 1'000'000;

  void settle(Labelling& labelling) {
    monitor_.check();
    labelling.descend();
    if (labelling.labels().size() <= most_for_chains) labelling.follow_chains(work_for_chains);
    work_ += labelling.work();
  }

  const Puzzle& puzzle_;
  const std::vector<Parting>& partings_;
  Monitor& monitor_;
  std::optional<Labelling> finest_;  // It is dear to make.
  std::size_t work_ = 0;
};

}  // namespace

Labels cheapest_cells(const Puzzle& puzzle, const std::vector<Parting>& partings,
                      Monitor& monitor) {
  constexpr std::size_t patience = 5, most_work = 150'000'000;
  std::array searches{Search(puzzle, partings, monitor), Search(puzzle, partings, monitor)};
  Labels full(puzzle.size(), 1);
  full[Cell::outside] = 0;
  Labels best = full;
  Labels rival = full;
  double least = Box::infinity;
  // While one rival is combined with the best set, the next is found from scratch.
  for (std::size_t cycle = 0, last_gain = 0;
       cycle <= last_gain + patience && searches[0].work() + searches[1].work() < most_work;
       ++cycle) {
    Labels fresh = full;
    std::array<double, 2> costs{};
    monitor.for_each(2, [&](std::size_t i) {
      costs[i] = searches[i].improve(i == 0 ? best : fresh, i == 0 ? rival : full, 2 * cycle + i);
    });
    rival = std::move(fresh);
    if (costs[1] < costs[0]) std::swap(best, rival);
    if (std::min(costs[0], costs[1]) < least - margin::circle * 10) last_gain = cycle;
    least = std::min(costs[0], costs[1]);
  }
  return best;
}

Labels improved(const Puzzle& puzzle, const std::vector<Parting>& partings, Labels labels,
                Monitor& monitor) {
  Search(puzzle, partings, monitor).improve(labels, Labels(labels), 0);
  return labels;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
