// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/plans/polylines.h"

#include "fitting/Place_index.h"
#include "fitting/fit_path.h"
#include "planar/Levels.h"
#include "support/Lists.h"
#include "sweeps/plans/circles.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

// The ends of line i are numbered 2i and 2i + 1.
class Chain_finder {
public:
  Chain_finder(const Drawings& drawings, const Drawing& drawing)
      : drawing_(drawing), reach_(2 * drawings.slack) {
    std::vector<Stroke> lines = drawing.strokes.all();
    erase_where(lines, [](const Stroke& stroke) { return !stroke.is_line(); });
    for (const Stroke& line : joined(std::move(lines)))
      ends_.insert(ends_.end(), line.ends().begin(), line.ends().end());
    index_ = Place_index(ends_);
    for (const Axis own : {next(drawing.axis), previous(drawing.axis)}) {
      std::vector<Levels::Value> values;
      for (const Drawing& other : drawings.square) {
        for (const Stroke& stroke : other.strokes.all()) {
          if (other.axis != drawing.axis && stroke.level_axis() == own)
            values.push_back({stroke.ends()[0][own], 0});
        }
      }
      edges_[own] = Levels(std::move(values), 0);
    }
  }

  // The corners of each, in order. A line that joins no other is a chain too.
  std::vector<Places> chains() const {
    std::vector<std::size_t> onward;
    for (std::size_t end = 0; end < ends_.size(); ++end) onward.push_back(sequel_of(end));
    const auto is_joined = [&](std::size_t end) {
      return onward[end] != end && onward[onward[end]] == end;
    };
    std::vector<bool> is_taken(ends_.size() / 2, false);
    std::vector<Places> all;
    for (const bool is_closed : {false, true}) {
      for (std::size_t first = 0; first < ends_.size(); ++first) {
        if (is_taken[first / 2] || is_joined(first) != is_closed) continue;
        Places& chain = all.emplace_back(1, ends_[first]);
        for (std::size_t end = first; !is_taken[end / 2];
             end = is_joined(end ^ 1U) ? onward[end ^ 1U] : end) {
          is_taken[end / 2] = true;
          chain.push_back(ends_[end ^ 1U]);
        }
        if (is_closed) chain.back() = chain.front();
      }
    }
    return all;
  }

  bool has_edge(const Place& place) const {
    return edges_[next(drawing_.axis)].nearest(place[next(drawing_.axis)], reach_) ||
           edges_[previous(drawing_.axis)].nearest(place[previous(drawing_.axis)], reach_);
  }

private:
  // The end that goes on from this one most smoothly, or itself.
  std::size_t sequel_of(std::size_t end) const {
    const Place before = ends_[end] - ends_[end ^ 1U];
    std::pair best(margin::chord_turn, end);
    bool is_corner = has_edge(ends_[end]);
    index_.search(ends_[end], reach_, [&](std::size_t other, double) {
      const Place after = ends_[other ^ 1U] - ends_[other];
      const double turn = angle_between(before, after);
      is_corner = is_corner || std::min(turn, half_turn - turn) > margin::chord_turn;
      if (length(after) < margin::like_chords * length(before) &&
          length(before) < margin::like_chords * length(after))
        best = std::min(best, {turn, other});
    });
    return is_corner ? end : best.second;
  }

  const Drawing& drawing_;
  double reach_;
  Places ends_;
  Place_index index_;
  Vector<Levels> edges_;  // Where other views have a line that this one sees end on.
};

struct Smoothed {
  // From a way that is counted in chords.
  double parameter_at(double way) const {
    const auto chords = static_cast<double>(corners.size() - 1);
    if (way <= 0 || way >= chords) return way <= 0 ? 0 : 1;
    const auto i = static_cast<std::size_t>(way);
    return curve.foot_of(between(corners[i], corners[i + 1], way - static_cast<double>(i)))
        .parameter;
  }

  Places corners;
  Path curve;
  std::vector<std::tuple<Ink, double, double>> stretches = {};  // That are drawn.
};

// Its corners turn little on average, and none by much more than those beside it. So the tip of a
// flat ellipse passes.
bool turns_evenly(const Places& corners) {
  std::vector<double> turns{0};
  for (std::size_t i = 2; i < corners.size(); ++i)
    turns.push_back(angle_between(corners[i - 1] - corners[i - 2], corners[i] - corners[i - 1]));
  turns.push_back(0);
  for (std::size_t i = 1; i + 1 < turns.size(); ++i) {
    if (turns[i] > margin::chord_turn + margin::sudden_turn * std::max(turns[i - 1], turns[i + 1]))
      return false;
  }
  return std::accumulate(turns.begin(), turns.end(), 0.0) <
         margin::chord_turn * static_cast<double>(corners.size() - 2);
}

// A polyline of the file is taken whole, since two that stand for one curve have other corners.
bool smooth_entities(const Chain_finder& finder, double slack, std::vector<Mark>& marks) {
  constexpr std::size_t fewest_corners = 8;
  const std::size_t before = marks.size();
  Places corners;
  for (const Mark& mark : std::exchange(marks, {})) {
    if (corners.empty()) corners.push_back(mark.path.at(0));
    if (length(mark.path.at(1) - corners.back()) > margin::root * slack)
      corners.push_back(mark.path.at(1));
    marks.push_back(mark);
    if (mark.goes_on) continue;
    const auto has_edge = [&](const Place& corner) { return finder.has_edge(corner); };
    if (corners.size() >= fewest_corners && turns_evenly(corners) &&
        2 * static_cast<std::size_t>(std::count_if(corners.begin(), corners.end(), has_edge)) <
            corners.size()) {
      for (marks.pop_back(); !marks.empty() && marks.back().goes_on;) marks.pop_back();
      // A short piece of any curve is near some circle, so it must be on that very precisely.
      const Path plain = fit_path(corners, slack / 4);
      const bool is_short_arc =
          plain.kind() == Path::Kind::circle && plain.sweep() < margin::polyline_turn;
      marks.push_back({is_short_arc ? fit_path(corners, margin::root * slack) : plain, mark.ink});
    }
    corners.clear();
  }
  return marks.size() < before;
}

// One or two chords are a curve only if their circle is drawn.
std::vector<Smoothed> curves_in(const Drawings& drawings, const Drawing& drawing) {
  const Chain_finder finder(drawings, drawing);
  std::vector<Smoothed> curves;
  for (Places& corners : finder.chains()) {
    const std::size_t chords = corners.size() - 1;
    if (chords == 1 && finder.has_edge(corners[0]) && finder.has_edge(corners[1])) continue;
    std::optional<Path> curve = arc_on_drawn_circle(drawing, corners, drawings.slack);
    if (curve && curve->sweep() > margin::chord_turn * static_cast<double>(chords)) curve.reset();
    if (!curve && chords > 2) curve = fit_path(corners, drawings.slack);
    if (curve && !curve->is_line()) curves.push_back({std::move(corners), *curve});
  }
  return curves;
}

void add_marks(Smoothed& smoothed, std::vector<Mark>& marks) {
  auto& stretches = smoothed.stretches;
  std::sort(stretches.begin(), stretches.end());
  for (std::size_t i = 0; i < stretches.size();) {
    auto [ink, from, to] = stretches[i];
    for (++i; i < stretches.size() && std::get<0>(stretches[i]) == ink &&
              std::get<1>(stretches[i]) <= to + margin::like_angles;
         ++i)
      to = std::max(to, std::get<2>(stretches[i]));
    if (smoothed.parameter_at(from) < smoothed.parameter_at(to))
      marks.push_back(
          {smoothed.curve.piece(smoothed.parameter_at(from), smoothed.parameter_at(to)), ink});
  }
}

void replace_chords(std::vector<Smoothed>& curves, double slack, std::vector<Mark>& marks) {
  std::vector<std::pair<Smoothed*, std::size_t>> chords;
  std::vector<Box> boxes;
  for (Smoothed& own : curves) {
    for (std::size_t i = 0; i + 1 < own.corners.size(); ++i) {
      chords.emplace_back(&own, i);
      boxes.push_back(box_of({own.corners[i], own.corners[i + 1]}).widened(2 * slack));
    }
  }
  const Box_tree tree(boxes);
  erase_where(marks, [&](const Mark& mark) {
    const Places ends{mark.path.at(0), mark.path.at(1)};
    bool is_chord = false;
    tree.search(box_of(ends), [&](std::size_t k) {
      const auto [own, i] = chords[k];
      const Place& a = own->corners[i];
      const Place& b = own->corners[i + 1];
      if (is_chord || !mark.path.is_line() ||
          std::max(distance_to_segment(a, b, ends[0]), distance_to_segment(a, b, ends[1])) >
              2 * slack)
        return;
      const auto [from, to] = std::minmax({share_along(a, b, ends[0]), share_along(a, b, ends[1])});
      own->stretches.emplace_back(mark.ink, static_cast<double>(i) + from,
                                  static_cast<double>(i) + to);
      is_chord = true;
    });
    return is_chord;
  });
  for (Smoothed& own : curves) add_marks(own, marks);
}

}  // namespace

bool smooth_polylines(const Drawings& drawings, std::vector<std::vector<Mark>>& marks) {
  bool has_any = false;
  for (std::size_t i = 0; i < marks.size(); ++i) {
    Drawing drawing = drawings.square[i];
    if (smooth_entities({drawings, drawing}, drawings.slack, marks[i])) {
      has_any = true;
      set_marks(drawing, marks[i], drawings.slack);
    }
    std::vector<Smoothed> curves = curves_in(drawings, drawing);
    has_any = has_any || !curves.empty();
    replace_chords(curves, drawings.slack, marks[i]);
  }
  return has_any;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
