// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <CGAL/Solid_reconstruction/Point.h>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// Reads text as lines of words. Every failure is a `Format_error` that names the line.
class Text_reader {
public:
  // What one at the end of a line is.
  enum class Backslash : bool { text, continuation };

  // `#` begins a comment.
  explicit Text_reader(std::string_view text, Backslash backslash = Backslash::text)
      : rest_(text), backslash_(backslash) {}

  // Goes on to the next line that has a word, and returns whether there is one.
  bool next_line();
  // The same, where the end of the text would cut `what` short.
  void need_line(std::string_view what);

  // Passes over the rest of this line and `count` more, whatever they hold.
  void skip_lines(std::size_t count);

  std::size_t line() const { return line_; }
  std::size_t words_left() const { return words_.size() - position_; }
  std::string_view peek() const {
    return words_left() == 0 ? std::string_view() : words_[position_];
  }
  // The text after this line.
  std::string_view rest() const { return rest_; }
  void skip_to(std::string_view rest) { rest_ = rest; }

  // These take from the line.
  std::string_view word(std::string_view what);
  // The words that are left, with one space between them.
  std::string rest_of_line();
  Rational number();
  void read(Rational& number);
  void read(Point& point);
  long integer(std::string_view what);
  // An integer that is not negative, nor above the limit on elements.
  std::size_t count(std::string_view what);

  // For formats in which lines mean nothing: goes on to a line that has a word left.
  Text_reader& flowing(std::string_view what);

  [[noreturn]] void fail(const std::string& reason) const;

private:
  std::string_view rest_;
  Backslash backslash_;
  std::vector<std::string_view> words_;
  std::size_t position_ = 0;
  std::size_t line_ = 0;
  std::size_t lines_read_ = 0;
};

// A line of 0 is not named.
[[noreturn]] void fail_at_line(std::size_t line, const std::string& reason);

void read_number(std::string_view text, std::size_t line, Rational& number);

}  // namespace CGAL::Solid_reconstruction::internal
