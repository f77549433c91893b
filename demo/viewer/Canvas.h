// SPDX-License-Identifier: GPL-3.0-or-later
// One pane, in which a scene can be turned, moved, cut and clicked.
#pragma once

#include "viewer/Scene.h"

#include <QImage>
#include <QWidget>

#include <functional>
#include <memory>

namespace fleshout::viewer {

class Canvas : public QWidget {
public:
  struct Click {
    std::optional<std::size_t> block;
    std::optional<QVector3D> place;  // On a sheet.
    bool is_plain;                   // With the left button, and no key.
  };

  explicit Canvas(std::function<void(const Click&)> on_click);

  void show_scene(std::shared_ptr<const Scene> scene, bool keeps_direction);
  void set_explosion(float share);

  // Cuts away that share of the scene along an axis, from the side of the usual eye.
  void set_clip(int axis, float share);

  QImage picture();

  // Where a click would meet the block, if anywhere.
  std::optional<QPoint> position_of(std::size_t block) const;

  QPoint position_of(const QVector3D& place) const;

  // The widget that takes the mouse.
  QWidget* surface() const;

private:
  class View;
  View* view_;
};

}  // namespace fleshout::viewer
