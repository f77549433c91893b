// SPDX-License-Identifier: GPL-3.0-or-later
// Legacy VTK, as text or binary: the lines and polygons of polygonal data or an unstructured grid.

#include "io/formats.h"
#include "io/meshes/Value_reader.h"
#include "io/text/encoding.h"

#include <algorithm>
#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

enum Cell_type : std::size_t {
  line = 3,
  polyline = 4,
  triangle = 5,
  strip = 6,
  polygon = 7,
  pixel = 8,
  quadrilateral = 9,
  first_curved = 21,
  last_curved = 37,
  first_of_higher_order = 51
};

struct Cell {
  Cycle vertices;
  std::size_t line;
};

class Vtk_reader {
public:
  explicit Vtk_reader(std::string_view bytes) : bytes_(bytes), text_(bytes), values_(text_) {}

  Content read() && {
    if (lower_case(bytes_.substr(0, 5)) != "# vtk") {
      text_.fail(
          "a legacy VTK file begins with \"# vtk DataFile\"; save XML files in the legacy format");
    }
    text_.skip_lines(2);  // The second is a title.
    const std::string format = lower_case(text_.flowing("the format").word("the format"));
    if (format != "ascii" && format != "binary")
      text_.fail(quote(format) + " is neither ASCII nor BINARY");
    is_binary_ = format == "binary";
    while ((text_.words_left() > 0 || text_.next_line()) &&
           read_section(lower_case(text_.word("a keyword")))) {
    }
    if (!cells_.empty()) text_.fail("the CELLS have no CELL_TYPES");
    return std::move(content_);
  }

private:
  // Returns whether geometry may follow.
  bool read_section(const std::string& keyword) {
    if (keyword == "point_data" || keyword == "cell_data") return false;
    if (keyword == "dataset") {
      const std::string kind = lower_case(text_.word("the kind of data"));
      if (kind != "polydata" && kind != "unstructured_grid")
        text_.fail(quote(kind) + " has no lines; POLYDATA and UNSTRUCTURED_GRID have");
    } else if (keyword == "points") {
      read_points();
    } else if (keyword == "lines" || keyword == "polygons") {
      for (Cell& cell : read_cells()) add(keyword == "lines" ? polyline : polygon, std::move(cell));
    } else if (keyword == "triangle_strips") {
      for (Cell& cell : read_cells()) add(strip, std::move(cell));
    } else if (keyword == "vertices") {
      content_.ignore(keyword, read_cells().size());
    } else if (keyword == "cells") {
      cells_ = read_cells();
    } else if (keyword == "cell_types") {
      read_cell_types();
    } else if (keyword == "field") {
      skip_field();
    } else if (keyword == "metadata") {
      skip_metadata();
    } else {
      text_.fail(quote(keyword) + " is not a keyword of VTK");
    }
    return true;
  }

  Value_type type() {
    using T = Value_type;
    static const std::map<std::string, Value_type> types{
        {"char", T::int8},           {"unsigned_char", T::uint8},
        {"short", T::int16},         {"unsigned_short", T::uint16},
        {"int", T::int32},           {"vtkidtype", T::int32},
        {"vtktypeint32", T::int32},  {"unsigned_int", T::uint32},
        {"long", T::int64},          {"vtktypeint64", T::int64},
        {"float", T::float32},       {"double", T::float64},
        {"signed_char", T::int8},    {"bit", T::uint8},
        {"unsigned_long", T::int64}, {"vtktypeuint64", T::int64}};
    const std::string name = lower_case(text_.word("a type"));
    const auto found = types.find(name);
    if (found == types.end()) text_.fail(quote(name) + " is not a type of number");
    return found->second;
  }

  template <class Read>
  void read_values(Read read) {
    if (is_binary_) values_.use_binary(bytes_, boost::endian::order::big);
    read();
    values_.end_binary();
  }

  void read_points() {
    const std::size_t count = text_.count("the number of points");
    const Value_type number = type();
    read_values([&] {
      for (std::size_t i = 0; i < count; ++i) {
        Point& point = content_.new_vertex();
        for (Rational* coordinate : {&point.x, &point.y, &point.z})
          *coordinate = values_.number(number);
      }
    });
  }

  Cell read_cell(std::size_t size, Value_type index) {
    Cell cell{};
    while (cell.vertices.size() < size) {
      cell.vertices.push_back(values_.count(index, "the number of a point"));
      if (cell.vertices.back() >= content_.number_of_vertices())
        values_.fail("there is no point " + std::to_string(cell.vertices.back()));
    }
    cell.line = values_.line();
    return cell;
  }

  std::vector<Cell> read_cells() {
    const std::size_t count = text_.count("the number of cells");
    text_.integer("the size of the cells");
    if (lower_case(text_.rest().substr(0, 7)) == "offsets") return read_cells_by_offsets(count);
    std::vector<Cell> cells;
    read_values([&] {
      while (cells.size() < count)
        cells.push_back(
            read_cell(values_.count(Value_type::int32, "the size of a cell"), Value_type::int32));
    });
    return cells;
  }

  // As of version 5.
  std::vector<Cell> read_cells_by_offsets(std::size_t count) {
    text_.flowing("OFFSETS").word("OFFSETS");
    Value_type index = type();
    std::vector<std::size_t> offsets;
    read_values([&] {
      while (offsets.size() < count) offsets.push_back(values_.count(index, "an offset"));
    });
    if (!std::is_sorted(offsets.begin(), offsets.end())) text_.fail("the offsets do not rise");
    if (lower_case(text_.flowing("CONNECTIVITY").word("CONNECTIVITY")) != "connectivity")
      text_.fail("CONNECTIVITY must follow the offsets");
    index = type();
    std::vector<Cell> cells;
    read_values([&] {
      for (std::size_t i = 1; i < count; ++i)
        cells.push_back(read_cell(offsets[i] - offsets[i - 1], index));
    });
    return cells;
  }

  void read_cell_types() {
    if (text_.count("the number of cells") != cells_.size())
      text_.fail("there are not as many types as cells");
    read_values([&] {
      for (Cell& cell : cells_)
        add(values_.count(Value_type::int32, "the type of a cell"), std::move(cell));
    });
    cells_.clear();
  }

  void add(std::size_t kind, Cell cell) {
    if (kind == line || kind == polyline) {
      content_.add_polyline(cell.vertices, cell.line);
    } else if ((kind == triangle || kind == polygon || kind == quadrilateral) &&
               cell.vertices.size() > 2) {
      content_.add_polygon(std::move(cell.vertices), cell.line);
    } else if (kind == strip) {
      const Cycle& v = cell.vertices;
      for (std::size_t i = 2; i < v.size(); ++i) {
        // Strips turn corners by repeating a point.
        if (v[i] != v[i - 1] && v[i] != v[i - 2] && v[i - 1] != v[i - 2])
          content_.add_polygon({v[i - 2 + i % 2], v[i - 1 - i % 2], v[i]}, cell.line);
      }
    } else if (kind == pixel && cell.vertices.size() == 4) {
      std::swap(cell.vertices[2], cell.vertices[3]);
      content_.add_polygon(std::move(cell.vertices), cell.line);
    } else if ((kind >= first_curved && kind <= last_curved) || kind >= first_of_higher_order) {
      values_.fail("cells of type " + std::to_string(kind) +
                   " are curved, which cannot be applied");
    } else {
      content_.ignore("cells of type " + std::to_string(kind));
    }
  }

  void skip_field() {
    text_.word("the name of the field");
    for (std::size_t arrays = text_.count("the number of arrays"); arrays > 0; --arrays) {
      if (lower_case(text_.flowing("an array").peek()) == "metadata") skip_metadata();
      if (text_.flowing("an array").word("the name of an array") == "NULL_ARRAY") continue;
      std::size_t count = text_.count("the number of components");
      count *= text_.count("the number of tuples");
      const std::string kind = lower_case(text_.peek());
      if (kind == "variant" || ((kind == "string" || kind == "utf8_string") && !is_binary_)) {
        if (count > text_.rest().size()) text_.fail("the file ends within an array");
        text_.skip_lines(count);
      } else if (kind == "string" || kind == "utf8_string") {
        text_.word("a type");
        read_values([&] {
          for (; count > 0; --count) skip_binary_string();
        });
      } else {
        if (kind == "bit" && is_binary_) count = (count + 7) / 8;
        const Value_type number = type();
        read_values([&] {
          for (; count > 0; --count) values_.skip(number);
        });
      }
    }
  }

  // The two highest bits say how many bytes its length has.
  void skip_binary_string() {
    const auto byte = [&] { return values_.count(Value_type::uint8, "the length of a string"); };
    std::size_t length = byte();
    const std::size_t bytes = std::size_t{8} >> (length >> 6U);
    length &= 63U;
    for (std::size_t i = 1; i < bytes; ++i) length = length << 8U | byte();
    for (; length > 0; --length) values_.skip(Value_type::uint8);
  }

  // It ends at an empty line.
  void skip_metadata() {
    while (!text_.rest().empty() && text_.rest()[0] != '\n') text_.skip_lines(1);
    text_.skip_lines(1);
  }

  std::string_view bytes_;
  Text_reader text_;
  Value_reader values_;
  bool is_binary_ = false;
  std::vector<Cell> cells_;  // Those that wait for their types.
  Content content_;
};

}  // namespace

Content read_vtk(std::string bytes) {
  if (lower_case(std::string_view(bytes).substr(0, 400)).find("\nbinary") == std::string::npos)
    bytes = decode_text(std::move(bytes));
  return Vtk_reader(bytes).read();
}

}  // namespace CGAL::Solid_reconstruction::internal
