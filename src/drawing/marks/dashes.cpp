// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/marks/Marks.h"
#include "drawing/marks/thin_fills.h"
#include "fitting/Place_index.h"
#include "fitting/fit_path.h"
#include "planar/polylines.h"
#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

// The traces of one curve, or one trace.
struct Chain {
  Span<const Trace> traces;
  Places places;
  std::size_t style;
};

// Chains that follow one another in the file, and on the page.
using Dash_run = Span<const Chain>;

// Some programs paint each chord of a curve by itself.
bool are_chords(const Trace& last, const Trace& next) {
  const Place before = last.places.back() - last.places[last.places.size() - 2],
              after = next.places[1] - next.places[0];
  const auto [least, most] = std::minmax({length(before), length(after)});
  return !last.is_curve && !next.is_curve && !last.exact && !next.exact &&
         last.style == next.style && next.places.size() == 2 &&
         angle_between(before, after) < margin::chord_turn && most < margin::like_chords * least &&
         most < tolerance::longest_chord;
}

std::vector<Chain> chains_of(const Page& page) {
  std::vector<Chain> chains;
  for (const Trace& trace : page.traces) {
    const Trace* const last = chains.empty() ? nullptr : &trace - 1;
    const bool is_same_curve = last != nullptr && trace.is_curve && !trace.curve &&
                               last->is_curve && last->order == trace.order;
    if (last != nullptr && last->places.back().at == trace.places[0].at &&
        (is_same_curve || (page.is_paper && are_chords(*last, trace)))) {
      chains.back().traces = {chains.back().traces.begin(), &trace + 1};
      chains.back().places.insert(chains.back().places.end(), trace.places.begin() + 1,
                                  trace.places.end());
    } else {
      chains.push_back({{&trace, &trace + 1}, trace.places, trace.style});
    }
  }
  return chains;
}

double gap_before(const Chain* chain) {
  return length(chain->places.front() - chain[-1].places.back());
}

bool follows(const Chain& last, const Chain& next, const Gauge& gauge) {
  const Place gap = next.places.front() - last.places.back();
  if (last.style != next.style || length(gap) < tolerance::least_gap * gauge.millimetre ||
      length(gap) > tolerance::widest_gap * gauge.millimetre)
    return false;
  const Place before = last.places.back() - last.places[last.places.size() - 2];
  const Place after = next.places[1] - next.places[0];
  // Only a short dash can be the chord of a curve.
  if (last.places.size() + next.places.size() == 4 &&
      std::max(length(before), length(after)) > tolerance::widest_gap * gauge.millimetre / 2)
    return dot(before, gap) > 0 && dot(after, gap) > 0 &&
           std::max(distance_to_segment(last.places[0], next.places[1], last.places[1]),
                    distance_to_segment(last.places[0], next.places[1], next.places[0])) <=
               gauge.reach;
  return std::max(angle_between(before, gap), angle_between(gap, after)) <=
         margin::chord_turn + 2 * gauge.grid / length(gap);
}

// The tops of the teeth of a comb are in line too, but other lines go on from their ends.
class Free_ends {
public:
  Free_ends(const std::vector<Chain>& chains, const Gauge& gauge)
      : chains_(chains), reach_(gauge.grid) {
    Places ends;
    for (const Chain& chain : chains)
      ends.insert(ends.end(), {chain.places.front(), chain.places.back()});
    index_ = Place_index(ends);
  }

  bool are_most(Dash_run run) const {
    std::size_t bound = 0;
    for (std::size_t i = 1; i < run.size(); ++i) {
      const Place way = unit(run[i].places[1] - run[i].places[0]);
      bool turns = false;
      index_.search(run[i].places[0], reach_, [&](std::size_t end, double) {
        const Chain& other = chains_[end / 2];
        turns = turns || (other.style == run[i].style &&
                          std::abs(wedge(way, other.places.back() - other.places[0])) >
                              length_of(other.places) / 3);
      });
      bound += turns ? 1 : 0;
    }
    return 2 * bound < run.size();
  }

private:
  const std::vector<Chain>& chains_;
  double reach_;
  Place_index index_;
};

std::vector<Dash_run> dash_runs_of(const std::vector<Chain>& chains, const Page& page,
                                   const Gauge& gauge) {
  const Free_ends free_ends(chains, gauge);
  std::vector<Dash_run> runs;
  const Chain* const end = chains.data() + chains.size();
  for (const Chain* first = chains.data(); first != end;) {
    const Chain* last = first + 1;
    while (last != end && page.styles[first->style].pen == Pen::continuous &&
           follows(last[-1], *last, gauge) &&
           std::abs(gap_before(last) - gap_before(first + 1)) <= gap_before(last) / 4 + gauge.reach)
      ++last;
    const bool are_dashes = free_ends.are_most({first, last});
    for (; !are_dashes && first + 1 != last; ++first) runs.emplace_back(first, first + 1);
    runs.emplace_back(first, last);
    first = last;
  }
  return runs;
}

// The first and the last dash may be cut short.
Role role_of(Dash_run run) {
  double least = Box::infinity;
  double most = 0;
  for (std::size_t i = 0; i < run.size(); ++i) {
    most = std::max(most, length_of(run[i].places));
    if (i > 0 && i + 1 < run.size()) least = std::min(least, length_of(run[i].places));
  }
  return most > tolerance::uneven_dashes * least ? Role::centre_line : Role::hidden;
}

Role role_of(Pen pen) {
  constexpr std::array roles{Role::visible, Role::hidden, Role::centre_line, Role::annotation};
  return roles.at(static_cast<std::size_t>(pen));
}

void add_marks(const Chain& chain, Role role, const Gauge& gauge, std::vector<Mark>& marks) {
  if (!chain.traces.empty() && (chain.traces[0].exact || chain.traces[0].curve)) {
    const Trace& trace = chain.traces[0];
    return marks.push_back({trace.curve.value_or(Path(trace.places[0], trace.places[1])),
                            trace.style, role, trace.exact});
  }
  std::vector<Places> curves;
  for (const Trace& trace : chain.traces) {
    if (trace.is_curve) curves.push_back(trace.places);
  }
  for (Path& path :
       curves.empty() ? shapes_of(chain.places, gauge.grid) : shapes_of_curves(curves, gauge.grid))
    marks.push_back({std::move(path), chain.style, role});
}

// The few dashes of a small circle are too bent to be known as a run, and each has a centre of its
// own. They follow one another in the file.
std::vector<Mark> with_dashed_circles(const std::vector<Mark>& marks, const Gauge& gauge) {
  constexpr std::size_t fewest = 3, samples = 4;
  constexpr double like_centres = 0.3, least_drawn = 0.55;  // shares of the radius, and of a turn
  std::vector<Mark> all;
  for (std::size_t first = 0, last = 0; first < marks.size(); first = last) {
    const Mark& own = marks[first];
    Places places;
    double sweep = 0;
    for (; last < marks.size() && marks[last].is_arc() && marks[last].role == Role::hidden &&
           !marks[last].exact && marks[last].path.sweep() < half_turn &&
           length(marks[last].path.ellipse().centre - own.path.ellipse().centre) <
               like_centres * own.path.ellipse().radius();
         ++last) {
      sweep += marks[last].path.sweep();
      for (std::size_t i = 0; i <= samples; ++i)
        places.push_back(marks[last].path.at(ratio(i, samples)));
    }
    const std::optional<Ellipse> circle = last - first >= fewest && sweep > least_drawn * full_turn
                                              ? fit_circle(places, {{0, 0, 1}})
                                              : std::nullopt;
    const auto is_on = [&](const Place& place) {
      return std::abs(length(place - circle->centre) - circle->radius()) <= gauge.reach;
    };
    const bool is_circle =
        circle && std::all_of(places.begin(), places.end(), is_on) &&
        length(places.front() - places.back()) <= tolerance::widest_gap * gauge.millimetre / 2;
    all.push_back(is_circle ? Mark{{*circle, 0, full_turn}, own.style, Role::hidden} : own);
    if (!is_circle) last = first + 1;
  }
  return all;
}

}  // namespace

Marks marks_of(Page& page, const Gauge& gauge) {
  constexpr std::size_t sure_dashes = 4;
  trace_thin_fills(page, gauge);
  const std::vector<Chain> chains = chains_of(page);
  const std::vector<Dash_run> runs = dash_runs_of(chains, page, gauge);
  // A line that is shorter than two dashes has no gap, and only its style tells that it is hidden.
  struct Use {
    double dashed = 0, all = 0, longest_dash = 0;
    std::optional<double> gap;  // Of a run that is surely dashed.
  };
  std::vector<Use> uses(page.styles.size());
  for (const Dash_run run : runs) {
    const bool is_dashed = run.size() > 1 && role_of(run) == Role::hidden;
    if (is_dashed && run.size() >= sure_dashes) uses[run[0].style].gap = gap_before(&run[1]);
    for (const Chain& chain : run) {
      Use& use = uses[chain.style];
      use.all += length_of(chain.places);
      if (!is_dashed) continue;
      use.dashed += length_of(chain.places);
      use.longest_dash = std::max(use.longest_dash, length_of(chain.places));
    }
  }
  std::vector<Mark> marks;
  for (const Dash_run run : runs) {
    const Use& use = uses[run[0].style];
    const bool is_for_dashes = 2 * use.dashed > use.all;
    const bool has_usual_gap =
        run.size() > 1 && use.gap &&
        std::abs(gap_before(&run[1]) - *use.gap) <= *use.gap / 8 + gauge.grid &&
        role_of(run) == Role::hidden;
    if (run.size() >= (is_for_dashes || has_usual_gap ? 2
                       : role_of(run) == Role::hidden ? sure_dashes
                                                      : 3)) {
      Chain whole{{nullptr, nullptr}, {}, run[0].style};
      for (const Chain& dash : run)
        whole.places.insert(whole.places.end(), dash.places.begin(), dash.places.end());
      add_marks(whole, role_of(run), gauge, marks);
      continue;
    }
    for (const Chain& chain : run) {
      const bool is_dash = is_for_dashes && length_of(chain.places) <= use.longest_dash;
      add_marks(chain, is_dash ? Role::hidden : role_of(page.styles[chain.style].pen), gauge,
                marks);
    }
  }
  return Marks(with_dashed_circles(marks, gauge));
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
