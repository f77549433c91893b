// SPDX-License-Identifier: GPL-3.0-or-later
// IGES files, written out by the letter of the specification.

#include "helpers/curves.h"
#include "helpers/reading.h"

#include <gtest/gtest.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

// The directory entries are numbered 1, 3, 5 and so on.
struct Iges_record {
  std::string parameters;
  int matrix = 0;
  std::string status = "00000000";
  int form = 0;
};

std::string iges_of(const std::vector<Iges_record>& records, const std::string& scale = "1.") {
  const auto field = [](const std::string& text, std::size_t width = 8) {
    return std::string(width - text.size(), ' ') + text;
  };
  const auto card = [&](std::string text, char section, std::size_t number) {
    text.resize(72, ' ');
    return text + section + field(std::to_string(number), 7) + "\n";
  };
  std::string directory;
  std::string data;
  for (std::size_t i = 0; i < records.size(); ++i) {
    const Iges_record& record = records[i];
    const std::string type = field(record.parameters.substr(0, 3));
    directory += card(type + field(std::to_string(i + 1)) +
                          field(std::to_string(record.matrix), 40) + field("0") + record.status,
                      'D', 2 * i + 1);
    directory += card(type + field("1", 24) + field(std::to_string(record.form)), 'D', 2 * i + 2);
    std::string parameters = record.parameters + ";";
    parameters.resize(64, ' ');
    data += card(parameters + field(std::to_string(2 * i + 1)), 'P', i + 1);
  }
  return card("", 'S', 1) +
         card("1H,,1H;,1Hp,1Hp,1Hx,1Hx,32,38,6,308,15,1Hp," + scale + ",2,2HMM,1,1.,", 'G', 1) +
         card("13H260101.000000,1.E-6,1000.,1Hx,1Hx,11,0;", 'G', 2) + directory + data +
         card("", 'T', 1);
}

std::string edges_of_iges(const std::vector<Iges_record>& records) {
  return edges_in("a.igs", iges_of(records));
}

std::vector<Curve> curves_of_iges(const std::vector<Iges_record>& records) {
  return read_wire_frame(Scratch_folder().write("a.igs", iges_of(records))).wire_frame.curves;
}

const std::string unit_line = "110,0.,0.,0.,1.,0.,0.";
const std::string dependent = "00010000";

TEST(Iges, MatricesFormChains) {
  EXPECT_EQ(edges_of_iges({{"124,0.,-1.,0.,10.,1.,0.,0.,0.,0.,0.,1.,0."},
                           {"124,1.,0.,0.,5.,0.,1.,0.,0.,0.,0.,1.,0.", 1},
                           {unit_line, 3}}),
            "10 5 0 - 10 6 0");
}

TEST(Iges, SubfiguresAreScaledAndLeaveOutWhatIsBlanked) {
  const std::vector<Iges_record> records{{unit_line, 0, dependent},
                                         {"110,0.,0.,0.,0.,1.,0.", 0, "01010000"},
                                         {"100,0.,0.,0.,1.,0.,1.,0.", 0, dependent},
                                         {"308,0,1HB,3,1,3,5", 0, "00000200"},
                                         {"408,7,10.,0.,0.,3."}};
  EXPECT_EQ(edges_of_iges(records), "10 0 0 - 13 0 0");
  const Arc arc = std::get<Arc>(curves_of_iges(records).at(0).shape);
  EXPECT_EQ(arc.centre, Point(10, 0, 0));
  EXPECT_EQ(arc.first, Point(3, 0, 0));
}

TEST(Iges, ArraysRepeatTheirBase) {
  EXPECT_EQ(edges_of_iges({{unit_line, 0, dependent}, {"412,1,2.,0.,0.,1.,3,1,10.,0.,0.,1,1,2"}}),
            "0 0 1 - 2 0 1; 20 0 1 - 22 0 1");
  EXPECT_EQ(edges_of_iges({{unit_line, 0, dependent}, {"414,1,1,0.,0.,1.,5.,0.,1.,0,0"}}),
            "5 0 1 - 6 0 1");
}

TEST(Iges, TheScaleOfModelSpaceIsUndone) {
  EXPECT_EQ(edges_in("a.igs", iges_of({{unit_line}}, "0.125")), "0 0 0 - 8 0 0");
}

TEST(Iges, AnEllipseMayBeTall) {
  const Arc arc = std::get<Arc>(
      curves_of_iges({{"104,4.,0.,1.,0.,0.,-400.,0.,10.,0.,0.,20.", 0, "00000000", 1}})
          .at(0)
          .shape);
  const auto expect_at = [&](double angle, double x, double y) {
    EXPECT_NEAR(arc.first.x.get_d() * std::cos(angle) + arc.second.x.get_d() * std::sin(angle), x,
                1e-9);
    EXPECT_NEAR(arc.first.y.get_d() * std::cos(angle) + arc.second.y.get_d() * std::sin(angle), y,
                1e-9);
  };
  EXPECT_NEAR(arc.sweep, pi / 2, 1e-9);
  expect_at(arc.start, 10, 0);
  expect_at(arc.start + arc.sweep, 0, 20);
}

TEST(Iges, AnIndependentCurveShowsThoughABlankedSurfaceIsBuiltOnIt) {
  EXPECT_EQ(edges_of_iges({{unit_line}, {"122,1,0.,0.,9.", 0, "01000000"}}), "0 0 0 - 1 0 0");
}

TEST(Iges, ALineWithoutEndsIsNoEdge) {
  EXPECT_EQ(notes_in("a.igs", iges_of({{unit_line}, {unit_line, 0, "00000000", 2}})),
            "ignored lines without ends: 1");
}

TEST(Iges, ASolidThatCannotBeConvertedIsRefused) {
  EXPECT_EQ(error_in("a.igs", iges_of({{unit_line}, {"158,1.,0.,0.,0."}})),
            "directory entry 3 is of type 158, and cannot be converted");
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
