// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/notes.h"

#include "fitting/conversions.h"
#include "solid/Findings.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

// The ends of a difference are within the reach of the comparison of where they should be. So a
// corner of the view that is that near stands for them.
std::array<Point, 3> points_of(const Difference& difference, double slack) {
  const Drawing& drawing = *difference.drawing;
  std::array<Place, 3> places = difference.places;
  for (Place* end : {&places.front(), &places.back()}) {
    std::pair nearest(16 * slack, end->at);
    drawing.strokes.search(*end, 16 * slack, [&](std::size_t i) {
      const Stroke& stroke = drawing.strokes[i];
      for (const Place& corner : stroke.ends())
        nearest = std::min(nearest, {length(corner - *end), corner.at});
    });
    *end = {nearest.second};
  }
  if (!difference.is_curved) places[1] = between(places[0], places[2], 0.5);
  const double precision = 100 * slack * length(drawing.to_sheet.rows[0]);
  const auto on_sheet = [&](const Place& place) {
    return rounded(flattened(drawing.to_sheet(place), Axis::z), precision);
  };
  return {on_sheet(places[0]), on_sheet(places[1]), on_sheet(places[2])};
}

std::string text_of(const Point& point) {
  return "(" + to_decimal(point.x) + ", " + to_decimal(point.y) + ")";
}

std::string course_of(const Difference& difference, const std::array<Point, 3>& points) {
  return (difference.is_curved
              ? "curve from " + text_of(points[0]) + " through " + text_of(points[1])
              : "line from " + text_of(points[0])) +
         " to " + text_of(points[2]);
}

std::pair<Diagnostic_kind, std::string> sentence_for(const Difference& difference,
                                                     const std::array<Point, 3>& points) {
  const std::string course = course_of(difference, points);
  switch (difference.kind) {
    case Difference::Kind::missing:
      return {Diagnostic_kind::missing_line,
              "it lacks a " + course + ", where the solid has an edge"};
    case Difference::Kind::missing_hidden:
      return {Diagnostic_kind::missing_line,
              "it lacks a hidden " + course + ", where the solid has an edge"};
    case Difference::Kind::drawn_visible:
      return {Diagnostic_kind::line_type,
              "the " + course + " is drawn visible, but is hidden in the solid"};
    case Difference::Kind::drawn_hidden:
      return {Diagnostic_kind::line_type,
              "the " + course + " is drawn hidden, but is visible in the solid"};
    case Difference::Kind::flat:
      return {
          difference.is_curved ? Diagnostic_kind::flat_curve : Diagnostic_kind::contradicted_line,
          "the " + course + " only lies on a face of the solid"};
    case Difference::Kind::hatching:
      return {Diagnostic_kind::other_section,
              "the hatching near " + text_of(points[1]) + " is not as the solid has it"};
    default:
      return {Diagnostic_kind::contradicted_line, "the " + course + " is no edge of the solid"};
  }
}

// Returns whether the other goes straight on from it.
bool extend(Repair& repair, const Repair& other, double reach) {
  if (repair.action != other.action || repair.view != other.view || repair.middle || other.middle)
    return false;
  for (const std::size_t i : {0U, 1U}) {
    for (const std::size_t j : {0U, 1U}) {
      const Place joint = approximate(repair.ends[i]);
      if (length(joint - approximate(other.ends[j])) > reach ||
          distance_to_segment(approximate(repair.ends[1 - i]), approximate(other.ends[1 - j]),
                              joint) > reach)
        continue;
      repair.ends[i] = other.ends[1 - j];
      return true;
    }
  }
  return false;
}

}  // namespace

std::vector<Diagnostic> describe(const std::vector<Difference>& differences,
                                 std::initializer_list<Difference::Kind> kinds, const Namer& name,
                                 double slack) {
  Findings findings;
  for (const Difference& difference : differences) {
    if (std::find(kinds.begin(), kinds.end(), difference.kind) == kinds.end()) continue;
    findings.add([&] {
      const std::array<Point, 3> points = points_of(difference, slack);
      const auto [kind, sentence] = sentence_for(difference, points);
      Diagnostic note =
          diagnostic_of(kind, name(difference.drawing->index) + ": " + sentence,
                        {points[0], points[2], points[1]}, {}, difference.drawing->index);
      if (difference.is_curved) note.edges = {{points[0], points[1]}, {points[1], points[2]}};
      if (!difference.is_curved && difference.kind != Difference::Kind::hatching)
        note.edges = {{points[0], points[2]}};
      return note;
    });
  }
  return std::move(findings).take();
}

std::vector<Repair> repairs_for(const std::vector<Difference>& differences, bool with_hidden,
                                bool with_flat, double slack) {
  constexpr std::size_t most_joined = 500;
  std::vector<Repair> repairs;
  for (const Difference& difference : differences) {
    const bool is_added = difference.kind == Difference::Kind::missing ||
                          (with_hidden && difference.kind == Difference::Kind::missing_hidden);
    if (!is_added && difference.kind != Difference::Kind::stray &&
        !(with_flat && difference.kind == Difference::Kind::flat))
      continue;
    const std::array<Point, 3> points = points_of(difference, slack);
    repairs.push_back({is_added ? Repair::Action::add : Repair::Action::drop,
                       {points[0], points[2]},
                       0,
                       difference.drawing->index,
                       difference.is_curved ? std::optional(points[1]) : std::nullopt});
  }
  // A line that is in part hidden is one repair.
  for (std::size_t i = 0; i < repairs.size() && repairs.size() < most_joined; ++i) {
    for (std::size_t j = repairs.size() - 1; j > i; --j) {
      if (!extend(repairs[i], repairs[j], 400 * slack)) continue;
      repairs.erase(repairs.begin() + static_cast<std::ptrdiff_t>(j));
      j = repairs.size();
    }
  }
  return repairs;
}

Diagnostic note_guess(const std::vector<Difference>& differences, const Namer& name, double slack) {
  const auto is_unseen = [](const Difference& difference) {
    return difference.kind == Difference::Kind::missing_hidden;
  };
  const Difference& longest = *std::find_if(differences.begin(), differences.end(), is_unseen);
  const auto count = std::count_if(differences.begin(), differences.end(), is_unseen);
  Diagnostic note =
      diagnostic_of(Diagnostic_kind::guess,
                    "the solid has " +
                        (count == 1 ? "a hidden line that is"
                                    : std::to_string(count) + " hidden lines that are") +
                        " not drawn, such as the " + course_of(longest, points_of(longest, slack)) +
                        " in " + name(longest.drawing->index) +
                        "; such depths are guessed, and a hole is taken to go through",
                    {}, {}, longest.drawing->index);
  for (const Difference& difference : differences) {
    if (!is_unseen(difference) || difference.drawing != longest.drawing) continue;
    const std::array<Point, 3> points = points_of(difference, slack);
    note.at.push_back(points[1]);
    note.edges.insert(note.edges.end(), {{points[0], points[1]}, {points[1], points[2]}});
  }
  return note;
}

Diagnostic note_thread(const Thread& thread, const Namer& name) {
  const auto text = [](double diameter) { return to_decimal(rounded(diameter, diameter / 1000)); };
  return diagnostic_of(
      Diagnostic_kind::thread,
      name(thread.view) + ": a thread of diameter " + text(thread.outer) + " at " +
          text_of(thread.centre) + " is modelled " +
          (thread.is_internal ? "as its core hole, of diameter " + text(thread.inner)
                              : "as a plain bolt"),
      {thread.centre}, {}, thread.view);
}

Diagnostic note_choice(const Point& point, bool is_in_first) {
  const std::string place =
      to_decimal(point.x) + "," + to_decimal(point.y) + "," + to_decimal(point.z);
  return diagnostic_of(Diagnostic_kind::choice,
                       std::string("solid ") + (is_in_first ? "1" : "2") + " has material at " +
                           to_string(point) + " and solid " + (is_in_first ? "2" : "1") +
                           " has none; choose with --solid " + place + " or --empty " + place,
                       {point});
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
