// SPDX-License-Identifier: GPL-3.0-or-later
#include "viewer/Gallery.h"

#include "viewer/Session.h"

#include <QCoreApplication>
#include <QDir>
#include <QGridLayout>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QQuaternion>

#include <numeric>

namespace fleshout::viewer {
namespace {

constexpr int columns = 3;
constexpr int thumbnail_size = 96;

QVector<QPointF> ends_of(const Scene& scene, const QVector3D& right, const QVector3D& up) {
  QVector<QPointF> ends;
  for (const std::vector<Scene::Corner>& lines : scene.lines) {
    for (const Scene::Corner& end : lines)
      ends.push_back(
          {QVector3D::dotProduct(end.place, right), -QVector3D::dotProduct(end.place, up)});
  }
  return ends;
}

// From 0 for points in line to a quarter for points that spread alike in all directions.
double fullness_of(const QVector<QPointF>& points) {
  const QPointF mean =
      std::accumulate(points.begin(), points.end(), QPointF()) / std::max<double>(1, points.size());
  double xx = 0, xy = 0, yy = 0;
  for (const QPointF& point : points) {
    const QPointF step = point - mean;
    xx += step.x() * step.x();
    xy += step.x() * step.y();
    yy += step.y() * step.y();
  }
  return (xx * yy - xy * xy) / ((xx + yy) * (xx + yy));
}

QPixmap thumbnail_of(const Source& source) {
  QPixmap picture(2 * thumbnail_size, 2 * thumbnail_size);
  picture.fill(Qt::transparent);
  Scene scene;
  try {
    scene = preview_of(source);
  } catch (const SR::File_error&) {
    return picture;  // Opening it will say why.
  }
  QVector<QPointF> ends =
      scene.is_flat ? ends_of(scene, {1, 0, 0}, {0, 1, 0}) : ends_of(scene, usual_right, usual_up);
  // A part that is seen all but edge on is turned.
  const bool is_sliver = !scene.is_flat && fullness_of(ends) < 0.05;
  for (int turn = 1; turn < 24 && is_sliver; ++turn) {
    const QQuaternion rotation = QQuaternion::fromEulerAngles(37.0F * static_cast<float>(turn),
                                                              53.0F * static_cast<float>(turn), 0);
    const QVector<QPointF> turned = ends_of(scene, rotation * usual_right, rotation * usual_up);
    if (fullness_of(turned) > fullness_of(ends)) ends = turned;
  }
  const QRectF box = QPolygonF(ends).boundingRect();
  const double scale = (2 * thumbnail_size - 8) / std::max(box.width(), box.height());
  for (QPointF& end : ends)
    end = (end - box.center()) * scale + QPointF(thumbnail_size, thumbnail_size);
  QPainter painter(&picture);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(QPen(colours::accent.darker(130), ends.size() > 1000 ? 0.6 : 2));
  painter.drawLines(ends);
  return picture;
}

QLabel* plain_label(const QString& text, const char* style) {
  auto* const label = new QLabel(text);
  label->setTextFormat(Qt::PlainText);
  label->setWordWrap(true);
  label->setStyleSheet(style);
  return label;
}

QPushButton* card_for(const Figure& figure) {
  auto* const card = new QPushButton;
  card->setObjectName(QString::fromStdString(figure.source.files[0].parent_path().filename() /
                                             figure.source.files[0].stem()));
  card->setAccessibleName(figure.title);
  card->setCursor(Qt::PointingHandCursor);
  card->setMinimumHeight(thumbnail_size + 28);
  card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  auto* const picture = new QLabel;
  picture->setFixedSize(thumbnail_size, thumbnail_size);
  picture->setScaledContents(true);
  picture->setPixmap(thumbnail_of(figure.source));
  auto* const layout = new QGridLayout(card);
  layout->setVerticalSpacing(2);
  layout->addWidget(picture, 0, 0, 2, 1);
  layout->addWidget(plain_label(figure.title, "font-weight: bold; color: #202630"), 0, 1,
                    Qt::AlignBottom);
  layout->addWidget(plain_label(figure.text, "color: #4a5260"), 1, 1, Qt::AlignTop);
  layout->setRowStretch(1, 1);
  return card;
}

}  // namespace

std::optional<SR::Input_kind> kind_named(const QString& name) {
  const auto index = QStringList{"wire", "views", "sketch", "dual"}.indexOf(name);
  return index < 0 ? std::nullopt : std::optional(static_cast<SR::Input_kind>(index));
}

std::vector<Figure> find_figures() {
  QDir folder(QCoreApplication::applicationDirPath() + "/" FLESHOUT_INSTALLED_FIGURES);
  if (!folder.exists("index.json")) folder.setPath(FLESHOUT_SOURCE_FIGURES);
  QFile index(folder.filePath("index.json"));
  std::vector<Figure> figures;
  if (!index.open(QFile::ReadOnly)) return figures;
  for (const QJsonValue paper : QJsonDocument::fromJson(index.readAll()).array()) {
    for (const QJsonValue entry : paper["figures"].toArray()) {
      figures.push_back({paper["paper"].toString(),
                         entry["title"].toString(),
                         entry["text"].toString(),
                         {{folder.filePath(entry["file"].toString()).toStdString()},
                          kind_named(paper["kind"].toString())}});
    }
  }
  return figures;
}

Gallery::Gallery(const std::function<void(const Figure&)>& on_choice) {
  auto* const page = new QWidget;
  page->setObjectName("page");
  page->setStyleSheet(
      "#page { background: #f3f5f8 } QPushButton { background: white; border: 1px solid #d5d9e0; "
      "border-radius: 6px }"
      "QPushButton:hover, QPushButton:focus { border-color: #0b5cad }");
  auto* const grid = new QGridLayout(page);
  grid->setContentsMargins(20, 4, 20, 20);
  grid->setSpacing(10);
  QString paper;
  int cell = 0;
  for (const Figure& figure : find_figures()) {
    if (std::exchange(paper, figure.paper) != figure.paper) {
      const int row = (cell + columns - 1) / columns;
      grid->addWidget(plain_label(paper, "font-size: 17px; color: #202630; padding-top: 14px"), row,
                      0, 1, columns);
      cell = (row + 1) * columns;
    }
    QPushButton* const card = card_for(figure);
    connect(card, &QPushButton::clicked, [on_choice, figure] { on_choice(figure); });
    grid->addWidget(card, cell / columns, cell % columns);
    ++cell;
  }
  if (cell == 0)
    grid->addWidget(plain_label("The figures were not found. Open a file of your own.", ""), 0, 0,
                    Qt::AlignCenter);
  setWidget(page);
  setWidgetResizable(true);
  setFrameShape(QFrame::NoFrame);
}

}  // namespace fleshout::viewer
