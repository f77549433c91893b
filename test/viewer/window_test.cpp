// SPDX-License-Identifier: GPL-3.0-or-later
// Drives the real window, under Xvfb.

#include "viewer/Window.h"
#include "helpers/Scratch_folder.h"
#include "helpers/shapes.h"
#include "viewer/Gallery.h"

#include <QAction>
#include <QApplication>
#include <QLabel>
#include <QPushButton>
#include <QTabBar>
#include <QTest>

#include <gtest/gtest.h>

#include <set>

namespace fleshout::viewer {
namespace {

namespace fs = std::filesystem;
using SR::test::Scratch_folder;

class Viewer : public testing::Test {
protected:
  Viewer() {
    window.resize(900, 600);
    window.show();
    EXPECT_TRUE(QTest::qWaitForWindowExposed(&window));
  }

  void settle() {
    ASSERT_TRUE(QTest::qWaitFor([&] { return !window.is_busy(); }, 300'000));
    QApplication::processEvents();
    window.picture();
  }

  void open(const fs::path& path, Stage stage) {
    window.open({{path}, std::nullopt}, stage);
    settle();
  }

  void trigger(const char* name) {
    window.findChild<QAction*>(name)->trigger();
    settle();
  }

  std::string text_of(const char* name) {
    return window.findChild<QLabel*>(name)->text().toStdString();
  }

  void click_tab(int index) {
    auto* const tabs = window.findChild<QTabBar*>("stages");
    QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(index).center());
    settle();
  }

  void click_a_free_block(Qt::MouseButton button) {
    const auto* const canvas = static_cast<Canvas*>(window.findChild<QWidget*>("canvas"));
    for (std::size_t block = 0; block < window.frame().free_points.size(); ++block) {
      const std::optional<QPoint> position = canvas->position_of(block);
      if (!position) continue;
      QTest::mouseClick(canvas->surface(), button, {}, *position);
      return settle();
    }
    FAIL() << "no free block is in sight";
  }

  // How many pixels of the picture are about that colour.
  int pixels_of(const QColor& colour) {
    const QImage picture = window.picture();
    int count = 0;
    for (int i = 0; i < picture.width() * picture.height(); ++i) {
      const QColor own = picture.pixelColor(i % picture.width(), i / picture.width());
      count += std::abs(own.red() - colour.red()) + std::abs(own.green() - colour.green()) +
                           std::abs(own.blue() - colour.blue()) <
                       12
                   ? 1
                   : 0;
    }
    return count;
  }

  Window window;
  const fs::path figures = FLESHOUT_FIGURES;
};

TEST_F(Viewer, StepsThroughAFigureAndFixesABlock) {
  window.show_gallery();
  QTest::mouseClick(window.findChild<QPushButton*>("1980/table-1f"), Qt::LeftButton);
  settle();
  EXPECT_EQ(text_of("count"), "3 solids fit");
  for (int tab = 1; tab <= 4; ++tab) {
    click_tab(tab);
    EXPECT_EQ(window.frame().stage, static_cast<Stage>(tab));
  }
  click_a_free_block(Qt::LeftButton);
  EXPECT_EQ(text_of("count"), "2 solids fit");
  click_a_free_block(Qt::RightButton);
  EXPECT_EQ(text_of("count"), "1 solid fits");
  trigger("undo");
  EXPECT_EQ(text_of("count"), "2 solids fit");
  trigger("forward");
  trigger("next");
  EXPECT_EQ(text_of("position"), "Solid 2 of 2");
  EXPECT_FALSE(window.findChild<QAction*>("next")->isEnabled());

  const Scratch_folder folder;
  window.save_as(folder / "part.off");
  settle();
  EXPECT_FALSE(SR::read_mesh(folder / "part.off").polygons.empty());
}

TEST_F(Viewer, HasEveryFigureInItsGalleryAndShowsEachAtEveryStage) {
  std::set<fs::path> listed;
  Session session([](std::string_view) { return true; });
  for (const Figure& figure : find_figures()) {
    listed.insert(fs::canonical(figure.source.files[0]));
    EXPECT_FALSE(figure.text.isEmpty());
    Request request{figure.source, {}, Stage::input, 0, std::nullopt};
    for (const Stage stage : session.show(request).stages) {
      request.stage = stage;
      const Frame frame = session.show(request);
      EXPECT_TRUE(!frame.has_error && frame.stage == stage && !frame.scenes.empty())
          << figure.source.files[0];
    }
  }
  for (const fs::directory_entry& entry :
       fs::recursive_directory_iterator(fs::canonical(figures))) {
    if (entry.is_regular_file() && entry.path().parent_path().filename() != "figures") {
      EXPECT_EQ(listed.count(entry.path()), 1U) << entry.path();
    }
  }
}

TEST_F(Viewer, ShowsOtherInputsBesideTheirSolids) {
  for (const char* name : {"1984/bracket.dxf", "2002/figure-4a.obj", "1990/figure-3.json"}) {
    open(figures / name, Stage::solid);
    ASSERT_EQ(window.frame().scenes.size(), 2U) << name;
    EXPECT_TRUE(window.frame().scenes[0]->is_flat && window.frame().scenes[1]->is_closed);
  }
  open(figures / "2001/figure-5b.dxf", Stage::flat);
  EXPECT_GT(pixels_of(colours::up), 20);
}

TEST_F(Viewer, CutsASolidOpen) {
  const QColor cut(0xf3, 0xdf, 0xb8);
  open(figures / "1980/figure-3.obj", Stage::solid);
  EXPECT_EQ(pixels_of(cut), 0);
  window.set_clip(0.5);
  EXPECT_GT(pixels_of(cut), 1000);
}

TEST_F(Viewer, MarksFaultsAndSurvivesBadFiles) {
  const Scratch_folder folder;
  open(folder.write("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nl 1 2 3 1 4 2\n"), Stage::solid);
  EXPECT_EQ(text_of("count"), "No solid fits");
  EXPECT_GT(pixels_of(colours::alarm), 50);
  window.save_as(folder / "a.obj");
  settle();
  EXPECT_EQ(folder.read("a.obj").size(), 46U);
  open(folder.write("b.obj", "v 0 0 x\n"), Stage::solid);
  EXPECT_TRUE(window.frame().has_error);
  EXPECT_TRUE(window.frame().messages[0].contains("line 1"));
}

TEST_F(Viewer, ReadsAFileAnewWhenItIsOpenedAgainOrReloaded) {
  const Scratch_folder folder;
  const std::string open_frame = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nl 1 2 3 1 4 2\n";
  open(folder.write("a.obj", open_frame), Stage::solid);
  open(folder.write("a.obj", open_frame + "l 3 4\n"), Stage::solid);
  EXPECT_EQ(text_of("count"), "1 solid fits");
  folder.write("a.obj", open_frame);
  trigger("reload");
  EXPECT_EQ(text_of("count"), "No solid fits");
}

TEST_F(Viewer, SavesAndSaysHowItWentEvenIfTheUserMovesOn) {
  const Scratch_folder folder;
  open(figures / "1980/table-1f.obj", Stage::solid);
  window.save_as(folder / "part.off");
  window.save_as(folder / "missing/part.off");
  trigger("back");
  EXPECT_EQ(window.frame().stage, Stage::blocks);
  EXPECT_TRUE(fs::exists(folder / "part.off"));
  EXPECT_TRUE(window.frame().messages.join(' ').contains("missing/part.off"));
}

TEST(Sessions, MarkTheFaultyFacesOfADual) {
  const Scratch_folder folder;
  const fs::path file = folder.write("a.json", R"({
      "planes": [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 1, 1]],
      "adjacent": [[0, 1], [0, 2], [0, 3], [1, 2], [1, 3], [2, 3]]})");
  Session session([](std::string_view) { return true; });
  const Frame frame = session.show({{{file}, std::nullopt}, {}, Stage::solid, 0, std::nullopt});
  const Scene& graph = *frame.scenes.at(0);
  EXPECT_TRUE(graph.title.contains("no solid fits"));
  EXPECT_EQ(graph.labels.at(0).fill, graph.labels.at(1).fill);
  EXPECT_NE(graph.labels.at(1).fill, graph.labels.at(2).fill);
  EXPECT_EQ(graph.labels.at(2).fill, graph.labels.at(3).fill);
}

TEST(Sessions, CanBeCancelled) {
  Session session([](std::string_view stage) { return stage != "virtual blocks"; });
  const Frame frame = session.show(
      {{{FLESHOUT_FIGURES "/1980/table-1f.obj"}, std::nullopt}, {}, Stage::solid, 0, std::nullopt});
  EXPECT_EQ(frame.count, "Stopped before a solid was found");
  EXPECT_EQ(frame.stage, Stage::input);
}

}  // namespace
}  // namespace fleshout::viewer

int main(int argc, char** argv) {
  testing::InitGoogleTest(&argc, argv);
  fleshout::viewer::prepare_graphics();
  const QApplication application(argc, argv);
  return RUN_ALL_TESTS();
}
