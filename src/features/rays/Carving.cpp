// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/rays/Carving.h"

#include <boost/container_hash/hash.hpp>

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

Stage stage_of(const Feature& feature) {
  if (feature.kind == Feature::Kind::rim) return feature.adds ? Stage::filling : Stage::finish;
  return feature.kind == Feature::Kind::bore ? Stage::finish : Stage::body;
}

// In rays.
constexpr std::size_t work_of_move = 10, work_of_tool = 150, work_of_cast = 60, slots_for_ray = 40;

double cost_of(const Shared_feature& feature) { return feature ? feature->cost : 0; }

}  // namespace

Carving::Carving(const Evidence& evidence, Monitor& monitor)
    : evidence_(evidence), monitor_(monitor), surfaces_(length(evidence.size), evidence.snap / 2) {
  for (const Axis axis : axes) {
    if (std::any_of(evidence.projections.begin(), evidence.projections.end(),
                    [&](const Projection& own) { return own.axis == axis; }))
      lattices_.emplace_back(evidence, axis, surfaces_);
  }
}

Slot Carving::add_slot() {
  tools_.add(nullptr);
  return features_.add(nullptr);
}

double Carving::try_out(const Move& move) {
  monitor_.check();
  tried_.clear();
  std::vector<Lattice::Change> changes;
  double growth = 0;
  for (const auto& [slot, feature] : move) {
    const auto& tool = tried_.emplace_back(
        feature ? std::make_shared<Tool>(*feature, evidence_.snap, surfaces_) : nullptr);
    changes.push_back({slot, feature ? stage_of(*feature) : Stage::body, tool.get()});
    growth += cost_of(feature) - cost_of(features_[slot]);
    work_ += work_of_tool;
  }
  for (Lattice& lattice : lattices_) {
    const auto [harm, good] = lattice.try_out(changes);
    growth += caution * harm - good;
    work_ += lattice.rays_tried();
  }
  return growth;
}

void Carving::keep(const Move& move) {
  for (Lattice& lattice : lattices_) lattice.keep();
  for (std::size_t i = 0; i < move.size(); ++i)
    std::tie(features_[move[i].slot], tools_[move[i].slot]) = std::tie(move[i].feature, tried_[i]);
}

void Carving::make(const Move& move) {
  try_out(move);
  keep(move);
}

bool Carving::make_best(const std::vector<Move>& moves) {
  constexpr double least_gain = 0.02;
  if (is_spent()) return false;
  // No move gains more than all that is wrong within its reach.
  std::vector<std::pair<double, const Move*>> hopes;
  for (const Move& move : moves) {
    Box box;
    double hope = 0;
    for (const auto& [slot, feature] : move) {
      if (feature) box.add(reach_of(*feature));
      if (tools_[slot]) box.add(tools_[slot]->box());
      hope += cost_of(features_[slot]) - cost_of(feature);
      if (feature && slot == barred) hope = -Box::infinity;
    }
    work_ += work_of_move;
    if (std::isfinite(hope) && box.low.at[0] < box.high.at[0])
      hopes.emplace_back(hope + cost_within(box), &move);
  }
  std::stable_sort(hopes.begin(), hopes.end(),
                   [](const auto& a, const auto& b) { return a.first > b.first; });
  // Moves that were in vain are so again, as long as nothing has changed within their reach.
  auto situation = static_cast<std::size_t>(caution);
  for (const auto& [hope, move] : hopes) {
    boost::hash_combine(situation, std::lround(hope / least_gain));
    for (const auto& [slot, feature] : *move)
      boost::hash_combine(
          situation, std::pair(number(slot), feature ? feature->heights[1] + feature->cost : 0));
  }
  if (in_vain_.count(situation) > 0) return false;
  std::pair<double, const Move*> best(0, nullptr);
  const Move* last = nullptr;
  for (const auto& [hope, move] : hopes) {
    if (hope <= best.first + least_gain) break;
    const double gain = -try_out(*(last = move));
    if (gain > best.first + least_gain &&
        !std::all_of(lattices_.begin(), lattices_.end(),
                     [](Lattice& own) { return own.falls_apart(); }))
      best = {gain, move};
  }
  if (best.second == nullptr) {
    in_vain_.insert(situation);
    return false;
  }
  best.second == last ? keep(*last) : make(*best.second);
  return true;
}

void Carving::go_back_to(const State& state) {
  Move move;
  for (const Slot slot : slots()) {
    const Shared_feature own = number(slot) < state.size() ? state[slot] : nullptr;
    if (own != features_[slot]) move.push_back({slot, own});
  }
  make(move);
}

// The rays may miss a small corner, so the space just within each of its sides is tried too.
bool Carving::is_redundant(Slot slot) {
  const Feature& own = *features_[slot];
  const Polygon_set area = area_within(own.profile);
  const double snap = evidence_.snap;
  const auto cuts_at = [&](const Place& place) {
    const auto [low, high] = own.is_turned() ? std::array{place.at[1], place.at[1]} : own.heights;
    const Hits hits =
        cast(own.axis, own.is_turned() ? own.centre + xy(0.6, 0.8) * place.at[0] : place,
             Stage::finish, slot);
    for (std::size_t i = 1; i < hits.size(); i += 2) {
      if (std::max<double>(low, hits[i - 1].height + snap / 4) <=
              std::min<double>(high, hits[i].height - snap / 4) &&
          (own.is_turned() ||
           std::min<double>(high, hits[i].height) - std::max<double>(low, hits[i - 1].height) >
               snap))
        return true;
    }
    return false;
  };
  for (const Ring& ring : own.profile) {
    for (const Side& side : ring) {
      const std::size_t i = side.places.size() / 2;
      const Place middle = between(side.places[i - 1], side.places[i], 0.5),
                  step = left_of(unit(side.places[i] - side.places[i - 1])) * snap;
      for (const Place& place : {middle + step, middle - step}) {
        if (area.contains(place) && cuts_at(place)) return false;
      }
    }
  }
  return changes_nothing({{slot, nullptr}});
}

bool Carving::changes_nothing(const Move& move) {
  try_out(move);
  const auto is_passed = [](const Lattice& own) { return own.rays_tried() > 0; };
  return std::any_of(lattices_.begin(), lattices_.end(), is_passed) &&
         std::all_of(lattices_.begin(), lattices_.end(), [&](const Lattice& own) {
           return !is_passed(own) || !own.differs_by(evidence_.snap);
         });
}

Hits Carving::cast(Axis axis, const Place& place, Stage last, std::optional<Slot> without) const {
  if (!Box{{}, in_plane(axis, evidence_.size)}.contains(place)) return {};
  work_ += work_of_cast + features_.size() / slots_for_ray;
  Stretches stretches;
  for (const Slot slot : slots()) {
    const Tool* const tool = tools_[slot].get();
    if (tool == nullptr || slot == without || stage_of(*features_[slot]) > last ||
        !Box{in_plane(axis, tool->box().low), in_plane(axis, tool->box().high)}.contains(place))
      continue;
    for (const Passage& own : tool->passages(axis, {place.at[0]}, {place.at[1]}))
      stretches.push_back({own.ends, slot, stage_of(*features_[slot])});
  }
  std::stable_sort(stretches.begin(), stretches.end(),
                   [](const Stretch& a, const Stretch& b) { return a.stage < b.stage; });
  Hits hits{Hit{0, {}}, Hit{static_cast<float>(evidence_.size[axis]), {}}};
  for (const Stretch& own : stretches) apply(own, static_cast<float>(evidence_.snap / 4), hits);
  return hits;
}

double Carving::cost_within(const Box& box) const {
  double sum = 0;
  for (const Lattice& lattice : lattices_) sum += lattice.cost_within(box);
  return sum;
}

double Carving::cost_of_lines() const { return cost_within(Box{{}, {}}.widened(Box::infinity)); }

double Carving::cost() const {
  double sum = cost_of_lines();
  for (const Shared_feature& feature : features_) sum += cost_of(feature);
  return sum;
}

}  // namespace CGAL::Solid_reconstruction::internal::features
