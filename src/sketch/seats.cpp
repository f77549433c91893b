// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/seats.h"

#include "sketch/Regularity.h"
#include "sketch/lift.h"
#include "sketch/visibility.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr std::size_t most_seatings = 16;

using Bases = std::map<std::size_t, std::size_t>;  // From a face of a figure to the one around it.

struct Seat {
  Bases bases;
  std::tuple<bool, std::size_t, long> rank;  // Not parallel; wrong line types; fewer bases.
  double depth;                              // Of the face. The nearer is listed first.
  Eigen::VectorXd depths;
};

// The vertices and faces that edges and links hold together.
struct Figure {
  Ring vertices;
  std::vector<std::size_t> faces;
  Box box;
};

std::vector<Figure> figures_of(const Sketch_graph& graph, const Drawn_faces& faces) {
  const Table<Vertex, Vertex> bodies = find_bodies(graph, faces);
  std::map<Vertex, Figure> by_body;
  for (const Vertex v : bodies.ids()) {
    by_body[bodies[v]].vertices.push_back(v);
    by_body[bodies[v]].box.add(graph.points.approximate(v));
  }
  for (std::size_t i = 0; i < faces.size(); ++i) by_body[bodies[faces[i][0][0]]].faces.push_back(i);
  std::vector<Figure> figures;
  figures.reserve(by_body.size());
  for (auto& [body, figure] : by_body) figures.push_back(std::move(figure));
  // By the area that their faces cover: a long thin hole may have the larger box.
  const auto area_of = [&](const Figure& figure) {
    double sum = 0;
    for (const std::size_t face : figure.faces) {
      double area = 0;
      for_each_corner(faces[face][0], [&](Vertex, Vertex v, Vertex next) {
        area += cross(graph.points.approximate(v) - figure.box.low,
                      graph.points.approximate(next) - figure.box.low, Axis::z);
      });
      sum += std::abs(area);
    }
    return sum;
  };
  std::stable_sort(figures.begin(), figures.end(),
                   [&](const Figure& a, const Figure& b) { return area_of(a) > area_of(b); });
  return figures;
}

class Seat_finder {
public:
  Seat_finder(const Sketch_graph& graph, const Drawn_faces& faces, const Pictorial& pictorial,
              Monitor& monitor)
      : graph_(graph),
        faces_(faces),
        pictorial_(pictorial),
        monitor_(monitor),
        basis_(graph),
        depths_(Eigen::VectorXd::Zero(basis_.places.rows())) {}

  // The seats of a figure in those that were placed before it, the likeliest first. It takes that.
  std::vector<Seat> place(const Figure& figure) {
    const std::optional<Eigen::VectorXd> shape = shape_of(figure);
    if (!shape) return {};
    const std::vector<std::size_t> hosts = placed_;
    placed_.insert(placed_.end(), figure.faces.begin(), figure.faces.end());
    std::vector<std::pair<std::size_t, std::size_t>> fitting;
    for (const std::size_t base : figure.faces) {
      for (const std::size_t host : hosts) {
        if (faces_[base].size() == 1 && bases_.count(host) == 0 &&
            graph_.surrounds(faces_[host][0], faces_[base][0]))
          fitting.emplace_back(base, host);
      }
    }
    std::vector<Seat> seats;
    for (const double mirror : {1.0, -1.0}) {
      for (const auto& [base, host] : fitting)
        seats.push_back(seat_of(figure, *shape * mirror, base, host, fitting));
    }
    std::stable_sort(seats.begin(), seats.end(), [](const Seat& a, const Seat& b) {
      return std::pair(a.rank, b.depth) < std::pair(b.rank, a.depth);
    });
    std::set<Bases> seen;
    erase_where(seats, [&](const Seat& seat) { return !seen.insert(seat.bases).second; });
    if (seats.empty()) {
      const Eigen::VectorXd plain = depths_ + *shape;
      const Eigen::VectorXd mirrored = depths_ - *shape;
      depths_ = wrong_lines({}, mirrored) < wrong_lines({}, plain) ? mirrored : plain;
    } else {
      depths_ = seats[0].depths;
      bases_.insert(seats[0].bases.begin(), seats[0].bases.end());
    }
    return seats;
  }

  Drawn_faces with_bases(const std::vector<std::size_t>& chosen, const Bases& bases) const {
    std::map<std::size_t, Drawn_face> kept;
    for (const std::size_t face : chosen) {
      if (bases.count(face) == 0) kept[face] = faces_[face];
    }
    for (const auto& [base, host] : bases) {
      // Its host may have become a base itself. Then it stays a face.
      if (kept.count(host) != 0)
        kept[host].push_back(faces_[base][0]);
      else
        kept[base] = faces_[base];
    }
    Drawn_faces result;
    for (auto& [index, face] : kept) result.push_back(std::move(face));
    return result;
  }

private:
  // Its most regular depths when it is taken alone, and 0 for all other vertices.
  std::optional<Eigen::VectorXd> shape_of(const Figure& figure) const {
    std::map<Vertex, Vertex> own;
    for (const Vertex v : figure.vertices) own.emplace(v, to_id<Vertex>(own.size()));
    Sketch_graph graph;
    graph.points = graph_.points.subset(figure.vertices);
    graph.around = Table<Vertex, std::vector<Sketch_graph::Step>>(own.size());
    for (const Sketch_graph::Edge_data& edge : graph_.edges) {
      if (own.count(edge.ends[0]) != 0)
        graph.add_edge({{own[edge.ends[0]], own[edge.ends[1]]}, edge.role, {}, edge.course});
    }
    Drawn_faces faces;
    for (const std::size_t face : figure.faces) {
      for (Ring& ring : faces.emplace_back(faces_[face])) {
        for (Vertex& v : ring) v = own[v];
      }
    }
    const Depth_basis basis(graph, faces);
    if (basis.columns.cols() <= 3 || basis.columns.cols() > most_free_depths) return std::nullopt;
    const Regularity regularity(graph, faces, basis, pictorial_, monitor_);
    std::vector<Regularity::Shape> shapes = regularity.from_cubic_corners();
    if (shapes.empty()) shapes = regularity.from_chance(3);
    erase_where(shapes, [](const auto& shape) { return !shape.depths.allFinite(); });
    if (shapes.empty()) return std::nullopt;
    const auto best =
        std::max_element(shapes.begin(), shapes.end(),
                         [](const auto& a, const auto& b) { return a.score < b.score; });
    Eigen::VectorXd depths = Eigen::VectorXd::Zero(depths_.size());
    for (const auto& [v, index] : own)
      depths(row(v)) = best->depths(row(index)) * basis.size / basis_.size;
    return depths;
  }

  // The figure is shifted and sheared until the base is in the host. Other faces may then be, too.
  Seat seat_of(const Figure& figure, const Eigen::VectorXd& shape, std::size_t base,
               std::size_t host,
               const std::vector<std::pair<std::size_t, std::size_t>>& fitting) const {
    monitor_.check();
    const auto plane_of = [&](std::size_t face, const Eigen::VectorXd& depths) {
      return basis_.fit_plane(faces_[face][0], depths);
    };
    const auto depth_at = [&](const Eigen::Vector3d& plane, Vertex v) {
      return plane.head<2>().dot(basis_.places.row(row(v))) + plane(2);
    };
    const Eigen::Vector3d change = plane_of(host, depths_) - plane_of(base, shape);
    Seat seat{{{base, host}}, {}, depth_at(plane_of(host, depths_), faces_[base][0][0]), depths_};
    for (const Vertex v : figure.vertices)
      seat.depths(row(v)) = shape(row(v)) + depth_at(change, v);
    const double slack = margin::seated + 10 * graph_.points.tolerance() / diagonal(figure.box);
    for (const auto& [other, around] : fitting) {
      const Eigen::Vector3d plane = plane_of(around, depths_);
      if (std::all_of(faces_[other][0].begin(), faces_[other][0].end(), [&](Vertex v) {
            return std::abs(seat.depths(row(v)) - depth_at(plane, v)) <=
                   slack * diagonal(figure.box) / basis_.size;
          }))
        seat.bases.emplace(other, around);
    }
    seat.rank = {
        !(change.head<2>().norm() <= slack * (1 + plane_of(host, depths_).head<2>().squaredNorm())),
        wrong_lines(seat.bases, seat.depths), -static_cast<long>(seat.bases.size())};
    return seat;
  }

  std::size_t wrong_lines(Bases bases, const Eigen::VectorXd& depths) const {
    bases.insert(bases_.begin(), bases_.end());
    return count_wrong_line_types(graph_, with_bases(placed_, bases), basis_, depths);
  }

  const Sketch_graph& graph_;
  const Drawn_faces& faces_;
  const Pictorial& pictorial_;
  Monitor& monitor_;
  Depth_basis basis_;
  Eigen::VectorXd depths_;           // Of the figures that are placed.
  std::vector<std::size_t> placed_;  // Their faces.
  Bases bases_;
};

}  // namespace

Seatings find_seatings(const Sketch_graph& graph, const Drawn_faces& faces,
                       const Pictorial& pictorial, Monitor& monitor) {
  const std::vector<Figure> figures = figures_of(graph, faces);
  if (figures.size() < 2 || graph.around.size() > most_rounded_vertices) return {};
  Seatings result;
  Seat_finder finder(graph, faces, pictorial, monitor);
  std::vector<std::vector<Seat>> seats;
  for (const Figure& figure : figures) {
    std::vector<Seat> own = finder.place(figure);
    if (own.empty()) continue;
    if (seats.empty()) result.figure = figure.vertices[0];
    seats.push_back(std::move(own));
  }
  if (seats.empty()) return result;

  std::vector<std::size_t> all(faces.size());
  std::iota(all.begin(), all.end(), 0);
  const auto faces_for = [&](const std::vector<std::size_t>& choice) {
    Bases bases;
    for (std::size_t i = 0; i < seats.size(); ++i)
      bases.insert(seats[i][choice[i]].bases.begin(), seats[i][choice[i]].bases.end());
    return finder.with_bases(all, bases);
  };
  const std::vector<std::size_t> first(seats.size(), 0);
  std::vector<std::vector<std::size_t>> choices{first};
  for (std::size_t i = 0; i < seats.size(); ++i) {
    const std::size_t before = choices.size();
    for (std::size_t j = 1; j < seats[i].size(); ++j) {
      const bool is_as_likely = seats[i][j].rank == seats[i][0].rank;
      std::vector<std::size_t> other = first;
      other[i] = j;
      if (!is_as_likely && result.others.size() < most_seatings)
        result.others.push_back(faces_for(other));
      for (std::size_t k = 0; is_as_likely && k < before && choices.size() <= most_seatings; ++k) {
        other = choices[k];
        other[i] = j;
        choices.push_back(other);
      }
    }
  }
  result.is_complete = choices.size() <= most_seatings;
  for (const std::vector<std::size_t>& choice : choices) result.best.push_back(faces_for(choice));
  return result;
}

}  // namespace CGAL::Solid_reconstruction::internal
