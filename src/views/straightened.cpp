// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/straightened.h"

#include "fitting/Box_tree.h"
#include "fitting/conversions.h"
#include "solid/brep/Fineness.h"
#include "views/Camera.h"
#include "views/View_graph.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

class Straightener {
public:
  Straightener(const Wire_frame& wire_frame, std::optional<double> chord)
      : fineness_(chord), corners_(wire_frame.vertices) {
    for (const Point& vertex : corners_) places_.push_back(approximate(vertex));
    for (const Curve& curve : wire_frame.curves) {
      const Curve_evaluator& own = curves_.emplace_back(curve);
      for (const double end : {0, 1})
        corners_.push_back(rounded(places_.emplace_back(own.at(end)), precision_of(own)));
    }
    std::vector<Box> boxes;
    for (const Place& place : places_) boxes.push_back({place, place});
    tree_ = Box_tree(boxes);
  }

  std::vector<Point> polyline_of(std::size_t index, const Curve& curve) const {
    const Curve_evaluator& own = curves_[index];
    const double reach = margin::sketch_junction * own.size() / 2;
    std::vector<std::pair<double, Point>> stops;
    // The first corner at a place stands for all there. Those of lines are the first.
    const auto add_stop = [&](double parameter) {
      std::size_t first = corners_.size();
      tree_.search(box_of({own.at(parameter)}).widened(reach),
                   [&](std::size_t i) { first = std::min(first, i); });
      stops.emplace_back(parameter, first < corners_.size()
                                        ? corners_[first]
                                        : rounded(own.at(parameter), precision_of(own)));
    };
    for (const double end : {0, 1}) add_stop(end);
    for (const Place& way : Places{{{1, 0, 0}}, {{0, 1, 0}}, {{-1, 0, 0}}, {{0, -1, 0}}})
      add_stop(own.farthest(way));
    tree_.search(own.box().widened(reach), [&](std::size_t i) {
      if (const auto foot = own.foot_of(places_[i]); foot.distance <= reach)
        add_stop(foot.parameter);
    });
    std::stable_sort(stops.begin(), stops.end(),
                     [](const auto& a, const auto& b) { return a.first < b.first; });
    std::vector<Point> points{stops[0].second};
    for (std::size_t i = 1; i < stops.size(); ++i) {
      if (length(own.at((stops[i - 1].first + stops[i].first) / 2) - own.at(stops[i].first)) >
          reach) {
        for (const double parameter : steps_between(own, curve, stops[i - 1].first, stops[i].first))
          points.push_back(rounded(own.at(parameter), precision_of(own)));
      }
      if (stops[i].second != points.back()) points.push_back(stops[i].second);
    }
    return points;
  }

private:
  static double precision_of(const Curve_evaluator& curve) {
    return margin::long_computation * curve.size() + margin::least_length;
  }

  std::vector<double> steps_between(const Curve_evaluator& own, const Curve& curve, double from,
                                    double to) const {
    std::vector<double> steps;
    if (const Arc* const arc = std::get_if<Arc>(&curve.shape)) {
      const double exact = arc->sweep * (to - from) / fineness_.step_at(ellipse_of(*arc).radius());
      const auto count = static_cast<std::size_t>(std::ceil(exact - margin::same_station));
      for (std::size_t i = 1; i < count; ++i) steps.push_back(from + (to - from) * ratio(i, count));
    } else {
      own.divide(from, to, own.size() * (1 - std::cos(fineness_.step_at(own.size() / 2) / 2)) / 2,
                 steps);
      steps.pop_back();
    }
    return steps;
  }

  Fineness fineness_;
  std::vector<Point> corners_;
  Places places_;
  std::vector<Curve_evaluator> curves_;
  Box_tree tree_;
};

}  // namespace

bool has_curves(const Views& views) {
  return std::any_of(views.views.begin(), views.views.end(),
                     [](const View& view) { return !view.curves.empty(); });
}

Wire_frame straightened(const Wire_frame& wire_frame) {
  const Straightener straightener(wire_frame, std::nullopt);
  Wire_frame lines = wire_frame;
  lines.curves.clear();
  for (std::size_t i = 0; i < wire_frame.curves.size(); ++i) {
    const std::vector<Point> points = straightener.polyline_of(i, wire_frame.curves[i]);
    for (std::size_t j = 1; j < points.size(); ++j) {
      lines.add_edge(points[j - 1], points[j]);
      lines.edges.back().origin = wire_frame.curves[i].origin;
    }
  }
  return lines;
}

View straightened(View view, std::optional<double> chord) {
  if (view.curves.empty()) return view;
  Wire_frame drawn = lines_of(view);
  for (const Drawn_curve& own : view.curves) drawn.curves.push_back(own.curve);
  if (chord) *chord *= Camera(view.projection).magnification();
  const Straightener straightener(drawn, chord);
  for (std::size_t i = 0; i < view.curves.size(); ++i) {
    const std::vector<Point> points = straightener.polyline_of(i, drawn.curves[i]);
    for (std::size_t j = 1; j < points.size(); ++j)
      view.lines.push_back({{points[j - 1].x, points[j - 1].y},
                            {points[j].x, points[j].y},
                            view.curves[i].type,
                            drawn.curves[i].origin});
  }
  view.curves.clear();
  return view;
}

Views straightened(Views views, std::optional<double> chord) {
  for (View& view : views.views) view = straightened(std::move(view), chord);
  return views;
}

}  // namespace CGAL::Solid_reconstruction::internal
