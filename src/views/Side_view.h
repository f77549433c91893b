// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/Camera.h"
#include "views/facets/Faceting.h"

#include <algorithm>
#include <map>

namespace CGAL::Solid_reconstruction::internal {

// Another view, as it sees the points (u, v, depth) of the one that has the curves.
class Side_view {
public:
  Side_view(const Camera& axial, const View& view, const Faceting& faceting, std::size_t index)
      : number(index), axial_(axial), camera_(view.projection) {
    const Vector<Rational> along =
        camera_.image_of_step(axial.preimage({0, 0, 1}) - axial.preimage({0, 0, 0}));
    along_ = {{along.at[0], along.at[1], 0}};
    const Wire_frame& drawn = faceting.wire_frame;
    for (std::size_t i = 0; i < faceting.first_piece && !is_zero(along_); ++i) {
      const Point& from = drawn.vertices[drawn.edges[i].source];
      const Point& to = drawn.vertices[drawn.edges[i].target];
      const Vector<double> a = in_own_axes(from);
      const Vector<double> b = in_own_axes(to);
      if (std::abs(a.at[1] - b.at[1]) <= 1e-4 * std::abs(a.at[0] - b.at[0])) {
        levels_.push_back(
            {depth_of(from), a.at[1], std::min(a.at[0], b.at[0]), std::max(a.at[0], b.at[0])});
      } else {
        slants_.push_back({a, b});
        slant_depths_.push_back({depth_of(from), depth_of(to)});
      }
    }
    std::stable_sort(levels_.begin(), levels_.end(),
                     [](const Level& p, const Level& q) { return p.low < q.low; });
  }

  // Whether it looks at a right angle to the axis. No other kind is asked anything.
  bool is_square() const { return dot(axial_.towards_viewer(), camera_.towards_viewer()) == 0; }

  Point image(const Point& point, const Rational& depth) const {
    return camera_.image(to_point(axial_.preimage({point.x, point.y, depth})));
  }

  // That image, across the axis and along it.
  Vector<double> place_of(const Point& point, const Rational& depth) const {
    return in_own_axes(image(point, depth));
  }

  // How far the image of a point of the curve is to one side.
  double across(const Point& point) const { return place_of(point, 0).at[0]; }

  // The depths at which lines cover the stretch between two of those.
  std::vector<Rational> depths_covering(double from, double to, double slack) const {
    std::map<double, std::pair<double, const Level*>> reached;
    for (const Level& level : levels_) {
      if (level.low > std::max(from, to) + slack) break;
      if (level.high < std::min(from, to) - slack) continue;
      auto entry = reached.lower_bound(level.height - slack);
      if (entry == reached.end() || entry->first > level.height + slack)
        entry = reached.emplace(level.height, std::pair(std::min(from, to), &level)).first;
      if (level.low <= entry->second.first + slack)
        entry->second.first = std::max(entry->second.first, level.high + slack / 2);
    }
    std::vector<Rational> depths;
    for (const auto& [height, entry] : reached) {
      if (entry.first > std::min(from, to) && entry.first >= std::max(from, to) - slack)
        depths.push_back(entry.second->depth);
    }
    return depths;
  }

  // Whether lines that are not square to the axis leave both ends of the one between two places.
  bool has_line_between(const Vector<double>& a, const Vector<double>& b, double slack) const {
    const std::array<Vector<double>, 2> ends{a, b};
    const Vector<double> way = unit(ends[1] - ends[0]);
    return std::all_of(ends.begin(), ends.end(), [&](const Vector<double>& end) {
      return std::any_of(slants_.begin(), slants_.end(), [&](const auto& line) {
        return length(cross(line[0] - end, way)) <= slack &&
               length(cross(line[1] - end, way)) <= slack &&
               std::min(length(line[0] - end), length(line[1] - end)) <= slack;
      });
    });
  }

  // The depths at which lines that are not square to the axis end on it.
  std::vector<Rational> depths_of_tips(const Point& centre, double slack) const {
    std::vector<Rational> depths;
    const double middle = across(centre);
    for (std::size_t i = 0; i < slants_.size(); ++i) {
      for (std::size_t end = 0; end < 2; ++end) {
        if (std::abs(slants_[i][end].at[0] - middle) <= slack &&
            std::abs(slants_[i][1 - end].at[0] - middle) > slack)
          depths.push_back(slant_depths_[i][end]);
      }
    }
    return depths;
  }

  std::size_t number;

private:
  // A line at a right angle to the axis.
  struct Level {
    Rational depth;
    double height, low, high;
  };

  // Across the axis and along it, in the units of the drawing.
  Vector<double> in_own_axes(const Point& drawn) const {
    const Vector<double> way = unit(approximate(along_));
    const Vector<double> place = approximate(drawn);
    return {{cross(way, place, Axis::z), dot(way, place), 0}};
  }

  Rational depth_of(const Point& drawn) const {
    return dot(to_vector(drawn) - to_vector(image({}, 0)), along_) / dot(along_, along_);
  }

  Camera axial_, camera_;
  Vector<Rational> along_;
  std::vector<Level> levels_;
  std::vector<std::array<Vector<double>, 2>> slants_;
  std::vector<std::array<Rational, 2>> slant_depths_;
};

}  // namespace CGAL::Solid_reconstruction::internal
