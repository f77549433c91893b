// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet_metal/mesh_faces.h"

#include "fitting/fit_path.h"
#include "fitting/margins.h"

#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// The facets, with the sides of each.
class Creases {
public:
  Creases(const Boundary& boundary, const Bodies& bodies, const Facet_surfaces& facets)
      : bodies_(bodies), facets_(facets) {
    for (const Glued_side& side : bodies.sides)
      facet_of_.add(to_id<Face>(bodies.facet_of(side.polygon, boundary)));
    sides = Lists<Face, Corner>(facets.normals.size(), [&](auto add) {
      for (const Corner side : facet_of_.ids()) add(of(side), side);
    });
  }

  Corner mate(Corner side) const { return bodies_.sides[side].mate; }
  Face of(Corner side) const { return facet_of_[side]; }
  Face beyond(Corner side) const { return of(mate(side)); }
  const Place& start(Corner side) const { return facets_.places[bodies_.sides[side].ends[0]]; }
  const Place& end(Corner side) const { return start(mate(side)); }
  const Place& normal(Face facet) const { return facets_.normals[facet]; }
  double turn_at(Corner side) const {
    return angle_between(normal(of(side)), normal(beyond(side)));
  }
  bool is_crease(Corner side) const {
    return !facets_.surfaces[of(side)] && !facets_.surfaces[beyond(side)];
  }

  // From the line of a side to the farthest of the next few corners of its facet.
  Place span_at(Corner side) const {
    constexpr std::size_t most = 16;
    const Span<const Corner> own = sides[of(side)];
    Place span{};
    for (std::size_t i = 0; i < std::min(most, own.size()); ++i) {
      const Place step =
          across(start(own[i * own.size() / std::min(most, own.size())]) - start(side),
                 unit(end(side) - start(side)));
      if (dot(step, step) > dot(span, span)) span = step;
    }
    return span;
  }

  Lists<Face, Corner> sides;

private:
  const Bodies& bodies_;
  const Facet_surfaces& facets_;
  Table<Corner, Face> facet_of_;
};

class Cylinder_finder {
public:
  Cylinder_finder(const Creases& mesh, double rounding)
      : mesh_(mesh), rounding_(rounding), owners_(mesh.sides.size(), nobody) {}

  // A crease along the axis is between two facets, or between a facet and a tangent flange. The
  // longest show the axis best.
  void run(Table<Face, std::optional<Round_surface>>& surfaces) {
    std::vector<std::pair<double, Corner>> seeds;
    for (const Face facet : owners_.ids()) {
      for (const Corner side : mesh_.sides[facet]) {
        if (mesh_.is_crease(side) && mesh_.turn_at(side) <= margin::widest_facet)
          seeds.emplace_back(-length(mesh_.end(side) - mesh_.start(side)), side);
      }
    }
    std::sort(seeds.begin(), seeds.end());
    for (const auto& [rank, side] : seeds) {
      if (owners_[mesh_.of(side)] != nobody) continue;
      const Place span = mesh_.span_at(side);
      const Place other = mesh_.span_at(mesh_.mate(side));
      const Place normal = mesh_.normal(mesh_.beyond(side));
      claim(grow(side, span, normal * (2 * dot(span, normal)) - span));
      if (length(other) <= 2 * length(span) && length(span) <= 2 * length(other))
        claim(grow(side, span, other));
    }
    for (const Strip& strip : strips_) {
      if (!is_cylinder(strip)) continue;
      for (const Face facet : strip.facets) surfaces[facet] = strip.cylinder;
    }
  }

private:
  static constexpr std::size_t nobody = std::numeric_limits<std::size_t>::max();

  struct Strip {
    Round_surface cylinder;
    std::set<Face> facets;
    std::size_t evidence = 0;  // Its rulings, and the flanges that are tangent to it. Any 3 fit.
  };

  static double distance(const Round_surface& cylinder, const Place& place) {
    return std::abs(length(cylinder.spoke(place)) - cylinder.radius);
  }

  static bool fit(const Places& places, Round_surface& cylinder) {
    const std::optional<Ellipse> circle = fit_circle(places, cylinder.axis);
    if (circle)
      std::tie(cylinder.origin, cylinder.radius) = std::pair(circle->centre, circle->radius());
    return circle.has_value();
  }

  // From the cylinder through a side and the two places that are these steps from it.
  Strip grow(Corner seed, const Place& span, const Place& other) const {
    const Place& start = mesh_.start(seed);
    const Place along = mesh_.end(seed) - start;
    Strip strip{{Curved_surface::Kind::cylinder, {}, unit(along), 0, 0}, {}};
    Round_surface& cylinder = strip.cylinder;
    double width = length(span);
    if (!fit({start, start + span, start + other}, cylinder) ||
        width * width < 32 * rounding_ * cylinder.radius)
      return {};
    const double sense = dot(cylinder.spoke(start), mesh_.normal(mesh_.of(seed)));
    // Errors grow beyond the part to which it was fitted.
    const auto is_on = [&](Corner side) {
      const Place step = mesh_.start(side) - start;
      const double far = length(across(step, cylinder.axis)) / width;
      return distance(cylinder, mesh_.start(side)) <=
             4 * rounding_ * (1 + far * far + length(step) / length(along));
    };
    Places corners;
    std::size_t fitted = 0;
    for (std::vector<Corner> pending{mesh_.mate(seed), seed}; !pending.empty();) {
      const Corner entry = pending.back();
      pending.pop_back();
      const Span<const Corner> sides = mesh_.sides[mesh_.of(entry)];
      if (strip.facets.count(mesh_.of(entry)) != 0 ||
          dot(unit(cylinder.spoke(mesh_.start(entry)) * sense), mesh_.normal(mesh_.of(entry))) <
              0.5 ||
          !std::all_of(sides.begin(), sides.end(), is_on))
        continue;
      strip.facets.insert(mesh_.of(entry));
      for (const Corner side : sides) {
        corners.push_back(mesh_.start(side));
        if (mesh_.is_crease(side)) pending.push_back(mesh_.mate(side));
      }
      if (4 * corners.size() < 5 * fitted) continue;
      fitted = corners.size();
      double reach = 0;
      for (const Place& corner : corners)
        reach = std::max(reach, length(across(corner - start, cylinder.axis)));
      if (reach > 1.5 * width && fit(corners, cylinder)) width = reach;
    }
    if (strip.facets.size() < 2 || !fit(corners, cylinder)) return {};
    for (const Place& corner : corners)
      cylinder.noise = std::max(cylinder.noise, 4 * distance(cylinder, corner));
    strip.evidence =
        count_rulings(cylinder, corners) + count_rulings(cylinder, smooth_joints(strip));
    return strip;
  }

  // Those that are too near to another to show the radius do not count.
  std::size_t count_rulings(const Round_surface& cylinder, const Places& places) const {
    const Place x = perpendicular(cylinder.axis);
    const Place y = cross(cylinder.axis, x);
    std::vector<double> angles;
    for (const Place& place : places)
      angles.push_back(
          std::atan2(dot(place - cylinder.origin, y), dot(place - cylinder.origin, x)));
    if (angles.empty()) return 0;
    std::sort(angles.begin(), angles.end());
    const double least = std::sqrt(32 * rounding_ / cylinder.radius);
    std::size_t count = 1;
    double last = angles[0];
    for (const double angle : angles) {
      if (angle - last <= least || angles[0] + full_turn - angle <= least) continue;
      last = angle;
      ++count;
    }
    return count;
  }

  // Calls `visit(side)` where the surface goes on beyond a ruling, without a sharp edge.
  template <class Visit>
  void for_each_joint(const Strip& strip, Visit visit) const {
    for (const Face facet : strip.facets) {
      for (const Corner side : mesh_.sides[facet]) {
        if (strip.facets.count(mesh_.beyond(side)) == 0 &&
            mesh_.turn_at(side) <= margin::widest_facet &&
            length(cross(unit(mesh_.end(side) - mesh_.start(side)), strip.cylinder.axis)) <=
                margin::like_angles)
          visit(side);
      }
    }
  }

  bool is_radial(const Strip& strip, Corner side, const Place& normal) const {
    return length(cross(unit(strip.cylinder.spoke(mesh_.start(side))), unit(normal))) <=
           std::min(margin::tangent_bend, mesh_.turn_at(side) / 4 + margin::like_angles);
  }

  Places smooth_joints(const Strip& strip) const {
    Places joints;
    for_each_joint(strip, [&](Corner side) {
      if (is_radial(strip, side, mesh_.normal(mesh_.beyond(side))))
        joints.push_back(mesh_.start(side));
    });
    return joints;
  }

  // Strips may want the same facet: a flange is on a circle with the facets on either side of it.
  void claim(Strip strip) {
    const auto is_lost = [&](Face facet) {
      return owners_[facet] != nobody && strips_[owners_[facet]].evidence >= strip.evidence;
    };
    if (strip.evidence <= 3 || std::any_of(strip.facets.begin(), strip.facets.end(), is_lost))
      return;
    for (const Face facet : strip.facets) {
      if (owners_[facet] != nobody) {
        for (const Face other : std::exchange(strips_[owners_[facet]].facets, {}))
          owners_[other] = nobody;
      }
    }
    for (const Face facet : strip.facets) owners_[facet] = strips_.size();
    strips_.push_back(std::move(strip));
  }

  // A few flat strips may be on a circle by design, unless their flanges are tangent to it.
  bool is_cylinder(const Strip& strip) const {
    bool has_joint = false;
    bool is_smooth = true;
    for_each_joint(strip, [&](Corner side) {
      const std::size_t other = owners_[mesh_.beyond(side)];
      has_joint = true;
      is_smooth =
          is_smooth && (is_radial(strip, side, mesh_.normal(mesh_.beyond(side))) ||
                        (other != nobody &&
                         is_radial(strip, side, strips_[other].cylinder.spoke(mesh_.start(side)))));
    });
    return is_smooth && strip.evidence >= (has_joint ? 5 : 7);
  }

  const Creases& mesh_;
  double rounding_;
  std::vector<Strip> strips_;
  Table<Face, std::size_t> owners_;
};

}  // namespace

Disjoint_sets<Face> join_flat_facets(const Boundary& boundary, const Bodies& bodies,
                                     const Facet_surfaces& facets, double rounding) {
  const Creases mesh(boundary, bodies, facets);
  Disjoint_sets<Face> sets(facets.normals.size());
  for (const Corner side : bodies.sides.ids()) {
    if (mesh.mate(side) < side || !mesh.is_crease(side) ||
        mesh.turn_at(side) > margin::tangent_bend)
      continue;
    const double width =
        std::min(length(mesh.span_at(side)), length(mesh.span_at(mesh.mate(side))));
    if (mesh.turn_at(side) * width <= 4 * rounding) sets.unite(mesh.of(side), mesh.beyond(side));
  }
  return sets;
}

void find_faceted_cylinders(const Boundary& boundary, const Bodies& bodies, Facet_surfaces& facets,
                            double rounding) {
  const Creases creases(boundary, bodies, facets);
  Cylinder_finder(creases, rounding).run(facets.surfaces);
}

}  // namespace CGAL::Solid_reconstruction::internal
