// SPDX-License-Identifier: GPL-3.0-or-later
// Makes views of a JSON file, of one drawing sheet, or of a sheet for each.

#include "drawing/read_drawing.h"
#include "drawing/reading_of.h"
#include "fitting/conversions.h"
#include "io/files.h"
#include "io/page/pages.h"
#include "io/view_formats.h"
#include "sheet/Given_drawing.h"
#include "sheet/Layout.h"
#include "support/Diagnostic_kind.h"
#include "support/Lists.h"
#include "support/Monitor.h"

#include <CGAL/Solid_reconstruction/from_drawing.h>

#include <algorithm>
#include <map>

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

namespace fs = std::filesystem;

using sheet::Layout_error;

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

// None for one file.
std::vector<Side> sides_of(const std::vector<fs::path>& paths, const Sheet_options& options) {
  if (!options.sides.empty() && (options.sides.size() != paths.size() || paths.size() == 1))
    throw Layout_error("--view is for several files, once for each");
  if (paths.size() == 1 || !options.sides.empty()) return options.sides;
  if (const std::optional<std::vector<Side>> sides = sides_named(paths)) return *sides;
  if (paths.size() > 3)
    throw Layout_error(
        "the names of the files do not say which view each is; give --view for each");
  std::vector<Side> sides{Side::front, Side::top, Side::right};
  sides.resize(paths.size());
  return sides;
}

drawing::Overrides overrides_of(const std::vector<fs::path>& paths, const Sheet_options& options) {
  if (paths.size() > 1 && (options.scale || !options.struck_out.empty()))
    throw Layout_error("--scale and --strike-out are for one sheet");
  if (options.thickness && (paths.size() > 1 || *options.thickness <= 0))
    throw Layout_error("a thickness must be above 0, and is for one sheet with one view");
  drawing::Overrides overrides{
      options.angle, {}, {}, options.tolerance, {}, sides_of(paths, options), options.unit};
  for (const auto& [own, given] : {std::pair(&overrides.scale, &options.scale),
                                   std::pair(&overrides.thickness, &options.thickness)}) {
    if (*given) *own = nearest_double(**given);
    if (*own && !(**own > 1 / margin::largest_factor && **own < margin::largest_factor))
      throw Layout_error("a scale or a thickness must be above 0, and not huge");
  }
  for (const Drawn_point& place : options.struck_out)
    overrides.struck_out.push_back(approximate(Point{place.u, place.v, 0}));
  return overrides;
}

void add_file(const fs::path& path, bool is_one_view, const Sheet_options& options, Document& all) {
  Document own =
      read_pages(path, {is_one_view ? std::max<std::size_t>(options.page, 1) : options.page,
                        options.layers, options.go_on});
  const auto has_lines = [](const Page& page) {
    return !page.traces.empty() || !page.fills.empty();
  };
  if (std::none_of(own.pages.begin(), own.pages.end(), has_lines)) {
    if (!own.pages[0].images.empty())
      throw Format_error(
          "page " + std::to_string(own.pages[0].number) +
          " is a scan or another bitmap, and has no lines; only vector drawings can be read");
    throw Format_error("it has no lines" +
                       (own.rest.ignored.empty() ? "" : "; " + own.rest.list_ignored()));
  }
  for (const Page& other : all.pages) {
    if (other.is_paper != own.pages[0].is_paper ||
        (other.unit && own.pages[0].unit && other.unit != own.pages[0].unit))
      throw Format_error("its unit is not that of the other views");
  }
  std::move(own.pages.begin(), own.pages.end(), std::back_inserter(all.pages));
  for (Page& page : all.pages)
    page.unit = all.pages.back().unit ? all.pages.back().unit : all.pages[0].unit;
  all.number_of_pages = own.number_of_pages;
  for (const auto& [kind, count] : own.rest.ignored) all.rest.ignore(kind, count);
  all.rest.notes.insert(all.rest.notes.end(), own.rest.notes.begin(), own.rest.notes.end());
}

// One without annotation is not shown as a sheet, so what was left out of it is listed.
std::string unused_lines(const drawing::Drawing& drawing, const drawing::View_layout& layout) {
  Content rest;
  std::size_t outside = 0;
  for (const drawing::Sheet& sheet : drawing.sheets) {
    for (const drawing::Mark& mark : sheet.marks) {
      const Pen pen = sheet.page.styles[mark.style].pen;
      if (pen == Pen::continuous || pen == Pen::dashed)
        ++outside;
      else
        rest.ignore(pen == Pen::dash_dot ? "centre lines"
                                         : "lines of dimensions and other annotation");
    }
  }
  for (const drawing::Placed_view& placed : layout.views)
    outside -= std::min(outside, drawing[placed].marks.size());
  rest.ignore("lines outside the views, such as borders and title blocks", outside);
  return rest.ignored.empty() ? "" : rest.list_ignored();
}

// Gives the errors of reading the name of the file at hand.
template <class Read>
auto naming_errors(const std::string& path, const std::string& ignored, Read read) {
  try {
    return read();
  } catch (const Format_error& error) {
    throw File_error(path + ": " + error.what());
  } catch (const Layout_error& error) {
    throw File_error(path + ": " + error.what() + (ignored.empty() ? "" : "; " + ignored));
  } catch (const Stopped&) {
    throw Reading_stopped(path + ": stopped while finding the layout");
  }
}

Drawing read_sheets(const std::vector<fs::path>& paths, const Sheet_options& options) {
  Document all;
  for (const fs::path& path : paths)
    naming_errors(path.string(), "", [&] { add_file(path, paths.size() > 1, options, all); });
  const auto given = std::make_shared<Given_drawing>();
  given->path = paths[0].string();

  given->is_one_sheet = paths.size() == 1;
  if (!all.rest.ignored.empty()) given->ignored = all.rest.list_ignored();
  drawing::Drawing& drawing = given->drawing;
  drawing = naming_errors(given->path, given->ignored, [&] {
    return drawing::read_drawing(std::move(all.pages), overrides_of(paths, options), options.go_on);
  });
  drawing.pages = all.number_of_pages;
  given->is_annotated = drawing.sheets[0].page.is_paper || drawing.sheets[0].has_annotation ||
                        !options.struck_out.empty() ||
                        (!drawing.layouts.empty() && drawing.layouts[0].views.size() == 1);
  given->notes = drawing.notes;
  given->notes.insert(given->notes.end(), all.rest.notes.begin(), all.rest.notes.end());
  if (!given->ignored.empty())
    given->notes.push_back(diagnostic_of(Diagnostic_kind::ignored, given->ignored));
  Drawing result(given);
  if (options.on_strokes && given->is_annotated && given->is_one_sheet)
    options.on_strokes(result.reading());
  return result;
}

}  // namespace

Drawing read_drawing(const fs::path& path, const Sheet_options& options) {
  return read_sheets({path}, options);
}

Views_file views_of(const Drawing& drawing, const Sheet_options& options) {
  const Given_drawing& given = *drawing.given();
  if (options.on_layout) options.on_layout();
  // The verifier chooses among the layouts of one that has more than lines.
  sheet::Layout layout = naming_errors(given.path, given.ignored, [&] {
    return (given.is_annotated ? sheet::likeliest_layout : sheet::choose_layout)(
        given.drawing, options_for_trying(options));
  });
  Views_file file{std::move(layout.views), given.drawing.unit, given.notes,
                  std::move(layout.attempts), reading_of(given.drawing, layout.source)};
  file.notes.insert(file.notes.begin(), diagnostic_of(Diagnostic_kind::layout, layout.description));
  file.views.source = std::make_shared<Source_of_views>(
      Source_of_views{drawing.given(), layout.source, fingerprint_of(file.views)});
  if (given.is_annotated && given.is_one_sheet) return file;
  file.reading.strokes.clear();
  file.reading.texts.clear();
  if (const std::string unused = unused_lines(given.drawing, *layout.source); !unused.empty())
    file.notes.push_back(diagnostic_of(Diagnostic_kind::ignored, unused));
  return file;
}

Views_file read_views(const std::vector<fs::path>& paths, const Sheet_options& options) {
  if (paths.empty()) throw File_error("no file of views is given");
  if (paths.size() == 1 && has_extension(paths[0], ".json"))
    return naming_errors(paths[0].string(), "", [&] {
      return Views_file{read_views_json(read_bytes(paths[0])), std::nullopt, {}};
    });
  Views_file file = views_of(read_sheets(paths, options), options);
  if (paths.size() > 1 && options.sides.empty() && !sides_named(paths))
    file.notes[0].message +=
        " (by the order of the files, since their names do not tell; see --view)";
  return file;
}

}  // namespace CGAL::Solid_reconstruction
