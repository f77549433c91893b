// SPDX-License-Identifier: GPL-3.0-or-later
// Counts the solids of the puzzles with nothing of the library but its reader.
//
// All planes that can carry a face cut space into convex cells, so each solid is a set of cells.
// Whether an edge of this arrangement is a crease depends only on the cells around it. A search
// counts the sets whose creases are all drawn, and cover all lines.

#include <CGAL/Solid_reconstruction/IO.h>

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace CGAL::Solid_reconstruction::test {
namespace {
namespace by_cells {

using Triple = std::array<Rational, 3>;  // In a view, the third is 0.
using Segment = std::array<Triple, 2>;
using Plane = std::pair<Triple, Rational>;  // The p with p . first = second.
const Triple zero{};

Triple operator+(const Triple& a, const Triple& b) {
  return {a[0] + b[0], a[1] + b[1], a[2] + b[2]};
}
Triple operator*(const Triple& a, const Rational& k) { return {a[0] * k, a[1] * k, a[2] * k}; }
Triple operator-(const Triple& a, const Triple& b) { return a + b * -1; }
Rational dot(const Triple& a, const Triple& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }
Triple cross(const Triple& a, const Triple& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}
Triple middle(const Segment& s) { return (s[0] + s[1]) * Rational(1, 2); }

bool holds(const Segment& s, const Triple& p) {
  return dot(s[0] - p, s[1] - p) <= 0 && cross(s[0] - p, s[1] - p) == zero;
}

// The point that three planes share, if there is just one.
std::optional<Triple> meet(const Plane& a, const Plane& b, const Plane& c) {
  const Rational volume = dot(a.first, cross(b.first, c.first));
  if (volume == 0) return std::nullopt;
  return (cross(b.first, c.first) * a.second + cross(c.first, a.first) * b.second +
          cross(a.first, b.first) * c.second) *
         (1 / volume);
}

// Points of one line are sorted along it.
std::vector<Segment> steps_between(const std::set<Triple>& points) {
  std::vector<Segment> steps;
  for (auto p = points.begin(); p != points.end() && std::next(p) != points.end(); ++p)
    steps.push_back({*p, *std::next(p)});
  return steps;
}

std::vector<Segment> cut(const Segment& segment, const std::set<Triple>& points) {
  std::set<Triple> stops(segment.begin(), segment.end());
  for (const Triple& p : points) {
    if (holds(segment, p)) stops.insert(p);
  }
  return steps_between(stops);
}

struct Figure {
  explicit Figure(const View& view)
      : right{view.projection.right.x, view.projection.right.y, view.projection.right.z},
        up{view.projection.up.x, view.projection.up.y, view.projection.up.z} {
    for (const Drawn_line& line : view.lines) {
      lines.push_back({{{line.from.u, line.from.v, 0}, {line.to.u, line.to.v, 0}}});
      ends.insert(lines.back().begin(), lines.back().end());
    }
    const auto plane_over = [](const Segment& s) {
      const Triple normal = cross(s[1] - s[0], {0, 0, 1});
      return Plane{normal, dot(normal, s[0])};
    };
    for (const Segment& a : lines) {
      for (const Segment& b : lines) {
        const auto p = meet(plane_over(a), plane_over(b), {{0, 0, 1}, 0});
        if (p && holds(a, *p) && holds(b, *p)) corners.insert(*p);
      }
    }
  }

  Triple image(const Triple& p) const { return {dot(p, right), dot(p, up), 0}; }

  // One that is seen end on has no pieces, and needs no line.
  bool allows(const Segment& crease) const {
    const std::vector<Segment> pieces = cut({image(crease[0]), image(crease[1])}, ends);
    return std::all_of(pieces.begin(), pieces.end(), [&](const Segment& piece) {
      return std::any_of(lines.begin(), lines.end(), [&](const Segment& line) {
        return holds(line, piece[0]) && holds(line, piece[1]);
      });
    });
  }

  Triple right, up;
  std::vector<Segment> lines;
  std::set<Triple> ends, corners;
};
using Figures = std::vector<Figure>;

bool is_allowed(const Figures& figures, const Segment& crease) {
  return std::all_of(figures.begin(), figures.end(),
                     [&](const Figure& figure) { return figure.allows(crease); });
}

// Where three creases meet that are not coplanar, every view has a corner. That is so at the ends
// of each straight crease, and at the corners of the convex hull of the faces in a plane.
std::set<Triple> possible_vertices(const Figures& figures) {
  std::set<Triple> vertices;
  for (const Triple& a : figures[0].corners) {
    for (const Triple& b : figures[1].corners) {
      for (const Plane& third : {Plane{figures[1].right, b[0]}, Plane{figures[1].up, b[1]}}) {
        const auto p = meet({figures[0].right, a[0]}, {figures[0].up, a[1]}, third);
        const auto is_corner = [&](const Figure& f) { return f.corners.count(f.image(*p)) != 0; };
        if (p && std::all_of(figures.begin(), figures.end(), is_corner)) vertices.insert(*p);
      }
    }
  }
  return vertices;
}

// That hull has three corners or more, and two creases in the plane leave each.
std::vector<Plane> possible_planes(const Figures& figures, const std::set<Triple>& vertices) {
  std::map<Plane, std::set<Triple>> corners;
  for (const Triple& v : vertices) {
    std::vector<Triple> directions;
    for (const Triple& w : vertices) {
      if (is_allowed(figures, {v, w})) directions.push_back(w - v);
    }
    for (const Triple& a : directions) {
      for (const Triple& b : directions) {
        Triple n = cross(a, b);
        if (n == zero) continue;
        n = n * (1 / (n[0] != 0 ? n[0] : n[1] != 0 ? n[1] : n[2]));
        corners[{n, dot(n, v)}].insert(v);
      }
    }
  }
  std::vector<Plane> planes;
  for (const auto& [plane, own] : corners) {
    if (own.size() >= 3) planes.push_back(plane);
  }
  return planes;
}

// A cell is known by the side of each plane that it is on. These are the cells around an edge.
using Sides = std::vector<int>;
std::set<Sides> cells_around(const Segment& edge, const std::vector<Plane>& planes) {
  const Triple centre = middle(edge);
  Sides sides;
  std::vector<std::size_t> through;
  for (const auto& [normal, offset] : planes) {
    sides.push_back(sgn(dot(normal, centre) - offset));
    if (sides.back() == 0) through.push_back(sides.size() - 1);
  }
  std::set<Sides> cells;
  for (const std::size_t i : through) {
    const Triple within = cross(planes[i].first, edge[1] - edge[0]);
    for (const int half : {-1, 1}) {
      for (const std::size_t j : through) sides[j] = half * sgn(dot(planes[j].first, within));
      for (const int side : {-1, 1}) {
        sides[i] = side;
        cells.insert(sides);
      }
    }
  }
  return cells;
}

// Just the bounded edges.
std::set<Segment> edges_of(const std::vector<Plane>& planes) {
  std::set<Segment> edges;
  for (auto a = planes.begin(); a != planes.end(); ++a) {
    for (auto b = planes.begin(); b != a; ++b) {
      std::set<Triple> stops;
      for (const Plane& c : planes) {
        if (const auto p = meet(*a, *b, c)) stops.insert(*p);
      }
      for (const Segment& step : steps_between(stops)) edges.insert(step);
    }
  }
  return edges;
}

class Counter {
public:
  explicit Counter(const std::string& name) {
    const Views views = read_views({FLESHOUT_FIGURES "/1984/" + name + ".json"}).views;
    const Figures figures(views.views.begin(), views.views.end());
    const std::set<Triple> vertices = possible_vertices(figures);
    std::vector<Plane> planes = possible_planes(figures, vertices);
    std::map<Plane, int> box;  // With the outer side of each.
    for (const Triple& axis : {Triple{1, 0, 0}, Triple{0, 1, 0}, Triple{0, 0, 1}}) {
      std::set<Rational> heights;
      for (const Triple& v : vertices) heights.insert(dot(v, axis));
      box.insert({{{axis, *heights.begin()}, -1}, {{axis, *heights.rbegin()}, 1}});
    }
    for (const auto& [wall, side] : box) {
      if (std::count(planes.begin(), planes.end(), wall) == 0) planes.push_back(wall);
    }
    for (const Plane& plane : planes) outer_sides_.push_back(box[plane]);
    for (const Segment& edge : edges_of(planes))
      add_edge(edge, cells_around(edge, planes), is_allowed(figures, edge));
    for (const Figure& figure : figures) add_lines(figure);
  }

  long count() const {
    State state(edges_at_.size(), open);
    return assign(state, outside, empty) ? count_from(state) : 0;
  }

private:
  enum Filling : char { empty, solid, open };
  using State = std::vector<Filling>;
  static constexpr std::size_t outside = 0;  // All cells beyond the box of the vertices.

  struct Edge {
    Segment ends;
    bool is_drawn;
    std::vector<std::size_t> cells = {};
    std::set<unsigned> flat = {};  // The sets of those cells, as bits, that make no crease.
    std::vector<std::size_t> pieces = {};
  };

  // No crease is there if the cells are all alike, or are solid on just one side of a plane.
  void add_edge(const Segment& ends, const std::set<Sides>& cells, bool is_drawn) {
    Edge edge{ends, is_drawn};
    std::vector<unsigned> above(outer_sides_.size());
    for (const Sides& sides : cells) {
      bool is_outside = false;
      for (std::size_t i = 0; i < sides.size(); ++i) {
        if (sides[i] > 0) above[i] |= 1U << edge.cells.size();
        is_outside = is_outside || sides[i] == outer_sides_[i];
      }
      edge.cells.push_back(is_outside ? outside
                                      : numbers_.emplace(sides, numbers_.size() + 1).first->second);
    }
    const unsigned all = (1U << cells.size()) - 1;
    edge.flat = {0, all};
    for (const unsigned half : above) edge.flat.insert({half, all - half});
    edges_at_.resize(numbers_.size() + 1);
    for (const std::size_t cell : edge.cells) edges_at_[cell].push_back(edges_.size());
    edges_.push_back(edge);
  }

  // Cuts the lines into pieces that each edge covers wholly or not at all.
  void add_lines(const Figure& figure) {
    std::map<std::size_t, Segment> images;
    std::set<Triple> stops;
    for (std::size_t e = 0; e < edges_.size(); ++e) {
      if (!edges_[e].is_drawn) continue;
      images[e] = {figure.image(edges_[e].ends[0]), figure.image(edges_[e].ends[1])};
      stops.insert(images[e].begin(), images[e].end());
    }
    for (const Segment& line : figure.lines) {
      for (const Segment& piece : cut(line, stops)) {
        covers_.emplace_back();
        for (const auto& [e, image] : images) {
          if (!holds(image, piece[0]) || !holds(image, piece[1])) continue;
          covers_.back().push_back(e);
          edges_[e].pieces.push_back(covers_.size() - 1);
        }
        EXPECT_FALSE(covers_.back().empty());
      }
    }
  }

  static unsigned cells_with(Filling filling, const Edge& edge, const State& state) {
    unsigned bits = 0;
    for (std::size_t i = 0; i < edge.cells.size(); ++i)
      bits |= state[edge.cells[i]] == filling ? 1U << i : 0;
    return bits;
  }

  // Also fills the cells that this forces. False if it leads to a contradiction.
  bool assign(State& state, std::size_t cell, Filling filling) const {
    if (state[cell] != open) return state[cell] == filling;
    state[cell] = filling;
    const auto may_be_crease = [&](std::size_t e) {
      return cells_with(open, edges_[e], state) != 0 ||
             edges_[e].flat.count(cells_with(solid, edges_[e], state)) == 0;
    };
    for (const std::size_t e : edges_at_[cell]) {
      if (!edges_[e].is_drawn && !keep_flat(state, edges_[e])) return false;
      if (edges_[e].pieces.empty() || may_be_crease(e)) continue;
      for (const std::size_t piece : edges_[e].pieces) {
        if (std::none_of(covers_[piece].begin(), covers_[piece].end(), may_be_crease)) return false;
      }
    }
    return true;
  }

  bool keep_flat(State& state, const Edge& edge) const {
    const unsigned unknown = cells_with(open, edge, state);
    const unsigned filled = cells_with(solid, edge, state);
    unsigned may_be_solid = 0;
    unsigned may_be_empty = 0;
    for (const unsigned flat : edge.flat) {
      if ((flat & ~unknown) != filled) continue;
      may_be_solid |= flat;
      may_be_empty |= ~flat;
    }
    for (std::size_t i = 0; i < edge.cells.size(); ++i) {
      if ((may_be_solid >> i & 1U) == 0 && !assign(state, edge.cells[i], empty)) return false;
      if ((may_be_empty >> i & 1U) == 0 && !assign(state, edge.cells[i], solid)) return false;
    }
    return true;
  }

  long count_from(const State& state) const {
    const auto cell =
        static_cast<std::size_t>(std::find(state.begin(), state.end(), open) - state.begin());
    if (cell == state.size()) return 1;
    long sum = 0;
    for (const Filling filling : {empty, solid}) {
      if (State next = state; assign(next, cell, filling)) sum += count_from(next);
    }
    return sum;
  }

  Sides outer_sides_;  // 0 for a plane that is no wall of the box.
  std::map<Sides, std::size_t> numbers_;
  std::vector<Edge> edges_;
  std::vector<std::vector<std::size_t>> edges_at_;  // For each cell.
  std::vector<std::vector<std::size_t>> covers_;    // The edges over each piece of a line.
};

}  // namespace by_cells

TEST(PuzzleCount, SetsOfCellsGiveThePublishedCountsOfTheSmallPuzzles) {
  EXPECT_EQ(by_cells::Counter("cube-two-views").count(), 5);
  EXPECT_EQ(by_cells::Counter("octahedron").count(), 35);
  EXPECT_EQ(by_cells::Counter("two-ys").count(), 55);
}

TEST(PuzzleCount, SetsOfCellsGiveOurCountsOfTheLargePuzzles) {
  EXPECT_EQ(by_cells::Counter("two-ramps").count(), 768);
  EXPECT_EQ(by_cells::Counter("three-xs").count(), 36539);
}

}  // namespace
}  // namespace CGAL::Solid_reconstruction::test
