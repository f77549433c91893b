// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/views.h"

#include "drawing/tolerances.h"
#include "fitting/conversions.h"
#include "sheet/edges.h"
#include "sheet/hatching.h"

#include "sweeps/plans/Affine_map.h"

namespace CGAL::Solid_reconstruction::internal::sheet {
namespace {

using drawing::Drawn_view;
using drawing::Placed_view;

Drawn_point point_at(const Place& place, double precision) {
  const Point point = rounded(place, precision);
  return {point.x, point.y};
}

// From the sheet to the middle of a view, at another scale.
sweeps::Affine_map centring_of(const Drawn_view& view, double scale) {
  const double factor = scale / view.scale;
  return {{{{{factor, 0, 0}}, {{0, factor, 0}}, {{0, 0, factor}}}},
          view.unbroken_box().centre() * -factor};
}

View empty_view(std::string name, const Frame& frame, double scale, Drawn_point origin) {
  const Rational factor = rounded(scale, margin::long_computation * scale);
  const auto scaled = [&](const Place& way) {
    return Point{factor * way[Axis::x], factor * way[Axis::y], factor * way[Axis::z]};
  };
  return {std::move(name), {scaled(frame.right), scaled(frame.up), std::move(origin)}, {}};
}

// `page` has the exact forms of the marks, if those are wanted.
void add_marks(const std::vector<Mark>& marks, const Page* page, double precision, View& view) {
  for (const Mark& mark : marks) {
    const Line_type type = mark.role == Role::hidden ? Line_type::hidden : Line_type::visible;
    const bool is_exact = page != nullptr && mark.exact;
    if (!mark.path.is_line()) {
      view.curves.push_back(
          {is_exact ? page->exact_curves[*mark.exact] : curve_of(mark.path, precision), type});
      continue;
    }
    Drawn_line line = is_exact ? page->exact_lines[*mark.exact]
                               : Drawn_line{point_at(mark.path.at(0), precision),
                                            point_at(mark.path.at(1), precision)};
    line.type = type;
    (mark.role == Role::thin ? view.optional_lines : view.lines).push_back(std::move(line));
  }
}

// A spline only approximates its edge, so the sides of the box that only those reach are infinite.
Box firm_box(const Drawn_view& view, const Marks& marks) {
  Box firm;
  for (const std::size_t i : view.marks) {
    if (marks[i].is_edge() && marks[i].path.kind() != Path::Kind::spline) firm.add(marks.box_of(i));
  }
  Box box = view.box;
  const double reach = margin::drawn_spline * diagonal(box);
  for (const Axis axis : plane_axes) {
    const double low = std::exchange(box.low[axis], -Box::infinity),
                 high = std::exchange(box.high[axis], Box::infinity);
    if (firm.low[axis] < low + reach) box.low[axis] = std::max(low, firm.low[axis]);
    if (firm.high[axis] > high - reach) box.high[axis] = std::min(high, firm.high[axis]);
  }
  return box;
}

// That of the end of a line, if one is there.
Rational exact_level(double level, Axis axis, const View& view, double precision) {
  for (const Drawn_line& line : view.lines) {
    for (const Drawn_point* end : {&line.from, &line.to}) {
      const Rational& own = axis == Axis::x ? end->u : end->v;
      if (std::abs(nearest_double(own) - level) <= precision) return own;
    }
  }
  return rounded(level, precision);
}

class View_maker {
public:
  View_maker(const drawing::Drawing& drawing, const drawing::View_layout& source,
             const Options& options)
      : drawing_(drawing),
        source_(source),
        options_(options),
        scale_(drawing[source.views[0]].scale) {}

  Layout exact() const {
    Layout layout{&source_};
    for (const Placed_view& placed : source_.views) {
      const Drawn_view& figure = drawing_[placed];
      const double precision =
          margin::short_computation * (diagonal(figure.box) + length(figure.box.centre()));
      const std::vector<Mark> marks = edges_of(figure, sheet_of(placed));
      View view = empty_view(drawing_.name_of(placed), placed.frame, figure.scale, {});
      add_marks(marks, &sheet_of(placed).page, precision, view);
      const Place ways = placed.frame.to_sheet({{1, 1, 1}});
      const Box box = precise_box(placed);
      const auto origin = [&](Axis axis) {
        return exact_level((ways[axis] > 0 ? box.low : box.high)[axis], axis, view, precision);
      };
      view.projection.offset = {origin(Axis::x), origin(Axis::y)};
      view.cut = cut_for(placed, marks);
      layout.views.views.push_back(std::move(view));
    }
    return layout;
  }

  Layout centred() const {
    const drawing::Gauge& gauge = sheet_of(source_.views[0]).gauge;
    const double precision = margin::long_computation * length(source_.size) * scale_;
    Layout layout{&source_};
    for (const Placed_view& placed : source_.views) {
      const sweeps::Affine_map to_sheet = centring_of(drawing_[placed], scale_).inverse();
      View view = empty_view(
          drawing_.name_of(placed), placed.frame, drawing_[placed].scale,
          point_at(to_sheet(placed.frame.to_sheet(source_.size) * (-scale_ / 2)), precision));
      view.annotated = gauge.reach;
      const std::vector<Mark> marks = edges_of(drawing_[placed], sheet_of(placed));
      add_marks(marks, nullptr, precision, view);
      view.cut = cut_for(placed, marks);
      layout.views.views.push_back(std::move(view));
    }
    return layout;
  }

private:
  const drawing::Sheet& sheet_of(const Placed_view& placed) const {
    return drawing_.sheets[placed.sheet];
  }

  // Where a spline bounds a view, another view may have the size.
  Box precise_box(const Placed_view& placed) const {
    const Drawn_view& figure = drawing_[placed];
    Box box = firm_box(figure, sheet_of(placed).marks);
    for (const Axis axis : plane_axes) {
      double size = Box::infinity;
      for (const Placed_view& other : source_.views) {
        const Place way = other.frame.to_sheet(placed.frame.to_space(along(axis)));
        if (length(way) > 0 && !std::isfinite(size))
          size =
              extent_of(firm_box(drawing_[other], sheet_of(other).marks))[drawing::axis_of(way)] *
              figure.scale / drawing_[other].scale;
      }
      const double low = std::isfinite(box.low[axis]) ? box.low[axis] : box.high[axis] - size;
      const double high = std::isfinite(box.high[axis]) ? box.high[axis] : box.low[axis] + size;
      box.low[axis] = std::isfinite(low) ? low : figure.box.low[axis];
      box.high[axis] = std::isfinite(high) ? high : figure.box.high[axis];
    }
    return box;
  }

  std::optional<Cut> cut_for(const Placed_view& placed, const std::vector<Mark>& marks) const {
    const Drawn_view& figure = drawing_[placed];
    std::vector<Path> outline;
    for (const Mark& mark : marks) {
      if (figure.is_hatched && mark.role != Role::hidden) outline.push_back(mark.path);
    }
    std::optional<Cut> cut = cut_of(figure, sheet_of(placed), outline, options_);
    if (!cut || !placed.cut)
      return cut && source_.has_cutting_line() && is_local(*cut, figure) ? std::nullopt : cut;
    // A plane that all but passes through the middle was meant to.
    const Place towards = placed.frame.towards();
    const double level = dot(*placed.cut, towards), area_scale = figure.scale * figure.scale;
    const bool is_in_middle = std::abs(level) * figure.scale <= sheet_of(placed).gauge.reach;
    cut->depth = rounded(((is_in_middle ? 0 : level) + dot(source_.size, towards) / 2) * area_scale,
                         margin::long_computation * length(source_.size) * area_scale);
    cut->window.reset();
    return cut;
  }

  const drawing::Drawing& drawing_;
  const drawing::View_layout& source_;
  const Options& options_;
  double scale_;  // That of the front view, at which all are compared.
};

}  // namespace

Layout exact_layout(const drawing::Drawing& drawing, const drawing::View_layout& source,
                    const Options& options) {
  return View_maker(drawing, source, options).exact();
}

Layout centred_layout(const drawing::Drawing& drawing, const drawing::View_layout& source,
                      const Options& options) {
  return View_maker(drawing, source, options).centred();
}

}  // namespace CGAL::Solid_reconstruction::internal::sheet
