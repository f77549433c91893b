// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// Reading and writing files. The extension picks the format, and text is read exactly.
#pragma once

#include <CGAL/Solid_reconstruction/Diagnostic.h>
#include <CGAL/Solid_reconstruction/Dual.h>
#include <CGAL/Solid_reconstruction/Mesh.h>
#include <CGAL/Solid_reconstruction/Sheet_reading.h>
#include <CGAL/Solid_reconstruction/Solid.h>
#include <CGAL/Solid_reconstruction/Structure.h>
#include <CGAL/Solid_reconstruction/Unit.h>
#include <CGAL/Solid_reconstruction/Views.h>
#include <CGAL/Solid_reconstruction/Wire_frame.h>
#include <CGAL/Solid_reconstruction/from_sketch.h>
#include <CGAL/Solid_reconstruction/unfold.h>

#include <filesystem>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Solid_reconstruction {

/// \addtogroup PkgSolidReconstructionFiles
/// @{

/// A file cannot be read or written. The message names the file, the place in it and the cause.
class File_error : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

/// `Read_options::go_on` has ended the reading.
class Reading_stopped : public File_error {
public:
  using File_error::File_error;
};

/// What to read of a file.
struct Read_options {
  /// The layers, or the groups of SVG, to read, in any case. By default those that are shown.
  std::vector<std::string> layers;

  /// Asked from time to time while STEP, IGES or a sheet is read, which can take long.
  std::function<bool()> go_on;
};

/// What a file holds.
struct Wire_frame_file {
  Wire_frame wire_frame;
  std::optional<Unit> unit;       ///< If the file states one.
  std::vector<Diagnostic> notes;  ///< What was left out, if anything was.
};

/// How to find the views on drawing sheets.
struct Sheet_options : Read_options {
  std::optional<Projection_angle> angle;  ///< For one sheet. By default it is detected.

  /// For a sheet for each view. By default their names tell, or they are front, top and right.
  std::vector<Side> sides;

  std::optional<double> tolerance;  ///< As in `Options`; for finding the views.

  /// Called once the files are read, as the choice among their layouts begins. That may reconstruct
  /// them.
  std::function<void()> on_layout = {};

  /// If set, the sheet has one view: the top of a plate that is this thick.
  std::optional<Rational> thickness = {};

  std::size_t page =
      0;  ///< The only page of a PDF file to read, counted from 1. By default all are.

  /// Such as 2 for a sheet that is drawn at 2:1. By default its dimensions tell.
  std::optional<Rational> scale = {};

  /// Places on the sheet. The line at each is left out, or the view around it if no line is there.
  std::vector<Drawn_point> struck_out = {};

  /// Called with a sheet as it was read, before anything is reconstructed. So the sheet can be
  /// shown at once, and also if no views are found.
  std::function<void(const Sheet_reading&)> on_strokes = {};

  /// That of the solid. An annotated sheet that is dimensioned in another unit is converted.
  std::optional<Unit> unit = {};
};

/// What drawing sheets or a file of views hold.
struct Views_file {
  Views views;  ///< The lines of a sheet keep their coordinates, with y up.
  std::optional<Unit> unit;
  std::vector<Diagnostic> notes;              ///< How a sheet was read, and what was left out.
  std::vector<Attempt_record> attempts = {};  ///< Those that chose among the layouts of a sheet.
  Sheet_reading reading = {};
};

/// What a line drawing holds.
struct Sketch_file {
  Sketch sketch;
  std::optional<Unit> unit;
  std::vector<Diagnostic> notes;  ///< What was left out, if anything was.
};

/// The input of `from_wire_frame()`, `from_views()`, `from_sketch()` or `from_dual()`.
enum class Input_kind { wire_frame, views, sketch, dual };

/// JSON holds a dual or views, as its keys say. PDF, SVG and flat DXF are taken for views, flat OBJ
/// for a sketch, and all else for a wire frame. \throws File_error
Input_kind guess_input_kind(const std::filesystem::path& path, const Read_options& options = {});

/// Reads a decimal such as `-1.5e3`, or a fraction such as `7/3`, exactly.
/// \throws std::invalid_argument if it is neither, or is beyond the limits in the manual.
Rational parse_number(std::string_view text);

/// Reads the edges of a file, and the creases between its polygons.
/// \throws File_error also if the file has no edge.
/// \param path a file in any format of the manual
/// \param options which layers to read
Wire_frame_file read_wire_frame(const std::filesystem::path& path,
                                const Read_options& options = {});

/// Reads one JSON file, one drawing sheet in PDF, DXF, DWG or SVG, or a sheet for each view.
/// \throws File_error also if the views cannot be found with confidence.
/// \param paths the files
/// \param options how to find the views on a sheet
Views_file read_views(const std::vector<std::filesystem::path>& paths,
                      const Sheet_options& options = {});

/// Writes JSON, or a sheet in DXF or SVG, whole or not at all.
/// \throws File_error
void write_views(const std::filesystem::path& path, const Views& views);

/// Reads OBJ, whose z is ignored, DXF or SVG. \throws File_error also if the file has no line.
/// \param path the file
/// \param options which layers to read
Sketch_file read_sketch(const std::filesystem::path& path, const Read_options& options = {});

/// Writes OBJ, DXF or SVG, whole or not at all. \throws File_error
void write_sketch(const std::filesystem::path& path, const Sketch& sketch);

/// Writes an SVG with a small picture of the drawing for each face of an interpretation.
/// \throws File_error
void write_faces(const std::filesystem::path& path, const std::vector<Drawn_point>& vertices,
                 const Interpretation& interpretation);

/// Reads JSON. \throws File_error
Dual read_dual(const std::filesystem::path& path);

/// Writes JSON, with the dual points, whole or not at all. \throws File_error
void write_dual(const std::filesystem::path& path, const Dual& dual);

/// \throws File_error also if the file has no polygon.
Mesh read_mesh(const std::filesystem::path& path);

/// Writes the file whole or not at all, and returns warnings, such as where rounding has damaged
/// the solid. Only STEP stores the unit. \throws File_error
/// \param path its extension picks the format
/// \param solid what to write
/// \param unit what its coordinates are in
std::vector<Diagnostic> write_solid(const std::filesystem::path& path, const Solid& solid,
                                    std::optional<Unit> unit = std::nullopt);

/// Writes the wire frame with the diagnostics marked on it, as OBJ, DXF or SVG.
/// \throws File_error
void write_explanation(const std::filesystem::path& path, const Wire_frame& wire_frame,
                       const std::vector<Diagnostic>& diagnostics);

/// The same for views, which are put on one sheet. \throws File_error
void write_explanation(const std::filesystem::path& path, const Views& views,
                       const std::vector<Diagnostic>& diagnostics);

/// The same for the views of a file. For an annotated sheet, SVG has all of that, with each stroke
/// in the colour of its role, and with the solid drawn over it if one is given.
/// \throws File_error
void write_explanation(const std::filesystem::path& path, const Views_file& file,
                       const std::vector<Diagnostic>& diagnostics,
                       const std::optional<Solid>& solid);

/// The same for a sketch. \throws File_error
void write_explanation(const std::filesystem::path& path, const Sketch& sketch,
                       const std::vector<Diagnostic>& diagnostics);

/// Writes the file whole or not at all. The kinds of the edges are not stored, and curves are
/// faceted. \throws File_error
void write_wire_frame(const std::filesystem::path& path, const Wire_frame& wire_frame);

/// Writes the structure graph in Graphviz's DOT. \throws File_error
void write_structure(const std::filesystem::path& path, const Structure& structure);

/// Writes DXF or SVG, with layers for the outline, the holes, formed features, the bends of each
/// direction and a table of them. \throws File_error
void write_flat_pattern(const std::filesystem::path& path, const Flat_pattern& flat,
                        std::optional<Unit> unit = std::nullopt);

/// Finds out before a long reconstruction whether `write_solid()` knows the format and the folder.
/// \throws File_error if not.
void check_solid_path(const std::filesystem::path& path);

/// The same for `write_explanation()`. \throws File_error
void check_explanation_path(const std::filesystem::path& path);

/// The same for `write_flat_pattern()`. \throws File_error
void check_flat_pattern_path(const std::filesystem::path& path);

/// @}

}  // namespace CGAL::Solid_reconstruction
