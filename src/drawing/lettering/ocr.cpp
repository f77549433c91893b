// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/lettering/ocr.h"

#include "drawing/lettering/tolerances.h"
#include "io/Child_process.h"
#include "io/helpers.h"
#include "io/text/encoding.h"

#include <set>
#include <sstream>

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

// Tesseract takes about a millisecond for a letter.
constexpr std::size_t most_letters = 300, longest_line = 60;

// As `src/ocr/main.cpp` describes it.
std::string picture_of(const Run& run) {
  constexpr double capital = 24, border = 8, stroke = 2.5;  // pixels
  Ink ink;
  for (const Character& own : run.characters) ink.add(own.ink);
  const Box box = box_of(ink.places());
  const Place size = extent_of(box) * (capital / run.band.height);
  Bitmap bitmap(static_cast<std::size_t>(size.at[0] + 2 * border),
                static_cast<std::size_t>(size.at[1] + 2 * border));
  bitmap.draw(ink, box, {xy(border, border), xy(border, border) + size}, stroke);
  std::string text = std::to_string(bitmap.columns()) + " " + std::to_string(bitmap.rows()) + "\n";
  for (std::size_t row = bitmap.rows(); row-- > 0;) {
    for (std::size_t column = 0; column < bitmap.columns(); ++column)
      text += static_cast<char>(static_cast<unsigned char>(255 * (1 - bitmap.at(column, row))));
  }
  return text;
}

// Those with a digit first, since they bear on the part. It knows no signs, and no other scripts.
std::vector<const Run*> runs_to_show(const std::vector<Run>& runs) {
  std::vector<const Run*> shown;
  std::set<Shape_id> seen;
  std::size_t letters = 0;
  for (const bool with_digit : {true, false}) {
    for (const Run& run : runs) {
      const auto count = [&](auto test) {
        return static_cast<std::size_t>(
            std::count_if(run.characters.begin(), run.characters.end(), test));
      };
      const std::size_t size = run.characters.size();
      if ((count([](const Character& own) { return is_digit(own.code()); }) > 0) != with_digit ||
          size > longest_line || letters + size > most_letters ||
          2 * count([](const Character& own) { return own.code() == unknown_letter; }) > size ||
          count([&](const Character& own) {
            return own.is_doubtful() && !is_sign(own.code()) && seen.count(own.shape.id) == 0;
          }) == 0)
        continue;
      for (const Character& own : run.characters) seen.insert(own.shape.id);
      letters += size;
      shown.push_back(&run);
    }
  }
  return shown;
}

// A line of the answer is used only if it has a letter for each character.
void learn(const Run& run, const std::string& answer, std::map<Shape_id, char32_t>& learnt) {
  std::istringstream words(answer);
  words.imbue(std::locale::classic());
  std::vector<std::pair<char32_t, double>> letters;
  std::string letter;
  for (double confidence = 0; words >> letter >> confidence;)
    letters.emplace_back(code_points_of(letter)[0], confidence);
  if (letters.size() != run.characters.size()) return;
  for (std::size_t i = 0; i < letters.size(); ++i) {
    if (letters[i].second >= lettering::confident)
      learnt.emplace(run.characters[i].shape.id, letters[i].first);
  }
}

}  // namespace

void ask_tesseract(std::vector<Run>& runs, const std::function<bool()>& go_on) {
  const std::vector<const Run*> shown = runs_to_show(runs);
  if (shown.empty()) return;
  const Child_process helper({find_helper("fleshout-ocr", "FLESHOUT_OCR")});
  if (!helper.has_started()) return;
  std::string pictures;
  for (const Run* run : shown) pictures += picture_of(*run);
  std::istringstream answers(helper.answer(pictures, go_on));
  std::map<Shape_id, char32_t> learnt;
  std::string answer;
  for (std::size_t i = 0; i < shown.size() && std::getline(answers, answer); ++i)
    learn(*shown[i], answer, learnt);
  for (Run& run : runs) {
    for (Character& own : run.characters) {
      const auto found = learnt.find(own.shape.id);
      if (found == learnt.end() || !own.is_doubtful() || is_sign(own.code())) continue;
      // It may take an odd shape for anything, so the shape must not speak against it.
      const auto guess =
          std::find_if(own.guesses.begin(), own.guesses.end(),
                       [&](const Guess& other) { return other.code == found->second; });
      if (guess == own.guesses.end() || guess->cost > own.guesses[0].cost + lettering::sure)
        continue;
      guess->cost = std::min(own.guesses[0].cost, lettering::sure) - 2 * lettering::clear_lead;
      std::rotate(own.guesses.begin(), guess, guess + 1);
    }
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
