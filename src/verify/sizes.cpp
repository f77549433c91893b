// SPDX-License-Identifier: GPL-3.0-or-later
#include "verify/sizes.h"

#include "planar/Levels.h"
#include "verify/tolerances.h"

namespace CGAL::Solid_reconstruction::internal::verify {
namespace {

using drawing::Dimension;
using drawing::Size;
using Result = Dimension::Result;

double degrees_of(double radians) { return radians * 180 / half_turn; }

// The heights along a direction to which a drafter would draw an extension line.
std::vector<double> stations_along(const Place& way, const Body& body, bool of_faces_only = false) {
  const std::array whole = body.extent(way);
  std::vector<double> all(whole.begin(), whole.end());
  for (std::size_t i = 0; !of_faces_only && i < body.corners().size(); ++i)
    all.push_back(dot(body.corners()[i], way));
  for (std::size_t i = 0; !of_faces_only && i < body.conics().size(); ++i) {
    const Ellipse& own = body.conics()[i].ellipse();
    const double radius = std::hypot(dot(own.first, way), dot(own.second, way));
    all.insert(all.end(), {dot(own.centre, way), dot(own.centre, way) - radius,
                           dot(own.centre, way) + radius});
  }
  for (const Body::Face_data& face : body.faces()) {
    const Surface& own = *face.surface;
    if (own.is_plane() && are_parallel(own.axis, way)) all.push_back(dot(face.centroid, way));
    if (own.is_plane() || !own.is_analytic() ||
        (own.kind != Surface::Kind::sphere && !are_square(own.axis, way)))
      continue;
    for (const double side : {-1, 0, 1})
      all.push_back(dot(own.origin, way) + side * (own.radius + own.tube));
  }
  sort_unique(all);
  return all;
}

// The one of the note that the dimension shows, with its rounding and its tolerance.
Size size_of(const Dimension& own) {
  Size found{*own.written};
  drawing::Note(own.note).for_each_size([&](Size& size) {
    if (std::abs(size.value - *own.written) <= margin::long_computation * size.value) found = size;
  });
  return found;
}

// Among many that agree, a number that is far from the length of its line, and is another size of
// the solid, was given to the wrong line.
bool is_misplaced(const Dimension& own, const Seen_view& seen, const Catalogue& catalogue) {
  constexpr std::ptrdiff_t one_in = 6;
  const std::vector<Dimension>& all = seen.view().sheet->dimensions;
  const auto count_of = [&](Result result) {
    return std::count_if(all.begin(), all.end(),
                         [&](const Dimension& other) { return other.result == result; });
  };
  return own.result == Result::differs && seen.mismatches.empty() &&
         std::abs(*own.measured / *own.written - 1) > tolerance::not_to_scale &&
         count_of(Result::agrees) >= one_in * count_of(Result::differs) && catalogue.find(own.note);
}

class Gauger {
public:
  Gauger(const Dimension& own, const Seen_view& seen, const Subject& subject)
      : own_(own),
        view_(seen.view()),
        sight_(seen.sight),
        drawn_(*seen.drawn),
        body_(subject.body),
        ends_{view_.to_view(own.ends[0]), view_.to_view(own.ends[1])},
        differs_(!seen.mismatches.empty()) {}

  // Nothing if an end is on a line of construction, such as a bolt circle. Some corner may be near
  // that by chance.
  std::optional<double> length_on_solid() const {
    const std::optional<double> found = length_between(false);
    return !differs_ && found && std::abs(*found - wanted()) > view_.tolerance / 4 &&
                   own_.result == Result::agrees && !length_between(true)
               ? std::nullopt
               : found;
  }

  std::optional<double> length_between(bool faces_only) const {
    const Place way = sight_.way_of(own_.way);
    const std::vector<double> stations = stations_along(way, body_, faces_only);
    std::array<std::vector<double>, 2> near;
    for (const std::size_t k : {0U, 1U}) {
      const double level = dot(sight_.at(ends_[k], 0), way);
      std::copy_if(stations.begin(), stations.end(), std::back_inserter(near[k]), [&](double own) {
        return std::abs(own - level) <= view_.tolerance * (differs_ || faces_only ? 1 : 2);
      });
      if (!near[k].empty()) continue;
      if (!differs_ || !is_on_edge(ends_[k])) return std::nullopt;
      near[k] = {*std::min_element(stations.begin(), stations.end(), [&](double a, double b) {
        return std::abs(a - level) < std::abs(b - level);
      })};
    }
    std::vector<double> lengths;
    for (const double from : near[0]) {
      for (const double to : near[1]) lengths.push_back(std::abs(to - from));
    }
    return nearest_of(lengths);
  }

  // Of the circles and the round faces that pass where it points.
  std::optional<double> radius_on_solid(double factor) const {
    const double doubt = 2 * view_.tolerance + own_.doubt / view_.scale;
    const Place centre = between(ends_[0], ends_[1], factor == 2 ? 0.5 : 0);
    std::vector<double> near, concentric;
    const auto offer = [&](const Place& middle, double radius) {
      const Place own = sight_.to_view(middle);
      if (std::abs(length(own - ends_[1]) - radius) <= 2 * view_.tolerance &&
          (length(own - centre) <= doubt || std::abs(factor * radius - wanted()) <= doubt))
        near.push_back(factor * radius);
      if (length(own - centre) <= doubt && std::abs(factor * radius - wanted()) < wanted() / 4)
        concentric.push_back(factor * radius);
    };
    for (const Path& conic : body_.conics()) {
      if (conic.kind() == Path::Kind::circle &&
          are_parallel(conic.ellipse().normal(), sight_.towards()))
        offer(conic.ellipse().centre, conic.ellipse().radius());
    }
    for (const Body::Face_data& face : body_.faces()) {
      const Surface& own = *face.surface;
      if (own.kind == Surface::Kind::sphere ||
          (own.kind == Surface::Kind::cylinder && are_parallel(own.axis, sight_.towards())))
        offer(own.origin, own.radius + own.tube);
      if (own.kind != Surface::Kind::torus || !are_square(own.axis, sight_.towards())) continue;
      for (const double side : {-1, 1})
        offer(own.origin + cross(own.axis, sight_.towards()) * (side * own.radius), own.tube);
    }
    return near.empty() && differs_ && is_on_edge(ends_[1]) ? nearest_of(concentric)
                                                            : nearest_of(near);
  }

private:
  double wanted() const { return own_.written.value_or(*own_.measured); }

  std::optional<double> nearest_of(const std::vector<double>& values) const {
    const auto best = std::min_element(values.begin(), values.end(), [&](double a, double b) {
      return std::abs(a - wanted()) < std::abs(b - wanted());
    });
    return best == values.end() ? std::nullopt : std::optional(*best);
  }

  // Or the extension line from there leads along one.
  bool is_on_edge(const Place& end) const {
    return std::any_of(
        drawn_.lines().begin(), drawn_.lines().end(), [&](const Drawn_lines::Line& line) {
          const Path& path = line.source->path;
          const auto is_level = [&](double t) {
            return std::abs(dot(path.at(t) - end, own_.way)) <= view_.tolerance / 2;
          };
          return line.source->role == drawing::Role::visible &&
                 (own_.kind == Dimension_kind::radius || own_.kind == Dimension_kind::diameter
                      ? path.is_conic() && path.foot_of(end).distance <= view_.tolerance
                      : path.is_line() && is_level(0) && is_level(1) &&
                            length(path.at(1) - path.at(0)) > view_.millimetre);
        });
  }

  const Dimension& own_;
  const drawing::Part_view& view_;
  const Sight& sight_;
  const Drawn_lines& drawn_;
  const Body& body_;
  Line_segment ends_;
  bool differs_;  // The solid does not have all lines of the view.
};

}  // namespace

bool has_size(double measured, const Size& size, double doubt) {
  const auto [upper, lower] = size.deviations.value_or(std::array{0.0, 0.0});
  const double rounding =
      std::min(size.rounding, drawing::tolerance::rounded_value * size.value) + doubt;
  return measured >= size.value + std::min({upper, lower, 0.0}) - rounding &&
         measured <= size.value + std::max({upper, lower, 0.0}) + rounding;
}

Catalogue::Catalogue(const Subject& subject, const std::array<Place, 3>& ways, double doubt,
                     double millimetre)
    : doubt_(doubt), millimetre_(millimetre) {
  for (const Place& way : ways) levels_.push_back(stations_along(way, subject.body));
  for (const Path& conic : subject.body.conics()) radii_.push_back(conic.ellipse().radius());
  for (const Place& way : ways) {
    std::vector<Levels::Value>& heights = flats_.emplace_back();
    for (const Body::Face_data& face : subject.body.faces()) {
      if (face.surface->is_plane() && are_parallel(face.normal, way))
        heights.push_back({dot(face.centroid, way), face.area});
    }
  }
  for (const Body::Face_data& face : subject.body.faces()) {
    const Surface& own = *face.surface;
    if (own.kind == Surface::Kind::cylinder) radii_.push_back(own.radius);
    if (own.kind == Surface::Kind::sphere || own.kind == Surface::Kind::torus)
      radii_.push_back(own.tube);
    if (own.kind == Surface::Kind::cone)
      degrees_.insert(degrees_.end(), {degrees_of(own.angle), degrees_of(2 * own.angle)});
    const bool is_slanted =
        own.is_plane() && std::none_of(ways.begin(), ways.end(), [&](const Place& way) {
          return are_parallel(way, own.axis);
        });
    for (std::size_t k = 0; k < ways.size() && (is_slanted || own.kind == Surface::Kind::cone);
         ++k) {
      const auto [low, high] = extent_along(face.corners, ways[k]);
      chamfers_.push_back(high - low);
      degrees_.push_back(degrees_of(angle_between(own.axis, ways[k])));
    }
    for (std::size_t k = 0; own.is_plane() && k < face.neighbours.size(); ++k) {
      const Surface& other = *subject.body.faces()[face.neighbours[k]].surface;
      if (other.is_plane()) degrees_.push_back(degrees_of(angle_between(own.axis, other.axis)));
    }
  }
  // Those of bolt circles.
  for (const Body::Face_data& face : subject.body.faces()) {
    const Surface& own = *face.surface;
    for (std::size_t i = 0; own.kind == Surface::Kind::cylinder &&
                            own.radius > subject.body.size() / 10 && i < subject.holes.size();
         ++i)
      radii_.push_back(length(across(subject.holes[i].origin - own.origin, own.axis)));
  }
  for (std::vector<double>* list : {&radii_, &degrees_, &chamfers_}) sort_unique(*list);
}

std::optional<double> Catalogue::find_radius(const Size& size, double factor) const {
  const auto found = std::find_if(radii_.begin(), radii_.end(), [&](double own) {
    return has_size(factor * own,
                    {size.value, std::min(size.rounding, doubt_), {}, {}, size.deviations},
                    doubt_ / 4);
  });
  return found == radii_.end() ? std::nullopt : std::optional(factor * *found);
}

std::optional<double> Catalogue::find_length(const Size& size) const {
  const double reach = std::min(size.rounding, doubt_) + doubt_ / 4;
  for (const std::vector<double>& levels : levels_) {
    for (const double from : levels) {
      const auto to = std::lower_bound(levels.begin(), levels.end(), from + size.value - reach);
      if (to != levels.end() && *to <= from + size.value + reach) return *to - from;
    }
  }
  return std::nullopt;
}

std::optional<double> Catalogue::find_angle(double degrees) const {
  for (const double own : degrees_) {
    for (const double form : {own, 180 - own, 90 - own, 90 + own, 180 + own, 360 - own}) {
      if (std::abs(form - degrees) <= tolerance::same_degrees / 3) return form;
    }
  }
  return std::nullopt;
}

std::ptrdiff_t Catalogue::pairs_of_flats(double side, double least_area) const {
  return std::count_if(
      flats_.begin(), flats_.end(), [&](const std::vector<Levels::Value>& heights) {
        return std::find_first_of(heights.begin(), heights.end(), heights.begin(), heights.end(),
                                  [&](const Levels::Value& a, const Levels::Value& b) {
                                    return std::abs(a.value - b.value - side) <= doubt_ &&
                                           std::min(a.weight, b.weight) >= least_area;
                                  }) != heights.end();
      });
}

bool Catalogue::has_chamfer(const Size& size) const {
  return std::any_of(chamfers_.begin(), chamfers_.end(), [&](double own) {
    return std::abs(own - size.value) <= doubt_ + std::min(size.rounding, size.value / 2);
  });
}

std::optional<double> Catalogue::find(const drawing::Note& note) const {
  if (note.thread) {
    const auto found = std::find_if(radii_.begin(), radii_.end(), [&](double own) {
      return may_be_thread(2 * own, *note.thread, millimetre_);
    });
    return found == radii_.end() ? std::nullopt : std::optional(2 * *found);
  }
  if (const Size* const span = note.span())
    return note.is_about_hole() ? find_radius(*span, 2) : find_length(*span);
  if (note.radius) return find_radius(*note.radius);
  if (note.chamfer)
    return has_chamfer(*note.chamfer->size) ? std::optional(note.chamfer->size->value)
                                            : std::nullopt;
  return note.degrees ? find_angle(*note.degrees) : std::nullopt;
}

Measure measure(const Dimension& dimension, const Seen_view* seen, const Subject& subject,
                const Catalogue& catalogue) {
  if (seen == nullptr || !dimension.written || is_misplaced(dimension, *seen, catalogue)) {
    const drawing::Note& note = dimension.note;
    const std::optional<double> found = catalogue.find(note);
    const Size* const size = note.span() != nullptr ? note.span()
                             : note.radius          ? &*note.radius
                                                    : nullptr;
    return {found ? Result::agrees : Result::unread,
            !found            ? std::nullopt
            : size != nullptr ? std::optional(size->value)
            : note.degrees    ? note.degrees
                              : found,
            found};
  }
  // Its legs are lines of the view, which are compared as such, or centre lines.
  if (dimension.kind == Dimension_kind::angular)
    return {dimension.result, dimension.written,
            catalogue.find_angle(*dimension.measured).value_or(*dimension.measured)};
  const Gauger gauger(dimension, *seen, subject);
  const std::optional<double> measured =
      dimension.kind == Dimension_kind::radius     ? gauger.radius_on_solid(1)
      : dimension.kind == Dimension_kind::diameter ? gauger.radius_on_solid(2)
                                                   : gauger.length_on_solid();
  Size size = size_of(dimension);
  // A leader may end beside its arc, and a short arc hardly tells its radius.
  if (dimension.kind == Dimension_kind::radius && seen->mismatches.empty() &&
      !(measured && has_size(*measured, size, 0))) {
    if (const std::optional<double> found = catalogue.find_radius(size))
      return {Result::agrees, dimension.written, found};
  }
  // If the solid has all lines of the view, something else that is near them was measured.
  if (!measured || (seen->mismatches.empty() && dimension.result == Result::agrees &&
                    std::abs(*measured - *dimension.measured) > 2 * seen->view().tolerance))
    return {dimension.result, dimension.written, dimension.measured};
  // A number may be rounded, but then its lines are not.
  const double doubt = seen->view().tolerance, millimetre = catalogue.millimetre();
  size.rounding = std::min(size.rounding, std::abs(*dimension.measured - size.value) + doubt);
  const double room =
      size.deviations || !size.fit.empty()
          ? doubt / 8
          : std::max(std::min(tolerance::workshop * millimetre, size.value / 100), doubt / 3);
  const bool is_diameter = dimension.kind == Dimension_kind::linear &&
                           dimension.note.is_about_hole() && !dimension.note.thread;
  if ((is_diameter && !catalogue.find_radius({*measured, doubt}, 2) &&
       catalogue.pairs_of_flats(*measured, tolerance::least_flat * *measured * *measured) > 0) ||
      (dimension.note.square && catalogue.find_radius({*measured}, 2) &&
       catalogue.pairs_of_flats(*measured, 0) < 2))
    return {Result::differs, dimension.written, std::nullopt};
  const bool agrees =
      has_size(*measured, size, room) ||
      (dimension.note.thread && may_be_thread(*measured, *dimension.note.thread, millimetre));
  return {agrees ? Result::agrees : Result::differs, dimension.written, measured};
}

}  // namespace CGAL::Solid_reconstruction::internal::verify
