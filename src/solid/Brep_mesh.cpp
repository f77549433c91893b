// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/Brep_mesh.h"

#include "solid/brep/edge_sampling.h"

#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Vertices that faces add are numbered from here, until all faces are done.
constexpr auto provisional = to_id<Vertex>(std::size_t{1} << 31U);

// Whether each side is either one of the border, or is there once in each direction.
bool is_sealed(const Face_mesh& mesh, const Face_border& border) {
  std::vector<Segment> sides;
  for (const auto& [a, b, c] : mesh.triangles) sides.insert(sides.end(), {{a, b}, {b, c}, {c, a}});
  for (const std::vector<Border_run>& loop : border) {
    for (const Border_run& run : loop) {
      for (std::size_t i = 1; i < run.vertices.size(); ++i)
        sides.push_back({run.vertices[i], run.vertices[i - 1]});
    }
  }
  std::sort(sides.begin(), sides.end());
  return !sides.empty() && std::adjacent_find(sides.begin(), sides.end()) == sides.end() &&
         std::all_of(sides.begin(), sides.end(), [&](const Segment& side) {
           return std::binary_search(sides.begin(), sides.end(), Segment{side[1], side[0]});
         });
}

// A fan for each loop, which at least keeps the mesh closed.
Face_mesh fans_of(const Face_border& border) {
  Face_mesh mesh;
  for (const std::vector<Border_run>& loop : border) {
    const auto middle = to_id<Vertex>(number(provisional) + mesh.inner.size());
    Places all;
    for (const Border_run& run : loop) {
      all.insert(all.end(), run.places.begin() + 1, run.places.end());
      for (std::size_t i = 1; i < run.vertices.size(); ++i)
        mesh.triangles.push_back({run.vertices[i - 1], run.vertices[i], middle});
    }
    mesh.inner.push_back(mean_of(all));
  }
  return mesh;
}

class Brep_mesher {
public:
  Brep_mesher(const Brep& brep, const Fineness& fineness, Brep_mesh& mesh)
      : brep_(brep),
        fineness_(fineness),
        mesh_(mesh),
        samples_(sample_edges(brep, fineness)),
        centres_(brep.edges.size()) {
    Box box;
    for (const Brep::Edge_data& edge : brep.edges) box.add(edge.path.box());
    for (const Place& place : brep.places) box.add(place);
    const double precision =
        std::max(diagonal(box) * margin::fitted_digits,
                 (length(box.low) + length(box.high)) * 10 * margin::last_digit);
    exponent_ = -static_cast<int>(std::floor(std::log10(precision))) - 1;
    mesh_.places = brep.places;
    mesh_.polylines.resize(brep.edges.size());
    mesh_.faces.resize(brep.faces.size());
    for (const Edge edge : samples_.ids()) add_polyline(edge);
  }

  void run(Monitor& monitor) {
    constexpr int most_rounds = 7;
    std::vector<Face> pending;
    for (const Face face : brep_.faces.ids()) pending.push_back(face);
    for (int round = 1; !pending.empty(); ++round) {
      round_places();
      mesh_.tangled =
          monitor.collect<Face>(pending.size(), [&](std::size_t i, std::vector<Face>& tangled) {
            if (!mesh_face(pending[i])) tangled.push_back(pending[i]);
          });
      pending = round < most_rounds ? refine(mesh_.tangled) : std::vector<Face>();
    }
    for (Face_mesh& face : mesh_.faces) {
      for (Triangle& triangle : face.triangles) {
        for (Vertex& v : triangle)
          v = v < provisional
                  ? v
                  : to_id<Vertex>(number(v) - number(provisional) + mesh_.places.size());
      }
      for (const Place& place : std::exchange(face.inner, {})) mesh_.places.add(place);
      mesh_.chord = std::max(mesh_.chord, face.deviation);
    }
    round_places();
    for (const Edge edge : samples_.ids()) {
      for (std::size_t i = 1; i < mesh_.polylines[edge].size(); ++i)
        mesh_.chord = std::max(mesh_.chord, bulge_of(edge, i));
    }
  }

private:
  void round_places() {
    Integer power;
    mpz_ui_pow_ui(power.get_mpz_t(), 10, static_cast<unsigned long>(std::abs(exponent_)));
    const double scale = std::pow(10.0, exponent_);
    Places scaled;
    scaled.reserve(mesh_.places.size());
    for (const Place& place : mesh_.places)
      scaled.push_back({{std::nearbyint(place.at[0] * scale), std::nearbyint(place.at[1] * scale),
                         std::nearbyint(place.at[2] * scale)}});
    mesh_.points = std::make_shared<Point_set>(Point_set::on_grid(
        scaled, exponent_ < 0 ? Rational(1 / Rational(power)) : Rational(power)));
  }

  void add_polyline(Edge edge) {
    const auto& [parameters, is_ring] = samples_[edge];
    const auto& [ends, path] = brep_.edges[edge];
    std::vector<Vertex>& polyline = mesh_.polylines[edge];
    if (parameters.empty()) return;
    polyline = {is_ring ? mesh_.places.add(path.at(parameters[0])) : ends[0]};
    for (std::size_t i = 1; i + 1 < parameters.size(); ++i)
      polyline.push_back(mesh_.places.add(path.at(parameters[i])));
    polyline.push_back(is_ring ? polyline[0] : ends[1]);
    if (is_ring) centres_[edge] = mesh_.places.add(path.ellipse().centre);
  }

  // Of the piece that ends at that point of the edge.
  double bulge_of(Edge edge, std::size_t i) const {
    const Path& path = brep_.edges[edge].path;
    const std::vector<double>& parameters = samples_[edge].parameters;
    return path.is_line() ? 0
                          : distance_to_segment(mesh_.places[mesh_.polylines[edge][i - 1]],
                                                mesh_.places[mesh_.polylines[edge][i]],
                                                path.at((parameters[i - 1] + parameters[i]) / 2));
  }

  Face_border border_of(Face face) const {
    Face_border border;
    for (const std::vector<Dart>& loop : brep_.faces[face].loops) {
      border.emplace_back();
      for (const Dart dart : loop) {
        Border_run& run =
            border.back().emplace_back(Border_run{mesh_.polylines[edge_of(dart)], {}});
        if (!is_forward(dart)) std::reverse(run.vertices.begin(), run.vertices.end());
        for (const Vertex v : run.vertices) run.places.push_back(mesh_.places[v]);
      }
    }
    return border;
  }

  bool mesh_face(Face face) {
    const Surface& surface = *brep_.faces[face].surface;
    std::optional<Face_mesh> mesh;
    if (!surface.is_plane()) {
      const Face_border border = border_of(face);
      mesh = mesh_curved_face(surface, border, provisional, fineness_, 4 * brep_.slack);
      if (mesh && !is_sealed(*mesh, border)) mesh.reset();
    } else if (std::optional<Triangles> triangles = triangulate_flat(face)) {
      mesh.emplace().triangles = std::move(*triangles);
    }
    mesh_.faces[face] = mesh ? std::move(*mesh) : fans_of(border_of(face));
    return mesh.has_value();
  }

  std::optional<Triangles> triangulate_flat(Face face) const {
    const Brep::Face_data& data = brep_.faces[face];
    Outline outline = outline_of(data, mesh_.polylines);
    // Without its centre, every choice of triangles within a round hole is all but a tie.
    for (const std::vector<Dart>& loop : data.loops) {
      const Edge edge = edge_of(loop[0]);
      if (samples_[edge].is_ring &&
          is_forward(loop[0]) ==
              (dot(brep_.edges[edge].path.ellipse().normal(), data.surface->axis) < 0))
        outline.points.push_back(centres_[edge]);
    }
    const auto is_degenerate = [&](const Segment& side) {
      return side[0] == side[1] || std::binary_search(outline.border.begin(), outline.border.end(),
                                                      Segment{side[1], side[0]});
    };
    if (std::any_of(outline.border.begin(), outline.border.end(), is_degenerate))
      return std::nullopt;
    std::optional<Triangles> triangles = triangulate(*mesh_.points, outline);
    if (triangles && data.surface->axis[outline.dropped] < 0) {
      for (Triangle& triangle : *triangles) std::swap(triangle[1], triangle[2]);
    }
    return triangles;
  }

  // Halves the pieces that bulge most in each tangled face. Returns the faces that this changes.
  std::vector<Face> refine(const std::vector<Face>& tangled) {
    Table<Edge, double> limits(brep_.edges.size(), Box::infinity);
    for (const Face face : tangled) {
      double widest = 0;
      std::vector<Edge> edges;
      for (const std::vector<Dart>& loop : brep_.faces[face].loops) {
        for (const Dart dart : loop) edges.push_back(edge_of(dart));
      }
      for (const Edge edge : edges) {
        for (std::size_t i = 1; i < mesh_.polylines[edge].size(); ++i)
          widest = std::max(widest, bulge_of(edge, i));
      }
      for (const Edge edge : edges) limits[edge] = std::min(limits[edge], widest * 7 / 8);
    }
    Table<Edge, bool> is_changed(limits.size(), false);
    for (const Edge edge : limits.ids()) {
      std::vector<double>& parameters = samples_[edge].parameters;
      for (std::size_t i = parameters.size(); limits[edge] < Box::infinity && --i > 0;) {
        if (bulge_of(edge, i) <= limits[edge]) continue;
        const double middle = (parameters[i - 1] + parameters[i]) / 2;
        const auto offset = static_cast<std::ptrdiff_t>(i);
        parameters.insert(parameters.begin() + offset, middle);
        mesh_.polylines[edge].insert(mesh_.polylines[edge].begin() + offset,
                                     mesh_.places.add(brep_.edges[edge].path.at(middle)));
        is_changed[edge] = true;
      }
    }
    std::set<Face> changed(tangled.begin(), tangled.end());
    brep_.for_each_dart([&](Face face, Dart dart) {
      if (is_changed[edge_of(dart)]) changed.insert(face);
    });
    return {changed.begin(), changed.end()};
  }

  const Brep& brep_;
  Fineness fineness_;
  Brep_mesh& mesh_;
  Table<Edge, Edge_samples> samples_;
  Table<Edge, Vertex> centres_;  // Of the whole circles.
  int exponent_;                 // Of the power of ten that makes the grid that of the integers.
};

}  // namespace

Axis steepest_axis(const Place& normal) {
  return *std::max_element(axes.begin(), axes.end(), [&](Axis a, Axis b) {
    return std::abs(normal[a]) < std::abs(normal[b]);
  });
}

Outline outline_of(const Brep::Face_data& face, const Table<Edge, std::vector<Vertex>>& polylines) {
  Outline outline{steepest_axis(face.surface->axis), {}, {}};
  for (const std::vector<Dart>& loop : face.loops) {
    for (const Dart dart : loop) {
      const std::vector<Vertex>& polyline = polylines[edge_of(dart)];
      const bool is_as_stored = is_forward(dart) == (face.surface->axis[outline.dropped] > 0);
      for (std::size_t i = 1; i < polyline.size(); ++i)
        outline.border.push_back(is_as_stored ? Segment{polyline[i - 1], polyline[i]}
                                              : Segment{polyline[i], polyline[i - 1]});
    }
  }
  std::sort(outline.border.begin(), outline.border.end());
  return outline;
}

Brep_mesh::Brep_mesh(const Brep& brep, const Fineness& fineness, Monitor& monitor) {
  Brep_mesher(brep, fineness, *this).run(monitor);
}

double Brep_mesh::volume_behind(Face face, const Place& apex) const {
  double sum = 0;
  for (const auto& [a, b, c] : faces[face].triangles)
    sum += dot(normal(places[a], places[b], places[c]), places[a] - apex);
  return sum / 6;
}

double Brep_mesh::area_of(Face face) const {
  double sum = 0;
  for (const auto& [a, b, c] : faces[face].triangles)
    sum += length(normal(places[a], places[b], places[c]));
  return sum / 2;
}

}  // namespace CGAL::Solid_reconstruction::internal
