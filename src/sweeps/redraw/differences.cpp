// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/redraw/differences.h"

#include "fitting/stretches.h"
#include "sweeps/cells/Surface_table.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

using Finding = Difference::Kind;

class Comparer {
public:
  Comparer(const Drawings& drawings, const Drawing& drawing, const Draughtsman& solid,
           Monitor& monitor)
      : drawings_(drawings),
        drawing_(drawing),
        solid_(solid),
        // The outline of a cut ends on the sides of facets.
        reach_(std::max(4 * drawings.slack, drawing.hatching ? solid.chord() : 0)) {
    std::vector<Stroke> strokes;
    std::vector<Ink> inks;
    for (const Redrawn_line& line : solid.draw(drawing, monitor)) {
      const double slack =
          line.sine > margin::along_stroke
              ? drawings.slack
              : std::clamp(reach_ / line.sine, drawings.slack,
                           std::max(drawings.slack, margin::unseen_difference * drawings.size));
      for (Stroke& stroke : strokes_along(line.path, drawing.axis, slack))
        strokes.push_back(std::move(stroke));
      inks.resize(strokes.size(), line.need != Need::needed ? Ink::optional
                                  : line.is_hidden          ? Ink::hidden
                                                            : Ink::visible);
    }
    redrawn_.set_strokes(std::move(strokes), inks);
  }

  std::vector<Difference> run(Monitor& monitor) const {
    const std::size_t drawn = drawing_.inks.size();
    return monitor.collect<Difference>(
        drawn + (drawing_.is_whole ? redrawn_.inks.size() : 0),
        [&](std::size_t i, std::vector<Difference>& out) {
          const Stroke& stroke = i < drawn ? drawing_.strokes[i] : redrawn_.strokes[i - drawn];
          follow(
              stroke,
              [&](const Place& place, const Place& direction) {
                return i < drawn ? judge_drawn(i, place, direction)
                                 : judge_redrawn(i - drawn, place, direction);
              },
              out);
        });
  }

private:
  static bool is_covered(const Drawing& drawing, std::size_t own, const Place& place,
                         const Place& direction) {
    bool is_found = false;
    drawing.strokes.search(place, direction, 2 * drawing.strokes[own].slack(),
                           [&](std::size_t other) { is_found = is_found || other < own; });
    return is_found;
  }

  Finding judge_drawn(std::size_t own, const Place& place, const Place& direction) const {
    const Ink drawn = drawing_.inks[own];
    if (drawn == Ink::optional || is_covered(drawing_, own, place, direction)) return Finding::none;
    std::array<bool, 4> has{};
    redrawn_.strokes.search(
        place, direction, reach_ + drawing_.strokes[own].slack(),
        [&](std::size_t i) { has.at(static_cast<std::size_t>(redrawn_.inks[i])) = true; });
    const auto [visible, hidden, unknown, tangent] = has;
    if (drawn == Ink::unknown   ? visible || hidden
        : drawn == Ink::visible ? visible
                                : hidden && !visible)
      return Finding::none;
    if (tangent) return visible ? Finding::none : Finding::seam;
    // A hidden line that is very near to a visible one may be either.
    if (visible)
      return drawing_.ink_at(place, direction, reach_) == Ink::visible ? Finding::none
                                                                       : Finding::drawn_hidden;
    const Finding lying = on_surface(place, direction, own);
    if (lying != Finding::none) return lying;
    return hidden ? Finding::drawn_visible : Finding::stray;
  }

  Finding judge_redrawn(std::size_t own, const Place& place, const Place& direction) const {
    const Ink ink = redrawn_.inks[own];
    if (ink == Ink::optional || (ink == Ink::hidden && drawing_.hatching) ||
        is_covered(redrawn_, own, place, direction) ||
        drawing_.ink_at(place, direction, reach_ + redrawn_.strokes[own].slack()) != Ink::blank)
      return Finding::none;
    return ink == Ink::hidden ? Finding::missing_hidden : Finding::missing;
  }

  // Whether the line of sight meets the surface at a point that all other views draw too. On a flat
  // face any line would pass that, so it must also have the right type, and no loose end.
  Finding on_surface(const Place& place, const Place& direction, std::size_t own) const {
    const Affine_map to_space = drawing_.from_space.inverse();
    const Place way = to_space.of_step(direction_of(drawing_.axis));
    const Place start =
        to_space(place) +
        way * (dot(drawings_.from_space.inverse()(drawings_.box.centre()), way) - drawings_.size);
    Finding found = Finding::none;
    solid_.shoot(start, way, [&](Place hit, Face face) {
      const Surface& surface = *solid_.brep().faces[face].surface;
      Surface::Foot foot = surface.foot_of(hit);
      for (int round = 0; round < 4 && std::abs(dot(foot.normal, way)) > margin::smooth_joint;
           ++round) {
        hit = hit - way * (foot.distance / dot(foot.normal, way));
        foot = surface.foot_of(hit);
      }
      const Place along = unit(cross(foot.normal, cross(way, to_space.of_step(direction))));
      const double reach = reach_ / std::max(std::abs(dot(foot.normal, way)), margin::along_stroke);
      if (std::all_of(drawings_.square.begin(), drawings_.square.end(), [&](const Drawing& other) {
            const Place seen = other.from_space.of_step(along);
            return !other.is_whole || other.hatching ||
                   length(flattened(seen, other.axis)) <= margin::smooth_joint ||
                   other.ink_at(other.from_space(hit), seen, reach) != Ink::blank;
          }))
        found = is_seam(surface, foot.normal, along)                      ? Finding::seam
                : is_held(own) && has_type(hit, face, drawing_.inks[own]) ? Finding::flat
                                                                          : found;
      return found != Finding::seam;
    });
    return found;
  }

  bool is_held(std::size_t own) const {
    const std::array<Place, 2>& ends = drawing_.strokes[own].ends();
    return std::all_of(ends.begin(), ends.end(), [&](const Place& end) {
      std::size_t count = 0;
      drawing_.strokes.search(end, reach_, [&](std::size_t) { ++count; });
      return count > 1;
    });
  }

  bool has_type(const Place& place, Face face, Ink ink) const {
    return ink == Ink::unknown || solid_.is_hidden(place, {face}, drawing_) == (ink == Ink::hidden);
  }

  template <class Judge>
  void follow(const Stroke& stroke, Judge judge, std::vector<Difference>& out) const {
    const double extent = length(stroke.chord());
    const auto count =
        static_cast<std::size_t>(extent / (2 * margin::unseen_difference * drawings_.size)) + 3;
    const auto finding_at = [&](double t) { return judge(stroke.at(t), stroke.tangent(t)); };
    for_each_stretch(
        count, drawings_.slack / 4 / extent, finding_at,
        [&](double from, double to, Finding finding) {
          if (finding == Finding::none) return;
          const std::array places{stroke.at(from), stroke.at((from + to) / 2), stroke.at(to)};
          const double size = length(places[1] - places[0]) + length(places[2] - places[1]);
          if (size > least_length(finding) || (from == 0 && to == 1 && size > 4 * reach_))
            out.push_back({finding, &drawing_, places, !stroke.is_line(), size});
        });
  }

  // Where a line passes behind a curved face, the facets move the place a long way.
  double least_length(Difference::Kind kind) const {
    const bool is_of_type = kind == Finding::drawn_visible || kind == Finding::drawn_hidden;
    return std::max({4 * reach_, margin::unseen_difference * drawings_.size,
                     is_of_type ? std::sqrt(solid_.chord() * drawings_.size) : 0});
  }

  const Drawings& drawings_;
  const Drawing& drawing_;
  const Draughtsman& solid_;
  double reach_;
  Drawing redrawn_;
};

// On a grid, apart from the points that are near the border of the hatching.
void compare_hatching(const Drawings& drawings, const Drawing& drawing, const Draughtsman& solid,
                      std::vector<Difference>& out) {
  constexpr std::size_t steps = 40;
  const Hatching& hatching = *drawing.hatching;
  const Affine_map to_space = drawing.from_space.inverse();
  const Place centre = drawing.from_space(drawings.from_space.inverse()(drawings.box.centre()));
  const Place u = direction_of(next(drawing.axis));
  const Place v = direction_of(previous(drawing.axis));
  const double clearance = 2 * solid.chord() + margin::unseen_difference * drawings.size;
  Places wrong;
  for (std::size_t i = 0; i < steps * steps; ++i) {
    const auto coordinate = [&](std::size_t k) {
      return (ratio(k, steps) + margin::generic_share / steps - 0.5) * drawings.size;
    };
    const Place place =
        flattened(centre + u * coordinate(i % steps) + v * coordinate(i / steps), drawing.axis);
    const bool is_hatched = hatching.covers(place, drawing.axis);
    const std::array around{u, v, u * -1, v * -1};
    if (!hatching.cuts(place) || std::any_of(around.begin(), around.end(), [&](const Place& way) {
          return hatching.covers(place + way * clearance, drawing.axis) != is_hatched;
        }))
      continue;
    bool is_material = false;
    solid.shoot(
        to_space(with(place, drawing.axis, hatching.level - drawing.sense * 4 * drawings.slack)),
        to_space.of_step(direction_of(drawing.axis)), [&](const Place&, Face) {
          is_material = !is_material;
          return true;
        });
    if (is_material != is_hatched) wrong.push_back(place);
  }
  if (!wrong.empty())
    out.push_back({Finding::hatching,
                   &drawing,
                   {wrong.front(), wrong[wrong.size() / 2], wrong.back()},
                   false,
                   drawings.size * std::sqrt(ratio(wrong.size(), steps * steps))});
}

}  // namespace

std::vector<Difference> differences_of(const Drawings& drawings, const Draughtsman& solid,
                                       Monitor& monitor) {
  const std::size_t square = drawings.square.size();
  std::vector<Difference> all = monitor.collect<Difference>(
      square + drawings.slanting.size(), [&](std::size_t i, std::vector<Difference>& out) {
        const Drawing& drawing = i < square ? drawings.square[i] : drawings.slanting[i - square];
        for (const Difference& own : Comparer(drawings, drawing, solid, monitor).run(monitor))
          out.push_back(own);
        if (drawing.hatching) compare_hatching(drawings, drawing, solid, out);
      });
  std::stable_sort(all.begin(), all.end(),
                   [](const Difference& a, const Difference& b) { return a.length > b.length; });
  return all;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
