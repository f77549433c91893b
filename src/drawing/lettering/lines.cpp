// SPDX-License-Identifier: GPL-3.0-or-later
// From letters to words, and from those to lines.
#include "drawing/lettering/Recogniser.h"
#include "drawing/lettering/Word.h"
#include "drawing/lettering/tolerances.h"
#include "fitting/Box_tree.h"
#include "io/text/encoding.h"
#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

bool run_alike(const Word& a, const Word& b) {
  return angle_between(a.way, b.way) <= lettering::same_way;
}

// In heights of the first.
double gap_between(const Word& a, const Word& b) {
  return a.position_of(b.start).at[0] - a.width() / a.height;
}

bool is_on_line_of(const Word& a, const Word& b) {
  const double gap = gap_between(a, b);
  return run_alike(a, b) && std::abs(a.position_of(b.start).at[1]) <= lettering::same_base &&
         gap > -0.5 && gap <= lettering::word_gap;
}

void append(Word& word, const Word& next) {
  for (const auto& [at, code] : next.doubts) word.doubts.emplace_back(word.text.size() + at, code);
  word.text += next.text;
  word.end = word.start + word.way * std::max(dot(next.end - word.start, word.way), word.width());
  word.first = std::min(word.first, next.first);
  word.last = std::max(word.last, next.last);
}

// For each font, the usual gap between its letters.
std::map<std::size_t, double> usual_gaps(const std::vector<Letter>& letters) {
  std::map<std::size_t, std::vector<double>> gaps;
  for (std::size_t i = 1; i < letters.size(); ++i) {
    if (letters[i - 1].font == letters[i].font &&
        is_on_line_of(letters[i - 1].word, letters[i].word))
      gaps[letters[i].font].push_back(gap_between(letters[i - 1].word, letters[i].word));
  }
  std::map<std::size_t, double> usual;
  constexpr std::size_t fewest = 8;
  for (auto& [font, own] : gaps) {
    std::sort(own.begin(), own.end());
    if (own.size() >= fewest) usual[font] = std::max(own[own.size() * 2 / 5], 0.0);
  }
  return usual;
}

bool is_plus_or_minus(char32_t code) { return is_among(code, U"+-−–"); }

// Such as `+0,05` or `0`.
bool is_number(std::u32string_view text) {
  if (is_plus_or_minus(text[0])) text.remove_prefix(1);
  return std::any_of(text.begin(), text.end(), is_digit) &&
         text.find_first_not_of(U"0123456789.,°") == std::u32string_view::npos;
}

double value_of(std::u32string text) {
  double value = 0;
  erase_where(text, [](char32_t code) { return !is_digit(code); });
  for (const char32_t digit : text) value = 10 * value + (digit - '0');
  return value;
}

// Deviations, a fraction, or the two limits of a size.
bool make_stack(const Word& upper, const Word& lower) {
  if (!is_number(upper.text) || !is_number(lower.text)) return false;
  if (is_plus_or_minus(upper.text[0]) || is_plus_or_minus(lower.text[0]))
    return is_among(upper.text[0], U"+-−–0.,") && is_among(lower.text[0], U"+-−–0.,");
  const double above = value_of(upper.text), below = value_of(lower.text);
  if (upper.last + 3 < lower.first || lower.last + 3 < upper.first) return false;
  if (upper.text.find_first_of(U".,") != std::u32string::npos)
    return upper.text.size() == lower.text.size() && above != below &&
           std::abs(above - below) < above / 25;
  return above < below && std::fmod(above, 2) == 1 && below <= 64 && std::fmod(64, below) == 0;
}

class Line_maker {
public:
  explicit Line_maker(std::vector<Word> words) : words_(std::move(words)) {}

  std::vector<Label> run() && {
    drop_repeats();
    join([](const Word& a, const Word& b) {
      return a.text.size() == 1 && is_plus_or_minus(a.text[0]) && is_number(b.text) &&
             is_on_line_of(a, b) && (a.text[0] == '+' || has_stack_size(b));
    });
    stack();
    join(goes_on);
    std::vector<Label> labels;
    for (const Word& word : words_) {
      if (!(word.width() > 0)) continue;
      Label& label = labels.emplace_back(
          Label{to_utf8(word.text), word.start, word.end, word.height, word.first});
      for (const auto& [at, code] : word.doubts)
        label.alternatives.push_back(to_utf8(std::u32string(word.text).replace(at, 1, 1, code)));
    }
    return labels;
  }

private:
  // A deviation is a small number.
  static bool has_stack_size(const Word& word) {
    return is_among(word.text[0], U"0.,") || word.text.size() > 2;
  }

  static bool goes_on(const Word& a, const Word& b) {
    const double gap = gap_between(a, b), rise = a.position_of(b.start).at[1];
    const double size = b.height / a.height;
    if (!run_alike(a, b) || gap < -0.5 || gap > lettering::word_gap) return false;
    const bool is_deviation = is_plus_or_minus(b.text[0]) && is_number(b.text);
    if (b.is_stack || (is_deviation && size < 1 - lettering::same_size))
      return rise > -1.2 && rise < 1.2 && size < 1.3;
    if (a.is_stack) return rise > -0.5 && rise < 1.2 && !is_number(b.text);
    const bool has_sign = is_sign(a.text.back()) || is_sign(b.text[0]);
    // Two dimensions may stand side by side.
    if (is_number(a.text) && is_number(b.text) && !is_deviation &&
        (gap > lettering::number_gap || a.last + 2 < b.first || b.last < a.first))
      return false;
    return has_sign ? std::abs(rise) <= 2 * lettering::same_base
                    : std::abs(rise) <= lettering::same_base && size > 0.6 && size < 1.6;
  }

  Box_tree tree() const {
    std::vector<Box> boxes;
    boxes.reserve(words_.size());
    for (const Word& word : words_) boxes.push_back(word.box());
    return Box_tree(boxes);
  }

  // Some programs print a text several times at one place.
  void drop_repeats() {
    const Box_tree boxes = tree();
    for (std::size_t i = 0; i < words_.size(); ++i) {
      const Word& own = words_[i];
      boxes.search(Box{own.start, own.start}.widened(own.height / 8), [&](std::size_t k) {
        if (k > i && words_[k].text == own.text &&
            length(words_[k].start - own.start) < own.height / 8)
          words_[k].text.clear();
      });
    }
    erase_where(words_, [](const Word& word) { return word.text.empty(); });
  }

  // Each word is followed by the nearest that may, unless that follows a nearer one.
  template <class Test>
  void join(Test may_follow) {
    const Box_tree boxes = tree();
    std::vector<std::tuple<double, std::size_t, std::size_t>> links;
    for (std::size_t i = 0; i < words_.size(); ++i) {
      const Word& own = words_[i];
      boxes.search(Box{own.end, own.end}.widened(2 * lettering::word_gap * own.height),
                   [&](std::size_t k) {
                     if (own.position_of(words_[k].start).at[0] > 0 && may_follow(own, words_[k]))
                       links.emplace_back(gap_between(own, words_[k]), i, k);
                   });
    }
    std::sort(links.begin(), links.end());
    std::vector<std::optional<std::size_t>> next(words_.size());
    std::vector<bool> follows(words_.size());
    for (const auto& [gap, i, k] : links) {
      if (next[i] || follows[k]) continue;
      next[i] = k;
      follows[k] = true;
    }
    std::vector<Word> lines;
    for (std::size_t i = 0; i < words_.size(); ++i) {
      if (follows[i]) continue;
      Word& line = lines.emplace_back(words_[i]);
      for (std::optional<std::size_t> k = next[i]; k; k = next[*k]) {
        const Word& word = words_[*k];
        const bool is_bound = line.text.back() == U'Ø' || word.text[0] == U'°' ||
                              (line.text.size() == 1 && is_plus_or_minus(line.text[0]));
        if (!is_bound && (gap_between(line, word) > lettering::space / 2 || word.is_stack))
          line.text += ' ';
        append(line, word);
      }
    }
    words_ = std::move(lines);
  }

  void stack() {
    const Box_tree boxes = tree();
    for (Word& lower : words_) {
      boxes.search(lower.box().widened(1.2 * lower.height), [&](std::size_t k) {
        Word& upper = words_[k];
        if (lower.text.empty() || upper.text.empty() || lower.is_stack || upper.is_stack) return;
        const Place start = lower.position_of(upper.start);
        const double end = lower.position_of(upper.end).at[0] - lower.width() / lower.height;
        if (!run_alike(lower, upper) || start.at[1] < 0.9 || start.at[1] > 2.2 ||
            std::min(std::abs(start.at[0]), std::abs(end)) > 1.3 ||
            std::abs(upper.height / lower.height - 1) > lettering::same_size ||
            !make_stack(upper, lower))
          return;
        lower.start = lower.start + lower.way * (std::min(start.at[0], 0.0) * lower.height);
        lower.end = lower.end + lower.way * (std::max(end, 0.0) * lower.height);
        lower.text = std::exchange(upper.text, {}) + U"/" + lower.text;
        lower.doubts.clear();
        lower.is_stack = true;
      });
    }
    erase_where(words_, [](const Word& word) { return word.text.empty(); });
  }

  std::vector<Word> words_;
};

}  // namespace

std::vector<Word> words_of(const std::vector<Letter>& letters) {
  const std::map<std::size_t, double> usual = usual_gaps(letters);
  std::vector<Word> words;
  const Letter* last = nullptr;
  for (const Letter& letter : letters) {
    const Word& own = letter.word;
    const auto gap = usual.find(letter.font);
    const double widest = (gap != usual.end() ? gap->second
                           : letter.is_inked  ? lettering::space
                                              : 0) +
                          (letter.is_inked ? lettering::space_in_ink : lettering::space);
    const bool goes_on = last != nullptr && is_on_line_of(last->word, own) &&
                         gap_between(last->word, own) <= widest &&
                         std::abs(own.height / last->word.height - 1) <= 2 * lettering::same_size;
    // Some programs print a letter twice, to make it bold.
    if (last != nullptr && last->word.text == own.text &&
        length(own.start - last->word.start) < own.height / 8)
      continue;
    last = own.text == U" " ? nullptr : &letter;
    if (last != nullptr) goes_on ? append(words.back(), own) : words.push_back(own);
  }
  return words;
}

std::vector<Label> lines_of(std::vector<Word> words) { return Line_maker(std::move(words)).run(); }

}  // namespace CGAL::Solid_reconstruction::internal::drawing
