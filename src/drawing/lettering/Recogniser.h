// SPDX-License-Identifier: GPL-3.0-or-later
// Tells letters by their shapes.
#pragma once

#include "drawing/lettering/Ink.h"

#include <map>
#include <optional>
#include <string_view>

namespace CGAL::Solid_reconstruction::internal::drawing {

constexpr char32_t unknown_letter = U'\ufffd';

inline bool is_among(char32_t code, std::u32string_view letters) {
  return letters.find(code) != std::u32string_view::npos;
}
inline bool is_digit(char32_t code) { return code >= '0' && code <= '9'; }
inline bool is_sign(char32_t code) { return is_among(code, U"Ø↧⌴⌵□±°"); }

// The base line and the height of the capitals of some text.
struct Text_band {
  double base, height;
};

struct Guess {
  char32_t code;
  double cost;
  Text_band band;  // That the shape has as that letter.
};

// Shapes that are equal but for their place and size have the same, and are compared only once.
enum class Shape_id : std::size_t {};

struct Shape {
  Shape_id id;
  Box box;
};

class Recogniser {
public:
  // The ink must be upright.
  Shape shape_of(const Ink& ink);

  // The likeliest letters, the best first, each once. There is at least one.
  std::vector<Guess> guesses(const Shape& shape, const std::optional<Text_band>& band) const;

private:
  std::map<std::vector<std::uint8_t>, Shape_id> known_;  // By their coarse pictures.
  std::vector<std::vector<float>> costs_;                // Of each, for each model.
};

}  // namespace CGAL::Solid_reconstruction::internal::drawing
