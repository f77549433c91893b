// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/trimming.h"

#include "fitting/conversions.h"
#include "io/text/numbers.h"

#include <algorithm>
#include <stdexcept>

namespace CGAL::Solid_reconstruction::internal {
namespace {

struct Weighted_point {
  Vector<Rational> product;
  Rational weight;
};

// De Boor's algorithm in the span that begins at a knot, with another argument on each level.
Weighted_point blossom(const Spline& spline, std::size_t span, const double* arguments) {
  const std::size_t degree = spline.degree;
  std::vector<Weighted_point> points;
  for (std::size_t i = span - degree; i <= span; ++i) {
    const Rational weight = spline.weights.empty() ? 1 : shortest_decimal(spline.weights[i]);
    points.push_back({to_vector(spline.control_points[i]) * weight, weight});
  }
  for (std::size_t level = 1; level <= degree; ++level) {
    for (std::size_t i = degree; i >= level; --i) {
      const double low = spline.knots[span - degree + i];
      const double high = spline.knots[span + 1 + i - level];
      const Rational share = shortest_decimal((arguments[level - 1] - low) / (high - low));
      const Rational rest = 1 - share;
      points[i] = {points[i - 1].product * rest + points[i].product * share,
                   points[i - 1].weight * rest + points[i].weight * share};
    }
  }
  return points.back();
}

}  // namespace

Spline trimmed(const Spline& spline, double from, double to) {
  const std::size_t degree = spline.degree;
  const auto first = std::upper_bound(spline.knots.begin(), spline.knots.end(), from);
  const auto last = std::lower_bound(first, spline.knots.end(), to);
  Spline piece{degree, {}, std::vector(degree + 1, from)};
  piece.knots.insert(piece.knots.end(), first, last);
  piece.knots.insert(piece.knots.end(), degree + 1, to);
  const auto first_span = static_cast<std::size_t>(first - spline.knots.begin()) - 1;
  const auto last_span = static_cast<std::size_t>(last - spline.knots.begin()) - 1;
  for (std::size_t i = 0; first_span + i <= last_span + degree; ++i) {
    const std::size_t own = first_span + i - degree;
    const double* const arguments = &piece.knots[i + 1];
    if (std::equal(arguments, arguments + degree, &spline.knots[own + 1])) {
      piece.control_points.push_back(spline.control_points[own]);
      if (!spline.weights.empty()) piece.weights.push_back(spline.weights[own]);
      continue;
    }
    const Weighted_point point = blossom(spline, i < degree ? first_span : last_span, arguments);
    if (point.weight <= 0) throw std::invalid_argument("has weights too unequal to be trimmed");
    piece.control_points.push_back(to_point(point.product * Rational(1 / point.weight)));
    if (!spline.weights.empty()) piece.weights.push_back(nearest_double(point.weight));
  }
  return piece;
}

Curve trimmed(Curve curve, double from, double to) {
  if (from == 0 && to == 1) return curve;
  if (Arc* const arc = std::get_if<Arc>(&curve.shape)) {
    arc->start += arc->sweep * from;
    arc->sweep *= to - from;
    return curve;
  }
  const Spline& spline = std::get<Spline>(curve.shape);
  const double first = spline.knots[spline.degree];
  const double last = spline.knots[spline.control_points.size()];
  const auto value = [&](double share) { return std::min(first + (last - first) * share, last); };
  if (!(value(from) < value(to))) throw std::invalid_argument("has knots too near to be trimmed");
  return {trimmed(spline, value(from), value(to)), curve.origin};
}

}  // namespace CGAL::Solid_reconstruction::internal
