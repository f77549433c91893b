// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/mending.h"

#include "drawing/tolerances.h"
#include "features/tolerances.h"
#include "planar/Segment_index.h"
#include "planar/exact_ring.h"

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

// The chords of its edges, and the curve that each is of.
std::pair<Segment_index, std::vector<const Curve*>> index_of_edges(const Projection& projection) {
  std::vector<Line_segment> chords;
  std::vector<const Curve*> owners;
  for (const Curve& curve : projection.curves) {
    for (std::size_t i = 1; curve.is_edge() && i < curve.side.places.size(); ++i)
      chords.push_back({curve.side.places[i - 1], curve.side.places[i]});
    owners.resize(chords.size(), &curve);
  }
  return {Segment_index(std::move(chords)), std::move(owners)};
}

// An extension line or a centre line may have been drawn over an edge. Its neighbours then end in
// the air.
void restore_covered_edges(Projection& projection, double snap) {
  const auto edges = index_of_edges(projection);
  Places loose;
  for (const Curve& curve : projection.curves) {
    for (const Place& end : {curve.side.from(), curve.side.to()}) {
      const auto holds_it = [&](std::size_t i) {
        return edges.second[i] != &curve && edges.second[i]->role == Role::visible;
      };
      if (curve.role == Role::visible && length(curve.side.to() - curve.side.from()) > snap &&
          !edges.first.has_any(end, tolerance::widest_gap * snap, holds_it))
        loose.push_back(end);
    }
  }
  std::vector<Curve> restored;
  for (const Curve& cover : projection.curves) {
    const std::optional<Axis> level = cover.side.carrier.level_axis();
    if (cover.is_edge() || !level) continue;
    Places ends;
    for (Place end : loose) {
      if (distance_to_segment(cover.side.from(), cover.side.to(), end) > snap) continue;
      end[*level] = cover.side.from()[*level];
      ends.push_back(end);
    }
    std::sort(ends.begin(), ends.end(), [](const Place& a, const Place& b) { return a.at < b.at; });
    for (std::size_t i = 1; ends.size() % 2 == 0 && i < ends.size(); i += 2) {
      if (length(ends[i] - ends[i - 1]) <= snap) continue;
      restored.push_back({line_side(ends[i - 1], ends[i]), Role::visible, true});
      restored.back().side.carrier.is_fixed = true;
    }
  }
  projection.curves.insert(projection.curves.end(), restored.begin(), restored.end());
}

// Each end that is in the air goes on to the next line across it.
void extend_hidden_lines(Projection& projection, const Evidence& evidence) {
  const Segment_index index = index_of_edges(projection).first;
  const double gap = tolerance::dash_gap * evidence.millimetre;
  for (Curve& curve : projection.curves) {
    for (std::size_t k = 0; k < 2 && curve.role == Role::hidden && curve.side.carrier.is_line();
         ++k) {
      Place& end = curve.side.places[k];
      const Place way = unit(end - curve.side.places[1 - k]);
      double step = gap;
      index.has_any(end, gap, [&](std::size_t i) {
        const auto& [from, to] = index.segments()[i];
        const double own = wedge(from - end, to - from) / wedge(way, to - from);
        if (std::abs(wedge(way, unit(to - from))) > drawing::tolerance::drawn_tangent &&
            own > -evidence.snap && own < step &&
            distance_to_segment(from, to, end + way * own) <= gap / 2)
          step = own;
        return false;
      });
      if (step < gap) end = end + way * step;
    }
  }
}

// The line at which a thread ends is as thick as an edge. Two thin ones end on it squarely, near
// its ends.
void doubt_ends_of_threads(Projection& projection, const Evidence& evidence) {
  std::vector<const Side*> flanks;
  for (const Curve& curve : projection.curves) {
    if (curve.role == Role::thin && curve.side.carrier.level_axis()) flanks.push_back(&curve.side);
  }
  for (Curve& curve : projection.curves) {
    const Side& side = curve.side;
    const auto has_flank = [&](const Place& end) {
      return std::any_of(flanks.begin(), flanks.end(), [&](const Side* flank) {
        const auto is_near = [&](const Place& place) {
          return distance_to_segment(end, between(end, side.middle(), 0.3), place) <= evidence.snap;
        };
        return flank->carrier.level_axis() != side.carrier.level_axis() &&
               (is_near(flank->from()) || is_near(flank->to()));
      });
    };
    const Place size = in_plane(projection.axis, evidence.size);
    const std::optional<Axis> level = side.carrier.level_axis();
    if (curve.role == Role::visible && level && side.from()[*level] > 0 &&
        side.from()[*level] < size[*level] && has_flank(side.from()) && has_flank(side.to()))
      curve.is_doubtful = true;
  }
}

}  // namespace

void mend_lines(Projection& projection, const Evidence& evidence) {
  restore_covered_edges(projection, evidence.snap);
  std::vector<Side*> sides;
  for (Curve& curve : projection.curves) {
    if (curve.role == Role::visible) sides.push_back(&curve.side);
  }
  close_gaps(sides, evidence.snap, tolerance::widest_gap * evidence.snap);
  extend_hidden_lines(projection, evidence);
  doubt_ends_of_threads(projection, evidence);
}

}  // namespace CGAL::Solid_reconstruction::internal::features
