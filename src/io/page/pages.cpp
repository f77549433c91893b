// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/page/pages.h"

#include "io/files.h"
#include "io/formats.h"
#include "io/view_formats.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

Content read_one_sheet(const std::filesystem::path& path, const Page_request& request) {
  if (has_extension(path, ".dxf")) return read_dxf(read_bytes(path), request.layers);
  if (has_extension(path, ".dwg")) return read_dxf(dwg_as_dxf(path, request.go_on), request.layers);
  if (has_extension(path, ".svg")) return read_svg(read_bytes(path), request.layers);
  throw Format_error(
      "views are read from one .json file, or from .pdf, .dxf, .dwg and .svg sheets");
}

}  // namespace

Document read_pages(const std::filesystem::path& path, const Page_request& request) {
  if (has_extension(path, ".pdf")) return read_pdf(read_bytes(path), request);
  Content content = read_one_sheet(path, request);
  Document document;
  document.pages.push_back(page_of(content));
  content.ignore("polygons", content.polygons.size());
  for (const std::string& kind : content.on_page) content.ignored.erase(kind);
  document.rest.ignored = std::move(content.ignored);
  document.rest.notes = std::move(content.notes);
  return document;
}

}  // namespace CGAL::Solid_reconstruction::internal
