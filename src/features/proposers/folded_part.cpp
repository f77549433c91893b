// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/proposers/folded_part.h"

#include "features/chains.h"
#include "planar/Subdivision.h"

#include <Eigen/Geometry>

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

using Motion = Eigen::Isometry3d;

Eigen::Vector3d vector_of(const Place& place) { return {place.at[0], place.at[1], place.at[2]}; }

Place moved(const Motion& motion, const Place& place, double height) {
  const Eigen::Vector3d own = motion * Eigen::Vector3d(place.at[0], place.at[1], height);
  return {{own.x(), own.y(), own.z()}};
}

// Its outline, and each closed figure within that as an opening.
Profile profile_of(const Projection& view, double snap) {
  const Subdivision parts = visible_regions_of(view, snap);
  Profile profile;
  for (std::size_t i = 0; i < parts.regions().size(); ++i) {
    const std::vector<std::vector<Dart>>& loops = parts.regions()[i].loops;
    for (std::size_t k = i == 0 ? 0 : 1; k < loops.size(); ++k)
      profile.push_back(i == 0 ? reversed(parts.ring_of(loops[k])) : parts.ring_of(loops[k]));
  }
  return profile;
}

class Folder {
public:
  Folder(const Evidence& flat, const drawing::Blank& blank, double k_factor)
      : snap_(flat.snap), thickness_(blank.thickness) {
    const Profile profile = profile_of(flat.projections[0], snap_);
    if (profile.empty()) return;
    const Polygon_set area = area_within(profile);
    const Place middle = in_plane(Axis::z, flat.size) * 0.5;
    std::vector<Profile> strips;
    for (const drawing::Blank::Bend& own : blank.bends) {
      const double radius = own.radius.value_or(thickness_), angle = own.degrees * half_turn / 180;
      Place from = own.line[0] + middle, way = unit(own.line[1] - own.line[0]);
      const Place centre = between(own.line[0], own.line[1], 0.5) + middle;
      for (const Axis axis : plane_axes) {
        if (std::abs(own.line[1][axis] - own.line[0][axis]) > snap_) continue;
        way = along(other_axis(axis));
        from[axis] = round_size(centre[axis], flat.rounding / 4, flat.unit).value_or(centre[axis]);
      }
      const double far = length(flat.size);
      // The line may stop short of the outline, or run on beyond it.
      for (const Places& stretch : area.inside_of({from - way * far, from + way * far})) {
        if (distance_to_segment(own.line[0] + middle, own.line[1] + middle,
                                between(stretch.front(), stretch.back(), 0.5)) > 2 * snap_)
          continue;
        const Bend& bend = bends_.emplace_back(Bend{{stretch.front(), stretch.back()},
                                                    angle,
                                                    radius,
                                                    angle * (radius + k_factor * thickness_),
                                                    own.is_up});
        const Place half = left_of(way) * (bend.width / 2);
        strips.push_back({polygon_ring(
            {bend.line[0] - half, bend.line[1] - half, bend.line[1] + half, bend.line[0] + half})});
      }
    }
    flanges_ = pieces_of(combined({profile}, strips, snap_));
    std::stable_sort(flanges_.begin(), flanges_.end(), [](const Profile& a, const Profile& b) {
      return signed_area(corners_of(a[0])) > signed_area(corners_of(b[0]));
    });
  }

  // With the box of its corners.
  std::optional<std::pair<Part, Box>> run() && {
    if (flanges_.size() != bends_.size() + 1 || bends_.empty()) return std::nullopt;
    std::vector<std::pair<std::size_t, Motion>> placed{{0, Motion::Identity()}};
    for (std::size_t next = 0; next < placed.size(); ++next) {
      const std::size_t flange = placed[next].first;
      const Motion motion = placed[next].second;
      add(
          "flange", flanges_[flange], [&](const Place& place) { return moved(motion, place, 0); },
          moved(motion, {}, thickness_) - moved(motion, {}, 0));
      for (Bend& bend : bends_) {
        if (flange_beside(bend, 1) == flange) std::swap(bend.line[0], bend.line[1]);
        const std::size_t other = flange_beside(bend, 1);
        if (bend.is_made || flange_beside(bend, -1) != flange || other == flanges_.size()) continue;
        bend.is_made = true;
        placed.emplace_back(other, motion * add_bend(bend, motion));
      }
    }
    if (placed.size() != flanges_.size()) return std::nullopt;
    return std::pair(std::move(part_), box_);
  }

private:
  struct Bend {
    Line_segment line;
    double angle, radius, width;
    bool is_up, is_made = false;
  };

  // To the left of its line, or to the right. The number of flanges if there is none.
  std::size_t flange_beside(const Bend& bend, double side) const {
    const Place place =
        between(bend.line[0], bend.line[1], margin::generic_share) +
        left_of(unit(bend.line[1] - bend.line[0])) * (side * (bend.width / 2 + 2 * snap_));
    return static_cast<std::size_t>(
        std::find_if(flanges_.begin(), flanges_.end(),
                     [&](const Profile& own) { return area_within({own[0]}).contains(place); }) -
        flanges_.begin());
  }

  void add(const std::string& name, const Profile& profile, const Lift& lift,
           const Place& direction) {
    part_.features.push_back({name + std::to_string(part_.features.size() / 2 + 1),
                              Part::Feature::Kind::extrusion, true, chains_of(profile, snap_, lift),
                              lift({}).at, direction.at, 0});
    for (const Place& corner : corners_of(profile[0]))
      box_.add(box_of({lift(corner), lift(corner) + direction}));
  }

  // It begins to the right of its line. Returns how the flange beyond it moves.
  Motion add_bend(const Bend& bend, const Motion& motion) {
    const Place way = unit(bend.line[1] - bend.line[0]), onward = left_of(way),
                start = bend.line[0] - onward * (bend.width / 2);
    const double sense = bend.is_up ? 1 : -1,
                 level = bend.is_up ? thickness_ + bend.radius : -bend.radius;
    const auto arc = [&](double radius) {
      return side_of({{xy(0, level), xy(0, -sense * radius), xy(radius, 0)}, 0, bend.angle},
                     snap_ / 4);
    };
    const Side outer = arc(bend.radius + thickness_), inner = arc(bend.radius).reversed();
    Ring ring{outer, line_side(outer.to(), inner.from()), inner,
              line_side(inner.to(), outer.from())};
    if (bend.radius <= snap_) ring.erase(ring.begin() + 2);
    add(
        "bend", {bend.is_up ? ring : reversed(ring)},
        [&](const Place& place) {
          return moved(motion, start + onward * place.at[0], place.at[1]);
        },
        moved(motion, bend.line[1], 0) - moved(motion, bend.line[0], 0));
    const Eigen::Vector3d centre = vector_of(start) + Eigen::Vector3d(0, 0, level);
    return Eigen::Translation3d(centre) * Eigen::AngleAxisd(sense * bend.angle, vector_of(way)) *
           Eigen::Translation3d(-centre - vector_of(onward * bend.width));
  }

  double snap_, thickness_;
  std::vector<Bend> bends_;
  std::vector<Profile> flanges_;  // The largest first.
  Part part_;
  Box box_;
};

void shift(Part& part, const Place& step) {
  const auto move = [&](Part::Vector& own) { own = (Place{own} + step).at; };
  for (Part::Feature& feature : part.features) {
    move(feature.origin);
    for (Part::Chain& chain : feature.chains) {
      for (Part::Side& side : chain) std::for_each(side.points.begin(), side.points.end(), move);
    }
  }
}

}  // namespace

std::optional<Part> folded_part(const drawing::Drawing& drawing, const drawing::Blank& blank,
                                const std::optional<Place>& size) {
  drawing::View_layout layout{{blank.view.placed},
                              extent_of(blank.view.box) + Place{{0, 0, blank.thickness}}};
  layout.thickness = blank.thickness;
  const Evidence flat = evidence_of(drawing, layout);
  const auto sorted = [](Place own) {
    std::sort(own.at.begin(), own.at.end());
    return own;
  };
  std::optional<Part> best;
  double least = Box::infinity;
  for (const double k_factor : tolerance::k_factors) {
    std::optional<std::pair<Part, Box>> own = Folder(flat, blank, k_factor).run();
    const double error = own && size ? length(sorted(extent_of(own->second)) - sorted(*size)) : 0;
    if (!own || error >= least) continue;
    shift(own->first, own->second.low * -1);
    std::tie(least, best) = std::pair(error, std::move(own->first));
  }
  return best;
}

}  // namespace CGAL::Solid_reconstruction::internal::features
