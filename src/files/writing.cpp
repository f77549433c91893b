// SPDX-License-Identifier: GPL-3.0-or-later
// Picks the writer for a file.

#include "complex/input_checks.h"
#include "io/explanation/explanation.h"
#include "io/files.h"
#include "io/formats.h"
#include "io/meshes/nef3.h"
#include "io/meshes/rounding.h"
#include "io/meshes/scad.h"
#include "io/step/step.h"
#include "io/text/encoding.h"
#include "support/Diagnostic_kind.h"
#include "views/straightened.h"

#include <CGAL/Solid_reconstruction/IO.h>
#include <CGAL/Solid_reconstruction/check.h>

#include <array>
#include "solid/Curved_boundary.h"

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

namespace fs = std::filesystem;
using Warnings = std::vector<Diagnostic>;

template <std::string (*write)(const Mesh&)>
Warnings to_polygons(const fs::path& path, const Solid& solid, std::optional<Unit> /*unit*/) {
  Written_mesh written = mesh_to_write(solid, Mesh_faces::polygons);
  write_whole(path, write(written.mesh));
  return std::move(written.warnings);
}

Warnings to_stl(const fs::path& path, const Solid& solid, std::optional<Unit> /*unit*/) {
  Written_mesh written = mesh_to_write(solid, Mesh_faces::triangles);
  write_whole(path, write_stl(written.mesh));
  return written.warnings.empty() ? check_in_single_precision(std::move(written.mesh))
                                  : written.warnings;
}

// Nef's constructors take a sound surface for granted.
Warnings to_nef3(const fs::path& path, const Solid& solid, std::optional<Unit> /*unit*/) {
  if (!solid.is_exact() || solid.boundary().curved) {
    const Warnings faults = check(solid.mesh(Mesh_faces::triangles));
    if (!faults.empty())
      throw File_error(path.string() + ": cannot write it: " + faults[0].message);
  }
  write_whole(path, write_nef3(solid));
  return {};
}

Warnings to_scad(const fs::path& path, const Solid& solid, std::optional<Unit> /*unit*/) {
  write_whole(path, write_scad(solid));
  if (solid.is_manifold()) return {};
  return {diagnostic_of(Diagnostic_kind::not_manifold,
                        "warning: the solid touches itself, which OpenSCAD may refuse to render")};
}

Warnings to_step(const fs::path& path, const Solid& solid, std::optional<Unit> unit) {
  const Curved_boundary* const curved = solid.boundary().curved.get();
  const std::u32string name = code_points_of(path.stem().string());
  const Unit known = unit.value_or(Unit::millimetre);
  write_whole(path, curved != nullptr ? write_step(curved->brep, name, known)
                                      : write_step(solid, name, known));
  Warnings warnings =
      curved != nullptr ? Warnings() : mesh_to_write(solid, Mesh_faces::polygons).warnings;
  if (!solid.is_manifold()) {
    warnings.push_back(
        diagnostic_of(Diagnostic_kind::not_manifold,
                      "warning: the solid touches itself, which STEP does not provide for; some "
                      "CAD programs will refuse it"));
  }
  std::vector<std::optional<Curved_surface>> surfaces;
  if (curved == nullptr) surfaces = solid.surfaces();
  const auto ruled = std::find_if(surfaces.begin(), surfaces.end(), [](const auto& surface) {
    return surface && surface->kind == Curved_surface::Kind::ruled;
  });
  if (ruled != surfaces.end()) {
    const Point place =
        solid
            .vertices()[solid.faces()[static_cast<std::size_t>(ruled - surfaces.begin())].outer[0]];
    warnings.push_back(
        diagnostic_of(Diagnostic_kind::faceted,
                      "the surface at " + to_string(place) +
                          " is no circular cylinder or cone, and was written as flat facets",
                      {place}));
  }
  if (!unit)
    warnings.push_back(
        diagnostic_of(Diagnostic_kind::no_unit,
                      "the unit of length is not known, and was written as millimetres"));
  return warnings;
}

template <class Write>
struct Writer {
  std::string_view extensions;
  Write* write;
};

constexpr std::array<Writer<Warnings(const fs::path&, const Solid&, std::optional<Unit>)>, 7>
    solid_writers{{{".step .stp", to_step},
                   {".off", to_polygons<write_off>},
                   {".obj", to_polygons<write_obj>},
                   {".ply", to_polygons<write_ply>},
                   {".stl", to_stl},
                   {".nef3", to_nef3},
                   {".scad", to_scad}}};

constexpr std::array<Writer<std::string(const Wire_frame&)>, 2> wire_frame_writers{
    {{".obj", write_obj}, {".polylines.txt", write_polylines}}};

constexpr std::array<Writer<std::string(const Explanation&)>, 3> explanation_writers{
    {{".obj", explain_as_obj}, {".dxf", explain_as_dxf}, {".svg", explain_as_svg}}};

template <class Writers>
auto writer_for(const fs::path& path, const Writers& writers) {
  std::error_code error;
  if (path.has_parent_path() && !fs::is_directory(path.parent_path(), error))
    throw File_error(path.string() + ": cannot write it: there is no such folder");
  std::string known;
  for (const auto& writer : writers) {
    if (has_extension(path, writer.extensions)) return writer.write;
    known.append(" ").append(writer.extensions);
  }
  throw File_error(path.string() + ": the name must end in one of" + known);
}

void require_well_formed(const fs::path& path, const Wire_frame& wire_frame) {
  if (const std::optional<Diagnostic> fault = find_malformed(wire_frame))
    throw File_error(path.string() + ": cannot write it: " + fault->message);
}

}  // namespace

void check_solid_path(const fs::path& path) { writer_for(path, solid_writers); }
void check_explanation_path(const fs::path& path) { writer_for(path, explanation_writers); }

Warnings write_solid(const fs::path& path, const Solid& solid, std::optional<Unit> unit) {
  return writer_for(path, solid_writers)(path, solid, unit);
}

void write_wire_frame(const fs::path& path, const Wire_frame& wire_frame) {
  require_well_formed(path, wire_frame);
  write_whole(path, writer_for(path, wire_frame_writers)(
                        wire_frame.curves.empty() ? wire_frame : straightened(wire_frame)));
}

void write_explanation(const fs::path& path, const Wire_frame& wire_frame,
                       const std::vector<Diagnostic>& diagnostics) {
  require_well_formed(path, wire_frame);
  if (!wire_frame.curves.empty())
    return write_explanation(path, straightened(wire_frame), diagnostics);
  write_whole(path, writer_for(path, explanation_writers)({wire_frame, diagnostics}));
}

}  // namespace CGAL::Solid_reconstruction
