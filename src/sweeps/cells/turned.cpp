// SPDX-License-Identifier: GPL-3.0-or-later
// Surfaces of revolution about the axes of the circles that a view shows.
#include "support/Lists.h"
#include "sweeps/cells/Spindle.h"
#include "sweeps/cells/Zone.h"
#include "sweeps/cells/images.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

constexpr unsigned all_quarters = 15;

// Reads the strokes of one view as profiles about one spindle.
class Lathe {
public:
  Lathe(const Spindle& spindle, Axis side, const Vector<Stroke_set>& drawn, double slack,
        bool lacks_lines, Proposals& proposals)
      : spindle_(spindle),
        side_(side),
        radial_(third(spindle.axis, side)),
        drawn_(drawn),
        slack_(slack),
        lacks_lines_(lacks_lines),
        proposals_(proposals) {}

  void read(const Stroke& stroke) const {
    const double first = offset_of(stroke.ends()[0]);
    const double last = offset_of(stroke.ends()[1]);
    if (stroke.level_axis() == radial_) return add_bore(stroke);
    if (stroke.level_axis()) return;
    if (first * last < 0 && std::min(std::abs(first), std::abs(last)) > 2 * stroke.slack()) {
      const Place middle = stroke.where(radial_, spindle_.centre[radial_]);
      read_profile(stroke.piece(stroke.ends()[0], middle));
      read_profile(stroke.piece(middle, stroke.ends()[1]));
    } else {
      read_profile(stroke);
    }
  }

private:
  double offset_of(const Place& place) const { return place[radial_] - spindle_.centre[radial_]; }

  // Whether the same is drawn on the other side of the axis, or in the other view.
  bool is_echoed(const Stroke& stroke) const {
    const auto is_drawn = [&](Axis view, double sign) {
      constexpr std::array shares{0.25, 0.5, 0.75};
      return std::all_of(shares.begin(), shares.end(), [&](double share) {
        const Place place = stroke.at(share);
        const Axis radial = third(spindle_.axis, view);
        bool is_found = false;
        drawn_[view].search(with(place, radial, spindle_.centre[radial] + sign * offset_of(place)),
                            4 * stroke.slack(), [&](std::size_t i) {
                              is_found = is_found || drawn_[view][i].level_axis() != spindle_.axis;
                            });
        return is_found;
      });
    };
    return is_drawn(side_, -1) ||
           (!stroke.level_axis() && (is_drawn(radial_, 1) || is_drawn(radial_, -1)));
  }

  // Without hidden lines, the end view lacks the circles of grooves and bores.
  void add_bore(const Stroke& line) const {
    const double radius = offset_of(line.ends()[0]);
    if (!lacks_lines_ || radius <= slack_ || radius > spindle_.rims.back().radius ||
        spindle_.rims.back().quarters != all_quarters || !is_echoed(line))
      return;
    for (Stroke& arc : quarters_of(spindle_.axis, spindle_.centre, radius, all_quarters, slack_))
      proposals_.guides.push_back(std::move(arc));
  }

  bool has_rim_at(const Stroke& stroke, const Place& place) const {
    bool is_found = std::min(length(place - stroke.ends()[0]), length(place - stroke.ends()[1])) <=
                    4 * stroke.slack();
    drawn_[side_].search(place, 2 * stroke.slack(), [&](std::size_t i) {
      is_found = is_found || drawn_[side_][i].level_axis() == spindle_.axis;
    });
    return is_found;
  }

  // The place on the stroke that is so far from the axis.
  Place at_radius(const Stroke& stroke, double radius) const {
    const double value =
        spindle_.centre[radial_] + std::copysign(radius, offset_of(stroke.at(0.5)));
    for (const Place& end : stroke.ends()) {
      if (std::abs(end[radial_] - value) <= 2 * stroke.slack()) return with(end, radial_, value);
    }
    return stroke.where(radial_, value);
  }

  void read_profile(const Stroke& stroke) const {
    const auto [low, high] =
        std::minmax({std::abs(offset_of(stroke.ends()[0])), std::abs(offset_of(stroke.ends()[1]))});
    if (std::min(high - low, std::abs(stroke.chord()[spindle_.axis])) <=
        4 * stroke.slack() + margin::knife_edge * length(stroke.chord()))
      return;
    const unsigned own_side = radial_ == next(spindle_.axis)
                                  ? (offset_of(stroke.at(0.5)) > 0 ? 9U : 6U)
                                  : (offset_of(stroke.at(0.5)) > 0 ? 3U : 12U);
    const auto [inner, outer] =
        stroke.is_line() ? between_rims(low, high) : std::pair<double, double>(low, high);
    const Stroke whole = stretched(stroke, inner, outer);
    std::vector<Spindle::Rim> rims;
    bool is_held = false;
    for (const Spindle::Rim& rim : spindle_.rims) {
      if (rim.radius < inner - 2 * stroke.slack() || rim.radius > outer + 2 * stroke.slack() ||
          (rim.quarters & own_side) == 0 || !has_rim_at(stroke, at_radius(whole, rim.radius)))
        continue;
      rims.push_back(rim);
      is_held = is_held ||
                (rim.radius >= low - 2 * stroke.slack() && rim.radius <= high + 2 * stroke.slack());
    }
    if (!is_held) rims.clear();
    unsigned quarters = 0;
    for (const Spindle::Rim& rim : rims) quarters |= rim.quarters;
    // Without tangent lines, a fillet has no rim.
    const bool is_within = (lacks_lines_ || stroke.kind() == Stroke::Kind::arc) &&
                           spindle_.rims.back().quarters == all_quarters &&
                           high <= spindle_.rims.back().radius + slack_;
    const auto is_fillet_at = [&](const Spindle::Rim& rim) {
      return stroke.kind() == Stroke::Kind::arc &&
             std::abs(stroke.offset(at_radius(stroke, rim.radius)).normal[spindle_.axis]) <=
                 margin::smooth_joint &&
             stroke.radius() <= rim.radius + slack_;
    };
    if (((!rims.empty() || is_within) && is_echoed(stroke)) ||
        std::any_of(rims.begin(), rims.end(), is_fillet_at)) {
      is_held ? add(whole, inner, outer, quarters) : add(stroke, low, high, all_quarters);
    } else if (rims.size() >= 2 && stroke.kind() != Stroke::Kind::free) {
      add(whole, rims.front().radius, rims.back().radius, quarters);
    }
  }

  // A cone whose profile is cut short by another feature goes on beside it.
  std::pair<double, double> between_rims(double low, double high) const {
    constexpr double most_stretched = 4;
    std::pair range(0.0, high);
    for (const Spindle::Rim& rim : spindle_.rims) {
      if (rim.radius <= low + 2 * slack_) range.first = rim.radius;
      range.second = std::max(rim.radius, high);
      if (rim.radius >= high - 2 * slack_) break;
    }
    return range.second - range.first <= most_stretched * (high - low) ? range
                                                                       : std::pair(low, high);
  }

  Stroke stretched(const Stroke& stroke, double low, double high) const {
    const auto at = [&](double radius) {
      const double offset = std::copysign(radius, offset_of(stroke.at(0.5)));
      return stroke.ends()[0] +
             stroke.chord() * ((offset - offset_of(stroke.ends()[0])) / stroke.chord()[radial_]);
    };
    const bool widens = stroke.chord()[radial_] * offset_of(stroke.at(0.5)) > 0;
    const auto end = [&](std::size_t i) {
      const double radius = widens == (i == 0) ? low : high;
      return std::abs(std::abs(offset_of(stroke.ends()[i])) - radius) <= 2 * stroke.slack()
                 ? stroke.ends()[i]
                 : at(radius);
    };
    return stroke.piece(end(0), end(1));
  }

  double snapped(double radius, double slack) const {
    for (const Spindle::Rim& rim : spindle_.rims) {
      if (std::abs(rim.radius - radius) <= 2 * slack) return rim.radius;
    }
    return radius <= 2 * slack ? 0 : radius;
  }

  // Whether a view has no line beyond the place in two directions. One may have been left out.
  bool is_outside(const Place& place, Axis view) const {
    int free = 0;
    for (const Axis axis : {next(view), previous(view)}) {
      for (const double end : {-margin::largest_double, margin::largest_double}) {
        bool is_met = false;
        drawn_[view].search(box_of({place, with(place, axis, end)}), [&](std::size_t i) {
          const Stroke& stroke = drawn_[view][i];
          const Axis across = third(view, axis);
          is_met = is_met || stroke.level_axis() == across ||
                   (stroke.where(across, place[across]) - place)[axis] * (end > 0 ? 1 : -1) >=
                       -4 * slack_;
        });
        free += is_met ? 0 : 1;
      }
    }
    return free >= 2 && !drawn_[view].all().empty();
  }

  // Whether some of the circle through a place of a profile is within the outlines of all views.
  bool reaches_into_part(const Place& place, unsigned quarters) const {
    const Axis axis = spindle_.axis;
    for (const Stroke& arc :
         quarters_of(axis, spindle_.centre, std::abs(offset_of(place)), quarters, slack_)) {
      for (const double t : {0.5, margin::like_angles, 1 - margin::like_angles}) {
        const Place own = with(arc.at(t), axis, place[axis]);
        if (std::none_of(axes.begin(), axes.end(),
                         [&](Axis view) { return is_outside(own, view); }))
          return true;
      }
    }
    return false;
  }

  void add(const Stroke& stroke, double low, double high, unsigned quarters) const {
    const Axis axis = spindle_.axis;
    const std::array radii{snapped(low, stroke.slack()), snapped(high, stroke.slack())};
    std::array ends{at_radius(stroke, radii[0]), at_radius(stroke, radii[1])};
    if (dot(ends[1] - ends[0], stroke.chord()) < 0) std::swap(ends[0], ends[1]);
    const Stroke profile =
        stroke.is_line() ? Stroke(side_, ends[0], ends[1], slack_) : stroke.piece(ends[0], ends[1]);
    if (!reaches_into_part(profile.at(0.5), quarters)) return;

    // The half planes that hold all its quarters bound it.
    const std::array<std::pair<unsigned, Place>, 4> halves{
        {{9, direction_of(next(axis))},
         {6, direction_of(next(axis)) * -1},
         {3, direction_of(previous(axis))},
         {12, direction_of(previous(axis)) * -1}}};
    unsigned covered = all_quarters;
    for (const auto& [half, way] : halves) covered &= (quarters & ~half) == 0 ? half : all_quarters;
    Zone zone = turned_zone(profile, spindle_.centre, direction_of(axis), direction_of(next(axis)),
                            covered);
    const Place centre = with(spindle_.centre, axis, profile.at(0.5)[axis]);
    for (const auto& [half, way] : halves) {
      if ((quarters & ~half) != 0) continue;
      const Place along = cross(way, direction_of(axis)) * radii[1];
      zone.bounds.push_back(
          {Surface::plane(centre, way),
           1,
           {centre - along, centre + along, centre + direction_of(axis) * radii[1]}});
      zone.guides.emplace_back(axis, centre - along, centre + along, slack_);
      for (const Axis own : axes)
        (way[own] > 0 ? zone.box.low : zone.box.high)[own] =
            way[own] != 0 ? centre[own] : zone.box.high[own];
    }
    for (std::size_t i = 0; i < 2; ++i) {
      if (radii[i] == 0) continue;
      Zone::Bound bound{
          Surface::cylinder(centre, direction_of(axis), radii[i]), i == 0 ? 1.0 : -1.0, {}};
      for (const auto& [half, way] : halves) bound.witnesses.push_back(centre + way * radii[i]);
      zone.bounds.push_back(std::move(bound));
      for (Stroke& arc : quarters_of(axis, centre, radii[i], covered, slack_))
        zone.guides.push_back(std::move(arc));
    }
    add_spokes(radii, zone);
    proposals_.zones.push_back(std::move(zone));
  }

  // Where a rim goes on as a tangent, only a wall tells where the surface gives way to the next.
  void add_spokes(const std::array<double, 2>& radii, Zone& zone) const {
    for (const Spindle::Rim& rim : spindle_.rims) {
      if (rim.radius < radii[0] || rim.radius > radii[1]) continue;
      for (const Place& spoke : rim.tangents)
        zone.guides.emplace_back(spindle_.axis, spindle_.centre + spoke * radii[0],
                                 spindle_.centre + spoke * radii[1], slack_);
    }
  }

  const Spindle& spindle_;
  Axis side_, radial_;
  const Vector<Stroke_set>& drawn_;
  double slack_;
  bool lacks_lines_;
  Proposals& proposals_;
};

}  // namespace

void propose_turned(const Drawings& drawings, bool lacks_lines, Proposals& proposals) {
  Vector<Stroke_set> drawn;
  for (const Axis axis : axes) {
    std::vector<Stroke> own = drawings.drawn[axis].all();
    // The rim of a cross hole is as symmetric as a profile.
    erase_where(own,
                [&](const Stroke& stroke) { return is_image(stroke, drawings, proposals.zones); });
    drawn[axis] = Stroke_set(std::move(own));
  }
  for (const Axis axis : axes) {
    for (const Spindle& spindle : spindles_of(drawn[axis])) {
      const Box around =
          Box{spindle.centre, spindle.centre}.widened(spindle.rims.back().radius + drawings.slack);
      for (const Axis side : {next(axis), previous(axis)}) {
        const Lathe lathe(spindle, side, drawn, drawings.slack, lacks_lines, proposals);
        drawn[side].search(Box{with(around.low, axis, -margin::largest_double),
                               with(around.high, axis, margin::largest_double)},
                           [&](std::size_t i) { lathe.read(drawn[side][i]); });
      }
    }
  }
  const std::vector<Zone> all = proposals.zones;
  erase_where(proposals.zones, [&](const Zone& zone) {
    return zone.profile && is_section(*zone.profile, drawings, all);
  });
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
