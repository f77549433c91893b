// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/plans/Stroke_set.h"

#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

bool have_one_carrier(const Stroke& a, const Stroke& b) {
  const double slack = std::max(a.slack(), b.slack());
  if (a.kind() != b.kind()) return false;
  if (a.kind() == Stroke::Kind::free && !a.shares_curve_with(b)) return false;
  if (a.is_line()) {
    return a.level_axis() == b.level_axis() && std::abs(a.distance(b.ends()[0])) <= slack &&
           std::abs(a.distance(b.ends()[1])) <= slack;
  }
  const auto runs_alike = [&](Axis axis) { return a.chord()[axis] * b.chord()[axis] >= 0; };
  const bool is_forward = std::all_of(axes.begin(), axes.end(), runs_alike);
  if (a.kind() == Stroke::Kind::free) return is_forward;
  const auto is_on_one_side = [&](Axis axis) {
    return (a.at(0.5) - a.centre())[axis] * (b.at(0.5) - a.centre())[axis] >= 0;
  };
  return length(a.centre() - b.centre()) <= slack && std::abs(a.radius() - b.radius()) <= slack &&
         std::all_of(axes.begin(), axes.end(), is_on_one_side);
}

}  // namespace

Stroke_set::Stroke_set(std::vector<Stroke> strokes) : strokes_(std::move(strokes)) {
  std::vector<Box> boxes;
  boxes.reserve(strokes_.size());
  for (const Stroke& stroke : strokes_) boxes.push_back(stroke.box().widened(stroke.slack()));
  tree_ = Box_tree(boxes);
}

void Stroke_set::cut_at_walls(const Track& track, std::vector<Track::Cut>& cuts) const {
  tree_.search([&](const Box& box) { return track.may_meet(box, 0); },
               [&](std::size_t i) {
                 const Stroke& wall = strokes_[i];
                 const Box box = wall.box().widened(wall.slack());
                 track.cut_at(
                     wall.is_line() ? std::array{0.0, 1.0}
                                    : track.range_within(box.widened(length(wall.chord()) / 8)),
                     wall.is_line() ? 0 : 6, wall.slack(),
                     [&](const Place& place) { return wall.distance(place); },
                     [&](const Place& place) { return box.contains(place); }, cuts);
               });
}

// Where a curve is seen to turn back, a small gap in the drawing is a long way in space. So the
// ends of the track are left alone.
void Stroke_set::cut_at_ends(const Track& track, std::vector<Track::Cut>& cuts) const {
  const std::array own{track.at(0), track.at(1)};
  tree_.search([&](const Box& box) { return track.may_meet(box, 0); },
               [&](std::size_t i) {
                 const Stroke& wall = strokes_[i];
                 for (const Place& end : wall.ends()) {
                   const auto is_there = [&](const Place& place) {
                     return length(flattened(place, wall.axis()) - end) <= wall.slack();
                   };
                   if (is_there(own[0]) || is_there(own[1])) continue;
                   if (const std::optional<double> parameter =
                           track.parameter_over(end, wall.axis(), wall.slack()))
                     cuts.push_back({*parameter, wall.slack() * (1 - margin::like_angles)});
                 }
               });
}

std::vector<Stroke> joined(std::vector<Stroke> strokes) {
  // The longest give the directions.
  std::stable_sort(strokes.begin(), strokes.end(), [](const Stroke& a, const Stroke& b) {
    return dot(a.chord(), a.chord()) > dot(b.chord(), b.chord());
  });
  const Stroke_set set(std::move(strokes));
  std::vector<bool> is_taken(set.all().size(), false);
  std::vector<Stroke> runs;
  for (std::size_t first = 0; first < is_taken.size(); ++first) {
    if (is_taken[first]) continue;
    is_taken[first] = true;
    const Stroke& carrier = set[first];
    std::array<Place, 2> ends = carrier.ends();
    for (Box searched; searched.low.at != carrier.piece(ends[0], ends[1]).box().low.at ||
                       searched.high.at != carrier.piece(ends[0], ends[1]).box().high.at;) {
      searched = carrier.piece(ends[0], ends[1]).box();
      set.search(searched, [&](std::size_t other) {
        if (is_taken[other] || !have_one_carrier(carrier, set[other])) return;
        is_taken[other] = true;
        for (const Place& end : set[other].ends()) {
          if (dot(end - ends[0], carrier.chord()) < 0) ends[0] = end;
          if (dot(end - ends[1], carrier.chord()) > 0) ends[1] = end;
        }
      });
    }
    runs.push_back(carrier.piece(ends[0], ends[1]));
  }
  return runs;
}

std::vector<Stroke> without_repeats(std::vector<Stroke> strokes) {
  const Stroke_set set(std::exchange(strokes, {}));
  const auto rank = [&](std::size_t i) { return std::pair(-length(set[i].chord()), i); };
  for (std::size_t own = 0; own < set.all().size(); ++own) {
    const Stroke& stroke = set[own];
    const auto is_covered = [&](double t) {
      bool is_found = false;
      set.search(stroke.at(t), stroke.tangent(t), stroke.slack(), [&](std::size_t other) {
        is_found = is_found || (set[other].kind() == Stroke::Kind::free && rank(other) < rank(own));
      });
      return is_found;
    };
    constexpr std::array shares{0.5, 0.0, 1.0, 0.25, 0.75};
    if (stroke.level_axis() || !std::all_of(shares.begin(), shares.end(), is_covered))
      strokes.push_back(stroke);
  }
  return strokes;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
