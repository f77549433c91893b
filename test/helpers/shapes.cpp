// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/shapes.h"

#include <CGAL/Solid_reconstruction/IO.h>

#include <algorithm>
#include <map>
#include <set>

namespace CGAL::Solid_reconstruction::test {

Wire_frame operator+(Wire_frame a, const Wire_frame& b) {
  for (const Wire_frame::Edge& edge : b.edges)
    a.add_edge(b.vertices[edge.source], b.vertices[edge.target], edge.kind);
  a.curves.insert(a.curves.end(), b.curves.begin(), b.curves.end());
  return a;
}

Wire_frame loop(const Points& corners, Edge_kind kind) {
  Wire_frame result;
  for (std::size_t i = 0; i < corners.size(); ++i)
    result.add_edge(corners[i], corners[(i + 1) % corners.size()], kind);
  return result;
}

Wire_frame prism(const Points& bottom, const Points& top) {
  Wire_frame result = loop(bottom) + loop(top);
  for (std::size_t i = 0; i < bottom.size(); ++i) result.add_edge(bottom[i], top[i]);
  return result;
}

Wire_frame pyramid(const Points& base, const Point& apex) {
  return prism(base, Points(base.size(), apex));
}

Wire_frame box(const Point& low, const Point& high) {
  const auto level = [&](const Rational& z) {
    return Points{{low.x, low.y, z}, {high.x, low.y, z}, {high.x, high.y, z}, {low.x, high.y, z}};
  };
  return prism(level(low.z), level(high.z));
}

Points square(const Rational& radius, const Rational& z) {
  return {{-radius, -radius, z}, {radius, -radius, z}, {radius, radius, z}, {-radius, radius, z}};
}

Wire_frame hypercube() {
  return prism(square(3, -3), square(3, 3)) + prism(square(1, -1), square(1, 1)) +
         prism(square(3, -3), square(1, -1)) + prism(square(3, 3), square(1, 1));
}

Wire_frame figure(const std::string& name) {
  return read_wire_frame(FLESHOUT_FIGURES "/1980/" + name + ".obj").wire_frame;
}

Mesh operator+(Mesh a, const Mesh& b) {
  for (Cycle polygon : b.polygons) {
    for (std::size_t& i : polygon) i += a.points.size();
    a.polygons.push_back(polygon);
  }
  a.points.insert(a.points.end(), b.points.begin(), b.points.end());
  return a;
}

Mesh box_mesh(const Point& low, const Point& high) {
  Mesh mesh{{},
            {{0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}}};
  for (const Rational& z : {low.z, high.z}) {
    for (const Rational& y : {low.y, high.y}) {
      for (const Rational& x : {low.x, high.x}) mesh.points.emplace_back(x, y, z);
    }
  }
  return mesh;
}

Mesh reversed(Mesh mesh) {
  for (Cycle& polygon : mesh.polygons) std::reverse(polygon.begin(), polygon.end());
  return mesh;
}

Mesh random_tetrahedra(Random& random, int size, int percent) {
  const auto side = static_cast<std::size_t>(size) + 1;
  Mesh mesh;
  for (std::size_t i = 0; i < side * side * side; ++i)
    mesh.points.emplace_back(i % side, i / side % side, i / side / side);
  std::map<Cycle, Cycle> outer;  // By their sorted corners.
  const auto toggle = [&](const Cycle& triangle) {
    Cycle key = triangle;
    std::sort(key.begin(), key.end());
    if (outer.erase(key) == 0) outer[key] = triangle;
  };
  const std::size_t x = 1;
  const std::size_t y = side;
  const std::size_t z = side * side;
  // A tetrahedron is a way along the three axes. The last three are mirror images.
  const std::array<std::array<std::size_t, 2>, 6> ways{
      {{x, y}, {y, z}, {z, x}, {y, x}, {z, y}, {x, z}}};
  for (std::size_t a = 0; a < mesh.points.size(); ++a) {
    if (std::max({a % side, a / y % side, a / z}) + 1 == side) continue;
    for (std::size_t w = 0; w < ways.size(); ++w) {
      if (!outer.empty() && !random.chance(percent)) continue;
      std::size_t b = a + ways[w][0];
      std::size_t c = b + ways[w][1];
      const std::size_t d = a + x + y + z;
      if (w >= 3) std::swap(b, c);
      for (const Cycle& triangle : {Cycle{a, c, b}, {a, b, d}, {b, c, d}, {a, d, c}})
        toggle(triangle);
    }
  }
  for (const auto& [key, triangle] : outer) mesh.polygons.push_back(triangle);
  return mesh;
}

Mesh random_machined_part(Random& random) {
  constexpr int size = 5;
  using Cell = std::array<int, 3>;
  std::array<std::array<int, size + 1>, 3> grid{};
  for (auto& planes : grid) {
    for (std::size_t i = 1; i < planes.size(); ++i)
      planes[i] = planes[i - 1] + random.between(1, 15);
  }
  std::set<Cell> cells;
  for (int i = 0; i < size * size * size; ++i)
    cells.insert({i % size, i / size % size, i / size / size});
  for (int cuts = random.between(2, 7); cuts > 0; --cuts) {
    const Cell low{random.between(0, 4), random.between(0, 4), random.between(0, 4)};
    const Cell extent{random.between(1, 5), random.between(1, 2), random.between(1, 3)};
    for (int i = 0; i < extent[0] * extent[1] * extent[2]; ++i) {
      cells.erase({low[0] + i % extent[0], low[1] + i / extent[0] % extent[1],
                   low[2] + i / extent[0] / extent[1]});
    }
  }
  Mesh mesh;
  for (const Cell& cell : cells) {
    const auto at = [&](std::size_t axis, std::size_t side) {
      return grid[axis][static_cast<std::size_t>(cell[axis]) + side];
    };
    Mesh part = box_mesh({at(0, 0), at(1, 0), at(2, 0)}, {at(0, 1), at(1, 1), at(2, 1)});
    const std::vector<Cycle> sides = std::exchange(part.polygons, {});
    for (std::size_t i = 0; i < sides.size(); ++i) {
      Cell neighbour = cell;
      neighbour[2 - i / 2] += i % 2 == 0 ? -1 : 1;
      if (cells.count(neighbour) == 0) part.polygons.push_back(sides[i]);
    }
    if (!part.polygons.empty()) mesh = std::move(mesh) + part;
  }
  return mesh;
}

Map random_rotation(Random& random) {
  // That of the quaternion (w, x, y, z).
  const long w = random.between(1, 999);
  const long x = random.between(-999, 999);
  const long y = random.between(-999, 999);
  const long z = random.between(-999, 999);
  return [=](const Point& p) {
    const long norm = w * w + x * x + y * y + z * z;
    return Point(((w * w + x * x - y * y - z * z) * p.x + 2 * (x * y - w * z) * p.y +
                  2 * (x * z + w * y) * p.z) /
                     norm,
                 (2 * (x * y + w * z) * p.x + (w * w - x * x + y * y - z * z) * p.y +
                  2 * (y * z - w * x) * p.z) /
                     norm,
                 (2 * (x * z - w * y) * p.x + 2 * (y * z + w * x) * p.y +
                  (w * w - x * x - y * y + z * z) * p.z) /
                     norm);
  };
}

Map rounding_to(int places) {
  const Rational unit = parse_number("1e-" + std::to_string(places));
  const auto round = [unit](const Rational& c) -> Rational {
    return Integer(Rational(c / unit + Rational(sgn(c)) / 2)) * unit;
  };
  return [round](const Point& p) { return Point(round(p.x), round(p.y), round(p.z)); };
}

Map shift(const Point& by) {
  return [by](const Point& p) { return Point(p.x + by.x, p.y + by.y, p.z + by.z); };
}

Map random_affine_map(Random& random) {
  std::array<int, 12> m{};
  do {
    for (int& entry : m) entry = random.between(-3, 3);
  } while (m[0] * (m[4] * m[8] - m[5] * m[7]) - m[1] * (m[3] * m[8] - m[5] * m[6]) +
               m[2] * (m[3] * m[7] - m[4] * m[6]) <=
           0);
  return [m](const Point& p) {
    return Point(m[0] * p.x + m[1] * p.y + m[2] * p.z + m[9],
                 m[3] * p.x + m[4] * p.y + m[5] * p.z + m[10],
                 m[6] * p.x + m[7] * p.y + m[8] * p.z + m[11]);
  };
}

Wire_frame mapped(Wire_frame wire_frame, const Map& map) {
  std::transform(wire_frame.vertices.begin(), wire_frame.vertices.end(),
                 wire_frame.vertices.begin(), map);
  return wire_frame;
}

Mesh mapped(Mesh mesh, const Map& map) {
  std::transform(mesh.points.begin(), mesh.points.end(), mesh.points.begin(), map);
  return mesh;
}

Wire_frame scrambled(const Wire_frame& wire_frame, Random& random) {
  std::vector<Wire_frame::Edge> edges = wire_frame.edges;
  random.shuffle(edges);
  Wire_frame result;
  for (Wire_frame::Edge edge : edges) {
    if (random.chance(50)) std::swap(edge.source, edge.target);
    const Point& a = wire_frame.vertices[edge.source];
    const Point& b = wire_frame.vertices[edge.target];
    const auto at = [&](int thirds) -> Point {
      return {a.x + (b.x - a.x) * thirds / 3, a.y + (b.y - a.y) * thirds / 3,
              a.z + (b.z - a.z) * thirds / 3};
    };
    result.add_edge(a, at(random.between(2, 3)), edge.kind);
    result.add_edge(b, at(random.between(0, 2)), edge.kind);
    if (random.chance(10)) result.add_edge(a, a, edge.kind);
  }
  return result;
}

}  // namespace CGAL::Solid_reconstruction::test
