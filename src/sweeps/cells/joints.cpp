// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/cells/joints.h"

#include "sweeps/cells/tracks.h"

#include <atomic>

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

struct Found_joint {
  Course course;
  Box box;
  boost::container::small_vector<std::pair<Wing, Cell_name>, 4> wings;
};

// Each curve is kept only by the first pair of walls that finds it.
class Joint_finder {
public:
  Joint_finder(const Partition& partition, std::size_t most, Monitor& monitor)
      : partition_(partition), most_(most), monitor_(monitor) {
    for (const Axis axis : axes) {
      runs_[axis] = Stroke_set(joined(partition.plan(axis).edges().all()));
      for (const Vertex v : partition.plan(axis).places().ids())
        jobs_.emplace_back([this, axis, v](Output& out) { along_vertex(axis, v, out); });
      for (const Stroke& wall : runs_[axis].all())
        jobs_.emplace_back([this, &wall](Output& out) { along_wall(wall, out); });
    }
    for (std::size_t zone = 0; zone < partition.zones().size(); ++zone)
      jobs_.emplace_back([this, zone](Output& out) { along_zone(zone, out); });
  }

  std::optional<std::vector<Found_joint>> run() {
    Output all = monitor_.collect<Found_joint>(jobs_.size(),
                                               [&](std::size_t i, Output& out) { jobs_[i](out); });
    monitor_.check();
    return count_ > most_ ? std::nullopt : std::optional(std::move(all));
  }

private:
  using Output = std::vector<Found_joint>;

  // Tracing on a zone costs as much as a few pieces do, and on a turned spline as much as many.
  bool may_trace(std::size_t zone) {
    count_ += partition_.zones()[zone].divider.is_analytic() ? 2 : 200;
    return count_ <= most_ && !monitor_.should_stop();
  }

  void add(Track track, std::array<std::size_t, 2> finders, Output& out) {
    if (count_ > most_ || (!track.is_straight() && monitor_.should_stop())) return;
    const std::vector<double> stops = partition_.pieces_of(track);
    count_ += stops.size();
    const auto shared = std::make_shared<const Track>(std::move(track));
    for (std::size_t i = 1; i < stops.size(); ++i) {
      Course course{shared, stops[i - 1], stops[i], 0};
      const Place direction = course.tangent(margin::generic_share);
      const Ring ring = partition_.ring_at(course.at(margin::generic_share), direction);
      if (ring.finders != finders || ring.leaves.empty()) continue;
      course.slack = ring.slack;
      Found_joint& joint = out.emplace_back(
          Found_joint{course, box_of({course.at(0), course.at(0.5), course.at(1)}), {}});
      for (const Ring::Leaf& leaf : ring.leaves) {
        const auto angle = static_cast<std::uint16_t>(wrapped(leaf.angle) / full_turn * 65536);
        joint.wings.push_back({{{},
                                leaf.surface,
                                angle,
                                static_cast<std::uint8_t>(leaf.grazed),
                                leaf.grazed != 0 || is_seam(partition_.surfaces()[leaf.surface],
                                                            cross(direction, leaf.way), direction)},
                               leaf.after});
      }
    }
  }

  void along_vertex(Axis axis, Vertex v, Output& out) {
    const Place& place = partition_.plan(axis).places()[v];
    const Box box = partition_.box().widened(16 * partition_.slack());
    const auto wall = static_cast<std::size_t>(axis);
    add({with(place, axis, box.low[axis]), with(place, axis, box.high[axis])}, {wall, wall}, out);
  }

  void along_wall(const Stroke& wall, Output& out) {
    const auto own = static_cast<std::size_t>(wall.axis());
    for (std::size_t other = own + 1; other < 3; ++other) {
      runs_.at[other].search(wall.box(), [&](std::size_t i) {
        if (std::optional<Track> track = meeting_of(wall, runs_.at[other][i]))
          add(std::move(*track), {own, other}, out);
      });
    }
    partition_.zone_tree().search(wall.box(), [&](std::size_t zone) {
      if (!may_trace(zone)) return;
      for (Track& track : meetings_of(wall, partition_.zones()[zone]))
        add(std::move(track), {own, 3 + zone}, out);
    });
  }

  void along_zone(std::size_t own, Output& out) {
    const std::vector<Zone>& zones = partition_.zones();
    for (Track& track : meridians_of(zones[own])) add(std::move(track), {3 + own, 3 + own}, out);
    partition_.zone_tree().search(zones[own].box, [&](std::size_t other) {
      if (other <= own || !may_trace(own) || !may_trace(other)) return;
      for (Track& track : meetings_of(zones[own], zones[other]))
        add(std::move(track), {3 + own, 3 + other}, out);
    });
  }

  const Partition& partition_;
  std::size_t most_;
  Monitor& monitor_;
  std::atomic<std::size_t> count_ = 0;
  Vector<Stroke_set> runs_;
  std::vector<std::function<void(Output&)>> jobs_;
};

struct Corner_of_cell {
  const Box* box;
  Cell* cell;
};

// Cuts the corners apart wherever a level plane passes between them, and makes a cell of each part.
void add_cells(Span<Corner_of_cell> corners, double gap, Table<Cell, Box>& boxes) {
  for (const Axis axis : axes) {
    std::sort(corners.begin(), corners.end(),
              [&](const Corner_of_cell& a, const Corner_of_cell& b) {
                return a.box->low[axis] < b.box->low[axis];
              });
    Corner_of_cell* first = corners.begin();
    double reached = first->box->high[axis];
    for (Corner_of_cell& corner : corners) {
      if (corner.box->low[axis] > reached + gap)
        add_cells({std::exchange(first, &corner), &corner}, gap, boxes);
      reached = std::max(reached, corner.box->high[axis]);
    }
    if (first != corners.begin()) return add_cells({first, corners.end()}, gap, boxes);
  }
  const Cell cell = boxes.add({});
  for (const Corner_of_cell& corner : corners) boxes[*corner.cell = cell].add(*corner.box);
}

}  // namespace

Cell Joints::cell_at(const Partition& partition, const Place& place) const {
  const auto found = cells.find(partition.cell_at(place));
  std::pair nearest(Box::infinity, Cell::outside);
  for (std::size_t i = found == cells.end() ? 0 : number(found->second[0]);
       found != cells.end() && i < number(found->second[1]); ++i) {
    const Box& box = boxes[to_id<Cell>(i)];
    double gap = -Box::infinity;
    for (const Axis axis : axes)
      gap = std::max({gap, box.low[axis] - place[axis], place[axis] - box.high[axis]});
    nearest = std::min(nearest, {gap, to_id<Cell>(i)});
  }
  return nearest.second;
}

std::optional<Joints> find_joints(const Partition& partition, std::size_t most, Monitor& monitor) {
  std::optional<std::vector<Found_joint>> found = Joint_finder(partition, most, monitor).run();
  if (!found) return std::nullopt;
  std::vector<Cell_name> names;
  std::unordered_map<Cell_name, std::uint32_t> numbers;
  // Until the cells are made, a wing has the number of its name.
  for (Found_joint& joint : *found) {
    for (auto& [wing, name] : joint.wings) {
      const auto [entry, is_new] =
          numbers.try_emplace(name, static_cast<std::uint32_t>(names.size()));
      if (is_new) names.push_back(name);
      wing.after = Cell{entry->second};
    }
  }
  Lists<Cell, Corner_of_cell> corners(names.size(), [&](auto add) {
    for (Found_joint& joint : *found) {
      for (auto& entry : joint.wings)
        add(entry.first.after, Corner_of_cell{&joint.box, &entry.first.after});
    }
  });
  Joints joints;
  joints.boxes.add({});
  for (const Cell own : corners.ids()) {
    const auto first = to_id<Cell>(joints.boxes.size());
    if (names[number(own)] == Cell_name::outside) {
      for (const Corner_of_cell& corner : corners[own]) *corner.cell = Cell::outside;
    } else {
      add_cells(corners.edit(own), 16 * partition.slack(), joints.boxes);
      joints.cells[names[number(own)]] = {first, to_id<Cell>(joints.boxes.size())};
    }
  }
  joints.courses.reserve(found->size());
  std::vector<Wing> wings;
  for (Found_joint& joint : *found) {
    wings.clear();
    for (const auto& entry : joint.wings) wings.push_back(entry.first);
    joints.wings.add(wings);
    joints.courses.add(std::move(joint.course));
  }
  return joints;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
