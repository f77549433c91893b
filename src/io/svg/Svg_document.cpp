// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/svg/Svg_document.h"

#include "io/files.h"
#include "io/limits.h"
#include "io/svg/xml_entities.h"
#include "io/text/Text_reader.h"
#include "io/text/encoding.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {

Svg_document::Svg_document(std::string bytes)
    : text_(expand_xml_entities(decode_text(std::move(bytes)))),
      sheet_(10 * text_.size() + limits::expansion) {
  for (std::size_t at = 0; (at = text_.find('\n', at)) != std::string::npos;)
    line_ends_.push_back(static_cast<std::ptrdiff_t>(at++));
  const pugi::xml_parse_result parsed = document_.load_buffer(
      text_.data(), text_.size(), pugi::parse_default | pugi::parse_pi, pugi::encoding_utf8);
  if (!parsed)
    fail_at_line(line_at(parsed.offset),
                 std::string("it is not valid XML: ") + parsed.description());
  if (local_name(root()) != "svg") throw Format_error("it is not SVG");
  document_.find_node([&](const pugi::xml_node& node) {
    enter(node);
    return false;
  });
}

void Svg_document::enter(const pugi::xml_node& node) {
  if (node.type() == pugi::node_pi && local_name(node) == "xml-stylesheet")
    fail_at_line(line_of(node), "xml-stylesheet needs another file; put its rules into this one");
  if (node.type() != pugi::node_element) return;
  by_id_.emplace(node.attribute("id").value(), node);
  if (local_name(node) != "style") return;
  std::string rules;
  for (const pugi::xml_node& piece : node.children()) rules += piece.value();
  try {
    sheet_.add(std::string("@media ") + node.attribute("media").value() + "{" + rules + "}");
  } catch (const std::invalid_argument& error) {
    fail_at_line(line_of(node), error.what());
  }
}

std::size_t Svg_document::line_at(std::ptrdiff_t offset) const {
  const auto end = std::lower_bound(line_ends_.begin(), line_ends_.end(), offset);
  return static_cast<std::size_t>(end - line_ends_.begin()) + 1;
}

pugi::xml_node Svg_document::find(std::string_view reference) const {
  if (reference.substr(0, 4) == "url(") {
    const std::vector<std::string_view> pieces = split_at(reference.substr(4), "\"')");
    reference = pieces.empty() ? "" : pieces[0];
  }
  if (reference.size() < 2 || reference[0] != '#') return {};
  const auto found = by_id_.find(reference.substr(1));
  return found == by_id_.end() ? pugi::xml_node() : found->second;
}

void Svg_document::spend(std::size_t amount, const pugi::xml_node& place) {
  if ((spent_ += amount) > text_.size() + limits::expansion / 100)
    fail_at_line(line_of(place), "what is used again or clipped expands beyond the limit of " +
                                     std::to_string(limits::expansion / 100) + " elements");
}

}  // namespace CGAL::Solid_reconstruction::internal
