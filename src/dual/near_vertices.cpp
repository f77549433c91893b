// SPDX-License-Identifier: GPL-3.0-or-later
// The paper intersects every two lines of each face. Here a line is cut only by those of its face
// with the fewer neighbours, so that a face with thousands of them costs no more than their number.

#include "dual/near_vertices.h"

#include "dual/connectivity.h"

#include <boost/container_hash/hash.hpp>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// A point at which an edge of the arc might end, as a numerator and a denominator in lowest terms.
struct Edge_end {
  Vector<Integer> numerator;
  Integer denominator;
  Adjacency arc;
  std::size_t hash = 0;

  void reduce() {
    auto& [x, y, z] = numerator.at;
    Integer divisor = denominator;
    for (const Integer* part : {&x, &y, &z}) divisor = gcd(divisor, *part);
    if (denominator < 0) divisor = -divisor;
    for (Integer* part : {&x, &y, &z, &denominator}) {
      mpz_divexact(part->get_mpz_t(), part->get_mpz_t(), divisor.get_mpz_t());
      boost::hash_combine(hash, mpz_get_si(part->get_mpz_t()));
    }
  }

  auto place() const { return std::tie(hash, numerator.at, denominator); }
};

void add_ends(const Dual_graph& graph, Adjacency arc, std::vector<Edge_end>& ends) {
  auto [small, large] = graph.arcs[arc];
  if (graph.degree(small) > graph.degree(large)) std::swap(small, large);
  const Equation& a = graph.planes[small];
  const Equation& b = graph.planes[large];
  const Vector<Integer> along = cross(a.normal, b.normal);
  const Vector<Integer> moment = b.normal * a.offset - a.normal * b.offset;
  // Returns the neighbours whose planes hold the line, along which the border may go straight on.
  const auto cut_by_neighbours_of = [&](Face face) {
    std::vector<Face> in_line;
    for (const Dual_graph::Step& step : graph.around[face]) {
      if (step.arc == arc) continue;
      const Equation& c = graph.planes[step.to];
      Edge_end end{cross(moment, c.normal) + along * c.offset, dot(along, c.normal), arc};
      if (end.denominator != 0) {
        end.reduce();
        ends.push_back(std::move(end));
      } else if (dot(end.numerator, end.numerator) == 0) {
        in_line.push_back(step.to);
      }
    }
    return in_line;
  };
  // Where the edge ends, the border of one face turns. Both go straight on only where the solid
  // begins to touch itself, and then that of such a neighbour turns.
  const std::vector<Face> in_line = cut_by_neighbours_of(small);
  if (in_line.empty() || cut_by_neighbours_of(large).empty()) return;
  for (const Face face : in_line) cut_by_neighbours_of(face);
}

// The ends are all at one place.
void add_near_vertices(const Dual_graph& graph, Span<const Edge_end*> ends, Near_vertices& found) {
  std::vector<Adjacency> arcs;
  for (const Edge_end* end : ends) arcs.push_back(end->arc);
  sort_unique(arcs);
  if (arcs.size() < 3) return;
  std::vector<Face_pair> pairs;
  pairs.reserve(arcs.size());
  for (const Adjacency arc : arcs) pairs.push_back(graph.arcs[arc]);
  for (const std::vector<std::size_t>& component : biconnected_components(pairs)) {
    if (component.size() < 3) continue;
    std::vector<Adjacency> own;
    own.reserve(component.size());
    for (const std::size_t i : component) own.push_back(arcs[i]);
    found.arcs.add(own);
    const auto coordinate = [&](Axis axis) {
      return Rational(ends[0]->numerator[axis], ends[0]->denominator);
    };
    found.points.emplace_back(coordinate(Axis::x), coordinate(Axis::y), coordinate(Axis::z));
  }
}

}  // namespace

Near_vertices find_near_vertices(const Dual_graph& graph, Monitor& monitor) {
  const std::vector<Edge_end> ends =
      monitor.collect<Edge_end>(graph.arcs.size(), [&](std::size_t i, std::vector<Edge_end>& out) {
        add_ends(graph, to_id<Adjacency>(i), out);
      });
  std::vector<const Edge_end*> sorted;
  sorted.reserve(ends.size());
  for (const Edge_end& end : ends) sorted.push_back(&end);
  std::sort(sorted.begin(), sorted.end(),
            [](const Edge_end* a, const Edge_end* b) { return a->place() < b->place(); });

  Near_vertices found;
  found.points.reserve(ends.size() / 3);  // A vector would copy them as it grows.
  std::size_t places = 0;
  for_each_run(
      sorted, [](const Edge_end* a, const Edge_end* b) { return a->place() == b->place(); },
      [&](Span<const Edge_end*> run) {
        monitor.check_sometimes(++places);
        add_near_vertices(graph, run, found);
      });
  found.on_line = Lists<Adjacency, Vertex>(graph.arcs.size(), [&](auto add) {
    for (const Vertex v : found.arcs.ids()) {
      for (const Adjacency arc : found.arcs[v]) add(arc, v);
    }
  });
  monitor.for_each(graph.arcs.size(), [&](std::size_t i) {
    const Span<Vertex> line = found.on_line.edit(to_id<Adjacency>(i));
    std::sort(line.begin(), line.end(), [&](Vertex a, Vertex b) {
      const Point& p = found.points[number(a)];
      const Point& q = found.points[number(b)];
      return p.x != q.x ? p.x < q.x : p.y != q.y ? p.y < q.y : p.z < q.z;
    });
  });
  return found;
}

}  // namespace CGAL::Solid_reconstruction::internal
