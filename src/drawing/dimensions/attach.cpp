// SPDX-License-Identifier: GPL-3.0-or-later
// A number that agrees with the length of a line near it belongs to that line, wherever exactly it
// stands. So these are paired first, and only the rest by their positions alone.
#include "drawing/dimensions/attach.h"

#include "drawing/dimensions/carriers.h"
#include "drawing/dimensions/cutting_lines.h"
#include "drawing/dimensions/enclosures.h"
#include "drawing/dimensions/ordinates.h"
#include "drawing/notes/hole_table.h"
#include "support/Lists.h"

#include <set>

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

struct Pairing {
  double cost;
  std::size_t text, carrier;
};

// By how much the radius of an arc may be off.
double doubt_in(const Path& arc, const Gauge& gauge) {
  return arc.sweep() > half_turn * 0.9
             ? 0
             : std::min(8 * gauge.grid / (arc.sweep() * arc.sweep()), arc.ellipse().radius() / 4);
}

// The last number of `Ø3 x 4` is a count if the sheet has just so many such circles.
void settle_count(const Path& arc, const Sheet& sheet, Note& note) {
  if (!note.may_have_count || note.count ||
      !((note.thread && note.thread->depth) || (!note.bores.empty() && note.bores[0].depth)))
    return;
  std::optional<Size>& depth =
      note.thread && note.thread->depth ? note.thread->depth : note.bores[0].depth;
  Places centres;
  for (const Mark& mark : sheet.marks) {
    const auto is_known = [&](const Place& centre) {
      return length(centre - mark.path.ellipse().centre) <= 2 * sheet.gauge.reach;
    };
    if (mark.is_arc() && mark.path.sweep() > half_turn * 0.9 &&
        std::abs(mark.path.ellipse().radius() - arc.ellipse().radius()) <= sheet.gauge.reach &&
        std::none_of(centres.begin(), centres.end(), is_known))
      centres.push_back(mark.path.ellipse().centre);
  }
  if (centres.size() < 2 || depth->value != static_cast<double>(centres.size())) return;
  note.count = centres.size();
  depth.reset();
}

class Attacher {
public:
  Attacher(Sheet& sheet, Unit unit)
      : sheet_(sheet),
        unit_(unit),
        terminators_(find_terminators(sheet)),
        carriers_(carriers_of(terminators_, sheet)),
        text_of_(carriers_.size()),
        is_used_(terminators_.size()) {
    std::vector<Box> boxes;
    for (const Text& text : sheet.texts) {
      notes_.push_back(parse_note(text.label.text));
      is_name_.push_back(is_deviation(text.label.text) || is_enclosed(text.label, sheet) ||
                         (notes_.back().state != Note::State::read && caption_in(text.label.text)));
      boxes.push_back(box_of(text.label.corners()));
    }
    labels_ = Box_tree(boxes);
  }

  Annotation_lines run() && {
    add_given();
    add_hole_tables();
    find_pairings();
    find_scales();
    claim([&](const Pairing& own) { return agrees(own); });
    add_ordinates(ordinates(), scales_, sheet_, lines_);
    claim([&](const Pairing& own) { return mend_digit(own); });
    claim([&](const Pairing& own) { return is_free(own) && is_plain_dimension(own); });
    find_cutting_lines(terminators_, is_used_, sheet_, lines_);
    for (const bool of_leaders : {true, false})
      claim([&](const Pairing& own) {
        return (carriers_[own.carrier].kind == Carrier::Kind::leader) == of_leaders &&
               is_free(own) && may_carry_note(own);
      });
    for (std::size_t i = 0; i < carriers_.size(); ++i) {
      if (text_of_[i]) add_item(carriers_[i], *text_of_[i]);
    }
    add_bare_leaders();
    add_other_arrows();
    sheet_.has_annotation =
        !lines_.own.empty() || !sheet_.dimensions.empty() || !sheet_.callouts.empty();
    return std::move(lines_);
  }

private:
  const Label& label(std::size_t text) const { return sheet_.texts[text].label; }
  bool is_free(std::size_t text) const { return sheet_.texts[text].role == Text::Role::other; }

  void add_given() {
    for (const Given_dimension& own : sheet_.page.dimensions) {
      sheet_.dimensions.push_back({own.kind, own.label.text, parse_note(own.label.text),
                                   own.label.middle(), own.ends, own.way, own.degrees});
      Dimension& added = sheet_.dimensions.back();
      const bool is_radius = own.kind == Dimension_kind::radius;
      if ((!is_radius && own.kind != Dimension_kind::diameter) || !added.note.is_about_hole())
        continue;
      // Some programs store the note on a hole as a radius.
      const Place centre = between(own.ends[0], own.ends[1], is_radius ? 0 : 0.5),
                  spoke = own.ends[1] - centre;
      added.kind = Dimension_kind::diameter;
      added.ends[0] = centre - spoke;
      sheet_.callouts.push_back(
          {added.text, added.note, added.at, own.ends[1], Ellipse{centre, spoke, left_of(spoke)}});
    }
  }

  // A tag stands beside its hole.
  void add_hole_tables() {
    std::vector<Label> all;
    for (const Text& text : sheet_.texts) all.push_back(text.label);
    const std::vector<Table_row> rows = hole_table_rows(all);
    for (const Table_row& row : rows) {
      for (const std::size_t i : row.labels) sheet_.texts[i].role = Text::Role::note;
    }
    for (const Table_row& row : rows) {
      Callout& own = sheet_.callouts.emplace_back(
          Callout{row.tag + " " + row.note, parse_note(row.note), all[row.labels[0]].middle()});
      own.position =
          xy(value_in(unit_, row.position[0], unit_), value_in(unit_, row.position[1], unit_));
      for (std::size_t i = 0; i < all.size() && !own.circle; ++i) {
        if (!is_free(i) || all[i].text != row.tag) continue;
        sheet_.texts[i].role = Text::Role::note;
        own.circle = circle_near(all[i]);
      }
      if (own.circle) own.tip = own.circle->at(0);
    }
  }

  std::optional<Ellipse> circle_near(const Label& tag) const {
    std::pair<double, std::optional<Ellipse>> best(4 * tag.height, std::nullopt);
    sheet_.marks.search(box_of(tag.corners()).widened(best.first), [&](std::size_t i) {
      const Mark& mark = sheet_.marks[i];
      const double gap = mark.path.foot_of(tag.middle()).distance;
      if (mark.is_arc() && mark.path.sweep() > half_turn && gap < best.first)
        best = {gap, mark.path.ellipse()};
    });
    return best.second;
  }

  void find_pairings() {
    std::vector<Box> boxes;
    for (const Carrier& carrier : carriers_) {
      Box& box = boxes.emplace_back();
      for (const auto& [from, to] : carrier.lines) box.add(box_of({from, to}));
    }
    const Box_tree tree(boxes);
    for (std::size_t i = 0; i < sheet_.texts.size(); ++i) {
      if (!is_free(i)) continue;
      tree.search(box_of(label(i).corners()).widened((tolerance::text_reach + 2) * label(i).height),
                  [&](std::size_t k) {
                    if (const std::optional<double> cost = misplacement(label(i), carriers_[k]))
                      pairings_.push_back({*cost, i, k});
                  });
    }
    std::sort(pairings_.begin(), pairings_.end(), [&](const Pairing& a, const Pairing& b) {
      const auto key = [&](const Pairing& own) {
        return std::tuple(
            own.cost + (carriers_[own.carrier].kind == Carrier::Kind::leader ? 0.5 : 0), own.text,
            own.carrier);
      };
      return key(a) < key(b);
    });
  }

  std::vector<Measurement> measurements(const Pairing& own, const Note& note) const {
    const Carrier& carrier = carriers_[own.carrier];
    const double reach = sheet_.gauge.reach, weight = 1 / (1 + own.cost / 2);
    std::vector<Measurement> all;
    if (carrier.kind == Carrier::Kind::linear) {
      const double drawn = length(carrier.tips[1] - carrier.tips[0]);
      for (const Size& size : spans_in(note)) all.push_back({own.text, drawn, reach, size, weight});
      if (note.radius) all.push_back({own.text, drawn, reach, *note.radius, weight});
    }
    for (const Path& arc :
         carrier.kind == Carrier::Kind::leader ? carrier.arcs : std::vector<Path>()) {
      const double radius = arc.ellipse().radius(), doubt = doubt_in(arc, sheet_.gauge);
      if (note.radius) all.push_back({own.text, radius, reach + doubt, *note.radius, weight / 2});
      if (note.length && !carrier.is_radial) continue;
      for (const Size& size : spans_in(note))
        all.push_back({own.text, 2 * radius, reach + 2 * doubt, size, weight / 2});
    }
    return all;
  }

  std::vector<Ordinate> ordinates() const {
    std::vector<Ordinate> all;
    for (std::size_t i = 0; i < notes_.size(); ++i) {
      const auto own = is_free(i) && notes_[i].length && !is_name_[i]
                           ? ordinate_at(i, *notes_[i].length, sheet_)
                           : std::nullopt;
      if (own) all.push_back(*own);
    }
    return all;
  }

  // Details have scales of their own. One that only one number has may be chance.
  void find_scales() {
    std::vector<Measurement> all = measurements_of(ordinates(), sheet_.gauge);
    for (const Pairing& own : pairings_) {
      for (const Measurement& measurement : measurements(own, notes_[own.text]))
        all.push_back(measurement);
    }
    const double millimetre = true_millimetre(sheet_, unit_);
    for (const auto& [scale, count] : supported_scales(std::move(all), unit_, millimetre)) {
      const double ratio = scale.factor() / millimetre / millimetres(unit_);
      if (scales_.empty() || count > 2 || is_usual(ratio) ||
          (count > 1 && is_usual(scale.factor() / scales_[0].factor())))
        scales_.push_back(scale);
    }
  }

  bool agrees(const Pairing& own, const Note& note) const {
    constexpr double same_degrees = 1.5;
    const Carrier& carrier = carriers_[own.carrier];
    if (carrier.kind == Carrier::Kind::angular) {
      const std::optional<double> degrees = note.chamfer ? note.chamfer->degrees : note.degrees;
      return degrees &&
             std::abs(std::min(*degrees, 360 - *degrees) - carrier.degrees) <= same_degrees;
    }
    const std::vector<Measurement> all = measurements(own, note);
    return std::any_of(all.begin(), all.end(), [&](const Measurement& measurement) {
      return std::any_of(scales_.begin(), scales_.end(), [&](const Scale& scale) {
        return scale.fits(measurement) &&
               (&scale == scales_.data() || own.cost < 1.5 * tolerance::sure_text);
      });
    });
  }
  bool agrees(const Pairing& own) const {
    return agrees(own, notes_[own.text]) &&
           (carriers_[own.carrier].kind != Carrier::Kind::leader || is_free(own));
  }

  // A digit that was read from a doubtful shape is what the length of its line says.
  bool mend_digit(const Pairing& own) {
    for (const std::string& other : label(own.text).alternatives) {
      Note note = parse_note(other);
      if (!agrees(own, note)) continue;
      notes_[own.text] = std::move(note);
      sheet_.texts[own.text].label.text = other;
      return true;
    }
    return false;
  }

  // Dimensions in a chain may share a terminator, but a leader has its own.
  bool is_free(const Pairing& own) const {
    const std::vector<std::size_t>& ends = carriers_[own.carrier].terminators;
    return std::any_of(ends.begin(), ends.end(), [&](std::size_t i) { return !is_used_[i]; });
  }

  bool is_plain_dimension(const Pairing& own) const {
    const Carrier& carrier = carriers_[own.carrier];
    const Note& note = notes_[own.text];
    if (is_name_[own.text]) return false;
    if (carrier.kind == Carrier::Kind::angular) return note.degrees.has_value();
    return carrier.kind == Carrier::Kind::linear && !spans_in(note).empty() && !note.thread &&
           own.cost < tolerance::sure_text && is_whole(carrier);
  }

  // Two arrowheads may be in line by chance, and any slanting line may look like a tick.
  bool is_whole(const Carrier& carrier) const {
    return carrier.open <= tolerance::widest_opening * sheet_.gauge.millimetre &&
           std::all_of(carrier.terminators.begin(), carrier.terminators.end(), [&](std::size_t i) {
             return terminators_[i].is_arrow
                        ? !is_used_[i]
                        : length(foot_of(terminators_[i], sheet_) - terminators_[i].tip) > 0;
           });
  }

  bool may_carry_note(const Pairing& own) const {
    constexpr std::size_t longest_dimension = 32;  // bytes
    const Carrier& carrier = carriers_[own.carrier];
    const bool has_number = label(own.text).text.find_first_of("0123456789") != std::string::npos ||
                            notes_[own.text].state != Note::State::silent;
    if (is_name_[own.text] || (carrier.kind == Carrier::Kind::angular &&
                               label(own.text).text.find("°") == std::string::npos))
      return false;
    if (carrier.kind != Carrier::Kind::leader)
      return notes_[own.text].state != Note::State::silent &&
             label(own.text).text.size() <= longest_dimension && own.cost < tolerance::sure_text &&
             is_whole(carrier) && terminators_[carrier.terminators[0]].is_arrow;
    return terminators_[carrier.terminators[0]].is_arrow ||
           (has_number && !notes_[own.text].length && own.cost < tolerance::sure_text);
  }

  template <class Test>
  void claim(Test test) {
    for (const Pairing& own : pairings_) {
      if (!is_free(own.text) || text_of_[own.carrier] || !test(own)) continue;
      text_of_[own.carrier] = own;
      sheet_.texts[own.text].role = Text::Role::dimension;
      for (const std::size_t i : carriers_[own.carrier].terminators) is_used_[i] = true;
    }
  }

  // With the free lines above and below it. A bare number there is no part of a dimension.
  std::vector<std::size_t> block_of(std::size_t first) {
    constexpr std::size_t most_lines = 6;
    std::vector<std::size_t> block{first};
    for (const bool is_above : {true, false}) {
      for (bool goes_on = true; goes_on && block.size() < most_lines;) {
        const Label& end = label(is_above ? block.front() : block.back());
        std::optional<std::size_t> next;
        labels_.search(
            box_of(end.corners()).widened(tolerance::line_spacing * end.height),
            [&](std::size_t i) {
              if (is_free(i) && !notes_[i].length && !caption_in(label(i).text) &&
                  label(i).text.size() > 1 &&
                  (is_deviation(label(i).text) ? !is_above : !is_name_[i]) &&
                  (is_above ? are_in_one_block(label(i), end) : are_in_one_block(end, label(i))))
                next = i;
            });
        goes_on = next.has_value();
        if (!next) break;
        sheet_.texts[*next].role = Text::Role::dimension;
        block.insert(is_above ? block.begin() : block.end(), *next);
      }
    }
    return block;
  }

  void take_lines(const Carrier& carrier) {
    for (const std::size_t i : carrier.terminators) {
      const Terminator& own = terminators_[i];
      lines_.own.insert(lines_.own.end(), own.outline.begin(), own.outline.end());
      lines_.own.insert(lines_.own.end(), own.leader.begin(), own.leader.end());
      if (!own.shafts.empty())
        lines_.tips.push_back({own.tip, own.way, sheet_.marks[own.shafts[0]].style});
    }
  }

  // That of the size which agrees, or else the nearest.
  const Path* arc_of(const Pairing& pairing, const Note& note) const {
    const Carrier& carrier = carriers_[pairing.carrier];
    for (const Path& arc : carrier.arcs) {
      for (const Measurement& own : measurements(pairing, note)) {
        const bool is_its_own =
            own.drawn == arc.ellipse().radius() || own.drawn == 2 * arc.ellipse().radius();
        if (is_its_own && std::any_of(scales_.begin(), scales_.end(),
                                      [&](const Scale& scale) { return scale.fits(own); }))
          return &arc;
      }
    }
    return carrier.arcs.empty() ? nullptr : carrier.arcs.data();
  }

  std::string text_of(const std::vector<std::size_t>& block) const {
    std::string text;
    for (const std::size_t i : block) text += (text.empty() ? "" : "\n") + label(i).text;
    return text;
  }

  void add_item(const Carrier& carrier, const Pairing& pairing) {
    const std::vector<std::size_t> block = block_of(pairing.text);
    const std::string text = text_of(block);
    Note note = parse_note(text);
    const Path* const arc = arc_of(pairing, note);
    if (arc != nullptr) settle_count(*arc, sheet_, note);
    const std::optional<Ellipse> circle =
        arc != nullptr ? std::optional(arc->ellipse()) : std::nullopt;
    const Terminator &first = terminators_[carrier.terminators[0]],
                     &last = terminators_[carrier.terminators.back()];
    take_lines(carrier);

    Dimension own{Dimension_kind::linear, text,      note,           label(pairing.text).middle(),
                  carrier.tips,           first.way, carrier.degrees};
    own.is_sure = pairing.cost < tolerance::sure_text;
    if (carrier.kind == Carrier::Kind::angular) own.kind = Dimension_kind::angular;
    if (carrier.kind == Carrier::Kind::linear) {
      own.way = unit(carrier.tips[1] - carrier.tips[0]);
      own.kind = circle ? Dimension_kind::diameter : Dimension_kind::linear;
      if (!circle) own.ends = {foot_of(first, sheet_), foot_of(last, sheet_)};
    }
    // A note on a hole with several steps may point at any of its circles, and a bare number may be
    // a name.
    const bool has_one_size = note.bores.size() == 1 && note.span() != nullptr && !note.thread;
    const bool is_size =
        circle && !note.square &&
        (note.radius || has_one_size || (note.span() != nullptr && agrees(pairing, note)));
    if (carrier.kind == Carrier::Kind::leader && is_size) {
      const Place spoke = (length(first.tip - circle->centre) > circle->radius() / 2
                               ? unit(first.tip - circle->centre)
                               : first.way) *
                          circle->radius();
      own.kind = note.span() == nullptr ? Dimension_kind::radius : Dimension_kind::diameter;
      own.doubt = doubt_in(*arc, sheet_.gauge) * (own.kind == Dimension_kind::diameter ? 2 : 1);
      own.way = unit(spoke);
      own.ends = {circle->centre - spoke * (own.kind == Dimension_kind::diameter ? 1 : 0),
                  circle->centre + spoke};
    }
    const bool is_dimension = carrier.kind != Carrier::Kind::leader || is_size;
    if (is_dimension) sheet_.dimensions.push_back(own);
    if (!is_dimension && note.length && !note.count)
      own.note = note.length->value == 0 ? Note() : unread_note();
    if (!is_dimension || (circle && note.is_about_hole()))
      sheet_.callouts.push_back({text, own.note, own.at, first.tip, circle});
    for (const std::size_t i : block)
      sheet_.texts[i].role = is_dimension ? Text::Role::dimension : Text::Role::note;
  }

  void add_bare_leaders() {
    for (std::size_t i = 0; i < notes_.size(); ++i) {
      const Note& note = notes_[i];
      const bool may_have_one =
          is_free(i) && !is_name_[i] && (note.chamfer || note.is_about_hole() || note.radius);
      std::optional<Terminator> end =
          may_have_one ? bare_end_under(label(i), sheet_) : std::nullopt;
      if (!end) continue;
      terminators_.push_back(*end);
      is_used_.push_back(true);
      Carrier carrier = carriers_of({*end}, sheet_)[0];
      carrier.terminators = {terminators_.size() - 1};
      carriers_.push_back(std::move(carrier));
      sheet_.texts[i].role = Text::Role::note;
      add_item(carriers_.back(), {0, i, carriers_.size() - 1});
    }
  }

  // They end leaders to frames and symbols, or dimensions whose numbers were not found.
  void add_other_arrows() {
    for (const Carrier& carrier : carriers_) {
      const Terminator& own = terminators_[carrier.terminators[0]];
      const bool are_arrows =
          std::all_of(carrier.terminators.begin(), carrier.terminators.end(),
                      [&](std::size_t i) { return terminators_[i].is_arrow && !is_used_[i]; });
      if (are_arrows &&
          (carrier.kind == Carrier::Kind::leader ? !sheet_.texts.empty() || own.outline.size() != 2
                                                 : carrier.is_inside && is_whole(carrier)))
        take_lines(carrier);
    }
  }

  Sheet& sheet_;
  Unit unit_;
  std::vector<Terminator> terminators_;
  std::vector<Carrier> carriers_;
  std::vector<std::optional<Pairing>> text_of_;  // For each carrier.
  std::vector<bool> is_used_;                    // For each terminator.
  std::vector<Note> notes_;                      // Of each line of text by itself.
  std::vector<bool>
      is_name_;  // For each: it looks like no dimension, and is one only if it agrees.
  Box_tree labels_;
  std::vector<Pairing> pairings_;  // The best first.
  std::vector<Scale> scales_;
  Annotation_lines lines_;
};

}  // namespace

Annotation_lines attach_texts(Sheet& sheet, Unit unit) { return Attacher(sheet, unit).run(); }

double true_millimetre(const Sheet& sheet, Unit unit) {
  return 1 / millimetres(sheet.page.unit.value_or(unit));
}

bool are_in_one_block(const Label& upper, const Label& lower) {
  const Box box =
      Turned_axes{lower.way()}.box_of({upper.start - lower.start, upper.end - lower.start});
  const double height = std::max(upper.height, lower.height);
  return angle_between(upper.way(), lower.way()) < tolerance::drawn_tangent &&
         height < 1.5 * std::min(upper.height, lower.height) &&
         box.low.at[1] > 0.9 * lower.height && box.low.at[1] < tolerance::line_spacing * height &&
         box.high.at[0] > 0 && box.low.at[0] < length(lower.end - lower.start);
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
