// SPDX-License-Identifier: GPL-3.0-or-later
// A note is a row of phrases. Each rule takes one phrase, and adds what it says to the note.
#include "drawing/notes/threads.h"

#include "support/Lists.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

class Note_parser {
public:
  Note_parser(std::vector<Token> tokens, bool stands_alone)
      : tokens_(std::move(tokens)), stands_alone_(stands_alone) {}

  Note run() && {
    while (!tokens_.is(Term::end)) {
      if (skip_name()) continue;
      if (read_thread() || read_count() || read_stock() || read_diameter() || read_radius() ||
          read_chamfer() || read_depth())
        end_of_sign_ = tokens_.position();
      else if (!(read_thickness() || read_angle() || read_number() || read_word()))
        return unread_note();
    }
    return conclude();
  }

private:
  // Each thing is said once.
  template <class T>
  bool set(std::optional<T>& field, std::optional<T> value) {
    is_muddled_ = is_muddled_ || !value || field;
    field = std::move(value);
    return true;
  }

  void skip_links() {
    while (tokens_.is(Term::pause) || tokens_.is(Term::equals) || tokens_.is(Term::filler))
      tokens_.skip();
  }

  bool is_bare_integer() const {
    return tokens_[0].is_integer() && (tokens_.is(Term::end, 1) || tokens_.is(Term::new_line, 1));
  }

  // Such as `R3 x4` or `Ø3x4 HOLES`.
  bool is_last_count() const {
    return tokens_.is(Term::times) && tokens_[1].is_integer() &&
           (tokens_.is("HOLES", 2) || tokens_.is(Term::places, 2) ||
            (tokens_[0].is_spaced && !tokens_[1].is_spaced && tokens_.is(Term::end, 2)));
  }

  // The number of a standard or an alloy.
  bool skip_name() {
    if (tokens_.is(Term::standard) && tokens_.is(Term::number, 1)) {
      if (tokens_.is("974", 1)) next_kind_ = Bore::Kind::counterbore;
      if (tokens_.is("74", 1)) next_kind_ = Bore::Kind::countersink;
      names_screw_ = true;
      tokens_.skip(tokens_.is(Term::minus, 2) && tokens_.has_attached_number(3) ? 4 : 2);
      return true;
    }
    if ((tokens_.is("NOTE") || tokens_.is("ITEM")) && tokens_[1].is_integer() &&
        tokens_.is(Term::end, 2)) {
      tokens_.skip(2);
      return true;
    }
    constexpr std::size_t shortest_alloy = 3;
    const bool is_by_material = tokens_.is(Term::material, -1) || tokens_.is(Term::material, 1) ||
                                (tokens_.is(Term::material, -2) && !tokens_.is(Term::number, -1));
    const bool is_size = tokens_.is(Term::unit, 1) || tokens_.is(Term::inch_mark, 1) ||
                         tokens_.is(Term::thick, 1) || tokens_.is(Term::times, 1) ||
                         tokens_.is(Term::equals, -1);
    const bool is_alloy = tokens_.is(Term::number) &&
                          tokens_[0].text.size() >= (tokens_[0].is_integer() ? shortest_alloy : 6);
    if (!is_alloy || is_size ||
        (!is_by_material && !(tokens_.is(Term::minus, 1) && !tokens_[2].is_spaced &&
                              tokens_.is(Term::letters, 2) && tokens_[0].text.size() == 4)))
      return false;
    for (tokens_.skip();
         !tokens_[0].is_spaced && !tokens_.is(Term::pause) && !tokens_.is(Term::new_line);)
      tokens_.skip();
    return true;
  }

  bool read_thread() {
    const bool is_for = tokens_.is("SUIT", -1) || tokens_.is("FOR", -1);
    const bool follows_screw = tokens_.is(Term::screw, -1);
    std::optional<Thread> thread = take_thread(tokens_);
    if (!thread) return false;
    if (tokens_.is(Term::times) && tokens_.is(Term::number, 1) && !tokens_.is(Term::close, 2) &&
        !is_last_count()) {
      tokens_.skip();
      note_.may_have_count = is_bare_integer();
      thread->depth = tokens_.take_size();
      if (!tokens_.is(Term::number, 1)) tokens_.take(Term::deep);
    }
    const bool is_screw = tokens_.is(Term::screw) || follows_screw || names_screw_ ||
                          (is_for && !tokens_.is(Term::thread));
    if (!is_screw) subject_ = Subject::thread;
    return set(is_screw ? note_.screw : note_.thread, std::move(thread));
  }

  // `4x`, `4 HOLES`, `4-Ø6`, `(x4)` or `4x20=80`.
  bool read_count() {
    const bool is_after = tokens_.is(Term::times) && tokens_[1].is_integer() &&
                          !tokens_.is(Term::degree, 2) && !tokens_.is(Term::deep, 2) &&
                          (tokens_.is(Term::open, -1) || tokens_.is(Term::end, -1) ||
                           tokens_.is(Term::new_line, -1) || tokens_.is(Term::through, -1) ||
                           tokens_.is(Term::deep, -1) || is_last_count() ||
                           (note_.radius && tokens_.is(Term::end, 2)));
    const Token& number = tokens_[is_after ? 1 : 0];
    if (!number.is_integer() || number.size.value < 1 || number.size.value > 1e6) return false;
    const bool is_chamfer =
        tokens_.is(Term::degree, 3) && !tokens_.is(Term::equals, 4) && tokens_[2].size.value <= 60;
    const bool is_dashed =
        tokens_.is(Term::minus, 1) && (tokens_.is(Term::diameter, 2) ||
                                       tokens_.is(Term::letters, 2) || tokens_.is(Term::hash, 2));
    const bool is_of_holes = tokens_.is(Term::hole, 1) &&
                             (tokens_.is(Term::diameter, 2) || tokens_.is("M", 2)) &&
                             tokens_.is(Term::end, -1);
    const bool is_bracketed =
        tokens_.is(Term::open, -1) && tokens_.is(Term::close, 1) && tokens_.is(Term::general, -2);
    if (!is_after && !is_dashed && !is_of_holes && !is_bracketed && !tokens_.is(Term::places, 1) &&
        !tokens_.is("HOLES", 1) && !tokens_.is("ОТВ.", 1) && !tokens_.is("SLOTS", 1) &&
        (!tokens_.is(Term::times, 1) || is_chamfer))
      return false;
    const auto count = static_cast<std::size_t>(number.size.value);
    is_muddled_ = is_muddled_ || note_.count.value_or(count) != count;
    note_.count = count;
    tokens_.skip(2);
    const std::ptrdiff_t start = tokens_.position();
    const bool is_angle = tokens_.take_degrees().has_value();
    const std::optional<Size> pitch = is_angle ? std::nullopt : tokens_.take_size();
    if (tokens_.is(Term::open) && tokens_.is(Term::equals, 1)) tokens_.skip();
    if ((is_angle || pitch) && tokens_.take(Term::equals)) {
      note_.pitch = pitch;
    } else {
      tokens_.go_to(start);
    }
    return true;
  }

  bool read_stock() {
    if (!tokens_.is(Term::profile) && !tokens_.is(Term::plate)) return false;
    const bool is_plate = tokens_.is(Term::plate);
    Stock stock{tokens_[0].capitals, {}};
    tokens_.skip();
    skip_links();
    const std::ptrdiff_t start = tokens_.position();
    do {
      tokens_.take(Term::diameter);
      if (const std::optional<Size> size = tokens_.take_size()) stock.sizes.push_back(*size);
    } while (!stock.sizes.empty() && tokens_.take(Term::times));
    // `PLATE 2` and `SHEET 1 OF 3` are names.
    if (stock.sizes.empty() || tokens_.is(Term::thick) ||
        (stock.sizes.size() == 1 && !stock.sizes[0].unit)) {
      tokens_.go_to(tokens_.is(Term::thick) || stock.sizes.empty() ? start : tokens_.position());
      if (tokens_.is("OF") || tokens_.is(Term::slash)) tokens_.skip(2);
      return true;
    }
    if (is_plate && stock.sizes.size() != 2)
      set(note_.thickness,
          {*std::min_element(stock.sizes.begin(), stock.sizes.end(),
                             [](const Size& a, const Size& b) { return a.value < b.value; })});
    return (is_plate && stock.sizes.size() == 1) || set(note_.stock, {std::move(stock)});
  }

  // After its diameter, `x 12` is a depth and `x 90°` the angle of a countersink.
  void add_bore(const Size& diameter) {
    if (tokens_.take(Term::bolt_circle)) return void(set(note_.bolt_circle, {diameter}));
    Bore& bore =
        note_.bores.emplace_back(Bore{std::exchange(next_kind_, Bore::Kind::plain), diameter});
    subject_ = Subject::bore;
    while (tokens_.is(Term::times) && tokens_.is(Term::number, 1) &&
           !(is_last_count() && note_.bores.size() == 1 && bore.kind == Bore::Kind::plain)) {
      tokens_.skip();
      if (const std::optional<double> degrees = tokens_.take_degrees()) {
        set(bore.degrees, degrees);
        bore.kind = Bore::Kind::countersink;
        continue;
      }
      note_.may_have_count = is_bare_integer() && note_.bores.size() == 1;
      set(bore.depth, tokens_.take_size());
      tokens_.take(Term::deep);
      if (!tokens_.is("U")) continue;
      bore.kind = Bore::Kind::counterbore;
      tokens_.skip();
    }
  }

  bool read_diameter() {
    const Term term = tokens_[0].term;
    if (term != Term::diameter && term != Term::square && term != Term::bolt_circle &&
        term != Term::across_flats)
      return false;
    tokens_.skip();
    tokens_.take(Term::equals);
    if (term == Term::bolt_circle) tokens_.take(Term::diameter);
    const std::optional<Size> size = tokens_.take_size();
    if (term == Term::diameter && size) add_bore(*size);
    if (term == Term::diameter)
      return size || tokens_[-1].text.size() > 2 || tokens_.is(Term::diameter);
    return set(term == Term::square        ? note_.square
               : term == Term::bolt_circle ? note_.bolt_circle
                                           : note_.length,
               size);
  }

  // A bare R says that the end of a slot is round.
  bool read_radius() {
    const bool is_letter = tokens_.is("R") || tokens_.is("SR") || tokens_.is("CR");
    if (!is_letter && !tokens_.is(Term::radius) && !tokens_.is(Term::fillet)) return false;
    tokens_.skip();
    skip_links();
    note_.is_general = tokens_.take(Term::general) || note_.is_general;
    if (tokens_.is(Term::number) && (is_letter || !tokens_.is(Term::times, 1)))
      set(note_.radius, tokens_.take_size());
    return true;
  }

  bool read_chamfer() {
    if (tokens_.take(Term::chamfer)) {
      if (!note_.chamfer) note_.chamfer.emplace();
      return true;
    }
    const std::ptrdiff_t start = tokens_.position();
    Chamfer own;
    if (tokens_.is("C") && tokens_.is(Term::number, 1) && !tokens_.is(Term::material, 2) &&
        !tokens_.is(Term::material, -1)) {
      tokens_.skip();
      own = {tokens_.take_size(), {}, 45};
    } else if ((own.degrees = tokens_.take_degrees())) {
      if (tokens_.take(Term::times)) own.size = tokens_.take_size();
    } else if (const std::optional<Size> size = tokens_.take_size();
               size && !is_last_count() && tokens_.take(Term::times)) {
      own.degrees = tokens_.take_degrees();
      if (!own.degrees) own.other_size = tokens_.take_size();
      if (own.degrees || own.other_size) own.size = size;
    }
    if (!own.size || next_kind_ != Bore::Kind::plain || tokens_.is(Term::times) ||
        tokens_.is(Term::profile) || tokens_.is(Term::plate)) {
      tokens_.go_to(start);
      return false;
    }
    is_muddled_ = is_muddled_ || (note_.chamfer && note_.chamfer->size);
    note_.chamfer = own;
    return true;
  }

  // It belongs to the hole or the thread that was named last.
  bool set_depth(const std::optional<Size>& depth) {
    if (next_kind_ != Bore::Kind::plain) {
      note_.bores.push_back({std::exchange(next_kind_, Bore::Kind::plain)});
      subject_ = Subject::bore;
    }
    if (subject_ == Subject::thread && note_.thread->depth) {
      note_.bores.emplace_back();
      subject_ = Subject::bore;
    }
    return set(subject_ == Subject::bore     ? note_.bores.back().depth
               : subject_ == Subject::thread ? note_.thread->depth
                                             : note_.depth,
               depth);
  }

  bool read_depth() {
    if (tokens_.take(Term::through)) {
      if (subject_ == Subject::none) note_.bores.emplace_back();
      if (subject_ == Subject::none) subject_ = Subject::bore;
      (subject_ == Subject::thread ? note_.thread->is_through : note_.bores.back().is_through) =
          true;
      return true;
    }
    // Before a number, these letters also name the pitch of a gear.
    is_muddled_ = is_muddled_ || (tokens_.is("DP") && subject_ == Subject::none);
    if (!tokens_.take(Term::depth_sign) && !tokens_.take(Term::deep)) return false;
    skip_links();
    return tokens_.is(Term::through) || set_depth(tokens_.take_size());
  }

  // A capital T before a digit is the temper of an alloy, unless it is all that is written.
  bool read_thickness() {
    const bool is_letter =
        (tokens_.is("T") || tokens_.is("S") || tokens_.is("Δ")) && tokens_.is(Term::equals, 1);
    const bool is_prefix = tokens_[0].text == "t" && tokens_.is(Term::number, 1);
    if (!is_letter && !is_prefix && !tokens_.is(Term::thick)) return false;
    tokens_.skip();
    skip_links();
    return !tokens_.is(Term::number) || set(note_.thickness, tokens_.take_size());
  }

  bool read_angle() {
    const std::optional<double> degrees = tokens_.take_degrees();
    if (!degrees) return false;
    if (note_.bend) return set(note_.bend->degrees, degrees);
    if (!note_.bores.empty() && note_.bores.back().kind == Bore::Kind::countersink)
      return set(note_.bores.back().degrees, degrees);
    return set(note_.degrees, degrees);
  }

  // The word after it tells what it is.
  bool read_number() {
    const bool is_bracketed = tokens_.is(Term::open, -1),
               follows_material = tokens_.is(Term::material, -1) || tokens_.is(Term::material, -2);
    is_muddled_ = is_muddled_ || (tokens_.is(Term::hash, -1) && tokens_.is(Term::number));
    const std::optional<Size> size = tokens_.take_size();
    if (!size) return false;
    if ((tokens_.is(Term::deep) && !(tokens_.is(Term::number, 1) && subject_ == Subject::none)) ||
        (tokens_.is(Term::depth_sign) && !tokens_.is(Term::number, 1))) {
      tokens_.skip();
      return set_depth(size);
    }
    std::ptrdiff_t next = 0;
    while (tokens_.is(Term::material, next)) ++next;
    if (tokens_.is(Term::thick, next) ||
        (tokens_.is(Term::plate, next) && (size->unit || size->is_in_inch_style))) {
      tokens_.skip(next + 1);
      return set(note_.thickness, size);
    }
    if (stands_alone_ && (next > 0 || follows_material) && (size->unit || size->is_in_inch_style) &&
        tokens_.is(Term::new_line, next))
      return set(note_.thickness, size);
    if (tokens_.take(Term::radius) || tokens_.take(Term::fillet)) return set(note_.radius, size);
    if (tokens_.take(Term::square)) return set(note_.square, size);
    const bool is_named =
        (tokens_.is(Term::diameter) && !tokens_.is(Term::number, 1)) || tokens_.is(Term::hole);
    const bool has_depth = tokens_.is(Term::through) || tokens_.is(Term::depth_sign) ||
                           tokens_.is(Term::deep) || tokens_.is(Term::deep, 1) ||
                           (tokens_.is(Term::minus) && tokens_.is(Term::deep, 2));
    if (is_named || tokens_.is(Term::bolt_circle) || next_kind_ != Bore::Kind::plain ||
        tokens_.is(Term::hole, -2) || (has_depth && subject_ != Subject::pocket)) {
      if (is_named) tokens_.skip();
      add_bore(*size);
      return true;
    }
    tokens_.take(Term::across_flats);
    note_.is_reference = note_.is_reference || (is_bracketed && !note_.pitch);
    return set(note_.length, size);
  }

  void set_kind(Bore::Kind kind) {
    const bool has_own_size = tokens_.is(Term::diameter, 1) || tokens_.is(Term::number, 1) ||
                              tokens_.is(Term::pause, 1) || tokens_.is(Term::filler, 1) ||
                              tokens_.is(Term::depth_sign, 1);
    if (!has_own_size && note_.bores.size() + (note_.thread ? 1 : 0) > 1 &&
        !tokens_.is(Term::new_line, -1))
      note_.bores.back().kind = kind;
    else
      next_kind_ = kind;
  }

  bool read_word() {
    const Term term = tokens_[0].term;
    if ((term == Term::letters && is_by_number()) ||
        (tokens_.is("A") && tokens_.has_attached_number(1)))
      return false;
    if (term == Term::degree || term == Term::plus_minus) return false;
    if (term == Term::counterbore) set_kind(Bore::Kind::counterbore);
    if (term == Term::countersink) set_kind(Bore::Kind::countersink);
    if (term == Term::spot_face) set_kind(Bore::Kind::spot_face);
    if (term == Term::up || term == Term::down)
      note_.bend = {term == Term::up, std::exchange(note_.degrees, {})};
    if (term == Term::pocket) subject_ = Subject::pocket;
    if (term == Term::new_line) names_screw_ = false;
    if (term == Term::far_side || term == Term::both_sides)
      (subject_ == Subject::bore ? note_.bores.back().face : note_.face) =
          term == Term::far_side ? Face::far : Face::both;
    note_.is_general = note_.is_general || term == Term::general;
    note_.is_reference = note_.is_reference || term == Term::reference;
    tokens_.skip();
    return true;
  }

  // It is in the word after such a phrase.
  bool follows_sign() const {
    std::ptrdiff_t start = 0;
    while (!tokens_[start].is_spaced) --start;
    return tokens_.position() + start == end_of_sign_ &&
           (note_.is_about_hole() || note_.radius || note_.chamfer);
  }

  // It does not change what a sign has said of the number before it. A letter that could not be
  // made out may be a digit.
  bool is_by_number() const {
    const auto is_numeric = [&](std::ptrdiff_t offset) {
      return tokens_.is(Term::number, offset) || tokens_.is(Term::degree, offset);
    };
    return is_numeric(1) ||
           (tokens_.is("\ufffd") && is_numeric(2) && !tokens_[2].is_spaced &&
            tokens_.is(Term::pause, 1)) ||
           (!follows_sign() &&
            (is_numeric(-1) ||
             ((tokens_.is(Term::unit, -1) || tokens_.is("\ufffd")) && is_numeric(-2)) ||
             (tokens_.is("\ufffd") && is_numeric(2))));
  }

  // A wider bore that is listed with a narrower one, and does not go through, is its counterbore.
  void name_counterbores() {
    double narrowest = note_.thread && !note_.bores.empty() && note_.bores[0].diameter &&
                               !note_.bores[0].diameter->unit
                           ? note_.thread->millimetres
                           : 0;
    for (Bore& bore : note_.bores) {
      if (!bore.diameter) continue;
      if (bore.kind == Bore::Kind::plain && bore.depth && narrowest > 0 &&
          bore.diameter->value > narrowest)
        bore.kind = Bore::Kind::counterbore;
      if (narrowest == 0 || bore.diameter->value < narrowest) narrowest = bore.diameter->value;
    }
  }

  Note conclude() {
    if (next_kind_ != Bore::Kind::plain) note_.bores.push_back({next_kind_});
    if (note_.chamfer && !note_.chamfer->size)
      note_.chamfer->size = std::exchange(note_.length, {});
    if (note_.chamfer && !note_.chamfer->degrees)
      note_.chamfer->degrees = std::exchange(note_.degrees, {});
    if (note_.chamfer && !note_.chamfer->size) note_.chamfer.reset();
    name_counterbores();
    // A number that is left beside a hole or an edge has no clear meaning.
    const bool has_feature =
        note_.is_about_hole() || note_.radius || note_.chamfer || note_.thickness;
    if (is_muddled_ || (note_.length && (has_feature || note_.degrees))) return unread_note();
    const bool says_something = has_feature || note_.length || note_.degrees || note_.square ||
                                note_.depth || note_.bolt_circle || note_.bend || note_.stock ||
                                note_.count;
    if (!says_something) return {};
    note_.state = Note::State::read;
    return std::move(note_);
  }

  enum class Subject : std::uint8_t { none, bore, thread, pocket };

  Tokens tokens_;
  bool stands_alone_;  // Such as `3 mm ACRYLIC`, in which the size is a thickness.
  Note note_;
  Subject subject_ = Subject::none;
  Bore::Kind next_kind_ = Bore::Kind::plain;  // Of the bore whose size is yet to come.
  std::ptrdiff_t end_of_sign_ =
      -1;  // Of the last phrase whose number has a sign or a word of its own.
  bool names_screw_ = false;
  bool is_muddled_ = false;
};

bool has_term(const std::vector<Token>& tokens, std::initializer_list<Term> terms) {
  return std::any_of(tokens.begin(), tokens.end(), [&](const Token& token) {
    return std::find(terms.begin(), terms.end(), token.term) != terms.end();
  });
}

// Without the names of materials such as `S235JR`, and the number of an item in a list.
std::vector<Token> without_codes(const std::vector<Token>& tokens) {
  std::vector<Token> kept;
  for (std::size_t first = 0, last = 0; first < tokens.size(); first = last) {
    for (last = first + 1;
         last < tokens.size() && !tokens[last].is_spaced && tokens[last].term != Term::pause;)
      ++last;
    const Token& start = tokens[first];
    const bool is_code = last - first > 1 && tokens[first + 1].term == Term::number &&
                         start.term == Term::letters && start.text[0] >= 'A' &&
                         start.text[0] <= 'Z' &&
                         (tokens[first + 1].is_integer() &&
                          (start.text.size() > 1 || tokens[first + 1].size.value >= 30));
    if (is_code)
      kept.push_back({Term::material, "", "", true});
    else
      kept.insert(kept.end(), &tokens[first], &tokens[last - 1] + 1);
  }
  if (kept.size() > 2 && kept[0].is_integer() &&
      (kept[1].term == Term::pause || kept[1].term == Term::close))
    kept.erase(kept.begin());
  return kept;
}

// Sentences, and in Chinese their parts, each of which stands by itself.
std::vector<std::vector<Token>> clauses_of(const std::vector<Token>& tokens) {
  std::vector<std::vector<Token>> clauses(1);
  for (const Token& token : tokens) {
    const bool is_stop = token.term == Term::new_line || token.capitals == ";" ||
                         token.capitals == "!" || token.capitals == "." ||
                         (token.capitals == "," && token.text != ",") || token.text == "：" ||
                         token.text.rfind("☆", 0) == 0;
    is_stop ? void(clauses.emplace_back()) : clauses.back().push_back(token);
  }
  return clauses;
}

// Its digits are all in names, such as `FAB-OX27` or `"S1" surface`.
bool has_only_names(const std::vector<Token>& tokens) {
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i].term != Term::number) continue;
    const bool is_attached = i > 0 && !tokens[i].is_spaced && tokens[i - 1].term == Term::letters &&
                             tokens[i].is_integer();
    if (!is_attached ||
        (tokens[i].text.size() < 3 && !(i > 1 && tokens[i - 2].term == Term::inch_mark)))
      return false;
    if (tokens[i - 1].text.size() == 1 &&
        std::string_view("MRCG").find(tokens[i - 1].capitals) != std::string_view::npos)
      return false;
  }
  return has_term(tokens, {Term::number});
}

// A material, one size, and nothing that would make it a bar.
bool is_sheet_stock(const std::vector<Token>& clause) {
  const auto is_size = [](const Token& own) {
    return own.term == Term::unit || own.term == Term::inch_mark ||
           (own.term == Term::number && own.size.is_in_inch_style);
  };
  return has_term(clause, {Term::material}) && std::any_of(clause.begin(), clause.end(), is_size) &&
         !has_term(clause, {Term::times, Term::diameter, Term::square, Term::profile,
                            Term::plus_minus, Term::general});
}

// The same sizes in another unit.
std::vector<Token> without_brackets(std::vector<Token> tokens) {
  bool is_within = false;
  erase_where(tokens, [&](const Token& own) {
    const bool was_within =
        std::exchange(is_within, own.text == "[" || (is_within && own.text != "]"));
    return was_within || is_within;
  });
  return tokens;
}

bool may_bear_on_shape(const std::vector<Token>& clause) {
  const auto is_sign_of_size = [](const Token& a, const Token& b) {
    return (a.text == "t" && b.term == Term::number) ||
           ((a.capitals == "T" || a.capitals == "S") && b.term == Term::equals);
  };
  const bool is_about_edges =
      has_term(clause, {Term::general}) &&
      std::any_of(clause.begin(), clause.end(), [](const Token& own) {
        return own.capitals == "R" || own.capitals == "C" || own.term == Term::times;
      });
  return has_term(clause, {Term::number}) && !has_term(clause, {Term::finish}) &&
         (is_about_edges ||
          std::adjacent_find(clause.begin(), clause.end(), is_sign_of_size) != clause.end() ||
          has_term(clause, {Term::thick, Term::chamfer, Term::fillet, Term::radius, Term::deep,
                            Term::depth_sign, Term::through}) ||
          (has_term(clause, {Term::up, Term::down, Term::bend}) &&
           has_term(clause, {Term::degree})) ||
          is_sheet_stock(clause) ||
          (has_term(clause, {Term::plate, Term::profile}) &&
           has_term(clause, {Term::unit, Term::inch_mark, Term::times})));
}

}  // namespace

Note unread_note() {
  Note note;
  note.state = Note::State::unread;
  return note;
}

bool is_deviation(std::string_view text) {
  const Tokens tokens(tokens_of(text));
  return tokens.is(Term::number, 1) && !tokens.is(Term::times, 2) &&
         (tokens.is(Term::plus) || tokens.is(Term::plus_minus) ||
          (tokens.is(Term::minus) && tokens[1].size.value < 1));
}

Note parse_note(std::string_view text) {
  std::vector<Token> tokens = without_brackets(tokens_of(text));
  if ((has_term(tokens, {Term::finish}) &&
       (tokens[0].term == Term::finish ||
        (tokens[0].term == Term::letters && tokens[0].text.size() > 4))) ||
      is_deviation(text) || has_only_names(tokens))
    return {};
  return Note_parser(std::move(tokens), false).run();
}

bool may_bear_on(std::string_view text, bool is_at_view, bool has_open_sizes) {
  const std::vector<Token> tokens = tokens_of(text);
  const auto is_size = [](const Token& a, const Token& b) {
    return b.term == Term::number &&
           (a.capitals == "M" || a.capitals == "R" || a.capitals == "C" || a.term == Term::times);
  };
  // The usual grades of roughness, in micrometres and in microinches.
  constexpr std::array grades{0.4, 0.8, 1.6, 3.2, 6.3, 12.5, 32.0, 63.0, 125.0};
  if (!has_term(tokens, {Term::number}) ||
      (tokens.size() == 1 && std::count(grades.begin(), grades.end(), tokens[0].size.value) > 0))
    return false;
  if (has_term(tokens, {Term::depth_sign, Term::deep, Term::through, Term::counterbore,
                        Term::countersink, Term::spot_face, Term::pocket}))
    return true;
  constexpr double widest_zone = 0.5;  // Of a tolerance of position.
  if (has_term(tokens, {Term::finish}) ||
      (tokens.size() == 2 && tokens[0].term == Term::diameter &&
       tokens[1].size.value <= widest_zone && tokens[1].text.size() <= 4))
    return false;
  if (!is_at_view)
    return has_open_sizes && has_term(tokens, {Term::thick, Term::plate, Term::profile});
  return has_open_sizes ||
         std::adjacent_find(tokens.begin(), tokens.end(), is_size) != tokens.end() ||
         has_term(tokens, {Term::diameter, Term::square, Term::radius, Term::hole, Term::places,
                           Term::chamfer, Term::fillet, Term::thick, Term::bend, Term::unified,
                           Term::pipe_thread});
}

bool says_through_all(std::string_view text) {
  return squeezed(text).find("THRUALL") != std::string::npos;
}

bool defers_to_model(std::string_view text) {
  const auto has_any = [all = squeezed(text)](std::initializer_list<const char*> words) {
    return std::any_of(words.begin(), words.end(),
                       [&](const char* word) { return all.find(word) != std::string::npos; });
  };
  return has_any({"STPFILE", "STEPFILE", "3DMODEL", "CADMODEL", "CADFILE", "3DDATA"}) &&
         has_any({"GEOMETR", "FEATURES"});
}

Loose_sizes loose_sizes_in(std::string_view text) {
  constexpr std::size_t longest_size = 3;  // digits
  Loose_sizes all;
  for (Tokens tokens(without_brackets(tokens_of(text))); !tokens.is(Term::end);) {
    const bool is_radius = tokens.is("R", -1) || tokens.is(Term::radius, -1),
               is_diameter = tokens.is(Term::diameter, -1);
    const bool is_name =
        tokens.is(Term::standard, -1) || tokens.is(Term::hash, -1) ||
        tokens[0].text.size() > longest_size ||
        (tokens.is(Term::letters, -1) && !tokens[0].is_spaced && !tokens.is("C", -1));
    const bool is_count =
        tokens.is(Term::times, 1) || tokens.is(Term::places, 1) ||
        (tokens.is(Term::times, -1) && !tokens[0].is_spaced && !tokens.is(Term::deep, 1));
    all.has_depth = all.has_depth || tokens.is(Term::deep) || tokens.is(Term::depth_sign);
    if (const std::optional<Thread> thread = take_thread(tokens)) {
      all.threads.push_back(*thread);
    } else if (!tokens.is(Term::number) ||
               (tokens[0].is_integer() && !is_radius && !is_diameter && (is_name || is_count))) {
      tokens.skip();
    } else if (!tokens.take_degrees()) {
      (is_diameter ? all.diameters
       : is_radius ? all.radii
                   : all.others)
          .push_back(*tokens.take_size());
    }
  }
  return all;
}

Note parse_general_note(std::string_view text) {
  std::vector<Token> all;
  for (const std::vector<Token>& clause : clauses_of(tokens_of(text))) {
    const std::vector<Token> own = without_codes(clause);
    const auto is_same = [](const Token& a, const Token& b) { return a.capitals == b.capitals; };
    if (!may_bear_on_shape(own) ||
        std::search(all.begin(), all.end(), own.begin(), own.end(), is_same) != all.end())
      continue;
    all.insert(all.end(), own.begin(), own.end());
    all.push_back({Term::new_line, "\n", "\n", true});
  }
  Note note = Note_parser(std::move(all), true).run();
  if (note.length) return unread_note();
  note.is_general = note.state == Note::State::read &&
                    (note.is_general || note.chamfer || (note.radius && !note.bend));
  return note;
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
