// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/straighten.h"

#include "fitting/conversions.h"
#include "fitting/margins.h"
#include "geometry/overlay.h"
#include "sketch/Pictorial.h"
#include "sketch/curve_chains.h"
#include "support/Disjoint_sets.h"

#include <algorithm>
#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Uneven shares of a curve, so that no artificial line comes to lie behind another.
constexpr double off_middle = 0.42;
constexpr std::array off_thirds{0.07, 0.38, 0.72};
constexpr int most_halvings = 3;

// Takes each point of a curve along the straight line of its face to the other end.
struct Ruling {
  Vector<Rational> from, to;
  Rational factor;                     // 1 for a cylinder, and 0 for the apex of a cone.
  std::optional<std::size_t> partner;  // The chain at that end.

  Vector<Rational> exactly(const Vector<Rational>& p) const { return to + (p - from) * factor; }
  Places operator()(Places places) const {
    const Place start = approximate(from);
    const Place end = approximate(to);
    for (Place& place : places) place = end + (place - start) * factor.get_d();
    return places;
  }
};

struct Polyline_foot {
  double position, distance, piece;  // In pieces; and the length of the piece there.
};

Polyline_foot foot_on(const Places& course, const Place& place) {
  Polyline_foot best{0, Box::infinity, 0};
  for (std::size_t i = 0; i + 1 < course.size(); ++i) {
    const double distance = distance_to_segment(course[i], course[i + 1], place);
    if (distance < best.distance)
      best = {static_cast<double>(i) + share_along(course[i], course[i + 1], place), distance,
              length(course[i + 1] - course[i])};
  }
  return best;
}

bool runs_along(const Places& places, const Places& course) {
  const double slack = margin::drawn_curve * diagonal(box_of(course));
  return std::all_of(places.begin(), places.end(), [&](const Place& place) {
    const Polyline_foot foot = foot_on(course, place);
    return foot.distance <= slack + margin::beside_piece * foot.piece;
  });
}

class Straightener {
public:
  Straightener(const Sketch& sketch, double tolerance, Monitor& monitor)
      : sketch_(sketch),
        monitor_(monitor),
        lines_(sketch, tolerance, monitor),
        chains_(sketch, lines_),
        cuts_(chains_.all.size()) {
    for (const Vertex v : lines_.points.ids()) places_.add(approximate(exact(v)));
    for (std::size_t i = 0; i < chains_.all.size(); ++i) {
      between_[undirected(ends_of(i))].push_back(i);
      Places& course = courses_.emplace_back();
      for (const Vertex v : chains_.all[i].points) course.push_back(places_[v]);
    }
    measure_figures();
  }

  Straightened run() && {
    for (const Sketch::Line& line : sketch_.lines) {
      if (line.role != Line_role::curve) add(line, {});
    }
    for (std::size_t i = 0; i < cuts_.size(); ++i) {
      monitor_.check();
      if (cuts_[i].empty()) divide(i);
    }
    for (std::size_t i = 0; i < cuts_.size(); ++i) add_chords(i);
    return std::move(result_);
  }

private:
  Vector<Rational> exact(Vertex v) const { return to_vector(lines_.points.point(v)); }
  Segment ends_of(std::size_t chain) const {
    return {chains_.all[chain].points.front(), chains_.all[chain].points.back()};
  }

  void add(const Sketch::Line& line, Drawn_course course) {
    result_.sketch.lines.push_back(line);
    result_.courses.push_back(std::move(course));
  }

  void add(const Vector<Rational>& a, const Vector<Rational>& b, Line_role role, std::size_t chain,
           Drawn_course course) {
    add({{{a.at[0], a.at[1]}, {b.at[0], b.at[1]}, Line_type::unknown, chains_.all[chain].origin},
         role},
        std::move(course));
  }

  void measure_figures() {
    Disjoint_sets<Vertex> figures(places_.size());
    for (const Vertex v : places_.ids()) {
      for (const Vertex end : chains_.straight_from(v)) figures.unite(v, end);
    }
    for (std::size_t i = 0; i < cuts_.size(); ++i) figures.unite(ends_of(i)[0], ends_of(i)[1]);
    Table<Vertex, Vertex> figure_of(places_.size(), none<Vertex>);
    for (const Vertex v : places_.ids()) figure_of[v] = figures.find(v);
    for (const Curve_chain& chain : chains_.all) {
      for (const Vertex v : chain.points) figure_of[v] = figures.find(chain.points[0]);
    }
    Table<Vertex, Box> boxes(places_.size());
    for (const Vertex v : places_.ids()) boxes[figure_of[v]].add(places_[v]);
    for (const Vertex v : places_.ids()) figure_size_.add(diagonal(boxes[figure_of[v]]));
  }

  static bool are_parallel(const Place& a, const Place& b) {
    return std::abs(cross(unit(a), unit(b), Axis::z)) <= margin::drawn_axes;
  }

  bool has_bad_chord(std::size_t chain) const {
    const auto [a, b] = ends_of(chain);
    if (between_.at(undirected({a, b})).size() > 1) return true;
    for (const Vertex v : {a, b}) {
      for (const Vertex end : chains_.straight_from(v)) {
        if (are_parallel(places_[end] - places_[v], places_[b] - places_[a])) return true;
      }
    }
    return false;
  }

  bool has_smaller_figure(const Places& region, std::size_t chain) const {
    const Box box = box_of(region);
    const double smaller = figure_size_[ends_of(chain)[0]] * (1 - 2 * margin::drawn_curve);
    for (const Vertex v : places_.ids()) {
      if (figure_size_[v] > 0 && figure_size_[v] < smaller && box.contains(places_[v]) &&
          is_within(region, places_[v]))
        return true;
    }
    return false;
  }

  // The straight lines from its ends lead to the partner.
  std::optional<Ruling> ruling_by_lines(std::size_t chain) const {
    const auto [a, b] = ends_of(chain);
    const Place chord = places_[b] - places_[a];
    std::optional<Ruling> apex;
    for (const Vertex far_a : chains_.straight_from(a)) {
      for (const Vertex far_b : chains_.straight_from(b)) {
        Ruling ruling{exact(a), exact(far_a), 1, {}};
        // An exact quotient would lengthen all numbers of the sketch.
        if (a != b)
          ruling.factor = rounded(dot(places_[far_b] - places_[far_a], chord) / dot(chord, chord),
                                  margin::long_computation);
        if (a != b && far_a == far_b) apex = ruling;
        const auto found = between_.find(undirected({far_a, far_b}));
        if (found == between_.end() || ruling.factor <= 0) continue;
        for (const std::size_t other : found->second) {
          ruling.partner = other;
          if (other != chain && runs_along(ruling(courses_[chain]), courses_[other])) return ruling;
        }
      }
    }
    return apex;
  }

  // With no lines to go by, the likeliest step to a copy is that of an edge, along the short axis.
  std::optional<Ruling> ruling_by_likeness(std::size_t chain) const {
    const auto centre_of = [&](std::size_t i) {
      const std::optional<Ellipse> ellipse = as_ellipse(courses_[i]);
      return ellipse ? ellipse->centre : box_of(courses_[i]).centre();
    };
    const std::optional<Ellipse> ellipse = as_ellipse(courses_[chain]);
    const Place centre = centre_of(chain);
    const double size = figure_size_[ends_of(chain)[0]];
    const double digits = margin::long_computation * size;
    std::optional<Ruling> best;
    std::tuple<bool, bool, double> best_rank;
    for (std::size_t other = 0; other < cuts_.size(); ++other) {
      if (other == chain || chains_.all[other].has_vertex || !cuts_[other].empty() ||
          std::abs(figure_size_[ends_of(other)[0]] - size) > margin::beside_piece * size)
        continue;
      const Place step = centre_of(other) - centre;
      const bool is_across =
          ellipse && !ellipse->is_circle() &&
          are_parallel(step, ellipse->at(ellipse->major_angle() + half_turn / 2) - centre);
      const std::tuple rank(!is_across, !is_an_edge(step), length(step));
      if (length(step) <= margin::drawn_curve * size || (best && rank >= best_rank)) continue;
      const Ruling ruling{{}, to_vector(rounded(step, digits)), 1, other};
      if (runs_along(ruling(courses_[chain]), courses_[other]))
        std::tie(best, best_rank) = std::pair(ruling, rank);
    }
    return best;
  }

  bool is_an_edge(const Place& step) const {
    for (std::size_t i = 0; i < lines_.ends.size(); ++i) {
      const Place line = places_[lines_.ends[i][1]] - places_[lines_.ends[i][0]];
      if (sketch_.lines[i].role == Line_role::edge &&
          std::min(length(line - step), length(line + step)) <= margin::drawn_curve * length(step))
        return true;
    }
    return false;
  }

  void divide(std::size_t chain) {
    const Places& course = courses_[chain];
    const bool has_vertex = chains_.all[chain].has_vertex;
    std::optional<Ruling> ruling = has_vertex ? ruling_by_lines(chain) : ruling_by_likeness(chain);
    if (ruling && ruling->partner && !cuts_[*ruling->partner].empty()) ruling.reset();
    std::vector<std::size_t> stops{0, course.size() - 1};
    const auto stop_at = [&](std::size_t from, std::size_t to, double share) {
      stops.push_back(
          from + static_cast<std::size_t>(std::lround(share * static_cast<double>(to - from))));
    };
    // Two halves of an ellipse are thus cut at opposite points.
    const bool bulges_left =
        cross(course.back() - course[0], course[course.size() / 2] - course[0], Axis::z) > 0;
    const double middle = bulges_left ? off_middle : 1 - off_middle;
    if (ends_of(chain)[0] == ends_of(chain)[1]) {
      for (const double share : off_thirds)
        stop_at(0, course.size() - 1, has_vertex ? share - off_thirds[0] : share);
    } else if (has_bad_chord(chain)) {
      stop_at(0, course.size() - 1, middle);
    }
    sort_unique(stops);
    for (int round = 0; ruling && round < most_halvings; ++round) {
      for (std::size_t i = 1, size = stops.size(); i < size; ++i) {
        const Places bulge(course.data() + stops[i - 1], course.data() + stops[i] + 1);
        if (has_smaller_figure(bulge, chain) || has_smaller_figure((*ruling)(bulge), chain))
          stop_at(stops[i - 1], stops[i], middle);
      }
      sort_unique(stops);
    }
    // The start of a loop is a stop only if more than the first three were needed.
    const bool keeps_start = !has_vertex && stops.size() > off_thirds.size() + 2;
    for (std::size_t i = keeps_start ? 0 : 1; i + 1 < stops.size(); ++i) {
      const Vector<Rational>& cut =
          cuts_[chain].emplace_back(exact(chains_.all[chain].points[stops[i]]));
      if (!ruling) continue;
      add(cut, ruling->exactly(cut), Line_role::artificial, chain, {});
      if (ruling->partner) cuts_[*ruling->partner].push_back(ruling->exactly(cut));
    }
  }

  // Of a part of a chain. They are well away from its ends, where drawings are the least sure.
  std::vector<Sketch_graph::Sample> samples_of(std::size_t chain, const Places& part) const {
    std::vector<double> lengths{0};
    for (std::size_t i = 1; i < part.size(); ++i)
      lengths.push_back(lengths.back() + length(part[i] - part[i - 1]));
    std::vector<Sketch_graph::Sample> samples;
    for (const double share : {off_middle, 1 - off_middle}) {
      const auto end =
          std::lower_bound(lengths.begin() + 1, lengths.end() - 1, share * lengths.back());
      const auto i = static_cast<std::size_t>(end - lengths.begin());
      const Place place = between(part[i - 1], part[i], 0.5);
      const std::vector<Line_type>& types = chains_.all[chain].types;
      const Line_type type = types[std::min(
          static_cast<std::size_t>(foot_on(courses_[chain], place).position), types.size() - 1)];
      if (type != Line_type::unknown) samples.push_back({place, type == Line_type::hidden});
    }
    return samples;
  }

  void add_chords(std::size_t chain) {
    const Places& course = courses_[chain];
    const std::size_t pieces = course.size() - 1;
    std::map<double, Vector<Rational>> stops;  // By their positions.
    for (const Vector<Rational>& cut : cuts_[chain])
      stops.emplace(foot_on(course, approximate(cut)).position, cut);
    if (chains_.all[chain].has_vertex || stops.empty()) {
      stops[0] = exact(ends_of(chain)[0]);
      stops[static_cast<double>(pieces)] = exact(ends_of(chain)[1]);
    } else {
      stops.emplace(stops.begin()->first + static_cast<double>(pieces), stops.begin()->second);
    }
    for (auto from = stops.begin(), to = std::next(from); to != stops.end(); ++from, ++to) {
      Places part{approximate(from->second)};
      // Points that are all but at a stop are left out.
      for (auto i = static_cast<std::size_t>(from->first + 1 + margin::beside_piece);
           static_cast<double>(i) < to->first - margin::beside_piece; ++i)
        part.push_back(course[i % pieces]);
      part.push_back(approximate(to->second));
      std::vector<Sketch_graph::Sample> samples = samples_of(chain, part);
      add(from->second, to->second, Line_role::curve, chain, {std::move(part), std::move(samples)});
    }
  }

  const Sketch& sketch_;
  Monitor& monitor_;
  Welded_lines lines_;
  Curve_chains chains_;
  std::vector<std::vector<Vector<Rational>>> cuts_;  // For each chain, as are the courses.
  std::vector<Places> courses_;
  std::map<Segment, std::vector<std::size_t>> between_;  // The chains, by their ends.
  Table<Vertex, Place> places_;
  Table<Vertex, double> figure_size_;  // Of all that is connected with it.
  Straightened result_;
};

}  // namespace

Straightened straighten(const Sketch& sketch, double tolerance, Monitor& monitor) {
  if (std::none_of(sketch.lines.begin(), sketch.lines.end(),
                   [](const Sketch::Line& line) { return line.role == Line_role::curve; }))
    return {sketch, std::vector<Drawn_course>(sketch.lines.size())};
  return Straightener(sketch, tolerance, monitor).run();
}

}  // namespace CGAL::Solid_reconstruction::internal
