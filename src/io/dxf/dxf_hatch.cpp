// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/dxf/dxf_hatch.h"

#include "fitting/Curve_evaluator.h"
#include "fitting/conversions.h"
#include "io/dxf/dxf_curves.h"
#include "io/files.h"

#include <stdexcept>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Its groups have no meaning apart from their order.
class Hatch_reader {
public:
  explicit Hatch_reader(const Dxf_record& record) : record_(record), next_(record.find(91)) {}

  std::vector<std::vector<Triple>> read() {
    std::vector<std::vector<Triple>> loops;
    for (long count = next_ == nullptr ? 0 : take(91).integer(); count > 0; --count) {
      constexpr long is_polyline = 2;
      loop_.clear();
      (take(92).integer() & is_polyline) != 0 ? read_polyline() : read_edges();
      if (loop_.size() > 2) loops.push_back(loop_);
      while (is_at(97) || is_at(330)) ++next_;
    }
    return loops;
  }

private:
  bool is_at(int code) const {
    return next_ != record_.pairs.data() + record_.pairs.size() && next_->code == code;
  }

  const Dxf_pair& take(int code) {
    if (!is_at(code)) record_.fail("lacks the group " + std::to_string(code));
    return *next_++;
  }

  Triple take_point(int code) {
    const Rational x = take(code).number();
    return {{x, take(code + 10).number(), 0}};
  }

  void add(const Curve& curve) {
    if (find_fault(curve)) record_.fail("has a bad curve");
    const Curve_evaluator evaluator(curve);
    std::vector<double> parameters{0};
    evaluator.divide(0, 1, margin::clipped_curve * evaluator.size() / 4, parameters);
    for (const double parameter : parameters)
      loop_.push_back(
          to_vector(rounded(evaluator.at(parameter),
                            margin::long_computation * evaluator.size() + margin::least_length)));
  }

  void read_polyline() {
    take(72);
    take(73);
    std::vector<std::pair<Triple, Rational>> corners;
    for (long count = take(93).integer(); count > 0; --count) {
      const Triple corner = take_point(10);
      corners.emplace_back(corner, is_at(42) ? take(42).number() : 0);
    }
    for (std::size_t i = 0; i < corners.size(); ++i) {
      const auto& [corner, bulge] = corners[i];
      const Triple& onward = corners[(i + 1) % corners.size()].first;
      loop_.push_back(corner);
      if (abs(bulge) > margin::straight_bulge && !is_zero(onward - corner))
        add({bulging_side(corner, onward, bulge, {})});
    }
  }

  void read_edges() {
    for (long count = take(93).integer(); count > 0; --count) {
      const long kind = take(72).integer();
      if (kind == 1) {
        loop_.push_back(take_point(10));
        loop_.push_back(take_point(11));
      } else {
        add({kind == 4 ? Curve{read_spline()} : Curve{read_arc(kind == 3)}});
      }
    }
  }

  // The angles of one that runs clockwise are measured clockwise.
  Arc read_arc(bool is_elliptic) {
    const Triple centre = take_point(10);
    const Triple first = is_elliptic ? take_point(11) : Triple{{take(40).number(), 0, 0}};
    const Rational flatness = is_elliptic ? take(40).number() : 1;
    std::array<double, 2> angles{};
    for (const std::size_t i : {0U, 1U}) {
      const double angle =
          nearest_double(take(50 + static_cast<int>(i)).number()) * half_turn / 180;
      angles[i] = std::atan2(std::sin(angle), std::cos(angle) * nearest_double(flatness));
    }
    const Rational sense = take(73).integer() != 0 ? 1 : -1;
    const double sweep = wrapped(angles[1] - angles[0]);
    return {to_point(centre), to_point(first),
            to_point(turned_left(first) * Rational(flatness * sense)), angles[0],
            sweep > margin::long_computation ? sweep : full_turn};
  }

  Spline read_spline() {
    Spline spline{static_cast<std::size_t>(std::max(take(94).integer(), 0L)), {}, {}};
    for (const int code : {73, 74, 95, 96}) take(code);
    while (is_at(40)) spline.knots.push_back(nearest_double(take(40).number()));
    while (is_at(10) || is_at(42)) {
      is_at(10) ? spline.control_points.push_back(to_point(take_point(10)))
                : spline.weights.push_back(nearest_double(take(42).number()));
    }
    while (is_at(97) || is_at(11) || is_at(21) || is_at(12) || is_at(22) || is_at(13) || is_at(23))
      ++next_;
    return spline;
  }

  const Dxf_record& record_;
  const Dxf_pair* next_;
  std::vector<Triple> loop_;
};

}  // namespace

std::vector<std::vector<Triple>> read_hatch(const Dxf_record& record, const Placement& system) {
  std::vector<std::vector<Triple>> loops;
  try {
    loops = Hatch_reader(record).read();
  } catch (const Format_error&) {
    return {};
  } catch (const std::invalid_argument&) {
    return {};
  }
  for (std::vector<Triple>& loop : loops) {
    for (Triple& corner : loop) corner = system(corner);
  }
  return loops;
}

}  // namespace CGAL::Solid_reconstruction::internal
