// SPDX-License-Identifier: GPL-3.0-or-later
#include "viewer/stage_scenes.h"

#include "viewer/polygons.h"

#include <CGAL/Solid_reconstruction/drawing.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace fleshout::viewer {
namespace {

void add_face(Scene& scene, const SR::Stages::Virtual_face& face, const Places& places,
              const QColor& colour, const QVector3D& drift = {}) {
  for (const auto& [a, b, c] : face.triangles)
    scene.add_triangle({places[a], places[b], places[c]}, colour, drift);
}

// The middle of the box around some places.
class Middle {
public:
  void add(const QVector3D& place) {
    for (int i = 0; i < 3; ++i) {
      low_[i] = std::min(low_[i], place[i]);
      high_[i] = std::max(high_[i], place[i]);
    }
  }
  QVector3D operator()() const { return (low_ + high_) / 2; }

private:
  QVector3D low_{1e9F, 1e9F, 1e9F}, high_ = -low_;
};

QVector3D middle_of(const Places& places) {
  Middle middle;
  for (const QVector3D& place : places) middle.add(place);
  return middle();
}

struct Block_look {
  QColor fill, line;
};

Block_look look_of(std::optional<SR::Block_state> state, bool may_hide_others) {
  if (state == SR::Block_state::free) return {colours::free, colours::ink};
  if (state == SR::Block_state::solid)
    return {colours::veiled(colours::material, may_hide_others ? 0.3 : 1),
            colours::accent.darker(150)};
  return {colours::veiled(colours::hole, 0.2), colours::faint.darker(120)};
}

}  // namespace

Scene wire_frame_scene(const SR::Wire_frame& wire_frame, const std::vector<SR::Diagnostic>& marks,
                       const Chart& chart) {
  Scene scene;
  scene.title = "Wire frame";
  const SR::Wire_frame edges = SR::faceted(wire_frame);
  const Places places = chart(edges.vertices);
  for (const SR::Wire_frame::Edge& edge : edges.edges) {
    scene.add_line(places[edge.source], places[edge.target], colours::ink,
                   edges.edges.size() > few ? Scene::thin : Scene::normal,
                   edge.kind == SR::Edge_kind::optional);
  }
  for (const SR::Diagnostic& mark : marks) scene.mark(mark, chart);
  return scene;
}

std::vector<std::size_t> planes_of(const SR::Stages& stages) {
  std::map<std::size_t, std::size_t> sides;
  for (const SR::Stages::Virtual_face& face : stages.virtual_faces)
    sides[face.plane] += face.triangles.size();
  std::vector<std::size_t> planes;
  planes.reserve(sides.size());
  for (const auto& entry : sides) planes.push_back(entry.first);
  std::stable_sort(planes.begin(), planes.end(),
                   [&](std::size_t a, std::size_t b) { return sides[a] > sides[b]; });
  return planes;
}

Scene plane_scene(const SR::Stages& stages, std::size_t plane, const Chart& chart) {
  Scene scene;
  const Places places = chart(stages.vertices);
  std::size_t faces = 0;
  QVector3D origin;
  QVector3D normal;
  for (const SR::Stages::Virtual_face& face : stages.virtual_faces) {
    if (face.plane != plane) continue;
    add_face(scene, face, places, colours::veiled(colours::numbered(faces++), 0.55));
    origin = places[face.shape.outer[0]];
    normal = normal_of(face.shape.outer, places);
  }
  const auto is_in_plane = [&](std::size_t v) {
    return std::abs(QVector3D::dotProduct(places[v] - origin, normal)) < 1e-5F;
  };
  for (const auto& [source, target, is_cutting] : stages.edges) {
    const bool is_own = is_in_plane(source) && is_in_plane(target);
    if (is_own || !is_cutting)
      scene.add_line(places[source], places[target], is_own ? colours::accent : colours::faint,
                     is_own ? Scene::bold : Scene::thin, is_cutting);
  }
  scene.title = QString("The graph in one plane, with %1 virtual %2")
                    .arg(faces)
                    .arg(faces == 1 ? "face" : "faces");
  return scene;
}

Scene faces_scene(const SR::Stages& stages, const Chart& chart) {
  Scene scene;
  scene.title = QString("%L1 virtual faces, coloured by plane").arg(stages.virtual_faces.size());
  const Places places = chart(stages.vertices);
  const QVector3D centre = middle_of(places);
  for (const SR::Stages::Virtual_face& face : stages.virtual_faces) {
    Middle middle;
    for (const std::size_t v : face.shape.outer) middle.add(places[v]);
    const QVector3D drift = (middle() - centre) * 0.7F;
    const QColor colour = colours::numbered(face.plane);
    add_face(scene, face, places, colours::veiled(colour, 0.4), drift);
    for_each_side(face.shape, [&](std::size_t a, std::size_t b) {
      scene.add_line(places[a], places[b], colour.darker(200), Scene::thin, false, drift);
    });
  }
  return scene;
}

Scene cutting_scene(const SR::Stages& stages, const Chart& chart) {
  Scene scene;
  const Places places = chart(stages.vertices);
  std::set<Ends> cutting;
  for (const auto& [source, target, is_cutting] : stages.edges) {
    scene.add_line(places[source], places[target], is_cutting ? colours::alarm : colours::ink,
                   is_cutting ? Scene::bold : Scene::normal);
    if (is_cutting) cutting.insert(std::minmax(source, target));
  }
  for (const SR::Stages::Virtual_face& face : stages.virtual_faces) {
    bool is_cut = false;
    for_each_side(face.shape, [&](std::size_t a, std::size_t b) {
      is_cut = is_cut || cutting.count(std::minmax(a, b)) != 0;
    });
    if (is_cut) add_face(scene, face, places, colours::veiled(colours::numbered(face.plane), 0.3));
  }
  scene.title = cutting.empty() ? QString("No virtual faces cross, so there is no cutting edge")
                                : QString("%L1 cutting %2, where virtual faces cross")
                                      .arg(cutting.size())
                                      .arg(cutting.size() == 1 ? "edge" : "edges");
  return scene;
}

Scene blocks_scene(const SR::Stages& stages, const std::optional<SR::Structure>& structure,
                   const Chart& chart) {
  Scene scene;
  const Places places = chart(stages.vertices);
  std::vector<Middle> middles(stages.number_of_blocks);
  for (const SR::Stages::Virtual_face& face : stages.virtual_faces) {
    for (const std::size_t block : {face.front, face.back}) {
      for (const std::size_t v : face.shape.outer) middles[block].add(places[v]);
    }
  }
  const auto state_of = [&](std::size_t block) {
    return structure ? std::optional(structure->blocks[block].state) : std::nullopt;
  };
  std::array<std::size_t, 3> counts{};
  for (std::size_t block = 1; block < middles.size() && structure; ++block)
    ++counts[static_cast<std::size_t>(*state_of(block))];
  const QVector3D centre = middle_of(places);
  for (const SR::Stages::Virtual_face& face : stages.virtual_faces) {
    for (const std::size_t block : {face.front, face.back}) {
      if (block == 0) continue;
      const QVector3D drift = (middles[block]() - centre) * 3;
      const Block_look look = look_of(state_of(block), middles.size() > 2);
      for (const auto& [a, b, c] : face.triangles) {
        scene.add_triangle(
            {places[a], places[block == face.back ? b : c], places[block == face.back ? c : b]},
            look.fill, drift);
        scene.blocks.resize(scene.opaque.size() / 3, block);
      }
      for_each_side(face.shape, [&](std::size_t a, std::size_t b) {
        if ((a < b) == (block == face.back))
          scene.add_line(places[a], places[b], look.line, Scene::thin, false, drift);
      });
    }
  }
  scene.title = QString("%L1 bounded virtual %2")
                    .arg(middles.size() - 1)
                    .arg(middles.size() == 2 ? "block" : "blocks");
  if (structure) {
    scene.legend = {{colours::material, QString("%L1 solid").arg(counts[0])},
                    {colours::hole, QString("%L1 hole").arg(counts[1])},
                    {colours::free, QString("%L1 free").arg(counts[2])}};
  }
  return scene;
}

}  // namespace fleshout::viewer
