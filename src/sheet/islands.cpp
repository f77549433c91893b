// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/islands.h"

#include "geometry/stacking.h"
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

// Of the connected figures, the largest first.
std::vector<Extent> find_figures(const std::vector<Drawn_line>& lines, Loose_lines loose,
                                 const Rational& slack, const Options& options) {
  std::vector<Point> ends;
  std::vector<Segment> segments;
  ends.reserve(2 * lines.size());
  for (const Drawn_line& line : lines) {
    segments.push_back({to_id<Vertex>(ends.size()), to_id<Vertex>(ends.size() + 1)});
    ends.insert(ends.end(), {flat(line.from), flat(line.to)});
  }
  Point_set points(ends);
  points.set_tolerance(slack.get_d());
  Monitor monitor(options, segments.size());
  monitor.begin_stage("reading");
  std::vector<Stack> edges = stack_segments(points, segments, monitor);
  strip_loose(edges, points.size(), [&](const Stack& edge) {
    const Vector<double> step = points.approximate(edge.ends[1]) - points.approximate(edge.ends[0]);
    return loose == Loose_lines::all || (loose == Loose_lines::level &&
                                         std::min(std::abs(step.at[0]), std::abs(step.at[1])) == 0);
  });
  Disjoint_sets<Vertex> connected(points.size());
  for (const Stack& edge : edges) connected.unite(edge.ends[0], edge.ends[1]);
  std::map<Vertex, Extent> extents;
  for (const Stack& edge : edges) {
    monitor.check();
    for (const Vertex v : edge.ends) {
      const Point point = points.point(v);
      const Extent own = Extent{{point.x, point.y}, {point.x, point.y}};
      extents.try_emplace(connected.find(v), own).first->second.add(own);
    }
  }
  std::vector<Extent> figures;
  figures.reserve(extents.size());
  for (const auto& entry : extents) figures.push_back(entry.second);
  std::stable_sort(figures.begin(), figures.end(),
                   [](const Extent& a, const Extent& b) { return a.area() > b.area(); });
  return figures;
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
  low = {std::min(low.u, other.low.u), std::min(low.v, other.low.v)};
  high = {std::max(high.u, other.high.u), std::max(high.v, other.high.v)};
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

std::vector<Extent> find_pieces(const std::vector<Drawn_line>& lines, Loose_lines loose,
                                const Rational& slack, const Options& options) {
  return outermost(find_figures(lines, loose, slack, options));
}

std::vector<std::vector<Extent>> find_islands(const std::vector<Drawn_line>& lines,
                                              Loose_lines loose, const Rational& slack,
                                              const Options& options) {
  std::vector<Extent> figures = find_figures(lines, loose, slack, options);
  erase_where(figures, [&](const Extent& figure) {
    return figure.width() <= slack || figure.height() <= slack;
  });
  std::vector<std::vector<Extent>> levels;
  for (std::size_t borders = 0; borders <= most_borders && borders < figures.size(); ++borders) {
    std::vector<Extent>& islands = levels.emplace_back();
    std::vector<Extent> inner;
    bool largest_has_others = false;
    for (std::size_t i = borders; i < figures.size(); ++i) {
      const auto around = std::find_if(islands.begin(), islands.end(), [&](const Extent& island) {
        return overlap(island, figures[i]);
      });
      if (around != islands.end()) {
        around->add(figures[i]);
        inner.push_back(figures[i]);
        largest_has_others = largest_has_others || around == islands.begin();
      } else if (islands.size() < most_islands) {
        islands.push_back(figures[i]);
      }
    }
    if (largest_has_others && islands.size() > 1) levels.push_back(outermost(inner));
    if (!largest_has_others) break;
  }
  return levels;
}

}  // namespace CGAL::Solid_reconstruction::internal
