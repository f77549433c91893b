// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/rays/Carving.h"

#include "features/tolerances.h"

#include <boost/container_hash/hash.hpp>

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

Stage stage_of(const Feature& feature) {
  if (feature.kind == Feature::Kind::rim) return feature.adds ? Stage::filling : Stage::finish;
  if (feature.kind == Feature::Kind::outline) return Stage::outline;
  if (feature.adds) return Stage::addition;
  return feature.kind >= Feature::Kind::bore ? Stage::finish : Stage::cut;
}

// In rays.
constexpr std::size_t work_of_move = 10, work_of_tool = 150, work_of_cast = 60, slots_for_ray = 40;

double cost_of(const Shared_feature& feature) { return feature ? feature->cost : 0; }

// It may be only a piece of some other feature.
bool is_piece(const Shared_feature& own) {
  return own && own->cost > 0 &&
         (own->kind == Feature::Kind::extrusion || own->kind == Feature::Kind::turning);
}

std::size_t hash_of(const Shared_feature& feature) {
  if (!feature) return 0;
  const Ring& ring = feature->profile[0];
  return boost::hash_value(std::tuple(feature->heights, feature->cost, feature->is_round,
                                      feature->profile.size(), ring.size(), ring[0].to().at,
                                      ring.back().from().at, ring[ring.size() / 2].from().at));
}

}  // namespace

Carving::Carving(const Evidence& evidence, Monitor& monitor)
    : evidence_(evidence), monitor_(monitor), surfaces_(length(evidence.size), evidence.snap / 2) {
  for (const Axis axis : axes) {
    if (std::any_of(evidence.projections.begin(), evidence.projections.end(),
                    [&](const Projection& own) { return own.axis == axis; }))
      lattices_.emplace_back(evidence, axis, surfaces_);
  }
  add_pictorials();
}

void Carving::add_pictorials() {
  std::vector<Lattice::Change> present;
  for (const Slot slot : slots()) {
    if (features_[slot]) present.push_back({slot, stage_of(*features_[slot]), tools_[slot].get()});
  }
  const auto known = std::count_if(lattices_.begin(), lattices_.end(),
                                   [](const Lattice& own) { return own.is_slanting(); });
  for (auto view = evidence_.pictorials.begin() + known; view != evidence_.pictorials.end();
       ++view) {
    Lattice& added = lattices_.emplace_back(evidence_, *view, surfaces_);
    added.try_out(present);
    added.keep();
  }
  outlooks_.clear();
}

Slot Carving::add_slot() {
  tools_.add(nullptr);
  return features_.add(nullptr);
}

Box Carving::reach_of_move(const Move& move) const {
  Box box;
  for (const auto& [slot, feature] : move) {
    if (feature) box.add(reach_of(*feature));
    if (tools_[slot]) box.add(tools_[slot]->box());
  }
  return box;
}

Carving::Outlook Carving::try_out(const Move& move, double least_gain) {
  monitor_.check();
  tried_.clear();
  std::vector<Lattice::Change> changes;
  const Box box = reach_of_move(move);
  Outlook outlook{0, cost_within(box)};
  for (const auto& [slot, feature] : move) {
    const auto& tool = tried_.emplace_back(
        feature ? std::make_shared<Tool>(feature, evidence_.snap, surfaces_) : nullptr);
    changes.push_back({slot, feature ? stage_of(*feature) : Stage::cut, tool.get()});
    outlook.good += cost_of(features_[slot]) - cost_of(feature);
    work_ += work_of_tool;
  }
  // Those first that tell the most for their rays.
  std::vector<std::pair<double, Lattice*>> order;
  for (Lattice& own : lattices_)
    order.emplace_back(
        static_cast<double>(own.rays_within(box)) / (own.cost_within(box) + cost::feature), &own);
  std::stable_sort(order.begin(), order.end(),
                   [](const auto& a, const auto& b) { return a.first < b.first; });
  for (const auto& entry : order) {
    if (outlook.gain(caution) <= least_gain) break;
    Lattice& lattice = *entry.second;
    const auto [harm, good] = lattice.try_out(changes);
    outlook = {outlook.harm + harm, outlook.good + good - lattice.cost_within(box)};
    work_ += lattice.rays_tried();
    // Slanting rays meet every facet, and need a turned copy of each.
    for (const auto& tool : tried_)
      work_ += tool && lattice.is_slanting() ? tool->number_of_sides() / 2 : 0;
  }
  return outlook;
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

// Pieces that came first may explain some lines of a whole feature. So each move is also tried in
// place of those within it, and a hole in place of those that it touches.
std::vector<Move> Carving::with_swaps(const std::vector<Move>& moves) const {
  const auto within_stock = [&](Box box) {
    for (const Axis axis : axes) {
      box.low[axis] = std::max(box.low[axis], 0.0);
      box.high[axis] = std::min(box.high[axis], evidence_.size[axis]);
    }
    return box;
  };
  std::vector<std::pair<Slot, Box>> pieces;
  for (const Slot slot : slots()) {
    if (is_piece(features_[slot])) pieces.emplace_back(slot, within_stock(tools_[slot]->box()));
  }
  std::vector<Move> all = moves;
  for (const Move& move : moves) {
    if (move.empty() || !move[0].feature || move[0].feature->kind == Feature::Kind::outline)
      continue;
    Box box;
    for (const Change& own : move)
      box.add(own.feature ? within_stock(reach_of(*own.feature)) : box);
    box = box.widened(2 * evidence_.snap);
    const Feature::Kind kind = move[0].feature->kind;
    Move inner = move, touched = move;
    for (const auto& [slot, own] : pieces) {
      const auto is_it = [slot = slot](const Change& other) { return other.slot == slot; };
      if (!box.overlaps(own) || std::any_of(move.begin(), move.end(), is_it)) continue;
      if (holds(box, own) &&
          (kind != Feature::Kind::rim || features_[slot]->kind == Feature::Kind::extrusion))
        inner.push_back({slot, nullptr});
      if (kind == Feature::Kind::bore && diagonal(own) < diagonal(box))
        touched.push_back({slot, nullptr});
    }
    if (touched.size() > inner.size()) all.push_back(std::move(touched));
    if (inner.size() > move.size()) all.push_back(std::move(inner));
  }
  return all;
}

bool Carving::make_best(const std::vector<Move>& given) {
  constexpr double least_gain = 0.02;
  if (is_spent()) return false;
  const std::vector<Move> moves = with_swaps(given);
  // No move gains more than all that is wrong within its reach.
  // One that was tried gains about what it did, unless much has changed there.
  std::vector<std::tuple<double, double, Outlook*, const Move*>> hopes;
  for (const Move& move : moves) {
    const Box box = reach_of_move(move);
    const auto is_barred = [&](const Change& own) { return own.feature && own.slot == barred; };
    work_ += work_of_move;
    if (!(box.low.at[0] < box.high.at[0]) || std::any_of(move.begin(), move.end(), is_barred))
      continue;
    double hope = cost_within(box);
    std::size_t situation = boost::hash_value(std::tuple(box.low.at, box.high.at));
    for (const auto& [slot, feature] : move) {
      hope += cost_of(features_[slot]) - cost_of(feature);
      boost::hash_combine(situation,
                          std::tuple(number(slot), hash_of(features_[slot]), hash_of(feature)));
    }
    Outlook& known = outlooks_.try_emplace(situation, Outlook{0, hope, hope}).first->second;
    const double change = caution * std::abs(hope - known.hope);
    hopes.emplace_back(std::min(hope, known.gain(caution) + change), hope, &known, &move);
  }
  std::stable_sort(hopes.begin(), hopes.end(),
                   [](const auto& a, const auto& b) { return std::get<0>(a) > std::get<0>(b); });
  std::pair<double, const Move*> best(ambition, nullptr);
  const Move* last = nullptr;
  for (const auto& [most, hope, known, move] : hopes) {
    if (most <= best.first + least_gain) break;
    *known = try_out(*(last = move), best.first + least_gain);
    known->hope = hope;
    if (known->gain(caution) <= best.first + least_gain) continue;
    if (std::all_of(lattices_.begin(), lattices_.end(),
                    [](Lattice& own) { return own.falls_apart(); }))
      known->good = 0;
    else
      best = {known->gain(caution), move};
  }
  if (best.second == nullptr) return false;
  best.second == last ? keep(*last) : make(*best.second);
  return true;
}

bool Carving::make_best_of_each(const std::vector<std::vector<Move>>& choices) {
  bool has_changed = false;
  for (const std::vector<Move>& moves : choices) has_changed = make_best(moves) || has_changed;
  return has_changed;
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
  if (own.adds) return changes_nothing({{slot, nullptr}});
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
  const auto is_passed = [](const Lattice& own) { return own.is_passed(); };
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

double Carving::hope_within(const Box& box) const {
  double sum = cost_within(box);
  for (const Slot slot : slots()) {
    if (is_piece(features_[slot]) && box.overlaps(tools_[slot]->box()))
      sum += features_[slot]->cost;
  }
  return sum;
}

double Carving::cost_of_lines() const { return cost_within(Box{{}, {}}.widened(Box::infinity)); }

double Carving::cost() const {
  double sum = cost_of_lines();
  for (const Shared_feature& feature : features_) sum += cost_of(feature);
  return sum;
}

}  // namespace CGAL::Solid_reconstruction::internal::features
