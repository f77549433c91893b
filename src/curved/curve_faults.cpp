// SPDX-License-Identifier: GPL-3.0-or-later
#include "curved/curve_faults.h"

#include "curved/chains.h"
#include "fitting/conversions.h"

#include "solid/Findings.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

Diagnostic at_edge(const Network& network, Edge edge, Diagnostic_kind kind,
                   const std::string& origin_name, const std::string& fault) {
  const Path& path = network.path(edge);
  const auto at = [&](double t) { return point_for(network, network.at(forward(edge), t)); };
  const std::string subject = path.is_line()
                                  ? "the edge from " + to_string(at(0)) + " to " + to_string(at(1))
                                  : "the curve through " + to_string(at(0.5));
  Diagnostic diagnostic = diagnostic_of(
      kind, subject + describe_origin(origin_name, network.edges[edge].origin) + " " + fault,
      {at(0.5), at(0), at(1)});
  const std::size_t pieces = path.is_line() ? 1 : 16;
  for (std::size_t i = 0; i < pieces; ++i)
    diagnostic.edges.push_back({at(ratio(i, pieces)), at(ratio(i + 1, pieces))});
  return diagnostic;
}

Diagnostic at_open_vertex(const Network& network, Vertex v, const std::vector<Vertex>& all) {
  const Point place = point_for(network, network.places[v]);
  std::string message =
      (network.degree(v) == 1 ? "an edge ends at " : "only two edges meet at ") + to_string(place);
  std::pair nearest(Box::infinity, v);
  for (const Vertex other : all) {
    const Span<const Dart> ways = network.darts_from[v];
    const bool is_joined = std::any_of(ways.begin(), ways.end(),
                                       [&](Dart dart) { return network.target(dart) == other; });
    if (other != v && (!is_joined || all.size() == 2))
      nearest = std::min(nearest, {length(network.places[other] - network.places[v]), other});
  }
  if (nearest.second != v)
    message += ". An edge to " + to_string(point_for(network, network.places[nearest.second])) +
               " may close it";
  return diagnostic_of(Diagnostic_kind::open_vertex, message, {place});
}

// The edges that are drawn.
std::vector<Dart> drawn_darts(const Network& network, Vertex v) {
  std::vector<Dart> darts(network.darts_from[v].begin(), network.darts_from[v].end());
  erase_where(darts, [&](Dart dart) { return !needs_faces(network.edges[edge_of(dart)].role); });
  return darts;
}

}  // namespace

Point point_for(const Network& network, const Place& place) {
  return rounded(place, margin::place_digits * network.size);
}

std::vector<Vertex> open_vertices(const Analysis& analysis) {
  const Network& network = analysis.network();
  std::vector<Vertex> open;
  for (const Edge edge : analysis.choice().faulty) {
    for (const Vertex v : network.edges[edge].ends) {
      const std::vector<Dart> darts = drawn_darts(network, v);
      if (darts.size() == 1 ||
          (darts.size() == 2 &&
           angle_between(network.tangent(darts[0], 0) * -1, network.tangent(darts[1], 0)) >
               margin::smooth_joint &&
           edge_of(darts[0]) != edge_of(darts[1])))
        open.push_back(v);
    }
  }
  sort_unique(open);
  return open;
}

Faults find_faults(const Analysis& analysis, const std::string& origin_name) {
  const Network& network = analysis.network();
  const Face_choice& choice = analysis.choice();
  Findings findings;
  const std::vector<Vertex> open = open_vertices(analysis);
  for (const Vertex v : open) findings.add([&] { return at_open_vertex(network, v, open); });

  // An edge that passes through a face which others need is the cause of their lacking it.
  std::set<Edge> piercers;
  for (const Edge edge : choice.faulty) {
    for (const Face face : analysis.candidates().at(edge)) {
      const std::optional<Edge>& piercer = analysis.candidates().faces()[face].piercer;
      if (piercer && analysis.candidates().at(edge).size() <= 2) piercers.insert(*piercer);
    }
  }
  for (const Edge edge : piercers)
    findings.add([&] {
      return at_edge(network, edge, Diagnostic_kind::pierced_face, origin_name,
                     "passes through a face that other edges need");
    });

  std::vector<Edge> edges = findings.empty() ? choice.faulty : std::vector<Edge>();
  std::stable_sort(edges.begin(), edges.end(),
                   [&](Edge a, Edge b) { return choice.states[a] > choice.states[b]; });
  for (const Edge edge : edges) {
    const Edge_state state = choice.states[edge];
    findings.add([&] {
      if (state == Edge_state::odd_faces)
        return at_edge(network, edge, Diagnostic_kind::conflict, origin_name,
                       "would have three faces");
      if (state == Edge_state::flat)
        return at_edge(network, edge, Diagnostic_kind::bare_edge, origin_name,
                       "lies flat on a face");
      const std::string lack = state == Edge_state::no_face ? "is on no face" : "has only one face";
      if (network.path(edge).is_line())
        return at_edge(network, edge, Diagnostic_kind::bare_edge, origin_name, lack);
      return at_edge(network, edge, Diagnostic_kind::unsupported_surface, origin_name,
                     lack + ": an edge is missing there, or no surface was found for it");
    });
  }
  return {std::move(findings).take(), {}, {}, false, choice.faulty.size()};
}

Faults against_options(const Options& options) {
  const bool has_points = !options.solid_points.empty() || !options.empty_points.empty();
  const Diagnostic_kind kind = has_points          ? Diagnostic_kind::conflict
                               : options.connected ? Diagnostic_kind::not_connected
                                                   : Diagnostic_kind::not_manifold;
  std::vector<Point> places = options.solid_points;
  places.insert(places.end(), options.empty_points.begin(), options.empty_points.end());
  std::string wish = has_points ? "is solid and empty at the given points" : "";
  for (const auto& [is_asked, word] :
       {std::pair(options.manifold, "is manifold"), std::pair(options.connected, "is connected")}) {
    if (is_asked) wish += (wish.empty() ? "" : " and ") + std::string(word);
  }
  return {
      {diagnostic_of(kind, "solids fit, but none that " + wish, std::move(places))}, {}, {}, true};
}

std::vector<Diagnostic> note_flat_curves(const Analysis& analysis) {
  Findings findings;
  for (const Edge edge : analysis.choice().lacking) {
    findings.add([&] {
      return at_edge(analysis.network(), edge, Diagnostic_kind::flat_curve, "",
                     "lies flat on a face; if it is the rim of a hole, no other curve matches it");
    });
  }
  return std::move(findings).take();
}

}  // namespace CGAL::Solid_reconstruction::internal
