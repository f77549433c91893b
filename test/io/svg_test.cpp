// SPDX-License-Identifier: GPL-3.0-or-later
// Which lines an SVG file shows, and where.

#include "io/files.h"
#include "io/view_formats.h"

#include <gtest/gtest.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

// In the coordinates of the file, with "~" before a dashed one. Or else the error.
std::string strokes_in(const std::string& text, const std::vector<std::string>& layers = {}) {
  try {
    const internal::Content content = internal::read_svg(text, layers);
    std::string all;
    for (std::size_t i = 0; i < content.wire_frame.edges.size(); ++i) {
      const Wire_frame::Edge& stroke = content.wire_frame.edges[i];
      all += std::string(i == 0 ? "" : "; ") +
             (content.edge_styles[i].pen == internal::Pen::continuous ? "" : "~");
      for (const std::size_t end : {stroke.source, stroke.target}) {
        const Point& point = content.wire_frame.vertices[end];
        all += to_decimal(point.x) + "," + to_decimal(-point.y) + (end == stroke.source ? " " : "");
      }
    }
    return all;
  } catch (const internal::Format_error& error) {
    return error.what();
  }
}

std::string shown(const std::string& body, const std::string& root = "viewBox='0 0 200 100'") {
  return strokes_in("<svg stroke='red' " + root + ">" + body + "</svg>");
}

std::string across(int length, const std::string& attributes = "") {
  return "<line x2='" + std::to_string(length) + "' " + attributes + "/>";
}

TEST(Svg, WithATrueSizeIsInMillimetres) {
  EXPECT_EQ(shown(across(50), "width='10cm' height='100mm' viewBox='0 0 1000 1000'"), "0,0 5,0");
  EXPECT_EQ(shown(across(72), "width='144pt' height='144pt' viewBox='0 0 144 144'"), "0,0 25.4,0");
  EXPECT_EQ(shown(across(96), "width='2in' height='2in'"), "0,0 25.4,0");
  EXPECT_EQ(shown(across(10), "width='40mm' height='20mm' viewBox='0 0 10 10'"), "0,0 20,0");
  EXPECT_EQ(shown(across(10),
                  "width='40mm' height='20mm' viewBox='0 0 10 10' preserveAspectRatio='none'"),
            "0,0 40,0");
  EXPECT_EQ(shown("<line x2='3cm'/>", "height='1m' width='9cm'"), "0,0 30,0");
}

TEST(Svg, WithoutATrueSizeKeepsItsUserUnits) {
  for (const char* size : {"", "width='800' height='400px'", "width='100%' height='auto'"}) {
    const std::string root = std::string("viewBox='5 5 200 100' ") + size;
    EXPECT_EQ(shown(across(50), root), "0,0 50,0") << size;
    EXPECT_FALSE(internal::read_svg("<svg " + root + "/>", {}).unit) << size;
  }
}

TEST(Svg, LengthsHaveUnits) {
  EXPECT_EQ(shown("<line x1='1in' y1='2em' x2='50%' y2='50%' font-size='3'/>"), "96,6 100,50");
  EXPECT_EQ(shown("<line x2='1ex'/>"), "line 1: the file does not say how long \"1ex\" is");
}

TEST(Svg, AnInnerViewportScalesAndClips) {
  const std::string inner = "x='5' width='20' height='10' viewBox='0 0 100 100'";
  EXPECT_EQ(shown("<svg " + inner + ">" + across(900) + "</svg>"), "10,0 25,0");
  EXPECT_EQ(shown("<svg overflow='visible' " + inner + ">" + across(900) + "</svg>"), "10,0 100,0");
  EXPECT_EQ(shown("<symbol id='s' viewBox='0 0 4 4' stroke-dasharray='1'>" + across(2) +
                  "</symbol><use href='#s' x='1' width='8' height='8'/>"),
            "~1,0 5,0");
}

TEST(Svg, TransformsMayBeGivenAsCss) {
  EXPECT_EQ(
      shown(across(4, "transform='scale(9)' style='transform: translateY(1in) rotate(0.25turn)'")),
      "0,96 0,100");
  EXPECT_EQ(shown(across(4, "style='scale: 2; transform-origin: center top'")), "-100,0 -92,0");
  EXPECT_EQ(shown(across(4, "style='transform: rotateX(9deg)'")),
            "line 1: \"rotateX\" with 1 numbers is not a transform in the plane");
}

TEST(Svg, WhatIsNotDrawnIsNotRead) {
  for (const std::string attribute :
       {"stroke-width='0mm'", "visibility='collapse'", "display='none'",
        "stroke='rgba(1, 2, 3, 0)'", "stroke='#11223300'", "transform='scale(0 1)'",
        "systemLanguage='de'"})
    EXPECT_EQ(shown("<g " + attribute + ">" + across(1) + "</g>"), "") << attribute;
  EXPECT_EQ(shown("<g opacity='0'>" + across(1, "opacity='1'") + "</g>"), "");
  EXPECT_EQ(shown("<g visibility='hidden'>" + across(1, "visibility='visible'") + "</g>"),
            "0,0 1,0");
  EXPECT_EQ(
      shown("<switch>" + across(1, "requiredExtensions='x'") + across(2) + across(3) + "</switch>"),
      "0,0 2,0");
  EXPECT_EQ(shown("<rect width='0' height='3'/><circle/><path d='none'/><polygon/>"), "");
}

TEST(Svg, ClipPathsCutLines) {
  const std::string frame = "<path d='M1-5h9v10h-9zM4-2h2v4h-2z' ";
  const std::string line = across(20, "clip-path='url(#c)'");
  EXPECT_EQ(shown("<clipPath id='c'>" + frame + "/></clipPath>" + line), "1,0 10,0");
  EXPECT_EQ(shown("<clipPath id='c'>" + frame + "clip-rule='evenodd'/></clipPath>" + line),
            "1,0 4,0; 6,0 10,0");
  EXPECT_EQ(shown("<clipPath id='c' transform='scale(2)'><circle cx='5' r='2'/></clipPath>" + line),
            "6,0 14,0");
  EXPECT_EQ(shown("<clipPath id='c'/>" + line), "");
  EXPECT_EQ(shown("<clipPath id='c'><rect x='3' width='2' height='2'/></clipPath><g "
                  "transform='translate(1)'>" +
                  line + "</g>"),
            "4,0 6,0");
}

TEST(Svg, ClipPathsCutSplines) {
  const internal::Content content = internal::read_svg(
      "<svg><clipPath id='c'><rect width='4' height='9'/></clipPath>"
      "<path stroke='red' clip-path='url(#c)' d='M0 0Q4 8 8 0'/></svg>",
      {});
  ASSERT_EQ(content.wire_frame.curves.size(), 1U);
  const Point end = std::get<Spline>(content.wire_frame.curves[0].shape).control_points.back();
  EXPECT_NEAR(end.x.get_d(), 4, 1e-9);
  EXPECT_NEAR(end.y.get_d(), -4, 1e-9);
}

TEST(Svg, WhatCannotBeAppliedIsRefusedIfItBearsOnAStroke) {
  EXPECT_EQ(shown("<g mask='url(#m)'>\n" + across(1) + "</g>"),
            "line 1: a mask, which may hide lines, cannot be applied");
  EXPECT_EQ(shown("<g mask='url(#m)'><text/></g>" + across(1)), "0,0 1,0");
  EXPECT_EQ(shown("<style>@import 'pens.css';</style>"),
            "line 1: @import needs another file; put its rules into this one");
  EXPECT_EQ(
      shown("<style>g:nth-child(2) {display: none}</style>"),
      "line 1: the selector \"g:nth-child(2)\" cannot be applied: \"nth-child\" is not known");
  EXPECT_EQ(shown("<style>g:nth-child(2) {fill: red}</style>" + across(1)), "0,0 1,0");
}

TEST(Svg, SelectorsFindTheirElements) {
  const std::string body = "<g id='a'><g>" + across(1, "class='p q'") + "</g>" + across(2) +
                           across(3, "k='xy'") + "</g>";
  const std::vector<std::pair<std::string, std::string>> cases{
      {"#a line", "0,0 1,0; 0,0 2,0; 0,0 3,0"},
      {"#a>line", "0,0 2,0; 0,0 3,0"},
      {"g + *", "0,0 2,0"},
      {"g ~ line", "0,0 2,0; 0,0 3,0"},
      {"line.q.p, [k^=\"x\"]", "0,0 1,0; 0,0 3,0"},
      {"line:first-child", "0,0 1,0"},
      {"line:hover", ""}};
  for (const auto& [selector, lines] : cases) {
    const std::string rules =
        "<style>@charset 'a'; " + selector + "{stroke: red} @media print {* {stroke: red}}</style>";
    EXPECT_EQ(shown(rules + body, "style='stroke: none'"), lines) << selector;
  }
}

TEST(Svg, TheStrongestRuleWins) {
  const auto is_drawn = [](const std::string& rules, const std::string& attributes = "") {
    return !shown("<style>" + rules + "</style>" + across(1, "id='i' class='a b' " + attributes))
                .empty();
  };
  EXPECT_TRUE(is_drawn(".b {stroke: none} .a {stroke: red}"));
  EXPECT_FALSE(is_drawn("#i {stroke: none} line.a.b {stroke: red}", "stroke='red'"));
  EXPECT_TRUE(is_drawn("#i {stroke: none}", "style='stroke: red'"));
  EXPECT_FALSE(is_drawn("* {stroke: none ! important}", "style='stroke: red'"));
}

TEST(Svg, EntitiesAreExpandedWithinALimit) {
  EXPECT_EQ(strokes_in("<!DOCTYPE svg [<!ENTITY a 'red'><!ENTITY b 'stroke:&a;'>]><svg>" +
                       across(1, "style='&b;'") + "</svg>"),
            "0,0 1,0");
  EXPECT_EQ(strokes_in("<!DOCTYPE svg [<!ENTITY a '&a;&a;'>]><svg>&a;</svg>"),
            "its entities expand beyond the limit");
  EXPECT_EQ(strokes_in("<!DOCTYPE svg [<!ENTITY a SYSTEM 'a.xml'>]><svg>&a;</svg>"),
            "the entity \"a\" is in another file");
}

TEST(Svg, GroupsCanBeChosenAsLayers) {
  const std::string text = "<svg stroke='red'><g id='Divider'>" + across(1) +
                           "</g><g inkscape:label='Title' display='none'>" + across(2) +
                           "</g></svg>";
  EXPECT_EQ(strokes_in(text), "0,0 1,0");
  EXPECT_EQ(strokes_in(text, {"TITLE"}), "0,0 2,0");
  EXPECT_EQ(strokes_in(text, {"x"}), "it has no layer \"x\"; it has \"divider\", \"title\"");
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
