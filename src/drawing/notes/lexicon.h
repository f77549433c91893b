// SPDX-License-Identifier: GPL-3.0-or-later
// The words and signs that notes are made of.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace CGAL::Solid_reconstruction::internal::drawing {

enum class Term : std::uint8_t {
  // What is no word of the lexicon
  number,
  letters,  // An unknown word, or a letter whose meaning depends on its neighbours.
  end,
  // Signs
  times,
  diameter,
  square,
  depth_sign,
  degree,
  plus_minus,
  plus,
  minus,
  slash,
  equals,
  open,
  close,
  pause,
  new_line,
  hash,
  inch_mark,
  minute_mark,
  // Words
  unit,
  radius,
  deep,
  through,
  counterbore,
  countersink,
  spot_face,
  hole,
  places,
  thread,
  unified,
  pipe_thread,
  screw,
  chamfer,
  fillet,
  general,
  reference,
  far_side,
  near_side,
  both_sides,
  bolt_circle,
  across_flats,
  up,
  down,
  bend,
  thick,
  plate,
  profile,
  pocket,
  standard,
  material,
  finish,  // What it goes with is no size of the part: a coating, a tolerance, a date.
  filler
};

struct Lexeme {
  Term term;
  std::size_t length;
};

// In capitals, with one sign for all that look alike.
char32_t plain_form(char32_t code);

bool is_alphabetic(char32_t plain);

// The longest word, phrase or sign with which some text in plain form begins.
std::optional<Lexeme> look_up(std::u32string_view plain);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
