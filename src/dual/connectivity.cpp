// SPDX-License-Identifier: GPL-3.0-or-later
#include "dual/connectivity.h"

// Boost's lazy lists would overflow the stack at a face with thousands of neighbours.
#define BOOST_GRAPH_PREFER_STD_LIB
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/biconnected_components.hpp>
#include <boost/graph/boyer_myrvold_planar_test.hpp>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using Boost_graph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                          boost::property<boost::edge_index_t, std::size_t>>;

// The faces that some arcs have, numbered from 0.
struct Nodes {
  explicit Nodes(const std::vector<Face_pair>& arcs) {
    for (const Face_pair& arc : arcs) faces.insert(faces.end(), arc.begin(), arc.end());
    sort_unique(faces);
  }

  std::size_t operator[](Face face) const {
    return static_cast<std::size_t>(std::lower_bound(faces.begin(), faces.end(), face) -
                                    faces.begin());
  }

  std::vector<Face> faces;
};

void add_arcs(const std::vector<Face_pair>& arcs, const Nodes& nodes, Boost_graph& graph) {
  for (std::size_t i = 0; i < arcs.size(); ++i)
    boost::add_edge(nodes[arcs[i][0]], nodes[arcs[i][1]], i, graph);
}

// Most graphs here are just one cycle, which is much quicker to follow than to analyse.
std::optional<std::vector<Face>> as_cycle(const std::vector<Face_pair>& arcs, const Nodes& nodes) {
  if (arcs.size() != nodes.faces.size() || arcs.empty()) return std::nullopt;
  std::vector<Face_pair> neighbours(arcs.size(), {none<Face>, none<Face>});
  for (const auto& [a, b] : arcs) {
    for (const auto& [from, to] : {std::pair(a, b), std::pair(b, a)}) {
      Face_pair& own = neighbours[nodes[from]];
      if (own[1] != none<Face>) return std::nullopt;
      own[own[0] == none<Face> ? 0 : 1] = to;
    }
  }
  std::vector<Face> cycle{arcs[0][0]};
  for (Face at = arcs[0][1]; at != cycle[0];) {
    const Face_pair& own = neighbours[nodes[at]];
    const Face onward = own[own[0] == cycle.back() ? 1 : 0];
    cycle.push_back(at);
    at = onward;
  }
  return cycle.size() == arcs.size() ? std::optional(cycle) : std::nullopt;
}

}  // namespace

std::vector<std::vector<std::size_t>> biconnected_components(const std::vector<Face_pair>& arcs) {
  const Nodes nodes(arcs);
  std::vector<std::size_t> component_of(arcs.size(), 0);
  std::size_t count = 1;
  if (!as_cycle(arcs, nodes)) {
    Boost_graph graph(nodes.faces.size());
    add_arcs(arcs, nodes, graph);
    count = boost::biconnected_components(
        graph,
        boost::make_iterator_property_map(component_of.begin(), get(boost::edge_index, graph)));
  }
  std::vector<std::vector<std::size_t>> components(count);
  for (std::size_t i = 0; i < arcs.size(); ++i) components[component_of[i]].push_back(i);
  return components;
}

std::optional<std::vector<Face>> order_around(const std::vector<Face_pair>& arcs,
                                              const std::vector<Face>& rim) {
  if (rim.size() <= 3) return rim;
  const Nodes nodes(arcs);
  if (std::optional<std::vector<Face>> cycle = as_cycle(arcs, nodes)) {
    erase_where(*cycle,
                [&](Face face) { return !std::binary_search(rim.begin(), rim.end(), face); });
    return cycle;
  }
  const std::size_t centre = nodes.faces.size();
  Boost_graph graph(centre + 1);
  add_arcs(arcs, nodes, graph);
  for (std::size_t i = 0; i < rim.size(); ++i)
    boost::add_edge(centre, nodes[rim[i]], arcs.size() + i, graph);
  std::vector<std::vector<Boost_graph::edge_descriptor>> rotations(centre + 1);
  if (!boost::boyer_myrvold_planarity_test(
          boost::boyer_myrvold_params::graph = graph,
          boost::boyer_myrvold_params::embedding = rotations.data()))
    return std::nullopt;
  std::vector<Face> order;
  for (const Boost_graph::edge_descriptor& edge : rotations[centre])
    order.push_back(nodes.faces[std::min(source(edge, graph), target(edge, graph))]);
  return order;
}

}  // namespace CGAL::Solid_reconstruction::internal
