// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet_metal/lay_flat.h"

#include "fitting/margins.h"
#include "sheet_metal/flat_pattern.h"
#include "sheet_metal/formed_features.h"
#include "solid/Findings.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

Diagnostic describe_overlap(const Sheet_faces& solid, const std::array<Place, 2>& places) {
  const Diagnostic second = diagnostic_at(solid, Diagnostic_kind::overlap, " and at ", places[1],
                                          " need the same material");
  Diagnostic fault =
      diagnostic_at(solid, Diagnostic_kind::overlap,
                    "the blank would overlap itself: the parts at ", places[0], second.message);
  fault.at.push_back(second.at[0]);
  return fault;
}

std::vector<Diagnostic> describe(const Sheet_faces& solid,
                                 const std::vector<Formed_feature>& features) {
  Findings notes;
  for (const Formed_feature& feature : features) {
    const std::size_t holes = feature.holes.size();
    notes.add([&] {
      return diagnostic_at(
          solid, Diagnostic_kind::formed_feature, "the formed feature at ", feature.place,
          " is marked, but not unfolded" +
              (feature.has_slit ? "; its opening is not cut, as it does not show from above"
               : holes == 0     ? ""
               : holes == 1     ? "; the hole within it is cut"
                                : "; the " + std::to_string(holes) + " holes within it are cut"));
    });
  }
  return std::move(notes).take();
}

std::optional<Diagnostic> note_fitted_bends(const Sheet_faces& solid, const Blank& blank) {
  for (const Blank::Piece& piece : blank.pieces) {
    if (piece.plate == nullptr || !solid.is_fitted(piece.plate->skins()[0])) continue;
    return diagnostic_at(solid, Diagnostic_kind::faceted_bend,
                         "flat facets with their corners on a cylinder, such as those at ",
                         solid.somewhere_on(piece.plate->skins()[0]),
                         ", were taken for a round bend");
  }
  return std::nullopt;
}

void make_pattern(const Stock& stock, const Blank& blank, const Skin_borders& borders,
                  const std::vector<Formed_feature>& features, Skin_borders::Slant slant,
                  Laid_sheet& sheet) {
  std::vector<Region> cuts;
  std::vector<Region> marks;
  std::vector<bool> is_filled(blank.loops.size(), false);
  for (const Formed_feature& feature : features) {
    for (const std::size_t loop : feature.loops) is_filled[loop] = true;
    cuts.insert(cuts.end(), feature.holes.begin(), feature.holes.end());
    marks.insert(marks.end(), feature.marks.begin(), feature.marks.end());
  }
  for (std::size_t i = 0; i < blank.loops.size(); ++i) {
    if (!is_filled[i]) cuts.push_back(borders.halfway(blank.loops[i], slant));
  }
  sheet.flat = flat_pattern_of(stock, blank, cuts, marks);
  sheet.diagnostics = describe(stock.solid, features);
  if (slant.width > 4 * stock.slack)
    sheet.diagnostics.push_back(
        diagnostic_at(stock.solid, Diagnostic_kind::slanted_edge,
                      "edges that are not square to the sheet are cut halfway between its two "
                      "sides; they are out of square by up to " +
                          length_as_text(slant.width, margin::square_edge) + ", at ",
                      slant.place, ""));
  if (!blank.slivers.empty())
    sheet.diagnostics.push_back(
        diagnostic_at(stock.solid, Diagnostic_kind::left_out, "slivers, such as the one at ",
                      stock.solid.somewhere_on(blank.slivers[0]),
                      ", are left out; they are narrower than " +
                          length_as_text(stock.slack, margin::square_edge)));
  if (std::optional<Diagnostic> note = note_fitted_bends(stock.solid, blank))
    sheet.diagnostics.push_back(std::move(*note));
}

}  // namespace

Laid_sheet lay_flat(const Stock& stock, const Sheet_faces::Part& part, Skins first,
                    Monitor& monitor) {
  const Plate_graph graph(stock, first, monitor);
  const Blank blank(stock, graph, monitor);
  Laid_sheet sheet{{}, {}, stock.thickness, graph.area, {blank.skins.begin(), blank.skins.end()}};
  sheet.diagnostics = describe(stock.solid, blank.faults, stock.thickness);
  if (!sheet.diagnostics.empty()) return sheet;

  const Skin_borders borders(stock, blank);
  std::vector<Inset> insets = find_insets(stock, part, blank, borders, monitor);
  const std::vector<Formed_feature> features = take_formed_features(stock, blank, insets, monitor);
  std::vector<Sheet_fault> faults;
  Skin_borders::Slant slant;
  for (const Inset& inset : insets) {
    if (inset.fault) faults.push_back(*inset.fault);
    if (inset.slant.width > slant.width) slant = inset.slant;
  }
  sheet.diagnostics = describe(stock.solid, std::move(faults), stock.thickness);
  if (!sheet.diagnostics.empty()) return sheet;

  if (const auto places = find_overlap(stock, blank, monitor)) {
    sheet.diagnostics = {describe_overlap(stock.solid, *places)};
  } else {
    make_pattern(stock, blank, borders, features, slant, sheet);
  }
  return sheet;
}

}  // namespace CGAL::Solid_reconstruction::internal
