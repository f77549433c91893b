// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/brep/edge_sampling.h"

#include "fitting/Place_index.h"
#include "support/Disjoint_sets.h"
#include "support/Lists.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

class Edge_sampler {
public:
  Edge_sampler(const Brep& brep, const Fineness& fineness)
      : brep_(brep),
        fineness_(fineness),
        samples_(brep.edges.size()),
        degrees_(brep.places.size(), 0),
        faces_at_(brep.edges.size(), [&](auto add) {
          brep.for_each_dart([&](Face face, Dart dart) { add(edge_of(dart), face); });
        }) {}

  Table<Edge, Edge_samples> run() && {
    std::vector<Edge> circles;
    for (const Edge edge : samples_.ids()) {
      if (faces_at_[edge].empty()) continue;
      for (const Vertex v : brep_.edges[edge].ends) ++degrees_[v];
      if (brep_.edges[edge].path.kind() == Path::Kind::circle) {
        circles.push_back(edge);
      } else {
        sample_freely(edge);
      }
    }
    for (const auto& [first, family] : families_of(circles)) sample_in_step(family);
    return std::move(samples_);
  }

private:
  const Ellipse& circle_of(Edge edge) const { return brep_.edges[edge].path.ellipse(); }

  Fineness fineness_at(Edge edge) const {
    const bool are_ruled =
        std::all_of(faces_at_[edge].begin(), faces_at_[edge].end(),
                    [&](Face face) { return brep_.faces[face].surface->is_ruled(); });
    return are_ruled ? fineness_ : fineness_.halved();
  }

  // Axes are compared where they are nearest to one point.
  std::map<Edge, std::vector<Edge>> families_of(const std::vector<Edge>& circles) const {
    Box box;
    for (const Edge edge : circles) box.add(circle_of(edge).centre);
    const Place anchor = box.centre() + spread_direction(1, 3) * (diagonal(box) / 4);
    Places feet;
    for (const Edge edge : circles)
      feet.push_back(anchor + across(circle_of(edge).centre - anchor, circle_of(edge).normal()));
    const Place_index index(feet);
    Disjoint_sets<Edge> together(brep_.edges.size());
    for (std::size_t i = 0; i < circles.size(); ++i) {
      if (together.find(circles[i]) != circles[i]) continue;
      const Ellipse& own = circle_of(circles[i]);
      const double reach = margin::like_curves * own.radius() + 4 * brep_.slack;
      index.search(
          feet[i],
          reach + diagonal(box) * std::min(brep_.slack / own.radius(), margin::like_angles),
          [&](std::size_t j, double) {
            const Ellipse& other = circle_of(circles[j]);
            if (length(cross(own.normal(), other.normal())) <= margin::smooth_joint &&
                length(across(other.centre - own.centre, own.normal())) <=
                    reach + margin::like_angles * length(other.centre - own.centre))
              together.unite(circles[i], circles[j]);
          });
    }
    std::map<Edge, std::vector<Edge>> families;
    for (const Edge edge : circles) families[together.find(edge)].push_back(edge);
    return families;
  }

  bool is_ring(Edge edge) const {
    const auto [from, to] = brep_.edges[edge].ends;
    return from == to && degrees_[from] == 2 && brep_.edges[edge].path.is_whole_conic();
  }

  // The directions of all vertices, and as many between them as keep the facets narrow.
  Places stations_of(const std::vector<Edge>& family, double step) const {
    const Ellipse& frame = circle_of(family[0]);
    std::vector<double> angles;
    for (const Edge edge : family) {
      for (const double end : {0, 1}) {
        if (!is_ring(edge))
          angles.push_back(wrapped(frame.angle_of(frame.centre + brep_.edges[edge].path.at(end) -
                                                  circle_of(edge).centre)));
      }
    }
    if (angles.empty()) angles.push_back(brep_.edges[family[0]].path.start());
    std::sort(angles.begin(), angles.end());
    angles.push_back(angles[0] + full_turn);
    Places stations;
    for (std::size_t from = 0, to = 1; to < angles.size(); ++to) {
      const double gap = angles[to] - angles[from];
      if (gap <= margin::same_station * step) continue;
      const auto count = static_cast<std::size_t>(std::ceil(gap / step - margin::same_station / 2));
      for (std::size_t i = 0; i < count; ++i)
        stations.push_back(frame.at(angles[from] + gap * ratio(i, count)) - frame.centre);
      from = to;
    }
    return stations;
  }

  void sample_in_step(const std::vector<Edge>& family) {
    double step = full_turn;
    for (const Edge edge : family)
      step = std::min(step, fineness_at(edge).step_at(circle_of(edge).radius()));
    const Places stations = stations_of(family, step);
    for (const Edge edge : family) {
      const Path& path = brep_.edges[edge].path;
      auto& [parameters, ring] = samples_[edge];
      ring = is_ring(edge);
      const double gap =
          (margin::same_station * step + 2 * brep_.slack / path.ellipse().radius()) / path.sweep();
      for (const Place& station : stations) {
        const double t =
            wrapped(path.ellipse().angle_of(path.ellipse().centre + station) - path.start()) /
            path.sweep();
        if (ring || (t > gap && t < 1 - gap)) parameters.push_back(t);
      }
      std::sort(parameters.begin(), parameters.end());
      if (!ring) parameters.insert(parameters.begin(), 0);
      parameters.push_back(parameters[0] + 1);
    }
  }

  // How many facets a piece calls for, by how the edge and the faces at it turn.
  double facets_for(Edge edge, const Fineness& fineness, double from, double to) const {
    const Path& path = brep_.edges[edge].path;
    const std::array places{path.at(from), path.at((from + to) / 2), path.at(to)};
    const double extent = length(places[2] - places[0]);
    double turn = 2 * angle_between(places[1] - places[0], places[2] - places[1]);
    for (const Face face : faces_at_[edge]) {
      const Surface& surface = *brep_.faces[face].surface;
      if (surface.is_plane() || (path.is_line() && surface.is_ruled())) continue;
      const auto normal_near = [&](double share) {
        return surface.foot_of(path.at(from + (to - from) * share)).normal;
      };
      turn = std::max(turn, 2 * angle_between(normal_near(0.25), normal_near(0.75)));
    }
    return turn * extent > brep_.slack / 16 ? turn / fineness.step_at(extent / turn) : 0;
  }

  // Each facet gets an equal share of what the pieces call for.
  void sample_freely(Edge edge) {
    const Path& path = brep_.edges[edge].path;
    const Fineness fineness = fineness_at(edge);
    const std::vector<double> coarse = path.samples();
    std::vector<double> fine{0};
    std::vector<double> sums{0};
    for (std::size_t i = 1; i < coarse.size(); ++i) {
      for (const double t : {(coarse[i - 1] + coarse[i]) / 2, coarse[i]}) {
        sums.push_back(sums.back() + facets_for(edge, fineness, fine.back(), t));
        fine.push_back(t);
      }
    }
    const auto count = static_cast<std::size_t>(
        std::clamp(std::ceil(sums.back() - margin::same_station * 8), 1.0, Fineness::most_facets));
    std::vector<double>& parameters = samples_[edge].parameters = {0};
    for (std::size_t i = 1, j = 0; i < count; ++i) {
      const double sum = sums.back() * ratio(i, count);
      while (sums[j + 1] < sum) ++j;
      parameters.push_back(fine[j] +
                           (fine[j + 1] - fine[j]) * (sum - sums[j]) / (sums[j + 1] - sums[j]));
    }
    parameters.push_back(1);
    // Where a curve straightens, an equal share of turning can be a long way.
    for (std::size_t i = 1; i < parameters.size() && parameters.size() < 4 * count + 4;) {
      const double middle = (parameters[i - 1] + parameters[i]) / 2;
      if (distance_to_segment(path.at(parameters[i - 1]), path.at(parameters[i]), path.at(middle)) >
          fineness.chord) {
        parameters.insert(parameters.begin() + static_cast<std::ptrdiff_t>(i), middle);
      } else {
        ++i;
      }
    }
  }

  const Brep& brep_;
  Fineness fineness_;
  Table<Edge, Edge_samples> samples_;
  Table<Vertex, std::size_t> degrees_;
  Lists<Edge, Face> faces_at_;
};

}  // namespace

Table<Edge, Edge_samples> sample_edges(const Brep& brep, const Fineness& fineness) {
  return Edge_sampler(brep, fineness).run();
}

}  // namespace CGAL::Solid_reconstruction::internal
