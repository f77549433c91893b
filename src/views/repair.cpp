// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/repair.h"

#include "engine/Repair_search.h"
#include "geometry/incidence.h"
#include "geometry/overlay.h"
#include "views/Picture.h"
#include "views/back_projection.h"
#include "views/pseudo_wire_frame.h"

#include <algorithm>
#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr std::size_t greedy_edits = 80;

struct Edit {
  std::size_t view;
  std::array<Drawn_point, 2> ends;
  std::optional<std::size_t> line;  // The one to drop, between those ends. None for an addition.
};

// The lines that a view would need for the edges that the others allow: each alone, and each
// straight run of them. With only one other view, any line between two of its vertices.
std::vector<std::array<Drawn_point, 2>> missing_lines(std::vector<View_graph>& drawings,
                                                      std::size_t d, Monitor& monitor) {
  const std::size_t own_vertices = drawings[d].skeleton().darts_from.size();
  const Pseudo_skeleton allowed = back_project(drawings, d, monitor);
  const Point_set& points = drawings[d].skeleton().points;
  Raw_edges undrawn{points, {}, {}};
  const auto offer = [&](Vertex a, Vertex b) {
    if (!drawings[d].shows(a, b)) undrawn.edges.push_back({{a, b}, Role::optional});
  };
  for (const auto& [p, q] : allowed.edges) offer(allowed.corners[d][p], allowed.corners[d][q]);
  for (std::size_t a = 0; a < own_vertices && drawings.size() == 2 && own_vertices <= 100; ++a) {
    for (std::size_t b = 0; b < a; ++b) offer(to_id<Vertex>(a), to_id<Vertex>(b));
  }
  const Skeleton pieces = merge_duplicates(std::move(undrawn));
  std::vector<Segment> segments;
  for (const Edge edge : pieces.edges.ids()) {
    for (Dart dart = forward(edge); dart != none<Dart>;) {
      monitor.check_sometimes(segments.size());
      segments.push_back({pieces.source(forward(edge)), pieces.target(dart)});
      const Span<const Dart> ways = pieces.darts_from[pieces.target(dart)];
      const Dart* onward = std::find_if(ways.begin(), ways.end(), [&](Dart way) {
        return is_forward(way) && pieces.is_straight(way, reverse(dart));
      });
      dart = onward == ways.end() ? none<Dart> : *onward;
    }
  }
  sort_unique(segments);
  std::vector<std::array<Drawn_point, 2>> lines;
  for (const Segment& segment : segments) {
    const Point a = pieces.points.point(segment[0]);
    const Point b = pieces.points.point(segment[1]);
    lines.push_back({{{a.x, a.y}, {b.x, b.y}}});
  }
  return lines;
}

class Broken_views {
public:
  Broken_views(Views views, Liberties liberties, const Options& options, Monitor& monitor)
      : views_(std::move(views)), liberties_(liberties), monitor_(&monitor) {
    result_ = begin_attempt(views_, liberties, options, monitor, &blamed_).finish();
  }

  const Result& result() const { return result_; }
  std::size_t size() const { return 20 * number_of_lines(views_) + 100; }
  std::size_t badness() const { return result_->faults.severity; }
  bool is_clearly_better_than(const Broken_views& /*other*/) const { return false; }
  std::size_t least_edits() const { return 1; }
  std::size_t least_edits_after(const Edit& /*edit*/) const { return 0; }

  std::vector<Edit> edits(bool all) const {
    std::vector<Edit> additions;
    try {
      additions = possible_additions();
    } catch (const Too_close&) {
      return {};
    }
    if (!all && additions.size() > greedy_edits) additions.resize(greedy_edits);
    std::vector<Edit> drops;
    for (const Claim& claim : blamed_) {
      if (!claim.line || (!all && drops.size() > greedy_edits)) continue;
      const Drawn_line& line = views_.views[claim.drawing].lines[*claim.line];
      drops.push_back({claim.drawing, {line.from, line.to}, claim.line});
      if (std::find(claim.ends.begin(), claim.ends.end(), line.from) == claim.ends.end() ||
          std::find(claim.ends.begin(), claim.ends.end(), line.to) == claim.ends.end()) {
        drops.push_back({claim.drawing, claim.ends, claim.line});
      }
    }
    // A line that another view confirms is likelier to be missing than that one is to be stray.
    additions.insert(additions.end(), drops.begin(), drops.end());
    return additions;
  }

  Broken_views apply(const Edit& edit) const {
    Views changed = views_;
    std::vector<Drawn_line>& lines = changed.views[edit.view].lines;
    std::size_t origin = 0;
    if (edit.line) {
      const Drawn_line whole = lines[*edit.line];
      origin = whole.origin;
      lines.erase(lines.begin() + static_cast<std::ptrdiff_t>(*edit.line));
      const auto& [a, b] = edit.ends;
      const bool is_forward =
          (b.u - a.u) * (whole.to.u - whole.from.u) + (b.v - a.v) * (whole.to.v - whole.from.v) > 0;
      lines.push_back({whole.from, is_forward ? a : b, whole.type, origin});
      lines.push_back({is_forward ? b : a, whole.to, whole.type, origin});
    } else {
      lines.push_back({edit.ends[0], edit.ends[1], Line_type::unknown, 0});
    }
    Broken_views child(std::move(changed), liberties_, result_->options, *monitor_);
    child.result_->relaxation.repairs = result_->relaxation.repairs;
    child.result_->relaxation.repairs.push_back(
        {edit.line ? Repair::Action::drop : Repair::Action::add,
         {flat(edit.ends[0]), flat(edit.ends[1])},
         origin,
         edit.view});
    return child;
  }

private:
  // Those first that are level with the most ends of the lines to blame.
  std::vector<Edit> possible_additions() const {
    std::vector<View_graph> drawings = drawings_of(views_, liberties_.tolerance, *monitor_);
    std::multimap<int, Edit> ranked;
    for (std::size_t view = 0, d = 0; view < views_.views.size(); ++view) {
      if (views_.views[view].detail) continue;
      for (const auto& ends : missing_lines(drawings, d++, *monitor_)) {
        const Edit edit{view, ends, std::nullopt};
        if (const int score = relevance(edit); score > 0) ranked.emplace(-score, edit);
      }
    }
    std::vector<Edit> edits;
    for (const auto& entry : ranked) edits.push_back(entry.second);
    return edits;
  }

  int relevance(const Edit& edit) const {
    const Camera own(views_.views[edit.view].projection);
    int score = 0;
    for (std::size_t i = 0; i < std::min<std::size_t>(blamed_.size(), 12); ++i) {
      if (blamed_[i].drawing >= views_.views.size()) continue;
      const Camera other(views_.views[blamed_[i].drawing].projection);
      const Vector<Rational> shared = cross(own.towards_viewer(), other.towards_viewer());
      for (const Drawn_point& end : edit.ends) {
        const auto is_level = [&](const Drawn_point& p) {
          if (is_zero(shared)) return p == end;
          return abs(dot(own.preimage(flat(end)) - other.preimage(flat(p)), shared)) <=
                 2 * liberties_.tolerance * length(approximate(shared));
        };
        if (std::any_of(blamed_[i].ends.begin(), blamed_[i].ends.end(), is_level)) ++score;
      }
    }
    return score;
  }

  Views views_;
  Liberties liberties_;
  Monitor* monitor_;
  std::vector<Claim> blamed_;
  Result result_;
};

}  // namespace

std::optional<Views> with_repairs(Views views, const std::vector<Repair>& repairs) {
  for (const Repair& repair : repairs) {
    if (repair.middle) return std::nullopt;
    const Drawn_point a{repair.ends[0].x, repair.ends[0].y};
    const Drawn_point b{repair.ends[1].x, repair.ends[1].y};
    std::vector<Drawn_line>& lines = views.views[*repair.view].lines;
    if (repair.action == Repair::Action::add) {
      lines.push_back({a, b});
      continue;
    }
    const auto along = [&](const Drawn_point& p) {
      return Rational((p.u - a.u) * (b.u - a.u) + (p.v - a.v) * (b.v - a.v));
    };
    const auto is_in_line = [&](const Drawn_point& p) {
      return (p.u - a.u) * (b.v - a.v) == (p.v - a.v) * (b.u - a.u);
    };
    for (Drawn_line line : std::exchange(lines, {})) {
      if (along(line.from) > along(line.to)) std::swap(line.from, line.to);
      if (!is_in_line(line.from) || !is_in_line(line.to) || along(line.to) <= 0 ||
          along(line.from) >= along(b)) {
        lines.push_back(line);
        continue;
      }
      if (along(line.from) < 0) lines.push_back({line.from, a, line.type, line.origin});
      if (along(line.to) > along(b)) lines.push_back({b, line.to, line.type, line.origin});
    }
  }
  return views;
}

Result repair_one_line(const Views& views, Liberties liberties, const Options& options,
                       Monitor& monitor) {
  constexpr std::size_t most_work = 300'000;
  const Broken_views broken(views, liberties, options, monitor);
  std::size_t work = 0;
  for (const Edit& edit : broken.edits(false)) {
    if ((work += broken.size()) > most_work) break;
    if (Result result = broken.apply(edit).result(); result->has_solid()) return result;
  }
  return nullptr;
}

Result repair(const Views& views, Liberties liberties, const Options& options, Monitor& monitor) {
  const std::optional<Broken_views> repaired =
      Repair_search<Broken_views>().run({views, liberties, options, monitor});
  return repaired ? repaired->result() : nullptr;
}

}  // namespace CGAL::Solid_reconstruction::internal
