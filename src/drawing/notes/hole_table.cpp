// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/notes/hole_table.h"

#include "drawing/notes/Tokens.h"
#include "drawing/notes/captions.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

// The columns of a table are no farther apart, and its rows no farther than the second.
constexpr double widest_column = 30, tallest_row = 7;  // heights of the text

bool is_heading_of(char axis, const std::string& text) {
  const std::string plain = squeezed(text);
  constexpr std::array<std::string_view, 9> endings{"",      "LOC",  "DIM",         "POS", "-POS",
                                                    "COORD", "位置", "-KOORDINATE", "BEM."};
  return !plain.empty() && plain[0] == axis &&
         std::count(endings.begin(), endings.end(), plain.substr(1)) > 0;
}

std::optional<Size> coordinate_in(const std::string& text) {
  Tokens tokens(tokens_of(text));
  const bool is_negative = tokens.take(Term::minus);
  std::optional<Size> size = tokens.take_size();
  if (size && is_negative) size->value *= -1;
  return tokens.is(Term::end) ? size : std::nullopt;
}

class Table_reader {
public:
  Table_reader(const std::vector<Label>& labels, const Label& x, const Label& y)
      : labels_(labels),
        x_(x.middle().at[0]),
        y_(y.middle().at[0]),
        top_(x.middle().at[1]),
        height_(x.height) {}

  void add_rows(std::vector<Table_row>& all) const {
    std::map<double, std::size_t> by_depth;
    for (std::size_t i = 0; i < labels_.size(); ++i) {
      if (column_of(i) == 0 && level_of(i) < top_ - height_) by_depth.emplace(-level_of(i), i);
    }
    std::vector<Table_row> rows;
    double last = top_;
    for (const auto& entry : by_depth) {
      const std::size_t x = entry.second;
      const std::optional<std::size_t> tag = cell(-1, level_of(x)), y = cell(1, level_of(x));
      const std::optional<Size> own_x = coordinate_in(labels_[x].text);
      const std::optional<Size> own_y = y ? coordinate_in(labels_[*y].text) : std::nullopt;
      if (!tag || !own_x || !own_y ||
          std::exchange(last, level_of(x)) - level_of(x) > tallest_row * height_)
        break;
      rows.push_back({labels_[*tag].text, {*own_x, *own_y}, "", {*tag, x, *y}});
    }
    if (!rows.empty()) add_notes(rows);
    all.insert(all.end(), rows.begin(), rows.end());
  }

private:
  double level_of(std::size_t i) const { return labels_[i].middle().at[1]; }
  long column_of(std::size_t i) const {
    return std::lround((labels_[i].middle().at[0] - x_) / (y_ - x_));
  }

  std::optional<std::size_t> cell(long column, double level) const {
    for (std::size_t i = 0; i < labels_.size(); ++i) {
      if (column_of(i) == column && std::abs(level_of(i) - level) < height_ / 2) return i;
    }
    return std::nullopt;
  }

  // Tags with the same letter are of like holes, and may share one cell.
  void add_notes(std::vector<Table_row>& rows) const {
    std::multimap<double, std::size_t> lines;
    for (std::size_t i = 0; i < labels_.size(); ++i) {
      const double start = labels_[i].start.at[0] - y_;
      if (column_of(i) > 1 && labels_[i].height > 0.75 * height_ &&
          start < widest_column * height_ && start < 2.5 * (y_ - x_) &&
          level_of(i) < top_ - height_ &&
          level_of(i) > level_of(rows.back().labels[1]) - 1.8 * height_)
        lines.emplace(-level_of(i), i);
    }
    for (const auto& entry : lines) {
      const auto gap = [&](const Table_row& row) {
        return std::abs(level_of(row.labels[1]) + entry.first);
      };
      Table_row& row = *std::min_element(
          rows.begin(), rows.end(),
          [&](const Table_row& a, const Table_row& b) { return gap(a) < gap(b); });
      row.note += (row.note.empty() ? "" : "\n") + labels_[entry.second].text;
      row.labels.push_back(entry.second);
    }
    const auto letter_of = [](const Table_row& row) {
      return row.tag.substr(0, row.tag.find_first_of("0123456789"));
    };
    std::map<std::string, std::string> shared;
    for (const Table_row& row : rows) {
      std::string& text = shared[letter_of(row)];
      if (text.find(row.note) == std::string::npos) text += (text.empty() ? "" : "\n") + row.note;
    }
    for (Table_row& row : rows) {
      if (!letter_of(row).empty()) row.note = shared[letter_of(row)];
    }
  }

  const std::vector<Label>& labels_;
  double x_, y_, top_, height_;
};

}  // namespace

std::vector<Table_row> hole_table_rows(const std::vector<Label>& labels) {
  constexpr std::size_t most_headings = 50;
  std::array<std::vector<const Label*>, 2> headings;
  for (const Label& label : labels) {
    for (const std::size_t k : {0U, 1U}) {
      if (headings[k].size() < most_headings && is_heading_of("XY"[k], label.text))
        headings[k].push_back(&label);
    }
  }
  std::vector<Table_row> rows;
  for (const Label* x : headings[0]) {
    for (const Label* y : headings[1]) {
      const Place step = y->middle() - x->middle();
      if (std::abs(step.at[1]) < x->height / 2 && step.at[0] > x->height &&
          step.at[0] < widest_column * x->height / 2)
        Table_reader(labels, *x, *y).add_rows(rows);
    }
  }
  return rows;
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
