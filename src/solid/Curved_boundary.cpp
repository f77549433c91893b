// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/Curved_boundary.h"

#include "complex/virtual_blocks.h"
#include "geometry/overlay.h"

#include <unordered_map>
#include "solid/Reconstruction.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

class Facet_builder {
public:
  Facet_builder(Curved_boundary& curved, Boundary& boundary)
      : curved_(curved), boundary_(boundary), points_(*curved.mesh.points) {}

  void add(Face face) {
    const Face_mesh& mesh = curved_.mesh.faces[face];
    const Brep::Face_data& data = curved_.brep.faces[face];
    if (mesh.triangles.empty()) return;
    const std::vector<Face>& tangled = curved_.mesh.tangled;
    if (data.surface->is_plane() && !std::binary_search(tangled.begin(), tangled.end(), face))
      return add_facet(face, data.surface->axis, mesh.triangles,
                       outline_of(data, curved_.mesh.polylines));
    for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
      const auto [a, b, c] = mesh.triangles[i];
      if (i < 2 * mesh.quadrilaterals) {
        const Vertex d = mesh.triangles[++i][2];
        add_polygon(face, normal_of({a, b, c}) + normal_of({a, c, d}), {{a, b, c}, {a, c, d}},
                    {a, b, c, d});
      } else {
        add_polygon(face, normal_of({a, b, c}), {Triangle{a, b, c}}, {a, b, c});
      }
    }
  }

  bool are_flat = true;

private:
  Place normal_of(const Triangle& t) const {
    return normal(points_.approximate(t[0]), points_.approximate(t[1]), points_.approximate(t[2]));
  }

  void add_polygon(Face face, const Place& normal, Triangles triangles,
                   const boost::container::small_vector<Vertex, 4>& corners) {
    Outline outline{steepest_axis(normal), {}, {}};
    for (std::size_t i = 0; i < corners.size(); ++i) {
      Segment& side =
          outline.border.emplace_back(Segment{corners[i], corners[(i + 1) % corners.size()]});
      if (normal[outline.dropped] < 0) std::swap(side[0], side[1]);
    }
    std::sort(outline.border.begin(), outline.border.end());
    add_facet(face, normal, std::move(triangles), std::move(outline));
  }

  // The triangles face along the normal; the outline is seen along its axis.
  void add_facet(Face face, const Place& normal, Triangles triangles, Outline outline) {
    const bool is_as_seen = !(normal[outline.dropped] < 0);
    for (Triangle& triangle : triangles) {
      if (!is_as_seen) std::swap(triangle[1], triangle[2]);
    }
    const Triangle widest = *std::max_element(
        triangles.begin(), triangles.end(), [&](const Triangle& a, const Triangle& b) {
          return normal_of(a)[outline.dropped] < normal_of(b)[outline.dropped];
        });
    const Plane plane{widest, outline.dropped, nullptr};
    are_flat = are_flat &&
               std::all_of(outline.border.begin(), outline.border.end(), [&](const Segment& own) {
                 return std::find(widest.begin(), widest.end(), own[0]) != widest.end() ||
                        side(points_, plane, own[0]) == ZERO;
               });
    const Brep::Face_data& data = curved_.brep.faces[face];
    boundary_.facets.push_back({plane, is_as_seen == data.faces_front, std::move(outline), nullptr,
                                to_id<Block>(number(curved_.brep.body_of(data.shell)) + 1)});
    curved_.faces.push_back(face);
    curved_.triangles.push_back(std::move(triangles));
  }

  Curved_boundary& curved_;
  Boundary& boundary_;
  const Point_set& points_;
};

std::shared_ptr<Face_complex> complex_of_facets(const Boundary& boundary) {
  auto complex = std::make_shared<Face_complex>();
  Skeleton& skeleton = complex->skeleton;
  skeleton.points = *boundary.points;
  std::unordered_map<std::uint64_t, Edge> edges;
  for (const Boundary::Facet& facet : boundary.facets) {
    Virtual_face face{complex->planes.add(facet.plane), {}, {}, *facet.triangles};
    for (const Segment& side : facet.outline.border) {
      const auto [entry, is_new] = edges.try_emplace(key_of(side));
      if (is_new) entry->second = skeleton.edges.add({side, Role::on_surface});
      face.border.push_back(skeleton.edges[entry->second].ends == side ? forward(entry->second)
                                                                       : backward(entry->second));
    }
    std::sort(face.border.begin(), face.border.end());
    complex->faces.add(std::move(face));
  }
  skeleton.reindex();
  return complex;
}

}  // namespace

Volumes volumes_of(const Brep& brep, const Brep_mesh& mesh) {
  Volumes sums;
  for (const Face face : brep.faces.ids()) {
    const double sense = brep.faces[face].faces_front ? 1 : -1;
    sums.faceted += sense * mesh.volume_behind(face, *mesh.places.begin());
    sums.missing += sense * mesh.faces[face].missing;
  }
  return sums;
}

Solid solid_of(Brep brep, Brep_mesh mesh) {
  auto curved =
      std::make_shared<Curved_boundary>(Curved_boundary{std::move(brep), std::move(mesh)});
  auto boundary = std::make_shared<Boundary>();
  std::size_t count = 0;
  for (const Face face : curved->brep.faces.ids()) {
    const Face_mesh& own = curved->mesh.faces[face];
    count += curved->brep.faces[face].surface->is_plane()
                 ? 1
                 : own.triangles.size() - own.quadrilaterals;
  }
  boundary->facets.reserve(count);
  curved->triangles.reserve(count);
  Facet_builder builder(*curved, *boundary);
  for (const Face face : curved->brep.faces.ids()) builder.add(face);
  for (std::size_t i = 0; i < boundary->facets.size(); ++i)
    boundary->facets[i].triangles = &curved->triangles[i];
  if (!builder.are_flat)
    curved->mesh.points->set_tolerance(std::max(curved->brep.slack, margin::least_length));
  for (const auto& [ends, path] : curved->brep.edges)
    boundary->deviation =
        std::max({boundary->deviation, length(path.at(0) - curved->brep.places[ends[0]]),
                  length(path.at(1) - curved->brep.places[ends[1]])});
  boundary->points = curved->mesh.points;
  boundary->is_manifold = curved->brep.is_manifold;
  boundary->curved = std::move(curved);
  return Solid(std::move(boundary));
}

const Curved_boundary* first_curved_of(const Reconstruction& result) {
  return result.listed.empty() ? nullptr : result.listed[0].boundary().curved.get();
}

std::optional<Blocks> curved_blocks_of(const Reconstruction& result) {
  if (first_curved_of(result) == nullptr) return std::nullopt;
  return Blocks(result.listed[0].boundary());
}

Blocks::Blocks(const Boundary& boundary)
    : complex(boundary.complex), selection(boundary.selection) {
  Monitor monitor({}, 0);
  if (!boundary.curved) {
    cells = find_virtual_blocks(*complex, monitor);
    return;
  }
  // The shells have settled all that stage 5 would, and the facets of given bodies may overlap.
  complex = complex_of_facets(boundary);
  const Brep& brep = boundary.curved->brep;
  cells.number_of_blocks = brep.shells.size() + 1;
  selection = Selection(1, false);
  for (const Brep::Shell& shell : brep.shells) selection.add(!shell.is_cavity);
  for (const Face facet : complex->faces.ids()) {
    const Shell_id shell = brep.faces[boundary.curved->faces[number(facet)]].shell;
    const Shell_id around = brep.shells[shell].around;
    const auto within = to_id<Block>(number(shell) + 1);
    const Block without =
        around == none<Shell_id> ? unbounded_block : to_id<Block>(number(around) + 1);
    cells.sides.add(boundary.facets[number(facet)].faces_front == selection[within]
                        ? Cell_complex::Sides{without, within}
                        : Cell_complex::Sides{within, without});
    for (const Dart dart : complex->faces[facet].border)
      cells.wings.add({facet, complex->faces[facet].plane, dart, none<Wing>, none<Wing>});
  }
  cells.rings = Lists<Edge, Wing>(complex->skeleton.edges.size(), [&](auto add) {
    for (const Wing wing : cells.wings.ids()) add(edge_of(cells.wings[wing].dart), wing);
  });
}

}  // namespace CGAL::Solid_reconstruction::internal
