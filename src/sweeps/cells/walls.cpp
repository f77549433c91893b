// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/cells/walls.h"

#include "planar/Levels.h"
#include "support/Disjoint_sets.h"
#include "sweeps/cells/images.h"

#include <set>

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

// Of the lines that are level in the coordinate, in the views along the axis.
Levels levels_of(const Drawings& drawings, Axis coordinate, std::optional<Axis> axis) {
  std::vector<Levels::Value> values;
  for (const Drawing& drawing : drawings.square) {
    for (const Stroke& stroke : drawing.strokes.all()) {
      if (stroke.level_axis() == coordinate && drawing.axis == axis.value_or(drawing.axis))
        values.push_back({stroke.ends()[0][coordinate], length(stroke.chord())});
    }
  }
  return {std::move(values), 2 * drawings.slack};
}

Stroke line_across(const Drawings& drawings, Axis axis, Axis coordinate, double value) {
  return {axis, with(drawings.box.low, coordinate, value),
          with(drawings.box.high, coordinate, value), drawings.slack};
}

// A line at every level that any view has, unless that makes too many cells.
bool add_grid(const Drawings& drawings, Axis axis, std::vector<Stroke>& guides) {
  constexpr std::size_t most_cells = 20'000;
  Vector<Levels> levels;
  for (const Axis own : axes) levels[own] = levels_of(drawings, own, std::nullopt);
  if (levels.at[0].all().size() * levels.at[1].all().size() * levels.at[2].all().size() >
      most_cells)
    return false;
  for (const Axis own : {next(axis), previous(axis)}) {
    for (const double value : levels[own].all())
      guides.push_back(line_across(drawings, axis, own, value));
  }
  return true;
}

struct Loose_end {
  Place place, heading;
};

std::vector<Loose_end> loose_ends_of(const Stroke_set& strokes) {
  std::vector<Loose_end> ends;
  for (std::size_t i = 0; i < strokes.all().size(); ++i) {
    for (const double t : {0.0, 1.0}) {
      const Place place = strokes[i].at(t);
      const Place heading = strokes[i].tangent(t) * (2 * t - 1);
      bool is_met = false;
      strokes.search(place, 2 * strokes[i].slack(), [&](std::size_t other) {
        // A curve that is drawn twice does not hold itself.
        const Place behind = strokes[i].at(t == 0 ? 0.125 : 0.875);
        is_met = is_met ||
                 (other != i && (!strokes[other].is_near(behind, strokes[other].slack()) ||
                                 strokes[other].is_near(place + heading * (8 * strokes[i].slack()),
                                                        strokes[other].slack())));
      });
      if (!is_met) ends.push_back({place, heading});
    }
  }
  return ends;
}

// Each loose end goes on to the next line, and to the nearest other loose end.
void close_gaps(const Drawings& drawings, Axis axis, const Stroke_set& drawn, bool lacks_lines,
                std::vector<Stroke>& guides) {
  constexpr std::size_t few = 8;
  const std::vector<Loose_end> ends = loose_ends_of(drawn);
  const double near = margin::short_line * drawings.size;
  const auto add = [&](const Place& from, Place to) {
    for (const Axis own : axes)
      to[own] = std::abs(to[own] - from[own]) <= drawings.slack ? from[own] : to[own];
    if (length(to - from) > 2 * drawings.slack) guides.emplace_back(axis, from, to, drawings.slack);
  };
  for (const Loose_end& end : ends) {
    const Track onward(end.place, end.place + end.heading * drawings.size);
    std::vector<Track::Cut> cuts;
    drawn.cut_at_walls(onward, cuts);
    drawn.cut_at_ends(onward, cuts);
    const double share = onward.pieces(std::move(cuts))[1];
    if (share < 1 && (lacks_lines || share <= margin::short_line)) add(end.place, onward.at(share));
    const Loose_end* nearest = nullptr;
    for (const Loose_end& other : ends) {
      const Place step = other.place - end.place;
      if (&other == &end) continue;
      if (lacks_lines && ends.size() <= few && &other < &end) add(end.place, other.place);
      if (dot(step, end.heading) > 0 && dot(step, other.heading) < 0 &&
          length(step) <= (nearest != nullptr ? length(nearest->place - end.place) : 4 * near))
        nearest = &other;
    }
    if (nearest != nullptr) add(end.place, nearest->place);
  }
}

// Whether the stroke ends there on the flank of another, as one does that passes behind a face.
bool is_cut_short(const Stroke& stroke, const Place& end, const Stroke_set& drawn) {
  const Place normal = stroke.offset(end).normal;
  std::array<bool, 2> has_flank{};
  bool goes_on = false;
  const double step = 16 * stroke.slack();
  drawn.search(end, 2 * stroke.slack(), [&](std::size_t i) {
    for (const Place& far : drawn[i].ends()) {
      if (length(far - end) <= step) continue;
      const Place along = cross(drawn[i].offset(end).normal, direction_of(stroke.axis()));
      const Place way = along * (dot(along, far - end) > 0 ? 1 : -1);
      if (std::abs(dot(way, normal)) > margin::along_stroke)
        has_flank[dot(way, normal) > 0 ? 0 : 1] = true;
      else
        goes_on = goes_on || dot(way, stroke.at(0.5) - end) < 0;
    }
  });
  return has_flank[0] && has_flank[1] && !goes_on;
}

// Without hidden lines, an arc or a slanting line that is cut short may go on unseen.
void continue_unseen(const Drawings& drawings, const Stroke_set& drawn,
                     std::vector<Stroke>& guides) {
  constexpr std::size_t few = 24;
  std::vector<Stroke> found;
  for (const Stroke& stroke : drawn.all()) {
    for (const double t : {0.0, 1.0}) {
      const Place end = stroke.at(t);
      if (stroke.level_axis() || stroke.kind() == Stroke::Kind::free ||
          !is_cut_short(stroke, end, drawn))
        continue;
      if (!stroke.is_line()) {
        if (2 * stroke.radius() > drawings.size) continue;
        for (Stroke& arc :
             quarters_of(stroke.axis(), stroke.centre(), stroke.radius(), 15, drawings.slack))
          found.push_back(std::move(arc));
      } else {
        found.push_back(stroke.piece(t == 0 ? end - unit(stroke.chord()) * drawings.size : end,
                                     t == 0 ? end : end + unit(stroke.chord()) * drawings.size));
      }
    }
  }
  found = joined(std::move(found));
  if (found.size() <= few) guides.insert(guides.end(), found.begin(), found.end());
}

bool is_drawn(const Stroke& edge, const Stroke_set& drawn) {
  bool is_found = false;
  drawn.search(edge.at(0.5), edge.tangent(0.5), 2 * edge.slack(),
               [&](std::size_t) { is_found = true; });
  return is_found;
}

// Without such a level line, the cells on both sides of the curve's tangent would be one.
bool goes_on_as_curve(const Stroke& line, const Stroke_set& drawn) {
  bool is_found = false;
  for (const Place& end : line.ends()) {
    if (line.level_axis())
      drawn.search(end, line.chord(), 2 * line.slack(),
                   [&](std::size_t i) { is_found = is_found || !drawn[i].is_line(); });
  }
  return is_found;
}

// Whether the drawn lines have an outline without a gap.
bool is_closed(const Plan& plan, const Stroke_set& drawn, const Table<Region, bool>& is_outer,
               double size) {
  double loose = 0;
  for (const Edge edge : plan.edge_ids()) {
    if (is_outer[plan.left_of(forward(edge))] && is_outer[plan.left_of(backward(edge))] &&
        is_drawn(plan.stroke(edge), drawn))
      loose += length(plan.stroke(edge).chord());
  }
  return !drawn.all().empty() && loose < margin::lost_joint * size;
}

// The regions that only guides part from the outside.
Table<Region, bool> outer_regions(const Plan& plan, const Stroke_set& drawn) {
  Disjoint_sets<Region> joined(plan.number_of_regions());
  for (const Edge edge : plan.edge_ids()) {
    if (!is_drawn(plan.stroke(edge), drawn))
      joined.unite(plan.left_of(forward(edge)), plan.left_of(backward(edge)));
  }
  Table<Region, bool> is_outer;
  for (const Region region : Ids<Region>(plan.number_of_regions()))
    is_outer.add(joined.find(region) == Region::outside);
  return is_outer;
}

// A level face is seen edge on along two axes. So a level line that the other view has no match for
// is only a silhouette or an edge. It is kept where it closes the outline, or a true wall ends on
// it.
std::vector<Stroke> needed_walls(const Plan& plan, const Drawings& drawings,
                                 const Stroke_set& guides, const Table<Region, bool>& is_outer) {
  Vector<Levels> matches;
  for (const Axis own : {next(plan.axis()), previous(plan.axis())})
    matches[own] = levels_of(drawings, own, third(plan.axis(), own));
  Table<Edge, bool> is_needed;
  Table<Region, std::set<Region>> kept_from(plan.number_of_regions());
  for (const Edge edge : plan.edge_ids()) {
    const Stroke& stroke = plan.stroke(edge);
    const std::optional<Axis> level = stroke.level_axis();
    const Region left = plan.left_of(forward(edge));
    const Region right = plan.left_of(backward(edge));
    bool is_wall = !level || !drawings.has_view_along(third(plan.axis(), *level)) ||
                   matches[*level].has(stroke.ends()[0][*level]) ||
                   is_outer[left] != is_outer[right];
    if (!is_wall)
      guides.search(stroke.at(0.5), stroke.chord(), 0, [&](std::size_t) { is_wall = true; });
    is_needed.add(is_wall);
    if (!is_wall || left == right) continue;
    kept_from[left].insert(right);
    kept_from[right].insert(left);
  }
  Disjoint_sets<Region> merged(plan.number_of_regions());
  for (const Edge edge : plan.edge_ids()) {
    const Region a = merged.find(plan.left_of(forward(edge)));
    const Region b = merged.find(plan.left_of(backward(edge)));
    if (is_needed[edge] || a == b) continue;
    const auto [few, many] =
        kept_from[a].size() < kept_from[b].size() ? std::pair(a, b) : std::pair(b, a);
    if (std::any_of(kept_from[few].begin(), kept_from[few].end(),
                    [&, many = many](Region other) { return merged.find(other) == many; }))
      continue;
    kept_from[many].merge(kept_from[few]);
    merged.unite(a, b);
    if (merged.find(a) != many) std::swap(kept_from[a], kept_from[b]);
  }
  std::vector<Stroke> walls;
  for (const Edge edge : plan.edge_ids()) {
    if (is_outer[plan.left_of(forward(edge))] && is_outer[plan.left_of(backward(edge))]) continue;
    bool is_wall =
        merged.find(plan.left_of(forward(edge))) != merged.find(plan.left_of(backward(edge)));
    if (!is_wall && is_needed[edge])
      guides.search(plan.stroke(edge).at(0.5), plan.stroke(edge).chord(), 0,
                    [&](std::size_t) { is_wall = true; });
    if (is_wall) walls.push_back(plan.stroke(edge));
  }
  return walls;
}

// Lines and arcs are the more precise, and of those the level lines.
std::vector<Stroke> plainest_first(std::vector<Stroke> strokes) {
  strokes = joined(std::move(strokes));
  std::stable_sort(strokes.begin(), strokes.end(), [](const Stroke& a, const Stroke& b) {
    return std::pair(a.kind() == Stroke::Kind::free, !a.level_axis()) <
           std::pair(b.kind() == Stroke::Kind::free, !b.level_axis());
  });
  return strokes;
}

Plan walls_along(Axis axis, const Drawings& drawings, std::vector<Stroke> strokes,
                 const std::vector<Stroke>& guides, Lacking lacking, Monitor& monitor) {
  std::vector<Stroke> own;
  std::copy_if(guides.begin(), guides.end(), std::back_inserter(own),
               [&](const Stroke& guide) { return guide.axis() == axis; });
  close_gaps(drawings, axis, Stroke_set(strokes), lacking != Lacking::nothing, strokes);
  if (lacking != Lacking::nothing || !drawings.has_view_along(axis)) add_grid(drawings, axis, own);
  const Stroke_set drawn(strokes);
  if (lacking == Lacking::hidden_lines) continue_unseen(drawings, drawn, own);
  std::copy_if(strokes.begin(), strokes.end(), std::back_inserter(own),
               [&](const Stroke& line) { return goes_on_as_curve(line, drawn); });
  const auto plan_with_guides = [&] {
    strokes.insert(strokes.end(), own.begin(), own.end());
    return Plan(axis, plainest_first(strokes), monitor);
  };
  Plan all = plan_with_guides();
  Table<Region, bool> is_outer = outer_regions(all, drawn);
  if (lacking == Lacking::any_line || !is_closed(all, drawn, is_outer, drawings.size)) {
    for (const Axis side : {next(axis), previous(axis)}) {
      for (const Place& corner : {drawings.box.low, drawings.box.high})
        own.push_back(line_across(drawings, axis, side, corner[side]));
    }
    all = plan_with_guides();
    is_outer = Table<Region, bool>(all.number_of_regions(), false);
    is_outer[Region::outside] = true;
  }
  return {axis, plainest_first(needed_walls(all, drawings, Stroke_set(std::move(own)), is_outer)),
          monitor};
}

}  // namespace

// A wall that all but passes through an edge would only make slivers. So an image gives way to the
// sides of its box, which keep the regions closed.
Vector<Plan> walls_of(const Drawings& drawings, const Proposals& proposals, Lacking lacking,
                      Monitor& monitor) {
  Vector<Plan> plans;
  for (const Axis axis : axes) {
    std::vector<Stroke> strokes;
    for (const Stroke& stroke : drawings.drawn[axis].all()) {
      monitor.check();
      if (!is_image(stroke, drawings, proposals.zones)) {
        strokes.push_back(stroke);
        continue;
      }
      const auto& [a, b] = stroke.ends();
      for (const Place& corner :
           {with(a, next(axis), b[next(axis)]), with(b, next(axis), a[next(axis)])}) {
        for (const Place& end : stroke.ends()) {
          if (length(end - corner) > 4 * drawings.slack)
            strokes.emplace_back(axis, end, corner, drawings.slack);
        }
      }
    }
    plans[axis] =
        walls_along(axis, drawings, std::move(strokes), proposals.guides, lacking, monitor);
  }
  return plans;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
