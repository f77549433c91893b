// SPDX-License-Identifier: GPL-3.0-or-later
// Wavefront OBJ: `l` polylines, `curv` curves of degree 1, and `f` polygons.

#include "io/files.h"
#include "io/formats.h"
#include "io/text/Text_reader.h"
#include "io/text/encoding.h"
#include "io/text/numbers.h"
#include "io/text/text_output.h"

#include <algorithm>
#include <array>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Records that say nothing about where an edge is.
bool is_harmless(std::string_view keyword) {
  constexpr std::array<std::string_view, 12> harmless{
      "vt", "vn", "vp", "o", "s", "mtllib", "usemtl", "cstype", "parm", "end", "mg", "usemap"};
  return std::find(harmless.begin(), harmless.end(), keyword) != harmless.end();
}

class Obj_reader {
public:
  explicit Obj_reader(std::string_view text) : reader_(text) {}

  Content read() && {
    while (reader_.next_line()) read_record(reader_.word("a keyword"));
    // A record may name a vertex that comes later.
    for (const auto& [index, line] : ahead_) {
      if (index <= vertices()) continue;
      fail_at_line(line, "there is no vertex " + std::to_string(index) + "; the file has " +
                             std::to_string(vertices()));
    }
    return std::move(content_);
  }

private:
  std::size_t vertices() const { return content_.number_of_vertices(); }

  void read_record(std::string_view keyword) {
    if (keyword == "v") {
      reader_.read(content_.new_vertex());
      while (reader_.words_left() > 0) reader_.number();  // A weight or a colour.
    } else if (keyword == "l") {
      add_lines();
    } else if (keyword == "g") {
      group_.clear();
      while (reader_.words_left() > 0)
        group_ += lower_case(std::string(reader_.word("a name"))) + ' ';
    } else if (keyword == "f") {
      content_.add_polygon(indices(3), reader_.line());
    } else if (keyword == "deg") {
      degree_ = reader_.integer("a degree");
    } else if (keyword == "curv") {
      read_curve();
    } else if (!is_harmless(keyword)) {
      content_.ignore(quote(keyword) + " records");
    }
  }

  void read_curve() {
    if (degree_ != 1) return content_.ignore("curves of degree " + std::to_string(degree_));
    reader_.number();
    reader_.number();
    add_lines();
  }

  void add_lines() {
    content_.add_polyline(indices(2), reader_.line());
    const bool is_hidden = has_word(group_, "hidden");
    content_.set_style(
        {is_hidden ? Pen::dashed : Pen::continuous, role_named(group_).value_or(Line_role::edge)});
  }

  const Cycle& indices(std::size_t least) {
    if (reader_.words_left() < least)
      reader_.fail("the record needs at least " + std::to_string(least) + " vertices");
    indices_.clear();
    while (reader_.words_left() > 0) {
      const std::string_view word = reader_.word("a vertex");
      const std::optional<long> index = parse_integer(word.substr(0, word.find('/')));
      if (!index) reader_.fail(quote(word) + " is not the number of a vertex");
      const long position = *index < 0 ? static_cast<long>(vertices()) + *index : *index - 1;
      if (position < 0) reader_.fail("there is no vertex " + std::to_string(*index));
      indices_.push_back(static_cast<std::size_t>(position));
      if (indices_.back() >= vertices() &&
          (ahead_.empty() || indices_.back() >= ahead_.back().first)) {
        ahead_.emplace_back(indices_.back() + 1, reader_.line());
      }
    }
    return indices_;
  }

  Text_reader reader_;
  Content content_;
  Cycle indices_;
  std::string group_;
  long degree_ = 0;
  std::vector<std::pair<std::size_t, std::size_t>>
      ahead_;  // Rising vertex numbers, with their lines.
};

std::string vertex_records(const std::vector<Point>& points) {
  std::string text;
  for (const Point& point : points) {
    append(text += "v ", point);
    text += '\n';
  }
  return text;
}

}  // namespace

Content read_obj(std::string bytes) { return Obj_reader(decode_text(std::move(bytes))).read(); }

std::string write_obj(const Mesh& mesh) {
  std::string text = vertex_records(mesh.points);
  for (const Cycle& polygon : mesh.polygons) {
    text += 'f';
    for (const std::size_t i : polygon) text.append(1, ' ').append(std::to_string(i + 1));
    text += '\n';
  }
  return text;
}

std::string write_obj(const Wire_frame& wire_frame) {
  std::string text = vertex_records(wire_frame.vertices);
  for (const Wire_frame::Edge& edge : wire_frame.edges) {
    text += "l " + std::to_string(edge.source + 1) + ' ' + std::to_string(edge.target + 1) + '\n';
  }
  return text;
}

}  // namespace CGAL::Solid_reconstruction::internal
