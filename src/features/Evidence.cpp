// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/Evidence.h"

#include "drawing/Part_view.h"
#include "features/Sizes.h"
#include "features/mending.h"
#include "features/pictorials.h"
#include "features/stacks.h"
#include "features/tolerances.h"
#include "planar/Subdivision.h"
#include "planar/exact_ring.h"
#include "planar/polylines.h"
#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

using drawing::Dimension;
using drawing::Part_view;

// Of a circle, the directions along an axis in which the arc has its extremes, or all but has.
template <class Visit>
void for_each_extreme(const Path& arc, double snap, Visit visit) {
  for (const Axis axis : plane_axes) {
    for (const double side : {-1, 1}) {
      const Place place = arc.ellipse().centre + along(axis) * (side * arc.ellipse().radius());
      if (arc.foot_of(place).distance <=
          std::min(2 * snap + arc.ellipse().radius() / 10, arc.ellipse().radius() / 2))
        visit(axis, side);
    }
  }
}

class Evidence_reader {
public:
  Evidence_reader(const drawing::Drawing& drawing, const drawing::View_layout& layout)
      : drawing_(drawing), layout_(layout) {
    for (const drawing::Placed_view& placed : layout.views)
      views_.emplace_back(drawing, placed, &layout);
    const Part_view& front = views_[0];
    const drawing::Gauge& gauge = front.sheet->gauge;
    const double snap = gauge.reach / front.scale + tolerance::snap * front.millimetre;
    all_ = {layout.size, snap, std::min(snap, tolerance::rounding * gauge.grid / front.scale),
            front.millimetre};
    for (const Part_view& view : views_) {
      const Place towards = view.placed.frame.towards();
      all_.projections.push_back({drawing::axis_of(towards), towards[drawing::axis_of(towards)]});
      std::vector<Part_view::Line>& own = lines_.emplace_back();
      for (const auto* lines : {&view.lines, &view.plain_threads}) {
        for (const auto& [path, role] : *lines)
          own.push_back(
              {mapped(path, [&](const Place& place) { return to_plane(view, place); }), role});
      }
    }
    if (layout.turned_about)
      all_.turned_about =
          drawing::axis_of(front.placed.frame.to_space(along(*layout.turned_about)));
  }

  Evidence run() && {
    all_.unit = drawing_.unit;
    find_radii();
    find_sizes();
    for (std::size_t i = 0; i < views_.size(); ++i) add_curves(i);
    for (const Axis axis : axes) {
      std::vector<Side*> sides;
      for (Projection& projection : all_.projections) {
        for (Curve& curve : projection.curves) {
          if (projection.axis == axis && curve.is_edge()) sides.push_back(&curve.side);
        }
      }
      make_exact(sides, all_.snap);
    }
    for (std::size_t i = 0; i < views_.size(); ++i) {
      add_other_lines(i);
      mend_lines(all_.projections[i], all_);
    }
    find_levels();
    for (std::size_t i = 0; i < views_.size(); ++i) add_cut(i);
    std::vector<Hole_note> hole_notes;
    for (std::size_t i = 0; i < drawing_.sheets.size(); ++i) add_notes(i, hole_notes);
    add_stacks(hole_notes, 1 / millimetres(drawing_.unit.value_or(Unit::millimetre)), all_);
    return std::move(all_);
  }

private:
  Place to_plane(const Part_view& view, const Place& place) const {
    return in_plane(drawing::axis_of(view.placed.frame.towards()),
                    view.placed.frame.to_space(place) + layout_.size * 0.5);
  }
  Place from_sheet(const Part_view& view, const Place& place) const {
    return to_plane(view, view.to_view(place));
  }

  std::optional<Axis> level_of(const Path& path) const {
    const Place step = path.at(1) - path.at(0);
    const Axis axis = std::abs(step.at[0]) < std::abs(step.at[1]) ? Axis::x : Axis::y;
    return path.is_line() && std::abs(step[axis]) <= std::min(all_.snap * 0.6, length(step) / 5)
               ? std::optional(axis)
               : std::nullopt;
  }

  // Those that are written, and then those that are drawn, made round.
  void find_radii() {
    std::vector<Levels::Value> written, cores, drawn;
    const auto add = [&](const drawing::Note& note) {
      for (const drawing::Bore& bore : note.bores) {
        if (bore.diameter) written.push_back({bore.diameter->value / 2, 1});
      }
      if (note.radius) written.push_back({note.radius->value, 1});
      if (!note.thread || !note.bores.empty()) return;
      for (const double pitches : tolerance::cores_of_thread)
        cores.push_back({(note.thread->millimetres - pitches * note.thread->pitch) /
                             millimetres(drawing_.unit.value_or(Unit::millimetre)) / 2,
                         1});
    };
    for (const drawing::Sheet& sheet : drawing_.sheets) {
      for (const drawing::Callout& own : sheet.callouts) add(own.note);
      for (const Dimension& own : sheet.dimensions) {
        add(own.note);
        if (own.kind == Dimension_kind::diameter && own.note.length)
          written.push_back({own.note.length->value / 2, 1});
      }
    }
    written_radii_ = Levels(std::move(written), 0);
    core_radii_ = Levels(std::move(cores), 0);
    for (const std::vector<Part_view::Line>& lines : lines_) {
      for (const auto& [path, role] : lines) {
        if (path.kind() == Path::Kind::circle && path.sweep() > tolerance::firm_sweep)
          drawn.push_back({path.ellipse().radius(), path.sweep()});
      }
    }
    const Levels classes(drawn, all_.snap / 2);
    std::map<double, std::vector<double>> members;
    for (const Levels::Value& own : drawn) members[classes.snapped(own.value)].push_back(own.value);
    drawn.clear();
    for (const auto& entry : members)
      drawn.push_back({std::accumulate(entry.second.begin(), entry.second.end(), 0.0) /
                           static_cast<double>(entry.second.size()),
                       1});
    drawn_radii_ = Levels(std::move(drawn), all_.snap / 2);
  }

  double radius_of(const Path& arc) const {
    if (arc.sweep() < tolerance::least_sweep) return arc.ellipse().radius();
    const bool is_firm = arc.sweep() > tolerance::firm_sweep;
    const double drawn = drawn_radii_.snapped(arc.ellipse().radius()), doubt = is_firm ? 0.4 : 1,
                 error = all_.snap * doubt, rounding = all_.rounding * doubt;
    if (const std::optional<double> written =
            written_radii_.nearest(drawn, std::min(error, drawn / 4)))
      return *written;
    if (!is_firm)
      return round_size(2 * drawn, std::min(rounding * 1.2, drawn / 3), drawing_.unit)
                 .value_or(2 * drawn) /
             2;
    return core_radii_.nearest(drawn, error * 0.6)
        .value_or(round_diameter(2 * drawn, std::min(rounding * 0.6, drawn / 3), drawing_.unit)
                      .value_or(2 * drawn) /
                  2);
  }

  void find_sizes() {
    Vector<std::array<std::vector<Levels::Value>, 2>> values;  // The firm ones, and others.
    for (std::size_t i = 0; i < views_.size(); ++i) {
      const auto list = [&](Axis own, bool is_firm) -> auto& {
        return values[space_axis(all_.projections[i].axis, own)][is_firm ? 0 : 1];
      };
      for (const auto& line : lines_[i]) {
        const Path& path = line.path;
        if (line.role == Role::thin) continue;
        if (const std::optional<Axis> level = level_of(path))
          list(*level, true).push_back({path.at(0.5)[*level], length(path.at(1) - path.at(0))});
        if (path.kind() != Path::Kind::circle || path.sweep() < tolerance::least_sweep) continue;
        const Ellipse& circle = path.ellipse();
        for (const Axis own : plane_axes)
          list(own, path.sweep() > tolerance::firm_sweep)
              .push_back({circle.centre[own], circle.radius() * path.sweep()});
        for_each_extreme(path, all_.snap, [&](Axis own, double side) {
          list(own, false)
              .push_back({circle.centre[own] + side * circle.radius(), circle.radius()});
        });
      }
    }
    for (const Axis axis : axes)
      sizes_.emplace_back(values[axis][0], values[axis][1], layout_.size[axis], all_.snap,
                          all_.rounding);
    for (std::size_t i = 0; i < views_.size(); ++i) add_dimensions(i);
    if (layout_.thickness) sizes(Axis::z).require(0, *layout_.thickness, *layout_.thickness);
    for (const bool is_firm : {true, false}) {
      for (std::size_t i = 0; i < views_.size(); ++i) add_arcs(i, is_firm);
    }
    for (const Axis axis : axes) {
      sizes(axis).settle(drawing_.unit);
      all_.size[axis] = sizes(axis).size();
    }
    for (Diameter& own : all_.diameters) {
      if (const std::optional<double> side =
              sizes(own.across).find(own.middle - own.radius, all_.snap))
        own.middle = *side + own.radius;
    }
    if (all_.turned_about)
      all_.size[all_.projections[0].axis] =
          all_.size[third_axis(all_.projections[0].axis, *all_.turned_about)];
  }

  Sizes& sizes(Axis axis) { return sizes_[static_cast<std::size_t>(axis)]; }

  // Such as the root circle of a gear, which is in the middle of a view that is about as high as
  // wide.
  bool is_about_circle(const Dimension& own, const Part_view& view) const {
    constexpr double round_view = 1.15;
    const Place extent = extent_of(view.box);
    return std::max(extent.at[0], extent.at[1]) <
               round_view * std::min(extent.at[0], extent.at[1]) &&
           *own.written <
               dot(extent, xy(std::abs(own.way.at[0]), std::abs(own.way.at[1]))) - all_.snap &&
           std::any_of(view.lines.begin(), view.lines.end(), [&](const Part_view::Line& line) {
             return line.path.is_whole_conic() &&
                    length(line.path.ellipse().centre) <= 2 * all_.snap;
           });
  }

  void add_dimensions(std::size_t index) {
    const Part_view& view = views_[index];
    const Axis axis = all_.projections[index].axis;
    for (const Dimension& own : view.sheet->dimensions) {
      const std::optional<Axis> level =
          drawing::Mark{{{}, own.way}, 0}.level_axis(margin::like_angles);
      if (!view.has(view.placed.sheet, own.view) || own.result != Dimension::Result::agrees ||
          !level || own.kind == Dimension_kind::angular || own.kind == Dimension_kind::radius)
        continue;
      const Axis along_it = drawing::axis_of(view.placed.frame.to_space(along(other_axis(*level))));
      const Axis coordinate = plane_axis(axis, along_it);
      sizes(along_it).require(from_sheet(view, own.ends[0])[coordinate],
                              from_sheet(view, own.ends[1])[coordinate], *own.written);
      const auto is_its_circle = [&](const Part_view::Line& line) {
        return line.path.kind() == Path::Kind::circle &&
               std::abs(line.path.ellipse().radius() - *own.written / 2) <=
                   all_.snap + *own.written / 100;
      };
      if (own.kind == Dimension_kind::linear && own.note.is_about_hole() &&
          std::none_of(view.lines.begin(), view.lines.end(), is_its_circle) &&
          !is_about_circle(own, view))
        all_.diameters.push_back(
            {third_axis(axis, along_it), along_it,
             from_sheet(view, between(own.ends[0], own.ends[1], 0.5))[coordinate],
             *own.written / 2});
      if (own.note.square) all_.squares.push_back(*own.written);
    }
  }

  void add_arcs(std::size_t index, bool is_firm) {
    for (const auto& line : lines_[index]) {
      const Path& path = line.path;
      if (line.role == Role::thin || path.kind() != Path::Kind::circle ||
          path.sweep() < tolerance::least_sweep ||
          (path.sweep() > tolerance::firm_sweep) != is_firm)
        continue;
      const Ellipse& circle = path.ellipse();
      for_each_extreme(path, all_.snap, [&](Axis own, double side) {
        sizes(space_axis(all_.projections[index].axis, own))
            .require(circle.centre[own], circle.centre[own] + side * circle.radius(),
                     radius_of(path), is_firm);
      });
    }
  }

  Place sized(Axis axis, Place place, double reach) {
    for (const Axis own : plane_axes)
      place[own] = sizes(space_axis(axis, own)).find(place[own], reach).value_or(place[own]);
    return place;
  }

  // A short arc keeps its ends. Nothing unless that changes its radius by more than a long one's
  // may change.
  std::optional<Path> at_written_radius(const Path& arc) const {
    const double drawn = arc.ellipse().radius(), half = length(arc.at(1) - arc.at(0)) / 2;
    const std::optional<double> radius = written_radii_.nearest(
        drawn, std::min(4 * all_.snap / (arc.sweep() * arc.sweep()), drawn / 8));
    if (!radius || arc.sweep() > tolerance::firm_sweep || *radius <= half ||
        (arc.sweep() > tolerance::least_sweep && std::abs(*radius - drawn) <= all_.snap))
      return std::nullopt;
    const Place middle = between(arc.at(0), arc.at(1), 0.5),
                centre = middle + unit(arc.ellipse().centre - middle) *
                                      std::sqrt(*radius * *radius - half * half);
    const Place first = arc.at(0) - centre;
    return Path(
        {centre, first, left_of(first) * std::copysign(1.0, wedge(first, arc.at(1) - centre))}, 0,
        2 * std::asin(half / *radius));
  }

  Side sized_side(Axis axis, const Path& path) {
    if (path.is_line()) {
      const std::optional<Axis> level = level_of(path);
      Line_segment ends{sized(axis, path.at(0), all_.snap * 0.7),
                        sized(axis, path.at(1), all_.snap * 0.7)};
      if (level) ends[0][*level] = ends[1][*level] = sized(axis, path.at(0.5), all_.snap)[*level];
      Side side = line_side(ends[0], ends[1]);
      side.carrier.is_fixed = level.has_value();
      return side;
    }
    if (path.kind() != Path::Kind::circle) return side_of(path, all_.chord());
    if (const std::optional<Path> arc = at_written_radius(path);
        arc || path.sweep() < tolerance::least_sweep)
      return side_of(arc.value_or(path), all_.chord());
    Ellipse circle = path.ellipse();
    const double radius = radius_of(path), factor = radius / circle.radius();
    // A fillet keeps to the lines that it touches.
    Place centre = sized(axis, circle.centre, all_.snap);
    std::array<bool, 2> is_held{};
    for_each_extreme(path, all_.snap, [&](Axis own, double side) {
      is_held[static_cast<std::size_t>(own)] = true;
      const std::optional<double> level =
          sizes(space_axis(axis, own)).find(circle.centre[own] + side * circle.radius(), all_.snap);
      if (level && path.sweep() <= tolerance::firm_sweep) centre[own] = *level - side * radius;
    });
    Side side = side_of(
        {{centre, circle.first * factor, circle.second * factor}, path.start(), path.sweep()},
        all_.chord());
    side.carrier.radius = radius;
    side.carrier.is_fixed = path.sweep() > tolerance::firm_sweep || (is_held[0] && is_held[1]);
    return side;
  }

  void add_curves(std::size_t index) {
    Projection& projection = all_.projections[index];
    double hidden = 0;
    for (const auto& [path, role] : lines_[index]) {
      Side side = sized_side(projection.axis, path);
      if (length_of(side.places) <= all_.snap / 2) continue;
      hidden += role == Role::hidden ? length_of(side.places) : 0;
      projection.curves.push_back({std::move(side), role});
    }
    projection.has_hidden_lines = hidden > 0 && views_[index].hatching.empty();
    projection.is_complete = projection.has_hidden_lines && views_[index].sheet->dimensions.empty();
    if (!layout_.axis_level) return;
    // Half a profile stands for the whole.
    const Axis across =
        plane_axis(projection.axis, third_axis(projection.axis, *all_.turned_about));
    const auto mirrored = [&, size = in_plane(projection.axis, all_.size)](Place place) {
      return place + along(across) * (size[across] - 2 * place[across]);
    };
    for (const auto& [path, role] : lines_[index])
      projection.curves.push_back({sized_side(projection.axis, mapped(path, mirrored)), role});
  }

  void add_other_lines(std::size_t index) {
    Projection& projection = all_.projections[index];
    for (const auto& [path, role] : views_[index].others) {
      const Side side = sized_side(projection.axis, mapped(path, [&](const Place& place) {
                                     return to_plane(views_[index], place);
                                   }));
      if (side.carrier.level_axis())
        projection.curves.push_back({side, role == Role::centre_line ? role : Role::annotation});
    }
  }

  void find_levels() {
    constexpr std::size_t most_curves = 150;  // With more, circles would need too many rays.
    Vector<std::vector<Levels::Value>> values;
    for (const Projection& projection : all_.projections) {
      for (const auto& [side, role, is_doubtful] : projection.curves) {
        if (role != Role::visible && role != Role::hidden && role != Role::thin) continue;
        const Box box = box_of(side.places);
        for (const Axis own : plane_axes) {
          const bool is_hole = side.carrier.is_circle() && side.carrier.is_fixed &&
                               projection.curves.size() < most_curves;
          const double weight = (side.carrier.level_axis() == own || is_hole) && role != Role::thin
                                    ? 2
                                : side.carrier.is_fixed ? 1
                                                        : 0;
          for (const double value : {box.low[own], box.high[own]})
            values[space_axis(projection.axis, own)].push_back({value, weight});
        }
      }
    }
    for (const Axis axis : axes) {
      std::vector<Levels::Value> kept{{0, 3}, {all_.size[axis], 3}};
      const Levels coarse(
          values[axis], std::min(tolerance::finest_cell * length(all_.size), all_.size[axis] / 24));
      for (const Levels::Value& own : values[axis]) {
        if (own.weight == 2 || coarse.snapped(own.value) == own.value) kept.push_back(own);
      }
      all_.levels[axis] = Levels(std::move(kept), all_.snap / 2);
    }
  }

  // Hatching that keeps to one side of the middle makes a half section, and a small patch of it a
  // local one.
  void add_cut(std::size_t index) {
    constexpr double widest_unhatched = 1.2;  // millimetres, as its area over its border
    const Part_view& view = views_[index];
    Projection& projection = all_.projections[index];
    if (view.hatching.empty()) return;
    std::vector<Side> sides;
    for (const Curve& curve : projection.curves) {
      if (curve.role == Role::visible) sides.push_back(curve.side);
    }
    const Subdivision parts(sides, all_.snap);
    const Box whole = Box{{}, in_plane(projection.axis, all_.size)}.widened(all_.far());
    const double drawn =
        layout_.size[projection.axis] / 2 + projection.sense * view.cut.value_or(0);
    Projection::Cut cut{
        sizes(projection.axis).find(drawn, all_.snap).value_or(drawn), whole, {}, {}};
    Box hatched;
    std::vector<bool> is_cut(parts.regions().size());
    for (std::size_t i = 1; i < parts.regions().size(); ++i) {
      Polygon_set area = area_within(parts.profile_of(i));
      const bool is_hatched =
          std::any_of(view.hatching.begin(), view.hatching.end(), [&](const Line_segment& line) {
            return area.contains(to_plane(view, between(line[0], line[1], 0.5)));
          });
      if (is_hatched) hatched.add(area.box());
      is_cut[i] = is_hatched;
      if (is_hatched ||
          parts.regions()[i].area > widest_unhatched * all_.millimetre * length_of(area.rings()[0]))
        (is_hatched ? cut.hatched : cut.bare).push_back(std::move(area));
    }
    if (cut.hatched.empty()) return;
    const Place size = in_plane(projection.axis, all_.size);
    for (const Axis axis : plane_axes) {
      if (view.cut) break;
      if (hatched.high[axis] <= size[axis] / 2 + all_.snap) cut.window.high[axis] = size[axis] / 2;
      if (hatched.low[axis] >= size[axis] / 2 - all_.snap) cut.window.low[axis] = size[axis] / 2;
    }
    if (!view.cut && !view.figure->cutting_line && 4 * area_of(hatched) < size.at[0] * size.at[1])
      cut.window = hatched.widened(all_.snap);
    cut.is_offset = !view.cut && view.figure->cutting_line;
    if (cut.is_offset) cut.window = whole;
    cut.has_only_face = true;
    for (const Edge edge : parts.edges())
      cut.has_only_face = cut.has_only_face && (is_cut[parts.left_of(forward(edge))] ||
                                                is_cut[parts.left_of(backward(edge))]);
    projection.cut = std::move(cut);
    if (view.placed.alignment) add_turned_leg(view.placed, projection, all_);
  }

  void add_notes(std::size_t sheet, std::vector<Hole_note>& hole_notes) {
    const auto add_sizes = [&](const drawing::Note& note) {
      if (note.chamfer) all_.edge_sizes.push_back(note.chamfer->size->value);
      if (note.radius) all_.edge_sizes.push_back(note.radius->value);
    };
    for (const Dimension& own : drawing_.sheets[sheet].dimensions) {
      add_sizes(own.note);
      // One whose leader was not found still names a thread.
      const drawing::Note note =
          own.note.state == drawing::Note::State::unread ? drawing_.note_in(own.text) : own.note;
      if (note.thread) hole_notes.push_back({note, own.text});
    }
    for (const drawing::Callout& own : drawing_.sheets[sheet].callouts) {
      add_sizes(own.note);
      const auto view = std::find_if(views_.begin(), views_.end(), [&](const Part_view& other) {
        return other.has(sheet, own.view);
      });
      if (own.note.is_about_hole()) hole_notes.push_back({own.note, own.text});
      if (view == views_.end())
        all_.noted_bores.insert(all_.noted_bores.end(), own.note.bores.begin(),
                                own.note.bores.end());
      if (view == views_.end() || !own.tip) continue;
      const auto index = static_cast<std::size_t>(view - views_.begin());
      if (!own.note.is_about_hole())
        all_.pointers.push_back({own.note, index, from_sheet(*view, *own.tip)});
      if (!own.note.is_about_hole() || !own.circle) continue;
      hole_notes.back().projection = index;
      hole_notes.back().centre = from_sheet(*view, own.circle->centre);
    }
  }

  const drawing::Drawing& drawing_;
  const drawing::View_layout& layout_;
  std::vector<Part_view> views_;
  std::vector<std::vector<Part_view::Line>>
      lines_;  // In the planes of the views, as they are drawn.
  Levels written_radii_, core_radii_, drawn_radii_;
  std::vector<Sizes> sizes_;
  Evidence all_{};
};

}  // namespace

Evidence evidence_of(const drawing::Drawing& drawing, const drawing::View_layout& layout) {
  return Evidence_reader(drawing, layout).run();
}

double Projection::Cut::height_at(const Place& place) const {
  const auto gap = [&](const std::pair<Place, double>& hole) {
    return std::abs(dot(place, unit(hole.first)) - length(hole.first));
  };
  const auto nearest = std::min_element(
      holes.begin(), holes.end(), [&](const auto& a, const auto& b) { return gap(a) < gap(b); });
  return nearest == holes.end() ? height : nearest->second;
}

double Evidence::edge_size(double drawn) const {
  const auto noted = std::find_if(edge_sizes.begin(), edge_sizes.end(),
                                  [&](double own) { return std::abs(own - drawn) <= snap / 2; });
  return noted != edge_sizes.end()
             ? *noted
             : round_size(drawn, std::min(rounding / 2, drawn / 4), unit).value_or(drawn);
}

Subdivision visible_regions_of(const Projection& view, double snap) {
  std::vector<Side> sides;
  for (const Curve& curve : view.curves) {
    if (curve.role == Role::visible) sides.push_back(curve.side);
  }
  return {sides, snap};
}

Shared_feature extrusion(Axis axis, const Profile& profile, double own,
                         const std::array<double, 2>& heights, bool adds,
                         const Evidence& evidence) {
  const auto [x, y, z] = evidence.size.at;
  const double depth = std::min(heights[1], evidence.size[axis]) - std::max(heights[0], 0.0),
               share = length_of(corners_of(profile[0])) * depth / (2 * (x * y + y * z + z * x));
  const bool has_frame = box_of(profile[0][0].places).low.at[0] < -evidence.far() / 2;
  return std::make_shared<Feature>(
      Feature{Feature::Kind::extrusion,
              axis,
              profile,
              own + (has_frame ? 0 : cost::walls * std::max(share - cost::usual_walls, 0.0)),
              heights,
              {},
              false,
              adds});
}

bool has_flanks(const Evidence& evidence, Axis axis, const Carrier& circle) {
  return std::any_of(
      evidence.projections.begin(), evidence.projections.end(), [&](const Projection& other) {
        const Axis shared = third_axis(axis, other.axis), across = plane_axis(other.axis, shared);
        const auto has_line = [&](double side) {
          return std::any_of(other.curves.begin(), other.curves.end(), [&](const Curve& curve) {
            return curve.role == Role::visible && curve.side.carrier.level_axis() == across &&
                   std::abs(curve.side.from()[across] - circle.origin[plane_axis(axis, shared)] -
                            side * circle.radius) <= evidence.snap / 2;
          });
        };
        return other.axis != axis && has_line(1) && has_line(-1);
      });
}

std::vector<double> heights_for(const Evidence& evidence, Axis axis, const Profile& profile) {
  const Box box = box_of(profile);
  std::vector<double> heights;
  std::vector<Levels> complete;  // A view with hidden lines has every floor.
  for (const Projection& projection : evidence.projections) {
    if (projection.axis == axis) continue;
    const Axis shared = plane_axis(axis, third_axis(axis, projection.axis)),
               level = plane_axis(projection.axis, axis);
    std::vector<Levels::Value> own;
    for (const auto& [side, role, is_doubtful] : projection.curves) {
      if (side.carrier.level_axis() != level || (role != Role::visible && role != Role::hidden))
        continue;
      const auto [low, high] =
          std::minmax(side.from()[other_axis(level)], side.to()[other_axis(level)]);
      const double height = side.from()[level];
      // The turned leg of a section has its floors elsewhere.
      const bool is_turned = projection.window && !projection.window->contains(side.middle());
      if ((is_turned ||
           std::min(high, box.high[shared]) > std::max(low, box.low[shared]) + evidence.snap / 2) &&
          height > 0 && height < evidence.size[axis])
        own.push_back({heights.emplace_back(height), 1});
    }
    if (projection.is_complete) complete.emplace_back(std::move(own), evidence.snap);
  }
  erase_where(heights, [&](double height) {
    return std::any_of(complete.begin(), complete.end(),
                       [&](const Levels& own) { return !own.has(height); });
  });
  for (const Ring& ring : profile) {
    for (const double own : heights_in_pictorials(evidence, axis, ring))
      heights.push_back(evidence.levels[axis]
                            .nearest(own, 2 * evidence.pictorials[0].projection.doubt)
                            .value_or(own));
  }
  sort_unique(heights);
  return heights;
}

}  // namespace CGAL::Solid_reconstruction::internal::features
