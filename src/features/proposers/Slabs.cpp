// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/proposers/Slabs.h"

#include "features/tolerances.h"
#include "support/Disjoint_sets.h"

#include <boost/dynamic_bitset.hpp>

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

using Presence = boost::dynamic_bitset<>;  // For each slab.

// The lines along one axis in the views that have hidden ones. Each may be the edge of a wall.
class Uprights {
public:
  Uprights(const Evidence& evidence, Axis axis) : snap_(evidence.snap) {
    std::vector<Levels::Value> ends{{0, 1}, {evidence.size[axis], 1}};
    for (const Projection& view : evidence.projections) {
      if (view.axis == axis || !view.has_hidden_lines) continue;
      const Axis way = plane_axis(view.axis, axis), across = other_axis(way);
      for (const Curve& curve : view.curves) {
        if (!curve.is_edge() || curve.side.carrier.level_axis() != across) continue;
        const auto [low, high] = std::minmax(curve.side.from()[way], curve.side.to()[way]);
        lines_[plane_axis(axis, third_axis(axis, view.axis))].emplace(curve.side.from()[across],
                                                                      std::array{low, high});
        ends.insert(ends.end(), {{low, 0}, {high, 0}});
      }
    }
    heights_ = Levels(std::move(ends), snap_).all();
  }

  bool empty() const { return lines_[Axis::x].empty() && lines_[Axis::y].empty(); }
  const std::vector<double>& heights() const { return heights_; }

  // A wall is where its corners or its silhouettes are. One that has neither may be anywhere.
  Presence of(const Side& wall) const {
    if (const std::optional<Axis> level = wall.carrier.level_axis();
        level && !lines_[*level].empty())
      return at(*level, wall.from()[*level]);
    Presence all(heights_.size() - 1);
    const Box box = box_of(wall.places), ends = box_of({wall.from(), wall.to()});
    for (const Axis axis : plane_axes) {
      for (const auto& [extreme, end] : {std::pair(box.low, ends.low), {box.high, ends.high}}) {
        const bool is_tangent = wall.carrier.is_circle() &&
                                std::abs(std::abs(extreme[axis] - wall.carrier.origin[axis]) -
                                         wall.carrier.radius) <= snap_;
        if (is_tangent || extreme[axis] != end[axis]) all |= at(axis, extreme[axis]);
      }
    }
    if (all.none()) all = at(wall.from()) | at(wall.to());
    return all.none() ? ~all : all;
  }

private:
  Presence at(Axis axis, double level) const {
    Presence all(heights_.size() - 1);
    const auto& lines = lines_[axis];
    for (auto own = lines.lower_bound(level - snap_);
         own != lines.end() && own->first <= level + snap_; ++own) {
      for (std::size_t i = 0; i < all.size(); ++i) {
        const double middle = (heights_[i] + heights_[i + 1]) / 2;
        if (middle > own->second[0] && middle < own->second[1]) all.set(i);
      }
    }
    return all;
  }

  Presence at(const Place& corner) const {
    Presence all = ~Presence(heights_.size() - 1);
    for (const Axis axis : plane_axes) {
      if (!lines_[axis].empty()) all &= at(axis, corner[axis]);
    }
    return all;
  }

  double snap_;
  Vector<std::multimap<double, std::array<double, 2>>> lines_;  // By their levels in the plan.
  std::vector<double> heights_;
};

// An edge of the plan may be a piece of several walls.
Table<Edge, Presence> presence_of_edges(const Subdivision& plan, const std::vector<Side>& walls,
                                        const Uprights& uprights, double snap) {
  std::vector<std::size_t> owners;  // Of the chords.
  std::vector<Presence> known;
  for (const Side& wall : walls) {
    owners.insert(owners.end(), wall.places.size() - 1, known.size());
    known.push_back(uprights.of(wall));
  }
  const Segment_index index = index_of(walls);
  Table<Edge, Presence> all;
  for (const Edge edge : plan.edges()) {
    Presence own(uprights.heights().size() - 1);
    index.has_any(plan.side_of(forward(edge)).middle(), snap, [&](std::size_t i) {
      own |= known[owners[i]];
      return false;
    });
    all.add(std::move(own));
  }
  return all;
}

std::vector<std::vector<std::size_t>> unions_in(std::size_t slab, const Subdivision& plan,
                                                const Table<Edge, Presence>& presence) {
  Disjoint_sets<std::size_t> sets(plan.regions().size());
  for (const Edge edge : plan.edges()) {
    if (!presence[edge][slab])
      sets.unite(plan.left_of(forward(edge)), plan.left_of(backward(edge)));
  }
  std::vector<std::vector<std::size_t>> all(plan.regions().size());
  for (std::size_t i = 0; i < all.size(); ++i) all[sets.find(i)].push_back(i);
  erase_where(all, [&](const std::vector<std::size_t>& own) {
    return own.empty() || own.back() == 0 || own.size() == plan.regions().size();
  });
  return all;
}

}  // namespace

void Slabs::add_prisms(const Projection& projection) {
  constexpr std::size_t most_curves = 1500;
  const Uprights uprights(evidence_, projection.axis);
  if (uprights.empty() || projection.cut || projection.curves.size() > most_curves) return;
  std::vector<Side> walls;
  for (const Role role : {Role::visible, Role::hidden}) {
    for (const Curve& curve : projection.curves) {
      if (curve.role == role) walls.push_back(curve.side);
    }
  }
  const Subdivision& plan = plans_.emplace_back(walls, evidence_.snap);
  const Table<Edge, Presence> presence = presence_of_edges(plan, walls, uprights, evidence_.snap);
  const std::vector<double>& heights = uprights.heights();
  std::map<std::vector<std::size_t>, std::size_t> latest;
  for (std::size_t slab = 0; slab + 1 < heights.size(); ++slab) {
    for (std::vector<std::size_t>& own : unions_in(slab, plan, presence)) {
      const auto [known, is_new] = latest.try_emplace(own, prisms_->size());
      if (is_new || (*prisms_)[known->second].heights[1] != heights[slab]) {
        known->second = prisms_->size();
        prisms_->push_back({projection.axis, &plan, std::move(own), {heights[slab], 0}});
      }
      (*prisms_)[known->second].heights[1] = heights[slab + 1];
    }
  }
}

// The outer ring comes first. That of the outside is a frame.
Profile Slabs::profile_of(const Prism& prism) const {
  Profile profile = prism.plan->border_of([&](std::size_t region) {
    return std::binary_search(prism.regions.begin(), prism.regions.end(), region);
  });
  if (prism.regions[0] == 0)
    profile.push_back(polygon_ring(
        corners_of(Box{{}, in_plane(prism.axis, evidence_.size)}.widened(evidence_.far()))));
  std::iter_swap(profile.begin(),
                 std::max_element(profile.begin(), profile.end(), [](const Ring& a, const Ring& b) {
                   return signed_area(corners_of(a)) < signed_area(corners_of(b));
                 }));
  return profile;
}

std::vector<Move> Slabs::moves_for(const Prism& prism) const {
  const Axis axis = prism.axis;
  const double snap = evidence_.snap;
  const Profile profile = profile_of(prism);
  // A fillet may lie between the end of a wall and its floor.
  std::vector<double> floors = heights_for(evidence_, axis, profile);
  floors.insert(floors.begin(), 0);
  floors.push_back(evidence_.size[axis]);
  const double low = std::upper_bound(floors.begin(), floors.end(), prism.heights[0] + snap)[-1],
               high = *std::lower_bound(floors.begin(), floors.end() - 1, prism.heights[1] - snap);
  const std::size_t largest =
      *std::max_element(prism.regions.begin() + (prism.regions[0] == 0 ? 1 : 0),
                        prism.regions.end(), [&](std::size_t a, std::size_t b) {
                          return prism.plan->regions()[a].area < prism.plan->regions()[b].area;
                        });
  const Hits hits =
      carving_.cast(axis, prism.plan->regions()[largest].inner, Stage::outline, prism.slot);
  const bool is_full = is_material(hits, (prism.heights[0] + prism.heights[1]) / 2);
  std::vector<Move> moves{{{prism.slot, nullptr}}};
  const auto add = [&](const std::array<double, 2>& heights, double own, bool adds) {
    const bool has_frame = prism.regions[0] == 0;
    if (!has_frame && (adds || profile[0].size() > 1))
      moves.push_back({{prism.slot, extrusion(axis, {profile[0]}, own, heights, adds, evidence_)}});
    if (profile.size() > 1 && !(has_frame && adds))
      moves.push_back({{prism.slot, extrusion(axis, profile, own + cost::preference, heights, adds,
                                              evidence_)}});
  };
  if (high - low <= snap) return moves;
  if (!is_full) add({low, high}, cost::addition, true);
  if (!is_full && prism.regions[0] != 0 && prism.regions.size() == 1) return moves;
  const bool has_floor = low > 0, has_roof = high < evidence_.size[axis];
  const std::array open{evidence_.beyond(axis, -1), evidence_.beyond(axis, 1)};
  add({has_floor ? low : open[0], has_roof ? high : open[1]},
      has_floor && has_roof ? cost::unseen_feature : cost::feature + cost::preference, false);
  if (has_floor && has_roof) {
    add({low, open[1]}, cost::feature + cost::preference, false);
    add({open[0], high}, cost::feature + cost::preference, false);
  }
  return moves;
}

bool Slabs::improve() {
  if (!prisms_ && carving_.cost_of_lines() <= cost::feature) return false;
  if (!prisms_) {
    prisms_.emplace();
    for (const Projection& projection : evidence_.projections) add_prisms(projection);
    std::vector<std::pair<double, Prism>> order;
    for (Prism& own : *prisms_) {
      double area = 0, border = 0;
      for (const std::size_t region : own.regions)
        area += region == 0 ? 0 : own.plan->regions()[region].area;
      const Profile profile = profile_of(own);
      for (const Ring& ring : profile) border += length_of(corners_of(ring));
      if (area < evidence_.snap * border && own.regions[0] != 0) continue;
      const Box box = box_of(profile);
      own.box = {in_space(own.axis, box.low, own.heights[0]),
                 in_space(own.axis, box.high, own.heights[1])};
      own.slot = carving_.add_slot();
      order.emplace_back(area * (own.heights[1] - own.heights[0]), std::move(own));
    }
    std::stable_sort(order.begin(), order.end(),
                     [](const auto& a, const auto& b) { return a.first > b.first; });
    prisms_->clear();
    for (auto& entry : order) prisms_->push_back(std::move(entry.second));
  }
  bool has_changed = false;
  for (const Prism& own : *prisms_) {
    if (carving_.is_spent()) break;
    if (carving_[own.slot] || carving_.is_amiss(own.box))
      has_changed = carving_.make_best(moves_for(own)) || has_changed;
  }
  return has_changed;
}

}  // namespace CGAL::Solid_reconstruction::internal::features
