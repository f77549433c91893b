// SPDX-License-Identifier: GPL-3.0-or-later
// Picks the reader for a file, and makes a wire frame or a mesh of what it holds.

#include "io/files.h"
#include "io/formats.h"
#include "io/meshes/creases.h"
#include "io/page/pages.h"
#include "io/step/open_cascade.h"
#include "support/Diagnostic_kind.h"
#include "support/Monitor.h"

#include <CGAL/Solid_reconstruction/IO.h>

#include <algorithm>
#include <array>

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

namespace fs = std::filesystem;

struct Reader {
  std::string_view extensions;
  Content (*read)(const fs::path&, const Read_options&);
};

template <Content (*parse)(std::string)>
Content from_bytes(const fs::path& path, const Read_options& /*options*/) {
  return parse(read_bytes(path));
}

Content from_dxf(const fs::path& path, const Read_options& options) {
  return read_dxf(has_extension(path, ".dwg") ? dwg_as_dxf(path, options.go_on) : read_bytes(path),
                  options.layers);
}

Content from_step_or_iges(const fs::path& path, const Read_options& options) {
  return read_with_open_cascade(path, options.go_on);
}

constexpr std::array<Reader, 9> readers{{{".dxf .dwg", from_dxf},
                                         {".step .stp .iges .igs", from_step_or_iges},
                                         {".obj .wire", from_bytes<read_obj>},
                                         {".ply", from_bytes<read_ply>},
                                         {".vtk", from_bytes<read_vtk>},
                                         {".csv .tsv", from_bytes<read_csv>},
                                         {".polylines.txt", from_bytes<read_polylines>},
                                         {".off", from_bytes<read_off>},
                                         {".stl", from_bytes<read_stl>}}};

struct Advice {
  std::string_view extensions, text;
};

constexpr std::array<Advice, 7> advice{
    {{".dwf .dwfx .dgn", "save it as DXF"},
     {".sldprt .sldasm .ipt .iam .prt .asm .par .psm .catpart .catproduct .f3d .fcstd .x_t .x_b "
      ".sat .sab .3dm .jt .brep",
      "export it as STEP"},
     {".skp .blend .max .fbx .3ds .dae .gltf .glb .3mf .wrl .x3d .ifc", "export it as OBJ"},
     {".xlsx .xls .ods", "save it as CSV"},
     {".vtp .vtu", "save it as legacy VTK"},
     {".zip .gz .7z .stpz", "unpack it first"},
     {".pdf .svg .png .jpg .jpeg .tif .tiff",
      "it is flat; `fleshout views` reads drawing sheets in PDF, SVG and DXF, or export the 3D "
      "edges as DXF, STEP or OBJ"}}};

Content read_content(const fs::path& path, const Read_options& options) {
  std::string known;
  for (const Reader& reader : readers) {
    known.append(" ").append(reader.extensions);
    if (!has_extension(path, reader.extensions)) continue;
    if (!options.layers.empty() && reader.read != from_dxf)
      throw File_error(path.string() + ": only DXF files have layers to choose");
    try {
      return reader.read(path, options);
    } catch (const Format_error& error) {
      throw File_error(path.string() + ": " + error.what());
    } catch (const Stopped&) {
      throw Reading_stopped(path.string() + ": stopped while reading");
    }
  }
  for (const auto& [extensions, text] : advice) {
    if (has_extension(path, extensions))
      throw File_error(path.string() + ": this format cannot be read; " + std::string(text));
  }
  throw File_error(path.string() + ": the format is not known; the name must end in one of" +
                   known);
}

}  // namespace

Wire_frame_file read_wire_frame(const fs::path& path, const Read_options& options) {
  Content content = read_content(path, options);
  try {
    add_creases(content);
  } catch (const Format_error& error) {
    throw File_error(path.string() + ": " + error.what());
  }

  const std::string ignored = content.list_ignored();
  if (content.wire_frame.edges.empty() && content.wire_frame.curves.empty())
    throw File_error(path.string() + ": it has no edges" + (ignored.empty() ? "" : "; " + ignored));
  Wire_frame_file file{std::move(content.wire_frame), content.unit, std::move(content.notes)};
  if (!ignored.empty()) file.notes.push_back(diagnostic_of(Diagnostic_kind::ignored, ignored));
  return file;
}

Mesh read_mesh(const fs::path& path) {
  Content content = read_content(path, {});
  if (content.polygons.empty())
    throw File_error(path.string() +
                     ": it has no polygons; a solid is read from .off, .obj, .ply or .stl");
  Mesh mesh{std::move(content.wire_frame.vertices), {}};
  mesh.polygons.reserve(content.polygons.size());
  for (Content::Polygon& polygon : content.polygons)
    mesh.polygons.push_back(std::move(polygon.corners));
  return mesh;
}

}  // namespace CGAL::Solid_reconstruction
