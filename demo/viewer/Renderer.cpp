// SPDX-License-Identifier: GPL-3.0-or-later
#include "viewer/Renderer.h"

#include <algorithm>
#include <cmath>

namespace fleshout::viewer {
namespace {

constexpr const char* vertex_shader = R"(#version 120
attribute vec3 place, normal, drift;
attribute vec4 colour;
uniform mat4 projection;
uniform float explosion, point_size, lift;
varying vec3 position, direction;
varying vec4 tint;
void main() {
  position = place + explosion * drift;
  direction = normal;
  tint = colour;
  gl_Position = projection * vec4(position, 1.0) - vec4(0.0, 0.0, lift, 0.0);
  gl_PointSize = point_size;
})";

// The numbers are those of `Paint`.
constexpr const char* fragment_shader = R"(#version 120
uniform int paint;
uniform vec4 clip;
uniform vec3 towards_viewer, light;
uniform float pixel, line_opacity;
varying vec3 position, direction;
varying vec4 tint;
void main() {
  if (paint != 2 && dot(vec4(position, 1.0), clip) > 0.0) discard;
  vec4 colour = tint;
  if (paint == 0) {
    vec3 outward = normalize(direction);
    float lit = dot(dot(outward, towards_viewer) < -0.1 ? -outward : outward, light);
    colour.rgb = mix(colour.rgb * (0.8 + 0.3 * lit), vec3(1.0), 0.45 * smoothstep(0.55, 1.0, lit));
  }
  if (paint == 2 && mod(gl_FragCoord.x + gl_FragCoord.y, 9.0) < 1.5) colour.rgb *= 0.55;
  if ((paint == 4 || (paint == 3 && direction.y > 0.5)) && mod(direction.x / pixel, 11.0) > 7.0) discard;
  if (paint == 3) colour.a *= line_opacity;
  if (paint == 4) colour.a *= 0.38;
  if (paint == 5 && length(gl_PointCoord - 0.5) > 0.5) discard;
  gl_FragColor = colour;
})";

constexpr std::array<float, 3> widths{1.3F, 1.9F, 3.2F};  // In pixels, for each weight.

std::vector<Scene::Corner> outline_of_cut(const Scene& scene, const QVector4D& plane) {
  Scene outline;
  for (std::size_t first = 0; first < scene.opaque.size(); first += 3) {
    std::vector<QVector3D> ends;
    for (std::size_t i = 0; i < 3; ++i) {
      const QVector3D& a = scene.opaque[first + i].place;
      const QVector3D& b = scene.opaque[first + (i + 1) % 3].place;
      const float from = QVector4D::dotProduct(plane, {a, 1});
      const float to = QVector4D::dotProduct(plane, {b, 1});
      if ((from > 0) != (to > 0)) ends.push_back(a + (b - a) * from / (from - to));
    }
    if (!ends.empty()) outline.add_line(ends[0], ends[1], colours::ink, Scene::normal);
  }
  return std::move(outline.lines[Scene::normal]);
}

std::vector<Scene::Corner> silhouette_of(const Scene& scene, const QVector3D& towards_viewer) {
  Scene outline;
  const auto is_seen = [&](const QVector3D& normal) {
    return QVector3D::dotProduct(normal, towards_viewer) > 1e-4F;
  };
  for (const auto& [ends, normals] : scene.folds) {
    if (is_seen(normals[0]) != is_seen(normals[1]))
      outline.add_line(ends[0], ends[1], colours::ink, Scene::normal);
  }
  return std::move(outline.lines[Scene::normal]);
}

}  // namespace

Renderer::Renderer() {
  initializeOpenGLFunctions();
  program_.addShaderFromSourceCode(QOpenGLShader::Vertex, vertex_shader);
  program_.addShaderFromSourceCode(QOpenGLShader::Fragment, fragment_shader);
  program_.bindAttributeLocation("place", 0);
  program_.link();
}

void Renderer::fill(Batch& batch, const std::vector<Scene::Corner>& corners) {
  batch.size = static_cast<int>(corners.size());
  batch.buffer.create();
  batch.buffer.bind();
  batch.buffer.allocate(corners.data(), static_cast<int>(corners.size() * sizeof(Scene::Corner)));
  batch.buffer.release();
}

void Renderer::load(const Scene& scene) {
  fill(opaque_, scene.opaque);
  fill(translucent_, scene.translucent);
  fill(dots_, scene.dots);
  for (std::size_t weight = 0; weight < lines_.size(); ++weight)
    fill(lines_[weight], scene.lines[weight]);
  scene_ = &scene;
}

void Renderer::draw(Batch& batch, GLenum primitive, Paint paint) {
  if (batch.size == 0) return;
  batch.buffer.bind();
  constexpr std::array attributes{"place", "normal", "drift", "colour"};
  for (std::size_t i = 0; i < attributes.size(); ++i) {
    program_.enableAttributeArray(attributes[i]);
    program_.setAttributeBuffer(attributes[i], GL_FLOAT, static_cast<int>(i * sizeof(QVector3D)),
                                i < 3 ? 3 : 4, sizeof(Scene::Corner));
  }
  program_.setUniformValue("paint", static_cast<int>(paint));
  glDrawArrays(primitive, 0, batch.size);
  for (const char* attribute : attributes) program_.disableAttributeArray(attribute);
  batch.buffer.release();
}

// The plane is within the material where an odd number of faces are left behind it.
void Renderer::draw_cut(const Display& display) {
  glEnable(GL_STENCIL_TEST);
  glStencilMask(1);
  glStencilFunc(GL_ALWAYS, 0, 1);
  glStencilOp(GL_INVERT, GL_INVERT, GL_INVERT);
  glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
  draw(opaque_, GL_TRIANGLES, Paint::flat);
  glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
  glStencilFunc(GL_EQUAL, 1, 1);
  glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
  const QVector3D normal = display.clip->toVector3D();
  const QVector3D middle =
      display.centre - normal * QVector4D::dotProduct(*display.clip, QVector4D(display.centre, 1));
  const QVector3D u = QVector3D::normal(normal, {0.6F, 0.7F, 0.4F}) * 4 * display.radius;
  const QVector3D v = QVector3D::crossProduct(normal, u);
  Scene plane;
  plane.add_triangle({middle + u, middle - u + v, middle - u - v}, QColor(0xf3, 0xdf, 0xb8));
  fill(cut_, plane.opaque);
  draw(cut_, GL_TRIANGLES, Paint::hatched);
  glDisable(GL_STENCIL_TEST);
  glStencilMask(~0U);
  const QVector4D just_inside = *display.clip + QVector4D(0, 0, 0, 1e-5F * display.radius);
  fill(cut_, outline_of_cut(*scene_, just_inside));
  program_.setUniformValue("lift", 4e-4F);
  glLineWidth(widths[Scene::normal] * display.pixel_ratio);
  draw(cut_, GL_LINES, Paint::line);
}

void Renderer::draw_lines(const Display& display) {
  constexpr int most_hidden = 3000;  // More would only grey the faces.
  program_.setUniformValue("lift", 4e-4F);
  if (scene_->is_closed && !display.clip && lines_[Scene::normal].size <= most_hidden) {
    glDepthFunc(GL_GREATER);
    glLineWidth(widths[Scene::thin] * display.pixel_ratio);
    draw(lines_[Scene::normal], GL_LINES, Paint::hidden_line);
    glDepthFunc(GL_LEQUAL);
  }
  fill(silhouette_, silhouette_of(*scene_, display.towards_viewer));
  glLineWidth(widths[Scene::normal] * display.pixel_ratio);
  draw(silhouette_, GL_LINES, Paint::line);
  for (std::size_t weight = 0; weight < lines_.size(); ++weight) {
    // Very many thin lines would black out the picture, until it is zoomed in.
    const float crowding =
        std::sqrt(static_cast<float>(lines_[weight].size)) * display.pixel / display.radius;
    program_.setUniformValue(
        "line_opacity", weight == Scene::thin ? std::clamp(0.4F / crowding, 0.1F, 1.0F) : 1.0F);
    glLineWidth(widths[weight] * display.pixel_ratio);
    draw(lines_[weight], GL_LINES, Paint::line);
  }
}

void Renderer::draw(const Display& display) {
  glDepthMask(GL_TRUE);
  glStencilMask(~0U);
  glClearColor(1, 1, 1, 1);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
  for (const int feature : {GL_DEPTH_TEST, GL_BLEND, GL_POLYGON_OFFSET_FILL,
                            GL_VERTEX_PROGRAM_POINT_SIZE, GL_POINT_SPRITE})
    glEnable(static_cast<GLenum>(feature));
  glDepthFunc(GL_LEQUAL);
  glPolygonOffset(1.5F, 1);
  glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
  program_.bind();
  program_.setUniformValue("projection", display.projection);
  program_.setUniformValue("explosion", display.explosion);
  program_.setUniformValue("clip", display.clip.value_or(QVector4D(0, 0, 0, -1)));
  program_.setUniformValue("towards_viewer", display.towards_viewer);
  program_.setUniformValue("light", display.light);
  program_.setUniformValue("pixel", display.pixel);
  program_.setUniformValue("point_size", 12 * display.pixel_ratio);
  program_.setUniformValue("lift", 0.0F);
  program_.setUniformValue("line_opacity", 1.0F);
  draw(opaque_, GL_TRIANGLES, Paint::shaded);
  if (scene_->is_closed && display.clip) draw_cut(display);
  glDepthMask(GL_FALSE);
  draw(translucent_, GL_TRIANGLES, scene_->is_flat ? Paint::flat : Paint::shaded);
  draw_lines(display);
  glDisable(GL_DEPTH_TEST);
  draw(dots_, GL_POINTS, Paint::dot);
  glDisable(GL_POLYGON_OFFSET_FILL);
  glDepthMask(GL_TRUE);
  program_.release();
}

}  // namespace fleshout::viewer
