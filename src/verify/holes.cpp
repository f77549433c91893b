// SPDX-License-Identifier: GPL-3.0-or-later
#include "verify/holes.h"

#include "fitting/Place_index.h"
#include "support/Lists.h"
#include "verify/tolerances.h"

namespace CGAL::Solid_reconstruction::internal::verify {
namespace {

// The hollow cylinders and cones about each axis.
std::vector<std::vector<Face>> coaxial_faces(const Body& body, double reach) {
  std::vector<Face> round;
  Places feet;
  for (const Face face : body.faces().ids()) {
    const Body::Face_data& data = body.faces()[face];
    if (!data.is_hollow || data.surface->kind > Surface::Kind::cone) continue;
    round.push_back(face);
    feet.push_back(
        across(data.surface->origin - body.faces()[Face{}].centroid, data.surface->axis));
  }
  const Place_index index(feet);
  std::vector<std::vector<Face>> groups;
  std::vector<bool> is_taken(round.size());
  for (std::size_t i = 0; i < round.size(); ++i) {
    if (is_taken[i]) continue;
    std::vector<Face>& group = groups.emplace_back();
    index.search(feet[i], reach, [&](std::size_t k, double) {
      if (is_taken[k] ||
          !are_parallel(body.faces()[round[i]].surface->axis, body.faces()[round[k]].surface->axis))
        return;
      is_taken[k] = true;
      group.push_back(round[k]);
    });
  }
  return groups;
}

// In rising order. The pieces of one surface make one.
std::vector<Step> steps_of(const std::vector<Face>& faces, const Hole& line, const Body& body,
                           double reach) {
  std::vector<Step> steps;
  for (const Face face : faces) {
    const Surface& surface = *body.faces()[face].surface;
    Step own{extent_along(body.faces()[face].corners, line.axis), {}, {face}};
    for (const std::size_t k : {0U, 1U}) {
      own.heights[k] -= dot(line.origin, line.axis);
      own.radii[k] = std::abs(surface.radius +
                              std::tan(surface.angle) *
                                  dot(line.at(own.heights[k]) - surface.origin, surface.axis));
    }
    const auto same = std::find_if(steps.begin(), steps.end(), [&](const Step& other) {
      return std::abs(other.radii[0] - own.radii[0]) + std::abs(other.radii[1] - own.radii[1]) <=
                 reach &&
             other.heights[0] <= own.heights[1] + reach &&
             own.heights[0] <= other.heights[1] + reach;
    });
    if (same == steps.end()) {
      steps.push_back(std::move(own));
      continue;
    }
    same->heights = {std::min(same->heights[0], own.heights[0]),
                     std::max(same->heights[1], own.heights[1])};
    same->faces.push_back(face);
  }
  std::sort(steps.begin(), steps.end(),
            [](const Step& a, const Step& b) { return a.heights < b.heights; });
  return steps;
}

// Whether its faces go round most of its axis.
bool goes_round(const Step& step, const Hole& hole, const Body& body) {
  constexpr std::size_t sectors = 12, most = 8;
  const Place first = perpendicular(hole.axis), second = cross(hole.axis, first);
  std::array<bool, sectors> has{};
  for (const Face face : step.faces) {
    for (const Place& corner : body.faces()[face].corners) {
      const Place spoke = corner - hole.origin;
      has.at(static_cast<std::size_t>(wrapped(std::atan2(dot(spoke, second), dot(spoke, first))) /
                                      full_turn * sectors) %
             sectors) = true;
    }
  }
  return static_cast<std::size_t>(std::count(has.begin(), has.end(), true)) > most;
}

void turn_round(Hole& hole) {
  hole.origin = hole.at(hole.length);
  hole.axis = hole.axis * -1;
  std::reverse(hole.steps.begin(), hole.steps.end());
  for (Step& step : hole.steps)
    step = {{hole.length - step.heights[1], hole.length - step.heights[0]},
            {step.radii[1], step.radii[0]},
            step.faces};
}

// It has its steps, and some place on its axis.
Hole completed(Hole hole, const Body& body, double reach) {
  const double start = hole.steps[0].heights[0];
  hole.origin = hole.at(start);
  for (Step& step : hole.steps) {
    step.heights = {step.heights[0] - start, step.heights[1] - start};
    hole.length = std::max(hole.length, step.heights[1]);
  }
  const Step bore = hole.narrowest();
  const double middle = (bore.heights[0] + bore.heights[1]) / 2;
  // Just beside the axis, to miss the tip of a drill point. A floor may have a fillet around it.
  const Place from = hole.at(middle) + perpendicular(hole.axis) * (bore.radius() / 16);
  const auto is_closed = [&](double sense, double way) {
    const std::optional<Body::Hit> hit = body.first_hit(from, hole.axis * sense);
    return hit && hit->distance <= way + bore.radius() / 2 + reach;
  };
  const bool has_top = is_closed(-1, middle), has_floor = is_closed(1, hole.length - middle);
  const double wider = hole.steps.back().radii[1] - hole.steps[0].radii[0];
  const bool points_up = dot(hole.axis, {{1, -2, 4}}) > 0;
  if (has_top != has_floor ? has_top : std::abs(wider) > reach ? wider > 0 : points_up)
    turn_round(hole);
  hole.is_through = !has_top && !has_floor;
  hole.is_whole = goes_round(bore, hole, body);
  for (const Step& step : hole.steps) {
    for (const Face face : step.faces) {
      for (const Face other : body.faces()[face].neighbours) {
        const Body::Face_data& data = body.faces()[other];
        const auto is_within = [&](const Place& corner) {
          return length(across(corner - hole.origin, hole.axis)) <= step.radius() + reach;
        };
        if (data.surface->is_plane() && are_parallel(data.normal, hole.axis) &&
            std::all_of(data.corners.begin(), data.corners.end(), is_within))
          hole.floors.push_back(other);
      }
    }
  }
  sort_unique(hole.floors);
  return hole;
}

}  // namespace

double Step::degrees() const {
  return 2 * std::atan2(std::abs(radii[1] - radii[0]), heights[1] - heights[0]) * 180 / half_turn;
}

const Step& Hole::narrowest() const {
  return *std::min_element(steps.begin(), steps.end(), [](const Step& a, const Step& b) {
    return std::pair(!a.is_cylinder(), a.radius()) < std::pair(!b.is_cylinder(), b.radius());
  });
}

std::vector<Hole> holes_of(const Body& body) {
  const double reach = tolerance::same_place * body.size();
  std::vector<Hole> holes;
  for (const std::vector<Face>& faces : coaxial_faces(body, reach)) {
    const Surface& first = *body.faces()[faces[0]].surface;
    const Hole line{first.origin, first.axis, {}, 0, false, false};
    Hole hole = line;
    const auto finish = [&] {
      if (hole.narrowest().is_cylinder()) holes.push_back(completed(hole, body, reach));
      hole = line;
    };
    double top = 0;
    for (Step& step : steps_of(faces, line, body, reach)) {
      // A fillet may part two steps. More than that, or material, parts two holes.
      if (!hole.steps.empty() && step.heights[0] > top + reach &&
          (step.heights[0] > top + step.radius() / 4 ||
           body.contains(line.at((top + step.heights[0]) / 2))))
        finish();
      top = hole.steps.empty() ? step.heights[1] : std::max(top, step.heights[1]);
      hole.steps.push_back(std::move(step));
    }
    finish();
  }
  const auto key = [&, grain = 50 * reach](const Hole& own) {
    return std::array{std::round(own.narrowest().radius() / grain),
                      std::round(own.origin.at[0] / grain), std::round(own.origin.at[1] / grain),
                      std::round(own.origin.at[2] / grain)};
  };
  std::stable_sort(holes.begin(), holes.end(), [&](const Hole& a, const Hole& b) {
    return std::pair(!a.is_whole, key(a)) < std::pair(!b.is_whole, key(b));
  });
  return holes;
}

}  // namespace CGAL::Solid_reconstruction::internal::verify
