// SPDX-License-Identifier: GPL-3.0-or-later
// The input is one object, and each diagnostic another, with a small cross at each of its places.

#include "io/explanation/explanation.h"
#include "io/formats.h"
#include "io/text/encoding.h"
#include "io/text/text_output.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {

std::string explain_as_obj(const Explanation& explanation) {
  std::string text = "o input\n" + write_obj(explanation.wire_frame);
  std::size_t vertices = explanation.wire_frame.vertices.size();
  const auto add_line = [&](const Point& a, const Point& b) {
    append(text += "v ", a);
    append(text += "\nv ", b);
    vertices += 2;
    text += "\nl " + std::to_string(vertices - 1) + ' ' + std::to_string(vertices) + '\n';
  };
  const Rational size = explanation.mark_size();
  std::size_t number = 0;
  for (const Diagnostic& diagnostic : explanation.diagnostics) {
    std::string comment = printable(diagnostic.message);
    std::string name = printable(diagnostic.kind);
    // A backslash would continue the line.
    std::replace(comment.begin(), comment.end(), '\\', '/');
    std::replace_if(
        name.begin(), name.end(), [](char c) { return c == '\\' || c == ' '; }, '_');
    text.append("# ")
        .append(comment)
        .append("\no ")
        .append(std::to_string(++number))
        .append("_")
        .append(name)
        .append("\n");
    for (const auto& [a, b] : diagnostic.edges) add_line(a, b);
    for (const Point& p : Explanation::spots(diagnostic)) {
      for (const int y : {-1, 1}) {
        for (const int z : {-1, 1})
          add_line({p.x - size, p.y - y * size, p.z - z * size},
                   {p.x + size, p.y + y * size, p.z + z * size});
      }
    }
  }
  return text;
}

}  // namespace CGAL::Solid_reconstruction::internal
