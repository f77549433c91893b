// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/text/Text_reader.h"

#include "io/files.h"
#include "io/limits.h"
#include "io/text/numbers.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\v' || c == '\f'; }

}  // namespace

void fail_at_line(std::size_t line, const std::string& reason) {
  throw Format_error(line == 0 ? reason : "line " + std::to_string(line) + ": " + reason);
}

void read_number(std::string_view text, std::size_t line, Rational& number) {
  try {
    parse_number(text, number);
  } catch (const std::invalid_argument& error) {
    fail_at_line(line, error.what());
  }
}

void Text_reader::skip_lines(std::size_t count) {
  position_ = words_.size();
  for (; count > 0 && !rest_.empty(); --count, ++lines_read_)
    rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size() - 1) + 1);
}

void Text_reader::fail(const std::string& reason) const {
  fail_at_line(std::max<std::size_t>(line_, 1), reason);
}

bool Text_reader::next_line() {
  words_.clear();
  position_ = 0;
  for (bool continues = false; !rest_.empty() && (continues || words_.empty());) {
    ++lines_read_;
    if (words_.empty()) line_ = lines_read_;
    std::string_view line = rest_.substr(0, rest_.find('\n'));
    rest_.remove_prefix(std::min(line.size() + 1, rest_.size()));
    line = line.substr(0, line.find('#'));
    while (!line.empty() && is_blank(line.back())) line.remove_suffix(1);
    continues = backslash_ == Backslash::continuation && !line.empty() && line.back() == '\\';
    if (continues) line.remove_suffix(1);
    const char* const end = line.data() + line.size();
    for (const char* first = line.data();
         (first = std::find_if_not(first, end, is_blank)) != end;) {
      const char* const last = std::find_if(first, end, is_blank);
      if (words_.size() > 4 * limits::elements) fail("the line is too long");
      words_.emplace_back(first, static_cast<std::size_t>(last - first));
      first = last;
    }
  }
  return !words_.empty();
}

void Text_reader::need_line(std::string_view what) {
  if (!next_line()) fail("the file ends where " + std::string(what) + " should follow");
}

Text_reader& Text_reader::flowing(std::string_view what) {
  if (words_left() == 0) need_line(what);
  return *this;
}

std::string_view Text_reader::word(std::string_view what) {
  if (words_left() == 0) fail("the line ends where " + std::string(what) + " should follow");
  return words_[position_++];
}

std::string Text_reader::rest_of_line() {
  std::string text;
  while (words_left() > 0) text.append(text.empty() ? "" : " ").append(words_[position_++]);
  return text;
}

void Text_reader::read(Rational& number) { read_number(word("a number"), line_, number); }

Rational Text_reader::number() {
  Rational number;
  read(number);
  return number;
}

void Text_reader::read(Point& point) {
  for (Rational* coordinate : {&point.x, &point.y, &point.z}) read(*coordinate);
}

long Text_reader::integer(std::string_view what) {
  const std::string_view text = word(what);
  const std::optional<long> value = parse_integer(text);
  if (!value) fail(quote(text) + " is not " + std::string(what));
  return *value;
}

std::size_t Text_reader::count(std::string_view what) {
  const long value = integer(what);
  if (value < 0) fail(std::string(what) + " cannot be " + std::to_string(value));
  if (static_cast<std::size_t>(value) > limits::elements) {
    fail(std::string(what) + " is " + std::to_string(value) + ", above the limit of " +
         std::to_string(limits::elements));
  }
  return static_cast<std::size_t>(value);
}

}  // namespace CGAL::Solid_reconstruction::internal
