// SPDX-License-Identifier: GPL-3.0-or-later
// The only file that uses CGAL's viewer, which is slow to compile and differs between releases.

#include "viewer/Canvas.h"

#include "viewer/Renderer.h"

#include <CGAL/Qt/qglviewer.h>

#include <QMouseEvent>
#include <QOpenGLPaintDevice>
#include <QPainter>
#include <QVBoxLayout>

#include <algorithm>
#include <cmath>

namespace fleshout::viewer {
namespace {

using CGAL::qglviewer::Vec;

Vec to_vec(const QVector3D& v) { return {v.x(), v.y(), v.z()}; }
QVector3D from_vec(const Vec& v) {
  return {static_cast<float>(v.x), static_cast<float>(v.y), static_cast<float>(v.z)};
}

// How far along the line it meets the triangle, by the method of Moller and Trumbore.
std::optional<float> hit(const QVector3D& start, const QVector3D& way, const Scene::Triangle& t) {
  const QVector3D across = QVector3D::crossProduct(way, t[2] - t[0]);
  const QVector3D other = QVector3D::crossProduct(start - t[0], t[1] - t[0]);
  const float volume = QVector3D::dotProduct(t[1] - t[0], across);
  const float u = QVector3D::dotProduct(start - t[0], across) / volume;
  const float v = QVector3D::dotProduct(way, other) / volume;
  return u >= 0 && v >= 0 && u + v <= 1
             ? std::optional(QVector3D::dotProduct(t[2] - t[0], other) / volume)
             : std::nullopt;
}

}  // namespace

class Canvas::View : public CGAL::QGLViewer {
public:
  explicit View(std::function<void(const Click&)> on_click) : on_click_(std::move(on_click)) {
    clearShortcuts();
    setFocusPolicy(Qt::NoFocus);
    camera()->setType(CGAL::qglviewer::Camera::ORTHOGRAPHIC);
    camera()->frame()->setSpinningSensitivity(1e6);
  }

  ~View() override {
    makeCurrent();
    renderer_.reset();
  }
  View(const View&) = delete;
  View& operator=(const View&) = delete;

  void set_scene(std::shared_ptr<const Scene> scene, bool keeps_direction) {
    const bool is_same_kind = keeps_direction && scene_->is_flat == scene->is_flat;
    const float radius = radius_;
    scene_ = std::move(scene);
    is_loaded_ = false;
    measure();
    setMouseBinding(Qt::NoModifier, Qt::LeftButton, CGAL::qglviewer::CAMERA,
                    scene_->is_flat ? CGAL::qglviewer::TRANSLATE : CGAL::qglviewer::ROTATE);
    if (!is_same_kind) {
      camera()->setViewDirection(scene_->is_flat ? Vec(0, 0, -1) : to_vec(-usual_eye));
      camera()->setUpVector(scene_->is_flat ? Vec(0, 1, 0) : to_vec(usual_up));
    }
    needs_fit_ = needs_fit_ || !is_same_kind || std::abs(radius - radius_) > 0.01F * radius;
    update();
  }

  void set_explosion(float share) {
    explosion_ = share;
    measure();
    needs_fit_ = true;
    update();
  }

  void set_clip(int axis, float share) {
    clip_ = {axis, share};
    update();
  }

  std::optional<QPoint> position_of(std::size_t block) const {
    for (std::size_t i = 0; i < scene_->blocks.size(); ++i) {
      if (scene_->blocks[i] != block) continue;
      const Scene::Triangle corners = triangle(i);
      const QPoint pixel = on_screen((corners[0] + corners[1] + corners[2]) / 3).toPoint();
      if (block_at(pixel) == block) return pixel;
    }
    return std::nullopt;
  }

  QPointF on_screen(const QVector3D& place) const {
    const QVector3D p = display().projection.map(place);
    return {(p.x() + 1) / 2.0 * width(), (1 - p.y()) / 2.0 * height()};
  }

private:
  QVector3D moved(const Scene::Corner& corner) const {
    return corner.place + corner.drift * explosion_;
  }
  Scene::Triangle triangle(std::size_t i) const {
    return {moved(scene_->opaque[3 * i]), moved(scene_->opaque[3 * i + 1]),
            moved(scene_->opaque[3 * i + 2])};
  }

  template <class Visit>
  void for_each_place(Visit visit) const {
    for (const std::vector<Scene::Corner>& lines : scene_->lines) {
      for (const Scene::Corner& corner : lines) visit(moved(corner));
    }
    for (const Scene::Corner& corner : scene_->opaque) visit(moved(corner));
    for (const Scene::Label& label : scene_->labels) visit(label.place);
  }

  void measure() {
    low_ = {1e30F, 1e30F, 1e30F};
    high_ = -low_;
    for_each_place([&](const QVector3D& place) {
      for (int i = 0; i < 3; ++i) {
        low_[i] = std::min(low_[i], place[i]);
        high_[i] = std::max(high_[i], place[i]);
      }
    });
    if (low_.x() > high_.x()) low_ = high_ = {};
    radius_ = std::max((high_ - low_).length() / 2, 1e-20F);
    setSceneCenter(to_vec((low_ + high_) / 2));
    setSceneRadius(radius_);
  }

  // As large as the pane allows, below the title.
  void fit() {
    const QVector3D right = from_vec(camera()->rightVector());
    const QVector3D up = from_vec(camera()->upVector());
    const QVector3D centre = (low_ + high_) / 2;
    QRectF seen(-1e-3 * radius_, -1e-3 * radius_, 2e-3 * radius_, 2e-3 * radius_);
    for_each_place([&](const QVector3D& place) {
      const QPointF p(QVector3D::dotProduct(place - centre, right),
                      QVector3D::dotProduct(place - centre, up));
      seen.setCoords(std::min(seen.left(), p.x()), std::min(seen.top(), p.y()),
                     std::max(seen.right(), p.x()), std::max(seen.bottom(), p.y()));
    });
    const double pixel = std::max(seen.width() / std::max(width() - 70, 20),
                                  seen.height() / std::max(height() - 110, 20));
    const Vec middle =
        to_vec(centre) + to_vec(right) * seen.center().x() + to_vec(up) * seen.center().y();
    camera()->setPosition(middle - camera()->viewDirection() * radius_);
    double half_width = 0;
    double half_height = 0;
    camera()->getOrthoWidthHeight(half_width, half_height);
    camera()->setPosition(middle - camera()->viewDirection() *
                                       (radius_ * pixel * height() / 2 / half_height));
    needs_fit_ = false;
  }

  // The camera zooms by moving, so its own depth range could cut the scene.
  Display display() const {
    Display result;
    double half_width = 0;
    double half_height = 0;
    camera()->getOrthoWidthHeight(half_width, half_height);
    const QVector3D eye = from_vec(camera()->position());
    const QVector3D up = from_vec(camera()->upVector());
    result.towards_viewer = -from_vec(camera()->viewDirection());
    result.centre = (low_ + high_) / 2;
    result.radius = radius_;
    const float depth = QVector3D::dotProduct(eye - result.centre, result.towards_viewer);
    const auto x = static_cast<float>(half_width);
    const auto y = static_cast<float>(half_height);
    result.projection.ortho(-x, x, -y, y, depth - 2 * radius_, depth + 2 * radius_);
    result.projection.lookAt(eye, eye - result.towards_viewer * std::max(radius_, 1.0F), up);
    result.light =
        (result.towards_viewer * 0.6F + up * 0.72F - from_vec(camera()->rightVector()) * 0.35F)
            .normalized();
    result.explosion = explosion_;
    result.pixel = 2 * y / static_cast<float>(height());
    result.pixel_ratio = static_cast<float>(devicePixelRatioF());
    if (const auto [axis, share] = clip_; share > 0 && !scene_->is_flat) {
      const float sign = usual_eye[axis] > 0 ? 1 : -1;
      QVector4D plane;
      plane[axis] = sign;
      // A hair off, so that it is not in the plane of a face.
      plane[3] = -sign * result.centre[axis] + (share - 0.5003F) * (high_ - low_)[axis];
      result.clip = plane;
    }
    return result;
  }

  // The opaque triangle that is nearest to the viewer on the line of sight through a place, with
  // how far in front of the place it is.
  std::optional<std::pair<float, std::size_t>> frontmost(const QVector3D& place) const {
    const Display seen = display();
    std::optional<std::pair<float, std::size_t>> best;
    for (std::size_t i = 0; i < scene_->opaque.size() / 3; ++i) {
      const std::optional<float> ahead = hit(place, seen.towards_viewer, triangle(i));
      if (!ahead ||
          (seen.clip && QVector4D::dotProduct(
                            *seen.clip, QVector4D(place + seen.towards_viewer * *ahead, 1)) > 0))
        continue;
      if (!best || *ahead > best->first) best = {*ahead, i};
    }
    return best;
  }

  QVector3D place_at(const QPoint& pixel) const {
    return display().projection.inverted().map(
        QVector3D(2 * static_cast<float>(pixel.x()) / static_cast<float>(width()) - 1,
                  1 - 2 * static_cast<float>(pixel.y()) / static_cast<float>(height()), 0));
  }

  std::optional<std::size_t> block_at(const QPoint& pixel) const {
    if (scene_->blocks.empty()) return std::nullopt;
    const auto found = frontmost(place_at(pixel));
    return found ? std::optional(scene_->blocks[found->second]) : std::nullopt;
  }

  void draw_text() {
    QOpenGLPaintDevice device(size() * devicePixelRatioF());
    device.setDevicePixelRatio(devicePixelRatioF());
    QPainter painter(&device);
    painter.setRenderHint(QPainter::Antialiasing);
    QFont font = painter.font();
    font.setPixelSize(13);
    painter.setFont(font);
    painter.setPen(colours::ink);
    for (const Scene::Label& label : scene_->labels) {
      if (const auto front = frontmost(label.place); front && front->first > 1e-3F * radius_)
        continue;
      QRectF box(0, 0, std::max(24, painter.fontMetrics().horizontalAdvance(label.text) + 12), 24);
      box.moveCenter(on_screen(label.place));
      painter.setBrush(label.fill);
      if (label.fill.alpha() > 0) painter.drawRoundedRect(box, 12, 12);
      painter.drawText(box, Qt::AlignCenter, label.text);
    }
    QPoint corner(16, height() - 15);
    for (const Scene::Key& key : scene_->legend) {
      const int room = 34 + painter.fontMetrics().horizontalAdvance(key.text);
      if (corner.x() + room > width()) corner = {16, corner.y() - 20};
      painter.setBrush(key.colour);
      painter.drawRect(QRectF(corner.x() + 0.5, corner.y() - 11.5, 13, 13));
      painter.drawText(corner + QPoint(20, 0), key.text);
      corner.rx() += room;
    }
    font.setPixelSize(15);
    painter.setFont(font);
    painter.drawText(QRect(16, 10, width() - 32, 44), Qt::TextWordWrap, scene_->title);
  }

  void paintGL() override {
    if (!renderer_) renderer_.emplace();
    if (!is_loaded_) renderer_->load(*scene_);
    is_loaded_ = true;
    if (needs_fit_) fit();
    renderer_->draw(display());
    draw_text();
  }

  void resizeGL(int width, int height) override {
    QGLViewer::resizeGL(width, height);
    needs_fit_ = true;
  }

  void mousePressEvent(QMouseEvent* event) override {
    pressed_at_ = event->pos();
    if (event->modifiers() == Qt::NoModifier) QGLViewer::mousePressEvent(event);
  }

  void mouseReleaseEvent(QMouseEvent* event) override {
    QGLViewer::mouseReleaseEvent(event);
    if ((event->pos() - pressed_at_).manhattanLength() > 4) return;
    on_click_({block_at(event->pos()),
               scene_->is_sheet ? std::optional(place_at(event->pos())) : std::nullopt,
               event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier});
  }

  void mouseDoubleClickEvent(QMouseEvent* event) override {
    pressed_at_ = event->pos() + QPoint(100, 100);
    set_scene(scene_, false);
  }

  std::function<void(const Click&)> on_click_;
  std::shared_ptr<const Scene> scene_ = std::make_shared<Scene>();
  std::optional<Renderer> renderer_;
  bool is_loaded_ = false, needs_fit_ = true;
  float explosion_ = 0;
  std::pair<int, float> clip_{1, 0};
  QVector3D low_, high_;
  float radius_ = 1;
  QPoint pressed_at_;
};

Canvas::Canvas(std::function<void(const Click&)> on_click) : view_(new View(std::move(on_click))) {
  auto* const layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->addWidget(view_);
  setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
}

void Canvas::show_scene(std::shared_ptr<const Scene> scene, bool keeps_direction) {
  view_->set_scene(std::move(scene), keeps_direction);
}
void Canvas::set_explosion(float share) { view_->set_explosion(share); }
void Canvas::set_clip(int axis, float share) { view_->set_clip(axis, share); }
QImage Canvas::picture() { return view_->grabFramebuffer(); }
std::optional<QPoint> Canvas::position_of(std::size_t block) const {
  return view_->position_of(block);
}
QPoint Canvas::position_of(const QVector3D& place) const {
  return view_->on_screen(place).toPoint();
}
QWidget* Canvas::surface() const { return view_; }

}  // namespace fleshout::viewer
