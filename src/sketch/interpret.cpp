// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/interpret.h"

#include "fitting/margins.h"
#include "sketch/pinches.h"
#include "sketch/plausibility.h"
#include "sketch/right_angled_frames.h"
#include "sketch/seats.h"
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

std::vector<Diagnostic> find_open_vertices(const Sketch_graph& graph) {
  Findings findings;
  for (const Vertex v : graph.around.ids()) {
    if (graph.degree(v) >= 3) continue;
    findings.add([&] {
      const Point place = graph.points.point(v);
      const bool is_curved = graph.edges[graph.around[v][0].edge].role == Line_role::curve;
      return diagnostic_of(
          Diagnostic_kind::open_vertex,
          (graph.degree(v) == 1 ? "only one edge ends at " : "only two edges meet at ") +
              to_string(place) +
              (is_curved ? "; a round hole or boss needs the curves at both its ends, and any "
                           "other curved face an artificial line across it"
                         : "; a sketch needs all its edges, the hidden ones too"),
          {place});
    });
  }
  return std::move(findings).take();
}

// Of its most regular solid.
double regularity_of(const Sketch_attempt& attempt) {
  double most = 0;
  for (const auto& result : attempt.results) most = std::max(most, result.second.regularity);
  return most;
}

class Interpreter {
public:
  Interpreter(const Sketch& sketch, const Options& options, Driver& driver)
      : sketch_(sketch), options_(options), driver_(driver), monitor_(driver.monitor()) {}

  // A tolerance is tried before a less likely hole is, or an interpretation with fewer faces.
  void run(const std::vector<double>& tolerances) {
    const auto general_view = [this](const Liberties& liberties) {
      Ending ending = ending_if(try_tolerance(liberties.tolerance));
      // Exact faces gain nothing by a tolerance, but rounded ones may need a larger one.
      ending.tolerance_may_mend =
          (liberties.tolerance > 0 || best().reach != Sketch_attempt::Reach::flat_faces) &&
          searches_cut_short() < usual_cuts;
      return ending;
    };
    Step right_angled =
        step_at(tolerances, 0, 4, "as a right-angled part", [this](const Liberties& liberties) {
          return keep_if_more_regular([&] { return try_right_angled_frames(liberties.tolerance); });
        });
    right_angled.is_wanted = [this] { return regularity_of(best()) < margin::right_angled; };
    Step fewer_faces = step_at(tolerances, 0, 1, "with fewer faces",
                               [this](const Liberties&) { return ending_if(try_fewer_faces()); });
    fewer_faces.is_wanted = [this] { return best().reach < Sketch_attempt::Reach::flat_faces; };

    Step any_seats =
        step_at(tolerances, 0, tolerances.size(), "with less likely holes", general_view);
    any_seats.is_wanted = [this] {
      return has_failed_seats_ && best().reach != Sketch_attempt::Reach::solid;
    };

    if (driver_.run({step_at(tolerances, 0, tolerances.size(), "", general_view)}))
      driver_.run(more_regular(tolerances));
    takes_any_seat_ = true;
    seen_.clear();
    driver_.run({any_seats, fewer_faces, right_angled});
  }

  Sketch_attempt& best() {
    return *std::min_element(attempts_.begin(), attempts_.end(),
                             [](const Sketch_attempt& a, const Sketch_attempt& b) {
                               return std::tuple(b.reach, a.borders, a.faults.size()) <
                                      std::tuple(a.reach, b.borders, b.faults.size());
                             });
  }

  std::ptrdiff_t searches_cut_short() const {
    return std::count_if(attempts_.begin(), attempts_.end(),
                         [](const Sketch_attempt& attempt) { return !attempt.covers.is_complete; });
  }

private:
  // At so many of the tolerances, from the first on, as there are.
  static Step step_at(const std::vector<double>& tolerances, std::size_t first, std::size_t count,
                      std::string reading, std::function<Ending(const Liberties&)> attempt) {
    const double* const end = tolerances.data() + std::min(first + count, tolerances.size());
    return {{tolerances[first]},
            in_one_go(std::move(attempt)),
            [next = tolerances.data() + first + 1, end] { return std::vector(next, end); },
            std::move(reading)};
  }

  Ending ending_if(bool is_solved) {
    if (is_solved) return {Ending::State::solved};
    const std::vector<Diagnostic>& faults = best().faults;
    return {Ending::State::failed, faults.empty() ? std::nullopt : kind_of(faults[0])};
  }

  bool try_fewer_faces() {
    for (Sketch_attempt& attempt : attempts_) {
      while (attempt.next < attempt.covers.all.size() &&
             attempt.reach < Sketch_attempt::Reach::flat_faces)
        lift_next_best(attempt);
      if (attempt.reach >= Sketch_attempt::Reach::flat_faces)
        return attempt.reach == Sketch_attempt::Reach::solid;
    }
    return false;
  }

  // Whether it gives a solid, which the last attempt then has.
  bool try_tolerance(double tolerance) {
    const std::size_t first = attempts_.size();
    const auto gives_solid = [&] {
      lift_next_best(attempts_.back());
      return attempts_.back().reach == Sketch_attempt::Reach::solid;
    };
    for (const Reading reading :
         {Reading{false, false}, Reading{true, false}, Reading{false, true}, Reading{true, true}}) {
      if (begin(tolerance, reading) && gives_solid()) return true;
    }
    if (best().reach == Sketch_attempt::Reach::flat_faces) return false;
    for (std::size_t i = first, end = attempts_.size(); i < end; ++i) {
      if (begin_with_any_borders(attempts_[i]) && gives_solid()) return true;
    }
    return false;
  }

  // `search()` says whether it has found a solid, which the last attempt then has.
  template <class Search>
  Ending keep_if_more_regular(Search search) {
    const double to_beat = regularity_of(best()) + margin::more_regular;
    const std::size_t size = attempts_.size();
    if (to_beat < 1 && search() && regularity_of(attempts_.back()) > to_beat) {
      attempts_.erase(attempts_.begin(), attempts_.end() - 1);
      return {Ending::State::solved};
    }
    attempts_.resize(size);
    return {};
  }

  // The least tolerance that gives a solid may be too tight for the true shape. And lines that were
  // cut at vertices make triangles, which are flat however they are rounded.
  std::vector<Step> more_regular(const std::vector<double>& tolerances) {
    const Sketch_attempt& found = attempts_.back();
    const auto least = static_cast<std::size_t>(
        std::find(tolerances.begin(), tolerances.end(), found.tolerance) - tolerances.begin());
    const auto is_corrected = [](const auto& result) { return result.second.deviation > 0; };
    const bool has_corrected =
        least > 0 && std::any_of(found.results.begin(), found.results.end(), is_corrected);
    const std::size_t more = found.reading.cuts_lines ? 2 : has_corrected ? 1 : 0;
    if (more == 0 || least + 1 == tolerances.size()) return {};
    Step step =
        step_at(tolerances, least + 1, more, "for a more regular shape",
                [this](const Liberties& liberties) {
                  return keep_if_more_regular([&] { return try_tolerance(liberties.tolerance); });
                });
    step.is_wanted = [] { return true; };
    return {step};
  }

  // Takes the first that agrees best with the hidden lines.
  bool try_right_angled_frames(double tolerance) {
    std::optional<Sketch_attempt> kept;
    const auto wrong_lines = [](const Sketch_attempt& attempt) {
      return attempt.results[0].second.wrong_line_types;
    };
    std::size_t frames = 0;
    for_each_right_angled_frame(sketch_, tolerance, monitor_, [&](Sketch_graph frame) {
      Sketch_attempt attempt;
      attempt.tolerance = tolerance;
      attempt.graph = std::move(frame);
      find_faces(attempt);
      lift_next_best(attempt);
      if (attempt.reach == Sketch_attempt::Reach::solid &&
          (!kept || wrong_lines(attempt) < wrong_lines(*kept)))
        kept = std::move(attempt);
      return (kept && wrong_lines(*kept) == 0) || ++frames >= usual_lifts;
    });
    if (!kept) return false;
    note_hidden_parts(kept->graph, kept->faults);
    attempts_.push_back(std::move(*kept));
    return true;
  }

  // Whether the reading is a new one.
  bool begin(double tolerance, Reading reading) {
    monitor_.begin_stage("graph");
    Sketch_attempt attempt;
    attempt.tolerance = tolerance;
    attempt.reading = reading;
    attempt.graph = graph_of(sketch_, tolerance, reading, monitor_);
    std::vector<Segment> edges;
    for (const Sketch_graph::Edge_data& edge : attempt.graph.edges) edges.push_back(edge.ends);
    if (!seen_.emplace(tolerance, std::move(edges)).second) return false;
    attempt.faults = find_open_vertices(attempt.graph);
    if (attempt.graph.edges.empty())
      attempt.faults = {
          diagnostic_of(Diagnostic_kind::open_vertex, "no edge is longer than the tolerance")};
    if (attempt.faults.empty()) find_faces(attempt);
    attempts_.push_back(std::move(attempt));
    return true;
  }

  // Whether there is a vertex at which that can make a difference.
  bool begin_with_any_borders(const Sketch_attempt& plain) {
    const Sketch_graph& graph = plain.graph;
    bool may_differ = false;
    for (const Vertex v : graph.around.ids())
      may_differ =
          may_differ || graph.may_be_pinched(v) || (graph.degree(v) > 3 && !graph.links.empty());
    if (!may_differ || plain.reach == Sketch_attempt::Reach::edges || !plain.covers.is_complete)
      return false;
    Sketch_attempt attempt;
    attempt.graph = graph;
    attempt.tolerance = plain.tolerance;
    attempt.borders = Borders::any;
    find_faces(attempt);
    const std::set<Cover> known(plain.covers.all.begin(), plain.covers.all.end());
    erase_where(attempt.covers.all, [&](const Cover& cover) { return known.count(cover) > 0; });
    attempts_.push_back(std::move(attempt));
    return true;
  }

  void find_faces(Sketch_attempt& attempt) {
    monitor_.begin_stage("faces");
    attempt.reach = Sketch_attempt::Reach::cycles;
    attempt.covers = find_covers(attempt.graph, attempt.borders, options_.count_all, monitor_);
    sort_by_plausibility(attempt.graph, attempt.covers.all, monitor_);
    if (!attempt.covers.all.empty() || !attempt.covers.is_complete) return;
    const Segment edge = attempt.covers.dead_end;
    attempt.faults = {at_segment(Diagnostic_kind::no_faces,
                                 "no polyhedron is drawn so: the edge " +
                                     describe(attempt.graph.points, edge) +
                                     " cannot have two faces that fit the others",
                                 attempt.graph.points, edge)};
  }

  // Lifts those of the remaining covers that have the most cycles.
  void lift_next_best(Sketch_attempt& attempt) {
    const std::vector<Cover>& covers = attempt.covers.all;
    for (const std::size_t first = attempt.next;
         attempt.next < covers.size() && covers[attempt.next].size() == covers[first].size();) {
      monitor_.begin_stage("depths");
      for (const Drawn_faces& faces : faces_of(attempt, covers[attempt.next++])) {
        if (attempt.lifts++ == usual_lifts && !options_.count_all) {
          attempt.covers.is_complete = false;
          attempt.next = covers.size();
          return;
        }
        lift_with_seats(attempt, faces);
      }
    }
  }

  std::set<Drawn_faces> faces_of(Sketch_attempt& attempt, const Cover& cover) {
    auto linked = link_holes(attempt.graph, cover, monitor_);
    if (const auto* link = std::get_if<Sketch_graph::Link>(&linked)) {
      if (attempt.faults.empty())
        attempt.faults = {at_segment(Diagnostic_kind::bad_link,
                                     "the link " + describe(attempt.graph.points, link->ends) +
                                         describe_origin("line ", link->origin) +
                                         " does not single out a face and a hole in it; draw two "
                                         "links, between different sides of each",
                                     attempt.graph.points, link->ends)};
      return {};
    }
    if (attempt.borders == Borders::plain) return {std::get<Drawn_faces>(std::move(linked))};
    Joinings joinings =
        join_at_pinches(attempt.graph, std::get<Drawn_faces>(linked), options_.count_all, monitor_);
    attempt.covers.is_complete = attempt.covers.is_complete && joinings.is_complete;
    return std::move(joinings.all);
  }

  // Figures are bodies of their own only if they give no solid as holes or bosses.
  void lift_with_seats(Sketch_attempt& attempt, const Drawn_faces& faces) {
    const Pictorial pictorial(attempt.graph, options_);
    const Seatings seatings = find_seatings(attempt.graph, faces, pictorial, monitor_);
    std::optional<Lift> failed;
    bool is_seated = false;
    const auto try_seating = [&](const Drawn_faces& seated) {
      Lift lifted = lift(attempt.graph, seated, pictorial, options_, monitor_);
      if (!lifted.solid) {
        if (!failed) failed = std::move(lifted);
        return;
      }
      const Point place = attempt.graph.points.point(seatings.figure);
      lifted.diagnostics.push_back(
          diagnostic_of(Diagnostic_kind::in_face,
                        "the figure at " + to_string(place) +
                            " is taken for a hole or a boss in the face around it, as is any other "
                            "that lies in a face; links would say which face is meant",
                        {place}));
      record(attempt, seated, std::move(lifted));
      is_seated = true;
    };
    for (const Drawn_faces& seated : seatings.best) {
      try_seating(seated);
      // Rounding keeps the faces from being flat, however the figures are seated.
      if (!is_seated && !takes_any_seat_ &&
          kind_of(failed->diagnostics.at(0)) == Diagnostic_kind::impossible)
        break;
    }
    for (const Drawn_faces& seated : seatings.others) {
      if (takes_any_seat_ && !is_seated) try_seating(seated);
    }
    if (is_seated) {
      attempt.covers.is_complete = attempt.covers.is_complete && seatings.is_complete;
    } else if (failed && !takes_any_seat_) {
      has_failed_seats_ = true;
      failed->is_undecided = false;
      record(attempt, seatings.best[0], std::move(*failed));
    } else {
      record(attempt, faces, lift(attempt.graph, faces, pictorial, options_, monitor_));
    }
  }

  static void record(Sketch_attempt& attempt, const Drawn_faces& faces, Lift lifted) {
    const Sketch_attempt::Reach reach = lifted.solid          ? Sketch_attempt::Reach::solid
                                        : lifted.is_undecided ? Sketch_attempt::Reach::flat_faces
                                                              : Sketch_attempt::Reach::faces;
    // Beyond the paper's rules, only depth tells faces from guesses.
    if (attempt.borders == Borders::any && reach == Sketch_attempt::Reach::faces) return;
    if (reach > attempt.reach)
      attempt.faults = lifted.solid ? std::vector<Diagnostic>() : lifted.diagnostics;
    if (reach > attempt.reach && lifted.solid) note_bodies(attempt, faces);
    attempt.reach = std::max(attempt.reach, reach);
    Interpretation interpretation{polygons_of(attempt.graph, faces), lifted.degrees_of_freedom};
    attempt.results.emplace_back(std::move(interpretation), std::move(lifted));
  }

  static void note_bodies(Sketch_attempt& attempt, const Drawn_faces& faces) {
    const Sketch_graph& graph = attempt.graph;
    const Table<Vertex, Vertex> bodies = find_bodies(graph, faces);
    const auto apart =
        std::find_if(bodies.begin(), bodies.end(), [](Vertex body) { return body != Vertex{}; });
    if (apart != bodies.end()) {
      const Point place = graph.points.point(*apart);
      attempt.faults.push_back(
          diagnostic_of(Diagnostic_kind::unlinked,
                        "the figure at " + to_string(place) +
                            " is taken for a body of its own, and never for a cavity; if it "
                            "is a hole or a boss, draw links to it",
                        {place}));
    }
  }

  const Sketch& sketch_;
  const Options& options_;
  Driver& driver_;
  Monitor& monitor_;
  bool takes_any_seat_ = false;  // Else only the likeliest are tried, for figures with no links.
  bool has_failed_seats_ = false;
  std::vector<Sketch_attempt> attempts_;
  std::set<std::pair<double, std::vector<Segment>>> seen_;
};

}  // namespace

Interpreted interpret(const Sketch& sketch, const std::vector<double>& tolerances,
                      const Options& options, Driver& driver) {
  Interpreter interpreter(sketch, options, driver);
  interpreter.run(tolerances);
  const bool has_given_up = interpreter.searches_cut_short() > 0;
  Sketch_attempt& best = interpreter.best();
  if (best.reach > Sketch_attempt::Reach::edges && best.reach < Sketch_attempt::Reach::flat_faces)
    note_alignment(best.graph, best.faults);
  return {std::move(best), has_given_up};
}

}  // namespace CGAL::Solid_reconstruction::internal
