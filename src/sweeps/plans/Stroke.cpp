// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/plans/Stroke.h"

#include "sweeps/plans/roots.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

// The parameters at which a coordinate turns back by more than the slack.
void add_turns(const Path& path, Axis along, double slack, std::vector<double>& turns) {
  if (path.is_conic()) {
    const double first =
        std::atan2(path.ellipse().second[along], path.ellipse().first[along]) - path.start();
    for (const double angle : {wrapped(first), wrapped(first + half_turn)}) {
      if (angle < path.sweep()) turns.push_back(angle / path.sweep());
    }
    return;
  }
  std::vector<double> samples{0};
  for (const double sample : path.samples()) {
    if (sample > 0) samples.insert(samples.end(), {(samples.back() + sample) / 2, sample});
  }
  const auto value = [&](double t) { return path.at(t)[along]; };
  double sense = 0;
  std::size_t peak = 0;
  double height = value(0);
  for (std::size_t i = 1; i < samples.size(); ++i) {
    const double rise = value(samples[i]) - height;
    if (sense * rise <= 0 && std::abs(rise) <= slack) continue;
    if (sense * rise < 0) {
      const auto slope = [&](double t) { return path.velocity(t)[along]; };
      const double a = samples[peak - 1];
      const double b = samples[peak + 1];
      turns.push_back(slope(a) * slope(b) < 0
                          ? root_of(slope, a, slope(a), b, slope(b), margin::root * slack)
                          : samples[peak]);
    }
    sense = rise > 0 ? 1 : -1;
    peak = i;
    height += rise;
  }
}

}  // namespace

Stroke::Stroke(Axis axis, const Place& from, const Place& to, double slack)
    : axis_(axis),
      kind_(Kind::line),
      ends_{flattened(from, axis), flattened(to, axis)},
      slack_(slack),
      centre_(ends_[0]),
      heading_(unit(cross(direction_of(axis), chord()))) {}

Stroke::Stroke(Axis axis, const Place& centre, double radius, const Place& from, const Place& to,
               double slack)
    : axis_(axis),
      kind_(Kind::arc),
      ends_{flattened(from, axis), flattened(to, axis)},
      slack_(slack),
      centre_(flattened(centre, axis)),
      radius_(std::copysign(radius, cross(from - centre, to - centre, axis))) {}

Stroke::Stroke(Axis axis, const std::shared_ptr<const Path>& whole, double from, double to,
               double slack)
    : axis_(axis),
      kind_(Kind::free),
      ends_{whole->at(from), whole->at(to)},
      slack_(slack),
      whole_(whole) {
  constexpr std::size_t fewest = 4, most = 512;
  for (const Axis along : {next(axis), previous(axis)})
    heading_[along] = chord()[along] < 0 ? -1 : 1;
  std::vector<Knot> knots;
  const auto knot_at = [&](double t) {
    const Place velocity = whole->velocity(t);
    return Knot{whole->at(t), velocity * (1 / (length(velocity) + margin::least_length)),
                key_of(whole->at(t))};
  };
  knots.push_back(knot_at(from));
  double here = 0;
  for (std::vector<double> pending{1}; !pending.empty();) {
    const double span = pending.back() - here;
    const std::array<Knot, 2> pair{knots.back(), knot_at(from + (to - from) * pending.back())};
    const auto is_off = [&](double share) {
      return std::abs(offset_in(pair.data(), whole->at(from + (to - from) * (here + share * span)))
                          .distance) > slack / 64;
    };
    const bool rises = pair[1].key > pair[0].key;
    if (span * fewest > 1 || (rises && span * most > 1 && (is_off(0.3) || is_off(0.7)))) {
      pending.push_back(here + span / 2);
      continue;
    }
    if (rises) knots.push_back(pair[1]);
    here += span;
    pending.pop_back();
  }
  knots_ = std::make_shared<std::vector<Knot>>(std::move(knots));
}

Box Stroke::box() const {
  Box box;
  for (const Place& end : ends_) box.add(end);
  box.low[axis_] = -margin::largest_double;
  box.high[axis_] = margin::largest_double;
  return box;
}

std::optional<Axis> Stroke::level_axis() const {
  for (const Axis along : {next(axis_), previous(axis_)}) {
    if (is_line() && heading_[third(axis_, along)] == 0) return along;
  }
  return std::nullopt;
}

const Stroke::Knot* Stroke::span_at(double key) const {
  return &*std::partition_point(knots_->begin() + 1, knots_->end() - 1, [&](const Knot& knot) {
    return knot.key < key;
  }) - 1;
}

Stroke::Offset Stroke::offset_in(const Knot* span, const Place& place) const {
  const Place step = span[1].place - span[0].place;
  const double size = length(step);
  const Place along = step * (1 / size);
  const Place left = cross(direction_of(axis_), along);
  // A tangent that is far from the chord is that of a cusp.
  const auto slope_of = [&](const Place& tangent) {
    return 2 * dot(tangent, along) > 1 ? dot(tangent, left) / dot(tangent, along) : 0;
  };
  const double a = slope_of(span[0].tangent);
  const double b = slope_of(span[1].tangent);
  const double share = dot(place - span[0].place, along) / size;
  const double s = std::clamp(share, 0.0, 1.0);
  const double slope = a * (1 - s) * (1 - 3 * s) + b * s * (3 * s - 2);
  const double bulge = size * (s * (1 - s) * (a * (1 - s) - b * s) + (share - s) * slope);
  const double cosine = 1 / std::sqrt(1 + slope * slope);
  return {(dot(place - span[0].place, left) - bulge) * cosine, (left - along * slope) * cosine,
          (a * (6 * s - 4) + b * (6 * s - 2)) / size};
}

Place Stroke::at(double parameter) const {
  if (parameter == 0 || parameter == 1) return ends_[parameter == 0 ? 0 : 1];
  const Place straight = between(ends_[0], ends_[1], parameter);
  if (is_line()) return straight;
  if (kind_ == Kind::arc) return centre_ + unit(straight - centre_) * radius();
  const double key = key_of(straight);
  const Knot* const span = span_at(key);
  Place place =
      between(span[0].place, span[1].place, (key - span[0].key) / (span[1].key - span[0].key));
  const Place sideways = cross(direction_of(axis_), heading_);
  for (int round = 0; round < 2; ++round) {
    const Offset own = offset_in(span, place);
    place = place - sideways * (own.distance / std::max(dot(sideways, own.normal), 0.5));
  }
  return place;
}

double Stroke::parameter_of(const Place& place) const {
  const Place flat = flattened(place, axis_);
  if (is_line()) return share_along(ends_[0], ends_[1], flat);
  const double share = kind_ == Kind::arc ? cross(centre_ - ends_[0], flat - centre_, axis_) /
                                                cross(chord(), flat - centre_, axis_)
                                          : key_of(flat - ends_[0]) / key_of(chord());
  return share > 0 ? std::min(share, 1.0) : 0;
}

double Stroke::parameter_where(Axis along, double value) const {
  const double share = (value - ends_[0][along]) / chord()[along];
  if (!(share > 0 && share < 1)) return share > 0 ? 1 : 0;
  if (kind_ != Kind::free) return is_line() ? share : parameter_of(where(along, value));
  return root_of([&](double t) { return at(t)[along] - value; }, 0, ends_[0][along] - value, 1,
                 ends_[1][along] - value, margin::root * margin::root * slack_);
}

Place Stroke::where(Axis along, double value) const {
  const double share = (value - ends_[0][along]) / chord()[along];
  if (kind_ != Kind::arc || !(share > 0 && share < 1))
    return with(at(parameter_where(along, value)), along, value);
  const Axis other = third(axis_, along);
  const double step = value - centre_[along];
  const double height = std::sqrt(std::max(radius_ * radius_ - step * step, 0.0));
  const double side = ends_[0][other] + ends_[1][other] - 2 * centre_[other];
  return with(with(centre_, along, value), other, centre_[other] + std::copysign(height, side));
}

double Stroke::distance(const Place& place) const {
  if (is_line()) return dot(place - centre_, heading_);
  if (kind_ == Kind::free) return offset(place).distance;
  return radius_ - std::copysign(length(flattened(place, axis_) - centre_), radius_);
}

Stroke::Offset Stroke::offset(const Place& place) const {
  if (is_line()) return {distance(place), heading_, 0};
  if (kind_ == Kind::free) return offset_in(span_at(key_of(place)), place);
  return {distance(place), unit(centre_ - flattened(place, axis_)) * (radius_ > 0 ? 1 : -1),
          1 / radius_};
}

bool Stroke::is_near(const Place& place, double reach) const {
  return box().widened(reach).contains(place) && std::abs(distance(place)) <= reach;
}

Stroke Stroke::piece(const Place& from, const Place& to) const {
  Stroke part = *this;
  part.ends_ = {from, to};
  return part;
}

Path Stroke::path() const {
  if (is_line()) return {ends_[0], ends_[1]};
  if (kind_ == Kind::free)
    return whole_->piece(
        whole_->foot_of(ends_[0]).parameter,
        std::max(whole_->foot_of(ends_[1]).parameter, whole_->foot_of(at(0.5)).parameter));
  const Place first = unit(ends_[0] - centre_);
  return {{centre_, first * radius(), cross(direction_of(axis_), first) * radius_},
          0,
          angle_between(first, ends_[1] - centre_)};
}

Stroke levelled(Axis axis, const Place& from, const Place& to, double slack) {
  const Place chord = to - from;
  const Axis along =
      std::abs(chord[next(axis)]) < std::abs(chord[previous(axis)]) ? next(axis) : previous(axis);
  const double level = (from[along] + to[along]) / 2;
  return std::abs(chord[along]) <= slack / 2
             ? Stroke(axis, with(from, along, level), with(to, along, level), slack)
             : Stroke(axis, from, to, slack);
}

std::vector<Stroke> strokes_along(const Path& path, Axis axis, double slack) {
  std::vector<double> turns{1};
  if (!path.is_line()) {
    for (const Axis along : {next(axis), previous(axis)}) add_turns(path, along, slack, turns);
  }
  std::sort(turns.begin(), turns.end());
  const auto whole = path.kind() > Path::Kind::circle ? std::make_shared<Path>(path) : nullptr;
  std::vector<Stroke> strokes;
  double from = 0;
  for (const double to : turns) {
    const Place a = path.at(from);
    const Place b = path.at(to);
    if (length(b - a) <= slack) continue;
    const auto is_on_chord = [&](double share) {
      return distance_to_segment(a, b, path.at(from + (to - from) * share)) <= slack;
    };
    if (path.kind() == Path::Kind::circle) {
      strokes.emplace_back(axis, path.ellipse().centre, path.ellipse().radius(), a, b, slack);
    } else if (is_on_chord(0.2) && is_on_chord(0.5) && is_on_chord(0.8)) {
      strokes.push_back(levelled(axis, a, b, slack));
    } else {
      const double own = path.is_conic() ? 0 : margin::drawn_spline * diagonal(path.box());
      strokes.emplace_back(axis, whole, from, to, std::clamp(own, slack, 32 * slack));
    }
    from = to;
  }
  return strokes;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
