// SPDX-License-Identifier: GPL-3.0-or-later
#include "fitting/Path.h"

#include "fitting/conversions.h"

namespace CGAL::Solid_reconstruction::internal {

Path::Path(const Place& from, const Place& to) : kind_(Kind::line), ellipse_{from, to - from, {}} {}

Path::Path(const Ellipse& ellipse, double start, double sweep)
    : kind_(ellipse.is_circle() ? Kind::circle : Kind::ellipse),
      ellipse_(ellipse),
      start_(start),
      sweep_(sweep) {
  take_samples();
}

Path::Path(B_spline spline)
    : kind_(Kind::spline),
      spline_(std::make_shared<B_spline>(std::move(spline))),
      start_(spline_->knots.first()),
      sweep_(spline_->knots.last() - start_) {
  take_samples();
}

Path::Path(const Curve& curve) : Path(Place{}, Place{}) {
  const Arc* const arc = std::get_if<Arc>(&curve.shape);
  *this = arc != nullptr ? Path(ellipse_of(*arc), arc->start, std::min(arc->sweep, full_turn))
                         : Path(b_spline_of(std::get<Spline>(curve.shape)));
}

void Path::take_samples() {
  samples_.reset();
  if (kind_ == Kind::line || kind_ == Kind::circle) return;
  std::vector<Sample> all;
  for (const double parameter : samples()) all.push_back({parameter, at(parameter)});
  samples_ = std::make_shared<std::vector<Sample>>(std::move(all));
}

Place Path::at(double parameter) const {
  if (is_line()) return ellipse_.centre + ellipse_.first * parameter;
  const double t = start_ + sweep_ * parameter;
  return is_conic() ? ellipse_.at(t) : spline_->at(t);
}

Place Path::velocity(double parameter) const {
  if (is_line()) return ellipse_.first;
  const double t = start_ + sweep_ * parameter;
  if (is_conic()) return (ellipse_.second * std::cos(t) - ellipse_.first * std::sin(t)) * sweep_;
  const double low = std::max(parameter - margin::difference_step, 0.0);
  const double high = std::min(parameter + margin::difference_step, 1.0);
  return (at(high) - at(low)) * (1 / (high - low));
}

double Path::rough_foot(const Place& place) const {
  double least = Box::infinity;
  double parameter = 0;
  for (std::size_t i = 1; i < samples_->size(); ++i) {
    const Sample& a = (*samples_)[i - 1];
    const Sample& b = (*samples_)[i];
    const double share = share_along(a.place, b.place, place);
    const Place step = between(a.place, b.place, share) - place;
    if (dot(step, step) >= least) continue;
    least = dot(step, step);
    parameter = a.parameter + (b.parameter - a.parameter) * share;
  }
  return parameter;
}

Path::Foot Path::foot_of(const Place& place) const {
  const auto foot = [&](double parameter) {
    return Foot{parameter, length(at(parameter) - place)};
  };
  if (is_line()) return foot(share_along(at(0), at(1), place));
  if (kind_ == Kind::circle) {
    const double angle = wrapped(ellipse_.angle_of(place) - start_);
    return foot(angle <= sweep_ ? angle / sweep_ : angle - sweep_ < full_turn - angle ? 1 : 0);
  }
  Foot best = foot(rough_foot(place));
  double share = 1;
  for (int round = 0; round < 12; ++round) {
    const Place along = velocity(best.parameter);
    const double step = share * dot(place - at(best.parameter), along) / dot(along, along);
    if (!(std::abs(step) > margin::short_computation)) break;
    const Foot next = foot(std::clamp(best.parameter + step, 0.0, 1.0));
    if (next.parameter == best.parameter) break;
    if (next.distance < best.distance) {
      best = next;
    } else {
      share /= 4;
    }
  }
  return best;
}

std::vector<double> Path::samples() const {
  if (is_line()) return {0, 1};
  std::vector<double> all;
  if (samples_) {
    for (const Sample& sample : *samples_) all.push_back(sample.parameter);
  } else if (is_conic()) {
    const double in_turn = kind_ == Kind::circle ? 16 : 32;
    const auto count =
        static_cast<std::size_t>(std::max(4.0, std::ceil(sweep_ / full_turn * in_turn)));
    for (std::size_t i = 0; i <= count; ++i) all.push_back(ratio(i, count));
  } else {
    const std::size_t spans = spline_->knots.samples(start_, start_ + sweep_, 1).size() - 1;
    all = spline_->knots.samples(start_, start_ + sweep_, spans < 4 ? 8 : spans < 8 ? 4 : 2);
    for (double& parameter : all) parameter = (parameter - start_) / sweep_;
    all.back() = 1;
  }
  return all;
}

Places Path::places() const {
  Places all;
  for (const double parameter : samples()) all.push_back(at(parameter));
  return all;
}

Box Path::box() const {
  const std::vector<double> all = samples();
  Box box;
  double bulge = 0;
  Place last = at(0);
  box.add(last);
  for (std::size_t i = 1; i < all.size(); ++i) {
    const Place next = at(all[i]);
    if (!is_line())
      bulge = std::max(bulge, distance_to_segment(last, next, at((all[i - 1] + all[i]) / 2)));
    box.add(last = next);
  }
  return box.widened(2 * bulge);
}

Path Path::piece(double from, double to) const {
  if (is_line()) return {at(from), at(to)};
  Path part = *this;
  part.start_ += sweep_ * from;
  part.sweep_ *= to - from;
  part.take_samples();
  return part;
}

Path Path::whole() const {
  return is_line() ? *this : is_conic() ? Path(ellipse_, start_, full_turn) : Path(*spline_);
}

Path Path::flattened(const Place& origin, const Place& normal) const {
  if (is_conic())
    return {{origin + across(ellipse_.centre - origin, normal), across(ellipse_.first, normal),
             across(ellipse_.second, normal)},
            start_,
            sweep_};
  B_spline flat = *spline_;
  for (Control& control : flat.controls)
    control.weighted = (origin + across(control.place() - origin, normal)) * control.weight;
  Path path = *this;
  path.spline_ = std::make_shared<B_spline>(std::move(flat));
  path.take_samples();
  return path;
}

// As a cubic through its points, if it is only a piece of a spline.
Curve curve_of(const Path& path, double precision) {
  if (path.is_conic()) {
    const auto& [centre, first, second] = path.ellipse();
    return {Arc{rounded(centre, precision), rounded(first, precision), rounded(second, precision),
                wrapped(path.start()), std::min(path.sweep(), full_turn)}};
  }
  Places places;
  std::vector<double> parameters;
  const std::size_t steps = std::clamp<std::size_t>(path.samples().size() / 2, 24, 64);
  for (std::size_t i = 0; i <= steps; ++i)
    places.push_back(path.at(parameters.emplace_back(ratio(i, steps))));
  const B_spline spline = interpolate(places, parameters);
  Spline result{spline.knots.degree, {}, spline.knots.values};
  for (const Control& control : spline.controls)
    result.control_points.push_back(rounded(control.place(), precision));
  return {std::move(result)};
}

B_spline rational_arc(const Ellipse& ellipse, double from, double to) {
  constexpr std::size_t pieces = 4;
  const double half = (to - from) / (2 * pieces);
  B_spline spline{{2, {0, 0, 0}}, {{ellipse.at(from), 1}}};
  for (std::size_t i = 1; i <= pieces; ++i) {
    const double end = from + (to - from) * ratio(i, pieces);
    spline.controls.push_back(
        {ellipse.at(end - half) + ellipse.centre * (std::cos(half) - 1), std::cos(half)});
    spline.controls.push_back({ellipse.at(end), 1});
    spline.knots.values.insert(spline.knots.values.end(), i == pieces ? 3 : 2, ratio(i, pieces));
  }
  return spline;
}

Path Path::with_ends(const Place& from, const Place& to) const {
  if (is_line()) return {from, to};
  if (!is_conic()) return *this;
  const Place chord = at(1) - at(0);
  if (sweep_ > half_turn * 7 / 4) return moved(from - at(0));
  // The similarity that takes one chord to the other, and turns least.
  const auto frame_of = [&](const Place& along) {
    const Place side = cross(unit(across(ellipse_.normal(), unit(along))), along);
    return std::array{along, side};
  };
  const auto [a, b] = frame_of(chord);
  const auto mapped = [&, a = a, b = b, frame = frame_of(to - from)](const Place& step) {
    return (frame[0] * dot(step, a) + frame[1] * dot(step, b)) * (1 / dot(a, a));
  };
  return {{from + mapped(ellipse_.centre - at(0)), mapped(ellipse_.first), mapped(ellipse_.second)},
          start_,
          sweep_};
}

Path Path::moved(const Place& step) const {
  Path path = *this;
  path.ellipse_.centre = ellipse_.centre + step;
  if (spline_) {
    B_spline spline = *spline_;
    for (Control& control : spline.controls)
      control.weighted = control.weighted + step * control.weight;
    path.spline_ = std::make_shared<B_spline>(std::move(spline));
  }
  path.take_samples();
  return path;
}

}  // namespace CGAL::Solid_reconstruction::internal
