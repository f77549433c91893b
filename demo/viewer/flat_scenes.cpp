// SPDX-License-Identifier: GPL-3.0-or-later
#include "viewer/flat_scenes.h"

#include <CGAL/Solid_reconstruction/drawing.h>

#include <algorithm>
#include <cmath>
#include <complex>
#include <set>

namespace fleshout::viewer {
namespace {

using Ring = std::vector<QVector3D>;

SR::Point in_plane(const SR::Drawn_point& point, const SR::Drawn_point& shift = {}) {
  return {point.u + shift.u, point.v + shift.v, 0};
}

Scene flat_scene(const QString& title) {
  Scene scene;
  scene.title = title;
  scene.is_flat = true;
  return scene;
}

void add_drawn_line(Scene& scene, const QVector3D& from, const QVector3D& to, SR::Line_type type) {
  const bool is_hidden = type == SR::Line_type::hidden;
  scene.add_line(from, to, colours::ink, is_hidden ? Scene::thin : Scene::normal, is_hidden);
}

void add_rings(Scene& scene, const std::vector<Ring>& rings, const QColor& colour,
               Scene::Weight weight, bool is_dashed = false) {
  for (const Ring& ring : rings) {
    for (std::size_t i = 0; i < ring.size(); ++i)
      scene.add_line(ring[i], ring[(i + 1) % ring.size()], colour, weight, is_dashed);
  }
}

// What is within an odd number of the rings, as trapezoids between the heights of their corners.
void fill(Scene& scene, const std::vector<Ring>& rings, const QColor& colour) {
  std::set<float> heights;
  std::vector<std::array<QVector3D, 2>> sides;
  for (const Ring& ring : rings) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
      heights.insert(ring[i].y());
      sides.push_back({ring[i], ring[(i + 1) % ring.size()]});
    }
  }
  if (heights.empty() || heights.size() * sides.size() > 100'000'000) return;
  for (auto low = heights.begin(), high = std::next(low); high != heights.end(); ++low, ++high) {
    std::vector<std::array<float, 3>> crossings;
    for (const auto& side : sides) {
      const QVector3D &a = side[0], &b = side[1];
      if (std::min(a.y(), b.y()) > *low || std::max(a.y(), b.y()) < *high) continue;
      const auto x_at = [&](float y) {
        return a.x() + (b.x() - a.x()) * (y - a.y()) / (b.y() - a.y());
      };
      crossings.push_back({x_at(*low) + x_at(*high), x_at(*low), x_at(*high)});
    }
    std::sort(crossings.begin(), crossings.end());
    for (std::size_t i = 1; i < crossings.size(); i += 2) {
      const QVector3D start(crossings[i - 1][1], *low, 0);
      const QVector3D end(crossings[i][2], *high, 0);
      scene.add_triangle({start, {crossings[i][1], *low, 0}, end}, colour);
      scene.add_triangle({start, end, {crossings[i - 1][2], *high, 0}}, colour);
    }
  }
}

// Stress majorization: nodes are drawn about as far apart as they are in the graph.
Ring lay_out(const SR::Dual& dual) {
  const std::size_t n = dual.planes.size();
  std::vector<std::vector<float>> steps(n, std::vector<float>(n, 6));
  for (const auto& [a, b] : dual.adjacent) steps[a][b] = steps[b][a] = 1;
  for (std::size_t via = 0; via < n; ++via) {
    for (std::size_t i = 0; i < n * n; ++i)
      steps[i / n][i % n] = std::min(steps[i / n][i % n], steps[i / n][via] + steps[via][i % n]);
  }
  Ring nodes;
  for (std::size_t i = 0; i < n; ++i)
    nodes.emplace_back(std::cos(2.4F * static_cast<float>(i)),
                       std::sin(2.4F * static_cast<float>(i)), 0);
  for (std::size_t turn = 0; turn < 300 * n && n > 1; ++turn) {
    const std::size_t i = turn % n;
    QVector3D sum;
    float weights = 0;
    for (std::size_t j = 0; j < n; ++j) {
      const float weight = j == i ? 0 : 1 / steps[i][j];
      sum += (nodes[j] + (nodes[i] - nodes[j]).normalized() * steps[i][j]) * weight;
      weights += weight;
    }
    nodes[i] = sum / weights;
  }
  return nodes;
}

Ring ring_of(const SR::Flat_pattern::Loop& loop) {
  Ring ring;
  for (std::size_t i = 0; i < loop.size(); ++i) {
    const std::complex<double> from(loop[i].x, loop[i].y);
    const std::complex<double> to(loop[(i + 1) % loop.size()].x, loop[(i + 1) % loop.size()].y);
    const double angle = 4 * std::atan(loop[i].bulge);
    const int pieces = 1 + static_cast<int>(std::abs(angle) * 10);
    for (int j = 0; j < pieces; ++j) {
      const std::complex<double> share =
          j == 0 ? 0.0
                 : (std::polar(1.0, angle * j / pieces) - 1.0) / (std::polar(1.0, angle) - 1.0);
      const std::complex<double> place = from + (to - from) * share;
      ring.emplace_back(static_cast<float>(place.real()), static_cast<float>(place.imag()), 0);
    }
  }
  return ring;
}

}  // namespace

Scene views_scene(const SR::Views& views, const std::vector<SR::Diagnostic>& marks) {
  Scene scene = flat_scene("Views");
  const std::vector<SR::Drawn_point> shifts = SR::sheet_positions(views);
  const std::vector<SR::View> drawn = SR::faceted(views).views;
  std::vector<SR::Point> ends;
  for (std::size_t i = 0; i < drawn.size(); ++i) {
    for (const SR::Drawn_line& line : drawn[i].lines)
      ends.insert(ends.end(), {in_plane(line.from, shifts[i]), in_plane(line.to, shifts[i])});
  }
  const Chart chart(ends);
  for (std::size_t i = 0, next = 0; i < drawn.size(); ++i) {
    float left = 1e9F;
    float right = -1e9F;
    float bottom = 1e9F;
    for (const SR::Drawn_line& line : drawn[i].lines) {
      const QVector3D from = chart(ends[next++]);
      const QVector3D to = chart(ends[next++]);
      add_drawn_line(scene, from, to, line.type);
      left = std::min({left, from.x(), to.x()});
      right = std::max({right, from.x(), to.x()});
      bottom = std::min({bottom, from.y(), to.y()});
    }
    if (left <= right)
      scene.labels.push_back({{(left + right) / 2, bottom - 0.04F, 0},
                              QString::fromStdString(drawn[i].name),
                              Qt::transparent});
  }
  for (std::size_t i = 0; i < views.sections.size(); ++i) {
    std::vector<Ring> rings;
    for (const std::vector<SR::Drawn_point>& polygon : views.sections[i].hatched) {
      rings.emplace_back();
      for (const SR::Drawn_point& corner : polygon)
        rings.back().push_back(chart(in_plane(corner, shifts[drawn.size() + i])));
    }
    fill(scene, rings, colours::veiled(colours::material, 0.6));
    add_rings(scene, rings, colours::ink, Scene::normal);
  }
  for (const SR::Diagnostic& mark : marks) {
    if (mark.view)
      scene.mark(mark, [&](const SR::Point& p) {
        return chart(in_plane({p.x, p.y}, shifts.at(*mark.view)));
      });
  }
  return scene;
}

Scene sketch_scene(const SR::Sketch& sketch, const std::vector<SR::Diagnostic>& marks) {
  Scene scene = flat_scene("Line drawing");
  std::vector<SR::Point> ends;
  for (const SR::Sketch::Line& line : sketch.lines)
    ends.insert(ends.end(), {in_plane(line.from), in_plane(line.to)});
  const Chart chart(ends);
  const Ring places = chart(ends);
  for (std::size_t i = 0; i < sketch.lines.size(); ++i) {
    const SR::Line_role role = sketch.lines[i].role;
    if (role == SR::Line_role::link || role == SR::Line_role::artificial) {
      scene.add_line(places[2 * i], places[2 * i + 1],
                     role == SR::Line_role::link ? colours::up : colours::formed, Scene::thin,
                     true);
    } else {
      add_drawn_line(scene, places[2 * i], places[2 * i + 1], sketch.lines[i].type);
    }
  }
  for (const SR::Diagnostic& mark : marks) scene.mark(mark, chart);
  return scene;
}

Scene sketch_faces_scene(const std::vector<SR::Drawn_point>& vertices,
                         const SR::Interpretation& interpretation) {
  const std::size_t count = interpretation.faces.size();
  Scene scene = flat_scene(QString("%L1 faces").arg(count));
  std::vector<SR::Point> points;
  points.reserve(vertices.size());
  for (const SR::Drawn_point& vertex : vertices) points.push_back(in_plane(vertex));
  for (const auto& [ends, curve] : interpretation.curves) {
    for (const SR::Drawn_point& point : curve) points.push_back(in_plane(point));
  }
  const Chart chart(points);
  const Ring places = chart(points);
  const auto extent = [&](int axis) {
    const auto [low, high] = std::minmax_element(
        places.begin(), places.end(),
        [&](const QVector3D& a, const QVector3D& b) { return a[axis] < b[axis]; });
    return (*high)[axis] - (*low)[axis];
  };
  const auto rings_of = [&](SR::Polygon_with_holes face, const QVector3D& shift) {
    face.holes.push_back(face.outer);
    std::vector<Ring> rings(face.holes.size());
    for (std::size_t i = 0; i < rings.size(); ++i) {
      for (const SR::Drawn_point& point : interpretation.outline(face.holes[i], vertices))
        rings[i].push_back(chart(in_plane(point)) + shift);
    }
    return rings;
  };
  const auto columns =
      static_cast<std::size_t>(std::ceil(std::sqrt(0.8 * static_cast<double>(count))));
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t row = i / columns;
    const QVector3D shift = QVector3D(static_cast<float>(i % columns) * extent(0),
                                      -static_cast<float>(row) * extent(1), 0) *
                            1.15F;
    for (std::size_t j = 0; j < count && count <= 100; ++j)
      add_rings(scene, rings_of(interpretation.faces[j], shift), colours::faint, Scene::thin);
    fill(scene, rings_of(interpretation.faces[i], shift), colours::veiled(colours::material, 0.7));
    add_rings(scene, rings_of(interpretation.faces[i], shift), colours::accent, Scene::normal);
  }
  return scene;
}

Scene dual_scene(const SR::Dual& dual, const std::vector<SR::Diagnostic>& marks) {
  constexpr std::size_t most_laid_out = 150;
  Scene scene;
  scene.title =
      QString("Dual graph: %L1 faces, %L2 arcs").arg(dual.planes.size()).arg(dual.adjacent.size());
  scene.is_flat = dual.planes.size() <= most_laid_out;
  std::vector<SR::Point> points;
  for (const SR::Dual::Plane& plane : dual.planes)
    points.push_back(plane.dual_point().value_or(SR::Point()));
  const Ring nodes = scene.is_flat ? lay_out(dual) : Chart(points)(points);
  std::set<std::size_t> faulty;
  for (const SR::Diagnostic& mark : marks) faulty.insert(mark.faces.begin(), mark.faces.end());
  for (const auto& [a, b] : dual.adjacent) {
    const bool is_faulty = faulty.count(a) != 0 && faulty.count(b) != 0;
    scene.add_line(nodes[a], nodes[b], is_faulty ? colours::alarm : colours::ink.lighter(250),
                   scene.is_flat ? Scene::normal : Scene::thin);
  }
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    const bool is_faulty = faulty.count(i) != 0;
    if (scene.is_flat) {
      scene.labels.push_back(
          {nodes[i], QString::number(i),
           is_faulty ? colours::alarm.lighter(150) : colours::material.lighter(115)});
    } else if (is_faulty) {
      scene.add_dot(nodes[i], colours::alarm);
    }
  }
  return scene;
}

Scene flat_pattern_scene(const SR::Flat_pattern& flat) {
  Scene scene = flat_scene(
      QString("Flat pattern: thickness %1, area %L2").arg(flat.thickness).arg(flat.area));
  std::vector<Ring> rim;
  std::vector<Ring> formed;
  for (const auto* loops : {&flat.outline, &flat.holes})
    std::transform(loops->begin(), loops->end(), std::back_inserter(rim), ring_of);
  std::transform(flat.formed.begin(), flat.formed.end(), std::back_inserter(formed), ring_of);
  fill(scene, rim, colours::veiled(colours::material, 0.55));
  add_rings(scene, rim, colours::ink, Scene::normal);
  add_rings(scene, formed, colours::formed, Scene::normal);
  for (const SR::Flat_pattern::Bend& bend : flat.bends) {
    const Ring ends =
        ring_of({{bend.line[0][0], bend.line[0][1], 0}, {bend.line[1][0], bend.line[1][1], 0}});
    scene.add_line(ends[0], ends[1], bend.is_up ? colours::up : colours::alarm, Scene::normal,
                   !bend.is_up);
    if (flat.bends.size() <= 40)
      scene.labels.push_back(
          {(ends[0] + ends[1]) / 2, QString::number(bend.angle, 'g', 4) + QChar(0xb0), Qt::white});
  }
  if (!flat.bends.empty()) scene.legend = {{colours::up, "bend up"}, {colours::alarm, "bend down"}};
  if (!flat.formed.empty()) scene.legend.push_back({colours::formed, "formed"});
  return scene;
}

}  // namespace fleshout::viewer
