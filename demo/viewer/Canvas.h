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
  // `on_click(block, is_solid)`: the left button asks for solid; the right one, or Shift, for a
  // hole.
  explicit Canvas(std::function<void(std::size_t, bool)> on_click);

  void show_scene(std::shared_ptr<const Scene> scene, bool keeps_direction);
  void set_explosion(float share);

  // Cuts away that share of the scene along an axis, from the side of the usual eye.
  void set_clip(int axis, float share);

  QImage picture();

  // Where a click would meet the block, if anywhere.
  std::optional<QPoint> position_of(std::size_t block) const;

  // The widget that takes the mouse.
  QWidget* surface() const;

private:
  class View;
  View* view_;
};

}  // namespace fleshout::viewer
