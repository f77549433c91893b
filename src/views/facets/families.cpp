// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/facets/families.h"

#include "fitting/conversions.h"
#include "fitting/margins.h"
#include "support/Lists.h"

#include <numeric>
#include <tuple>
#include <utility>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr double slack = margin::like_curves;

// That of two lengths, if it is a fraction and is about the estimate; else the estimate.
Rational ratio_of(const Point& a, const Point& b, double estimate) {
  const Rational square = dot(to_vector(a), to_vector(a)) / dot(to_vector(b), to_vector(b));
  const Rational root(sqrt(square.get_num()), sqrt(square.get_den()));
  return root * root == square && std::abs(root.get_d() - estimate) <= 1e-11 * estimate
             ? root
             : rounded(estimate, 1e-11 * estimate);
}

// Unlike that of the evaluator's box, it does not depend on where the samples fall.
Vector<double> least_corner_of(const Curve_evaluator& evaluator) {
  Vector<double> corner{};
  for (const Axis axis : {Axis::x, Axis::y, Axis::z}) {
    Vector<double> direction{};
    direction[axis] = -1;
    corner[axis] = evaluator.at(evaluator.farthest(direction))[axis];
  }
  return corner;
}

class Family_finder {
public:
  Family_finder(const std::vector<Curve>& curves, const std::vector<Curve_evaluator>& evaluators,
                double noise, Monitor& monitor)
      : curves_(curves), evaluators_(evaluators), noise_(noise), monitor_(monitor) {
    for (std::size_t i = 0; i < curves.size(); ++i) {
      const Arc* const arc = std::get_if<Arc>(&curves[i].shape);
      ellipses_.push_back(arc != nullptr ? std::optional(ellipse_of(*arc)) : std::nullopt);
      extremes_.push_back(arc == nullptr && evaluators[i].is_closed()
                              ? least_corner_of(evaluators[i])
                              : Vector<double>{});
    }
  }

  std::vector<Family> run() && {
    for (const std::size_t curve : in_canonical_order()) {
      monitor_.check();
      std::size_t i = families_.size();
      while (i > 0 && !(ellipses_[curve] ? add_arc(i - 1, curve) : add_spline(i - 1, curve))) --i;
      if (i == 0) begin_family(curve);
    }
    for (std::size_t i = 0; i < families_.size(); ++i) part_walls(i);
    join_slanting();
    erase_where(families_, [](const Family& family) { return family.rings.empty(); });
    return std::move(families_);
  }

private:
  // Circles come first, as only they show where an axis is.
  std::vector<std::size_t> in_canonical_order() const {
    std::vector<std::size_t> order(curves_.size());
    std::iota(order.begin(), order.end(), 0);
    const auto key = [&](std::size_t i) {
      return std::tuple(!ellipses_[i] || !ellipses_[i]->is_circle(), evaluators_[i].box().low.at,
                        evaluators_[i].box().high.at);
    };
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t a, std::size_t b) { return key(a) < key(b); });
    return order;
  }

  void begin_family(std::size_t curve) {
    references_.push_back(ellipses_[curve]);
    Family& family = families_.emplace_back();
    family.rings.push_back({{curve}, {}, 1});
    if (!ellipses_[curve]) return;
    family.axis = ellipses_[curve]->normal();
    family.rings[0].shape = std::get<Arc>(curves_[curve].shape);
  }

  // Its size relative to the reference, if it looks like that along the axis.
  std::optional<double> likeness(const Ellipse& reference, const Vector<double>& axis,
                                 const Ellipse& other) const {
    const Vector<double> off = cross(other.centre - reference.centre, axis);
    if (dot(off, off) >
        slack * slack *
                std::min(dot(reference.first, reference.first), dot(other.first, other.first)) +
            noise_ * noise_)
      return std::nullopt;
    const auto [a, b] = reference.coordinates_of(other.first, axis);
    const auto [c, d] = reference.coordinates_of(other.second, axis);
    const double size = std::hypot(a, b);
    const bool is_alike = size > 0 && std::abs(std::hypot(c, d) - size) <= slack * size &&
                          std::abs(a * c + b * d) <= slack * size * size;
    return is_alike ? std::optional(size) : std::nullopt;
  }

  bool add_arc(std::size_t index, std::size_t curve) {
    if (!references_[index]) return false;
    Family& family = families_[index];
    const Ellipse& own = *ellipses_[curve];
    const std::optional<double> likely = likeness(*references_[index], family.axis, own);
    if (!likely) return false;
    const auto is_as_large = [&](const Family::Ring& ring) {
      const double radius = references_[index]->radius();
      return std::abs(ring.size - *likely) * radius <=
             std::min(slack * ring.size * radius + noise_, family.wall / 3);
    };
    const auto peer = std::find_if(family.rings.begin(), family.rings.end(), is_as_large);
    const double size = peer == family.rings.end() ? *likely : peer->size;
    for (Family::Ring& ring : family.rings) {
      const Ellipse& other = *ellipses_[ring.curves[0]];
      if (ring.size != size || length(other.centre - own.centre) > 1e-5 * own.radius() ||
          length(cross(other.normal(), own.normal())) > slack)
        continue;
      ring.curves.push_back(curve);
      return true;
    }
    // Exact multiples of the first ring's vectors, moved along the axis into its own plane. Facets
    // between any two rings are then exactly flat, if their centres are exactly in line.
    const Point& centre = std::get<Arc>(curves_[curve].shape).centre;
    const Arc& first = family.rings[0].shape;
    const Rational factor =
        peer == family.rings.end()
            ? ratio_of(std::get<Arc>(curves_[curve].shape).first, first.first, size)
            : peer->factor;
    const auto in_step = [&](const Point& reference) {
      const Vector<Rational> scaled = to_vector(reference) * factor;
      const double rise = -dot(approximate(scaled), own.normal()) / dot(family.axis, own.normal());
      if (std::abs(rise) <= 1e-5 * own.radius()) return to_point(scaled);
      return to_point(scaled +
                      to_vector(rounded(family.axis, 1e-12)) * rounded(rise, 1e-11 * own.radius()));
    };
    family.rings.push_back(
        {{curve}, {centre, in_step(first.first), in_step(first.second)}, size, factor});
    return true;
  }

  // The two sides of a thin sheet differ by less than the same circle can when it is rounded.
  void part_walls(std::size_t index) {
    Family& family = families_[index];
    if (!references_[index]) return;
    std::vector<std::size_t> members;
    for (const Family::Ring& ring : family.rings)
      members.insert(members.end(), ring.curves.begin(), ring.curves.end());
    for (const std::size_t a : members) {
      monitor_.check();
      for (const std::size_t b : members) {
        const Ellipse& own = *ellipses_[a];
        const double gap = own.radius() - ellipses_[b]->radius();
        if (gap <= 1e-4 * own.radius() + noise_ || gap >= family.wall ||
            length(ellipses_[b]->centre - own.centre) > gap / 2)
          continue;
        if (evaluators_[a].foot_of(evaluators_[b].at(0.5)).distance < 1.1 * gap) family.wall = gap;
      }
    }
    if (family.wall == Box::infinity) return;
    family.rings.resize(1);
    family.rings[0].curves.resize(1);
    for (std::size_t i = 1; i < members.size(); ++i) add_arc(index, members[i]);
  }

  // From one spline to a copy of it, which may run the other way. A closed one may start anywhere.
  std::vector<Vector<Rational>> likely_steps(std::size_t a, std::size_t b) const {
    const Vector<Rational> start = to_vector(std::get<Spline>(curves_[a].shape).control_points[0]);
    const std::vector<Point>& to = std::get<Spline>(curves_[b].shape).control_points;
    std::vector steps{to_vector(to.front()) - start, to_vector(to.back()) - start};
    if (evaluators_[a].is_closed() && evaluators_[b].is_closed())
      steps.push_back(
          to_vector(rounded(extremes_[b] - extremes_[a], 1e-9 * evaluators_[a].size())));
    return steps;
  }

  bool add_spline(std::size_t index, std::size_t curve) {
    if (references_[index]) return false;
    Family& family = families_[index];
    const std::size_t first = family.rings[0].curves[0];
    const Curve_evaluator& reference = evaluators_[first];
    const Curve_evaluator& own = evaluators_[curve];
    if (std::abs(own.size() - reference.size()) > 0.05 * own.size()) return false;
    for (const Vector<Rational>& exact : likely_steps(first, curve)) {
      const Vector<double> step = approximate(exact);
      const bool is_copy = length(step) <= 1e-5 * own.size();
      // A step within the plane of a flat curve sweeps no surface.
      const Vector<double> across =
          cross(reference.at(0.3) - reference.at(0), reference.at(0.6) - reference.at(0));
      if (!is_copy && (std::abs(dot(unit(across), unit(step))) < slack ||
                       (family.rings.size() > 1 && length(cross(unit(step), family.axis)) > slack)))
        continue;
      const auto is_on_reference = [&](double t) {
        return reference.foot_of(own.at(t) - step).distance <= slack * own.size() / 2;
      };
      const std::array<double, 7> probes{0.13, 0.29, 0.47, 0.61, 0.83, 0, 1};
      if (!std::all_of(probes.begin(), probes.end(), is_on_reference)) continue;
      if (is_copy) {
        family.rings[0].curves.push_back(curve);
      } else {
        family.axis = unit(step);
        family.rings.push_back({{curve}, {to_point(exact), {}, {}}, 1});
      }
      return true;
    }
    return false;
  }

  // A ring that is alone may be an end of a slanting cylinder. The nearest other one that fits is
  // taken for its other end.
  void join_slanting() {
    std::vector<std::size_t> alone;
    for (std::size_t i = 0; i < families_.size(); ++i) {
      if (references_[i] && families_[i].rings.size() == 1) alone.push_back(i);
    }
    for (const std::size_t i : alone) {
      if (families_[i].rings.size() != 1) continue;
      monitor_.check();
      const Ellipse& own = *references_[i];
      std::optional<std::pair<double, std::size_t>> nearest;
      for (const std::size_t j : alone) {
        const Vector<double> step = references_[j]->centre - own.centre;
        if (families_[j].rings.size() != 1 ||
            std::abs(dot(step, families_[i].axis)) <= 0.05 * length(step))
          continue;
        const std::optional<double> size = likeness(own, unit(step), *references_[j]);
        if (size && std::abs(*size - 1) <= slack && (!nearest || length(step) < nearest->first))
          nearest = {length(step), j};
      }
      if (!nearest) continue;
      families_[i].axis = unit(references_[nearest->second]->centre - own.centre);
      const std::vector<std::size_t> others =
          std::exchange(families_[nearest->second].rings, {})[0].curves;
      for (const std::size_t curve : others) {
        if (!add_arc(i, curve)) begin_family(curve);
      }
    }
  }

  const std::vector<Curve>& curves_;
  const std::vector<Curve_evaluator>& evaluators_;
  double noise_;
  Monitor& monitor_;
  std::vector<std::optional<Ellipse>> ellipses_;    // For each curve.
  std::vector<Vector<double>> extremes_;            // For each closed spline, its least corner.
  std::vector<std::optional<Ellipse>> references_;  // For each family.
  std::vector<Family> families_;
};

}  // namespace

std::vector<Family> find_families(const std::vector<Curve>& curves,
                                  const std::vector<Curve_evaluator>& evaluators, double noise,
                                  Monitor& monitor) {
  return Family_finder(curves, evaluators, noise, monitor).run();
}

}  // namespace CGAL::Solid_reconstruction::internal
