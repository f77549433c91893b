// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/annotated/dashes.h"

#include "sheet/annotated/shapes.h"
#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal::annotated {
namespace {

// Traces that follow one another in the file, and on the page.
using Run = Span<const Trace>;

double length_of(const Trace& trace) {
  double sum = 0;
  for (std::size_t i = 1; i < trace.places.size(); ++i)
    sum += length(trace.places[i] - trace.places[i - 1]);
  return sum;
}

double gap_before(const Trace* trace) {
  return length(trace->places.front() - trace[-1].places.back());
}

bool follows(const Trace& last, const Trace& next, const Gauge& gauge) {
  const Place gap = next.places.front() - last.places.back();
  if (last.quill != next.quill || length(gap) < margin::least_gap * gauge.millimetre ||
      length(gap) > margin::widest_gap * gauge.millimetre)
    return false;
  const Place before = last.places.back() - last.places[last.places.size() - 2];
  const Place after = next.places[1] - next.places[0];
  // Only a short dash can be the chord of a curve.
  if (last.places.size() + next.places.size() == 4 &&
      std::max(length(before), length(after)) > margin::widest_gap * gauge.millimetre / 2)
    return dot(before, gap) > 0 && dot(after, gap) > 0 &&
           std::max(distance_to_segment(last.places[0], next.places[1], last.places[1]),
                    distance_to_segment(last.places[0], next.places[1], next.places[0])) <=
               gauge.reach();
  return std::max(angle_between(before, gap), angle_between(gap, after)) <=
         margin::chord_turn + 2 * gauge.grid / length(gap);
}

std::vector<Run> runs_of(const Page& page, const Gauge& gauge) {
  std::vector<Run> runs;
  const Trace* const end = page.traces.data() + page.traces.size();
  for (const Trace* first = page.traces.data(); first != end;) {
    const Trace* last = first + 1;
    while (last != end && page.quills[first->quill].pen == Pen::continuous &&
           follows(last[-1], *last, gauge) &&
           std::abs(gap_before(last) - gap_before(first + 1)) <=
               gap_before(last) / 4 + gauge.reach())
      ++last;
    runs.emplace_back(first, last);
    first = last;
  }
  return runs;
}

// The first and the last dash may be cut short.
Role role_of(Run run) {
  double least = Box::infinity;
  double most = 0;
  for (std::size_t i = 0; i < run.size(); ++i) {
    most = std::max(most, length_of(run[i]));
    if (i > 0 && i + 1 < run.size()) least = std::min(least, length_of(run[i]));
  }
  return most > margin::uneven_dashes * least ? Role::centre_line : Role::hidden;
}

Role role_of(Pen pen) {
  constexpr std::array roles{Role::visible, Role::hidden, Role::centre_line, Role::annotation};
  return roles.at(static_cast<std::size_t>(pen));
}

void add_marks(const Trace& trace, Role role, const Page& page, const Gauge& gauge,
               std::vector<Mark>& marks) {
  if (trace.curve && !page.is_rounded) return marks.push_back({*trace.curve, trace.quill, role});
  for (Path& path : shapes_of(trace.places, gauge.grid))
    marks.push_back({std::move(path), trace.quill, role});
}

}  // namespace

Marks marks_of(const Page& page, const Gauge& gauge) {
  constexpr std::size_t sure_dashes = 4;
  const std::vector<Run> runs = runs_of(page, gauge);
  // A line that is shorter than two dashes has no gap, and only its quill tells that it is hidden.
  struct Use {
    double dashed = 0, all = 0, longest_dash = 0;
  };
  std::vector<Use> uses(page.quills.size());
  for (const Run run : runs) {
    const bool is_dashed = run.size() > 1 && role_of(run) == Role::hidden;
    for (const Trace& trace : run) {
      Use& use = uses[trace.quill];
      use.all += length_of(trace);
      if (!is_dashed) continue;
      use.dashed += length_of(trace);
      use.longest_dash = std::max(use.longest_dash, length_of(trace));
    }
  }
  std::vector<Mark> marks;
  for (const Run run : runs) {
    const Use& use = uses[run[0].quill];
    const bool is_for_dashes = 2 * use.dashed > use.all;
    if (run.size() >= (is_for_dashes ? 2 : role_of(run) == Role::hidden ? sure_dashes : 3)) {
      Trace whole{{}, run[0].quill};
      for (const Trace& dash : run)
        whole.places.insert(whole.places.end(), dash.places.begin(), dash.places.end());
      add_marks(whole, role_of(run), page, gauge, marks);
      continue;
    }
    for (const Trace& trace : run) {
      const bool is_dash = is_for_dashes && length_of(trace) <= use.longest_dash;
      add_marks(trace, is_dash ? Role::hidden : role_of(page.quills[trace.quill].pen), page, gauge,
                marks);
    }
  }
  return Marks(std::move(marks));
}

}  // namespace CGAL::Solid_reconstruction::internal::annotated
