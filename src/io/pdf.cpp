// SPDX-License-Identifier: GPL-3.0-or-later
// PDF, from what `src/pdf/printing_device.h` describes.
#include "fitting/conversions.h"
#include "io/Clip.h"
#include "io/files.h"
#include "io/helpers.h"
#include "io/step/Child_process.h"
#include "io/text/Text_reader.h"
#include "io/text/encoding.h"
#include "io/view_formats.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Its corners, and after each the two control points of the curve to the next, if any.
struct Subpath {
  std::vector<Triple> corners;
  std::vector<std::optional<std::array<Triple, 2>>> controls;
};

class Pdf_reader {
public:
  Pdf_reader(std::string_view text, const std::vector<std::string>& layers) : reader_(text) {
    for (const std::string& layer : layers) wanted_.insert(lower_case(layer));
    content_.unit = Unit::millimetre;
    content_.page.is_paper = content_.page.is_rounded = true;
  }

  Pdf_page read() && {
    std::size_t pages = 0;
    while (reader_.next_line()) {
      const std::string_view keyword = reader_.word("a keyword");
      if (keyword == "error") throw Format_error(printable(reader_.rest_of_line()));
      if (keyword == "damaged") content_.ignore("damaged parts of the page");
      if (keyword == "pages") pages = reader_.count("a count");
      if (keyword == "stroke") read_stroke();
      if (keyword == "fill") read_fill();
      if (keyword == "glyph") read_glyph();
      if (keyword == "image") content_.page.images.push_back(box_of({place(), place()}));
      if (keyword == "clip") read_clip();
      if (keyword == "unclip" && clips_.size() > 1) clips_.pop_back();
      if (keyword == "layer")
        known_.insert(layers_.emplace_back(lower_case(reader_.rest_of_line())));
      if (keyword == "unlayer" && layers_.size() > 1) layers_.pop_back();
      if (keyword != "end") continue;
      check_layers(wanted_, known_);
      return {std::move(content_), pages};
    }
    throw Format_error("MuPDF failed on it, or ran out of time or memory; it may be damaged");
  }

private:
  static constexpr long white = 0xFFFFFF;

  Triple point() { return {{reader_.number(), reader_.number(), 0}}; }
  Place place() { return approximate(point()); }

  std::vector<Subpath> path() {
    std::vector<Subpath> all;
    reader_.word("a path");
    while (reader_.words_left() > 0) {
      const std::string_view step = reader_.word("a step");
      if (step == "m" || all.empty()) all.emplace_back();
      Subpath& own = all.back();
      if (step == "z" && own.corners.empty()) continue;
      own.controls.push_back(step == "c" ? std::optional(std::array{point(), point()})
                                         : std::nullopt);
      own.corners.push_back(step == "z" ? own.corners[0] : point());
    }
    return all;
  }

  void read_stroke() {
    Style style{Pen::continuous, Line_role::edge, nearest_double(reader_.number())};
    const long colour = reader_.integer("a colour");
    std::vector<Rational> dashes;
    bool has_gaps = false;
    for (std::size_t i = 0; reader_.peek() != ";"; ++i) {
      const Rational own = reader_.number();
      if (i % 2 == 0) dashes.push_back(own);
      has_gaps = has_gaps || (own > 0 && (i % 2 == 1 || (i == 0 && reader_.peek() == ";")));
    }
    if (colour == white) return;
    if (!wanted_.empty() && wanted_.count(layers_.back()) == 0)
      return content_.ignore("paths on other layers");
    if (has_gaps) style.pen = pen_of(dashes);
    style.colour = static_cast<std::size_t>(colour);
    style.layer = std::hash<std::string>()(layers_.back());
    for (const Subpath& own : path()) {
      for (std::size_t i = 1; i < own.corners.size(); ++i) {
        if (const auto& controls = own.controls[i]) {
          content_.add_curve({Spline{3,
                                     {to_point(own.corners[i - 1]), to_point((*controls)[0]),
                                      to_point((*controls)[1]), to_point(own.corners[i])},
                                     {0, 0, 0, 0, 1, 1, 1, 1}}},
                             clips_.back().get());
        } else {
          content_.add_stretch({own.corners[i - 1], own.corners[i]}, 0, clips_.back().get());
        }
      }
      content_.set_style(style);
    }
  }

  void read_fill() {
    constexpr std::size_t most_corners = 5;
    if (reader_.integer("a colour") == white) return;
    for (const Subpath& own : path()) {
      if (own.corners.size() > most_corners) continue;
      Places& corners = content_.page.fills.emplace_back();
      for (const Triple& corner : own.corners) corners.push_back(approximate(corner));
    }
  }

  // A curved side is taken as the polygon of its control points, which hides no more than it does.
  void read_clip() {
    const Clip::Fill_rule rule =
        reader_.integer("a rule") != 0 ? Clip::Fill_rule::even_odd : Clip::Fill_rule::nonzero;
    std::vector<Clip::Ring> rings;
    std::size_t sides = clips_.back() ? clips_.back()->number_of_sides() : 0;
    for (const Subpath& own : path()) {
      Clip::Ring& ring = rings.emplace_back();
      for (std::size_t i = 0; i < own.corners.size(); ++i) {
        if (const auto& controls = own.controls[i])
          ring.insert(ring.end(), controls->begin(), controls->end());
        ring.push_back(own.corners[i]);
      }
      sides += ring.size();
    }
    constexpr std::size_t most_sides = 200;
    if (sides > most_sides) content_.ignore("intricate clips");
    if (rings.empty() || sides > most_sides) return clips_.push_back(clips_.back());
    const auto clip = std::make_shared<Clip>(Placement(), clips_.back());
    clip->add_region(rings, rule);
    clips_.push_back(clip);
  }

  // It goes on with the last label if it is on its base line, and near.
  void read_glyph() {
    const long code = reader_.integer("a character");
    const Place start = place();
    const Place step = place();
    const double height = nearest_double(reader_.number());
    if (code == ' ' || length(step) == 0 || height == 0) return;
    const std::string letter =
        to_utf8(code < ' ' || code >= 0xD800 ? u'\ufffd' : static_cast<char16_t>(code));
    std::vector<annotated::Label>& labels = content_.page.labels;
    if (!labels.empty()) {
      annotated::Label& last = labels.back();
      const double gap = dot(start - last.end, unit(step));
      if (length(across(start - last.end, unit(step))) <= height / 8 && gap > -height / 2 &&
          gap < height * 0.7 && dot(last.end - last.start, step) > 0) {
        last.text += (gap > height / 6 ? " " : "") + letter;
        last.end = start + step;
        return;
      }
    }
    labels.push_back({letter, start, start + step, height});
  }

  Text_reader reader_;
  Content content_;
  std::set<std::string> wanted_, known_;
  std::vector<std::string> layers_{""};
  std::vector<std::shared_ptr<const Clip>> clips_{nullptr};
};

}  // namespace

Pdf_page read_pdf(const std::string& bytes, std::size_t page,
                  const std::vector<std::string>& layers, const std::function<bool()>& go_on) {
  const Child_process helper({find_helper("fleshout-pdf", "FLESHOUT_PDF"),
                              std::to_string(std::min<std::size_t>(page, 1U << 30U))});
  if (!helper.has_started())
    throw Format_error(
        "PDF is read by the program fleshout-pdf, which was not found; build with MuPDF installed, "
        "or save the sheet as DXF or SVG");
  const std::string text = helper.answer(bytes, go_on);
  try {
    Pdf_page result = Pdf_reader(text, layers).read();
    if (page < 1 || page > result.pages)
      throw Format_error("it has no page " + std::to_string(page) + "; it has " +
                         std::to_string(result.pages));
    const Wire_frame& drawn = result.content.wire_frame;
    if (drawn.edges.empty() && drawn.curves.empty())
      throw Format_error("page " + std::to_string(page) +
                         (result.content.page.images.empty()
                              ? " has no lines"
                              : " is a scan or another bitmap, and has no lines; only vector "
                                "drawings can be read"));
    return result;
  } catch (const std::invalid_argument& error) {
    throw Format_error(std::string("a path ") + error.what());
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
