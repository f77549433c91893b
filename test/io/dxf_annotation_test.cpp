// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/Scratch_folder.h"
#include "io/files.h"
#include "io/formats.h"
#include "io/page/pages.h"

#include <gtest/gtest.h>

#include <cstdlib>

namespace CGAL::Solid_reconstruction::test {
namespace {

// `|` stands for the end of a line. There is always a line from (0, 0) to (100, 0), drawn first.
std::string dxf_with(std::string entities) {
  entities =
      "0|SECTION|2|BLOCKS|0|BLOCK|2|TITLE|0|ENDBLK|0|ENDSEC|0|SECTION|2|ENTITIES|0|LINE|10|0|20|0|"
      "11|100|21|0|" +
      entities + "0|ENDSEC|0|EOF|";
  std::replace(entities.begin(), entities.end(), '|', '\n');
  return entities;
}

internal::Page page_with(const std::string& entities) {
  return internal::page_of(internal::read_dxf(dxf_with(entities), {}));
}

TEST(DxfAnnotation, CodesOfParagraphsBecomePlainLines) {
  const internal::Page page =
      page_with(R"(0|MTEXT|10|0|20|20|40|3|1|{\H1.5x;%%c6} THRU\P\U+2334 10\S+0.2^ -0.1;|)");
  ASSERT_EQ(page.labels.size(), 2U);
  EXPECT_EQ(page.labels[0].text, "Ø6 THRU");
  EXPECT_EQ(page.labels[1].text, "⌴ 10 +0.2/-0.1");
}

TEST(DxfAnnotation, AnAttributeIsTextUnlessItIsInvisible) {
  const internal::Page page = page_with(
      "0|INSERT|2|TITLE|66|1|0|ATTRIB|10|0|20|9|40|3|1|S235|70|0|0|ATTRIB|10|0|20|19|40|3|1|secret|"
      "70|1|0|SEQEND|");
  ASSERT_EQ(page.labels.size(), 1U);
  EXPECT_EQ(page.labels[0].text, "S235");
}

TEST(DxfAnnotation, EveryKindOfDimensionHasItsValue) {
  for (const auto& [pairs, text] :
       {std::pair("70|0|10|0|20|-9|13|0|23|0|14|30|24|40|", "30"),
        {"70|1|10|0|20|-9|13|0|23|0|14|30|24|40|", "50"},
        {"70|2|13|0|23|0|14|10|24|0|15|0|25|0|10|10|20|10|16|9|26|3|", "45°"},
        {"70|3|10|0|20|0|15|8|25|0|1|<> THRU|", "Ø8 THRU"},
        {"70|4|10|0|20|0|15|3|25|4|", "R5"},
        {"70|5|10|5|20|5|13|10|23|0|14|0|24|10|15|0|25|0|", "90°"},
        {"70|70|10|0|20|0|13|12|23|7|14|12|24|30|", "12"}})
    EXPECT_EQ(page_with(std::string("0|DIMENSION|") + pairs).dimensions.at(0).label.text, text);
}

TEST(DxfAnnotation, LeadersHaveArrowheads) {
  EXPECT_EQ(page_with("0|LEADER|10|5|20|6|10|20|20|30|").arrowheads.at(0).tip.at[1], 6);
  const internal::Page page = page_with(
      "0|MULTILEADER|300|CONTEXT_DATA{|41|3|304|M6|12|25|22|32|302|LEADER{|10|20|20|30|11|1|21|0|"
      "40|4|"
      "304|LEADER_LINE{|10|5|20|6|305|}|303|}|301|}|");
  EXPECT_EQ(page.arrowheads.at(0).tip.at[0], 5);
  EXPECT_EQ(page.labels.at(0).text, "M6");
}

TEST(DxfAnnotation, AWipeoutHidesWhatWasDrawnBefore) {
  const internal::Page page = page_with("0|WIPEOUT|10|60|20|-5|11|50|21|0|12|0|22|10|13|1|23|1|");
  ASSERT_EQ(page.traces.size(), 1U);
  EXPECT_NEAR(internal::length_of(page.traces[0].places), 60, 1e-9);
}

TEST(DxfAnnotation, TheNotesOfALayoutAreSeenThroughItsViewport) {
  const internal::Page page = page_with(
      "0|VIEWPORT|67|1|69|2|10|100|20|100|40|100|41|50|12|50|22|0|45|100|0|TEXT|67|1|10|110|20|105|"
      "40|3|1|3 THK|");
  ASSERT_EQ(page.labels.size(), 1U);
  EXPECT_NEAR(page.labels[0].start.at[0], 70, 1e-9);
  EXPECT_NEAR(page.labels[0].start.at[1], 10, 1e-9);
}

// The converter is a script of ours, in a folder that is all of the PATH.
class Dwg : public testing::Test {
protected:
  Dwg() { setenv("PATH", folder.path().c_str(), 1); }
  ~Dwg() override { setenv("PATH", path_.c_str(), 1); }

  void install(const std::string& script) const {
    std::filesystem::permissions(folder.write("dwg2dxf", "#!/bin/sh\n" + script),
                                 std::filesystem::perms::owner_all);
  }

  std::string outcome() const {
    try {
      return std::to_string(internal::read_pages(folder.write("a.dwg", "AC1032"), {})
                                .pages.at(0)
                                .traces.size()) +
             " line";
    } catch (const internal::Format_error& error) {
      return error.what();
    }
  }

  Scratch_folder folder;

private:
  const char* known_ = std::getenv("PATH");
  std::string path_ = known_ != nullptr ? known_ : "";
};

TEST_F(Dwg, IsReadThroughTheConverter) {
  install("printf '%s' '" + dxf_with("") + "' > \"$2\"\n");
  EXPECT_EQ(outcome(), "1 line");
}

TEST_F(Dwg, AMissingOrFailingConverterIsNamed) {
  EXPECT_NE(outcome().find("not on the PATH"), std::string::npos);
  install("echo 0 > \"$2\"\n");
  EXPECT_NE(outcome().find("could not convert it"), std::string::npos);
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
