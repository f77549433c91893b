// SPDX-License-Identifier: GPL-3.0-or-later
#include "verify/blank.h"

#include "drawing/reading_of.h"
#include "verify/Differences.h"
#include "verify/flat_pattern.h"
#include "verify/poses.h"
#include "verify/tolerances.h"

namespace CGAL::Solid_reconstruction::internal::verify {
namespace {

// A solid has no side that is up, so all bends may also go the other way.
bool has_bends(const Flat_pattern& flat, const drawing::Blank& blank, double doubt) {
  const auto has_all = [&](bool is_turned_over) {
    std::vector<Flat_pattern::Bend> left = flat.bends;
    for (const drawing::Blank::Bend& own : blank.bends) {
      const auto same =
          std::find_if(left.begin(), left.end(), [&](const Flat_pattern::Bend& other) {
            return std::abs(other.angle - own.degrees) <= tolerance::same_degrees &&
                   std::abs(other.radius - own.radius.value_or(other.radius)) <= doubt &&
                   (other.is_up == own.is_up) != is_turned_over;
          });
      if (same == left.end()) return false;
      left.erase(same);
    }
    return true;
  };
  return has_all(false) || has_all(true);
}

}  // namespace

Account verify_blank(const drawing::Drawing& drawing, const drawing::Blank& blank,
                     const Subject& subject) {
  const drawing::Part_view& view = blank.view;
  const std::size_t sheet = view.placed.sheet;
  Differences differences(drawing, sheet);
  const auto differs = [&](const std::string& rest) {
    differences.add(Diagnostic_kind::note, sheet, view.figure->box.centre(), "the flat pattern",
                    rest);
  };
  const std::optional<Flat_pattern> flat = flat_pattern_like(view, subject);
  if (!flat)
    differs("is not the blank of this solid");
  else if (std::abs(flat->thickness - blank.thickness) > view.tolerance / 2)
    differs("has another thickness than the solid");
  else if (!has_bends(*flat, blank, view.tolerance))
    differs("has other bends than the solid");
  for (const drawing::Dimension& own : view.sheet->dimensions) {
    if (own.result != drawing::Dimension::Result::agrees)
      differences.add(Diagnostic_kind::dimension, sheet, own.at,
                      "the dimension \"" + own.text + '"', "does not agree with its lines");
  }
  for (const drawing::Callout& own : view.sheet->callouts) {
    const auto is_plain = [](const drawing::Bore& bore) {
      return bore.kind == drawing::Bore::Kind::plain && !bore.depth;
    };
    if ((own.note.state == drawing::Note::State::unread && own.tip) || own.note.depth ||
        !std::all_of(own.note.bores.begin(), own.note.bores.end(), is_plain))
      differences.add(Diagnostic_kind::unread, sheet, own.at, "the note \"" + own.text + '"',
                      "was not applied to the flat pattern");
  }
  Account account = account_of(subject, upright_pose(subject.body).size, {});
  account.reading = reading_of(drawing, drawing.layouts.data());
  account.differences = std::move(differences).take();
  account.assumptions = {
      {"bends.k_factor", 0.5, "No view shows how much of the blank the bends take"}};
  if (std::any_of(blank.bends.begin(), blank.bends.end(),
                  [](const auto& own) { return !own.radius; }))
    account.assumptions.push_back(
        {"bends.radius", blank.thickness, "No note gives the radius of a bend"});
  account.verdict =
      account.differences.empty() ? Account::Verdict::assumed : Account::Verdict::draft;
  return account;
}

}  // namespace CGAL::Solid_reconstruction::internal::verify
