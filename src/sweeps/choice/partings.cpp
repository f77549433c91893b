// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/choice/partings.h"

#include "support/mixed_bits.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

constexpr int rounds = 24;

// How firmly a drawn edge holds belief up, against an undrawn one that lets it drain.
constexpr float hold = 0.25F;

// Adds what one joint says of the parting of each of its wings: a weight, and a belief times that.
void add_votes(Span<const Wing> wings, const std::uint32_t* own,
               const std::vector<Parting>& partings, const Vector<float>& doubts, float size,
               std::vector<std::array<float, 2>>& votes) {
  const float doubt = std::max({doubts.at[0], doubts.at[1], doubts.at[2]});
  for (std::size_t i = 0; i < wings.size(); ++i) {
    float onward = 0;
    float across = 0;
    for (std::size_t j = 0; j < wings.size(); ++j) {
      if (j == i) continue;
      float belief = partings[own[j]].belief;
      if (!are_opposite(wings[i], wings[j])) {
        across = std::max(across, belief);
        continue;
      }
      for (unsigned k = 0; k < 3; ++k)
        belief *= ((wings[i].grazed | wings[j].grazed) >> k & 1U) != 0 ? 1 - doubts.at[k] : 1;
      onward = std::max(onward, belief);
    }
    const float held = (1 - doubt) * across;
    votes[own[i]][0] += size * (hold * held + 1 - held);
    votes[own[i]][1] += size * (hold * held + (1 - held) * onward);
  }
}

}  // namespace

std::vector<Parting> find_partings(const Joints& joints, const Evidence& evidence,
                                   Monitor& monitor) {
  std::vector<Parting> partings;
  std::vector<std::uint32_t> of_wing;
  std::unordered_map<std::uint64_t, std::uint32_t> known;
  for (const Joint joint : joints.wings.ids()) {
    const Span<const Wing> wings = joints.wings[joint];
    Cell before = wings[wings.size() - 1].after;
    for (const Wing& wing : wings) {
      const std::array cells{std::min(before, wing.after), std::max(before, wing.after)};
      before = wing.after;
      const auto [entry, is_new] = known.try_emplace(
          mixed_bits(number(cells[0]) << 32U | number(cells[1])) + number(wing.surface),
          static_cast<std::uint32_t>(partings.size()));
      if (is_new) partings.push_back({cells, wing.surface, 0, 1});
      partings[of_wing.emplace_back(entry->second)].size += evidence.puzzle.charges[joint].size;
    }
  }
  std::vector<std::array<float, 2>> votes;
  for (int round = 0; round < rounds; ++round) {
    monitor.check();
    votes.assign(partings.size(), {});
    const std::uint32_t* own = of_wing.data();
    for (const Joint joint : joints.wings.ids()) {
      add_votes(joints.wings[joint], own, partings, evidence.doubts[joint],
                evidence.puzzle.charges[joint].size, votes);
      own += joints.wings[joint].size();
    }
    for (std::size_t i = 0; i < partings.size(); ++i)
      partings[i].belief = votes[i][0] > 0 ? std::min(votes[i][1] / votes[i][0], 1.0F) : 0;
  }
  return partings;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
