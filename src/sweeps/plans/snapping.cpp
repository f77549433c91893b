// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/plans/snapping.h"

#include "planar/Levels.h"
#include "sweeps/plans/circles.h"
#include "sweeps/plans/polylines.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

using Values = Vector<std::vector<Levels::Value>>;

void measure(Drawings& drawings) {
  drawings.box = {};
  for (const Drawing& drawing : drawings.square) {
    for (const Stroke& stroke : drawing.strokes.all()) {
      const Box own = stroke.box();
      drawings.box.add({with(own.low, drawing.axis, Box::infinity),
                        with(own.high, drawing.axis, -Box::infinity)});
    }
  }
  drawings.size = diagonal(drawings.box);
}

double quantile(std::vector<double> values, double share) {
  if (values.empty()) return 0;
  std::sort(values.begin(), values.end());
  return values[static_cast<std::size_t>(share * static_cast<double>(values.size() - 1))];
}

// Nothing unless most of them are one, as those of a view that is a little out of place are.
double common_gap(const std::vector<double>& gaps, double precision) {
  const double middle = quantile(gaps, 0.5);
  const auto alike = std::count_if(gaps.begin(), gaps.end(),
                                   [&](double gap) { return std::abs(gap - middle) <= precision; });
  return alike > 1 && 2 * static_cast<std::size_t>(alike) > gaps.size() ? std::abs(middle) : 0;
}

// From each level of the lines of a view to the nearest that another view has, if within reach.
std::vector<double> gaps_from(const Drawing& drawing, Axis axis, const Drawings& drawings,
                              double reach) {
  std::vector<Levels::Value> others;
  std::vector<double> own;
  for (const Drawing& view : drawings.square) {
    for (const Stroke& stroke : view.strokes.all()) {
      if (&view == &drawing && stroke.level_axis() == axis) own.push_back(stroke.ends()[0][axis]);
      if (&view != &drawing && view.axis != axis)
        others.insert(others.end(), {{stroke.ends()[0][axis], 0}, {stroke.ends()[1][axis], 0}});
    }
  }
  sort_unique(own);
  const Levels levels(std::move(others), 0);
  std::vector<double> gaps;
  for (const double value : own) {
    if (const std::optional<double> other = levels.nearest(value, reach))
      gaps.push_back(*other - value);
  }
  return gaps;
}

// By how much most level lines miss what other views have at their level. Where lines are left out,
// some come near by chance, but no more than miss by a few times as much.
double disagreement(const Drawings& drawings) {
  const double reach = margin::coarsest_drawing * drawings.size;
  std::vector<double> all;
  std::size_t by_chance = 0;
  double shift = 0;
  for (const Drawing& drawing : drawings.square) {
    for (const Axis axis : {next(drawing.axis), previous(drawing.axis)}) {
      std::vector<double> gaps = gaps_from(drawing, axis, drawings, 4 * reach);
      by_chance += gaps.size();
      erase_where(gaps, [&](double gap) { return std::abs(gap) > reach; });
      by_chance -= gaps.size();
      shift = std::max(shift, common_gap(gaps, margin::drawn_precision * drawings.size));
      for (const double gap : gaps) all.push_back(std::abs(gap));
    }
  }
  std::sort(all.begin(), all.end());
  all.resize(all.size() - std::min(by_chance, all.size() / 2));
  return std::max(quantile(std::move(all), 0.8), shift);
}

// From the end of an arc to the nearest line. Nothing if a curve goes on from there: where an arc
// only passes behind a line, its end says little.
std::optional<double> gap_at(const Place& end, const Place& heading, const Stroke_set& strokes,
                             double reach) {
  std::optional<double> gap;
  bool goes_on = false;
  strokes.search(end, reach, [&](std::size_t i) {
    const Stroke& other = strokes[i];
    const double own = std::abs(other.distance(end));
    if (other.is_line()) {
      gap = std::min(gap.value_or(own), own);
    } else if (own <= other.slack()) {
      goes_on = goes_on || other.kind() == Stroke::Kind::free ||
                dot(other.at(other.parameter_of(end + heading * reach)) - end, heading) > reach / 2;
    }
  });
  return goes_on ? std::nullopt : gap;
}

// By how much most arcs miss the lines at their ends.
double looseness(const Drawings& drawings, const std::vector<std::vector<Mark>>& marks) {
  std::vector<double> gaps;
  for (std::size_t i = 0; i < marks.size(); ++i) {
    for (const Mark& mark : marks[i]) {
      if (mark.path.kind() != Path::Kind::circle || mark.path.is_whole_conic()) continue;
      for (const double t : {0.0, 1.0}) {
        if (const std::optional<double> gap =
                gap_at(mark.path.at(t), mark.path.tangent(t) * (2 * t - 1),
                       drawings.square[i].strokes, margin::coarsest_drawing * drawings.size))
          gaps.push_back(*gap);
      }
    }
  }
  return quantile(std::move(gaps), 0.5);
}

bool is_short_arc(const Path& path) {
  return path.kind() == Path::Kind::circle && path.sweep() < margin::polyline_turn;
}

// A short arc does not fix its circle. It takes the centre of a longer one if it fits that.
void share_centres(std::vector<Mark>& marks, double slack) {
  std::vector<Path*> arcs;
  for (Mark& mark : marks) {
    if (mark.path.kind() == Path::Kind::circle) arcs.push_back(&mark.path);
  }
  std::stable_sort(arcs.begin(), arcs.end(),
                   [](const Path* a, const Path* b) { return a->sweep() > b->sweep(); });
  for (std::size_t i = 0; i < arcs.size(); ++i) {
    if (!is_short_arc(*arcs[i])) continue;
    const Ellipse own = arcs[i]->ellipse();
    const Places places{arcs[i]->at(0), arcs[i]->at(0.5), arcs[i]->at(1)};
    for (std::size_t k = 0; k < i; ++k) {
      const Place centre = arcs[k]->ellipse().centre;
      const auto [least, most] = std::minmax(
          {length(places[0] - centre), length(places[1] - centre), length(places[2] - centre)});
      if (most - least > slack || length(centre - own.centre) > margin::short_line * own.radius())
        continue;
      const Place first = unit(places[0] - centre) * ((least + most) / 2);
      *arcs[i] = {{centre, first, cross(unit(cross(own.first, own.second)), first)},
                  0,
                  angle_between(first, places[2] - centre)};
      break;
    }
  }
}

void snap_marks(const Drawings& drawings, std::vector<std::vector<Mark>>& marks) {
  // Levels that stay apart are well beyond the slack.
  const double reach = 4 * drawings.slack;
  Values values;
  std::vector<Levels::Value> radii;
  for (std::size_t i = 0; i < marks.size(); ++i) {
    for (const Mark& mark : marks[i]) {
      const Place chord = mark.path.at(1) - mark.path.at(0);
      const bool is_circle = mark.path.kind() == Path::Kind::circle;
      if (is_circle) radii.push_back({mark.path.ellipse().radius(), mark.path.sweep()});
      for (const Axis axis : {next(drawings.square[i].axis), previous(drawings.square[i].axis)}) {
        if (mark.path.is_line() && std::abs(chord[axis]) <= reach)
          values[axis].push_back({mark.path.at(0.5)[axis], length(chord)});
        if (is_circle)
          values[axis].push_back({mark.path.ellipse().centre[axis], -1 / mark.path.sweep()});
      }
    }
  }
  const Vector<Levels> levels{
      {Levels(values.at[0], reach), Levels(values.at[1], reach), Levels(values.at[2], reach)}};
  const Levels sizes(radii, reach);
  for (std::size_t i = 0; i < marks.size(); ++i) {
    for (Mark& mark : marks[i]) {
      std::array ends{mark.path.at(0), mark.path.at(1)};
      Ellipse circle = mark.path.ellipse();
      const std::array both{next(drawings.square[i].axis), previous(drawings.square[i].axis)};
      const auto is_level = [&](Axis axis) {
        return std::abs(mark.path.at(0)[axis] - mark.path.at(1)[axis]) <= reach;
      };
      // In a precise drawing, what is merely near a level stays where it is tangent.
      const bool is_free = drawings.is_rounded || is_level(both[0]) || is_level(both[1]);
      for (const Axis axis : both) {
        if (is_level(axis)) ends[0][axis] = ends[1][axis] = mark.path.at(0.5)[axis];
        for (Place& end : ends)
          end[axis] =
              levels[axis].nearest(end[axis], is_free ? reach : drawings.slack).value_or(end[axis]);
        circle.centre[axis] =
            levels[axis]
                .nearest(circle.centre[axis],
                         drawings.is_rounded || !mark.is_arc ? reach : drawings.slack)
                .value_or(circle.centre[axis]);
      }
      if (mark.path.is_line()) mark.path = {ends[0], ends[1]};
      if (mark.path.kind() != Path::Kind::circle) continue;
      const double radius = sizes.snapped(circle.radius());
      mark.path = {{circle.centre, unit(circle.first) * radius,
                    unit(across(circle.second, unit(circle.first))) * radius},
                   mark.path.start(),
                   mark.path.sweep()};
    }
  }
}

}  // namespace

void set_marks(Drawing& drawing, const std::vector<Mark>& marks, double slack) {
  std::vector<Stroke> strokes;
  std::vector<Ink> inks;
  drawing.conics.clear();
  for (const Mark& mark : marks) {
    for (Stroke& stroke : strokes_along(mark.path, drawing.axis, slack))
      strokes.push_back(std::move(stroke));
    inks.resize(strokes.size(), mark.ink);
    if (mark.path.is_conic()) drawing.conics.push_back(mark.path);
  }
  drawing.set_strokes(std::move(strokes), inks);
}

void snap(Drawings& drawings, std::vector<std::vector<Mark>> marks, std::optional<double> tolerance,
          bool exact) {
  const auto set_all = [&] {
    for (std::size_t i = 0; i < marks.size(); ++i)
      set_marks(drawings.square[i], marks[i], drawings.slack);
    measure(drawings);
  };
  Box all;
  for (const std::vector<Mark>& own : marks) {
    for (const Mark& mark : own) all.add(box_of(mark.path.places()));
  }
  drawings.slack = margin::circle * diagonal(all);
  set_all();
  const double least = margin::drawn_precision * drawings.size;
  const double noise = exact ? 0 : 2 * std::max(disagreement(drawings), looseness(drawings, marks));
  drawings.slack = std::max(least, tolerance.value_or(noise));

  drawings.is_rounded = drawings.slack > least;
  find_circles(drawings, marks);
  if (!exact) {
    set_all();
    drawings.has_polylines = smooth_polylines(drawings, marks);
    if (drawings.has_polylines) find_circles(drawings, marks);
  }
  for (std::vector<Mark>& own : marks) share_centres(own, drawings.slack);
  snap_marks(drawings, marks);
  set_all();
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
