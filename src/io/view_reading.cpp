// SPDX-License-Identifier: GPL-3.0-or-later
// Makes views of a JSON file, of one drawing sheet, or of a sheet for each.

#include "io/files.h"
#include "io/formats.h"
#include "io/strokes.h"
#include "io/view_formats.h"
#include "sheet/layout.h"
#include "support/Diagnostic_kind.h"
#include "support/Lists.h"
#include "support/Monitor.h"

#include <CGAL/Solid_reconstruction/IO.h>

#include <algorithm>
#include <map>

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

namespace fs = std::filesystem;

// What is ignored is added to `all`, as are the unit and the notes.
Sheet read_sheet(const fs::path& path, const Read_options& options, Content& all) {
  const bool is_dxf = has_extension(path, ".dxf");
  if (!is_dxf && !has_extension(path, ".svg"))
    throw Format_error(has_extension(path, ".dwg")
                           ? "DWG cannot be read; save it as DXF"
                           : "views are read from one .json file, or from .dxf and .svg sheets");
  Content content = (is_dxf ? read_dxf : read_svg)(read_bytes(path), options.layers);
  Strokes strokes = strokes_of(content);
  Sheet sheet({strokes.lines.begin(), strokes.lines.end()}, std::move(strokes.curves));
  sheet.centre_lines = std::move(strokes.centre_lines);
  for (const std::vector<Point>& loop : content.hatched) {
    std::vector<Drawn_point>& corners = sheet.hatched.emplace_back();
    for (const Point& corner : loop) corners.push_back({corner.x, corner.y});
  }
  if (sheet.outline.empty()) throw Format_error("it has no lines");
  if (all.unit && content.unit && all.unit != content.unit)
    throw Format_error("its unit is not that of the other views");
  if (content.unit) all.unit = content.unit;
  for (const auto& [kind, count] : content.ignored) all.ignore(kind, count);
  all.notes.insert(all.notes.end(), content.notes.begin(), content.notes.end());
  return sheet;
}

// In lower case, and without the words with which all begin, which name the part.
std::vector<std::string> own_names(const std::vector<fs::path>& paths) {
  std::vector<std::string> names;
  std::size_t common = std::string::npos;
  for (const fs::path& path : paths) {
    const std::string& name = names.emplace_back(lower_case(path.stem().string()));
    const auto differs =
        std::mismatch(name.begin(), name.end(), names[0].begin(), names[0].end()).first;
    common = std::min(
        common,
        std::string(name.begin(), differs).find_last_not_of("abcdefghijklmnopqrstuvwxyz") + 1);
  }
  for (std::string& name : names) name.erase(0, common);
  return names;
}

// Nothing unless each name tells.
std::optional<std::vector<Side>> sides_named(const std::vector<fs::path>& paths) {
  static const std::map<std::string, Side> names{
      {"front", Side::front}, {"top", Side::top},       {"plan", Side::top},
      {"right", Side::right}, {"side", Side::right},    {"back", Side::back},
      {"rear", Side::back},   {"bottom", Side::bottom}, {"left", Side::left}};
  std::vector<Side> sides;
  for (const std::string& stem : own_names(paths)) {
    std::vector<Side> named;
    for (const auto& [name, side] : names) {
      if (stem.find(name) != std::string::npos &&
          (name != "side" || stem.find("left") == std::string::npos))
        named.push_back(side);
    }
    sort_unique(named);
    if (named.size() == 1 && std::count(sides.begin(), sides.end(), named[0]) == 0)
      sides.push_back(named[0]);
  }
  return sides.size() == paths.size() ? std::optional(sides) : std::nullopt;
}

Layout layout_of(const std::vector<fs::path>& paths, const std::vector<Sheet>& sheets,
                 const Sheet_options& options) {
  if (!options.sides.empty() && (options.sides.size() != paths.size() || paths.size() == 1))
    throw Layout_error("--view is for several files, once for each");
  Options trying;
  trying.strict = false;
  trying.tolerance = options.tolerance;
  if (options.go_on) trying.progress = [&](const Progress&) { return options.go_on(); };
  if (options.thickness && (paths.size() > 1 || *options.thickness <= 0))
    throw Layout_error("a thickness must be above 0, and is for one sheet with one view");
  if (options.thickness) return plate_layout(sheets[0], *options.thickness, trying);
  if (paths.size() == 1) return find_layout(sheets[0], options.angle, trying);
  if (!options.sides.empty()) return find_layout(sheets, options.sides, trying);
  if (const std::optional<std::vector<Side>> sides = sides_named(paths))
    return find_layout(sheets, *sides, trying);
  if (paths.size() > 3)
    throw Layout_error(
        "the names of the files do not say which view each is; give --view for each");
  std::vector<Side> sides{Side::front, Side::top, Side::right};
  sides.resize(paths.size());
  Layout layout = find_layout(sheets, sides, trying);
  layout.description += " (by the order of the files, since their names do not tell; see --view)";
  return layout;
}

}  // namespace

Views_file read_views(const std::vector<fs::path>& paths, const Sheet_options& options) {
  if (paths.empty()) throw File_error("no file of views is given");
  const fs::path* current = paths.data();
  Content all;
  try {
    if (paths.size() == 1 && has_extension(paths[0], ".json"))
      return {read_views_json(read_bytes(paths[0])), std::nullopt, {}};
    std::vector<Sheet> sheets;
    for (const fs::path& path : paths) {
      current = &path;
      sheets.push_back(read_sheet(path, options, all));
    }
    if (options.on_layout) options.on_layout();
    Layout layout = layout_of(paths, sheets, options);
    if (layout.has_section()) all.ignored.erase("\"HATCH\" entities");
    all.ignore("lines outside the views, such as borders and title blocks", layout.lines_left_out);
    Views_file file{std::move(layout.views),
                    all.unit,
                    {diagnostic_of(Diagnostic_kind::layout, layout.description)}};
    file.attempts = std::move(layout.attempts);
    file.notes.insert(file.notes.end(), all.notes.begin(), all.notes.end());
    if (!all.ignored.empty())
      file.notes.push_back(diagnostic_of(Diagnostic_kind::ignored, all.list_ignored()));
    return file;
  } catch (const Format_error& error) {
    throw File_error(current->string() + ": " + error.what());
  } catch (const Layout_error& error) {
    throw File_error(paths[0].string() + ": " + error.what() +
                     (all.ignored.empty() ? "" : "; " + all.list_ignored()));
  } catch (const Stopped&) {
    throw Reading_stopped(paths[0].string() + ": stopped while finding the layout");
  }
}

}  // namespace CGAL::Solid_reconstruction
