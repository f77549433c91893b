// SPDX-License-Identifier: GPL-3.0-or-later
// The main window: the gallery, or the stages of one file with their controls.
#pragma once

#include "viewer/Canvas.h"
#include "viewer/Settings_panel.h"
#include "viewer/Worker.h"

#include <QMainWindow>

class QComboBox;
class QLabel;
class QPlainTextEdit;
class QProgressBar;
class QSlider;
class QStackedWidget;
class QTabBar;

namespace fleshout::viewer {

// Sets what must be known before the application is made.
void prepare_graphics();

// Its controls have object names, by which tests find them.
class Window : public QMainWindow {
public:
  Window();

  void show_gallery();
  void open(Source source, Stage stage, std::size_t number = 0, const QString& caption = "",
            Settings settings = {});

  // A name with no extension gets the usual one.
  void save_as(std::filesystem::path path);
  void set_clip(double share);

  bool is_busy() const { return is_busy_; }
  const Frame& frame() const { return frame_; }
  QString error() const;

  // Leaves only the panes, which then fill the window.
  void hide_controls();

  // The panes alone, side by side.
  QImage picture();

private:
  void dragEnterEvent(QDragEnterEvent* event) override;
  void dropEvent(QDropEvent* event) override;

  void make_actions();
  QWidget* make_controls();
  QWidget* make_stage_page();
  void ask();
  void present(Frame frame);
  void go_to(Stage stage, std::size_t number);
  void take_click(const Canvas::Click& click);
  void change(std::vector<Pin> pins, Settings settings);
  void undo();
  void show_scenes(const Frame& frame);
  void choose_files();
  void choose_where_to_save();
  void set_busy(bool is_busy);

  Request request_;
  std::vector<Request> history_;  // Before each change of its pins or settings.
  Frame frame_;
  QString caption_;
  bool is_busy_ = false, is_new_file_ = false;

  QStackedWidget* pages_;
  QWidget *gallery_ = nullptr, *controls_ = nullptr;
  QTabBar* tabs_ = nullptr;
  std::array<Canvas*, 2> canvases_{};  // The second is the main one.
  QLabel *count_ = nullptr, *position_ = nullptr, *hint_ = nullptr, *error_ = nullptr;
  Settings_panel* panel_ = nullptr;
  QPlainTextEdit* messages_ = nullptr;
  QSlider *explosion_ = nullptr, *clip_ = nullptr;
  QComboBox* clip_axis_ = nullptr;
  QProgressBar* progress_ = nullptr;
  QAction *previous_ = nullptr, *next_ = nullptr, *undo_ = nullptr, *save_ = nullptr,
          *reload_ = nullptr, *cancel_ = nullptr;
  Worker worker_;
};

}  // namespace fleshout::viewer
