// SPDX-License-Identifier: GPL-3.0-or-later
// PLY, as text or binary: vertices, edges and faces.

#include "io/formats.h"
#include "io/meshes/Value_reader.h"
#include "io/text/encoding.h"
#include "io/text/text_output.h"

#include <algorithm>
#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

struct Property {
  std::string name;
  Value_type type;
  std::optional<Value_type> size_type;  // Of a list.
};

struct Element {
  std::string name;
  std::size_t count;
  std::vector<Property> properties;

  bool has(std::string_view property) const {
    return std::any_of(properties.begin(), properties.end(),
                       [&](const Property& p) { return p.name == property && !p.size_type; });
  }
};

bool is_index_list(const Property& property) {
  return property.size_type &&
         (property.name == "vertex_indices" || property.name == "vertex_index");
}

class Ply_reader {
public:
  explicit Ply_reader(std::string_view bytes) : bytes_(bytes), text_(bytes), values_(text_) {}

  Content read() && {
    read_header();
    for (const Element& element : elements_) {
      const bool is_known =
          element.name == "vertex" || element.name == "edge" || element.name == "face";
      if (!is_known) content_.ignore(quote(element.name) + " elements", element.count);
      for (std::size_t i = 0; i < element.count && !element.properties.empty(); ++i)
        read_item(element, is_known);
    }
    return std::move(content_);
  }

private:
  Value_type type() {
    using T = Value_type;
    static const std::map<std::string_view, Value_type> types{
        {"char", T::int8},      {"int8", T::int8},      {"uchar", T::uint8},
        {"uint8", T::uint8},    {"short", T::int16},    {"int16", T::int16},
        {"ushort", T::uint16},  {"uint16", T::uint16},  {"int", T::int32},
        {"int32", T::int32},    {"uint", T::uint32},    {"uint32", T::uint32},
        {"int64", T::int64},    {"float", T::float32},  {"float32", T::float32},
        {"double", T::float64}, {"float64", T::float64}};
    const std::string_view name = text_.word("a type");
    const auto found = types.find(name);
    if (found == types.end()) text_.fail(quote(name) + " is not a type of PLY");
    return found->second;
  }

  void read_header() {
    text_.need_line("the word ply");
    if (lower_case(text_.peek()) != "ply") text_.fail("a PLY file begins with the word ply");
    std::string_view format = "ascii";
    for (std::string_view keyword; keyword != "end_header";) {
      text_.need_line("the rest of the header");
      keyword = text_.word("a keyword");
      if (keyword == "format") {
        format = text_.word("a format");
        if (format != "ascii" && format != "binary_little_endian" && format != "binary_big_endian")
          text_.fail(quote(format) + " is not a format of PLY");
      } else if (keyword == "element") {
        elements_.push_back(
            {std::string(text_.word("a name")), text_.count("the number of elements"), {}});
      } else if (keyword == "property") {
        read_property();
      } else if (keyword != "comment" && keyword != "obj_info" && keyword != "end_header") {
        text_.fail(quote(keyword) + " is not a keyword of PLY");
      }
    }
    std::for_each(elements_.begin(), elements_.end(),
                  [&](const Element& element) { check(element); });
    if (format != "ascii")
      values_.use_binary(bytes_, format == "binary_big_endian" ? boost::endian::order::big
                                                               : boost::endian::order::little);
  }

  void read_property() {
    if (elements_.empty()) text_.fail("a property comes before any element");
    Property property{};
    if (text_.peek() == "list") {
      text_.word("list");
      property.size_type = type();
    }
    property.type = type();
    property.name = text_.word("a name");
    elements_.back().properties.push_back(property);
  }

  void check(const Element& element) {
    if (element.count == 0) return;
    const bool has_list =
        std::any_of(element.properties.begin(), element.properties.end(), is_index_list);
    if (element.name == "vertex") {
      if (!element.has("x") || !element.has("y") || !element.has("z"))
        text_.fail("the vertices need the properties x, y and z");
      vertices_ += element.count;
    }
    if (element.name == "edge" && !has_list &&
        !(element.has("vertex1") && element.has("vertex2"))) {
      text_.fail("the edges need the properties vertex1 and vertex2, or a list vertex_indices");
    }
    if (element.name == "face" && !has_list) text_.fail("the faces need a list vertex_indices");
  }

  void read_item(const Element& element, bool is_known) {
    const bool is_vertex = element.name == "vertex";
    Point point;
    Cycle indices;
    for (const Property& property : element.properties) {
      const std::string& name = property.name;
      const bool holds_indices =
          is_known && !is_vertex &&
          (is_index_list(property) || name == "vertex1" || name == "vertex2");
      for (std::size_t left =
               property.size_type ? values_.count(*property.size_type, "the size of a list") : 1;
           left > 0; --left) {
        if (holds_indices) {
          indices.push_back(values_.count(property.type, "the number of a vertex"));
          if (indices.back() >= vertices_)
            values_.fail("there is no vertex " + std::to_string(indices.back()));
        } else if (is_vertex && (name == "x" || name == "y" || name == "z")) {
          (name == "x" ? point.x : name == "y" ? point.y : point.z) = values_.number(property.type);
        } else {
          values_.skip(property.type);
        }
      }
    }
    if (is_vertex) {
      content_.add_vertex(std::move(point));
    } else if (element.name == "face" && indices.size() > 2) {
      content_.add_polygon(std::move(indices), values_.line());
    } else {
      content_.add_polyline(indices, values_.line());
    }
  }

  std::string_view bytes_;
  Text_reader text_;
  Value_reader values_;
  std::vector<Element> elements_;
  std::size_t vertices_ = 0;
  Content content_;
};

}  // namespace

Content read_ply(std::string bytes) {
  if (bytes.find("format binary_") >= bytes.find("end_header"))
    bytes = decode_text(std::move(bytes));
  return Ply_reader(bytes).read();
}

std::string write_ply(const Mesh& mesh) {
  const bool is_narrow = std::all_of(mesh.polygons.begin(), mesh.polygons.end(),
                                     [](const Cycle& polygon) { return polygon.size() < 256; });
  std::string text = "ply\nformat ascii 1.0\nelement vertex " + std::to_string(mesh.points.size()) +
                     "\nproperty double x\nproperty double y\nproperty double z\nelement face " +
                     std::to_string(mesh.polygons.size()) + "\nproperty list " +
                     (is_narrow ? "uchar" : "uint") + " int vertex_indices\nend_header\n";
  append(text, mesh);
  return text;
}

}  // namespace CGAL::Solid_reconstruction::internal
