// SPDX-License-Identifier: GPL-3.0-or-later
// Draws a scene with OpenGL 2.1. All of it needs the context to be current.
#pragma once

#include "viewer/Scene.h"

#include <QMatrix4x4>
#include <QOpenGLBuffer>
#include <QOpenGLFunctions>
#include <QOpenGLShaderProgram>

namespace fleshout::viewer {

struct Display {
  QMatrix4x4 projection;  // From the scene to the screen.
  QVector3D towards_viewer, light;
  float explosion = 0;
  std::optional<QVector4D> clip;  // What is on its positive side is cut away.
  QVector3D centre;
  float radius = 1;
  float pixel = 1;  // The size of one in the scene.
  float pixel_ratio = 1;
};

class Renderer : private QOpenGLFunctions {
public:
  Renderer();

  // The scene must live until another is loaded.
  void load(const Scene& scene);
  void draw(const Display& display);

private:
  enum class Paint { shaded, flat, hatched, line, hidden_line, dot };

  struct Batch {
    QOpenGLBuffer buffer;
    int size = 0;
  };

  static void fill(Batch& batch, const std::vector<Scene::Corner>& corners);
  void draw(Batch& batch, GLenum primitive, Paint paint);
  void draw_cut(const Display& display);
  void draw_lines(const Display& display);

  QOpenGLShaderProgram program_;
  Batch opaque_, translucent_, dots_, cut_, silhouette_;
  std::array<Batch, 3> lines_;
  const Scene* scene_ = nullptr;
};

}  // namespace fleshout::viewer
