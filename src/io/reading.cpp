// SPDX-License-Identifier: GPL-3.0-or-later
// Picks the reader for a file, and makes a wire frame or a mesh of what it holds.

#include "io/files.h"
#include "io/formats.h"

#include <CGAL/Solid_reconstruction/IO.h>

#include <array>

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

struct Reader {
  std::string_view extension;
  Content (*read)(std::string bytes);
};

constexpr std::array<Reader, 6> readers{{{".obj", read_obj},
                                         {".wire", read_obj},
                                         {".polylines.txt", read_polylines},
                                         {".off", read_off},
                                         {".ply", read_ply},
                                         {".stl", read_stl}}};

Content read_content(const std::filesystem::path& path) {
  std::string known;
  for (const Reader& reader : readers) {
    known.append(known.empty() ? "" : ", ").append(reader.extension);
    if (!has_extension(path, reader.extension)) continue;
    try {
      return reader.read(read_bytes(path));
    } catch (const Format_error& error) {
      throw File_error(path.string() + ": " + error.what());
    }
  }
  throw File_error(path.string() + ": the name must end in one of " + known);
}

std::string list_ignored(const Content& content) {
  std::string list;
  for (const auto& [kind, count] : content.ignored)
    list += (list.empty() ? "" : ", ") + kind + ": " + std::to_string(count);
  return list;
}

}  // namespace

Wire_frame_file read_wire_frame(const std::filesystem::path& path) {
  Content content = read_content(path);
  content.ignore("polygons", content.polygons.size());
  const std::string ignored = "ignored " + list_ignored(content);
  if (content.wire_frame.edges.empty()) {
    throw File_error(path.string() + ": it has no edges" +
                     (content.ignored.empty() ? "" : "; " + ignored));
  }
  Wire_frame_file file{std::move(content.wire_frame), {}};
  if (!content.ignored.empty()) file.notes.push_back({"ignored", ignored, {}, {}});
  return file;
}

Mesh read_mesh(const std::filesystem::path& path) {
  Content content = read_content(path);
  if (content.polygons.empty()) throw File_error(path.string() + ": it has no polygons");
  return {std::move(content.wire_frame.vertices), std::move(content.polygons)};
}

}  // namespace CGAL::Solid_reconstruction
