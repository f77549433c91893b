// SPDX-License-Identifier: GPL-3.0-or-later
// CGAL's `.polylines.txt`: for each polyline the number of its points, then their coordinates.

#include "io/formats.h"
#include "io/text/Text_reader.h"
#include "io/text/encoding.h"
#include "io/text/text_output.h"

namespace CGAL::Solid_reconstruction::internal {

Content read_polylines(std::string bytes) {
  const std::string text = decode_text(std::move(bytes));
  Text_reader reader(text);
  Content content;
  while (reader.next_line()) {
    const std::size_t line = reader.line();
    const std::size_t count = reader.count("the number of points");
    // The points are on the line of their number, or on lines of their own.
    if (reader.words_left() > 3 && reader.words_left() < 3 * count) {
      reader.fail(std::to_string(count) + " points need " + std::to_string(3 * count) +
                  " coordinates, not " + std::to_string(reader.words_left()));
    }
    Cycle vertices;
    while (vertices.size() < count) {
      vertices.push_back(content.number_of_vertices());
      reader.flowing("a point").read(content.new_vertex());
    }
    if (reader.words_left() > 0)
      reader.fail("there are more coordinates than " + std::to_string(count) + " points need");
    content.add_polyline(vertices, line);
    if (count < 2) content.ignore("polylines of fewer than two points");
  }
  return content;
}

std::string write_polylines(const Wire_frame& wire_frame) {
  std::string text;
  for (const Wire_frame::Edge& edge : wire_frame.edges) {
    append(text += "2 ", wire_frame.vertices[edge.source]);
    append(text += ' ', wire_frame.vertices[edge.target]);
    text += '\n';
  }
  return text;
}

}  // namespace CGAL::Solid_reconstruction::internal
