// SPDX-License-Identifier: GPL-3.0-or-later
#include "viewer/polygons.h"
#include "viewer/stage_scenes.h"

#include <algorithm>
#include <map>

namespace fleshout::viewer {
namespace {

// The facets of a solid, and the true faces that they stand for.
struct Facets {
  Facets(const SR::Solid& solid, const Chart& chart)
      : places(chart(solid.vertices())), polygons(solid.faces()), surfaces(solid.surfaces()) {
    for (const SR::Polygon_with_holes& polygon : polygons)
      normals.push_back(normal_of(polygon.outer, places));
  }

  // Facets from views may each be a face of their own, on a surface that is not known.
  bool are_one_face(std::size_t a, std::size_t b) const {
    if (!surfaces[a] || !surfaces[b]) return false;
    return surfaces[a]->face == surfaces[b]->face ||
           (!knows_faces && QVector3D::dotProduct(normals[a], normals[b]) > 0.9F);
  }

  Places places;
  std::vector<SR::Polygon_with_holes> polygons;
  std::vector<std::optional<SR::Curved_surface>> surfaces;
  Places normals;
  bool knows_faces = false;
};

// Each corner of a triangle of a curved facet gets the mean normal of its face there.
void shade_smoothly(const Facets& facets, Scene& scene) {
  const auto key_of = [](const QVector3D& place) {
    return std::array{place.x(), place.y(), place.z()};
  };
  std::map<std::array<float, 3>, std::vector<std::size_t>> curved_at;
  for (std::size_t i = 0; i < facets.polygons.size(); ++i) {
    if (!facets.surfaces[i]) continue;
    for (const std::size_t v : facets.polygons[i].outer)
      curved_at[key_of(facets.places[v])].push_back(i);
  }
  for (std::size_t t = 0; t < scene.opaque.size() && !curved_at.empty(); t += 3) {
    const auto at = [&](std::size_t corner) -> const std::vector<std::size_t>& {
      return curved_at[key_of(scene.opaque[t + corner].place)];
    };
    const auto own = std::find_if(at(0).begin(), at(0).end(), [&](std::size_t facet) {
      return std::binary_search(at(1).begin(), at(1).end(), facet) &&
             std::binary_search(at(2).begin(), at(2).end(), facet);
    });
    for (std::size_t corner = 0; corner < 3 && own != at(0).end(); ++corner) {
      QVector3D sum;
      for (const std::size_t other : at(corner)) {
        // An apex has no one normal.
        if (facets.are_one_face(*own, other) &&
            QVector3D::dotProduct(facets.normals[*own], facets.normals[other]) > 0.7F)
          sum += facets.normals[other];
      }
      if (!sum.isNull()) scene.opaque[t + corner].normal = sum.normalized();
    }
  }
}

void add_edges(const Facets& facets, Scene& scene) {
  std::map<Ends, std::size_t> first_facet;
  std::vector<Ends> edges;
  for (std::size_t i = 0; i < facets.polygons.size(); ++i) {
    for_each_side(facets.polygons[i], [&](std::size_t a, std::size_t b) {
      const auto [entry, is_first] = first_facet.emplace(std::minmax(a, b), i);
      if (is_first) return;
      if (facets.are_one_face(entry->second, i)) {
        scene.folds.push_back({{facets.places[a], facets.places[b]},
                               {facets.normals[entry->second], facets.normals[i]}});
      } else {
        edges.emplace_back(a, b);
      }
    });
  }
  const auto flat = static_cast<std::size_t>(
      std::count(facets.surfaces.begin(), facets.surfaces.end(), std::nullopt));
  for (const auto& [a, b] : edges)
    scene.add_line(facets.places[a], facets.places[b], colours::ink,
                   flat > few ? Scene::thin : Scene::normal);
}

// In the largest triangle of the face, since its middle may be in a hole.
QVector3D place_for_label(const Facets& facets, std::size_t face, const Scene& scene) {
  const SR::Cycle& outer = facets.polygons[face].outer;
  const auto has = [&](const QVector3D& place) {
    return std::any_of(outer.begin(), outer.end(),
                       [&](std::size_t v) { return facets.places[v] == place; });
  };
  std::pair<float, QVector3D> best{0, facets.places[outer[0]]};
  for (std::size_t t = 0; t < scene.opaque.size(); t += 3) {
    const QVector3D &a = scene.opaque[t].place, &b = scene.opaque[t + 1].place,
                    &c = scene.opaque[t + 2].place;
    const float area = QVector3D::crossProduct(b - a, c - a).length();
    if (area > best.first &&
        QVector3D::dotProduct(scene.opaque[t].normal, facets.normals[face]) > 0.9999F &&
        has(a) + has(b) + has(c) >= 2)
      best = {area, (a + b + c) / 3};
  }
  return best.second;
}

}  // namespace

Scene solid_scene(const SR::Solid& solid, const std::vector<QString>& labels, const Chart& chart) {
  Scene scene;
  scene.is_closed = true;
  const SR::Mesh mesh = solid.mesh(SR::Mesh_faces::triangles);
  const Places corners = chart(mesh.points);
  for (const SR::Cycle& t : mesh.polygons)
    scene.add_triangle({corners[t[0]], corners[t[1]], corners[t[2]]}, colours::material);
  Facets facets(solid, chart);
  facets.knows_faces = solid.true_volume().has_value();
  shade_smoothly(facets, scene);
  add_edges(facets, scene);
  for (std::size_t i = 0; i < std::min(labels.size(), facets.polygons.size()); ++i)
    scene.labels.push_back({place_for_label(facets, i, scene), labels[i], Qt::white});
  return scene;
}

}  // namespace fleshout::viewer
