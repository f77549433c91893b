// SPDX-License-Identifier: GPL-3.0-or-later
// Makes views of a JSON file, of one drawing sheet, or of a sheet for each.

#include "fitting/conversions.h"
#include "io/files.h"
#include "io/formats.h"
#include "io/strokes.h"
#include "io/view_formats.h"
#include "sheet/annotated/Reader.h"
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

Content read_drawn(const fs::path& path, const Read_options& options) {
  const bool is_dxf = has_extension(path, ".dxf");
  if (!is_dxf && !has_extension(path, ".svg"))
    throw Format_error(
        has_extension(path, ".dwg")
            ? "DWG cannot be read; save it as DXF"
            : "views are read from one .json or .pdf file, or from .dxf and .svg sheets");
  return (is_dxf ? read_dxf : read_svg)(read_bytes(path), options.layers);
}

// What is ignored is added to `all`, as are the unit and the notes.
Sheet sheet_of(Content& content, Content& all) {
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

Options options_for_trying(const Sheet_options& options) {
  Options trying;
  trying.strict = false;
  trying.tolerance = options.tolerance;
  if (options.go_on) trying.progress = [&](const Progress&) { return options.go_on(); };
  return trying;
}

Layout layout_of(const std::vector<fs::path>& paths, const std::vector<Sheet>& sheets,
                 const Sheet_options& options) {
  if (!options.sides.empty() && (options.sides.size() != paths.size() || paths.size() == 1))
    throw Layout_error("--view is for several files, once for each");
  const Options trying = options_for_trying(options);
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

Views_file file_of(Layout layout, std::optional<Unit> unit, const Content& all) {
  Views_file file{
      std::move(layout.views), unit, {diagnostic_of(Diagnostic_kind::layout, layout.description)}};
  file.attempts = std::move(layout.attempts);
  file.reading.angle = layout.angle;
  file.notes.insert(file.notes.end(), all.notes.begin(), all.notes.end());
  if (!all.ignored.empty())
    file.notes.push_back(diagnostic_of(Diagnostic_kind::ignored, all.list_ignored()));
  return file;
}

annotated::Wishes wishes_of(const Sheet_options& options) {
  annotated::Wishes wishes{options.angle, {}, {}, {}};
  for (const auto& [own, given] : {std::pair(&wishes.scale, &options.scale),
                                   std::pair(&wishes.thickness, &options.thickness)}) {
    if (*given) *own = nearest_double(**given);
    if (*own && !(**own > 1 / margin::largest_factor && **own < margin::largest_factor))
      throw Layout_error("a scale or a thickness must be above 0, and not huge");
  }
  for (const Drawn_point& place : options.struck_out)
    wishes.struck_out.push_back(approximate(Point{place.u, place.v, 0}));
  return wishes;
}

Views_file file_of(Layout layout, const annotated::Reader& reader, Content& all) {
  for (const char* kind : {"TEXT", "MTEXT", "DIMENSION", "HATCH"})
    all.ignored.erase('"' + std::string(kind) + "\" entities");
  if (reader.leaves_out_view())
    layout.description += "; a figure that is not in line, or has another size, is not used";
  all.notes.insert(all.notes.begin(), reader.scale().notes.begin(), reader.scale().notes.end());
  Views_file file = file_of(std::move(layout), reader.scale().unit, all);
  file.reading = reader.reading();
  return file;
}

Views_file read_printed(const fs::path& path, const Sheet_options& options) {
  Pdf_page pdf = read_pdf(read_bytes(path), options.page, options.layers, options.go_on);
  if (options.on_layout) options.on_layout();
  const annotated::Page page = page_of(pdf.content);
  if (page.traces.empty()) throw Format_error("it has no lines");
  annotated::Reader reader(page, wishes_of(options));
  if (options.on_strokes) options.on_strokes(reader.reading());
  Layout layout = reader.find_layout(options_for_trying(options));
  if (pdf.pages > 1)
    layout.description += "; this is page " + std::to_string(options.page) + " of " +
                          std::to_string(pdf.pages) + " (--page chooses)";
  Views_file file = file_of(std::move(layout), reader, pdf.content);
  file.reading.pages = pdf.pages;
  return file;
}

// A sheet is first taken as it is, which keeps its coordinates exact. Nothing if that is no worse.
std::optional<Views_file> read_annotated(const Content& content, const std::optional<Layout>& plain,
                                         const Sheet_options& options, Content& all) {
  constexpr std::size_t most_strokes = 50'000;
  const bool is_asked_for = options.scale || !options.struck_out.empty();
  const bool has_text = !content.page.labels.empty() || !content.page.dimensions.empty();
  if (!is_asked_for &&
      (content.edge_styles.size() > most_strokes || (plain && plain->misfit == 0.0 && !has_text)))
    return std::nullopt;
  const annotated::Page page = page_of(content);
  annotated::Reader reader(page, wishes_of(options));
  if (!is_asked_for && plain && !has_text && !reader.has_annotation() &&
      !reader.has_rounded_views())
    return std::nullopt;
  if (options.on_strokes) options.on_strokes(reader.reading());
  const Options trying = options_for_trying(options);
  try {
    Layout layout = reader.find_layout(trying);
    if (!is_asked_for && !reader.has_annotation() && reader.leaves_out_view()) return std::nullopt;
    // Without any text, a view that lacks lines is not to be taken for annotation.
    if (!is_asked_for && !has_text && plain &&
        plain->views.views.size() > layout.views.views.size())
      return std::nullopt;
    const bool is_scaled = reader.scale().factor != 1;
    const auto misfit = [&](const Layout& own) {
      return own.misfit ? *own.misfit : misfit_of(own, trying);
    };
    if (is_asked_for || is_scaled) return file_of(std::move(layout), reader, all);
    const double plain_misfit = plain ? misfit(*plain) : 0;
    const bool plain_fits = plain && plain_misfit == 0;
    // Only annotation excuses lines that are left over.
    const double most = !reader.has_annotation() ? 0 : plain ? plain_misfit / 2 : 1;
    if (!plain_fits && misfit(layout) <= most) return file_of(std::move(layout), reader, all);
    if (plain)
      all.notes.insert(all.notes.end(), reader.scale().notes.begin(), reader.scale().notes.end());
    return std::nullopt;
  } catch (const Layout_error&) {
    if (is_asked_for) throw;
    return std::nullopt;
  }
}

}  // namespace

Views_file read_views(const std::vector<fs::path>& paths, const Sheet_options& options) {
  if (paths.empty()) throw File_error("no file of views is given");
  const fs::path* current = paths.data();
  Content all;
  try {
    if (paths.size() == 1 && has_extension(paths[0], ".json"))
      return {read_views_json(read_bytes(paths[0])), std::nullopt, {}};
    if (paths.size() == 1 && has_extension(paths[0], ".pdf"))
      return read_printed(paths[0], options);
    if (paths.size() > 1 && (options.scale || !options.struck_out.empty()))
      throw Layout_error("--scale and --strike-out are for one sheet");
    std::vector<Sheet> sheets;
    Content content;
    for (const fs::path& path : paths) {
      current = &path;
      content = read_drawn(path, options);
      sheets.push_back(sheet_of(content, all));
    }
    if (options.on_layout) options.on_layout();
    std::optional<Layout> layout;
    std::string failure;
    try {
      layout = layout_of(paths, sheets, options);
    } catch (const Layout_error& error) {
      if (paths.size() > 1 || !options.sides.empty() || error.is_doubt ||
          (options.thickness && *options.thickness <= 0))
        throw;
      failure = error.what();
    }
    if (std::optional<Views_file> file =
            paths.size() == 1 ? read_annotated(content, layout, options, all) : std::nullopt)
      return std::move(*file);
    if (!layout) throw Layout_error(failure);
    if (layout->has_section()) all.ignored.erase("\"HATCH\" entities");
    all.ignore("lines outside the views, such as borders and title blocks", layout->lines_left_out);
    return file_of(std::move(*layout), all.unit, all);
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
