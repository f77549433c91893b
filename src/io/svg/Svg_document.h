// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/svg/Style_sheet.h"

namespace CGAL::Solid_reconstruction::internal {

// The elements of an SVG file, with their styles and their lines.
class Svg_document {
public:
  // Throws `Format_error`.
  explicit Svg_document(std::string bytes);

  pugi::xml_node root() const { return document_.document_element(); }
  std::size_t line_of(const pugi::xml_node& node) const { return line_at(node.offset_debug()); }

  // The element that "#id" or "url(#id)" names, or an empty one.
  pugi::xml_node find(std::string_view reference) const;
  // That which a `use` repeats.
  pugi::xml_node used_by(const Svg_style& use) const {
    return find(use[use["href"].empty() ? "xlink:href" : "href"]);
  }

  Style_sheet& sheet() { return sheet_; }

  // Counts elements or points that are handled, which references can make far more than the file
  // has. Throws `Format_error` beyond the limit.
  void spend(std::size_t amount, const pugi::xml_node& place);

private:
  std::size_t line_at(std::ptrdiff_t offset) const;
  void enter(const pugi::xml_node& node);

  std::string text_;
  std::vector<std::ptrdiff_t> line_ends_;
  pugi::xml_document document_;
  std::map<std::string_view, pugi::xml_node> by_id_;
  Style_sheet sheet_;
  std::size_t spent_ = 0;
};

}  // namespace CGAL::Solid_reconstruction::internal
