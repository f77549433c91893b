// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/notes/captions.h"

#include "drawing/notes/Tokens.h"
#include "io/svg/svg_syntax.h"
#include "io/text/encoding.h"
#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

constexpr std::string_view scale_words =
    "SCALE|MASSSTAB|MAßSTAB|MST|ECHELLE|ÉCHELLE|ESCALA|SCALA|SCHAAL|МАСШТАБ|比例|尺度";

// The words are parted by `|`.
bool has_any_of(std::string_view text, std::string_view words) {
  const std::vector<std::string_view> all = split_at(words, "|");
  return std::any_of(all.begin(), all.end(), [&](std::string_view word) {
    return text.find(word) != std::string_view::npos;
  });
}

bool is_one_of(const std::string& word, std::string_view words) {
  return !word.empty() &&
         ("|" + std::string(words) + "|").find("|" + word + "|") != std::string::npos;
}

// One side of a scale is 1, or it is like 2:3. A time of day or the year of a standard is none.
std::optional<double> take_ratio(Tokens& tokens, bool may_have_slash) {
  if (!tokens.is(Term::number) || !tokens.is(Term::number, 2) || tokens.is(Term::minus, -1) ||
      tokens.is(":", 3) || tokens.is("/", 3) ||
      (!tokens.is(":", 1) && !(may_have_slash && (tokens.is("/", 1) || tokens.is("=", 1)))))
    return std::nullopt;
  const double above = tokens[0].size.value, below = tokens[2].size.value;
  if (!(std::min(above, below) > 0) || std::max(above, below) > 1000 ||
      (std::min(above, below) != 1 && std::max(above, below) > 5))
    return std::nullopt;
  tokens.skip(3);
  return above / below;
}

bool is_capital_letter(const Token& token) {
  return token.text == token.capitals && token.term != Term::number &&
         code_points_of(token.text).size() <= 2 && !token.text.empty() &&
         is_alphabetic(code_points_of(token.text)[0]);
}

bool read_caption_word(const std::string& word, Caption& caption) {
  using Kind = Caption::Kind;
  constexpr std::array<std::pair<Kind, std::string_view>, 4> kinds{
      {{Kind::section, "SECTION|SECT|SCHNITT|COUPE|SECCIÓN|CORTE|SEZIONE|DOORSNEDE|剖|面"},
       {Kind::detail, "DETAIL|DÉTAIL|DETALLE|DETTAGLIO|EINZELHEIT|局|部"},
       {Kind::flat_pattern, "FLAT|UNFOLDED|DEVELOPED|BLANK|ABWICKLUNG|DÉPLIÉ|展|开"},
       {Kind::pictorial, "ISO|ISOMETRIC|ISOMETRIE|PICTORIAL"}}};
  constexpr std::array<std::string_view, 6> sides{
      "FRONT|VORDERANSICHT",   "TOP|PLAN|DRAUFSICHT", "RIGHT",
      "BACK|REAR|RÜCKANSICHT", "BOTTOM|UNTERANSICHT", "LEFT"};
  for (const auto& [kind, words] : kinds) {
    if (is_one_of(word, words)) return caption.kind = kind, true;
  }
  for (std::size_t i = 0; i < sides.size(); ++i) {
    if (is_one_of(word, sides[i])) return caption.side = static_cast<Side>(i), true;
  }
  return is_one_of(word, "VIEW|ANSICHT|VUE|VISTA|PATTERN|SIDE|视|图|比|例") ||
         is_one_of(word, scale_words);
}

std::optional<double> ratio_in(std::string_view text, bool may_have_slash) {
  for (Tokens tokens(tokens_of(text)); !tokens.is(Term::end); tokens.skip()) {
    if (const std::optional<double> ratio = take_ratio(tokens, may_have_slash)) return ratio;
  }
  return std::nullopt;
}

class Title_reader {
public:
  Title_reader(const std::vector<Label>& labels, const Parting& are_parted)
      : labels_(labels), are_parted_(are_parted) {
    for (const Label& label : labels) plain_.push_back(squeezed(label.text));
  }

  void run(Title& title) const {
    if (title.number.empty())
      title.number = field(
          "PARTNUMBER|PARTNO|PARTNR|DRAWINGNUMBER|DRAWINGNO|DWGNO|DWG.NO|DRG.NO|DRGNO|DWG|"
          "ZEICHNUNGSNUMMER|"
          "TEILENUMMER|SACHNUMMER|NUMBER|图号|图样代号");
    if (title.material.empty())
      title.material = field(
          "MATERIAL/GRADE|WERKSTOFF/"
          "MATERIAL|MATERIAL|MATL|WERKSTOFF|MATÉRIAU|MATIÈRE|MATERIALE|МАТЕРИАЛ|材料|材质");
    if (!title.ratio) title.ratio = ratio();
    for (const std::string& text : plain_) add_units(text, title.units);
    if (const std::optional<Unit> unit = parse_unit(field("EINHEIT/UNIT|UNITS|UNIT|EINHEIT|单位")))
      title.units.push_back(*unit);
    sort_unique(title.units);
    const auto says = [&](std::string_view words) {
      return std::any_of(plain_.begin(), plain_.end(),
                         [&](const std::string& text) { return has_any_of(text, words); });
    };
    const bool is_first = says("FIRSTANGLE|1STANGLE|PROJEKTIONSMETHODE1|第一角");
    if (is_first != says("THIRDANGLE|3RDANGLE|PROJEKTIONSMETHODE3|第三角"))
      title.angle = is_first ? Projection_angle::first : Projection_angle::third;
  }

private:
  static void add_units(const std::string& text, std::vector<Unit>& units) {
    constexpr std::array<std::pair<Unit, std::string_view>, 4> names{
        {{Unit::millimetre, "INMM|MILLIMET|:MM|单位MM"},
         {Unit::centimetre, "INCM|CENTIMET|:CM"},
         {Unit::inch, "INCHES|ININCH|:INCH"},
         {Unit::metre, "INMETRES|INMETERS"}}};
    if (!has_any_of(text, "DIM|UNIT|MASSE|MAßE|COTES|单位") && text != "MM" && text != "INCHES")
      return;
    for (const auto& [unit, words] : names) {
      if (has_any_of(":" + text, words)) units.push_back(unit);
    }
  }

  // Those that may hold the value of a heading, the nearest first: in its cell, or in the next to
  // the right.
  std::vector<std::size_t> after(std::size_t heading) const {
    constexpr double widest_cell = 20;  // heights
    const Label& own = labels_[heading];
    std::vector<std::pair<double, std::size_t>> found;
    for (std::size_t i = 0; i < labels_.size(); ++i) {
      const Box box =
          Turned_axes{own.way()}.box_of({labels_[i].start - own.start, labels_[i].end - own.start});
      const double rise = box.low.at[1] / own.height,
                   gap = (box.low.at[0] - length(own.end - own.start)) / own.height;
      const double reach = 3.5 + 1.5 * labels_[i].height / own.height;
      if (i == heading || box.high.at[0] < 0 || labels_[i].height < 0.9 * own.height) continue;
      const bool is_beside =
          std::abs(rise) < 0.8 && gap > 0 &&
          (plain_[heading].back() == ':' || labels_[i].height > 1.1 * own.height);
      const bool is_below = rise < -0.8 && rise > -reach;
      if ((!is_beside && !is_below) || gap > widest_cell) continue;
      const bool is_parted = are_parted_(own.middle(), labels_[i].middle());
      if (is_beside && gap < 10) found.emplace_back(gap / 2 + (is_parted ? widest_cell : 0), i);
      if (is_below && !is_parted) found.emplace_back(-rise + std::max(gap, 0.0) / 2, i);
    }
    std::sort(found.begin(), found.end());
    std::vector<std::size_t> all;
    all.reserve(found.size());
    for (const auto& entry : found) all.push_back(entry.second);
    return all;
  }

  // Headings are tried in their order.
  std::string field(std::string_view headings) const {
    std::vector<bool> is_tried(labels_.size());
    for (const std::string_view heading : split_at(headings, "|")) {
      for (std::size_t i = 0; i < labels_.size(); ++i) {
        const std::size_t at = plain_[i].find(heading);
        if (at == std::string::npos || is_tried[i] ||
            (at > 0 && plain_[i][at - 1] != '/' && plain_[i][at - 1] != '*'))
          continue;
        is_tried[i] = true;
        std::string value = rest_of(
            labels_[i].text, code_points_of(plain_[i].substr(0, at + heading.size())).size());
        // A heading may go on in another language, or with more words.
        if (!value.empty() && value[0] != '/') return value;
        for (const std::size_t k : after(i)) {
          if (plain_[k].empty() || plain_[k].back() == ':' || has_any_of(plain_[k], scale_words))
            break;
          return labels_[k].text;
        }
      }
    }
    return "";
  }

  // After so many letters that are no spaces, and the marks that follow them.
  static std::string rest_of(const std::string& text, std::size_t letters) {
    std::u32string rest = code_points_of(text);
    std::size_t at = 0;
    for (; at < rest.size() && letters > 0; ++at) letters -= plain_form(rest[at]) == ' ' ? 0 : 1;
    return to_utf8(rest.substr(std::min(rest.find_first_not_of(U" .:：#", at), rest.size())));
  }

  // One with the word comes first, then one under such a heading, then a bare one.
  std::optional<double> ratio() const {
    std::optional<double> headed, bare;
    for (std::size_t i = 0; i < labels_.size(); ++i) {
      const std::optional<Caption> caption = caption_in(labels_[i].text);
      if (caption && caption->kind != Caption::Kind::plain) continue;
      if (!has_any_of(plain_[i], scale_words)) {
        if (!bare && plain_[i].size() < 12) bare = ratio_in(plain_[i], false);
        continue;
      }
      if (const std::optional<double> own = ratio_in(plain_[i], true)) return own;
      for (const std::size_t k : after(i))
        headed = headed ? headed : ratio_in(labels_[k].text, false);
    }
    return headed ? headed : bare;
  }

  const std::vector<Label>& labels_;
  const Parting& are_parted_;
  std::vector<std::string> plain_;
};

}  // namespace

std::string squeezed(std::string_view text) {
  std::u32string plain = code_points_of(std::string(text));
  std::transform(plain.begin(), plain.end(), plain.begin(), plain_form);
  erase_where(plain, [](char32_t code) { return code == ' '; });
  return to_utf8(plain);
}

std::optional<Caption> caption_in(std::string_view text) {
  Caption caption;
  std::size_t strange = 0;
  bool is_bracketed = false, is_named = false;
  for (Tokens tokens(tokens_of(text)); !tokens.is(Term::end);) {
    const bool has_word =
        is_one_of(tokens[-1].capitals, scale_words) || is_one_of(tokens[-2].capitals, scale_words);
    if (const std::optional<double> ratio = take_ratio(tokens, has_word)) {
      caption.ratio = ratio;
      is_bracketed = tokens.is(Term::close);
      is_named = is_named || has_word;
      continue;
    }
    if (read_caption_word(tokens[0].capitals, caption)) {
      is_named = is_named || tokens.is("VIEW");
    } else if (is_capital_letter(tokens[0]) && (caption.letter.empty() || tokens.is(",", -1))) {
      if (caption.letter.empty()) caption.letter = tokens[0].text;
      if (tokens.is(Term::minus, 1) && tokens[2].text == caption.letter) {
        caption.kind = Caption::Kind::section;
        tokens.skip(2);
      }
    } else if (tokens.is(Term::number)) {
      return std::nullopt;
    } else if (!tokens.is(Term::open) && !tokens.is(Term::close) && !tokens.is(Term::pause) &&
               !tokens.is(Term::minus)) {
      ++strange;
    }
    tokens.skip();
  }
  if (strange > (is_bracketed ? 3U : 0U)) return std::nullopt;
  if (caption.kind == Caption::Kind::plain && !caption.letter.empty()) {
    if (!is_bracketed && !is_named) return std::nullopt;
    caption.kind = Caption::Kind::lettered;
  }
  const bool says_something = caption.kind != Caption::Kind::plain || caption.side || caption.ratio;
  return says_something ? std::optional(caption) : std::nullopt;
}

void read_title(const std::vector<Label>& labels, const Parting& are_parted, Title& title) {
  Title_reader(labels, are_parted).run(title);
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
