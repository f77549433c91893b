// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/step/open_cascade.h"

#include "io/Child_process.h"
#include "io/files.h"
#include "io/helpers.h"
#include "io/step/Solids_reader.h"
#include "io/text/Text_reader.h"
#include "io/text/encoding.h"
#include "solid/Findings.h"
#include "solid/Given_solids.h"

#include <cstdlib>

namespace CGAL::Solid_reconstruction::internal {
namespace {

namespace fs = std::filesystem;

std::string printed_edges(const fs::path& path, bool is_step, const std::function<bool()>& go_on) {
  std::string bytes = read_bytes(path);
  const Child_process reader({find_helper("fleshout-occt", "FLESHOUT_OCCT"),
                              is_step ? "step" : "iges", fs::absolute(path)});
  if (!reader.has_started())
    throw Format_error(
        "STEP and IGES are read by the program fleshout-occt, which was not found; build with Open "
        "CASCADE installed, or export the edges as DXF");
  // Open CASCADE reads IGES only from a file.
  return reader.answer(is_step ? decode_text(std::move(bytes)) : "", go_on);
}

void add_printed_curve(bool is_arc, Text_reader& reader, Content& content) {
  const Curve curve = read_printed_curve(is_arc, reader);
  try {
    content.add_curve(curve);
  } catch (const std::invalid_argument& error) {
    throw Format_error(content.wire_frame.origin_name + std::to_string(curve.origin) + " " +
                       error.what());
  }
}

// One flat-faced body is left to the exact algorithm. Returns whether the solids were taken.
bool take_solids(Solids_reader solids, Content& content) {
  const std::size_t loose = solids.number_of_loose_edges();
  if (!solids.has_any()) return false;
  std::optional<Brep> brep = std::move(solids).take();
  if (!brep) {
    content.ignore("faces of solids that are not closed");
    return false;
  }
  const auto is_flat = [](const Brep::Face_data& face) { return face.surface->is_plane(); };
  if (brep->number_of_bodies() == 1 && std::all_of(brep->faces.begin(), brep->faces.end(), is_flat))
    return false;
  content.ignore("edges that are in no solid", loose);
  content.wire_frame.solids = std::make_shared<Given_solids>(
      Given_solids{std::move(*brep), fingerprint_of(content.wire_frame)});
  return true;
}

}  // namespace

// `src/occt/Edge_printer.h` describes the lines.
Content read_with_open_cascade(const fs::path& path, const std::function<bool()>& go_on) {
  const bool is_step = !has_extension(path, ".igs .iges");
  const std::string text = printed_edges(path, is_step, go_on);
  Text_reader reader(text);
  Content content;
  Findings surfaces;
  Solids_reader solids;
  content.wire_frame.origin_name = is_step ? "entity #" : "directory entry ";
  while (reader.next_line()) {
    const std::string_view keyword = reader.word("a keyword");
    if (keyword == "end") {
      if (!take_solids(std::move(solids), content)) content.notes = std::move(surfaces).take();
      return content;
    }
    solids.read(keyword, reader);
    if (keyword == "arc" || keyword == "spline")
      add_printed_curve(keyword == "arc", reader, content);
    if (keyword == "surface") {
      Point place;
      reader.read(place);
      surfaces.add([&] {
        return diagnostic_of(Diagnostic_kind::unsupported_surface,
                             "the face at " + to_string(place) + " is " + reader.rest_of_line() +
                                 ", and part of no solid; only its edges are read",
                             {place});
      });
    }
    if (keyword == "error") throw Format_error(reader.rest_of_line());
    if (keyword == "unit") content.unit = parse_unit(reader.word("a unit"));
    if (keyword == "ignored") content.ignore(reader.rest_of_line());
    if (keyword != "edge") continue;
    const auto origin = static_cast<std::size_t>(reader.integer("an entity"));
    reader.read(content.new_vertex());
    reader.read(content.new_vertex());
    content.add_edge(content.number_of_vertices() - 2, content.number_of_vertices() - 1, origin);
  }
  throw Format_error("Open CASCADE failed on it, or ran out of time or memory; it may be damaged");
}

}  // namespace CGAL::Solid_reconstruction::internal
