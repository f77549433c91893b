// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/lettering/lettering.h"

#include "drawing/lettering/ocr.h"
#include "drawing/lettering/tolerances.h"
#include "fitting/Box_tree.h"
#include "io/text/encoding.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

class Lettering_reader {
public:
  Lettering_reader(const Page& page, double millimetre)
      : page_(page),
        millimetre_(millimetre),
        blobs_(blobs_of(page, millimetre)),
        is_taken_(blobs_.size()) {
    std::vector<Box> boxes;
    boxes.reserve(blobs_.size());
    for (const Blob& blob : blobs_) boxes.push_back(blob.box);
    tree_ = Box_tree(boxes);
  }

  Lettering run(const std::function<bool()>& go_on) && {
    Lettering all{
        {}, std::vector<bool>(page_.traces.size()), std::vector<bool>(page_.fills.size())};
    for (const Comment& comment : page_.comments) add_comment(comment, all.labels);
    std::vector<Word> words = words_of(letters_of_fonts());
    add_signs(words, 0);
    const std::size_t of_fonts = words.size();
    add_shapes(words, go_on);
    add_signs(words, of_fonts);
    // Some programs write each word of a line by itself.
    for (const Label& label : page_.labels) {
      if (!label.text.empty())
        words.push_back({code_points_of(label.text), label.start, label.end, label.way(),
                         label.height, label.order, label.order});
    }
    for (Label& label : lines_of(std::move(words))) all.labels.push_back(std::move(label));
    for (std::size_t i = 0; i < blobs_.size(); ++i) {
      if (!is_taken_[i]) continue;
      for (const std::size_t trace : blobs_[i].traces) all.has_trace[trace] = true;
      for (const std::size_t fill : blobs_[i].fills) all.has_fill[fill] = true;
    }
    return all;
  }

private:
  // Returns whether there are any.
  bool take_within(const Places& corners, double tolerance) {
    const Turned_axes axes{unit(corners[1] - corners[0])};
    const Box own = axes.box_of(corners);
    bool has_any = false;
    tree_.search(box_of(corners), [&](std::size_t i) {
      if (holds(own, axes.box_of(blobs_[i].ink.places()), tolerance)) is_taken_[i] = has_any = true;
    });
    return has_any;
  }

  // A comment has the letters that stand for signs in their font, and may span text that is shown.
  bool is_about_signs(const Comment& comment) const {
    const std::string& text = comment.text;
    const bool starts_with_sign = is_among(static_cast<char32_t>(text[0]), U"nvwxo") &&
                                  (text.size() == 1 || is_digit(static_cast<char32_t>(text[1])));
    return starts_with_sign ||
           std::any_of(page_.glyphs.begin(), page_.glyphs.end(), [&](const Glyph& glyph) {
             return comment.box.contains(glyph.start + glyph.advance * 0.5 + glyph.up * (1.0 / 3));
           });
  }

  // It has no direction, so a tall box is taken to be read from the right.
  void add_comment(const Comment& comment, std::vector<Label>& labels) {
    const Places corners = corners_of(comment.box);
    const Place extent = extent_of(comment.box);
    if (!(area_of(comment.box) > 0) || comment.text.empty() || is_about_signs(comment)) return;
    take_within(corners, std::min(extent.at[0], extent.at[1]) / 8);
    const bool is_upright =
        comment.text.size() > 1 ? extent.at[1] > 1.2 * extent.at[0] : extent.at[0] > extent.at[1];
    labels.push_back({comment.text, corners[is_upright ? 1 : 0], corners[is_upright ? 2 : 1],
                      extent.at[is_upright ? 0 : 1]});
  }

  // A font of symbols gives a sign the code of some letter, or none.
  char32_t code_of(const Glyph& glyph) {
    const char32_t code = in_font(glyph.code, page_.fonts[glyph.font]);
    if (!glyph.outline || is_digit(code) || is_sign(code)) return code == 0 ? unknown_letter : code;
    const auto [entry, is_new] = codes_.try_emplace({*glyph.outline, code}, code);
    if (!is_new) return entry->second;
    const Polygon_set& outline = page_.outlines[*glyph.outline];
    if (outline.rings().empty()) return entry->second = ' ';
    constexpr char32_t private_area = 0xE000, its_end = 0xF900, other_scripts = 0x2E80;
    const bool is_nameless = code == 0 || (code >= private_area && code < its_end);
    if (code >= other_scripts && !is_nameless) return code;
    const std::vector<Guess> guesses = recogniser_.guesses(recogniser_.shape_of({{}, {outline}}),
                                                           Text_band{0, lettering::capital});
    const Guess& best = guesses[0];
    if (is_nameless)
      return entry->second = best.cost < lettering::unknown ? best.code : unknown_letter;
    const auto named = std::find_if(guesses.begin(), guesses.end(),
                                    [&](const Guess& own) { return own.code == code; });
    const bool is_other =
        is_sign(best.code) && best.cost < lettering::unknown &&
        (named == guesses.end() ? best.cost < lettering::sure
                                : named->cost > best.cost + lettering::overruling);
    return entry->second = is_other ? best.code : code;
  }

  std::vector<Letter> letters_of_fonts() {
    std::vector<Letter> letters;
    for (const Glyph& glyph : page_.glyphs) {
      const Place way = unit(glyph.advance);
      const double height = lettering::capital * std::abs(wedge(way, glyph.up));
      if (!(height > 0)) continue;
      const Place end = glyph.start + glyph.advance;
      if (glyph.is_invisible && glyph.code != ' ' &&
          !take_within({glyph.start, end, end + glyph.up, glyph.start + glyph.up}, height / 2))
        continue;
      letters.push_back(
          {{{code_of(glyph)}, glyph.start, end, way, height, glyph.order, glyph.order},
           glyph.font});
    }
    return letters;
  }

  void take(const Character& character) {
    for (const std::size_t i : character.blobs) is_taken_[i] = true;
  }

  void add_shapes(std::vector<Word>& words, const std::function<bool()>& go_on) {
    std::vector<Run> runs = runs_of(page_, blobs_, is_taken_, millimetre_, recogniser_);
    ask_tesseract(runs, go_on);
    std::vector<Letter> letters;
    for (const Run& run : runs) {
      for (const Character& own : run.characters) {
        letters.push_back(letter_of(own, run.axes, blobs_));
        take(own);
      }
    }
    for (Word& word : words_of(letters)) {
      mend_look_alikes(word);
      words.push_back(std::move(word));
    }
  }

  std::vector<std::size_t> blobs_beside(const Word& word) const {
    const Turned_axes axes{word.way};
    const double reach = lettering::sign_reach * word.height;
    Box band = axes.box_of({word.start, word.end});
    band = {band.low - xy(reach, 0.55 * word.height), band.high + xy(reach, 1.7 * word.height)};
    std::vector<std::size_t> near;
    tree_.search(word.box().widened(reach), [&](std::size_t i) {
      if (is_taken_[i] || blobs_[i].size() > reach) return;
      const Box own = axes.box_of(blobs_[i].ink.places());
      // A line under or over the text is no part of a sign.
      const double middle = (own.centre().at[1] - axes.from_plane(word.start).at[1]) / word.height;
      if (band.overlaps(own) && own.low.at[1] >= band.low.at[1] &&
          own.high.at[1] <= band.high.at[1] && middle > -0.25 && middle < 1.45)
        near.push_back(i);
    });
    std::sort(near.begin(), near.end());
    return near;
  }

  // Signs that no font had, and so were drawn between the words. Their own neighbours count too.
  void add_signs(std::vector<Word>& words, std::size_t first) {
    for (std::size_t i = first; i < words.size(); ++i) {
      const Word word = words[i];
      if (std::none_of(word.text.begin(), word.text.end(),
                       [](char32_t code) { return is_digit(code) || is_sign(code); }))
        continue;
      const Turned_axes axes{word.way};
      for (Character& own : characters_of(blobs_beside(word), blobs_, axes, recogniser_)) {
        own.band = {axes.from_plane(word.start).at[1], word.height};
        own.guesses = recogniser_.guesses(own.shape, own.band);
        const double size = diagonal(own.shape.box) / word.height;
        const Place middle = word.position_of(axes.to_plane(own.shape.box.centre()));
        const bool is_filled_letter = blobs_[own.blobs[0]].is_filled() &&
                                      is_among(own.code(), U"+-") && middle.at[0] < 0 &&
                                      middle.at[0] > -1.3 && std::abs(middle.at[1] - 0.45) < 0.25;
        if (!is_filled_letter && (!is_sign(own.code()) || (own.code() != U'°' && size < 0.8)))
          continue;
        take(own);
        words.push_back(letter_of(own, axes, blobs_).word);
      }
    }
  }

  const Page& page_;
  double millimetre_;
  std::vector<Blob> blobs_;
  std::vector<bool> is_taken_;
  Box_tree tree_;
  Recogniser recogniser_;
  std::map<std::pair<std::size_t, char32_t>, char32_t> codes_;  // By outline and given code.
};

}  // namespace

Lettering read_lettering(const Page& page, double millimetre, const std::function<bool()>& go_on) {
  return Lettering_reader(page, millimetre).run(go_on);
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
