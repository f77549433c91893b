// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/svg/xml_entities.h"

#include "io/files.h"
#include "io/limits.h"
#include "io/svg/svg_syntax.h"
#include "io/text/numbers.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

class Entity_expander {
public:
  explicit Entity_expander(std::string_view text) : room_(10 * text.size() + limits::expansion) {}

  // Takes the text after "<!ENTITY", and returns how much of it the declaration is.
  std::size_t declare(std::string_view text) {
    const std::size_t open = text.find_first_of("\"'");
    const std::size_t close =
        open == std::string_view::npos ? open : text.find(text[open], open + 1);
    if (close == std::string_view::npos) throw Format_error("an ENTITY is cut short");
    const std::vector<std::string_view> words = split_at(text.substr(0, open), " \t\n");
    if (words.size() == 1) {
      values_.emplace(words[0], text.substr(open + 1, close - open - 1));
    } else if (!words.empty()) {
      values_.emplace(words[0], std::nullopt);
    }
    return close + 1;
  }

  void expand(std::string_view text, std::size_t depth, std::string& result) {
    constexpr std::size_t longest_name = 100;
    const bool is_plain_value = depth > 0 && text.find('<') == std::string_view::npos;
    for (std::size_t i = 0; i < text.size(); ++i) {
      if (room_-- == 0 || depth > limits::block_depth)
        throw Format_error("its entities expand beyond the limit");
      const std::size_t length =
          text[i] == '&' ? text.substr(i + 1, longest_name).find(';') : std::string_view::npos;
      const auto found = length == std::string_view::npos
                             ? values_.end()
                             : values_.find(text.substr(i + 1, length));
      if (found != values_.end()) {
        const auto& [name, value] = *found;
        if (!value) throw Format_error("the entity " + quote(name) + " is in another file");
        expand(*value, depth + 1, result);
        i += length + 1;
      } else if (is_plain_value && (text[i] == '"' || text[i] == '\'')) {
        result += text[i] == '"' ? "&quot;" : "&apos;";
      } else {
        result += depth > 0 && text[i] == '\n' ? ' ' : text[i];
      }
    }
  }

private:
  std::map<std::string_view, std::optional<std::string_view>> values_;
  std::size_t room_;
};

}  // namespace

std::string expand_xml_entities(std::string text) {
  constexpr std::string_view keyword = "<!ENTITY";
  Entity_expander expander(text);
  std::size_t end = 0;
  for (std::size_t at = text.find("<!DOCTYPE");
       (at = text.find(keyword, at)) != std::string::npos;) {
    at += keyword.size();
    end = at += expander.declare(std::string_view(text).substr(at));
  }
  if (end == 0) return text;
  std::string result = text.substr(0, end);
  expander.expand(std::string_view(text).substr(end), 0, result);
  return result;
}

}  // namespace CGAL::Solid_reconstruction::internal
