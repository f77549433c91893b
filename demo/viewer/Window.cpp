// SPDX-License-Identifier: GPL-3.0-or-later
#include "viewer/Window.h"

#include "viewer/Gallery.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QLabel>
#include <QLoggingCategory>
#include <QMimeData>
#include <QPainter>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QSlider>
#include <QStackedWidget>
#include <QStatusBar>
#include <QSurfaceFormat>
#include <QTabBar>
#include <QToolBar>
#include <QToolButton>

#include <algorithm>

namespace fleshout::viewer {
namespace {

constexpr std::array tab_titles{"Input",         "Graph in a plane", "Faces",
                                "Cutting edges", "Virtual blocks",   "Solids",
                                "Flat pattern"};

template <class Widget>
Widget* named(const char* name, Widget* widget) {
  widget->setObjectName(name);
  return widget;
}

QToolButton* button_for(QAction* action) {
  auto* const button = new QToolButton;
  button->setDefaultAction(action);
  return button;
}

std::vector<std::filesystem::path> files_in(const QMimeData& dropped) {
  std::vector<std::filesystem::path> files;
  for (const QUrl& url : dropped.urls()) {
    if (url.isLocalFile()) files.emplace_back(url.toLocalFile().toStdString());
  }
  return files;
}

QString hint_for(const Frame& frame, const QString& caption) {
  if (std::any_of(frame.free_points.begin(), frame.free_points.end(),
                  [](const auto& point) { return point.has_value(); }))
    return "Click an orange block to make it solid. Right-click or Shift-click to make it a hole.";
  if (!frame.scenes.empty() && frame.scenes[0]->is_sheet)
    return "Right-click or Shift-click a line of the sheet to strike it out, or a blank place in a "
           "view to leave that view out.";
  return caption.isEmpty()
             ? "Drag to turn, right-drag to move, scroll to zoom, double-click to reset."
             : caption;
}

}  // namespace

void prepare_graphics() {
  QSurfaceFormat format;
  format.setSamples(4);
  format.setStencilBufferSize(8);
  QSurfaceFormat::setDefaultFormat(format);
  QLoggingCategory::setFilterRules("default.debug=false");  // CGAL's viewer announces its context.
}

Window::Window()
    : pages_(new QStackedWidget),
      worker_(
          [this](const QString& stage) {
            if (is_busy_) statusBar()->showMessage("Working: " + stage);
          },
          [this](const Frame& frame) { show_scenes(frame); },
          [this](Frame frame) { present(std::move(frame)); }) {
  setAcceptDrops(true);
  make_actions();
  pages_->addWidget(make_stage_page());
  setCentralWidget(pages_);
  progress_ = new QProgressBar;
  progress_->setRange(0, 0);
  progress_->setMaximumSize(160, 16);
  statusBar()->addPermanentWidget(progress_);
  statusBar()->addPermanentWidget(button_for(cancel_));
  set_busy(false);
  resize(1200, 800);
}

void Window::make_actions() {
  const auto action = [&](const char* name, const char* text, const QKeySequence& keys, auto act) {
    auto* const result = named(name, new QAction(text, this));
    result->setShortcut(keys);
    result->setToolTip(QString("%1 (%2)").arg(text, keys.toString()));
    connect(result, &QAction::triggered, act);
    addAction(result);
    return result;
  };
  QToolBar* const bar = addToolBar("Main");
  bar->setMovable(false);
  bar->toggleViewAction()->setVisible(false);
  bar->addAction(action("gallery", "Gallery", {"Ctrl+G"}, [this] { show_gallery(); }));
  bar->addAction(action("open", "Open...", QKeySequence::Open, [this] { choose_files(); }));
  bar->addAction(reload_ = action("reload", "Reload", Qt::Key_F5, [this] {
                   open(request_.source, request_.stage, 0, caption_, request_.settings);
                 }));
  bar->addAction(
      save_ = action("save", "Save as...", QKeySequence::Save, [this] { choose_where_to_save(); }));
  bar->addAction(undo_ = action("undo", "Undo", QKeySequence::Undo, [this] { undo(); }));
  bar->addAction(action("options", "Options", {"Ctrl+P"},
                        [this] { panel_->setVisible(!panel_->isVisible()); }));
  previous_ = action("previous", "Previous", Qt::Key_PageUp,
                     [this] { go_to(frame_.stage, frame_.number - 1); });
  next_ =
      action("next", "Next", Qt::Key_PageDown, [this] { go_to(frame_.stage, frame_.number + 1); });
  cancel_ = action("cancel", "Cancel", Qt::Key_Escape, [this] { worker_.cancel(); });
  action("back", "Stage before", Qt::Key_Left,
         [this] { tabs_->setCurrentIndex(tabs_->currentIndex() - 1); });
  action("forward", "Stage after", Qt::Key_Right,
         [this] { tabs_->setCurrentIndex(tabs_->currentIndex() + 1); });
}

QWidget* Window::make_controls() {
  auto* const controls = new QWidget;
  auto* const row = new QHBoxLayout(controls);
  row->setContentsMargins(10, 0, 10, 0);
  row->addWidget(count_ = named("count", new QLabel));

  row->addWidget(button_for(previous_));
  row->addWidget(button_for(next_));
  row->addWidget(position_ = named("position", new QLabel), 1);
  const auto add_slider = [&](const char* name, const char* text, int value) {
    auto* const slider = named(name, new QSlider(Qt::Horizontal));
    slider->setRange(0, 100);
    slider->setValue(value);
    slider->setFixedWidth(130);
    slider->setAccessibleName(text);
    row->addWidget(new QLabel(text));
    row->addWidget(slider);
    return slider;
  };
  explosion_ = add_slider("explosion", "Explode", 50);
  clip_ = add_slider("clip", "  Clip", 0);
  row->addWidget(clip_axis_ = new QComboBox);
  clip_axis_->addItems({"x", "y", "z"});
  clip_axis_->setCurrentIndex(1);
  const auto explode = [this] {
    canvases_[1]->set_explosion(static_cast<float>(explosion_->value()) / 100);
  };
  const auto clip = [this] {
    for (Canvas* canvas : canvases_)
      canvas->set_clip(clip_axis_->currentIndex(), static_cast<float>(clip_->value()) / 100);
  };
  connect(explosion_, &QSlider::valueChanged, explode);
  connect(clip_, &QSlider::valueChanged, clip);
  connect(clip_axis_, &QComboBox::currentTextChanged, clip);
  explode();
  return controls;
}

QWidget* Window::make_stage_page() {
  auto* const page = new QWidget;
  auto* const column = new QVBoxLayout(page);
  column->setContentsMargins(0, 4, 0, 0);
  column->addWidget(tabs_ = named("stages", new QTabBar));
  tabs_->setExpanding(false);
  connect(tabs_, &QTabBar::currentChanged, [this](int index) {
    const Stage stage = frame_.stages.at(static_cast<std::size_t>(index));
    go_to(stage, stage >= Stage::solid && frame_.stage >= Stage::solid ? frame_.number : 0);
  });
  column->addWidget(error_ = named("error", new QLabel));
  error_->setTextFormat(Qt::PlainText);
  error_->setWordWrap(true);
  error_->setTextInteractionFlags(Qt::TextSelectableByMouse);
  error_->setStyleSheet("background: #fde7e9; color: #a3121c; font-weight: bold; padding: 10px");
  auto* const panes = new QHBoxLayout;
  panes->setSpacing(1);
  for (Canvas*& canvas : canvases_)
    panes->addWidget(canvas = new Canvas([this](const Canvas::Click& click) { take_click(click); }),
                     1);
  canvases_[0]->setObjectName("input");
  canvases_[1]->setObjectName("canvas");
  panes->addWidget(panel_ = new Settings_panel(
                       [this](const Settings& settings) { change(request_.pins, settings); }));
  column->addLayout(panes, 1);
  column->addWidget(controls_ = new QWidget);
  auto* const below = new QVBoxLayout(controls_);
  below->setContentsMargins(0, 0, 0, 0);
  below->addWidget(make_controls());
  below->addWidget(hint_ = new QLabel);
  hint_->setTextFormat(Qt::PlainText);
  hint_->setWordWrap(true);
  hint_->setContentsMargins(10, 0, 10, 0);
  below->addWidget(messages_ = named("messages", new QPlainTextEdit));
  messages_->setReadOnly(true);
  messages_->setFixedHeight(72);
  return page;
}

void Window::show_gallery() {
  if (gallery_ == nullptr)
    pages_->addWidget(gallery_ = new Gallery([this](const Figure& figure) {
                        open(figure.source, Stage::input, 0, figure.title + ". " + figure.text);
                      }));
  pages_->setCurrentWidget(gallery_);
  setWindowTitle("Fleshout");
  set_busy(is_busy_);
}

void Window::open(Source source, Stage stage, std::size_t number, const QString& caption,
                  Settings settings) {
  setWindowTitle(QString::fromStdString(source.files.at(0).filename().string()) + " - Fleshout");
  pages_->setCurrentIndex(0);
  caption_ = caption;
  history_.clear();
  request_.settings = settings;
  present({});
  is_new_file_ = true;
  source.opening = request_.source.opening + 1;
  request_ = {std::move(source), {}, stage, number, std::nullopt, std::move(settings)};
  ask();
}

void Window::save_as(std::filesystem::path path) {
  if (!path.has_extension()) path += frame_.stage == Stage::flat ? ".dxf" : ".step";
  request_.save_as = path;
  ask();
  request_.save_as.reset();
}

QString Window::error() const { return error_->text(); }

void Window::set_clip(double share) { clip_->setValue(qRound(100 * share)); }

void Window::ask() {
  set_busy(true);
  worker_.ask(request_);
}

void Window::go_to(Stage stage, std::size_t number) {
  request_.stage = stage;
  request_.number = number;
  ask();
}

void Window::change(std::vector<Pin> pins, Settings settings) {
  history_.push_back(request_);
  request_.pins = std::move(pins);
  request_.settings = std::move(settings);
  go_to(request_.stage, 0);
}

void Window::undo() {
  request_.pins = history_.back().pins;
  request_.settings = history_.back().settings;
  history_.pop_back();
  go_to(request_.stage, 0);
}

void Window::take_click(const Canvas::Click& click) {
  if (is_busy_) return;
  std::vector<Pin> pins = request_.pins;
  Settings settings = request_.settings;
  if (click.block && *click.block < frame_.free_points.size() && frame_.free_points[*click.block]) {
    pins.push_back({*frame_.free_points[*click.block], click.is_plain});
  } else if (click.place && !click.is_plain) {
    const SR::Point point = frame_.sheet.point_at(*click.place);
    QString& places = settings["strike-out"];
    places = (places + QString(" %1,%2").arg(point.x.get_d()).arg(point.y.get_d())).trimmed();
  } else {
    return;
  }
  change(std::move(pins), std::move(settings));
}

void Window::dragEnterEvent(QDragEnterEvent* event) {
  if (!files_in(*event->mimeData()).empty()) event->acceptProposedAction();
}

void Window::dropEvent(QDropEvent* event) {
  const Source source{files_in(*event->mimeData()), std::nullopt};
  if (!source.files.empty()) open(source, Stage::solid);
}

void Window::set_busy(bool is_busy) {
  is_busy_ = is_busy;
  progress_->setVisible(is_busy);
  cancel_->setEnabled(is_busy);
  const bool shows_file = pages_->currentWidget() != gallery_ && !request_.source.files.empty();
  const bool is_ready = shows_file && !is_busy;
  reload_->setEnabled(shows_file);
  undo_->setEnabled(shows_file && !history_.empty());
  save_->setEnabled(is_ready && frame_.can_save);
  previous_->setEnabled(is_ready && !frame_.position.isEmpty() && frame_.number > 0);
  next_->setEnabled(is_ready && frame_.has_next);
  if (!is_busy) statusBar()->clearMessage();
}

void Window::present(Frame frame) {
  messages_->setPlainText(frame.messages.join('\n'));
  messages_->setVisible(!frame.messages.isEmpty());
  error_->setText(frame.error);
  error_->setVisible(!frame.error.isEmpty());
  panel_->show_settings(request_.settings, frame.kind ? frame.kind : frame_.kind);
  if (!frame.error.isEmpty() && frame.keeps_last) return set_busy(false);
  frame_ = std::move(frame);
  set_busy(false);
  const QSignalBlocker quiet(tabs_);
  while (tabs_->count() > 0) tabs_->removeTab(0);
  for (const Stage stage : frame_.stages) {
    const int index = tabs_->addTab(tab_titles.at(static_cast<std::size_t>(stage)));
    if (stage == frame_.stage) tabs_->setCurrentIndex(index);
  }
  count_->setText(frame_.count);
  count_->setStyleSheet(QString("font-weight: bold; font-size: 15px; padding-right: 16px;") +
                        (frame_.has_no_solid ? "color: #a3121c" : ""));
  position_->setText(frame_.position);
  hint_->setText(hint_for(frame_, caption_));
  explosion_->setEnabled(frame_.stage == Stage::faces || frame_.stage == Stage::blocks);
  show_scenes(frame_);
  is_new_file_ = false;
}

void Window::show_scenes(const Frame& frame) {
  canvases_[0]->setVisible(frame.scenes.size() == 2);
  if (frame.scenes.size() == 2) canvases_[0]->show_scene(frame.scenes[0], !is_new_file_);
  canvases_[1]->show_scene(
      frame.scenes.empty() ? std::make_shared<const Scene>() : frame.scenes.back(),
      !is_new_file_ && !frame.scenes.empty());
}

void Window::choose_files() {
  const QStringList filters{"Any input (*)", "Wire frame (*)", "Views (*.json *.dxf *.svg *.pdf)",
                            "One line drawing (*.obj *.dxf *.svg)", "Dual (*.json)"};
  QString filter;
  Source source;
  for (const QString& name :
       QFileDialog::getOpenFileNames(this, "Open", "", filters.join(";;"), &filter))
    source.files.emplace_back(name.toStdString());
  if (filters.indexOf(filter) > 0)
    source.kind = static_cast<SR::Input_kind>(filters.indexOf(filter) - 1);
  if (!source.files.empty()) open(std::move(source), Stage::solid);
}

void Window::choose_where_to_save() {
  const bool is_flat = frame_.stage == Stage::flat;
  const QString start = QString::fromStdString(request_.source.files[0].stem().string()) +
                        (is_flat ? "-flat.dxf" : "-solid.step");
  QFileDialog dialog(this, "Save as", start,
                     is_flat ? "DXF (*.dxf);;SVG (*.svg)"
                             : "STEP (*.step);;STL (*.stl);;OBJ (*.obj);;OFF (*.off);;PLY "
                               "(*.ply);;OpenSCAD (*.scad);;Nef polyhedron (*.nef3)");
  dialog.setAcceptMode(QFileDialog::AcceptSave);

  // The dialog adds the extension itself, so that it asks before it writes over a file.
  const auto take_extension = [&](const QString& filter) {
    dialog.setDefaultSuffix(filter.section('.', -1).chopped(1));
  };
  take_extension(dialog.nameFilters()[0]);
  connect(&dialog, &QFileDialog::filterSelected, take_extension);
  if (dialog.exec() == QDialog::Accepted) save_as(dialog.selectedFiles()[0].toStdString());
}

void Window::hide_controls() {
  for (QWidget* widget : std::initializer_list<QWidget*>{controls_, tabs_, panel_, statusBar(),
                                                         findChild<QToolBar*>()})
    widget->hide();
  pages_->widget(0)->layout()->setContentsMargins(0, 0, 0, 0);
}

QImage Window::picture() {
  QImage right = canvases_[1]->picture();
  if (frame_.scenes.size() < 2) return right;
  const QImage left = canvases_[0]->picture();
  QImage both(left.width() + right.width(), right.height(), QImage::Format_RGB32);
  both.fill(Qt::white);
  QPainter painter(&both);
  painter.drawImage(left.rect(), left);
  painter.drawImage(right.rect().translated(left.width(), 0), right);
  return both;
}

}  // namespace fleshout::viewer
