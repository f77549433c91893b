// SPDX-License-Identifier: GPL-3.0-or-later
// Puts views on one sheet, and picks the writer for it.

#include "files/sheet_svg.h"
#include "io/Placement.h"
#include "io/files.h"
#include "io/view_formats.h"
#include "sheet/Extent.h"
#include "views/View_graph.h"
#include "views/straightened.h"

#include <CGAL/Solid_reconstruction/IO.h>
#include <CGAL/Solid_reconstruction/check.h>

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

std::vector<Drawn_line> sheet_of(const Views& views, const std::vector<Drawn_point>& shifts) {
  std::vector<Drawn_line> sheet;
  for (std::size_t i = 0; i < shifts.size(); ++i) {
    const auto moved = [&](const Drawn_point& p) {
      return Drawn_point{p.u + shifts[i].u, p.v + shifts[i].v};
    };
    for (const Drawn_line& line : i < views.views.size()
                                      ? views.views[i].lines
                                      : outline_of(views.sections[i - views.views.size()])) {
      sheet.push_back({moved(line.from), moved(line.to), line.type, line.origin});
    }
  }
  return sheet;
}

}  // namespace

void write_views(const std::filesystem::path& path, const Views& views) {
  if (!has_extension(path, ".json .dxf .svg"))
    throw File_error(path.string() + ": the name must end in one of .json .dxf .svg");
  if (const std::optional<Diagnostic> fault = find_malformed(views))
    throw File_error(path.string() + ": cannot write it: " + fault->message);
  if (has_extension(path, ".json")) return write_whole(path, write_views_json(views));
  Sketch sheet;
  const std::vector<Drawn_point> shifts = arrange(straightened(views, std::nullopt));
  for (const Drawn_line& line : sheet_of(views, shifts)) sheet.lines.push_back({line});
  std::vector<Drawn_curve> curves;
  for (std::size_t i = 0; i < views.views.size(); ++i) {
    if (views.views[i].cut)
      throw File_error(path.string() + ": a view that is cut can be written only as JSON");
    for (const auto& [curve, type] : views.views[i].curves)
      curves.push_back({translation({{shifts[i].u, shifts[i].v, 0}})(curve), type});
  }
  write_whole(path,
              (has_extension(path, ".dxf") ? write_dxf_sheet : write_svg_sheet)(sheet, curves));
}

void write_explanation(const std::filesystem::path& path, const Views& views,
                       const std::vector<Diagnostic>& diagnostics) {
  if (has_curves(views))
    return write_explanation(path, straightened(views, std::nullopt), diagnostics);
  const std::vector<Drawn_point> shifts = arrange(views);
  std::vector<Diagnostic> marks = diagnostics;
  for (Diagnostic& mark : marks) {
    // A place in space has no place on the sheet.
    if (!mark.view || *mark.view >= shifts.size()) {
      mark.at.clear();
      mark.edges.clear();
    }
    const auto move = [&](Point& p) {
      p = {p.x + shifts[*mark.view].u, p.y + shifts[*mark.view].v, 0};
    };
    std::for_each(mark.at.begin(), mark.at.end(), move);
    for (auto& edge : mark.edges) std::for_each(edge.begin(), edge.end(), move);
  }
  write_explanation(path, lines_of({"", {}, sheet_of(views, shifts)}), marks);
}

void write_explanation(const std::filesystem::path& path, const Views_file& file,
                       const std::vector<Diagnostic>& diagnostics,
                       const std::optional<Solid>& solid) {
  if (file.reading.strokes.empty() || !has_extension(path, ".svg"))
    return write_explanation(path, file.views, diagnostics);
  std::vector<Projection> projections;
  // Those that the sheet has come first.
  for (const Sheet_reading::View& view : file.reading.views) {
    if (view.is_used && projections.size() < file.views.views.size())
      projections.push_back(file.views.views[projections.size()].projection);
  }
  write_whole(path, explain_sheet(file, diagnostics,
                                  solid ? derive_views(*solid, projections).views : Views()));
}

}  // namespace CGAL::Solid_reconstruction
