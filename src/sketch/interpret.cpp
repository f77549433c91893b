// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/interpret.h"

#include "sketch/pinches.h"
#include "sketch/plausibility.h"
#include "sketch/right_angled_frames.h"
#include "sketch/special_views.h"
#include "solid/Findings.h"

#include <algorithm>
#include <set>
#include <tuple>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr std::size_t usual_lifts = 50;  // For one reading at one tolerance.
// After so many searches have run out, no further tolerance is tried.
constexpr std::ptrdiff_t usual_cuts = 2;
constexpr double right_angled = 0.95;  // Only such a shape is more regular than this.

std::vector<Diagnostic> find_open_vertices(const Sketch_graph& graph) {
  Findings findings;
  for (const Vertex v : graph.around.ids()) {
    if (graph.degree(v) >= 3) continue;
    findings.add([&] {
      const Point place = graph.points.point(v);
      const bool is_curved = graph.edges[graph.around[v][0].edge].role == Line_role::curve;
      return Diagnostic{
          "open_vertex",
          (graph.degree(v) == 1 ? "only one edge ends at " : "only two edges meet at ") +
              to_string(place) +
              (is_curved ? "; an artificial line across the curved face would keep its edges apart"
                         : "; a sketch needs all its edges, the hidden ones too"),
          {place},
          {}};
    });
  }
  return std::move(findings).take();
}

// Of its most regular solid.
double regularity_of(const Sketch_trial& trial) {
  double most = 0;
  for (const auto& result : trial.results) most = std::max(most, result.second.regularity);
  return most;
}

class Interpreter {
public:
  Interpreter(const Sketch& sketch, const Options& options, Monitor& monitor)
      : sketch_(sketch), options_(options), monitor_(monitor) {}

  void run(const std::vector<double>& tolerances) {
    assume_general_view(tolerances);
    for (std::size_t i = 0; i < std::min<std::size_t>(tolerances.size(), 4); ++i) {
      if (regularity_of(best()) < right_angled)
        keep_if_more_regular([&] { return try_right_angled_frames(tolerances[i]); });
    }
  }

  Sketch_trial& best() {
    return *std::min_element(trials_.begin(), trials_.end(),
                             [](const Sketch_trial& a, const Sketch_trial& b) {
                               return std::tuple(b.reach, a.borders, a.faults.size()) <
                                      std::tuple(a.reach, b.borders, b.faults.size());
                             });
  }

  std::ptrdiff_t searches_cut_short() const {
    return std::count_if(trials_.begin(), trials_.end(),
                         [](const Sketch_trial& trial) { return !trial.covers.is_complete; });
  }

private:
  // A tolerance is tried before an interpretation with fewer faces is.
  void assume_general_view(const std::vector<double>& tolerances) {
    for (std::size_t i = 0; i < tolerances.size(); ++i) {
      if (try_tolerance(tolerances[i])) return try_for_more_regular(tolerances, i);
      // Exact faces gain nothing by a tolerance, but rounded ones may need a larger one.
      if (tolerances[i] == 0 && best().reach == Sketch_trial::Reach::flat_faces) return;
      if (searches_cut_short() >= usual_cuts) break;
    }
    if (best().reach == Sketch_trial::Reach::flat_faces) return;
    for (Sketch_trial& trial : trials_) {
      while (trial.next < trial.covers.all.size() && trial.reach < Sketch_trial::Reach::flat_faces)
        lift_next_best(trial);
      if (trial.reach >= Sketch_trial::Reach::flat_faces) return;
    }
  }

  // Whether it gives a solid, which the last trial then has.
  bool try_tolerance(double tolerance) {
    const std::size_t first = trials_.size();
    const auto gives_solid = [&] {
      lift_next_best(trials_.back());
      return trials_.back().reach == Sketch_trial::Reach::solid;
    };
    for (const Reading reading :
         {Reading{false, false}, Reading{true, false}, Reading{false, true}, Reading{true, true}}) {
      if (begin(tolerance, reading) && gives_solid()) return true;
    }
    if (best().reach == Sketch_trial::Reach::flat_faces) return false;
    for (std::size_t i = first, end = trials_.size(); i < end; ++i) {
      if (begin_with_any_borders(trials_[i]) && gives_solid()) return true;
    }
    return false;
  }

  // The attempt says whether it has found a solid, which the last trial then has.
  template <class Try>
  void keep_if_more_regular(Try attempt) {
    const double to_beat = regularity_of(best()) + 0.005;
    const std::size_t size = trials_.size();
    if (to_beat < 1 && attempt() && regularity_of(trials_.back()) > to_beat) {
      trials_.erase(trials_.begin(), trials_.end() - 1);
    } else {
      trials_.resize(size);
    }
  }

  // The least tolerance that gives a solid may be too tight for the true shape. And lines that were
  // cut at vertices make triangles, which are flat however they are rounded.
  void try_for_more_regular(const std::vector<double>& tolerances, std::size_t least) {
    const Sketch_trial& found = trials_.back();
    const auto is_corrected = [](const auto& result) { return result.second.deviation > 0; };
    const bool has_corrected =
        least > 0 && std::any_of(found.results.begin(), found.results.end(), is_corrected);
    const std::size_t more = found.reading.cuts_lines ? 2 : has_corrected ? 1 : 0;
    for (std::size_t i = least + 1; i <= least + more && i < tolerances.size(); ++i)
      keep_if_more_regular([&] { return try_tolerance(tolerances[i]); });
  }

  // Takes the first that agrees best with the hidden lines.
  bool try_right_angled_frames(double tolerance) {
    std::optional<Sketch_trial> kept;
    const auto wrong_lines = [](const Sketch_trial& trial) {
      return trial.results[0].second.wrong_line_types;
    };
    std::size_t frames = 0;
    for_each_right_angled_frame(sketch_, tolerance, monitor_, [&](Sketch_graph frame) {
      Sketch_trial trial;
      trial.tolerance = tolerance;
      trial.graph = std::move(frame);
      find_faces(trial);
      lift_next_best(trial);
      if (trial.reach == Sketch_trial::Reach::solid &&
          (!kept || wrong_lines(trial) < wrong_lines(*kept)))
        kept = std::move(trial);
      return (kept && wrong_lines(*kept) == 0) || ++frames >= usual_lifts;
    });
    if (!kept) return false;
    note_hidden_parts(kept->graph, kept->faults);
    trials_.push_back(std::move(*kept));
    return true;
  }

  // Whether the reading is a new one.
  bool begin(double tolerance, Reading reading) {
    monitor_.begin_stage("graph");
    Sketch_trial trial;
    trial.tolerance = tolerance;
    trial.reading = reading;
    trial.graph = graph_of(sketch_, tolerance, reading, monitor_);
    std::vector<Segment> edges;
    for (const Sketch_graph::Edge_data& edge : trial.graph.edges) edges.push_back(edge.ends);
    if (!seen_.emplace(tolerance, std::move(edges)).second) return false;
    trial.faults = find_open_vertices(trial.graph);
    if (trial.graph.edges.empty())
      trial.faults = {{"open_vertex", "no edge is longer than the tolerance", {}, {}}};
    if (trial.faults.empty()) find_faces(trial);
    trials_.push_back(std::move(trial));
    return true;
  }

  // Whether there is a vertex at which that can make a difference.
  bool begin_with_any_borders(const Sketch_trial& plain) {
    const Sketch_graph& graph = plain.graph;
    bool may_differ = false;
    for (const Vertex v : graph.around.ids())
      may_differ =
          may_differ || graph.may_be_pinched(v) || (graph.degree(v) > 3 && !graph.links.empty());
    if (!may_differ || plain.reach == Sketch_trial::Reach::edges || !plain.covers.is_complete)
      return false;
    Sketch_trial trial;
    trial.graph = graph;
    trial.tolerance = plain.tolerance;
    trial.borders = Borders::any;
    find_faces(trial);
    const std::set<Cover> known(plain.covers.all.begin(), plain.covers.all.end());
    erase_where(trial.covers.all, [&](const Cover& cover) { return known.count(cover) > 0; });
    trials_.push_back(std::move(trial));
    return true;
  }

  void find_faces(Sketch_trial& trial) {
    monitor_.begin_stage("faces");
    trial.reach = Sketch_trial::Reach::cycles;
    trial.covers = find_covers(trial.graph, trial.borders, options_.count_all, monitor_);
    sort_by_plausibility(trial.graph, trial.covers.all, monitor_);
    if (!trial.covers.all.empty() || !trial.covers.is_complete) return;
    const Segment edge = trial.covers.dead_end;
    trial.faults = {at_segment("no_faces",
                               "no polyhedron is drawn so: the edge " +
                                   describe(trial.graph.points, edge) +
                                   " cannot have two faces that fit the others",
                               trial.graph.points, edge)};
  }

  // Lifts those of the remaining covers that have the most cycles.
  void lift_next_best(Sketch_trial& trial) {
    const std::vector<Cover>& covers = trial.covers.all;
    for (const std::size_t first = trial.next;
         trial.next < covers.size() && covers[trial.next].size() == covers[first].size();) {
      monitor_.begin_stage("depths");
      for (const Drawn_faces& faces : faces_of(trial, covers[trial.next++])) {
        if (trial.lifts++ == usual_lifts && !options_.count_all) {
          trial.covers.is_complete = false;
          trial.next = covers.size();
          return;
        }
        lift_faces(trial, faces);
      }
    }
  }

  std::set<Drawn_faces> faces_of(Sketch_trial& trial, const Cover& cover) {
    auto linked = link_holes(trial.graph, cover, monitor_);
    if (const auto* link = std::get_if<Sketch_graph::Link>(&linked)) {
      if (trial.faults.empty())
        trial.faults = {at_segment("bad_link",
                                   "the link " + describe(trial.graph.points, link->ends) +
                                       describe_origin("line ", link->origin) +
                                       " does not single out a face and a hole in it; draw two "
                                       "links, between different sides of each",
                                   trial.graph.points, link->ends)};
      return {};
    }
    if (trial.borders == Borders::plain) return {std::get<Drawn_faces>(std::move(linked))};
    Joinings joinings =
        join_at_pinches(trial.graph, std::get<Drawn_faces>(linked), options_.count_all, monitor_);
    trial.covers.is_complete = trial.covers.is_complete && joinings.is_complete;
    return std::move(joinings.all);
  }

  void lift_faces(Sketch_trial& trial, const Drawn_faces& faces) {
    Lift lifted = lift(trial.graph, faces, monitor_);
    const Sketch_trial::Reach reach = lifted.solid          ? Sketch_trial::Reach::solid
                                      : lifted.is_undecided ? Sketch_trial::Reach::flat_faces
                                                            : Sketch_trial::Reach::faces;
    // Beyond the paper's rules, only depth tells faces from guesses.
    if (trial.borders == Borders::any && reach == Sketch_trial::Reach::faces) return;
    if (reach > trial.reach)
      trial.faults = lifted.solid ? std::vector<Diagnostic>() : lifted.diagnostics;
    if (reach > trial.reach && lifted.solid) note_liberties(trial, faces);
    trial.reach = std::max(trial.reach, reach);
    Interpretation interpretation{polygons_of(trial.graph, faces), lifted.degrees_of_freedom};
    trial.results.emplace_back(std::move(interpretation), std::move(lifted));
  }

  static void note_liberties(Sketch_trial& trial, const Drawn_faces& faces) {
    const Sketch_graph& graph = trial.graph;
    const Table<Vertex, Vertex> bodies = find_bodies(graph, faces);
    const auto apart =
        std::find_if(bodies.begin(), bodies.end(), [](Vertex body) { return body != Vertex{}; });
    if (apart != bodies.end()) {
      const Point place = graph.points.point(*apart);
      trial.faults.push_back({"unlinked",
                              "the figure at " + to_string(place) +
                                  " is taken for a body of its own, and never for a cavity; if it "
                                  "is a hole or a boss, draw links to it",
                              {place},
                              {}});
    }
    if (std::any_of(graph.edges.begin(), graph.edges.end(),
                    [](const auto& edge) { return edge.role == Line_role::curve; }))
      trial.faults.push_back(
          {"straightened", "the solid has straight edges for the curved ones", {}, {}});
  }

  const Sketch& sketch_;
  const Options& options_;
  Monitor& monitor_;
  std::vector<Sketch_trial> trials_;
  std::set<std::pair<double, std::vector<Segment>>> seen_;
};

}  // namespace

Interpreted interpret(const Sketch& sketch, const std::vector<double>& tolerances,
                      const Options& options, Monitor& monitor) {
  Interpreter interpreter(sketch, options, monitor);
  interpreter.run(tolerances);
  const bool has_given_up = interpreter.searches_cut_short() > 0;
  Sketch_trial& best = interpreter.best();
  if (best.reach > Sketch_trial::Reach::edges && best.reach < Sketch_trial::Reach::flat_faces)
    note_alignment(best.graph, best.faults);
  return {std::move(best), has_given_up};
}

}  // namespace CGAL::Solid_reconstruction::internal
