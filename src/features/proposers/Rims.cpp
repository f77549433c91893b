// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/proposers/Rims.h"

#include "features/Sizes.h"
#include "features/tolerances.h"

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

// The middle of a side, and the way to its left there.
std::pair<Place, Place> middle_of(const Side& side) {
  const std::size_t i = side.places.size() / 2;
  const Place &from = side.places[i - 1], &to = side.places[i];
  return {between(from, to, margin::generic_share), left_of(unit(to - from))};
}

// Of darts that follow one another. A closed one begins at a corner, if it has any.
std::vector<std::vector<Dart>> runs_of(const std::vector<Dart>& darts, const Subdivision& parts,
                                       double snap) {
  std::multimap<std::array<double, 3>, Dart> by_start, by_end;
  for (const Dart dart : darts) {
    by_start.emplace(parts.side_of(dart).from().at, dart);
    by_end.emplace(parts.side_of(dart).to().at, dart);
  }
  std::vector<std::vector<Dart>> runs;
  for (const bool must_be_open : {true, false}) {
    for (const Dart first : darts) {
      const std::array start = parts.side_of(first).from().at;
      std::vector<Dart> run;
      for (auto next = by_start.find(start);
           next != by_start.end() && (!must_be_open || by_end.count(start) == 0);) {
        run.push_back(next->second);
        by_start.erase(next);
        next = by_start.find(parts.side_of(run.back()).to().at);
        if (next != by_start.end() && next->second == reverse(run.back())) break;
      }
      const auto corner = std::adjacent_find(run.begin(), run.end(), [&](Dart a, Dart b) {
        return !is_smooth(parts.side_of(a), parts.side_of(b), snap);
      });
      if (!must_be_open && corner != run.end() && parts.side_of(run.back()).to().at == start)
        std::rotate(run.begin(), corner + 1, run.end());
      if (!run.empty()) runs.push_back(std::move(run));
    }
  }
  return runs;
}

}  // namespace

Rims::Rims(Carving& carving, const Regions& regions)
    : carving_(carving), evidence_(carving.evidence()), regions_(regions) {}

// Those that the other views show in profile, the commonest first.
std::vector<Rims::Size> Rims::sizes_across(Axis axis) const {
  constexpr std::size_t most = 3;
  std::array<std::vector<Levels::Value>, 2> found;
  for (const Projection& projection : evidence_.projections) {
    for (const auto& [side, role, is_doubtful] : projection.curves) {
      const Place step = side.to() - side.from();
      const double size = side.carrier.is_circle()
                              ? side.carrier.radius
                              : std::abs(step[plane_axis(projection.axis, axis)]);
      if (projection.axis == axis || role > Role::hidden ||
          size > tolerance::largest_edge * length(evidence_.size) || size < evidence_.snap)
        continue;
      if (std::abs(std::abs(step.at[0]) - size) <= evidence_.snap &&
          std::abs(std::abs(step.at[1]) - size) <= evidence_.snap &&
          side.carrier.kind != Carrier::Kind::spline)
        found[side.carrier.is_circle() ? 1 : 0].push_back({size, 1});
    }
  }
  std::vector<Size> sizes;
  for (const bool is_round : {false, true}) {
    const Levels classes(found[is_round ? 1 : 0], evidence_.snap / 2);
    std::vector<std::pair<std::ptrdiff_t, double>> counts;
    for (const double own : classes.all())
      counts.emplace_back(
          -std::count_if(
              found[is_round ? 1 : 0].begin(), found[is_round ? 1 : 0].end(),
              [&](const Levels::Value& other) { return classes.snapped(other.value) == own; }),
          own);
    std::sort(counts.begin(), counts.end());
    for (std::size_t i = 0; i < std::min(counts.size(), most); ++i)
      sizes.push_back({evidence_.edge_size(counts[i].second), is_round});
  }
  return sizes;
}

// To the next line, if that is near and runs the same way.
std::optional<double> Rims::width_beside(const Regions::Plan& plan, Dart dart) const {
  const auto [middle, left] = middle_of(plan.parts.side_of(dart));
  double width = tolerance::largest_edge * length(evidence_.size);
  bool is_parallel = false;
  for (const Curve& curve : plan.projection->curves) {
    const Places& places = curve.side.places;
    for (std::size_t i = 1; i < places.size() && curve.role <= Role::thin &&
                            (curve.role != Role::hidden || plan.has_hidden_lines);
         ++i) {
      const double from = wedge(left, places[i - 1] - middle), to = wedge(left, places[i] - middle);
      if ((from < 0) == (to < 0)) continue;
      const double own = dot(between(places[i - 1], places[i], from / (from - to)) - middle, left);
      if (own > evidence_.snap * 0.8 && own < width)
        std::tie(width, is_parallel) =
            std::pair(own, std::abs(dot(unit(places[i] - places[i - 1]), left)) < 0.3);
    }
  }
  return is_parallel ? std::optional(evidence_.edge_size(width)) : std::nullopt;
}

std::map<Rims::Kind, std::vector<Dart>> Rims::edges_of(const Regions::Plan& plan) const {
  const Axis axis = plan.projection->axis;
  const double snap = evidence_.snap;
  const std::vector<Size> common = sizes_across(axis);
  std::vector<std::pair<Dart, std::optional<double>>> darts;
  std::vector<Levels::Value> widths;
  widths.reserve(common.size());
  for (const Size& own : common) widths.push_back({own.value, Box::infinity});
  for (const Edge edge : plan.parts.edges()) {
    for (const Dart dart : {forward(edge), backward(edge)}) {
      if (plan.parts.left_of(dart) == 0) continue;
      if (const std::optional<double> own =
              darts.emplace_back(dart, width_beside(plan, dart)).second)
        widths.push_back({*own, length_of(plan.parts.side_of(dart).places)});
    }
  }
  const Levels classes(std::move(widths), snap * 0.8);
  std::map<Kind, std::vector<Dart>> all;
  for (const auto& [dart, width] : darts) {
    if (carving_.is_spent()) break;
    const Side side = plan.parts.side_of(dart);
    const auto [middle, left] = middle_of(side);
    const Hits wall = carving_.cast(axis, middle - left * (snap / 2), Stage::outline);
    std::vector<Size> sizes = common;
    for (const bool is_round : {false, true}) {
      // Only a note tells a fillet from a chamfer, where no view has its profile.
      const auto is_noted = [&, width = width](double own) { return own == *width; };
      if (width &&
          ((!is_round && *width < tolerance::unnamed_edge * length(evidence_.size)) ||
           std::any_of(evidence_.edge_sizes.begin(), evidence_.edge_sizes.end(), is_noted)) &&
          std::none_of(common.begin(), common.end(), [&, width = width](const Size& own) {
            return own.is_round == is_round && std::abs(own.value - *width) <= snap * 0.8;
          }))
        sizes.push_back({classes.snapped(*width), is_round});
    }
    for (const Size& size : sizes) {
      const Hits flat =
          carving_.cast(axis, middle + left * (size.value + snap / 2), Stage::outline);
      for (std::size_t i = 0; i < flat.size(); ++i) {
        const double sense = i % 2 == 1 ? 1 : -1;
        const std::optional<double> height =
            evidence_.levels[axis].nearest(flat[i].height, snap / 16);
        if (!height) continue;
        const bool rises = is_material(wall, *height + sense * size.value / 2),
                   falls = !is_material(wall, *height - sense * (size.value - snap / 2));
        const bool has_room =
            rises || std::abs(flat[i].height - flat[i ^ 1U].height) > size.value - snap;
        if (rises != falls && has_room) all[{*height, sense, rises, size}].push_back(dart);
      }
    }
  }
  return all;
}

// The same rim is on the opposite face.
bool Rims::has_twin(const Feature& rim, const Key& key) const {
  const auto [plan, dart, height, sense, adds] = key;
  const double size = std::abs(rim.heights[1] - rim.heights[0]),
               other = evidence_.levels[rim.axis].snapped(evidence_.size[rim.axis] - height);
  const auto found = slots_.find({plan, dart, other, -sense, adds});
  const Shared_feature twin = found == slots_.end() ? nullptr : carving_[found->second];
  return twin && twin->cost > cost::rim && twin->is_round == rim.is_round &&
         twin->profile[0].size() == rim.profile[0].size() &&
         std::abs(std::abs(twin->heights[1] - twin->heights[0]) - size) <= evidence_.snap / 4;
}

// One move for each smooth piece of the run.
std::vector<Move> Rims::pieces_of(const Regions::Plan& plan, const Kind& kind,
                                  const std::vector<Dart>& run) {
  const Subdivision& parts = plan.parts;
  const Axis axis = plan.projection->axis;
  const bool is_closed = parts.side_of(run.back()).to().at == parts.side_of(run[0]).from().at;
  std::vector<Move> pieces;
  for (std::size_t first = 0, last = 0; first < run.size(); first = last) {
    Feature rim{Feature::Kind::rim,
                axis,
                {{parts.side_of(run[first])}},
                cost::preference,
                {kind.height, kind.height + kind.sense * kind.size.value * (kind.adds ? 1 : -1)},
                {},
                kind.size.is_round,
                kind.adds};
    for (last = first + 1; last < run.size() && is_smooth(rim.profile[0].back(),
                                                          parts.side_of(run[last]), evidence_.snap);
         ++last)
      rim.profile[0].push_back(parts.side_of(run[last]));
    // Where the wall turns away from the flat face, the two pieces leave a gap unless they are
    // mitred.
    const Place start = rim.profile[0][0].tangent(false), end = rim.profile[0].back().tangent(true);
    if (const Place before =
            parts.side_of(run[(first + run.size() - 1) % run.size()]).tangent(true);
        (first > 0 || is_closed) && wedge(before, start) < 0)
      rim.mitres[0] = before;
    if (const Place after = parts.side_of(run[last % run.size()]).tangent(false);
        (last < run.size() || is_closed) && wedge(end, after) < 0)
      rim.mitres[1] = after;
    const auto key = std::tuple(&plan, *std::min_element(&run[first], &run[last - 1] + 1),
                                kind.height, kind.sense, kind.adds);
    if (slots_.count(key) == 0) slots_[key] = carving_.add_slot();
    for (const Side& side : rim.profile[0])
      rim.cost += cost::rim * length_of(side.places) / evidence_.millimetre;
    rim.cost += cost::feature * ratio(last - first, run.size()) +
                (kind.size.is_round ? cost::preference / 2 : 0);
    if (has_twin(rim, key)) rim.cost = cost::rim;
    Move& move =
        pieces.emplace_back(Move{{slots_[key], std::make_shared<Feature>(std::move(rim))}});
    // A region that only shows it is at the height of the flat face.
    for (std::size_t i = first; i < last; ++i) {
      const std::size_t strip = parts.left_of(run[i]);
      const Change change = regions_.flat_cut(plan, strip, kind.sense, kind.height);
      const bool is_seen = (kind.sense == plan.projection->sense) != plan.has_hidden_lines;
      if (is_seen &&
          2 * parts.regions()[strip].area <
              (kind.size.value + evidence_.snap) *
                  length_of(area_within(parts.profile_of(strip)).rings()[0]) *
                  static_cast<double>(parts.regions()[strip].loops.size()) * 1.5 &&
          std::none_of(move.begin(), move.end(),
                       [&](const Change& other) { return other.slot == change.slot; }))
        move.push_back(change);
    }
  }
  return pieces;
}

// The whole run is tried, and then each of its smooth pieces.
bool Rims::improve(const Regions::Plan& plan, const Kind& kind, const std::vector<Dart>& run) {
  const std::vector<Move> pieces = pieces_of(plan, kind, run);
  Move whole;
  for (const Move& piece : pieces)
    std::copy_if(piece.begin(), piece.end(), std::back_inserter(whole), [&](const Change& own) {
      return std::none_of(whole.begin(), whole.end(),
                          [&](const Change& other) { return other.slot == own.slot; });
    });
  bool has_changed = carving_.make_best({whole});
  for (const Move& piece : pieces) {
    std::vector<Move> moves{{{piece[0].slot, nullptr}}};
    if (pieces.size() > 1 && !carving_[piece[0].slot]) {
      Feature alone = *piece[0].feature;
      alone.cost += cost::feature / 2;
      moves.emplace_back(piece)[0].feature = std::make_shared<Feature>(std::move(alone));
    } else if (pieces.size() > 1 && carving_[piece[0].slot]->heights != piece[0].feature->heights) {
      moves.push_back(piece);
    }
    has_changed = carving_.make_best(moves) || has_changed;
  }
  return has_changed;
}

bool Rims::improve() {
  bool has_changed = false;
  for (const auto& entry : slots_)
    has_changed = carving_.make_best({{{entry.second, nullptr}}}) || has_changed;
  if (carving_.cost_of_lines() <= cost::feature / 2) return has_changed;
  // The longest first, since pieces of others may explain some of its lines.
  struct Run {
    double length;
    const Regions::Plan* plan;
    Kind kind;
    std::vector<Dart> darts;
  };
  std::vector<Run> runs;
  for (const Regions::Plan& plan : regions_.plans()) {
    for (const auto& [kind, darts] : edges_of(plan)) {
      for (std::vector<Dart>& run : runs_of(darts, plan.parts, evidence_.snap))
        runs.push_back({length_of(corners_of(plan.parts.ring_of(run))) +
                            length_of(plan.parts.side_of(run.back()).places) / 2,
                        &plan, kind, std::move(run)});
    }
  }
  std::stable_sort(runs.begin(), runs.end(),
                   [](const Run& a, const Run& b) { return a.length > b.length; });
  for (const Run& run : runs)
    has_changed = (!carving_.is_spent() && improve(*run.plan, run.kind, run.darts)) || has_changed;
  return has_changed;
}

}  // namespace CGAL::Solid_reconstruction::internal::features
