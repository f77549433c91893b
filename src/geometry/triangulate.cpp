// SPDX-License-Identifier: GPL-3.0-or-later
#include "geometry/triangulate.h"

#include "geometry/Projected_point.h"

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Triangulation_face_base_with_info_2.h>
#include <CGAL/spatial_sort.h>

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// A model of ConstrainedDelaunayTriangulationTraits_2 for constraints that do not cross, without
// the constructions that only the Voronoi diagram needs.
struct Triangulation_traits {
  using Point_2 = Projected_point;
  using Segment_2 = std::array<Point_2, 2>;
  using Triangle_2 = std::array<Point_2, 3>;
  using FT = double;  // Named by the triangulation, but no number is constructed.
  using Compare_x_2 = Compare_projected_x;
  using Compare_y_2 = Compare_projected_y;
  using Compare_xy_2 = Compare_projected_xy;
  using Orientation_2 = Projected_turn;

  struct Construct_point_2 {
    const Point_2& operator()(const Point_2& p) const { return p; }
  };
  struct Construct_segment_2 {
    Segment_2 operator()(const Point_2& a, const Point_2& b) const { return {a, b}; }
  };
  struct Construct_triangle_2 {
    Triangle_2 operator()(const Point_2& a, const Point_2& b, const Point_2& c) const {
      return {a, b, c};
    }
  };
  struct Side_of_oriented_circle_2 {
    Sign operator()(const Point_2& a, const Point_2& b, const Point_2& c, const Point_2& d) const {
      return in_circle(*a.points, a.dropped, a.vertex, b.vertex, c.vertex, d.vertex);
    }
  };
  struct Less_x_2 {
    bool operator()(const Point_2& a, const Point_2& b) const {
      return Compare_x_2()(a, b) == SMALLER;
    }
  };
  struct Less_y_2 {
    bool operator()(const Point_2& a, const Point_2& b) const {
      return Compare_y_2()(a, b) == SMALLER;
    }
  };

  static Construct_segment_2 construct_segment_2_object() { return {}; }
  static Construct_triangle_2 construct_triangle_2_object() { return {}; }
  static Compare_xy_2 compare_xy_2_object() { return {}; }
  static Construct_point_2 construct_point_2_object() { return {}; }
  static Compare_x_2 compare_x_2_object() { return {}; }
  static Compare_y_2 compare_y_2_object() { return {}; }
  static Less_x_2 less_x_2_object() { return {}; }
  static Less_y_2 less_y_2_object() { return {}; }
  static Orientation_2 orientation_2_object() { return {}; }
  static Side_of_oriented_circle_2 side_of_oriented_circle_2_object() { return {}; }
};

struct Triangle_marks {
  bool inside = false;
  std::array<bool, 3> is_left_of_border{};
};

using Face_base = Constrained_triangulation_face_base_2<
    Triangulation_traits,
    Triangulation_face_base_with_info_2<Triangle_marks, Triangulation_traits>>;
using Triangulation = Constrained_Delaunay_triangulation_2<
    Triangulation_traits,
    Triangulation_data_structure_2<Triangulation_vertex_base_2<Triangulation_traits>, Face_base>,
    No_constraint_intersection_requiring_constructions_tag>;

// Most faces are triangles or convex quadrilaterals, which need no triangulation structure.
std::optional<Triangles> triangulate_trivially(const Point_set& points, const Outline& outline) {
  const std::size_t size = outline.border.size();
  if (size < 3 || size > 4 || !outline.points.empty()) return std::nullopt;
  std::array<Vertex, 4> corners{outline.border[0][0], outline.border[0][1]};
  for (std::size_t i = 2; i < size; ++i) {
    const auto onward = std::find_if(outline.border.begin(), outline.border.end(),
                                     [&](Segment s) { return s[0] == corners[i - 1]; });
    if (onward == outline.border.end()) return std::nullopt;
    corners[i] = (*onward)[1];
  }
  for (std::size_t i = 0; i < (size == 3 ? 1 : size); ++i) {
    if (turn(points, outline.dropped, corners[i], corners[(i + 1) % size],
             corners[(i + 2) % size]) != POSITIVE)
      return std::nullopt;
  }
  // The Delaunay diagonal makes no sliver of a corner that is nearly straight.
  if (size == 4 && !points.is_exact() &&
      in_circle(points, outline.dropped, corners[0], corners[1], corners[2], corners[3]) ==
          POSITIVE) {
    std::rotate(corners.begin(), corners.begin() + 1, corners.end());
  }
  Triangles triangles{{corners[0], corners[1], corners[2]}};
  if (size == 4) triangles.push_back({corners[0], corners[2], corners[3]});
  return triangles;
}

class Outline_triangulation {
public:
  explicit Outline_triangulation(Window window = {}) : window_(std::move(window)) {}

  std::optional<Triangles> run(const Point_set& points, const Outline& outline) {
    if (!insert_vertices(points, outline) || !insert_border(outline) || !flood(outline))
      return std::nullopt;
    Triangles triangles;
    for (const Triangulation::Face_handle face : triangulation_.finite_face_handles()) {
      if (outline.border.empty() ? is_shown(face) : face->info().inside)
        triangles.push_back(corners_of(face));
    }
    return triangles;
  }

private:
  static Triangle corners_of(Triangulation::Face_handle face) {
    return {face->vertex(0)->point().vertex, face->vertex(1)->point().vertex,
            face->vertex(2)->point().vertex};
  }

  bool is_shown(Triangulation::Face_handle face) const {
    return !window_ || triangulation_.is_infinite(face) || window_(corners_of(face));
  }

  Triangulation::Vertex_handle& handle(Vertex v) {
    return handles_[static_cast<std::size_t>(
        std::lower_bound(vertices_.begin(), vertices_.end(), v) - vertices_.begin())];
  }

  bool insert_vertices(const Point_set& points, const Outline& outline) {
    vertices_ = outline.points;
    for (const Segment& segment : outline.border) vertices_.push_back(segment[0]);
    sort_unique(vertices_);
    handles_.resize(vertices_.size());
    std::vector<Projected_point> order;
    order.reserve(vertices_.size());
    for (const Vertex v : vertices_) order.push_back({&points, v, outline.dropped});
    spatial_sort(order.begin(), order.end(), Triangulation_traits());
    Triangulation::Face_handle hint;
    for (const Projected_point& point : order) {
      hint = (handle(point.vertex) = triangulation_.insert(point, hint))->face();
    }
    return triangulation_.dimension() == 2 &&
           triangulation_.number_of_vertices() == vertices_.size();
  }

  bool insert_border(const Outline& outline) {
    try {
      for (const auto& [from, to] : outline.border)
        triangulation_.insert_constraint(handle(from), handle(to));
    } catch (const Triangulation::Intersection_of_constraints_exception&) {
      return false;
    }
    return true;
  }

  // Marks the triangles that can be reached from the left of the border without crossing it. The
  // outline is sound if that never reaches infinity, nor the right of the border.
  bool flood(const Outline& outline) {
    std::vector<Triangulation::Face_handle> pending;
    for (const auto& [from, to] : outline.border) {
      // A border passes through a vertex where a polygon touches itself.
      for (Triangulation::Vertex_handle at = handle(from), onward; at != handle(to); at = onward) {
        Triangulation::Face_handle right;
        int i = 0;
        if (!triangulation_.includes_edge(at, handle(to), onward, right, i)) return false;
        const Triangulation::Face_handle left = right->neighbor(i);
        bool& marked =
            left->info()
                .is_left_of_border[static_cast<std::size_t>(triangulation_.mirror_index(right, i))];
        if (std::exchange(marked, true)) return false;
        if (!window_ || !triangulation_.is_infinite(left)) pending.push_back(left);
      }
    }
    while (!pending.empty()) {
      const Triangulation::Face_handle face = pending.back();
      pending.pop_back();
      if (!is_shown(face) || std::exchange(face->info().inside, true)) continue;
      if (triangulation_.is_infinite(face)) return false;
      for (int i = 0; i < 3; ++i) {
        if (!face->is_constrained(i)) {
          pending.push_back(face->neighbor(i));
        } else if (!face->info().is_left_of_border[static_cast<std::size_t>(i)]) {
          return false;
        }
      }
    }
    return true;
  }

  Window window_;
  Triangulation triangulation_;
  std::vector<Vertex> vertices_;
  std::vector<Triangulation::Vertex_handle> handles_;
};

}  // namespace

std::optional<Triangles> triangulate(const Point_set& points, const Outline& outline) {
  if (std::optional<Triangles> triangles = triangulate_trivially(points, outline)) return triangles;
  return Outline_triangulation().run(points, outline);
}

std::optional<Triangles> triangulate(const Point_set& points, const Outline& outline,
                                     const Window& window) {
  return Outline_triangulation(window).run(points, outline);
}

}  // namespace CGAL::Solid_reconstruction::internal
