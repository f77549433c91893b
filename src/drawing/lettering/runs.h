// SPDX-License-Identifier: GPL-3.0-or-later
// Text that is drawn as shapes. Programs paint its letters one after the other.
#pragma once

#include "drawing/lettering/Recogniser.h"
#include "drawing/lettering/Word.h"
#include "drawing/lettering/blobs.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

// The blobs that stand above one another in a line of text.
struct Character {
  char32_t code() const;
  bool is_doubtful() const;

  std::vector<std::size_t> blobs;
  Ink ink;  // Turned upright, as the next two are.
  Shape shape = {};
  Text_band band = {};
  std::vector<Guess> guesses = {};
};

struct Run {
  Turned_axes axes;
  std::vector<Character> characters;
  Text_band band = {};  // Of most of them.
};

std::vector<Character> characters_of(const std::vector<std::size_t>& some,
                                     const std::vector<Blob>& blobs, const Turned_axes& axes,
                                     Recogniser& recogniser);

// Those of the blobs that are not taken, and that do read as text.
std::vector<Run> runs_of(const Page& page, const std::vector<Blob>& blobs,
                         const std::vector<bool>& is_taken, double millimetre,
                         Recogniser& recogniser);

Letter letter_of(const Character& character, const Turned_axes& axes,
                 const std::vector<Blob>& blobs);

// Tells 0 from O, and 1 from I and l, by their neighbours.
void mend_look_alikes(Word& word);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
