// SPDX-License-Identifier: GPL-3.0-or-later
// Geomview's OFF, as text.

#include "io/formats.h"
#include "io/text/Text_reader.h"
#include "io/text/encoding.h"
#include "io/text/numbers.h"
#include "io/text/text_output.h"

#include <algorithm>
#include <array>

namespace CGAL::Solid_reconstruction::internal {

Content read_off(std::string bytes) {
  const std::string text = decode_text(std::move(bytes));
  Text_reader reader(text);
  reader.need_line("the word OFF");
  // These kinds only add to what follows the coordinates of a vertex.
  constexpr std::array<std::string_view, 8> kinds{"OFF",   "COFF",   "NOFF",   "CNOFF",
                                                  "STOFF", "STCOFF", "STNOFF", "STCNOFF"};
  if (std::find(kinds.begin(), kinds.end(), reader.peek()) != kinds.end())
    reader.word("the word OFF");
  const std::size_t vertices = reader.flowing("the counts").count("the number of vertices");
  const std::size_t polygons = reader.count("the number of polygons");

  Content content;
  for (std::size_t i = 0; i < vertices; ++i) {
    reader.need_line("a vertex");
    reader.read(content.new_vertex());
  }
  for (std::size_t i = 0; i < polygons; ++i) {
    reader.need_line("a polygon");
    Cycle polygon;
    for (const std::size_t size = reader.count("the size of a polygon"); polygon.size() < size;) {
      polygon.push_back(reader.count("the number of a vertex"));
      if (polygon.back() >= vertices)
        reader.fail("there is no vertex " + std::to_string(polygon.back()));
    }
    if (polygon.size() == 1) content.ignore("single points");
    if (polygon.size() == 2) content.add_polyline(polygon, reader.line());
    if (polygon.size() > 2) content.add_polygon(std::move(polygon), reader.line());
  }
  // Some programs go on to list the sides of the polygons.
  while (reader.next_line()) {
    if (reader.words_left() != 2)
      reader.fail("there is more than the " + std::to_string(polygons) +
                  " polygons that the header counts");
    for (int end = 0; end < 2; ++end) reader.count("the number of a vertex");
    content.ignore("edges listed after the polygons");
  }
  return content;
}

std::string write_off(const Mesh& mesh) {
  std::string text = "OFF\n" + std::to_string(mesh.points.size()) + ' ' +
                     std::to_string(mesh.polygons.size()) + " 0\n";
  append(text, mesh);
  return text;
}

}  // namespace CGAL::Solid_reconstruction::internal
