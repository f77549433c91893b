// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/dimensions/carriers.h"

#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

using Segment = std::array<Place, 2>;

void add_segments(const Path& path, std::vector<Segment>& lines) {
  const std::size_t steps = path.is_line() ? 1 : 8;
  for (std::size_t i = 0; i < steps; ++i)
    lines.push_back({path.at(ratio(i, steps)), path.at(ratio(i + 1, steps))});
}

class Carrier_finder {
public:
  Carrier_finder(const std::vector<Terminator>& terminators, const Sheet& sheet)
      : all_(terminators), marks_(sheet.marks), gauge_(sheet.gauge) {}

  std::vector<Carrier> run() && {
    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    for (std::size_t i = 0; i < all_.size(); ++i) {
      for (const double side : {-1, 1}) {
        if (const std::optional<std::size_t> k = partner_of(i, side))
          pairs.emplace_back(std::minmax(i, *k));
      }
    }
    sort_unique(pairs);
    for (const auto& [a, b] : pairs) add_linear(a, b);
    for (std::size_t i = 0; i < all_.size(); ++i) {
      add_angular(i);
      add_leader(i);
    }
    return std::move(carriers_);
  }

private:
  // The nearest on the same line, behind it or before it, that does not point the same way.
  std::optional<std::size_t> partner_of(std::size_t own, double side) const {
    const Terminator& from = all_[own];
    std::pair<double, std::optional<std::size_t>> best(Box::infinity, std::nullopt);
    for (std::size_t i = 0; i < all_.size(); ++i) {
      const Terminator& other = all_[i];
      const double way = side * dot(other.tip - from.tip, from.way);
      if (way > gauge_.grid && way < best.first &&
          std::abs(wedge(from.way, other.tip - from.tip)) <= gauge_.reach + way / 200 &&
          std::abs(wedge(from.way, other.way)) <= tolerance::drawn_tangent &&
          (!from.is_arrow || !other.is_arrow || dot(from.way, other.way) < 0))
        best = {way, i};
    }
    return best.second;
  }

  Carrier& add(Carrier::Kind kind, std::vector<std::size_t> terminators) {
    Carrier& carrier = carriers_.emplace_back(
        Carrier{kind, terminators, {all_[terminators[0]].tip, all_[terminators.back()].tip}});
    if (kind == Carrier::Kind::linear) carrier.lines.push_back(carrier.tips);
    for (const std::size_t i : terminators) {
      for (const std::size_t mark : all_[i].leader) add_segments(marks_[mark].path, carrier.lines);
    }
    return carrier;
  }

  void add_linear(std::size_t a, std::size_t b) {
    Carrier& carrier = add(Carrier::Kind::linear, {a, b});
    const Place step = all_[b].tip - all_[a].tip;
    carrier.is_inside = (!all_[a].is_arrow || dot(all_[a].way, step) < 0) &&
                        (!all_[b].is_arrow || dot(all_[b].way, step) > 0);
    const Place middle = between(all_[a].tip, all_[b].tip, 0.5);
    for (const std::size_t end : {a, b}) {
      for (const Path& arc : arcs_at(all_[end])) {
        if (length(arc.ellipse().centre - middle) <= 2 * gauge_.reach && carrier.arcs.empty())
          carrier.arcs.push_back(arc);
      }
    }
    carrier.is_radial = !carrier.arcs.empty();
    std::array reached{0.0, 1.0};  // From each end.
    for (std::size_t i = 1; i < carrier.lines.size(); ++i) {
      const Segment& line = carrier.lines[i];
      const auto [low, high] = std::minmax({share_along(all_[a].tip, all_[b].tip, line[0]),
                                            share_along(all_[a].tip, all_[b].tip, line[1])});
      if (std::abs(wedge(unit(step), line[1] - line[0])) > gauge_.reach + length(step) / 200)
        continue;
      if (low < 1 - high)
        reached[0] = std::max(reached[0], high);
      else
        reached[1] = std::min(reached[1], low);
    }
    carrier.open = std::max(reached[1] - reached[0], 0.0) * length(step);
  }

  // The nearest first.
  std::vector<Path> arcs_at(const Terminator& own) const {
    std::vector<std::pair<double, std::size_t>> found;
    marks_.search(own.tip, 2 * gauge_.reach + gauge_.millimetre / 8, [&](std::size_t i) {
      if (marks_[i].is_arc() && std::count(own.shafts.begin(), own.shafts.end(), i) == 0)
        found.emplace_back(
            marks_[i].path.foot_of(own.tip).distance -
                (points_at_centre(own, marks_[i].path.ellipse()) ? gauge_.millimetre : 0),
            i);
    });
    // A leader may also point at the centre of a hole.
    if (found.empty()) {
      marks_.search(own.tip, tolerance::near_label * gauge_.millimetre / 2, [&](std::size_t i) {
        const Path& path = marks_[i].path;
        if (marks_[i].is_arc() && path.sweep() > half_turn &&
            length(path.ellipse().centre - own.tip) <= 2 * gauge_.reach)
          found.emplace_back(path.ellipse().radius(), i);
      });
    }
    std::sort(found.begin(), found.end());
    std::vector<Path> arcs;
    arcs.reserve(found.size());
    for (const auto& entry : found) arcs.push_back(marks_[entry.second].path);
    return arcs;
  }

  bool points_at_centre(const Terminator& own, const Ellipse& circle) const {
    return std::abs(wedge(own.way, circle.centre - own.tip)) <=
           circle.radius() * tolerance::drawn_tangent + gauge_.reach;
  }

  void add_leader(std::size_t own) {
    if (all_[own].shafts.empty()) return;
    Carrier& carrier = add(Carrier::Kind::leader, {own});
    carrier.arcs = arcs_at(all_[own]);
    carrier.is_radial =
        !carrier.arcs.empty() && points_at_centre(all_[own], carrier.arcs[0].ellipse());
  }

  // Where the lines that two arrowheads touch meet.
  std::optional<Place> vertex_of(const Terminator& a, const Terminator& b) const {
    const auto leg_of = [&](const Terminator& own) {
      Place leg = left_of(own.way);
      double least = 4 * tolerance::drawn_tangent;
      marks_.search(own.tip, 2 * gauge_.reach, [&](std::size_t i) {
        const double off = std::abs(dot(unit(marks_[i].chord()), own.way));
        if (marks_[i].path.is_line() && marks_[i].size() > own.size / 2 && off < least)
          std::tie(least, leg) = std::pair(off, unit(marks_[i].chord()));
      });
      return leg;
    };
    const Place first = leg_of(a), second = leg_of(b);
    if (std::abs(wedge(first, second)) < tolerance::drawn_tangent / 8) return std::nullopt;
    return a.tip + first * (wedge(b.tip - a.tip, second) / wedge(first, second));
  }

  // Two arrowheads on one circle about the meeting point of their extension lines.
  void add_angular(std::size_t own) {
    const Terminator& a = all_[own];
    const auto may_be_on_arc = [&](const Terminator& one) {
      return one.is_arrow && std::none_of(one.shafts.begin(), one.shafts.end(), [&](std::size_t i) {
               return marks_[i].path.is_line() && marks_[i].size() > 5 * one.size;
             });
    };
    for (std::size_t i = own + 1; i < all_.size() && i <= own + 4 && may_be_on_arc(a); ++i) {
      const Terminator& b = all_[i];
      const std::optional<Place> vertex = may_be_on_arc(b) ? vertex_of(a, b) : std::nullopt;
      if (!vertex) continue;
      const Place from = a.tip - *vertex, to = b.tip - *vertex;
      if (std::abs(length(from) - length(to)) > length(from) / 16 + gauge_.reach ||
          wedge(from, a.way) * wedge(to, b.way) >= 0)
        continue;
      Carrier& carrier = add(Carrier::Kind::angular, {own, i});
      carrier.degrees = angle_between(from, to) * 180 / half_turn;
      carrier.is_inside = true;
      add_segments({{*vertex, from, left_of(from) * (wedge(from, to) > 0 ? 1 : -1)},
                    0,
                    angle_between(from, to)},
                   carrier.lines);
    }
  }

  const std::vector<Terminator>& all_;
  const Marks& marks_;
  const Gauge& gauge_;
  std::vector<Carrier> carriers_;
};

// In the coordinates of a label that is `width` wide and 1 high. Text stands on its line, in a gap
// of it, or at its end.
double misplacement_on(const Segment& line, double width) {
  const Box text{xy(0, 0), xy(width, 1)};
  double gap = std::min(distance_to(text, line[0]), distance_to(text, line[1]));
  for (const Place& corner : corners_of(text))
    gap = std::min(gap, distance_to_segment(line[0], line[1], corner));
  const Place way = unit(line[1] - line[0]);
  const double off = std::abs(wedge(way, text.centre() - line[0]));
  if (distance_to(text, between(line[0], line[1], share_along(line[0], line[1], text.centre()))) ==
      0)
    gap = 0;
  if (std::abs(way.at[1]) > 3 * tolerance::drawn_tangent)
    return gap + 0.4 + std::min(off / std::max(width / 2, 1.0), 1.0);
  const double level =
      between(line[0], line[1], share_along(line[0], line[1], text.centre())).at[1];
  return gap * (level < 0 ? 0.8 : 1) + (level > 1.05 ? 0.7 : 0);
}

}  // namespace

std::vector<Carrier> carriers_of(const std::vector<Terminator>& terminators, const Sheet& sheet) {
  return Carrier_finder(terminators, sheet).run();
}

std::optional<double> misplacement(const Label& label, const Carrier& carrier) {
  const Turned_axes axes{label.way()};
  const double width = length(label.end - label.start) / label.height;
  const auto own = [&](const Place& place) {
    return axes.from_plane(place - label.start) * (1 / label.height);
  };
  double least = Box::infinity;
  for (const Segment& line : carrier.lines) {
    if (length(line[1] - line[0]) > 0)
      least = std::min(least, misplacement_on({own(line[0]), own(line[1])}, width));
  }
  if (carrier.kind != Carrier::Kind::linear)
    return least <= tolerance::text_reach ? std::optional(least) : std::nullopt;
  // Text that has no room between the tips may stand beyond them, with no line under it.
  const Segment tips{own(carrier.tips[0]), own(carrier.tips[1])};
  const Place way = unit(tips[1] - tips[0]), more = way * (width + 2);
  least = std::min(least, misplacement_on({tips[0] - more, tips[1] + more}, width) + 1);
  const double half = length(tips[1] - tips[0]) / 2;
  const double aside = std::abs(dot(xy(width / 2, 0.5) - between(tips[0], tips[1], 0.5), way));
  least += 0.3 * std::min(aside / (half + 1), 2.0) + (carrier.is_inside ? 0 : 0.1);
  return least <= tolerance::text_reach ? std::optional(least) : std::nullopt;
}

Place foot_of(const Terminator& terminator, const Sheet& sheet) {
  Place foot = terminator.tip;
  sheet.marks.search(terminator.tip, 2 * sheet.gauge.reach, [&](std::size_t i) {
    const Mark& mark = sheet.marks[i];
    if (!mark.path.is_line() ||
        std::abs(dot(unit(mark.chord()), terminator.way)) > tolerance::drawn_tangent ||
        (!terminator.shafts.empty() && mark.style != sheet.marks[terminator.shafts[0]].style))
      return;
    for (const Place& end : mark.ends()) {
      const Place own = terminator.tip + across(end - terminator.tip, terminator.way);
      if (length(own - terminator.tip) > length(foot - terminator.tip)) foot = own;
    }
  });
  return foot;
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
