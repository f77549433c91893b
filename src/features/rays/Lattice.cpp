// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/rays/Lattice.h"

#include "features/tolerances.h"
#include "support/Disjoint_sets.h"

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

// A small fillet or chamfer would else lie between the rays. So one passes between it and the
// corner that it cuts off.
void add_corners(Axis axis, const Evidence& evidence, std::vector<double>& all) {
  constexpr std::size_t most = 40;
  constexpr double in_corner = 0.13, room = 0.08;  // shares of its size
  std::vector<double> added;
  for (const Projection& projection : evidence.projections) {
    const Axis own = plane_axis(projection.axis, axis);
    for (const Curve& curve : projection.curves) {
      const Side& side = curve.side;
      const double size = std::abs((side.to() - side.from())[own]);
      if (projection.axis == axis || !curve.is_edge() || !side.carrier.is_circle() ||
          size < 2 * evidence.snap || size > 2 * tolerance::widest_cell * length(evidence.size) ||
          length_of(side.places) > tolerance::firm_sweep * side.carrier.radius)
        continue;
      const bool is_start = std::abs((side.from() - side.carrier.origin)[own]) >
                            std::abs((side.to() - side.carrier.origin)[own]);
      const double wanted =
          between(side.from(), side.to(), is_start ? in_corner : 1 - in_corner)[own];
      const auto is_near = [&](double other) { return std::abs(other - wanted) < room * size; };
      if (std::none_of(all.begin(), all.end(), is_near) &&
          std::none_of(added.begin(), added.end(), is_near) &&
          !evidence.levels[axis].nearest(wanted, evidence.snap / 4))
        added.push_back(wanted);
    }
  }
  if (added.size() <= most) all.insert(all.end(), added.begin(), added.end());
  std::sort(all.begin(), all.end());
}

// One between each two levels, and one beyond each end. They are off the middle, and by another
// share along each axis, to miss the diagonals of chamfers.
std::vector<double> coordinates_along(Axis axis, const Evidence& evidence) {
  constexpr Place shares{{0.36, 0.5, 0.73}};
  const double size = evidence.size[axis],
               widest = std::min(tolerance::widest_cell * length(evidence.size), size / 3);
  std::vector<double> all{-2 * evidence.snap};
  double last = 0;
  for (const double level : evidence.levels[axis].all()) {
    if (level <= 0 || level > size) continue;
    const auto count = static_cast<std::size_t>((level - last) / widest) + 1;
    for (std::size_t i = 0; i < count; ++i)
      all.push_back(last + (level - last) * (static_cast<double>(i) + shares[axis]) /
                               static_cast<double>(count));
    last = level;
  }
  all.push_back(size + 2 * evidence.snap);
  add_corners(axis, evidence, all);
  return all;
}

// Evenly spaced, from beyond one side of the view to beyond the other.
std::vector<double> coordinates_across(const Pictorial& view, Axis axis, const Evidence& evidence) {
  const Place way = axis == Axis::x ? view.frame.right : view.frame.up;
  double half = 0;
  for (const Axis own : axes) half += std::abs(way[own]) * evidence.size[own] / 2;
  const double step = std::max(tolerance::finest_cell * length(evidence.size),
                               4 * view.projection.doubt),
               start = dot(evidence.size * 0.5 - view.origin, way) - half - step;
  std::vector<double> all(static_cast<std::size_t>(2 * half / step) + 4);
  for (std::size_t i = 0; i < all.size(); ++i)
    all[i] = start + step * (static_cast<double>(i) - margin::generic_share);
  return all;
}

bool meets(const Passage& passage, const Hits& hits, float thinnest) {
  for (std::size_t i = 1; i < hits.size(); i += 2) {
    if (passage.ends[0].height < hits[i].height + thinnest &&
        passage.ends[1].height > hits[i - 1].height - thinnest)
      return true;
  }
  return false;
}

bool are_same(const Hits& a, const Hits& b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(), [](const Hit& p, const Hit& q) {
    return p.height == q.height && p.surface == q.surface;
  });
}

}  // namespace

void apply(const Stretch& stretch, float thinnest, Hits& hits) {
  const auto& [from, to] = stretch.ends;
  const auto first = std::find_if(hits.begin(), hits.end(), [&, &from = from](const Hit& hit) {
    return hit.height >= from.height - thinnest;
  });
  const auto last = std::find_if(first, hits.end(), [&, &to = to](const Hit& hit) {
    return hit.height > to.height + thinnest;
  });
  const std::ptrdiff_t changed = adds(stretch.stage) ? 0 : 1;
  const bool has_start = (first - hits.begin()) % 2 == changed,
             has_end = (last - hits.begin()) % 2 == changed;
  if (first == last && (!has_start || to.height - from.height < thinnest)) return;
  // A face that is there already stays.
  const Hit start = first != last && first->height <= from.height + thinnest / 512 ? *first : from;
  const Hit end = first != last && last[-1].height >= to.height - thinnest / 512 ? last[-1] : to;
  if (last - first == 1 && has_start != has_end) return void(*first = has_start ? start : end);
  auto at = hits.erase(first, last);
  if (has_end) at = hits.insert(at, end);
  if (has_start) hits.insert(at, start);
}

Lattice::Lattice(const Evidence& evidence, Axis axis, Surfaces& surfaces)
    : axis_(axis),
      stock_{{}, evidence.size},
      grid_{coordinates_along(next(axis), evidence), coordinates_along(previous(axis), evidence)},
      thinnest_(static_cast<float>(evidence.snap / 4)) {
  for (const Projection& projection : evidence.projections) {
    if (projection.axis == axis) views_.emplace_back(evidence, projection, grid_, surfaces);
  }
  start(evidence, surfaces);
}

Lattice::Lattice(const Evidence& evidence, const Pictorial& view, Surfaces& surfaces)
    : axis_(Axis::z),
      pictorial_(&view),
      stock_{{}, evidence.size},
      grid_{coordinates_across(view, Axis::x, evidence),
            coordinates_across(view, Axis::y, evidence)},
      thinnest_(static_cast<float>(evidence.snap / 4)) {
  views_.emplace_back(evidence, view.projection, grid_, surfaces);
  start(evidence, surfaces);
}

void Lattice::start(const Evidence& evidence, Surfaces& surfaces) {
  rays_.resize(grid_.size());
  costs_.resize(3 * grid_.size());
  trial_of_.resize(grid_.size(), -1);
  const Feature block{Feature::Kind::extrusion,
                      Axis::z,
                      {polygon_ring(corners_of(Box{{}, in_plane(Axis::z, evidence.size)}))},
                      0,
                      {0, evidence.size[Axis::z]}};
  Tool tool(std::make_shared<Feature>(block), evidence.snap, surfaces);
  for (const Passage& own : passages_of(tool)) {
    rays_[own.ray].stock = own.ends;
    rays_[own.ray].hits.assign(own.ends.begin(), own.ends.end());
  }
  for (std::size_t ray = 0; ray + grid_.columns.size() < rays_.size(); ++ray) {
    for (const std::size_t k : {0U, 1U}) costs_[3 * ray + k] = cost_of_link(2 * ray + k);
    costs_[3 * ray + 2] = cost_of_ray(ray);
  }
}

std::vector<Passage> Lattice::passages_of(Tool& tool) const {
  return pictorial_ != nullptr ? tool.seen_in(pictorial_->frame, pictorial_->origin)
                                     .passages(axis_, grid_.columns, grid_.rows)
                               : tool.passages(axis_, grid_.columns, grid_.rows);
}

Box Lattice::in_own_frame(const Box& box) const {
  constexpr unsigned corners = 8;
  if (pictorial_ == nullptr) return box;
  Box own;
  for (unsigned i = 0; i < corners; ++i) {
    Place corner{};
    for (const Axis axis : axes)
      corner[axis] =
          std::clamp(((i >> static_cast<unsigned>(axis)) % 2 == 0 ? box.low : box.high)[axis], 0.0,
                     stock_.high[axis]);
    own.add(pictorial_->frame.to_view(corner - pictorial_->origin));
  }
  return own;
}

float Lattice::cost_of_link(std::size_t link) const {
  float sum = 0;
  for (const Links& view : views_)
    sum += view.cost_of_link(link, hits_at(link / 2), hits_at(grid_.other_end(link)));
  return sum;
}

float Lattice::cost_of_ray(std::size_t ray) const {
  float sum = 0;
  for (const Links& view : views_) sum += view.cost_of_ray(ray, hits_at(ray));
  return sum;
}

Lattice::Trial& Lattice::trial_for(std::uint32_t ray) {
  if (trial_of_[ray] < 0) {
    trial_of_[ray] = static_cast<std::int32_t>(tried_);
    if (tried_ == trials_.size()) trials_.emplace_back();
    Trial& own = trials_[tried_++];
    own.ray = ray;
    own.is_afresh = false;
    own.added.clear();
  }
  return trials_[static_cast<std::size_t>(trial_of_[ray])];
}

bool Lattice::is_passed() const {
  return tried_ > 0 || std::any_of(added_.begin(), added_.end(),
                                   [](const Added& own) { return !own.passages.empty(); });
}

bool Lattice::is_changed(Slot slot) const {
  return std::any_of(added_.begin(), added_.end(),
                     [&](const Added& own) { return own.slot == slot; });
}

// Cuts may come in any order, so those that are only added go on from the present material.
void Lattice::find_hits(Trial& trial) const {
  const Ray& ray = rays_[trial.ray];
  if (!trial.is_afresh && !ray.has_addition) {
    trial.hits = ray.hits;
    for (const Stretch& own : trial.added) apply(own, thinnest_, trial.hits);
    return;
  }
  trial.hits.assign(ray.stock->begin(), ray.stock->end());
  for (const Stage stage :
       {Stage::cut, Stage::addition, Stage::outline, Stage::filling, Stage::finish}) {
    for (const Stretch& own : ray.stretches) {
      if (own.stage == stage && !is_changed(own.slot)) apply(own, thinnest_, trial.hits);
    }
    for (const Stretch& own : trial.added) {
      if (own.stage == stage) apply(own, thinnest_, trial.hits);
    }
  }
}

Lattice::Effect Lattice::try_out(const std::vector<Change>& changes) {
  for (const Trial& own : trials()) trial_of_[own.ray] = -1;
  tried_ = 0;
  new_pieces_.reset();
  new_costs_.clear();
  added_.clear();
  for (const Change& change : changes) {
    rays_of_.resize(std::max(rays_of_.size(), number(change.slot) + 1));
    for (const std::uint32_t ray : rays_of_[number(change.slot)]) trial_for(ray).is_afresh = true;
    added_.push_back({change.slot, change.stage,
                      change.tool != nullptr ? passages_of(*change.tool) : std::vector<Passage>()});
    erase_where(added_.back().passages, [&](const Passage& own) {
      const std::optional<std::array<Hit, 2>>& stock = rays_[own.ray].stock;
      return !stock || own.ends[0].height > (*stock)[1].height + thinnest_ ||
             own.ends[1].height < (*stock)[0].height - thinnest_;
    });
  }
  // A cut through what is empty changes nothing, unless other changes fill that.
  for (const bool do_add : {true, false}) {
    for (const auto& [slot, stage, passages] : added_) {
      for (std::size_t i = 0; adds(stage) == do_add && i < passages.size(); ++i) {
        const Passage& own = passages[i];
        if (!do_add && trial_of_[own.ray] < 0 && !meets(own, rays_[own.ray].hits, thinnest_))
          continue;
        Trial& trial = trial_for(own.ray);
        trial.added.push_back({own.ends, slot, stage});
        trial.is_afresh = trial.is_afresh || do_add;
      }
    }
  }
  for (std::size_t i = 0; i < tried_; ++i) {
    find_hits(trials_[i]);
    if (are_same(trials_[i].hits, rays_[trials_[i].ray].hits)) trial_of_[trials_[i].ray] = -1;
  }
  Effect effect;
  const auto update = [&](std::size_t index, float own) {
    if (own == costs_[index]) return;
    (own > costs_[index] ? effect.harm : effect.good) += std::abs(own - costs_[index]);
    new_costs_.emplace_back(index, own);
  };
  for (const Trial& trial : trials()) {
    const std::size_t ray = trial.ray;
    if (trial_of_[ray] < 0) continue;
    for (const std::size_t k : {0U, 1U}) {
      update(3 * ray + k, cost_of_link(2 * ray + k));
      const std::size_t before = ray - (k == 0 ? 1 : grid_.columns.size());
      if (trial_of_[before] < 0) update(3 * before + k, cost_of_link(2 * before + k));
    }
    update(3 * ray + 2, cost_of_ray(ray));
  }
  return effect;
}

void Lattice::keep() {
  for (const Trial& trial : trials()) {
    Ray& ray = rays_[trial.ray];
    if (trial.is_afresh)
      erase_where(ray.stretches, [&](const Stretch& own) { return is_changed(own.slot); });

    ray.has_addition = std::any_of(ray.stretches.begin(), ray.stretches.end(),
                                   [](const Stretch& own) { return adds(own.stage); });
    ray.hits = trial.hits;
  }
  for (const auto& [index, own] : new_costs_) costs_[index] = own;
  for (const auto& [slot, stage, passages] : added_) {
    std::vector<std::uint32_t>& passed = rays_of_[number(slot)];
    passed.clear();
    for (const Passage& own : passages) {
      rays_[own.ray].stretches.push_back({own.ends, slot, stage});
      rays_[own.ray].has_addition = rays_[own.ray].has_addition || adds(stage);
      if (passed.empty() || passed.back() != own.ray) passed.push_back(own.ray);
    }
  }
  if (!new_costs_.empty()) sums_.clear();
  pieces_ = new_pieces_;
}

std::size_t Lattice::count_pieces(bool of_trial) const {
  const auto hits_of = [&](std::size_t ray) -> const Hits& {
    return of_trial ? hits_at(ray) : rays_[ray].hits;
  };
  std::vector<std::uint32_t> firsts(rays_.size() + 1);
  for (std::size_t ray = 0; ray < rays_.size(); ++ray)
    firsts[ray + 1] = firsts[ray] + static_cast<std::uint32_t>(hits_of(ray).size() / 2);
  Disjoint_sets<std::uint32_t> sets(firsts.back());
  std::size_t count = firsts.back();
  for (std::size_t link = 0; grid_.other_end(link | 1U) < rays_.size(); ++link) {
    const std::size_t ray = link / 2, other = grid_.other_end(link);
    const Hits &a = hits_of(ray), &b = hits_of(other);
    for (std::uint32_t i = 0, k = 0; i < a.size() && k < b.size();
         (a[i + 1].height < b[k + 1].height ? i : k) += 2) {
      if (std::min(a[i + 1].height, b[k + 1].height) - std::max(a[i].height, b[k].height) >
              2 * thinnest_ &&
          sets.unite(firsts[ray] + i / 2, firsts[other] + k / 2))
        --count;
    }
  }
  return count;
}

bool Lattice::falls_apart() {
  if (!pieces_) pieces_ = count_pieces(false);
  new_pieces_ = count_pieces(true);
  return *new_pieces_ > *pieces_ || *new_pieces_ == 0;
}

bool Lattice::differs_by(double tolerance) const {
  const auto extent = [](const Hits& hits) {
    float sum = 0;
    for (std::size_t i = 1; i < hits.size(); i += 2) sum += hits[i].height - hits[i - 1].height;
    return sum;
  };
  // A ray along a curved face may pass between the facets that two tools have for it.
  const auto grazes = [&](std::size_t ray) {
    return std::any_of(views_.begin(), views_.end(),
                       [&](const Links& view) { return view.is_near_curve(ray); });
  };
  return std::any_of(trials().begin(), trials().end(), [&](const Trial& own) {
    return std::abs(extent(own.hits) - extent(rays_[own.ray].hits)) > tolerance && !grazes(own.ray);
  });
}

// Of the columns or the rows whose links reach into the box.
std::pair<std::size_t, std::size_t> Lattice::range_of(const Box& box, Axis own) const {
  const std::vector<double>& all = grid_.along(own);
  const auto index_of = [&](double value) {
    return static_cast<std::size_t>(std::lower_bound(all.begin(), all.end(), value) - all.begin());
  };
  const Box seen = in_own_frame(box);
  const std::size_t last = index_of(seen.high[space_axis(axis_, own)]);
  return {std::min(std::max<std::size_t>(index_of(seen.low[space_axis(axis_, own)]), 1) - 1, last),
          last};
}

std::size_t Lattice::rays_within(const Box& box) const {
  const auto [left, right] = range_of(box, Axis::x);
  const auto [bottom, top] = range_of(box, Axis::y);
  return (right - left) * (top - bottom);
}

double Lattice::cost_within(const Box& box) const {
  const std::size_t width = grid_.columns.size() + 1;
  if (sums_.empty()) {
    sums_.resize(width * (grid_.rows.size() + 1));
    for (std::size_t row = 0, ray = 0; row < grid_.rows.size(); ++row) {
      double sum = 0;
      for (std::size_t column = 1; column < width; ++column, ++ray) {
        sum += costs_[3 * ray] + costs_[3 * ray + 1] + costs_[3 * ray + 2];
        sums_[(row + 1) * width + column] = sums_[row * width + column] + sum;
      }
    }
  }
  const auto [left, right] = range_of(box, Axis::x);
  const auto [bottom, top] = range_of(box, Axis::y);
  return sums_[top * width + right] - sums_[top * width + left] - sums_[bottom * width + right] +
         sums_[bottom * width + left];
}

}  // namespace CGAL::Solid_reconstruction::internal::features
