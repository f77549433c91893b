// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/choice/evidence.h"

#include "fitting/Place_index.h"
#include "fitting/fit_path.h"
#include "sweeps/cells/Spindle.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

std::size_t number_of_tests(double share_of_size) {
  return static_cast<std::size_t>(std::min(share_of_size / margin::test_step, 16.0)) + 1;
}

// As if the part were a cube. Otherwise the end view of a long bar would count for nothing.
double measure(const Drawings& drawings, Place step) {
  constexpr double most_stretched = 12;
  const Place extent = drawings.box.high - drawings.box.low;
  for (const Axis axis : axes) step[axis] /= std::max(extent[axis], drawings.size / most_stretched);
  return length(step) / 2;
}

double measure(const Drawings& drawings, const Places& places, std::optional<Axis> axis) {
  const auto seen = [&](const Place& step) {
    return measure(drawings, axis ? flattened(step, *axis) : step);
  };
  return seen(places[1] - places[0]) + seen(places[2] - places[1]);
}

struct Sample {
  Place place, direction;
  Ink ink;
  double weight;
  double slack = 0;
};

std::vector<Sample> samples_of(const Drawings& drawings, const Drawing& drawing) {
  std::vector<Sample> samples;
  for (std::size_t i = 0; i < drawing.inks.size(); ++i) {
    const Stroke& stroke = drawing.strokes[i];
    const Track track(stroke, 0);
    std::vector<Track::Cut> cuts;
    drawing.strokes.cut_at_ends(track, cuts);
    const std::vector<double> stops = track.pieces(std::move(cuts));
    for (std::size_t j = 1; j < stops.size() && drawing.inks[i] != Ink::optional; ++j) {
      const double share = measure(drawings, track.at(stops[j]) - track.at(stops[j - 1]));
      const std::size_t count = number_of_tests(share) + (stroke.is_line() ? 0 : 1);
      for (std::size_t k = 0; k < count; ++k) {
        const double t =
            stops[j - 1] +
            (stops[j] - stops[j - 1]) * (ratio(k, count) + margin::generic_share * ratio(1, count));
        const Sample sample{stroke.at(t), stroke.tangent(t), drawing.inks[i],
                            share * ratio(1, count), stroke.slack()};
        bool is_covered = false;
        drawing.strokes.search(sample.place, sample.direction, stroke.slack(),
                               [&](std::size_t other) { is_covered = is_covered || other < i; });
        if (!is_covered) samples.push_back(sample);
      }
    }
  }
  return samples;
}

// A joint on the ray of a sample. For a gap in the view, the sample is yet to be made.
struct Meeting {
  Joint joint;
  std::uint32_t sample;
  Place place;
  float weight = 0;
};
constexpr std::uint32_t no_sample = std::numeric_limits<std::uint32_t>::max();

class View_weigher {
public:
  View_weigher(const Drawings& drawings, const Drawing& drawing, const Partition& partition,
               const Joints& joints, Evidence& evidence)
      : drawings_(drawings),
        drawing_(drawing),
        axis_(drawing.axis),
        partition_(partition),
        joints_(joints),
        evidence_(evidence),
        puzzle_(evidence.puzzle),
        lacks_hidden_(puzzle_.prices.lacks_hidden_lines || drawing.hatching),
        samples_(samples_of(drawings, drawing)) {
    std::vector<Box> boxes;
    for (const Sample& sample : samples_)
      boxes.push_back(Box{with(sample.place, axis_, -margin::largest_double),
                          with(sample.place, axis_, margin::largest_double)}
                          .widened(sample.slack));
    tree_ = Box_tree(boxes);
  }

  void run(Monitor& monitor) {
    std::vector<Meeting> meetings = monitor.collect<Meeting>(
        joints_.courses.size(),
        [&](std::size_t i, std::vector<Meeting>& out) { meet(to_id<Joint>(i), out); });
    sample_gaps(meetings);
    const Lists<std::size_t, const Meeting*> on_ray(samples_.size(), [&](auto add) {
      for (const Meeting& meeting : meetings) add(meeting.sample, &meeting);
    });
    std::vector<std::vector<Puzzle::Stop>> rays(samples_.size());
    monitor.for_each(rays.size(),
                     [&](std::size_t i) { rays[i] = stops_of(samples_[i], on_ray[i]); });
    for (std::size_t i = 0; i < rays.size(); ++i) {
      if (drawing_.hatching && drawing_.hatching->cuts(samples_[i].place))
        add_cut_edge(samples_[i], rays[i]);
      puzzle_.sights.add({samples_[i].ink, axis_, static_cast<float>(samples_[i].weight)});
      puzzle_.stops.add(rays[i]);
    }
    if (drawing_.hatching) weigh_hatching();
  }

private:
  void meet(Joint joint, std::vector<Meeting>& out) const {
    const Course& course = joints_.courses[joint];
    const Places ends{course.at(0), course.at(0.5), course.at(1)};
    const double seen = measure(drawings_, ends, axis_);
    Puzzle::Charge& charge = puzzle_.charges[joint];
    if (length(flattened(ends[2] - ends[0], axis_)) <= drawings_.slack) return;
    const std::size_t count = number_of_tests(seen) + (course.track->is_straight() ? 0 : 1);
    const auto weight = static_cast<float>(seen * ratio(1, count));
    std::size_t gaps = 0;
    for (std::size_t k = 0; k < count && drawing_.is_whole; ++k) {
      const double share = ratio(k, count) + margin::generic_share * ratio(1, count);
      const Place place = course.at(share);
      if (drawing_.is_cut_away(place, drawings_.slack) ||
          drawing_.ink_at(place, course.tangent(share), 2 * course.slack) != Ink::blank)
        continue;
      ++gaps;
      if (lacks_hidden_ || puzzle_.prices.has_slips)
        out.push_back({joint, no_sample, place, weight});
      if (!lacks_hidden_ || charge.length == charge.size)
        charge.undrawn[axis_] +=
            weight * (drawing_.hatching ? Prices::left_out : puzzle_.prices.undrawn_hidden);
    }
    float& doubt = evidence_.doubts[joint][axis_];
    doubt = std::max(doubt, static_cast<float>(ratio(gaps, count)) * (lacks_hidden_ ? 0.25F : 1));
    if (gaps == count && count == 1) return;
    tree_.search(box_of(ends).widened(2 * course.slack), [&](std::size_t i) {
      const std::optional<double> t = course.track->parameter_over(
          samples_[i].place, axis_, 2 * course.slack + samples_[i].slack);
      if (!t || *t < course.from || *t > course.to) return;
      const Place place = course.track->at(*t);
      const Place direction = flattened(course.track->tangent(*t), axis_);
      if (!drawing_.is_cut_away(place, drawings_.slack) &&
          std::abs(cross(direction, samples_[i].direction, axis_)) <=
              margin::along_stroke * length(direction))
        out.push_back({joint, static_cast<std::uint32_t>(i), place});
    });
  }

  // The joints that are over one point of a gap share its ray.
  void sample_gaps(std::vector<Meeting>& meetings) {
    std::map<std::array<double, 2>, std::uint32_t> known;
    for (Meeting& meeting : meetings) {
      if (meeting.sample != no_sample) continue;
      const auto key = [&](Axis axis) { return std::round(meeting.place[axis] / drawings_.slack); };
      const auto [entry, is_new] = known.try_emplace({key(next(axis_)), key(previous(axis_))},
                                                     static_cast<std::uint32_t>(samples_.size()));
      if (is_new) {
        const Place direction = flattened(joints_.courses[meeting.joint].tangent(0.5), axis_);
        samples_.push_back({flattened(meeting.place, axis_),
                            length(direction) > 0 ? unit(direction) : direction, Ink::blank,
                            meeting.weight});
      }
      meeting.sample = entry->second;
    }
  }

  Cell cell_beside(const Sample& sample, double level, double side) const {
    const Place step = cross(direction_of(axis_), sample.direction) * (3 * side * drawings_.slack);
    return joints_.cell_at(partition_, with(sample.place + step, axis_, level));
  }

  // One side tells what is hidden. Where only that side has material, an edge of it is seen first.
  std::vector<Puzzle::Stop> stops_of(const Sample& sample,
                                     Span<const Meeting* const> meetings) const {
    if (meetings.empty()) return {};
    const Box box = drawings_.box.widened(4 * drawings_.slack);
    const bool is_cut = drawing_.hatching && drawing_.hatching->cuts(sample.place);
    const double near =
        is_cut ? drawing_.hatching->level : (drawing_.sense > 0 ? box.high : box.low)[axis_];
    const Track ray(with(sample.place, axis_, near),
                    with(sample.place, axis_, (drawing_.sense > 0 ? box.low : box.high)[axis_]));
    std::vector<std::pair<double, Puzzle::Stop>> all;
    const auto depth = [&](const Place& place) { return -drawing_.sense * place[axis_]; };
    double deepest = -Box::infinity;
    for (const Meeting* meeting : meetings) {
      all.emplace_back(depth(meeting->place), meeting->joint);
      deepest = std::max(deepest, all.back().first);
    }
    // If hidden lines are drawn, it does not matter whether a missing one is hidden.
    const std::vector<double> cuts = sample.ink == Ink::blank && !lacks_hidden_
                                         ? std::vector<double>()
                                         : partition_.pieces_of(ray);
    for (std::size_t i = 1; i < cuts.size(); ++i) {
      const Place place = ray.at(cuts[i - 1] + (cuts[i] - cuts[i - 1]) * margin::generic_share);
      if (depth(place) < deepest)
        all.emplace_back(depth(place), cell_beside(sample, place[axis_], 1));
    }
    std::stable_sort(all.begin(), all.end(),
                     [](const auto& a, const auto& b) { return a.first < b.first; });
    std::vector<Puzzle::Stop> stops;
    stops.reserve(all.size());
    for (const auto& entry : all) stops.push_back(entry.second);
    return stops;
  }

  double behind_cut() const {
    return drawing_.hatching->level - drawing_.sense * 4 * drawings_.slack;
  }

  // The cut has an edge where material ends in it.
  void add_cut_edge(const Sample& sample, std::vector<Puzzle::Stop>& stops) {
    const std::array cells{cell_beside(sample, behind_cut(), 1),
                           cell_beside(sample, behind_cut(), -1)};
    if (cells[0] == cells[1] || sample.ink == Ink::blank) return;
    const auto own = static_cast<std::uint16_t>(std::numeric_limits<std::uint16_t>::max() / 4);
    const Joint joint = puzzle_.wings.add(std::array<Wing, 2>{
        {{cells[0], Surface_id{0}, 0, 0, false}, {cells[1], Surface_id{1}, own, 0, false}}});
    puzzle_.charges.add({});
    stops.insert(stops.begin(), Puzzle::Stop(joint));
  }

  // On a grid, and beside each line, where small regions are.
  void weigh_hatching() {
    constexpr std::size_t steps = 48;
    const Hatching& hatching = *drawing_.hatching;
    const auto test = [&](const Place& place, double weight) {
      if (!hatching.cuts(place)) return;
      const Cell cell = joints_.cell_at(partition_, with(place, axis_, behind_cut()));
      puzzle_.fills[cell] += static_cast<float>(hatching.covers(place, axis_) ? -weight : weight);
    };
    const Place extent = drawings_.box.high - drawings_.box.low;
    for (std::size_t i = 0; i < steps * steps; ++i) {
      Place place = drawings_.box.low;
      place[next(axis_)] +=
          extent[next(axis_)] * (ratio(i % steps, steps) + margin::generic_share / steps);
      place[previous(axis_)] +=
          extent[previous(axis_)] * (ratio(i / steps, steps) + margin::generic_share / steps);
      test(place, 8.0 / steps / steps);
    }
    for (const Sample& sample : samples_) {
      const Place step = cross(direction_of(axis_), sample.direction) *
                         (margin::coarsest_drawing * drawings_.size);
      for (const double side : {-1, 1})
        test(sample.place + step * side, sample.ink == Ink::blank ? 0 : sample.weight / 2);
    }
  }

  const Drawings& drawings_;
  const Drawing& drawing_;
  Axis axis_;
  const Partition& partition_;
  const Joints& joints_;
  Evidence& evidence_;
  Puzzle& puzzle_;
  bool lacks_hidden_;
  std::vector<Sample> samples_;
  Box_tree tree_;
};

// Whether a view shows it end on, as a point of a visible line. Then it needs no hidden line to be
// believed, however long it is. So a hole goes through.
bool is_evident(const Drawings& drawings, const Course& course) {
  return std::any_of(drawings.square.begin(), drawings.square.end(), [&](const Drawing& drawing) {
    std::size_t lines = 0;
    bool is_level = true;
    if (course.track->is_seen_end_on(drawing.axis, drawings.slack)) {
      const Stroke* first = nullptr;
      drawing.strokes.search(course.at(0), 0, [&](std::size_t i) {
        const Stroke& own = drawing.strokes[i];
        if (lines++ == 0) first = &own;
        is_level = is_level && own.level_axis() && own.level_axis() == first->level_axis();
      });
    }
    return !is_level;
  });
}

// The centres of the arcs that are more than round corners, for each axis.
Vector<Place_index> hubs_of(const Drawings& drawings) {
  Vector<Places> centres;
  Vector<Place_index> hubs;
  for (const Axis axis : axes) {
    for (const Spindle& spindle : spindles_of(drawings.drawn[axis])) {
      if (spindle.rims.back().sweep > half_turn / 2 + margin::along_stroke)
        centres[axis].push_back(spindle.centre);
    }
    hubs[axis] = Place_index(centres[axis]);
  }
  return hubs;
}

// What is turned about the axis of a circle is likelier to be round than flat, though its edge is
// longer.
bool is_turned(const Vector<Place_index>& hubs, const Course& course, double reach) {
  const Places places{course.at(0), course.at(0.5), course.at(1)};
  return !course.track->is_straight() && std::any_of(axes.begin(), axes.end(), [&](Axis axis) {
    if (diagonal(box_of({direction_of(axis) * places[0][axis], direction_of(axis) * places[1][axis],
                         direction_of(axis) * places[2][axis]})) > reach)
      return false;
    const std::optional<Ellipse> circle = fit_circle(places, direction_of(axis));
    return circle && hubs[axis].nearest(flattened(circle->centre, axis), reach);
  });
}

}  // namespace

Evidence weigh(const Drawings& drawings, const Partition& partition, const Joints& joints,
               const Prices& prices, Monitor& monitor) {
  Evidence evidence{{prices,
                     Table<Cell, float>(joints.boxes.size(), 0),
                     joints.wings,
                     Table<Joint, Puzzle::Charge>(joints.courses.size()),
                     {},
                     {}},
                    Table<Joint, Vector<float>>(joints.courses.size())};
  const Vector<Place_index> hubs = hubs_of(drawings);
  monitor.for_each(joints.courses.size(), [&](std::size_t i) {
    const Course& course = joints.courses[to_id<Joint>(i)];
    const auto size = static_cast<float>(
        measure(drawings, {course.at(0), course.at(0.5), course.at(1)}, std::nullopt));
    evidence.puzzle.charges[to_id<Joint>(i)] = {!prices.lacks_hidden_lines ? size
                                                : is_turned(hubs, course, 8 * drawings.slack)
                                                    ? size / 256
                                                : is_evident(drawings, course) ? size / 64
                                                                               : size,
                                                size};
  });
  for (const Drawing& drawing : drawings.square)
    View_weigher(drawings, drawing, partition, joints, evidence).run(monitor);
  // A slip is in one view, and is paid for once, by its rays, however many edges the line shows.
  constexpr float doubt_of_slip = 0.2F;
  for (const Joint joint : evidence.doubts.ids()) {
    Vector<float>& doubts = evidence.doubts[joint];
    if (!prices.has_slips || std::count(doubts.at.begin(), doubts.at.end(), 0.0F) < 2) continue;
    doubts = doubts * doubt_of_slip;
    evidence.puzzle.charges[joint].undrawn = {};
  }
  return evidence;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
