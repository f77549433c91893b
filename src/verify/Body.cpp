// SPDX-License-Identifier: GPL-3.0-or-later
#include "verify/Body.h"

#include "fitting/conversions.h"
#include "solid/Curved_boundary.h"
#include "support/Lists.h"
#include "verify/tolerances.h"

namespace CGAL::Solid_reconstruction::internal::verify {

Body::Body(const Solid& solid) : is_sound_(solid.is_manifold()) {
  Places places;
  std::vector<std::pair<Corners, Face>> triangles;
  if (const Curved_boundary* const curved = solid.boundary().curved.get()) {
    const auto& [brep, mesh] = std::tie(curved->brep, curved->mesh);
    places.assign(mesh.places.begin(), mesh.places.end());
    for (const Face face : brep.faces.ids()) {
      faces_.add({brep.faces[face].surface, mesh.faces[face].deviation});
      const bool is_front = brep.faces[face].faces_front;
      for (const auto& [a, b, c] : mesh.faces[face].triangles)
        triangles.emplace_back(
            Corners{number(a), number(is_front ? b : c), number(is_front ? c : b)}, face);
    }
    brep.for_each_dart([&, &brep = brep](Face, Dart dart) {
      const auto& [ends, path] = brep.edges[edge_of(dart)];
      if (!is_forward(dart)) return;
      if (path.is_conic()) conics_.push_back(path);
      if (!path.is_whole_conic())
        corners_.insert(corners_.end(), {brep.places[ends[0]], brep.places[ends[1]]});
    });
    volume_ = *solid.true_volume();
    bodies_ = brep.number_of_bodies();
    is_sound_ = is_sound_ && mesh.tangled.empty();
  } else {
    const Mesh mesh = solid.mesh(Mesh_faces::triangles);
    const std::vector<std::size_t> owners = solid.true_faces(Mesh_faces::triangles);
    for (const Point& point : mesh.points) places.push_back(approximate(point));
    faces_.resize(solid.number_of_faces());
    for (std::size_t i = 0; i < owners.size(); ++i)
      triangles.emplace_back(Corners{mesh.polygons[i][0], mesh.polygons[i][1], mesh.polygons[i][2]},
                             to_id<Face>(owners[i]));
    std::vector<Block> bodies;
    for (const Boundary::Facet& facet : solid.boundary().facets) bodies.push_back(facet.body);
    sort_unique(bodies);
    corners_ = places;
    volume_ = nearest_double(solid.volume());
    bodies_ = bodies.size();
  }
  add_facets(places, triangles);
  add_sides(places, triangles);
}

void Body::add_facets(const Places& places,
                      const std::vector<std::pair<Corners, Face>>& triangles) {
  std::vector<Box> boxes;
  Box all;
  Table<Face, std::pair<double, Place>> largest(faces_.size());  // With the middle of that facet.
  std::vector<Face> last_owner(places.size(), none<Face>);
  for (const auto& [own, face] : triangles) {
    const std::array corners{places[own[0]], places[own[1]], places[own[2]]};
    const Place twice = normal(corners[0], corners[1], corners[2]),
                middle = (corners[0] + corners[1] + corners[2]) * (1.0 / 3);
    const double area = length(twice) / 2;
    facets_.push_back({corners, area > 0 ? unit(twice) : twice, face});
    Face_data& data = faces_[face];
    data.area += area;
    data.centroid = data.centroid + middle * area;
    if (area >= largest[face].first)
      std::tie(largest[face], data.normal) =
          std::pair(std::pair(area, middle), facets_.back().normal);
    Box& box = boxes.emplace_back();
    for (const std::size_t i : own) {
      box.add(places[i]);
      if (std::exchange(last_owner[i], face) != face) data.corners.push_back(places[i]);
    }
    all.add(box);
  }
  for (const Face face : faces_.ids()) {
    Face_data& data = faces_[face];
    data.centroid = data.area > 0 ? data.centroid * (1 / data.area) : largest[face].second;
    data.width = data.area > 0 ? data.area / diagonal(box_of(data.corners)) : 0;
    if (!data.surface)
      data.surface = std::make_shared<Surface>(Surface::plane(data.centroid, data.normal));
    data.is_hollow = !data.surface->is_plane() &&
                     dot(across(largest[face].second - data.surface->origin, data.surface->axis),
                         data.normal) < 0;
  }
  size_ = diagonal(all);
  for (Box& box : boxes) box = box.widened(margin::long_computation * size_);
  tree_ = Box_tree(boxes);
}

void Body::add_sides(const Places& places, const std::vector<std::pair<Corners, Face>>& triangles) {
  std::vector<std::pair<std::pair<std::size_t, std::size_t>, std::size_t>> halves;
  halves.reserve(3 * triangles.size());
  for (std::size_t i = 0; i < triangles.size(); ++i) {
    const Corners& own = triangles[i].first;
    for (std::size_t k = 0; k < 3; ++k)
      halves.emplace_back(std::minmax(own[k], own[(k + 1) % 3]), i);
  }
  std::sort(halves.begin(), halves.end());
  for (std::size_t i = 1; i < halves.size(); ++i) {
    if (halves[i].first != halves[i - 1].first) continue;
    const Facet &a = facets_[halves[i - 1].second], &b = facets_[halves[i].second];
    const std::array ends{places[halves[i].first.first], places[halves[i].first.second]};
    if (a.face == b.face && faces_[a.face].surface->is_plane()) continue;
    const auto true_normal = [&](const Facet& own) {
      return faces_[own.face].surface->foot_of(between(ends[0], ends[1], 0.5)).normal;
    };
    const Surface &first = *faces_[a.face].surface, &second = *faces_[b.face].surface;
    // Slivers of a free-form face may point anywhere.
    const bool is_crease =
        a.face != b.face &&
        ((dot(a.normal, b.normal) < 0 && first.is_analytic() && second.is_analytic()) ||
         length(cross(true_normal(a), true_normal(b))) > (first.is_plane() && second.is_plane()
                                                              ? tolerance::smooth_edge
                                                              : tolerance::smooth_curve));
    sides_.push_back({ends, {&a, &b}, is_crease});
    if (a.face == b.face) continue;
    faces_[a.face].neighbours.push_back(b.face);
    faces_[b.face].neighbours.push_back(a.face);
  }
  for (Face_data& face : faces_) sort_unique(face.neighbours);
}

std::array<double, 2> Body::extent(const Place& direction) const {
  const auto [known, is_new] = extents_.try_emplace(direction.at);
  if (is_new) known->second = find_extent(direction);
  return known->second;
}

std::array<double, 2> Body::find_extent(const Place& direction) const {
  std::array range{Box::infinity, -Box::infinity};
  const auto add = [&](double height) {
    range = {std::min(range[0], height), std::max(range[1], height)};
  };
  for (const Face_data& face : faces_) {
    for (const Place& corner : face.corners) add(dot(corner, direction));
  }
  for (const Path& conic : conics_) {
    const Ellipse& whole = conic.ellipse();
    const double top = std::atan2(dot(whole.second, direction), dot(whole.first, direction));
    for (const double angle : {top, top + half_turn}) {
      if (wrapped(angle - conic.start()) <= conic.sweep()) add(dot(whole.at(angle), direction));
    }
  }
  return range;
}

// `visit(hit)` may shorten the reach.
template <class Visit>
void Body::shoot(const Place& from, const Place& direction, const double& reach,
                 Visit visit) const {
  Place inverse{};
  for (const Axis axis : axes)
    inverse[axis] =
        direction[axis] == 0 ? margin::largest_factor / margin::last_digit : 1 / direction[axis];
  const auto meets = [&](const Box& box) {
    double enter = 0, leave = reach;
    for (const Axis axis : axes) {
      const double a = (box.low[axis] - from[axis]) * inverse[axis],
                   b = (box.high[axis] - from[axis]) * inverse[axis];
      enter = std::max(enter, std::min(a, b));
      leave = std::min(leave, std::max(a, b));
    }
    return enter <= leave;
  };
  tree_.search(meets, [&](std::size_t i) {
    const Facet& facet = facets_[i];
    const double facing = dot(facet.normal, direction);
    if (std::abs(facing) <= tolerance::edge_on) return;
    for (std::size_t k = 0; k < 3; ++k) {
      const Place step = facet.corners[(k + 1) % 3] - facet.corners[k];
      if (dot(cross(facet.corners[k] - from, step), direction) * std::copysign(1.0, facing) <
          -margin::short_computation * size_ * size_)
        return;
    }
    const double distance = dot(facet.corners[0] - from, facet.normal) / facing;
    if (distance >= 0 && distance <= reach) visit(Hit{distance, &facet});
  });
}

bool Body::is_hit(const Place& from, const Place& direction, double reach) const {
  bool is_found = false;
  shoot(from, direction, reach,
        [&](const Hit&) { std::tie(is_found, reach) = std::pair(true, -1.0); });
  return is_found;
}

std::optional<Body::Hit> Body::first_hit(const Place& from, const Place& direction) const {
  std::optional<Hit> first;
  double reach = Box::infinity;
  shoot(from, direction, reach,
        [&](const Hit& hit) { std::tie(first, reach) = std::pair(hit, hit.distance); });
  return first;
}

bool Body::contains(const Place& place) const {
  const Place direction = unit({{0.0137, 0.0291, 1}});  // Along which no face is likely to run.
  const std::optional<Hit> hit = first_hit(place, direction);
  return hit && dot(hit->facet->normal, direction) > 0;
}

std::array<double, 2> extent_along(const Places& places, const Place& direction) {
  std::array range{Box::infinity, -Box::infinity};
  for (const Place& place : places)
    range = {std::min(range[0], dot(place, direction)), std::max(range[1], dot(place, direction))};
  return range;
}

bool are_parallel(const Place& a, const Place& b) {
  return length(cross(a, b)) <= tolerance::same_direction;
}
bool are_square(const Place& a, const Place& b) {
  return std::abs(dot(a, b)) <= tolerance::same_direction;
}

}  // namespace CGAL::Solid_reconstruction::internal::verify
