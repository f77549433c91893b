// SPDX-License-Identifier: GPL-3.0-or-later
#include "viewer/sheet_scene.h"

#include <CGAL/Solid_reconstruction/check.h>
#include <CGAL/Solid_reconstruction/drawing.h>

#include <QPolygonF>

namespace fleshout::viewer {
namespace {

struct Look {
  const char* name;
  QColor colour;
  Scene::Weight weight;
};

Look look_of(SR::Sheet_reading::Role role) {
  static const std::array<Look, 9> looks{{{"visible", colours::ink, Scene::bold},
                                          {"hidden", colours::accent, Scene::bold},
                                          {"thin", {0x00, 0xaa, 0xaa}, Scene::thin},
                                          {"centre", colours::formed, Scene::thin},
                                          {"hatching", colours::free, Scene::thin},
                                          {"annotation", colours::faint, Scene::thin},
                                          {"not used", {0xcc, 0xbb, 0x99}, Scene::thin},
                                          {"struck out", {0xff, 0x99, 0xcc}, Scene::bold},
                                          {"solid", colours::redrawn, Scene::normal}}};
  return looks.at(static_cast<std::size_t>(role));
}

SR::Point point_of(const std::array<double, 2>& place) { return {place[0], place[1], 0}; }
SR::Point point_of(const SR::Drawn_point& place) { return {place.u, place.v, 0}; }

void add_name(const SR::View& view, const Chart& chart, Scene& scene) {
  QPolygonF ends;
  for (const SR::Drawn_line& line : view.lines)
    ends << chart(point_of(line.from)).toPointF() << chart(point_of(line.to)).toPointF();
  const QRectF box = ends.boundingRect();
  scene.labels.push_back({QVector3D(QPointF(box.center().x(), box.top() - 0.04)),
                          QString::fromStdString(view.name), Qt::white});
}

}  // namespace

Chart chart_of(const SR::Sheet_reading& reading) {
  std::vector<SR::Point> points;
  for (const SR::Sheet_reading::Stroke& stroke : reading.strokes)
    points.push_back(point_of(stroke.points.at(0)));
  return Chart(points);
}

Scene sheet_scene(const SR::Sheet_reading& reading, const SR::Views& views,
                  const std::vector<SR::Diagnostic>& marks, const std::optional<SR::Solid>& solid) {
  Scene scene;
  scene.title = "The sheet, as it was read";
  scene.is_flat = scene.is_sheet = true;
  const Chart chart = chart_of(reading);
  std::map<SR::Sheet_reading::Role, Look> used;
  for (const auto& [points, role] : reading.strokes) {
    const Look& look = used.try_emplace(role, look_of(role)).first->second;
    for (std::size_t i = 1; i < points.size(); ++i)
      scene.add_line(chart(point_of(points[i - 1])), chart(point_of(points[i])), look.colour,
                     look.weight);
  }
  for (const auto& [role, look] : used) scene.legend.push_back({look.colour, look.name});

  // The views that were made up, such as the edge of a plate, have lines of no known type.
  std::vector<SR::Projection> projections;
  for (const SR::View& view : views.views.empty() ? views.views : SR::faceted(views).views) {
    const auto is_drawn = [](const SR::Drawn_line& line) {
      return line.type != SR::Line_type::unknown;
    };
    if (std::none_of(view.lines.begin(), view.lines.end(), is_drawn)) continue;
    add_name(view, chart, scene);
    projections.push_back(view.projection);
  }
  if (solid) {
    projections.push_back(SR::general_projection());  // Views are of two directions at least.
    std::vector<SR::View> redrawn = SR::faceted(SR::derive_views(*solid, projections).views).views;
    redrawn.pop_back();
    const QVector3D above(0, 0, 0.01F);
    for (const SR::View& view : redrawn) {
      for (const SR::Drawn_line& line : view.lines)
        scene.add_line(chart(point_of(line.from)) + above, chart(point_of(line.to)) + above,
                       colours::redrawn, Scene::normal, line.type == SR::Line_type::hidden);
    }
    scene.legend.push_back({colours::redrawn, "solid"});
  }
  const std::size_t unmarked = scene.lines[Scene::bold].size();
  for (const SR::Diagnostic& mark : marks) {
    if (mark.view && mark.kind != "guess" && !mark.edges.empty()) scene.mark(mark, chart);
  }
  if (scene.lines[Scene::bold].size() > unmarked)
    scene.legend.push_back({colours::alarm, "differs"});
  return scene;
}

}  // namespace fleshout::viewer
