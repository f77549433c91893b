// SPDX-License-Identifier: GPL-3.0-or-later
// The text of a note as a row of tokens, and the numbers that they make up.
#pragma once

#include "drawing/notes/Note.h"
#include "drawing/notes/lexicon.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

struct Token {
  bool is_integer() const {
    return term == Term::number && text.find_first_of(".,") == std::string::npos;
  }

  Term term;
  std::string text;      // As it is written.
  std::string capitals;  // In plain form.
  bool is_spaced;        // From the one before.
  Size size = {0};       // Of a number.
};

std::vector<Token> tokens_of(std::string_view text);

// A position among tokens. The functions that take something leave it as it is if they find none.
class Tokens {
public:
  explicit Tokens(std::vector<Token> all) : all_(std::move(all)) {}

  const Token& operator[](std::ptrdiff_t offset) const;
  bool is(Term term, std::ptrdiff_t offset = 0) const { return (*this)[offset].term == term; }
  bool is(std::string_view capitals, std::ptrdiff_t offset = 0) const {
    return (*this)[offset].capitals == capitals;
  }
  // A number with no space before it.
  bool has_attached_number(std::ptrdiff_t offset) const {
    return is(Term::number, offset) && !(*this)[offset].is_spaced;
  }

  void skip(std::ptrdiff_t count = 1) { at_ += count; }
  bool take(Term term);
  std::ptrdiff_t position() const { return at_; }
  void go_to(std::ptrdiff_t position) { at_ = position; }

  // Such as `1 1/2`, `3/16`, `1 600` or `.25`.
  std::optional<Size> take_number();
  // The same with its unit, its fit and its tolerance, or as two limits.
  std::optional<Size> take_size();
  // Such as `45°`, `22°30'` or `90° ±1°`.
  std::optional<double> take_degrees();

private:
  std::optional<double> fraction_at(std::ptrdiff_t offset) const;
  bool names_next_size(std::ptrdiff_t offset) const;
  void take_unit(Size& size);
  bool take_fit(Size& size);
  std::optional<double> take_deviation(const Size& size, bool needs_sign);
  bool take_tolerance(Size& size);
  void take_limit(Size& size);

  std::vector<Token> all_;
  std::ptrdiff_t at_ = 0;
};

}  // namespace CGAL::Solid_reconstruction::internal::drawing
