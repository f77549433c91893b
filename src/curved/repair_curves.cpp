// SPDX-License-Identifier: GPL-3.0-or-later
#include "curved/repair_curves.h"

#include "curved/curve_faults.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

struct Mend {
  std::optional<Path> added;
  std::vector<Edge> dropped;
};

// The curves that could run from one vertex to another, the likeliest first.
std::vector<Path> paths_between(const Network& network, Vertex a, Vertex b) {
  constexpr std::size_t most_copies = 3;
  const Place& from = network.places[a];
  const Place& to = network.places[b];
  const double slack = 2 * network.slack.round;
  std::vector<Path> paths;
  if (a != b) paths.emplace_back(from, to);
  std::vector<std::pair<double, Path>> copies;
  for (const Network::Edge_data& edge : network.edges) {
    const Path& path = edge.path;
    if (path.is_line()) continue;
    for (const auto& [start, end] : {std::pair(from, to), std::pair(to, from)}) {
      const Place step = start - path.at(0);
      if (length(path.at(1) + step - end) <= slack && length(step) > slack)
        copies.emplace_back(length(step), path.moved(step));
      if (path.is_conic() && a != b && length(path.at(1) - start) <= slack &&
          path.whole().foot_of(end).distance <= slack)
        copies.emplace_back(
            0, Path(path.ellipse(), path.start() + path.sweep(),
                    wrapped(path.ellipse().angle_of(end) - path.start() - path.sweep())));
      if (a == b) break;
    }
  }
  std::stable_sort(copies.begin(), copies.end(),
                   [](const auto& x, const auto& y) { return x.first < y.first; });
  for (std::size_t i = 0; i < std::min(copies.size(), most_copies); ++i)
    paths.push_back(copies[i].second);
  return paths;
}

std::vector<Mend> mends_for(const Analysis& analysis) {
  constexpr std::size_t most_pairs = 8;
  const Network& network = analysis.network();
  std::vector<Mend> mends;
  const std::vector<Vertex> open = open_vertices(analysis);
  std::vector<std::tuple<double, Vertex, Vertex>> pairs;
  for (std::size_t i = 0; i < std::min(open.size(), 8 * most_pairs); ++i) {
    // A seam ends where its circle is missing.
    if (network.degree(open[i]) == 1) pairs.emplace_back(0, open[i], open[i]);
    for (std::size_t j = 0; j < i; ++j)
      pairs.emplace_back(length(network.places[open[i]] - network.places[open[j]]), open[j],
                         open[i]);
  }
  std::sort(pairs.begin(), pairs.end());
  pairs.resize(std::min(pairs.size(), most_pairs));
  for (const auto& [gap, a, b] : pairs) {
    for (const Path& path : paths_between(network, a, b)) mends.push_back({path, {}});
  }
  std::vector<Edge> bare = analysis.choice().faulty;
  erase_where(bare, [&](Edge edge) {
    return analysis.choice().states[edge] == Edge_state::one_face && !network.is_closed(edge);
  });
  for (std::size_t i = 0; i < std::min(bare.size(), most_pairs); ++i)
    mends.push_back({std::nullopt, {bare[i]}});
  // A stray line is cut into pieces where it meets others.
  std::map<std::size_t, std::vector<Edge>> pieces;
  for (const Edge edge : bare) pieces[network.edges[edge].origin].push_back(edge);
  for (const auto& [origin, edges] : pieces) {
    if (edges.size() > 1 && edges.size() <= most_pairs && mends.size() < 8 * most_pairs)
      mends.push_back({std::nullopt, edges});
  }
  return mends;
}

std::vector<Strand> mended(const Network& network, const Mend& mend) {
  std::vector<Strand> strands;
  for (const Edge edge : network.edges.ids()) {
    if (std::find(mend.dropped.begin(), mend.dropped.end(), edge) == mend.dropped.end())
      strands.push_back(network.edges[edge]);
  }
  if (mend.added) strands.push_back(strand_of(*mend.added, Role::certain, 0));
  return strands;
}

void note_mend(const Network& network, const Mend& mend, std::vector<Repair>& repairs) {
  const auto add = [&](Repair::Action action, const Path& path, std::size_t origin) {
    Repair& repair = repairs.emplace_back(
        Repair{action, {point_for(network, path.at(0)), point_for(network, path.at(1))}, origin});
    if (!path.is_line()) repair.middle = point_for(network, path.at(0.5));
  };
  if (mend.added) add(Repair::Action::add, *mend.added, 0);
  for (const Edge edge : mend.dropped)
    add(Repair::Action::drop, network.path(edge), network.edges[edge].origin);
}

}  // namespace

std::optional<Repaired> repair_curves(
    std::shared_ptr<Analysis> failure,
    const std::function<std::shared_ptr<Analysis>(std::vector<Strand>)>& analyse) {
  constexpr int most_rounds = 6;
  Repaired state{std::move(failure), {}};
  for (int round = 0; round < most_rounds && !state.analysis->choice().faulty.empty(); ++round) {
    const std::shared_ptr<Analysis> before = state.analysis;
    std::optional<Mend> best;
    for (const Mend& mend : mends_for(*before)) {
      std::shared_ptr<Analysis> after = analyse(mended(before->network(), mend));
      // Dropping an edge must do more than spare it its faces, unless nothing else is wrong there.
      if (!after || after->choice().sets.cost() >= state.analysis->choice().sets.cost() ||
          (!mend.added && open_vertices(*after).size() > open_vertices(*before).size()))
        continue;
      std::tie(state.analysis, best) = std::pair(std::move(after), mend);
      if (state.analysis->choice().lacking.empty() && state.analysis->choice().faulty.empty())
        break;
    }
    if (!best) return std::nullopt;
    note_mend(before->network(), *best, state.repairs);
  }
  return state.analysis->choice().faulty.empty() ? std::optional(std::move(state)) : std::nullopt;
}

}  // namespace CGAL::Solid_reconstruction::internal
