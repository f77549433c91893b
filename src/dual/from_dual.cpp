// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/from_dual.h>

#include "dual/features.h"
#include "dual/polyhedra.h"
#include "dual/routes.h"
#include "solid/Findings.h"

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

Result failure(std::vector<Diagnostic> reasons, const Options& options) {
  return failed_attempt({std::move(reasons), {}, {}}, {}, options).finish();
}

class Dual_solver {
public:
  Dual_solver(const Dual_graph& graph, const Options& options, Monitor& monitor)
      : graph_(graph),
        options_(options),
        monitor_(monitor),
        near_(find_near_vertices(graph, monitor)),
        candidates_(graph, near_) {}

  // The paper's methods take genus 0 for granted, or do not show that theirs is the only answer. So
  // unless the rules that hold for any polyhedron leave nothing open, the engine looks for more.
  Result run() {
    monitor_.begin_stage("deduction");
    if (std::vector<Diagnostic> faults = find_bare_arcs(); !faults.empty())
      return failure(std::move(faults), options_);
    Deduction sure(candidates_);
    if (!sure.begin() || !sure.probe(monitor_))
      return failure({contradiction_at(sure.conflict())}, options_);
    const std::optional<Proposal> proposal = follow_the_paper(sure);

    Polyhedra found = solve(sure, true);
    if (sure.is_complete()) {
      details.route = proposal ? proposal->route : Dual_route::deduction;
    } else if (proposal) {
      Polyhedra proposed = solve(proposal->edges, true);
      const std::vector<Solid> own = proposed.result->listed;
      if (!own.empty() && !found.result->has_solid()) {
        found = std::move(proposed);
        found.result->count.is_exact = false;
      }
      if (!own.empty() && own[0].vertices() == found.result->listed[0].vertices() &&
          own[0].volume() == found.result->listed[0].volume())
        details.route = proposal->route;
    }
    if (!found.result->has_solid() && found.result->count.is_exact && !options_.manifold)
      found = solve(sure, false);
    return conclude(found);
  }

  Dual_solutions::Details details;

private:
  struct Proposal {
    Dual_route route;
    Deduction edges;
  };

  Polyhedra solve(const Deduction& known, bool manifold) const {
    Options options = options_;
    options.manifold = manifold;
    return find_polyhedra(graph_, near_, candidates_, known, options, monitor_);
  }

  // The answer of the first of its methods that has one which is not sure to be wrong.
  std::optional<Proposal> follow_the_paper(const Deduction& sure) const {
    monitor_.begin_stage("facet graphs");
    const Borders_found borders = find_borders(graph_, near_, candidates_, monitor_);
    for (const Dual_route route :
         {Dual_route::reconstruct, Dual_route::shared_faces, Dual_route::quadrilaterals}) {
      std::optional<Deduction> edges =
          route == Dual_route::reconstruct    ? by_reconstruct(candidates_, borders)
          : route == Dual_route::shared_faces ? by_shared_faces(candidates_, borders)
                                              : by_quadrilaterals(graph_, candidates_, monitor_);
      if (edges && edges->agrees_with(sure)) return Proposal{route, std::move(*edges)};
    }
    return std::nullopt;
  }

  std::vector<Diagnostic> find_bare_arcs() const {
    Findings findings;
    for (const Adjacency arc : graph_.arcs.ids()) {
      if (!candidates_.on_line[arc].empty()) continue;
      findings.add([&] {
        Diagnostic fault =
            about_faces(Diagnostic_kind::no_edge, "", {graph_.arcs[arc][0], graph_.arcs[arc][1]},
                        " can share no edge, as their line has no two points at "
                        "which a ring of adjacent faces meets");
        for (const Vertex v : near_.on_line[arc]) fault.at.push_back(near_.points[number(v)]);
        return fault;
      });
    }
    return std::move(findings).take();
  }

  Diagnostic contradiction_at(Span<const Edge> edges) const {
    std::vector<Face> faces;
    for (const Edge edge : edges) {
      const Face_pair& pair = graph_.arcs[candidates_.edges[edge].arc];
      faces.insert(faces.end(), pair.begin(), pair.end());
    }
    Diagnostic fault = about_faces(Diagnostic_kind::no_polyhedron, "the borders of ", faces,
                                   " cannot all close, near ");
    for (const Edge edge : edges) {
      const auto [from, to] = candidates_.edges[edge].ends;
      fault.edges.push_back({near_.points[number(from)], near_.points[number(to)]});
      fault.at.insert(fault.at.end(), fault.edges.back().begin(), fault.edges.back().end());
    }
    fault.message += to_string(fault.at.at(0));
    return fault;
  }

  // The engine's own words are about edges, which the user has never seen.
  Diagnostic blame_faces(const Polyhedra& found) const {
    const Reconstruction& result = *found.result;
    const Skeleton& skeleton = result.complex->skeleton;
    std::vector<Face> faces = found.unmatched;
    std::vector<Edge> edges = result.faults.edges;
    for (const Vertex v : result.faults.open_vertices)
      edges.push_back(edge_of(skeleton.darts_from[v][0]));
    erase_where(edges, [&](Edge edge) {
      return !std::holds_alternative<Adjacency>(skeleton.edges[edge].provenance);
    });
    for (const Edge edge : edges) {
      const Face_pair& pair = graph_.arcs[std::get<Adjacency>(skeleton.edges[edge].provenance)];
      faces.insert(faces.end(), pair.begin(), pair.end());
    }
    if (faces.empty()) {
      for (const Face face : graph_.planes.ids()) faces.push_back(face);
    }
    Diagnostic fault =
        about_faces(Diagnostic_kind::no_polyhedron, "no polyhedron has this graph: ", faces,
                    " would cross others, fall apart, or have other neighbours");
    for (const Edge edge : edges) {
      if (fault.edges.size() < 20) mark(fault, skeleton.points, skeleton.edges[edge].ends);
    }
    return fault;
  }

  Result conclude(const Polyhedra& found) {
    Reconstruction& result = *found.result;
    const std::size_t count = result.listed.size();
    result.set_count({count, result.count.is_exact});
    if (!result.count.is_exact) {
      result.diagnostics = {
          diagnostic_of(Diagnostic_kind::given_up,
                        "not all solids with the open edges were compared with the graph; "
                        "counting to the end would do that")};
    } else if (count == 0 && !result.faults.is_due_to_options) {
      result.diagnostics = {blame_faces(found)};
    }
    if (count == 0 || !result.listed[0].is_manifold()) return found.result;
    monitor_.enter_stage("features");
    Monitor patient({}, 0);  // What was found is kept, even if time is up.
    for (const Face face : found.face_of) details.face_numbers.push_back(number(face));
    std::vector<Feature>& features = details.features;
    features = find_features(result.listed[0].boundary(), patient);
    for (Feature& feature : features) {
      for (std::vector<std::size_t>* faces : {&feature.base, &feature.faces}) {
        for (std::size_t& face : *faces) face = details.face_numbers[face];
        std::sort(faces->begin(), faces->end());
      }
    }
    std::sort(features.begin(), features.end(), [](const Feature& a, const Feature& b) {
      return std::tie(a.faces, a.base) < std::tie(b.faces, b.base);
    });
    return found.result;
  }

  const Dual_graph& graph_;
  const Options& options_;
  Monitor& monitor_;
  Near_vertices near_;
  Candidates candidates_;
};

}  // namespace

std::string_view to_string(Dual_route route) {
  constexpr std::array names{"reconstruct", "shared_faces", "quadrilaterals", "engine",
                             "deduction"};
  return names.at(static_cast<std::size_t>(route));
}

std::string_view to_string(Feature::Kind kind) {
  constexpr std::array names{"boss", "pocket", "through_hole", "slot"};
  return names.at(static_cast<std::size_t>(kind));
}

Dual_solutions from_dual(const Dual& dual, const Options& options) {
  if (std::optional<Diagnostic> fault = find_malformed(dual))
    return {Solutions::invalid(*fault), {}};
  Dual_solutions::Details details;
  Driver driver(options, dual.adjacent.size());
  Monitor& monitor = driver.monitor();
  Solutions solids = solve_with(driver, options, [&](Best_result& best) {
    const Dual_graph graph(dual);
    if (std::vector<Diagnostic> faults = find_inconsistencies(graph); !faults.empty())
      return best.keep(failure(std::move(faults), options));
    monitor.begin_stage("near-vertices");
    Dual_solver solver(graph, options, monitor);
    best.keep(solver.run());
    details = std::move(solver.details);
  });
  return {std::move(solids), std::move(details)};
}

}  // namespace CGAL::Solid_reconstruction
