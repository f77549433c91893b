// SPDX-License-Identifier: GPL-3.0-or-later
#include "verify/Drawn_lines.h"

#include "planar/polylines.h"
#include "verify/tolerances.h"

namespace CGAL::Solid_reconstruction::internal::verify {
namespace {

using drawing::Role;

// Some patterns have two steps by turns, and this is the longer.
double pitch_of(const std::vector<Line_segment>& hatching, const drawing::Part_view& view) {
  const Line_segment& longest = *std::max_element(
      hatching.begin(), hatching.end(), [](const Line_segment& a, const Line_segment& b) {
        return length(a[1] - a[0]) < length(b[1] - b[0]);
      });
  std::vector<double> offsets, steps;
  offsets.reserve(hatching.size());
  for (const Line_segment& line : hatching)
    offsets.push_back(wedge(unit(longest[1] - longest[0]), between(line[0], line[1], 0.5)));
  std::sort(offsets.begin(), offsets.end());
  for (std::size_t i = 1; i < offsets.size(); ++i) {
    if (offsets[i] - offsets[i - 1] > 2 * view.tolerance)
      steps.push_back(offsets[i] - offsets[i - 1]);
  }
  std::sort(steps.begin(), steps.end());
  return std::max(steps.empty() ? 0 : steps[steps.size() * 2 / 3], view.millimetre);
}

}  // namespace

Drawn_lines::Drawn_lines(drawing::Part_view view, Extent extent)
    : view_(std::move(view)), is_detail_(extent == Extent::detail), hatching_(view_.hatching) {
  if (!view_.hatching.empty()) pitch_ = pitch_of(view_.hatching, view_);
  add_strokes();
  add_lines();
  std::vector<Box> boxes;
  for (const drawing::Text& text : view_.sheet->texts) {
    const Box box = box_of(text.label.corners()).widened(text.label.height / 2);
    if (box.overlaps(view_.figure->box))
      boxes.push_back({view_.to_view(box.low), view_.to_view(box.high)});
  }
  texts_ = Box_tree(boxes);
  if (extent == Extent::half)
    window_.emplace(std::vector<Places>{corners_of(view_.box.widened(view_.tolerance))},
                    Polygon_set::Rule::nonzero);
  if (extent < Extent::partial) return;
  Places places;
  for (const Line& line : lines_) {
    for (std::size_t i = 0; line.is_edge && i < line.samples.size(); ++i)
      places.push_back(line.samples[i].place);
  }
  Places hull = convex_hull_of(places);
  for (Place& corner : hull)
    corner =
        is_detail_ ? corner * tolerance::detail_window : corner + unit(corner) * view_.tolerance;
  window_.emplace(std::vector<Places>{std::move(hull)}, Polygon_set::Rule::nonzero);
}

void Drawn_lines::add_strokes() {
  std::vector<Line_segment> segments;
  const drawing::Marks& marks = view_.sheet->marks;
  const auto add = [&](const Path& path, Role role) {
    const Places places = polyline_of(path, view_.tolerance / 8);
    for (std::size_t k = 1; k < places.size(); ++k) segments.push_back({places[k - 1], places[k]});
    roles_.resize(segments.size(), role);
  };
  marks.search(view_.figure->box.widened(view_.sheet->gauge.millimetre), [&](std::size_t i) {
    if (marks[i].role != Role::struck_out) add(view_.to_view(marks[i]), marks[i].role);
  });
  for (const auto& [path, role] : view_.implied) add(path, role);
  strokes_ = Segment_index(std::move(segments));
}

// At an edge that runs across it.
bool Drawn_lines::is_held(const Path& path, double end) const {
  return strokes_.has_any(path.at(end), view_.tolerance, [&](std::size_t i) {
    const auto& [from, to] = strokes_.segments()[i];
    return roles_[i] == Role::visible &&
           std::abs(wedge(path.tangent(end), unit(to - from))) > drawing::tolerance::drawn_tangent;
  });
}

// Its ends are drawn with the pen of the edges.
bool Drawn_lines::is_on_cutting_line(const Path& path) const {
  const auto has = [&](const drawing::Cutting_line& cut) {
    const auto is_on = [&](double t) {
      return distance_to_segment(view_.to_view(cut.ends[0]), view_.to_view(cut.ends[1]),
                                 path.at(t)) <= 2 * view_.tolerance;
    };
    return is_on(0) && is_on(1);
  };
  const auto goes_on_as_chain = [&](double end) {
    return strokes_.has_any(
        path.at(end), tolerance::dash_gap * view_.millimetre, [&](std::size_t i) {
          const auto is_in_line = [&](const Place& place) {
            return std::abs(wedge(path.tangent(0), place - path.at(0))) <= view_.tolerance;
          };
          return roles_[i] == Role::centre_line && is_in_line(strokes_.segments()[i][0]) &&
                 is_in_line(strokes_.segments()[i][1]);
        });
  };
  const std::vector<drawing::Cutting_line>& all = view_.sheet->cutting_lines;
  return path.is_line() && !(is_held(path, 0) && is_held(path, 1)) &&
         (std::any_of(all.begin(), all.end(), has) || goes_on_as_chain(0) || goes_on_as_chain(1));
}

// Tangent faces meet in a thin line that runs from edge to edge. Centre marks end in the air, thin
// arcs extend outlines to their dimensions, and a few thin slanting lines are hatching.
bool Drawn_lines::is_edge(const drawing::Part_view::Line& line) const {
  if (line.role != Role::thin) return !is_on_cutting_line(line.path);
  return drawing::Mark{line.path, 0}.level_axis(view_.tolerance) && is_held(line.path, 0) &&
         is_held(line.path, 1);
}

void Drawn_lines::add_lines() {
  for (const drawing::Part_view::Line& source : view_.lines) {
    Line& line = lines_.emplace_back(Line{&source, {}, is_edge(source)});
    const Places places = polyline_of(source.path, view_.tolerance / 8);
    for (std::size_t k = 1; k < places.size(); ++k)
      for_each_sample({places[k - 1], places[k]}, step(), [&](const Place& place, double own) {
        line.samples.push_back({place, own});
      });
    if (source.role == Role::hidden && view_.hatching.empty()) hidden_length_ += length_of(places);
  }
}

bool Drawn_lines::shows(const Place& place) const {
  bool is_under_text = false;
  texts_.search(Box{place, place}, [&](std::size_t) { is_under_text = true; });
  return !is_under_text && !is_at_border(place);
}

bool Drawn_lines::has_stroke(const Place& place, double doubt, bool may_be_dashed) const {
  return strokes_.has_any(place, view_.tolerance + doubt, [&](std::size_t i) {
    return may_be_dashed || roles_[i] != Role::hidden;
  });
}

}  // namespace CGAL::Solid_reconstruction::internal::verify
