// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/page/Page.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

// Letters that follow one another on a base line, with no space between them.
struct Word {
  double width() const { return dot(end - start, way); }
  // Of a place: how far it is along the word, and above its base line, in heights.
  Place position_of(const Place& place) const {
    return Turned_axes{way}.from_plane(place - start) * (1 / height);
  }
  Box box() const {
    return box_of({start, end, start + left_of(way) * height, end + left_of(way) * height});
  }

  std::u32string text;
  Place start, end, way;
  double height;
  Paint_order first, last;
  // For each letter that is in doubt: its position, and what else it may be.
  std::vector<std::pair<std::size_t, char32_t>> doubts = {};
  bool is_stack = false;  // Two numbers, one above the other, written with a `/` between them.
};

// One that is yet to be joined to its neighbours.
struct Letter {
  Word word;
  std::size_t font;
  bool is_inked = false;  // Its start and end are those of its ink, and have no room around it.
};

// Letters must be in the order of painting.
std::vector<Word> words_of(const std::vector<Letter>& letters);

std::vector<Label> lines_of(std::vector<Word> words);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
