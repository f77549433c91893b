// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/pictorials.h"

#include "drawing/Part_view.h"
#include "features/Sizes.h"
#include "features/tolerances.h"

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

Places samples_on(const Ring& ring) {
  constexpr double count = 32;
  Places corners = corners_of(ring), all;
  corners.push_back(corners[0]);
  const double step = length_of(corners) / count;
  double way = step / 2;
  for (std::size_t i = 1; i < corners.size(); ++i) {
    const double own = length(corners[i] - corners[i - 1]);
    while (way < own) {
      all.push_back(between(corners[i - 1], corners[i], way / own));
      way += step;
    }
    way -= own;
  }
  return all;
}

double share_shown(const Pictorial& view, Axis axis, const Places& places, double height) {
  const auto is_shown = [&](const Place& place) {
    return view.lines.has_any(view.frame.to_sheet(in_space(axis, place, height) - view.origin),
                              view.projection.doubt);
  };
  return ratio(static_cast<std::size_t>(std::count_if(places.begin(), places.end(), is_shown)),
               places.size());
}

// The middles of the stretches from `low` to `high` on which `share(value)` has a peak, with their
// shares. The highest come first.
template <class Share>
std::vector<Levels::Value> peaks_of(double low, double high, double step, double least,
                                    Share share) {
  std::vector<double> all;
  for (std::size_t i = 0; low + static_cast<double>(i) * step <= high; ++i)
    all.push_back(share(low + static_cast<double>(i) * step));
  std::vector<Levels::Value> peaks;
  for (std::size_t first = 0, last = 0; first < all.size(); first = last) {
    last = first + 1;
    while (last < all.size() && all[last] == all[first]) ++last;
    if (first > 0 && last < all.size() && all[first] >= least &&
        all[first] > std::max(all[first - 1], all[last]))
      peaks.push_back({low + step * static_cast<double>(first + last - 1) / 2, all[first]});
  }
  std::stable_sort(peaks.begin(), peaks.end(), [](const Levels::Value& a, const Levels::Value& b) {
    return a.weight > b.weight;
  });
  return peaks;
}

// A countersink or a counterbore on a side that no other view shows.
void add_circle(const Pictorial& view, const Evidence& evidence, Stack& stack) {
  constexpr double widest_head = 2.6, nearly_all = 0.85;
  const double doubt = view.projection.doubt, inner = stack.circles.back().radius;
  const std::size_t side = view.frame.towards()[stack.axis] > 0 ? 1 : 0;
  const auto shows_side = [&](const Projection& own) {
    return own.axis == stack.axis && !own.cut &&
           (own.has_hidden_lines || (own.sense > 0) == (side == 1));
  };
  if (std::any_of(evidence.projections.begin(), evidence.projections.end(), shows_side) ||
      inner > tolerance::largest_edge * length(evidence.size))
    return;
  const Places spokes = samples_on(circle_ring({}, 1, margin::like_angles));
  for (const double height : evidence.levels[stack.axis].all()) {
    const auto found = peaks_of(inner + doubt, widest_head * stack.circles[0].radius + 2 * doubt,
                                doubt / 2, nearly_all, [&](double radius) {
                                  Places places = spokes;
                                  for (Place& own : places) own = stack.centre + own * radius;
                                  return share_shown(view, stack.axis, places, height);
                                });
    if (found.empty()) continue;
    Circle circle{
        round_diameter(2 * found[0].value, doubt / 2, evidence.unit).value_or(2 * found[0].value) /
            2,
        {},
        true};
    circle.is_visible[side] = true;
    return stack.circles.push_back(circle);
  }
}

}  // namespace

void add_pictorials(const drawing::Drawing& drawing,
                    const std::vector<drawing::Oblique_view>& views, Evidence& evidence) {
  for (const drawing::Oblique_view& own : views) {
    const drawing::Part_view view(drawing, own.placed, nullptr, own.scale);
    Projection projection{Axis::z, 1};
    projection.doubt = view.tolerance * 0.6;
    std::vector<Line_segment> chords;
    for (const auto& [path, role] : view.lines) {
      const Places& places =
          projection.curves.emplace_back(Curve{side_of(path, evidence.chord()), role}).side.places;
      for (std::size_t i = 1; i < places.size(); ++i) chords.push_back({places[i - 1], places[i]});
    }
    const bool is_picture = view.figure->kind == drawing::Drawn_view::Kind::pictorial;
    if (!is_picture) projection.window = view.box.widened(-view.tolerance);
    const Pictorial& added = evidence.pictorials.emplace_back(Pictorial{
        is_picture ? Pictorial::Kind::picture : Pictorial::Kind::auxiliary, std::move(projection),
        own.placed.frame, own.origin, Segment_index(std::move(chords))});
    for (Stack& stack : evidence.stacks) {
      if (is_picture) add_circle(added, evidence, stack);
    }
  }
}

void add_turned_leg(const drawing::Placed_view& placed, Projection& section, Evidence& evidence) {
  const drawing::Alignment& legs = *placed.alignment;
  const Place middle = evidence.size * 0.5, &knee = *placed.cut;
  const auto to_view = [&](const Place& place) {
    return placed.frame.to_sheet(in_space(section.axis, place, 0) - middle);
  };
  const Place kept = in_plane(section.axis, legs.kept_leg);
  const Axis axis = std::abs(kept.at[0]) > std::abs(kept.at[1]) ? Axis::x : Axis::y;
  Box own = section.cut->window, other = own;
  (kept[axis] > 0 ? own.low : own.high)[axis] = (kept[axis] > 0 ? other.high : other.low)[axis] =
      in_plane(section.axis, middle + knee)[axis];
  Projection leg{Axis::z, 1, section.curves};
  for (Curve& curve : leg.curves) {
    for (Place& place : curve.side.places) place = to_view(place);
    curve.side.carrier = {Carrier::Kind::spline, {}, {}};
  }
  leg.doubt = evidence.snap;
  leg.window = box_of({to_view(other.low), to_view(other.high)});
  leg.cut = {dot(knee, placed.frame.towards()), *leg.window, {}, {}};
  for (const auto& [from, to] : {std::pair(&section.cut->hatched, &leg.cut->hatched),
                                 {&section.cut->bare, &leg.cut->bare}}) {
    for (const Polygon_set& area : *from) {
      std::vector<Places> rings = area.rings();
      for (Places& ring : rings) std::transform(ring.begin(), ring.end(), ring.begin(), to_view);
      to->emplace_back(std::move(rings), area.rule());
    }
  }
  section.window = section.cut->window = own;
  evidence.pictorials.push_back(
      {Pictorial::Kind::leg_of_section,
       std::move(leg),
       {legs.turned_back(placed.frame.right), legs.turned_back(placed.frame.up)},
       middle + knee - legs.turned_back(knee),
       {}});
}

std::vector<double> heights_in_pictorials(const Evidence& evidence, Axis axis, const Ring& ring) {
  constexpr std::size_t most = 3;
  constexpr double least_share = 0.2;
  std::vector<double> heights;
  for (const Pictorial& view : evidence.pictorials) {
    if (view.kind != Pictorial::Kind::picture) continue;
    const double doubt = view.projection.doubt;
    const Box box = box_of(Profile{ring});
    const auto [known, is_new] = view.heights.try_emplace({axis, box.low.at, box.high.at});
    if (is_new)
      known->second = peaks_of(doubt, evidence.size[axis] - doubt, doubt / 2, least_share,
                               [&, places = samples_on(ring)](double height) {
                                 return share_shown(view, axis, places, height);
                               });
    const std::vector<Levels::Value>& found = known->second;
    for (std::size_t i = 0; i < std::min(found.size(), most); ++i)
      heights.push_back(
          round_size(found[i].value, doubt * 0.6, evidence.unit).value_or(found[i].value));
  }
  return heights;
}

}  // namespace CGAL::Solid_reconstruction::internal::features
