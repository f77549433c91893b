// SPDX-License-Identifier: GPL-3.0-or-later
// Picks the writer for a file.

#include "complex/input_checks.h"
#include "geometry/numbers.h"
#include "io/files.h"
#include "io/formats.h"
#include "io/nef3.h"
#include "io/numbers.h"

#include <CGAL/Solid_reconstruction/IO.h>
#include <CGAL/Solid_reconstruction/check.h>

#include <array>

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

struct Solid_writer {
  std::string_view extension;
  std::string (*write_mesh)(const Mesh&);
  Mesh_faces faces;
  std::string (*write_solid)(const Solid&);
};

constexpr std::array<Solid_writer, 5> solid_writers{
    {{".off", write_off, Mesh_faces::polygons, nullptr},
     {".obj", write_obj, Mesh_faces::polygons, nullptr},
     {".ply", write_ply, Mesh_faces::polygons, nullptr},
     {".stl", write_stl, Mesh_faces::triangles, nullptr},
     {".nef3", nullptr, {}, write_nef3}}};

struct Wire_frame_writer {
  std::string_view extension;
  std::string (*write)(const Wire_frame&);
};

constexpr std::array<Wire_frame_writer, 2> wire_frame_writers{
    {{".obj", write_obj}, {".polylines.txt", write_polylines}}};

template <class Writers>
const auto& writer_for(const std::filesystem::path& path, const Writers& writers) {
  std::string known;
  for (const auto& writer : writers) {
    if (has_extension(path, writer.extension)) return writer;
    known.append(known.empty() ? "" : ", ").append(writer.extension);
  }
  throw File_error(path.string() + ": the name must end in one of " + known);
}

// Moves each point to where its decimals put it, and returns whether any moved.
bool round_as_written(Mesh& mesh) {
  bool moved = false;
  for (Point& point : mesh.points) {
    for (Rational* coordinate : {&point.x, &point.y, &point.z}) {
      if (decimal_places(*coordinate)) continue;
      const double nearest = nearest_double(*coordinate);
      *coordinate =
          std::abs(nearest) < 1e300 ? shortest_decimal(nearest) : Rational(Integer(*coordinate));
      moved = true;
    }
  }
  return moved;
}

}  // namespace

void check_solid_path(const std::filesystem::path& path) {
  writer_for(path, solid_writers);
  std::error_code error;
  if (path.has_parent_path() && !std::filesystem::is_directory(path.parent_path(), error)) {
    throw File_error(path.string() + ": cannot write it: there is no such folder");
  }
}

std::vector<Diagnostic> write_solid(const std::filesystem::path& path, const Solid& solid) {
  const Solid_writer& writer = writer_for(path, solid_writers);
  if (writer.write_solid != nullptr) {
    write_whole(path, writer.write_solid(solid));
    return {};
  }
  Mesh mesh = solid.mesh(writer.faces);
  std::vector<Diagnostic> warnings;
  if (round_as_written(mesh)) {
    // Only triangles are sure to stay flat.
    round_as_written(mesh = solid.mesh(Mesh_faces::triangles));
    warnings = check(mesh);
    for (Diagnostic& warning : warnings) {
      warning.kind = "rounding";
      warning.message = "as written to " + path.string() + ", " + warning.message;
    }
  }
  write_whole(path, writer.write_mesh(mesh));
  return warnings;
}

void write_wire_frame(const std::filesystem::path& path, const Wire_frame& wire_frame) {
  if (const std::optional<Diagnostic> fault = find_malformed(wire_frame))
    throw File_error(path.string() + ": cannot write it: " + fault->message);
  write_whole(path, writer_for(path, wire_frame_writers).write(wire_frame));
}

}  // namespace CGAL::Solid_reconstruction
