// SPDX-License-Identifier: GPL-3.0-or-later
#include "verify/flat_pattern.h"

#include "planar/Segment_index.h"
#include "planar/polylines.h"

#include <CGAL/Solid_reconstruction/unfold.h>

namespace CGAL::Solid_reconstruction::internal::verify {
namespace {

// An arc is halved until it is straight enough.
void add_chords(const Place& from, const Place& to, double bulge, double error,
                std::vector<Line_segment>& chords) {
  if (std::abs(bulge) * length(to - from) / 2 <= error) return chords.push_back({from, to});
  const Place middle = between(from, to, 0.5) - left_of(to - from) * (bulge / 2);
  const double half = std::tan(std::atan(bulge) / 2);
  add_chords(from, middle, half, error, chords);
  add_chords(middle, to, half, error, chords);
}

// About the middle of their box.
std::vector<Line_segment> chords_of(const Flat_pattern& flat, double error) {
  std::vector<Line_segment> chords;
  for (const std::vector<Flat_pattern::Loop>* loops : {&flat.outline, &flat.holes}) {
    for (const Flat_pattern::Loop& loop : *loops) {
      for (std::size_t i = 0; i < loop.size(); ++i) {
        const Flat_pattern::Corner &own = loop[i], &next = loop[(i + 1) % loop.size()];
        add_chords(xy(own.x, own.y), xy(next.x, next.y), own.bulge, error, chords);
      }
    }
  }
  Box box;
  for (const Line_segment& chord : chords) box.add(chord[0]);
  for (Line_segment& chord : chords) chord = {chord[0] - box.centre(), chord[1] - box.centre()};
  return chords;
}

bool lie_on(const std::vector<Line_segment>& chords, const std::vector<Line_segment>& others,
            double reach) {
  const Segment_index index(others);
  return std::all_of(chords.begin(), chords.end(), [&](const Line_segment& own) {
    const auto is_near = [&](double share) {
      return index.has_any(between(own[0], own[1], share), reach, [](std::size_t) { return true; });
    };
    return is_near(0) && is_near(0.5);
  });
}

}  // namespace

std::optional<Flat_pattern> flat_pattern_like(const drawing::Part_view& view,
                                              const Subject& subject) {
  constexpr double unknown_k_factor = 0.2;
  std::optional<Flat_pattern> flat =
      subject.body.is_sound() ? unfold(subject.solid).flat : std::nullopt;
  if (!flat || flat->bends.empty()) return std::nullopt;
  double reach = 2 * view.tolerance;
  for (const Flat_pattern::Bend& bend : flat->bends)
    reach += unknown_k_factor * flat->thickness * bend.angle * half_turn / 180 / 2;
  std::vector<Line_segment> drawn, curves;
  for (const auto& [path, role] : view.lines) {
    const Places places =
        role == drawing::Role::visible ? polyline_of(path, view.tolerance / 2) : Places();
    for (std::size_t i = 1; i < places.size(); ++i) drawn.push_back({places[i - 1], places[i]});
    // A straight line may also be the edge of a bend.
    if (!path.is_line() && !places.empty())
      curves.insert(curves.end(), drawn.end() - static_cast<std::ptrdiff_t>(places.size() - 1),
                    drawn.end());
  }
  std::vector<Line_segment> chords = chords_of(*flat, view.tolerance / 2);
  for (int pose = 0; pose < 8; ++pose) {
    if (lie_on(chords, drawn, reach) && lie_on(curves, chords, reach)) return flat;
    for (Line_segment& chord : chords) {
      for (Place& end : chord) end = pose == 3 ? xy(end.at[1], end.at[0]) : left_of(end);
    }
  }
  return std::nullopt;
}

}  // namespace CGAL::Solid_reconstruction::internal::verify
