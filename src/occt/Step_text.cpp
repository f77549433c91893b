// SPDX-License-Identifier: GPL-3.0-or-later
#include "occt/Step_text.h"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <stdexcept>

namespace fleshout::occt {
namespace {

bool is_in_keyword(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_'; }

Step_text::Id id_at(std::string_view text, std::size_t position) {
  Step_text::Id id = 0;
  std::from_chars(text.data() + position, text.data() + text.size(), id);
  return id;
}

// Takes it through its semicolon, and returns it without comments, and without spaces outside
// strings. Nothing if there is no further one. `line` follows, and `first_line` is where it begins.
std::string take_statement(std::string_view& text, std::size_t& line, std::size_t& first_line) {
  std::string statement;
  bool is_in_string = false;
  while (!text.empty()) {
    const char c = text[0];
    const bool is_comment = !is_in_string && text.substr(0, 2) == "/*";
    const std::size_t close = is_comment ? text.find("*/", 2) : 0;
    const std::string_view piece = text.substr(0, !is_comment                       ? 1
                                                  : close == std::string_view::npos ? close
                                                                                    : close + 2);
    line += static_cast<std::size_t>(std::count(piece.begin(), piece.end(), '\n'));
    text.remove_prefix(piece.size());
    if (is_comment || c == '\n' || (!is_in_string && static_cast<unsigned char>(c) <= ' '))
      continue;
    if (c == ';' && !is_in_string && !statement.empty()) return statement;
    if (statement.empty()) first_line = line;
    if (c == '\'') is_in_string = !is_in_string;
    statement += c;
  }
  return "";
}

Step_text::Entity entity_of(std::string text, std::size_t line) {
  Step_text::Entity entity{std::move(text), {}, {}, line};
  std::string& own = entity.text;
  const int top = own[0] == '(' ? 1 : 0;
  int depth = 0;
  bool is_in_string = false;
  for (std::size_t i = 0; i < own.size(); ++i) {
    if (own[i] == '\'') is_in_string = !is_in_string;
    if (is_in_string) continue;
    if (own[i] == '#') entity.references.push_back(id_at(own, i + 1));
    if (entity.list_begin == 0 && own[i] == ',' && own.compare(i, 3, ",(#") == 0) {
      entity.list_begin = i + 2;
      entity.list_end = std::min(own.find(')', i), own.size());
    }
    depth += own[i] == '(' ? 1 : own[i] == ')' ? -1 : 0;
    if (depth != top || !is_in_keyword(own[i])) continue;
    if (i == 0 || !is_in_keyword(own[i - 1]) || entity.kinds.empty()) entity.kinds.emplace_back();
    entity.kinds.back() += static_cast<char>(std::toupper(static_cast<unsigned char>(own[i])));
  }
  return entity;
}

}  // namespace

bool Step_text::Entity::is(std::string_view kind) const {
  return std::find(kinds.begin(), kinds.end(), kind) != kinds.end();
}

bool Step_text::Entity::ends_in(std::string_view end) const {
  return std::any_of(kinds.begin(), kinds.end(), [&](std::string_view kind) {
    return kind.substr(kind.size() - std::min(kind.size(), end.size())) == end;
  });
}

bool Step_text::Entity::mentions(std::string_view word) const {
  return std::any_of(kinds.begin(), kinds.end(),
                     [&](const std::string& kind) { return kind.find(word) != std::string::npos; });
}

Step_text::Ids Step_text::Entity::items() const {
  Ids ids;
  for (std::size_t i = list_begin; i < list_end; ++i) {
    if (text[i] == '#') ids.push_back(id_at(text, i + 1));
  }
  return ids;
}

Step_text::Step_text(std::string_view text) {
  std::size_t line = 1;
  std::size_t first_line = 1;
  if (take_statement(text, line, first_line).find("ISO-10303-21") == std::string::npos)
    throw std::runtime_error("it is not STEP, or is cut short");
  // Headers are where stray apostrophes are, so the first data are found without regard to strings.
  if (const std::size_t end = text.find("ENDSEC;"); end != std::string_view::npos) {
    line += static_cast<std::size_t>(std::count(text.begin(), text.begin() + end, '\n'));
    text.remove_prefix(end);
  }
  for (std::string statement; statement != "END-ISO-10303-21";) {
    const std::string before = std::move(statement);
    statement = take_statement(text, line, first_line);
    if (statement.empty() && before == "ENDSEC" && !entities_.empty()) break;
    if (statement.empty()) throw std::runtime_error("it is not STEP, or is cut short");
    const std::string place = "line " + std::to_string(first_line) + ": ";
    if (before == "REFERENCE" && statement != "ENDSEC")
      throw std::runtime_error(place + "its REFERENCE section needs other files");
    if (statement[0] != '#') continue;
    const Id id = id_at(statement, 1);
    const std::size_t equals = statement.find('=');
    if (id == 0 || equals >= statement.size() - 1)
      throw std::runtime_error(place + "an entity is malformed");
    if (!entities_.emplace(id, entity_of(statement.substr(equals + 1), first_line)).second)
      throw std::runtime_error(place + "the entity " + std::to_string(id) + " is defined twice");
    last_id_ = std::max(last_id_, id);
  }
}

const Step_text::Entity& Step_text::operator[](Id id) const {
  static const Entity none;
  const auto found = entities_.find(id);
  return found == entities_.end() ? none : found->second;
}

Step_text::Id Step_text::add(const std::string& text) {
  entities_[++last_id_] = entity_of(text, std::string::npos);
  return last_id_;
}

void Step_text::replace(Id id, const std::string& text) {
  Entity& entity = entities_.at(id);
  entity = entity_of(text, entity.line);
}

void Step_text::set_items(Id id, const Ids& items) {
  const Entity& entity = entities_.at(id);
  replace(id, entity.text.substr(0, entity.list_begin - 1) + list_of(items) +
                  entity.text.substr(std::min(entity.list_end + 1, entity.text.size())));
}

std::string Step_text::list_of(const Ids& ids) {
  std::string text;
  for (const Id id : ids) text += (text.empty() ? "#" : ",#") + std::to_string(id);
  return "(" + text + ")";
}

std::string Step_text::text() const {
  std::vector<std::pair<std::size_t, Id>> order;
  order.reserve(entities_.size());
  for (const auto& [id, entity] : entities_) order.emplace_back(entity.line, id);
  std::sort(order.begin(), order.end());
  std::string all =
      "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
      "FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));ENDSEC;DATA;";
  std::size_t at = 1;
  for (const auto& [line, id] : order) {
    for (; at < line && line != std::string::npos; ++at) all += '\n';
    all += "#" + std::to_string(id) + "=" + entities_.at(id).text + ";";
  }
  return all + "\nENDSEC;\nEND-ISO-10303-21;\n";
}

}  // namespace fleshout::occt
