// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/reading.h"

#include <gtest/gtest.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

const std::string edge = "1.5 2 -3 - 4 5 1234.25";

TEST(Csv, IsReadInEveryLocale) {
  for (const char* text :
       {"1.5,2,-3,4,5,1234.25", "1.5, 2, -3, 4, 5, 1234.25,,\n,,,\n", "1,5;2;-3;4;5;1234,25",
        "1,5\t2\t\u22123\t4\t5\t1.234,25", "1.5  2 -3\t4 5 1234.25", R"("1,5",2,-3,4,5,"1234,25")",
        "1.5,2,-3,4,5,\"1,234.25\"", "sep=|\n1.5|2|-3|4|5|1234.25"}) {
    EXPECT_EQ(edges_in("a.csv", text), edge) << text;
  }
}

TEST(Csv, FindsItsColumnsByTheirNames) {
  EXPECT_EQ(edges_in("a.csv",
                     "Frame 2, rev 3\n\nid,x2,x1,Y2,Y1,z_2,z_1,note\n7,4,1.5,5,2,1234.25,-3,\"a, "
                     "\"\"b\"\"\n c\""),
            edge);
  EXPECT_EQ(edges_in("a.csv", "x0,y0,z0,x1,y1,z1\n1.5,2,-3,4,5,1234.25"), edge);
  EXPECT_EQ(notes_in("a.csv", "Title\nDate\n1,2,3,4,5,6"), "ignored title rows: 2");
}

TEST(Csv, RefusesToGuess) {
  EXPECT_EQ(error_in("a.csv", "# edges\n#N/A,2,3,4,5,6"), "line 2: \"#N/A\" is not a number");
  EXPECT_EQ(error_in("a.csv", "1,2,x,4,5,6"), "line 1: \"x\" is not a number");
  EXPECT_EQ(error_in("a.csv", "1,2,,4,5,6"), "line 1: column 3 is empty");
  EXPECT_EQ(error_in("a.csv", "1,2,3,4,5,6\n0,1,2,3,4,5,6"),
            "line 2: the row has 7 values, not six; other columns need a header with x1, y1, z1, "
            "x2, y2, z2");
  EXPECT_EQ(error_in("a.csv", "1.5;2;3;4;5;6\n1;2,5;3;4;5;6"),
            "line 2: \"2,5\" has a comma, but \"1.5\" on line 1 has a point; use one decimal mark "
            "throughout");
  EXPECT_EQ(error_in("a.csv", "\"1,234\",2,3,4,5,6"),
            "line 1: the comma in \"1,234\" may mark decimals or thousands; save the file with "
            "decimal points and no grouping");
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
