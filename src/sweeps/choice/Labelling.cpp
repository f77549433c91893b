// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/choice/Labelling.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

// Sums of floats differ by this for no reason.
constexpr float least_gain = 1e-6F;

}  // namespace

template <class Visit>
void Labelling::for_each_cell(Ray ray, Visit visit) const {
  for (const Puzzle::Stop stop : puzzle_.stops[ray]) {
    if (!stop.is_joint()) {
      visit(stop.cell());
    } else {
      for (const Wing& wing : puzzle_.wings[stop.joint()]) visit(wing.after);
    }
  }
}

Labelling::Labelling(const Puzzle& puzzle, Labels labels) : puzzle_(puzzle) {
  is_locked_.resize(puzzle.size());
  is_locked_[Cell::outside] = true;
  is_suspect_.resize(puzzle.size());
  joints_of_ = {puzzle.size(), [&](auto add) {
                  Table<Cell, Joint> last(puzzle.size(), none<Joint>);
                  for (const Joint joint : puzzle.wings.ids()) {
                    for (const Wing& wing : puzzle.wings[joint]) {
                      if (std::exchange(last[wing.after], joint) != joint) add(wing.after, joint);
                    }
                  }
                }};
  rays_of_ = {puzzle.size(), [&](auto add) {
                Table<Cell, Ray> last(puzzle.size(), none<Ray>);
                for (const Ray ray : puzzle.sights.ids()) {
                  for_each_cell(ray, [&](Cell cell) {
                    if (std::exchange(last[cell], ray) != ray) add(cell, ray);
                  });
                }
              }};
  reset(std::move(labels));
}

void Labelling::reset(Labels labels) {
  labels_ = std::move(labels);
  work_ = 0;
  shapes_ = {};
  joint_costs_ = {};
  ray_costs_ = {};
  for (const Joint joint : puzzle_.wings.ids()) {
    shapes_.add(shape_of(puzzle_.wings[joint], labels_));
    joint_costs_.add(puzzle_.cost_of(joint, shapes_[joint]));
  }
  for (const Ray ray : puzzle_.sights.ids()) ray_costs_.add(puzzle_.cost_of(ray, labels_, shapes_));
}

double Labelling::cost() const {
  double sum = std::accumulate(ray_costs_.begin(), ray_costs_.end(), 0.0);
  sum = std::accumulate(joint_costs_.begin(), joint_costs_.end(), sum);
  for (const Cell cell : labels_.ids()) sum += labels_[cell] != 0 ? puzzle_.fills[cell] : 0;
  return sum;
}

float Labelling::price_of(Cell cell, float bound) {
  // The rays can save no more than they cost now.
  float price = labels_[cell] != 0 ? -puzzle_.fills[cell] : puzzle_.fills[cell];
  for (const Ray ray : rays_of_[cell]) price -= ray_costs_[ray];
  labels_[cell] ^= 1U;
  saved_.clear();
  for (const Joint joint : joints_of_[cell]) {
    const Shape shape = shape_of(puzzle_.wings[joint], labels_);
    price += puzzle_.cost_of(joint, shape) - joint_costs_[joint];
    saved_.push_back(std::exchange(shapes_[joint], shape));
  }
  work_ += 4 * saved_.size() + rays_of_[cell].size() / 4;
  for (const Ray ray : rays_of_[cell]) {
    if (price > bound) break;
    price += puzzle_.cost_of(ray, labels_, shapes_);
    work_ += puzzle_.stops[ray].size() / 2;
  }
  labels_[cell] ^= 1U;
  for (std::size_t i = 0; i < saved_.size(); ++i) shapes_[joints_of_[cell][i]] = saved_[i];
  return price;
}

float Labelling::flip(Cell cell) {
  float price = labels_[cell] != 0 ? -puzzle_.fills[cell] : puzzle_.fills[cell];
  labels_[cell] ^= 1U;
  dearer_joints_.clear();
  dearer_rays_.clear();
  for (const Joint joint : joints_of_[cell]) {
    shapes_[joint] = shape_of(puzzle_.wings[joint], labels_);
    const float cost = puzzle_.cost_of(joint, shapes_[joint]);
    const float rise = cost - std::exchange(joint_costs_[joint], cost);
    if (rise > 0) dearer_joints_.push_back(joint);
    price += rise;
  }
  work_ += 4 * joints_of_[cell].size();
  for (const Ray ray : rays_of_[cell]) {
    const float cost = puzzle_.cost_of(ray, labels_, shapes_);
    if (cost > ray_costs_[ray]) dearer_rays_.push_back(ray);
    price += cost - std::exchange(ray_costs_[ray], cost);
    work_ += puzzle_.stops[ray].size() / 2;
  }
  return price;
}

double Labelling::change(const std::vector<Cell>& cells) {
  double price = 0;
  for (const Cell cell : cells) price += flip(cell);
  return price;
}

// The changes that pay most come first.
void Labelling::descend() {
  Table<Cell, bool> is_open(labels_.size(), true);
  for (bool has_changed = true; has_changed;) {
    std::vector<std::pair<float, Cell>> offers;
    for (const Cell cell : labels_.ids()) {
      if (cell == Cell::outside || !is_open[cell]) continue;
      is_open[cell] = false;
      if (const float price = price_of(cell, 0); price < -least_gain)
        offers.emplace_back(price, cell);
    }
    std::sort(offers.begin(), offers.end());
    has_changed = false;
    for (const auto& [price, cell] : offers) {
      is_open[cell] = true;
      if (price_of(cell, 0) > price / 2) continue;
      flip(cell);
      has_changed = true;
      for (const Joint joint : joints_of_[cell]) {
        for (const Wing& wing : puzzle_.wings[joint]) is_open[wing.after] = true;
      }
    }
  }
}

void Labelling::add_suspects(std::vector<Cell>& suspects) {
  const auto add = [&](Cell cell) {
    if (std::exchange(is_suspect_[cell], 1) == 0) suspects.push_back(cell);
  };
  for (const Joint joint : dearer_joints_) {
    for (const Wing& wing : puzzle_.wings[joint]) add(wing.after);
  }
  for (const Ray ray : dearer_rays_) for_each_cell(ray, add);
}

// Each round makes all the changes that pay, or else the least bad one.
bool Labelling::try_chain(Cell first) {
  constexpr std::size_t most_rounds = 12, most_setbacks = 2;
  std::vector<Cell> chain;
  std::vector<Cell> suspects;
  float sum = 0;
  const auto change = [&](Cell cell) {
    sum += flip(chain.emplace_back(cell));
    is_locked_[cell] = true;
    add_suspects(suspects);
  };
  change(first);
  for (std::size_t round = 0, setbacks = 0; sum >= -least_gain && round < most_rounds; ++round) {
    const float bound = setbacks < most_setbacks ? sum / 2 + least_gain : 0;
    std::vector<std::pair<float, Cell>> offers;
    for (const Cell cell : suspects) {
      if (const float price = is_locked_[cell] ? bound : price_of(cell, bound); price < bound)
        offers.emplace_back(price, cell);
    }
    if (offers.empty()) break;
    std::sort(offers.begin(), offers.end());
    setbacks += offers[0].first >= 0 ? 1 : 0;
    for (const auto& [price, cell] : offers) {
      if (cell == offers[0].second || (price < 0 && price_of(cell, 0) <= price / 2)) change(cell);
    }
  }
  for (const Cell cell : suspects) is_suspect_[cell] = 0;
  for (const Cell cell : chain) {
    is_locked_[cell] = false;
    if (sum >= -least_gain) flip(cell);
  }
  return sum < -least_gain;
}

void Labelling::follow_chains(std::size_t most_work) {
  const std::size_t end = work_ + most_work;
  for (bool has_changed = true; has_changed && work_ < end;) {
    // The most promising are those that cost least for what is wrong around them.
    std::vector<std::pair<float, Cell>> starts;
    std::pair worst(0.0F, Cell::outside);
    for (const Cell cell : labels_.ids()) {
      float wrong = 0;
      for (const Ray ray : rays_of_[cell]) wrong += ray_costs_[ray];
      for (const Joint joint : joints_of_[cell]) wrong += joint_costs_[joint];
      if (cell != Cell::outside && wrong > 0)
        starts.emplace_back(price_of(cell, 16 * wrong) / wrong, cell);
      if (cell != Cell::outside && labels_[cell] == 0) worst = std::max(worst, {wrong, cell});
    }
    // The worst of the empty ones may be the body itself, with its holes filled in its place.
    if (worst.first > 0) starts.emplace_back(-1, worst.second);
    std::sort(starts.begin(), starts.end());
    has_changed = false;
    for (const auto& start : starts)
      has_changed = (work_ < end && try_chain(start.second)) || has_changed;
    if (has_changed) descend();
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
