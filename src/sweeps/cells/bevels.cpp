// SPDX-License-Identifier: GPL-3.0-or-later
// Chamfers along an outline. A view shows one as two parallel strokes, and where they run along no
// axis, no other view shows its profile there.
#include "support/Lists.h"
#include "sweeps/cells/Zone.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

// The heights of the two strokes of a chamfer.
using Ramp = std::array<double, 2>;

class Bevel_finder {
public:
  Bevel_finder(const Drawings& drawings, Axis axis)
      : drawings_(drawings), axis_(axis), drawn_(drawings.drawn), reach_(8 * drawings.slack) {
    for (const Axis side : {next(axis), previous(axis)}) {
      for (const Stroke& stroke : drawn_[side].all()) {
        if (stroke.kind() != Stroke::Kind::arc && !stroke.level_axis())
          profiles_.push_back({std::abs(stroke.chord()[third(axis, side)]),
                               {stroke.ends()[0][axis], stroke.ends()[1][axis]}});
      }
    }
    sort_unique(profiles_);
  }

  void run(Proposals& proposals) const {
    const Stroke_set& plan = drawn_[axis_];
    for (std::size_t i = 0; i < plan.all().size() && !profiles_.empty(); ++i) {
      if (plan[i].level_axis() || plan[i].kind() == Stroke::Kind::free || shows_profile(plan[i]))
        continue;
      plan.search(plan[i].box().widened(margin::widest_bevel * drawings_.size), [&](std::size_t j) {
        const std::optional<double> width = i < j ? width_between(plan[i], plan[j]) : std::nullopt;
        if (!width) return;
        for (const Ramp& ramp : ramps_for(plan[i], plan[j], *width)) {
          proposals.zones.push_back(plan[i].is_line() ? flat_zone(plan[i], plan[j], ramp)
                                                      : round_zone(plan[i], plan[j], ramp));
          // It may be tangent to the next one, and only a wall tells where one gives way.
          for (const std::size_t end : {0U, 1U})
            proposals.zones.back().guides.emplace_back(
                axis_, plan[i].ends()[end], mate_of(plan[i], plan[j], end), drawings_.slack);
        }
      });
    }
  }

private:
  // A whole quarter is seen in profile at its ends, and is proposed as turned.
  bool shows_profile(const Stroke& arc) const {
    const auto is_extreme = [&](const Place& end) {
      const Place spoke = end - arc.centre();
      return std::min(std::abs(spoke[next(axis_)]), std::abs(spoke[previous(axis_)])) <= reach_;
    };
    return arc.kind() == Stroke::Kind::arc &&
           std::all_of(arc.ends().begin(), arc.ends().end(), is_extreme);
  }

  // The end of `b` that goes with an end of `a`.
  static const Place& mate_of(const Stroke& a, const Stroke& b, std::size_t end) {
    return b.ends()[dot(a.chord(), b.chord()) > 0 ? end : 1 - end];
  }

  // Nothing unless they are parallel, and end about side by side.
  std::optional<double> width_between(const Stroke& a, const Stroke& b) const {
    const double width = std::abs(a.distance(b.ends()[0]));
    if (a.kind() != b.kind() || width <= reach_ || width > margin::widest_bevel * drawings_.size ||
        (a.is_line() ? std::abs(a.distance(b.ends()[0]) - a.distance(b.ends()[1]))
                     : length(a.centre() - b.centre())) > reach_)
      return std::nullopt;
    for (const std::size_t end : {0U, 1U}) {
      if (length(a.ends()[end] - mate_of(a, b, end)) > 3 * width) return std::nullopt;
    }
    return width;
  }

  bool is_drawn(Axis side, const Place& place, const Place& direction, double reach) const {
    bool is_found = !drawings_.has_view_along(side) || length(flattened(direction, side)) <= reach_;
    drawn_[side].search(place, direction, reach, [&](std::size_t) { is_found = true; });
    return is_found;
  }

  bool is_drawn_from_the_sides(const Place& from, const Place& to, double reach) const {
    return is_drawn(next(axis_), between(from, to, margin::generic_share), to - from, reach) &&
           is_drawn(previous(axis_), between(from, to, margin::generic_share), to - from, reach);
  }

  // Both rims must be drawn, and so must each edge across it that the plan shows. Its slope is that
  // of such an edge, or of a profile as wide.
  std::vector<Ramp> ramps_for(const Stroke& a, const Stroke& b, double width) const {
    std::vector<Ramp> ramps;
    const auto offer = [&](const Ramp& ramp, bool is_as_wide) {
      for (const double t : {0.0, 0.75}) {
        if (!is_drawn_from_the_sides(with(a.at(t), axis_, ramp[0]),
                                     with(a.at(t + 0.25), axis_, ramp[0]), reach_) ||
            !is_drawn_from_the_sides(with(b.at(t), axis_, ramp[1]),
                                     with(b.at(t + 0.25), axis_, ramp[1]), reach_))
          return;
      }
      bool has_edge = false;
      for (const std::size_t end : {0U, 1U}) {
        const Place from = with(a.ends()[end], axis_, ramp[0]);
        const Place to = with(mate_of(a, b, end), axis_, ramp[1]);
        if (!is_drawn(axis_, between(from, to, 0.5), to - from, width / 16)) continue;
        if (!is_drawn_from_the_sides(from, to, width / 16)) return;
        has_edge = true;
      }
      const auto is_same = [&](const Ramp& other) {
        return std::abs(other[0] - ramp[0]) + std::abs(other[1] - ramp[1]) <= reach_;
      };
      if ((has_edge || is_as_wide) && std::none_of(ramps.begin(), ramps.end(), is_same))
        ramps.push_back(ramp);
    };
    for (const auto& [own, ramp] : profiles_) {
      if (own > 3 * width || std::abs(ramp[1] - ramp[0]) > 4 * width ||
          4 * std::abs(ramp[1] - ramp[0]) < width)
        continue;
      offer(ramp, std::abs(own - width) <= reach_);
      offer({ramp[1], ramp[0]}, std::abs(own - width) <= reach_);
    }
    return ramps;
  }

  Places corners_of(const Stroke& a, const Stroke& b, const Ramp& ramp) const {
    return {with(a.ends()[0], axis_, ramp[0]), with(a.ends()[1], axis_, ramp[0]),
            with(b.ends()[0], axis_, ramp[1]), with(b.ends()[1], axis_, ramp[1])};
  }

  Zone flat_zone(const Stroke& a, const Stroke& b, const Ramp& ramp) const {
    const Places corners = corners_of(a, b, ramp);
    return oblique_zone(Surface::plane(corners[0], normal(corners[0], corners[1], corners[2])),
                        corners, drawings_.slack);
  }

  // The part of a cone that is round the two arcs. Where it meets the next, it may reach beyond
  // them.
  Zone round_zone(const Stroke& a, const Stroke& b, const Ramp& ramp) const {
    const Place u = direction_of(next(axis_));
    const Place spoke = a.at(0.5) - a.centre();
    const Stroke profile(previous(axis_), with(a.centre() + u * a.radius(), axis_, ramp[0]),
                         with(a.centre() + u * b.radius(), axis_, ramp[1]), drawings_.slack);
    Zone cone = turned_zone(profile, a.centre(), direction_of(axis_), u, quarter_of(a));
    Places corners = corners_of(a, b, ramp);
    const Box box = box_of(corners).widened(std::abs(a.radius() - b.radius()));
    for (Place corner : {box.low, box.high}) {
      for (const Axis own : axes) {
        if ((corner[own] - a.centre()[own]) * spoke[own] < 0) corner[own] = a.centre()[own];
      }
      corners.push_back(with(corner, axis_, ramp[0]));
    }
    Zone zone = oblique_zone(cone.divider, corners, drawings_.slack);
    std::tie(zone.witnesses, zone.heights, zone.quarters) =
        std::tie(cone.witnesses, cone.heights, cone.quarters);
    return zone;
  }

  const Drawings& drawings_;
  Axis axis_;
  const Vector<Stroke_set>& drawn_;
  double reach_;
  std::vector<std::pair<double, Ramp>>
      profiles_;  // The slanting lines of the side views, by width.
};

}  // namespace

void propose_bevels(const Drawings& drawings, Proposals& proposals) {
  for (const Axis axis : axes) Bevel_finder(drawings, axis).run(proposals);
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
