// SPDX-License-Identifier: GPL-3.0-or-later
// Drives the real window, under Xvfb.

#include "viewer/Window.h"
#include "helpers/Scratch_folder.h"
#include "helpers/shapes.h"
#include "viewer/Gallery.h"

#include <QAction>
#include <QApplication>
#include <QCheckBox>
#include <QDropEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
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

  void type(const char* name, const char* text) {
    auto* const field = window.findChild<QLineEdit*>(name);
    QTest::keyClicks(field, text);
    QTest::keyClick(field, Qt::Key_Return);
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
  Session session([](std::string_view) { return true; }, [](const Frame&) {});
  for (const Figure& figure : find_figures()) {
    listed.insert(fs::canonical(figure.source.files[0]));
    EXPECT_FALSE(figure.text.isEmpty());
    Request request{figure.source, {}, Stage::input, 0, std::nullopt};
    for (const Stage stage : session.show(request).stages) {
      request.stage = stage;
      const Frame frame = session.show(request);
      EXPECT_TRUE(frame.error.isEmpty() && frame.stage == stage && !frame.scenes.empty())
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
  EXPECT_TRUE(window.findChild<QLabel*>("error")->isVisible());
  EXPECT_TRUE(window.error().contains("line 1"));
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
  EXPECT_TRUE(window.error().contains("missing/part.off"));
}

TEST_F(Viewer, SavingAddsTheExtension) {
  const Scratch_folder folder;
  open(figures / "1980/table-1f.obj", Stage::solid);
  window.save_as(folder / "part");
  settle();
  EXPECT_EQ(folder.read("part.step").substr(0, 9), "ISO-10303");
}

TEST_F(Viewer, OpensAFileThatIsDropped) {
  QMimeData data;
  data.setUrls({QUrl::fromLocalFile(FLESHOUT_FIGURES "/1980/table-1f.obj")});
  QDragEnterEvent entering({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
  QDropEvent dropping({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
  QApplication::sendEvent(&window, &entering);
  QApplication::sendEvent(&window, &dropping);
  settle();
  EXPECT_EQ(text_of("count"), "3 solids fit");
}

TEST_F(Viewer, TakesOptionsAndSaysWhichMakeNoSense) {
  const Scratch_folder folder;
  open(folder.write("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nl 1 2 3 1 4 2\n"), Stage::solid);
  window.findChild<QCheckBox*>("repair")->click();
  settle();
  EXPECT_EQ(text_of("count"), "1 solid fits");
  type("tolerance", "wide");
  EXPECT_TRUE(window.error().contains("tolerance"));
  trigger("undo");
  trigger("undo");
  EXPECT_EQ(text_of("count"), "No solid fits");
  EXPECT_FALSE(window.findChild<QCheckBox*>("repair")->isChecked());
}

// A block of 60 by 20 by 40 with a hole, drawn at 2:1.
constexpr const char* annotated_sheet = R"svg(<svg xmlns="http://www.w3.org/2000/svg">
    <g fill="none" stroke="black" stroke-width="0.5"><path d="M0 0H60V40H0zM90 0H110V40H90z"/>
    <circle cx="30" cy="20" r="10"/><path stroke-width="0.2" d="M0 40V52M60 40V52M0 50H60"/></g>
    <path d="M0 50l3 .5v-1zM60 50l-3 .5v-1z"/><text x="27" y="49" font-size="4">30</text></svg>)svg";

TEST_F(Viewer, ShowsHowASheetWasReadAndLetsThatBeChanged) {
  const Scratch_folder folder;
  const auto title = [&] { return window.frame().scenes.back()->title; };
  open(folder.write("a.svg", annotated_sheet), Stage::solid);
  ASSERT_TRUE(window.frame().scenes.at(0)->is_sheet);
  EXPECT_GT(pixels_of(colours::redrawn), 100);
  EXPECT_TRUE(title().contains(QString("volume %L1").arg(5214.6))) << title().toStdString();
  type("scale", "1:1");
  EXPECT_EQ(text_of("count"), "No solid fits");
  window.findChild<QCheckBox*>("repair")->click();
  settle();
  EXPECT_TRUE(title().contains(QString("volume %L1").arg(41716.8))) << title().toStdString();

  const auto* const sheet = static_cast<Canvas*>(window.findChild<QWidget*>("input"));
  QTest::mouseClick(sheet->surface(), Qt::RightButton, {},
                    sheet->position_of(window.frame().sheet(SR::Point(40, -20, 0))));
  settle();
  EXPECT_TRUE(title().contains(QString("volume %L1").arg(48000.0))) << title().toStdString();
}

TEST(Sessions, ShowTheInputBeforeItIsSolved) {
  bool is_solving = false;
  std::vector<bool> previews;
  Session session(
      [&](std::string_view stage) {
        is_solving = is_solving || stage != "reading";
        return true;
      },
      [&](const Frame& frame) { previews.push_back(!is_solving && frame.scenes.size() == 1); });
  session.show(
      {{{FLESHOUT_FIGURES "/1980/table-1f.obj"}, std::nullopt}, {}, Stage::solid, 0, std::nullopt});
  EXPECT_EQ(previews, std::vector{true});
}

TEST(Sessions, MarkTheFaultyFacesOfADual) {
  const Scratch_folder folder;
  const fs::path file = folder.write("a.json", R"({
      "planes": [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 1, 1]],
      "adjacent": [[0, 1], [0, 2], [0, 3], [1, 2], [1, 3], [2, 3]]})");
  Session session([](std::string_view) { return true; }, [](const Frame&) {});
  const Frame frame = session.show({{{file}, std::nullopt}, {}, Stage::solid, 0, std::nullopt});
  const Scene& graph = *frame.scenes.at(0);
  EXPECT_TRUE(graph.title.contains("no solid fits"));
  EXPECT_EQ(graph.labels.at(0).fill, graph.labels.at(1).fill);
  EXPECT_NE(graph.labels.at(1).fill, graph.labels.at(2).fill);
  EXPECT_EQ(graph.labels.at(2).fill, graph.labels.at(3).fill);
}

TEST(Sessions, CanBeCancelled) {
  Session session([](std::string_view stage) { return stage != "virtual blocks"; },
                  [](const Frame&) {});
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
