// SPDX-License-Identifier: GPL-3.0-or-later
// A table with one segment to a row, as spreadsheets save it in any locale.

#include "io/files.h"
#include "io/formats.h"
#include "io/text/Text_reader.h"
#include "io/text/encoding.h"
#include "io/text/numbers.h"

#include <algorithm>
#include <array>
#include <map>
#include <optional>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using Cells = std::vector<std::string>;
using Columns = std::array<std::size_t, 6>;

struct Row {
  std::size_t line;
  Cells cells;
};

void replace_all(std::string& text, std::string_view from, std::string_view to) {
  std::string result;
  std::size_t start = 0;
  for (std::size_t at = 0; (at = text.find(from, start)) != std::string::npos;
       start = at + from.size()) {
    result.append(text, start, at - start).append(to);
  }
  if (start > 0) text = result.append(text, start);
}

// Reads the rows that have anything in them, and drops empty cells at their ends.
class Row_reader {
public:
  Row_reader(std::string_view text, char separator) : text_(text), separator_(separator) {}

  bool next(Row& row) {
    for (row.cells.clear(); row.cells.empty() && at_ < text_.size();) {
      row.line = ++line_;
      // Not any `#`, with which the errors of a spreadsheet begin.
      if (text_.substr(at_, 2) == "# ") at_ = std::min(text_.find('\n', at_), text_.size());
      do {
        std::string cell = next_cell();
        if (!cell.empty() || separator_ != ' ') row.cells.push_back(std::move(cell));
        if (row.cells.size() > most_columns) fail_at_line(row.line, "the row is too long");
      } while (at_ < text_.size() && text_[at_++] != '\n');
      while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
    }
    return !row.cells.empty();
  }

private:
  static constexpr std::size_t most_columns = 20'000;

  std::string next_cell() {
    std::string cell;
    for (bool is_quoted = false; at_ < text_.size(); ++at_) {
      const char c = text_[at_];
      if (c == '"' && (is_quoted || cell.find_first_not_of(" =") == std::string::npos ||
                       text_[at_ - 1] == '"')) {
        is_quoted = !is_quoted;
      } else if (!is_quoted && (c == '\n' || c == separator_ || (separator_ == ' ' && c == '\t'))) {
        break;
      } else {
        if (c == '\n') ++line_;
        if (!cell.empty() || (c != ' ' && c != '\t')) cell += c;
      }
    }
    cell.erase(cell.find_last_not_of(" \t") + 1);
    return cell;
  }

  std::string_view text_;
  char separator_;
  std::size_t at_ = 0;
  std::size_t line_ = 0;
};

bool looks_numeric(const std::string& cell) {
  return cell.find_first_of("0123456789") != std::string::npos &&
         cell.find_first_not_of("0123456789+-.,eE/") == std::string::npos;
}

std::ptrdiff_t numbers_in(const Row& row) {
  return std::count_if(row.cells.begin(), row.cells.end(), looks_numeric);
}

// The one that gives most of the first rows six numbers. A comma is last, since it may be decimal.
char find_separator(std::string_view text) {
  std::pair<std::ptrdiff_t, char> best{0, ','};
  for (const char separator : {';', '\t', '|', ' ', ','}) {
    Row_reader reader(text.substr(0, 1U << 14U), separator);
    std::ptrdiff_t score = 0;
    for (Row row{}; reader.next(row);) {
      const auto is_whole_cell = [](const std::string& cell) {
        return looks_numeric(cell) && cell.back() != ',';
      };
      score += std::min<std::ptrdiff_t>(
          std::count_if(row.cells.begin(), row.cells.end(), is_whole_cell), 6);
    }
    if (score > best.first) best = {score, separator};
  }
  return best.second;
}

// For a name such as "x1", "Start Y" or "z_b [mm]": its axis, and what is left to tell the end by.
std::optional<std::pair<std::size_t, std::string>> parse_name(const std::string& cell) {
  static const std::map<std::string, std::string> ends{
      {"", ""},      {"0", "0"},  {"1", "1"},      {"2", "2"},     {"a", "1"},     {"b", "2"},
      {"p1", "1"},   {"p2", "2"}, {"s", "1"},      {"e", "2"},     {"start", "1"}, {"end", "2"},
      {"from", "1"}, {"to", "2"}, {"source", "1"}, {"target", "2"}};
  std::string name = lower_case(cell.substr(0, cell.find_first_of("([")));
  name.erase(std::remove_if(name.begin(), name.end(),
                            [](char c) { return c == ' ' || c == '_' || c == '.' || c == '-'; }),
             name.end());
  const std::size_t letter = name.find_first_of("xyz");
  if (letter == std::string::npos) return std::nullopt;
  const auto axis = static_cast<std::size_t>(name[letter] - 'x');
  const auto end = ends.find(name.erase(letter, 1));
  return end == ends.end() ? std::nullopt : std::optional(std::pair(axis, end->second));
}

// The columns of x, y, z and x, y, z, if the row names them.
std::optional<Columns> find_columns(const Row& row) {
  std::array<std::vector<std::pair<std::string, std::size_t>>, 3> by_axis;
  for (std::size_t i = 0; i < row.cells.size(); ++i) {
    if (const auto name = parse_name(row.cells[i]))
      by_axis[name->first].emplace_back(name->second, i);
  }
  Columns columns{};
  for (std::size_t axis = 0; axis < 3; ++axis) {
    if (by_axis[axis].size() != 2) return std::nullopt;
    std::sort(by_axis[axis].begin(), by_axis[axis].end());
    columns[axis] = by_axis[axis][0].second;
    columns[axis + 3] = by_axis[axis][1].second;
  }
  return columns;
}

// Whether the mark could separate thousands in this number, as in "1,234" and "12.345.678,9".
bool may_group(std::string_view cell, char mark) {
  if (cell[0] == '-' || cell[0] == '+') cell.remove_prefix(1);
  const std::string_view whole = cell.substr(0, cell.find(mark == ',' ? '.' : ','));
  if (cell.find(mark, whole.size()) != std::string_view::npos || whole.size() % 4 == 0 ||
      whole[0] == '0')
    return false;
  for (std::size_t i = 0; i < whole.size(); ++i) {
    if ((whole.size() - i) % 4 == 0 ? whole[i] != mark : whole[i] < '0' || whole[i] > '9')
      return false;
  }
  return true;
}

// The decimal mark is the one that some number could not have for thousands.
char find_decimal_mark(const std::vector<Row>& rows, char separator) {
  struct Use {
    const Row* row;
    std::string cell;
  };
  std::map<char, Use> sure;
  std::map<char, Use> doubtful;
  for (const Row& row : rows) {
    for (const std::string& cell : row.cells) {
      for (const char mark : {'.', ','}) {
        if (cell.find(mark) != std::string::npos && looks_numeric(cell))
          (may_group(cell, mark) ? doubtful : sure).insert({mark, {&row, cell}});
      }
    }
  }
  const std::map<char, Use>& marks = sure.empty() ? doubtful : sure;
  if (marks.size() == 2) {
    fail_at_line(marks.at(',').row->line, quote(marks.at(',').cell) + " has a comma, but " +
                                              quote(marks.at('.').cell) + " on line " +
                                              std::to_string(marks.at('.').row->line) +
                                              " has a point; use one decimal mark throughout");
  }
  if (sure.empty() && separator == ',' && doubtful.count(',') != 0) {
    fail_at_line(
        doubtful.at(',').row->line,
        "the comma in " + quote(doubtful.at(',').cell) +
            " may mark decimals or thousands; save the file with decimal points and no grouping");
  }
  return marks.empty() ? '.' : marks.begin()->first;
}

// The rows of data, cut down to their six coordinates.
std::vector<Row> data_rows(std::string_view text, char separator, Content& content) {
  Row_reader reader(text, separator);
  std::optional<Columns> columns;
  std::vector<Row> rows;
  for (Row row{}; reader.next(row);) {
    if (numbers_in(row) < 3) {
      if (const std::optional<Columns> named = find_columns(row)) {
        columns = named;
        continue;
      }
      if (rows.empty()) {
        content.ignore("title rows");
        continue;
      }
    }
    if (!columns && row.cells.size() != 6) {
      fail_at_line(row.line,
                   "the row has " + std::to_string(row.cells.size()) +
                       " values, not six; other columns need a header with x1, y1, z1, x2, y2, z2");
    }
    Cells coordinates;
    for (const std::size_t column : columns.value_or(Columns{0, 1, 2, 3, 4, 5})) {
      if (column >= row.cells.size() || row.cells[column].empty())
        fail_at_line(row.line, "column " + std::to_string(column + 1) + " is empty");
      coordinates.push_back(row.cells[column]);
    }
    rows.push_back({row.line, std::move(coordinates)});
  }
  return rows;
}

}  // namespace

Content read_csv(std::string bytes) {
  std::string text = decode_text(std::move(bytes));
  replace_all(text, "\u2212", "-");
  replace_all(text, "\u00A0", " ");
  const char separator = find_separator(text);
  Content content;
  const std::vector<Row> rows = data_rows(text, separator, content);
  const char mark = find_decimal_mark(rows, separator);
  const char other_mark = mark == ',' ? '.' : ',';
  for (const Row& row : rows) {
    for (std::size_t end = 0; end < 2; ++end) {
      Point& point = content.new_vertex();
      std::size_t column = 3 * end;
      for (Rational* coordinate : {&point.x, &point.y, &point.z}) {
        std::string cell = row.cells[column++];
        if (may_group(cell, other_mark))
          cell.erase(std::remove(cell.begin(), cell.end(), other_mark), cell.end());
        std::replace(cell.begin(), cell.end(), mark, '.');
        read_number(cell, row.line, *coordinate);
      }
    }
    content.add_edge(content.number_of_vertices() - 2, content.number_of_vertices() - 1, row.line);
  }
  return content;
}

}  // namespace CGAL::Solid_reconstruction::internal
