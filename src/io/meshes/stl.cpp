// SPDX-License-Identifier: GPL-3.0-or-later
// STL. It is read as text or binary, and written as text, which does not round to single precision.

#include "io/formats.h"
#include "io/text/Byte_reader.h"
#include "io/text/Text_reader.h"
#include "io/text/encoding.h"
#include "io/text/text_output.h"

#include <cmath>
#include <cstdint>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr std::size_t header_size = 80;
constexpr std::size_t triangle_size = 50;

// A binary file may begin with "solid" too, so only its size or a zero byte tells.
bool is_binary(std::string_view bytes) {
  if (bytes.size() < header_size + 4) return false;
  const std::size_t count =
      Byte_reader(bytes, header_size, boost::endian::order::little).read<std::uint32_t>();
  if (bytes.size() == header_size + 4 + count * triangle_size) return true;
  return bytes.find(std::string_view("\0\0\0\0", 4)) < bytes.find_last_not_of('\0') ||
         bytes.substr(header_size + 2, 2) == std::string_view("\0\0", 2);
}

Content read_binary(std::string_view bytes) {
  Byte_reader reader(bytes, header_size, boost::endian::order::little);
  Content content;
  for (auto left = reader.read<std::uint32_t>(); left > 0; --left) {
    reader.take(3 * sizeof(float));
    Cycle triangle;
    while (triangle.size() < 3) {
      Point point;
      for (Rational* coordinate : {&point.x, &point.y, &point.z})
        *coordinate = reader.read_exactly<float>();
      triangle.push_back(content.add_vertex(std::move(point)));
    }
    content.add_polygon(std::move(triangle), 0);
    reader.take(2);
  }
  if (reader.rest().size() >= triangle_size)
    reader.fail("there are more triangles than the header counts");
  return content;
}

Content read_ascii(std::string_view text) {
  Text_reader reader(text);
  Content content;
  Cycle polygon;
  while (reader.next_line()) {
    const std::string_view word = reader.word("a keyword");
    const std::string keyword = lower_case(word);
    if (keyword == "vertex") {
      polygon.push_back(content.number_of_vertices());
      reader.read(content.new_vertex());
    } else if (keyword == "endloop") {
      if (polygon.size() < 3) reader.fail("a facet needs three vertices");
      content.add_polygon(std::exchange(polygon, {}), reader.line());
    } else if (keyword != "solid" && keyword != "facet" && keyword != "outer" &&
               keyword != "endfacet" && keyword != "endsolid" && keyword != "color") {
      reader.fail(quote(word) + " is not a keyword of STL");
    }
  }
  if (!polygon.empty()) reader.fail("the file ends within a facet");
  return content;
}

std::string unit_normal(const Point& a, const Point& b, const Point& c) {
  const std::array<Rational, 3> u{b.x - a.x, b.y - a.y, b.z - a.z};
  const std::array<Rational, 3> v{c.x - a.x, c.y - a.y, c.z - a.z};
  const std::array<Rational, 3> n{u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2],
                                  u[0] * v[1] - u[1] * v[0]};
  const Rational size = abs(n[0]) + abs(n[1]) + abs(n[2]);
  if (size == 0) return " 0 0 0";
  const std::array<double, 3> scaled{Rational(n[0] / size).get_d(), Rational(n[1] / size).get_d(),
                                     Rational(n[2] / size).get_d()};
  std::string text;
  for (const double coordinate : scaled) {
    text += ' ' + to_decimal(shortest_decimal(static_cast<float>(
                      coordinate / std::hypot(scaled[0], scaled[1], scaled[2]))));
  }
  return text;
}

}  // namespace

Content read_stl(std::string bytes) {
  return is_binary(bytes) ? read_binary(bytes) : read_ascii(decode_text(std::move(bytes)));
}

std::string write_stl(const Mesh& triangles) {
  std::string text = "solid fleshout\n";
  const std::vector<Point>& points = triangles.points;
  for (const Cycle& triangle : triangles.polygons) {
    text += "facet normal" +
            unit_normal(points[triangle[0]], points[triangle[1]], points[triangle[2]]) +
            "\nouter loop\n";
    for (const std::size_t i : triangle) {
      append(text += "vertex ", points[i]);
      text += '\n';
    }
    text += "endloop\nendfacet\n";
  }
  return text + "endsolid fleshout\n";
}

}  // namespace CGAL::Solid_reconstruction::internal
