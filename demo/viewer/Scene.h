// SPDX-License-Identifier: GPL-3.0-or-later
// What one pane shows. It is made off the interface thread, and is ready for the graphics card.
#pragma once

#include <CGAL/Solid_reconstruction/Diagnostic.h>

#include <QColor>
#include <QString>
#include <QVector3D>
#include <QVector4D>

#include <array>
#include <cstddef>
#include <limits>
#include <optional>
#include <vector>

namespace fleshout::viewer {

namespace SR = CGAL::Solid_reconstruction;

// They differ in lightness too, so that they survive grey print and colour blindness.
namespace colours {
const QColor ink{0x20, 0x26, 0x30};
const QColor faint{0xb0, 0xb6, 0xc0};
const QColor material{0x8f, 0xb4, 0xdc};
const QColor free{0xf5, 0xa6, 0x23};
const QColor hole{0xe4, 0xe7, 0xec};
const QColor alarm{0xd0, 0x21, 0x2c};
const QColor accent{0x0b, 0x5c, 0xad};
const QColor up{0x1a, 0x85, 0x3c};
const QColor redrawn{0x3c, 0xd8, 0x5a};
const QColor formed{0x9c, 0x27, 0xb0};

// One of many that are easy to tell apart.
QColor numbered(std::size_t number);
QColor veiled(QColor colour, double opacity);
}  // namespace colours

// From where scenes in space are first seen, with z upward.
const QVector3D usual_eye = QVector3D(0.48F, -0.76F, 0.44F).normalized();
const QVector3D usual_right = QVector3D::normal({0, 0, 1}, usual_eye);
const QVector3D usual_up = QVector3D::crossProduct(usual_eye, usual_right);

// Keeps the digits of a small part that is far from the origin, and the size within that of a
// float.
class Chart {
public:
  Chart() = default;
  explicit Chart(const std::vector<SR::Point>& points);

  QVector3D operator()(const SR::Point& point) const;
  std::vector<QVector3D> operator()(const std::vector<SR::Point>& points) const;

  SR::Point point_at(const QVector3D& place) const;

private:
  SR::Point origin_;
  SR::Rational size_ = 1;
};

struct Scene {
  struct Corner {
    QVector3D place;
    QVector3D normal;  // For a line, its x is the distance along it if that is dashed.
    QVector3D drift;   // How far it moves when the scene is exploded.
    QVector4D colour;
  };

  struct Label {
    QVector3D place;
    QString text;
    QColor fill;  // Of a disc behind it, unless that is transparent.
  };

  struct Key {
    QColor colour;
    QString text;
  };

  // A side between two facets of one curved face. It is drawn only where it is the silhouette.
  struct Fold {
    std::array<QVector3D, 2> ends, normals;
  };

  enum Weight : std::size_t { thin, normal, bold };
  using Triangle = std::array<QVector3D, 3>;

  void add_triangle(const Triangle& corners, const QColor& colour, const QVector3D& drift = {});
  void add_line(const QVector3D& from, const QVector3D& to, const QColor& colour, Weight weight,
                bool is_dashed = false, const QVector3D& drift = {});
  void add_dot(const QVector3D& place, const QColor& colour);

  // The edges and places of the diagnostic.
  template <class Locate>
  void mark(const SR::Diagnostic& diagnostic, Locate locate) {
    for (const auto& [from, to] : diagnostic.edges)
      add_line(locate(from), locate(to), colours::alarm, bold);
    for (std::size_t i = 0;
         i < diagnostic.at.size() &&
         (diagnostic.edges.empty() || (i == 0 && diagnostic.kind == "open_vertex"));
         ++i)
      add_dot(locate(diagnostic.at[i]), colours::alarm);
  }

  QString title;
  std::vector<Key> legend;
  bool is_flat = false;    // It is a drawing in the plane z = 0.
  bool is_sheet = false;   // Lines of it can be struck out.
  bool is_closed = false;  // The opaque triangles bound a solid, whose cut is shown.

  std::vector<Corner> opaque, translucent;   // In threes.
  std::array<std::vector<Corner>, 3> lines;  // In twos, for each weight.
  std::vector<Fold> folds;
  std::vector<Corner> dots;
  std::vector<Label> labels;

  // What can be clicked: for each opaque triangle, the number of its block. Empty if nothing can.
  std::vector<std::size_t> blocks;
};

}  // namespace fleshout::viewer
