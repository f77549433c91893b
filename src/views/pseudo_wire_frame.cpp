// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/pseudo_wire_frame.h"

#include "complex/pruning.h"
#include "complex/virtual_faces.h"
#include "tidy/tidy_skeleton.h"
#include "tidy/tolerant_planes.h"
#include "views/Picture.h"
#include "views/back_projection.h"

#include <algorithm>
#include <limits>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// For each edge, the step at which it is found to be impossible. One loss leads to another, so the
// lines that lose their last edge first are the nearest to the fault.
using Losses = Table<Edge, std::size_t>;
constexpr std::size_t never = std::numeric_limits<std::size_t>::max();

bool any(const Losses& losses) {
  return std::any_of(losses.begin(), losses.end(), [](std::size_t step) { return step != never; });
}

// A crease cannot end alone, or at a corner of two.
Losses find_loose_edges(const Skeleton& skeleton) {
  Losses losses(skeleton.edges.size(), never);
  std::vector<Vertex> pending;
  for (const Vertex v : skeleton.points.ids()) pending.push_back(v);
  for (std::size_t step = 1; !pending.empty(); ++step) {
    std::vector<Vertex> next;
    for (const Vertex v : pending) {
      boost::container::small_vector<Dart, 8> left;
      std::copy_if(skeleton.darts_from[v].begin(), skeleton.darts_from[v].end(),
                   std::back_inserter(left),
                   [&](Dart dart) { return losses[edge_of(dart)] >= step; });
      if (left.size() > 2 || (left.size() == 2 && skeleton.is_straight(left[0], left[1]))) continue;
      for (const Dart dart : left) {
        losses[edge_of(dart)] = step;
        next.push_back(skeleton.target(dart));
      }
    }
    pending = std::move(next);
  }
  return losses;
}

// A crease needs faces in two planes, and cannot pass through a face that every solid has.
Losses find_faceless_edges(const Skeleton& skeleton, Role role, Monitor& monitor) {
  Face_complex complex{skeleton, {}, {}};
  find_virtual_faces(complex, find_planes_of(skeleton, monitor), monitor);
  Losses losses(skeleton.edges.size(), never);
  const auto lose_faceless = [&](std::size_t step) {
    const Lists<Edge, Face> faces_at = faces_at_edges(complex);
    for (const Edge edge : losses.ids()) {
      if (!has_faces_for(complex, role, faces_at[edge], [](Face) { return true; }))
        losses[edge] = std::min(losses[edge], step);
    }
  };
  std::vector<Piercing> piercings = find_type_1_intersections(complex, monitor);
  lose_faceless(1);
  piercings = drop_pierced_faces(complex, std::move(piercings));
  lose_faceless(2);
  piercings = drop_loose_faces(complex, std::move(piercings));
  lose_faceless(3);
  const Table<Face, bool> is_forced = find_forced_faces(complex);
  for (const Piercing& piercing : piercings) {
    if (is_forced[piercing.face])
      losses[piercing.edge] = std::min<std::size_t>(losses[piercing.edge], 4);
  }
  return losses;
}

// The pictures of a skeleton in all views.
class Coverage {
public:
  Coverage(const Views& views, const Skeleton& skeleton, double tolerance, Monitor& monitor) {
    const std::vector<Segment> edges = skeleton.segments();
    pictures_.reserve(views.views.size());
    for (const View& view : views.views)
      pictures_.emplace_back(view, Camera(view.projection).images(skeleton.points, monitor), edges,
                             tolerance, monitor);
  }

  // Calls `visit(stroke, make_claim)` for each stroke that is drawn.
  template <class Visit>
  void for_each_drawn(Visit visit) const {
    for (std::size_t d = 0; d < pictures_.size(); ++d) {
      for (const Picture::Stroke& stroke : pictures_[d].strokes) {
        if (stroke.line)
          visit(stroke, [&] {
            return Claim{Claim::Kind::drawn,
                         d,
                         stroke.line,
                         {pictures_[d].at(stroke.ends[0]), pictures_[d].at(stroke.ends[1])}};
          });
      }
    }
  }

  std::vector<Claim> first_lost(const Losses& losses) const {
    std::size_t first = never;
    std::vector<Claim> lost;
    for_each_drawn([&](const Picture::Stroke& stroke, auto make_claim) {
      std::size_t last = 0;
      for (const std::uint32_t edge : stroke.edges)
        last = std::max(last, losses[to_id<Edge>(edge)]);
      if (last == never || last > first) return;
      if (last < std::exchange(first, last)) lost.clear();
      lost.push_back(make_claim());
    });
    return lost;
  }

private:
  std::vector<Picture> pictures_;
};

Skeleton without(const Skeleton& skeleton, const Losses& losses) {
  Raw_edges raw{skeleton.points, {}, {}, skeleton.deviation};
  for (const Edge edge : losses.ids()) {
    if (losses[edge] == never) raw.edges.push_back({skeleton.edges[edge].ends, Role::optional});
  }
  return join_straight_runs(merge_duplicates(std::move(raw)));
}

Skeleton candidate_edges(const Views& views, double tolerance, Monitor& monitor) {
  std::vector<View_graph> drawings = drawings_of(views, tolerance, monitor);
  monitor.begin_stage("back projection");
  Pseudo_skeleton found = back_project(drawings, std::nullopt, monitor);
  Wire_frame wire_frame{std::move(found.vertices), {}};
  for (const auto& [source, target] : found.edges)
    wire_frame.edges.push_back({source, target, Edge_kind::optional});
  Raw_edges raw = raw_edges_of(wire_frame);
  monitor.check();
  Skeleton skeleton = merge_duplicates(std::move(raw));
  monitor.check();
  skeleton.points.set_tolerance(tolerance);
  for (const View_graph& drawing : drawings) {
    const double deviation = drawing.skeleton().points.unscaled(drawing.skeleton().deviation) /
                             drawing.camera().magnification();
    skeleton.deviation =
        std::max(skeleton.deviation, nearest_double(deviation * skeleton.points.scale()));
  }
  return make_tidy(std::move(skeleton), monitor);
}

}  // namespace

std::vector<View_graph> drawings_of(const Views& views, double tolerance, Monitor& monitor) {
  std::vector<View_graph> drawings;
  drawings.reserve(views.views.size());
  for (const View& view : views.views) {
    if (!view.detail) drawings.emplace_back(view, tolerance, monitor);
  }
  return drawings;
}

Pseudo_wire_frame make_pseudo_wire_frame(const Views& views, double tolerance, bool flat_edges,
                                         Claims& claims, Monitor& monitor) {
  Skeleton skeleton = candidate_edges(views, tolerance, monitor);
  monitor.begin_stage("pruning");
  const Role role = flat_edges ? Role::on_surface : Role::certain;
  while (true) {
    const Coverage coverage(views, skeleton, tolerance, monitor);
    coverage.for_each_drawn([&](const Picture::Stroke& stroke, auto make_claim) {
      if (stroke.edges.size() != 1) return;
      Skeleton::Edge_data& edge = skeleton.edges[to_id<Edge>(stroke.edges[0])];
      if (edge.role != role) edge = {edge.ends, role, claims.add(make_claim())};
    });
    Losses losses = flat_edges ? Losses(skeleton.edges.size(), never) : find_loose_edges(skeleton);
    std::vector<Claim> lost = coverage.first_lost(losses);
    if (lost.empty() && !any(losses)) {
      losses = find_faceless_edges(skeleton, role, monitor);
      lost = coverage.first_lost(losses);
    }
    if (!lost.empty() || !any(losses)) return {std::move(skeleton), std::move(lost)};
    skeleton = without(skeleton, losses);
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
