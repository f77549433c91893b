// SPDX-License-Identifier: GPL-3.0-or-later
// The pages of a drawing in any format.
#pragma once

#include "io/Content.h"

#include <filesystem>
#include <functional>

namespace CGAL::Solid_reconstruction::internal {

struct Document {
  std::vector<Page> pages;  // Those that were asked for.
  std::size_t number_of_pages = 1;
  Content rest;  // Only its notes, and what was ignored.
};

struct Page_request {
  std::size_t page = 0;  // Counted from 1, or 0 for all.
  std::vector<std::string> layers;
  std::function<bool()> go_on;
};

// PDF, DXF, DWG or SVG. Throws `Format_error`, `File_error` and `Stopped`.
Document read_pages(const std::filesystem::path& path, const Page_request& request);

// In millimetres, through the program `fleshout-pdf`.
Document read_pdf(const std::string& bytes, const Page_request& request);

// The bytes of the same drawing as DXF, through LibreDWG's `dwg2dxf`.
std::string dwg_as_dxf(const std::filesystem::path& path, const std::function<bool()>& go_on);

// All that the content has, as it would be printed.
Page page_of(const Content& content);

}  // namespace CGAL::Solid_reconstruction::internal
