// SPDX-License-Identifier: GPL-3.0-or-later
#include "viewer/Gallery.h"
#include "viewer/Window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QSaveFile>
#include <QThread>

#include <algorithm>
#include <clocale>
#include <iostream>

namespace fleshout::viewer {
namespace {

int fail(const QString& message) {
  std::cerr << "fleshout-viewer: " << message.toStdString() << '\n';
  return 2;
}

void describe_options(QCommandLineParser& parser) {
  parser.setApplicationDescription(
      "Shows how Fleshout finds the solids of a file. Without one, it shows the figures of the "
      "papers.");
  parser.addHelpOption();
  parser.addPositionalArgument("FILE", "Any that fleshout reads; several are views.", "[FILE...]");
  parser.addOptions(
      {{"as", "What the file is: wire, views, sketch or dual (default: guessed).", "KIND"},
       {"stage", "input, plane, faces, cutting, blocks, solid or flat (default: solid).", "NAME",
        "solid"},
       {"number", "Which solid, plane or interpretation, from 1.", "N", "1"},
       {"clip", "Cut away this share of the scene, from 0 to 1.", "SHARE", "0"},
       {"size", "Of the window.", "WxH", "1200x800"},
       {"screenshot", "Write a picture and exit.", "OUT.png"},
       {"window", "Put the controls into the picture too."}});
  for (const Setting& setting : all_settings())
    parser.addOption(
        {setting.name, QString(setting.label) + ", as for the command.", setting.example});
}

Settings settings_in(const QCommandLineParser& parser) {
  Settings settings;
  for (const Setting& setting : all_settings()) {
    if (parser.isSet(setting.name))
      settings[setting.name] =
          setting.example == nullptr
              ? "on"
              : parser.values(setting.name)
                    .join(QString(setting.example).contains(", ") ? ", " : " ");
  }
  return settings;
}

int take_screenshot(Window& window, const QCommandLineParser& parser, Stage stage) {
  while (window.is_busy()) QApplication::processEvents(QEventLoop::WaitForMoreEvents);
  QApplication::processEvents();
  const Frame& frame = window.frame();
  const bool has_file = !parser.positionalArguments().isEmpty();
  if (!window.error().isEmpty()) return fail(window.error());
  if (has_file && parser.isSet("stage") && frame.stage != stage)
    return fail("this file has no stage \"" + parser.value("stage") + "\"");
  if (has_file && frame.number + 1 != parser.value("number").toUInt())
    return fail("there is no number " + parser.value("number"));
  const QImage picture =
      has_file && !parser.isSet("window") ? window.picture() : window.grab().toImage();
  if (picture.isNull()) return fail("OpenGL is not available");
  QSaveFile file(parser.value("screenshot"));
  if (!file.open(QSaveFile::WriteOnly) || !picture.save(&file, "PNG") || !file.commit())
    return fail(file.fileName() + ": cannot write it: " + file.errorString());
  return 0;
}

int run(int argc, char** argv) {
  // The arguments are looked at first, so that help and mistakes need no display.
  QCommandLineParser parser;
  describe_options(parser);
  {
    const QCoreApplication plain(argc, argv);
    if (!parser.parse(QCoreApplication::arguments())) return fail(parser.errorText());
    if (parser.isSet("help")) parser.showHelp();
  }
  const auto* const name = std::find(stage_names.begin(), stage_names.end(), parser.value("stage"));
  if (name == stage_names.end())
    return fail("--stage: it is input, plane, faces, cutting, blocks, solid or flat");
  const auto stage = static_cast<Stage>(name - stage_names.begin());
  Source source{{}, kind_named(parser.value("as"))};
  if (parser.isSet("as") && !source.kind) return fail("--as: it is wire, views, sketch or dual");
  for (const QString& file : parser.positionalArguments())
    source.files.emplace_back(file.toStdString());
  const QStringList sides = parser.value("size").split('x');
  const QSize size(sides[0].toInt(), sides.value(1).toInt());
  if (std::min(size.width(), size.height()) < 200 || std::max(size.width(), size.height()) > 8000)
    return fail("--size: it is WxH, each from 200 to 8000");
  if (parser.value("number").toUInt() == 0) return fail("--number: it is a count from 1");
  bool is_number = false;
  const double clip = parser.value("clip").toDouble(&is_number);
  if (!is_number || !(clip >= 0 && clip <= 1)) return fail("--clip: it is from 0 to 1");
  if (parser.isSet("screenshot") &&
      !parser.value("screenshot").endsWith(".png", Qt::CaseInsensitive))
    return fail("--screenshot: the name must end in .png");
  if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
      qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
    return fail("there is no display; for a screenshot, run it under xvfb-run");

  prepare_graphics();
  const QApplication application(argc, argv);
  static_cast<void>(std::setlocale(LC_NUMERIC, "C"));  // Qt has taken the user's.
  Window window;
  if (parser.isSet("screenshot") && !parser.isSet("window") && !source.files.empty())
    window.hide_controls();
  window.resize(size);
  window.set_clip(clip);
  source.files.empty()
      ? window.show_gallery()
      : window.open(source, stage, parser.value("number").toUInt() - 1, "", settings_in(parser));
  window.show();
  return parser.isSet("screenshot") ? take_screenshot(window, parser, stage) : QApplication::exec();
}

}  // namespace
}  // namespace fleshout::viewer

int main(int argc, char** argv) { return fleshout::viewer::run(argc, argv); }
