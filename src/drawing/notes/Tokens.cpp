// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/notes/Tokens.h"

#include "io/text/encoding.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

bool is_numeral(char32_t code) { return code >= '0' && code <= '9'; }

// A comma or a point before exactly three digits may part thousands.
Size size_written(const std::string& text) {
  const auto value_of = [](std::string digits, std::size_t point) {
    std::string plain = "0";
    for (std::size_t i = 0; i < digits.size(); ++i) {
      if (i == point || is_numeral(static_cast<char32_t>(digits[i])))
        plain += i == point ? '.' : digits[i];
    }
    double value = 0;
    std::from_chars(plain.data(), plain.data() + plain.size(), value);
    return value;
  };
  const std::size_t first = text.find_first_of(".,"), last = text.find_last_of(".,");
  const bool is_whole = last == std::string::npos || (first != last && text[first] == text[last]);
  Size size{value_of(text, is_whole ? std::string::npos : last),
            is_whole ? 0.5 : 0.5 * std::pow(10.0, -static_cast<double>(text.size() - last - 1))};
  size.is_in_inch_style = first == 0;
  if (!is_whole && first == last && text.size() - last == 4 && last <= 3 && size.value >= 1)
    size.if_grouped = value_of(text, std::string::npos);
  return size;
}

class Lexer {
public:
  explicit Lexer(std::string_view text) {
    constexpr std::u32string_view fractions = U"¼½¾⅛⅜⅝⅞";
    constexpr std::array<std::u32string_view, 7> spelt{U" 1/4", U" 1/2", U" 3/4", U" 1/8",
                                                       U" 3/8", U" 5/8", U" 7/8"};
    for (const char32_t code : code_points_of(std::string(text))) {
      const std::size_t at = fractions.find(code);
      written_ += at == std::u32string_view::npos ? std::u32string_view(&code, 1) : spelt[at];
    }
    plain_ = written_;
    std::transform(plain_.begin(), plain_.end(), plain_.begin(), plain_form);
  }

  std::vector<Token> run() && {
    for (std::size_t at = 0; at < plain_.size();) {
      if (plain_[at] == ' ') {
        ++at;
        continue;
      }
      const Lexeme own = lexeme_at(at);
      Token token{own.term, to_utf8(written_.substr(at, own.length)),
                  to_utf8(plain_.substr(at, own.length)),
                  at == 0 || plain_[at - 1] == ' ' || plain_[at - 1] == '\n'};
      if (own.term == Term::number) token.size = size_written(token.capitals);
      tokens_.push_back(std::move(token));
      at += own.length;
    }
    return std::move(tokens_);
  }

private:
  char32_t code(std::size_t at) const { return at < plain_.size() ? plain_[at] : U' '; }

  // A second comma or point is part of it only after a group of three digits.
  std::size_t length_of_number(std::size_t start) const {
    std::size_t end = start, last_mark = std::string::npos;
    for (;; ++end) {
      if (is_numeral(code(end))) continue;
      const bool is_mark = (code(end) == '.' || (code(end) == ',' && written_[end] == ',')) &&
                           is_numeral(code(end + 1));
      if (!is_mark || (last_mark != std::string::npos && end - last_mark != 4)) return end - start;
      last_mark = end;
    }
  }

  Lexeme lexeme_at(std::size_t at) const {
    const char32_t own = plain_[at], before = code(at - 1);
    const bool may_start_bare = !is_alphabetic(before) || !is_alphabetic(code(at - 2));
    if (is_numeral(own) ||
        (own == '.' && is_numeral(code(at + 1)) && may_start_bare && !is_numeral(before)))
      return {Term::number, length_of_number(at)};
    std::size_t end = at;
    while (is_alphabetic(code(end))) ++end;
    const bool is_before_number = is_numeral(code(end)) || is_numeral(code(end + 1));
    // Fonts of signs have the diameter at the places of these letters.
    if ((own == U'Ç' || own == U'Ф' || own == U'Æ') && end == at + 1 && is_before_number)
      return {Term::diameter, 1};
    if ((own == 'X' || own == U'Х') && (end == at + 1 || (end == at + 2 && is_before_number)))
      return {Term::times, 1};
    if (own == '*' && is_numeral(before)) return {Term::times, 1};
    if (own == U'М' && end == at + 1) return {Term::letters, 1};
    if (const std::optional<Lexeme> known = look_up(std::u32string_view(plain_).substr(at)))
      return *known;
    if (plain_.compare(at, 3, U"MMX") == 0) return {Term::unit, 2};
    return {Term::letters, std::max<std::size_t>(end - at, 1)};
  }

  std::u32string written_, plain_;
  std::vector<Token> tokens_;
};

}  // namespace

std::vector<Token> tokens_of(std::string_view text) { return Lexer(text).run(); }

const Token& Tokens::operator[](std::ptrdiff_t offset) const {
  static const Token end{Term::end, "", "", true};
  const auto index = static_cast<std::size_t>(at_ + offset);
  return index < all_.size() ? all_[index] : end;
}

bool Tokens::take(Term term) {
  if (!is(term)) return false;
  skip();
  return true;
}

// Inches are halved, again and again.
std::optional<double> Tokens::fraction_at(std::ptrdiff_t offset) const {
  constexpr double finest = 128;
  const Token &above = (*this)[offset], &below = (*this)[offset + 2];
  if (!above.is_integer() || !is(Term::slash, offset + 1) || !below.is_integer() ||
      below.size.value < 2 || std::fmod(finest, below.size.value) != 0 ||
      above.size.value >= below.size.value || above.size.value == 0)
    return std::nullopt;
  return above.size.value / below.size.value;
}

// So the number before it is a size of its own, as in `Ø20 100 DEEP`.
bool Tokens::names_next_size(std::ptrdiff_t offset) const {
  if (is(Term::inch_mark, offset) || is(Term::unit, offset)) ++offset;
  return (is(Term::deep, offset) && !is(Term::number, offset + 1)) || is(Term::thick, offset);
}

std::optional<Size> Tokens::take_number() {
  if (!is(Term::number)) return std::nullopt;
  Size size = (*this)[0].size;
  const bool is_whole = (*this)[0].is_integer();
  const bool follows_sign = is(Term::diameter, -1) || is("M", -1) || is(Term::material, -1);
  const auto with_fraction = [&](double whole, std::ptrdiff_t offset) {
    size = {whole + *fraction_at(offset), 1.0 / 128};
    size.is_in_inch_style = true;
    skip(offset + 3);
    return size;
  };
  if (fraction_at(0)) return with_fraction(0, 0);
  const std::ptrdiff_t next = is(Term::minus, 1) ? 2 : 1;
  if (is_whole && fraction_at(next) && !(follows_sign && names_next_size(next + 3)))
    return with_fraction(size.value, next);
  for (skip();
       is_whole && (*this)[0].is_spaced && is(Term::number) && (*this)[-1].text.size() <= 3 &&
       std::min((*this)[0].text.find_first_of(".,"), (*this)[0].text.size()) == 3 &&
       size.value > 0 && !(follows_sign && names_next_size(1));
       skip())
    size = {1000 * size.value + (*this)[0].size.value, (*this)[0].size.rounding};
  return size;
}

void Tokens::take_unit(Size& size) {
  const bool is_alone = !is(Term::number, 1) && !is(Term::letters, 1) && !is(Term::filler, 1);
  if (is(Term::minute_mark)) {
    constexpr double inches_in_foot = 12;
    skip(is(Term::minus, 1) ? 2 : 1);
    const Size inches = take_number().value_or(Size{0, 0.5});
    take(Term::inch_mark);
    size = {inches_in_foot * size.value + inches.value, inches.rounding, Unit::inch};
    return;
  }
  if (is(Term::inch_mark) || (is("IN") && is_alone)) {
    size.unit = Unit::inch;
  } else if (is(Term::unit)) {
    size.unit = (*this)[0].capitals[0] == 'I' ? Unit::inch
                : is("CM")                    ? Unit::centimetre
                                              : Unit::millimetre;
  } else if ((*this)[0].text == "m" && is_alone) {
    size.unit = Unit::metre;
  } else {
    return;
  }
  skip();
}

// A capital M is left to threads, and an R or a C to radii and chamfers.
bool Tokens::take_fit(Size& size) {
  constexpr std::string_view grades = " D E F G H J JS K N P S a b c d e f g h j js k m n p r s ";
  const std::ptrdiff_t first = is(Term::open) || (is(Term::slash) && !size.fit.empty()) ? 1 : 0;
  const Token& letters = (*this)[first];
  if (letters.text.empty() || grades.find(" " + letters.text + " ") == std::string_view::npos ||
      !has_attached_number(first + 1) || !(*this)[first + 1].is_integer() ||
      (*this)[first + 1].size.value > 18)
    return false;
  size.fit += (size.fit.empty() ? "" : "/") + letters.text + (*this)[first + 1].text;
  skip(first + 2 + (is(Term::open) && is(Term::close, 3) ? 1 : 0));
  return true;
}

// It is small beside the size, and no depth, as that of `Ø6 -3 DEEP` is.
std::optional<double> Tokens::take_deviation(const Size& size, bool needs_sign) {
  const std::ptrdiff_t start = at_;
  const double sign = is(Term::minus) ? -1 : 1;
  const bool has_sign = take(Term::plus) || take(Term::minus);
  const std::optional<Size> own = is(Term::number) ? std::optional((*this)[0].size) : std::nullopt;
  if (own && (has_sign || !needs_sign || own->value == 0) &&
      own->value <= std::max(size.value / 2, 0.5) &&
      !(sign < 0 && own->value >= 1 && names_next_size(1)) && !is(Term::times, 1)) {
    skip();
    if (!take(Term::degree)) take(Term::unit);
    return sign * own->value;
  }
  at_ = start;
  return std::nullopt;
}

bool Tokens::take_tolerance(Size& size) {
  if (size.deviations) return false;
  const std::ptrdiff_t start = at_;
  if (is(Term::new_line) && !is(Term::number, 1) && !is(Term::times, 3)) skip();
  const bool is_bracketed = take(Term::open);
  if (take(Term::plus_minus)) {
    if (std::optional<Size> own = take_number()) {
      if (!take(Term::degree) && !take(Term::minute_mark)) take_unit(*own);
      size.deviations = {own->value, -own->value};
      if (!size.unit) size.unit = own->unit;
    }
  } else if (const bool is_stack = is(Term::slash, 1) && (is(Term::plus, 2) || is(Term::minus, 2));
             const std::optional<double> first = take_deviation(size, !is_stack)) {
    const bool has_second = take(Term::slash);
    const bool lacks_sign = is(Term::number);
    double second = take_deviation(size, !has_second).value_or(0);
    if (lacks_sign && *first < 0) second = -second;  // The lower one comes second.
    size.deviations = {std::max(*first, second), std::min(*first, second)};
  }
  if (!size.deviations) at_ = start;
  if (size.deviations && is_bracketed) take(Term::close);
  return size.deviations.has_value();
}

// The size is then halfway between them.
void Tokens::take_limit(Size& size) {
  constexpr double widest = 0.05;  // share of the size
  const Token& other = (*this)[1];
  if ((!is(Term::slash) && !is(Term::minus)) || other.term != Term::number || other.is_integer() ||
      other.size.rounding != size.rounding ||
      std::abs(other.size.value - size.value) > widest * size.value)
    return;
  const double half = std::abs(other.size.value - size.value) / 2;
  size.value = (size.value + other.size.value) / 2;
  size.deviations = {half, -half};
  size.if_grouped.reset();
  skip(2);
}

std::optional<Size> Tokens::take_size() {
  std::optional<Size> size = take_number();
  if (!size) return std::nullopt;
  take_limit(*size);
  take_unit(*size);
  while (take_fit(*size) || take_tolerance(*size)) {
  }
  if (!size->unit && is(Term::unit)) take_unit(*size);

  return size;
}

std::optional<double> Tokens::take_degrees() {
  if (!is(Term::number) || !is(Term::degree, 1)) return std::nullopt;
  Size angle = (*this)[0].size;
  skip(2);
  for (const auto& [mark, share] : {std::pair(Term::minute_mark, 60), {Term::inch_mark, 3600}}) {
    if (!is(Term::number) || !is(mark, 1)) continue;
    angle.value += (*this)[0].size.value / share;
    skip(2);
  }
  take_tolerance(angle);
  return angle.value;
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
