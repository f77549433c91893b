// SPDX-License-Identifier: GPL-3.0-or-later
#include "verify/Differences.h"

#include "fitting/conversions.h"

namespace CGAL::Solid_reconstruction::internal::verify {
namespace {

// Ranks above that of any line, and what such a difference adds to the misfit.
constexpr double rank_of_item = 1e6, rank_of_part = 2e6, misfit_of_item = 10;

std::pair<Diagnostic_kind, const char*> wording_of(Mismatch::Kind kind) {
  switch (kind) {
    case Mismatch::Kind::stray:
      return {Diagnostic_kind::contradicted_line, "the line at % is no edge of the solid"};
    case Mismatch::Kind::drawn_visible:
      return {Diagnostic_kind::line_type,
              "the line at % is drawn visible, but is hidden in the solid"};
    case Mismatch::Kind::missing:
      return {Diagnostic_kind::missing_line, "the solid has an edge at % that is not drawn"};
    case Mismatch::Kind::missing_hidden:
      return {Diagnostic_kind::missing_line, "the solid has a hidden edge at % that is not drawn"};
    case Mismatch::Kind::hatched_void:
      return {Diagnostic_kind::other_section,
              "the hatching at % is not in the material of the solid"};
    case Mismatch::Kind::bare_cut:
      break;
  }
  return {Diagnostic_kind::other_section,
          "the solid has material at %, where there is no hatching"};
}

}  // namespace

Point Differences::point_at(std::size_t sheet, const Place& at) const {
  return rounded(at, drawing_.sheets[sheet].gauge.millimetre / 10);
}

std::string Differences::place_text(std::size_t sheet, const Place& at) const {
  const Point point = point_at(sheet, at);
  return "(" + to_decimal(point.x) + ", " + to_decimal(point.y) + ")" +
         (drawing_.sheets.size() > 1
              ? " of page " + std::to_string(drawing_.sheets[sheet].page.number)
              : "");
}

void Differences::add(const Seen_view& seen, std::size_t index) {
  constexpr std::size_t most_pieces = 200;
  const drawing::Part_view& view = seen.view();
  const std::size_t sheet = view.placed.sheet;
  for (const Mismatch& own : seen.mismatches) {
    const auto [kind, pattern] = wording_of(own.kind);
    const Place middle = view.to_sheet(own.pieces[own.pieces.size() / 2][0]);
    std::string sentence = pattern;
    sentence.replace(sentence.find('%'), 1, place_text(sheet, middle));
    Diagnostic note =
        diagnostic_of(kind, "view \"" + view.name + "\": " + sentence, {point_at(sheet, middle)},
                      {}, sheet == shown_ ? std::optional(index) : std::nullopt);
    // Pieces that go straight on are one edge.
    std::vector<Line_segment> edges;
    for (const Line_segment& piece : own.pieces) {
      const bool goes_on =
          !edges.empty() && length(edges.back()[1] - piece[0]) <= view.tolerance &&
          distance_to_segment(edges.back()[0], piece[1], piece[0]) <= view.tolerance / 16;
      goes_on ? void(edges.back()[1] = piece[1]) : edges.push_back(piece);
    }
    for (std::size_t i = 0; i < edges.size(); i += edges.size() / most_pieces + 1)
      note.edges.push_back({point_at(sheet, view.to_sheet(edges[i][0])),
                            point_at(sheet, view.to_sheet(edges[i][1]))});
    all_.emplace_back(own.length / view.millimetre, std::move(note));
  }
  misfit_ += seen.misfit();
}

void Differences::add(Diagnostic_kind kind, std::size_t sheet, const Place& at,
                      const std::string& subject, const std::string& rest) {
  all_.emplace_back(rank_of_item,
                    diagnostic_of(kind, subject + " at " + place_text(sheet, at) + " " + rest,
                                  {point_at(sheet, at)}, {},
                                  sheet == shown_ ? std::optional<std::size_t>(0) : std::nullopt));
  misfit_ += misfit_of_item;
}

void Differences::add(Diagnostic_kind kind, std::string message) {
  all_.emplace_back(rank_of_part, diagnostic_of(kind, std::move(message)));
  misfit_ += misfit_of_item;
}

std::vector<Diagnostic> Differences::take() && {
  std::stable_sort(all_.begin(), all_.end(),
                   [](const auto& a, const auto& b) { return a.first > b.first; });
  std::vector<Diagnostic> list;
  list.reserve(all_.size());
  for (auto& entry : all_) list.push_back(std::move(entry.second));
  return list;
}

}  // namespace CGAL::Solid_reconstruction::internal::verify
