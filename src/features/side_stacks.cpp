// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/side_stacks.h"

#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

// A hole as one view shows it.
struct Flanks {
  const Projection* projection;
  Axis axis;     // In space.
  double level;  // Of its axis, across that in the view.
  std::vector<double> radii;
};

// The levels at which a hole may have its axis, each with a stretch along that.
std::vector<std::pair<double, Box>> axes_in(const Projection& projection, Axis across,
                                            double snap) {
  std::vector<std::pair<double, Box>> all;
  for (const Curve& own : projection.curves) {
    const Box box = box_of(own.side.places);
    if (own.role == Role::centre_line && own.side.carrier.level_axis() == across)
      all.emplace_back(box.low[across], box);
    if (own.is_doubtful && own.side.carrier.level_axis() != across)
      all.emplace_back(box.centre()[across], box.widened(snap));
    if (!own.is_edge() || !own.side.carrier.is_line() || own.side.carrier.level_axis()) continue;
    for (const Curve& other : projection.curves) {
      const Box twin = box_of(other.side.places);
      const Place step = twin.low - box.low;
      const bool is_mirrored = other.side.carrier.is_line() && !other.side.carrier.level_axis() &&
                               std::abs(dot(own.side.carrier.way, along(across)) *
                                            own.side.carrier.way[other_axis(across)] +
                                        dot(other.side.carrier.way, along(across)) *
                                            other.side.carrier.way[other_axis(across)]) < 0.1;
      if (is_mirrored && length(step - along(across) * extent_of(box)[across]) <= snap &&
          length(extent_of(twin) - extent_of(box)) <= snap)
        all.emplace_back(box.high[across], box.widened(snap));
    }
  }
  return all;
}

// Each level hidden line with the nearest that runs beside it from end to end, as their middle and
// half their distance.
std::vector<std::array<double, 2>> hidden_pairs_in(const Projection& projection, Axis across,
                                                   double snap) {
  constexpr std::size_t most_lines = 60;
  std::vector<Box> lines;
  for (const Curve& own : projection.curves) {
    if (own.role == Role::hidden && own.side.carrier.level_axis() == across)
      lines.push_back(box_of(own.side.places));
  }
  std::vector<std::array<double, 2>> all;
  for (std::size_t i = 0; i < lines.size() && lines.size() <= most_lines; ++i) {
    double width = Box::infinity;
    for (const Box& other : lines) {
      const Place step = other.low - lines[i].low;
      if (step[across] > 4 * snap && std::abs(step[other_axis(across)]) <= 2 * snap &&
          length(extent_of(other) - extent_of(lines[i])) <= 2 * snap)
        width = std::min(width, step[across]);
    }
    // No drill makes a closed cavity.
    const auto is_closed_at = [&](const Place& end) {
      return std::any_of(projection.curves.begin(), projection.curves.end(), [&](const Curve& own) {
        return own.role == Role::hidden && own.side.carrier.level_axis() == other_axis(across) &&
               distance_to_segment(own.side.from(), own.side.to(),
                                   end + along(across) * (width / 2)) <= snap;
      });
    };
    if (std::isfinite(width) && !(is_closed_at(lines[i].low) && is_closed_at(lines[i].high)))
      all.push_back({lines[i].low[across] + width / 2, width / 2});
  }
  return all;
}

// A hidden width that two views show alike is round, unless its lines tell otherwise.
void add_hidden_bores(Evidence& evidence) {
  for (const Projection& first : evidence.projections) {
    for (const Projection& second : evidence.projections) {
      if (second.axis != next(first.axis)) continue;
      const Axis axis = previous(first.axis);
      const auto others =
          hidden_pairs_in(second, plane_axis(second.axis, first.axis), evidence.snap);
      for (const auto& own :
           hidden_pairs_in(first, plane_axis(first.axis, second.axis), evidence.snap)) {
        for (const auto& other : others) {
          const auto is_known = [&](const Stack& stack) {
            return stack.axis == axis &&
                   length(stack.centre - xy(other[0], own[0])) <= 2 * evidence.snap;
          };
          const auto looks_along = [&](const Projection& view) {
            return view.axis == axis && view.has_hidden_lines;
          };
          if (std::abs(own[1] - other[1]) <= evidence.snap / 2 &&
              std::none_of(evidence.projections.begin(), evidence.projections.end(), looks_along) &&
              std::none_of(evidence.stacks.begin(), evidence.stacks.end(), is_known))
            evidence.stacks.push_back({axis, xy(other[0], own[0]), {{own[1], {}, true}}});
        }
      }
    }
  }
}

// Of the pairs of lines that are beside that stretch. In a section they have no material between
// them.
std::vector<double> radii_about(double level, const Box& stretch, const Projection& projection,
                                Axis across, double snap) {
  constexpr std::size_t most = 3;
  const Axis way = other_axis(across);
  std::vector<Levels::Value> radii;
  for (const Curve& own : projection.curves) {
    const Box box = box_of(own.side.places);
    const double radius = box.low[across] - level;
    if (own.role != (projection.cut ? Role::visible : Role::hidden) ||
        own.side.carrier.level_axis() != across || radius < snap ||
        box.high[way] < stretch.low[way] || box.low[way] > stretch.high[way])
      continue;
    const Place inner = box.centre() - along(across) * (radius / 2),
                twin = box.centre() - along(across) * (2 * radius);
    const auto is_twin = [&](const Curve& other) {
      return other.role == own.role && other.side.carrier.level_axis() == across &&
             distance_to_segment(other.side.from(), other.side.to(), twin) <= snap;
    };
    const auto is_hatched = [&](const Place& place) {
      return std::any_of(projection.cut->hatched.begin(), projection.cut->hatched.end(),
                         [&](const Polygon_set& area) { return area.contains(place); });
    };
    if (std::any_of(projection.curves.begin(), projection.curves.end(), is_twin) &&
        !(projection.cut && (is_hatched(inner) || is_hatched(between(box.centre(), twin, 0.49)))))
      radii.push_back({radius, -radius});
  }
  std::vector<double> all = Levels(std::move(radii), snap).all();
  erase_where(all, [&, least = all.empty() ? 0 : all[0]](double own) { return own > 2.5 * least; });
  all.resize(std::min(all.size(), most));
  return all;
}

// An offset section passes through the holes whose flanks it shows.
void find_offsets(Projection& projection, Axis across, const Evidence& evidence) {
  const Axis axis = space_axis(projection.axis, other_axis(across));
  for (const Stack& stack : evidence.stacks) {
    const double level = stack.centre[plane_axis(axis, space_axis(projection.axis, across))];
    if (stack.axis != axis || level <= 0) continue;
    const std::vector<double> radii =
        radii_about(level, Box{{}, in_plane(projection.axis, evidence.size)}, projection, across,
                    evidence.snap);
    const auto is_shown = [&](const Circle& circle) {
      return std::any_of(radii.begin(), radii.end(), [&](double own) {
        return std::abs(own - circle.radius) <= evidence.snap;
      });
    };
    if (std::any_of(stack.circles.begin(), stack.circles.end(), is_shown))
      projection.cut->holes.emplace_back(along(across) * level,
                                         stack.centre[plane_axis(axis, projection.axis)]);
  }
}

// A section through a hole shows steps that no view of its circles may.
void add_steps(const Projection& projection, Axis across, Evidence& evidence) {
  const Axis axis = space_axis(projection.axis, other_axis(across));
  for (Stack& stack : evidence.stacks) {
    const double level = stack.centre[plane_axis(axis, space_axis(projection.axis, across))];
    if (!projection.cut || stack.axis != axis ||
        std::abs(stack.centre[plane_axis(axis, projection.axis)] -
                 projection.cut->height_at(along(across) * level)) > evidence.snap)
      continue;
    for (const double radius : radii_about(level, Box{{}, in_plane(projection.axis, evidence.size)},
                                           projection, across, evidence.snap)) {
      const auto next =
          std::find_if(stack.circles.begin(), stack.circles.end(),
                       [&](const Circle& own) { return own.radius > radius - evidence.snap; });
      if (next == stack.circles.end() || next->radius > radius + evidence.snap)
        stack.circles.insert(next, {radius, {}, true});
    }
  }
}

}  // namespace

void add_stacks_from_sides(Evidence& evidence) {
  const double snap = evidence.snap;
  std::vector<Flanks> all;
  for (Projection& projection : evidence.projections) {
    for (const Axis across : plane_axes) {
      const Axis axis = space_axis(projection.axis, other_axis(across)),
                 own = plane_axis(axis, space_axis(projection.axis, across));
      if (!projection.cut && !projection.has_hidden_lines) break;
      if (projection.cut && projection.cut->is_offset && projection.cut->holes.empty())
        find_offsets(projection, across, evidence);
      add_steps(projection, across, evidence);
      for (const auto& [level, stretch] : axes_in(projection, across, snap)) {
        const auto is_same = [&, level = level](const Flanks& other) {
          return other.projection == &projection && other.axis == axis &&
                 std::abs(other.level - level) <= snap;
        };
        const std::vector<double> radii = radii_about(level, stretch, projection, across, snap);
        const auto is_known = [&, level = level](const Stack& stack) {
          return stack.axis == axis && std::abs(stack.centre[own] - level) <= snap &&
                 std::any_of(stack.circles.begin(), stack.circles.end(), [&](const Circle& circle) {
                   return std::abs(circle.radius - radii[0]) <= snap;
                 });
        };
        if (!radii.empty() && std::none_of(all.begin(), all.end(), is_same) &&
            std::none_of(evidence.stacks.begin(), evidence.stacks.end(), is_known))
          all.push_back({&projection, axis, level, radii});
      }
    }
  }
  for (const Flanks& own : all) {
    const Axis depth = own.projection->axis;
    std::vector<double> heights;
    for (const Flanks& other : all) {
      if (other.axis == own.axis && other.projection->axis != depth &&
          std::abs(other.radii[0] - own.radii[0]) <= snap)
        heights.push_back(other.level);
    }
    if (own.projection->cut || heights.empty())
      heights = {own.projection->cut ? own.projection->cut->height : evidence.size[depth] / 2};
    for (const double height : heights) {
      Stack stack{own.axis,
                  along(plane_axis(own.axis, depth)) * height +
                      along(other_axis(plane_axis(own.axis, depth))) * own.level,
                  {}};
      for (const double radius : own.radii) stack.circles.push_back({radius, {}, true});
      const auto same =
          std::find_if(evidence.stacks.begin(), evidence.stacks.end(), [&](const Stack& other) {
            return other.axis == own.axis && length(other.centre - stack.centre) <= snap;
          });
      if (same == evidence.stacks.end()) evidence.stacks.push_back(std::move(stack));
    }
  }
  add_hidden_bores(evidence);
}

}  // namespace CGAL::Solid_reconstruction::internal::features
