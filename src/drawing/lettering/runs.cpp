// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/lettering/runs.h"

#include "drawing/lettering/tolerances.h"
#include "fitting/Box_tree.h"
#include "support/Lists.h"

#include <numeric>
#include <set>

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

using Blob_list = std::vector<std::size_t>;

// Letters that differ in little but their size, or not at all.
bool look_alike(char32_t a, char32_t b) {
  constexpr std::array<std::u32string_view, 11> groups{U"0Oo°", U"Il", U"Cc", U"Ss", U"Vv⌵", U"Ww",
                                                       U"Xx",   U"Zz", U"Pp", U"Uu", U"Kk"};
  return std::any_of(groups.begin(), groups.end(), [&](std::u32string_view group) {
    return is_among(a, group) && is_among(b, group);
  });
}

// Its shape alone tells where the line is.
bool is_anchor(const Guess& guess) {
  return guess.cost < lettering::unknown &&
         is_among(guess.code, U"0123456789ABDEFGHJKLMNRTYabdehkmnry");
}

// No line of a part, and no other mark of a drawing, looks like it.
bool is_telling(char32_t code) { return is_among(code, U"2345679AEFGKMNRSaeghkmrs"); }

// Text that is neither level nor upright runs beside a line.
class Slants {
public:
  Slants(const Page& page, double millimetre) {
    std::vector<Box> boxes;
    for (const Trace& trace : page.traces) {
      if (diagonal(box_of(trace.places)) < lettering::shortest_guide * millimetre) continue;
      for (std::size_t i = 1; i < trace.places.size(); ++i) {
        const Place step = trace.places[i] - trace.places[i - 1];
        if (std::min(std::abs(step.at[0]), std::abs(step.at[1])) <=
            length(step) * lettering::same_way / 3)
          continue;
        sides_.push_back({trace.places[i - 1], trace.places[i]});
        boxes.push_back(box_of({trace.places[i - 1], trace.places[i]}));
      }
    }
    tree_ = Box_tree(boxes);
  }

  // The directions of the two nearest that differ, so that text is not upside down.
  Places near(const Blob& blob) const {
    std::vector<std::pair<double, std::size_t>> found;
    tree_.search(blob.box.widened(blob.size()), [&](std::size_t i) {
      const double gap = distance_to_segment(sides_[i][0], sides_[i][1], blob.box.centre());
      if (gap > blob.size() / 2 && gap < 2 * blob.size()) found.emplace_back(gap, i);
    });
    std::sort(found.begin(), found.end());
    Places ways;
    for (const auto& entry : found) {
      const Place step = unit(sides_[entry.second][1] - sides_[entry.second][0]);
      const Place way = step * (step.at[0] > 0 ? 1 : -1);
      if (ways.empty() || (ways.size() == 1 && angle_between(way, ways[0]) > lettering::same_way))
        ways.push_back(way);
    }
    return ways;
  }

private:
  std::vector<std::array<Place, 2>> sides_;
  Box_tree tree_;
};

// Finds how many blobs, from some first one, stand in a line of text.
class Chainer {
public:
  Chainer(const std::vector<Blob>& blobs, const Blob_list& order) : blobs_(blobs), order_(order) {}

  // In which the next few of about its size follow it, if they are filled.
  std::optional<Place> heading_from(std::size_t first) const {
    constexpr std::size_t most = 4;
    std::optional<Place> heading;
    for (std::size_t i = first + 1;
         i < first + most && at(first).is_filled() && is_near(i, at(first).size()); ++i) {
      if (std::abs(at(i).size() / at(first).size() - 1) < 2 * lettering::same_size)
        heading = unit(at(i).box.centre() - at(first).box.centre());
    }
    return heading;
  }

  Blob_list line_from(std::size_t first, const Turned_axes& axes) const {
    std::vector<Box> boxes{axes.box_of(at(first).ink.places())};
    Box line = boxes[0];
    std::size_t tall = 0;  // The last that is.
    for (std::size_t i = first + 1; is_near(i, extent_of(line).at[1]); ++i) {
      const Box next = axes.box_of(at(i).ink.places());
      if (!goes_on(line, boxes[tall], next)) break;
      line.add(next);
      if (is_tall(next, line) && extent_of(next).at[1] > 0.75 * extent_of(boxes[tall]).at[1])
        tall = boxes.size();
      boxes.push_back(next);
    }
    const auto begin = order_.begin() + static_cast<std::ptrdiff_t>(first);
    return {begin, begin + static_cast<std::ptrdiff_t>(boxes.size())};
  }

private:
  const Blob& at(std::size_t i) const { return blobs_[order_[i]]; }

  bool is_near(std::size_t i, double size) const {
    return i < order_.size() && at(i).pen == at(i - 1).pen &&
           distance_between(at(i).box, at(i - 1).box) <=
               1.2 * std::max({size, at(i).size(), at(i - 1).size()});
  }

  static bool is_tall(const Box& box, const Box& line) {
    return extent_of(box).at[1] > 0.52 * extent_of(line).at[1];
  }

  static bool goes_on(const Box& line, const Box& tall, const Box& next) {
    const double height = std::max(extent_of(tall).at[1], extent_of(next).at[1]);
    const double size = std::max(height, extent_of(tall).at[0]);
    const double bottom = next.low.at[1] - tall.low.at[1], top = next.high.at[1] - tall.high.at[1];
    if (next.high.at[0] < line.high.at[0] - size || next.high.at[0] < line.low.at[0] ||
        next.low.at[1] > tall.high.at[1] + 0.4 * size ||
        next.high.at[1] < tall.low.at[1] - 0.2 * size)
      return false;
    const bool are_tall = std::min(extent_of(tall).at[1], extent_of(next).at[1]) > 0.52 * height;
    const bool are_apart = next.low.at[0] > tall.high.at[0];
    return !are_tall || std::min(std::abs(bottom), std::abs(top)) < 0.2 * height ||
           (std::abs(bottom - top) < 0.2 * height && top < 0.25 * height && top > -0.45 * height) ||
           (!are_apart && std::abs(top) < 0.6 * height);
  }

  const std::vector<Blob>& blobs_;
  const Blob_list& order_;
};

// Each character is judged on the line of the nearest whose shape tells one.
void spell(Run& run, const Recogniser& recogniser) {
  std::vector<Character>& all = run.characters;
  Box whole;
  double tallest = 0;
  for (const Character& own : all) {
    whole.add(own.shape.box);
    tallest = std::max(tallest, extent_of(own.shape.box).at[1]);
  }
  std::vector<std::pair<double, Text_band>> anchors;
  for (const Character& own : all) {
    const Guess guess = recogniser.guesses(own.shape, std::nullopt)[0];
    const double height = extent_of(own.shape.box).at[1];
    if (is_anchor(guess) && height > tallest * (guess.code == '0' ? 0.8 : 0.5))
      anchors.emplace_back(own.shape.box.centre().at[0], guess.band);
  }
  if (anchors.empty())
    anchors.emplace_back(0, Text_band{whole.low.at[1], std::max(tallest, diagonal(whole) / 100)});
  std::vector<std::pair<double, Text_band>> by_height = anchors;
  std::sort(by_height.begin(), by_height.end(),
            [](const auto& a, const auto& b) { return a.second.height < b.second.height; });
  run.band = by_height[by_height.size() / 2].second;
  for (Character& own : all) {
    const double x = own.shape.box.centre().at[0];
    own.band = std::min_element(anchors.begin(), anchors.end(), [&](const auto& a, const auto& b) {
                 return std::abs(a.first - x) < std::abs(b.first - x);
               })->second;
    if (std::abs(own.band.height / run.band.height - 1) < 2 * lettering::same_size &&
        std::abs(own.band.base - run.band.base) < lettering::same_base * run.band.height)
      own.band = run.band;
    own.guesses = recogniser.guesses(own.shape, own.band);
    const Text_band& own_band = own.guesses[0].band;
    if (is_digit(own.code()) &&
        std::abs(own_band.base - own.band.base) > lettering::same_base * own.band.height)
      own.band = own_band;
  }
}

double mean_cost(const Run& run) {
  double sum = 0;
  for (const Character& own : run.characters)
    sum += std::min(own.guesses[0].cost, 1.5 * lettering::unknown);
  return sum / static_cast<double>(run.characters.size());
}

// A run of text is told by its letters, or by those of other runs of the same pen and height.
class Fonts {
public:
  Fonts(const std::vector<Run>& runs, const std::vector<Blob>& blobs) : blobs_(blobs) {
    for (const Run& run : runs) {
      if (mean_cost(run) > lettering::sure) continue;
      for (const Character& own : run.characters) {
        const bool is_open = std::any_of(own.blobs.begin(), own.blobs.end(), [&](std::size_t i) {
          return blobs[i].is_filled() || blobs[i].has_free_end;
        });
        if (is_open && is_telling(own.code()) && !own.is_doubtful())
          seen_[{first_of(run).is_filled(), first_of(run).pen}].emplace(
              std::round(std::log(run.band.height) / lettering::same_size), own.code());
      }
    }
  }

  bool is_text(const Run& run) const {
    const auto count = [&](auto test) {
      return static_cast<std::size_t>(
          std::count_if(run.characters.begin(), run.characters.end(), test));
    };
    const std::size_t letters = count([](const Character& own) {
      return !is_among(own.code(), U"-_.,':/+=()[]IilOo°□⌴⌵\ufffd");
    });
    const std::size_t plain =
        count([](const Character& own) { return is_among(own.code(), U"LTXxVvUuCcJjrtf"); });
    // A sign by itself does not tell which way is up. It is found beside its number.
    if (run.characters.size() == 1 && is_sign(run.characters[0].code())) return false;
    // An arrowhead that is filled in strips begins with one as small as a point.
    if (is_among(run.characters[0].code(), U".,") &&
        letters == count([](const Character& own) { return own.code() == '1'; }))
      return false;
    if (first_of(run).is_filled())
      return (letters > 0 && mean_cost(run) < (run.characters.size() > 1 ? lettering::unknown
                                                                         : lettering::sure)) ||
             (run.characters.size() > 2 &&
              count([](const Character& own) { return own.code() == unknown_letter; }) > 1);
    return letters > plain && letters_in_font_of(run) >= 3 &&
           mean_cost(run) < (run.characters.size() > 2 ? lettering::unknown : lettering::sure);
  }

private:
  const Blob& first_of(const Run& run) const { return blobs_[run.characters[0].blobs[0]]; }

  std::size_t letters_in_font_of(const Run& run) const {
    const auto font = seen_.find({false, first_of(run).pen});
    if (font == seen_.end()) return 0;
    std::set<char32_t> codes;
    for (const auto& [size, code] : font->second) {
      if (std::abs(size - std::log(run.band.height) / lettering::same_size) < 1.5)
        codes.insert(code);
    }
    return codes.size();
  }

  const std::vector<Blob>& blobs_;
  std::map<std::pair<bool, std::size_t>, std::set<std::pair<double, char32_t>>> seen_;
};

// The dot or the arrowhead between two numbers is painted between them too. It is no letter, and
// too solid for one that is not known.
bool is_terminator(const Character& own) {
  constexpr double solid = 0.45;  // share of its box
  double area = 0;
  for (const Polygon_set& piece : own.ink.areas) {
    if (piece.rings().size() > 1) return false;
    area += std::abs(signed_area(piece.rings()[0]));
  }
  return own.code() == unknown_letter && own.blobs.size() == 1 &&
         area > solid * area_of(own.shape.box);
}

// Dashes, hatching and rows of holes are by far the most chains of strokes, and need no closer
// look.
bool may_be_text(const Blob_list& chain, const std::vector<Blob>& blobs) {
  const auto is_open = [&](std::size_t i) { return blobs[i].has_free_end; };
  const auto is_bent = [&](std::size_t i) {
    return blobs[i].ink.strokes.size() > 1 || blobs[i].ink.strokes[0].size() > 2;
  };
  constexpr std::size_t most_strokes_of_straight_word = 12;
  constexpr std::size_t most_closed_letters = 5;  // As in `80000`.
  if (blobs[chain[0]].is_filled()) return true;
  if (chain.size() > most_closed_letters && std::none_of(chain.begin(), chain.end(), is_open))
    return false;
  return std::any_of(chain.begin(), chain.end(), is_bent) ||
         (chain.size() > 1 && chain.size() <= most_strokes_of_straight_word &&
          std::all_of(chain.begin(), chain.end(), is_open));
}

// With the number of its blobs. Text is never upside down.
std::pair<std::optional<Run>, std::size_t> best_run_from(std::size_t first, const Chainer& chainer,
                                                         Places ways,
                                                         const std::vector<Blob>& blobs,
                                                         Recogniser& recogniser) {
  ways.insert(ways.begin(), {xy(1, 0), xy(0, 1)});
  if (const std::optional<Place> heading = chainer.heading_from(first);
      heading && heading->at[1] < -std::cos(lettering::same_way))
    ways.push_back(xy(0, -1));
  else if (heading && heading->at[0] > 0 &&
           std::all_of(ways.begin(), ways.end(), [&](const Place& way) {
             return angle_between(way, *heading) > lettering::same_way;
           }))
    ways.push_back(*heading);
  std::pair<std::optional<Run>, std::size_t> best(std::nullopt, 1);
  double most = -Box::infinity;
  for (const Place& way : ways) {
    const Blob_list line = chainer.line_from(first, {way});
    if (!may_be_text(line, blobs)) {
      if (!best.first) best.second = std::max(best.second, line.size());
      continue;
    }
    if (best.first && 3 * line.size() < best.second) continue;
    Run run{{way}, characters_of(line, blobs, {way}, recogniser)};
    spell(run, recogniser);
    // A point or a dash fits anywhere, and so tells nothing.
    double worth = 0;
    for (const Character& own : run.characters) {
      if (own.guesses[0].cost > 0)
        worth += std::max(lettering::unknown - own.guesses[0].cost, lettering::clear_lead / 8) *
                 (is_digit(own.code()) ? 1.2 : 1);
    }
    if (way.at[0] * way.at[1] != 0) worth *= lettering::slanted_worth;
    if (worth <= most + lettering::clear_lead / 4) continue;
    most = worth;
    best = {std::move(run), line.size()};
  }
  return best;
}

}  // namespace

char32_t Character::code() const {
  return guesses[0].cost > lettering::unknown ? unknown_letter : guesses[0].code;
}

bool Character::is_doubtful() const {
  return guesses[0].cost > lettering::sure ||
         std::any_of(guesses.begin() + 1, guesses.end(), [&](const Guess& other) {
           return other.cost < guesses[0].cost + lettering::clear_lead &&
                  !look_alike(other.code, guesses[0].code);
         });
}

std::vector<Character> characters_of(const Blob_list& some, const std::vector<Blob>& blobs,
                                     const Turned_axes& axes, Recogniser& recogniser) {
  std::vector<Character> all;
  for (const std::size_t i : some) {
    Character own{{i}, blobs[i].ink.in(axes)};
    own.shape.box = box_of(own.ink.places());
    all.push_back(std::move(own));
  }
  std::stable_sort(all.begin(), all.end(), [](const Character& a, const Character& b) {
    return a.shape.box.low.at[0] < b.shape.box.low.at[0];
  });
  std::vector<Character> merged;
  for (Character& next : all) {
    if (!merged.empty()) {
      Box& box = merged.back().shape.box;
      const Box& other = next.shape.box;
      const double shared = std::min(box.high.at[0], other.high.at[0]) - other.low.at[0];
      const double narrower = std::min(extent_of(box).at[0], extent_of(other).at[0]);
      const double height = std::max(extent_of(box).at[1], extent_of(other).at[1]);
      // A point may be tucked under the arm of a 7, and the strokes of a letter need only touch.
      const bool is_tucked = diagonal(other) < height / 3 &&
                             other.low.at[1] < box.low.at[1] + height / 8 &&
                             other.low.at[0] > box.centre().at[0] && !next.ink.areas.empty();
      if (!is_tucked && shared >= (next.ink.areas.empty() ? -height / 40 : narrower * 0.6)) {
        box.add(other);
        merged.back().ink.add(next.ink);
        merged.back().blobs.push_back(next.blobs[0]);
        continue;
      }
    }
    merged.push_back(std::move(next));
  }
  for (Character& own : merged) own.shape = recogniser.shape_of(own.ink);
  return merged;
}

std::vector<Run> runs_of(const Page& page, const std::vector<Blob>& blobs,
                         const std::vector<bool>& is_taken, double millimetre,
                         Recogniser& recogniser) {
  const Slants slants(page, millimetre);
  std::vector<Run> runs;
  // Signs may be stroked between letters that are filled.
  for (const bool is_filled : {true, false}) {
    Blob_list order;
    for (std::size_t i = 0; i < blobs.size(); ++i) {
      if (!is_taken[i] && blobs[i].is_filled() == is_filled) order.push_back(i);
    }
    const Chainer chainer(blobs, order);
    for (std::size_t first = 0; first < order.size();) {
      const Blob& start = blobs[order[first]];
      Places ways = slants.near(start);
      // The second line of a slanting text is too far from its guide.
      const bool goes_on =
          first > 0 && distance_between(blobs[order[first - 1]].box, start.box) < 4 * start.size();
      if (goes_on && !runs.empty() && runs.back().axes.way.at[0] * runs.back().axes.way.at[1] != 0)
        ways.insert(ways.begin(), runs.back().axes.way);
      auto [run, count] = best_run_from(first, chainer, std::move(ways), blobs, recogniser);
      if (run) erase_where(run->characters, is_terminator);
      // A sign at the end is that of a deviation, whose digits are on another line.
      while (run && !run->characters.empty() &&
             is_among(run->characters.back().code(), U"+-_\ufffd") &&
             extent_of(run->characters.back().shape.box).at[1] < 0.8 * run->band.height)
        run->characters.pop_back();
      if (run && !run->characters.empty() && run->band.height >= lettering::smallest * millimetre)
        runs.push_back(std::move(*run));
      first += count;
    }
  }
  const Fonts fonts(runs, blobs);
  erase_where(runs, [&](const Run& run) { return !fonts.is_text(run); });
  return runs;
}

Letter letter_of(const Character& character, const Turned_axes& axes,
                 const std::vector<Blob>& blobs) {
  const Box& box = character.shape.box;
  const double height = character.band.height;
  const char32_t code = character.code();
  const Blob& first = blobs[character.blobs[0]];
  // A font gives the 1 as much room as the other digits have, and one of strokes also its narrow
  // letters.
  const bool is_narrow = code == '1' || (!first.is_filled() && is_among(code, U"Iil"));
  const double room = is_narrow ? std::max(0.0, 0.56 * height - extent_of(box).at[0]) / 2 : 0;
  // Blobs follow one another as the glyphs of a font would.
  Word word{{code},
            axes.to_plane(xy(box.low.at[0] - room, character.band.base)),
            axes.to_plane(xy(box.high.at[0] + room, character.band.base)),
            axes.way,
            height,
            first.order,
            blobs[character.blobs.back()].order};
  for (const Guess& other : character.guesses) {
    if (character.is_doubtful() && is_digit(other.code) && other.code != code &&
        other.cost < character.guesses[0].cost + 3 * lettering::clear_lead)
      word.doubts.emplace_back(0, other.code);
  }
  return {std::move(word), ~(2 * first.pen + (first.is_filled() ? 1U : 0U)), true};
}

void mend_look_alikes(Word& word) {
  std::u32string& text = word.text;
  const auto nearest = [&](std::size_t i, std::ptrdiff_t step) {
    for (i += static_cast<std::size_t>(step); i < text.size();
         i += static_cast<std::size_t>(step)) {
      if (!is_among(text[i], U"0OIl.,")) return text[i];
    }
    return U' ';
  };
  const auto is_small = [](char32_t code) { return code >= 'a' && code <= 'z' && code != 'x'; };
  const auto is_capital = [](char32_t code) { return code >= 'A' && code <= 'Z' && code != 'X'; };
  const bool has_digit = std::any_of(text.begin(), text.end(),
                                     [](char32_t code) { return is_digit(code) && code != '0'; });
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char32_t before = nearest(i, -1), after = nearest(i, 1);
    const bool is_by_letter =
        is_small(after) || is_capital(after) || is_small(before) || is_capital(before);
    const bool is_in_number =
        is_digit(before) || (is_digit(after) && text.find(U"ISO") == std::u32string::npos) ||
        (!is_by_letter && (has_digit || text.find_first_of(U"Il") == std::u32string::npos)) ||
        (before == 'R' && after == ' ' && text.size() > 2 && text[0] == 'R');
    if (is_among(text[i], U"0O")) text[i] = is_in_number ? '0' : 'O';
    if (is_among(text[i], U"Il"))
      text[i] = is_in_number && has_digit                        ? '1'
                : i > 0 && (is_small(before) || is_small(after)) ? 'l'
                                                                 : 'I';
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
