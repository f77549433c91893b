// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/notes/threads.h"

#include <algorithm>

#include <cmath>

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

constexpr double inch_in_millimetres = 25.4;

// Such as `- 6H`, `-2B` or `6g`.
void skip_class(Tokens& tokens) {
  const std::ptrdiff_t first = tokens.is(Term::minus) ? 1 : 0;
  const Token& letter = tokens[first + 1];
  if (tokens[first].is_integer() && tokens[first].size.value < 10 && !letter.is_spaced &&
      letter.capitals.size() == 1 &&
      std::string_view("ABEFGH").find(letter.capitals) != std::string_view::npos)
    tokens.skip(first + 2);
  if (tokens.is(Term::minus) && tokens.is("LH", 1)) tokens.skip();
}

// No pitch is much coarser than a fifth of the diameter, so a larger number is a length.
std::optional<Thread> take_metric(Tokens& tokens) {
  if (!(tokens.is("M") || tokens.is("М")) || !tokens.is(Term::number, 1)) return std::nullopt;
  const double diameter = tokens[1].size.value;
  Thread thread{"M" + text_of(diameter), diameter, coarse_pitch(diameter)};
  tokens.skip(2);
  if ((tokens.is(Term::times) || tokens.is(Term::minus)) && tokens.is(Term::number, 1) &&
      !tokens.is(Term::degree, 2) && tokens[1].size.value <= std::min(diameter / 4, 8.0) &&
      (tokens.is(Term::times) || !tokens[1].is_integer())) {
    thread.pitch = tokens[1].size.value;
    thread.name += "x" + text_of(tokens[1].size.value);
    tokens.skip(tokens.is("P", 2) || tokens.is(Term::unit, 2) ? 3 : 2);
  }
  return thread;
}

// ISO 228 and ASME B1.20.1 name a pipe by its bore. These are the outer diameters of the former.
std::optional<double> pipe_diameter(double inches) {
  constexpr std::array<std::array<double, 2>, 10> sizes{{{0.0625, 7.723},
                                                         {0.125, 9.728},
                                                         {0.25, 13.157},
                                                         {0.375, 16.662},
                                                         {0.5, 20.955},
                                                         {0.75, 26.441},
                                                         {1, 33.249},
                                                         {1.25, 41.91},
                                                         {1.5, 47.803},
                                                         {2, 59.614}}};
  for (const auto& [name, diameter] : sizes) {
    if (name == inches) return diameter;
  }
  return std::nullopt;
}

std::string written_since(const Tokens& tokens, std::ptrdiff_t start) {
  std::string text;
  for (std::ptrdiff_t i = start - tokens.position(); i < 0; ++i) {
    const bool is_word = tokens.is(Term::unified, i) || tokens.is(Term::pipe_thread, i);
    text += (!text.empty() &&
                     (is_word || (tokens.is(Term::number, i) && tokens.is(Term::number, i - 1)))
                 ? " "
                 : "") +
            tokens[i].capitals;
  }
  return text;
}

// The old sizes have numbers, and grow by 0.013 inches each.
std::optional<Thread> take_inch(Tokens& tokens) {
  constexpr double size_nought = 0.06, size_step = 0.013, largest_number = 12, coarsest = 4,
                   finest = 80;
  const std::ptrdiff_t start = tokens.position();
  const bool is_straight_pipe = tokens.is("G") && tokens.is(Term::number, 1);
  const bool has_hash = tokens.is(Term::hash);
  if (is_straight_pipe || has_hash) tokens.skip();
  const bool is_whole = tokens[0].is_integer();
  const std::optional<Size> size = tokens.take_number();
  if (!size) return std::nullopt;
  const bool has_mark = tokens.take(Term::inch_mark);
  const bool has_pitch = (tokens.is(Term::minus) || tokens.is(Term::times)) &&
                         tokens[1].is_integer() && tokens[1].size.value >= coarsest &&
                         tokens[1].size.value <= finest && !tokens.is(Term::degree, 2) &&
                         !tokens.is(Term::deep, 2);
  const bool is_dashed = has_pitch && tokens.is(Term::minus);
  const double pitch = has_pitch ? inch_in_millimetres / tokens[1].size.value : 0;
  const auto thread_of = [&](double diameter) {
    return Thread{written_since(tokens, start), diameter,
                  has_pitch ? pitch : coarse_pitch(diameter)};
  };
  if (has_pitch) tokens.skip(2);
  if (tokens.take(Term::pipe_thread) || is_straight_pipe) {
    const std::optional<double> diameter = pipe_diameter(size->value);
    return diameter ? std::optional(thread_of(*diameter)) : std::nullopt;
  }
  const bool is_numbered = is_whole && !size->is_in_inch_style && !has_mark &&
                           size->value <= largest_number &&
                           (has_hash || (has_pitch && tokens[-1].size.value >= 24));
  if (!tokens.take(Term::unified) &&
      !(is_dashed && (is_numbered || size->is_in_inch_style || has_mark)))
    return std::nullopt;
  return thread_of(inch_in_millimetres *
                   (is_numbered ? size_nought + size_step * size->value : size->value));
}

}  // namespace

double coarse_pitch(double diameter) {
  constexpr std::array<std::array<double, 2>, 19> sizes{{{1.2, 0.25},
                                                         {1.4, 0.3},
                                                         {1.8, 0.35},
                                                         {2, 0.4},
                                                         {2.5, 0.45},
                                                         {3, 0.5},
                                                         {3.5, 0.6},
                                                         {4, 0.7},
                                                         {5, 0.8},
                                                         {7, 1},
                                                         {9, 1.25},
                                                         {11, 1.5},
                                                         {12, 1.75},
                                                         {16, 2},
                                                         {22, 2.5},
                                                         {27, 3},
                                                         {33, 3.5},
                                                         {39, 4},
                                                         {45, 4.5}}};
  const auto* const found = std::find_if(sizes.begin(), sizes.end() - 1,
                                         [&](const auto& own) { return own[0] >= diameter; });
  return (*found)[1];
}

std::optional<Thread> take_thread(Tokens& tokens) {
  const std::ptrdiff_t start = tokens.position();
  std::optional<Thread> thread = take_metric(tokens);
  if (!thread) thread = take_inch(tokens);
  if (!thread || !(thread->millimetres > 0)) {
    tokens.go_to(start);
    return std::nullopt;
  }
  skip_class(tokens);
  if (tokens.is("LH")) {
    thread->name += " LH";
    tokens.skip();
  }
  return thread;
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
