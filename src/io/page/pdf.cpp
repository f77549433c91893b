// SPDX-License-Identifier: GPL-3.0-or-later
// PDF, from what `src/pdf/printing_device.h` describes.
#include "io/Child_process.h"
#include "io/dxf/dxf_text.h"
#include "io/files.h"
#include "io/helpers.h"
#include "io/limits.h"
#include "io/page/pages.h"
#include "io/text/encoding.h"

#include <charconv>
#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// The words of one line of the helper's answer.
class Printed_line {
public:
  explicit Printed_line(std::string_view text) : rest_(text) {}

  bool is_empty() const { return rest_.empty(); }
  bool is_at(char letter) const { return !rest_.empty() && rest_[0] == letter; }
  std::string rest() const { return std::string(rest_); }
  std::string_view word() {
    const std::string_view own = rest_.substr(0, rest_.find(' '));
    rest_.remove_prefix(std::min(own.size() + 1, rest_.size()));
    return own;
  }
  template <class Number>
  Number next() {
    const std::string_view own = word();
    Number value = 0;
    std::from_chars(own.data(), own.data() + own.size(), value);
    return value;
  }
  double number() { return next<double>(); }
  std::size_t count() { return next<std::size_t>(); }
  Place place() {
    const double x = number();
    return xy(x, number());
  }

private:
  std::string_view rest_;
};

// Straight sides that follow one another, or one curve.
struct Path_piece {
  Places places;
  bool is_curve;
};
using Subpath = std::vector<Path_piece>;

Places samples_of_cubic(const std::array<Place, 4>& controls) {
  constexpr std::size_t steps = 8;
  Places places;
  for (std::size_t i = 0; i <= steps; ++i) {
    std::array<Place, 4> own = controls;
    for (std::size_t count = 3; count > 0; --count) {
      for (std::size_t k = 0; k < count; ++k) own[k] = between(own[k], own[k + 1], ratio(i, steps));
    }
    places.push_back(own[0]);
  }
  return places;
}

std::vector<Subpath> read_path(Printed_line& line) {
  std::vector<Subpath> all(1);
  Place first{}, at{};
  line.word();
  while (!line.is_empty()) {
    const std::string_view step = line.word();
    Subpath& own = all.back();
    if (step == "m") {
      first = at = line.place();
      if (!own.empty()) all.emplace_back();
    } else if (step == "c") {
      own.push_back({samples_of_cubic({at, line.place(), line.place(), line.place()}), true});
      at = own.back().places.back();
    } else if (const Place to = step == "z" ? first : line.place(); to.at != at.at) {
      if (own.empty() || own.back().is_curve) own.push_back({{at}, false});
      own.back().places.push_back(at = to);
    }
  }
  if (all.back().empty()) all.pop_back();
  return all;
}

Places polyline_of(const Subpath& subpath) {
  Places places{subpath[0].places[0]};
  for (const Path_piece& piece : subpath)
    places.insert(places.end(), piece.places.begin() + 1, piece.places.end());
  return places;
}

Polygon_set read_area(Printed_line& line) {
  const auto rule = line.count() != 0 ? Polygon_set::Rule::even_odd : Polygon_set::Rule::nonzero;
  std::vector<Places> rings;
  for (const Subpath& subpath : read_path(line)) rings.push_back(polyline_of(subpath));
  return {std::move(rings), rule};
}

class Pdf_reader {
public:
  explicit Pdf_reader(const std::vector<std::string>& layers) {
    for (const std::string& layer : layers) wanted_.insert(lower_case(layer));
  }

  Document read(std::string_view text) && {
    for (std::size_t end = 0; (end = text.find('\n')) != std::string_view::npos;
         text.remove_prefix(end + 1)) {
      Printed_line line(text.substr(0, end));
      const std::string_view keyword = line.word();
      if (keyword == "error") throw Format_error(printable(line.rest()));
      if (keyword == "pages") document_.number_of_pages = line.count();
      if (keyword == "page") begin_page(line);
      if (!document_.pages.empty()) read_item(keyword, line);
      if (keyword != "end") continue;
      check_layers(wanted_, known_);
      for (Page& own : document_.pages) apply_masks(own);
      return std::move(document_);
    }
    throw Format_error("MuPDF failed on it, or ran out of time or memory; it may be damaged");
  }

private:
  static constexpr std::size_t white = 0xFFFFFF;

  Page& page() { return document_.pages.back(); }

  void begin_page(Printed_line& line) {
    Page& own = document_.pages.emplace_back();
    own.number = line.count();
    own.unit = Unit::millimetre;
    own.is_paper = true;
    styles_.clear();
    clips_.assign(1, Polygon_set({corners_of({{}, line.place()})}, Polygon_set::Rule::nonzero));
  }

  void read_item(std::string_view keyword, Printed_line& line) {
    if (++order_ > limits::printed_items)
      throw Format_error("it draws more than the limit of " +
                         std::to_string(limits::printed_items) + " paths and letters");
    if (keyword == "stroke") read_stroke(line);
    if (keyword == "fill") read_fill(line);
    if (keyword == "glyph") read_glyph(line);
    if (keyword == "font") page().fonts.push_back(line.rest());
    if (keyword == "outline") page().outlines.push_back(read_area(line));
    if (keyword == "image") page().images.push_back(box_of({line.place(), line.place()}));
    if (keyword == "comment")
      page().comments.push_back(
          {box_of({line.place(), line.place()}), plain_text(line.rest(), "")});
    if (keyword == "pattern" && clips_.size() > 1) {
      for (const Places& ring : clips_.back().rings()) page().hatched.push_back(ring);
    }
    if (keyword == "clip") clips_.push_back(read_area(line));
    if (keyword == "unclip" && clips_.size() > 1) clips_.pop_back();
    if (keyword == "layer") known_.insert(layers_.emplace_back(lower_case(line.rest())));
    if (keyword == "unlayer" && layers_.size() > 1) layers_.pop_back();
  }

  static bool is_known(const Polygon_set& clip) {
    return clip.number_of_sides() > 0 && clip.number_of_sides() <= limits::sides_of_a_clip;
  }

  bool is_shown(const Place& place) const {
    return std::all_of(clips_.begin(), clips_.end(), [&](const Polygon_set& clip) {
      return !is_known(clip) || clip.contains(place);
    });
  }

  // A stroke on the border of a box still shows half of its width.
  std::vector<Places> shown_of(const Places& polyline, double width) const {
    std::vector<Places> pieces{polyline};
    const Box box = box_of(polyline);
    for (const Polygon_set& clip : clips_) {
      if (!is_known(clip) || (clip.is_box() && holds(clip.box(), box, width / 2))) continue;
      for (const Places& piece : std::exchange(pieces, {})) {
        for (Places& own : clip.inside_of(piece)) pieces.push_back(std::move(own));
      }
    }
    return pieces;
  }

  static Pen read_pen(Printed_line& line) {
    std::vector<Rational> dashes;
    bool has_gaps = false;
    for (std::size_t i = 0; !line.is_empty() && !line.is_at(';'); ++i) {
      const double own = line.number();
      if (i % 2 == 0) dashes.emplace_back(own);
      has_gaps = has_gaps || (own > 0 && (i % 2 == 1 || (i == 0 && line.is_at(';'))));
    }
    return has_gaps ? pen_of(dashes) : Pen::continuous;
  }

  void read_stroke(Printed_line& line) {
    Stroke_style style;
    style.width = line.number();
    style.colour = line.count();
    style.pen = read_pen(line);
    style.layer = std::hash<std::string>()(layers_.back());
    if (!wanted_.empty() && wanted_.count(layers_.back()) == 0)
      return document_.rest.ignore("paths on other layers");
    for (const Subpath& subpath : read_path(line)) {
      ++order_;
      if (style.colour == white) {
        if (style.pen == Pen::continuous && style.width > 0)
          page().masks.push_back(
              {{{polyline_of(subpath)}, Polygon_set::Rule::nonzero}, order_, style.width});
        continue;
      }
      const auto [entry, is_new] = styles_.try_emplace(style, styles_.size());
      if (is_new) page().styles.push_back(style);
      for (const Path_piece& piece : subpath) {
        for (Places& shown : shown_of(piece.places, style.width))
          page().traces.push_back({std::move(shown), entry->second, order_, piece.is_curve});
      }
    }
  }

  void read_fill(Printed_line& line) {
    const std::size_t colour = line.count();
    Polygon_set area = read_area(line);
    if (area.rings().empty()) return;
    if (colour != white) {
      if (is_shown(area.box().centre())) page().fills.push_back({std::move(area), colour, order_});
      return;
    }
    // A viewer may paint the whole page through a small clip.
    for (const Polygon_set& clip : clips_) {
      if (clip.number_of_sides() == 0 || !clip.box().overlaps(area.box())) return;
      if (area.is_box() && holds(area.box(), clip.box())) area = clip;
    }
    if (is_known(area)) page().masks.push_back({std::move(area), order_});
  }

  void read_glyph(Printed_line& line) {
    Glyph glyph{};
    glyph.code = static_cast<char32_t>(line.count());
    glyph.font = line.count();
    if (const std::size_t outline = line.count(); outline > 0) glyph.outline = outline - 1;
    glyph.is_invisible = line.count() == 0;
    glyph.start = line.place();
    glyph.advance = line.place();
    glyph.up = line.place();
    glyph.order = order_;
    if (glyph.font < page().fonts.size() && length(glyph.up) > 0 && length(glyph.advance) > 0 &&
        (!glyph.outline || *glyph.outline < page().outlines.size()) &&
        is_shown(glyph.start + glyph.advance * 0.5 + glyph.up * (1.0 / 3)))
      page().glyphs.push_back(glyph);
  }

  Document document_;
  Paint_order order_ = 0;
  std::map<Stroke_style, std::size_t> styles_;
  std::set<std::string> wanted_, known_;
  std::vector<std::string> layers_{""};
  std::vector<Polygon_set> clips_;  // The first is the page. One without sides is not known.
};

}  // namespace

Document read_pdf(const std::string& bytes, const Page_request& request) {
  const Child_process helper({find_helper("fleshout-pdf", "FLESHOUT_PDF"),
                              std::to_string(std::min<std::size_t>(request.page, 1U << 30U))});
  if (!helper.has_started())
    throw Format_error(
        "PDF is read by the program fleshout-pdf, which was not found; build with MuPDF installed, "
        "or save the sheet as DXF or SVG");
  Document document = Pdf_reader(request.layers).read(helper.answer(bytes, request.go_on));
  if (document.pages.empty())
    throw Format_error("it has no page " + std::to_string(std::max<std::size_t>(request.page, 1)) +
                       "; it has " + std::to_string(document.number_of_pages));
  return document;
}

}  // namespace CGAL::Solid_reconstruction::internal
