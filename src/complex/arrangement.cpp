// SPDX-License-Identifier: GPL-3.0-or-later
#include "complex/arrangement.h"

#include "complex/near_misses.h"
#include "geometry/Projected_point.h"

#include <CGAL/Arr_tags.h>
#include <CGAL/Arrangement_2.h>

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// A model of ArrangementBasicTraits_2. The edges meet only at their ends, so the arrangement needs
// no constructions, and its points and curves can be indices.
struct Arrangement_traits {
  using Point_2 = Projected_point;
  struct X_monotone_curve_2 {
    Point_2 left, right;
    Dart rightward = none<Dart>;
  };
  using Curve = X_monotone_curve_2;
  using Multiplicity = unsigned;

  using Has_left_category = Tag_true;
  using Has_do_intersect_category = Tag_false;
  using Left_side_category = Arr_oblivious_side_tag;
  using Right_side_category = Arr_oblivious_side_tag;
  using Bottom_side_category = Arr_oblivious_side_tag;
  using Top_side_category = Arr_oblivious_side_tag;

  using Compare_x_2 = Compare_projected_x;
  using Compare_xy_2 = Compare_projected_xy;

  struct Construct_min_vertex_2 {
    const Point_2& operator()(const Curve& curve) const { return curve.left; }
  };
  struct Construct_max_vertex_2 {
    const Point_2& operator()(const Curve& curve) const { return curve.right; }
  };
  struct Is_vertical_2 {
    bool operator()(const Curve& curve) const {
      return Compare_x_2()(curve.left, curve.right) == EQUAL;
    }
  };
  struct Compare_y_at_x_2 {
    Sign operator()(const Point_2& p, const Curve& curve) const {
      if (const Sign sign = Projected_turn()(curve.left, curve.right, p); sign != ZERO) return sign;
      if (Compare_xy_2()(p, curve.left) == SMALLER) return SMALLER;
      return Compare_xy_2()(p, curve.right) == LARGER ? LARGER : EQUAL;
    }
  };
  struct Compare_y_at_x_right_2 {
    Sign operator()(const Curve& a, const Curve& b, const Point_2& p) const {
      return Projected_turn()(p, b.right, a.right);
    }
  };
  struct Compare_y_at_x_left_2 {
    Sign operator()(const Curve& a, const Curve& b, const Point_2& p) const {
      return Projected_turn()(p, a.left, b.left);
    }
  };
  struct Equal_2 {
    bool operator()(const Point_2& a, const Point_2& b) const { return a == b; }
    bool operator()(const Curve& a, const Curve& b) const { return a.rightward == b.rightward; }
  };

  static Compare_x_2 compare_x_2_object() { return {}; }
  static Compare_xy_2 compare_xy_2_object() { return {}; }
  static Construct_min_vertex_2 construct_min_vertex_2_object() { return {}; }
  static Construct_max_vertex_2 construct_max_vertex_2_object() { return {}; }
  static Is_vertical_2 is_vertical_2_object() { return {}; }
  static Compare_y_at_x_2 compare_y_at_x_2_object() { return {}; }
  static Compare_y_at_x_right_2 compare_y_at_x_right_2_object() { return {}; }
  static Compare_y_at_x_left_2 compare_y_at_x_left_2_object() { return {}; }
  static Equal_2 equal_2_object() { return {}; }
};

using Arrangement = Arrangement_2<Arrangement_traits>;

Virtual_face region_of(const Arrangement::Face& face) {
  Virtual_face region;
  const auto add_cycle = [&](Arrangement::Ccb_halfedge_const_circulator first) {
    auto halfedge = first;
    do {
      const Dart dart = halfedge->curve().rightward;
      region.border.push_back(halfedge->direction() == ARR_LEFT_TO_RIGHT ? dart : reverse(dart));
    } while (++halfedge != first);
  };
  add_cycle(face.outer_ccb());
  std::for_each(face.inner_ccbs_begin(), face.inner_ccbs_end(), add_cycle);
  std::sort(region.border.begin(), region.border.end());
  for (auto v = face.isolated_vertices_begin(); v != face.isolated_vertices_end(); ++v) {
    region.touches.push_back(v->point().vertex);
  }
  return region;
}

}  // namespace

std::vector<Virtual_face> regions_of(const Skeleton& skeleton, Axis dropped, Span<const Edge> edges,
                                     const std::vector<Vertex>& isolated) {
  if (!skeleton.points.is_exact()) require_plane_graph(skeleton, dropped, edges, isolated);
  const auto project = [&](Vertex v) { return Projected_point{&skeleton.points, v, dropped}; };
  std::vector<Arrangement_traits::Curve> curves;
  curves.reserve(edges.size());
  for (const Edge edge : edges) {
    const Projected_point source = project(skeleton.source(forward(edge)));
    const Projected_point target = project(skeleton.target(forward(edge)));
    if (Compare_projected_xy()(source, target) == SMALLER) {
      curves.push_back({source, target, forward(edge)});
    } else {
      curves.push_back({target, source, backward(edge)});
    }
  }
  std::vector<Projected_point> points(isolated.size());
  std::transform(isolated.begin(), isolated.end(), points.begin(), project);

  Arrangement arrangement;
  non_intersecting_insert_empty(arrangement, curves.begin(), curves.end(), points.begin(),
                                points.end());

  std::vector<Virtual_face> regions;
  regions.reserve(arrangement.number_of_faces());
  for (auto face = arrangement.faces_begin(); face != arrangement.faces_end(); ++face) {
    if (!face->is_unbounded()) regions.push_back(region_of(*face));
  }
  std::sort(regions.begin(), regions.end(),
            [](const Virtual_face& a, const Virtual_face& b) { return a.border[0] < b.border[0]; });
  return regions;
}

}  // namespace CGAL::Solid_reconstruction::internal
