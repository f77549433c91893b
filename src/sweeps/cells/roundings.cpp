// SPDX-License-Identifier: GPL-3.0-or-later
// Fillets along an outline. Where that runs along no axis, no view shows their profile.
#include "support/Lists.h"
#include "sweeps/cells/Zone.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

// A quarter circle that is tangent to an upright wall and to a level face.
struct Profile {
  double height_at(double inset) const {
    const double way = std::abs(rise) - inset;
    return level - rise + std::copysign(std::sqrt(std::max(rise * rise - way * way, 0.0)), rise);
  }

  double level;
  double rise;  // From its centre to that level. Its size is the radius.
};

// A stroke of the plan, with the side of it on which a fillet may be.
struct Verge {
  Place inward_at(const Place& place) const { return stroke->offset(place).normal * side; }
  double inset_of(const Place& place) const { return stroke->distance(place) * side; }

  const Stroke* stroke;
  double side;
  std::array<double, 2> spare{};  // How far the fillet goes on beyond each end.
};

class Rounding_finder {
public:
  Rounding_finder(const Drawings& drawings, Axis axis)
      : drawings_(drawings), axis_(axis), plan_(drawings.drawn[axis]), reach_(4 * drawings.slack) {}

  void run(Proposals& proposals) const {
    for (const Profile& profile : profiles()) {
      const std::vector<Verge> verges = verges_with(profile);
      for (const Verge& verge : verges) {
        Zone zone = zone_for(verge, profile);
        if (!verge.stroke->level_axis()) {
          proposals.zones.push_back(std::move(zone));
        } else if (leads_to_arc(verge, verges)) {
          // A side view has its surface, but only a wall tells where that gives way to the torus.
          std::copy_if(zone.guides.begin(), zone.guides.end(), std::back_inserter(proposals.guides),
                       [&](const Stroke& guide) { return guide.axis() == axis_; });
        }
      }
    }
  }

private:
  bool leads_to_arc(const Verge& verge, const std::vector<Verge>& verges) const {
    return std::any_of(verges.begin(), verges.end(), [&](const Verge& other) {
      return !other.stroke->is_line() && (other.stroke->is_near(verge.stroke->ends()[0], reach_) ||
                                          other.stroke->is_near(verge.stroke->ends()[1], reach_));
    });
  }

  // A side view shows one as an arc, or where it ends at a slant, as an arc of an ellipse.
  std::vector<Profile> profiles() const {
    std::vector<Profile> all;
    for (const Drawing& view : drawings_.square) {
      for (const Path& arc : view.axis == axis_ ? std::vector<Path>() : view.conics) {
        const Ellipse& ellipse = arc.ellipse();
        const double radius = std::hypot(ellipse.first[axis_], ellipse.second[axis_]);
        if (arc.is_whole_conic() || radius > 2 * margin::widest_bevel * drawings_.size ||
            radius <= 4 * reach_)
          continue;
        for (const double rise : {-radius, radius}) {
          const Profile own{ellipse.centre[axis_] + rise, rise};
          const auto is_same = [&](const Profile& other) {
            return std::abs(other.level - own.level) + std::abs(other.rise - rise) <= 4 * reach_;
          };
          const double top = std::atan2(ellipse.second[axis_] * rise, ellipse.first[axis_] * rise);
          if (wrapped(top - arc.start() + margin::along_stroke) <=
                  arc.sweep() + 2 * margin::along_stroke &&
              std::none_of(all.begin(), all.end(), is_same))
            all.push_back(own);
        }
      }
    }
    return all;
  }

  // Whether the side views draw the curve on the fillet that is over a line of the plan, and one of
  // them as a curve.
  bool is_drawn(const Verge& verge, const Profile& profile, const Places& line) const {
    bool is_curved = false;
    for (const Axis side : {next(axis_), previous(axis_)}) {
      for (const Place& place : line) {
        bool is_found = !drawings_.has_view_along(side);
        drawings_.drawn[side].search(with(place, axis_, profile.height_at(verge.inset_of(place))),
                                     2 * reach_, [&](std::size_t i) {
                                       is_found = true;
                                       is_curved = is_curved || !drawings_.drawn[side][i].is_line();
                                     });
        if (!is_found) return false;
      }
    }
    return is_curved;
  }

  // Whether a view shows the fillet in profile at one end.
  bool shows_profile(const Verge& verge, const Profile& profile, const Place& end) const {
    const Place inward = verge.inward_at(end);
    const Axis side = std::abs(inward[next(axis_)]) < std::abs(inward[previous(axis_)])
                          ? next(axis_)
                          : previous(axis_);
    const double radius = std::abs(profile.rise);
    bool is_found = false;
    if (std::abs(inward[side]) <= margin::like_angles)
      drawings_.plain[side].search(
          with(end + inward * (radius / 4), axis_, profile.height_at(radius / 4)), reach_,
          [&](std::size_t i) {
            is_found = is_found || std::abs(drawings_.plain[side][i].radius() - radius) <= reach_;
          });
    return is_found;
  }

  // Looks for edges across the fillet, from one end of the verge.
  bool ends_in_edge(Verge& verge, const Profile& profile, std::size_t end) const {
    const double radius = std::abs(profile.rise);
    const Place corner = verge.stroke->ends()[end];
    const Place onward = verge.stroke->tangent(static_cast<double>(end)) * (end == 0 ? -1 : 1);
    bool is_found = false;
    plan_.search(corner, reach_, [&](std::size_t i) {
      for (const Place& far : plan_[i].ends()) {
        const double share = std::min(radius / verge.inset_of(far), 1.0);
        if (verge.inset_of(far) < radius / 4) continue;
        const Stroke across = plan_[i].piece(corner, far);
        if (!is_drawn(verge, profile, {across.at(0.2 * share), across.at(0.5 * share)})) continue;
        is_found = true;
        verge.spare[end] = std::max(verge.spare[end],
                                    std::min(dot(across.at(share) - corner, onward), 4 * radius));
      }
    });
    return is_found;
  }

  // Those that show it at an end, and all that go on smoothly from them.
  std::vector<Verge> verges_with(const Profile& profile) const {
    std::vector<Verge> all;
    std::vector<bool> is_taken;
    std::vector<std::size_t> taken;
    for (const Stroke& stroke : plan_.all()) {
      // In a rounded drawing, short lines and arcs may be pieces of any curve.
      const bool is_sure =
          !drawings_.is_annotated ||
          (stroke.is_line() && length(stroke.chord()) > 2 * std::abs(profile.rise));
      for (const double side : {-1, 1}) {
        Verge& verge = all.emplace_back(Verge{&stroke, side});
        bool is_shown = false;
        for (const std::size_t end : {0U, 1U}) {
          if (is_sure && has_room(verge, profile))
            is_shown = ends_in_edge(verge, profile, end) ||
                       shows_profile(verge, profile, stroke.ends()[end]) || is_shown;
        }
        is_taken.push_back(is_shown);
        if (is_shown) taken.push_back(all.size() - 1);
      }
    }
    std::vector<Verge> found;
    while (found.size() < taken.size()) {
      const Verge& verge = found.emplace_back(all[taken[found.size()]]);
      for (const Place& end : verge.stroke->ends()) {
        plan_.search(end, reach_, [&](std::size_t i) {
          for (const std::size_t k : {2 * i, 2 * i + 1}) {
            if (is_taken[k] || !has_room(all[k], profile) ||
                length(all[k].inward_at(end) - verge.inward_at(end)) > margin::smooth_joint)
              continue;
            is_taken[k] = true;
            taken.push_back(k);
          }
        });
      }
    }
    return found;
  }

  // The side views must show the level face beside it.
  bool has_room(const Verge& verge, const Profile& profile) const {
    const Stroke& stroke = *verge.stroke;
    const double radius = std::abs(profile.rise);
    const auto is_level_in = [&](Axis side) {
      bool is_found = !drawings_.has_view_along(side);
      const Place inner = stroke.at(0.5) + verge.inward_at(stroke.at(0.5)) * radius;
      drawings_.drawn[side].search(with(inner, axis_, profile.level),
                                   direction_of(third(axis_, side)), reach_,
                                   [&](std::size_t) { is_found = true; });
      return is_found;
    };
    return (stroke.is_line() ||
            (stroke.kind() == Stroke::Kind::arc &&
             (verge.inset_of(stroke.centre()) < 0 || stroke.radius() >= radius - reach_))) &&
           is_level_in(next(axis_)) && is_level_in(previous(axis_));
  }

  // It is bounded by the two faces to which it is tangent, by those that are parallel to them
  // through the centre of its profile, and by a plane at each end.
  Zone zone_for(const Verge& verge, const Profile& profile) const {
    const double radius = std::abs(profile.rise);
    const Stroke& stroke = *verge.stroke;
    const Place up = direction_of(axis_);
    std::array<Place, 2> outer{}, inner{};
    for (const std::size_t end : {0U, 1U}) {
      outer[end] = stroke.ends()[end];
      if (stroke.is_line())
        outer[end] =
            outer[end] + unit(stroke.chord()) * (end == 0 ? -verge.spare[0] : verge.spare[1]);
      inner[end] = outer[end] + verge.inward_at(outer[end]) * radius;
    }
    const Places corners{with(outer[0], axis_, profile.level - profile.rise),
                         with(outer[1], axis_, profile.level - profile.rise),
                         with(inner[0], axis_, profile.level),
                         with(inner[1], axis_, profile.level)};
    Zone zone =
        stroke.is_line() ? straight_zone(verge, profile, outer) : round_zone(verge, profile);
    zone.box = box_of(corners);
    zone.slack = drawings_.slack;
    const auto add_bound = [&](const Surface& surface, const Places& witnesses) {
      const Place middle = with(stroke.at(0.5) + verge.inward_at(stroke.at(0.5)) * (radius / 2),
                                axis_, profile.level - profile.rise / 2);
      zone.bounds.push_back({surface, surface.distance(middle) > 0 ? 1.0 : -1.0, witnesses});
    };
    for (const Place& corner : {corners[0], corners[2]}) {
      const Places ends{with(zone.box.low, axis_, corner[axis_]),
                        with(zone.box.high, axis_, corner[axis_])};
      add_bound(Surface::plane(corner, up), ends);
      zone.guides.emplace_back(next(axis_), ends[0], ends[1], drawings_.slack);
    }
    std::vector<Stroke> walls{stroke.piece(outer[0], outer[1]),
                              {axis_, outer[0], inner[0], drawings_.slack},
                              {axis_, outer[1], inner[1], drawings_.slack}};
    if (length(inner[1] - inner[0]) > reach_)
      walls.push_back(stroke.is_line()
                          ? Stroke(axis_, inner[0], inner[1], drawings_.slack)
                          : Stroke(axis_, stroke.centre(), length(inner[0] - stroke.centre()),
                                   inner[0], inner[1], drawings_.slack));
    for (Stroke& wall : walls) {
      if (wall.is_line())
        wall = strokes_along({wall.ends()[0], wall.ends()[1]}, axis_, drawings_.slack).at(0);
      add_bound(wall.is_line() ? Surface::plane(wall.centre(), wall.offset({}).normal)
                               : Surface::cylinder(wall.centre(), up, wall.radius()),
                {with(wall.at(0), axis_, profile.level),
                 with(wall.at(0.5), axis_, profile.level - profile.rise),
                 with(wall.at(1), axis_, profile.level)});
      zone.guides.push_back(wall);
    }
    return zone;
  }

  // Its u runs from the level face to the wall, or the other way.
  Zone straight_zone(const Verge& verge, const Profile& profile,
                     const std::array<Place, 2>& ends) const {
    const double radius = std::abs(profile.rise);
    const Place inward = verge.inward_at(ends[0]);
    const Place centre = with(ends[0] + inward * radius, axis_, profile.level - profile.rise);
    const Place step = ends[1] - ends[0];
    const Place up = direction_of(axis_) * (profile.rise / radius);
    Zone zone;
    zone.divider = Surface::cylinder(centre, unit(step), radius);
    zone.divider.first = dot(cross(step, up), inward) < 0 ? up : inward * -1;
    zone.witnesses = {centre + up * radius, centre - inward * radius, centre + step + up * radius,
                      centre + step - inward * radius};
    zone.heights = {0, length(step)};
    zone.quarters = 1;
    return zone;
  }

  Zone round_zone(const Verge& verge, const Profile& profile) const {
    const Stroke& arc = *verge.stroke;
    const Place u = direction_of(next(axis_));
    const double hub =
        arc.radius() + (verge.inset_of(arc.centre()) > 0 ? -1 : 1) * std::abs(profile.rise);
    const Place centre = with(arc.centre() + u * hub, axis_, profile.level - profile.rise);
    const Stroke own(previous(axis_), centre, std::abs(profile.rise),
                     with(centre, axis_, profile.level), centre + u * (arc.radius() - hub),
                     drawings_.slack);
    Zone zone = turned_zone(own, arc.centre(), direction_of(axis_), u, quarter_of(arc));
    zone.profile.reset();
    zone.bounds.clear();
    zone.guides.clear();
    return zone;
  }

  const Drawings& drawings_;
  Axis axis_;
  const Stroke_set& plan_;
  double reach_;
};

}  // namespace

void propose_roundings(const Drawings& drawings, Proposals& proposals) {
  for (const Axis axis : axes) Rounding_finder(drawings, axis).run(proposals);
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
