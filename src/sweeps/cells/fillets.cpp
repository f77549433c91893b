// SPDX-License-Identifier: GPL-3.0-or-later
// Fillets along an outline. Where that runs along no axis, no view shows their profile. But a view
// shows one at some end, and the fillet goes on from there as far as the outline is smooth.
#include "sweeps/cells/Fillet.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

class Fillet_finder {
public:
  Fillet_finder(const Drawings& drawings, Axis axis)
      : drawings_(drawings), axis_(axis), plan_(drawings.drawn[axis]), reach_(4 * drawings.slack) {}

  void run(Proposals& proposals) const {
    for (const Fillet::Profile& profile : profiles()) {
      const std::vector<Fillet> fillets = fillets_with(profile);
      for (const Fillet& fillet : fillets) {
        Zone zone = fillet.zone(drawings_.slack);
        if (!fillet.stroke->level_axis()) {
          proposals.zones.push_back(std::move(zone));
        } else if (leads_to_arc(*fillet.stroke, fillets)) {
          // A side view has its surface, but only a wall tells where that gives way to the torus.
          std::copy_if(zone.guides.begin(), zone.guides.end(), std::back_inserter(proposals.guides),
                       [&](const Stroke& guide) { return guide.axis() == axis_; });
        }
      }
    }
  }

private:
  bool leads_to_arc(const Stroke& line, const std::vector<Fillet>& fillets) const {
    return std::any_of(fillets.begin(), fillets.end(), [&](const Fillet& other) {
      return !other.stroke->is_line() && (other.stroke->is_near(line.ends()[0], reach_) ||
                                          other.stroke->is_near(line.ends()[1], reach_));
    });
  }

  // A side view shows one as an arc, or where it ends at a slant, as an arc of an ellipse.
  std::vector<Fillet::Profile> profiles() const {
    std::vector<Fillet::Profile> all;
    for (const Drawing& view : drawings_.square) {
      for (const Path& arc : view.conics) {
        const Ellipse& ellipse = arc.ellipse();
        const double radius = std::hypot(ellipse.first[axis_], ellipse.second[axis_]);
        if (arc.is_whole_conic() || radius > margin::widest_fillet * drawings_.size ||
            radius <= 4 * reach_)
          continue;
        for (const double rise : {-radius, radius}) {
          const Fillet::Profile own{ellipse.centre[axis_] + rise, rise};
          const auto is_same = [&](const Fillet::Profile& other) {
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

  // It must fit within an arc, and the side views must show the face beside it.
  bool is_possible(const Fillet& fillet) const {
    const Stroke& stroke = *fillet.stroke;
    const double radius = fillet.profile.radius();
    const auto shows_face = [&](Axis side) {
      bool is_found = !drawings_.has_view_along(side);
      drawings_.drawn[side].search(
          fillet.over(stroke.at(0.5) + fillet.inward_at(stroke.at(0.5)) * radius),
          direction_of(third(axis_, side)), reach_, [&](std::size_t) { is_found = true; });
      return is_found;
    };
    const bool has_room =
        stroke.is_line() ||
        (stroke.kind() == Stroke::Kind::arc &&
         (fillet.inset_of(stroke.centre()) < 0 || stroke.radius() >= radius - reach_));
    return has_room && shows_face(next(axis_)) && shows_face(previous(axis_));
  }

  // Whether the side views draw those points, and one of them on a curve.
  bool are_drawn(const Places& places) const {
    bool is_curved = false;
    for (const Axis side : {next(axis_), previous(axis_)}) {
      for (const Place& place : places) {
        bool is_found = !drawings_.has_view_along(side);
        drawings_.drawn[side].search(place, 2 * reach_, [&](std::size_t i) {
          is_found = true;
          is_curved = is_curved || !drawings_.drawn[side][i].is_line();
        });
        if (!is_found) return false;
      }
    }
    return is_curved;
  }

  bool is_seen_in_profile(const Fillet& fillet, const Place& end) const {
    const Place inward = fillet.inward_at(end);
    const double radius = fillet.profile.radius();
    bool is_found = false;
    for (const Axis side : {next(axis_), previous(axis_)}) {
      if (std::abs(inward[side]) > margin::like_angles) continue;
      const Stroke_set& drawn = drawings_.plain[side];
      drawn.search(fillet.over(end + inward * (radius / 4)), reach_, [&](std::size_t i) {
        is_found = is_found || std::abs(drawn[i].radius() - radius) <= reach_;
      });
    }
    return is_found;
  }

  // Returns whether an edge is drawn across it at that end, and lengthens it to hold that edge.
  bool reach_edge(Fillet& fillet, std::size_t end) const {
    const double radius = fillet.profile.radius();
    const Place corner = fillet.stroke->ends()[end];
    const Place onward = fillet.stroke->tangent(static_cast<double>(end)) * (end == 0 ? -1 : 1);
    bool is_found = false;
    plan_.search(corner, reach_, [&](std::size_t i) {
      for (const Place& far : plan_[i].ends()) {
        if (fillet.inset_of(far) < radius / 4) continue;
        const double share = std::min(radius / fillet.inset_of(far), 1.0);
        const Stroke edge = plan_[i].piece(corner, far);
        if (!are_drawn({fillet.over(edge.at(share / 5)), fillet.over(edge.at(share / 2))}))
          continue;
        is_found = true;
        fillet.spare[end] =
            std::clamp(dot(edge.at(share) - corner, onward), fillet.spare[end], 4 * radius);
      }
    });
    return is_found;
  }

  bool is_shown(Fillet& fillet) const {
    const Stroke& stroke = *fillet.stroke;
    if (!is_possible(fillet)) return false;
    const std::array has_edge{reach_edge(fillet, 0), reach_edge(fillet, 1)};
    return has_edge[0] || has_edge[1] || is_seen_in_profile(fillet, stroke.ends()[0]) ||
           is_seen_in_profile(fillet, stroke.ends()[1]);
  }

  // Stroke i may have the fillets 2i and 2i + 1.
  std::vector<Fillet> fillets_with(const Fillet::Profile& profile) const {
    std::vector<Fillet> found;
    std::vector<bool> is_taken(2 * plan_.all().size(), false);
    const auto offer = [&](std::size_t index, const auto& is_there) {
      Fillet fillet{&plan_[index / 2], index % 2 == 0 ? -1.0 : 1.0, profile};
      if (is_taken[index] || !is_there(fillet)) return;
      is_taken[index] = true;
      found.push_back(fillet);
    };
    for (std::size_t i = 0; i < is_taken.size(); ++i)
      offer(i, [&](Fillet& own) { return is_shown(own); });
    for (std::size_t done = 0; done < found.size();) {
      const Fillet known = found[done++];
      for (const Place& end : known.stroke->ends()) {
        const auto goes_on = [&](const Fillet& own) {
          return length(own.inward_at(end) - known.inward_at(end)) <= margin::smooth_joint &&
                 is_possible(own);
        };
        plan_.search(end, reach_, [&](std::size_t i) {
          for (const std::size_t index : {2 * i, 2 * i + 1}) offer(index, goes_on);
        });
      }
    }
    return found;
  }

  const Drawings& drawings_;
  Axis axis_;
  const Stroke_set& plan_;
  double reach_;
};

}  // namespace

void propose_fillets(const Drawings& drawings, Proposals& proposals) {
  for (const Axis axis : axes) Fillet_finder(drawings, axis).run(proposals);
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
