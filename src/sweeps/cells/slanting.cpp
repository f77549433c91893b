// SPDX-License-Identifier: GPL-3.0-or-later
// Cylinders, cones and flanges whose axes slant in one view. Another view shows their rims as
// ellipses.
#include "planar/Levels.h"
#include "sweeps/cells/Zone.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

// A rim of this radius is centred on `centre`, as far as the view that shows it can tell.
struct Rim {
  Axis view, upright;  // Its diameter along `upright` is seen at full length.
  Place centre;
  double radius, width;  // The other half axis of the ellipse.
  const Path* arc;
};

std::vector<Rim> rims_of(const Drawings& drawings) {
  std::vector<Rim> rims;
  for (const Drawing& drawing : drawings.square) {
    for (const Path& arc : drawing.conics) {
      const Ellipse& ellipse = arc.ellipse();
      const Axis u = next(drawing.axis);
      const Axis v = previous(drawing.axis);
      const double width = std::hypot(ellipse.first[u], ellipse.second[u]);
      const double height = std::hypot(ellipse.first[v], ellipse.second[v]);
      if (std::abs(ellipse.first[u] * ellipse.first[v] + ellipse.second[u] * ellipse.second[v]) >
          margin::like_angles * width * height)
        continue;
      rims.push_back({drawing.axis, u, ellipse.centre, width, height, &arc});
      rims.push_back({drawing.axis, v, ellipse.centre, height, width, &arc});
    }
  }
  return rims;
}

// Whether the rim can be where a cylinder with this silhouette meets a plane that is square to its
// axis, or to the view. `side` is that of the silhouette on which the axis is.
bool fits(const Rim& rim, const Stroke& silhouette, double side) {
  const Axis shared = third(rim.view, rim.upright);
  const Place normal = silhouette.offset({}).normal * side;
  const double slack = 4 * silhouette.slack();
  const bool is_square = std::abs(rim.width - rim.radius * std::abs(normal[shared])) <= slack;
  if (!is_square && std::abs(rim.width * std::abs(normal[shared]) - rim.radius) > slack)
    return false;
  const double touch = rim.centre[shared] - std::copysign(rim.width, normal[shared]);
  return std::any_of(silhouette.ends().begin(), silhouette.ends().end(),
                     [&](const Place& end) { return std::abs(end[shared] - touch) <= slack; });
}

// The lines that are drawn on the continuation of one, after a step aside.
std::vector<const Stroke*> lines_along(const Stroke& line, const Place& step,
                                       const Stroke_set& drawn) {
  std::vector<const Stroke*> found;
  for (const Stroke& other : drawn.all()) {
    if (other.is_line() &&
        std::all_of(other.ends().begin(), other.ends().end(), [&](const Place& end) {
          return std::abs(line.distance(end - step)) <= 4 * line.slack();
        }))
      found.push_back(&other);
  }
  return found;
}

// The cylinder with that silhouette, whose axis is a step aside and at that level. Other features
// may interrupt its silhouettes, and its rims may bulge beyond them.
Zone bore_along(const Stroke& silhouette, const Place& step, double level,
                const Stroke_set& drawn) {
  const Place along = unit(silhouette.chord());
  const Place start = silhouette.ends()[0];
  std::array range{0.0, 0.0};
  for (const double side : {0, 2}) {
    for (const Stroke* line : lines_along(silhouette, step * side, drawn)) {
      for (const Place& end : line->ends())
        range = {std::min(range[0], dot(end - start, along)),
                 std::max(range[1], dot(end - start, along))};
    }
  }
  Zone zone = turned_zone(silhouette.piece(start + along * (range[0] - length(step)),
                                           start + along * (range[1] + length(step))),
                          with(start + step, silhouette.axis(), level), along,
                          direction_of(silhouette.axis()), 15);
  zone.is_core = true;
  return zone;
}

// A cross hole in a round part has no flat rim. One view shows its silhouettes as two slanting
// lines, and another as two level ones that are as far apart, and end on curves.
class Bore_finder {
public:
  Bore_finder(const Drawings& drawings, Axis axis)
      : drawings_(drawings), axis_(axis), reach_(4 * drawings.slack) {
    for (const Axis side : {next(axis), previous(axis)}) {
      const Stroke_set& drawn = drawings.drawn[side];
      for (const Stroke& line : drawn.all()) {
        bool ends_on_curve = false;
        for (const Place& end : line.ends()) {
          if (line.level_axis() == axis)
            drawn.search(end, line.chord(), 2 * reach_, [&](std::size_t i) {
              ends_on_curve = ends_on_curve || drawn[i].kind() == Stroke::Kind::free;
            });
        }
        if (ends_on_curve) flanks_.push_back(&line);
      }
    }
  }

  void run(Proposals& proposals) const {
    const Stroke_set& drawn = drawings_.drawn[axis_];
    for (std::size_t i = 0; i < drawn.all().size() && !flanks_.empty(); ++i) {
      const Stroke& a = drawn[i];
      if (!a.is_line() || a.level_axis()) continue;
      drawn.search(a.box().widened(2 * length(a.chord())), [&](std::size_t j) {
        const Stroke& b = drawn[j];
        const double gap = a.distance(b.at(0.5));
        if (j <= i || !b.is_line() || std::abs(gap) <= 4 * reach_ ||
            std::abs(a.distance(b.ends()[0]) - gap) > reach_ ||
            std::abs(dot(b.at(0.5) - a.at(0.5), unit(a.chord()))) > length(a.chord()) / 2)
          return;
        for (const double level : levels_for(a, b, std::abs(gap))) add_bore(a, b, level, proposals);
      });
    }
  }

private:
  // Of the axis, for each two flanks that pass the middle of the bore.
  std::vector<double> levels_for(const Stroke& a, const Stroke& b, double diameter) const {
    std::vector<Levels::Value> values;
    for (const Stroke* flank : flanks_) {
      const Place middle = with(between(a.at(0.5), b.at(0.5), 0.5), axis_, flank->ends()[0][axis_]);
      if (flank->is_near(middle, reach_)) values.push_back({middle[axis_], 0});
    }
    const Levels levels(std::move(values), reach_);
    std::vector<double> middles;
    for (const double level : levels.all()) {
      if (const std::optional<double> other = levels.nearest(level + diameter, reach_))
        middles.push_back((level + *other) / 2);
    }
    return middles;
  }

  void add_bore(const Stroke& a, const Stroke& b, double level, Proposals& proposals) const {
    Zone zone = bore_along(a, a.offset({}).normal * (a.distance(b.at(0.5)) / 2), level,
                           drawings_.drawn[axis_]);
    const auto is_alike = [&](const Zone& other) {
      return other.is_core && other.box.contains(zone.box.centre()) &&
             std::all_of(zone.witnesses.begin(), zone.witnesses.end(), [&](const Place& place) {
               return std::abs(other.divider.distance(place)) <= 2 * reach_;
             });
    };
    if (std::none_of(proposals.zones.begin(), proposals.zones.end(), is_alike))
      proposals.zones.push_back(std::move(zone));
  }

  const Drawings& drawings_;
  Axis axis_;
  double reach_;
  std::vector<const Stroke*> flanks_;
};

// A rim in space. The view along `upright` shows it as a line.
struct Hoop {
  // From the view that shows it as an ellipse, into its plane.
  Place lifted(const Place& seen) const {
    const Axis shared = third(rim.view, rim.upright);
    return with(centre + along * ((seen - centre)[shared] / along[shared]), rim.upright,
                seen[rim.upright]);
  }
  Place axis() const { return cross(along, direction_of(rim.upright)); }

  Rim rim;
  Place centre, along;
};

class Hoop_reader {
public:
  Hoop_reader(const Drawings& drawings, Proposals& proposals)
      : drawings_(drawings), reach_(4 * drawings.slack), proposals_(proposals) {}

  void add(const Rim& rim, const Stroke& line) {
    const Axis shared = third(rim.view, rim.upright);
    const Place along = unit(line.chord());
    if (std::abs(rim.radius * std::abs(along[shared]) - rim.width) > reach_ ||
        rim.radius - rim.width <= reach_)
      return;
    const Place start = line.ends()[0];
    const Hoop hoop{rim,
                    with(start + along * ((rim.centre - start)[shared] / along[shared]),
                         rim.upright, rim.centre[rim.upright]),
                    along};
    constexpr std::array shares{0.1, margin::generic_share, 0.9};
    if (std::all_of(shares.begin(), shares.end(), [&](double t) {
          const Place place = hoop.lifted(rim.arc->at(t));
          return line.is_near(place, reach_) &&
                 (!drawings_.has_view_along(shared) || is_drawn(shared, place));
        }))
      hoops_.push_back(hoop);
  }

  void propose() const {
    for (const Hoop& hoop : hoops_) {
      for (const double side : {-1, 1}) add_profiles(hoop, hoop.along * side);
      if (const std::optional<double> depth = depth_to_twin(hoop)) add_flange(hoop, *depth);
    }
  }

private:
  bool is_drawn(Axis view, const Place& place) const {
    bool is_found = false;
    drawings_.drawn[view].search(place, reach_, [&](std::size_t) { is_found = true; });
    return is_found;
  }

  void add_core(const Hoop& hoop, const Place& from, const Place& to) const {
    const Axis view = hoop.rim.upright;
    proposals_.zones.push_back(turned_zone({view, from, to, drawings_.slack}, hoop.centre,
                                           hoop.axis(), direction_of(view), 15));
    proposals_.zones.back().is_core = true;
  }

  bool is_coaxial(const Hoop& a, const Hoop& b) const {
    return length(cross(a.axis(), b.axis())) * a.rim.radius <= reach_ &&
           length(across(b.centre - a.centre, a.axis())) <= 2 * reach_;
  }

  // A line from the end of a rim is a profile if it has a mirror image, or leads to another rim.
  void add_profiles(const Hoop& hoop, const Place& spoke) const {
    const Axis view = hoop.rim.upright;
    const Place start = flattened(hoop.centre + spoke * hoop.rim.radius, view);
    drawings_.drawn[view].search(start, reach_, [&](std::size_t i) {
      const Stroke& line = drawings_.drawn[view][i];
      for (const Place& end : line.ends()) {
        const double radius = dot(end - hoop.centre, spoke);
        const double height = dot(end - hoop.centre, hoop.axis());
        if (!line.is_line() || radius < -reach_ || std::abs(height) <= 2 * reach_) continue;
        const Place near = between(start, end, margin::generic_share / 2);
        if (is_drawn(view, near - spoke * (2 * dot(near - hoop.centre, spoke))) ||
            std::any_of(hoops_.begin(), hoops_.end(), [&](const Hoop& other) {
              return is_coaxial(hoop, other) &&
                     std::abs(other.rim.radius - radius) +
                             std::abs(dot(other.centre - end, hoop.axis())) <=
                         2 * reach_;
            }))
          add_core(hoop, start, end);
      }
    });
  }

  // Along its axis, to the farthest rim of the same size.
  std::optional<double> depth_to_twin(const Hoop& hoop) const {
    double depth = 0;
    for (const Hoop& other : hoops_) {
      const double own = dot(other.centre - hoop.centre, hoop.axis());
      if (is_coaxial(hoop, other) && std::abs(other.rim.radius - hoop.rim.radius) <= reach_ &&
          std::abs(own) > std::abs(depth))
        depth = own;
    }
    return std::abs(depth) > 2 * reach_ ? std::optional(depth) : std::nullopt;
  }

  // A round corner of a flange has no silhouette, and the flat sides that are tangent to it need
  // have no edge across them.
  void add_flange(const Hoop& hoop, double depth) const {
    const Place step = hoop.axis() * depth;
    const Place start = hoop.centre + hoop.along * hoop.rim.radius;
    add_core(hoop, start, start + step);
    const Stroke_set& drawn = drawings_.drawn[hoop.rim.view];
    for (const double t : {0.0, 1.0}) {
      const Place seen = hoop.rim.arc->at(t);
      drawn.search(seen, reach_, [&](std::size_t i) {
        const Stroke& line = drawn[i];
        if (!line.is_line() ||
            length(cross(unit(line.chord()), hoop.rim.arc->tangent(t))) > margin::smooth_joint)
          return;
        const Place touch = hoop.lifted(seen);
        for (const Axis view : {hoop.rim.upright, hoop.rim.view})
          proposals_.guides.emplace_back(view, touch, touch + step, drawings_.slack);
        const Place a = hoop.lifted(line.ends()[0]);
        const Place b = hoop.lifted(line.ends()[1]);
        if (!line.level_axis())
          proposals_.zones.push_back(oblique_zone(Surface::plane(a, cross(b - a, step)),
                                                  {a, b, a + step, b + step}, drawings_.slack));
      });
    }
  }

  const Drawings& drawings_;
  double reach_;
  Proposals& proposals_;
  std::vector<Hoop> hoops_;
};

}  // namespace

void propose_slanting(const Drawings& drawings, Proposals& proposals) {
  const std::vector<Rim> rims = rims_of(drawings);
  Hoop_reader hoops(drawings, proposals);
  for (const Axis axis : axes) {
    for (const Stroke& line : drawings.drawn[axis].all()) {
      if (!line.is_line() || line.level_axis()) continue;
      for (const Rim& rim : rims) {
        if (rim.upright != axis) continue;
        hoops.add(rim, line);
        for (const double side : {-1, 1}) {
          const Place step = line.offset({}).normal * (side * rim.radius);
          // A circle is also the rim of a cylinder that does not slant.
          if (fits(rim, line, side) && (rim.arc->kind() != Path::Kind::circle ||
                                        !lines_along(line, step * 2, drawings.drawn[axis]).empty()))
            proposals.zones.push_back(
                bore_along(line, step, rim.centre[axis], drawings.drawn[axis]));
        }
      }
    }
  }
  hoops.propose();
  for (const Axis axis : axes) Bore_finder(drawings, axis).run(proposals);
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
