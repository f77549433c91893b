// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/back_projection.h"

#include "geometry/incidence.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Two views agree on the one direction that is square to both. So a corner of one can only meet
// those of the other that are as far along it.
class Pairing {
public:
  Pairing(const View_graph& a, const View_graph& b, Monitor& monitor)
      : a_(a), b_(b), shared_(cross(a.camera().towards_viewer(), b.camera().towards_viewer())) {
    if (is_zero(shared_)) return;
    const Point_set& points = a.skeleton().points;
    const Rational slack = 2 * points.unscaled(points.tolerance()) / a.camera().magnification() *
                           length(approximate(shared_));
    first_ = levels_of(a, monitor);
    second_ = levels_of(b, monitor);
    for (const Level& level : first_) {
      monitor.check_sometimes(partners_.size());
      const auto low = std::partition_point(second_.begin(), second_.end(), [&](const Level& l) {
        return l.height < level.height - slack;
      });
      const auto high = std::partition_point(
          low, second_.end(), [&](const Level& l) { return l.height <= level.height + slack; });
      partners_.emplace_back(low - second_.begin(), high - second_.begin());
      size_ += static_cast<std::size_t>(high - low);
    }
  }

  bool is_possible() const { return !is_zero(shared_); }
  std::size_t size() const { return size_; }

  // Calls `visit(point, corner of a, corner of b)`.
  template <class Visit>
  void for_each(Visit visit) const {
    const Vector<Rational>& sight = a_.camera().towards_viewer();
    const Vector<Rational> across = cross(b_.camera().towards_viewer(), shared_);
    const Vector<Rational> step = sight * (1 / dot(sight, across));
    for (std::size_t i = 0; i < first_.size(); ++i) {
      for (std::size_t j = partners_[i].first; j < partners_[i].second; ++j) {
        visit(to_point(first_[i].place + step * dot(second_[j].place - first_[i].place, across)),
              first_[i].corner, second_[j].corner);
      }
    }
  }

private:
  struct Level {
    Rational height;
    Vector<Rational> place;  // Any point that is drawn at the corner.
    Vertex corner;
  };

  std::vector<Level> levels_of(const View_graph& drawing, Monitor& monitor) const {
    std::vector<Level> levels;
    levels.reserve(drawing.corners().size());
    for (const Vertex corner : drawing.corners()) {
      monitor.check_sometimes(levels.size());
      const Vector<Rational> place =
          drawing.camera().preimage(drawing.skeleton().points.point(corner));
      levels.push_back({dot(place, shared_), place, corner});
    }
    // To move a level allocates, so only their numbers are sorted.
    std::vector<std::size_t> order(levels.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](std::size_t p, std::size_t q) {
      return levels[p].height < levels[q].height;
    });
    std::vector<Level> rising;
    rising.reserve(levels.size());
    for (const std::size_t i : order) {
      monitor.check_sometimes(rising.size());
      rising.push_back(std::move(levels[i]));
    }
    return rising;
  }

  const View_graph& a_;
  const View_graph& b_;
  Vector<Rational> shared_;
  std::vector<Level> first_, second_;
  std::vector<std::pair<std::size_t, std::size_t>> partners_;
  std::size_t size_ = 0;
};

class Back_projection {
public:
  Back_projection(std::vector<View_graph>& drawings, std::optional<std::size_t> excused,
                  Monitor& monitor)
      : drawings_(drawings), excused_(excused), monitor_(monitor) {
    result_.corners.resize(drawings.size());
  }

  Pseudo_skeleton run() && {
    std::optional<Pairing> best;
    for (std::size_t a = 0; a < drawings_.size(); ++a) {
      for (std::size_t b = a + 1; b < drawings_.size() && a != excused_; ++b) {
        if (b == excused_) continue;
        monitor_.check();
        Pairing pairing(drawings_[a], drawings_[b], monitor_);
        if (!pairing.is_possible() || (best && pairing.size() >= best->size())) continue;
        best.emplace(std::move(pairing));
        a_ = a;
        b_ = b;
      }
    }
    if (!best) return std::move(result_);
    best->for_each(
        [&](Point point, Vertex in_a, Vertex in_b) { add_if_drawn(std::move(point), in_a, in_b); });
    find_edges();
    sort_unique(result_.edges);
    return std::move(result_);
  }

private:
  using Members = std::vector<std::size_t>;

  void add_if_drawn(Point point, Vertex in_a, Vertex in_b) {
    monitor_.check_sometimes(++steps_);
    std::vector<Vertex> corners;
    for (std::size_t d = 0; d < drawings_.size(); ++d) {
      corners.push_back(
          d == a_   ? in_a
          : d == b_ ? in_b
                    : drawings_[d].corner_at(drawings_[d].camera().image(point), d == excused_));
      if (corners.back() == none<Vertex>) return;
    }
    for (std::size_t d = 0; d < drawings_.size(); ++d) result_.corners[d].push_back(corners[d]);
    result_.vertices.push_back(std::move(point));
  }

  // An edge is seen end on in one of the two views, or lies on a run of each.
  void find_edges() {
    Members all(result_.vertices.size());
    std::iota(all.begin(), all.end(), 0);
    for (const std::size_t d : {a_, b_}) {
      std::map<Vertex, Members> by_corner;
      for (const std::size_t v : all) by_corner[result_.corners[d][v]].push_back(v);
      for (auto& entry : by_corner) join_neighbours(entry.second);
    }
    for (const auto& [run, on_run] : by_run(a_, all)) {
      const Vector<Rational> across = normal_of(a_, run);
      for (auto& entry : by_run(b_, on_run)) join_within(entry.second, across);
    }
  }

  std::map<Run, Members> by_run(std::size_t d, const Members& members) const {
    std::map<Run, Members> groups;
    for (const std::size_t v : members) {
      for (const Run run : drawings_[d].runs_at(result_.corners[d][v])) groups[run].push_back(v);
    }
    return groups;
  }

  // Of the plane that is seen as the run.
  Vector<Rational> normal_of(std::size_t d, Run run) const {
    const View_graph& drawing = drawings_[d];
    const auto end = [&](std::size_t i) {
      return drawing.camera().preimage(drawing.skeleton().points.point(drawing.ends_of(run)[i]));
    };
    return cross(end(1) - end(0), drawing.camera().towards_viewer());
  }

  // Whether a drawing sees the plane of a run edge on.
  bool is_seen_edge_on(const Vector<Rational>& across, std::size_t d) const {
    const Vector<Rational>& sight = drawings_[d].camera().towards_viewer();
    const Point_set& points = drawings_[a_].skeleton().points;
    if (points.is_exact()) return dot(across, sight) == 0;
    // The length of `across` is that of the run, times that of the first view's direction.
    const double sway = std::abs(dot(across, sight).get_d()) / length(approximate(sight)) /
                        length(approximate(drawings_[a_].camera().towards_viewer()));
    return sway <= 4 * points.unscaled(points.tolerance()) / drawings_[a_].camera().magnification();
  }

  // The vertices on one run of each of the two views are in line, unless both runs are one plane. A
  // further view then sorts them into lines, or any two of them may be joined.
  void join_within(Members& members, const Vector<Rational>& across) {
    if (members.size() <= 2 || !is_seen_edge_on(across, b_)) return join_neighbours(members);
    for (std::size_t d = 0; d < drawings_.size(); ++d) {
      if (d == excused_ || is_seen_edge_on(across, d)) continue;
      for (auto& entry : by_run(d, members)) join_neighbours(entry.second);
      return;
    }
    for (std::size_t i = 0; i < members.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) join(members[i], members[j]);
    }
  }

  void join_neighbours(Members& members) {
    monitor_.check();
    if (members.size() > 2) {
      const Vector<Rational> along =
          to_vector(result_.vertices[members[1]]) - to_vector(result_.vertices[members[0]]);
      const auto main =
          std::max_element(along.at.begin(), along.at.end(),
                           [](const Rational& p, const Rational& q) { return abs(p) < abs(q); });
      const Rational Point::*coordinate = std::array{
          &Point::x, &Point::y, &Point::z}[static_cast<std::size_t>(main - along.at.begin())];
      std::sort(members.begin(), members.end(), [&](std::size_t p, std::size_t q) {
        return result_.vertices[p].*coordinate < result_.vertices[q].*coordinate;
      });
    }
    for (std::size_t i = 1; i < members.size(); ++i) join(members[i - 1], members[i]);
  }

  void join(std::size_t p, std::size_t q) {
    monitor_.check_sometimes(++steps_);
    for (std::size_t d = 0; d < drawings_.size(); ++d) {
      if (d != excused_ && !drawings_[d].shows(result_.corners[d][p], result_.corners[d][q]))
        return;
    }
    result_.edges.push_back({std::min(p, q), std::max(p, q)});
  }

  std::vector<View_graph>& drawings_;
  std::optional<std::size_t> excused_;
  Monitor& monitor_;
  std::size_t a_ = 0, b_ = 0;  // The two drawings from which the vertices are made.
  std::size_t steps_ = 0;
  Pseudo_skeleton result_;
};

}  // namespace

Pseudo_skeleton back_project(std::vector<View_graph>& drawings, std::optional<std::size_t> excused,
                             Monitor& monitor) {
  return Back_projection(drawings, excused, monitor).run();
}

}  // namespace CGAL::Solid_reconstruction::internal
