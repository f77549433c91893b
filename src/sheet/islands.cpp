// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/islands.h"

#include "support/Disjoint_sets.h"
#include "support/Lists.h"
#include "views/Camera.h"

#include <algorithm>
#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr std::size_t most_borders = 3;
constexpr std::size_t most_islands = 100;  // Lettering can make thousands of small ones.

// Takes away edges with a loose end, until only those are left that are to stay.
template <class Stays>
void strip_loose(std::vector<Stack>& edges, std::size_t vertices, Stays stays) {
  const Lists<Vertex, std::size_t> edges_at(vertices, [&](auto add) {
    for (std::size_t e = 0; e < edges.size(); ++e) {
      for (const Vertex v : edges[e].ends) add(v, e);
    }
  });
  Table<Vertex, std::size_t> degree;
  for (const Vertex v : edges_at.ids()) degree.add(edges_at[v].size());
  for (const Vertex start : edges_at.ids()) {
    for (Vertex v = start; degree[v] == 1;) {
      Stack& edge = edges[*std::find_if(edges_at[v].begin(), edges_at[v].end(),
                                        [&](std::size_t e) { return !edges[e].segments.empty(); })];
      if (stays(edge)) break;
      edge.segments.clear();
      for (const Vertex end : edge.ends) --degree[end];
      v = edge.ends[edge.ends[0] == v ? 1 : 0];
    }
  }
  erase_where(edges, [](const Stack& edge) { return edge.segments.empty(); });
}

Point_set ends_of(const std::vector<Drawn_line>& lines) {
  std::vector<Point> ends;
  ends.reserve(2 * lines.size());
  for (const Drawn_line& line : lines) {
    ends.push_back(flat(line.from));
    ends.push_back(flat(line.to));
  }
  return Point_set(ends);
}

std::vector<Extent> outermost(const std::vector<Extent>& figures) {
  std::vector<Extent> kept;
  for (const Extent& figure : figures) {
    if (kept.size() < most_islands &&
        std::none_of(kept.begin(), kept.end(),
                     [&](const Extent& other) { return overlap(other, figure); }))
      kept.push_back(figure);
  }
  return kept;
}

}  // namespace

bool overlap(const Extent& a, const Extent& b) {
  return a.low.u < b.high.u && b.low.u < a.high.u && a.low.v < b.high.v && b.low.v < a.high.v;
}

void Extent::add(const Extent& other) {
  if (other.low.u < low.u) low.u = other.low.u;
  if (other.low.v < low.v) low.v = other.low.v;
  if (other.high.u > high.u) high.u = other.high.u;
  if (other.high.v > high.v) high.v = other.high.v;
}

bool Extent::contains(const Drawn_point& point, const Rational& slack) const {
  return point.u >= low.u - slack && point.u <= high.u + slack && point.v >= low.v - slack &&
         point.v <= high.v + slack;
}

Extent extent_of(const std::vector<Drawn_line>& lines) {
  Extent extent{lines[0].from, lines[0].from};
  for (const Drawn_line& line : lines) {
    extent.add({line.from, line.from});
    extent.add({line.to, line.to});
  }
  return extent;
}

Island_finder::Island_finder(const std::vector<Drawn_line>& lines, Rational slack,
                             const Options& options)
    : slack_(std::move(slack)), points_(ends_of(lines)), monitor_(options, lines.size()) {
  std::vector<Segment> segments;
  segments.reserve(lines.size());
  for (std::size_t i = 0; i < lines.size(); ++i)
    segments.push_back({to_id<Vertex>(2 * i), to_id<Vertex>(2 * i + 1)});
  points_.set_tolerance(slack_.get_d());
  monitor_.begin_stage("reading");
  edges_ = stack_segments(points_, segments, monitor_);
}

std::vector<Extent> Island_finder::figures(Loose_lines loose) {
  std::vector<Stack> edges = edges_;
  strip_loose(edges, points_.size(), [&](const Stack& edge) {
    const Vector<double> step =
        points_.approximate(edge.ends[1]) - points_.approximate(edge.ends[0]);
    return loose == Loose_lines::all || (loose == Loose_lines::level &&
                                         std::min(std::abs(step.at[0]), std::abs(step.at[1])) == 0);
  });
  Disjoint_sets<Vertex> connected(points_.size());
  Table<Vertex, bool> is_used(points_.size(), false);
  for (const Stack& edge : edges) {
    connected.unite(edge.ends[0], edge.ends[1]);
    for (const Vertex v : edge.ends) is_used[v] = true;
  }
  std::map<Vertex, Extent> extents;
  for (const Vertex v : is_used.ids()) {
    if (!is_used[v]) continue;
    monitor_.check();
    const Point point = points_.point(v);
    const Extent own{{point.x, point.y}, {point.x, point.y}};
    extents.try_emplace(connected.find(v), own).first->second.add(own);
  }
  std::vector<Extent> all;
  all.reserve(extents.size());
  for (auto& entry : extents) all.push_back(std::move(entry.second));
  std::stable_sort(all.begin(), all.end(),
                   [](const Extent& a, const Extent& b) { return a.area() > b.area(); });
  return all;
}

std::vector<Extent> Island_finder::pieces(Loose_lines loose) { return outermost(figures(loose)); }

std::vector<std::vector<Extent>> Island_finder::islands(Loose_lines loose) {
  std::vector<Extent> all = figures(loose);
  erase_where(all, [&](const Extent& figure) {
    return figure.width() <= slack_ || figure.height() <= slack_;
  });
  std::vector<std::vector<Extent>> levels;
  for (std::size_t borders = 0; borders <= most_borders && borders < all.size(); ++borders) {
    std::vector<Extent>& outer = levels.emplace_back();
    std::vector<Extent> inner;
    bool largest_has_others = false;
    for (std::size_t i = borders; i < all.size(); ++i) {
      const auto around = std::find_if(outer.begin(), outer.end(), [&](const Extent& island) {
        return overlap(island, all[i]);
      });
      if (around != outer.end()) {
        around->add(all[i]);
        inner.push_back(all[i]);
        largest_has_others = largest_has_others || around == outer.begin();
      } else if (outer.size() < most_islands) {
        outer.push_back(all[i]);
      }
    }
    if (largest_has_others && outer.size() > 1) levels.push_back(outermost(inner));
    if (!largest_has_others) break;
  }
  return levels;
}

}  // namespace CGAL::Solid_reconstruction::internal
